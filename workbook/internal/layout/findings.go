package layout

import (
	"fmt"
	"io"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

var severityLooks = [...]struct {
	word  string
	style sheet.Style
}{calc.Error: {"Fehler", badStyle}, calc.Warning: {"Warnung", doubtStyle}, calc.Note: {"Hinweis", plainStyle}}

// WriteFindings writes a workbook that lists errors, warnings and notes.
func WriteFindings(out io.Writer, model *calc.Model, findings []calc.Finding) error {
	b := newBook(model, calc.NewInputs(), "")
	p := b.newPage("Befunde", "Befunde", navy, 10, 20, 20, 9, 24, 30, 62)
	var counts [len(severityLooks)]int
	for _, finding := range findings {
		counts[finding.Severity]++
	}
	p.line(fmt.Sprintf("Fehler: %d, Warnungen: %d, Hinweise: %d. Ein Fehler verhindert das Ergebnis.",
		counts[calc.Error], counts[calc.Warning], counts[calc.Note]), noteStyle)
	p.columnHeads("Art", "Datei", "Blatt", "Zelle", "Name", "Bezeichnung", "Befund")
	for _, finding := range findings {
		look, label := severityLooks[finding.Severity], ""
		look.style.Rule = textStyle.Rule
		p.Text(p.row, 1, 1, look.word, look.style)
		if d := model.Lookup(finding.Name); d != nil {
			label = d.Label
		}
		place := finding.Place
		for i, text := range []string{place.File, place.Sheet, calc.Place{Cell: place.Cell}.In(calc.German), finding.Name, label, finding.In(calc.German)} {
			p.Text(p.row, i+2, 1, text, indented(textStyle, 1))
		}
		p.row++
	}
	b.define(manifest.FindingsName, xlsx.Area{Sheet: p.Name, Top: p.HeaderRows, Left: 1, Bottom: p.row - 1, Right: len(p.Widths)})
	return b.file.Write(out, nil)
}

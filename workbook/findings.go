package workbook

import (
	"fmt"
	"io"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

const findingsName = manifest.Prefix + "Befunde"

// FindingList is a workbook that lists errors, warnings and notes, to pass on to whoever supplied the figures.
type FindingList struct {
	Model    *calc.Model
	Findings []calc.Finding
}

var severityLooks = [...]struct {
	word  string
	style sheet.Style
}{calc.Error: {"Fehler", badStyle}, calc.Warning: {"Warnung", doubtStyle}, calc.Note: {"Hinweis", plainStyle}}

// Write writes the workbook.
func (f FindingList) Write(out io.Writer) error {
	l := newLayout(f.Model, calc.NewInputs(), "")
	p := l.newPage("Befunde", "Befunde", navy, 10, 20, 20, 9, 24, 30, 62)
	var counts [len(severityLooks)]int
	for _, finding := range f.Findings {
		counts[finding.Severity]++
	}
	p.line(fmt.Sprintf("Fehler: %d, Warnungen: %d, Hinweise: %d. Ein Fehler verhindert das Ergebnis.",
		counts[calc.Error], counts[calc.Warning], counts[calc.Note]), noteStyle)
	p.columnHeads("Art", "Datei", "Blatt", "Zelle", "Name", "Bezeichnung", "Befund")
	for _, finding := range f.Findings {
		look, label := severityLooks[finding.Severity], ""
		look.style.Rule = textStyle.Rule
		p.Text(p.row, 1, 1, look.word, look.style)
		if d := f.Model.Lookup(finding.Name); d != nil {
			label = d.Label
		}
		place := finding.Place
		for i, text := range []string{place.File, place.Sheet, calc.Place{Cell: place.Cell}.In(calc.German), finding.Name, label, finding.In(calc.German)} {
			p.Text(p.row, i+2, 1, text, indented(textStyle, 1))
		}
		p.row++
	}
	l.define(findingsName, xlsx.Area{Sheet: p.Name, Top: p.HeaderRows, Left: 1, Bottom: p.row - 1, Right: len(p.Widths)})
	return l.book.Write(out, nil)
}

// IsFindingList reports whether bavcalc wrote the workbook as a FindingList.
func (f *File) IsFindingList() bool {
	return f.cells.Holds(findingsName)
}

package layout

import (
	"io"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// Template is what workbook.Template writes.
type Template struct {
	Model   *calc.Model
	Modules []*calc.Module
	Forms   []Form
	Always  []string
	Values  *calc.Inputs
	Notice  string
}

// Write writes the workbook.
func (t Template) Write(out io.Writer) error {
	if t.Values == nil {
		t.Values = calc.NewInputs()
	}
	needed := t.Model.Needs(t.Modules...)
	for _, name := range t.Always {
		needed[t.Model.Lookup(name)] = true
	}
	b := newBook(t.Model, t.Values, t.Notice)
	start := b.newPage("Hinweise", "Eingabemappe für bavcalc", navy, 30, 70)
	forms := formWriter{
		book: b, blank: true,
		shows: func(d *calc.Definition) bool { return needed[d] && (!d.Unlisted || t.Values.Has(d)) },
		columns: func(table *calc.Definition) []*calc.Definition {
			return slices.DeleteFunc(slices.Clone(table.Columns), func(d *calc.Definition) bool { return (d.IsStep() || d.Unlisted) && !t.Values.Has(d) })
		},
		value: t.value,
	}
	official := t.officialForms(needed)
	live := t.Model.Preview(official, t.Values)
	for _, form := range t.Forms {
		if slices.Contains(official, form.Official) {
			b.officialTemplate(form, live)
		}
		forms.form(form)
	}
	t.parameters(forms, needed)
	t.overrides(b, needed)
	t.instructions(b, start)
	return b.file.Write(out, nil)
}

func (t Template) value(d *calc.Definition) []calc.Value {
	if d.Parent != nil {
		return t.Values.Tables[d.Parent.Name].Columns[d.Name].Values
	}
	return []calc.Value{t.Values.Values[d.Name].Value}
}

func (t Template) instructions(b *book, p *page) {
	p.Portrait = true
	var titles []string
	for _, module := range t.Modules {
		titles = append(titles, module.Title)
	}
	p.line(strings.Join(titles, ", "), sheet.Style{Size: 11, Wrap: true})
	p.line(t.Notice, sheet.Style{Bold: true, Wrap: true, Color: doubtStyle.Color, Fill: doubtStyle.Fill})
	p.heading("So geht es")
	p.entry("1. Ausfüllen", "Tragen Sie die Zahlen in die weißen Felder ein: Beträge in Euro, Sätze mit Prozentzeichen. "+
		"Ein leeres Pflichtfeld gilt nie als Null. Abschnitte, die Sie ganz leer lassen, werden übersprungen.")
	p.entry("2. Listen verlängern", "Reichen die Zeilen einer Liste nicht, fügen Sie darin Zeilen ein oder schreiben Sie direkt darunter weiter. "+
		"Eigene Dateien müssen Sie nicht umbauen: Das Blatt Zuordnung sagt, wo sie liegen und wie sie zu lesen sind.")
	p.entry("3. Rechnen", "Speichern Sie die Mappe und ziehen Sie sie auf bavcalc.exe, oder rufen Sie auf: bavcalc run DATEI.xlsx. "+
		"Das Ergebnis steht in DATEI-ergebnis.xlsx; diese Mappe bleibt unverändert.")
	b.contents(p)
	p.heading("Mappe")
	p.Text(p.row, 1, 1, "Formatversion", textStyle)
	b.define(manifest.FormatName, p.value(2, 1, calc.IntValue(manifest.Format), nil, aligned(textStyle, "left")))
}

// parameters offers a field for each parameter that no form has, beside its published values.
func (t Template) parameters(w formWriter, needed map[*calc.Definition]bool) {
	var p *page
	var module *calc.Module
	for _, d := range t.Model.Definitions() {
		if _, placed := w.areas[d.Name]; placed || !needed[d] || d.Parameter == nil {
			continue
		}
		if p == nil {
			p = w.newPage("Parameter", "Parameter", inputTab, 48, 26, 17, 9, 44, 26)
			p.line("Ein leeres Feld übernimmt den Standard zum Stichtag. Ein eigener Wert wird auf dem Deckblatt ausgewiesen.", noteStyle)
			p.columnHeads("Bezeichnung", "Name", "Eigener Wert", "Einheit", "Standard", "Quelle")
		}
		if d.Module != module {
			module = d.Module
			p.heading(module.Title)
		}
		p.Text(p.row, 1, 1, d.Label, textStyle)
		p.Text(p.row, 2, 1, d.Name, asideStyle)
		w.input(p, 3, 1, d)
		p.Text(p.row, 4, 1, d.Unit.Symbol(), asideStyle)
		p.Text(p.row, 5, 1, strings.TrimSpace(strings.Join(d.History(calc.German), "; ")+"\n"+d.Hint), asideStyle)
		p.Text(p.row, 6, 1, d.Source.String(), asideStyle)
		p.row++
	}
}

// overrides takes a value for any name, without Excel's name manager. It also holds the values that have no field.
func (t Template) overrides(b *book, needed map[*calc.Definition]bool) {
	const spareRows = 12
	p := b.newPage("Vorgaben", "Eigene Werte für berechnete Größen", inputTab, 40, 24, 40)
	p.Portrait = true
	p.line("Ein Wert hier ersetzt den Rechenschritt dieses Namens; was nur er brauchte, darf leer bleiben. "+
		"Das Deckblatt weist jede Vorgabe aus. Die Namen stehen im Ergebnis neben jeder Zahl.", noteStyle)
	p.heading("")
	top := p.row
	for i, head := range []string{"Name", "Wert", "Bemerkung"} {
		p.Text(p.row, i+1, 1, head, formHeadStyle)
	}
	line := func(name string, v calc.Value, format string) {
		p.row++
		field := roleStyles[calc.Typed]
		p.Text(p.row, 1, 1, name, field)
		p.Text(p.row, 3, 1, "", field)
		field.Format = format
		p.value(2, 1, v, nil, field)
	}
	for _, d := range t.Model.Definitions() {
		if _, placed := b.areas[d.Name]; !placed && needed[d] && !d.IsTable() && t.Values.Has(d) {
			line(d.Name, t.value(d)[0], numberFormat(d.Unit))
		}
	}
	for range spareRows {
		line("", calc.Value{}, "")
	}
	b.define(manifest.OverridesName, xlsx.Area{Sheet: p.Name, Top: top, Left: 1, Bottom: p.row, Right: 2})
}

package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// statePage writes the hidden sheet that records what the program wrote and watches what Excel
// cannot follow. It returns the area of the watches, each 0 while nothing has changed.
func (w *reportWriter) statePage() xlsx.Area {
	p := w.newPage("Stand", "Stand beim Rechnen", "", 34, 14, 30, 20, 4, 34, 12, 18)
	p.Hidden = true
	p.line("Hieran erkennt bavcalc die Eingaben in dieser Mappe und das Deckblatt eine Änderung, die einen neuen Lauf verlangt. Bitte nicht bearbeiten.", noteStyle)
	p.Text(p.row, 1, 1, "Auswahl", textStyle)
	only := calc.Value{}
	if w.Result.Only != nil {
		only = calc.TextValue(strings.Join(w.Result.Only, ","))
	}
	w.define(manifest.OnlyName, p.value(2, 3, only, nil, textStyle))
	p.row++
	p.columnHeads("Name", "Inhalt", "Formelmuster", "Prüfsumme", "", "Beobachtet", "Geändert", "Wert beim Rechnen")
	top := p.row
	var items []*calc.Item
	for _, it := range w.Result.Items() {
		if w.isPlaced(it.Name) {
			items = append(append(items, it), w.Result.Columns(it)...)
		}
	}
	for at, entry := range ofEach(items, w.entry) {
		if entry.Role != "" {
			for i, text := range []string{items[at].FullName, string(entry.Role), entry.Shapes, entry.Digest} {
				p.Text(p.row, i+1, 1, text, plainStyle)
			}
			p.row++
		}
	}
	w.define(manifest.EntriesName, xlsx.Area{Sheet: p.Name, Top: top - 1, Left: 1, Bottom: max(p.row-1, top), Right: 4})
	w.seal(p, items)
	p.row = top
	return w.watches(p, items)
}

func (w *reportWriter) entry(it *calc.Item) manifest.Entry {
	if it.IsTable() {
		if w.inputs.Has(it.Definition) {
			return manifest.Entry{}
		}
		return manifest.Entry{Role: manifest.Generated}
	}
	var shapes []string
	for _, formula := range w.spelled[it.FullName] {
		if shape := manifest.Shape(formula); !slices.Contains(shapes, shape) {
			shapes = append(shapes, shape)
		}
	}
	entry := manifest.Entry{Shapes: strings.Join(shapes, " ")}
	switch {
	case it.Has(calc.FromKernel):
		entry.Role, entry.Digest = manifest.Kernel, manifest.Digest(it.Values)
	case it.Has(calc.Calculated) && shapes == nil:
		entry.Role, entry.Digest = manifest.External, manifest.Digest(it.Values)
	case it.Has(calc.Typed) && shapes != nil:
		entry.Role = manifest.Mixed
	case it.Has(calc.Typed):
	case it.Has(calc.Constant) && it.Form() == nil:
		entry.Role, entry.Digest = manifest.BuiltIn, manifest.Digest(constants(it))
	case shapes != nil:
		entry.Role = manifest.Calculated
	}
	return entry
}

func constants(it *calc.Item) []calc.Value {
	var values []calc.Value
	for row, v := range it.Values {
		if it.Role(row) == calc.Constant {
			values = append(values, v)
		}
	}
	return values
}

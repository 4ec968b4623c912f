package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

// The columns of a sheet of figures.
const (
	labelColumn = iota + 1
	nameColumn
	valueColumn
	unitColumn
	formulaColumn
	numbersColumn
	sourceColumn
)

func (w *reportWriter) figurePage(name, title, tab, formulaHead, numbersHead string) *page {
	p := w.newPage(name, title, tab, 38, 22, 17, 9, 42, 38, 27)
	p.columnHeads("Bezeichnung", "Name", "Wert", "Einheit", formulaHead, numbersHead, "Quelle")
	return p
}

// figure writes a single figure with its documentation beside it.
func (w *reportWriter) figure(p *page, it *calc.Item, formula *sheet.Formula, how, with string) {
	label, style := textStyle, aligned(valueStyle(it.Role(0), it.Unit), "right")
	label.Bold, style.Bold = it.Headline, it.Headline
	if w.isPlaced(it.Name) {
		style = aligned(valueStyle(calc.Calculated, it.Unit), "right")
		p.value(valueColumn, 1, it.Value(), link(it.Name), style)
	} else {
		w.define(it.Name, p.value(valueColumn, 1, it.Value(), formula, style))
	}
	p.Widen(valueColumn, widest(it.Values, it.Unit), style, 24)
	p.Text(p.row, labelColumn, 1, it.Label, label)
	p.Text(p.row, nameColumn, 1, it.Name, asideStyle)
	p.Widen(nameColumn, it.Name, asideStyle, widestColumn)
	p.Text(p.row, unitColumn, 1, it.Unit.Symbol(), asideStyle)
	w.markVerdict(p, it, valueColumn)
	p.Text(p.row, formulaColumn, 1, how, asideStyle)
	p.Text(p.row, numbersColumn, 1, with, asideStyle)
	p.Text(p.row, sourceColumn, 1, it.Source.String(), asideStyle)
	p.row++
}

func (w *reportWriter) parameterPage() {
	var p *page
	var module *calc.Module
	for _, it := range w.Result.Items() {
		if it.IsTable() || it.Form() != nil || w.isPlaced(it.Name) || it.Parameter == nil && it.Role(0) != calc.Constant {
			continue
		}
		if p == nil {
			p = w.figurePage("Parameter", "Parameter und Standardwerte", "548235", "Erläuterung", "Stand")
		}
		if it.Module != module {
			module = it.Module
			p.heading(module.Title)
		}
		state := "Standardwert, da nicht eingegeben"
		if it.Parameter != nil {
			state = "Standard: " + strings.Join(it.History(calc.German), "; ")
		}
		if it.Role(0) == calc.Typed {
			state = sentences("Vorgegeben:", w.inputs.Place(it.Definition, 0).String()) + "\n" + state
		}
		w.figure(p, it, nil, it.Hint, state)
	}
}

// modulePages writes a module's figures in the order of its paper, and after them its tables.
func (w *reportWriter) modulePages(module *calc.Module) {
	for _, part := range module.Parts {
		if part.Form != nil {
			w.officialResult(part.Form, navy)
		}
	}
	items := slices.DeleteFunc(w.Result.Items(), func(it *calc.Item) bool {
		return it.Module != module || it.Form() != nil || w.isPlaced(it.Name) && (it.IsTable() || !it.IsStep())
	})
	var p *page
	if slices.ContainsFunc(items, func(it *calc.Item) bool { return !it.IsTable() }) {
		p = w.figurePage(module.Title, module.Title+": Rechenweg", navy, "Formel", "Mit den Zahlen dieses Laufs")
	}
	w.tablePages(module, slices.DeleteFunc(slices.Clone(items), func(it *calc.Item) bool { return !it.IsTable() }))
	if p == nil {
		return
	}
	var part *calc.Part
	for _, it := range items {
		if it.Part != part {
			part = it.Part
			p.heading(part.Title)
		}
		if it.IsTable() {
			w.tablePointer(p, it)
		} else {
			w.step(p, it)
		}
	}
}

func (w *reportWriter) step(p *page, it *calc.Item) {
	switch it.Role(0) {
	case calc.Typed:
		w.figure(p, it, nil, "Vorgegeben: Dieser Wert ersetzt den Rechenschritt.", w.inputs.Place(it.Definition, 0).String())
		return
	case calc.FromKernel:
		w.figure(p, it, nil, "Rechenkern: "+it.Method(), "Fester Wert aus: "+usedNames(it))
	case calc.Calculated:
		f := it.Formula(0)
		formula, how := w.live(p, it.Name, f), "= "+f.Readable(calc.German)
		if formula == nil {
			how += "\n" + externalNote
		}
		w.figure(p, it, formula, how, "= "+w.Result.WithNumbers(it, 0, calc.German))
	default:
		w.figure(p, it, nil, "Entfällt bei diesen Eingaben.", "")
	}
	if it.IsStep() && it.Hint != "" {
		hint := asideStyle
		hint.Italic = true
		p.KeepTogether(p.row-1, p.row)
		p.line(it.Hint, hint)
	}
}

func usedNames(it *calc.Item) string {
	var names []string
	for _, used := range it.Uses() {
		name := used.Name
		if used.Parent != nil {
			name = used.Parent.Name
		}
		if !slices.Contains(names, name) && (it.Parent == nil || name != it.Parent.Name || !used.IsKey()) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

func (w *reportWriter) tablePointer(p *page, table *calc.Item) {
	p.Text(p.row, labelColumn, 1, table.Label, textStyle)
	p.Text(p.row, nameColumn, 1, table.Name, asideStyle)
	if area, placed := w.areas[table.Name]; placed {
		p.Text(p.row, valueColumn, sourceColumn-valueColumn, "Tabelle auf Blatt „"+area.Sheet+"“, "+area.Cells(), linkStyle)
		p.Link(p.row, valueColumn, area)
	} else {
		p.Text(p.row, valueColumn, sourceColumn-valueColumn, "Tabelle in der CSV-Datei neben dieser Mappe", textStyle)
	}
	p.Text(p.row, sourceColumn, 1, table.Source.String(), asideStyle)
	p.row++
}

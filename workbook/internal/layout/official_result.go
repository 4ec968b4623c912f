package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
)

// isTyped reports whether a form belongs among the inputs. Last year's closing values alone do not put it there.
func (w *reportWriter) isTyped(form *calc.Form) bool {
	return slices.ContainsFunc(form.Names(), func(name string) bool {
		it := w.Result.Item(name)
		return it != nil && it.Role(0) == calc.Typed && it.From == ""
	})
}

// officialResult writes a form of which the result holds a cell, unless it has its sheet already.
func (w *reportWriter) officialResult(form *calc.Form, tab string) {
	names := form.Names()
	if slices.Contains(w.official, form) || !slices.ContainsFunc(names, func(name string) bool { return w.Result.Item(name) != nil }) {
		return
	}
	w.official = append(w.official, form)
	s := w.newOfficialSheet(form, form.Code, tab)
	for _, name := range names {
		if it := w.Result.Item(name); it != nil {
			s.cells[name] = w.officialCell(s.page, it)
		}
	}
	if len(w.Result.Only) > 0 {
		s.across("Der Lauf war auf eine Auswahl beschränkt: Summen, die sie nicht braucht, sind leer.", noteStyle)
	}
	s.draw("Formeln und Herkunft")
}

func (w *reportWriter) officialCell(p *page, it *calc.Item) officialCell {
	cell := officialCell{value: it.Value()}
	switch it.Role(0) {
	case calc.Empty:
	case calc.Typed:
		cell.remark, cell.origin = typedRemark, w.inputs.Place(it.Definition, 0)
	case calc.FromKernel:
		cell.remark = "Rechenkern: " + it.Method()
	default:
		f := it.Formula(0)
		cell.formula = w.live(p, it.Name, f)
		cell.remark = "= " + f.Spelled(calc.German, func(ref calc.Ref) string { return w.shortName(ref, it.Definition) })
	}
	return cell
}

// shortName leaves out what a cell shares with the one whose formula reads it.
func (w *reportWriter) shortName(ref calc.Ref, reader *calc.Definition) string {
	d := w.model.Lookup(ref.Name)
	if d.Form() == nil {
		return ref.String()
	}
	row, column := codesOf(d)
	ownRow, ownColumn := codesOf(reader)
	switch {
	case d.Form() != reader.Form():
		return strings.Join([]string{d.Form().Code, row, column}, "_")
	case column == ownColumn:
		return row
	case row == ownRow:
		return column
	}
	return row + "_" + column
}

func codesOf(d *calc.Definition) (row, column string) {
	for _, table := range d.Form().Tables {
		for _, r := range table.Rows {
			if at := slices.Index(r.Cells, d.Name); at >= 0 {
				return r.Code, table.Columns[at].Code
			}
		}
	}
	return "", ""
}

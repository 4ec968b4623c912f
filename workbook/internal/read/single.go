package read

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/xlsx"
)

// Cells reads single figures from cells that have no name. Each rule's cell is the area at the same position.
func Cells(file *File, model *calc.Model, said *mapping.Mapping, rules []mapping.Rule, areas []xlsx.Area) *calc.Inputs {
	r := newReader(file, model, said)
	for i, rule := range rules {
		if sheet, err := r.sheet(areas[i].Sheet); err != nil {
			r.fail(rule.Target.Name, rule.Place, calc.Say("%s: %s", file.Name, err))
		} else {
			r.readSingle(rule.Target, sheet, areas[i], rule.Factor)
		}
	}
	return r.finish()
}

func (r *reader) readSingle(d *calc.Definition, sheet *xlsx.Sheet, area xlsx.Area, factor calc.Value) {
	shown := mergedAt(sheet, area.Top, area.Left)
	input := &calc.Input{Place: r.cellPlace(sheet, shown.Top, shown.Left)}
	r.singles[d] = input
	switch {
	case !shown.Contains(area.Bottom, area.Right):
		input.Value = calc.FaultOf(calc.Say("the name covers %s, but stands for one cell", area.Cells()))
		return
	case !area.Contains(shown.Top, shown.Left) && r.isNamed(area, shown.Top, shown.Left, shown.Left):
		input.Value = mergedFault(shown)
		return
	}
	cells := []xlsx.Cell{sheet.At(shown.Top, shown.Left)}
	if r.isLive(d, cells[0]) {
		return
	}
	r.dropWritten(d, cells, r.edited(d, cells), func(int) calc.Place { return input.Place })
	r.readInput(d, input, r.vouchedSingle(d, sheet, shown.Top, cells[0]), factor)
	if d.Unit == calc.Euro && !input.Value.IsBlank() && !input.Value.IsFault() && factor.IsBlank() {
		r.warnOfCaption(d, d.Name, sheet, r.showsUnit(cells[0]), captionsOfCell(sheet, shown.Top, shown.Left)...)
	}
}

func (r *reader) readInput(d *calc.Definition, input *calc.Input, cell xlsx.Cell, factor calc.Value) {
	cells := r.newCellReader(d, factor)
	cells.single = input
	cells.read(&input.Value, cell)
}

// readOverrides reads the list in which a template takes a value for any name.
func (r *reader) readOverrides() {
	area, found := r.file.AreaOf(manifest.OverridesName)
	if !found {
		return
	}
	sheet, err := r.sheet(area.Sheet)
	if err != nil {
		r.failOnce(manifest.OverridesName, area, err)
		return
	}
	l := list{reader: r, name: manifest.OverridesName, sheet: sheet, area: area, headers: []header{{column: area.Left}, {column: area.Right}}}
	l.rows = slices.DeleteFunc(slices.Clone(rowsIn(sheet, xlsx.Area{Top: area.Top + 1, Bottom: area.Bottom})), l.isBlank)
	l.addRowsBelow(noTotal)
	l.reportHidden()
	for _, row := range l.rows {
		name, cell := textOf(row.At(area.Left)), row.At(area.Right)
		d, place := r.model.Lookup(name), r.cellPlace(sheet, int(row.Number), area.Right)
		if d == nil || d.Table != nil {
			r.fail(l.name, r.cellPlace(sheet, int(row.Number), area.Left),
				calc.Say("found %s, expected the name of a single figure%s", quoted(name), r.model.Suggest(name)))
			continue
		}
		switch earlier, cell := r.singles[d], r.vouchedSingle(d, sheet, int(row.Number), cell); {
		case isEmpty(cell):
			r.fail(d.Name, place, calc.Say("is empty; type its value or remove the name"))
		case earlier != nil && !earlier.Value.IsBlank():
			r.fail(d.Name, place, calc.Say("is given twice, also in %s; delete one", earlier.Place))
		default:
			r.singles[d] = &calc.Input{Place: place}
			r.readInput(d, r.singles[d], cell, calc.Value{})
		}
	}
}

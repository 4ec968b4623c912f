package read

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/xlsx"
)

// takeAsOwn reports whether a column is one of the user's own that is carried into the result.
func (l *list) takeAsOwn(words vocabulary, column int) bool {
	heading, key := l.heading(column), ""
	for _, rule := range words.rules {
		if rule.Own != "" && mapping.Key(rule.From) == mapping.Key(heading) {
			key = rule.Own
		}
	}
	if l.record != nil && column <= l.area.Right && !l.isKnown(column) && l.record[l.name+"."+heading].Role == "" {
		key = heading
	}
	if key == "" || slices.ContainsFunc(l.own, func(h header) bool { return calc.Fold(h.def.Name) == calc.Fold(key) }) {
		return false
	}
	l.own = append(l.own, header{def: &calc.Definition{Figure: calc.Figure{Name: key, Label: key}}, column: column, heading: heading})
	return true
}

// carryOwn takes a column as dates or numbers if all of it is plainly that, and otherwise as text.
func (l *list) carryOwn(table *calc.InputTable) {
	for _, h := range l.own {
		cells := l.cellsIn(h.column)
		profile := l.profileOf(cells)
		var values []calc.Value
		for _, unit := range []calc.Unit{profile.ownUnit(l.file.CSV != nil), calc.Text} {
			h.def.Unit, values = unit, make([]calc.Value, len(cells))
			reader := &cellReader{def: h.def, styles: l.styles, date1904: l.file.Book.Date1904, verbatim: true}
			for row, cell := range cells {
				reader.read(&values[row], cell)
			}
			if settle([]*cellReader{reader}); !slices.ContainsFunc(values, calc.Value.IsFault) {
				break
			}
		}
		for row, v := range values {
			if v.IsFault() {
				values[row] = calc.TextValue(textOf(cells[row]))
			}
		}
		table.Own, table.Columns[h.def.Name] = append(table.Own, h.def.Figure), calc.InputColumn{Values: values, Letter: xlsx.Letters(h.column)}
		l.recordColumn(mapping.ColumnRead, h.column, "mitgeführt als "+h.def.Name, profile.Filled, calc.Value{}, calc.Value{})
	}
}

func asTexts(values []calc.Value, unit calc.Unit) {
	for row, v := range values {
		if v.IsNumber() {
			values[row] = calc.TextValue(unit.Format(v, calc.German))
		}
	}
}

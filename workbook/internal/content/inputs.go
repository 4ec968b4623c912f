package content

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// OfInputs returns what was given, each choice in its declared spelling. It has no sheets and no formulas.
func OfInputs(inputs *calc.Inputs, model *calc.Model) *Book {
	b := newBook()
	for _, d := range model.Definitions() {
		switch key := calc.Fold(d.Name); {
		case !inputs.Has(d) || IsOwn(d.Name):
		case d.IsTable():
			b.tables[key] = givenTable(inputs, d)
			b.Tables = append(b.Tables, b.tables[key])
		default:
			input := inputs.Values[d.Name]
			area, _ := xlsx.ParseCells(input.Place.Sheet, input.Place.Cell)
			b.singles[key] = &Figure{
				Name: d.Name, Def: d, Values: declared(d, []calc.Value{input.Value}), Sheet: area.Sheet, Column: area.Left, lines: []int{area.Top},
			}
			b.Singles = append(b.Singles, b.singles[key])
		}
	}
	return b
}

func givenTable(inputs *calc.Inputs, d *calc.Definition) *Table {
	given := inputs.Tables[d.Name]
	t := &Table{Name: d.Name, Def: d, Length: given.Length}
	t.Area, _ = xlsx.ParseCells(given.Place.Sheet, given.Place.Cell)
	for _, column := range slices.Concat(d.Columns, given.OwnColumns(d)) {
		if cells := given.Columns[column.Name]; inputs.Has(column) {
			area, _ := xlsx.ParseCells("", cells.Letter+"1")
			t.Columns = append(t.Columns, &Figure{
				Name: column.FullName, Key: column.Name, Def: column, Table: t, Values: declared(column, cells.Values),
				Sheet: given.Place.Sheet, Column: area.Left, lines: given.Lines,
			})
		}
	}
	return t
}

func declared(d *calc.Definition, values []calc.Value) []calc.Value {
	if !d.Unit.IsText() {
		return values
	}
	values = slices.Clone(values)
	for row, v := range values {
		if v.IsNumber() {
			values[row] = calc.TextValue(v.String())
		}
		if d.Choices == nil {
			continue
		}
		if word, known := d.Choice(v.String()); known {
			values[row] = calc.TextValue(word)
		}
	}
	return values
}

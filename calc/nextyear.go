package calc

import (
	"maps"
	"slices"

	"bavcalc/calc/internal/formula"
)

// NextYear returns what next year's input starts with: settings, histories and opening values, as
// the declarations' Keep and From say. This year's figures are left out.
func (r *Result) NextYear() *Inputs {
	next := NewInputs()
	for _, d := range r.Model.definitions {
		switch carried := r.carried(d); {
		case r.Model.Original(d) != nil:
			if original := r.Model.Original(d); r.Inputs.Has(original) {
				next.Tables[d.Name] = r.copyOfGiven(d, original)
			} else if standIn := r.nextTable(d); standIn.Length > 0 { // built-in rows, which next year's own may replace
				next.Tables[d.Name] = standIn
			}
		case d.IsTable():
			if table := r.nextTable(d); table.Length > 0 {
				next.Tables[d.Name] = table
			}
		case len(carried) == 1 && d.Form() != nil && !r.opensWith(d):
		case len(carried) == 1:
			next.Values[d.Name] = Input{Value: carried[0]}
		case r.Inputs.Has(d) && (d.Keep || d.Parameter != nil && !d.Market):
			next.Values[d.Name] = Input{Value: r.Item(d.Name).Value()}
		}
	}
	return next
}

// Original returns the typed table of which d is last year's copy, or nil. Each column of a copy is From the original's of its name.
func (m *Model) Original(d *Definition) *Definition {
	if !d.IsTable() || d.Table.Keep {
		return nil
	}
	first := m.byName[d.Columns[0].From]
	if first == nil || first.Parent == nil || !first.Parent.IsInput() ||
		slices.ContainsFunc(d.Columns, func(column *Definition) bool { return column.From != first.Parent.Name+"."+column.Name }) {
		return nil
	}
	return first.Parent
}

// copyOfGiven leaves out what was calculated, so that it is again from the cells that it follows from.
func (r *Result) copyOfGiven(d, original *Definition) InputTable {
	table := InputTable{Length: r.Inputs.Tables[original.Name].Length, Columns: map[string]InputColumn{}}
	for _, column := range d.Columns {
		if source := r.Item(column.From); source != nil && source.given != nil {
			table.Columns[column.Name] = InputColumn{Values: source.given}
		}
	}
	return table
}

// carried returns the values that d's From leads to, or nil.
func (r *Result) carried(d *Definition) []Value {
	source := r.Item(d.From)
	switch {
	case source == nil:
		return nil
	case d.Optional && source.Default != "" && d.Form() == nil:
		return source.given
	case d.Unit == Year && source.Unit == Date:
		return []Value{IntValue(source.Value().Time().Year())}
	}
	return source.Values
}

// opensWith reports whether next year's form needs a carried cell: it is not nil, and not the sum of carried cells.
func (r *Result) opensWith(cell *Definition) bool {
	hasAmount := func(d *Definition) bool { return len(r.carried(d)) == 1 && r.carried(d)[0].Float() != 0 }
	return hasAmount(cell) && !slices.ContainsFunc(cell.parts(), hasAmount)
}

// tableRow is a row of inputs, by column.
type tableRow map[string]Value

func (r *Result) nextTable(d *Definition) InputTable {
	added := r.addedRows(d)
	keys := map[Value]bool{}
	for _, row := range added {
		keys[row.key(d)] = true
	}
	rows := append(slices.DeleteFunc(r.keptRows(d), func(row tableRow) bool { return d.Table.Key != nil && keys[row.key(d)] }), added...)
	table := InputTable{Length: len(rows), Columns: map[string]InputColumn{}}
	for _, column := range d.Columns {
		values := make([]Value, len(rows))
		for i, row := range rows {
			values[i] = row[column.Name]
		}
		table.Columns[column.Name] = InputColumn{Values: values}
	}
	return table
}

func (row tableRow) key(table *Definition) Value {
	text := ""
	for _, column := range table.Table.Key {
		text += row[column].String() + "\x00"
	}
	return formula.Key(TextValue(text))
}

func (r *Result) keptRows(table *Definition) []tableRow {
	var rows []tableRow
	for _, column := range table.Columns {
		if r.Inputs.Has(column) && (column.Keep || table.Table.Keep || table.Table.Rows != nil) {
			rows = withColumn(rows, column, r.Item(column.FullName).given)
		}
	}
	for _, column := range table.Columns {
		if column.Elapses {
			rows = aYearOn(rows, column)
		}
	}
	return rows
}

// aYearOn counts a column down. The row of year 1 stays, unless that of year 2 takes its place.
func aYearOn(rows []tableRow, column *Definition) []tableRow {
	var moved []tableRow
	taken := map[Value]bool{}
	for _, row := range rows {
		if year := row[column.Name].Int(); year > 1 {
			row = maps.Clone(row)
			row[column.Name] = IntValue(year - 1)
			taken[row.key(column.Parent)] = true
		}
		moved = append(moved, row)
	}
	var kept []tableRow
	for i, row := range moved {
		if rows[i][column.Name].Int() > 1 || !taken[row.key(column.Parent)] {
			kept = append(kept, row)
		}
	}
	return kept
}

// addedRows returns no row that would lack a required cell because this run did not work it out.
func (r *Result) addedRows(table *Definition) []tableRow {
	var rows []tableRow
	for _, column := range table.Columns {
		values := r.carried(column)
		if column.From != "" && values == nil && table.Table.Keep && !column.Optional && column.Default == "" {
			return nil
		}
		rows = withColumn(rows, column, values)
	}
	return rows
}

func withColumn(rows []tableRow, column *Definition, values []Value) []tableRow {
	for i, v := range values {
		if i == len(rows) {
			rows = append(rows, tableRow{})
		}
		rows[i][column.Name] = v
	}
	return rows
}

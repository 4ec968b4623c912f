package calc

import (
	"maps"
	"slices"
	"strconv"
)

// Inputs is what the user gave, under the declared spelling of each name. A run never changes it.
type Inputs struct {
	Values   map[string]Input
	Tables   map[string]InputTable
	Findings []Finding // what reading turned up
}

// Input is a single value. An empty one still tells where the user should type.
type Input struct {
	Value Value
	Place Place
}

// InputTable is a table as given. One with no rows only tells where the user should type.
type InputTable struct {
	Place   Place
	Length  int
	Lines   []int // each row's number in its sheet or file, if known
	Columns map[string]InputColumn

	Sections []InputSection // the lists that it was put together from, if there are several
	Own      []Figure       // those of its Columns that are the user's own, and only carried into the result
}

// InputSection is a run of a table's rows from one sheet or file.
type InputSection struct {
	Place   Place
	Length  int
	Letters map[string]string // by column
}

// OwnColumns returns the user's own columns as columns of the table d.
func (t InputTable) OwnColumns(d *Definition) []*Definition {
	var columns []*Definition
	for _, figure := range t.Own {
		figure.Optional, figure.Source = true, d.Source
		columns = append(columns, &Definition{Figure: figure, FullName: d.Name + "." + figure.Name, Module: d.Module, Part: d.Part, Table: d.Table, Parent: d})
	}
	return columns
}

// section returns the part of the table that holds a row, and the row's position in it.
func (t InputTable) section(key string, row int) (InputTable, int) {
	first := 0
	for _, s := range t.Sections {
		if row < first+s.Length && (row != WholeColumn || s.Letters[key] != "") {
			columns := map[string]InputColumn{key: {Letter: s.Letters[key]}}
			return InputTable{Place: s.Place, Length: s.Length, Lines: t.Lines[first : first+s.Length], Columns: columns}, max(row-first, WholeColumn)
		}
		first += s.Length
	}
	return t, row
}

// InputColumn is one column of an InputTable.
type InputColumn struct {
	Values []Value
	Letter string // the column in its sheet, if known
	Place  Place  // where it came from, if not from the table's own place
}

// NewInputs returns inputs with nothing given.
func NewInputs() *Inputs {
	return &Inputs{Values: map[string]Input{}, Tables: map[string]InputTable{}}
}

// Clone returns inputs in which values and whole tables can be replaced without touching in.
func (in *Inputs) Clone() *Inputs {
	return &Inputs{maps.Clone(in.Values), maps.Clone(in.Tables), slices.Clone(in.Findings)}
}

// Has reports whether a value, a row or a cell of the column is given.
func (in *Inputs) Has(d *Definition) bool {
	switch {
	case d.IsTable():
		return in.Tables[d.Name].Length > 0
	case d.Parent != nil:
		return slices.ContainsFunc(in.Tables[d.Parent.Name].Columns[d.Name].Values, func(v Value) bool { return !v.IsBlank() })
	}
	return !in.Values[d.Name].Value.IsBlank()
}

// WholeColumn is the row that stands for all rows.
const WholeColumn = -1

// Place returns where a value was given or should be. The row counts only for a column.
func (in *Inputs) Place(d *Definition, row int) Place {
	if d.Table == nil {
		return in.Values[d.Name].Place
	}
	table := in.Tables[d.Table.Name]
	if d.IsTable() || table.Length == 0 {
		return table.Place
	} else if place := table.Columns[d.Name].Place; place != (Place{}) {
		return place
	}
	table, row = table.section(d.Name, row)
	column, place := table.Columns[d.Name], table.Place
	switch {
	case table.Lines == nil && row != WholeColumn:
		place.Cell = wholeRow + strconv.Itoa(row+1)
	case table.Lines == nil:
	case column.Letter == "" && row != WholeColumn:
		place.Cell = wholeRow + strconv.Itoa(table.Lines[row])
	case row != WholeColumn:
		place.Cell = column.Letter + strconv.Itoa(table.Lines[row])
	case column.Letter != "" && table.Length == 1:
		place.Cell = column.Letter + strconv.Itoa(table.Lines[0])
	case column.Letter != "":
		place.Cell = column.Letter + strconv.Itoa(table.Lines[0]) + ":" + column.Letter + strconv.Itoa(table.Lines[table.Length-1])
	}
	return place
}

// Package content reads a workbook by what its cells mean: figures and tables by name, and formulas
// with names in place of addresses. What it returns survives moved cells and re-saving.
package content

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/xlsx"
)

// Book is what a workbook holds.
type Book struct {
	Singles []*Figure // in the order of their names
	Tables  []*Table
	Sheets  []*Sheet

	Aliases    []string    // of a result: the second names that stand on their figure's cell
	OtherNames []xlsx.Name // of a result: those that are not the program's, and a sheet's local twins of those that are

	singles map[string]*Figure // by folded name
	tables  map[string]*Table
}

// Figure is a named cell or a table's column. A named cell has the one row 0.
type Figure struct {
	Name     string           // name or table.column
	Key      string           // a column's heading
	Def      *calc.Definition // nil for a check, and for a name that this version does not know
	Table    *Table
	Record   manifest.Entry // what the program recorded of it
	Values   []calc.Value
	formulas []*Formula // nil if no row has one

	Sheet  string
	Column int
	lines  []int
}

// Table is a named range whose first row holds the column keys.
type Table struct {
	Name    string
	Def     *calc.Definition
	Area    xlsx.Area // with the rows typed directly under it
	Record  manifest.Entry
	Length  int
	Columns []*Figure
}

// Single returns the named cell, or nil.
func (b *Book) Single(name string) *Figure { return b.singles[calc.Fold(name)] }

// Table returns the table, or nil.
func (b *Book) Table(name string) *Table { return b.tables[calc.Fold(name)] }

// Figure returns a named cell or a table.column, or nil.
func (b *Book) Figure(name string) *Figure {
	if table, key, isColumn := strings.Cut(name, "."); isColumn && b.Table(table) != nil {
		return b.Table(table).Column(key)
	}
	return b.Single(name)
}

// Figures returns all named cells and columns but the program's own.
func (b *Book) Figures() []*Figure {
	figures := slices.Clone(b.Singles)
	for _, table := range b.Tables {
		figures = append(figures, table.Columns...)
	}
	return slices.DeleteFunc(figures, func(f *Figure) bool { return IsOwn(f.Name) })
}

// Version returns the version of the program that wrote a result.
func (b *Book) Version() string { return b.Single(manifest.VersionName).Value(0).String() }

// IsOwn reports whether a name belongs to the program and not to a module.
// The mapping has the program's prefix, but is an input like any other.
func IsOwn(name string) bool {
	table, _, _ := strings.Cut(name, ".")
	return manifest.IsOwn(name) && !mapping.IsTable(table)
}

// Column returns the column with that key, or nil. So does a nil table.
func (t *Table) Column(key string) *Figure {
	if t == nil {
		return nil
	}
	at := slices.IndexFunc(t.Columns, func(f *Figure) bool { return calc.Fold(f.Key) == calc.Fold(key) })
	if at < 0 {
		return nil
	}
	return t.Columns[at]
}

// FirstSpot returns where a row starts.
func (t *Table) FirstSpot(row int) Spot {
	if len(t.Columns) == 0 {
		return Spot{Sheet: t.Area.Sheet}
	}
	return t.Columns[0].Spot(row)
}

// Text returns a cell of one of the program's own tables, whose columns are known by position.
func (t *Table) Text(row, column int) string {
	if column >= len(t.Columns) {
		return ""
	}
	return t.Columns[column].Values[row].String()
}

// Absent is the row that one of two compared tables does not have.
const Absent = -1

// Value returns a row's value. It is empty for an Absent row and for a nil figure.
func (f *Figure) Value(row int) calc.Value {
	if f == nil || row == Absent {
		return calc.Value{}
	}
	return f.Values[row]
}

// Formula returns a row's formula, or nil.
func (f *Figure) Formula(row int) *Formula {
	if f == nil || row == Absent || f.formulas == nil {
		return nil
	}
	return f.formulas[row]
}

// Distinct returns each of the figure's formulas once, from the top down.
func (f *Figure) Distinct() []*Formula {
	var distinct []*Formula
	seen := map[string]bool{}
	for row, formula := range f.formulas {
		if formula != nil && (row == 0 || formula != f.formulas[row-1]) && !seen[formula.Text] {
			seen[formula.Text], distinct = true, append(distinct, formula)
		}
	}
	return distinct
}

// Formulas returns the texts of the Distinct formulas.
func (f *Figure) Formulas() []string {
	var texts []string
	for _, formula := range f.Distinct() {
		texts = append(texts, formula.Text)
	}
	return texts
}

// Spot returns where a row's cell stands.
func (f *Figure) Spot(row int) Spot {
	if f == nil || row == Absent || row >= len(f.lines) {
		return Spot{}
	}
	return Spot{f.Sheet, f.lines[row], f.Column}
}

// Unit returns the figure's unit, or 0 if it is not known.
func (f *Figure) Unit() calc.Unit {
	if f == nil || f.Def == nil {
		return 0
	}
	return f.Def.Unit
}

// Spot is the position of a cell. The zero Spot is nowhere.
type Spot struct {
	Sheet       string
	Row, Column int
}

// Place returns the position as messages give it.
func (s Spot) Place() calc.Place {
	if s.Row == 0 || s.Column == 0 {
		return calc.Place{Sheet: s.Sheet}
	}
	return calc.Place{Sheet: s.Sheet, Cell: xlsx.Address(s.Row, s.Column)}
}

func (s Spot) String() string { return s.Place().String() }

package content

import (
	"maps"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// Cell is a cell outside all tables: a label, a total, a repeated figure, or a named cell.
type Cell struct {
	Spot
	Name    string // of a named cell, or of the table that starts here; such a cell has no Value
	Value   calc.Value
	Formula *Formula
}

// Cell returns a cell of the speller's sheet that stands in this row.
func (sp *Speller) Cell(row int, cell xlsx.Cell) Cell {
	return Cell{Spot: Spot{sp.sheet.Name, row, int(cell.Column)}, Value: valueOf(cell), Formula: sp.Spell(row, cell)}
}

// Lines returns the sheet's rows without the content of its named cells and tables.
func (s *Sheet) Lines() [][]Cell {
	byRow, speller := map[int][]Cell{}, s.Speller()
	mark := func(name string, row, column int) {
		byRow[row] = append(byRow[row], Cell{Spot: Spot{s.Name, row, column}, Name: name})
	}
	for at, figures := range s.singles {
		for _, f := range figures {
			mark(f.Name, at[0], at[1])
		}
	}
	for _, t := range s.tables {
		mark(t.Name, t.Area.Top, t.Area.Left)
	}
	for _, row := range s.Rows {
		number := int(row.Number)
		if t := s.tableAt(number, int(row.Cells[0].Column)); t != nil && t.Area.Contains(number, int(row.Cells[len(row.Cells)-1].Column)) {
			continue
		}
		for _, cell := range row.Cells {
			if column := int(cell.Column); !isEmpty(cell) && !s.isNamed(number, column) {
				byRow[number] = append(byRow[number], speller.Cell(number, cell))
			}
		}
	}
	var lines [][]Cell
	for _, number := range slices.Sorted(maps.Keys(byRow)) {
		slices.SortStableFunc(byRow[number], func(a, b Cell) int { return a.Column - b.Column })
		lines = append(lines, byRow[number])
	}
	return lines
}

// Holds reports whether the name, of a cell or a table, stands on the sheet.
func (s *Sheet) Holds(name string) bool {
	if t := s.book.Table(name); t != nil {
		return t.Area.Sheet == s.Name
	}
	f := s.book.Single(name)
	return f != nil && f.Sheet == s.Name
}

// IsState reports whether s is the hidden sheet of a result.
func (s *Sheet) IsState() bool { return s.Holds(manifest.EntriesName) }

// FigureAt returns the named cell or the column, with its row, that a cell belongs to.
// A column's heading counts as the WholeColumn.
func (s *Sheet) FigureAt(row, column int) (*Figure, int) {
	if figures := s.singles[[2]int{row, column}]; figures != nil {
		return figures[0], 0
	}
	if t := s.tableAt(row, column); t != nil {
		for _, f := range t.Columns {
			if at, found := slices.BinarySearch(f.lines, row); f.Column == column && found {
				return f, at
			} else if f.Column == column {
				return f, calc.WholeColumn
			}
		}
	}
	return nil, 0
}

// HasNames reports whether any figure or table stands on the sheet.
func (s *Sheet) HasNames() bool { return len(s.singles)+len(s.tables) > 0 }

// TableIn returns the table that has cells in this row, or nil.
func (s *Sheet) TableIn(row int) *Table {
	for _, t := range s.tables {
		if row >= t.Area.Top && row <= t.Area.Bottom {
			return t
		}
	}
	return nil
}

// Unheaded returns the first cell of a table that is in none of its columns, or the zero Spot.
func (s *Sheet) Unheaded(t *Table) Spot {
	for _, row := range s.From(t.Area.Top) {
		if int(row.Number) > t.Area.Bottom || len(t.Columns) > t.Area.Right-t.Area.Left {
			break
		}
		for _, cell := range row.Cells {
			column := int(cell.Column)
			if t.Area.Contains(t.Area.Top, column) && !isEmpty(cell) && !slices.ContainsFunc(t.Columns, func(f *Figure) bool { return f.Column == column }) {
				return Spot{s.Name, int(row.Number), column}
			}
		}
	}
	return Spot{}
}

// LacksValues reports whether the workbook was saved without the values of its formulas, as openpyxl does.
func (b *Book) LacksValues() bool {
	lacks := false
	for _, s := range b.Sheets {
		for _, row := range s.Rows {
			for _, cell := range row.Cells {
				if cell.Formula != nil && !valueOf(cell).IsBlank() {
					return false
				}
				lacks = lacks || cell.Formula != nil
			}
		}
	}
	return lacks
}

// LacksFormulas reports whether a result was saved with values in place of all its formulas, as openpyxl does with data_only.
func (b *Book) LacksFormulas() bool {
	figures := b.Figures()
	return b.Single(manifest.StatusName).Formula(0) == nil && !slices.ContainsFunc(figures, func(f *Figure) bool { return f.formulas != nil }) &&
		slices.ContainsFunc(figures, func(f *Figure) bool { return f.Record.Shapes != "" })
}

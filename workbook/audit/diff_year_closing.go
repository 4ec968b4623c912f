package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// closingRows is a table as the old result hands it on: a history with the year just ended, or a list at its close.
type closingRows struct {
	content.Table
	sources [][]storedCell // by column, then by row
	kept    int            // the leading rows, which the old year was given itself
}

type storedCell struct {
	*content.Figure
	row int
}

// yearColumn returns the year that keys a history, or nil for any other table.
func yearColumn(table *calc.Definition) *calc.Definition {
	at := slices.IndexFunc(table.Columns, func(d *calc.Definition) bool { return d.IsKey() && d.Unit == calc.Year })
	if at < 0 || !table.Table.Keep {
		return nil
	}
	return table.Columns[at]
}

func isCarried(column *calc.Definition) bool { return column.From != "" }

// closedYear returns the last calendar year that was over at the old date. Later rows of a history were forecasts.
func (y *yearEnd) closedYear() int { return y.Old.Date.Time().AddDate(0, 0, 1).Year() - 1 }

func (y *yearEnd) closingOf(d *calc.Definition) *closingRows {
	t := &closingRows{Table: content.Table{Name: d.Name, Def: d}}
	added, was := y.addedRows(d), y.old.Table(d.Name)
	kept := y.keptRows(d, added)
	t.kept, t.Length = len(kept), len(kept)+added
	for _, column := range d.Columns {
		history, source := was.Column(column.Name), y.old.Figure(column.From)
		if source == nil && (history == nil || kept == nil || !column.IsInput()) {
			continue
		}
		f, cells := &content.Figure{Name: column.FullName, Key: column.Name, Def: column}, make([]storedCell, 0, t.Length)
		for _, row := range kept {
			cells = append(cells, storedCell{history, row})
		}
		for row := range added {
			cells = append(cells, storedCell{source, rowOf(source, row)})
		}
		for _, cell := range cells {
			f.Values = append(f.Values, closingValue(column, cell.Figure, cell.row))
		}
		t.Columns, t.sources = append(t.Columns, f), append(t.sources, cells)
	}
	return t
}

func rowOf(f *content.Figure, row int) int {
	if f == nil || row >= len(f.Values) {
		return content.Absent
	}
	return row
}

// addedRows counts the rows that the columns' From lead to. A history gets none that would lack a required cell.
func (y *yearEnd) addedRows(d *calc.Definition) int {
	count := 0
	for _, column := range d.Columns {
		switch source := y.old.Figure(column.From); {
		case source != nil:
			count = max(count, len(source.Values))
		case isCarried(column) && d.Table.Keep && !column.Optional && column.Default == "":
			return 0
		}
	}
	return count
}

// keptRows returns the rows of the old history that are past, and that no added row supersedes.
func (y *yearEnd) keptRows(d *calc.Definition, added int) []int {
	year := yearColumn(d)
	if year == nil || y.old.Figure(year.FullName) == nil {
		return nil
	}
	var superseded []int
	for source, row := y.old.Figure(year.From), 0; row < added; row++ {
		superseded = append(superseded, closingValue(year, source, rowOf(source, row)).Int())
	}
	var rows []int
	for row, v := range y.old.Figure(year.FullName).Values {
		if v.IsNumber() && v.Int() <= y.closedYear() && !slices.Contains(superseded, v.Int()) {
			rows = append(rows, row)
		}
	}
	return rows
}

// source returns where the old result stores a cell.
func (t *closingRows) source(column *content.Figure, row int) storedCell {
	return t.sources[slices.Index(t.Columns, column)][row]
}

// spot returns where a row stands in the old result. Its key may be the date, which is far from its figures.
func (t *closingRows) spot(row int) content.Spot {
	var spot content.Spot
	for _, cells := range t.sources {
		if cell := cells[row]; spot.Row == 0 || cell.Unit() == calc.Euro {
			spot = cell.Spot(cell.row)
		}
	}
	return spot
}

// holdsAmount reports whether a row has an amount or a rate other than 0 in a column that passes the test.
func holdsAmount(t *content.Table, row int, counts func(*calc.Definition) bool) bool {
	return slices.ContainsFunc(t.Columns, func(f *content.Figure) bool {
		return f.Def != nil && counts(f.Def) && !f.Unit().IsWhole() && f.Values[row].IsNumber() && f.Values[row].Float() != 0
	})
}

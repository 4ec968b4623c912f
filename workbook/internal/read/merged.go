package read

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// resolveMerged gives the rows what merged cells show. A word, a date or a rate holds for each row that
// it spans. An amount counts once, and is a fault in a further row, where it may be meant again or not.
func (l *list) resolveMerged() {
	covered := map[int][]int{} // the columns in each row
	for _, merged := range l.sheet.Merged {
		first, _ := slices.BinarySearchFunc(l.rows, merged.Top, func(r xlsx.Row, number int) int { return int(r.Number) - number })
		for at := first; at < len(l.rows) && int(l.rows[at].Number) <= merged.Bottom; at++ {
			for _, h := range l.headers {
				if number := int(l.rows[at].Number); merged.Contains(number, h.column) && (number > merged.Top || h.column > merged.Left) {
					l.rows[at], covered[number] = withCell(l.rows[at], h.column, l.coveredCell(merged, h)), append(covered[number], h.column)
				}
			}
		}
	}
	// LibreOffice keeps values under a merged cell. A row with nothing else is no row.
	l.rows = slices.DeleteFunc(l.rows, func(row xlsx.Row) bool {
		columns := covered[int(row.Number)]
		return columns != nil && !slices.ContainsFunc(l.headers, func(h header) bool {
			return !slices.Contains(columns, h.column) && !isEmpty(row.At(h.column))
		})
	})
}

func (l *list) coveredCell(merged xlsx.Area, h header) xlsx.Cell {
	shown := l.sheet.At(merged.Top, merged.Left)
	switch {
	case isEmpty(shown):
		return xlsx.Cell{}
	case h.column == merged.Left && merged.Top > l.area.Top && !isSummed(h.def):
		return shown
	}
	return xlsx.Cell{Kind: xlsx.Error, Value: mergedFault(merged)}
}

func mergedFault(merged xlsx.Area) calc.Value {
	return calc.FaultOf(calc.Say("the cell is merged with others (%s); unmerge them and give each its own value", merged.Cells()))
}

func withCell(row xlsx.Row, column int, cell xlsx.Cell) xlsx.Row {
	cell.Column = uint16(column)
	cells := slices.DeleteFunc(slices.Clone(row.Cells), func(c xlsx.Cell) bool { return c.Column == cell.Column })
	at, _ := slices.BinarySearchFunc(cells, column, func(c xlsx.Cell, column int) int { return int(c.Column) - column })
	row.Cells = slices.Insert(cells, at, cell)
	return row
}

// mergedAt returns the merged cells that a cell belongs to, or else the cell alone.
func mergedAt(sheet *xlsx.Sheet, row, column int) xlsx.Area {
	if at := slices.IndexFunc(sheet.Merged, func(m xlsx.Area) bool { return m.Contains(row, column) }); at >= 0 {
		return sheet.Merged[at]
	}
	return xlsx.Area{Sheet: sheet.Name, Top: row, Left: column, Bottom: row, Right: column}
}

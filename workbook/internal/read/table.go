package read

import (
	"maps"
	"runtime"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/parallel"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// list is a table as it stands in a sheet.
type list struct {
	*reader
	table    *calc.Definition
	name     string
	sheet    *xlsx.Sheet
	area     xlsx.Area // its first row holds the keys
	hasName  bool      // the area is a named range, and not all that is under the keys
	headers  []header
	own      []header // columns of the user's own
	unread   []int
	rows     []xlsx.Row // those that count
	leftOut  []omission
	linked   []int           // the columns in which a link to an empty cell has been reported
	entries  []mapping.Entry // for the import record
	recorded bool            // it belongs in the import record even if all of it is read

	values  [][]calc.Value  // by header
	readers [][]*cellReader // by header
}

func (r *reader) newList(d *calc.Definition, sheet *xlsx.Sheet, area xlsx.Area) *list {
	l := &list{reader: r, table: d, name: d.Name, sheet: sheet, area: area}
	l.readHeaders()
	return l
}

func (r *reader) readTable(d *calc.Definition, sheet *xlsx.Sheet, area xlsx.Area, hasName bool) {
	if area.Top == 1 && area.Bottom == xlsx.MaxRows { // whole columns take in the title too
		if found, match := r.vocabulary(d).findHeader(sheet, area); match.score > 0 {
			area.Top = found.Top
		}
	}
	l := r.newList(d, sheet, area)
	if l.hasName = hasName; len(l.headers) > 0 {
		l.selectRows()
		l.checkLines()
		l.readCells(l.withoutWritten())
	}
	r.lists = append(r.lists, l)
}

// finish puts the table together, once the file's ambiguous texts are settled.
func (l *list) finish() calc.InputTable {
	table := calc.InputTable{Place: l.place(l.area), Columns: map[string]calc.InputColumn{}}
	for i := range l.headers {
		if isFilled(l.values[i]) {
			table.Length = len(l.rows)
			l.reportUnits(i)
		}
	}
	l.recordRows(table.Length)
	for i, h := range l.headers {
		column := calc.InputColumn{Values: l.values[i], Letter: xlsx.Letters(h.column)}
		if earlier, alternative := table.Columns[h.def.Name]; alternative {
			column = calc.InputColumn{Values: whicheverIsFilled(earlier.Values, column.Values, h.heading), Letter: earlier.Letter}
		}
		table.Columns[h.def.Name] = column
	}
	table.Lines = make([]int, table.Length)
	for i := range table.Lines {
		table.Lines[i] = int(l.rows[i].Number)
	}
	if table.Length > 0 {
		l.carryOwn(&table)
		l.warnOfUnread(table)
		l.fillDefaults(&table)
	}
	l.commitRecord()
	return table
}

func isFilled(values []calc.Value) bool {
	return slices.ContainsFunc(values, func(v calc.Value) bool { return !v.IsBlank() })
}

func (l *list) reportUnits(i int) {
	h, all := l.headers[i], remarks{}
	for _, cells := range l.readers[i] {
		all.add(cells.remarks)
	}
	l.reportReading(h.def, l.cellPlace(l.sheet, l.area.Top, h.column), all)
	if h.def.Unit != calc.Euro || !h.factor.IsBlank() || l.record != nil {
		return
	}
	if spelling.Misfit(h.heading, isYearly(h.def)) {
		l.report(calc.Warning, h.def.FullName, l.cellPlace(l.sheet, l.area.Top, h.column), misfit(h.def, h.heading))
	}
	scaled := all.rescaled || h.unit.Measure != spelling.Plain || l.showsUnit(l.rows[0].At(h.column))
	l.warnOfCaption(h.def, l.name, l.sheet, scaled, l.captionsOf(h.column)...)
}

// whicheverIsFilled joins two columns that the mapping names for one, as where actives and pensioners each have theirs.
func whicheverIsFilled(first, second []calc.Value, heading string) []calc.Value {
	joined := slices.Clone(first)
	isNil := func(v calc.Value) bool { return v.IsBlank() || v.IsNumber() && v.Float() == 0 }
	clash := calc.FaultOf(calc.Say("the column %s has another value for it in this row; the mapping takes them as alternatives and adds nothing up", quoted(heading)))
	for row, v := range second {
		switch {
		case v.IsBlank() || v.Equal(first[row]) || first[row].IsFault():
		case isNil(first[row]) || v.IsFault():
			joined[row] = v
		case !isNil(v):
			joined[row] = clash
		}
	}
	return joined
}

func (l *list) fillDefaults(table *calc.InputTable) {
	for _, rule := range l.mapping.RulesOf(l.table) {
		if rule.Default.IsBlank() {
			continue
		}
		column, filled := table.Columns[rule.Target.Name], 0
		if column.Values == nil {
			column.Values = make([]calc.Value, table.Length)
		}
		for row, v := range column.Values {
			if v.IsBlank() {
				column.Values[row], filled = rule.Default, filled+1
			}
		}
		table.Columns[rule.Target.Name] = column
		l.recordDefault(rule, filled)
	}
}

// Appended returns the rows of one table followed by those of another. It may use up both.
func Appended(first, second calc.InputTable) calc.InputTable {
	switch {
	case first.Length == 0 && (second.Length > 0 || first.Columns == nil):
		return second
	case second.Length == 0:
		return first
	}
	both := calc.InputTable{
		Place: first.Place, Length: first.Length + second.Length, Lines: append(first.Lines, second.Lines...),
		Columns: map[string]calc.InputColumn{}, Sections: append(sectionsOf(first), sectionsOf(second)...), Own: first.Own,
	}
	for _, key := range slices.Concat(slices.Collect(maps.Keys(first.Columns)), slices.Collect(maps.Keys(second.Columns))) {
		if _, done := both.Columns[key]; !done {
			values := make([]calc.Value, both.Length)
			copy(values, first.Columns[key].Values)
			copy(values[first.Length:], second.Columns[key].Values)
			both.Columns[key] = calc.InputColumn{Values: values}
		}
	}
	for _, own := range second.Own {
		at := slices.IndexFunc(both.Own, func(other calc.Figure) bool { return other.Name == own.Name })
		if at < 0 {
			both.Own = append(both.Own, own)
		} else if values := both.Columns[own.Name].Values; both.Own[at].Unit != own.Unit {
			asTexts(values[:first.Length], both.Own[at].Unit)
			asTexts(values[first.Length:], own.Unit)
			both.Own[at].Unit = calc.Text
		}
	}
	return both
}

func sectionsOf(table calc.InputTable) []calc.InputSection {
	if table.Sections != nil {
		return table.Sections
	}
	letters := map[string]string{}
	for key, column := range table.Columns {
		letters[key] = column.Letter
	}
	return []calc.InputSection{{Place: table.Place, Length: table.Length, Letters: letters}}
}

// withoutWritten returns, for each column in which a result holds more than inputs, the cells that are inputs.
func (l *list) withoutWritten() [][]xlsx.Cell {
	columns, edited := make([][]xlsx.Cell, len(l.headers)), false
	for _, h := range l.headers {
		edited = edited || l.written[h.def.FullName].Role == manifest.BuiltIn && l.edited(h.def, l.cellsIn(h.column))
	}
	for i, h := range l.headers {
		if _, recorded := l.written[h.def.FullName]; recorded {
			cells := l.cellsIn(h.column)
			l.dropWritten(h.def, cells, edited, func(i int) calc.Place { return l.cellPlace(l.sheet, int(l.rows[i].Number), h.column) })
			if columns[i] = cells; !slices.ContainsFunc(cells, func(cell xlsx.Cell) bool { return !isEmpty(cell) }) {
				columns[i] = []xlsx.Cell{}
			}
		}
	}
	return columns
}

func (l *list) cellsIn(column int) []xlsx.Cell {
	cells := make([]xlsx.Cell, len(l.rows))
	for i, row := range l.rows {
		cells[i] = row.At(column)
	}
	return cells
}

// readCells reads the known columns, a long list on all cores. A column with cells in instead is read from those.
func (l *list) readCells(instead [][]xlsx.Cell) {
	const shortestShare = 5000
	l.values, l.readers = make([][]calc.Value, len(l.headers)), make([][]*cellReader, len(l.headers))
	for i := range l.values {
		l.values[i] = make([]calc.Value, len(l.rows))
	}
	share := max(shortestShare, len(l.rows)/runtime.GOMAXPROCS(0)+1)
	var reading parallel.Group
	for top := 0; top < len(l.rows); top += share {
		readers := make([]*cellReader, len(l.headers))
		for i, h := range l.headers {
			readers[i] = l.newCellReader(h.def, h.factor)
			readers[i].heading = h.unit
			l.readers[i] = append(l.readers[i], readers[i])
		}
		reading.Go(func() {
			for row := top; row < min(top+share, len(l.rows)); row++ {
				for i, reader := range readers {
					if instead[i] == nil {
						reader.read(&l.values[i][row], l.rows[row].At(l.headers[i].column))
					} else if row < len(instead[i]) {
						reader.read(&l.values[i][row], instead[i][row])
					}
				}
			}
		})
	}
	reading.Wait()
}

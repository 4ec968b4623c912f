// Package fill writes results into a copy of a fund's own workbook. It changes only the XML of the cells concerned,
// so that macros, charts, pivot tables and all else that no library knows stay as they are.
package fill

import (
	"maps"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/read"
	"bavcalc/workbook/internal/xlsx"
)

// spot is a cell's row and column.
type spot [2]int

type filler struct {
	*read.File
	result   *calc.Result
	changes  map[*xlsx.Sheet]map[spot]change
	replaced []string // the cells whose formula gives way
	names    int
	findings []calc.Finding
}

// Copy returns the workbook with each result in the cells that carry its name, and what the user must know of the copy.
func Copy(name string, data []byte, result *calc.Result) ([]byte, []calc.Finding, error) {
	file, err := read.Workbook(name, data)
	if err != nil {
		return nil, nil, err
	}
	if file.Holds(manifest.EntriesName) {
		return nil, nil, calc.Errorf("%s is a result; --fill takes a workbook of your own", name)
	}
	f := &filler{File: file, result: result, changes: map[*xlsx.Sheet]map[spot]change{}}
	for _, defined := range file.Book.Names {
		if err := f.fillName(defined); err != nil {
			return nil, nil, calc.Errorf("%s: %s", name, err)
		}
	}
	if f.names == 0 {
		return nil, nil, calc.Errorf("%s has no cell that is named after a figure of this result; give a cell such a name, as bestand_Barwert, in Excel's name box", name)
	}
	filled, err := f.pack(data)
	if err != nil {
		return nil, nil, calc.Errorf("%s: %s", name, err)
	}
	return filled, f.findings, nil
}

func (f *filler) report(severity calc.Severity, name string, area xlsx.Area, message calc.Message) {
	place := calc.Place{File: f.Name, Sheet: area.Sheet}
	if area.Top > 0 {
		place.Cell = area.Cells()
	}
	// A cell with two names is met twice.
	if finding := (calc.Finding{Severity: severity, Name: name, Place: place, Message: message}); !slices.Contains(f.findings, finding) {
		f.findings = append(f.findings, finding)
	}
}

func (f *filler) fillName(name xlsx.Name) error {
	model := f.result.Model
	d := model.Lookup(name.Name)
	area, isArea := xlsx.ParseArea(name.RefersTo)
	switch {
	case manifest.IsOwn(name.Name) || d == nil && !model.Claims(name.Name):
		return nil
	case d == nil && !model.IsCheck(name.Name):
		f.report(calc.Warning, name.Name, area, calc.Say("is no name of bavcalc and is not filled%s", model.Suggest(name.Name)))
		return nil
	case !isArea || !f.Book.Has(area.Sheet):
		if f.result.Item(name.Name) != nil && !d.IsInput() {
			f.report(calc.Warning, name.Name, xlsx.Area{}, calc.Say("the name stands for no cells of this workbook and is not filled"))
		}
		return nil
	}
	sheet, err := f.Book.Sheet(area.Sheet)
	if err != nil {
		return err
	}
	it := f.result.Item(name.Name)
	check := slices.IndexFunc(f.result.Checks, func(o calc.Outcome) bool { return strings.EqualFold(o.Name, name.Name) })
	switch {
	case check >= 0:
		f.names++
		f.put(sheet, spot{area.Top, area.Left}, f.result.Checks[check].Verdict.Value, calc.Verdict)
	case d != nil && d.Form() != nil && (it == nil || it.Value().IsBlank()):
		if sheet.At(area.Top, area.Left).Value.Float() != 0 && f.holds(d.Form()) {
			f.report(calc.Warning, d.Name, area, calc.Say("is empty in this run; the cell keeps what it held"))
		}
	case it == nil && (d == nil || !d.IsInput()):
		f.report(calc.Warning, name.Name, area, calc.Say("this run has not worked it out, so the cells keep what they held"))
	case it == nil:
	case it.IsTable():
		f.names++
		f.fillTable(sheet, area, it)
	default:
		f.names++
		f.fillRange(sheet, area, it)
	}
	return nil
}

func (f *filler) holds(form *calc.Form) bool {
	return slices.ContainsFunc(form.Names(), func(name string) bool { return f.result.Item(name) != nil })
}

// fillRange fills a single figure, or a column from top to bottom or from left to right.
func (f *filler) fillRange(sheet *xlsx.Sheet, area xlsx.Area, it *calc.Item) {
	var spots []spot
	for row := area.Top; row <= area.Bottom && it.Parent != nil; row++ {
		for column := area.Left; column <= area.Right && (area.Top == area.Bottom || column == area.Left); column++ {
			spots = append(spots, spot{row, column})
		}
	}
	at := spot{area.Top, area.Left}
	switch {
	case it.Parent != nil && len(spots) < it.Length:
		f.tooShort(it, area, len(spots))
	case it.Parent != nil:
		for row, at := range spots {
			f.put(sheet, at, f.valueAt(it, row), it.Unit)
		}
	case it.Role(0) != calc.Typed || sheet.At(at[0], at[1]).Value.IsBlank():
		f.put(sheet, at, f.valueAt(it, 0), it.Unit)
	case f.result.Inputs.Place(it.Definition, 0).File != f.Name && f.differs(sheet, at, it):
		f.report(calc.Warning, it.Name, area, calc.Say("is an input and is left as it is, but the run has used %s", it.Unit.SayInFull(it.Value())))
	}
}

func (f *filler) differs(sheet *xlsx.Sheet, at spot, it *calc.Item) bool {
	cell := sheet.At(at[0], at[1])
	if cell.Kind != xlsx.Number {
		return !read.ParseText(cell.Value.String(), it.Definition).Equal(it.Value())
	}
	return !f.stored(cell, it.Value(), it.Unit).Equal(cell.Value)
}

func (f *filler) valueAt(it *calc.Item, row int) calc.Value {
	if row < 0 || row >= it.Length {
		return calc.Value{}
	}
	return f.result.Shown(it, row)
}

func (f *filler) tooShort(it *calc.Item, area xlsx.Area, room int) {
	f.report(calc.Warning, it.FullName, area, calc.Say("has %d rows, and the range room for %d, so it is not filled; extend the range", it.Length, room))
}

// fillTable fills the columns whose keys head the range: beside the IDs that the user has listed, or else from the top.
func (f *filler) fillTable(sheet *xlsx.Sheet, area xlsx.Area, table *calc.Item) {
	columns := map[int]*calc.Item{}
	var keys []int
	for column := area.Left; column <= area.Right; column++ {
		if it := f.result.Item(table.Name + "." + strings.TrimSpace(sheet.At(area.Top, column).Value.String())); it != nil {
			if columns[column] = it; it.IsKey() {
				keys = append(keys, column)
			}
		}
	}
	rows := f.matchRows(sheet, area, table, columns, keys)
	switch listed := rows != nil; {
	case len(columns) == 0:
		f.report(calc.Warning, table.Name, area, calc.Say("the range's first row has no column key of this table, so it is not filled"))
	case !listed && area.Bottom-area.Top < table.Length:
		f.tooShort(table, area, area.Bottom-area.Top)
	case !listed:
		last := area.Top + table.Length
		if len(sheet.Rows) > 0 {
			last = min(area.Bottom, max(last, int(sheet.Rows[len(sheet.Rows)-1].Number)))
		}
		for line := area.Top + 1; line <= last; line++ {
			f.putRow(sheet, line, columns, line-area.Top-1, true)
		}
	default:
		for line, row := range rows {
			f.putRow(sheet, line, columns, row, false)
		}
	}
}

func (f *filler) putRow(sheet *xlsx.Sheet, line int, columns map[int]*calc.Item, row int, withInputs bool) {
	for column, it := range columns {
		isInput := it.IsKey() || it.Has(calc.Typed) && (row < 0 || row >= it.Length || it.Role(row) == calc.Typed || it.Role(row) == calc.Empty)
		if old := sheet.At(line, column); !isInput || old.Value.IsBlank() || withInputs && f.result.Inputs.Place(it.Parent, 0).File != f.Name {
			f.put(sheet, spot{line, column}, f.valueAt(it, row), it.Unit)
		}
	}
}

// matchRows returns the result's row for each line of the range that has an ID, or -1. It returns nil if the range lists none.
// Years and terms are the program's to list, so only keys that the user gave count.
func (f *filler) matchRows(sheet *xlsx.Sheet, area xlsx.Area, table *calc.Item, columns map[int]*calc.Item, keys []int) map[int]int {
	if len(keys) == 0 || !f.result.Inputs.Has(table.Definition) && !columns[keys[0]].Unit.IsText() {
		return nil
	}
	positions := positionsOf(table, columns, keys)
	var rows map[int]int
	unknown, ambiguous := 0, 0
	for _, line := range sheet.From(area.Top + 1) {
		if key := keyOf(keys, func(column int) calc.Value { return line.At(column).Value }); key != "" && int(line.Number) <= area.Bottom {
			row, known := positions[key]
			if rows == nil {
				rows = map[int]int{}
			}
			if rows[int(line.Number)] = row; !known {
				rows[int(line.Number)], unknown = -1, unknown+1
			} else if row < 0 {
				ambiguous++
			}
		}
	}
	absent := table.Length - (len(rows) - unknown - ambiguous)
	if ambiguous > 0 {
		f.report(calc.Warning, table.Name, area, calc.Say(
			"rows of the range that fit several of the result's, and whose results are emptied: %d; fill the key columns %s", ambiguous, strings.Join(table.Table.Key, ", ")))
	}
	if rows != nil && (unknown > 0 || absent > 0) {
		f.report(calc.Warning, table.Name, area, calc.Say("rows of the range that the result lacks, and whose results are emptied: %d; rows of the result that the range lacks: %d", unknown, max(absent, 0)))
	}
	return rows
}

func keyOf(keys []int, value func(column int) calc.Value) (key string) {
	for _, column := range keys {
		key += mapping.CodeKey(value(column).String()) + "\x00"
	}
	return strings.TrimRight(key, "\x00")
}

// positionsOf returns the result's row for each key, or -1 where several have it.
// An optional key such as Vertrag may be left out where the others tell the row.
func positionsOf(table *calc.Item, columns map[int]*calc.Item, keys []int) map[string]int {
	index := func(withOptional bool) map[string]int {
		positions := map[string]int{}
		for row := range table.Length {
			key := keyOf(keys, func(column int) calc.Value {
				if columns[column].Optional && !withOptional {
					return calc.Value{}
				}
				return columns[column].Values[row]
			})
			if _, twice := positions[key]; twice {
				row = -1
			}
			positions[key] = row
		}
		return positions
	}
	positions := index(false)
	if slices.ContainsFunc(keys, func(column int) bool { return columns[column].Optional }) {
		maps.Copy(positions, index(true))
	}
	return positions
}

// stored returns a value as the cell must store it in order to show it.
func (f *filler) stored(cell xlsx.Cell, v calc.Value, unit calc.Unit) calc.Value {
	switch formats := f.Book.Formats(); {
	case !v.IsNumber():
	case unit == calc.Date && f.Book.Date1904:
		return calc.IntValue(v.Int() - xlsx.Days1904)
	case int(cell.Style) < len(formats):
		return calc.Shifted(v, -read.Scale(formats[cell.Style], unit))
	}
	return v
}

func (f *filler) put(sheet *xlsx.Sheet, at spot, v calc.Value, unit calc.Unit) {
	if old := sheet.At(at[0], at[1]); v.IsBlank() && old.Value.IsBlank() {
		return
	}
	if f.changes[sheet] == nil {
		f.changes[sheet] = map[spot]change{}
	}
	f.changes[sheet][at] = change{v, unit}
}

// change is what a cell is to show.
type change struct {
	value calc.Value
	unit  calc.Unit
}

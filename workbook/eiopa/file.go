package eiopa

import (
	"errors"
	"regexp"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// file is one of EIOPA's workbooks.
type file struct {
	book   *xlsx.Book
	name   string
	inputs *calc.Inputs
}

// spot is the position of a cell.
type spot struct{ row, column int }

func (s spot) plus(step spot) spot { return spot{s.row + step.row, s.column + step.column} }

var (
	down  = spot{row: 1}
	right = spot{column: 1}
)

func (f file) readDate() error {
	if len(f.book.SheetNames) == 0 {
		return errOtherFile
	}
	menu, err := f.book.Sheet(f.book.SheetNames[0])
	if err != nil {
		return err
	}
	date := menu.At(1, 1).Value
	if !date.IsNumber() {
		day, err := spelling.ParseDate(date.String())
		if err != nil {
			return calc.Errorf("'%s'!A1 should hold the reference date: %s", menu.Name, err)
		}
		date = calc.DateValue(day)
	}
	earlier, seen := f.inputs.Values[dateName]
	switch {
	case !seen:
		f.inputs.Values[dateName] = calc.Input{Value: date, Place: f.place(menu, spot{1, 1}, spot{1, 1})}
	case !earlier.Value.Equal(date):
		return calc.Errorf("it is of %s, but %s is of %s; give the files of one month",
			calc.Date.Say(date), earlier.Place.File, calc.Date.Say(earlier.Value))
	}
	return nil
}

func (f file) place(sheet *xlsx.Sheet, first, last spot) calc.Place {
	area := xlsx.Area{Top: first.row, Left: first.column, Bottom: last.row, Right: last.column}
	return calc.Place{File: f.name, Sheet: sheet.Name, Cell: area.Cells()}
}

// find returns the first cell, from a corner on, whose whole text matches the pattern.
func find(sheet *xlsx.Sheet, from spot, pattern string) (spot, error) {
	label := regexp.MustCompile(`(?is)^\s*(?:` + pattern + `)\s*$`)
	for _, row := range sheet.From(from.row) {
		for _, cell := range row.Cells {
			if int(cell.Column) >= from.column && cell.Kind == xlsx.Text && label.MatchString(cell.Value.String()) {
				return spot{int(row.Number), int(cell.Column)}, nil
			}
		}
	}
	return spot{}, calc.Errorf("sheet %s has no label like %s; %s", sheet.Name, pattern, errAbsent)
}

// errAbsent marks a figure that the file does not have where it is expected.
var errAbsent = calc.Errorf("EIOPA may have changed the layout")

// optional notes a figure that is absent. Only a result that needs it fails then, and says what to type.
func (f file) optional(name string, err error) error {
	if !errors.Is(err, errAbsent) {
		return err
	}
	f.inputs.Findings = append(f.inputs.Findings, calc.Finding{
		Severity: calc.Note, Name: name, Place: calc.Place{File: f.name}, Message: calc.Say("is not in the file, so type it where it is needed (%s)", err),
	})
	return nil
}

func (f file) sheet(name string) (*xlsx.Sheet, error) {
	if !f.book.Has(name) {
		return nil, calc.Errorf("there is no sheet %s; %s", name, errAbsent)
	}
	return f.book.Sheet(name)
}

func holds(sheet *xlsx.Sheet, at spot, number int) bool {
	return sheet.At(at.row, at.column).Value.Equal(calc.IntValue(number))
}

// countTerms returns how many cells from first on read 1, 2, 3 and so on.
func countTerms(sheet *xlsx.Sheet, first, step spot) int {
	count := 0
	for at := first; holds(sheet, at, count+1); at = at.plus(step) {
		count++
	}
	return count
}

// addColumn reads a figure for the terms 1 to count into a table. A cell such as "n/a" stays empty.
func (f file) addColumn(table, column string, sheet *xlsx.Sheet, first, step spot, count, power int) error {
	given, exists := f.inputs.Tables[table]
	if count == 0 || exists && given.Length != count {
		return calc.Errorf("sheet %s does not list the terms 1, 2, 3, … where they are expected; EIOPA may have changed the layout", sheet.Name)
	}
	values, terms, last := make([]calc.Value, count), make([]calc.Value, count), first
	for i, at := 0, first; i < count; i, at = i+1, at.plus(step) {
		if v := sheet.At(at.row, at.column).Value; v.IsNumber() {
			values[i] = calc.Shifted(v, power)
		}
		terms[i], last = calc.IntValue(i+1), at
	}
	place := f.place(sheet, first, last)
	if !exists {
		given = calc.InputTable{Place: calc.Place{File: f.name}, Length: count, Columns: map[string]calc.InputColumn{
			"Laufzeit": {Values: terms, Place: place},
		}}
	}
	given.Columns[column] = calc.InputColumn{Values: values, Place: place}
	f.inputs.Tables[table] = given
	return nil
}

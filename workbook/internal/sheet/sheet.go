// Package sheet writes workbooks: the same bytes for the same content, each formula with its value.
//
// excelize builds everything but the cells: styles, charts, validations, print set-up.
// The cells are written here, since excelize stores a formula's value as text unless it streams,
// and its stream is too slow for a long list.
package sheet

import (
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// Book is a workbook being laid out.
type Book struct {
	Title  string // printed at the head of every page
	sheets []*Sheet
	names  []xlsx.Name
	styles []Style
}

// Sheet is a sheet being laid out. Rows and columns count from 1.
type Sheet struct {
	Name       string
	Tab        string    // the tab's colour
	Widths     []float64 // in characters, from column 1
	Portrait   bool
	Hidden     bool
	HeaderRows int    // the rows that stay in view
	PrintRows  [2]int // the first and last row that each page repeats
	Unprinted  int    // the number of Widths at the right that are left off the page

	book        *Book
	cells       map[int][]placed
	runs        []Run
	heights     map[int]float64
	folded      map[int]bool
	lastRow     int
	breaks      []int
	keeps       []keep
	validations []Validation
	highlights  []highlight
	links       []link
	charts      []Chart
}

// Cell is a value, with the formula that gives it if there is one. A text is never taken for a formula.
type Cell struct {
	Value   calc.Value
	Formula *Formula
	Style   StyleID
}

// Run is a column of cells that are made only while the file is written, so that a long list costs no memory.
type Run struct {
	Top, Column, Length int
	Cell                func(i int) Cell // called from several goroutines
}

type placed struct {
	Cell
	column, span int
}

type link struct {
	cell   string
	target xlsx.Area
}

type highlight struct {
	cell, word string
	style      Style
	shownIn    string // the cell that holds the word, if it is another
}

// Add appends a sheet. A name that is taken or too long is made to fit.
func (b *Book) Add(name string) *Sheet {
	const longest = 31
	taken := func(s *Sheet) bool { return strings.EqualFold(s.Name, name) }
	stem := []rune(name)
	name = string(stem[:min(len(stem), longest)])
	for n := 2; slices.ContainsFunc(b.sheets, taken); n++ {
		name = fmt.Sprintf("%s %d", string(stem[:min(len(stem), longest-3)]), n)
	}
	s := &Sheet{Name: name, book: b, cells: map[int][]placed{}, heights: map[int]float64{}, folded: map[int]bool{}}
	b.sheets = append(b.sheets, s)
	return s
}

// Sheets returns the sheets in their order.
func (b *Book) Sheets() []*Sheet { return b.sheets }

// Define gives an area a name.
func (b *Book) Define(name string, area xlsx.Area) {
	b.names = append(b.names, xlsx.Name{Name: name, RefersTo: area.String()})
}

// Area returns the area of one cell.
func (s *Sheet) Area(row, column int) xlsx.Area {
	return xlsx.Area{Sheet: s.Name, Top: row, Left: column, Bottom: row, Right: column}
}

// Set puts a cell, merged over span columns, in place of whatever starts in that column.
func (s *Sheet) Set(row, column, span int, cell Cell) {
	cells := slices.DeleteFunc(s.cells[row], func(p placed) bool { return p.column >= column && p.column < column+span })
	at, _ := slices.BinarySearchFunc(cells, column, func(p placed, column int) int { return p.column - column })
	s.cells[row] = slices.Insert(cells, at, placed{cell, column, span})
	s.lastRow = max(s.lastRow, row)
}

// Text puts a text, merged over span columns.
func (s *Sheet) Text(row, column, span int, text string, style Style) {
	cell := Cell{Style: s.book.Style(style)}
	if text != "" {
		cell.Value = calc.TextValue(text)
	}
	s.Set(row, column, span, cell)
}

// Fill gives a style to the cells from first to last that are still free.
func (s *Sheet) Fill(row, first, last int, style Style) {
	for column := first; column <= last; column++ {
		if !slices.ContainsFunc(s.cells[row], func(p placed) bool { return column >= p.column && column < p.column+p.span }) {
			s.Text(row, column, 1, "", style)
		}
	}
}

// AddRun puts a column of cells.
func (s *Sheet) AddRun(run Run) {
	at, _ := slices.BinarySearchFunc(s.runs, run.Column, func(r Run, column int) int { return r.Column - column })
	s.runs = slices.Insert(s.runs, at, run)
	s.lastRow = max(s.lastRow, run.Top+run.Length-1)
}

// SetHeight gives a row at least this height, in points.
func (s *Sheet) SetHeight(row int, points float64) { s.heights[row] = points }

// Fold hides a row in a group that the reader can open.
func (s *Sheet) Fold(row int) { s.folded[row] = true }

// Link makes a cell lead to another.
func (s *Sheet) Link(row, column int, target xlsx.Area) {
	s.links = append(s.links, link{xlsx.Address(row, column), target})
}

// Highlight gives a cell the colours of a style whenever it shows the word.
func (s *Sheet) Highlight(row, column int, word string, style Style) {
	s.highlights = append(s.highlights, highlight{cell: xlsx.Address(row, column), word: word, style: style})
}

// HighlightBeside is Highlight by the word in the next cell to the right. Of a cell's highlights, the first that applies wins.
func (s *Sheet) HighlightBeside(row, column int, word string, style Style) {
	s.highlights = append(s.highlights, highlight{xlsx.Address(row, column), word, style, xlsx.Address(row, column+1)})
}

// HighlightFilled gives a cell the colours of a style while it is not empty.
func (s *Sheet) HighlightFilled(row, column int, style Style) { s.Highlight(row, column, "", style) }

// BreakBefore starts a new printed page at a row.
func (s *Sheet) BreakBefore(row int) { s.breaks = append(s.breaks, row) }

// Validate restricts what can be typed into an area.
func (s *Sheet) Validate(v Validation) { s.validations = append(s.validations, v) }

// AddChart puts a chart on a sheet whose rows have the usual height.
func (s *Sheet) AddChart(c Chart) { s.charts = append(s.charts, c) }

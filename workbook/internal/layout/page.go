// Package layout arranges forms, results and findings on sheets. Package sheet writes them.
package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// page is a sheet that is written from top to bottom.
type page struct {
	*sheet.Sheet
	file    *sheet.Book
	purpose string // its line in the table of contents
	row     int    // the next free row
}

// book is what templates and results share: the pages, and where each name stands.
type book struct {
	file   *sheet.Book
	model  *calc.Model
	inputs *calc.Inputs
	pages  []*page
	areas  map[string]xlsx.Area // a figure's cell, a column's values, a table's range
}

func newBook(model *calc.Model, inputs *calc.Inputs, title string) *book {
	return &book{file: &sheet.Book{Title: title}, model: model, inputs: inputs, areas: map[string]xlsx.Area{}}
}

func (b *book) newPage(name, title, tab string, widths ...float64) *page {
	p := &page{Sheet: b.file.Add(name), file: b.file, purpose: title, row: 1}
	p.Tab, p.Widths = tab, widths
	b.pages = append(b.pages, p)
	p.SetHeight(1, 26)
	p.line(title, titleStyle)
	return p
}

// evenWidth is enough for an amount of hundreds of billions.
const evenWidth = 16

func evenWidths(columns int) []float64 { return slices.Repeat([]float64{evenWidth}, columns) }

func (b *book) define(name string, area xlsx.Area) {
	b.areas[name] = area
	b.file.Define(name, area)
}

// line writes a text across the page, unless it is empty.
func (p *page) line(text string, style sheet.Style) {
	if text != "" {
		p.Text(p.row, 1, len(p.Widths), text, style)
		p.row++
	}
}

// heading starts a section, and keeps it on a page with its first rows.
func (p *page) heading(text string) {
	const gap, firstRows = 8, 2
	p.SetHeight(p.row, gap)
	p.row++
	if text != "" {
		p.SetHeight(p.row, 19)
		p.KeepTogether(p.row, p.row+firstRows)
		p.line(text, headingStyle)
	}
}

// columnHeads writes a row of headings that stays in view and is repeated on every printed page.
func (p *page) columnHeads(heads ...string) {
	for i, head := range heads {
		style := columnStyle
		if strings.HasSuffix(strings.ToLower(head), "wert") {
			style.Align = "right"
		} else if i > 0 {
			style = indented(style, 1)
		}
		p.Text(p.row, i+1, 1, head, style)
	}
	p.HeaderRows, p.PrintRows = p.row, [2]int{p.row, p.row}
	p.row++
}

// value puts a cell into the current row. A long text wraps, where a number never may.
func (p *page) value(column, span int, v calc.Value, formula *sheet.Formula, style sheet.Style) xlsx.Area {
	style.Wrap = v.IsText()
	p.Set(p.row, column, span, sheet.Cell{Value: v, Formula: formula, Style: p.file.Style(style)})
	return p.Area(p.row, column)
}

// highlight colours a verdict by its place among the words, which run from good to bad.
func (p *page) highlight(column int, words ...string) {
	for i, word := range words {
		style := doubtStyle
		switch i {
		case 0:
			style = goodStyle
		case len(words) - 1:
			style = badStyle
		}
		p.Highlight(p.row, column, word, style)
	}
}

// contents lists the other visible sheets as links.
func (b *book) contents(p *page) {
	p.heading("Inhalt")
	for _, other := range b.pages {
		if other != p && !other.Hidden {
			p.Text(p.row, 1, 1, other.Name, linkStyle)
			p.Link(p.row, 1, other.Area(1, 1))
			p.entry("", other.purpose)
		}
	}
}

// entry writes a label in the first column and a text across the rest.
func (p *page) entry(label, text string) {
	if label != "" {
		p.Text(p.row, 1, 1, label, textStyle)
	}
	p.Text(p.row, 2, len(p.Widths)-1, text, textStyle)
	p.row++
}

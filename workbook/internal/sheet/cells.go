package sheet

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"bavcalc/workbook/internal/xlsx"
)

// rowWriter turns a sheet's rows into XML. It only reads, so chunks can be written side by side.
type rowWriter struct {
	sheet   *Sheet
	styles  []string // by StyleID: the end of the r attribute, and the s attribute
	letters []string // by column: the start of a cell's tag
}

func newRowWriter(s *Sheet, styleIndexes []int) *rowWriter {
	w := &rowWriter{sheet: s, styles: []string{`"`}}
	for _, index := range styleIndexes {
		w.styles = append(w.styles, fmt.Sprintf(`" s="%d"`, index))
	}
	for column := range s.lastColumn() + 1 {
		w.letters = append(w.letters, `<c r="`+xlsx.Letters(column))
	}
	return w
}

func (s *Sheet) lastColumn() int {
	last := 1
	for _, cells := range s.cells {
		final := cells[len(cells)-1]
		last = max(last, final.column+final.span-1)
	}
	for _, run := range s.runs {
		last = max(last, run.Column)
	}
	return last
}

func (w *rowWriter) appendRows(xml []byte, first, last int) []byte {
	var cells []placed
	var buffer [8]byte
	for row := first; row <= last; row++ {
		fixed := w.sheet.cells[row]
		cells = append(cells[:0], fixed...)
		for _, run := range w.sheet.runs {
			if row >= run.Top && row < run.Top+run.Length {
				cells = append(cells, placed{run.Cell(row - run.Top), run.Column, 1})
			}
		}
		if len(cells) == 0 && w.sheet.heights[row] == 0 {
			continue
		}
		digits := strconv.AppendInt(buffer[:0], int64(row), 10)
		xml = append(append(xml, `<row r="`...), digits...)
		if fixed != nil || len(cells) == 0 {
			slices.SortFunc(cells, func(a, b placed) int { return a.column - b.column })
			xml = fmt.Appendf(xml, `" ht="%g" customHeight="1`, w.sheet.height(row))
		}
		xml = append(xml, `">`...)
		for _, p := range cells {
			xml = w.appendCell(xml, p.Cell, p.column, row, digits)
			for covered := p.column + 1; covered < p.column+p.span; covered++ {
				xml = w.appendCell(xml, Cell{Style: p.Style}, covered, row, digits) // they carry the borders
			}
		}
		xml = append(xml, "</row>"...)
	}
	return xml
}

func (w *rowWriter) appendCell(xml []byte, cell Cell, column, row int, digits []byte) []byte {
	xml = append(append(append(xml, w.letters[column]...), digits...), w.styles[cell.Style]...)
	switch {
	case cell.Value.IsBlank():
		return append(xml, "/>"...)
	case cell.Formula == nil && cell.Value.IsNumber():
		return append(cell.Value.Append(append(xml, "><v>"...)), "</v></c>"...)
	case cell.Formula == nil:
		text := cell.Value.String()
		if xml = append(xml, ` t="inlineStr"><is><t`...); text != strings.TrimSpace(text) || strings.Contains(text, "\n") {
			xml = append(xml, ` xml:space="preserve"`...)
		}
		return append(AppendText(append(xml, '>'), text), "</t></is></c>"...)
	case cell.Value.IsNumber():
		xml = append(cell.Formula.append(append(xml, "><f>"...), row, digits), "</f><v>"...)
		return append(cell.Value.Append(xml), "</v></c>"...)
	}
	xml = append(cell.Formula.append(append(xml, ` t="str"><f>`...), row, digits), "</f><v>"...)
	return append(AppendText(xml, cell.Value.String()), "</v></c>"...)
}

// AppendText escapes a cell's text. A character that XML forbids becomes a space.
func AppendText(xml []byte, text string) []byte {
	const longestCell = 32767 // in UTF-16 units, of which a character never has more than it has bytes
	if len(text) > longestCell {
		text = clip(text, longestCell)
	}
	for at, r := range text {
		switch {
		case r == '&' || r == '<' || r == '>':
			xml = append(xml, markup.Replace(string(r))...)
		case r != '\n' && isUnprintable(r):
			xml = append(xml, ' ')
		case r == '_' && len(text) > at+6 && text[at+1] == 'x' && text[at+6] == '_':
			xml = append(xml, "_x005F_"...) // or Excel would read _x0041_ as a letter
		default:
			xml = utf8.AppendRune(xml, r)
		}
	}
	return xml
}

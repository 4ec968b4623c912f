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
	runs := slices.DeleteFunc(slices.Clone(w.sheet.runs), func(run Run) bool { return run.Top > last || run.Top+run.Length <= first })
	var buffer [8]byte
	for row := first; row <= last; row++ {
		digits := strconv.AppendInt(buffer[:0], int64(row), 10)
		if w.sheet.cells[row] != nil || !slices.ContainsFunc(runs, func(run Run) bool { return run.covers(row) }) {
			xml = w.appendLaidOut(xml, runs, row, digits)
			continue
		}
		xml = append(append(append(xml, `<row r="`...), digits...), `">`...)
		for _, run := range runs {
			if run.covers(row) {
				xml = w.appendCell(xml, run.Cell(row-run.Top), run.Column, row, digits)
			}
		}
		xml = append(xml, "</row>"...)
	}
	return xml
}

func (r Run) covers(row int) bool { return row >= r.Top && row < r.Top+r.Length }

// appendLaidOut writes a row that is more than a line of a list.
func (w *rowWriter) appendLaidOut(xml []byte, runs []Run, row int, digits []byte) []byte {
	cells := slices.Clone(w.sheet.cells[row])
	for _, run := range runs {
		if run.covers(row) {
			cells = append(cells, placed{run.Cell(row - run.Top), run.Column, 1})
		}
	}
	if len(cells) == 0 && w.sheet.heights[row] == 0 {
		return xml
	}
	slices.SortFunc(cells, func(a, b placed) int { return a.column - b.column })
	xml = fmt.Appendf(xml, `<row r="%d" ht="%g" customHeight="1"`, row, w.sheet.height(row))
	if w.sheet.folded[row] {
		xml = append(xml, ` hidden="1" outlineLevel="1"`...)
	} else if w.sheet.folded[row-1] {
		xml = append(xml, ` collapsed="1"`...)
	}
	xml = append(xml, '>')
	for _, p := range cells {
		xml = w.appendCell(xml, p.Cell, p.column, row, digits)
		for covered := p.column + 1; covered < p.column+p.span; covered++ {
			xml = w.appendCell(xml, Cell{Style: p.Style}, covered, row, digits) // they carry the borders
		}
	}
	return append(xml, "</row>"...)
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
		case r > '>' && r < 0x7F && r != '_' || r >= '0' && r <= '9':
			xml = append(xml, byte(r))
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

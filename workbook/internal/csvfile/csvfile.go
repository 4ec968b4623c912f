// Package csvfile reads a CSV file as a sheet of texts, so that one table reader serves both kinds of file.
package csvfile

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// MaxLines is the length of the longest file that is read.
const MaxLines = 5_000_000

// The delimiters, the likeliest first: a comma may be a decimal one.
const delimiters = "\t;|,"

// File is a CSV file. Each row has the number of its first line, and a cell for each field that is not empty.
type File struct {
	*xlsx.Sheet
	Delimiter byte
	CodePage  bool // it is no Unicode text, and was taken for Windows-1252
	OpenEnd   bool // its last line has no line end, as in a file that was cut off

	// StrayQuotes are the lines in which a quotation mark seemed to open a field that takes in further rows.
	// Each line up to the next mark is read as a row of its own.
	StrayQuotes []int
	// LongFields are the lines in which a field over several lines holds as many delimiters as a row. It is read as it is quoted.
	LongFields []int
}

// Read reads a file with the delimiter that brings out the most column keys in one line.
func Read(data []byte, isKey func(field string) bool) (File, error) {
	if err := xlsx.Foreign(data); err != nil {
		return File{}, err
	}
	text, codePage, err := decode(data)
	if err != nil {
		return File{}, err
	}
	text = strings.TrimRight(text, "\x1A") // the end-of-file mark of DOS
	p := parser{rest: text, line: 1}
	if len(text) > len("sep=;") && strings.EqualFold(text[:4], "sep=") && isLineEnd(text[5]) && strings.IndexByte(delimiters, text[4]) >= 0 {
		p.delimiter, p.rest = text[4], text[5:]
	} else {
		p.delimiter = findDelimiter(text, isKey)
	}
	lines := max(strings.Count(text, "\n"), strings.Count(text, "\r"))
	switch {
	case lines > MaxLines:
		return File{}, xlsx.PastLimit(calc.Say("it has more than %d million lines", MaxLines/1_000_000))
	case lines+strings.Count(text, string(p.delimiter)) > xlsx.MaxCells:
		return File{}, xlsx.PastLimit(calc.Say("it has more than %d million fields", xlsx.MaxCells/1_000_000))
	}
	sheet := &xlsx.Sheet{Rows: make([]xlsx.Row, 0, lines+1)}
	file := File{Sheet: sheet, Delimiter: p.delimiter, CodePage: codePage, OpenEnd: text != "" && !isLineEnd(text[len(text)-1])}
	for p.rest != "" {
		if err := file.addRow(&p); err != nil {
			return File{}, err
		}
	}
	return file, nil
}

func (f *File) addRow(p *parser) error {
	start, width := p.rest, 0
	if len(f.Rows) > 0 {
		width = int(f.Rows[len(f.Rows)-1].Fields)
	}
	row, err := p.parseRow()
	if err != nil {
		return calc.Errorf("line %d: %s", row.Number, err)
	}
	rows := []xlsx.Row{row}
	if p.line > int(row.Number)+1 && width > 1 {
		text := start[:len(start)-len(p.rest)]
		if apart := p.rowsApart(text, int(row.Number), width); apart != nil {
			rows, f.StrayQuotes = apart, append(f.StrayQuotes, int(row.Number))
		} else if slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool {
			field := cell.Value.String()
			return strings.ContainsAny(field, "\r\n") && strings.Count(field, string(p.delimiter)) >= max(2, width-1)
		}) {
			f.LongFields = append(f.LongFields, int(row.Number))
		}
	}
	for _, row := range rows {
		if len(row.Cells) > 0 {
			f.Rows = append(f.Rows, row)
		}
	}
	return nil
}

func findDelimiter(text string, isKey func(field string) bool) byte {
	const sampleSize, sampleLines = 1 << 18, 100
	best, bestKeys, bestLines := byte(';'), 0, 0
	for _, delimiter := range []byte(delimiters) {
		p := parser{rest: text[:min(len(text), sampleSize)], delimiter: delimiter}
		keys, lines := 0, 0
		for range sampleLines {
			row, err := p.parseRow()
			if err != nil {
				break
			}
			if keys = max(keys, countKeys(row, isKey)); row.Fields > 1 {
				lines++
			}
		}
		if delimiter == ';' && bestLines == 0 && keys == bestKeys || keys > bestKeys || keys == 0 && bestKeys == 0 && lines > 2*bestLines {
			best, bestKeys, bestLines = delimiter, keys, lines
		}
	}
	return best
}

func countKeys(row xlsx.Row, isKey func(field string) bool) int {
	keys := 0
	for _, cell := range row.Cells {
		if isKey(cell.Value.String()) {
			keys++
		}
	}
	return keys
}

func textCell(column int, text string) xlsx.Cell {
	// Exports write ="007" so that Excel keeps the zeros.
	if len(text) > 2 && strings.HasPrefix(text, `="`) && strings.IndexByte(text[2:], '"') == len(text)-3 {
		text = text[2 : len(text)-1]
	}
	return xlsx.Cell{Value: calc.TextValue(text), Column: uint16(column), Kind: xlsx.Text}
}

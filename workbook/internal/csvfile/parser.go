package csvfile

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

var errOpenQuote = calc.Errorf(`a quotation mark (") is opened and not closed; remove it, or export the list again`)

// parser reads rows without copying their texts. Unlike encoding/csv it takes any line end,
// and a quotation mark inside a field, but never lets a stray one swallow lines.
type parser struct {
	rest      string
	delimiter byte
	line      int
	literal   bool // a quotation mark is a character like any other
	store     []xlsx.Cell
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

func (p *parser) parseRow() (xlsx.Row, error) {
	row, start := xlsx.Row{Number: int32(p.line)}, len(p.store)
	for more := true; more; {
		if row.Fields++; row.Fields > xlsx.MaxColumns {
			return row, xlsx.PastLimit(calc.Say("a line has more than %d fields", xlsx.MaxColumns))
		}
		field, err := p.parseField()
		if err == nil {
			err = xlsx.CheckText(field)
		}
		if err != nil {
			return row, err
		}
		if len(p.store) == cap(p.store) {
			block := min(1<<12, len(p.rest)+1)
			p.store, start = append(make([]xlsx.Cell, 0, block+len(p.store)-start), p.store[start:]...), 0
		}
		if field != "" {
			p.store = append(p.store, textCell(int(row.Fields), field))
		}
		if more = p.rest != "" && p.rest[0] == p.delimiter; more {
			p.rest = p.rest[1:]
		}
	}
	if strings.HasPrefix(p.rest, "\r\n") {
		p.rest = p.rest[1:]
	}
	p.rest, p.line = p.rest[min(1, len(p.rest)):], p.line+1
	row.Cells = p.store[start:len(p.store):len(p.store)]
	return row, nil
}

// parseField stops before the delimiter or the line end.
func (p *parser) parseField() (string, error) {
	at := 0
	for at < len(p.rest) && p.rest[at] == ' ' {
		at++
	}
	if p.literal || at == len(p.rest) || p.rest[at] != '"' {
		return p.unquoted(), nil
	}
	text, end := p.rest[at+1:], 0
	for {
		length := strings.IndexByte(text[end:], '"')
		if length < 0 {
			return "", errOpenQuote
		}
		if end += length; !strings.HasPrefix(text[end:], `""`) {
			break
		}
		end += 2
	}
	field := strings.ReplaceAll(text[:end], `""`, `"`)
	breaks := max(strings.Count(field, "\n"), strings.Count(field, "\r"))
	p.rest, p.line = text[end+1:], p.line+breaks
	tail := strings.TrimRight(p.unquoted(), " ")
	if tail != "" && (breaks > 0 || strings.IndexByte(field, p.delimiter) >= 0) {
		return "", errOpenQuote
	}
	return field + tail, nil
}

func (p *parser) unquoted() string {
	text, delimiter, end := p.rest, p.delimiter, 0
	for end < len(text) && text[end] != delimiter && !isLineEnd(text[end]) {
		end++
	}
	p.rest = text[end:]
	return text[:end]
}

// rowsApart reads the lines of a text without regard to quotation marks. It returns nil unless each is then a whole row.
func (p *parser) rowsApart(text string, line, width int) []xlsx.Row {
	var rows []xlsx.Row
	for plain := (parser{rest: text, delimiter: p.delimiter, line: line, literal: true}); plain.rest != ""; {
		row, err := plain.parseRow()
		if err != nil || int(row.Fields) != width {
			return nil
		}
		rows = append(rows, row)
	}
	return rows
}

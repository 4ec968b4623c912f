package read

import (
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// checkLines looks for what can go wrong with the lines of a CSV file.
func (l *list) checkLines() {
	csv := l.file.CSV
	if csv == nil {
		return
	}
	if csv.CodePage {
		l.report(calc.Note, l.name, calc.Place{File: l.file.Name}, calc.Say("is not UTF-8 and is read as Windows-1252"))
	}
	at := func(line int) calc.Place { return calc.Place{File: l.file.Name, Cell: "row " + strconv.Itoa(line)} }
	for _, line := range csv.StrayQuotes {
		l.report(calc.Warning, l.name, at(line),
			calc.Say("a stray quotation mark would make one field of this line and the next ones; they are read as rows of their own, so check them"))
	}
	for _, line := range csv.LongFields {
		l.report(calc.Warning, l.name, at(line),
			calc.Say("a field in quotation marks runs over several lines that look like rows; if they are rows, remove the stray marks"))
	}
	if len(l.rows) > 0 {
		l.refuseLongLines()
		l.reportShortLines()
	}
}

func (l *list) keyFields() uint16 { return l.sheet.From(l.area.Top)[0].Fields }

// refuseLongLines finds where a delimiter within a value has shifted the columns.
func (l *list) refuseLongLines() {
	// Some exports end every line but the header with a delimiter.
	keys, fewest := l.keyFields(), slices.MinFunc(l.rows, func(a, b xlsx.Row) int { return int(a.Fields) - int(b.Fields) }).Fields
	if len(l.rows) > 1 && fewest < keys {
		fewest = l.rows[0].Fields // the last line may be cut off
	}
	for _, row := range l.rows {
		last := row.Cells[len(row.Cells)-1]
		overflows := last.Column > keys || l.file.CSV.Delimiter == ',' && int(last.Column) > l.area.Right
		if row.Fields > max(keys, fewest) || overflows && !isEmpty(last) {
			l.reportRow(calc.Error, row, calc.Say("the line has more fields than there are column keys; put a value with %q in quotation marks", string(l.file.CSV.Delimiter)))
		}
	}
}

// reportShortLines finds lines that have lost their end. Some exports leave out empty fields there, and then a short line tells nothing.
func (l *list) reportShortLines() {
	width, short, padded := uint16(l.area.Right), 0, false
	for _, row := range l.rows {
		if row.Fields < width {
			short++
		}
		padded = padded || row.Cells[len(row.Cells)-1].Column < row.Fields
	}
	last := l.rows[len(l.rows)-1]
	endsFile := l.file.CSV.OpenEnd && last.Number == l.sheet.Rows[len(l.sheet.Rows)-1].Number
	for _, row := range l.rows {
		switch cutOff := endsFile && row.Number == last.Number; {
		case row.Fields >= width:
		case cutOff && short == 1 && len(l.rows) > 1:
			l.reportRow(calc.Error, row, calc.Say("the file ends in the middle of this line, after %d of %d fields; export or copy it again", row.Fields, width))
		case cutOff || padded || short == 1 && len(l.rows) > 1:
			l.reportRow(calc.Warning, row, calc.Say("the line has only %d of %d fields; check that it is whole and that its values stand under their headings", row.Fields, width))
		}
	}
	if endsFile && last.Fields >= width && l.mayHaveLostDigits(last) {
		l.reportRow(calc.Warning, last, calc.Say("the file ends without a line end, as one that was cut off does; check its last value, %s, and the number of rows",
			quoted(textOf(last.At(int(last.Fields))))))
	}
}

// mayHaveLostDigits reports whether the file ends in a number that is read, and that nothing shows to be whole.
func (l *list) mayHaveLostDigits(last xlsx.Row) bool {
	column := int(last.Fields)
	at := slices.IndexFunc(l.headers, func(h header) bool { return h.column == column && !h.def.Unit.IsText() && h.def.Unit != calc.Date })
	text := textOf(last.At(column))
	if at < 0 || text != "" && !strings.ContainsAny(text[len(text)-1:], "0123456789.,") {
		return false
	}
	decimals := func(text string) int { return len(text) - 1 - strings.LastIndexAny(text, ".,") }
	above := l.rows[max(0, len(l.rows)-20) : len(l.rows)-1]
	if text == "" {
		return len(above) > 0 && !slices.ContainsFunc(above, func(row xlsx.Row) bool { return isEmpty(row.At(column)) })
	}
	return slices.ContainsFunc(above, func(row xlsx.Row) bool {
		other := textOf(row.At(column))
		return other != "" && (decimals(other) > decimals(text) || strings.ContainsAny(other, ".,%") && !strings.ContainsAny(text, ".,"))
	})
}

package read

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// selectRows finds the rows that count: those of the area and those typed directly under it,
// without empty ones, totals, remarks and repeated keys.
func (l *list) selectRows() {
	inside := rowsIn(l.sheet, xlsx.Area{Top: l.area.Top + 1, Bottom: l.area.Bottom})
	l.rows = make([]xlsx.Row, 0, len(inside))
	if l.record[l.name].Role == manifest.Generated || manifest.IsOwn(l.name) {
		l.rows = slices.DeleteFunc(append(l.rows, inside...), l.isBlank)
		l.addRowsBelow(noTotal)
		return
	}
	if len(inside) > 0 && takeUnits(l.headers, inside[0]) {
		l.leaveOut(inside[0], "Einheiten")
		inside = inside[1:]
	}
	totals := newTotalsFinder(l)
	for _, row := range inside {
		switch row = l.vouchedRow(row); {
		case l.isBlank(row):
			l.leaveOutBlank(row, totals)
		case l.repeatsKeys(row):
			l.leaveOut(row, "wiederholte Überschriften")
		case l.isRule(row):
			l.leaveOut(row, "Trennlinie")
		case totals.isCount(row) || totals.isTotal(row):
		case l.isRemark(row):
			l.reportRemark(row)
		default:
			l.rows = append(l.rows, row)
		}
	}
	if !l.closed[l.table] {
		l.addRowsBelow(totals.isTotal)
	}
	totals.checkLastRow()
	totals.reconcile()
	l.resolveMerged()
	l.leaveOutByCode()
	l.reportHidden()
}

// leaveOutBlank records a row that has entries only in columns that are not read.
func (l *list) leaveOutBlank(row xlsx.Row, totals *totalsFinder) {
	if slices.ContainsFunc(l.unread, func(column int) bool { return row.At(column).Formula == nil && !isEmpty(row.At(column)) }) && !totals.isCount(row) {
		l.leaveOut(row, "keine gelesene Spalte ist gefüllt")
	}
}

// leaveOutByCode drops the rows that the mapping says do not count. They are part of the file's own totals, so it comes last.
func (l *list) leaveOutByCode() {
	all := len(l.rows)
	for _, h := range l.headers {
		if codes := l.mapping.Codes[h.def]; codes != nil {
			l.rows = slices.DeleteFunc(l.rows, func(row xlsx.Row) bool {
				text := textOf(row.At(h.column))
				if !codes[mapping.CodeKey(text)].LeaveOut {
					return false
				}
				l.leaveOut(row, "laut Zuordnung: "+h.def.Name+" "+shortened(text))
				return true
			})
		}
	}
	if len(l.rows) < all {
		l.report(calc.Note, l.name, calc.Place{File: l.file.Name, Sheet: l.sheet.Name}, calc.Say("rows that the mapping's codes leave out: %d of %d", all-len(l.rows), all))
	}
}

// isRule recognises the line of dashes that databases print under the headings.
func (l *list) isRule(row xlsx.Row) bool {
	return len(row.Cells) > 1 && !slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool {
		return cell.Kind != xlsx.Text || strings.Trim(cell.Value.String(), "-=+ ") != ""
	})
}

func noTotal(xlsx.Row) bool { return false }

func (l *list) isBlank(row xlsx.Row) bool {
	for _, h := range l.headers {
		if !isEmpty(row.At(h.column)) {
			return false
		}
	}
	return true
}

// repeatsKeys recognises the header that a printed list has on every page.
func (l *list) repeatsKeys(row xlsx.Row) bool {
	for _, h := range l.headers {
		if cell := row.At(h.column); cell.Kind != xlsx.Text || !strings.EqualFold(textOf(cell), h.heading) {
			return false
		}
	}
	return true
}

// loneText returns the text of a row that holds nothing else in the table's columns, or "".
func (l *list) loneText(row xlsx.Row) string {
	text := ""
	for _, cell := range row.Cells {
		switch column := int(cell.Column); {
		case column < l.area.Left || column > l.right() || isEmpty(cell):
		case text != "" || cell.Kind != xlsx.Text:
			return ""
		default:
			text = textOf(cell)
		}
	}
	return text
}

func (l *list) right() int {
	right := l.area.Right
	for _, h := range l.headers {
		right = max(right, h.column)
	}
	return right
}

var remark = regexp.MustCompile(`^(?i)(?:\*|©|#\s|//|[-_=]{3}|[¹²³]|\(?\d\)\s|\[\d\]\s|\pL[\pL ]*:\s+\S|` +
	`(?:quelle|stand|hinweis|anmerkung|bemerkung|fu(?:ß|ss)note|erstellt|exportiert|gedruckt|seite|ende|source|note|page)\b)`)

// isRemark recognises a footnote or a caption. Any other lone text may be a member whose figures are missing.
func (l *list) isRemark(row xlsx.Row) bool {
	const leastWords = 5
	text := l.loneText(row)
	if text == "" {
		return false
	}
	return remark.MatchString(text) || len(strings.Fields(text)) >= leastWords || slices.ContainsFunc(l.sheet.Merged, func(m xlsx.Area) bool {
		return len(l.headers) > 1 && m.Top == int(row.Number) && m.Bottom == m.Top &&
			!slices.ContainsFunc(l.headers, func(h header) bool { return !m.Contains(m.Top, h.column) })
	})
}

func (l *list) reportRemark(row xlsx.Row) {
	severity, text := calc.Warning, l.loneText(row)
	if remark.MatchString(text) {
		severity = calc.Note
	}
	l.leaveOut(row, "Anmerkung")
	l.reportRow(severity, row, calc.Say("this remark is not read: %s", quoted(text)))
}

// addRowsBelow adds the rows that follow the area with no gap, up to whatever is plainly something else.
// It warns if rows like the list's own go on after that.
func (l *list) addRowsBelow(isTotal func(xlsx.Row) bool) {
	last := l.area.Bottom
	below := l.sheet.From(last + 1)
	for ; len(below) > 0; below = below[1:] {
		row := l.vouchedRow(below[0])
		if int(row.Number) > last+1 || l.isBlank(row) || l.isForeign(row) || l.repeatsKeys(row) {
			break
		}
		if isTotal(row) || l.isRemark(row) {
			below = below[1:]
			break
		}
		if len(l.headers) > 1 && l.loneText(row) != "" {
			if !slices.ContainsFunc(below[1:min(2, len(below))], l.resemblesTheList) { // or the warning is that row's
				l.reportRow(calc.Warning, row, listEndsAbove(1))
			}
			break
		}
		l.rows, last = append(l.rows, row), int(row.Number)
	}
	if last > l.area.Bottom {
		read := xlsx.Area{Sheet: l.area.Sheet, Top: l.area.Bottom + 1, Left: l.area.Left, Bottom: last, Right: l.area.Right}
		l.report(calc.Note, l.name, l.place(read), calc.Say("these rows lie under the named range and are read too"))
	}
	l.warnOfRowsPastTheEnd(below, last, isTotal)
}

func (l *list) isForeign(row xlsx.Row) bool {
	return l.isNamed(l.area, int(row.Number), l.area.Left, l.right())
}

// warnOfRowsPastTheEnd looks at all that stands under a list, up to the next name. In a result that is the next table's head.
func (l *list) warnOfRowsPastTheEnd(below []xlsx.Row, last int, isTotal func(xlsx.Row) bool) {
	const widestGapInAResult = 2
	var lost []xlsx.Row
	for _, row := range below {
		labelsNextTable := manifest.IsOwn(l.name) && l.isForeign(xlsx.Row{Number: row.Number + 1})
		if l.isForeign(row) || labelsNextTable || l.record != nil && int(row.Number) > last+1+widestGapInAResult {
			break
		}
		if row = l.vouchedRow(row); !l.isBlank(row) && !isTotal(row) && l.resemblesTheList(row) {
			lost = append(lost, row)
			l.leaveOut(row, "steht nach einer Lücke unter der Liste")
		}
	}
	if lost != nil {
		l.reportRow(calc.Warning, lost[0], listEndsAbove(len(lost)))
	}
}

func listEndsAbove(rows int) calc.Message {
	return calc.Say("the list ends above this row; rows like its own that are not read: %d. If they belong to it, close the gap or extend the named range", rows)
}

// resemblesTheList reports whether a row has a number, and a value in each required column that the list's last row fills.
func (l *list) resemblesTheList(row xlsx.Row) bool {
	numbers := false
	for _, h := range l.headers {
		cell := row.At(h.column)
		_, isNumber := amountIn(cell, spelling.German)
		numbers = numbers || isNumber || manifest.IsOwn(l.name) && h.column > l.area.Left && !isEmpty(cell)
		required := h.def == nil || IsRequired(h.def) || h.column == l.area.Left && manifest.IsOwn(l.name)
		if isEmpty(cell) && required && (len(l.rows) == 0 || !isEmpty(l.rows[len(l.rows)-1].At(h.column))) {
			return false
		}
	}
	return numbers
}

func (l *list) reportHidden() {
	hidden := 0
	for _, row := range l.rows {
		if row.Hidden {
			hidden++
		}
	}
	if hidden > 0 {
		l.report(calc.Note, l.name, l.place(l.area), calc.Say("hidden or filtered rows are read too: %d", hidden))
	}
}

// reportRow places a finding at the row's first filled cell in a known column.
func (l *list) reportRow(severity calc.Severity, row xlsx.Row, message calc.Message) {
	at := slices.IndexFunc(l.headers, func(h header) bool { return !isEmpty(row.At(h.column)) })
	l.report(severity, l.name, l.cellPlace(l.sheet, int(row.Number), l.headers[max(at, 0)].column), message)
}

package audit

import (
	"cmp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// compareSheets compares all that has no name. It goes by the order of the cells, not by their addresses.
func (c *verifier) compareSheets() {
	compared := map[*content.Sheet]bool{}
	for _, want := range c.expected.Sheets {
		lines := want.Lines()
		found := c.counterpart(want, lines)
		if found == nil {
			c.add(Finding{Fault: WrongName, Place: calc.Place{Sheet: want.Name}, Text: calc.Say("this sheet is missing")})
			continue
		}
		compared[found] = true
		c.compareLines(found.Name, expectedLines(lines), c.withoutMargins(found))
	}
	for _, s := range c.book.Sheets {
		if !compared[s] {
			c.addedSheets = append(c.addedSheets, s)
		}
	}
}

// withoutMargins sets aside what stands beside a table's rows, since there may be a tick at each of them.
func (c *verifier) withoutMargins(s *content.Sheet) [][]content.Cell {
	return slices.DeleteFunc(slices.Clone(c.linesOf(s)), func(line []content.Cell) bool {
		isMargin := !s.IsState() && s.TableIn(line[0].Row) != nil && !slices.ContainsFunc(line, func(cell content.Cell) bool { return cell.Name != "" })
		if isMargin {
			c.addedCells = append(c.addedCells, line...)
		}
		return isMargin
	})
}

// counterpart finds a sheet by its name, or a renamed one by the names on it.
func (c *verifier) counterpart(want *content.Sheet, lines [][]content.Cell) *content.Sheet {
	if s := c.book.Sheet(want.Name); s != nil {
		return s
	}
	for _, cell := range slices.Concat(lines...) {
		if at := slices.IndexFunc(c.book.Sheets, func(s *content.Sheet) bool { return s.Holds(cell.Name) }); at >= 0 {
			return c.book.Sheets[at]
		}
	}
	return nil
}

// expectedLine is a line, and whether remarks on reading the original files may stand before it.
type expectedLine struct {
	cells        []content.Cell
	afterRemarks bool
}

func expectedLines(lines [][]content.Cell) []expectedLine {
	var expected []expectedLine
	remarks := false
	for _, line := range lines {
		switch text := line[0].Value.String(); {
		case strings.Contains(text, anyNotes):
			expected, remarks = expected[:max(len(expected)-1, 0)], true // their heading is there only with them
		case strings.Contains(text, anyWarnings):
			remarks = true
		default:
			expected, remarks = append(expected, expectedLine{line, remarks}), false
		}
	}
	return expected
}

func (c *verifier) compareLines(sheet string, want []expectedLine, found [][]content.Cell) {
	anchors := commonRun(len(want), len(found), func(w, f int) bool { return placesIn(want[w].cells, found[f]) != nil })
	w, f := 0, 0
	for _, anchor := range append(anchors, content.Pair{Old: len(want), New: len(found)}) {
		lost, extra := want[w:anchor.Old], found[f:anchor.New]
		if slices.ContainsFunc(want[w:min(anchor.Old+1, len(want))], func(l expectedLine) bool { return l.afterRemarks }) {
			for len(extra) > len(lost) && isRemark(extra[0]) {
				extra = extra[1:]
			}
		}
		c.compareGap(sheet, lost, extra)
		if w, f = anchor.Old+1, anchor.New+1; anchor.Old < len(want) {
			c.compareLine(sheet, want[anchor.Old].cells, found[anchor.New])
		}
	}
}

// compareGap compares the lines between two that agree. Of more lines than were lost, the most like one stands for each.
func (c *verifier) compareGap(sheet string, lost []expectedLine, extra [][]content.Cell) {
	for i, line := range lost {
		if len(extra) == 0 {
			c.compareLine(sheet, line.cells, nil)
			continue
		}
		best := 0
		for at := 1; at <= len(extra)-len(lost[i:]); at++ {
			if likeness(line.cells, extra[at]) > likeness(line.cells, extra[best]) {
				best = at
			}
		}
		c.compareGap(sheet, nil, extra[:best])
		c.compareLine(sheet, line.cells, extra[best])
		extra = extra[best+1:]
	}
	for _, added := range extra {
		c.compareLine(sheet, nil, added)
	}
}

// placesIn returns where the expected cells stand, in their order, in a line that may have more; or nil.
func placesIn(want, found []content.Cell) []int {
	var places []int
	for at := 0; at < len(found) && len(places) < len(want) && len(found)-at >= len(want)-len(places); at++ {
		if cell := want[len(places)]; cell.Name == found[at].Name && resembles(cell, found[at]) {
			places = append(places, at)
		}
	}
	if len(places) < len(want) {
		return nil
	}
	return places
}

// likeness counts the expected cells that a line has.
func likeness(want, found []content.Cell) int {
	count := 0
	for _, cell := range want {
		if slices.ContainsFunc(found, func(other content.Cell) bool { return cell.Name == other.Name && resembles(cell, other) }) {
			count++
		}
	}
	return count
}

func isRemark(line []content.Cell) bool {
	return len(line) == 1 && line[0].Formula == nil && line[0].Value.IsText()
}

// resembles reports whether two cells play the same part, whatever they store.
func resembles(want, found content.Cell) bool {
	switch {
	case want.Formula != nil || found.Formula != nil:
		return want.Formula.Same(found.Formula)
	case want.Value.IsText() && found.Value.IsText():
		return want.Value == found.Value || matchesText(want.Value.String(), found.Value.String())
	}
	return want.Value.IsNumber() == found.Value.IsNumber()
}

// commonRun returns a longest common subsequence of two lists. Of very long ones it finds only the ends.
func commonRun(n, m int, equal func(i, j int) bool) []content.Pair {
	const mostComparisons = 4 << 20
	var head, tail []content.Pair
	start := 0
	for ; start < min(n, m) && equal(start, start); start++ {
		head = append(head, content.Pair{Old: start, New: start})
	}
	for ; start < min(n, m) && equal(n-1, m-1); n, m = n-1, m-1 {
		tail = append(tail, content.Pair{Old: n - 1, New: m - 1})
	}
	if slices.Reverse(tail); (n-start)*(m-start) > mostComparisons {
		return append(head, tail...)
	}
	lengths := make([]int32, (n-start+1)*(m-start+1))
	length := func(i, j int) *int32 { return &lengths[(i-start)*(m-start+1)+j-start] }
	for i := n - 1; i >= start; i-- {
		for j := m - 1; j >= start; j-- {
			if *length(i, j) = max(*length(i+1, j), *length(i, j+1)); equal(i, j) {
				*length(i, j) = *length(i+1, j+1) + 1
			}
		}
	}
	for i, j := start, start; i < n && j < m; {
		switch {
		case equal(i, j):
			head, i, j = append(head, content.Pair{Old: i, New: j}), i+1, j+1
		case *length(i+1, j) >= *length(i, j+1):
			i++
		default:
			j++
		}
	}
	return append(head, tail...)
}

// compareLine pairs the cells of two lines in their order, or by column if one is missing, or one is changed and another added.
func (c *verifier) compareLine(sheet string, want, found []content.Cell) {
	if len(want) == len(found) {
		for i := range want {
			c.compareLoose(want, want[i], found[i])
		}
		return
	}
	if places := placesIn(want, found); places != nil {
		for at, cell := range found {
			if i := slices.Index(places, at); i >= 0 {
				c.compareLoose(want, want[i], cell)
			} else {
				c.compareLoose(want, content.Cell{}, cell)
			}
		}
		return
	}
	found = slices.Clone(found)
	gap := content.Spot{Sheet: sheet}
	if len(found) > 0 {
		gap.Row = found[0].Row
	}
	for _, cell := range want {
		at := slices.IndexFunc(found, func(other content.Cell) bool { return other.Column == cell.Column })
		if gap.Column = cell.Column; at < 0 {
			c.compareLoose(want, cell, content.Cell{Spot: gap})
			continue
		}
		c.compareLoose(want, cell, found[at])
		found = slices.Delete(found, at, at+1)
	}
	for _, cell := range found {
		c.compareLoose(want, content.Cell{}, cell)
	}
}

func (c *verifier) compareLoose(line []content.Cell, want, found content.Cell) {
	finding := Finding{Fault: WrongText, Place: found.Place()}
	isText := want.Formula == nil && found.Formula == nil && !want.Value.IsNumber() && !found.Value.IsNumber()
	isState := c.book.Sheet(found.Sheet) != nil && c.book.Sheet(found.Sheet).IsState()
	switch {
	case want.Row == 0 && found.Name == "" && !isState:
		c.addedCells = append(c.addedCells, found)
	case found.Formula != nil && found.Formula.Same(want.Formula) && (c.unvalued || isState && len(c.sorted) > 0):
	case found.Formula != nil && found.Formula.Same(want.Formula) && c.readsExcused(found.Formula):
		finding.Fault, finding.Text = WrongValue, c.misfit(nil, 0, found, unitIn(c.expected, c.checks, line, want))
	case want.Name != found.Name:
		finding.Name, finding.Text = cmp.Or(want.Name, found.Name), calc.Say("the name does not stand where the program puts it")
		if c.expected.Figure(finding.Name) != nil == (c.book.Figure(finding.Name) != nil) {
			finding.Fault = WrongName // otherwise it is reported as missing or added
		}
	case !isText:
		finding.Fault, finding.Text = difference(want, found, unitIn(c.expected, c.checks, line, want))
		if want.Formula != nil && len(want.Formula.Names) == 1 {
			finding.Name = want.Formula.Names[0]
		}
	case !matchesText(want.Value.String(), found.Value.String()):
		finding.Text = calc.Say("has %s, expected %s", textOrNone(found.Value), textOrNone(want.Value))
	}
	if finding.Text.English != "" {
		c.add(finding)
	}
}

func (c *verifier) readsExcused(formula *content.Formula) bool {
	return slices.ContainsFunc(formula.Names, func(name string) bool { return c.excused[name] })
}

func textOrNone(v calc.Value) calc.Message {
	if v.IsBlank() {
		return calc.Say("no text")
	}
	return calc.Say(`the text "%s"`, squeezed(strings.ReplaceAll(v.String(), anyOrigin, "…")))
}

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
		c.compareLines(found.Name, expectedLines(lines), found.Lines())
	}
	for _, s := range c.book.Sheets {
		if !compared[s] {
			c.add(Finding{Fault: WrongName, Place: calc.Place{Sheet: s.Name}, Text: calc.Say("the program writes no such sheet")})
		}
	}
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
	anchors := commonRun(len(want), len(found), func(w, f int) bool {
		return slices.EqualFunc(want[w].cells, found[f], func(a, b content.Cell) bool { return a.Name == b.Name && resembles(a, b) })
	})
	w, f := 0, 0
	for _, anchor := range append(anchors, content.Pair{Old: len(want), New: len(found)}) {
		lost, extra := want[w:anchor.Old], found[f:anchor.New]
		if slices.ContainsFunc(want[w:min(anchor.Old+1, len(want))], func(l expectedLine) bool { return l.afterRemarks }) {
			for len(extra) > len(lost) && isRemark(extra[0]) {
				extra = extra[1:]
			}
		}
		for i := range max(len(lost), len(extra)) {
			switch {
			case i >= len(extra):
				c.compareLine(sheet, lost[i].cells, nil)
			case i >= len(lost):
				c.compareLine(sheet, nil, extra[i])
			default:
				c.compareLine(sheet, lost[i].cells, extra[i])
			}
		}
		if w, f = anchor.Old+1, anchor.New+1; anchor.Old < len(want) {
			c.compareLine(sheet, want[anchor.Old].cells, found[anchor.New])
		}
	}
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

// compareLine pairs the cells of two lines in their order, or by column if one is missing or added.
func (c *verifier) compareLine(sheet string, want, found []content.Cell) {
	if len(want) == len(found) {
		for i := range want {
			c.compareLoose(want, want[i], found[i])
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
	switch {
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

func textOrNone(v calc.Value) calc.Message {
	if v.IsBlank() {
		return calc.Say("no text")
	}
	return calc.Say(`the text "%s"`, squeezed(strings.ReplaceAll(v.String(), anyOrigin, "…")))
}

// compareAnyLayout checks the unnamed figures of a result that another version laid out.
func (c *verifier) compareAnyLayout() {
	judged := map[content.Spot]bool{}
	for _, s := range strays(c.book) {
		finding := newFinding(WrongValue, s.about, "", s.Place(), storesOther(s.want, s.Value, s.unit))
		if s.Formula == nil {
			finding.Fault, finding.Text = ConstantFound, calc.Say("the constant %s stands where the program writes only formulas", inFull(s.Value, s.unit))
		} else if !slices.Contains(s.Formula.Names, s.about) || Agree(s.want, s.Value, s.unit) {
			finding.Fault, finding.Text = WrongFormula, calc.Say("has the formula %s, expected =%s", s.Formula, s.about)
		}
		c.add(finding)
		judged[s.Spot] = true
	}
	expected := unnamedFormulas(c.expected, c.checks)
	var unknown []string
	for _, found := range unnamedFormulas(c.book, c.checks) {
		at := slices.IndexFunc(expected, func(want unnamedFormula) bool { return want.Formula.Same(found.Formula) })
		switch {
		case judged[found.Spot]:
		case at >= 0:
			if fault, message := difference(expected[at].Cell, found.Cell, expected[at].unit); message.English != "" {
				c.add(Finding{Fault: fault, Place: found.Place(), Text: message})
			}
		default:
			unknown = append(unknown, found.Place().String())
		}
	}
	c.note(calc.Say("this version does not write, and so cannot check, the formulas in"), unknown)
}

type unnamedFormula struct {
	content.Cell
	unit calc.Unit
}

// unnamedFormulas returns the links, totals and operands of checks on the visible sheets.
func unnamedFormulas(book *content.Book, checks map[string]check) []unnamedFormula {
	var formulas []unnamedFormula
	for _, s := range book.Sheets {
		for _, line := range ownLines(book, s) {
			for _, cell := range line {
				if cell.Formula != nil && !s.IsState() {
					formulas = append(formulas, unnamedFormula{cell, unitIn(book, checks, line, cell)})
				}
			}
		}
	}
	return formulas
}

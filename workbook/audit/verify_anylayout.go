package audit

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// compareAnyLayout checks the unnamed figures and the cover of a result that another version laid out.
func (c *verifier) compareAnyLayout() {
	c.findPlainAdditions()
	judged := map[content.Spot]bool{}
	for _, s := range strays(c.book) {
		judged[s.Spot] = true
		c.reportStray(s)
	}
	expected, found := unnamedFormulas(c.expected, c.checks), unnamedFormulas(c.book, c.checks)
	var unknown []string
	for _, formula := range found {
		if !judged[formula.Spot] && c.compareUnnamed(formula, expected) && !c.sameVersion && c.result != nil {
			unknown = append(unknown, formula.Place().String())
		}
	}
	c.note(calc.Say("this version does not write, and so checks only the values of, the formulas in"), unknown)
	if !c.flat {
		c.compareState(found, judged)
	}
	if c.result != nil {
		c.compareCover()
	}
}

func (c *verifier) reportStray(s stray) {
	finding := newFinding(WrongValue, s.about, "", s.Place(), storesOther(s.want, s.Value, s.unit))
	switch {
	case s.isEmptied():
		finding.Fault, finding.Text = WrongFormula, calc.Say("is empty, but was written with a formula")
	case c.flat:
	case s.Formula == nil:
		finding.Fault, finding.Text = ConstantFound, calc.Say("the constant %s stands where the program writes only formulas", inFull(s.Value, s.unit))
	case !slices.Contains(s.Formula.Names, s.about) || Agree(s.want, s.Value, s.unit):
		finding.Fault, finding.Text = WrongFormula, calc.Say("has the formula %s, expected =%s", s.Formula, s.about)
	case c.misfit(nil, 0, s.Cell, s.unit).English == "":
		return
	}
	c.add(finding)
}

// compareUnnamed reports whether a formula is sound, but none that this version writes.
func (c *verifier) compareUnnamed(found unnamedFormula, expected []unnamedFormula) (isUnknown bool) {
	at := slices.IndexFunc(expected, func(want unnamedFormula) bool { return want.Formula.Same(found.Formula) })
	_, readable := c.evaluate(nil, 0, found.Formula)
	finding := Finding{Fault: WrongValue, Place: found.Place()}
	switch {
	case at < 0 && c.isOutOfPlace(found.Cell):
		finding.Fault, finding.Text = WrongFormula, calc.Say("has the formula %s, which is not the one that was written", found.Formula)
	case c.unvalued:
	case at >= 0 && !c.readsExcused(found.Formula) && Agree(expected[at].Value, found.Value, expected[at].unit):
	case readable: // it fits the named cells, and these are compared themselves
		finding.Text = c.misfit(nil, 0, found.Cell, found.unit)
	case at >= 0:
		finding.Text = storesOther(expected[at].Value, found.Value, expected[at].unit)
	}
	if finding.Text.English != "" {
		c.add(finding)
		return false
	}
	return at < 0 && !countsFailedChecks(found.Formula)
}

var statusFormula = regexp.MustCompile(`^=IF\(SUM\([^(),]+\)=0,"aktuell","neu rechnen"\)$`)

// compareState checks the two cells at the top of the cover that say whether the result can be relied on.
func (c *verifier) compareState(formulas []unnamedFormula, judged map[content.Spot]bool) {
	status := c.book.Single(manifest.StatusName)
	if status == nil {
		c.add(Finding{Fault: WrongName, Name: manifest.StatusName, Text: calc.Say("is missing, or the name no longer stands for its cells")})
		return
	}
	at := status.Spot(0)
	if formula := status.Formula(0); formula == nil {
		c.reportStray(stray{Cell: content.Cell{Spot: at, Value: status.Value(0)}, about: status.Name})
	} else if !statusFormula.MatchString(formula.String()) {
		c.add(newFinding(WrongFormula, status.Name, "", at.Place(), calc.Say("has the formula %s, which is not the one that was written", formula)))
	}
	at.Row++
	counts := func(f unnamedFormula) bool { return countsFailedChecks(f.Formula) }
	if !judged[at] && slices.ContainsFunc(c.book.Figures(), c.isDeclaredCheck) && !slices.ContainsFunc(formulas, counts) {
		c.add(Finding{Fault: WrongFormula, Place: at.Place(), Text: calc.Say("does not count the checks that are not met")})
	}
}

func (c *verifier) isDeclaredCheck(f *content.Figure) bool { return c.model.IsCheck(f.Name) }

// compareCover finds what diff finds on the cover of any version, as far as it takes no second one.
func (c *verifier) compareCover() {
	front := readCover(c.book, c.result)
	for _, line := range front.headlines {
		if label := line.cells[labelCell]; !front.hasOwnLabel(line) {
			c.add(newFinding(WrongText, line.name, "", label.Place(), calc.Say("has %s, which is not this figure's label", textOrNone(label.Value))))
		}
	}
	for _, f := range c.book.Singles {
		if c.isDeclaredCheck(f) && front.conceals(f.Name) && c.edited == nil && len(c.sorted) == 0 && !c.unvalued {
			c.add(newFinding(WrongText, f.Name, "", f.Spot(0).Place(), calc.Say("is not met, and the cover does not warn of it")))
		}
	}
}

// isOutOfPlace reports whether a formula above a table's heading is not its column's sum, or one in a check's line not part of the check.
func (c *verifier) isOutOfPlace(cell content.Cell) bool {
	s := c.book.Sheet(cell.Sheet)
	if column, _ := s.FigureAt(cell.Row+1, cell.Column); column != nil && column.Table != nil && !column.Unit().IsText() {
		return cell.Formula.Text != "SUM("+column.Name+")"
	}
	return slices.ContainsFunc(c.book.Singles, func(f *content.Figure) bool {
		return f.Sheet == s.Name && f.Spot(0).Row == cell.Row && isCheck(f) && !content.IsOwn(f.Name) && f.Formula(0) != nil &&
			!strings.Contains(f.Formula(0).Text, cell.Formula.Text)
	})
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

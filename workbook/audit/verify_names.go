package audit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/seal"
)

// verifier compares a result with what the program would write.
type verifier struct {
	*Verification
	expected    *content.Book
	sameVersion bool
	checks      map[string]check

	added, dropped, respelled []string // between the result's version and this one
}

func (c *verifier) compareNames() {
	for _, want := range c.expected.Singles {
		if found := c.book.Single(want.Name); found == nil {
			c.missing(want.Name)
		} else if c.sameVersion || !content.IsOwn(want.Name) {
			c.compareCell(want, found, content.Pair{}, nil)
		}
	}
	for _, want := range c.expected.Tables {
		switch found := c.book.Table(want.Name); {
		case found == nil:
			c.missing(want.Name)
		case want.Name == seal.Name:
			c.compareSeals(want, found)
		case c.sameVersion || !content.IsOwn(want.Name):
			c.compareTable(want, found)
		}
	}
	for _, found := range c.book.Figures() {
		if c.expected.Figure(found.Name) == nil && c.sameVersion {
			c.add(Finding{Fault: WrongName, Name: found.Name, Place: found.Spot(0).Place(), Text: calc.Say("is not among what these inputs give")})
		} else if c.expected.Figure(found.Name) == nil {
			c.dropped = append(c.dropped, found.Name)
		}
	}
	c.compareLengths()
	c.note(calc.Say("this version also works out"), c.added)
	c.note(calc.Say("this version does not work out, and so cannot check,"), c.dropped)
	c.note(calc.Say("this version has another formula for"), c.respelled)
}

func (c *verifier) note(text calc.Message, names []string) {
	if names != nil {
		c.remark(calc.Say("%s %s", text, calc.Abridge(slices.Compact(names))))
	}
}

func (c *verifier) missing(name string) {
	recorded := false
	for _, list := range []*content.Table{c.book.Table(manifest.EntriesName), c.book.Table(seal.Name)} {
		for row := 0; list != nil && row < list.Length; row++ {
			recorded = recorded || list.Text(row, 0) == name
		}
	}
	if c.sameVersion || recorded {
		c.add(Finding{Fault: WrongName, Name: name, Text: calc.Say("is missing, or the name no longer stands for its cells")})
	} else if !content.IsOwn(name) {
		c.added = append(c.added, name)
	}
}

func (c *verifier) compareTable(want, found *content.Table) {
	pairs, wantedName, foundName := content.MatchRows(want, found), want.RowNamer(), found.RowNamer()
	table, last := calc.Place{Sheet: found.Area.Sheet, Cell: found.Area.Cells()}, content.Absent
	for _, pair := range pairs {
		switch {
		case pair.New == content.Absent:
			c.add(newFinding(WrongRows, want.Name, wantedName(pair.Old), table, calc.Say("this row is missing")))
		case pair.Old == content.Absent:
			c.add(newFinding(WrongRows, want.Name, foundName(pair.New), found.FirstSpot(pair.New).Place(), calc.Say("these inputs give no such row")))
		case pair.Old < last:
			c.add(newFinding(WrongRows, want.Name, foundName(pair.New), found.FirstSpot(pair.New).Place(), calc.Say("this row is out of order")))
			fallthrough
		default:
			last = pair.Old
		}
	}
	for _, column := range want.Columns {
		other := found.Column(column.Key)
		if other == nil {
			c.missing(column.Name)
			continue
		}
		for _, pair := range pairs {
			if pair.Old != content.Absent && pair.New != content.Absent {
				c.compareCell(column, other, pair, foundName)
			}
		}
	}
}

func (c *verifier) compareCell(want, found *content.Figure, pair content.Pair, rowName func(int) string) {
	c.Cells++
	expected := content.Cell{Value: want.Value(pair.Old), Formula: want.Formula(pair.Old)}
	cell := content.Cell{Value: found.Value(pair.New), Formula: found.Formula(pair.New)}
	if !c.sameVersion && cell.Formula != nil && !cell.Formula.Same(expected.Formula) && c.isOlderFormula(found, cell.Formula, expected.Formula) {
		c.respelled, expected.Formula = append(c.respelled, want.Name), cell.Formula
	}
	unit := want.Unit()
	fault, message := difference(expected, cell, unit)
	if message.English == "" && want.Record.Role == manifest.BuiltIn && expected.Formula == nil && !expected.Value.Equal(cell.Value) {
		fault, message = WrongValue, storesOther(expected.Value, cell.Value, unit) // no arithmetic, so no noise
	}
	if message.English == "" || c.isOwnDigest(found, pair.New) {
		return
	}
	finding := Finding{Fault: fault, Name: want.Name, Place: found.Spot(pair.New).Place(), Text: message}
	if fault == WrongValue && want.Record.Role == manifest.Kernel {
		finding.Text = calc.Say("%s (a kernel's value)", message)
	}
	if rowName != nil {
		finding.Row = rowName(pair.New)
	}
	c.add(finding)
}

// isOlderFormula reports whether the result's own version wrote a formula that this one builds otherwise.
func (c *verifier) isOlderFormula(f *content.Figure, found, expected *content.Formula) bool {
	if f.Def == nil && f.Record.Role == "" {
		return true // a check: its formula is not recorded
	}
	if !strings.Contains(f.Record.Shapes, found.Shape()) {
		return false
	}
	// A shape leaves the references out. So the same shape means that one was moved, unless today's leads to a new step.
	isNew := func(name string) bool { return c.book.Figure(name) == nil }
	return expected == nil || !strings.Contains(f.Record.Shapes, expected.Shape()) || slices.ContainsFunc(expected.Names, isNew)
}

// isOwnDigest reports whether a cell is the recorded checksum of a kernel's values as they stand.
// Another processor may give these another last digit, and they are compared themselves.
func (c *verifier) isOwnDigest(f *content.Figure, row int) bool {
	if f.Table == nil || f.Table.Name != manifest.EntriesName {
		return false
	}
	about := c.book.Figure(f.Table.Text(row, 0))
	return about != nil && about.Record.Role == manifest.Kernel && f.Value(row).String() == manifest.Digest(about.Values)
}

// difference says how a cell is not the expected one, or returns no message.
func difference(expected, found content.Cell, unit calc.Unit) (Fault, calc.Message) {
	valueAgrees := Agree(expected.Value, found.Value, unit)
	switch {
	case expected.Formula != nil && found.Formula == nil && found.Value.IsBlank():
		return WrongFormula, calc.Say("is empty, expected %s", expected.Formula)
	case expected.Formula != nil && found.Formula == nil && valueAgrees:
		return ConstantFound, calc.Say("the constant %s stands in place of %s, though it is the right value", inFull(found.Value, unit), expected.Formula)
	case expected.Formula != nil && found.Formula == nil:
		return ConstantFound, calc.Say("the constant %s stands in place of %s, which gives %s", inFull(found.Value, unit), expected.Formula, inFull(expected.Value, unit))
	case expected.Formula == nil && found.Formula != nil:
		return WrongFormula, calc.Say("has the formula %s, expected the plain value %s", found.Formula, inFull(expected.Value, unit))
	case !expected.Formula.Same(found.Formula):
		return WrongFormula, calc.Say("has the formula %s, expected %s", found.Formula, expected.Formula)
	case !valueAgrees:
		return WrongValue, storesOther(expected.Value, found.Value, unit)
	}
	return 0, calc.Message{}
}

func storesOther(expected, found calc.Value, unit calc.Unit) calc.Message {
	before, after := SayApart(expected, found, unit)
	return calc.Say("stores %s, expected %s", after, before)
}

// compareSeals finds the inputs that are no longer what they were when the result was written.
func (c *verifier) compareSeals(want, found *content.Table) {
	for _, pair := range content.MatchRows(want, found) {
		switch {
		case pair.New == content.Absent:
			c.brokenSeal(want.Text(pair.Old, 0), calc.Say("was no input when the result was written"))
		case pair.Old == content.Absent && (c.sameVersion || c.model.Lookup(found.Text(pair.New, 0)) != nil):
			c.brokenSeal(found.Text(pair.New, 0), calc.Say("was an input when the result was written, and is gone"))
		case pair.Old != content.Absent && want.Text(pair.Old, 1) != found.Text(pair.New, 1):
			c.brokenSeal(want.Text(pair.Old, 0), calc.Say("was edited after the result was written: its checksum no longer fits"))
		}
	}
}

func (c *verifier) brokenSeal(name string, message calc.Message) {
	f, place := c.book.Figure(name), calc.Place{}
	if table := c.book.Table(name); table != nil {
		place = calc.Place{Sheet: table.Area.Sheet, Cell: table.Area.Cells()}
	} else if f != nil {
		if place = f.Spot(0).Place(); len(f.Values) > 1 {
			place.Cell += ":" + f.Spot(len(f.Values)-1).Place().Cell
		}
	}
	c.add(Finding{Fault: WrongInput, Name: name, Place: place, Text: message})
	if f != nil && f.Record.Role == manifest.Mixed {
		c.findTypedOver(f)
	}
}

// findTypedOver names the constants in a column of inputs and formulas that still look like its formulas.
func (c *verifier) findTypedOver(f *content.Figure) {
	s, formulaStyles, rowName := c.book.Sheet(f.Sheet), map[uint32]bool{}, f.Table.RowNamer()
	style := func(row int) uint32 { return s.At(f.Spot(row).Row, f.Column).Style }
	for row := range f.Values {
		formulaStyles[style(row)] = formulaStyles[style(row)] || f.Formula(row) != nil
	}
	for row, v := range f.Values {
		if f.Formula(row) == nil && !v.IsBlank() && formulaStyles[style(row)] {
			c.add(newFinding(ConstantFound, f.Name, rowName(row), f.Spot(row).Place(),
				calc.Say("the constant %s stands in a cell that is formatted as a formula", inFull(v, f.Unit()))))
		}
	}
}

var watchedLength = regexp.MustCompile(`ROWS\((\w+)\)<>(\d+)`)

// compareLengths finds rows that were deleted from a typed table, whose length the hidden sheet watches.
func (c *verifier) compareLengths() {
	for _, s := range c.book.Sheets {
		if !s.IsState() {
			continue
		}
		for _, cell := range slices.Concat(s.Lines()...) {
			match := watchedLength.FindStringSubmatch(cell.Formula.String())
			if match == nil {
				continue
			}
			withHeader, _ := strconv.Atoi(match[2]) // too many digits give a number that differs too
			if t := c.book.Table(match[1]); t != nil && t.Record.Role == "" && t.Length != withHeader-1 {
				c.add(Finding{Fault: WrongRows, Name: t.Name, Place: calc.Place{Sheet: t.Area.Sheet, Cell: t.Area.Cells()},
					Text: calc.Say("has %d rows, but was written with %d", t.Length, withHeader-1)})
			}
		}
	}
}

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
	"bavcalc/workbook/internal/xlsx"
)

func (c *verifier) compareNames() {
	for _, want := range c.expected.Singles {
		switch found := c.book.Single(want.Name); {
		case found == nil && c.byName && isFormCell(want) && want.Value(0).IsBlank(): // an earlier version gave it no name
		case found == nil:
			c.missing(want.Name)
		case !c.sameVersion && isFormCell(want) && want.Formula(0) != nil && originOf(found, 0) == absent && found.Record.Role == "":
			c.added = append(c.added, want.Name) // an earlier version left this sum empty
		case !c.byName || !content.IsOwn(want.Name):
			c.compareFigure(want, found)
		}
	}
	for _, want := range c.expected.Tables {
		switch found := c.book.Table(want.Name); {
		case found == nil:
			c.missing(want.Name)
		case want.Name != seal.Name && (!c.byName || !content.IsOwn(want.Name)):
			c.compareTable(want, found)
		}
	}
	for _, found := range c.book.Figures() {
		switch {
		case c.expected.Figure(found.Name) != nil:
		case c.byName:
			c.dropped = append(c.dropped, found.Name)
			c.compareAsWritten(found)
		default:
			c.add(Finding{Fault: WrongName, Name: found.Name, Place: found.Spot(0).Place(), Text: calc.Say("is not among what these inputs give")})
		}
	}
	c.compareAliases()
	c.compareLengths()
	if !c.sameVersion {
		c.note(calc.Say("this version also works out"), c.added)
		c.note(calc.Say("this version does not work out, and so checks only against the result's own record,"), c.dropped)
		c.note(calc.Say("this version has another formula for"), c.respelled)
	}
}

// compareAliases finds a second name that has moved. An earlier version may not have had it.
func (c *verifier) compareAliases() {
	for _, alias := range c.expected.Aliases {
		moved := slices.ContainsFunc(c.book.OtherNames, func(name xlsx.Name) bool { return name.Scope == "" && strings.EqualFold(name.Name, alias) })
		if moved || !c.byName && !slices.Contains(c.book.Aliases, alias) {
			c.add(Finding{Fault: WrongName, Name: alias, Text: calc.Say("is missing, or the name no longer stands for its cells")})
		}
	}
}

// rowPairs matches the rows of an expected table with the result's, once.
func (c *verifier) rowPairs(want *content.Table) []content.Pair {
	if found := c.book.Table(want.Name); c.pairs[want] == nil && found != nil {
		c.pairs[want] = content.MatchRows(want, found)
	}
	return c.pairs[want]
}

// pairsOf is rowPairs for a figure, which may be nil.
func (c *verifier) pairsOf(want *content.Figure) []content.Pair {
	switch {
	case want == nil:
		return nil
	case want.Table == nil:
		return []content.Pair{{}}
	}
	return c.rowPairs(want.Table)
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
	if !c.byName || recorded {
		c.add(Finding{Fault: WrongName, Name: name, Text: calc.Say("is missing, or the name no longer stands for its cells")})
	} else if !content.IsOwn(name) {
		c.added = append(c.added, name)
	}
}

func (c *verifier) compareTable(want, found *content.Table) {
	wantedName, foundName := want.RowNamer(), found.RowNamer()
	vouched := c.byName && c.rowsAreAsWritten(found)
	excused := vouched && slices.ContainsFunc(found.Columns, func(f *content.Figure) bool { return c.excused[f.Name] })
	for _, pair := range c.rowPairs(want) {
		switch {
		case excused:
		case pair.New == content.Absent && vouched:
			c.added = append(c.added, want.Name+" ["+wantedName(pair.Old)+"]")
		case pair.New == content.Absent:
			c.add(newFinding(WrongRows, want.Name, wantedName(pair.Old), placeOfTable(found), calc.Say("this row is missing")))
		case pair.Old == content.Absent:
			c.add(newFinding(WrongRows, want.Name, foundName(pair.New), found.FirstSpot(pair.New).Place(), calc.Say("these inputs give no such row")))
		}
	}
	for _, column := range want.Columns {
		if other := found.Column(column.Key); other == nil {
			c.missing(column.Name)
		} else {
			c.compareFigure(column, other)
		}
	}
}

func (c *verifier) compareFigure(want, found *content.Figure) {
	// Where a checksum is broken and few cells differ, the recalculation tells which.
	const few = 3
	if c.excused[want.Name] && (c.digestFits(found) || len(c.differs[want.Name]) > few || found.Table == nil || c.differs[want.Name] == nil) {
		c.compareAsWritten(found)
		return
	}
	before, rowName := len(c.Findings), func(int) string { return "" }
	if found.Table != nil {
		rowName = found.Table.RowNamer()
	}
	respelled := false
	for _, pair := range c.pairsOf(want) {
		if pair.Old != content.Absent && pair.New != content.Absent {
			respelled = c.compareCell(want, found, pair, rowName) || respelled
		}
	}
	if respelled {
		c.respelled = append(c.respelled, want.Name)
	}
	// A value that is today's may have been put in place of the one that was written.
	if len(c.Findings) == before && (respelled || c.beside[want.Name]) {
		c.Cells -= len(found.Values)
		c.compareAsWritten(found)
	}
}

// compareCell reports whether the cell has a formula that only the result's own version writes.
func (c *verifier) compareCell(want, found *content.Figure, pair content.Pair, rowName func(int) string) (respelled bool) {
	c.Cells++
	expected := content.Cell{Value: want.Value(pair.Old), Formula: want.Formula(pair.Old)}
	cell := content.Cell{Value: found.Value(pair.New), Formula: found.Formula(pair.New)}
	if c.flat {
		expected.Formula = nil
	} else if c.byName && !cell.Formula.Same(expected.Formula) {
		// The other version may also have had a kernel or a parameter where this one has a formula.
		if respelled = cell.Formula != nil && c.isRecorded(found, cell.Formula) || cell.Formula == nil && found.Record.Digest != ""; respelled {
			expected.Formula = cell.Formula
		}
	}
	unit := want.Unit()
	fault, message := difference(expected, cell, unit)
	if message.English == "" && want.Record.Role == manifest.BuiltIn && expected.Formula == nil && !expected.Value.Equal(cell.Value) {
		fault, message = WrongValue, storesOther(expected.Value, cell.Value, unit) // no arithmetic, so no noise
	}
	if message.English == "" || c.isOwnDigest(found, pair.New) || fault == WrongValue && want.Name == manifest.StatusName && len(c.sorted) > 0 {
		return respelled
	}
	if fault == WrongValue && want.Record.Role == manifest.Kernel {
		message = calc.Say("%s (a kernel's value)", message)
	}
	c.add(newFinding(fault, want.Name, rowName(pair.New), found.Spot(pair.New).Place(), message))
	return respelled
}

// isOwnDigest reports whether a cell is the recorded checksum of a kernel's values as they stand.
// Another processor may give these another last digit, and they are compared themselves.
func (c *verifier) isOwnDigest(f *content.Figure, row int) bool {
	if f.Table == nil || f.Table.Name != manifest.EntriesName {
		return false
	}
	about := c.book.Figure(f.Table.Text(row, 0))
	return about != nil && about.Record.Role == manifest.Kernel && f.Value(row).String() == about.Record.Digest && c.digestFits(about)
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
func (c *verifier) compareSeals() {
	want := c.expected.Table(seal.Name)
	found := c.book.Table(seal.Name)
	for _, pair := range c.rowPairs(want) {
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
		place = placeOfTable(table)
	} else if f != nil {
		if order, isSorted := c.sorted[f.Table]; isSorted && order == nil || c.flat && f.Record.Shapes != "" {
			return
		}
		place = placeOf(f)
	}
	c.edited = append(c.edited, name)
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

// writtenLengths returns how many rows each table had, as the hidden sheet watches them.
func writtenLengths(book *content.Book) map[*content.Table]int {
	lengths := map[*content.Table]int{}
	for _, s := range book.Sheets {
		if !s.IsState() {
			continue
		}
		for _, cell := range slices.Concat(s.Lines()...) {
			if match := watchedLength.FindStringSubmatch(cell.Formula.String()); match != nil {
				withHeader, _ := strconv.Atoi(match[2]) // too many digits give a number that differs too
				lengths[book.Table(match[1])] = withHeader - 1
			}
		}
	}
	return lengths
}

// compareLengths finds rows that were deleted from a typed table.
func (c *verifier) compareLengths() {
	lengths := writtenLengths(c.book)
	for _, t := range c.book.Tables {
		if length, watched := lengths[t]; watched && t.Record.Role == "" && t.Length != length {
			c.add(Finding{Fault: WrongRows, Name: t.Name, Place: placeOfTable(t), Text: calc.Say("has %d rows, but was written with %d", t.Length, length)})
		}
	}
}

package audit

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// compareAsWritten holds a figure to what the result says of itself, where the recalculation is no yardstick:
// its plain values to their checksum, its formulas to their record, and their stored values to their stored operands.
func (c *verifier) compareAsWritten(f *content.Figure) {
	c.Cells += len(f.Values)
	flaws := c.flawsOf(f)
	for _, row := range slices.Sorted(maps.Keys(flaws)) {
		c.add(flaws[row])
	}
	if !c.digestFits(f) {
		c.add(Finding{Fault: WrongValue, Name: f.Name, Place: placeOf(f), Text: calc.Say("was edited after the result was written: its checksum no longer fits")})
	}
}

// flawsOf returns what is wrong with a figure's formulas, by row.
func (c *verifier) flawsOf(f *content.Figure) map[int]Finding {
	if flaws, known := c.flaws[f]; known {
		return flaws
	}
	flaws, want, rowName := map[int]Finding{}, c.expected.Figure(f.Name), func(int) string { return "" }
	if c.flaws[f] = flaws; f.Table != nil {
		rowName = f.Table.RowNamer()
	}
	today := slices.Repeat([]int{content.Absent}, len(f.Values))
	for _, pair := range c.pairsOf(want) {
		if pair.New != content.Absent {
			today[pair.New] = pair.Old
		}
	}
	for row := range f.Values {
		if fault, text := c.flaw(f, row, want.Formula(today[row])); text.English != "" {
			flaws[row] = newFinding(fault, f.Name, rowName(row), f.Spot(row).Place(), text)
		}
	}
	return flaws
}

func (c *verifier) flaw(f *content.Figure, row int, today *content.Formula) (Fault, calc.Message) {
	formula, v := f.Formula(row), f.Value(row)
	switch {
	case formula != nil && !formula.Same(today) && !c.isRecorded(f, formula):
		return WrongFormula, calc.Say("has the formula %s, which is not the one that was written", formula)
	case formula != nil:
		return WrongValue, c.misfit(f.Table, row, content.Cell{Value: v, Formula: formula}, f.Unit())
	case c.flat:
	case originOf(f, row) == typedOver || isCheck(f) && !v.IsBlank():
		return ConstantFound, calc.Say("the constant %s stands where the program writes only formulas", inFull(v, f.Unit()))
	case v.IsBlank() && (f.Record.Role == manifest.Calculated || isCheck(f)) && !mayHaveGaps(f):
		return WrongFormula, calc.Say("is empty, but was written with a formula")
	}
	return 0, calc.Message{}
}

func isCheck(f *content.Figure) bool { return f.Def == nil && f.Table == nil && f.Record.Role == "" }

// mayHaveGaps reports whether a column of formulas can have been written with empty cells.
func mayHaveGaps(f *content.Figure) bool {
	if f.Table == nil || f.Def == nil {
		return f.Table != nil
	}
	declared, isFormula := f.Def.Declared()
	return !isFormula || declared.HasSwitch()
}

// misfit says how a formula's stored value is not what it makes of its stored operands, or returns no message.
func (c *verifier) misfit(table *content.Table, row int, cell content.Cell, unit calc.Unit) calc.Message {
	if c.unvalued {
		return calc.Message{}
	}
	switch gives, known := c.evaluate(table, row, cell.Formula); {
	case known && Agree(gives, cell.Value, unit):
	case len(c.sorted) > 0 && (gives.IsFault() || slices.ContainsFunc(cell.Formula.Names, func(name string) bool { return c.shuffled[name] })):
		// Excel goes on with empty cells and errors, where a run would stop.
	case !known || gives.IsFault():
		return calc.Say("stores %s, but its formula cannot be worked out from the stored values", inFull(cell.Value, unit))
	default:
		before, after := SayApart(gives, cell.Value, unit)
		return calc.Say("stores %s, but its formula gives %s", after, before)
	}
	return calc.Message{}
}

// placed is a formula's text in a table, or in none.
type placed struct {
	table *content.Table
	text  string
}

// evaluate works a stored formula out from the stored values.
func (c *verifier) evaluate(table *content.Table, row int, formula *content.Formula) (v calc.Value, known bool) {
	if countsFailedChecks(formula) {
		met := func(f *content.Figure) bool { return !isCheck(f) || f.Value(0).String() != calc.NotMet }
		return calc.IntValue(len(slices.DeleteFunc(c.book.Figures(), met))), true
	}
	evaluate, compiled := c.evaluators[placed{table, formula.Text}]
	if !compiled {
		name, rows := "", 1
		if table != nil {
			name, rows = table.Name, table.Length
		}
		evaluate = calc.Evaluator(formula.Text, name, rows, func(operand string) []calc.Value {
			if f := c.book.Figure(operand); f != nil {
				return f.Values
			}
			return nil
		})
		c.evaluators[placed{table, formula.Text}] = evaluate
	}
	if evaluate == nil {
		return calc.Value{}, false
	}
	return evaluate(row), true
}

// countsFailedChecks knows the one formula of the cover that is not in the modules' language.
func countsFailedChecks(formula *content.Formula) bool {
	return strings.HasPrefix(formula.Text, "COUNTIF(") && strings.HasSuffix(formula.Text, `,"`+calc.NotMet+`")`) && strings.Count(formula.Text, "(") == 1
}

// formulaIn is a formula's text in a figure.
type formulaIn struct {
	figure *content.Figure
	text   string
}

// isRecorded reports whether the result's own version wrote a formula. The hidden sheet has its shape, unless it is a check's.
// A shape leaves the references out, so these must be the ones that the sheet documents.
func (c *verifier) isRecorded(f *content.Figure, formula *content.Formula) bool {
	recorded, known := c.recorded[formulaIn{f, formula.Text}]
	if !known {
		recorded = (isCheck(f) || strings.Contains(f.Record.Shapes, formula.Shape())) && c.isDocumented(f, formula)
		c.recorded[formulaIn{f, formula.Text}] = recorded
	}
	return recorded
}

var documentedName = regexp.MustCompile(`"[^"]*"|\[(\w+)[^\]]*\]|\b([a-z][a-z0-9]+_\w+(?:\.\w+)?)`)

// isDocumented reports whether a text in the figure's line spells a formula with the same names in the same order.
func (c *verifier) isDocumented(f *content.Figure, formula *content.Formula) bool {
	documents := func(cell content.Cell) bool {
		text, isFormula := strings.CutPrefix(strings.TrimPrefix(cell.Value.String(), f.Name+" "), "= ")
		text, _, _ = strings.Cut(text, "\n")
		var names []string
		for _, match := range documentedName.FindAllStringSubmatch(text, -1) {
			name := match[2]
			if match[1] != "" && f.Table != nil {
				name = f.Table.Name + "." + match[1]
			}
			if name != "" && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
		isAbridged := strings.Contains(text, "…") && !slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(formula.Names, name) })
		hasItsShape := !isCheck(f) || strings.Count(text, "(") == strings.Count(formula.Text, "(")
		return isFormula && (isAbridged || hasItsShape && slices.Equal(names, formula.Names))
	}
	return slices.ContainsFunc(c.linesOf(c.book.Sheet(f.Sheet)), func(line []content.Cell) bool {
		isOwn := f.Table == nil && line[0].Row == f.Spot(0).Row ||
			f.Table != nil && slices.ContainsFunc(line, func(cell content.Cell) bool { return cell.Value.String() == f.Key })
		return isOwn && slices.ContainsFunc(line, documents)
	})
}

// digestFits reports whether a figure's plain values are those that the hidden sheet records, in the order in which they were written.
func (c *verifier) digestFits(f *content.Figure) bool {
	if f.Record.Digest == "" {
		return f.Record.Role != manifest.Kernel && f.Record.Role != manifest.BuiltIn
	}
	order, isSorted := c.sorted[f.Table]
	if isSorted && order == nil || c.flat && f.Record.Shapes != "" {
		return true // it takes the order, and which cells were formulas
	}
	return manifest.Digest(plainValues(f, order)) == f.Record.Digest
}

// plainValues returns a figure's values in an order of its rows, or in theirs, with a gap for each formula.
func plainValues(f *content.Figure, order []int) []calc.Value {
	values := slices.Clone(f.Values)
	for row := range values {
		if f.Formula(row) != nil {
			values[row] = calc.Value{}
		}
	}
	return inOrder(values, order)
}

// rowsAreAsWritten reports whether checksums vouch for the rows of a table that the program has laid out.
func (c *verifier) rowsAreAsWritten(t *content.Table) bool {
	return t.Record.Role == manifest.Generated && slices.ContainsFunc(t.Columns, func(f *content.Figure) bool { return f.Record.Digest != "" }) &&
		!slices.ContainsFunc(t.Columns, func(f *content.Figure) bool {
			return (f.Def == nil || f.Def.IsKey() || t.Keys() == nil) && !c.digestFits(f)
		})
}

// placeOf returns all cells of a figure.
func placeOf(f *content.Figure) calc.Place {
	place := f.Spot(0).Place()
	if len(f.Values) > 1 {
		place.Cell += ":" + f.Spot(len(f.Values)-1).Place().Cell
	}
	return place
}

func placeOfTable(t *content.Table) calc.Place {
	return calc.Place{Sheet: t.Area.Sheet, Cell: t.Area.Cells()}
}

// lendValues gives the formulas of a file with no stored values those of the recalculation, so that the rest can be compared.
func (c *verifier) lendValues() {
	lend := func(want, found *content.Figure, pair content.Pair) {
		if found.Formula(pair.New) != nil {
			found.Values[pair.New] = want.Value(pair.Old)
		}
	}
	for _, found := range c.book.Figures() {
		if want := c.expected.Figure(found.Name); want != nil && found.Def != nil && found.Def.IsKey() {
			for row := range min(len(want.Values), len(found.Values)) {
				lend(want, found, content.Pair{Old: row, New: row})
			}
		}
	}
	for _, found := range append(c.book.Figures(), c.book.Single(manifest.StatusName)) {
		if found == nil {
			continue
		}
		for _, pair := range c.pairsOf(c.expected.Figure(found.Name)) {
			lend(c.expected.Figure(found.Name), found, pair)
		}
	}
}

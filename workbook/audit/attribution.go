package audit

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// Cause is the sort of a part of a change.
type Cause uint8

// The causes.
const (
	OneInput      Cause = iota // a figure or a table
	SeveralInputs              // those that give no result when changed alone
	Interaction                // what the inputs do together beyond the sum of what each does alone
	Unseparated                // the interaction, with the inputs whose part could not be found
	Method                     // what recalculating does not explain: another version of the program, or an edit in the result
)

func (c Cause) String() string {
	return [...]string{"input", "inputs", "interaction", "unseparated", "method"}[c]
}

// Attribution is why a headline result moved. Its parts add up to New less Old.
type Attribution struct {
	Name, Label string
	Unit        calc.Unit
	Old, New    calc.Value
	Parts       []Part // the inputs by size, then the rest
}

// Part is how much one cause contributed.
type Part struct {
	Cause  Cause
	Names  []string
	Label  string // of OneInput
	Amount calc.Value
}

// Attribute finds out why the headline results of two results differ. It recalculates the old result
// once for each changed input or table, with only that one taken from the new. progress may be nil.
func (c *Comparison) Attribute(progress func(step string, done, total int)) {
	var moved []Attribution
	for _, change := range c.In(Headlines) {
		if cell := change.Cells[0]; cell.Old.IsNumber() && cell.New.IsNumber() && change.Unit != calc.Date {
			moved = append(moved, Attribution{Name: change.Name, Label: change.Label, Unit: change.Unit, Old: cell.Old, New: cell.New})
		}
	}
	if moved == nil {
		return
	}
	a := attributor{model: c.model, before: c.oldFile.Inputs(c.model), after: c.newFile.Inputs(c.model), moved: moved}
	a.start, a.end = c.recalculate(c.oldFile, a.before, moved), c.recalculate(c.newFile, a.after, moved)
	if a.start == nil || a.end == nil {
		return
	}
	changed := changedInputs(c.model, a.before, a.after)
	for i := range moved {
		a.needs = append(a.needs, needsOf(moved[i].Name, a.start, a.end))
	}
	a.failed, a.idle = make([][]*calc.Definition, len(moved)), make([][]*calc.Definition, len(moved))
	for i, d := range changed {
		if a.tryAlone(d); progress != nil {
			progress("attribution", i+1, len(changed))
		}
	}
	for i := range moved {
		a.settle(i)
	}
	c.Attributions = moved
}

func (c *Comparison) recalculate(file *workbook.File, inputs *calc.Inputs, moved []Attribution) *calc.Result {
	var names []string
	for _, m := range moved {
		names = append(names, m.Name)
	}
	result := c.model.Run(inputs, calc.Options{Only: names})
	if result.Failed() {
		failure := result.Findings[0]
		c.note(calc.Say("there is no attribution, since the inputs inside %s cannot be calculated: %s: %s", file.Name, failure.Name, failure.Message))
		return nil
	}
	return result
}

// changedInputs returns the figures and tables that are given otherwise, by however little.
func changedInputs(model *calc.Model, before, after *calc.Inputs) []*calc.Definition {
	was, is := content.OfInputs(before, model), content.OfInputs(after, model)
	same := func(a, b *content.Figure) bool {
		return a.Name == b.Name && slices.EqualFunc(a.Values, b.Values, calc.Value.Equal)
	}
	return slices.DeleteFunc(slices.Clone(model.Definitions()), func(d *calc.Definition) bool {
		switch {
		case manifest.IsOwn(d.Name): // the mapping has done its work by then
			return true
		case !before.Has(d) || !after.Has(d):
			return before.Has(d) == after.Has(d)
		case d.IsTable():
			return slices.EqualFunc(was.Table(d.Name).Columns, is.Table(d.Name).Columns, same)
		}
		return same(was.Single(d.Name), is.Single(d.Name))
	})
}

// needsOf returns the figures and tables that a result is worked out from in any of the runs.
func needsOf(name string, runs ...*calc.Result) map[*calc.Definition]bool {
	needs, seen := map[*calc.Definition]bool{}, map[*calc.Item]bool{}
	var visit func(*calc.Item)
	visit = func(it *calc.Item) {
		if it != nil && !seen[it] {
			seen[it], needs[it.Definition], needs[it.Parent] = true, true, true
			for _, used := range it.Uses() {
				visit(used)
			}
		}
	}
	for _, run := range runs {
		visit(run.Item(name))
	}
	return needs
}

type attributor struct {
	model         *calc.Model
	before, after *calc.Inputs
	start, end    *calc.Result
	moved         []Attribution

	// By moved result:
	needs  []map[*calc.Definition]bool
	failed [][]*calc.Definition // the inputs that give no result when changed alone
	idle   [][]*calc.Definition // those that change nothing alone
}

// effects returns how far these results move when only these inputs are the new ones, or nil if the run fails.
func (a *attributor) effects(changed []*calc.Definition, results ...int) []calc.Value {
	inputs := a.before.Clone()
	for _, d := range changed {
		if d.IsTable() {
			inputs.Tables[d.Name] = a.after.Tables[d.Name]
		} else {
			inputs.Values[d.Name] = a.after.Values[d.Name]
		}
	}
	var names []string
	for _, i := range results {
		names = append(names, a.moved[i].Name)
	}
	trial := a.model.Run(inputs, calc.Options{Only: names, Reuse: a.start})
	if trial.Failed() {
		return nil
	}
	effects := make([]calc.Value, len(names))
	for i, name := range names {
		effects[i] = minus(trial.Item(name).Value(), a.start.Item(name).Value())
	}
	return effects
}

func (a *attributor) tryAlone(d *calc.Definition) {
	var results []int
	for i := range a.moved {
		if a.needs[i][d] || a.before.Has(d) != a.after.Has(d) { // that it is given at all may choose a branch
			results = append(results, i)
		}
	}
	if results == nil {
		return
	}
	alone := []*calc.Definition{d}
	together := a.effects(alone, results...)
	for at, i := range results {
		var effect []calc.Value
		if together != nil {
			effect = together[at : at+1]
		} else if len(results) > 1 {
			effect = a.effects(alone, i) // another result may be what fails
		}
		switch m := &a.moved[i]; {
		case effect == nil:
			a.failed[i] = append(a.failed[i], d)
		case m.isNoise(effect[0]):
			a.idle[i] = append(a.idle[i], d)
		default:
			m.Parts = append(m.Parts, Part{OneInput, []string{d.Name}, d.Label, effect[0]})
		}
	}
}

func (m *Attribution) isNoise(amount calc.Value) bool {
	return math.Abs(amount.Float()) <= noise(m.Old.Float(), m.Unit)/100
}

// settle finds the part of the inputs that fail alone, and names what is left.
func (a *attributor) settle(i int) {
	m, rest := &a.moved[i], Part{Cause: Interaction}
	if failed := a.failed[i]; failed != nil {
		rest = Part{Cause: Unseparated, Names: namesOf(failed)}
		needed := slices.DeleteFunc(slices.Clone(a.idle[i]), func(d *calc.Definition) bool { return !a.needs[i][d] || a.before.Has(d) && a.start.Needed(d) })
		for _, group := range [][]*calc.Definition{failed, slices.Concat(failed, needed), slices.Concat(failed, a.idle[i])} {
			if effect := a.effects(group, i); effect != nil {
				m.add(Part{Cause: SeveralInputs, Names: namesOf(group), Amount: effect[0]})
				rest = Part{Cause: Interaction}
				break
			}
		}
	}
	slices.SortStableFunc(m.Parts, func(x, y Part) int { return y.Amount.Decimal().Abs().Cmp(x.Amount.Decimal().Abs()) })
	total, recalculated := minus(m.New, m.Old), minus(a.end.Item(m.Name).Value(), a.start.Item(m.Name).Value())
	method := Part{Cause: Method, Amount: minus(total, recalculated)}
	if rest.Amount = recalculated; math.Abs(method.Amount.Float()) <= noise(m.Old.Float(), m.Unit) {
		method.Amount, rest.Amount = calc.IntValue(0), total
	}
	for _, part := range m.Parts {
		rest.Amount = minus(rest.Amount, part.Amount)
	}
	m.add(rest)
	m.add(method)
}

func (m *Attribution) add(part Part) {
	if !m.isNoise(part.Amount) {
		m.Parts = append(m.Parts, part)
	}
}

func namesOf(definitions []*calc.Definition) []string {
	var names []string
	for _, d := range definitions {
		names = append(names, d.Name)
	}
	return names
}

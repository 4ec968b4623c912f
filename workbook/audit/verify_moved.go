package audit

import (
	"maps"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// flow is how a difference travels from figure to figure. A correction and a sort both move figures that nobody has touched.
// What they move cannot be compared with the recalculation, and is held to what the result says of itself instead.
type flow struct {
	users   map[string][]string // by operand, today or in the stored formulas
	reruns  []string            // the outputs of a kernel that repeats the whole run
	differs map[string][]int    // the stored rows that are not today's; none where only a row is lacking
	stale   map[string]bool     // what an edited input reaches
}

func (c *verifier) traceFlow() {
	c.flow = flow{users: map[string][]string{}, differs: map[string][]int{}}
	for _, want := range c.expected.Figures() {
		operands, all := c.result.Operands(want.Name)
		if all {
			c.reruns = append(c.reruns, want.Name)
		}
		c.link(operands, want.Name)
	}
	for _, found := range c.book.Figures() {
		for _, formula := range found.Distinct() {
			c.link(formula.Names, found.Name)
		}
		c.noteDifferences(c.expected.Figure(found.Name), found)
	}
	c.stale = c.spread(c.edited, func(string) bool { return true })
}

func (f flow) link(operands []string, user string) {
	for _, operand := range operands {
		if !slices.Contains(f.users[operand], user) {
			f.users[operand] = append(f.users[operand], user)
		}
	}
}

func (c *verifier) noteDifferences(want, found *content.Figure) {
	if want == nil {
		if found.Def != nil && found.Def.Headline && found.Table == nil {
			c.differs[found.Name] = []int{0} // it is withheld today
		}
		return
	}
	var rows []int
	lacks := false
	for _, pair := range c.pairsOf(want) {
		if pair.New == content.Absent {
			lacks = true
		} else if pair.Old == content.Absent || !Agree(want.Value(pair.Old), found.Value(pair.New), want.Unit()) {
			rows = append(rows, pair.New)
		}
	}
	if rows != nil || lacks {
		c.differs[found.Name] = rows
	}
}

// spread returns the origins, and what follows from them through figures that pass a difference on.
func (f flow) spread(origins []string, passes func(name string) bool) map[string]bool {
	reached, queue := map[string]bool{}, slices.Clone(origins)
	for _, name := range origins {
		reached[name] = true
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, user := range slices.Concat(f.users[queue[0]], f.reruns) {
			if !reached[user] && passes(user) {
				reached[user], queue = true, append(queue, user)
			}
		}
	}
	return reached
}

func (f flow) isDifferent(name string) bool {
	_, differs := f.differs[name]
	return differs
}

// isUnseen reports whether a figure has no two values to compare.
func (c *verifier) isUnseen(name string) bool {
	found := c.book.Figure(name)
	return !c.isDifferent(name) && (found == nil || c.expected.Figure(name) == nil || c.unvalued && found.Record.Shapes != "")
}

// mayFollow reports whether a figure can owe its stored values to operands that have moved.
// A kernel's values do not follow an edited input, so after one they prove nothing.
func (c *verifier) mayFollow(name string) bool {
	return c.isUnseen(name) || c.isDifferent(name) && (!c.stale[name] || !c.isKernel(name))
}

func (c *verifier) isKernel(name string) bool {
	f := c.book.Figure(name)
	return f != nil && f.Record.Role == manifest.Kernel
}

// excuse takes the figures that a cause reaches out of the comparison, and returns those that differ, as they are declared.
func (c *verifier) excuse(reached map[string]bool) []string {
	maps.Copy(c.excused, reached)
	var moved []string
	for _, name := range c.declaredNames() {
		if reached[name] && c.isDifferent(name) {
			moved = append(moved, name)
		}
	}
	return moved
}

func (c *verifier) declaredNames() []string {
	var names []string
	for _, d := range c.model.Definitions() {
		names = append(names, d.FullName)
		for _, column := range d.Columns {
			names = append(names, column.FullName)
		}
	}
	return append(names, slices.Sorted(maps.Keys(c.checks))...)
}

// storedAsToday returns a figure's stored values in today's rows, and today's own where they agree.
func (c *verifier) storedAsToday(name string) []calc.Value {
	it, want, found := c.result.Item(name), c.expected.Figure(name), c.book.Figure(name)
	if it == nil || want == nil || found == nil || c.isUnseen(name) || len(it.Values) != len(want.Values) {
		return nil
	}
	if !c.isDifferent(name) {
		return it.Values
	}
	values := slices.Clone(it.Values)
	for _, pair := range c.pairsOf(want) {
		if pair.Old != content.Absent && pair.New != content.Absent {
			values[pair.Old] = found.Values[pair.New]
		}
	}
	return values
}

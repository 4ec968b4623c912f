package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// edge is a dependency that some branch of a declaration has.
type edge struct {
	to   *Definition
	span formula.Span
	// early is set where the figure is needed before any of the formula's own rows is calculated.
	early bool
	read  bool // a formula uses its value, and does not just ask about it
}

func (e edge) shifted() bool { return e.span == formula.Previous || e.span == formula.Next }

func (m *Model) edges(d *Definition) []edge {
	var edges []edge
	for _, to := range []*Definition{d.Parent, d.kernel} {
		if to != nil {
			edges = append(edges, edge{to: to, early: true})
		}
	}
	var walk func(e *formula.Expr, early, read bool)
	walk = func(e *formula.Expr, early, read bool) {
		if e.Form == formula.Reference {
			edges = append(edges, edge{m.byName[e.Ref.Name], e.Ref.Span, early || e.Ref.IsRange() && e.Ref.Span != formula.UpTo, read})
		}
		for i, arg := range e.Args {
			if !e.IsCall(formula.Given) {
				walk(arg, early || formula.IsSwitch(e) && i == 0, read && !e.IsCall(formula.Known))
			}
		}
	}
	for _, e := range d.formulas() {
		walk(e, false, true)
	}
	for _, rule := range d.rules {
		for _, ref := range rule.Refs() {
			if ref.Name != d.FullName {
				edges = append(edges, edge{to: m.byName[ref.Name], early: true})
			}
		}
	}
	return edges
}

// findCycles refuses circular declarations, and groups the columns that are recursive through PREV or NEXT.
func (m *Model) findCycles() {
	for _, d := range m.all {
		d.edges = m.edges(d)
	}
	circular := m.cycles(func(e edge) bool { return !e.shifted() })
	for _, d := range slices.Concat(circular...) {
		m.fault(d, "depends on itself")
	}
	if circular != nil {
		return
	}
	for _, cycle := range m.cycles(func(edge) bool { return true }) {
		if passesThrough(cycle, formula.UpTo) && passesThrough(cycle, formula.Next) {
			m.fault(cycle[0], "a recursion over rows cannot pass through both UPTO and NEXT")
		}
		for _, member := range cycle {
			member.cycle = cycle
			if slices.ContainsFunc(member.edges, func(e edge) bool { return e.early && slices.Contains(cycle, e.to) }) {
				m.fault(member, "a recursion over rows cannot pass through a range other than UPTO, a condition of WHEN or a rule")
			}
		}
	}
}

// group returns the columns of d's recursion, or else d alone.
func (d *Definition) group() []*Definition {
	if d.cycle == nil {
		return []*Definition{d}
	}
	return d.cycle
}

func passesThrough(cycle []*Definition, span formula.Span) bool {
	return slices.ContainsFunc(cycle, func(member *Definition) bool {
		return slices.ContainsFunc(member.edges, func(e edge) bool { return e.span == span && slices.Contains(cycle, e.to) })
	})
}

// cycles returns the groups of definitions that lead to one another, each in the order of declaration.
// It is Tarjan's algorithm, so that starting the program does not cost more than linear time.
func (m *Model) cycles(follow func(edge) bool) [][]*Definition {
	var (
		found [][]*Definition
		stack []*Definition
		visit func(d *Definition) int
	)
	closed, depths := len(m.all), make(map[*Definition]int, len(m.all))
	visit = func(d *Definition) int {
		if depth, seen := depths[d]; seen {
			return depth
		}
		depth, lowest := len(stack), closed
		depths[d], stack = depth, append(stack, d)
		for _, e := range d.edges {
			if follow(e) {
				lowest = min(lowest, visit(e.to))
			}
		}
		if lowest < depth {
			return lowest
		}
		group := stack[depth:]
		if stack = stack[:depth]; lowest == depth {
			found = append(found, slices.SortedFunc(slices.Values(group), func(a, b *Definition) int { return a.position - b.position }))
		}
		for _, member := range group {
			depths[member] = closed
		}
		return closed
	}
	for _, d := range m.all {
		visit(d)
	}
	return found
}

func (d *Definition) reachable(follow func(edge) bool) map[*Definition]bool {
	seen := map[*Definition]bool{}
	for queue := []*Definition{d}; len(queue) > 0; queue = queue[1:] {
		for _, e := range queue[0].edges {
			if follow(e) && !seen[e.to] {
				seen[e.to] = true
				queue = append(queue, e.to)
			}
		}
	}
	return seen
}

package explain

import (
	"fmt"
	"slices"

	"bavcalc/calc"
)

// users is, for each figure and column, those that are worked out from it.
type users map[*calc.Item][]*calc.Item

func usersIn(result *calc.Result) users {
	all := users{}
	for _, it := range result.Items() {
		for _, each := range append(result.Columns(it), it) {
			for _, used := range each.Uses() {
				if !each.IsTable() && each != used && !slices.Contains(all[used], each) {
					all[used] = append(all[used], each)
				}
			}
		}
	}
	return all
}

func (u users) collect(it *calc.Item, reached map[*calc.Item]bool) {
	for _, user := range u[it] {
		if !reached[user] {
			reached[user] = true
			u.collect(user, reached)
		}
	}
}

// dependents lists the headline results and checks that the cells reach, however far away, and then the way there.
func (e *explainer) dependents(cells []cell) {
	all, reached := usersIn(e.result), map[*calc.Item]bool{}
	for _, c := range cells {
		all.collect(c.item, reached)
	}
	var headlines, checks []string
	for _, it := range e.result.Summary() {
		if reached[it] {
			headlines = append(headlines, e.title(whole(it))+"  "+it.Label)
		}
	}
	for _, o := range e.result.Checks {
		if slices.ContainsFunc(o.Verdict.Formula.Refs(), func(ref calc.Ref) bool {
			it := e.result.Item(ref.Name)
			return reached[it] || slices.ContainsFunc(cells, func(c cell) bool { return c.item == it })
		}) {
			checks = append(checks, fmt.Sprintf("%s = %s  %s", o.Name, o.Verdict.Value, o.Label))
		}
	}
	e.list(headlines, e.text("These headline results depend on it:"), e.text("No headline result depends on it."))
	e.list(checks, e.text("These checks depend on it:"), e.text("No check depends on it."))
	e.say(0, e.text("Each figure, and under it those that use it:"))
	for _, c := range cells {
		e.follow(all, c, 0)
	}
}

func (e *explainer) list(lines []string, heading, none string) {
	if lines == nil {
		e.say(0, none)
		return
	}
	e.say(0, heading)
	for _, line := range lines {
		e.say(1, line)
	}
}

func (e *explainer) follow(all users, c cell, depth int) {
	if !e.enter(c, depth, all[c.item] != nil) {
		return
	}
	for _, user := range all[c.item] {
		next := whole(user)
		if c.row != calc.WholeColumn && user.Parent != nil && readsOnlyOwnRow(user, c) {
			next = beside(c, user)
		}
		e.follow(all, next, depth+1)
	}
}

// readsOnlyOwnRow reports whether c reaches no other row of a column than its own.
func readsOnlyOwnRow(column *calc.Item, c cell) bool {
	declared, hasFormula := column.Declared()
	return hasFormula && !slices.ContainsFunc(declared.Refs(), func(ref calc.Ref) bool {
		return ref.Name == c.item.FullName && ref.Span != calc.SameRow
	})
}

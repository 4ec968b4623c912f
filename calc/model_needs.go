package calc

import (
	"maps"
	"slices"
)

// Needs returns every figure, table and column that these modules hold or could draw on, in any branch.
// It does not follow Feeds: a module that merely could supply a figure is not needed for it. Nor is a form that is OnRequest.
func (m *Model) Needs(modules ...*Module) map[*Definition]bool {
	needed := map[*Definition]bool{}
	var visit func(d *Definition)
	visit = func(d *Definition) {
		if needed[d] {
			return
		}
		needed[d] = true
		for _, e := range d.edges {
			if e.to.Feeds != d.FullName && !e.to.isOnRequest() {
				visit(e.to)
			}
		}
	}
	for _, d := range m.all {
		if slices.Contains(modules, d.Module) && !m.feedsOwnModule(d) {
			visit(d)
		}
	}
	maps.DeleteFunc(needed, func(d *Definition, _ bool) bool { return d.isOnRequest() })
	return needed
}

// feedsOwnModule holds for a figure that only fetches a default from elsewhere.
func (m *Model) feedsOwnModule(d *Definition) bool {
	return d.Feeds != "" && m.byName[d.Feeds].Module == d.Module
}

func (d *Definition) isOnRequest() bool { return d.Form() != nil && d.Form().OnRequest }

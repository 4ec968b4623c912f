package projection

import (
	"runtime"
	"slices"
	"sync/atomic"

	"bavcalc/calc/parallel"
)

// Fund is the members, gathered by kind. Its methods are safe for concurrent use.
type Fund struct {
	Basis      *Basis
	Portfolios []Terms // one, with no name, where the fund has no sub-portfolios
	Groups     []Group // by sub-portfolio, status, sex and age
	HasCosts   bool
	GroupOf    []int32 // for each member, a position in Groups
}

// Group is all members of one kind.
type Group struct {
	Kind    Kind
	Amounts Amounts
	Course  *Course
}

// PaysRest reports whether any active would draw an old-age pension besides a disability pension.
func (f *Fund) PaysRest() bool {
	return !f.Basis.forfeitsRest && slices.ContainsFunc(f.Groups, func(g Group) bool {
		return g.Kind.activeYears() > 0 && g.Amounts.Earned.Rest+g.Amounts.Accrual.Rest > 0
	})
}

// Project returns the fund's cash flow under a stress. With no stress it is bestand_Cashflow, whose length it always has.
// Its cost depends on the number of kinds, not of members.
func (f *Fund) Project(stress Stress) Flow {
	return f.Sum(func(g *Group) Flow { return g.Course.Project(g.Amounts, stress) })
}

// ProjectAdverse is Project with the stress applied only to those kinds of member whose value it raises.
// value discounts benefits plus costs less contributions, and is called from several goroutines.
func (f *Fund) ProjectAdverse(stress Stress, value func(net []float64) float64) Flow {
	return f.Sum(func(g *Group) Flow {
		usual, stressed := g.Course.Project(g.Amounts, Stress{}), g.Course.Project(g.Amounts, stress)
		if value(stressed.Net()) > value(usual.Net()) {
			return stressed
		}
		return usual
	})
}

// Sum adds up a flow for each group, always in the same order. A group for which it gets nil is left out,
// which selects by status or sub-portfolio. flowOf is called from several goroutines.
func (f *Fund) Sum(flowOf func(*Group) Flow) Flow {
	flows := make([]Flow, len(f.Groups))
	f.EachGroup(func(at int, g *Group) { flows[at] = flowOf(g) })
	var sum Flow
	for _, flow := range flows {
		sum = sum.plus(flow)
	}
	return sum
}

// EachGroup visits the groups on all cores.
func (f *Fund) EachGroup(visit func(at int, g *Group)) {
	var next atomic.Int64
	var workers parallel.Group
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for at := int(next.Add(1)) - 1; at < len(f.Groups); at = int(next.Add(1)) - 1 {
				visit(at, &f.Groups[at])
			}
		})
	}
	workers.Wait()
}

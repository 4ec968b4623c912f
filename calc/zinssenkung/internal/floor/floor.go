// Package floor raises each member's reserve to zero or the Mindestreserve, at any rate and any later date.
//
// A member's reserve at t is the expected value of the payments from t on. The Mindestreserve runs off
// in proportion to the member's expected benefits that are still to be paid.
package floor

import (
	"slices"

	"bavcalc/calc/internal/pension/projection"
)

type amounts = projection.Amounts

// Rates gives the rate of the year that ends at this time.
type Rates func(year int) float64

// Flat returns the same rate for all years.
func Flat(rate float64) Rates { return func(int) float64 { return rate } }

// Group is members of one kind, with the payments that one of each amount causes at each time.
type Group struct {
	members               []projection.Single
	net, before, benefits []amounts
	unpaid                []amounts // the benefits from each time on
	years                 int       // from then on no floor can bind
}

// NewGroup projects each amount that any of the members has.
func NewGroup(members []projection.Single, project func(projection.Amounts) projection.Flow) *Group {
	g := &Group{members: members}
	var sum amounts
	for i := range members {
		sum.Add(&members[i].Amounts, 1)
	}
	hasMinimum := slices.ContainsFunc(members, func(m projection.Single) bool { return m.Minimum > 0 })
	for field, total := range sum.Fields() {
		if *total == 0 {
			continue
		}
		var unit amounts
		*unit.Fields()[field] = 1
		flow := project(unit)
		if g.net == nil {
			g.net, g.before, g.benefits = make([]amounts, len(flow)), make([]amounts, len(flow)), make([]amounts, len(flow))
		}
		net, benefits := flow.Net(), flow.Benefits()
		for t, payments := range flow {
			*g.net[t].Fields()[field], *g.before[t].Fields()[field], *g.benefits[t].Fields()[field] = net[t], payments.YearBefore, benefits[t]
			if hasMinimum || payments.Contributions > 0 {
				g.years = max(g.years, t+1)
			}
		}
	}
	g.unpaid = slices.Clone(g.benefits)
	for t := len(g.unpaid) - 2; t >= 0; t-- {
		g.unpaid[t].Add(&g.unpaid[t+1], 1)
	}
	return g
}

// Years returns the time from which no floor can bind.
func (g *Group) Years() int { return g.years }

func (g *Group) floor(m *projection.Single, t int) float64 {
	if m.Minimum == 0 || t == 0 {
		return m.Minimum
	}
	if all := m.Worth(&g.unpaid[0]); all > 0 {
		return m.Minimum * m.Worth(&g.unpaid[t]) / all
	}
	return 0
}

// value discounts the payments from t on to t.
func value(payments []amounts, t int, rates Rates) (sum amounts) {
	discount := 1.0
	for ; t < len(payments); t++ {
		sum.Add(&payments[t], discount)
		discount /= 1 + rates(t+1)
	}
	return sum
}

// Lift returns what the floors add to the members' reserves at t.
func (g *Group) Lift(t int, rates Rates) (lift float64) {
	if t >= g.years {
		return 0
	}
	unit := value(g.net, t, rates)
	unit.Add(&g.before[t], -1)
	for i := range g.members {
		lift += max(0, g.floor(&g.members[i], t)-g.members[i].Worth(&unit))
	}
	return lift
}

// HighestRate searches from −10 % to 10 %, in steps of a hundredth of a point.
const (
	stepsPerUnit = 10_000
	lastStep     = 1000
	noise        = 1e-6 // euros

	// RateCap is the HighestRate of members who never meet a floor.
	RateCap = float64(lastStep) / stepsPerUnit
)

// HighestRate returns the rate up to which no floor binds at any time. None binds at lower rates either,
// even if they change by year, since a reserve that is never negative rises as they fall.
func (g *Group) HighestRate() float64 {
	step := lastStep
	reserves := g.reserves(step)
	for i := range g.members {
		m := &g.members[i]
		if step == -lastStep || g.clears(m, reserves) {
			continue
		}
		fails := step
		for step = -lastStep; fails-step > 1; {
			if middle := (step + fails) / 2; g.clears(m, g.reserves(middle)) {
				step = middle
			} else {
				fails = middle
			}
		}
		reserves = g.reserves(step)
	}
	return float64(step) / stepsPerUnit
}

func (g *Group) reserves(step int) []amounts {
	units := make([]amounts, g.years)
	var later amounts
	for t := len(g.net) - 1; t >= 0; t-- {
		now := g.net[t]
		now.Add(&later, 1/(1+float64(step)/stepsPerUnit))
		if later = now; t < g.years {
			now.Add(&g.before[t], -1)
			units[t] = now
		}
	}
	return units
}

func (g *Group) clears(m *projection.Single, reserves []amounts) bool {
	for t := range reserves {
		if m.Worth(&reserves[t]) < g.floor(m, t)-noise {
			return false
		}
	}
	return true
}

package projection

import "math"

// costs returns those of the year that starts at t, which fall due at its start.
func (s *state) costs(t int, payments *Payments) float64 {
	c := &s.terms.Costs
	if *c == (Costs{}) {
		return 0
	}
	pensioners := s.disabled.heads + s.retired.heads
	for _, survivors := range s.survivors {
		pensioners += survivors.heads
	}
	perHead := c.PerPayer*s.paying*s.amounts.Heads + c.PerPaidUp*s.paidUp.heads + c.PerPensioner*pensioners
	shares := c.ofPayments(payments) + c.OfPaidUpPension*s.paidUp.claims.Own + c.OfPaidIn*s.paidUp.paidIn
	investing := 0.0
	if c.onReserves() {
		shares += c.OfPaidUpReserve * s.paidUp.claims.worth(s.reserves.years[t].earned)
		investing = c.OfReserve * s.reserve(t)
	}
	return perHead*math.Pow(1+c.Inflation, float64(t)) + shares*math.Pow(1+c.Trend, float64(t)) + investing
}

// costsOfPayments returns just those costs that go with these contributions and pensions.
func (s *state) costsOfPayments(t int, payments *Payments) float64 {
	c := &s.terms.Costs
	if c.Trend == 0 {
		return c.ofPayments(payments)
	}
	return c.ofPayments(payments) * math.Pow(1+c.Trend, float64(t))
}

func (c *Costs) ofPayments(p *Payments) float64 {
	return c.OfContribution*p.Contributions + c.OfPension*p.Pensions()
}

// reserve returns the expected reserve just after time t.
func (s *state) reserve(t int) float64 {
	unit := &s.reserves.years[t]
	sum := s.payers(t).plus(s.paidUp).claims.worth(unit.earned) +
		s.paying*(s.amounts.Accrual.worth(unit.accrual)-s.amounts.Contribution*unit.contribution) +
		s.disabled.worth(unit.disabled) + s.retired.worth(unit.retired) + (s.restDeferred+s.restPaid)*unit.rest
	for i, survivors := range s.survivors {
		sum += survivors.pension * s.reserves.survivors[i][t]
	}
	return sum
}

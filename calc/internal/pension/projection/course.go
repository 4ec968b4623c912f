package projection

import "slices"

// Course is the future of one Kind of member, ready to be projected. It is safe for concurrent use.
type Course struct {
	basis    *Basis
	kind     Kind
	terms    *Terms
	cohorts  []Cohort
	years    int
	reserves *reserves // only where a payment depends on them
}

// Course prepares the projection of a kind that the basis admits.
func (b *Basis) Course(kind Kind, terms *Terms) *Course {
	c := &Course{basis: b, kind: kind, terms: terms, cohorts: b.Cohorts(kind), years: b.table[kind.Sex].last - kind.Age + 1}
	for _, cohort := range c.cohorts {
		c.years = max(c.years, cohort.Last+1)
	}
	if terms.PaysReserves() {
		c.reserves = c.valueBackward()
	}
	return c
}

// Years returns the length of the course's flows, which no Stress changes.
func (c *Course) Years() int { return c.years }

func (c *Course) cohortAged(age int) int {
	return slices.IndexFunc(c.cohorts, func(cohort Cohort) bool { return cohort.Age == age })
}

// Project returns the expected payments for these amounts.
func (c *Course) Project(amounts Amounts, stress Stress) Flow {
	return c.ProjectFrom(0, amounts, stress)
}

// ProjectFrom is Project with a stress that sets in at this time. Up to it the members run off with none.
func (c *Course) ProjectFrom(from int, amounts Amounts, stress Stress) Flow {
	s, flow, k := c.start(amounts, Stress{}), make(Flow, c.years), c.basis.k
	for t := range flow {
		if t == from {
			s.stress = stress
		}
		payments := &flow[t]
		if t > 0 {
			s.pay(payments, k)
			payments.YearBefore = payments.Pensions() - payments.Contributions + s.costsOfPayments(t, payments)
			s.escalate()
		}
		payments.LumpSums = s.exerciseOptions(t)
		s.pay(payments, 1-k)
		payments.Costs = s.costs(t, payments)
		s.liveThrough(t)
	}
	return flow
}

// deferred is the expected heads and amounts of actives.
type deferred struct {
	heads  float64
	claims Claims
	paidIn float64
}

func (d deferred) plus(other deferred) deferred {
	return deferred{d.heads + other.heads, d.claims.plus(other.claims), d.paidIn + other.paidIn}
}

func (d deferred) times(factor float64) deferred {
	return deferred{d.heads * factor, d.claims.times(factor), d.paidIn * factor}
}

// drawing is the expected heads and amounts of those who draw a pension.
type drawing struct{ heads, pension, survivorClaim float64 }

func (d drawing) plus(other drawing) drawing {
	return drawing{d.heads + other.heads, d.pension + other.pension, d.survivorClaim + other.survivorClaim}
}

func (d drawing) times(factor float64) drawing {
	return drawing{d.heads * factor, d.pension * factor, d.survivorClaim * factor}
}

func (d *drawing) raise(factor float64) {
	d.pension *= factor
	d.survivorClaim *= factor
}

// state is where the members are expected to be at one moment.
type state struct {
	*Course
	amounts           Amounts
	stress            Stress
	paying            float64 // the probability of being an active who is not paid-up
	paidUp            deferred
	disabled, retired drawing
	survivors         []drawing // by cohort
	// The old-age pensions of the disabled, before and from the retirement age.
	restDeferred, restPaid float64
}

func (c *Course) start(amounts Amounts, stress Stress) *state {
	if c.basis.forfeitsRest {
		amounts.Earned.Rest, amounts.Accrual.Rest = 0, 0
	}
	s := &state{Course: c, amounts: amounts, stress: stress, survivors: make([]drawing, len(c.cohorts))}
	inPayment := drawing{amounts.Heads, amounts.Earned.Own, amounts.Earned.Survivor}
	switch c.kind.Status {
	case Active:
		s.paying = 1
	case Disabled:
		s.disabled = inPayment
	case Retired:
		s.retired = inPayment
	case Survivor:
		s.survivors[0] = inPayment
	}
	return s
}

// payers returns what the paying actives have earned by time t.
func (s *state) payers(t int) deferred {
	a, years := &s.amounts, float64(t)
	return deferred{a.Heads, a.Earned.plus(a.Accrual.times(years)), a.PaidIn + a.Contribution*years}.times(s.paying)
}

// pay adds a share of the yearly rates of payment as they stand.
func (s *state) pay(payments *Payments, share float64) {
	payments.OldAge += share * (s.retired.pension + s.restPaid)
	payments.Disability += share * s.disabled.pension
	for _, survivors := range s.survivors {
		payments.Survivors += share * survivors.pension
	}
	payments.Contributions += share * s.paying * s.amounts.Contribution
}

func (s *state) escalate() {
	factor := 1 + s.terms.Escalation
	s.disabled.raise(factor)
	s.retired.raise(factor)
	s.restPaid *= factor
	for i := range s.survivors {
		s.survivors[i].raise(factor)
	}
}

// exerciseOptions lets actives retire, surrender or become paid-up at time t, and returns the lump sums.
func (s *state) exerciseOptions(t int) float64 {
	if s.kind.Status != Active || t > s.kind.activeYears() {
		return 0
	}
	options, actives := s.terms.Options, s.payers(t).plus(s.paidUp)
	reserve := 0.0
	if s.reserves != nil {
		reserve = actives.claims.worth(s.reserves.years[t].earned)
	}
	if t == s.kind.activeYears() {
		s.retired = drawing{actives.heads, actives.claims.Own, actives.claims.Survivor}.times(1 - options.LumpSum)
		s.paying, s.paidUp = 0, deferred{}
		s.restDeferred, s.restPaid = 0, s.restDeferred
		if options.LumpSumFactor > 0 {
			return options.LumpSum * options.LumpSumFactor * actives.claims.Own
		}
		return options.LumpSum * reserve
	}
	surrender, paidUp := s.stress.lapses(options, t)
	if s.kind.PaidUp || !s.terms.accruesIn(t) {
		paidUp = 1
	}
	freed := paidUp * (1 - surrender)
	if options.SurrenderValue == 0 && t > s.kind.Unvested {
		freed += surrender // a leaver who is paid nothing keeps a vested claim
	}
	// The paid-up have left with a vested claim, and give up only as much of it as is paid out.
	s.paidUp = s.paidUp.times(1 - surrender*options.SurrenderValue).plus(s.payers(t).times(freed))
	s.paying *= (1 - paidUp) * (1 - surrender)
	return surrender * options.SurrenderValue * reserve
}

// liveThrough moves the state from just after time t to just before t + 1.
func (s *state) liveThrough(t int) {
	b, sex, age := s.basis, s.kind.Sex, s.kind.Age+t
	for i, cohort := range s.cohorts {
		if t >= cohort.First {
			s.survivors[i] = s.survivors[i].times(1 - b.mortality(survivorMortality, s.kind.SurvivorSex(), cohort.Age+t, t, &s.stress))
		}
	}
	qi, qr := b.mortality(disabledMortality, sex, age, t, &s.stress), b.mortality(retiredMortality, sex, age, t, &s.stress)
	dead := s.disabled.times(qi).plus(s.retired.times(qr))
	s.disabled, s.retired = s.disabled.times(1-qi), s.retired.times(1-qr)
	s.restDeferred, s.restPaid = s.restDeferred*(1-qi), s.restPaid*(1-qi)
	if t < s.kind.activeYears() {
		stays, disabled := b.activeYear(sex, age, t, &s.stress)
		actives := s.payers(t).plus(s.paidUp)
		leavers := drawing{actives.heads, actives.claims.Disability, actives.claims.Survivor}
		s.disabled, dead = s.disabled.plus(leavers.times(disabled)), dead.plus(leavers.times(1-stays-disabled))
		s.restDeferred += actives.claims.Rest * disabled
		s.paying, s.paidUp = s.paying*stays, s.paidUp.times(stays)
	}
	if left, cohort := b.spouse(s.kind, t, &s.stress); left > 0 {
		survivors := &s.survivors[s.cohortAged(cohort)]
		*survivors = survivors.plus(drawing{heads: dead.heads, pension: dead.survivorClaim}.times(left))
	}
}

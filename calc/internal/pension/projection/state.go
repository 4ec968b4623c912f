package projection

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
type drawing struct{ heads, pension, survivorClaim, grant float64 }

func (d drawing) plus(other drawing) drawing {
	return drawing{d.heads + other.heads, d.pension + other.pension, d.survivorClaim + other.survivorClaim, d.grant + other.grant}
}

func (d drawing) times(factor float64) drawing {
	return drawing{d.heads * factor, d.pension * factor, d.survivorClaim * factor, d.grant * factor}
}

func (d *drawing) raise(factor float64) {
	d.pension *= factor
	d.survivorClaim *= factor
}

// tenure is where an old-age pension stands in its first years.
type tenure struct {
	began      int // the time, which for a pensioner lies before 0
	guaranteed int // until this time
}

// retirees are those whose old-age pension began at the same time.
type retirees struct {
	drawing
	tenure
	heirs float64 // the pension of those who have died within the guarantee
}

// state is where the members are expected to be at one moment.
type state struct {
	*Course
	amounts   Amounts
	stress    Stress
	paying    float64 // the probability of being an active who is not paid-up
	paidUp    deferred
	disabled  drawing
	retirees  []retirees
	survivors []drawing // by cohort
	partner   float64   // the probability that a named partner is alive
	grantsDue float64   // the half of last year's death grants that is booked at its end
	// The old-age pensions of the disabled, before and from the retirement age.
	restDeferred, restPaid float64
	certain                bool // whoever waits for an old-age pension lives to draw it, and takes no option before
}

func (c *Course) start(amounts Amounts) *state { return c.startAll(c.counted(amounts)) }

// startAll also follows the amounts that cause no payment.
func (c *Course) startAll(amounts Amounts) *state {
	s := &state{Course: c, amounts: amounts, survivors: make([]drawing, len(c.cohorts)), partner: 1}
	inPayment := drawing{amounts.Heads, amounts.Earned.Own, amounts.Earned.Survivor, amounts.Earned.Grant}
	switch c.kind.Status {
	case Active:
		s.paying = 1
	case Disabled:
		s.disabled = inPayment
	case Retired:
		s.retirees = []retirees{{drawing: inPayment, tenure: tenure{c.kind.Selected - selectYears, c.kind.Guarantee}}}
	case Survivor, Orphan:
		s.survivors[0] = inPayment
	}
	return s
}

// valueFrom runs the state off from this time, whose closeYear is done, and discounts the payments to it.
func (s *state) valueFrom(from int) (v Values) {
	discount := 1.0
	for t := from; t < s.years && !s.isSpent(); t++ {
		var p Payments
		if t > from {
			s.closeYear(t, &p)
		}
		s.openYear(t, &p)
		v.Benefits += discount * p.Benefits()
		v.Contributions += discount * p.Contributions
		v.Costs += discount * p.Costs
		discount /= 1 + s.terms.Interest.In(t+1)
	}
	return v
}

// isSpent reports whether nothing more will be paid.
func (s *state) isSpent() bool {
	if s.paying > 0 || s.disabled != (drawing{}) || s.paidUp != (deferred{}) || s.restDeferred+s.restPaid+s.grantsDue > 0 {
		return false
	}
	for i := range s.retirees {
		if r := &s.retirees[i]; r.drawing != (drawing{}) || r.heirs > 0 {
			return false
		}
	}
	for _, survivors := range s.survivors {
		if survivors != (drawing{}) {
			return false
		}
	}
	return true
}

// payers returns what the paying actives have earned by time t.
func (s *state) payers(t int) deferred {
	a := &s.amounts
	return deferred{a.Heads, a.Earned.plus(a.Accrual.times(s.accruedBy(t))), a.PaidIn + a.Contribution*float64(t)}.times(s.paying)
}

// closeYear books at time t what was paid in the year before, and raises the pensions.
func (s *state) closeYear(t int, payments *Payments) {
	if t == 0 {
		return
	}
	s.pay(payments, s.basis.k)
	payments.Grants, s.grantsDue = s.grantsDue, 0
	if s.kind.LumpSum {
		payments.LumpSums, s.disabled.pension = s.disabled.pension, 0
		for i := range s.survivors {
			payments.LumpSums += s.survivors[i].pension
			s.survivors[i] = drawing{}
		}
	}
	payments.YearBefore = payments.Benefits() - payments.Contributions + s.costsOfPayments(t, payments)
	if s.growth != 1 {
		s.escalate()
	}
}

// openYear books the payments of the year that starts at t, moves the state to its end, and returns those who die.
func (s *state) openYear(t int, payments *Payments) (dead drawing) {
	if s.kind.Status == Active && t <= s.kind.activeYears() {
		payments.LumpSums += s.retire(t)
		payments.LumpSums += s.lapse(t)
	}
	s.expire(t)
	s.pay(payments, 1-s.basis.k)
	payments.Costs = s.costs(t, payments)
	dead = s.liveThrough(t)
	s.grantsDue = dead.grant / 2
	payments.Grants += s.grantsDue
	return dead
}

// pay adds a share of the yearly rates of payment as they stand.
func (s *state) pay(payments *Payments, share float64) {
	payments.Contributions += share * s.paying * s.amounts.Contribution
	if s.kind.LumpSum {
		return
	}
	oldAge := s.restPaid
	for i := range s.retirees {
		oldAge += s.retirees[i].pension + s.retirees[i].heirs
	}
	payments.OldAge += share * oldAge
	payments.Disability += share * s.disabled.pension
	for i := range s.survivors {
		payments.Survivors += share * s.survivors[i].pension
	}
}

func (s *state) escalate() {
	s.disabled.raise(s.growth)
	s.restPaid *= s.growth
	for i := range s.retirees {
		s.retirees[i].raise(s.growth)
		s.retirees[i].heirs *= s.growth
	}
	for i := range s.survivors {
		s.survivors[i].raise(s.growth)
	}
}

// expire ends the guarantees and temporary pensions that run until time t.
func (s *state) expire(t int) {
	hasEnded := s.kind.hasEnded(t)
	for i := range s.retirees {
		if r := &s.retirees[i]; hasEnded {
			r.pension, r.heirs = 0, 0
		} else if t >= r.guaranteed {
			r.heirs = 0
		}
	}
	switch {
	case !hasEnded:
	case s.kind.Status.IsBereaved():
		s.survivors[0] = drawing{}
	default:
		s.disabled.pension = 0
	}
}

// liveThrough moves the state from just after time t to just before t + 1, and returns those who die.
func (s *state) liveThrough(t int) (dead drawing) {
	b, sex, age := s.basis, s.kind.Sex, s.kind.Age+t
	for i := range s.survivors {
		if survivors := &s.survivors[i]; *survivors != (drawing{}) || s.hasPartner() {
			q := s.survivorMortality(i, t, &s.stress)
			dead.grant += q * survivors.grant
			*survivors, s.partner = survivors.times(1-q), s.partner*(1-q)
		}
	}
	if s.disabled != (drawing{}) || s.restDeferred+s.restPaid != 0 {
		q := b.mortality(disabledMortality, sex, age, t, &s.stress)
		dead, s.disabled = dead.plus(s.disabled.times(q)), s.disabled.times(1-q)
		if s.restPaid *= 1 - q; !s.certain {
			s.restDeferred *= 1 - q
		}
	}
	for i := range s.retirees {
		r := &s.retirees[i]
		q := b.retireeMortality(t-r.began, sex, age, t, &s.stress)
		if t < r.guaranteed {
			r.heirs += q * r.pension
		}
		dead, r.drawing = dead.plus(r.times(q)), r.times(1-q)
	}
	if t < s.kind.activeYears() && !s.certain {
		dead = dead.plus(s.work(t))
	}
	if dead.heads != 0 || dead.survivorClaim != 0 {
		s.widow(t, dead)
	}
	return dead
}

// work takes the actives through year t, and returns those who die.
func (s *state) work(t int) (dead drawing) {
	stays, disabled := s.basis.activeYear(s.kind.Sex, s.kind.Age+t, t, &s.stress)
	actives := s.payers(t).plus(s.paidUp)
	if credit := s.credited(t); credit != 0 {
		actives.claims = actives.claims.plus(s.amounts.Accrual.times(s.paying * credit))
	}
	leavers := drawing{actives.heads, actives.claims.Disability, actives.claims.Survivor, actives.claims.Grant}
	s.disabled = s.disabled.plus(leavers.times(disabled))
	s.restDeferred += actives.claims.Rest * disabled
	s.paying, s.paidUp = s.paying*stays, s.paidUp.times(stays)
	return leavers.times(1 - stays - disabled)
}

// widow starts the pensions that the deaths of year t leave.
func (s *state) widow(t int, dead drawing) {
	left, cohort := s.partner, 0
	if !s.hasPartner() {
		left, cohort = s.spouse(t, &s.stress)
	}
	if left > 0 {
		s.survivors[cohort] = s.survivors[cohort].plus(drawing{heads: dead.heads, pension: dead.survivorClaim * (1 + s.terms.OrphanLoading)}.times(left))
	}
}

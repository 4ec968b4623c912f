package projection

// Event is an insured event in the sense of § 9(2) KapAusstV.
type Event uint8

// The events. Death and disablement happen at time 0, retirement at its date.
const (
	Death Event = iota
	Disablement
	Retirement
	Events // their number
)

// Due returns what an event makes due for one of each amount that the group has: the present value of all payments that
// follow it. Pensions in payment keep their mortality, and nothing else is uncertain. It returns nil if the event cannot befall the group.
func (g *Group) Due(event Event) *Amounts {
	c := g.Course
	if event != Death && c.kind.Status != Active || event == Disablement && !c.canBeDisabled() {
		return nil
	}
	value := [Events]func(Amounts) float64{c.onDeath, c.onDisablement, c.onRetirement}[event]
	var due Amounts
	g.eachUnit(func(field int, unit Amounts) { *due.Fields()[field] = value(unit) })
	return &due
}

// Amounts returns those of a row of the members.
func (f *Fund) Amounts(row int) Amounts {
	m, _ := f.read(f.list, row)
	f.charge(f.list, row, &m)
	return m.Amounts
}

func (c *Course) canBeDisabled() bool {
	for t := range c.kind.activeYears() {
		if _, disabled := c.basis.activeYear(c.kind.Sex, c.kind.Age+t, t, &Stress{}); disabled > 0 {
			return true
		}
	}
	return false
}

// afterEvent returns a state with nobody in it yet.
func (c *Course) afterEvent() *state {
	return &state{Course: c, survivors: make([]drawing, len(c.cohorts)), partner: 1, certain: true}
}

// claimsNow returns the claims of someone who dies or is disabled at time 0, with Zurechnungszeit.
func (c *Course) claimsNow(amounts Amounts) Claims {
	if !c.terms.accruesIn(0) {
		return amounts.Earned
	}
	return amounts.Earned.plus(amounts.Accrual.times(c.credited(0)))
}

// onDeath takes the table's spouse as certain: weighting by h before the floor at nil could give less than knowing who is married.
func (c *Course) onDeath(amounts Amounts) float64 {
	s, claims := c.afterEvent(), c.claimsNow(amounts)
	once := claims.Grant
	if cohort, isLeft := c.survivorNow(); isLeft && c.kind.LumpSum {
		once += claims.Survivor * (1 + c.terms.OrphanLoading)
	} else if isLeft {
		s.survivors[cohort] = drawing{heads: amounts.Heads, pension: claims.Survivor * (1 + c.terms.OrphanLoading)}
	}
	if c.kind.Guarantee > 0 && c.kind.activeYears() == 0 {
		s.retirees = []retirees{{tenure: tenure{0, c.kind.Guarantee}, heirs: claims.Own}}
	}
	return once + s.valueFrom(0).Net()
}

func (c *Course) survivorNow() (cohort int, isLeft bool) {
	if c.hasPartner() || !c.kind.LeavesSpouse {
		return 0, c.kind.LeavesSpouse
	}
	rates := &c.basis.table[c.kind.Sex].lines[c.kind.Age].rates
	return cohortAged(c.cohorts, int(rates[spouseAge])), rates[married] > 0
}

func (c *Course) onDisablement(amounts Amounts) float64 {
	s, claims, once := c.afterEvent(), c.claimsNow(amounts), 0.0
	if c.kind.LumpSum {
		once, claims.Disability = claims.Disability, 0
	}
	s.disabled, s.restDeferred = drawing{amounts.Heads, claims.Disability, claims.Survivor, claims.Grant}, claims.Rest
	return once + s.valueFrom(0).Net()
}

func (c *Course) onRetirement(amounts Amounts) float64 {
	amounts.Earned.Disability, amounts.Earned.Rest, amounts.Accrual.Disability, amounts.Accrual.Rest = 0, 0, 0, 0
	if amounts == (Amounts{}) {
		return 0
	}
	s := c.afterEvent()
	s.amounts, s.paying = amounts, 1
	return s.valueFrom(0).Net()
}

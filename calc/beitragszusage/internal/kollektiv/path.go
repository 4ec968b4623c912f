package kollektiv

// noise is the relative error below which a ratio counts as being on its limit.
const noise = 1e-10

// path is a projection under way. Its buffers serve one path after another.
type path struct {
	*Scheme
	State
	schedule [][]cohortYear // by time
	closing  int            // the time at which the last saver retires
	time     int
	targets  []float64 // by cohort
	leaving  []leaving
	payments []float64 // by time

	conversion, conversionRatio float64 // the savers' present value and ratio at the conversion rate
	fixed                       float64 // the part of SaverValue that the year's disabled and survivors take, unadjusted
	carried                     float64 // the largest PensionerValue so far, with interest and adjustments, as its rounding errors have them
}

type cohortYear struct {
	Year
	cohort  int
	retires bool
}

type leaving struct {
	*Exit
	amount float64 // the leavers' target, and once they are transferred their pension
	early  bool    // they left in the year, and so before its adjustment
}

// Project returns the state at the start and after each year of returns, none of which may be −100 % or less.
func (s *Scheme) Project(returns []float64) []State {
	states := []State{s.Start}
	p := s.newPath(len(returns))
	for _, r := range returns {
		p.step(r)
		states = append(states, p.State)
	}
	return states
}

func (s *Scheme) newPath(years int) *path {
	p := &path{Scheme: s, targets: make([]float64, len(s.Cohorts)), payments: make([]float64, years)}
	p.schedule = make([][]cohortYear, years)
	for i, cohort := range s.Cohorts {
		p.closing = max(p.closing, cohort.First+len(cohort.Years))
		for n, year := range cohort.Years {
			if t := cohort.First + n; t < years {
				p.schedule[t] = append(p.schedule[t], cohortYear{year, i, n == len(cohort.Years)-1})
			}
		}
	}
	p.restart()
	return p
}

func (p *path) restart() {
	p.State, p.time, p.carried = p.Start, 0, 0
	clear(p.payments)
	copy(p.payments, p.Payments)
	for i := range p.Cohorts {
		p.targets[i] = p.Cohorts[i].Target
	}
}

// step follows the order of the year-end calculation.
func (p *path) step(r float64) {
	contributions := 0.0
	for i := range p.schedule[p.time] {
		contributions += p.schedule[p.time][i].Contribution
	}
	p.earn(r, contributions)
	p.age(contributions)
	p.time++
	if p.time >= p.closing {
		p.runOff()
	}
	p.adjust()
	p.transfer()
}

func (p *path) earn(r, contributions float64) {
	paid := p.payments[p.time]
	p.PensionerAssets -= paid
	p.carried = max(p.carried*p.PensionerFactor, p.PensionerValue) * (1 + p.Rate)
	p.PensionerValue = (p.PensionerValue - paid) * (1 + p.Rate)
	if p.PensionerValue < max(negligible, noise*p.carried) {
		p.PensionerValue, p.carried = 0, 0
	}
	invested := p.SaverAssets + p.PensionerAssets
	p.Reserve = p.Reserve*(1+r) + contributions*p.ReserveShare
	if p.FeedUpTo > 0 && p.time+1 >= p.FeedFirstYear && r > p.FeedAbove && invested > 0 {
		room := p.FeedUpTo*(invested*(1+r)+contributions*(1-p.Cost)+p.Reserve) - p.Reserve
		fed := min((r-p.FeedAbove)*invested, max(0, room))
		p.Reserve += fed
		r -= fed / invested
	}
	p.SaverAssets *= 1 + r
	p.PensionerAssets *= 1 + r
}

// negligible is the present value, in euros, below which a collective has died out.
const negligible = 0.005

// age moves the savers on by a year, notes who leaves, and turns the contributions into Bausteine.
func (p *path) age(contributions float64) {
	years, leavers, value, conversion := p.schedule[p.time], p.leaving[:0], 0.0, 0.0
	p.fixed = 0
	for i := range years {
		y := &years[i]
		target := p.targets[y.cohort]
		leavers = append(leavers, leaving{&y.Early, target, true})
		p.fixed += target * y.Early.Valuation
		value += target * (y.Early.Valuation + y.Stays*y.Active.Valuation)
		conversion += target * (y.Early.Conversion + y.Stays*y.Active.Conversion)
	}
	credited := 1 - p.Cost
	if p.KeepsRatio && value > 0 && p.SaverAssets > 0 {
		credited *= value / p.SaverAssets
	}
	for i := range years {
		y := &years[i]
		bought := y.Contribution * credited / y.Active.Conversion
		value += bought * y.Active.Valuation
		p.targets[y.cohort] = p.targets[y.cohort]*y.Stays + bought
		if y.retires {
			leavers = append(leavers, leaving{&y.Active, p.targets[y.cohort], false})
		}
	}
	p.leaving, p.SaverValue, p.conversion = leavers, value, conversion+contributions*credited
	p.SaverAssets += contributions * (1 - p.Cost)
	// Leavers' shares are measured before the adjustment, and so before the reserve helps.
	if p.conversionRatio = 1; p.SaverValue > 0 {
		p.conversionRatio = p.SaverAssets / p.conversion
	}
}

// runOff gives today's pensioners their part of the buffer that the last savers leave behind.
func (p *path) runOff() {
	if p.PensionerValue == 0 {
		return
	}
	rest := p.SaverAssets
	if p.SaverValue > 0 {
		rest = (1 - p.HandOver) * max(0, p.SaverAssets-p.SaverValue)
	}
	lack := min(rest, max(0, p.Floor*p.PensionerValue-p.PensionerAssets))
	part := lack + (rest-lack)*(p.PensionerValue/(p.PensionerValue+p.SaverValue))
	p.SaverAssets, p.PensionerAssets = p.SaverAssets-part, p.PensionerAssets+part
}

// adjust draws on the reserve and sets both factors.
func (p *path) adjust() {
	p.HadSavers, p.HadPensioners = p.SaverValue > 0, p.PensionerValue > 0
	saversLack := max(0, p.SaverValue-p.SaverAssets)
	pensionersLack := 0.0
	if p.PensionerValue > 0 {
		pensionersLack = max(0, p.Floor*p.PensionerValue-p.PensionerAssets)
	}
	covered := 0.0
	if lack := saversLack + pensionersLack; lack > 0 {
		drawn := min(lack, p.ReserveUse*p.Reserve)
		p.Reserve, covered = p.Reserve-drawn, drawn/lack
	}
	p.SaverAssets += covered * saversLack
	p.PensionerAssets += covered * pensionersLack
	p.adjustTargets((1 - covered) * saversLack)
	p.adjustPensions()
}

func (p *path) adjustTargets(lack float64) {
	if p.SaverFactor = 1; p.SaverValue == 0 {
		return
	}
	if p.SaverValue-p.fixed < lack+negligible { // the others cannot bear it alone
		p.fixed = 0
	}
	borne, adjustable := p.SaverAssets/p.SaversKeep, p.SaverValue-p.fixed
	if p.time >= p.closing {
		borne = p.SaverAssets
	}
	if p.SaverFactor = 1 - lack/adjustable; lack == 0 {
		p.SaverFactor = max(1, min(p.conversionRatio/p.SaversRaise, (borne-p.fixed)/adjustable))
	}
	p.SaverValue = p.fixed + adjustable*p.SaverFactor
	if p.SaverFactor != 1 {
		for i := range p.targets {
			p.targets[i] *= p.SaverFactor
		}
	}
}

func (p *path) adjustPensions() {
	p.PensionerFactor = 1
	if p.PensionerValue == 0 {
		return
	}
	switch ratio := p.PensionerAssets / p.PensionerValue; {
	case ratio < p.Floor-noise:
		p.PensionerFactor = ratio / p.CutTo
	case ratio > p.Raise+noise:
		p.PensionerFactor = ratio / p.RaiseTo
	default:
		return
	}
	p.PensionerValue *= p.PensionerFactor
	for t := p.time; t < len(p.payments); t++ {
		p.payments[t] *= p.PensionerFactor
	}
}

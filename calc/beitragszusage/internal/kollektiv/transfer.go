package kollektiv

import "math"

// terms are what a year's leavers get.
type terms struct{ lowest, highest, target float64 }

func (p *path) terms() terms {
	t := terms{1, math.Inf(1), p.Target}
	savers := 1.0
	if p.SaverValue > 0 {
		savers = p.SaverAssets / (p.SaverValue * p.SaverFactor)
	}
	pensioners := savers
	if p.PensionerValue > 0 {
		if pensioners = p.PensionerAssets / p.PensionerValue; p.FollowsRatio {
			t.target = max(t.target, pensioners)
		}
	}
	if p.WithinRange {
		t.lowest, t.highest = min(savers, pensioners), max(savers, pensioners)
	}
	return t
}

// retire returns the capital and the first pension for one euro of target before the year's adjustment.
func (p *path) retire(f Factors, t terms) (capital, pension float64) {
	value := p.SaverFactor * f.Valuation
	capital = value + p.HandOver*(f.Conversion*p.conversionRatio-value)
	if capital < value*t.lowest {
		capital = value * t.lowest
	} else if capital > value*t.highest {
		capital = value * t.highest
	}
	if capital > value*t.target {
		return capital, capital / (t.target * f.Valuation)
	}
	return capital, p.SaverFactor
}

func (p *path) transfer(usable float64) {
	terms := p.terms()
	var transferred, released, started float64
	for i, l := range p.leaving {
		if l.Valuation > 0 {
			capital, pension := p.retire(l.Factors, terms)
			transferred, released, started = transferred+l.amount*capital, released+l.amount*l.Valuation, started+l.amount*pension*l.Valuation
			p.leaving[i].amount *= pension
		}
	}
	p.SaverAssets, p.SaverValue = p.SaverAssets-transferred, (p.SaverValue-released)*p.SaverFactor
	p.PensionerAssets, p.PensionerValue = p.PensionerAssets+transferred, p.PensionerValue+started
	addPensions(p.payments[p.time:], p.leaving)
	left := len(p.Model.Years) - p.time
	if left == 0 {
		_, pension := p.retire(p.Model.Years[p.time-1].Active.Factors, terms)
		p.Sample *= pension
	}
	p.coverSavers(usable)
	if left > 0 {
		p.Sample *= p.SaverFactor
	} else if left < 0 {
		p.Sample *= p.PensionerFactor
	}
}

// coverSavers closes a gap that the transfers have left, and applies the year's factor.
func (p *path) coverSavers(usable float64) {
	if p.SaverValue < negligible {
		p.SaverValue = 0
	}
	if lack := p.SaverValue - p.SaverAssets; lack > 0 && p.SaverValue > 0 {
		drawn := min(lack, usable)
		p.Reserve, p.SaverAssets = p.Reserve-drawn, p.SaverAssets+drawn
		factor := max(0, p.SaverAssets/p.SaverValue)
		p.SaverFactor, p.SaverValue = p.SaverFactor*factor, p.SaverValue*factor
	}
	if p.SaverFactor != 1 {
		for i := range p.targets {
			p.targets[i] *= p.SaverFactor
		}
	}
}

// addPensions adds the new pensions to the payments. Most of a projection's time goes here, so it takes four at once where it can.
func addPensions(payments []float64, pensions []leaving) {
	n := len(payments)
	for len(pensions) > 0 {
		if len(pensions) < 4 || min(len(pensions[0].Payments), len(pensions[1].Payments), len(pensions[2].Payments), len(pensions[3].Payments)) < n {
			for t, payment := range pensions[0].Payments[:min(n, len(pensions[0].Payments))] {
				payments[t] += pensions[0].amount * payment
			}
			pensions = pensions[1:]
			continue
		}
		a, b, c, d := pensions[0].Payments[:n], pensions[1].Payments[:n], pensions[2].Payments[:n], pensions[3].Payments[:n]
		ofA, ofB, ofC, ofD := pensions[0].amount, pensions[1].amount, pensions[2].amount, pensions[3].amount
		for t := range payments {
			payments[t] += (ofA*a[t] + ofB*b[t]) + (ofC*c[t] + ofD*d[t])
		}
		pensions = pensions[4:]
	}
}

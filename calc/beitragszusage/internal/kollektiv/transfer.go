package kollektiv

import "math"

// terms are what a year's leavers get.
type terms struct {
	lowest, highest, target float64 // funding ratios
	covered                 float64 // the part of their shares for which the savers' buffer suffices
	rest                    float64 // what the last savers get on top, per euro of present value
}

func (p *path) terms() terms {
	t := terms{lowest: 1, highest: math.Inf(1), target: p.Target, covered: 1}
	savers := 1.0
	if p.SaverValue > 0 {
		savers = p.SaverAssets / p.SaverValue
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
	buffer, shares := max(0, p.SaverAssets-p.SaverValue), 0.0
	for _, l := range p.leaving {
		shares += l.amount * p.share(l.Factors, p.factorOf(l), &t)
	}
	if shares > buffer {
		t.covered = buffer / shares
	} else if p.time >= p.closing && p.SaverValue > 0 {
		t.rest = (buffer - shares) / p.SaverValue
	}
	return t
}

func (p *path) factorOf(l leaving) float64 {
	if l.early && p.fixed > 0 {
		return 1
	}
	return p.SaverFactor
}

// share returns the buffer that the rules give to one euro of target before its adjustment by factor.
func (p *path) share(f Factors, factor float64, t *terms) float64 {
	value := factor * f.Valuation
	capital := value + p.HandOver*(f.Conversion*p.conversionRatio-value)
	if capital < value*t.lowest {
		capital = value * t.lowest
	} else if capital > value*t.highest {
		capital = value * t.highest
	}
	return capital - value
}

// retire returns the capital and the first pension for that euro.
func (p *path) retire(f Factors, factor float64, t *terms) (capital, pension float64) {
	value := factor * f.Valuation
	capital = value*(1+t.rest) + t.covered*p.share(f, factor, t)
	if capital > value*t.target {
		return capital, capital / (t.target * f.Valuation)
	}
	return capital, factor
}

func (p *path) transfer() {
	terms := p.terms()
	var transferred, released, started float64
	for i, l := range p.leaving {
		if l.Valuation > 0 {
			factor, value := p.factorOf(l), l.amount*l.Valuation
			capital, pension := p.retire(l.Factors, factor, &terms)
			transferred, released, started = transferred+l.amount*capital, released+factor*value, started+pension*value
			p.leaving[i].amount *= pension
		}
	}
	if p.time >= p.closing && released > 0 { // these differ by rounding errors only
		transferred, released = p.SaverAssets, p.SaverValue
	}
	p.SaverAssets, p.SaverValue = p.SaverAssets-transferred, p.SaverValue-released
	if p.SaverValue < negligible {
		p.SaverValue = 0
	}
	p.PensionerAssets, p.PensionerValue = p.PensionerAssets+transferred, p.PensionerValue+started
	addPensions(p.payments[p.time:], p.leaving)
	switch left := len(p.Model.Years) - p.time; {
	case left > 0:
		p.Sample *= p.SaverFactor
	case left == 0:
		_, pension := p.retire(p.Model.Years[p.time-1].Active.Factors, p.SaverFactor, &terms)
		p.Sample *= pension
	default:
		p.Sample *= p.PensionerFactor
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

package projection

// reserves are the values of one euro at each time, at the technical rate and with no options, costs or stress.
type reserves struct {
	years     []unitValues
	survivors [][]float64 // by cohort and time
}

type unitValues struct {
	earned, accrual   Claims // of an active
	contribution      float64
	disabled, retired annuity
	rest              float64 // of a disabled member's old-age pension
}

// annuity is the value of a pension in payment and of the survivor's claim that goes with it.
type annuity struct{ pension, survivorClaim float64 }

func (d drawing) worth(unit annuity) float64 {
	return d.pension*unit.pension + d.survivorClaim*unit.survivorClaim
}

// valueBackward finds the reserves from the last year to the first.
func (c *Course) valueBackward() *reserves {
	b, kind, none := c.basis, c.kind, &Stress{}
	v, growth := 1/(1+c.terms.Rate), 1+c.terms.Escalation
	// atYearEnd is the value of a pension just before it rises, given its value just after.
	atYearEnd := func(next float64) float64 { return b.k + growth*next }
	pension := func(q, next float64) float64 { return 1 - b.k + v*(1-q)*atYearEnd(next) }

	r := &reserves{years: make([]unitValues, c.years+1)}
	for _, cohort := range c.cohorts {
		values := make([]float64, c.years+1)
		for t := cohort.Last; t >= cohort.First; t-- {
			values[t] = pension(b.mortality(survivorMortality, kind.SurvivorSex(), cohort.Age+t, t, none), values[t+1])
		}
		r.survivors = append(r.survivors, values)
	}
	for t := b.table[kind.Sex].last - kind.Age; t >= 0; t-- {
		now, next, death := &r.years[t], &r.years[t+1], 0.0
		if left, cohort := b.spouse(kind, t, none); left > 0 {
			death = left * atYearEnd(r.survivors[c.cohortAged(cohort)][t+1])
		}
		inPayment := func(mortality column, next annuity) annuity {
			q := b.mortality(mortality, kind.Sex, kind.Age+t, t, none)
			return annuity{pension(q, next.pension), v * (q*death + (1-q)*growth*next.survivorClaim)}
		}
		now.disabled, now.retired = inPayment(disabledMortality, next.disabled), inPayment(retiredMortality, next.retired)
		if t >= kind.activeYears() {
			now.earned = Claims{Own: now.retired.pension, Survivor: now.retired.survivorClaim}
			now.rest = now.disabled.pension
			continue
		}
		now.rest = v * (1 - b.mortality(disabledMortality, kind.Sex, kind.Age+t, t, none)) * next.rest
		stays, disabled := b.activeYear(kind.Sex, kind.Age+t, t, none)
		now.earned = next.earned.times(stays).plus(Claims{
			Disability: disabled * atYearEnd(next.disabled.pension),
			Survivor:   disabled*growth*next.disabled.survivorClaim + (1-stays-disabled)*death,
			Rest:       disabled * next.rest,
		}).times(v)
		if c.terms.accruesIn(t) {
			now.accrual = next.earned.plus(next.accrual).times(v * stays)
			now.contribution = 1 - b.k + v*stays*(b.k+next.contribution)
		}
	}
	return r
}

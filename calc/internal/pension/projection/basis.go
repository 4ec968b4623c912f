package projection

import (
	"math"

	"bavcalc/calc"
)

// Source names a life table declared with TableColumns, and the figures that go with it.
type Source struct {
	Table, BaseYear                    string
	MortalityFactor, DisablementFactor string // may be empty
}

// Tafel is the fund's own table.
var Tafel = Source{"bestand_Tafel", "bestand_Basisjahr", "bestand_Faktor_Sterblichkeit", "bestand_Faktor_Invaliditaet"}

// Needs returns what a kernel must list in order to call ReadBasis. Besides the Source's own names these are
// kasse_Stichtag, bestand_k and bestand_Invalide_Altersrente, so the kernel's module must use bestand.Module.
func (s Source) Needs() []string {
	needs := []string{calc.DateName, "bestand_k", "bestand_Invalide_Altersrente", s.BaseYear}
	for _, figure := range TableColumns() {
		needs = append(needs, s.Table+"."+figure.Name)
	}
	for _, factor := range []string{s.MortalityFactor, s.DisablementFactor} {
		if factor != "" {
			needs = append(needs, factor)
		}
	}
	return needs
}

// Basis is a life table seen from time 0, with the way in which pensions are paid.
type Basis struct {
	name                               string
	table                              *[2]half
	elapsed                            int // years from the base year to time 0
	mortalityFactor, disablementFactor float64
	k                                  float64
	forfeitsRest                       bool // disability ends the claim to an old-age pension

	improvement *[2][OldestAge + 1][]float64 // exp(-Trend * years), by sex, age and years after cachedFrom
	cachedFrom  int
	covered     map[Kind]bool
	refused     map[tableCell]bool
	zeroReached *[2][columnCount][OldestAge + 1]bool
}

// ReadBasis reads the Needs of s. It returns nil if it has refused them.
func ReadBasis(w *calc.Work, s Source) *Basis {
	table := readTable(w, s.Table)
	if w.Refused() {
		return nil
	}
	factor := func(name string) float64 {
		if name == "" {
			return 1
		}
		return w.Float(name)
	}
	b := &Basis{
		name: s.Table, table: &table, elapsed: Start(w.Value(calc.DateName)).Year() - w.Value(s.BaseYear).Int(),
		mortalityFactor: factor(s.MortalityFactor), disablementFactor: factor(s.DisablementFactor), k: w.Float("bestand_k"),
		forfeitsRest: w.Value("bestand_Invalide_Altersrente").String() == "nein",
		covered:      map[Kind]bool{}, refused: map[tableCell]bool{}, zeroReached: new([2][columnCount][OldestAge + 1]bool),
	}
	b.cacheImprovement()
	b.warnOfSlips(w)
	return b
}

func (b *Basis) cacheImprovement() {
	b.improvement, b.cachedFrom = new([2][OldestAge + 1][]float64), b.elapsed
	for sex := range b.table {
		for age := b.table[sex].first; age <= b.table[sex].last; age++ {
			factors := make([]float64, OldestAge)
			for t := range factors {
				factors[t] = math.Exp(-b.table[sex].lines[age].rates[trend] * float64(b.elapsed+t))
			}
			b.improvement[sex][age] = factors
		}
	}
}

// Later returns the basis whose time 0 lies so many years later. It is cheap.
func (b *Basis) Later(years int) *Basis {
	later := *b
	later.elapsed += years
	return &later
}

// Ages returns the table's first and last age. Where it has no rows for the sex, last is below first.
func (b *Basis) Ages(sex Sex) (first, last int) { return b.table[sex].first, b.table[sex].last }

// Benefits returns the expected payments to p and p's survivor at times 0, 1, …, with no costs and no options.
func (b *Basis) Benefits(p Person, escalation float64) []float64 {
	course := b.Course(p.Kind(), &Terms{Escalation: escalation})
	return course.Project(Amounts{Earned: p.Claims()}, Stress{}).Benefits()
}

// StaysActive returns the probability that an active of this age at time t is still one a year later.
func (b *Basis) StaysActive(sex Sex, age, t int) float64 {
	stays, _ := b.activeYear(sex, age, t, &Stress{})
	return stays
}

// mortality returns one of the four death rates for the year that starts at t.
func (b *Basis) mortality(c column, sex Sex, age, t int, stress *Stress) float64 {
	if age >= b.table[sex].last {
		return 1
	}
	rates, cached := &b.table[sex].lines[age].rates, b.improvement[sex][age]
	q := rates[c] * b.mortalityFactor * (1 + stress.Mortality)
	if at := b.elapsed + t - b.cachedFrom; at >= 0 && at < len(cached) {
		q *= cached[at]
	} else {
		q *= math.Exp(-rates[trend] * float64(b.elapsed+t))
	}
	if t == 0 {
		q += stress.Catastrophe
	}
	return min(1, q)
}

// activeYear returns the probabilities that an active ends the year as an active, and as disabled.
func (b *Basis) activeYear(sex Sex, age, t int, stress *Stress) (stays, disabled float64) {
	if age >= b.table[sex].last {
		return 0, 0
	}
	survives := 1 - b.mortality(activeMortality, sex, age, t, stress)
	i := min(survives, b.table[sex].lines[age].rates[disablement]*b.disablementFactor*stress.disablementFactor(t))
	return survives - i, i * halfYear(b.mortality(disabledMortality, sex, age, t, stress))
}

// spouse returns the probability that a death in year t leaves a survivor at the year's end, and the survivor's cohort:
// the age at time 0, which is negative for someone not born then.
func (b *Basis) spouse(kind Kind, t int, stress *Stress) (left float64, cohort int) {
	if !kind.LeavesSpouse || kind.Age+t > b.table[kind.Sex].last {
		return 0, 0
	}
	rates := &b.table[kind.Sex].lines[kind.Age+t].rates
	if rates[married] == 0 {
		return 0, 0
	}
	y := int(rates[spouseAge])
	return rates[married] * halfYear(b.mortality(survivorMortality, kind.Sex.Other(), y, t, stress)), y - t
}

// halfYear returns the probability of living from the middle of a year to its end.
func halfYear(q float64) float64 { return (1 - q) / (1 - q/2) }

// Cohort is the survivors who would have had the same age at time 0.
type Cohort struct {
	Age         int // at time 0
	First, Last int // the years in which the first can be widowed and the last can be alive
}

// Cohorts returns the survivors that a kind of member can leave, or is.
func (b *Basis) Cohorts(kind Kind) []Cohort {
	oldest := b.table[kind.SurvivorSex()].last
	if kind.Status == Survivor {
		return []Cohort{{kind.Age, 0, oldest - kind.Age}}
	}
	var cohorts []Cohort
	seen, own := map[int]bool{}, &b.table[kind.Sex]
	for t := 0; kind.LeavesSpouse && kind.Age+t <= own.last; t++ {
		rates := &own.lines[kind.Age+t].rates
		if age := int(rates[spouseAge]) - t; rates[married] > 0 && !seen[age] {
			seen[age] = true
			cohorts = append(cohorts, Cohort{age, t, oldest - age})
		}
	}
	return cohorts
}

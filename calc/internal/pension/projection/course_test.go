package projection

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
)

func basisOf(k float64, rates func(age int) [columnCount]float64) *Basis {
	b := &Basis{table: &[2]half{}, mortalityFactor: 1, disablementFactor: 1, k: k}
	for sex := range b.table {
		b.table[sex].first, b.table[sex].last = 20, 100
		for age := 20; age <= 100; age++ {
			b.table[sex].lines[age] = &line{rates: rates(age)}
		}
	}
	b.cacheImprovement()
	return b
}

func randomBasis(r *rand.Rand) *Basis {
	return basisOf(r.Float64()/2, func(age int) (rates [columnCount]float64) {
		for c := range rates {
			rates[c] = r.Float64() / 8
		}
		rates[married], rates[spouseAge] = r.Float64(), float64(max(20, age-r.IntN(6)))
		return rates
	})
}

func randomKind(r *rand.Rand) Kind {
	return Person{Sex(r.IntN(2)), 20 + r.IntN(81), Status(max(0, r.IntN(6)-2)), 60 + r.IntN(45), 1, 1}.Kind()
}

var someAmounts = Amounts{Heads: 1, Earned: Claims{1000, 800, 600, 200}, Accrual: Claims{50, 40, 30, 10}, Contribution: 400}

func TestReservesEqualTheDiscountedFlow(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		terms := &Terms{Rate: r.Float64() / 20, Escalation: r.Float64() / 30, Closes: r.IntN(2) == 0, Notice: r.IntN(5)}
		course := randomBasis(r).Course(randomKind(r), terms)
		course.reserves = course.valueBackward()
		s := course.start(someAmounts, Stress{})
		s.exerciseOptions(0)
		assert.InDelta(t, PresentValue(course.Project(someAmounts, Stress{}).Net(), terms.Rate), s.reserve(0), 1e-8)
	}
}

// Every death leaves a spouse who lives through exactly one payment of one euro, so the payments are the deaths' probabilities.
func TestEveryoneDiesOnce(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		b := basisOf(0, func(int) [columnCount]float64 {
			return [columnCount]float64{r.Float64() / 2, r.Float64() / 2, r.Float64(), r.Float64(), 1, 99, 0, r.Float64() / 50}
		})
		kind, sum := randomKind(r), 0.0
		if kind.Status == Survivor {
			continue
		}
		stress := Stress{Mortality: r.Float64(), FirstYearDisablement: 2, LaterDisablement: r.Float64()}
		for _, p := range b.Course(kind, &Terms{Options: Options{PaidUp: 0.1}}).Project(Amounts{Earned: Claims{Survivor: 1}}, stress) {
			sum += p.Survivors
		}
		assert.InDelta(t, 1, sum, 1e-12)
	}
}

func TestStresses(t *testing.T) {
	b := basisOf(0, func(int) [columnCount]float64 { return [columnCount]float64{activeMortality: 0.01, disablement: 0.04} })
	paying := func(options Options, stress Stress) []float64 {
		course := b.Course(Person{Age: 40, RetirementAge: 65}.Kind(), &Terms{Options: options})
		return course.Project(Amounts{Contribution: 1}, stress).Contributions()[1:3]
	}
	for name, c := range map[string]struct {
		options       Options
		stress        Stress
		first, second float64
	}{
		"none":            {Options{}, Stress{}, 0.95, 0.95},
		"mortality":       {Options{}, Stress{Mortality: -0.2}, 0.952, 0.952},
		"catastrophe":     {Options{}, Stress{Catastrophe: 0.0015}, 0.9485, 0.95},
		"disablement":     {Options{}, Stress{FirstYearDisablement: 0.35, LaterDisablement: 0.25}, 0.936, 0.94},
		"lapse up":        {Options{Surrender: 0.1, PaidUp: 0.2}, Stress{Lapse: 0.5}, 0.95 * 0.85 * 0.7, 0.95 * 0.85 * 0.7},
		"lapse at most 1": {Options{PaidUp: 0.8}, Stress{Lapse: 0.5}, 0, 0},
		"lapse limited":   {Options{PaidUp: 0.6}, Stress{Lapse: -0.5, LapseLimit: 0.2}, 0.95 * 0.6, 0.95 * 0.6},
		"mass surrender":  {Options{Surrender: 0.1}, Stress{MassLapse: 0.4}, 0.95 * 0.9 * 0.6, 0.95 * 0.9},
		"mass paid-up":    {Options{}, Stress{MassLapse: 0.4}, 0.95 * 0.6, 0.95},
	} {
		assert.InDeltaSlice(t, []float64{c.first, c.first * c.second}, paying(c.options, c.stress), 1e-14, name)
	}
}

func TestLaterCarriesTheTrendOn(t *testing.T) {
	b := basisOf(0, func(int) [columnCount]float64 { return [columnCount]float64{activeMortality: 0.1, trend: 0.01} })
	for _, years := range []int{0, 7, 200} {
		assert.InDelta(t, 1-0.1*math.Exp(-0.01*float64(years+2)), b.Later(years).StaysActive(Male, 50, 2), 1e-15)
	}
}

func TestAdverseStressSparesThoseItRelieves(t *testing.T) {
	b := basisOf(0, func(int) [columnCount]float64 {
		return [columnCount]float64{activeMortality: 0.1, retiredMortality: 0.1}
	})
	fund := &Fund{Groups: []Group{
		{Amounts: Amounts{Contribution: 1}, Course: b.Course(Person{Age: 40, RetirementAge: 65}.Kind(), &Terms{})},
		{Amounts: Amounts{Earned: Claims{Own: 1}}, Course: b.Course(Person{Age: 70, Status: Retired}.Kind(), &Terms{})},
	}}
	flow := fund.ProjectAdverse(Stress{Mortality: -0.2}, func(net []float64) float64 { return PresentValue(net, 0.02) })
	assert.InDelta(t, 0.92, flow[1].OldAge, 1e-15)
	assert.InDelta(t, 0.9, flow[1].Contributions, 1e-15)
	assert.Len(t, flow, len(fund.Project(Stress{})))
}

package bestand

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestLifeTablesThatCannotBeMeant(t *testing.T) {
	type rates struct {
		q, trend float64
		spouse   int
	}
	warnings := func(change func(r *rates, sex string, age int)) string {
		return calctest.Run(t, Module, basis+people("m | 70 | rentner | 1000 | | | 60% | |")+table(func(sex string, age int) string {
			r := rates{q: min(1, map[string]float64{"m": 2e-5, "w": 1e-5}[sex]*math.Exp(float64(age)/11)), trend: 0.01, spouse: age}
			change(&r, sex, age)
			return fmt.Sprintf("0.001 | 0.001 | 0.02 | %.8f | 0.7 | %d | 0.01 | %v", r.q, r.spouse, r.trend)
		})).Warnings()
	}
	scaledAt75 := func(factor float64) func(*rates, string, int) {
		return func(r *rates, sex string, age int) {
			if sex == "m" && age == 75 {
				r.q *= factor
			}
		}
	}
	assert.Empty(t, warnings(scaledAt75(1.3)))
	assert.Contains(t, warnings(scaledAt75(10)), "for m at age 75 is far from the ages beside it")
	assert.Contains(t, warnings(scaledAt75(0.1)), "for m at age 75 is far from the ages beside it")
	assert.Contains(t, warnings(func(r *rates, _ string, _ int) { r.trend = -0.01 }), "mortality rises from year to year")
	assert.Contains(t, warnings(func(r *rates, _ string, _ int) { r.trend = 0.15 }), "would halve mortality")
	assert.Contains(t, warnings(func(r *rates, _ string, _ int) { r.q /= 10 }), "check the decimal point of the whole column")
	assert.Contains(t, calctest.Run(t, Module, basis+people(anActive)+flat(0.03, 0.02, 0.01, 0.04, 0.5, 0.05)).Warnings(), "whether the columns are swapped")
	assert.Contains(t, warnings(func(r *rates, _ string, _ int) { r.spouse = 20 }), "a spouse aged 20")
	assert.Contains(t, warnings(func(r *rates, sex string, _ int) { r.q *= map[string]float64{"m": 0.5, "w": 2}[sex] }), "whether the sexes are swapped")
}

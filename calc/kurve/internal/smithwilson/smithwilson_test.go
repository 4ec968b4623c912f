package smithwilson

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func price(m Market, alpha float64, weights []float64, t float64) float64 {
	sum := 1.0
	for year, weight := range weights {
		sum += wilson(alpha, t, float64(year+1)) * weight
	}
	return sum * math.Pow(1+m.UFR, -t)
}

func randomMarket(random *rand.Rand) Market {
	m := Market{UFR: 0.03 + 0.015*random.Float64(), LLP: 20}
	level, slope := -0.005+0.03*random.Float64(), 0.015*random.Float64()
	for _, years := range []int{1, 2, 3, 5, 7, 10, 12, 15, 20} {
		m.Instruments = append(m.Instruments, ParSwap(years, level+slope*(1-math.Exp(-float64(years)/7))))
	}
	return m
}

func TestTheCurveRepricesEveryInstrument(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50 {
		m, alpha := randomMarket(random), 0.05+0.3*random.Float64()
		weights, err := m.Weights(alpha)
		require.NoError(t, err)
		for _, instrument := range m.Instruments {
			var value float64
			for year, payment := range instrument.Payments {
				value += payment * price(m, alpha, weights, float64(year+1))
			}
			assert.InDelta(t, instrument.Price, value, 1e-10)
		}
	}
}

// The forward intensity is taken here by differences, not by the closed form that Alpha uses.
func TestAlphaIsTheLeastThatConverges(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 20 {
		m := randomMarket(random)
		distance := func(alpha float64) float64 {
			weights, err := m.Weights(alpha)
			require.NoError(t, err)
			const h = 0.001
			return math.Abs(math.Log(price(m, alpha, weights, 60-h)/price(m, alpha, weights, 60+h))/(2*h) - math.Log(1+m.UFR))
		}
		alpha, err := m.Alpha(40, 0.05, 0.0001)
		require.NoError(t, err)
		assert.Less(t, distance(alpha), 0.0001+1e-11)
		if alpha > 0.05 {
			assert.Greater(t, distance(alpha-0.000001), 0.0001-1e-11)
		}
	}
}

func TestACurveAtTheUFRTakesTheLeastAlpha(t *testing.T) {
	m := Market{Instruments: []Instrument{ZeroBond(1, 0.03), ZeroBond(10, 0.03)}, UFR: 0.03, LLP: 10}
	alpha, err := m.Alpha(40, 0.05, 0.0001)
	require.NoError(t, err)
	assert.Equal(t, 0.05, alpha)
}

func TestFailuresAreErrors(t *testing.T) {
	_, err := Market{Instruments: []Instrument{{1, []float64{0}}}, UFR: 0.03, LLP: 1}.Weights(0.1)
	assert.ErrorIs(t, err, ErrSingular)
	_, err = Market{Instruments: []Instrument{ZeroBond(5, -0.01)}, UFR: 0.05, LLP: 5}.Alpha(1, 0.05, 1e-9)
	assert.ErrorIs(t, err, ErrNoConvergence)
}

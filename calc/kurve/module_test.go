package kurve_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/kurve"
)

const swaps = `
kurve_CRA = 0.1%
kurve_UFR = 4.2%
kurve_LLP = 10
kurve_Konvergenz = 40
kurve_VA = 0.2%
kurve_Swaps:
| Laufzeit | Satz |
| 1        | 0.5% |
| 3        | 0.9% |
| 10       | 1.6% |
| 30       | 8%   |
`

func TestTheFormulaRepricesTheSwapsAndReachesTheUFR(t *testing.T) {
	for _, alpha := range []string{"", "kurve_alpha = 0.3"} {
		rates := calctest.Run(t, kurve.Module, swaps+alpha).Floats("kurve_Spot.Zins")
		v := func(years int) float64 { return math.Pow(1+rates[years-1], -float64(years)) }
		for years, coupon := range map[int]float64{1: 0.004, 3: 0.008, 10: 0.015} {
			value := v(years)
			for year := 1; year <= years; year++ {
				value += coupon * v(year)
			}
			assert.InDelta(t, 1, value, 1e-11)
		}
		assert.Len(t, rates, 150)
		assert.InDelta(t, 0.042, v(50)/v(51)-1, 0.000105, "the swap of 30 years is past the last liquid point")
	}
}

func TestVAShiftsTheLiquidTermsOnly(t *testing.T) {
	result := calctest.Run(t, kurve.Module, swaps)
	plain, adjusted := result.Floats("kurve_Spot.Zins"), result.Floats("kurve_Spot.Zins_VA")
	for row := range 10 {
		assert.InDelta(t, plain[row]+0.002, adjusted[row], 1e-11)
	}
	assert.Less(t, adjusted[149]-plain[149], 0.0005)
}

func TestShocks(t *testing.T) {
	result := calctest.Run(t, kurve.Module, `
kurve_Spot:
| Laufzeit | Zins  |
| 1        | -2%   |
| 5        | 1%    |
| 55       | 5%    |
| 120      | 6%    |`)
	assert.InDeltaSlice(t, []float64{-0.02 + 0.7*0.02, 0.02, 0.05 * 1.23, 0.06 * 1.2}, result.Floats("kurve_Spot.Zins_hoch"), 1e-14)
	assert.InDeltaSlice(t, []float64{-0.02, 0.01 * 0.54, 0.05 * 0.755, 0.06 * 0.8}, result.Floats("kurve_Spot.Zins_runter"), 1e-14)
}

func TestThePublishedCurveServesWithoutSwaps(t *testing.T) {
	result := calctest.Run(t, kurve.Module, `
eiopa_Kurve:
| Laufzeit | Zins | Zins_VA |
| 2        | 2%   | 2.2%    |
| 1        | 1%   | 1.2%    |`, "kurve")
	assert.Equal(t, "EIOPA", result.Text("kurve_Quelle"))
	assert.Equal(t, []float64{0.01, 0.02}, result.Floats("kurve_Spot.Zins"))
	assert.Equal(t, []float64{0.012, 0.022}, result.Floats("kurve_Spot.Zins_VA"))
}

func TestFaultsAndWarnings(t *testing.T) {
	assert.Contains(t, calctest.Refuse(t, kurve.Module, swaps+"kurve_LLP = 20"), "no swap of 20 years")
	assert.Contains(t, calctest.Refuse(t, kurve.Module, swaps+"kurve_UFR ="), "kurve_UFR")
	assert.Empty(t, calctest.Run(t, kurve.Module, swaps+"kasse_Stichtag = 2026-12-31").Warnings())
	assert.Contains(t, calctest.Run(t, kurve.Module, swaps+"kasse_Stichtag = 2027-12-31").Warnings(), "no longer extrapolates")
}

func TestRatesThatGiveNoCurveAreNamed(t *testing.T) {
	errors := calctest.Refuse(t, kurve.Module, swaps+"kurve_alpha = 0.05\nkurve_Swaps:\n| Laufzeit | Satz |\n| 1 | 12% |\n| 10 | 15% |")
	assert.Regexp(t, `^kurve_Swaps.Satz: .* not positive[^\n]*$`, errors)
}

func TestATypedCurveGetsItsVAWithoutSwaps(t *testing.T) {
	result := calctest.Run(t, kurve.Module, swaps+"kurve_Swaps:\nkurve_CRA =\nkurve_LLP = 2\nkurve_Spot:\n| Laufzeit | Zins |\n| 1 | 1% |\n| 2 | 2% |")
	assert.InDeltaSlice(t, []float64{0.012, 0.022}, result.Floats("kurve_Spot.Zins_VA"), 1e-12)
}

func TestATypedUFRDoesNotMoveThePublishedCurve(t *testing.T) {
	const published = "eiopa_UFR = 3.3%\neiopa_Kurve:\n| Laufzeit | Zins | Zins_VA |\n| 1 | 1% | 1.2% |\n"
	assert.Contains(t, calctest.Run(t, kurve.Module, published+"kurve_UFR = 2%").Warnings(), "kurve_UFR does not change")
	assert.Empty(t, calctest.Run(t, kurve.Module, published+"kurve_UFR = 3.3%").Warnings())
}

// A curve at the UFR is its own Smith-Wilson extrapolation; any other flat curve is not.
func TestATypedCurveThatExtrapolatesOtherwiseIsReported(t *testing.T) {
	flat := func(rate string) string {
		text := swaps + "kurve_Swaps:\nkurve_CRA =\nkurve_Spot:\n| Laufzeit | Zins |\n"
		for term := 1; term <= 60; term++ {
			text += fmt.Sprintf("| %d | %s |\n", term, rate)
		}
		return text
	}
	assert.Empty(t, calctest.Run(t, kurve.Module, flat("4.2%")).Warnings())
	for _, rate := range []string{"2%", "6%"} {
		assert.Contains(t, calctest.Run(t, kurve.Module, flat(rate)).Warnings(), "give kurve_Spot.Zins_VA")
	}
}

func TestTheManualsCase(t *testing.T) {
	result := calctest.Run(t, kurve.Module, swaps+"kurve_LLP = 2\nkurve_Swaps:\n| Laufzeit | Satz |\n| 1 | 2.1% |\n| 2 | 3.1% |")
	for column, want := range map[string][]float64{
		"Zins": {0.02, 0.03015}, "Zins_VA": {0.022, 0.03215}, "Zins_hoch": {0.034, 0.05126}, "Zins_runter": {0.005, 0.01055},
	} {
		assert.InDeltaSlice(t, want, result.Floats("kurve_Spot." + column)[:2], 0.000005, column)
	}
}

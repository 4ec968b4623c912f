// Package smithwilson fits a discount curve to the prices of instruments that pay at whole years,
// and extrapolates it towards an ultimate forward rate, as EIOPA does for its risk-free rates.
//
// With w = ln(1 + UFR) and weights Qb, the price of 1 due at t is
//
//	P(t) = exp(-w t) (1 + Σ H(t, u) Qb[u]),  H(s, t) = α min(s, t) - exp(-α max(s, t)) sinh(α min(s, t))
//
// The fit magnifies rounding errors. It keeps to math.FMA and package portable, so that every processor finds the same weights.
package smithwilson

import (
	"math"

	"bavcalc/calc/internal/message"
	"bavcalc/calc/internal/portable"
)

// Instrument is a security with its market price. Payments[0] is due after one year.
type Instrument struct {
	Price    float64
	Payments []float64
}

// ParSwap returns the fixed leg of a swap with yearly coupons, which is worth 1.
func ParSwap(years int, coupon float64) Instrument {
	payments := make([]float64, years)
	for year := range payments {
		payments[year] = coupon
	}
	payments[years-1]++
	return Instrument{1, payments}
}

// ZeroBond returns a bond that pays 1 at its end and yields rate.
func ZeroBond(years int, rate float64) Instrument {
	payments := make([]float64, years)
	payments[years-1] = 1
	return Instrument{math.Pow(1+rate, -float64(years)), payments}
}

// Market is what a curve must reproduce. No two instruments end in the same year, and none after LLP.
type Market struct {
	Instruments []Instrument
	UFR         float64
	LLP         int
}

// The reasons for which there is no curve.
var (
	ErrSingular      = message.Errorf("the rates determine no curve")
	ErrNoConvergence = message.Errorf("no alpha up to 2 brings the forward rate near enough to the UFR")
	ErrNotPositive   = message.Errorf("the curve through these rates has a discount factor that is not positive; check them, or give a larger alpha")
)

// Weights returns Qb for the years 1 to LLP.
func (m Market) Weights(alpha float64) ([]float64, error) {
	q := make([][]float64, len(m.Instruments))
	system := make([][]float64, len(m.Instruments))
	for i, instrument := range m.Instruments {
		q[i] = make([]float64, m.LLP)
		system[i] = make([]float64, len(q)+1)
		system[i][len(q)] = instrument.Price
		for year, payment := range instrument.Payments {
			q[i][year] = payment / math.Pow(1+m.UFR, float64(year+1))
			system[i][len(q)] -= q[i][year]
		}
	}
	for s := range m.LLP {
		h := make([]float64, m.LLP)
		for t := range h {
			h[t] = wilson(alpha, float64(s+1), float64(t+1))
		}
		for j := range q {
			hq := dot(h, q[j])
			for i := range q {
				system[i][j] = math.FMA(q[i][s], hq, system[i][j])
			}
		}
	}
	b, err := solve(system)
	weights := make([]float64, m.LLP)
	for i := range b {
		for year := range weights {
			weights[year] = math.FMA(q[i][year], b[i], weights[year])
		}
	}
	return weights, err
}

// Positive returns ErrNotPositive unless the weights give a price above zero for each year up to last.
func Positive(alpha float64, weights []float64, last int) error {
	for t := 1; t <= last; t++ {
		sum := 1.0
		for year, weight := range weights {
			sum = math.FMA(wilson(alpha, float64(t), float64(year+1)), weight, sum)
		}
		if !(sum > 0) {
			return ErrNotPositive
		}
	}
	return nil
}

func wilson(alpha, s, t float64) float64 {
	near, far := alpha*min(s, t), alpha*max(s, t)
	return math.FMA(-portable.Exp(-far), portable.Sinh(near), near)
}

// Alpha is searched in millionths: upward in hundredths, then by halving the last step.
const (
	million      = 1e6
	coarseStep   = 10_000
	largestAlpha = 2 * million
)

// Alpha returns the least multiple of 0.000001, not below least, at which the forward intensity is
// within tolerance of its limit by the year LLP + convergence.
func (m Market) Alpha(convergence int, least, tolerance float64) (float64, error) {
	var fault error
	converges := func(millionths int) bool {
		gap, err := m.gap(float64(millionths)/million, float64(m.LLP+convergence))
		fault = err
		return err == nil && gap <= tolerance
	}
	high := int(math.Round(least * million))
	low := high - 1
	for !converges(high) {
		if fault != nil {
			return 0, fault
		}
		if low, high = high, high+coarseStep; high > largestAlpha {
			return 0, ErrNoConvergence
		}
	}
	for high-low > 1 {
		if middle := (low + high) / 2; converges(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return float64(high) / million, nil
}

// gap is α / |1 - κ exp(α t)|, with κ's denominator multiplied out so that a curve at the UFR has none.
func (m Market) gap(alpha, t float64) (float64, error) {
	weights, err := m.Weights(alpha)
	linear, hyperbolic := 1.0, 0.0
	for year, weight := range weights {
		linear = math.FMA(alpha*float64(year+1), weight, linear)
		hyperbolic = math.FMA(portable.Sinh(alpha*float64(year+1)), weight, hyperbolic)
	}
	return alpha * math.Abs(hyperbolic/math.FMA(-linear, portable.Exp(alpha*t), hyperbolic)), err
}

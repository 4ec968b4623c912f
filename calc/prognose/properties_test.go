package prognose_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/calc/prognose"
)

func eachFund(check func(f fund, random *rand.Rand)) {
	for seed := range uint64(40) {
		random := rand.New(rand.NewPCG(seed, 1))
		check(randomFund(random), random)
	}
}

func column(path []balance, of func(balance) float64) []float64 {
	var values []float64
	for _, b := range path {
		values = append(values, of(b))
	}
	return values
}

func missesSCR(b balance) bool { return b.ownFunds < b.scr }

func missesMCR(b balance) bool { return b.forMCR < b.mcr }

func TestTheProjectionAgreesWithAPortfolioRunLotByLot(t *testing.T) {
	met := map[string]bool{}
	eachFund(func(f fund, _ *rand.Rand) {
		result := calctest.Run(t, prognose.Module, f.inputs(), "prognose")
		path := f.project(f.horizon, nil)
		for name, of := range map[string]func(balance) float64{
			"prognose_Verlauf.DR":          func(b balance) float64 { return b.reserve },
			"prognose_Verlauf.BW_KA":       func(b balance) float64 { return b.assets },
			"prognose_Verlauf.Ueberschuss": func(b balance) float64 { return b.surplus },
			"prognose_Verlauf.Eigenmittel": func(b balance) float64 { return b.ownFunds },
			"prognose_Verlauf.SCR":         func(b balance) float64 { return b.scr },
			"prognose_Passiva.MCR":         func(b balance) float64 { return b.mcr },
		} {
			require.InDeltaSlice(t, column(path, of), result.Floats(name), 1e-3, "%s\n%s", name, f.inputs())
		}
		assert.InDelta(t, slices.Min(column(path, func(b balance) float64 { return b.ownFunds / b.scr })), result.Float("prognose_Bedeckung_min"), 1e-6)
		assert.InDeltaSlice(t, column(path, func(b balance) float64 { return b.forMCR / b.mcr }), result.Floats("prognose_Verlauf.Bedeckung_MCR"), 1e-6)
		for name, misses := range map[string]func(balance) bool{"prognose_Jahr_SCR": missesSCR, "prognose_Jahr_MCR": missesMCR} {
			if first := slices.IndexFunc(path, misses); first < 0 {
				assert.Nil(t, result.Item(name))
			} else {
				assert.InDelta(t, stichtag+first, result.Float(name), 0)
			}
		}
		assert.Empty(t, result.Warnings(), "the balance sheet closes, and the needed return is proved")

		met[result.Values("prognose_Ergebnisse.Urteil")[0].String()] = true
		met["sale"] = met["sale"] || slices.ContainsFunc(path, func(b balance) bool { return b.free < 0 && b.assets > 0 })
		met["debt"] = met["debt"] || path[f.horizon-1].assets < 0
	})
	for _, kind := range []string{"bedeckt", "unter MCR", "unter beiden", "sale", "debt"} {
		assert.True(t, met[kind], "no fund has the case %q", kind)
	}
}

func TestEarningTheNeededReturnJustHoldsTheCover(t *testing.T) {
	eachFund(func(f fund, _ *rand.Rand) {
		needed := calctest.Run(t, prognose.Module, f.inputs(), "prognose_Rendite_noetig").Float("prognose_Rendite_noetig")
		fails := func(rate float64) bool {
			return slices.ContainsFunc(f.project(f.horizon, &rate)[1:], func(b balance) bool { return missesSCR(b) || missesMCR(b) })
		}
		assert.False(t, fails(needed+1e-8))
		assert.True(t, fails(needed-1e-8))
	})
}

func TestAWorseScenarioIsNeverBetter(t *testing.T) {
	eachFund(func(f fund, random *rand.Rand) {
		worse, at := slices.Clone(f.years), random.IntN(f.horizon)
		switch y := &worse[at]; random.IntN(6) {
		case 0:
			y.running -= 0.01
		case 1:
			y.equities += 0.3
		case 2:
			y.others += 0.1
		case 3:
			y.defaults += 0.02
		case 4:
			y.topUp += 0.03
		default:
			// A low rate helps a fund that must sell bonds or borrow.
			if f.project(f.horizon, nil)[at+1].free > 0 {
				y.reinvestment -= 0.01
			}
		}
		result := calctest.Run(t, prognose.Module, f.inputs()+rowsOf("Schlechter", worse), "prognose_Verlauf")
		own := result.Floats("prognose_Verlauf.Eigenmittel")
		for year := range f.horizon + 1 {
			require.LessOrEqual(t, own[f.horizon+1+year], own[year]+1e-6, "year %d after a change in %d", year, at+1)
		}
	})
}

package abgleich_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// rateCut has a top-up of 1,025, of which the surplus leaves 925.
const rateCut = `zins_alt = 5%
	zins_neu = 0%
	zins_Rohueberschuss = 100
	zins_Verlustruecklage = 900
	kasse_RfB_frei = 0
	bestand_Cashflow:
	| t | Leistungen |
	| 2 | 11_025     |
`

func TestOnlyReservesThatExistFinanceAMeasure(t *testing.T) {
	for inputs, want := range map[string]float64{
		"zins_Reserven_vorhanden = 120":                                120,
		"nw101_Reserven_26 = 200\nnw101_Lasten_26 = 50":                150,
		"nw101_Reserven_26 = 200\nnw101_Lasten_26 = 900":               0,
		"bwr_BR = 200\nrz_BWR_Solva = 30\nrz_BWR_Verstaerkung = 40":    130,
		"nw101_Reserven_26 = 200\nnw101_Lasten_26 = 900\nrz_BWR = 110": 110,
	} {
		r := calctest.Run(t, abgleich.Module, rateCut+"zins_Reserven = 5000\n"+inputs, "zinssenkung")
		assert.InDelta(t, want, r.Floats("zins_Deckung.Reserven")[0], 1e-9, inputs)
		assert.NotEqual(t, "finanzierbar", r.Text("zins_Urteil_Einmal"), inputs)
		assert.Contains(t, r.Warnings(), "zins_Reserven exceeds", inputs)
	}
}

func TestRealisedReservesLeaveComponentIII(t *testing.T) {
	// Component III is 75 % × 2 / 10 × 2,000 / 20,000 = 1.5 %.
	const rate = "zins_Reserven = 1500\nzins_Referenzzins = 4%\nrz_BWR = 2000\nrz_zP = 20_000\nkasse_D = 10\nrz_K2 = 0\nrz_K1 = "
	r := calctest.Run(t, abgleich.Module, rateCut+rate+"2.5%", "zinssenkung")
	left := 0.015 * (2000 - 925) / 2000
	assert.InDelta(t, 0.025+left, r.Floats("zins_Deckung.hRz_A")[0], 1e-12)
	assert.Greater(t, r.Floats("zins_Deckung.hRz_A")[1], 0.025+left, "the Zinszusatzreserve realises less")
	assert.InDelta(t, 0.025+left, r.Float("zins_hRz_A"), 1e-12)
	assert.Empty(t, r.Warnings())
	assert.Contains(t, calctest.Run(t, abgleich.Module, rateCut+rate+"-1%", "zinssenkung").Warnings(), "needs more than zins_hRz_A")
}

// The fund has 2,000 of reserves in component III, which is 1.5 %. The top-up is 11,025 / 1.04² − 10,000 = 193.23.
const realising = `zins_alt = 5%
	zins_neu = 4%
	zins_Rohueberschuss = 0
	zins_Verlustruecklage = 0
	kasse_RfB_frei = 0
	zins_Reserven = 1500
	rz_BWR = 2000
	rz_zP = 20_000
	kasse_D = 10
	rz_K2 = 0
	bestand_Cashflow:
	| t | Leistungen |
	| 2 | 11_025     |
`

func TestOneEuroDoesNotServeTwoVerdicts(t *testing.T) {
	// Realising 193.23 takes 0.145 points off component III.
	for inputs, twice := range map[string]bool{
		"rz_K1 = 3.7%": false, "rz_K1 = 3.6%": true, "rz_K1 = 3.4%": false, "rz_K1 = 3.7%\nrz_Rz_max = 5.1%": true,
	} {
		r := calctest.Run(t, abgleich.Module, realising+"kasse_dRz = 5%\n"+inputs, "zinssenkung", "rz_Urteil_A")
		assert.Equal(t, twice, strings.Contains(r.Warnings(), "they cannot serve both"), inputs)
	}
}

func TestTheFutureRateIsOwedOnTheRaisedReserve(t *testing.T) {
	// 4 % of 10,193.23 is 4.077 % of the reserve as booked, and 1.355 % of component III remain.
	assert.Contains(t, calctest.Run(t, abgleich.Module, realising+"rz_K1 = 2.7%", "zinssenkung").Warnings(), "needs more than zins_hRz_A")
	assert.Empty(t, calctest.Run(t, abgleich.Module, realising+"rz_K1 = 2.73%", "zinssenkung").Warnings())
}

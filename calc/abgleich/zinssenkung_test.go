package abgleich_test

import (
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
	assert.Contains(t, calctest.Run(t, abgleich.Module, rateCut+rate+"-1%", "zinssenkung").Warnings(), "the future rate is above zins_hRz_A")
}

package gewinnzerlegung_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestATransferredProfitIsAUseOfTheSurplus(t *testing.T) {
	assertSources(t, plainYear+plain.String()+"f200_ze1590_sp0040 = 250", wanted{"Risiko": deathGain, "Kapitalanlagen": 1000 - interest})
	r := calctest.Run(t, module, date+"f810_ze0090_sp0040 = 1000\nf810_ze0630_sp0040 = 900\nf810_ze1440_sp0040 = 100")
	assert.Equal(t, []float64{0, 900, 0, 100}, r.Floats("gewinn_Verwendung.Betrag"))
}

// A small mutual values its reserve every third year. Each year brings in 1000, and the reserve grows by 2700 in all.
func TestYearsWithoutAValuationGiveNoYearlySurplus(t *testing.T) {
	const each = date + "f300_ze0090_sp0040 = 1000\ngewinn_Einmalig_Kapital = 0\n"
	first, third := each+"f100_ze0700_sp0020 = 1000", each+"f300_ze0970_sp0040 = 2000\nf300_ze0240_sp0030 = 2700"
	assert.Equal(t, []string{"gewinn_Pruefung_Berechnung"}, failed(calctest.Run(t, module, first)))
	r := calctest.Run(t, module, third)
	assert.InDelta(t, 300, r.Float("gewinn_Rohueberschuss"), cent)
	assert.Equal(t, []string{"gewinn_Pruefung_Zeitraum"}, failed(r))
	for _, inputs := range []string{first, third} {
		assert.Contains(t, calctest.Refuse(t, module, inputs, "zins_Rohueberschuss"), "zins_Rohueberschuss")
	}
	assert.InDelta(t, 1000, calctest.Run(t, module, each+"f300_ze0970_sp0040 = 0", "gewinn_Laufend").Float("gewinn_Laufend"), cent)
}

// The fund earns 100 a year. This year its sponsor pays 5000 for a strengthening.
func TestASponsorsPaymentDoesNotLast(t *testing.T) {
	const strengthened = date + "bwr_DRst_pauschal = 5000\nabgleich_DR_pauschal_Vorjahr = 0\ngewinn_Einmalig_Kapital = 0\n"
	lasting := func(inputs string) float64 {
		return calctest.Run(t, module, strengthened+inputs, "gewinn_Laufend").Float("gewinn_Laufend")
	}
	for _, cells := range [][4]string{
		{"f200_ze0120_sp0040", "f200_ze0500_sp0030", "f200_ze0130_sp0040", "f200_ze1390_sp0030"},
		{"f300_ze0090_sp0040", "f300_ze0240_sp0030", "f300_ze0100_sp0040", "f300_ze0840_sp0030"},
		{"f810_ze0090_sp0040", "f810_ze0450_sp0030", "f810_ze0100_sp0040", "f810_ze1250_sp0030"},
	} {
		booked := amounts(wanted{cells[0]: 700, cells[1]: 5600, cells[2]: 4000, cells[3]: 1000})
		assert.InDelta(t, 100, lasting(booked), cent, cells[0])
		assert.InDelta(t, 100, lasting(booked+"gewinn_Ausserordentlich = 5000"), cent, "it is taken off once")
	}
}

func TestWhatEmployersAssetsEarnIsNoLastingSurplus(t *testing.T) {
	assert.Contains(t, calctest.Refuse(t, module, date+`f800_ze0910_sp0030 = 24_000
		f810_ze0090_sp0040 = 4000
		f810_ze0450_sp0030 = 4000
		bwr_DRst_pauschal = 9000
		abgleich_DR_pauschal_Vorjahr = 5000
		gewinn_Einmalig_Kapital = 0`, "zins_Rohueberschuss"), "zins_Rohueberschuss")
}

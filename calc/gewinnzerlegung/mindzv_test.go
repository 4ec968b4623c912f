package gewinnzerlegung_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

const deregulated = "gewinn_reguliert = nein\n"

func TestTheMinimumOfOneBestand(t *testing.T) {
	for name, c := range map[string]struct{ earned, guaranteed, risk, other, credited, want float64 }{
		"all sources":                          {1000, 600, 100, 40, 30, 300 + 90 + 20 - 30},
		"90 % would not pay the guarantee":     {1000, 950, 100, 40, 0, 110},
		"a loss on investments counts in full": {1000, 1060, 100, 40, 0, 50},
		"other losses do not count":            {1000, 600, -100, -40, 0, 300},
		"the Direktgutschrift has done it all": {1000, 600, 0, 0, 400, 0},
	} {
		inputs := year + deregulated + amounts(wanted{
			"gewinn_aKE": c.earned, "gewinn_Rz": c.guaranteed, "gewinn_RE": c.risk, "gewinn_UE": c.other, "gewinn_Direktgutschrift": c.credited, "gewinn_Zufuehrung_RfB": 110,
		})
		r := calctest.Run(t, module, inputs, "gewinn_Urteil_Mindestzufuehrung")
		assert.InDelta(t, c.want, r.Float("gewinn_Mindestzufuehrung"), cent, name)
		assert.Equal(t, c.want <= 110, r.Text("gewinn_Urteil_Mindestzufuehrung") == "erreicht", name)
	}
}

// Interest-bearing are 12000 + 500 + 300 - 100 - 200 = 12500. Eligible are these, 200 and 2000 - 50 + 100 + 400 + 250 + 70 - 20: 15450.
const balanceSheet = `f100_ze0820_sp0010 = 12000
	f100_ze0890_sp0010 = 500
	f100_ze1150_sp0010 = 300
	f100_ze0330_sp0010 = 100
	f121_ze0120_sp0040 = 200
	f100_ze0570_sp0020 = 2000
	f100_ze0370_sp0030 = 50
	f100_ze0740_sp0040 = 100
	f100_ze0760_sp0040 = 400
	f100_ze1070_sp0030 = 250
	f100_ze1190_sp0030 = 70
	f100_ze0360_sp0030 = 20
	f100_ze1240_sp0030 = 999
	gewinn_Passiva_zinstragend_Vorjahr = 25000
	gewinn_Passiva_Vorjahr = 28000
	`

func TestTheMinimumFollowsFromTheBooksAndTheSources(t *testing.T) {
	b := plain
	b.investments, b.surrenders, b.costs, b.reserve = 2000, 11000, 70, b.reserve+150
	inputs := yearlyBasis + members(two, []string{pensioner("A", 71, 1000)}, "B | Abfindung") + b.String() + balanceSheet + deregulated +
		"bwr_DRst_pauschal = 150\nabgleich_DR_pauschal_Vorjahr = 0\ngewinn_Beitragssenkung = 25\n"
	r := calctest.Run(t, module, inputs)
	earned := 2000 * (25000.0 + 12500) / (28000 + 15450)
	assert.InDelta(t, -100*a71, r.Float("gewinn_RE"), cent, "nobody died, and the surrender is no risk")
	collective := 0.9 * 2000 * 200 / (28000.0 + 15450)
	assert.InDelta(t, 0.9*earned-interest-150+0.5*(1000*a71-11000-70)-25+collective, r.Float("gewinn_Mindestzufuehrung"), cent)

	const allocated = "f200_ze0680_sp0040 = 2000\nf121_ze0120_sp0040 = 0\nf121_ze0110_sp0040 = 200\n"
	verdict := func(more string) string {
		return calctest.Run(t, module, inputs+more).Text("gewinn_Urteil_Mindestzufuehrung")
	}
	assert.Equal(t, "nicht erreicht", verdict(""))
	assert.Equal(t, "erreicht", verdict(allocated))
	assert.Equal(t, "zu prüfen", verdict(allocated+"f200_ze0500_sp0030 = 100"))

	next := r.NextYear().Values
	assert.InDelta(t, 12500, next["gewinn_Passiva_zinstragend_Vorjahr"].Value.Float(), cent)
	assert.InDelta(t, 15450, next["gewinn_Passiva_Vorjahr"].Value.Float(), cent)
	assert.Equal(t, "nein", next["gewinn_reguliert"].Value.String())

	assert.Contains(t, failed(calctest.Run(t, module, inputs+"gewinn_Passiva_Vorjahr = 3000")), "gewinn_Pruefung_Passiva")
}

func TestWhatOneBestandGetsTooMuchDoesNotHelpTheOther(t *testing.T) {
	earned := 1400 * 0.9
	ofNew := 0.9*earned*shareOfNew - 0.01*500*(n70-1)
	ofOld := 0.9*earned*(1-shareOfNew) - interest + 0.9*deathGain
	for toNew, lacking := range map[float64]float64{0: ofNew, 500: 0} {
		r := calctest.Run(t, module, bothKinds+deregulated+fmt.Sprintf("gewinn_Quote = 90%%\nf200_ze0680_sp0040 = 11000\ngewinn_Zufuehrung_RfB_Neu = %v", toNew))
		assert.InDelta(t, ofNew+ofOld, r.Float("gewinn_Mindestzufuehrung"), cent)
		assert.InDelta(t, lacking, r.Float("gewinn_Fehlend"), cent)
	}
}

func TestTheCeilingOfTheFreeRfB(t *testing.T) {
	inputs := year + deregulated + `solva_SCR = 1000
		nw101_Anfangsbestand_26 = 19000
		kasse_BW_KA = 21000
		f200_ze0120_sp0040 = 800
		f200_ze0500_sp0030 = 30
		f200_ze0510_sp0030 = 30
		f121_ze0550_sp0010 = 1900
		f121_ze0680_sp0010 = 200
		f121_ze0690_sp0010 = 50
		f121_ze0730_sp0010 = 100
		gewinn_RfB_spaeter = 40
		gewinn_Nettoverzinsung_1 = 3%
		`
	for earlier, want := range map[string]struct {
		ceiling float64
		verdict string
	}{"2%": {800 + 2*(210+30) + 400, "eingehalten"}, "11%": {800 + 2*(210+30), "überschritten"}} {
		r := calctest.Run(t, module, inputs+"gewinn_Nettoverzinsung_2 = "+earlier, "gewinn_Urteil_Hoechstbetrag")
		assert.InDelta(t, want.ceiling, r.Float("gewinn_Hoechstbetrag"), cent)
		assert.Equal(t, want.verdict, r.Text("gewinn_Urteil_Hoechstbetrag"))
		next := r.NextYear().Values
		assert.InDelta(t, 0.04, next["gewinn_Nettoverzinsung_1"].Value.Float(), 1e-12)
		assert.InDelta(t, 0.03, next["gewinn_Nettoverzinsung_2"].Value.Float(), 1e-12)
	}
}

// The Bestand has earned 500 too little, and the collective part of 1000 on average is a tenth of the eligible liabilities.
func TestTheCollectiveRfBHasAMinimumOfItsOwn(t *testing.T) {
	inputs := year + deregulated + `f200_ze0120_sp0040 = 10_000
		f200_ze0680_sp0040 = 400
		f121_ze0030_sp0040 = 800
		f121_ze0110_sp0040 = 400
		gewinn_Passiva = 11_000
		gewinn_Passiva_Vorjahr = 9000
		gewinn_aKE = 8000
		gewinn_RE = 0
		gewinn_UE = 0
		gewinn_Rz = `
	for guaranteed, want := range map[string][2]float64{"8500": {900 - 500, 0}, "9500": {0, 0}, "7000": {200 + 900, 200 + 500}} {
		r := calctest.Run(t, module, inputs+guaranteed, "gewinn_Urteil_Mindestzufuehrung")
		assert.InDelta(t, want[0], r.Float("gewinn_Mindestzufuehrung"), cent, guaranteed)
		assert.InDelta(t, want[1], r.Float("gewinn_Fehlend"), cent, guaranteed)
	}
	r := calctest.Run(t, module, inputs+"7000\nf200_ze0680_sp0040 = 1500\nf121_ze0110_sp0040 = 1500", "gewinn_Fehlend")
	assert.InDelta(t, 200, r.Float("gewinn_Fehlend"), cent, "what the collective part gets does not help the Bestand")
}

func TestUnitLinkedAssetsAreNoPartOfTheNetReturn(t *testing.T) {
	inputs := year + deregulated + `nw101_Anfangsbestand_15 = 19_000
		nw101_Bilanzwert_15 = 21_000
		nw101_Anfangsbestand_25 = 4000
		nw101_Bilanzwert_25 = 6000
		f100_ze0060_sp0040 = 21_000
		f100_ze0080_sp0040 = 6000
		f200_ze0120_sp0040 = 1500
		`
	assert.Contains(t, calctest.Refuse(t, module, inputs, "gewinn_Nettoverzinsung"), "gewinn_Kapitalertrag_fremd")
	assert.InDelta(t, 0.04, calctest.Run(t, module, inputs+"f201_ze0250_sp0020 = 700", "gewinn_Nettoverzinsung").Float("gewinn_Nettoverzinsung"), 1e-12)
}

func TestASettlementAmongTheBenefitsIsNoticed(t *testing.T) {
	b := plain
	b.benefits += 11000
	inputs := yearlyBasis + members(two, []string{pensioner("A", 71, 1000)}, "B | Abfindung") + b.String() + balanceSheet + deregulated
	assert.Equal(t, []string{"gewinn_Pruefung_Abfindungen"}, failed(calctest.Run(t, module, inputs)))
	r := calctest.Run(t, module, inputs+"gewinn_Leistungen = 2000\ngewinn_Rueckkaeufe = 11000")
	assert.Empty(t, failed(r))
	assert.InDelta(t, -100*a71, r.Float("gewinn_RE"), cent)
	assert.Empty(t, failed(calctest.Run(t, module, inputs+"gewinn_reguliert = ja")), "F.271 has both in one row")
}

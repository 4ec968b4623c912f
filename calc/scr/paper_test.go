package scr_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

// example is section 7.3.3, from its balance sheets. The paper prints whole numbers.
const example = `
hbs_Vermoegen = 130
hbs_BE = 80
hbs_BE_gemischt = 30
hbs_RM = 0
hbs_Sonstige_Verb = 0
hbs_Sponsor = 0
hbs_Sponsor_max = 40
hbs_PSV_Schutz = nein
hbs_Sanierungsklausel = nein
scr_Stressbilanzen:
| Bilanz        | Mittel | BE_fest | BE_variabel | Sponsor | PSV | Kuerzung |
| Langlebigkeit | 130    | 120     | 20          | 10      | 0   | 0        |
| Aktien        | 90     | 80      | 20          | 10      | 0   | 0        |
| Zins runter   | 150    | 140     | 20          | 10      | 0   | 0        |
scr_Zins_hoch = 0
scr_Immobilien = 0
scr_Spread = 0
scr_Konzentration = 0
scr_Waehrung = 0
scr_Ausfall = 0
scr_Op = 5
scr_Steuersatz = 31%
`

func TestTheExampleOfThePaper(t *testing.T) {
	for method, printed := range map[string]map[string]float64{
		"Modul": {
			"scr_Langlebigkeit": 40, "scr_nLanglebigkeit": 20, "scr_Aktien": 40, "scr_nAktien": 20, "scr_Zins": 40, "scr_nZins": 20,
			"scr_DCL": 30, "scr_MSS": 40, "scr_BSCR": 88, "scr_nBSCR": 44, "scr_Adj_TS": -44, "scr_Adj_2": -5, "scr_Schock": 44, "scr_Adj_DT": -14, "scr_SCR": 30,
		},
		"Gesamt": {"scr_BSCR": 88, "scr_Adj_TS": -70, "scr_Schock": 23, "scr_Adj_DT": -7, "scr_SCR": 16},
	} {
		result := run(t, example, "scr_Methode = "+method)
		for name, want := range printed {
			assert.InDelta(t, want, result.Float(name), 0.5, "%s, %s", method, name)
		}
		assert.Equal(t, "runter", result.Text("scr_Zinsrichtung"))
		assert.InDelta(t, 0.35*result.Float("scr_SCR"), result.Float("scr_MCR"), 1e-12)
		assert.Empty(t, result.Warnings())
	}
}

func TestABalancingItemLeavesOnlyNAVStar(t *testing.T) {
	for _, item := range []string{"hbs_Sanierungsklausel = ja", "hbs_PSV_Schutz = ja"} {
		assert.Zero(t, only(t, "scr_SCR", example, item))
		assert.InDelta(t, 12*0.69, only(t, "scr_SCR", example, item, "scr_NAV_Stern = 12"), 1e-12)
		assert.Contains(t, run(t, example, item, "scr_Methode = Modul").Warnings(), "unsuitable with a balancing item")
	}
	assert.Contains(t, run(t, example, "scr_NAV_Stern = 21").Warnings(), "exceeds the net asset value")
}

func TestNetDecidesBetweenTheInterestShocks(t *testing.T) {
	const sheets = `
scr_Zins_hoch =
scr_Aktien = 40
scr_Langlebigkeit = 0
scr_Stressbilanzen:
| Bilanz      | Mittel | BE_fest | BE_variabel | Sponsor | PSV | Kuerzung |
| Zins hoch   | 80     | 60      | 30          | 0       | 0   | 0        |
| Zins runter | 150    | 140     | 0           | 0       | 0   | 0        |`
	byModule := run(t, example, sheets, "scr_Methode = Modul")
	assert.Equal(t, "hoch", byModule.Text("scr_Zinsrichtung"))
	assert.InDelta(t, 50, byModule.Float("scr_Markt"), 1e-12)
	assert.InDelta(t, root(40, 40, 0.5), run(t, example, sheets).Float("scr_Markt"), 1e-12)
}

func TestRequirementsAloneGiveTheSCR(t *testing.T) {
	inputs := "scr_Zinsrichtung = hoch\nscr_Op = 1\nscr_DCL = 100\nscr_MSS = 0\nscr_MPP = 0\nscr_Methode = Modul\n"
	for _, risk := range []string{"Zins", "Aktien", "Immobilien", "Spread", "Konzentration", "Waehrung", "Ausfall", "Pension"} {
		inputs += "scr_" + risk + " = 10\nscr_n" + risk + " = 0\n"
	}
	result := run(t, inputs, "scr_nPension = 7")
	assert.InDelta(t, 7, result.Float("scr_SCR"), 1e-12)
	assert.InDelta(t, 12, result.Float("scr_Markt")*result.Float("scr_Markt")/100, 1e-12, "the sum of the matrix with A = 0")
	assert.Contains(t, refuse(t, "scr_SCR", inputs, "scr_Zinsrichtung ="), "scr_Zinsrichtung")
	assert.Contains(t, refuse(t, "scr_SCR", inputs, "scr_nSpread ="), "scr_nSpread: is")
	assert.Contains(t, run(t, inputs, "scr_nSpread = 11").Warnings(), "scr_nSpread exceeds the gross requirement")
	assert.Equal(t, []float64{10, 10}, result.Floats("scr_Uebersicht.Brutto")[7:9])
	assert.True(t, result.Values("scr_Uebersicht.Brutto")[9].IsBlank(), "nothing is known of the parts of a typed total")
}

func TestARiskTypedTwiceGetsAWarning(t *testing.T) {
	for _, amount := range []string{"scr_Aktien = 1", "scr_Pension = 1", "scr_Zins_runter = 1"} {
		assert.Contains(t, run(t, example, amount).Warnings(), "also given as an amount", amount)
	}
}

func TestTheWorkedCaseOfTheManual(t *testing.T) {
	result := run(t, example)
	for name, want := range map[string]float64{"scr_Markt": 69.3, "scr_BSCR": 88.2, "scr_Adj_TS": -70, "scr_Adj_DT": -7.2, "scr_SCR": 16} {
		assert.InDelta(t, want, result.Float(name), 0.05, name)
	}
}

package stresstest_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/stresstest"
)

// fund owes 1,000 in ten years' duration on a flat curve of 2 %.
func fund() string {
	text := "kurve_Spot:\n| Laufzeit | Zins |\n"
	for term := 1; term <= 20; term++ {
		text += fmt.Sprintf("| %d | 2%% |\n", term)
	}
	return text + `
kasse_D = 10
kasse_dRz = 3%
kasse_DRst = 900
kasse_RfB = 20
kasse_RfB_frei = 20
hbs_Aktiva_HGB = 1010
hbs_BE = 1000
hbs_Sonstige_Verb = 10
hbs_Sponsor = 0
hbs_PSV_Schutz = nein
hbs_Sanierungsklausel = ja
scr_Langlebigkeit = 50
stress_Risikokapital = 1000
scr_Anleihen:
| ID | Art         | Bonitaet | Duration | Marktwert | Buchwert |
| S  | Staat       |          | 10       | 400       | 410      |
| U  | Unternehmen | A        | 5        | 300       | 290      |
scr_Anlagen:
| ID | Art         | Marktwert | Buchwert | Waehrung |
| A  | Aktie Typ 1 | 200       | 150      | USD      |
| I  | Immobilie   | 300       | 160      |          |
stress_Szenarien:
| Szenario | Zins | Spread_Staat | Spread | Aktien | Immobilien | Waehrung | Langlebigkeit |
| Absturz  | -1%  | 0.5%         | 3%     | -40%   | -20%       | -10%     |               |
| Anstieg  | 1%   |              |        |        |            |          |               |
| Alter    |      |              |        |        |            |          | ja            |
`
}

var (
	crashed = 400*math.Exp(0.05) + 300*math.Exp(-0.1) + 108 + 240
	risen   = 400*math.Exp(-0.1) + 300*math.Exp(-0.05) + 500
)

func TestTheHolisticSheets(t *testing.T) {
	result := calctest.Run(t, stresstest.Module, fund())
	assets := []float64{1200, crashed, risen, 1200}
	benefits := []float64{1000, 1000 * math.Pow(1.02/1.01, 10), 1000 * math.Pow(1.02/1.03, 10), 1050}
	assert.InDeltaSlice(t, assets, result.Floats("stress_Holistisch.Mittel"), 1e-9)
	assert.InDeltaSlice(t, benefits, result.Floats("stress_Holistisch.BE_fest"), 1e-9)
	for row := range assets {
		surplus := assets[row] - 1.08*benefits[row] - 10
		assert.InDelta(t, max(0, surplus), result.Floats("stress_Holistisch.NAV")[row], 1e-9)
		assert.InDelta(t, max(0, -surplus), result.Floats("stress_Holistisch.Kuerzung")[row], 1e-9)
	}
	assert.Positive(t, result.Float("stress_Kuerzung_max"))
	assert.Equal(t, result.Float("hbs_NAV"), result.Floats("stress_Holistisch.NAV")[0])
}

func TestTheNationalSheets(t *testing.T) {
	result := calctest.Run(t, stresstest.Module, fund())
	longer := 50 * math.Pow(1.02/1.03, 10)
	// The government bond's hidden loss of 10 is not the scenario's, and the property keeps a reserve.
	equity := []float64{100, 100 - (290 - 300*math.Exp(-0.1)) - 42, 100 - 400*(1-math.Exp(-0.1)) - (290 - 300*math.Exp(-0.05)), 100 - longer}
	assert.InDeltaSlice(t, equity, result.Floats("stress_National.Eigenmittel"), 1e-9)
	assert.InDeltaSlice(t, []float64{39, 39, 39, 39 + 0.04*longer}, result.Floats("stress_National.Solva"), 1e-9)
	assert.InDelta(t, equity[1]/39, result.Float("stress_Bedeckung_min"), 1e-9)
	assert.Equal(t, "die Solvabilität", result.Text("stress_Urteil"))

	for change, verdict := range map[string]string{"stress_Eigenmittel = 80": "das Mindestkapital", "stress_Eigenmittel = 70": "keine Anforderung"} {
		assert.Equal(t, verdict, calctest.Run(t, stresstest.Module, fund()+change).Text("stress_Urteil"))
	}
	held := calctest.Run(t, stresstest.Module, fund()+"stress_Renten_abschreiben = nein\nstress_DRst_Puffer = 30\nstress_Selbstbehalt_DRst = 50%\nstress_Selbstbehalt_Risiko = 60%")
	assert.InDeltaSlice(t, []float64{100, 88, 100, 130 - longer}, held.Floats("stress_National.Eigenmittel"), 1e-9)
	assert.InDelta(t, 36*0.85+3*0.6, held.Floats("stress_National.Solva")[0], 1e-9)
}

func TestEffectsCanBeTyped(t *testing.T) {
	const typed = "scr_Anleihen:\nscr_Anlagen:\nkurve_Spot:\nhbs_Vermoegen = 1200\nstress_Szenarien:\n| Szenario | dVermoegen | dBE | Abschreibung | dDRst |\n"
	result := calctest.Run(t, stresstest.Module, fund()+typed+"| Eigen | -60 | 25 | 30 | 5 |")
	assert.Equal(t, []float64{110, 23}, result.Floats("stress_Holistisch.NAV"))
	assert.Equal(t, []float64{100, 65}, result.Floats("stress_National.Eigenmittel"))
	assert.Contains(t, calctest.Refuse(t, stresstest.Module, fund()+typed+"| ohne stress | 0 | 0 | 0 | 0 |"), "choose another")
}

func TestTypedEffectsAreNotCompletedFromTheShifts(t *testing.T) {
	const typed = "stress_Szenarien:\n| Szenario | dVermoegen | dBE | Abschreibung | dDRst |\n"
	for row, complaint := range map[string]string{
		"| Eigen | -60 | 25 |     | 5 |": "stress_Szenarien.Abschreibung",
		"| Eigen | -60 | 25 | 30  |   |": "stress_Szenarien.dDRst",
		"| Eigen | -60 | 25 | -30 | 5 |": "without a minus",
	} {
		assert.Contains(t, calctest.Refuse(t, stresstest.Module, fund()+typed+row), complaint)
	}
}

func TestNextYearKeepsTheShiftsButNotTheEffects(t *testing.T) {
	const typed = "stress_Szenarien:\n| Szenario | Aktien | dVermoegen | Abschreibung |\n| Eigen | -30% | -60 | 10 |"
	columns := calctest.Run(t, stresstest.Module, fund()+typed).NextYear().Tables["stress_Szenarien"].Columns
	assert.Equal(t, -0.3, columns["Aktien"].Values[0].Float())
	assert.True(t, columns["dVermoegen"].Values[0].IsBlank())
}

func TestLongevityIsThatOfTheSCR(t *testing.T) {
	const sheet = "scr_Langlebigkeit =\nscr_Stressbilanzen:\n| Bilanz | Mittel | BE_fest |\n| Langlebigkeit | 1200 | 1070 |"
	assert.InDelta(t, 70, calctest.Run(t, stresstest.Module, fund()+sheet).Floats("stress_Szenarien.dBE")[2], 1e-9)

	// The typed requirement of 50 is what the reinsurer leaves.
	const reinsured = "hbs_Rueck_BE = 200\nhbs_Adj_CD = 0\nhbs_RM = 0\nstress_Selbstbehalt_DRst = 80%\nstress_Selbstbehalt_Risiko = 80%"
	navs := calctest.Run(t, stresstest.Module, fund()+reinsured).Floats("stress_Holistisch.NAV")
	assert.InDelta(t, 50, navs[0]-navs[3], 1e-9)
}

func TestAForwardSaleOffsetsTheCurrencyLoss(t *testing.T) {
	result := calctest.Run(t, stresstest.Module, fund()+"scr_Fremdwaehrung:\n| Waehrung | Betrag |\n| USD | 150 |\n| EUR | 99 |")
	assert.InDelta(t, crashed+15, result.Floats("stress_Holistisch.Mittel")[1], 1e-9)
}

func TestAtMarketValueTheReserveFollowsTheAssets(t *testing.T) {
	result := calctest.Run(t, stresstest.Module, fund()+"stress_Bewertung = Zeitwert\nstress_DRst_Puffer = 100")
	assert.InDeltaSlice(t, []float64{100, 200 + crashed - 1200, 100, 100}, result.Floats("stress_National.Eigenmittel"), 1e-9)
	assert.InDelta(t, 900+risen-1200, result.Floats("stress_National.DRst")[2], 1e-9)
}

func TestDoubtfulInputsGetAWarning(t *testing.T) {
	assert.Empty(t, calctest.Run(t, stresstest.Module, fund()).Warnings())
	for change, warning := range map[string]string{
		"stress_Szenarien:\n| Szenario | Aktien |\n| Plus | 40% |":        "a fall is typed with a minus",
		"stress_Szenarien:\n| Szenario | Aktien |\n| Leer |     |":        "changes neither",
		"scr_Anlagen:\n| ID | Art | Marktwert |\n| I | Immobilie | 500 |": "the book values of the lists exceed",
	} {
		assert.Contains(t, calctest.Run(t, stresstest.Module, fund()+change).Warnings(), warning)
	}
}

func TestTheSheetWithoutStressIsTheBaseline(t *testing.T) {
	for total, want := range map[string]float64{"hbs_TP = 1150": 40, "hbs_BE_netto = 500": 150, "hbs_Luecke = -70": 70} {
		navs := calctest.Run(t, stresstest.Module, fund()+total).Floats("stress_Holistisch.NAV")
		assert.InDelta(t, want, navs[0], 1e-9, total)
	}
	// Longevity adds 50 and a margin of 4 to provisions that leave a surplus of 40.
	assert.InDelta(t, 14, calctest.Run(t, stresstest.Module, fund()+"hbs_TP = 1150").Floats("stress_Holistisch.Kuerzung")[3], 1e-9)
}

func TestTheRequirementStartsFromTheGrossReserve(t *testing.T) {
	const congruent = "hbs_Rueck_BE = 1000\nhbs_Adj_CD = 0\nstress_Anstieg = 5%\nstress_Selbstbehalt_DRst = 0\nstress_Selbstbehalt_Risiko = 0"
	result := calctest.Run(t, stresstest.Module, fund()+congruent)
	assert.InDelta(t, 0.04*0.85*(900+50*math.Pow(1.02/1.03, 10))+1.5, result.Floats("stress_National.Solva")[3], 1e-9)
	assert.InDelta(t, 100, result.Floats("stress_National.Eigenmittel")[3], 1e-9)
}

func TestImpossibleInputsAreRefused(t *testing.T) {
	assert.Contains(t, calctest.Refuse(t, stresstest.Module, fund()+"stress_Anstieg = 5"), "did you mean 5 %")
	assert.Contains(t, calctest.Refuse(t, stresstest.Module, fund()+"stress_DRst_Puffer = 901"), "more than the whole reserve")
}

func TestTheWorkedCaseOfTheManual(t *testing.T) {
	result := calctest.Run(t, stresstest.Module, fund()+`
scr_Anleihen:
scr_Anlagen:
| ID | Art         | Marktwert | Buchwert |
| A  | Aktie Typ 1 | 200       | 150      |
| R  | Sonstiges   | 1000      | 860      |
stress_Szenarien:
| Szenario | Aktien |
| Absturz  | -40%   |
`)
	assert.InDeltaSlice(t, []float64{110, 30}, result.Floats("stress_Holistisch.NAV"), 1e-9)
	assert.InDeltaSlice(t, []float64{100.0 / 39, 70.0 / 39}, result.Floats("stress_National.Bedeckung"), 1e-9)
	assert.Equal(t, []float64{30, 0}, result.Floats("stress_Anlagen.Abschreibung"))
}

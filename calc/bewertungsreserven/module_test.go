package bewertungsreserven_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// fund has round figures, so that each expected value is plain arithmetic.
const fund = `
	kasse_Stichtag = 2025-12-31
	kasse_DRst = 8000
	kasse_RfB = 1000
	kasse_RfB_frei = 500
	kasse_dRz = 3%
	kasse_D = 20
	bwr_RefZ = 2.9%
	bwr_BR = 3000
	bwr_BRv = 400
	bwr_BR_MW = 1000
	bwr_SRSol = 100
	bwr_NRB = 200
	bwr_NRBZins = 50
	bwr_KA = 10_000
	bwr_Verb_VN = 30
	bwr_Ford_VN = 30
	bwr_Szenarien:
	| Szenario | Ergebnis |
	| mild     | 1200     |
	| hart     | 100      |
	bwr_Klassen:
	| Klasse | Marktwert | maxStress |
	| Aktien | 4000      | 35%       |
	| Renten | 1000      | 20%       |
	bwr_Historie:
	| Jahr | vBRBest_mod |
	| 2015 | 999         |
	| 2022 | 100         |
	bwr_Vertraege:
	| ID | VGh  | Rente |
	| A  | 3000 | 240   |
	| B  | 5500 | 264   |
`

func TestWholeCalculationWithRoundFigures(t *testing.T) {
	r := calctest.Run(t, module, fund)
	for name, want := range map[string]float64{
		"bwr_Stress":      1000 - 100,
		"bwr_SRKap":       4000 * (0.5 - 0.35), // the bonds' stress exceeds their 15 % already
		"bwr_vBR":         3000 - 900 - 600 - 100 - 200,
		"bwr_vBRBest":     1200 - 400,
		"bwr_vBR_mod":     1200 - 0.7*100,
		"bwr_vBRBest_mod": 1130 - 400,
		"bwr_SBedarf":     0.001 * 15 * 8000,
		"bwr_vBR_zusatz":  400 - (120 - 50),
		"bwr_Q":           0.9,
		"bwr_B":           219 + 401.5,
		"bwr_B_RfB":       0.9 * 730 * 500 / 9000,
		"bwr_B_Kasse":     0.1 * 730,
		"bwr_B_Rundung":   0,
		"bwr_Erhoehung":   (219.0/3000*240 + 401.5/5500*264) / 12 / 2,
	} {
		assert.InDelta(t, want, r.Float(name), 1e-9, name)
	}
	assert.Equal(t, []float64{219, 401.5}, r.Floats("bwr_Vertraege.B"))
	assert.Equal(t, []float64{99, 181.5}, r.Floats("bwr_Vertraege.B_zusatz"))
	assert.Equal(t, []float64{3000, 2100, 1500, 1400, 1200, 1200, 1200, 800, 800, 730, 730}, r.Floats("bwr_Ueberleitung.Rest"))
}

func TestEachRuleAtItsEdge(t *testing.T) {
	const subPortfolios = `
		bwr_Teilbestaende:
		| Teilbestand | DRst | Rz   | D  |
		| alt         | 3000 | 3.9% | 10 |
		| mittel      | 1000 | 3.1% |    |
		| neu         | 4000 | 2.9% | 30 |`
	for _, c := range []struct {
		rule, changes, name string
		want                float64
	}{
		{"half of the reserves is enough", "bwr_BR = 9000", "bwr_vBR", 4500},
		{"net burdens leave nothing", "bwr_BR = -500", "bwr_vBR", 0},
		{"burdens in bonds count as zero", "bwr_BRv = -300", "bwr_vBRBest_mod", 1130},
		{"special reserves raise the stress, up to those at market value", "bwr_BR_Besonderheiten = 250", "bwr_Stress", 1000},
		{"burdens at market value mean no stress", "bwr_BR_MW = -10", "bwr_Stress", 0},
		{"a rate below the reference needs no security", "kasse_dRz = 2%", "bwr_SBedarf", 0},
		{"a short duration is not raised", "kasse_D = 8", "bwr_SBedarf", 0.001 * 8 * 8000},
		{"only sub-portfolios above the reference count", subPortfolios, "bwr_SBedarf", (0.037 - 0.029) * 12.5 * 4000},
		{"no sub-portfolio above the reference", "bwr_RefZ = 4%" + subPortfolios, "bwr_SBedarf", 0},
		{"the balance sheet asks for no contracts", "bwr_Ansammlung = 0\nbwr_Vertraege:", "bwr_vBR", 1200},
		{"Q is at most 1", "bwr_KA = 5000", "bwr_Q", 1},
		{"Q is at least 0", "bwr_Ford_VN = 9500", "bwr_Q", 0},
		{"Q may be set to 1", "bwr_Q_pauschal = ja\nbwr_KA =", "bwr_Q", 1},
		{"SRSol from its parts", "bwr_SRSol =\nbwr_Abloesung = 70\nbwr_Solva = 390\nbwr_Solva_vor3 = 300", "bwr_SRSol", 100},
		{"shrinking needs no own funds", "bwr_SRSol =\nbwr_Abloesung = 70\nbwr_Solva = 290\nbwr_Solva_vor3 = 300", "bwr_SRSol", 70},
		{"a raised market value", "bwr_Klassen:\n|Klasse|Marktwert|Erhoehung|maxStress|\n|aktien|4000|200|35%|", "bwr_SRKap", 630},
		{"VGh from its parts", "bwr_Vertraege:\n|ID|DRst|Ansammlung|RfB_fest|\n|A|700|20|3|\n|B|10|||", "bwr_VGh", 733},
		{"a contract's own factor", "bwr_Vertraege:\n|ID|VGh|BWF|\n|A|8500|10|", "bwr_Erhoehung_Abgang", (620.5 + 280.5) / 120},
		{"one factor for all", "bwr_BWF = 10\nbwr_Vertraege:\n|ID|VGh|\n|A|3000|\n|B|5500|", "bwr_Erhoehung", 620.5 / 2 / 120},
		{"a replaced vBRBest reaches the allocation", "bwr_vBRBest = 170", "bwr_B", 0.9 * 100 * 8500 / 9000},
		{"the reporting year is not offset", "bwr_Historie:\n|Jahr|vBRBest_mod|\n|2025|500|\n|2024|100|", "bwr_Anrechnung", 90},
	} {
		assert.InDelta(t, c.want, calctest.Run(t, module, fund+c.changes).Float(c.name), 1e-9, c.rule)
	}
}

func TestAMixedFundsBurdenIsNotChargedToItsEquities(t *testing.T) {
	r := calctest.Run(t, module, fund+`
		bwr_BR_MW =
		bwr_MW_Zeitwert = 4000
		bwr_MW_Buchwert = 3000
		bwr_Mischfonds:
		| Fonds   | Ansatz | Buchwert | Zeitwert | Zeitwert_Aktien | AK_Renten |
		| Reserve | 1      | 1000     | 900      | 600             | 500       |
		| Last    | 1      | 1000     | 900      | 470             | 500       |`)
	assert.Equal(t, []float64{0, -30}, r.Floats("bwr_Mischfonds.BR_Aktien"), "a reserve of 100 is limited to none; the equities' own burden stays")
	assert.InDelta(t, 3000-(970-100)-600-100-200, r.Float("bwr_vBR"), 1e-9)
}

func TestVerdicts(t *testing.T) {
	r := calctest.Run(t, module, fund+"bwr_BR_aktuell = 2850\nbwr_Bagatelle = 1.533")
	assert.Equal(t, "zulässig", r.Text("bwr_Urteil_Neuberechnung"), "a fall of exactly 5 % is enough")
	assert.Equal(t, "entbehrlich", r.Text("bwr_Urteil_Verbleib"), "an increase of exactly the limit is not more than it")
	assert.Equal(t, "erforderlich", r.Text("bwr_Urteil_Abgang"))
	r = calctest.Run(t, module, fund+"bwr_BR_aktuell = 2850.01")
	assert.Equal(t, "nicht zulässig", r.Text("bwr_Urteil_Neuberechnung"))
}

func TestValueAtRiskFromReturns(t *testing.T) {
	r := calctest.Run(t, module, fund+`
		bwr_Abschlag_Basis = VaR
		bwr_Renditen:
		| Jahr | Aktien | Renten |
		| 2023 | -10%   |        |
		| 2024 | 10%    | 1%     |
		| 2025 | 30%    | 3%     |`)
	assert.InDeltaSlice(t, []float64{0.1, 0.02}, r.Floats("bwr_Klassen.mu"), 1e-15)
	assert.InDeltaSlice(t, []float64{0.2, math.Sqrt(0.0002)}, r.Floats("bwr_Klassen.sigma"), 1e-15)
	const quantile = -2.5758293035489 // of the normal distribution at 0.5 %
	loss := 1 - math.Exp(3*(0.1-0.02)+quantile*math.Sqrt(3)*0.2)
	assert.InDelta(t, 4000*(loss-0.35), r.Float("bwr_SRKap"), 1e-8)
}

func TestImpossibleAndDoubtfulInputs(t *testing.T) {
	for changes, message := range map[string]string{
		"bwr_Historie:\n|Jahr|vBRBest_mod|\n|2026|1|":              "2026 lies after the year",
		"bwr_Historie:\n|Jahr|vBRBest_mod|\n|2022|1|\n|2022|2|":    "2022 is already in row 1",
		"bwr_Klassen:\n|Klasse|Marktwert|maxStress|\n|Gold|1|10%|": "bwr_Klassen.Abschlag: is empty",
		"bwr_NRB =": "bwr_NRB: is not given",
		departments + "bwr_Vertraege:\n|ID|VGh|Abteilung|\n|A|1|Z|":   "Z is not in bwr_Abteilungen",
		departments + "bwr_Historie:\n|Jahr|vBRBest_mod|\n|2022|100|": "bwr_Historie.Abteilung: is empty",
	} {
		assert.Contains(t, calctest.Refuse(t, module, fund+changes), message)
	}
	for changes, check := range map[string]string{
		"bwr_Vertraege:\n|ID|VGh|\n|A|3000|":           "bwr_Pruefung_Guthaben",
		"bwr_Vertraege:\n|ID|VGh|B|\n|A|8500|620|":     "bwr_Pruefung_Zuteilung",
		"bwr_MW_Zeitwert = 500":                        "bwr_Pruefung_Marktwerte",
		"bwr_Vertraege:\n|ID|VGh|DRst|\n|A|8500|8000|": "bwr_Pruefung_Guthaben_Teile",
		departments: "bwr_Pruefung_Abteilungen_NRB",
		departments + "bwr_Vertraege:\n|ID|VGh|Abteilung|\n|A|8500|X|":       "bwr_Pruefung_Abteilungen_Vertraege",
		departments + "bwr_Vertraege:\n|ID|VGh|Abteilung|\n|A|1|X|\n|B|1|Y|": "bwr_Pruefung_Guthaben",
		"bwr_NRBZins = 201": "bwr_Pruefung_NRB",
	} {
		assert.NotContains(t, calctest.Run(t, module, fund).Warnings(), check)
		assert.Contains(t, calctest.Run(t, module, fund+changes).Warnings(), check)
	}
}

func TestNoMoreIsSharedThanThereIs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		reserves := random.IntN(9000) - 1000
		r := calctest.Run(t, module, fund+fmt.Sprintf("bwr_BR = %d\nbwr_BRv = %d\nbwr_RefZ = 0.0%d\nbwr_KA = %d",
			reserves, random.IntN(2000)-500, 10+random.IntN(30), 7000+random.IntN(5000)))
		chain := []float64{
			r.Float("bwr_B") - 0.01, r.Float("bwr_vBRBest_mod"), r.Float("bwr_vBRBest_mod") + r.Float("bwr_vBR_zusatz"),
			r.Float("bwr_vBR_mod") + 1e-9, r.Float("bwr_vBR") + 1e-9, max(0, float64(reserves)/2) + 1e-9,
		}
		assert.IsNonDecreasing(t, chain)
		assert.LessOrEqual(t, math.Abs(r.Float("bwr_B_Rundung")), 0.01)
	}
}

func TestNextYearHasTheHistoryAndNotTheFigures(t *testing.T) {
	next := calctest.Run(t, module, fund+"bwr_Schwelle = 10%\nbwr_Abschlag_Aktien = 45%").NextYear()
	history := next.Tables["bwr_Historie"].Columns
	assert.Equal(t, "[2015 2022 2025]", fmt.Sprint(history["Jahr"].Values))
	assert.Equal(t, "[999 100 930]", fmt.Sprint(history["vBRBest_mod"].Values), "the lower discount frees 200 more than the 730")
	assert.Equal(t, "[Aktien Renten] [ ]", fmt.Sprint(next.Tables["bwr_Klassen"].Columns["Klasse"].Values, next.Tables["bwr_Klassen"].Columns["Marktwert"].Values))
	assert.Equal(t, "8000", next.Values["bilanz_DRst_Vorjahr"].Value.String())
	assert.Equal(t, "0.1", next.Values["bwr_Schwelle"].Value.String())
	for _, name := range []string{"bwr_BR", "kasse_DRst", "kasse_Stichtag", "bwr_Abschlag_Aktien"} {
		assert.NotContains(t, next.Values, name)
	}
}

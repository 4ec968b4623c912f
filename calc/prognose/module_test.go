package prognose_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/calc/prognose"
)

// solvency has a requirement of 4 % of a reserve of 1,000,000 €.
const solvency = `
kasse_Stichtag = 2025-12-31
solva_SCR = 40_000
solva_SCR_Reserve = 40_000
solva_SCR_Risiko = 0
solva_Mindestbetrag = 0
solva_Eigenmittel_A = 60_000
solva_Hybrid = 0
solva_Eigenmittel_B = 0
solva_Stille_Reserven = 0
`

// saver is the worked case of the manual: 1,000,000 € grow at 3 % until they are paid out after 20 years.
var saver = solvency + fmt.Sprintf(`
kasse_DRst = 1_000_000
kasse_BW_KA = 1_060_000
bestand_Zins = 3%%
prognose_Wiederanlage = 2%%
prognose_Rendite = 2%%
bestand_Cashflow:
| t  | Leistungen |
| 20 | %.8f |
`, 1e6*math.Pow(1.03, 20))

// payer pays 100,000 € for ten years, with no interest.
var payer = solvency + `
kasse_DRst = 1_000_000
kasse_BW_KA = 1_060_000
bestand_Zins = 0
prognose_Wiederanlage = 0
prognose_Rendite = 0
bestand_Cashflow:
| t | Leistungen |
` + func() (rows string) {
	for t := range 10 {
		rows += fmt.Sprintf("| %d | 100_000 |\n", t)
	}
	return rows
}()

func project(t *testing.T, inputs ...string) calctest.Result {
	t.Helper()
	return calctest.Run(t, prognose.Module, strings.Join(inputs, "\n"), "prognose")
}

func TestTheWorkedCaseFollowsItsClosedForm(t *testing.T) {
	result := project(t, saver)
	var cover []float64
	for year := range 16 {
		reserve := 1e6 * math.Pow(1.03, float64(year))
		cover = append(cover, (1.06e6*math.Pow(1.02, float64(year))-reserve)/(0.04*reserve))
	}
	assert.InDeltaSlice(t, cover, result.Floats("prognose_Verlauf.Bedeckung"), 1e-9)
	assert.InDelta(t, 2027, result.Float("prognose_Jahr_SCR"), 0)
	assert.InDelta(t, 2030, result.Float("prognose_Jahr_MCR"), 0)
	assert.InDelta(t, cover[15], result.Float("prognose_Bedeckung_min"), 1e-9)
	assert.InDelta(t, 3*cover[15], result.Float("prognose_Ergebnisse.Bedeckung_MCR_min"), 1e-9)
	assert.InDelta(t, 1.03*math.Pow(1.04/1.06, 1.0/15)-1, result.Float("prognose_Rendite_noetig"), 1e-12)
	assert.InDelta(t, 0.02, result.Floats("prognose_Ergebnisse.Rendite")[0], 1e-12)
	assert.Equal(t, "nicht bedeckt", result.Text("prognose_Urteil"))
	assert.Empty(t, result.Warnings())
}

func TestTheNeededReturnTypedAsTheScenariosRatesJustHoldsTheCover(t *testing.T) {
	needed := project(t, saver).Float("prognose_Rendite_noetig")
	result := project(t, saver, fmt.Sprintf("prognose_Szenarien:\n| Szenario | Wiederanlage | Rendite |\n| genug | %[1]v | %[1]v |\n| knapp | %[2]v | %[2]v |", needed, needed-1e-7))
	assert.Equal(t, "nicht in jedem Szenario bedeckt", result.Text("prognose_Urteil"))
	assert.InDelta(t, 1, result.Float("prognose_Bedeckung_Plan"), 1e-9)
	assert.Equal(t, []float64{0, 2040}, result.Floats("prognose_Ergebnisse.Jahr_SCR"))
}

const members = `
bestand_Zins = 3%
bestand_Basisjahr = 2026
bestand_Dynamik = 1%
bestand_Kosten_Rente = 2%
bestand_Personen:
| ID | Geschlecht | Alter | Status  | Rente  | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag |
| A  | m          | 50    | aktiv   | 20_000 | 60          | 100%           | 60%                  | 3_000   |
| R  | w          | 70    | rentner | 50_000 |             |                | 0                    |         |
`

func TestEarningTheTechnicalRateOnTheReserveMakesNoSurplus(t *testing.T) {
	for _, payments := range []string{"bestand_Zahlweise = 1", "bestand_Zahlweise = 12"} {
		value := calctest.Run(t, prognose.Module, solvency+members+payments, "bestand_Barwert").Float("bestand_Barwert")
		books := fmt.Sprintf("kasse_DRst = %[1]v\nkasse_BW_KA = %[1]v\nprognose_Wiederanlage = 3%%\nprognose_Rendite = 3%%\nprognose_Horizont = 30", value)
		for _, bonds := range []string{"", "prognose_Renten:\n| Jahr | Buchwert | Rendite |\n| 2028 | 200_000 | 3% |\n| 2060 | 600_000 | 3% |"} {
			result := project(t, solvency, members, payments, books, bonds)
			assert.InDeltaSlice(t, make([]float64, 31), result.Floats("prognose_Verlauf.Ueberschuss"), 1e-5)
			assert.InDeltaSlice(t, result.Floats("prognose_Verlauf.DR"), result.Floats("prognose_Verlauf.BW_KA"), 1e-5)
		}
	}
}

func TestMonthlyPaymentsLeaveTheReserveOfTheAgedMember(t *testing.T) {
	// An orphan's pension is certain: three more years of 12,000 € are worth ä − k (1 − v³), and a year on the same for two.
	value := func(years float64) float64 {
		rest := 1 - math.Pow(1.03, -years)
		return 12_000 * (rest*1.03/0.03 - 11.0/24*rest)
	}
	result := project(t, solvency, fmt.Sprintf(`kasse_DRst = %v
kasse_BW_KA = 100_000
prognose_Wiederanlage = 3%%
prognose_Rendite = 3%%
bestand_Zins = 3%%
bestand_Zahlweise = 12
bestand_Dynamik = 0
bestand_Basisjahr = 2026
bestand_Personen:
| ID | Geschlecht | Alter | Status | Rente  | Endalter |
| W  | w          | 22    | waise  | 12_000 | 25       |`, value(3)))
	assert.InDeltaSlice(t, []float64{value(3), value(2), value(1)}, result.Floats("prognose_Verlauf.DR"), 1e-6)
}

func TestAStaffelOfTheWholeFundGivesEachYearItsRate(t *testing.T) {
	result := project(t, saver, fmt.Sprintf("kasse_DRst = %v", 1e6*math.Pow(1.03, 20)/1.01/1.01/math.Pow(1.04, 18)),
		"bestand_Zins =\nbestand_Staffel:\n| ab_Jahr | Zins |\n| 1 | 1% |\n| 3 | 4% |")
	reserve := result.Floats("prognose_Verlauf.DR")
	assert.InDeltaSlice(t, []float64{1.01, 1.01, 1.04}, []float64{reserve[1] / reserve[0], reserve[2] / reserve[1], reserve[3] / reserve[2]}, 1e-12)
}

func TestAPurchaseKeepsItsRateForItsTerm(t *testing.T) {
	// All bonds fall due in the first year, half of them at its start. Nothing but the first purchase ever earns anything.
	result := project(t, saver, `prognose_Laufzeit = 3
prognose_Renten:
| Jahr | Buchwert  | Rendite |
| 2026 | 1_060_000 | 0       |
prognose_Szenarien:
| Szenario | Jahr | Wiederanlage |
| Pfad     |      | 5%           |
| Pfad     | 2    | 0            |
| Pfad     | 4    |              |`)
	assert.Equal(t, []float64{0, 26_500, 26_500, 26_500, 0, 0}, result.Floats("prognose_Anlagen.Ertrag")[:6])
}

func TestALossMeetsTheHiddenReservesFirst(t *testing.T) {
	result := project(t, saver, `prognose_Rendite = 0
prognose_Wiederanlage = 0
prognose_Reserven = 140_000
prognose_Aktienanteil = 50%
prognose_Horizont = 1
solva_Eigenmittel_B = 50_000
solva_Stille_Reserven = 50_000
prognose_Szenarien:
| Szenario | Aktien | Andere |
| leicht   | 10%    |        |
| mittel   | 10%    | 10%    |
| schwer   | 30%    |        |`)
	assert.Equal(t, []float64{0, 0, 0, 0, 0, -40_000}, result.Floats("prognose_Anlagen.Ertrag"))
	assert.Equal(t, []float64{50_000, 50_000, 50_000, 20_000, 50_000, 0}, result.Floats("prognose_Eigenmittel.Reserven"))
}

func TestTheProjectionEndsWithTheMembersAndReleasesTheLumpSum(t *testing.T) {
	result := project(t, payer, "kasse_DRst = 1_050_000\nsolva_Mindestbetrag = 70_000")
	assert.InDelta(t, 9, result.Float("prognose_Jahre"), 0)
	assert.InDeltaSlice(t, slices.Repeat([]float64{5_000}, 9), result.Floats("prognose_Verlauf.Ueberschuss")[1:], 1e-9)
	assert.Equal(t, "unter MCR", result.Values("prognose_Ergebnisse.Urteil")[0].String())
	assert.InDelta(t, 2025, result.Float("prognose_Jahr_MCR"), 0)
	assert.Nil(t, result.Item("prognose_Jahr_SCR"))
}

func TestBondsThatMustBeSoldLoseButDoNotGain(t *testing.T) {
	bonds := "prognose_Renten:\n| Jahr | Buchwert | Rendite |\n| 2050 | 1_060_000 | 2% |"
	income := func(rate string) float64 {
		return project(t, payer, bonds, "prognose_Wiederanlage = "+rate).Floats("prognose_Anlagen.Ertrag")[1]
	}
	assert.InDelta(t, 0.02*960_000, income("1%"), 1e-9)
	assert.InDelta(t, 0.02*1_060_000-0.05*100_000, income("5%"), 1e-9)
}

func TestAPensionsfondsBearsOnlyItsOwnPart(t *testing.T) {
	result := project(t, payer, `prognose_KA_fremd = 1_000_000
prognose_DRst_fremd = 1_000_000
solva_SCR = 10_000
solva_SCR_Reserve = 10_000
prognose_Szenarien:
| Szenario | Andere | Aufstockung |
| Crash    | 20%    | 10%         |`)
	assert.InDeltaSlice(t, []float64{60_000, 48_000, 48_000}, result.Floats("prognose_Verlauf.Eigenmittel")[:3], 1e-9)
	assert.InDeltaSlice(t, []float64{10_000, 9_000, 8_000}, result.Floats("prognose_Verlauf.SCR")[:3], 1e-9)
	assert.Empty(t, result.Warnings())
}

func TestReinsurersBearTheirShareOfThePayments(t *testing.T) {
	result := project(t, payer, "f100_ze0120_sp0020 = 250_000\nkasse_BW_KA = 810_000")
	assert.InDeltaSlice(t, []float64{810_000, 735_000, 660_000}, result.Floats("prognose_Verlauf.BW_KA")[:3], 1e-9)
	assert.InDeltaSlice(t, []float64{60_000, 60_000, 60_000}, result.Floats("prognose_Verlauf.Eigenmittel")[:3], 1e-9)
	assert.InDeltaSlice(t, []float64{40_000, 36_000, 32_000}, result.Floats("prognose_Verlauf.SCR")[:3], 1e-9)
}

func TestYearZeroIsTheSolvencyProof(t *testing.T) {
	result := project(t, saver, "solva_Hybrid = 9_000\nsolva_Eigenmittel_B = 7_000\nsolva_Stille_Reserven = 4_000\nsolva_Mindestbetrag = 50_000")
	proof := calctest.Run(t, prognose.Module, saver+"solva_Eigenmittel_B = 7_000\nsolva_Stille_Reserven = 4_000\nsolva_Mindestbetrag = 50_000", "solva_Bedeckung", "solva_Bedeckung_MCR")
	assert.InDelta(t, proof.Float("solva_Bedeckung"), result.Floats("prognose_Verlauf.Bedeckung")[0], 0)
	assert.InDelta(t, proof.Float("solva_Bedeckung_MCR"), result.Floats("prognose_Verlauf.Bedeckung_MCR")[0], 0)
}

func TestTheChartHasEachScenarioAndTheLine(t *testing.T) {
	result := project(t, saver, "prognose_Horizont = 2\nprognose_Szenarien:\n| Szenario | Andere |\n| A | |\n| B | 50% |")
	assert.Equal(t, result.Floats("prognose_Verlauf.Bedeckung")[:3], result.Floats("prognose_Grafik.Szenario_1"))
	assert.Equal(t, []float64{1.5, 0, 0}, result.Floats("prognose_Grafik.Szenario_2"))
	assert.Nil(t, result.Item("prognose_Grafik.Szenario_3"))
	assert.Equal(t, []float64{1, 1, 1}, result.Floats("prognose_Grafik.Linie"))
}

func TestHybridCapitalShrinksWithItsCapAndGoesWhenDue(t *testing.T) {
	result := project(t, payer, "solva_Hybrid = 10_000\nprognose_Plan:\n| Jahr | Tilgung |\n| 2028 | 10_000 |")
	assert.InDeltaSlice(t, []float64{60_000, 59_000, 58_000, 50_000}, result.Floats("prognose_Verlauf.Eigenmittel")[:4], 1e-9)
}

func TestNoReturnHelpsAFundThatGivesAllAway(t *testing.T) {
	result := project(t, saver, "prognose_Beteiligung = 100%")
	assert.Nil(t, result.Item("prognose_Rendite_noetig"))
	assert.Contains(t, result.Warnings(), "no return up to 100 % holds the cover")
}

func TestSlipsAreFlagged(t *testing.T) {
	const bonds = "prognose_Renten:\n| Jahr | Buchwert | Rendite |\n"
	for inputs, warning := range map[string]string{
		bonds + "| 2030 | 800 | 2% |":                                                   "seems to be in thousands",
		bonds + "| 2030 | 8_000_000 | 2% |":                                             "exceeds the investments",
		bonds + "| 2030 | 700_000 | 2% |\nkasse_BW_Renten = 800_000":                    "fixed income of the books",
		bonds + "| 2030 | 700_000 | 2% |\nnw101_Bilanzwert_15 = 800_000":                "fixed income of the books",
		"kasse_BW_Renten = 800_000":                                                     "fixed income of the books",
		bonds + "| 2025 | 100_000 | 2% |\n| 2030 | 700_000 | 2% |":                      "have fallen due",
		"prognose_Plan:\n| Jahr | Ergebnis |\n| 2025 | 1 |":                             "years that are over",
		"prognose_Szenarien:\n| Szenario | Jahr |\n| Spät | 16 |":                       "after the last year",
		"prognose_DRst_fremd = 500_000":                                                 "far apart",
		"prognose_Ergebnisse:\n| Szenario | Nr | Rendite_noetig |\n| Basis | 16 | 3% |": "does not just hold the cover",
	} {
		assert.Contains(t, project(t, saver, inputs).Warnings(), warning, inputs)
	}
	assert.Empty(t, project(t, saver, bonds+"| 2030 | 900_000 | 2% |\nnw101_Bilanzwert_15 = 800_000\nnw101_Bilanzwert_13 = 260_000").Warnings(), "funds may hold bonds")
}

func TestATypedStepThatBreaksTheBalanceSheetIsFlagged(t *testing.T) {
	result := project(t, saver, "prognose_Horizont = 1\nprognose_Anlagen:\n| Szenario | t | Nr | BW_KA |\n| Basis | 0 | 1 | |\n| Basis | 1 | 2 | 2_000_000 |")
	assert.Contains(t, result.Warnings(), "do not move with the reserve")
	assert.NotEmpty(t, result.Reservations("prognose_Urteil"))
}

func TestImpossibleInputsAreRefused(t *testing.T) {
	const scenarios = "prognose_Szenarien:\n| Szenario | Jahr | Aktien |\n"
	for inputs, fault := range map[string]string{
		scenarios + "| A | 1 | |\n| B | 1 | |\n| A | 2 | |": "put a scenario's rows together",
		scenarios + "| A | 3 | |\n| A | 2 | |":              "must be later",
		scenarios + "| A | | |\n| A | 1 | |":                "must be later",
		scenarios + "| A | 2027 | |":                        "from 1 to 100",
		scenarios + "| A | 1 | 30% |":                       "prognose_Aktienanteil",
		"prognose_Wiederanlage =":                           "prognose_Wiederanlage",
		"prognose_Rendite =":                                "prognose_Rendite",
		"prognose_Jahre = 16":                               "exceeds prognose_Horizont",
		"prognose_Reserven = -2_000_000":                    "negative market value",
	} {
		assert.Contains(t, calctest.Refuse(t, prognose.Module, saver+inputs, "prognose"), fault, inputs)
	}
}

func TestDefaultsComeFromTheTestOfTheTechnicalRateWithoutItsFields(t *testing.T) {
	result := project(t, saver, `prognose_Wiederanlage =
prognose_Rendite =
rz_RW_FI = 2.5%
rz_BW_A = 200_000
rz_MW_A = 300_000
rz_DivRen_A = 3%
rz_BW_I = 860_000
rz_MW_I = 900_000
rz_Ren_I = 4%
rz_BW_sKA = 0
rz_DV_sKA = 0`)
	assert.InDelta(t, 0.025, result.Float("prognose_Wiederanlage"), 0)
	assert.InDelta(t, 0.0375, result.Float("prognose_Rendite"), 1e-15)
	assert.InDelta(t, 140_000, result.Float("prognose_Reserven"), 0)
	assert.InDelta(t, 0.25, result.Float("prognose_Aktienanteil"), 0)
	for d := range result.Model.Needs(prognose.Module) {
		assert.NotRegexp(t, "^(rz|nw671)_", d.FullName)
	}
}

func TestTheFirstScenarioIsThePlanUnlessOneIsTyped(t *testing.T) {
	run := func(inputs string) calctest.Result { return calctest.Run(t, prognose.Module, inputs, "rz_Planung") }
	result := run(saver + "prognose_Szenarien:\n| Szenario | Rendite |\n| Plan | |\n| Stress | 0 |\nprognose_Plan:\n| Jahr | Zufuehrung |\n| 2026 | 5_000 |")
	assert.Len(t, result.Values("rz_Planung.Jahr"), 16)
	assert.InDelta(t, 2025, result.Floats("rz_Planung.Jahr")[0], 0)
	assert.InDelta(t, 2*35_000/(1_060_000+1_081_200.0), result.Floats("rz_Planung.NVZG")[1], 1e-12)
	assert.InDelta(t, 2*(21_200-35_000)/(1_060_000+1_081_200.0), result.Floats("rz_Planung.Abstand")[1], 1e-12)

	typed := run(saver + "rz_Planung:\n| Jahr | DR | Rz | dZR | BW_KA |\n| 2025 | 1_000_000 | | | 1_000_000 |\n| 2026 | 1_000_000 | 2% | 0 | 1_000_000 |")
	assert.Equal(t, []float64{0, 0.02}, typed.Floats("rz_Planung.NVZG"))
	assert.Nil(t, typed.Item("prognose_Planung"))

	ruined := run(payer + "prognose_Kosten = 100_000")
	assert.Equal(t, []float64{1_060_000, 860_000, 660_000, 460_000, 260_000, 60_000}, ruined.Floats("rz_Planung.BW_KA"))
	assert.False(t, slices.ContainsFunc(ruined.Checks, func(o calc.Outcome) bool { return strings.HasPrefix(o.Name, "rz_Pruefung_Planung") && !o.Passed() }))

	unasked := saver + "prognose_Wiederanlage =\nprognose_Rendite =\nrz_RW_FI = 2%"
	assert.NotContains(t, calctest.Refuse(t, prognose.Module, unasked, "rz_Planung"), "prognose_")
}

func TestNextYearKeepsScenariosAndBondsButNotTheMarket(t *testing.T) {
	next := project(t, saver, "prognose_Renten:\n| Jahr | Buchwert | Rendite |\n| 2030 | 700_000 | 2% |\nprognose_Szenarien:\n| Szenario | Jahr | Ausfall |\n| A | 3 | 1% |").NextYear()
	assert.Equal(t, 2030, next.Tables["prognose_Renten"].Columns["Jahr"].Values[0].Int())
	assert.Equal(t, 3, next.Tables["prognose_Szenarien"].Columns["Jahr"].Values[0].Int())
	assert.NotContains(t, next.Values, "prognose_Wiederanlage")
}

func TestTheChartShowsTheFloorWhereItBinds(t *testing.T) {
	result := project(t, saver, "prognose_Horizont = 1\nsolva_Mindestbetrag = 55_000")
	assert.InDeltaSlice(t, []float64{60.0 / 55, 51.2 / 55}, result.Floats("prognose_Grafik.Szenario_1"), 1e-9)
	assert.InDelta(t, 51.2/55, result.Float("prognose_Bedeckung_MCR_min"), 1e-9)
}

package hbs_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTotalsAloneGiveABalanceSheet(t *testing.T) {
	const totals = "hbs_BE = 1000\nhbs_Vermoegen = 800\nhbs_Sonstige_Verb = 20\nhbs_Sponsor = 100\n"
	for choices, want := range map[string][3]float64{
		"hbs_PSV_Schutz = nein\nhbs_Sanierungsklausel = nein":                               {0, 0, -200},
		"hbs_PSV_Schutz = nein\nhbs_Sanierungsklausel = ja":                                 {0, 200, 0},
		"hbs_PSV_Schutz = ja\nhbs_Sanierungsklausel = ja":                                   {200, 0, 0},
		"hbs_PSV_Schutz = ja\nhbs_Sanierungsklausel = ja\nhbs_Reihenfolge = Kürzung zuerst": {0, 200, 0},
		"hbs_PSV_Schutz = ja\nhbs_Sanierungsklausel = ja\nhbs_Sponsor_Anteil = 50%":         {50, 150, 0},
	} {
		result := run(t, totals, choices)
		assert.Equal(t, want, [3]float64{result.Float("hbs_PSV"), result.Float("hbs_Kuerzung"), result.Float("hbs_NAV")}, choices)
		assert.Equal(t, 1080-want[1], result.Float("hbs_TP_gekuerzt"))
	}
	assert.Contains(t, refuse(t, gap), "hbs_Sponsor", "no sponsor is not taken for granted")
}

func TestTheSecondBestRatingCounts(t *testing.T) {
	const head = "hbs_Traeger:\n| Traeger | Anteil | Rating | Rating_2 | Rating_3 | RR | Eigenkapital | Cashflow |\n"
	result := run(t, gap, head+`| Eins | 25% | BB+ |      |     | 0 | 0 | 0 |
| Zwei | 25% | AAA |      | A-  | 0 | 0 | 0 |
| Drei | 25% | CCC | Aa2  | 3   | 0 | 0 | 0 |
| Vier | 25% | AA  | Baa1 | AA+ | 0 | 0 | 0 |`)
	assert.Equal(t, []float64{0.012, 0.0005, 0.0024, 0.0001}, result.Floats("hbs_Traeger.PD"))
	assert.Contains(t, refuse(t, gap, head+"| Eins | 1 | gut | | | 0 | 0 | 0 |"), `hbs_Traeger.Rating: found "gut"`)
	assert.Contains(t, refuse(t, gap, head+"| Eins | 1 | | | | 0 | 0 | 0 |"), "hbs_Traeger.PD")
}

func TestTheMaximum(t *testing.T) {
	result := run(t, gap, "hbs_Inflation = 1%", `
hbs_Traeger:
| Traeger | Anteil | PD | RR | Eigenkapital | Gebucht | Cashflow | Plan | Planjahre | Limit |
| Frei    | 60%    | 2% | 0  | 400          | 30      | 100      | 8    | 3         |       |
| Limit   | 20%    | 2% | 0  | 400          |         | 0        |      |           | 50    |`)
	maximum := func(survival float64) float64 {
		sum := 230.0
		for year := 1.0; year <= 10; year++ {
			payment := 33 * math.Pow(1.01, year)
			if year <= 3 {
				payment += 8
			}
			sum += payment * math.Pow(survival, year) * v(0.02, year)
		}
		return (sum + 50) / 0.8
	}
	assert.InDelta(t, maximum(1), result.Float("hbs_Sponsor_max_ohne"), 1e-9)
	assert.InDelta(t, maximum(0.98), result.Float("hbs_Sponsor_max"), 1e-9)
	assert.Contains(t, result.Warnings(), "grossed up")
	assert.Contains(t, refuse(t, gap, sponsors("60% | 0 | 0", "50% | 0 | 0")), "more than 100 %")
}

// paidPart follows a sponsor who pays in ten instalments and on default pays 30 % of the rest.
func paidPart(pd float64) float64 {
	var paid float64
	for year := 1.0; year <= 10; year++ {
		alive := math.Pow(1-pd, year-1)
		paid += alive*(1-pd)/10 + alive*pd*0.3*(1-(year-1)/10)
	}
	return paid
}

func TestTheThreeValuesOfSupport(t *testing.T) {
	const spread = "hbs_sigma_A = 20%\nhbs_sigma_TP = 10%\nhbs_rho = 0.25"
	result := run(t, gap, spread, sponsors("1 | 2% | 800"))
	assert.InDelta(t, 300*paidPart(0.02), result.Float("hbs_Sponsor_determ"), 1e-9)
	assert.Equal(t, result.Float("hbs_Sponsor_determ"), result.Float("hbs_Sponsor"))

	var expected, withRefunds float64
	const step = 0.0005
	for z := -8.0; z < 8; z += step {
		weight, shortfall := step*math.Exp(-z*z/2)/math.Sqrt(2*math.Pi), 300+z*math.Sqrt(140*140+100*100-2*0.25*140*100)
		expected, withRefunds = expected+weight*max(0, min(400, shortfall)), withRefunds+weight*min(400, shortfall)
	}
	assert.InDelta(t, expected*paidPart(0.02), result.Float("hbs_Sponsor_stoch"), 1e-4)
	refunding := run(t, gap, spread, "hbs_Sponsor_Ansatz = stochastisch",
		"hbs_Traeger:\n| Traeger | Anteil | PD | RR | Eigenkapital | Cashflow | Rueckforderung |\n| T | 1 | 2% | 30% | 800 | 0 | ja |")
	assert.InDelta(t, withRefunds*paidPart(0.02), refunding.Float("hbs_Sponsor"), 1e-4)

	annuity := func(x float64) float64 { return x * (1 - math.Pow(x, 15)) / (1 - x) }
	assert.InDelta(t, 300*annuity(0.98/1.02)/annuity(1/1.02), result.Float("hbs_Sponsor_ASA"), 1e-9)
	assert.Equal(t, 100.0, run(t, gap, sponsors("1 | 2% | 200")).Float("hbs_Sponsor"), "the maximum binds")
}

func TestEverySponsorMustQualifyAsABalancingItem(t *testing.T) {
	for list, allowed := range map[string]bool{
		sponsors("50% | 0.5% | 0", "50% | 4% | 602"): true,
		sponsors("50% | 0.6% | 0", "50% | 4% | 602"): false,
		sponsors("50% | 0.5% | 0", "50% | 4% | 600"): false,
		sponsors("90% | 0 | 5000"):                   false,
		"hbs_Traeger:\n| Traeger | Anteil | PD | RR | Eigenkapital | Cashflow | Limit |\n| T | 1 | AAA | 0 | 9000 | 0 | 299 |": false,
	} {
		result := run(t, gap, "hbs_Sponsor_Ausgleich = ja", list)
		assert.Equal(t, allowed, result.Text("hbs_Urteil_Ausgleich") == "zulässig", list)
		if allowed {
			assert.Equal(t, 300.0, result.Float("hbs_Sponsor"))
		} else {
			assert.Contains(t, result.Warnings(), "not every sponsor qualifies", list)
		}
	}
}

func TestTheCutBeforeTheSponsor(t *testing.T) {
	result := run(t, gap, sponsors("1 | 2% | 800"), "hbs_Sanierungsklausel = ja\nhbs_Reihenfolge = Variante 1")
	assert.Zero(t, result.Float("hbs_Sponsor"))
	assert.Equal(t, 300.0, result.Float("hbs_Kuerzung"))
}

func TestSupportAndProtectionByFormulaAddUpToTheGap(t *testing.T) {
	result := run(t, gap, sponsors("70% | 2% | 9000", "30% | 0.24% | 9000"), "hbs_PSV_Schutz = ja\nhbs_PSV_Ansatz = Formel")
	assert.InDeltaSlice(t, []float64{210 * (1 - paidPart(0.02)), 90 * (1 - paidPart(0.0024))}, result.Floats("hbs_Stuetzung.Schutz"), 1e-9)
	assert.InDelta(t, 0, result.Float("hbs_NAV"), 1e-9)

	// Only a default in the first year leaves more than the 200 that are not protected: 0.7 · 300.
	partial := run(t, gap, sponsors("1 | 2% | 9000"), "hbs_PSV_Schutz = ja\nhbs_PSV_Deckung = 80%")
	assert.InDelta(t, 0.02*10, partial.Float("hbs_PSV"), 1e-9)
}

func TestABalancingItemLeavesNoGapAndBothSidesAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 5))
	items := []string{"hbs_PSV_Schutz = ja", "hbs_Sanierungsklausel = ja", "hbs_Sanierungsklausel = ja\nhbs_Reihenfolge = Variante 1", "hbs_Sponsor_Ausgleich = ja"}
	for i := range 24 {
		result := run(t, gap, "hbs_RM =\nhbs_Aufschlag_B = 1%\nhbs_sigma_A = 10%\nhbs_sigma_TP = 10%\nhbs_rho = 0", fmt.Sprintf("hbs_Steuern = %d", 10*(i%5-2)), items[i%len(items)],
			fmt.Sprintf("hbs_Vermoegen = %d\nhbs_Sonstige_Verb = %d\nhbs_BE_gemischt = %d\nhbs_DC = %d", 100+random.IntN(1400), random.IntN(100), random.IntN(100), random.IntN(100)),
			"hbs_Sponsor_Ansatz = "+[]string{"deterministisch", "stochastisch", "ASA"}[i%3],
			sponsors(fmt.Sprintf("40%% | A | %d", random.IntN(500)), fmt.Sprintf("60%% | BBB | %d", random.IntN(500))))
		for level, column := range map[string]string{"": "Level_A", "_B": "Level_B"} {
			assert.GreaterOrEqual(t, result.Float("hbs_NAV"+level), -1e-9)
			lines := result.Floats("hbs_Uebersicht." + column)
			var assets, liabilities float64
			for row, side := range result.Values("hbs_Uebersicht.Seite") {
				if side.String() == "Aktiva" {
					assets += lines[row]
				} else {
					liabilities += lines[row]
				}
			}
			assert.InDelta(t, assets, liabilities, 1e-8)
			assert.InDelta(t, assets/2, lines[len(lines)-1], 1e-8, "each side has its items and their total")
		}
	}
}

func TestNothingIsCutWithoutAClause(t *testing.T) {
	const parts = "hbs_BE =\nhbs_BE_unbedingt = 800\nhbs_BE_bedingt = 200"
	without := run(t, gap, noSponsor, parts)
	assert.Zero(t, without.Float("hbs_Kuerzung"))
	assert.Equal(t, -300.0, without.Float("hbs_NAV"))
	assert.Equal(t, 200.0, run(t, gap, noSponsor, parts, "hbs_Sanierungsklausel = ja").Float("hbs_Kuerzung"))
}

func TestProvisionsTypedAsOneTotal(t *testing.T) {
	const total = "hbs_TP = 1000\nhbs_Vermoegen = 700\nhbs_Sonstige_Verb = 0\nhbs_PSV_Schutz = nein"
	assert.Equal(t, 300.0, run(t, total, noSponsor, "hbs_Sanierungsklausel = ja").Float("hbs_Kuerzung"))
	assert.Equal(t, -300.0, run(t, total, noSponsor, "hbs_Sanierungsklausel = nein").Float("hbs_NAV"))
}

func TestOnlyFullProtectionClosesTheGap(t *testing.T) {
	assert.Contains(t, refuse(t, gap, noSponsor, "hbs_PSV_Schutz = ja\nhbs_PSV_Deckung = 50%\nhbs_PSV_Ansatz = Ausgleich"), "hbs_PSV_Ansatz: Ausgleich closes")
	assert.Zero(t, run(t, gap, noSponsor, "hbs_PSV_Deckung = 50%").Float("hbs_PSV"), "no protection needs no list of sponsors")
}

func TestTheVerdictFollowsWhatARefundLeaves(t *testing.T) {
	const refund = "hbs_Vermoegen = 1010\nhbs_Sponsor = -50"
	assert.Equal(t, "nicht gedeckt", run(t, gap, refund).Text("hbs_Urteil_Bilanz"))
	assert.Equal(t, "mit Mechanismen", run(t, gap, refund, "hbs_Sanierungsklausel = ja").Text("hbs_Urteil_Bilanz"))
	assert.Equal(t, "aus eigenen Mitteln", run(t, gap, refund, "hbs_Vermoegen = 1060").Text("hbs_Urteil_Bilanz"))
}

func TestSupportByASAStopsAtTheMaximum(t *testing.T) {
	result := run(t, gap, "hbs_Sponsor_Ansatz = ASA",
		"hbs_Traeger:\n| Traeger | Anteil | PD | RR | Eigenkapital | Cashflow | Zeitraum | Limit |\n| T | 1 | 0 | 0 | 9000 | 0 | 10 | 5 |")
	assert.InDelta(t, 300, result.Float("hbs_Sponsor_ASA"), 1e-9)
	assert.Equal(t, 5.0, result.Float("hbs_Sponsor"))
}

func TestOnlyASANeedsEveryPeriod(t *testing.T) {
	const list = "hbs_Traeger:\n| Traeger | Anteil | PD | RR | Eigenkapital | Cashflow | Zeitraum |\n| S | 50% | 0 | 0 | 900 | 0 | |\n| T | 50% | 0 | 0 | 900 | 0 | 20 |"
	assert.Equal(t, 300.0, run(t, gap, list).Float("hbs_Sponsor"))
	assert.Contains(t, refuse(t, gap, list, "hbs_Sponsor_Ansatz = ASA"), "row 1: hbs_Traeger.Zeitraum")
	assert.Contains(t, refuse(t, gap, list, flatCurve(12)), "hbs_Traeger.Zeitraum runs to 20")
}

func TestAssetsThatFollowTheProvisionsLeaveNoSpread(t *testing.T) {
	result := run(t, gap, "hbs_sigma_A = 10%\nhbs_sigma_TP = 7%\nhbs_rho = 1", sponsors("1 | 2% | 800"))
	assert.InDelta(t, 300*paidPart(0.02), result.Float("hbs_Sponsor_stoch"), 1e-9)
}

func TestDoubtfulSupportIsReported(t *testing.T) {
	const surplus = "hbs_Vermoegen = 1100\nhbs_Sponsor_Ausgleich = ja"
	assert.Contains(t, run(t, gap, surplus, sponsors("1 | 4% | 0")).Warnings(), "only because there is no gap")
	assert.Empty(t, run(t, gap, surplus, sponsors("1 | A | 0")).Warnings())
	assert.Contains(t, run(t, gap, "hbs_Sponsor = 150", sponsors("1 | A | 200")).Warnings(), "exceeds the maximum")
	assert.Contains(t, refuse(t, gap, "hbs_Jahre = 25", sponsors("1 | A | 200")), "hbs_Jahre: 25 lies after")
}

func TestTheValuesOfSupportStandSideBySide(t *testing.T) {
	result := run(t, gap, sponsors("1 | 2% | 800"), "hbs_Sanierungsklausel = ja")
	shown := map[string]string{}
	for row, label := range result.Values("hbs_Angaben.Posten") {
		shown[label.String()] = result.Values("hbs_Angaben.Level_A")[row].String()
	}
	assert.Equal(t, "400", shown["Maximalwert mit Kreditrisiko"])
	assert.Equal(t, result.Text("hbs_Sponsor_ASA"), shown["Wert nach ASA"])
	assert.Equal(t, result.Text("hbs_TP_gekuerzt"), shown["Rückstellungen nach Kürzung"])
	assert.Empty(t, shown["Stochastischer Wert"], "its deviations are not given")
}

func TestAMaximumFromElsewhereLimitsTheSupport(t *testing.T) {
	const head = "hbs_Tragkraft:\n| Traeger | Maximum |\n"
	list := sponsors("90% | 0 | 800", "10% | 2% | 800")
	result := run(t, gap, list, head+"| T1 | 500 |\n| T0 | 120 |")
	assert.InDelta(t, 120+30*paidPart(0.02), result.Float("hbs_Sponsor"), 1e-9, "in whatever order")
	assert.Contains(t, refuse(t, gap, list, head+"| T0 | 120 |"), "T1")
}

func TestAnExcessTiedToItsPlanIsNotCut(t *testing.T) {
	const plan = "hbs_Sanierungsklausel = ja\nhbs_BE = 100\nhbs_Vermoegen = 500\nhbs_BE_unbedingt = 500\nhbs_BE_bedingt = 0\n" +
		"hbs_Mindestleistung:\n| Plan | Fall | BE | Zeitwert | Verrechenbar |\n| D | d | 400 | 450 | "
	assert.Equal(t, -50.0, run(t, gap, noSponsor, plan+"nein |").Float("hbs_NAV"))
	assert.InDelta(t, 50, run(t, gap, noSponsor, plan+"ja |").Float("hbs_Kuerzung"), 1e-9)
}

func TestTheWorkedCaseOfTheManual(t *testing.T) {
	result := run(t, "hbs_BE = 1000\nhbs_Sonstige_Verb = 20\nhbs_Vermoegen = 900\nhbs_Sponsor = 150\nhbs_PSV_Schutz = nein\nhbs_Sanierungsklausel = ja")
	for name, want := range map[string]float64{"hbs_RM": 80, "hbs_Luecke": 200, "hbs_Kuerzung": 50, "hbs_TP_gekuerzt": 1030, "hbs_NAV": 0} {
		assert.Equal(t, want, result.Float(name), name)
	}
}

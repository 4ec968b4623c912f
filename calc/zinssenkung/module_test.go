package zinssenkung_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/zinssenkung"
)

var module = zinssenkung.Module

func cashFlow(payments ...float64) string {
	text := "bestand_Cashflow:\n| t | Leistungen | Beitraege | Kosten |\n"
	for t, amount := range payments {
		text += fmt.Sprintf("| %d | %.2f | 0 | 0 |\n", t, amount)
	}
	return text
}

// annuity is 1,000 a year in advance for 30 years, valued at 3.5 % so far.
var annuity = func() string {
	payments := make([]float64, 30)
	for t := range payments {
		payments[t] = 1000
	}
	return cashFlow(payments...) + "zins_alt = 3.5%\n"
}()

func certain(years int, rate float64) float64 {
	return 1000 * (1 - math.Pow(1+rate, -float64(years))) * (1 + rate) / rate
}

// gap is the annuity's extra reserve in year t at this rate.
func gap(t int, rate float64) float64 { return certain(30-t, rate) - certain(30-t, 0.035) }

func TestOneOffFollowsTheAnnuityCertain(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_neu = 3%")
	assert.InDelta(t, certain(30, 0.035), r.Float("zins_DR_alt"), 1e-6)
	assert.InDelta(t, gap(0, 0.03), r.Float("zins_Aufstockung"), 1e-6)
	assert.InDelta(t, 1-certain(30, 0.035)/certain(30, 0.03), r.Float("zins_Leistungskuerzung"), 1e-12)
	for year, extra := range r.Floats("zins_Zusatzreserven.Einmal") {
		assert.InDelta(t, gap(year, 0.03), extra, 1e-6)
	}
	assert.InDelta(t, gap(1, 0.03)-gap(0, 0.03), r.Floats("zins_Zufuehrungen.Einmal")[1], 1e-6)
	assert.Empty(t, r.Warnings())
}

func TestPastedCashFlowMayHaveGapsAndAnyOrder(t *testing.T) {
	r := calctest.Run(t, module, `
		zins_alt = 5%
		zins_neu = 0%
		bestand_Cashflow:
		| t | Leistungen | Beitraege | Kosten |
		| 2 | 1100       | 0         | 2.5    |
		| 0 | 0          | 200       | 0      |`)
	assert.InDelta(t, 800, r.Float("zins_DR_alt"), 1e-9)
	assert.InDelta(t, 102.5/200, r.Float("zins_Beitragsanhebung"), 1e-12)
	assert.InDeltaSlice(t, []float64{102.5, 52.5, 0, 0}, r.Floats("zins_Zusatzreserven.Einmal")[:4], 1e-9)
}

func TestPastedCashFlowMayLackAColumnButNotACell(t *testing.T) {
	const head = "zins_alt = 5%\nbestand_Cashflow:\n| t | Leistungen | Kosten |\n| 1 | 105 | |\n"
	assert.InDelta(t, 100, calctest.Run(t, module, head, "zins_DR_alt").Float("zins_DR_alt"), 1e-9)
	assert.Contains(t, calctest.Refuse(t, module, head+"| 2 | 1 | 1 |", "zins_DR_alt"), "bestand_Cashflow.Kosten")
}

const secondOrder = "zins_neu = 3%\nzins_Ordnung2 = 4%\n"

func TestPlanEndsAtTheNewReserve(t *testing.T) {
	for inputs, outstanding := range map[string][]float64{
		"zins_Planjahre = 4": {0.75, 0.5, 0.25, 0, 0},
		"zins_Plan:\n| t | Anteil |\n| 3 | 50% |\n| 0 | 40% |\n| 1 | 10% |": {0.6, 0.5, 0.5, 0, 0},
	} {
		r := calctest.Run(t, module, annuity+secondOrder+inputs)
		for year, share := range outstanding {
			assert.InDelta(t, certain(30-year, 0.03)-share*gap(0, 0.03), r.Floats("zins_Verlauf_Plan.DR")[year], 1e-6)
		}
		assert.Equal(t, "im Rahmen", r.Text("zins_Urteil_Plan"))
		assert.Empty(t, r.Warnings())
	}
}

func TestPlanBelowTheSecondOrderReserve(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_neu = 3%\nzins_Planjahre = 6\nzins_Ordnung2 = 3.1%\nzins_Faktor_Ordnung2 = 99%")
	booked := certain(30, 0.03) - 5.0/6*gap(0, 0.03)
	assert.InDelta(t, 0.99*certain(30, 0.031)-booked, r.Float("zins_Fehlbetrag_Ordnung2"), 1e-6)
	assert.Equal(t, "unter 2. Ordnung", r.Text("zins_Urteil_Plan"))
	assert.Contains(t, r.Warnings(), "second-order")
	assert.NotContains(t, r.Warnings(), "BaFin")

	atOnce := calctest.Run(t, module, annuity+"zins_neu = 3%\nzins_Planjahre = 1\nzins_Ordnung2 = 2%")
	assert.Empty(t, atOnce.Warnings(), "no instalment is outstanding")
}

func TestPlanWhoseSharesMissTheWholeIsNotInOrder(t *testing.T) {
	r := calctest.Run(t, module, annuity+secondOrder+"zins_Plan:\n| t | Anteil |\n| 0 | 50% |\n| 1 | 20% |")
	assert.Equal(t, "unstimmig", r.Text("zins_Urteil_Plan"))
}

func TestSteps(t *testing.T) {
	for inputs, rates := range map[string][]float64{
		"zins_Schritt = 0.2%": {0.033, 0.031, 0.03, 0.03},
		"zins_Stufen:\n| t | Zins |\n| 3 | 3% |\n| 1 | 3.25% |": {0.035, 0.0325, 0.0325, 0.03},
	} {
		r := calctest.Run(t, module, annuity+"zins_neu = 3%\n"+inputs)
		for year, rate := range rates {
			assert.InDelta(t, gap(year, rate), r.Floats("zins_Zusatzreserven.Stufen")[year], 1e-6)
		}
		assert.InDelta(t, certain(29, rates[1])/certain(29, rates[0])-1, r.Floats("zins_Verlauf_Stufen.Quote")[1], 1e-12)
	}
}

func TestStaggeredRateKeepsItsCalendarYears(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_Staffel:\n| ab_Jahr | Zins |\n| 6 | 2% |\n| 1 | 3% |")
	assert.InDelta(t, certain(5, 0.03)+certain(25, 0.02)/math.Pow(1.03, 5), r.Float("zins_DR_Staffel"), 1e-6)
	assert.InDelta(t, certain(3, 0.03)+certain(25, 0.02)/(1.03*1.03*1.03), r.Floats("zins_Verlauf_Staffel.DR")[2], 1e-6)
	assert.InDelta(t, gap(7, 0.02), r.Floats("zins_Zusatzreserven.Staffel")[7], 1e-6)
}

func TestAdditionalReserveRollsItsFifteenYears(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_Referenzzins = 2%\nzins_Horizont = 20")
	for year, reserve := range r.Floats("zins_Verlauf_ZZR.DR") {
		assert.InDelta(t, certain(min(15, 30-year), 0.02)+certain(max(0, 15-year), 0.035)/math.Pow(1.02, 15), reserve, 1e-6, "year %d", year)
	}
	assert.Zero(t, calctest.Run(t, module, annuity+"zins_Referenzzins = 4%").Float("zins_ZZR"))
}

func TestAdditionalReserveBreathes(t *testing.T) {
	r := calctest.Run(t, module, annuity+`
		kasse_Stichtag = 2030-12-31
		zins_Horizont = 3
		zins_Swapjahre:
		| Jahr | Referenzzins |
		| 2029 | 1%           |
		| 2030 | 2%           |
		| 2031 | 3.6%         |`)
	assert.Equal(t, []float64{0.02, 0.036, 0.036, 0.036}, r.Floats("zins_Verlauf_ZZR.Referenzzins"))
	assert.InDelta(t, -r.Float("zins_ZZR"), r.Floats("zins_Zufuehrungen.ZZR")[1], 1e-6)
}

func TestFlatTopUpStopsAtTheNewReserve(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_neu = 3%\nzins_Pauschale = 400")
	assert.InDeltaSlice(t, []float64{400, 800, gap(2, 0.03), gap(3, 0.03)}, r.Floats("zins_Zusatzreserven.Pauschal")[:4], 1e-6)
	r = calctest.Run(t, module, annuity+"zins_neu = 3%\nzins_Pauschalen:\n| t | Betrag |\n| 1 | 300 |\n| 3 | 50 |")
	assert.Equal(t, []float64{0, 300, 300, 350, 350}, r.Floats("zins_Zusatzreserven.Pauschal")[:5])
}

func TestAnExtraReserveAlreadyBookedIsNotFinancedAgain(t *testing.T) {
	r := calctest.Run(t, module, annuity+secondOrder+"zins_Vorreserve = 500\nzins_Planjahre = 4\nzins_Pauschale = 100\nzins_Referenzzins = 4%")
	rest := gap(0, 0.03) - 500
	for measure, want := range map[string]float64{"Einmal": rest, "Plan": rest / 4, "Pauschal": 100, "ZZR": -500} {
		assert.InDelta(t, want, r.Floats("zins_Zufuehrungen." + measure)[0], 1e-6, measure)
	}
	assert.InDelta(t, 700, r.Floats("zins_Zusatzreserven.Pauschal")[1], 1e-6)
}

func TestStepsKeepAnExtraReserveThatTheyWillNeed(t *testing.T) {
	// The five steps need 222, 427, 614, 782 and 932.
	const steps = "zins_neu = 3%\nzins_Schritt = 0.1%\n"
	r := calctest.Run(t, module, annuity+steps+"zins_Vorreserve = 500")
	assert.InDeltaSlice(t, []float64{0, 0, gap(2, 0.032) - 500}, r.Floats("zins_Zufuehrungen.Stufen")[:3], 1e-6)
	assert.InDelta(t, certain(30, 0.034)/certain(30, 0.035)-1, r.Floats("zins_Verlauf_Stufen.Quote")[0], 1e-12)

	r = calctest.Run(t, module, annuity+steps+"zins_Vorreserve = 5000")
	assert.InDeltaSlice(t, r.Floats("zins_Zusatzreserven.Einmal"), r.Floats("zins_Zusatzreserven.Stufen"), 1e-6)
}

func TestWarnings(t *testing.T) {
	for inputs, want := range map[string]string{
		"zins_Stufen:\n| t | Zins |\n| 0 | 3% |\n| 1 | 4% |":                 "no cut",
		"zins_Referenzzins = 2%\nzins_ZZR = 5":                               "do not start at zins_ZZR",
		"zins_DR_Staffel = 5\nzins_Staffel:\n| ab_Jahr | Zins |\n| 1 | 3% |": "do not start at zins_Aufstockung_Staffel",
		"zins_neu = 3%\nbestand_Zins = 3.5%\nbestand_Anhebung = 50":          "do not start at bestand_DR",
		"zins_neu = 4%":                                               "no cut",
		"zins_neu = 3%\nzins_DR_alt = 19_000":                         "do not start at zins_Aufstockung",
		secondOrder + "zins_Planjahre = 7":                            "more years than BaFin",
		secondOrder + "zins_Planjahre = 5\nzins_Horizont = 3":         "goes on after zins_Horizont",
		secondOrder + "zins_Plan:\n| t | Anteil |\n| 0 | 90% |":       "do not add up",
		"zins_neu = 2%\nzins_Schritt = 0.1%":                          "do not reach zins_neu",
		"zins_Schritt = 0.1%\nzins_Stufen:\n| t | Zins |\n| 0 | 3% |": "zins_Schritt is not used",
		"zins_neu = 3%\nzins_Pauschalen:\n| t | Betrag |\n| 11 | 1 |": "goes on after zins_Horizont",
	} {
		assert.Contains(t, calctest.Run(t, module, annuity+inputs).Warnings(), want, inputs)
	}
	twoRates := "bestand_Teilbestaende:\n| Teilbestand | Zins |\n| A | 3.5% |\n| B | 1% |"
	assert.Contains(t, calctest.Run(t, module, annuity+twoRates, "zins_DR_alt").Warnings(), "one rate")
}

func TestRefusals(t *testing.T) {
	for inputs, want := range map[string]string{
		"zins_Staffel:\n| ab_Jahr | Zins |\n| 2 | 3% |":                                        "must start with year 1",
		"zins_Staffel:\n| ab_Jahr | Zins |\n| 1 | 3% |\n| 4 | |":                               "zins_Staffel.Zins",
		"zins_neu = 3%\nzins_Planjahre = 4":                                                    "zins_Ordnung2",
		"zins_Pauschale = 100":                                                                 "zins_neu",
		"zins_neu = 3%\nzins_Rohueberschuss = 100":                                             "zins_Verlustruecklage",
		secondOrder + "zins_Planjahre = 4\nzins_Plan:\n| t | Anteil |\n| 0 | 1 |":              "contradicts zins_Plan",
		"kasse_Stichtag = 2031-12-31\nzins_Swapjahre:\n| Jahr | Referenzzins |\n| 2030 | 2% |": "2031",
	} {
		assert.Contains(t, calctest.Refuse(t, module, annuity+inputs), want, inputs)
	}
}

func TestNoMeasureExceedsTheOneOffAndSourcesAddUp(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 2))
	for range 5 {
		payments := make([]float64, 5+random.IntN(40))
		for at := range payments {
			payments[at] = 1e5 * random.Float64()
		}
		r := calctest.Run(t, module, cashFlow(payments...)+fmt.Sprintf(`
			zins_alt = 4%%
			zins_neu = %.4f
			zins_Referenzzins = %.4[1]f
			zins_Planjahre = 4
			zins_Ordnung2 = 5%%
			zins_Schritt = 0.25%%
			zins_Pauschale = %d
			zins_Rohueberschuss = %d
			zins_Reserven = 10_000
			zins_Verlustruecklage = 20_000
			kasse_RfB_frei = 30_000`, 0.039*random.Float64(), random.IntN(50_000), random.IntN(30_000)-5000))
		for _, measure := range []string{"Plan", "Stufen", "ZZR", "Pauschal"} {
			for year, extra := range r.Floats("zins_Zusatzreserven." + measure) {
				assert.GreaterOrEqual(t, extra, -1e-6)
				assert.LessOrEqual(t, extra, r.Floats("zins_Zusatzreserven.Einmal")[year]+1e-6, measure)
			}
		}
		for row, need := range r.Floats("zins_Finanzierung.Bedarf") {
			for _, source := range sources {
				need -= r.Floats("zins_Finanzierung." + source)[row]
			}
			assert.InDelta(t, 0, need, 0.01)
		}
	}
}

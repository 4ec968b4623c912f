package zinssenkung_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// pastedTariffs pays 1,000 a year for 30 years at 3.5 %, and from year 2 for 20 years at 1 %. Its rows are mixed and run backwards.
var pastedTariffs = func() string {
	text := "bestand_Teilbestaende:\n| Teilbestand | Zins |\n| hoch | 3.5% |\n| niedrig | 1% |\nbestand_Teilcashflow:\n| Teilbestand | t | Leistungen |\n"
	for t := 29; t >= 0; t-- {
		if text += fmt.Sprintf("| hoch | %d | 1000 |\n", t); t >= 2 && t < 22 {
			text += fmt.Sprintf("| niedrig | %d | 1000 |\n", t)
		}
	}
	return text
}()

func deferred(rate float64) float64 { return certain(22, rate) - certain(2, rate) }

func assertTariffsAddUp(t *testing.T, r calctest.Result) {
	t.Helper()
	for at, measure := range []string{"Einmal", "Plan", "Stufen", "Staffel", "ZZR", "Pauschal"} {
		own, allocations := r.Floats("zins_Teilverlauf."+measure), r.Floats("zins_Teilfinanzierung.Zufuehrung")[22*at:]
		for year := range 11 {
			assert.InDelta(t, r.Floats("zins_Zusatzreserven." + measure)[year], own[year]+own[11+year], 1e-6, measure)
			assert.InDelta(t, r.Floats("zins_Zufuehrungen." + measure)[year], allocations[year]+allocations[11+year], 1e-6, measure)
		}
	}
}

func TestPastedTariffsKeepTheirOwnRates(t *testing.T) {
	r := calctest.Run(t, module, pastedTariffs+perPortfolio("Zins_neu", "3%", "0.5%")+"zins_Referenzzins = 2%\nzins_Staffel:\n| ab_Jahr | Zins |\n| 1 | 2% |")
	assert.Empty(t, r.Warnings())
	assert.InDelta(t, certain(30, 0.035)+deferred(0.01), r.Float("zins_DR_alt"), 1e-6)
	assert.InDelta(t, gap(0, 0.03)+deferred(0.005)-deferred(0.01), r.Float("zins_Aufstockung"), 1e-6)
	reserve := certain(15, 0.02) + certain(15, 0.035)/math.Pow(1.02, 15) - certain(30, 0.035)
	assert.InDeltaSlice(t, []float64{0, reserve}, r.Floats("zins_Teilbestaende.ZZR"), 1e-6)
	assert.InDelta(t, reserve, r.Float("zins_ZZR"), 1e-6)
	assert.InDelta(t, certain(30, 0.02)+deferred(0.01), r.Float("zins_DR_Staffel"), 1e-6)
	assert.InDeltaSlice(t, []float64{1 - deferred(0.01)/deferred(0.005), gap(0, 0.03) / certain(30, 0.03)}, r.Floats("zins_Teiltarife.Leistungskuerzung"), 1e-12)

	assertTariffsAddUp(t, calctest.Run(t, module, pastedTariffs+allMeasures+"zins_Vorreserve = 1200"))
}

func TestOneTariffsNegativeZZRDoesNotPayForAnothers(t *testing.T) {
	r := calctest.Run(t, module, tariffsAB+`zins_Referenzzins = 0%
		bestand_Teilcashflow:
		| Teilbestand | t | Leistungen | Beitraege |
		| A           | 1 | 1035       | 0         |
		| B           | 1 | 0          | 1030      |`)
	assert.InDelta(t, 35, r.Float("zins_ZZR"), 1e-9)
}

func TestATypedTopUpReachesTheTotal(t *testing.T) {
	r := calctest.Run(t, module, pastedTariffs+"zins_neu = 3%\n"+perPortfolio("Aufstockung", "", "250"))
	assert.InDelta(t, gap(0, 0.03)+250, r.Float("zins_Aufstockung"), 1e-6)
	assert.Contains(t, r.Warnings(), "do not start at zins_Aufstockung")

	assert.InDelta(t, 950, calctest.Run(t, module, pastedTariffs+perPortfolio("Aufstockung", "700", "250"), "zins_Aufstockung").Float("zins_Aufstockung"), 1e-6)
}

func TestAnUnlistedTariffIsNeverLeftOut(t *testing.T) {
	assert.Contains(t, calctest.Refuse(t, module, pastedTariffs+"zins_Teilbestaende:\n| Teilbestand | Zins_neu |\n| hoch | 3% |", "zins_Aufstockung"), "niedrig")
}

func TestEachTariffBearsItsOwnTopUp(t *testing.T) {
	const means = "zins_neu = 3%\nzins_Verlustruecklage = 5000\nkasse_RfB_frei = 0\n"
	for surplus, want := range map[string][]string{"900": {"finanzierbar", "mit Ausgleich"}, "100": {"finanzierbar", "mit Verlust"}} {
		r := calctest.Run(t, module, pastedTariffs+means+perPortfolio("Rohueberschuss", "400", surplus))
		assert.Empty(t, r.Warnings())
		assert.Nil(t, r.Item("zins_ZZR"))
		assert.Nil(t, r.Item("zins_DR_Staffel"))
		assert.InDeltaSlice(t, []float64{0, gap(0, 0.03) - 400}, r.Floats("zins_Teildeckung.Fehlbetrag"), 1e-6)
		assert.Equal(t, want, []string{r.Values("zins_Teildeckung.Urteil")[0].String(), r.Values("zins_Teildeckung.Urteil")[1].String()})
	}
	assert.Contains(t, calctest.Refuse(t, module, pastedTariffs+means+perPortfolio("Rohueberschuss", "400", "")), "Rohueberschuss")
}

func TestOnlyATariffWithAnOpenGapIsIncomplete(t *testing.T) {
	r := calctest.Run(t, module, pastedTariffs+"zins_neu = 3%\nzins_Pauschale = 10\nzins_Verlustruecklage = 5000\nkasse_RfB_frei = 0\n"+perPortfolio("Rohueberschuss", "400", "900"))
	assert.InDeltaSlice(t, []float64{0, 0, 0, 1 - 110/gap(10, 0.03)}, r.Floats("zins_Teildeckung.Offen"), 1e-9)
	verdicts := r.Values("zins_Teildeckung.Urteil")
	assert.Equal(t, []string{"finanzierbar", "unvollständig"}, []string{verdicts[2].String(), verdicts[3].String()})
}

func TestAPastedSecondOrderNeedsOnlyBenefits(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_neu = 3%\nzins_Planjahre = 2\nzins_Ordnung2 = 5%\nzins_Cashflow_Ordnung2:\n| t | Leistungen |\n| 2 | 11_025 |")
	assert.InDeltaSlice(t, []float64{10_000, 10_500}, r.Floats("zins_Verlauf_Plan.DR_Ordnung2")[:2], 1e-9)
}

func TestAFundWithOneRateSeesNothingOfTariffsOrFloors(t *testing.T) {
	r := calctest.Run(t, module, annuity+allMeasures)
	for _, name := range []string{"zins_Teilverlauf", "zins_Teildeckung", "zins_Teiltarife", "zins_Anteile", "zins_Grenzen", "zins_Anhebung"} {
		assert.Nil(t, r.Item(name), name)
	}
}

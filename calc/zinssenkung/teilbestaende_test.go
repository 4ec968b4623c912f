package zinssenkung_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// twoTariffs pays 1,000 a year for 30 years at 3.5 %, and for 20 years at 2.5 %.
var twoTariffs = immortal + memberColumns + `| 1 | m | 81 | rentner | 1000 | | | 0 | | hoch |
	| 2 | m | 91 | rentner | 1000 | | | 0 | | niedrig |
	bestand_Zahlweise = 1
	bestand_Teilbestaende:
	| Teilbestand | Zins |
	| hoch        | 3.5% |
	| niedrig     | 2.5% |
`

// extra is what twoTariffs needs in year t after a cut to these rates.
func extra(t int, high, low float64) float64 {
	return gap(t, high) + certain(20-t, low) - certain(20-t, 0.025)
}

// perPortfolio types one column of zins_Teilbestaende, in another order than bestand has.
func perPortfolio(column, high, low string) string {
	return fmt.Sprintf("zins_Teilbestaende:\n| Teilbestand | %s |\n| niedrig | %s |\n| hoch | %s |\n", column, low, high)
}

func TestAFundWithOneRateIsOneTeilbestand(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_neu = 3%")
	assert.Equal(t, "Gesamtbestand", r.Text("zins_Teilbestaende.Teilbestand"))
	assert.InDeltaSlice(t, []float64{gap(0, 0.03)}, r.Floats("zins_Teilbestaende.Aufstockung"), 1e-6)

	r = calctest.Run(t, module, annuity+"zins_Teilbestaende:\n| Teilbestand | Zins_neu |\n| Gesamtbestand | 2% |\nzins_Schritt = 1%")
	assert.InDelta(t, gap(0, 0.02), r.Float("zins_Aufstockung"), 1e-6)
	assert.InDeltaSlice(t, []float64{gap(0, 0.025), gap(1, 0.02)}, r.Floats("zins_Zusatzreserven.Stufen")[:2], 1e-6)
}

func TestOwnNewRatesReachAllThatStandsOnTheNewRate(t *testing.T) {
	const measures = "zins_Schritt = 0.25%\nzins_Pauschale = 9000\nzins_Planjahre = 2\nzins_Ordnung2 = 5%\nzins_Vorreserve = 0\n"
	for _, rates := range []string{
		perPortfolio("Zins_neu", "3%", "2%"),
		perPortfolio("Zins_neu", "", "2%") + "zins_neu = 3%",
		perPortfolio("Zins_neu", "3%", "") + "zins_neu = 2%",
	} {
		r := calctest.Run(t, module, twoTariffs+measures+rates)
		topUp := extra(0, 0.03, 0.02)
		assert.Empty(t, r.Warnings())
		assert.InDelta(t, topUp, r.Float("zins_Aufstockung"), 1e-6)
		assert.InDelta(t, topUp/(certain(30, 0.03)+certain(20, 0.02)), r.Float("zins_Leistungskuerzung"), 1e-12)
		assert.InDelta(t, topUp/2, r.Floats("zins_Zusatzreserven.Plan")[0], 1e-6)
		for year, low := range []float64{0.025, 0.025, 0.025, 0.025, 0.0225, 0.02, 0.02} {
			high := max(0.03, 0.0325-0.0025*float64(year))
			assert.InDelta(t, extra(year, high, low), r.Floats("zins_Zusatzreserven.Stufen")[year], 1e-6, "year %d", year)
			assert.InDelta(t, extra(year, 0.03, 0.02), r.Floats("zins_Zusatzreserven.Einmal")[year], 1e-6)
			assert.InDelta(t, extra(year, 0.03, 0.02), r.Floats("zins_Zusatzreserven.Pauschal")[year], 1e-6)
		}
	}

	kept := calctest.Run(t, module, twoTariffs+perPortfolio("Zins_neu", "3%", "2%")+"zins_Schritt = 0.25%\nzins_Vorreserve = 9000")
	assert.InDelta(t, extra(0, 0.03, 0.02), kept.Floats("zins_Zusatzreserven.Stufen")[0], 1e-6)
}

func TestOwnNewRatesReachTheRiseInContributions(t *testing.T) {
	fund := strings.Replace(twoTariffs, "| 81 | rentner | 1000 | | | 0 | | hoch |", "| 60 | aktiv | 0 | 70 | 0 | 0 | 1000 | niedrig |", 1)
	r := calctest.Run(t, module, fund+perPortfolio("Zins_neu", "3%", "2%"))
	topUp := certain(20, 0.02) - certain(20, 0.025) // the payer's own reserve is 0 at both rates
	assert.InDelta(t, topUp/certain(10, 0.02), r.Float("zins_Beitragsanhebung"), 1e-12)
}

func TestOtherTypedColumnsOfTheTeilbestaendeReachTheTotals(t *testing.T) {
	fund := twoTariffs + "zins_neu = 3%\n"
	r := calctest.Run(t, module, fund+perPortfolio("Zins_alt", "", "2%"))
	assert.InDelta(t, certain(30, 0.035)+certain(20, 0.02), r.Float("zins_DR_alt"), 1e-6)
	assert.InDelta(t, certain(29, 0.035)+certain(19, 0.02), r.Floats("zins_Zahlungen.DR_alt")[1], 1e-6)
	assert.Empty(t, r.Warnings())
	assert.Contains(t, calctest.Run(t, module, fund+perPortfolio("Zins_alt", "4%", "")).Warnings(), "not the highest rate")

	for column, total := range map[string]string{"DR_alt": "zins_DR_alt", "DR_neu": "zins_DR_neu"} {
		r = calctest.Run(t, module, fund+perPortfolio(column, "20_000", "15_000"))
		assert.Equal(t, 35_000.0, r.Float(total))
		assert.Contains(t, r.Warnings(), "do not start at zins_Aufstockung")
	}
}

func TestATeilbestandHasOneOldRate(t *testing.T) {
	const typed = `zins_neu = 3%
		bestand_Teilcashflow:
		| Teilbestand | t | Leistungen | Beitraege | Kosten | Zins |
		| hoch        | 0 | 0          | 0         | 0      | 4%   |
		| hoch        | 1 | 104        | 0         | 0      | `
	r := calctest.Run(t, module, twoTariffs+typed+"4% |")
	assert.InDeltaSlice(t, []float64{100, 0}, r.Floats("zins_Teilbestaende.DR_alt"), 1e-9)
	assert.NotContains(t, r.Warnings(), "not used")
	assert.Contains(t, calctest.Run(t, module, twoTariffs+typed+"2% |").Warnings(), "rates that are not used")
}

func TestFaultyOwnNewRates(t *testing.T) {
	assert.Contains(t, calctest.Run(t, module, twoTariffs+perPortfolio("Zins_neu", "3%", "3%")).Warnings(), "no cut")
	assert.Nil(t, calctest.Run(t, module, twoTariffs+perPortfolio("Zins_neu", "3%", "")).Item("zins_Aufstockung"), "the empty rate needs zins_neu")
	for inputs, want := range map[string]string{
		perPortfolio("Zins_neu", "3%", "2%") + "| falsch | 1% |":         `"falsch" is not in bestand_Teilbestaende`,
		perPortfolio("Zins_neu", "3%", "2%") + "zins_alt = 3.5%":         "leave zins_alt and bestand_Cashflow empty",
		"zins_Teilbestaende:\n| Teilbestand | Zins_neu |\n| hoch | 3% |": `"niedrig" is not in zins_Teilbestaende`,
	} {
		assert.Contains(t, calctest.Refuse(t, module, twoTariffs+inputs), want, inputs)
	}
}

package zinssenkung_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// immortal is a table on which everyone lives to 110, so that a pensioner of 81 draws the annuity certain of 30 years.
var immortal = func() string {
	text := "kasse_Stichtag = 2025-12-31\nbestand_Basisjahr = 2026\nbestand_Tafel:\n| Geschlecht | Alter | q_aa | i | q_i | q_r | h | y | q_w | Trend |\n"
	for age := 60; age <= 110; age++ {
		text += fmt.Sprintf("| m | %d | 0 | 0 | 0 | 0 | 0 | | 0 | 0 |\n", age)
	}
	return text
}()

const memberColumns = "bestand_Personen:\n| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Teilbestand |\n"

func TestLaterReservesLeaveOutWhatTheYearBeforeHasPaid(t *testing.T) {
	r := calctest.Run(t, module, immortal+memberColumns+`| 1 | m | 81 | rentner | 1000 | | | 0 | | |
		| 2 | m | 60 | aktiv | 2000 | 70 | 0 | 0 | 1000 | |
		bestand_Zahlweise = 12
		bestand_Zins = 3.5%
		bestand_Kosten_Rente = 2%
		bestand_Kosten_Beitrag = 5%
		zins_neu = 3%
		zins_Referenzzins = 4%
		zins_Planjahre = 1
		zins_Ordnung2 = 5%
		zins_Staffel:
		| ab_Jahr | Zins |
		| 1       | 2%   |`)
	const k = 11.0 / 24
	for column, rate := range map[string]float64{
		"zins_Zahlungen.DR_alt": 0.035, "zins_Verlauf_Einmal.DR": 0.03, "zins_Verlauf_ZZR.DR": 0.035, "zins_Verlauf_Plan.DR_Ordnung2": 0.05, "zins_Verlauf_Staffel.DR": 0.02,
	} {
		for year := range 11 {
			contributions := certain(10-year, rate) - 1000*k*(1-math.Pow(1+rate, float64(year-10)))
			deferred := 2 * (certain(41, rate) - 1000*k) * math.Pow(1+rate, float64(year-10))
			assert.InDelta(t, 1.02*(certain(30-year, rate)-1000*k+deferred)-0.95*contributions, r.Floats(column)[year], 1e-6, "%s in year %d", column, year)
		}
	}
}

func TestSubPortfoliosStartFromTheirOwnRates(t *testing.T) {
	fund := immortal + memberColumns + `| 1 | m | 81 | rentner | 1000 | | | 0 | | hoch |
		| 2 | m | 91 | rentner | 1000 | | | 0 | | niedrig |
		bestand_Zahlweise = 1
		zins_neu = 3%
		zins_Schritt = 0.25%
		zins_Referenzzins = 2%
		zins_Planjahre = 2
		zins_Ordnung2 = 4%
		zins_Staffel:
		| ab_Jahr | Zins |
		| 1       | 3%   |
		| 6       | 2%   |
		bestand_Teilbestaende:
		| Teilbestand | Zins |
		| hoch        | 3.5% |
		| leer        | 4%   |
		| niedrig     | 2.5% |
	`
	r := calctest.Run(t, module, fund)
	old := certain(30, 0.035) + certain(20, 0.025)
	assert.Regexp(t, `^.*"leer" has no members.*$`, r.Warnings(), "and no other")
	assert.InDelta(t, old, r.Float("zins_DR_alt"), 1e-6)
	assert.InDelta(t, gap(0, 0.03), r.Float("zins_Aufstockung"), 1e-6)
	assert.InDeltaSlice(t, []float64{gap(0, 0.03), 0, 0}, r.Floats("zins_Teilbestaende.Aufstockung"), 1e-6)
	assert.InDeltaSlice(t, []float64{gap(0, 0.0325), gap(1, 0.03)}, r.Floats("zins_Zusatzreserven.Stufen")[:2], 1e-6)
	assert.InDelta(t, certain(30, 0.04)+certain(20, 0.04), r.Floats("zins_Verlauf_Plan.DR_Ordnung2")[0], 1e-6)
	assert.InDelta(t, 2*certain(15, 0.02)+(certain(15, 0.035)+certain(5, 0.025))/math.Pow(1.02, 15)-old, r.Float("zins_ZZR"), 1e-6)
	assert.InDelta(t, certain(5, 0.03)+certain(25, 0.02)/math.Pow(1.03, 5)+certain(5, 0.025)+certain(15, 0.02)/math.Pow(1.025, 5), r.Float("zins_DR_Staffel"), 1e-6)
	assert.InDelta(t, gap(7, 0.02)+certain(13, 0.02)-certain(13, 0.025), r.Floats("zins_Zusatzreserven.Staffel")[7], 1e-6)

	assert.Nil(t, calctest.Run(t, module, fund+"zins_Staffel:").Item("zins_DR_Staffel"))

	oneRate := calctest.Run(t, module, fund+"zins_alt = 3.5%")
	assert.InDelta(t, certain(30, 0.035)+certain(20, 0.035), oneRate.Float("zins_DR_alt"), 1e-6)
	assert.Contains(t, oneRate.Warnings(), "one rate")
}

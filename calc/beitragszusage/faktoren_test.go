package beitragszusage_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// table returns a made-up life table from the first age to the last. Each row gives q_aa, i, q_i, q_r, h, q_w and Trend.
func table(first, last int, rates func(sex string, age int) [7]float64) string {
	var text strings.Builder
	text.WriteString("bestand_Tafel:\n| Geschlecht | Alter | q_aa | i | q_i | q_r | h | q_w | Trend | y |\n")
	for _, sex := range []string{"m", "w"} {
		for age := first; age <= last; age++ {
			fmt.Fprintf(&text, "| %s | %d |", sex, age)
			for _, rate := range rates(sex, age) {
				fmt.Fprintf(&text, " %.8f |", rate)
			}
			fmt.Fprintf(&text, " %d |\n", age)
		}
	}
	return text.String()
}

const plan = `
	kasse_Stichtag = 2025-12-31
	bestand_Basisjahr = 2020
	bestand_Zahlweise = 1
	rbz_Zins = 3.5%
	rbz_Zinsdifferenz = 0.5%
	rbz_Rentenalter = 65
	rbz_Invalidenquote = 80%
	rbz_Hinterbliebenenquote = 60%
	rbz_Schwelle = 125%
`

// With certain, everyone draws exactly 20 yearly pensions from 65.
var certain = plan + table(20, 84, func(string, int) [7]float64 { return [7]float64{} })

var mortal = mortalAged(20, 110)

func mortalAged(first, last int) string {
	return plan + "bestand_Zahlweise = 12\n" + table(first, last, func(sex string, age int) [7]float64 {
		q := min(0.6, map[string]float64{"m": 3e-5, "w": 2e-5}[sex]*math.Exp(0.095*float64(age)))
		return [7]float64{q / 2, min(q, 0.02), min(1, q+0.01), q, 0.7, q, 0.01}
	})
}

func annuity(years int, rate float64) float64 {
	return (1 - math.Pow(1+rate, -float64(years))) / rate * (1 + rate)
}

func deferred(age int, saving, paying float64) float64 {
	return annuity(20, paying) * math.Pow(1+saving, float64(age-65))
}

const saverOf45 = `
	rbz_Vermoegen_Anwaerter = 2000
	rbz_Anwaerter:
	| ID | Geschlecht | Geburtsdatum | Zielrente_Vorjahr | Beitrag |
	| A  | w          | 1981-01-01   | 100               | 1000    |
`

func TestTheFourMethods(t *testing.T) {
	valuation := deferred(45, 0.035, 0.035)
	kept := 1 - 100*valuation/(2000-980)
	for method, want := range map[string]float64{
		"a":                                 980 / deferred(45, 0.03, 0.03),
		"b\nrbz_Zinsdifferenz_Rente = 1.5%": 980 / deferred(45, 0.03, 0.02),
		"c\nrbz_Pufferanteil = 10%":         980 * 0.9 / valuation,
		"d":                                 980 * (1 - kept) / valuation,
	} {
		r := calctest.Run(t, module, certain+saverOf45+"rbz_Kostensatz = 2%\nrbz_Methode = "+method)
		assert.InDelta(t, valuation, r.Float("rbz_Anwaerter.BWF_Bewertung"), exact, method)
		assert.InDelta(t, want, r.Float("rbz_Anwaerter.Baustein"), exact, method)
		for row, age := range r.Floats("rbz_Tarif.Alter") {
			rate := r.Floats("rbz_Tarif.Zins_w")[row]
			assert.InEpsilon(t, 980/deferred(int(age), rate, rate), r.Floats("rbz_Tarif.Baustein_w")[row], exact, "%s: the implied rate buys the same", method)
		}
		assert.InDelta(t, want, r.Floats("rbz_Tarif.Baustein_w")[45-20], exact, method)
		if method == "d" {
			assert.InDelta(t, (2000-980)/(100*valuation), r.Float("rbz_KDG_Anwaerter"), exact, "the contribution leaves the ratio as it was")
		}
	}
}

func TestAChangedRateGivesTheEarlierFactors(t *testing.T) {
	r := calctest.Run(t, module, certain+saverOf45+"rbz_Zins_alt = 4%")
	assert.InDelta(t, deferred(45, 0.04, 0.04), r.Float("rbz_Anwaerter.BWF_Bewertung_alt"), exact)
}

func TestNeutralStartsKeepTheCapital(t *testing.T) {
	r := calctest.Run(t, module, certain+`
		rbz_Vermoegen_Anwaerter = 3500
		rbz_Anwaerter:
		| ID    | Geschlecht | Geburtsdatum | Zielrente |
		| frueh | m          | 1963-01-01   | 100       |
		| spaet | w          | 1959-01-01   | 100       |
		rbz_Uebergang:
		| ID    |
		| frueh |
		| spaet |`)
	assert.InDeltaSlice(t, []float64{
		100 * deferred(63, 0.035, 0.035) / annuity(22, 0.035), 100 * annuity(20, 0.035) * 1.035 * 1.035 / annuity(18, 0.035),
	}, r.Floats("rbz_Uebergang.Rente"), exact)
}

func TestFactorsAreThoseOfBestand(t *testing.T) {
	people := []string{"m | 1990-08-20", "w | 1962-03-02", "m | 1955-07-01", "w | 1975-07-02", "m | 1948-01-31"}
	statuses := []string{"aktiv", "aktiv", "rentner", "invalide", "hinterblieben"}
	theirs := "bestand_Personen:\n| ID | Geschlecht | Geburtsdatum | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Steigerung |\n"
	savers, pensioners := "rbz_Anwaerter:\n| ID | Geschlecht | Geburtsdatum |\n", "rbz_Rentner:\n| ID | Geschlecht | Geburtsdatum | Status |\n"
	for i, person := range people {
		survivor := 0.6
		if statuses[i] == "invalide" {
			survivor /= 0.8 // 60 % of the target, of which the disabled draw 80 %
		}
		theirs += fmt.Sprintf("| %d | %s | %s | 1 | 65 | 80%% | %v | 0 | 0 |\n", i, person, statuses[i], survivor)
		if statuses[i] == "aktiv" {
			savers += fmt.Sprintf("| %d | %s |\n", i, person)
		} else {
			pensioners += fmt.Sprintf("| %d | %s | %s |\n", i, person, statuses[i])
		}
	}
	forfeiting := mortal + "bestand_Invalide_Altersrente = nein\n" // bestand knows no rest of those who are already disabled
	at := func(rate string) []float64 {
		return calctest.Run(t, module, forfeiting+theirs+"bestand_Dynamik = 0\nbestand_Zins = "+rate, "bestand_Personen.Barwert").Floats("bestand_Personen.Barwert")
	}
	r := calctest.Run(t, module, forfeiting+savers+pensioners, "rbz_Anwaerter.BWF_Bewertung", "rbz_Anwaerter.BWF_Verrentung", "rbz_Rentner.BWF")
	assert.InDeltaSlice(t, at("3.5%"), append(r.Floats("rbz_Anwaerter.BWF_Bewertung"), r.Floats("rbz_Rentner.BWF")...), exact)
	assert.InDeltaSlice(t, at("3%")[:2], r.Floats("rbz_Anwaerter.BWF_Verrentung"), exact)
}

// With halfAt62, half the savers become disabled at 62, and nobody dies before 85.
var halfAt62 = table(20, 84, func(_ string, age int) (rates [7]float64) {
	if age == 62 {
		rates[1] = 0.5
	}
	return rates
})

func TestADisabilityPensionIsDiscountedAtThePayingRate(t *testing.T) {
	r := calctest.Run(t, module, plan+halfAt62+saverOf45+"rbz_Methode = b\nrbz_Zinsdifferenz_Rente = 1.5%", "rbz_Anwaerter.BWF_Verrentung")
	assert.InDelta(t, 0.5*(0.8*annuity(22, 0.02)+0.2*annuity(20, 0.02)/1.02/1.02)*math.Pow(1.03, -18)+0.5*deferred(45, 0.03, 0.02), r.Float("rbz_Anwaerter.BWF_Verrentung"), exact)
}

func TestTheDisabledKeepTheRestOfTheirOldAgePension(t *testing.T) {
	const k, v = 11.0 / 24, 1 / 1.035
	monthly := certain + `
		bestand_Zahlweise = 12
		rbz_Mitgabe = a
		rbz_Vermoegen_Anwaerter = 170_000
		rbz_Vermoegen_Rentner = 45_000
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Zielrente |
		| 63 | w          | 1963-01-01   | 1000      |
		| 65 | w          | 1961-01-01   | 1000      |
		| 60 | w          | 1966-01-01   | 10000     |
		rbz_Uebergang:
		| ID | Anlass      |
		| 63 | Invalidität |
		| 65 | Invalidität |
		rbz_Rentner:
		| ID  | Geschlecht | Geburtsdatum | Status   | Rente |
		| R64 | m          | 1962-01-01   | invalide | 800   |
		| R65 | m          | 1961-01-01   | invalide | 800   |
		| R66 | m          | 1960-01-01   | invalide | 1000  |
	`
	pension := func(years int) float64 { return annuity(years, 0.035) - k }
	r := calctest.Run(t, module, monthly)
	assert.InDeltaSlice(t, []float64{800, 1000}, r.Floats("rbz_Zugang.Startrente"), exact)
	assert.InDeltaSlice(t, []float64{800*pension(22) + 200*v*v*pension(20), 1000 * pension(20)}, r.Floats(transfer), 1e-6)
	assert.InDeltaSlice(t, []float64{800*pension(21) + 200*v*pension(20), 1000 * pension(20), 1000 * pension(19)}, r.Floats("rbz_Rentner.Barwert"), 1e-6)
	assert.InDeltaSlice(t, []float64{800, 1000, 1000, 800, 1000}, r.Floats("rbz_Rentner_Ende.Rente"), exact)

	r = calctest.Run(t, module, monthly+"bestand_Invalide_Altersrente = nein")
	assert.InDeltaSlice(t, []float64{800 * pension(22), 800 * pension(20)}, r.Floats(transfer), 1e-6)
	assert.InDeltaSlice(t, []float64{800, 800, 1000}, r.Floats("rbz_Rentner.Rente_neu"), exact)
	assert.Contains(t, calctest.Run(t, module, monthly+"rbz_Invalidenquote = 0").Warnings(), "keep them as savers")
}

// A saver's factor is a year's interest away from what a death, a disablement or staying costs.
func TestATransferCostsWhatTheSaversFactorExpects(t *testing.T) {
	rates := table(60, 70, func(_ string, age int) [7]float64 {
		return [7]float64{0, 0.3, map[bool]float64{true: 0.1}[age > 62], 0.05, 0.7, 0.04}
	})
	r := calctest.Run(t, module, plan+rates+`
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum |
		| 62 | w          | 1964-01-01   |
		| 63 | w          | 1963-01-01   |
		rbz_Uebergang:
		| ID | Anlass      |
		| 63 | Invalidität |`, "rbz_Anwaerter.BWF_Bewertung", "rbz_Uebergang.BWF_Bewertung")
	savers := r.Floats("rbz_Anwaerter.BWF_Bewertung")
	assert.InDelta(t, savers[0]*1.035, 0.7*savers[1]+0.3*0.8*r.Float("rbz_Uebergang.BWF_Bewertung"), exact)
}

func TestOwnFactorsHoldAtRetirement(t *testing.T) {
	r := calctest.Run(t, module, certain+`
		rbz_Vermoegen_Anwaerter = 396_000
		rbz_Anwaerter:
		| ID    | Geschlecht | Geburtsdatum | Zielrente | BWF_Bewertung | BWF_Verrentung |
		| jetzt | m          | 1961-01-01   | 10000     | 17            | 18             |
		| frueh | w          | 1963-01-01   | 10000     | 16            | 17             |
		| Tafel | w          | 1961-01-01   | 1000      |               |                |
		| jung  | w          | 1991-01-01   | 1000      | 5             | 6              |
		rbz_Uebergang:
		| ID    |
		| jetzt |
		| frueh |
		| Tafel |`)
	assert.Empty(t, r.Warnings())
	assert.InDeltaSlice(t, []float64{10_000, 10_000 * deferred(63, 0.035, 0.035) / annuity(22, 0.035), 1000}, r.Floats("rbz_Uebergang.Rente"), 1e-6)
	assert.InDeltaSlice(t, []float64{170_000, 160_000, 1000 * annuity(20, 0.035)}, r.Floats("rbz_Uebergang.Barwert_angepasst"), 1e-6)
	assert.InDelta(t, 18, r.Float("rbz_Uebergang.BWF_Verrentung"), exact)
}

func TestImpossibleSavers(t *testing.T) {
	for row, want := range map[string]string{
		"| A | w | 2015-01-01 | 100 | 1000 |": "the age 11 (w) is outside bestand_Tafel",
		"| A | w | 2030-01-01 | 100 | 1000 |": "is after kasse_Stichtag",
		"| A | w | 1981-01-01 | 100 |      |": "rbz_Anwaerter.Beitrag",
		"| A | w | 1981-01-01 |     | 1000 |": "rbz_Anwaerter.Zielrente",
		"| A |   | 1981-01-01 | 100 | 1000 |": "rbz_Anwaerter.Geschlecht",
	} {
		assert.Contains(t, calctest.Refuse(t, module, certain+saverOf45+strings.Replace(row, "A", "B", 1)), want)
	}
}

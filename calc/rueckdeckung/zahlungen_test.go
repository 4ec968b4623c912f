package rueckdeckung_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

const rates = `
	rdv_Zins_HGB = 2%
	rdv_Gesamtverzinsung = 1%
	rdv_Dynamik_PZ = 0
	rdv_Dynamik_RDV = 0
`

func TestThePapersThousandEurosInTenYears(t *testing.T) {
	r := calctest.Run(t, module, policy+rates+`
		rdv_Verfahren = Zahlungsstrom
		rdv_Zusagen:
		| ID | Primat | Verwertungsabsicht | AW_RDV |
		| A  | Aktiv  | ja                 | 905    |
		| B  | Passiv | ja                 | 905    |
		| C  | Aktiv  | ja                 | 905    |
		rdv_Zahlungen:
		| ID | t  | Zusage | Versicherung |
		| A  | 10 | 1000   | 1000         |
		| B  | 10 | 1000   | 1000         |
		| C  | 10 | 1000   | 0            |
		| C  | 11 | 0      | 1000         |`)
	settlement := 1000 / math.Pow(1.02, 10)
	assertBalance(t, r, []float64{905, settlement, 905}, []float64{905, settlement, settlement})
	assert.Equal(t, []float64{2000, 0}, r.Floats("rdv_Jahre.Kongruent")[10:])
}

func TestPaymentsAreMatchedAfterEscalationAndByBenefit(t *testing.T) {
	r := calctest.Run(t, module, policy+rates+`
		rdv_Verfahren = Zahlungsstrom
		rdv_Dynamik_PZ = 8%
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV |
		| A  | ja                 | 250    |
		rdv_Umschaetzung:
		| ID | Tafelfaktor |
		| A  | 1           |
		rdv_Zahlungen:
		| ID | t | Leistung | Zusage | Versicherung | Anpassungen |
		| A  | 0 | Alter    | 100    | 105          |             |
		| A  | 1 | Alter    | 100    | 105          |             |
		| A  | 1 | Tod      | 10     | 20           | 0           |`)
	policyShare := (100 + 115/1.01) / (105 + 125/1.01)
	assertBalance(t, r, []float64{250}, []float64{250*policyShare + 3/1.02})
	assert.InDelta(t, 100+118/1.01, r.Float("rdv_Zusagen.AW_PZ"), 1e-9, "the exact move from one rate to the other")
}

func TestTypedPaymentsRiseOnlyOnceInPayment(t *testing.T) {
	r := calctest.Run(t, module, policy+rates+`
		rdv_Verfahren = Zahlungsstrom
		rdv_Dynamik_PZ = 5%
		rdv_Dynamik_RDV = 2%
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV |
		| A  | ja                 | 250    |
		| B  | ja                 | 250    |
		rdv_Zahlungen:
		| ID | t  | Leistung    | Zusage | Versicherung | Anpassungen |
		| A  | 12 |             | 100    | 100          |             |
		| A  | 0  |             | 0      | 0            |             |
		| a  | 10 |             | 0      | 100          |             |
		| A  | 11 |             | 100    | 100          |             |
		| B  | 1  | Invalidität | 100    | 100          |             |
		| B  | 2  | Tod         | 100    | 100          |             |
		| B  | 20 | Alter       | 100    | 100          |             |
		| B  | 22 | Alter       | 100    | 100          |             |
		| B  | 23 | Alter       | 100    | 100          | 1           |`)
	assert.InDeltaSlice(t, []float64{105, 0, 0, 100, 100, 105, 100, 110.25, 105}, r.Floats("rdv_Zahlungen.PZ"), 1e-9)
	assert.InDeltaSlice(t, []float64{104.04, 0, 100, 102, 100, 102, 100, 104.04, 102}, r.Floats("rdv_Zahlungen.RDV"), 1e-9)
}

func TestTypedPaymentsValueThePolicyOnTheEmployersBasis(t *testing.T) {
	const inputs = policy + rates + `
		rdv_Verfahren = Erfüllungsbetrag
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV |
		| A  | ja                 | 68     |
		rdv_Zahlungen:
		| ID | t | Leistung | Zusage | Versicherung |
		| A  | 3 |          | 100    | 70           |
	`
	assertBalance(t, calctest.Run(t, module, inputs), []float64{68}, []float64{68 + 30/(1.02*1.02*1.02)})
	assert.Contains(t, calctest.Refuse(t, module, inputs+"| A | 3 | Alter | 100 | 70 |"), "another row for that year")
	assert.Contains(t, calctest.Run(t, module, inputs+"| A | 4 | | 0 | 7000 |\nrdv_Verfahren = Zahlungsstrom").Warnings(), "too far apart")
}

// flatTable has one mortality for everyone from 70 to 100.
func flatTable(name string, q float64) string {
	text := name + ":\n| Geschlecht | Alter | q_r | h | Trend |\n"
	for age := 70; age <= 100; age++ {
		text += fmt.Sprintf("| m | %d | %v | 0 | 0 |\n", age, q)
	}
	return text
}

func lifeAnnuity(q, rate, escalation float64) float64 {
	x := (1 - q) * (1 + escalation) / (1 + rate)
	return (1 - math.Pow(x, 31)) / (1 - x)
}

var pensioner = policy + rates + flatTable("bestand_Tafel", 0.1) + `
	kasse_Stichtag = 2025-12-31
	bestand_Basisjahr = 2020
	bestand_Zahlweise = 1
	rdv_Zusagen:
	| ID | Verwertungsabsicht | AW_RDV |
	| A  | ja                 | 9000   |
	rdv_Personen:
	| ID | Geschlecht | Geburtsdatum | Status  | Rente_PZ | Hinterbliebenenquote | Rente_RDV |
	| a  | m          | 1956-01-01   | rentner | 1000     | 0                    | 800       |
`

var insurer = "rdv_Basisjahr = 2020\n" + flatTable("rdv_Tafel", 0.08)

func TestDirectCalculationOnTheOtherSidesBasis(t *testing.T) {
	inputs := pensioner + insurer + "rdv_Dynamik_PZ = 1.5%\nrdv_Annahmen:\n| ID | Gesamtverzinsung | Dynamik_RDV |\n| A | 3% | 0.5% |\n"
	r := calctest.Run(t, module, inputs)
	assert.InDelta(t, 1000*lifeAnnuity(0.1, 0.02, 0.015), r.Float("rdv_Zusagen.nEB_PZ"), 1e-6)
	assert.InDelta(t, 1000*lifeAnnuity(0.08, 0.03, 0.015), r.Float("rdv_Zusagen.AW_PZ"), 1e-6)
	assert.InDelta(t, 800*lifeAnnuity(0.1, 0.02, 0.005), r.Float("rdv_Zusagen.nEB_RDV"), 1e-6)

	byFactors := calctest.Run(t, module, inputs+"rdv_Umschaetzung:\n| ID |\n| A |")
	assert.InDelta(t, lifeAnnuity(0.08, 0.03, 0.015)/lifeAnnuity(0.1, 0.03, 0.015), byFactors.Float("rdv_Umschaetzung.Tafelfaktor"), 1e-9)
	assert.InDelta(t, r.Float("rdv_Zusagen.AW_PZ"), byFactors.Float("rdv_Zusagen.AW_PZ"), 1e-6)
}

func TestFactorMethodIsExactWherePaymentsAreProportional(t *testing.T) {
	for _, method := range []string{"Erfüllungsbetrag", "Zahlungsstrom"} {
		r := calctest.Run(t, module, pensioner+"rdv_Verfahren = "+method)
		assertBalance(t, r, []float64{9000}, []float64{9000 + 200*lifeAnnuity(0.1, 0.02, 0)})
	}
}

func TestFactorMethodOverstatesTheMatchWherePaymentsCross(t *testing.T) {
	congruent := func(method string) float64 {
		return calctest.Run(t, module, pensioner+"rdv_Dynamik_RDV = 3%\nrdv_Primat = Passiv\nrdv_Verfahren = "+method).Float("rdv_Kongruent")
	}
	want := 0.0
	for year := range 31 {
		want += min(1000, 800*math.Pow(1.03, float64(year))) * math.Pow(0.9/1.02, float64(year))
	}
	assert.InDelta(t, want, congruent("Zahlungsstrom"), 1e-6)
	assert.Greater(t, congruent("Erfüllungsbetrag"), want+100)
}

func TestAPolicyWithoutDisabilityCoverStillMatchesFromRetirementOn(t *testing.T) {
	table := "bestand_Tafel:\n| Geschlecht | Alter | q_aa | i | q_i | q_r | h | Trend |\n"
	for age := 70; age <= 100; age++ {
		table += fmt.Sprintf("| m | %d | 0 | 0.1 | 0.1 | 0.1 | 0 | 0 |\n", age)
	}
	inputs := pensioner + table + `
		rdv_Primat = Passiv
		rdv_Personen:
		| ID | Geschlecht | Geburtsdatum | Status | Rentenalter | Rente_PZ | Invalidenquote | Hinterbliebenenquote | Rente_RDV | Invalidenquote_RDV |
		| A  | m          | 1956-01-01   | aktiv  | 72          | 1000     | 60%            | 0                    | 1000      | 0                  |
	`
	const x, disabled = 0.9 / 1.02, 0.1 * 0.9 / 0.95 // at the end of a year that began active
	fromRetirement := 1000 * (0.81 + 2*0.9*disabled) / (1.02 * 1.02) * (1 - math.Pow(x, 29)) / (1 - x)
	for _, method := range []string{"Erfüllungsbetrag", "Zahlungsstrom"} {
		r := calctest.Run(t, module, inputs+"rdv_Verfahren = "+method)
		assert.InDelta(t, fromRetirement+600*disabled/1.02, r.Float("rdv_Zusagen.nEB_PZ"), 1e-6, method)
		assert.InDelta(t, fromRetirement, r.Float("rdv_Zusagen.nEB_RDV"), 1e-6, method)
		assert.InDelta(t, fromRetirement, r.Float("rdv_Kongruent"), 1e-6, method)
	}
}

func TestRefusalsOfTheDirectCalculation(t *testing.T) {
	const head = "rdv_Personen:\n| ID | Geschlecht | Geburtsdatum | Status | Rente_PZ | Hinterbliebenenquote | Rente_RDV |\n"
	for inputs, want := range map[string]string{
		"": "rdv_Tafel",
		insurer + head + "| A | m | 1990-01-01 | rentner | 1 | 0 | 1 |": "outside",
		insurer + head + "| A | m | 2026-01-01 | rentner | 1 | 0 | 1 |": "after kasse_Stichtag",
		insurer + head + "| A | m | 1956-01-01 | aktiv | 1 | 0 | 1 |":   "rdv_Personen.Rentenalter",
		insurer + head + "| A | m | 1956-01-01 | rentner | 1 | | 1 |":   "rdv_Personen.Hinterbliebenenquote",
	} {
		assert.Contains(t, calctest.Refuse(t, module, pensioner+inputs), want, inputs)
	}
}

func TestALaterPensionAmongAllBenefitsWarns(t *testing.T) {
	warnings := func(rows string) string {
		return calctest.Run(t, module, `
			rdv_Verfahren = Zahlungsstrom
			rdv_Primat = Aktiv
			rdv_Zins_HGB = 2%
			rdv_Gesamtverzinsung = 2%
			rdv_Dynamik_PZ = 2%
			rdv_Dynamik_RDV = 0
			rdv_Zusagen:
			| ID | Verwertungsabsicht | AW_RDV |
			| A  | ja                 | 1000   |
			rdv_Zahlungen:
			| ID | t | Zusage | Versicherung | Anpassungen |
			| A  | 1 | 50     | 50           |             |
			`+rows).Warnings()
	}
	const second = "| A | 2 | 600 | 600 | |\n"
	assert.Empty(t, warnings(second+"| A | 3 | 590 | 590 | |"), "a first year that is only a month")
	assert.Contains(t, warnings(second+"| A | 3 | 1000 | 1000 | |"), "(40.40 against 0.00)")
	assert.Empty(t, warnings(second+"| A | 3 | 1000 | 1000 | 0 |"))
}

func TestATypedPaymentNeedsNoAmountBeforeEscalation(t *testing.T) {
	const head = `
		rdv_Verfahren = Zahlungsstrom
		rdv_Primat = Passiv
		rdv_Zins_HGB = 0
		rdv_Gesamtverzinsung = 0
		rdv_Dynamik_PZ = 2%
		rdv_Dynamik_RDV = 1%
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV |
		| A  | ja                 | 2010   |
		rdv_Zahlungen:
	`
	for _, rows := range []string{
		"| ID | t | PZ | Versicherung |\n| A | 3 | 1000 | 1000 |\n| A | 4 | 1020 | 1000 |",
		"| ID | t | Zusage | RDV |\n| A | 3 | 1000 | 1000 |\n| A | 4 | 1000 | 1010 |",
		"| ID | t | Zusage | Versicherung | PZ |\n| A | 3 | | 1000 | 1000 |\n| A | 4 | 1000 | 1000 | |",
	} {
		assertBalance(t, calctest.Run(t, module, head+rows), []float64{1000 + 1010}, []float64{1000 + 1020})
	}
	alone := calctest.Run(t, module, head+"| ID | t | Zusage |\n| A | 3 | 1000 |\n| A | 4 | 1000 |", "rdv_Passiva_bisher")
	assert.InDelta(t, 2020, alone.Float("rdv_Passiva_bisher"), 1e-9)
}

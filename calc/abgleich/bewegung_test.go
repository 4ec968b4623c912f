package abgleich_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// A year ago she was 109, and drew 100,000 at once and, with a chance of a half, once more. At 0 % that is 150,000.
const lastYearsPensioner = `
kasse_Stichtag = 2025-12-31
bestand_Zins = 0%
bestand_Zahlweise = 1
bestand_Basisjahr = 2025
bestand_Tafel:
| Geschlecht | Alter | q_r | Trend |
| w          | 109   | 0.5 | 0     |
| w          | 110   | 1   | 0     |
bestand_Vorjahr:
| ID | Geschlecht | Alter | Status  | Rente   | Hinterbliebenenquote |
| R  | w          | 109   | rentner | 100_000 | 0                    |
bestand_Personen:
| ID | Geschlecht | Alter | Status  | Rente   | Hinterbliebenenquote |
| R  | w          | 110   | rentner | 100_000 | 0                    |
`

func TestTheOpeningReserveIsHeldToLastYearsBooks(t *testing.T) {
	for books, agrees := range map[string]bool{
		"bilanz_DRst_Vorjahr = 151_400":                                                                    true,
		"bilanz_DRst_Vorjahr = 151_600":                                                                    false,
		"bilanz_DRst_Vorjahr = 148_000":                                                                    false,
		"bilanz_DRst_Vorjahr = 160_000\nbwr_DRst_pauschal = 10_000":                                        true,
		"bilanz_DRst_Vorjahr = 160_000\nbwr_DRst_pauschal = 15_000":                                        false,
		"bilanz_DRst_Vorjahr = 160_000\nbwr_DRst_pauschal = 15_000\nabgleich_DR_pauschal_Vorjahr = 10_000": true,
	} {
		warnings := calctest.Run(t, abgleich.Module, lastYearsPensioner+books).Warnings()
		if agrees {
			assert.NotContains(t, warnings, "abgleich_Pruefung_Anfang", books)
		} else {
			assert.Contains(t, warnings, "abgleich_Pruefung_Anfang", books)
		}
	}
}

func TestTheGutachtenExampleReconcilesWithItsBooks(t *testing.T) {
	result := exampleWith(t, "gutachten", "", "bestand_DR", "bewegung_DR", "kasse_dRz", "abgleich_Zins", "abgleich_DR_Differenz", "abgleich_DR_Differenz_Vorjahr")
	value := func(name string) float64 { return result.Item(name).Value().Float() }
	assert.InDelta(t, 0, value("abgleich_DR_Differenz"), 10)
	assert.InDelta(t, 0, value("abgleich_DR_Differenz_Vorjahr"), 10)
	assert.InDelta(t, value("kasse_dRz"), value("abgleich_Zins"), 0.0003, "the year's interest is at the rates before the cut")
	assert.InEpsilon(t, value("bilanz_Zinsaufwand"), value("bewegung_Zins"), 0.01)
}

func TestAFundWithoutLastYearsListHasNoOpeningToCheck(t *testing.T) {
	result := exampleWith(t, "rechnungszins", "")
	assert.Nil(t, result.Item("abgleich_DR_Differenz_Vorjahr"))
	assert.Nil(t, result.Item("bewegung_Anfang"))
}

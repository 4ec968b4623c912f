package zinssenkung_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// financed has a reserve of 19,036 and a top-up of 1,153.
var financed = annuity + "zins_neu = 3%\nzins_Rohueberschuss = 100\nzins_Verlustruecklage = 900\nkasse_RfB_frei = 0\n"

func TestEachSlipGivesOneWarningAndAReservation(t *testing.T) {
	const sound = "kasse_DRst = 19_500\nkasse_dRz = 3.4%\nzins_Vorreserve = 400\nzins_Grundlagen = 50\nzins_Reserven = 100\n"
	assert.Empty(t, calctest.Run(t, module, financed+sound).Warnings())
	for slip, want := range map[string]string{
		"zins_Rohueberschuss = 100_000":                         "zins_Rohueberschuss is too large",
		"zins_Rohueberschuss = 0.1":                             "zins_Rohueberschuss is tiny",
		"zins_Verlustruecklage = 900_000":                       "zins_Verlustruecklage is too large",
		"zins_Verlustruecklage = 0.9":                           "zins_Verlustruecklage is tiny",
		"zins_Grundlagen = 50_000":                              "zins_Grundlagen is too large",
		"zins_Reserven = 100_000":                               "zins_Reserven is too large",
		"kasse_RfB_frei = 100_000":                              "kasse_RfB_frei is too large",
		"zins_Mittel:\n| t | Ausgleich |\n| 0 | 90_000 |":       "zins_Mittel.Ausgleich is too large",
		"zins_Mittel:\n| t | Rohueberschuss |\n| 0 | -90_000 |": "zins_Mittel.Rohueberschuss is too large",
		"kasse_DRst = 19.5":                                     "miss kasse_DRst",
		"zins_Vorreserve = 4000":                                "miss kasse_DRst",
		"zins_Vorreserve = 4000\nbestand_Zins = 3.5%":           "zins_Vorreserve is more than",
		"kasse_dRz = 2.5%":                                      "too far from kasse_dRz",
		"bestand_Zins = 3.25%":                                  "zins_alt is not bestand_Zins",
		"zins_alt =":                                            "valued at the mean rate",
		"zins_Teilbestaende:\n| Teilbestand | Vorreserve |\n| Gesamtbestand | 300 |": "not the sum",
	} {
		r := calctest.Run(t, module, financed+sound+slip)
		assert.Contains(t, r.Warnings(), want, slip)
		assert.NotContains(t, r.Warnings(), "\n", slip)
		assert.NotEmpty(t, r.Reservations("zins_Urteil_Einmal"), slip)
	}
}

func TestARunWithNoRateCutHearsNothingOfIt(t *testing.T) {
	r := calctest.Run(t, module, cashFlow(0, 100)+"kasse_dRz = 3%\nkasse_DRst = 5000", "bestand_Cashflow")
	assert.Empty(t, r.Warnings())
}

func TestAMeasureThatFallsShortIsNotFinanceable(t *testing.T) {
	rich := strings.Replace(financed, "= 100\n", "= 2000\n", 1)
	for inputs, want := range map[string]string{
		"zins_Pauschale = 10":                                       "unvollständig",
		"zins_Pauschale = 10\nzins_Horizont = 40":                   "unvollständig",
		"zins_Pauschale = 60":                                       "finanzierbar",
		"zins_Schritt = 0.01%":                                      "unvollständig",
		"zins_Schritt = 0.1%":                                       "finanzierbar",
		"zins_Ordnung2 = 5%\nzins_Planjahre = 6\nzins_Horizont = 2": "unvollständig",
	} {
		assert.Equal(t, want, calctest.Run(t, module, rich+inputs).Values("zins_Deckung.Urteil")[1].String(), inputs)
	}
	assert.InDelta(t, 1-110/gap(10, 0.03), calctest.Run(t, module, rich+"zins_Pauschale = 10").Floats("zins_Deckung.Offen")[1], 1e-12)
}

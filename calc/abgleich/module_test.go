package abgleich_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
	"bavcalc/templates"
)

func exampleWith(t *testing.T, name, changes string, only ...string) *calc.Result {
	t.Helper()
	template, err := templates.New([]string{name}, true)
	require.NoError(t, err)
	changed, err := template.Model.ParseInputs(changes)
	require.NoError(t, err)
	maps.Copy(template.Values.Values, changed.Values)
	maps.Copy(template.Values.Tables, changed.Tables)
	result := template.Model.Run(template.Values, calc.Options{Only: only})
	require.False(t, result.Failed(), result.Findings)
	return result
}

func failed(result *calc.Result, verdict string) (names []string) {
	for _, check := range result.Reservations(verdict) {
		names = append(names, check.Name)
	}
	return names
}

const rates = "bestand_Kosten_Rente = 1%\nbestand_Teilbestaende:\n|Teilbestand|Zins|\n"

const bonds = "scr_Anleihen:\n|ID|Art|Bonitaet|Duration|Marktwert|Buchwert|\n"

func TestASlipPutsTheVerdictUnderReservation(t *testing.T) {
	for _, c := range []struct{ example, slip, verdict, check string }{
		{"gutachten", "kasse_DRst = 18_400", "rz_Urteil_A", "Anlagen"},
		{"gutachten", "kasse_DRst = 184_000_000", "rz_Urteil_A", "Deckung"},
		{"gutachten", "kasse_DRst = 19_000_000", "rz_Urteil_A", "Bestand"},
		{"gutachten", "bilanz_DRst_Vorjahr = 1_808_000", "rz_Urteil_A", "Vorjahr"},
		{"gutachten", "bilanz_Zinsaufwand = 501.6", "rz_Urteil_A", "dRz_min"},
		{"gutachten", "bilanz_Zinsaufwand = 1_501_600", "rz_Urteil_A", "dRz_max"},
		{"gutachten", "kasse_dRz = 1.5%", "rz_Urteil_A", "Zinsaufwand"},
		{"gutachten", "kasse_RfB = 9_000_000", "rz_Urteil_A", "RfB"},
		{"gutachten", "bilanz_Guthaben = 18_500_000", "rz_Urteil_A", "Bank"},
		{"gutachten", "bilanz_Nachrang = 15_000_000", "rz_Urteil_A", "Nachrang"},
		{"gutachten", "bilanz_Gruendungsstock = 300_000_000", "rz_Urteil_A", "Gruendungsstock"},
		{"gutachten", rates + "|Alttarif|3.6%|\n|Neutarif|1%|", "zins_Urteil_Einmal", "Zins"},
		{"gutachten", rates + "|Alttarif|2.8%|\n|Neutarif|1%|", "zins_Urteil_Einmal", "Zins"},
		{"gutachten", "kasse_BW_KA = 21_600_000", "rz_Urteil_A", "Nw101"},
		{"gutachten", "kasse_D = 7", "rz_Urteil_A", "Duration"},
		{"hbs", "hbs_Vermoegen = 24_747\nkasse_BW_KA = 20_600_000", "hbs_Urteil_Bilanz", "Lasten"},
		{"hbs", "hbs_Vermoegen = 247_470_000\nkasse_BW_KA = 20_600_000", "hbs_Urteil_Bilanz", "Vermoegen"},
		{"scr", bonds + "|R|Staat|AA|9|14_000|13_000_000|", "scr_Urteil", "Marktwert_Anleihen"},
		{"scr", bonds + "|R|Staat|AA|9|9_000_000|9_000_000|", "scr_Urteil", "Listen"},
		{"hbs", "hbs_Vermoegen = 21_000_000", "hbs_Urteil_Bilanz", "Zeitwert"},
		{"hbs", "hbs_TP = 20_992", "hbs_Urteil_Bilanz", "TP"},
		{"hbs", "hbs_BE = 1_760_000", "hbs_Urteil_Bilanz", "BE"},
		{"hbs", "hbs_Sonstige_Verb = 190_000_000", "hbs_Urteil_Bilanz", "Verbindlichkeiten"},
		{"scr", "scr_Beitraege = 200", "scr_Urteil", "Beitraege"},
		{"scr", "scr_Aktien = 900_000_000", "scr_Urteil", "BSCR_max"},
		{"scr", "scr_Beitraege = 200_000_000", "scr_Urteil", "Jahresbeitraege"},
		{"hbs", "hbs_Optionen:\n|Option|Szenario|Gewicht|Barwert_mit|Barwert_ohne|\n|A|a|100%|6_020|6_000_000|", "hbs_Urteil_Bilanz", "Optionen"},
		{"stresstest", "stress_Risikokapital = 3_000_000_000", "stress_Urteil", "Risikokapital"},
		{"stresstest", "bilanz_Guthaben = 185_000_000", "stress_Urteil", "Aktiva"},
		{"gutachten", "bwr_Szenarien:\n|Szenario|Ergebnis|\n|A|900_000_000|", "bwr_Urteil_Verbleib", "Stresstest"},
		{"scr", "scr_BSCR = 4_000", "scr_Urteil", "BSCR_min"},
		{"stresstest", "hbs_Aktiva_HGB = 209_470_000", "stress_Urteil", "Aktiva"},
		{"eiopa-pensionsfonds", "f706_ze0010_sp0020 = 30_000_000", "stress_Urteil", "Eigenmittel"},
		{"stresstest", "stress_Eigenmittel = 19_000_000", "stress_Urteil", "Eigenmittel"},
	} {
		t.Run(c.check, func(t *testing.T) {
			t.Parallel()
			assert.Contains(t, failed(exampleWith(t, c.example, c.slip, c.verdict), c.verdict), "abgleich_Pruefung_"+c.check)
		})
	}
}

// tariffs pay 1,030,000 and 3,030,000 in a year. At 3 % and 1 % that is 1 m and 3 m, so the mean rate is 1.5 % and the duration 1.
const tariffs = `
bestand_Teilbestaende:
| Teilbestand | Zins |
| A           | 3%   |
| B           | 1%   |

bestand_Teilcashflow:
| Teilbestand | t | Leistungen |
| A           | 1 | 1_030_000  |
| B           | 1 | 3_030_000  |

`

func TestTheBooksAreHeldToTheTariffs(t *testing.T) {
	for _, c := range []struct {
		booked, lump, difference float64
		rate, warning            string
	}{
		{4_000_000, 0, 0, "1.5%", ""},
		{4_040_000, 0, 40_000, "1.69%", ""},
		{4_050_000, 0, 50_000, "1.5%", "abgleich_Pruefung_Bestand"},
		{4_000_000, 0, 0, "2%", "abgleich_Pruefung_Zins"}, // the tariffs' plain mean
		{4_000_000, 0, 0, "1%", "abgleich_Pruefung_Zins"},
		{4_020_000, 20_000, 0, "1%", ""}, // the lump sum pays for half a point over the one year
		{4_020_000, 20_000, 0, "2%", "abgleich_Pruefung_Zins"},
	} {
		books := fmt.Sprintf("kasse_DRst = %.0f\nbwr_DRst_pauschal = %.0f\nkasse_dRz = %s", c.booked, c.lump, c.rate)
		r := calctest.Run(t, abgleich.Module, tariffs+books, "bestand_DR", "abgleich_DR_Differenz", "abgleich_Zins")
		assert.InDelta(t, c.difference, r.Float("abgleich_DR_Differenz"), 1e-6)
		assert.InDelta(t, 0.015, r.Float("abgleich_Zins"), 1e-12)
		if c.warning == "" {
			assert.Empty(t, r.Warnings(), books)
		} else {
			assert.Regexp(t, "^[^\n]*"+c.warning+"[^\n]*$", r.Warnings(), books)
		}
	}
}

func TestNoTariffIsAboveTheHighestRate(t *testing.T) {
	assert.Empty(t, calctest.Run(t, abgleich.Module, tariffs+"rz_Rz_max = 3%", "bestand_DR", "rz_Rz_max").Warnings())
	assert.Contains(t, calctest.Run(t, abgleich.Module, tariffs+"rz_Rz_max = 2.75%", "bestand_DR").Warnings(), "abgleich_Pruefung_Rz_max")
}

func TestAReserveThatIsAlreadyFormedExplainsTheBooks(t *testing.T) {
	assert.Empty(t, calctest.Run(t, abgleich.Module, tariffs+"kasse_DRst = 4_300_000\nzins_Vorreserve = 300_000", "bestand_DR").Warnings())
	assert.Contains(t, calctest.Run(t, abgleich.Module, tariffs+"kasse_DRst = 4_300_000", "bestand_DR").Warnings(), "abgleich_Pruefung_Bestand")
}

func TestTheDAVsRuleOfThumbWarnsButMarksNothing(t *testing.T) {
	for duration, warning := range map[string]string{"8": "Naeherung", "9": "Duration"} {
		r := calctest.Run(t, abgleich.Module, tariffs+"kasse_D = "+duration, "bestand_DR", "kasse_D", "bestand_Duration", "abgleich_Toleranz_D")
		assert.Regexp(t, "^abgleich_Pruefung_"+warning+"[^\n]*$", r.Warnings())
	}
	assert.Empty(t, failed(exampleWith(t, "gutachten", "kasse_D = 8", "rz_Urteil_A"), "rz_Urteil_A"))
}

// holistic is a fund whose one payment, due at once, is worth the same at any rate.
func holistic(benefits, contributions, booked, assets, market int) string {
	return fmt.Sprintf(`
bestand_Personen:
bestand_Nachweis:
hbs_Optionen:
bestand_Cashflow:
| t | Leistungen | Beitraege | Kosten |
| 0 | %d | %d | 0 |
| 1 | 0  | 0  | 0 |
kasse_D =
nw671_BW_Renten =
hbs_Sonstige_Verb = 0
kasse_RfB = 0
kasse_RfB_frei = 0
bilanz_DRst_unverzinst = 0
bilanz_DRst_Vorjahr =
bilanz_Zinsaufwand =
kasse_dRz = 2.75%%
bwr_DRst_pauschal =
kasse_DRst = %d
kasse_BW_KA = %d
hbs_Vermoegen = %d
`, benefits, contributions, booked, assets, market)
}

func TestFundsOfOtherShapesRaiseNoFalseAlarm(t *testing.T) {
	const reinsurer = "hbs_Rueckversicherer:\n|Name|Quote|Rating|Entlastung|\n|L|90%|AA|0|"
	for name, fund := range map[string]string{
		"young, on its founding capital":  holistic(2_000_000, 0, 2_000_000, 5_000_000, 5_100_000) + "bilanz_Gruendungsstock = 3_000_000\nbilanz_DRst_Vorjahr = 1_100_000",
		"negative best estimate":          holistic(30_000_000, 33_000_000, 2_000_000, 2_200_000, 2_300_000) + "bestand_Zins =",
		"reinsured, policies as assets":   holistic(10_000_000, 0, 10_000_000, 10_500_000, 1_500_000) + reinsurer,
		"reinsured, gross reserve":        holistic(10_000_000, 0, 10_000_000, 1_500_000, 1_500_000) + reinsurer,
		"contribution plans in the books": holistic(10_000_000, 0, 70_000_000, 71_000_000, 11_000_000) + "hbs_DC = 60_000_000",
		"a part with no cash flow":        holistic(6_000_000, 0, 10_000_000, 11_000_000, 12_000_000) + "hbs_DRst_Rest = 4_000_000\nhbs_D_Rest = 10",
		"hidden losses of a quarter":      holistic(10_000_000, 0, 10_000_000, 12_000_000, 9_000_000),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			result := exampleWith(t, "hbs", fund, "hbs_Urteil_Bilanz")
			assert.Empty(t, failed(result, "hbs_Urteil_Bilanz"))
			assert.NotEmpty(t, result.Premises("hbs_Urteil_Bilanz"))
		})
	}
}

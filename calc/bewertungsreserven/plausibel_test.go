package bewertungsreserven_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// forms agree with fund.
const forms = `
	kasse_BW_KA = 9800
	nw101_Reserven_26 = 3200
	nw101_Lasten_26 = 200
	nw671_BW_Renten = 6000
	nw671_ZW_Renten = 6400
	nw671_BW_Aktien = 1400
	nw671_ZW_Aktien = 4000
	nw671_BW_Immobilien = 0
	nw671_ZW_Immobilien = 0
	nw671_BW_Sonstige = 2400
	nw671_ZW_Sonstige = 2400
	nw671_BW_Fonds = 0
	nw671_ZW_Fonds = 0
`

func failedChecks(t *testing.T, inputs string) []string {
	t.Helper()
	var names []string
	for _, check := range calctest.Run(t, module, inputs).Checks {
		if !check.Passed() && check.Module == module {
			names = append(names, check.Name)
		}
	}
	return names
}

func TestEachSlipFailsItsOwnCheck(t *testing.T) {
	const (
		mixed = "bwr_Mischfonds:\n|Fonds|Ansatz|Buchwert|Zeitwert|Zeitwert_Aktien|\n|M|2|100|120|60|\n" +
			"kasse_Fonds:\n|Fonds|Buchwert|Zeitwert|Zeitwert_Renten|Zeitwert_Aktien|Zeitwert_Immobilien|\n"
		parts     = "bwr_Teilbestaende:\n|Teilbestand|DRst|Rz|\n|alt|4000|4%|\n"
		scenarios = "bwr_Szenarien:\n|Szenario|Ergebnis|\n"
		solvency  = "bwr_SRSol =\nbwr_Abloesung = 0\n"
	)
	for _, c := range []struct{ check, sound, slip string }{
		{"BR", forms + "bwr_BR = 3040", forms + "bwr_BR = 3"},
		{"BR", forms + "nw101_Reserven_26 =", forms + "nw101_Reserven_26 =\nbwr_BR = 3200"},
		{"BR", forms + "bwr_BR = 2000\nkasse_Stichtag = 2026-03-31\nbwr_Bilanzmonat = 12", forms + "bwr_BR = 2000"},
		{"BRv", forms + "bwr_BRv = 0\nnw671_ZW_Renten = 5000", forms + "bwr_BRv = 0"},
		{"BR_MW", forms + "bwr_BR_MW = 3200", forms + "bwr_BR_MW = 4000"},
		{"BR_MW", forms + "bwr_BR_MW = -200", forms + "bwr_BR_MW = -1000"},
		{"BR_MW_Teile", "bwr_MW_Zeitwert = 5000\nbwr_MW_Buchwert = 4000", "bwr_MW_Zeitwert = 5000\nbwr_MW_Buchwert = 3000"},
		{"Mischfonds_Anlage", mixed + "|M|100|120|60|60|0|", mixed + "|M|110|120|60|60|0|"},
		{"Klassen", forms, forms + "bwr_Klassen:\n|Klasse|Marktwert|maxStress|\n|Renten|5000|10%|"},
		{"Szenarien", scenarios + "|a|0|\n|b|-900|", scenarios + "|a|1.2|\n|b|0.1|"},
		{"BR_aktuell", "bwr_BR_aktuell = -5", "bwr_BR_aktuell = 2.9"},
		{"Teilbestaende_Zins", parts + "|neu|4000|2%|", parts + "|neu|4000|0.2%|"},
		{"KA", forms, forms + "bwr_KA = 10"},
		{"KA_DRst", "bwr_KA = 7000", "bwr_KA = 100_000"},
		{"Groesse", "bwr_BR = 6000", "bwr_BR = 30_000"},
		{"Groesse", "bwr_NRB = 2000", "bwr_NRB = 200_000"},
		{"VN", "bwr_Verb_VN = 1500", "bwr_Ford_VN = 30_000"},
		{"Solva", solvency + "bwr_Solva = 0\nbwr_Solva_vor3 = 0", solvency + "bwr_Solva = 3.6\nbwr_Solva_vor3 = 3"},
		{"Solva_vor3", solvency + "bwr_Solva = 360\nbwr_Solva_vor3 = 100", solvency + "bwr_Solva = 360\nbwr_Solva_vor3 = 0.3"},
		{"Renten", "bwr_Vertraege:\n|ID|VGh|Rente|\n|A|500|20|\n|B|8000|0|", "bwr_Vertraege:\n|ID|VGh|Rente|\n|A|3000|20|\n|B|5500|22|"},
		{"BWF", "bwr_BWF = 30", "bwr_BWF = 180"},
		{"BWF", "bwr_Vertraege:\n|ID|VGh|BWF|\n|A|8500|30|", "bwr_Vertraege:\n|ID|VGh|BWF|\n|A|8500|180|"},
	} {
		assert.Empty(t, failedChecks(t, fund+c.sound), c.sound)
		assert.Equal(t, []string{"bwr_Pruefung_" + c.check}, failedChecks(t, fund+c.slip), c.slip)
	}
}

func TestMonthlyPensionsPutTheOneEuroTestUnderReservation(t *testing.T) {
	r := calctest.Run(t, module, fund+"bwr_Vertraege:\n|ID|VGh|Rente|\n|A|3000|20|\n|B|5500|22|", "bwr_Urteil_Verbleib")
	assert.Equal(t, "entbehrlich", r.Text("bwr_Urteil_Verbleib"))
	assert.Len(t, r.Reservations("bwr_Urteil_Verbleib"), 1)
}

func TestAFundWithNothingToStressRaisesNoAlarm(t *testing.T) {
	const none = "bwr_Klassen:\n|Klasse|Marktwert|maxStress|\n|Aktien|0|35%|\nbwr_MW_Zeitwert = "
	assert.NotContains(t, failedChecks(t, fund+none+"0"), "bwr_Pruefung_Marktwerte")
	assert.Contains(t, failedChecks(t, fund+none+"500"), "bwr_Pruefung_Marktwerte")
}

// A lump sum of 12 % over half a duration of 12 is worth 2 points.
func TestAZinszusatzreserveExplainsALowerMeanRate(t *testing.T) {
	const tariffs = "bwr_Teilbestaende:\n|Teilbestand|DRst|Rz|\n|alt|8000|4%|\nkasse_D = 12\nkasse_dRz = 2.5%\n"
	assert.Contains(t, failedChecks(t, fund+tariffs), "bwr_Pruefung_Teilbestaende_Zins")
	assert.NotContains(t, failedChecks(t, fund+tariffs+"bwr_DRst_pauschal = 960"), "bwr_Pruefung_Teilbestaende_Zins")
}

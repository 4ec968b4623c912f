package bestand

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestEachSlipGetsOneWarning(t *testing.T) {
	const active, pensioner = "m | 50 | aktiv | 6000 | 65 | 1 | 60% | 2400 | 150", "w | 70 | rentner | 7200 | | | 60% | |"
	tenOfEach := func(lines ...string) string { return people(slices.Repeat(lines, 10)...) }
	warnings := func(inputs string) string {
		return calctest.Run(t, Module, basis+usualTable+tenOfEach(active, pensioner)+inputs).Warnings()
	}
	assert.Empty(t, warnings("bestand_Zahlweise = 12\nbestand_k = 0.467\nbestand_Faktor_Sterblichkeit = 0.6\nbestand_Kosten_Kapitalanlage = 0.3%"))
	const flow = "bestand_Personen:\nbestand_Cashflow:\n| t | Leistungen |\n| 0 | 5 |\n| 1 | 5 |\n| 2 | 5 |\n"
	assert.Empty(t, warnings(flow+"| 20 | 5 |"))
	withTrend := changed("| m | 60 | 0.01 | 0.02 | 0.03 | 0.04 | 0.5 | 60 | 0.05 | 0.01 |")
	for inputs, want := range map[string]string{
		people(active, "w | 70 | rentner | 720000 | | | 60% | |"):    "bestand_Pruefung_Betrag",
		tenOfEach("w | 70 | rentner | 7.2 | | | 60% | |"):            "bestand_Pruefung_Rente:",
		tenOfEach(active, "w | 70 | rentner | 600 | | | 60% | |"):    "bestand_Pruefung_Rentner",
		people("m | 50 | aktiv | 6000 | 65 | 1 | 60% | 2400 | 12.5"): "bestand_Pruefung_Steigerung",
		people("m | 50 | aktiv | 6000 | 65 | 1 | 60% | 200 | 150"):   "bestand_Pruefung_Beitrag:",
		people("m | 30 | aktiv | 300 | 65 | 1 | 60% | 2400 |"):       "bestand_Pruefung_Barwert",
		"bestand_Kosten_Kapitalanlage = 15%":                         "bestand_Pruefung_Kostenanteil",
		"bestand_k = 0.458":                                          "bestand_Pruefung_k",
		withTrend + "bestand_Basisjahr = 1965":                       "bestand_Pruefung_Basisjahr",
		"bestand_Faktor_Sterblichkeit = 0.2":                         "bestand_Pruefung_Sterblichkeit",
		"bestand_Faktor_Sterblichkeit = 8":                           "bestand_Pruefung_Sterblichkeit",
		"bestand_Storno = 1%\nbestand_Rueckkauf = 5%":                "bestand_Pruefung_Rueckkauf",
		flow + "| 4 | 5 |\n| 5 | 5 |":                                "bestand_Pruefung_Jahre",
		flow + twoTariffs:                                            "bestand_Pruefung_Teilcashflow",
		"bestand_Personen:" + twoTariffs + "| A | 2 | 0 | -200 |":    "bestand_Pruefung_Beitraege",
		"bestand_Personen:" + twoTariffs + "| A | 2 | 0 | 200 |":     "bestand_Pruefung_Barwert",
		people(active, "w | 70 | rentner | 0 | | | 60% | |"):         "row 2: bestand_Personen.Rente: is 0",
		tenOfEach(active, "w | 70 | rentner | 7200 | | | 0.6% | |"):  "row 2: bestand_Personen.Hinterbliebenenquote: 0.60 % is an unusually small",
		people("m | 50 | aktiv | 6000 | 65 | 1 | 160% | |"):          "gives the survivor more than the member",
		people("m | 50 | invalide | 6000 | 65 | 50% | 120% | |"):     "is not counted for someone already disabled",
		people("m | 90 | aktiv | 6000 | 65 | 1 | 60% | |"):           "the age 90 is unusually old for the status aktiv",
	} {
		got := warnings(inputs)
		assert.Contains(t, got, want)
		assert.NotContains(t, got, "\n", "one fault, one message")
	}
}

package bestand

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestEachMembersReserveIsFloored(t *testing.T) {
	result := calctest.Run(t, Module, basis+flat(0, 0, 0, 0, 0, 0)+`
		bestand_Teilbestaende:
		| Teilbestand |
		| alt         |
		| neu         |
		bestand_Personen:
		| ID | Geschlecht | Alter | Status  | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Mindestreserve | Teilbestand |
		| 1  | m          | 55    | aktiv   | 100   | 65          | 0              | 0                    | 300     |                | neu         |
		| 2  | m          | 55    | aktiv   | 100   | 65          | 0              | 0                    | 300     | 250            | neu         |
		| 3  | m          | 109   | rentner | 1000  |             |                | 0                    |         | 500            | alt         |`)
	negative, pensioner := 100*math.Pow(v, 10)*fromSixtyFive-300*series(v, 10), 1000*(1+v)
	assert.Negative(t, negative)
	assert.InDelta(t, 2*negative+pensioner, result.Float("bestand_Barwert"), 1e-9)
	assert.InDeltaSlice(t, []float64{0, 250, pensioner}, result.Floats("bestand_Personen.DR"), 1e-9)
	assert.InDeltaSlice(t, []float64{pensioner, 250}, result.Floats("bestand_Teilbestaende.DR"), 1e-9)
	assert.InDeltaSlice(t, []float64{250, 0, pensioner, 0}, result.Floats("bestand_Status.DR"), 1e-9)
	assert.InDelta(t, 250+pensioner, result.Float("bestand_DR"), 1e-9)
}

const twoTariffs = `
bestand_Teilbestaende:
| Teilbestand | Zins |
| A           | 4%   |
| B*          | 1%   |
bestand_Teilcashflow:
| Teilbestand | t | Leistungen | Beitraege |
| B*          | 2 | 300        | 0         |
| A           | 0 | 100        | 40        |
| a           | 1 | 104        | 0         |
| B*          | 1 | 202        | 101       |
`

func TestPastedTariffsAreValuedEachAtItsRate(t *testing.T) {
	result := calctest.Run(t, Module, twoTariffs+"kasse_Stichtag = 2025-12-31\nbestand_Zahlweise = 12")
	late := 300 / 1.01 / 1.01
	assert.InDeltaSlice(t, []float64{160, 100 + late}, result.Floats("bestand_Teilbestaende.DR"), 1e-9)
	assert.InDelta(t, 260+late, result.Float("bestand_Barwert"), 1e-9)
	assert.InDelta(t, 260+late, result.Float("bestand_DR"), 1e-9)
	assert.InDelta(t, (100+200+2*late)/(400+late), result.Float("bestand_Duration"), 1e-12)
	assert.Equal(t, []float64{100, 306, 300}, result.Floats("bestand_Cashflow.Leistungen"))
	assert.Equal(t, []float64{40, 101, 0}, result.Floats("bestand_Cashflow.Beitraege"))
	assert.Equal(t, []float64{0, 0, 0}, result.Floats("bestand_Cashflow.Kosten"))
	assert.Empty(t, result.Warnings())
}

func TestFaultsInPastedTariffsNameTheirRow(t *testing.T) {
	for more, want := range map[string]string{
		"| C | 0 | 1 | 0 |\n| C | 1 | 1 | 0 |": `row 5: bestand_Teilcashflow.Teilbestand: "C" is not listed`,
		"| A | 3 | 1 | 0 |":                    `row 5: bestand_Teilcashflow.t: "A" jumps from t = 1 to 3`,
		"| A | 1 | 1 | 0 |":                    "row 5: bestand_Teilcashflow.Teilbestand: A / 1 is already in row 3",
		"| A | 2 | 1 |   |":                    "row 5: bestand_Teilcashflow.Beitraege: is empty",
		"bestand_Teilbestaende:":               "bestand_Teilbestaende: is not given",
	} {
		for _, only := range [][]string{nil, {"bestand_Cashflow"}, {"bestand_DR"}} {
			errors := calctest.Refuse(t, Module, twoTariffs+more, only...)
			assert.Contains(t, errors, want)
			assert.NotContains(t, errors, "\n", "one fault, one message")
		}
	}
	lost := strings.Replace(twoTariffs, "bestand_Teilcashflow:", "| C | 2% |\nbestand_Teilcashflow:", 1)
	assert.Contains(t, calctest.Run(t, Module, lost).Warnings(), `"C" has no rows in bestand_Teilcashflow`)
}

func TestTypedReservesAreHeldToTheCalculatedOnes(t *testing.T) {
	export := func(reserve string) calctest.Result {
		return calctest.Run(t, Module, basis+usualTable+`
			bestand_Personen:
			| ID | Geschlecht | Alter | Status  | Rente | Hinterbliebenenquote | DR |
			| 1  | m          | 110   | rentner | 1000  | 0                    |    |
			| 2  | m          | 110   | rentner | 2000  | 0                    | `+reserve+" |")
	}
	near := export("2020")
	assert.InDelta(t, 3020, near.Float("bestand_DR"), 1e-9)
	assert.Empty(t, near.Warnings())
	assert.Contains(t, export("24000").Warnings(), "(22,000.00 against 250.00)")

	tariffs := twoTariffs + "bestand_Teilbestaende:\n| Teilbestand | Zins | DR |\n| A | 4% | 200 |\n| B* | 1% | |\n"
	assert.Contains(t, calctest.Run(t, Module, tariffs).Warnings(), "bestand_Pruefung_Teil_DR")
	assert.Empty(t, calctest.Run(t, Module, tariffs+"bestand_Anhebung = 40").Warnings())
	assert.Contains(t, calctest.Refuse(t, Module, twoTariffs+"bestand_Anhebung = -40"), "bestand_Anhebung")
}

func TestATariffWithoutMembersWarns(t *testing.T) {
	result := calctest.Run(t, Module, basis+usualTable+`
		bestand_Teilbestaende:
		| Teilbestand |
		| alt         |
		| neu         |
		bestand_Personen:
		| ID | Geschlecht | Alter | Status  | Rente | Hinterbliebenenquote | Teilbestand |
		| 1  | m          | 70    | rentner | 1000  | 0                    | alt         |`)
	assert.Contains(t, result.Warnings(), `row 2: bestand_Teilbestaende.Teilbestand: "neu" has no members`)
	assert.NotContains(t, result.Warnings(), "\n")
}

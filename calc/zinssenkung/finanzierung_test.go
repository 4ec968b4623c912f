package zinssenkung_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

var sources = []string{"Ergebnis", "Ausgleich", "Grundlagen", "Satzung", "Reserven", "Ruecklage", "RfB", "Eingriff"}

func covered(r calctest.Result, row int) []float64 {
	var amounts []float64
	for _, source := range sources {
		amounts = append(amounts, r.Floats("zins_Deckung." + source)[row])
	}
	return amounts
}

// singlePayment is worth 10,000 at the old rate and 11,025 at the new, so the top-up is 1,025.
var singlePayment = cashFlow(0, 0, 11_025) + `
	zins_alt = 5%
	zins_neu = 0%
	zins_Verlustruecklage = 300
	kasse_RfB_frei = 200
`

func TestALossIsCoveredInTheOrderOf521(t *testing.T) {
	for _, c := range []struct {
		inputs, verdict string
		want            []float64
	}{
		{"zins_Rohueberschuss = 2000", "finanzierbar", []float64{1025, 0, 0, 0, 0, 0, 0, 0}},
		{"zins_Rohueberschuss = 900\nzins_Grundlagen = 25\nzins_Reserven = 500", "finanzierbar", []float64{900, 0, 25, 0, 100, 0, 0, 0}},
		{"zins_Rohueberschuss = 900", "mit Verlust", []float64{900, 0, 0, 0, 0, 125, 0, 0}},
		{"zins_Rohueberschuss = 600", "mit Verlust", []float64{600, 0, 0, 0, 0, 300, 125, 0}},
		{"zins_Rohueberschuss = 600\nzins_RfB_Anteil = 50%", "nur mit Eingriff", []float64{600, 0, 0, 0, 0, 300, 100, 25}},
		{"zins_Rohueberschuss = 100\nzins_Ruecklage_Satz = 2%", "nur mit Eingriff", []float64{100, 0, 0, 79.5, 0, 220.5, 200, 425}},
	} {
		r := calctest.Run(t, module, singlePayment+c.inputs)
		assert.InDeltaSlice(t, c.want, covered(r, 0), 1e-6, c.inputs)
		assert.Equal(t, c.verdict, r.Text("zins_Urteil_Einmal"), c.inputs)
	}
}

func TestMeansServeOnlyFromTheirYearOn(t *testing.T) {
	r := calctest.Run(t, module, annuity+`
		zins_neu = 1%
		zins_Verlustruecklage = 10_000
		kasse_RfB_frei = 0
		zins_Rohueberschuss = 100
		zins_Pauschalen:
		| t | Betrag |
		| 0 | 300    |
		| 1 | 50     |
		| 2 | 400    |
		zins_Mittel:
		| t | Rohueberschuss | Ausgleich |
		| 1 | 900            | 1000      |
		| 2 | -20            |           |`)
	// Year 0 lacks 200. Year 1 needs 50 of its surplus. Year 2 draws 420 from the payment of year 1.
	assert.InDeltaSlice(t, []float64{100 + 50 - 20, 420, 0, 0, 0, 200, 0, 0}, covered(r, 1), 1e-6)
}

func TestOneOffVerdictNeedsTheOneOff(t *testing.T) {
	r := calctest.Run(t, module, annuity+"zins_Referenzzins = 2%\nzins_Rohueberschuss = 0\nzins_Verlustruecklage = 0\nkasse_RfB_frei = 0")
	assert.Equal(t, "Zinszusatzreserve", r.Text("zins_Deckung.Massnahme"))
	assert.Equal(t, "nur mit Eingriff", r.Text("zins_Deckung.Urteil"))
	assert.Nil(t, r.Item("zins_Urteil_Einmal"))
}

func TestFinancingNeedsAMeasureOnlyOnceItIsFilled(t *testing.T) {
	assert.Nil(t, calctest.Run(t, module, annuity).Item("zins_Deckung"))
	assert.Contains(t, calctest.Refuse(t, module, annuity+"zins_Rohueberschuss = 0\nzins_Verlustruecklage = 0\nkasse_RfB_frei = 0"), "zins_neu")
}

func TestTheWorkedCaseOfTheManual(t *testing.T) {
	r := calctest.Run(t, module, cashFlow(0, 0, 11_025)+`
		zins_alt = 5%
		zins_neu = 2.5%
		zins_Rohueberschuss = 300
		zins_Verlustruecklage = 500
		kasse_RfB_frei = 0`)
	assert.InDelta(t, 10_000, r.Float("zins_DR_alt"), 0.005)
	assert.InDelta(t, 10_493.75, r.Float("zins_DR_neu"), 0.005)
	assert.InDeltaSlice(t, []float64{493.75, 256.10}, r.Floats("zins_Zusatzreserven.Einmal")[:2], 0.005)
	assert.InDelta(t, 0.047, r.Float("zins_Leistungskuerzung"), 0.0005)
	assert.InDeltaSlice(t, []float64{300, 0, 0, 0, 0, 193.75, 0, 0}, covered(r, 0), 0.005)
	assert.Equal(t, "mit Verlust", r.Text("zins_Urteil_Einmal"))
}

package calc_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

func verdict(name, condition string) calc.Figure {
	return calc.Figure{Name: name, Label: name, Unit: calc.Verdict, Choices: []string{"gut", "schlecht"}, Formula: `IF(` + condition + `, "gut", "schlecht")`}
}

var books = moduleOf(calc.Part{
	Title: "Bücher",
	Figures: []calc.Figure{
		figure("ab_Stueck", ""), figure("ab_Preis", ""), figure("ab_Gebucht", ""), figure("ab_Kasse", ""),
		figure("ab_Wert", "ab_Stueck * ab_Preis"),
		verdict("ab_Urteil_Lager", "ab_Stueck > 0"), verdict("ab_Urteil_Kasse", "ab_Kasse > 0"),
	},
	Checks: []calc.Check{
		{Name: "ab_Pruefung_Wert", Label: "gebucht", Unit: calc.Factor, Formula: "ab_Wert = ab_Gebucht", Else: "the books differ", Vital: true},
		{Name: "ab_Pruefung_Kasse", Label: "viel", Unit: calc.Factor, Formula: "ab_Kasse > 100", Else: "there is little cash"},
	},
})

const stock = "ab_Stueck = 3\nab_Preis = 4\nab_Kasse = 5\n"

func shown(r calctest.Result, name string) string { return r.Shown(r.Item(name), 0).String() }

func TestAFailedVitalCheckMarksTheVerdictsThatShareAnInputWithIt(t *testing.T) {
	r := calctest.Run(t, books, stock+"ab_Gebucht = 12000")
	assert.Equal(t, "gut", r.Text("ab_Urteil_Lager"))
	assert.Equal(t, "gut (unter Vorbehalt)", shown(r, "ab_Urteil_Lager"))
	assert.Equal(t, "gut", shown(r, "ab_Urteil_Kasse"), "its own check fails, but shows no wrong input")
	assert.Regexp(t, "(?m)the books differ.*under reservation: ab_Urteil_Lager$", r.Warnings())

	r = calctest.Run(t, books, stock+"ab_Gebucht = 12")
	assert.Equal(t, "gut", shown(r, "ab_Urteil_Lager"))
	assert.Len(t, r.Premises("ab_Urteil_Lager"), 1)
}

func TestAskingForLessHidesNoWrongInput(t *testing.T) {
	r := calctest.Run(t, books, stock+"ab_Gebucht = 12000", "ab_Urteil_Lager")
	assert.Equal(t, "gut (unter Vorbehalt)", shown(r, "ab_Urteil_Lager"))

	for name, booked := range map[string]string{"ab_Urteil_Lager": "12", "ab_Urteil_Kasse": "12000"} {
		r = calctest.Run(t, books, stock+"ab_Gebucht = "+booked, name)
		assert.NotContains(t, r.Warnings(), "books", name)
		assert.Nil(t, r.Item("ab_Wert"), name)
	}
}

func TestAFaultThatPreventsAVitalCheckIsNamed(t *testing.T) {
	part := books.Parts[0]
	part.Figures = append(slices.Clone(part.Figures[:4]), figure("ab_Wert", "ab_Stueck / ab_Preis"), part.Figures[5], part.Figures[6])
	const inputs = "ab_Stueck = 3\nab_Preis = 0\nab_Kasse = 500\nab_Gebucht = 12"
	assert.Regexp(t, "^ab_Wert: [^\n]*checks that need it are left out[^\n]*$", calctest.Run(t, moduleOf(part), inputs, "ab_Urteil_Lager").Warnings())
	assert.Empty(t, calctest.Run(t, moduleOf(part), inputs, "ab_Urteil_Kasse").Warnings())
}

func TestOneSlipGivesOneWarningHoweverManyChecksItFails(t *testing.T) {
	part := calc.Part{Title: "Summen", Figures: []calc.Figure{figure("ab_Summe", ""), figure("ab_Teil", ""), figure("ab_Rest", ""), figure("ab_Ende", "2 * ab_Teil + ab_Rest + ab_Summe")}}
	for _, name := range []string{"A", "B", "C"} {
		part.Checks = append(part.Checks, calc.Check{Name: "ab_Pruefung_" + name, Label: name, Unit: calc.Factor, Formula: "ab_Summe >= 10", Else: "is small", Vital: true})
	}
	part.Checks[0].Formula = "ab_Teil <= ab_Summe"
	part.Checks = append(part.Checks, calc.Check{Name: "ab_Pruefung_D", Label: "D", Unit: calc.Factor, Formula: "ab_Rest >= 0", Else: "is negative", Vital: true})
	r := calctest.Run(t, moduleOf(part), "ab_Summe = 1\nab_Teil = 5\nab_Rest = -1")
	assert.Regexp(t, "^ab_Pruefung_A: [^\n]*2 more checks that rest on ab_Summe fail too: ab_Pruefung_B, ab_Pruefung_C\nab_Pruefung_D: [^\n]*$", r.Warnings())
	assert.Len(t, r.Checks, 4)
}

func TestAnAmountThatGuardsACheckCanBeEditedInTheResult(t *testing.T) {
	r := calctest.Run(t, moduleOf(calc.Part{
		Title:   "Summen",
		Figures: []calc.Figure{figure("ab_Teil", ""), figure("ab_Ende", "2 * ab_Teil")},
		Checks:  []calc.Check{{Name: "ab_Pruefung", Label: "klein", Unit: calc.Factor, Formula: "WHEN(ab_Teil > 0, ab_Ende < 10, NONE())", Else: "is large"}},
	}), "ab_Teil = 1")
	assert.Len(t, r.Checks, 1)
	assert.False(t, r.Item("ab_Teil").Watched())
}

package audit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/workbooktest"
)

func TestAChangeOfMethodNamesTheCorrectionsThatReachIt(t *testing.T) {
	const inputs = "ta_Art = fest\nta_Fest = 5\nta_Kapital = 1000"
	corrected := *tariffs
	corrected.Summary, corrected.Corrections = "0.0.2", []calc.Correction{
		{Name: "ta-doppelt", Version: "0.0.2", Moves: []string{"ta_Preis"}, Text: calc.Message{English: "The fee counted twice."}},
		{Name: "ta-alt", Version: "0.0.1", Moves: []string{"ta_Preis"}, Text: calc.Message{English: "It was mended before."}},
	}
	before, _ := resultOf(t, earlier("ta_Kapital + 2 * ta_Fest"), inputs)
	after, model := resultOf(t, &corrected, inputs)
	c, err := Diff(before, after, model, Tolerance{})
	require.NoError(t, err)
	c.Attribute(nil)
	require.Len(t, c.Attributions, 1)
	require.Len(t, c.Attributions[0].Parts, 1)
	assert.Equal(t, []string{"ta-doppelt"}, c.Attributions[0].Parts[0].Corrections)
	assert.False(t, c.Old.Stale)
	require.Len(t, c.Notes, 2)
	assert.Contains(t, c.Notes[0].English, "(1,010.00, recalculated 1,005.00)")
	assert.Contains(t, c.Notes[1].English, "The fee counted twice.")
}

func TestAnOpeningMayBeRoundedAsASheetShowsIt(t *testing.T) {
	y := yearEnd{Comparison: &Comparison{}}
	for opening, matches := range map[float64]bool{26108.0712: true, 26108.07: true, 26108.071: true, 26108.08: false, 26108: false} {
		assert.Equal(t, matches, y.opensWith(calc.FloatValue(26108.0712), calc.FloatValue(opening), calc.Euro), opening)
	}
	for opening, matches := range map[float64]bool{0.0427: true, 0.04271: true, 0.043: false, 0.0428: false} {
		assert.Equal(t, matches, y.opensWith(calc.FloatValue(0.0427136634), calc.FloatValue(opening), calc.Rate), opening)
	}
}

func TestAWarningIsKnownInEachVersionsWording(t *testing.T) {
	front := &cover{book: &content.Book{}}
	for _, warning := range []string{
		"bwr_Pruefung_NRB: Nicht erfüllt: Die Spalte (bwr_NRB): zu klein",
		"kasse.xlsx 'Angaben Abteilungen'!H7:H8: bwr_Pruefung_NRB: Nicht erfüllt: Die Spalte ergibt den Wert (312,00 gegenüber 240,00).",
		"Nicht erfüllt: Die Spalte ergibt bwr_NRB (bwr_Pruefung_NRB), kasse.xlsx 'Angaben'!H7:H8: sie weicht ab",
		"Nicht erfüllt: bwr_NRB passt (bwr_Pruefung_NRB): sie weicht ab",
	} {
		name, _ := front.gistOf(warning)
		assert.Equal(t, "bwr_Pruefung_NRB", name, warning)
	}
}

func TestAFigureTypedOverDoesNotPassForACorrection(t *testing.T) {
	compare := func(path string) *Comparison {
		before, err := workbook.Open(path)
		require.NoError(t, err)
		after, err := workbook.Open(second.write(t, "200"))
		require.NoError(t, err)
		c, err := Diff(before, after, second.model(t), Tolerance{})
		require.NoError(t, err)
		c.Attribute(nil)
		return c
	}
	path := first.write(t, "200")
	assert.False(t, compare(path).Old.Stale)
	workbooktest.Type(t, path, "la_Gebuehr", "55")
	c := compare(path)
	assert.True(t, c.Old.Stale)
	require.Len(t, c.Attributions, 1)
	assert.Empty(t, c.Attributions[0].Parts[0].Corrections)
}

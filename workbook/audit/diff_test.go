package audit

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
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

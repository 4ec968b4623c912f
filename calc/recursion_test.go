package calc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

func series(columns ...calc.Figure) *calc.Module {
	return moduleOf(calc.Part{Title: "Folge", Tables: []calc.Table{{Name: "ab_Folge", Label: "Folge", Columns: append([]calc.Figure{figure("n", "")}, columns...)}}})
}

func TestARecursionReachesAllEarlierRowsThroughUpTo(t *testing.T) {
	fibonacci := series(
		figure("Wert", "WHEN(FIRSTROW(), 1, SUMPRODUCT((UPTO([n]) > [n] - 2) * UPTO([Davor])))"),
		figure("Davor", "WHEN(FIRSTROW(), 0, PREV([Wert]))"),
	)
	result := calctest.Run(t, fibonacci, "ab_Folge:\n| n |\n| 1 |\n| 2 |\n| 3 |\n| 4 |\n| 5 |\n| 6 |\n| 7 |")
	assert.Equal(t, []float64{1, 1, 2, 3, 5, 8, 13}, result.Floats("ab_Folge.Wert"))

	_, err := calc.NewModel(series(figure("Wert", "SUM(UPTO([Danach]))"), figure("Danach", "WHEN(LASTROW(), 0, NEXT([Wert]))")))
	require.ErrorContains(t, err, "both UPTO and NEXT")
	_, err = calc.NewModel(series(figure("Wert", "SUM(UPTO([Wert]))")))
	require.ErrorContains(t, err, "depends on itself")
}

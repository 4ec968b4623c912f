package calc_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

func moduleOf(parts ...calc.Part) *calc.Module {
	for i := range parts {
		parts[i].Source = calc.Source{Title: "Test"}
	}
	return &calc.Module{Name: "test", Title: "Test", Parts: parts}
}

func figure(name, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: name, Unit: calc.Factor, Formula: formula}
}

var loan = moduleOf(
	calc.Part{Title: "Stichtag", Figures: []calc.Figure{{Name: calc.DateName, Label: "Stichtag", Unit: calc.Date}}},
	calc.Part{
		Title: "Tilgung",
		Tables: []calc.Table{{Name: "ab_Plan", Label: "Plan", Key: []string{"Jahr"}, Columns: []calc.Figure{
			{Name: "Jahr", Label: "Jahr", Unit: calc.Count},
			figure("Rate", ""),
			{Name: "Teil", Label: "Teil", Unit: calc.Factor, Optional: true, Rules: []calc.Rule{{Holds: "[Teil] <= [Rate]", Else: "exceeds the Rate"}}},
			figure("Anfang", "WHEN(FIRSTROW(), ab_Betrag, PREV([Ende]))"),
			figure("Ende", "[Anfang] * (1 + ab_Zins) - [Rate]"),
			figure("Offen", "[Rate] + WHEN(LASTROW(), 0, NEXT([Offen]))"),
		}}},
		Figures: []calc.Figure{
			figure("ab_Betrag", ""),
			{Name: "ab_Zins", Label: "Zins", Unit: calc.Rate, Parameter: []calc.Dated{{From: "2020-01-01", Value: "10%"}, {From: "2025-01-01", Value: "5%"}}},
		},
	},
	calc.Part{
		Title: "Gebühr",
		Figures: []calc.Figure{
			{Name: "ab_Art", Label: "Art", Unit: calc.Text, Choices: []string{"fest|Pauschale", "stückweise"}},
			figure("ab_Pauschale", ""),
			figure("ab_Stueck", ""),
			figure("ab_Gebuehr", `CASE(ab_Art, "fest", ab_Pauschale, "stückweise", ab_Betrag / ab_Stueck)`),
		},
		Checks: []calc.Check{{
			Name: "ab_Pruefung", Label: "klein", Unit: calc.Factor, Formula: "ab_Gebuehr <= 10", Tolerance: "0.5", Else: "the fee is high",
		}},
	},
)

const plan = "ab_Betrag = 100\nab_Plan:\n|Jahr|Rate|\n|1|30|\n|2|50|\n"

func TestColumnsRecurseThroughTheRowsAboveAndBelow(t *testing.T) {
	r := calctest.Run(t, loan, plan+"kasse_Stichtag = 2024-12-31")
	assert.Equal(t, []float64{80, 38}, r.Floats("ab_Plan.Ende"))
	assert.Equal(t, []float64{80, 50}, r.Floats("ab_Plan.Offen"))
	assert.Equal(t, "= 80 * (1 + 10\u00a0%) - 50", "= "+r.WithNumbers(r.Item("ab_Plan.Ende"), 1, calc.English))
}

func TestParametersFollowTheDate(t *testing.T) {
	for date, want := range map[string]float64{"": 0.05, "2010-01-01": 0.1, "2024-12-31": 0.1, "2025-01-01": 0.05} {
		r := calctest.Run(t, loan, plan+"kasse_Stichtag = "+date)
		assert.InDelta(t, want, r.Float("ab_Zins"), 0, date)
		assert.True(t, date == "" || r.Item(calc.DateName).Watched())
	}
}

func TestASingleCellCanReplaceItsStep(t *testing.T) {
	r := calctest.Run(t, loan, "ab_Plan:\n|Jahr|Rate|Anfang|\n|1|30|200|\n|2|50||")
	assert.Equal(t, []float64{180, 139}, r.Floats("ab_Plan.Ende"))
	require.Len(t, r.Replaced(), 1)
	assert.Equal(t, calc.Typed, r.Replaced()[0].Role(0))
	assert.Equal(t, calc.Calculated, r.Replaced()[0].Role(1))
}

func TestPartsAreSkippedOrRefused(t *testing.T) {
	r := calctest.Run(t, loan, plan)
	require.Len(t, r.Skipped, 1)
	assert.Equal(t, []string{"ab_Art"}, r.Skipped[0].Lacks)
	assert.Contains(t, calctest.Refuse(t, loan, plan+"ab_Pauschale = 3"), "ab_Art: is not given, but ab_Gebuehr needs it")
	assert.Contains(t, calctest.Refuse(t, loan, plan+"ab_Plan:\n|Jahr|Rate|Teil|\n|1|30|31|"), "31 exceeds the Rate")
	assert.Contains(t, calctest.Refuse(t, loan, plan+"|3||"), "row 3: ab_Plan.Rate: is empty")
}

func TestAChoiceDecidesWhichInputsCount(t *testing.T) {
	r := calctest.Run(t, loan, "ab_Art = PAUSCHALE\nab_Pauschale = 10.5\nab_Stueck = 0")
	assert.InDelta(t, 10.5, r.Float("ab_Gebuehr"), 0)
	assert.Equal(t, "ab_Stueck", r.Unused[0].Name)
	assert.True(t, r.Item("ab_Art").Watched())
	assert.True(t, r.Checks[0].Passed(), "it is within the tolerance")
	assert.Contains(t, calctest.Refuse(t, loan, plan+"ab_Art = Stueckweise\nab_Stueck = 0"), "it divides by ab_Stueck, which is zero")
	assert.Contains(t, calctest.Run(t, loan, "ab_Gebuehr = 10.6").Warnings(), "the fee is high (10.600000 against 10.000000)")
}

func TestManyFaultsOfOneKindAreCounted(t *testing.T) {
	refusal := calctest.Refuse(t, loan, plan+strings.Repeat("|2|1|\n", 500))
	assert.Equal(t, 20, strings.Count(refusal, "2 is already in row 2"))
	assert.Contains(t, refusal, "and 480 more")
}

func TestKernels(t *testing.T) {
	kernel := &calc.Kernel{Method: "Verdoppelt.", Needs: []string{"ab_x"}, Run: func(w *calc.Work) {
		switch x := w.Float("ab_x"); x {
		case 1:
			w.Refuse("ab_x", 0, "must not be one")
		case 2:
			w.Value("ab_z")
		default:
			w.SetFloats("ab_y", 2/x)
		}
	}}
	module := moduleOf(calc.Part{Figures: []calc.Figure{
		figure("ab_x", ""), {Name: "ab_y", Label: "y", Unit: calc.Factor, Kernel: kernel}, figure("ab_z", "(ab_y - 0.666666666666667) * 1E15"),
	}})
	r := calctest.Run(t, module, "ab_x = 3")
	assert.InDelta(t, 0, r.Float("ab_z"), 0, "formulas go on with the 15 digits that Excel gets")
	assert.Equal(t, calc.FromKernel, r.Item("ab_y").Role(0))
	for x, message := range []string{"not a finite number", "must not be one", "ab_z is not among the kernel's Needs"} {
		assert.Contains(t, calctest.Refuse(t, module, fmt.Sprint("ab_x = ", x)), message)
	}
}

func TestFaultyDeclarationsAreRefused(t *testing.T) {
	for message, figures := range map[string][]calc.Figure{
		"a name is prefix_Symbol":          {figure("SCR1", "1")},
		"is declared twice":                {figure("ab_x", "1"), figure("ab_X", "1")},
		"did you mean ab_Betrag?":          {figure("ab_Betrag", "1"), figure("ab_x", "ab_Betrg")},
		"depends on itself":                {figure("ab_x", "ab_y"), figure("ab_y", "WHEN(1 = 1, 1, ab_x)")},
		"255 characters in a Hint":         {{Name: "ab_x", Label: "x", Unit: calc.Euro, Hint: strings.Repeat("ä", 256)}},
		"more than one of Formula":         {{Name: "ab_x", Label: "x", Unit: calc.Euro, Formula: "1", Optional: true}},
		"needs the day of its observation": {{Name: "ab_x", Label: "x", Unit: calc.Euro, Parameter: calc.Always("1"), Market: true}},
	} {
		_, err := calc.NewModel(moduleOf(calc.Part{Figures: figures}))
		assert.ErrorContains(t, err, message)
	}
}

func TestFormat(t *testing.T) {
	amount := calc.FloatValue(-1234567.895)
	assert.Equal(t, "-1.234.567,90", calc.Euro.Format(amount, calc.German))
	assert.Equal(t, "-123.00", calc.Euro.Format(calc.IntValue(-123), calc.English))
	assert.Equal(t, "2.750 %", calc.Rate.Format(calc.FloatValue(0.0275), calc.English))
	assert.Equal(t, "31.12.2025", calc.Date.Format(calc.IntValue(46022), calc.German))
}

func TestAKernelRunsAgainOnlyIfItsNeedsChange(t *testing.T) {
	runs := 0
	kernel := &calc.Kernel{Method: "Zählt.", Needs: []string{"ab_x"}, Run: func(w *calc.Work) {
		runs++
		w.SetFloats("ab_y", w.Float("ab_x"))
	}}
	first := calctest.Run(t, moduleOf(calc.Part{Figures: []calc.Figure{
		figure("ab_x", ""), figure("ab_f", ""), {Name: "ab_y", Label: "y", Unit: calc.Factor, Kernel: kernel}, figure("ab_z", "ab_y * ab_f"),
	}}), "ab_x = 2\nab_f = 3")
	for i, name := range []string{"ab_f", "ab_x"} {
		inputs := first.Inputs.Clone()
		inputs.Values[name] = calc.Input{Value: calc.IntValue(10)}
		again := first.Model.Run(inputs, calc.Options{Reuse: first.Result})
		assert.Equal(t, []int{20, 30}[i], again.Item("ab_z").Value().Int())
		assert.Equal(t, 1+i, runs)
	}
}

func TestAConditionStopsAtTheFirstTermThatSettlesIt(t *testing.T) {
	ladder := moduleOf(calc.Part{
		Title:   "Leiter",
		Tables:  []calc.Table{{Name: "ab_Liste", Label: "Liste", Columns: []calc.Figure{figure("x", "")}}},
		Figures: []calc.Figure{figure("ab_a", ""), figure("ab_b", ""), figure("ab_Wahl", `WHEN(AND(GIVEN(ab_Liste), SUM(ab_Liste.x) > 2), 1, OR(ab_a > 0, ab_b > 0), 2, 3)`)},
	})
	for inputs, want := range map[string]float64{
		"ab_Liste:\n|x|\n|3|":           1,
		"ab_a = 1\nab_Liste:\n|x|\n|2|": 2,
		"ab_a = 1":                      2,
		"ab_a = 0\nab_b = 1":            2,
		"ab_a = 0\nab_b = 0":            3,
	} {
		assert.Equal(t, want, calctest.Run(t, ladder, inputs, "ab_Wahl").Float("ab_Wahl"), inputs)
	}
	assert.Contains(t, calctest.Refuse(t, ladder, "ab_a = 0", "ab_Wahl"), "ab_b")
}

package kurve

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var shockRules = holistic.Regulation.Section("Art. 166, 167")

var shocks = calc.Part{
	Title:  "Zinsschocks",
	Source: shockRules,
	Figures: []calc.Figure{
		declare.Parameter("kurve_Mindestanstieg", "Mindestanstieg des Zinses", calc.Rate, "1%"),
	},
	Tables: []calc.Table{{
		Name: "kurve_Schocks", Label: "Relative Zinsschocks", Key: []string{"Laufzeit"},
		Hint: "Zwischen zwei Laufzeiten linear, nach der letzten gleichbleibend.",
		Columns: []calc.Figure{
			term,
			{Name: "hoch", Label: "Anstieg", Unit: calc.Share},
			{Name: "runter", Label: "Rückgang", Unit: calc.Share},
			slope("hoch", "Anstieg"),
			slope("runter", "Rückgang"),
		},
		Rows: [][]string{
			{"1", "70%", "75%"}, {"2", "70%", "65%"}, {"3", "64%", "56%"}, {"4", "59%", "50%"}, {"5", "55%", "46%"},
			{"6", "52%", "42%"}, {"7", "49%", "39%"}, {"8", "47%", "36%"}, {"9", "44%", "33%"}, {"10", "42%", "31%"},
			{"11", "39%", "30%"}, {"12", "37%", "29%"}, {"13", "35%", "28%"}, {"14", "34%", "28%"}, {"15", "33%", "27%"},
			{"16", "31%", "28%"}, {"17", "30%", "28%"}, {"18", "29%", "28%"}, {"19", "27%", "29%"}, {"20", "26%", "29%"},
			{"90", "20%", "20%"},
		},
	}},
}

func slope(direction, label string) calc.Figure {
	return declare.For(direction, declare.Step("@_je_Jahr", label+", Änderung je Jahr", calc.Ratio,
		"WHEN(LASTROW(), 0, (NEXT([@]) - [@]) / (NEXT([Laufzeit]) - [Laufzeit]))"))
}

func relativeShock(direction, label string) calc.Figure {
	return declare.For(direction, calc.Figure{
		Name: "s_@", Label: label, Unit: calc.Share, Source: shockRules,
		Formula: "INDEX(kurve_Schocks.@, [Stufe]) + INDEX(kurve_Schocks.@_je_Jahr, [Stufe]) * ([Laufzeit] - INDEX(kurve_Schocks.Laufzeit, [Stufe]))",
	})
}

package kurve

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var spotRates = calc.Part{
	Title:  "Kassazinsen",
	Source: paper,
	Tables: []calc.Table{{
		Name: "kurve_Spot", Label: "Risikofreie Kassazinsen", Key: []string{"Laufzeit"}, Kernel: terms, Sheet: "Kassazinsen",
		Columns: []calc.Figure{
			term,
			{
				Name: "Wilson", Label: "Σ H(t, u) · Qb", Unit: calc.Factor,
				Formula: "WHEN(AND(GIVEN(kurve_Swaps), NOT(GIVEN([Zins]))), " + swapFit.correction() + ", NONE())",
				Hint:    "H(t, u) = alpha · min(t, u) − exp(−alpha · max(t, u)) · sinh(alpha · min(t, u)).",
			},
			{
				Name: "Zins", Label: "Kassazins", Unit: calc.Rate,
				Default: "WHEN(GIVEN(kurve_Swaps), " + swapFit.rate() + ", " + published("Zins") + ")",
			},
			{
				Name: "Wilson_VA", Label: "Σ H(t, u) · Qb mit VA", Unit: calc.Factor,
				Formula: "WHEN(AND(" + ownVA + ", NOT(GIVEN([Zins_VA]))), " + adjustedFit.correction() + ", NONE())",
			},
			{
				Name: "Zins_VA", Label: "Kassazins mit VA", Unit: calc.Rate,
				Default: "WHEN(" + ownVA + ", " + adjustedFit.rate() + ", " + published("Zins_VA") + ")",
			},
			{
				Name: "Stufe", Label: "Zeile der Schocktabelle", Unit: calc.Count, Source: shockRules,
				Formula: "MATCH([Laufzeit], kurve_Schocks.Laufzeit, 1)",
			},
			relativeShock("hoch", "Relativer Anstieg"),
			relativeShock("runter", "Relativer Rückgang"),
			{
				Name: "Zins_hoch", Label: "Kassazins nach Anstieg", Unit: calc.Rate, Source: holistic.Regulation.Section("Art. 166"),
				Formula: "[Zins] + MAX(kurve_Mindestanstieg, [s_hoch] * ABS([Zins]))",
			},
			{
				Name: "Zins_runter", Label: "Kassazins nach Rückgang", Unit: calc.Rate, Source: holistic.Regulation.Section("Art. 167"),
				Formula: "[Zins] - [s_runter] * MAX(0, [Zins])",
			},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "kurve_Quelle", Label: "Quelle der Zinskurve", Unit: calc.Text, Headline: true,
			Formula: `WHEN(GIVEN(kurve_Spot.Zins), "Eingabe", WHEN(GIVEN(kurve_Swaps), "Swaps", "EIOPA"))`,
		},
		{
			Name: "kurve_Zins_10", Label: "Risikofreier Kassazins für zehn Jahre", Unit: calc.Rate, Headline: true,
			Formula: "WHEN(COUNTIFS(kurve_Spot.Laufzeit, 10) = 1, SUMIFS(kurve_Spot.Zins, kurve_Spot.Laufzeit, 10), NONE())",
		},
	},
	// Between two curves that extrapolate alike, the VA only fades. Any other distance would pass for its effect.
	Checks: []calc.Check{{
		Name: "kurve_Pruefung_VA", Label: "Laufzeiten, bei denen der Abstand der Kurve mit VA nicht zwischen 0 und der VA liegt", Unit: calc.Count,
		Formula: "WHEN(AND(" + ownVA + `, NOT(GIVEN(kurve_Swaps, kurve_Spot.Zins_VA))),
			SUMPRODUCT(1 * (ABS(kurve_Spot.Zins_VA - kurve_Spot.Zins - kurve_VA / 2) > ABS(kurve_VA) / 2 + ` + refitNoise + ")) = 0, NONE())",
		Else: "after kurve_LLP the curve does not follow Smith-Wilson to kurve_UFR, so the curve with VA differs by more than the VA; give kurve_Spot.Zins_VA",
	}},
	Charts: []calc.Chart{{
		Title: "Risikofreie Zinskurve nach Laufzeit", Table: "kurve_Spot", Category: "Laufzeit",
		Series: []calc.Series{
			{Column: "Zins", Mark: calc.Line}, {Column: "Zins_VA", Mark: calc.Line},
			{Column: "Zins_hoch", Mark: calc.Line}, {Column: "Zins_runter", Mark: calc.Line},
		},
	}},
}

// refitNoise allows for rounded rates and for the other alpha.
const refitNoise = "0.0002"

// ownVA holds where EIOPA's curve with VA would not belong to the curve in use.
const ownVA = "GIVEN(kurve_Swaps, kurve_Spot.Zins, kurve_VA)"

func published(column string) string {
	return "INDEX(eiopa_Kurve." + column + ", MATCH([Laufzeit], eiopa_Kurve.Laufzeit, 0))"
}

var terms = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: die Laufzeiten 1 bis 150 oder die von EIOPAs Kurve.",
	Needs:  []string{"WHEN(GIVEN(kurve_Swaps), NONE(), eiopa_Kurve.Laufzeit)"},
	Run: func(w *calc.Work) {
		years := declare.Numbers(1, longestTerm)
		if w.Has("eiopa_Kurve.Laufzeit") {
			years = slices.SortedFunc(slices.Values(w.Column("eiopa_Kurve.Laufzeit")), func(a, b calc.Value) int { return a.Int() - b.Int() })
		}
		w.Set("kurve_Spot.Laufzeit", years...)
	},
}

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
				// H spells min and sinh by ABS and EXP, which work on a column.
				Name: "Wilson", Label: "Σ H(t, u) · Qb", Unit: calc.Factor,
				Formula: `WHEN(AND(GIVEN(kurve_Swaps), NOT(GIVEN([Zins]))), SUMPRODUCT(kurve_Gewichte.Qb,
					kurve_alpha * ([Laufzeit] + kurve_Gewichte.u - ABS([Laufzeit] - kurve_Gewichte.u))
					+ EXP(-kurve_alpha * ([Laufzeit] + kurve_Gewichte.u))
					- EXP(-kurve_alpha * ABS([Laufzeit] - kurve_Gewichte.u))) / 2, NONE())`,
				Hint: "H(t, u) = alpha · min(t, u) − exp(−alpha · max(t, u)) · sinh(alpha · min(t, u)).",
			},
			{
				Name: "Zins", Label: "Kassazins", Unit: calc.Rate,
				Default: `WHEN(GIVEN(kurve_Swaps), (1 + kurve_UFR) / (1 + [Wilson])^(1 / [Laufzeit]) - 1,
					INDEX(eiopa_Kurve.Zins, MATCH([Laufzeit], eiopa_Kurve.Laufzeit, 0)))`,
			},
			{
				Name: "Wilson_VA", Label: "Σ H(t, u) · Qb mit VA", Unit: calc.Factor,
				Formula: `WHEN(AND(kurve_Methode_VA = "Smith-Wilson", NOT(GIVEN([Zins_VA]))), SUMPRODUCT(kurve_Gewichte_VA.Qb,
					kurve_alpha_VA * ([Laufzeit] + kurve_Gewichte_VA.u - ABS([Laufzeit] - kurve_Gewichte_VA.u))
					+ EXP(-kurve_alpha_VA * ([Laufzeit] + kurve_Gewichte_VA.u))
					- EXP(-kurve_alpha_VA * ABS([Laufzeit] - kurve_Gewichte_VA.u))) / 2, NONE())`,
			},
			{
				Name: "Zins_VA", Label: "Kassazins mit VA", Unit: calc.Rate,
				Default: `CASE(kurve_Methode_VA, "Smith-Wilson", (1 + kurve_UFR) / (1 + [Wilson_VA])^(1 / [Laufzeit]) - 1,
					"EIOPA", INDEX(eiopa_Kurve.Zins_VA, MATCH([Laufzeit], eiopa_Kurve.Laufzeit, 0)))`,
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
			Formula: `WHEN(GIVEN(kurve_Spot.Zins), "Eingabe", GIVEN(kurve_Swaps), "Swaps", "EIOPA")`,
		},
		{
			Name: "kurve_Methode_VA", Label: "Herleitung der Kurve mit VA", Unit: calc.Text, Choices: []string{"Smith-Wilson", "EIOPA"},
			Formula: `WHEN(GIVEN(kurve_Swaps, kurve_Spot.Zins, kurve_VA), "Smith-Wilson", "EIOPA")`,
			Hint:    "EIOPAs Kurve mit VA passt nur zu EIOPAs Kurve und VA.",
		},
		{
			Name: "kurve_Zins_10", Label: "Risikofreier Kassazins für zehn Jahre", Unit: calc.Rate, Headline: true,
			Formula: "WHEN(COUNTIFS(kurve_Spot.Laufzeit, 10) = 1, SUMIFS(kurve_Spot.Zins, kurve_Spot.Laufzeit, 10), NONE())",
		},
	},
	// Between two curves that extrapolate alike, the VA only fades. Any other distance would pass for its effect.
	// The two basis points allow for rounded rates and for the other alpha.
	Checks: []calc.Check{{
		Name: "kurve_Pruefung_VA", Label: "Laufzeiten, bei denen der Abstand der Kurve mit VA nicht zwischen 0 und der VA liegt", Unit: calc.Count,
		Formula: `WHEN(AND(kurve_Methode_VA = "Smith-Wilson", NOT(GIVEN(kurve_Swaps, kurve_Spot.Zins_VA))),
			SUMPRODUCT(1 * (ABS(kurve_Spot.Zins_VA - kurve_Spot.Zins - kurve_VA / 2) > ABS(kurve_VA) / 2 + 0.0002)) = 0, NONE())`,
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

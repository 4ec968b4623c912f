package rechnungszins

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var (
	bondClass = calc.Figure{Name: "Klasse", Label: "Ratingklasse", Unit: calc.Text, Choices: []string{"Gov|Staat|Government", "AAA", "AA", "A", "BBB"}}
	bondTerm  = calc.Figure{Name: "Laufzeit", Label: "Laufzeit n in Jahren", Unit: calc.Count, Range: calc.Between(1, 150)}
)

var reinvestmentYield = calc.Part{
	Title:  "Rendite der Neuanlage in festverzinsliche Papiere",
	Source: paper.Section("3.1.2.2"),
	Tables: []calc.Table{allocation, parRates},
	Figures: []calc.Figure{
		{
			Name: "rz_Gewicht_Finanz", Label: "Gewicht des Finanzsektors in den Spreads", Unit: calc.Share,
			Parameter: calc.Always("0.666666666666667"), Source: paper.Section("6.4"),
			Hint: "Steht nicht im Hinweis. Mit 2/3 und der Rundung auf Basispunkte ergeben sich dessen zehn Parraten.",
		},
		{
			Name: "rz_RW_FI", Label: "Erwartete Rendite der Neuanlage RW[FI]", Unit: calc.Rate,
			Formula: "SUMPRODUCT(rz_Allokation.Gewicht, rz_Allokation.Parrate)",
		},
	},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_Gewichte", Label: "Die Gewichte der Allokation ergeben 100 %", Unit: calc.Ratio, Vital: true,
		Formula: "SUM(rz_Allokation.Gewicht) = 1", Tolerance: "0.00005",
		Else: "the weights of rz_Allokation do not add up to 100 %",
	}},
}

var allocation = calc.Table{
	Name: "rz_Allokation", Label: "Strategische Allokation der Neuanlage", Key: []string{"Klasse", "Laufzeit"}, Repeats: true,
	Hint: "Eine leere Parrate wird aus EIOPAs Zinskurve und Spreads hergeleitet.",
	Columns: slices.Concat([]calc.Figure{
		declare.Kept(bondClass),
		declare.Kept(bondTerm),
		{Name: "Gewicht", Label: "Gewicht", Unit: calc.Share, Total: true, Keep: true},
		{
			Name: "Laufzeit_Spread", Label: "Laufzeit der Spreads", Unit: calc.Count, Source: paper.Section("6.4"),
			Formula: "WHEN(GIVEN([Parrate]), NONE(), MIN([Laufzeit], MAX(eiopa_LTAS.Laufzeit)))",
			Hint:    "Längere Laufzeiten erhalten die letzten veröffentlichten Spreads.",
		},
	}, sectorSpreads("LTAS"), []calc.Figure{
		{
			Name: "LTAS", Label: "Langjähriger Spread", Unit: calc.Rate, Source: paper.Section("6.4"),
			Formula: `WHEN(GIVEN([Parrate]), NONE(), [Klasse] = "Gov", ROUND(INDEX(eiopa_LTAS.Gov, [LTAS_Zeile]), 4),
				rz_Gewicht_Finanz * ROUND([LTAS_Fin], 4) + (1 - rz_Gewicht_Finanz) * ROUND([LTAS_NonFin], 4))`,
		},
	}, sectorSpreads("FS"), []calc.Figure{
		{
			Name: "FS", Label: "Risikokorrektur", Unit: calc.Rate, Source: paper.Section("6.4"),
			Formula: `WHEN(GIVEN([Parrate]), NONE(), [Klasse] = "Gov", INDEX(eiopa_FS.Gov, [FS_Zeile]),
				rz_Gewicht_Finanz * [FS_Fin] + (1 - rz_Gewicht_Finanz) * [FS_NonFin])`,
		},
		{
			Name: "Spread", Label: "Spread", Unit: calc.Rate, Source: paper.Section("6.4, Schritt 2"),
			Formula: "WHEN(GIVEN([Parrate]), NONE(), ROUND([LTAS] - [FS], 4))",
		},
		{
			Name: "Parrate", Label: "Parrate", Unit: calc.Rate, Source: paper.Section("6.4, Schritt 4"),
			Default: `SUMIFS(rz_Parraten.Parrate, rz_Parraten.Zeile, ROWS(UPTO([Klasse])), rz_Parraten.k, [Laufzeit])`,
		},
		{
			Name: "Anteil_20", Label: "Anteil, für den s[5] der 20 Jahre gilt", Unit: calc.Share,
			Formula: "MAX(0, MIN(1, ([Laufzeit] - 10) / 10))",
			Hint:    "Zwischen 10 und 20 Jahren linear, außerhalb wie der nähere Wert.",
		},
	}),
}

// sectorSpreads fetches what goes into the column LTAS or FS, in the rows where that is to be worked out.
func sectorSpreads(spread string) []calc.Figure {
	source := paper.Section("6.4")
	return declare.AllFor(spread,
		calc.Figure{
			Name: "@_Zeile", Label: "Zeile bei EIOPA, " + spread, Unit: calc.Count, Source: source,
			Formula: "WHEN(GIVEN([Parrate], [@]), NONE(), MATCH([Laufzeit_Spread], eiopa_@.Laufzeit, 0))",
		},
		calc.Figure{
			Name: "@_Fin", Label: spread + " Finanzsektor", Unit: calc.Rate, Source: source,
			Formula: `WHEN(GIVEN([Parrate], [@]), NONE(), CASE([Klasse], "Gov", NONE(),
				"AAA", INDEX(eiopa_@.Fin_AAA, [@_Zeile]), "AA", INDEX(eiopa_@.Fin_AA, [@_Zeile]),
				"A", INDEX(eiopa_@.Fin_A, [@_Zeile]), "BBB", INDEX(eiopa_@.Fin_BBB, [@_Zeile])))`,
		},
		calc.Figure{
			Name: "@_NonFin", Label: spread + " übrige Unternehmen", Unit: calc.Rate, Source: source,
			Formula: `WHEN(GIVEN([Parrate], [@]), NONE(), CASE([Klasse], "Gov", NONE(),
				"AAA", INDEX(eiopa_@.NonFin_AAA, [@_Zeile]), "AA", INDEX(eiopa_@.NonFin_AA, [@_Zeile]),
				"A", INDEX(eiopa_@.NonFin_A, [@_Zeile]), "BBB", INDEX(eiopa_@.NonFin_BBB, [@_Zeile])))`,
		},
	)
}

var parRates = calc.Table{
	Name: "rz_Parraten", Label: "Herleitung der Parraten", Sheet: "Parraten", Source: paper.Section("6.4"),
	Key: []string{"Zeile", "k"}, Kernel: parRateYears, MayBeEmpty: true,
	Columns: []calc.Figure{
		bondClass,
		bondTerm,
		{Name: "k", Label: "Jahr k", Unit: calc.Count},
		{Name: "Zeile", Label: "Zeile der Allokation", Unit: calc.Count},
		{Name: "Kassazins", Label: "Risikofreier Kassazins", Unit: calc.Rate, Formula: "INDEX(eiopa_Kurve.Zins, MATCH([k], eiopa_Kurve.Laufzeit, 0))"},
		{
			Name: "Forward", Label: "Einjähriger Terminzins", Unit: calc.Rate, Source: paper.Section("6.4, Schritt 1"),
			Formula: "WHEN([k] = 1, [Kassazins], (1 + [Kassazins])^[k] / (1 + PREV([Kassazins]))^PREV([k]) - 1)",
		},
		{
			Name: "Forward_Rating", Label: "Terminzins mit Spread", Unit: calc.Rate, Source: paper.Section("6.4, Schritt 2"),
			Formula: "[Forward] + INDEX(rz_Allokation.Spread, [Zeile])",
		},
		{
			Name: "v", Label: "Diskontfaktor", Unit: calc.Factor, Source: paper.Section("6.4, Schritt 3"),
			Formula: "WHEN([k] = 1, 1, PREV([v])) / (1 + [Forward_Rating])",
		},
		{
			Name: "Summe_v", Label: "Summe der Diskontfaktoren", Unit: calc.Factor, Source: paper.Section("6.4, Schritt 4"),
			Formula: "WHEN([k] = 1, [v], PREV([Summe_v]) + [v])",
		},
		{
			Name: "Parrate", Label: "Parrate", Unit: calc.Rate, Source: paper.Section("6.4, Schritt 4"),
			Formula: "WHEN([k] = [Laufzeit], (1 - [v]) / [Summe_v], NONE())",
		},
	},
}

var parRateYears = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: eine je Jahr für jede Zeile der Allokation ohne eingegebene Parrate.",
	Needs:  []string{"rz_Allokation.Klasse", "rz_Allokation.Laufzeit"},
	Run: func(w *calc.Work) {
		var classes, terms, years, rows []calc.Value
		for row, class := range w.Column("rz_Allokation.Klasse") {
			term := w.Column("rz_Allokation.Laufzeit")[row]
			for k := 1; k <= term.Int() && !w.Given("rz_Allokation.Parrate", row); k++ {
				classes, terms = append(classes, class), append(terms, term)
				years, rows = append(years, calc.IntValue(k)), append(rows, calc.IntValue(row+1))
			}
		}
		w.Set("rz_Parraten.Klasse", classes...)
		w.Set("rz_Parraten.Laufzeit", terms...)
		w.Set("rz_Parraten.k", years...)
		w.Set("rz_Parraten.Zeile", rows...)
	},
}

package rechnungszins

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var reinvestmentSafety = calc.Part{
	Title:  "Sicherheitsfaktor der Neuanlage",
	Source: paper.Section("3.1.2.2"),
	Tables: []calc.Table{
		series("rz_Reihe_Swap10", "Null-Kupon-Swapsatz, 10 Jahre", "Monatsendstände, letzte fünf Jahre."),
		series("rz_Reihe_Swap20", "Null-Kupon-Swapsatz, 20 Jahre", "Monatsendstände, letzte fünf Jahre."),
	},
	Figures: []calc.Figure{
		published("rz_s5_10_DAV", "s[5] für 10 Jahre", calc.Share, "51%", "6.2"),
		published("rz_s5_20_DAV", "s[5] für 20 Jahre", calc.Share, "78%", "6.2"),
		mean("Swap10", "der Swapsätze für 10 Jahre"),
		mean("Swap20", "der Swapsätze für 20 Jahre"),
		swapSafety("10"),
		swapSafety("20"),
		{
			Name: "rz_g_20", Label: "Gewicht der 20-jährigen Laufzeit", Unit: calc.Share,
			Formula: "SUMPRODUCT(rz_Allokation.Gewicht, rz_Allokation.Anteil_20)",
		},
		{Name: "rz_g_10", Label: "Gewicht der 10-jährigen Laufzeit", Unit: calc.Share, Formula: "SUM(rz_Allokation.Gewicht) - rz_g_20"},
		{
			Name: "rz_s5", Label: "Sicherheitsfaktor s[5]: Neuanlage", Unit: calc.Share,
			Formula: "IF(rz_RW_FI < 0, 1, rz_s5_10 * rz_g_10 + rz_s5_20 * rz_g_20)",
		},
	},
}

func swapSafety(years string) calc.Figure {
	return declare.For(years, calc.Figure{
		Name: "rz_s5_@", Label: "Faktor für " + years + " Jahre Laufzeit", Unit: calc.Share, Hint: fromSeries,
		Default: "WHEN(GIVEN(rz_Reihe_Swap@), IF(rz_mu_Swap@ <= 0, 1, MAX(0, 1 - STDEV(rz_Reihe_Swap@.Wert) / rz_mu_Swap@)), rz_s5_@_DAV)",
	})
}

var componentII = calc.Part{
	Title:  "Komponente II: Neu- und Wiederanlagen",
	Source: paper.Section("3.1.2"),
	Figures: []calc.Figure{
		{
			Name: "rz_Ertrag_Neu", Label: "Erträge, wenn alles neu angelegt würde", Unit: calc.Euro,
			Formula: "(rz_NW_FI + rz_BW_sKA) * rz_s5 * rz_RW_FI + rz_BW_A * rz_s2 * rz_DivRen_A + rz_BW_I * rz_s3 * rz_Ren_I",
		},
		{
			Name: "rz_K2", Label: "Komponente II: Neu- und Wiederanlagen", Unit: calc.Rate, Headline: true,
			Formula: "rz_w * rz_Ertrag_Neu * rz_F_nzP / kasse_BW_KA",
		},
	},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_Anlageklassen", Label: "Die Anlageklassen ergeben bis auf 2 % die Kapitalanlagen", Unit: calc.Ratio,
		Formula: "(rz_NW_FI + rz_BW_A + rz_BW_I + rz_BW_sKA) / kasse_BW_KA = 1", Tolerance: "0.02",
		Else: "the asset classes miss kasse_BW_KA; the paper takes nominal for book values and asks for an adjustment where they differ much",
	}},
}

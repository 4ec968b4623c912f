package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var volatilityAdjustment = calc.Part{
	Title:  "Sensitivität: Volatilitätsanpassung",
	Source: paper.Section("2.4"),
	Figures: []calc.Figure{
		factorAtDuration("_VA", "Umrechnung eines Barwerts ohne Cashflow, mit VA"),
		amount("hbs_BE_fest_VA", "Feste Leistungen, mit VA", "SUMPRODUCT(hbs_Cashflow.Fest, hbs_Cashflow.v_VA)"),
		declare.For("_VA", amount(yearlyRise.Name, yearlyRise.Label+", mit VA", yearlyRise.Formula)),
		furtherWithVA("gemischt"),
		furtherWithVA("Ermessen"),
		amount("hbs_BE_gemischt_VA", "Gemischte Leistungen, mit VA", `WHEN(GIVEN(hbs_BE_gemischt), hbs_BE_gemischt * hbs_Faktor_VA,
			WHEN(GIVEN(hbs_Ueberschusssatz), hbs_Erhoehung_VA, 0) + WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_gemischt_VA, 0))`),
		amount("hbs_BE_Ermessen_VA", "Leistungen nach freiem Ermessen, mit VA",
			"WHEN(GIVEN(hbs_BE_Ermessen), hbs_BE_Ermessen * hbs_Faktor_VA, GIVEN(hbs_Weitere), hbs_Zahlungen_Ermessen_VA, 0)"),
		declare.For("_VA", amount("hbs_BE_Ueberhang@", "Überhang über Mindestleistungen, mit VA", totalOverhang)),
		amount("hbs_BE_VA", "Bester Schätzwert ohne reine Beitragszusagen, mit VA", "hbs_BE_fest_VA + hbs_BE_gemischt_VA + hbs_BE_Ermessen_VA + hbs_BE_Ueberhang_VA"),
		amount("hbs_Effekt_VA", "Wirkung der VA auf den besten Schätzwert", "hbs_BE_VA - hbs_BE_fest - hbs_BE_gemischt - hbs_BE_Ermessen - hbs_BE_Ueberhang"),
	},
}

func furtherWithVA(kind string) calc.Figure {
	return declare.For(kind, amount("hbs_Zahlungen_@_VA", "Barwert der weiteren Zahlungen: "+kind+", mit VA",
		`WHEN(KNOWN(hbs_Faktor_VA), SUMIFS(hbs_Weitere.Barwert_VA, hbs_Weitere.Art, "@"), hbs_Faktor_VA)`))
}

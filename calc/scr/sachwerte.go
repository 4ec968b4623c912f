package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var equity = calc.Part{
	Title:  equityRisk.label,
	Source: regulation.Section("Art. 168 bis 172"),
	Figures: []calc.Figure{
		parameter("scr_Schock_Typ1", "Rückgang der Aktien vom Typ 1", calc.Share, "39%"),
		parameter("scr_Schock_Typ2", "Rückgang der Aktien vom Typ 2", calc.Share, "49%"),
		parameter("scr_Schock_Beteiligung", "Rückgang strategischer Beteiligungen", calc.Share, "22%"),
		{
			Name: "scr_SA", Label: "Symmetrische Anpassung", Unit: calc.Ratio, Range: calc.Between(-0.2, 0.2), Source: paper.Section("7.5"),
			Parameter: []calc.Dated{{From: "2014-12-31", Value: "2.8%"}}, Market: true, Hint: "EIOPA veröffentlicht sie monatlich.",
		},
		parameter("scr_Korrelation_Aktien", "Korrelation der beiden Aktientypen", calc.Factor, "0.75"),
		equityLoss("1"),
		equityLoss("2"),
		equityRisk.typedRow(),
		charge("scr_Aktien", equityRisk.label, `WHEN(N(scr_Zeile_Aktien) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Aktien)),
			SQRT(scr_Aktien_Typ1^2 + 2 * scr_Korrelation_Aktien * scr_Aktien_Typ1 * scr_Aktien_Typ2 + scr_Aktien_Typ2^2))`),
	},
}

func equityLoss(kind string) calc.Figure {
	return declare.For(kind, calc.Figure{
		Name: "scr_Aktien_Typ@", Label: "Verlust aus Aktien vom Typ " + kind, Unit: calc.Euro, Range: notNegative,
		Formula: `(scr_Schock_Typ@ + scr_SA) * SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Aktie Typ @")
			+ scr_Schock_Beteiligung * SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Beteiligung Typ @")`,
	})
}

var property = calc.Part{
	Title:  propertyRisk.label,
	Source: paper.Section("7.5"),
	Figures: []calc.Figure{
		parameter("scr_Schock_Immobilien", "Rückgang der Immobilien", calc.Share, "25%"),
		propertyRisk.typedRow(),
		charge("scr_Immobilien", propertyRisk.label, `WHEN(N(scr_Zeile_Immobilien) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Immobilien)),
			scr_Schock_Immobilien * SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Immobilie"))`),
	},
}

package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var reinsurance = calc.Part{
	Title:  "Rückversicherer",
	Source: paper.Section("6"),
	Tables: []calc.Table{{
		Name: "hbs_Rueckversicherer", Label: "Rückversicherung und Rückdeckung", Key: []string{"Name"},
		Hint: "Je Gegenpartei die Quote an den festen Leistungen (100 % ist kongruent) oder der Barwert, und das Rating oder die Ausfallwahrscheinlichkeit.",
		Columns: []calc.Figure{
			{Name: "Name", Label: "Gegenpartei", Unit: calc.Text, Keep: true},
			{
				Name: "Quote", Label: "Quote", Unit: calc.Share, Optional: true, Keep: true,
				Rules: []calc.Rule{{Holds: "SUM(hbs_Rueckversicherer.Quote) <= 1.00015", Else: "and the other quotas add up to more than 100 %"}},
			},
			{Name: "Barwert", Label: "Barwert der Erstattungen", Unit: calc.Euro, Total: true, Default: "WHEN(GIVEN([Quote]), [Quote] * hbs_BE_fest, MISSING())"},
			{Name: "Rating", Label: "Rating", Unit: calc.Text, Choices: holistic.Ratings(), Optional: true},
			holistic.DefaultProbability("WHEN(GIVEN([Rating]), INDEX(hbs_Bonitaet.PD, MATCH([Rating], hbs_Bonitaet.Rating, 0)), MISSING())"),
			{Name: "Sicherheiten", Label: "Sicherheiten", Unit: calc.Euro, Range: notNegative, Default: "0"},
			{
				Name: "Entlastung", Label: "Entlastung des SCR", Unit: calc.Euro, Range: notNegative,
				Hint: "Um wie viel der Vertrag das technische Risiko senkt. Nur für das Ausfallrisiko im SCR nötig.",
			},
			{
				Name: "Adj_CD", Label: "Erwarteter Ausfall", Unit: calc.Euro, Total: true, Source: holistic.Specifications,
				Formula: "-hbs_Verlustquote * MIN(1, [PD] / (1 - [PD]) * hbs_D) * MAX(0, [Barwert] - [Sicherheiten])",
			},
		},
	}},
	Figures: []calc.Figure{
		{Name: "hbs_Verlustquote", Label: "Verlust bei Ausfall eines Rückversicherers", Unit: calc.Share, Parameter: calc.Always("50%"), Source: holistic.Specifications},
		{
			Name: "hbs_Adj_CD", Label: "Anpassung um den erwarteten Ausfall", Unit: calc.Euro, Range: calc.Between(-1e13, 0),
			Default: "WHEN(GIVEN(hbs_Rueckversicherer), SUM(hbs_Rueckversicherer.Adj_CD), GIVEN(hbs_Rueck_BE), MISSING(), 0)",
			Hint:    "Negativ oder 0. Leer: aus der Liste der Rückversicherer, mit einer Formel, die " + unconfirmed + " ist.",
		},
	},
}

func recoverables(l holistic.Level) calc.Part {
	return calc.Part{
		Title:  "Einforderbare Beträge",
		Source: paper.Section("6"),
		Figures: []calc.Figure{
			{
				Name: "hbs_Rueck_BE@", Label: "Barwert der Erstattungen", Unit: calc.Euro, Hint: "Leer: aus der Liste der Rückversicherer, sonst keine.",
				Default: byLevel(l, "WHEN(GIVEN(hbs_Rueckversicherer), SUM(hbs_Rueckversicherer.Barwert), 0)", "hbs_Rueckquote * hbs_BE_fest_B"),
			},
			{
				Name: "hbs_Rueckquote", Label: "Rückversicherter Teil der festen Leistungen", Unit: calc.Share,
				Formula: "WHEN(GIVEN(hbs_Rueckversicherer, hbs_Rueck_BE), IF(hbs_BE_fest = 0, 0, hbs_Rueck_BE / hbs_BE_fest), 0)",
				Hint:    "In diesem Verhältnis folgen die Erstattungen jeder Neubewertung.",
				Rules:   []calc.Rule{{Holds: "hbs_Rueckquote <= 1.00015", Else: "is more than all the benefits; see hbs_Rueckversicherer"}},
			},
			amount("hbs_Rueck@", "Einforderbare Beträge aus Rückversicherung",
				byLevel(l, "hbs_Rueck_BE + hbs_Adj_CD", "hbs_Rueck_BE_B + hbs_Adj_CD * IF(hbs_Rueck_BE = 0, 1, hbs_Rueck_BE_B / hbs_Rueck_BE)")),
		},
		Checks: []calc.Check{
			totalAgrees("Rueck", "differs from its parts, on which the risk margin and every revaluation still rest; give hbs_Rueck_BE and hbs_Adj_CD",
				"WHEN(GIVEN(hbs_Rueck), hbs_Rueck = hbs_Rueck_BE + hbs_Adj_CD, NONE())"),
		},
	}
}

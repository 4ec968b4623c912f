package bewertungsreserven

import "bavcalc/calc"

var marketRisk = calc.Part{
	Title:  "Sicherheitsreserve für das Marktrisiko",
	Source: paper.Section("4.1"),
	Tables: []calc.Table{returns, classes},
	Figures: []calc.Figure{
		{Name: "bwr_VaR_Jahre", Label: "Zeitraum des Value at Risk", Unit: calc.Years, Parameter: calc.Always("3")},
		{
			Name: "bwr_VaR_Niveau", Label: "Wahrscheinlichkeit des Value at Risk", Unit: calc.Share, Range: calc.Between(0, 0.5).Open(),
			Parameter: calc.Always("0.5%"),
		},
		{
			Name: "bwr_Abschlag_Basis", Label: "Ein leerer Abschlag folgt", Unit: calc.Text, Choices: []string{"DAV", "VaR"}, Default: `"DAV"`, Keep: true,
			Hint: "DAV: den veröffentlichten Abschlägen. VaR: dem rechnerischen Value at Risk.",
		},
		publishedDiscount("Aktien", "50%"),
		publishedDiscount("Renten", "15%"),
		publishedDiscount("Immobilien", "20%"),
		{Name: "bwr_SRKap", Label: "Sicherheitsreserve Marktrisiko SRKap", Unit: calc.Euro, Range: notNegative, Formula: "SUM(bwr_Klassen.Reserve)"},
	},
	Checks: []calc.Check{{
		Name: "bwr_Pruefung_Marktwerte", Label: "Die gestressten Anlagen ergeben bis auf 5 % die Anlagen mit Marktwertbetrachtung", Unit: calc.Ratio, Vital: true,
		Formula: `MAX(WHEN(GIVEN(bwr_Mischfonds), SUM(bwr_MW_Zeitwert, bwr_Mischfonds.Zeitwert_Aktien), bwr_MW_Zeitwert), 0.01)
			/ MAX(SUM(bwr_Klassen.Marktwert), 0.01) = 1`,
		Tolerance: "0.05", Source: paper.Section("2"),
		Else: "bwr_MW_Zeitwert and the mixed funds' equities do not match the market values in bwr_Klassen",
	}},
}

func publishedDiscount(class, value string) calc.Figure {
	return calc.Figure{
		Name: "bwr_Abschlag_" + class, Label: "Abschlag auf " + class + ", Wert der DAV", Unit: calc.Share,
		Parameter: []calc.Dated{{From: "2023-12-31", Value: value}}, Market: true,
	}
}

var yearlyReturn = calc.Between(-1, 1)

var returns = calc.Table{
	Name: "bwr_Renditen", Label: "Jahresrenditen der Anlageklassen", Key: []string{"Jahr"}, Keep: true,
	Hint: "Total Return je Kalenderjahr. Die Reihen dürfen verschieden lang sein; ein leeres Feld zählt nicht mit.",
	Columns: []calc.Figure{
		{Name: "Jahr", Label: "Jahr", Unit: calc.Year},
		{Name: "Aktien", Label: "Aktien", Unit: calc.Ratio, Range: yearlyReturn, Optional: true},
		{Name: "Renten", Label: "Renten", Unit: calc.Ratio, Range: yearlyReturn, Optional: true},
		{Name: "Immobilien", Label: "Immobilien", Unit: calc.Ratio, Range: yearlyReturn, Optional: true},
	},
}

var classes = calc.Table{
	Name: "bwr_Klassen", Label: "Anlagen im Marktrisikostress", Key: []string{"Klasse"},
	Hint: "Für Aktien, Renten und Immobilien gibt es veröffentlichte Abschläge; weitere Klassen brauchen einen eigenen.",
	Columns: []calc.Figure{
		{Name: "Klasse", Label: "Anlageklasse", Unit: calc.Text, Keep: true},
		{Name: "Marktwert", Label: "Marktwert", Unit: calc.Euro, Range: notNegative, Total: true},
		{
			Name: "Erhoehung", Label: "Erhöhung für Marktrisikopotenzial", Unit: calc.Euro, Range: notNegative, Optional: true,
			Source: paper.Section("2"),
		},
		{Name: "maxStress", Label: "Höchster Stress im Stresstest", Unit: calc.Share},
		{
			Name: "mu", Label: "Mittlere Rendite μ", Unit: calc.Ratio, Range: calc.Between(-0.5, 0.5),
			Default: `WHEN(AND([Klasse] = "Aktien", GIVEN(bwr_Renditen.Aktien)), AVERAGE(bwr_Renditen.Aktien),
				AND([Klasse] = "Renten", GIVEN(bwr_Renditen.Renten)), AVERAGE(bwr_Renditen.Renten),
				AND([Klasse] = "Immobilien", GIVEN(bwr_Renditen.Immobilien)), AVERAGE(bwr_Renditen.Immobilien),
				NONE())`,
		},
		{
			Name: "sigma", Label: "Standardabweichung σ", Unit: calc.Share,
			Default: `WHEN(AND([Klasse] = "Aktien", GIVEN(bwr_Renditen.Aktien)), STDEV(bwr_Renditen.Aktien),
				AND([Klasse] = "Renten", GIVEN(bwr_Renditen.Renten)), STDEV(bwr_Renditen.Renten),
				AND([Klasse] = "Immobilien", GIVEN(bwr_Renditen.Immobilien)), STDEV(bwr_Renditen.Immobilien),
				NONE())`,
		},
		{
			Name: "VaR", Label: "Rechnerischer Value at Risk", Unit: calc.Ratio, Wanted: true,
			Formula: `WHEN(KNOWN([mu], [sigma]),
				EXP(bwr_VaR_Jahre * ([mu] - [sigma]^2 / 2) + NORMSINV(bwr_VaR_Niveau) * SQRT(bwr_VaR_Jahre) * [sigma]) - 1, NONE())`,
		},
		{
			Name: "Abschlag", Label: "Anzusetzender Abschlag", Unit: calc.Share,
			Default: `CASE(bwr_Abschlag_Basis, "VaR", MAX(0, -[VaR]),
				CASE([Klasse], "Aktien", bwr_Abschlag_Aktien, "Renten", bwr_Abschlag_Renten, "Immobilien", bwr_Abschlag_Immobilien, MISSING()))`,
		},
		{
			Name: "Reserve", Label: "Sicherheitsreserve", Unit: calc.Euro, Total: true,
			Formula: "MAX(0, [Abschlag] - [maxStress]) * WHEN(GIVEN(bwr_Klassen.Erhoehung), SUM([Marktwert], [Erhoehung]), [Marktwert])",
		},
	},
}

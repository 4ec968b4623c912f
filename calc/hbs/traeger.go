package hbs

import (
	"strconv"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var sponsors = calc.Part{
	Title:  "Trägerunternehmen",
	Source: paper.Section("4.3"),
	Tables: []calc.Table{sponsorList, ratingScale()},
	Figures: []calc.Figure{
		{
			Name: "hbs_Hochrechnung", Label: "Hochrechnung auf alle Träger", Unit: calc.Factor, Formula: "1 / SUM(hbs_Traeger.Anteil)",
		},
	},
	Checks: []calc.Check{
		{
			Name: "hbs_Pruefung_Traeger", Label: "Die Anteile der Träger ergeben höchstens 100 %", Unit: calc.Ratio, Fatal: true,
			Formula: "SUM(hbs_Traeger.Anteil) <= 1", Tolerance: roundedShares,
			Else: "the shares of hbs_Traeger add up to more than 100 %",
		},
		{
			Name: "hbs_Pruefung_Hochrechnung", Label: "Die Liste der Träger ist vollständig", Unit: calc.Ratio,
			Formula: "SUM(hbs_Traeger.Anteil) >= 1", Tolerance: roundedShares,
			Else: "the shares of hbs_Traeger miss 100 %, so their support is grossed up; they must be representative",
		},
	},
}

var sponsorList = calc.Table{
	Name: "hbs_Traeger", Label: "Trägerunternehmen", Key: []string{"Traeger"}, Sheet: "Trägerliste",
	Hint: "Bis zu drei Ratings, von denen das zweitbeste zählt, oder die Ausfallwahrscheinlichkeit. " +
		"Die Anteile gelten für den Teil der Rückstellungen, für den Arbeitgeber haften; ergeben sie weniger als 100 %, wird hochgerechnet. " +
		"Ein leeres Limit heißt unbegrenzt.",
	Columns: []calc.Figure{
		{Name: "Traeger", Label: holistic.SponsorName.Label, Unit: calc.Text, Keep: true},
		{Name: "Anteil", Label: "Anteil an den Rückstellungen", Unit: calc.Share, Range: calc.Between(0, 1).Open(), Total: true},
		rating("Rating", "Rating"), rating("Rating_2", "Zweites Rating"), rating("Rating_3", "Drittes Rating"),
		creditStep("", "Stufe_1", "Stufe des ersten Ratings"), creditStep("_2", "Stufe_2", "Stufe des zweiten"), creditStep("_3", "Stufe_3", "Stufe des dritten"),
		// The second best is the middle one of three steps, and the worse of two.
		{
			Name: "Stufe", Label: "Zweitbeste Bonitätsstufe", Unit: calc.Count, Source: paper.Section("4.2"),
			Formula: `WHEN(GIVEN([Rating_2], [Rating_3]), IF(COUNT([Stufe_1], [Stufe_2], [Stufe_3]) = 3,
					[Stufe_1] + [Stufe_2] + [Stufe_3] - MIN([Stufe_1], [Stufe_2], [Stufe_3]) - MAX([Stufe_1], [Stufe_2], [Stufe_3]),
					MAX([Stufe_1], [Stufe_2], [Stufe_3])),
				GIVEN([Rating]), INDEX(hbs_Bonitaet.Stufe, MATCH([Rating], hbs_Bonitaet.Rating, 0)), NONE())`,
		},
		holistic.DefaultProbability("WHEN(GIVEN([Rating], [Rating_2], [Rating_3]), SUMIFS(hbs_Bonitaet.PD, hbs_Bonitaet.Stufe, [Stufe]), MISSING())"),
		{Name: "RR", Label: "Erlösquote bei Ausfall", Unit: calc.Share, Range: calc.Between(0, 0.5), Keep: true, Hint: "Höchstens 50 %."},
		{Name: "Eigenkapital", Label: "Eigenkapital", Unit: calc.Euro, Range: notNegative},
		{Name: "Cashflow", Label: "Jährlicher Zahlungsüberschuss", Unit: calc.Euro, Range: notNegative, Hint: "Etwa der Durchschnitt der letzten drei Jahre."},
		{Name: "Gebucht", Label: "Gebuchte Schuld an die Einrichtung", Unit: calc.Euro, Range: notNegative, Default: "0"},
		{Name: "Plan", Label: "Jahresbeitrag aus Sanierungsplan", Unit: calc.Euro, Range: notNegative, Default: "0"},
		{Name: "Planjahre", Label: "Restjahre des Plans", Unit: calc.Count, Default: "WHEN([Plan] > 0, MISSING(), 0)"},
		{Name: "Limit", Label: "Rechtliches Limit", Unit: calc.Euro, Range: notNegative, Optional: true, Keep: true},
		{Name: "Begrenzt", Label: "Die Haftung ist begrenzt", Unit: calc.Text, Formula: `WHEN(GIVEN([Limit]), "ja", "nein")`},
		{Name: "Rueckforderung", Label: "Kann Überschuss zurückfordern", Unit: calc.Text, Choices: calc.YesNo(), Default: `"nein"`, Keep: true},
		{Name: "Zeitraum", Label: "Jahre der Zahlung nach ASA", Unit: calc.Count, Range: calc.Between(1, 100), Keep: true, Hint: "Nur für den Ansatz ASA nötig."},
		// An empty Zeitraum must hold up only ASA, not the rows of hbs_Cashflow.
		{Name: "Horizont", Label: "Jahre, für die ASA Zinsen braucht", Unit: calc.Count, Formula: "WHEN(GIVEN([Zeitraum]), [Zeitraum], 0)"},
	},
}

func rating(name, label string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Text, Choices: holistic.Ratings(), Optional: true}
}

func creditStep(suffix, name, label string) calc.Figure {
	return declare.For(suffix, calc.Figure{
		Name: name, Label: label, Unit: calc.Count, Source: paper.Section("4.2"),
		Formula: "WHEN(GIVEN([Rating@]), INDEX(hbs_Bonitaet.Stufe, MATCH([Rating@], hbs_Bonitaet.Rating, 0)), NONE())",
	})
}

func ratingScale() calc.Table {
	table := calc.Table{
		Name: "hbs_Bonitaet", Label: "Bonitätsstufen", Key: []string{"Rating"}, Source: paper.Section("4.2"),
		Columns: []calc.Figure{
			{Name: "Rating", Label: "Rating", Unit: calc.Text, Choices: holistic.Ratings()},
			{Name: "Stufe", Label: "Bonitätsstufe", Unit: calc.Count},
			{Name: "PD", Label: "Ausfallwahrscheinlichkeit im Jahr", Unit: calc.Rate, Range: calc.Between(0, 0.5)},
		},
	}
	for step, grade := range holistic.Grades {
		table.Rows = append(table.Rows, []string{grade.Rating, strconv.Itoa(step), grade.PD})
	}
	return table
}

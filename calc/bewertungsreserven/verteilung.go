package bewertungsreserven

import "bavcalc/calc"

// Where there are Abteilungen, the paper's formulas stand in their table, and the fund's figures are the sums.

var distributable = calc.Part{
	Title:     "Verteilungsfähige Bewertungsreserven",
	Source:    paper.Section("2"),
	StartedBy: []string{"bwr_Vertraege", "bwr_Abteilungen"},
	Figures: []calc.Figure{
		{
			Name: "bwr_NRB", Label: "Ausstehender, genehmigter Nachreservierungsbetrag", Unit: calc.Euro, Range: notNegative,
			Hint: "0, wenn es keinen gibt.",
		},
		{Name: "bwr_NRBZins", Label: "davon für die Rechnungsgrundlage Zins", Unit: calc.Euro, Range: notNegative},
		{Name: "bwr_Hoechstanteil", Label: "Höchstens zu verteilender Anteil", Unit: calc.Share, Parameter: calc.Always("50%")},
		{
			Name: "bwr_vBR", Label: "Verteilungsfähige Bewertungsreserven vBR", Unit: calc.Euro, Range: notNegative, Headline: true, Wanted: true,
			Formula: `WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.vBR),
				MAX(0, MIN(bwr_Hoechstanteil * bwr_BR, bwr_BR - bwr_Stress - bwr_SRKap - bwr_SRSol - bwr_NRB)))`,
		},
		{
			Name: "bwr_vBRBest", Label: "Verteilungsfähig für verbleibende Verträge vBRBest", Unit: calc.Euro, Range: notNegative, Headline: true,
			Formula: "WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.vBRBest), MAX(0, bwr_vBR - MAX(0, bwr_BRv)))",
		},
	},
	Checks: []calc.Check{{
		Name: "bwr_Pruefung_NRB", Label: "Der Zinsanteil ist höchstens der Nachreservierungsbetrag", Unit: calc.Euro, Vital: true,
		Formula: "bwr_NRBZins <= bwr_NRB",
		Else:    "bwr_NRBZins exceeds bwr_NRB, of which it is a part",
	}},
}

var offset = calc.Part{
	Title:  "Anrechnung früherer Zuteilungen",
	Source: paper.Section("3.2"),
	Tables: []calc.Table{{
		Name: "bwr_Historie", Label: "Frühere Zuteilungen", Key: []string{"Jahr", "Abteilung"}, Keep: true,
		Hint: "Ein Jahr, das hier fehlt, hatte keine Zuteilung.",
		Columns: []calc.Figure{
			{
				Name: "Jahr", Label: "Jahr des Bilanzstichtags", Unit: calc.Year, From: "bwr_Fortschreibung.Jahr", Headings: []string{"Jahr des Stichtags"},
				Rules: []calc.Rule{{Holds: "[Jahr] <= YEAR(kasse_Stichtag)", Else: "lies after the year of kasse_Stichtag"}},
			},
			{Name: "vBRBest_mod", Label: "Zugeteilt", Unit: calc.Euro, Range: notNegative, Total: true, From: "bwr_Fortschreibung.vBRBest_mod"},
			department("bwr_Fortschreibung.Abteilung"),
			{Name: "Abstand", Label: "Jahre vor dem Bilanzstichtag", Unit: calc.Count, Formula: "bwr_Jahr - [Jahr]"},
			{
				Name: "Gewicht", Label: "Gewicht", Unit: calc.Share,
				Formula: "IF([Abstand] < 1, 0, MAX(0, bwr_Anrechnungsjahre - [Abstand]) / bwr_Anrechnungsjahre)",
			},
			{Name: "Anrechnung", Label: "Anzurechnen", Unit: calc.Euro, Total: true, Formula: "[Gewicht] * [vBRBest_mod]"},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "bwr_Bilanzmonat", Label: "Monat, in dem das Geschäftsjahr endet", Unit: calc.Count, Range: calc.Between(1, 12), Keep: true,
			Default: "IF(MONTH(kasse_Stichtag) <= 6, 12, MONTH(kasse_Stichtag))", Source: paper.Section("2"),
			Hint: "Leer: Ein Stichtag bis Juni gilt als Neuberechnung zum Dezember davor, ein späterer als Bilanzstichtag.",
		},
		{
			Name: "bwr_Jahr", Label: "Jahr des Bilanzstichtags", Unit: calc.Year,
			Formula: "YEAR(kasse_Stichtag) - IF(MONTH(kasse_Stichtag) < bwr_Bilanzmonat, 1, 0)",
			Hint:    "Eine Neuberechnung gehört zum Bilanzstichtag vor ihr.",
		},
		{
			Name: "bwr_Anrechnungsjahre", Label: "Jahre, über die eine Zuteilung ausläuft", Unit: calc.Count, Range: calc.AtLeast(1),
			Parameter: calc.Always("10"),
		},
		{
			Name: "bwr_Anrechnung", Label: "Anzurechnende frühere Zuteilungen", Unit: calc.Euro, Range: notNegative, Wanted: true,
			Formula: "WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.Anrechnung), GIVEN(bwr_Historie), SUM(bwr_Historie.Anrechnung), 0)",
		},
		{
			Name: "bwr_vBR_mod", Label: "Verteilungsfähig nach Anrechnung", Unit: calc.Euro, Range: notNegative, Wanted: true, Headline: true,
			Formula: "WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.vBR_mod), MAX(0, bwr_vBR - bwr_Anrechnung))",
		},
		{
			Name: "bwr_vBRBest_mod", Label: "Für verbleibende Verträge nach Anrechnung", Unit: calc.Euro, Range: notNegative, Headline: true,
			// The last two branches are equal; the first of them lets a replaced vBRBest reach the allocation.
			Formula: `WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.vBRBest_mod),
				GIVEN(bwr_vBRBest), MAX(0, bwr_vBRBest - bwr_Anrechnung),
				MAX(0, bwr_vBR_mod - MAX(0, bwr_BRv)))`,
		},
	},
	Checks: []calc.Check{{
		Name: "bwr_Pruefung_Historie", Label: "Die Historie enthält nur Jahre vor dem Stichtag", Unit: calc.Year,
		Formula: "MAX(bwr_Historie.Jahr) < bwr_Jahr",
		Else:    "bwr_Historie lists the reporting year itself, which is not offset",
	}, {
		Name: "bwr_Pruefung_Jahr", Label: "Der Stichtag gilt nicht ungefragt als Neuberechnung zum Vorjahr", Unit: calc.Year,
		Formula: "WHEN(GIVEN(bwr_Bilanzmonat, bwr_Jahr), NONE(), bwr_Jahr = YEAR(kasse_Stichtag))",
		Else:    "kasse_Stichtag is taken for a recalculation of last December's figures; confirm or correct that in bwr_Bilanzmonat",
	}},
}

package bewertungsreserven

import "bavcalc/calc"

var bridge = calc.Part{
	Title:  "Überleitung",
	Source: paper.Section("2 und 3.2"),
	Tables: []calc.Table{{
		Name: "bwr_Ueberleitung", Label: "Von den Netto-Reserven zur Zuteilung", Key: []string{"Schritt"}, NotesBelow: true,
		Hint: "Jeder Abzug wirkt nur, bis nichts mehr übrig ist.",
		Columns: []calc.Figure{
			{Name: "Schritt", Label: "Schritt", Unit: calc.Text},
			{Name: "Art", Label: "Art", Unit: calc.Text, Choices: []string{"Summe", "Abzug"}},
			{Name: "Rest", Label: "Rest danach", Unit: calc.Euro},
			{Name: "Sockel", Label: "Sockel der Grafik", Unit: calc.Euro, Formula: `CASE([Art], "Abzug", [Rest], NONE())`},
			{Name: "Reserven", Label: "Reserven", Unit: calc.Euro, Formula: `CASE([Art], "Summe", [Rest], NONE())`},
			{Name: "Abzug", Label: "Abzug", Unit: calc.Euro, Formula: `CASE([Art], "Abzug", PREV([Rest]) - [Rest], NONE())`},
		},
		Rows: [][]string{
			{"BR", "Summe", "=MAX(0, WHEN(GIVEN(bwr_Abteilungen), bwr_Kasse_BR, bwr_BR))"},
			{"Stress", "Abzug", "=MAX(0, PREV([Rest]) - WHEN(GIVEN(bwr_Abteilungen), bwr_Kasse_Stress, bwr_Stress))"},
			{"SRKap", "Abzug", "=MAX(0, PREV([Rest]) - WHEN(GIVEN(bwr_Abteilungen), bwr_Kasse_SRKap, bwr_SRKap))"},
			{"SRSol", "Abzug", "=MAX(0, PREV([Rest]) - WHEN(GIVEN(bwr_Abteilungen), bwr_Kasse_SRSol, bwr_SRSol))"},
			{"NRB", "Abzug", "=MAX(0, PREV([Rest]) - WHEN(GIVEN(bwr_Abteilungen), bwr_Kasse_NRB, bwr_NRB))"},
			{"Kappung", "Abzug", "=bwr_vBR"},
			{"vBR", "Summe", "=bwr_vBR"},
			{"BRv", "Abzug", "=bwr_vBRBest"},
			{"vBRBest", "Summe", "=bwr_vBRBest"},
			{"Historie", "Abzug", "=bwr_vBRBest_mod"},
			{"vBRBest mod.", "Summe", "=bwr_vBRBest_mod"},
		},
	}},
	Charts: []calc.Chart{{
		Title: "Von den Netto-Bewertungsreserven zur Zuteilung", Table: "bwr_Ueberleitung", Category: "Schritt", Stacked: true,
		Series: []calc.Series{{Column: "Sockel", Mark: calc.Spacer}, {Column: "Reserven"}, {Column: "Abzug"}},
	}},
}

package scr

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var typedSheets = calc.Part{
	Title:  "Eingegebene Stressbilanzen",
	Source: paper.Section("1.5 und 7.3.3"),
	Tables: []calc.Table{{
		Name: "scr_Stressbilanzen", Label: "Bilanzen im Stress, anderswo gerechnet", Key: []string{"Bilanz"}, Sheet: sheetsPage,
		Hint: "Eine Zeile ersetzt die Neubewertung für ihr Risiko. Die letzten vier Spalten braucht nur die Nettorechnung. Risikomarge und sonstige Verbindlichkeiten bleiben gleich.",
		Columns: []calc.Figure{
			{Name: "Bilanz", Label: "Stress", Unit: calc.Text, Choices: append([]string{up.sheet(), down.sheet()}, keys(stressed...)...), Keep: true},
			{Name: "Mittel", Label: "Vermögen mit Rückversicherung", Unit: calc.Euro, Range: notNegative},
			{Name: "BE_fest", Label: "Feste Leistungen vor Kürzung", Unit: calc.Euro},
			{Name: "BE_variabel", Label: "Variable Leistungen", Unit: calc.Euro, Range: notNegative},
			{Name: "Sponsor", Label: "Arbeitgeberunterstützung", Unit: calc.Euro},
			{Name: "PSV", Label: "Pensions-Sicherungs-Verein", Unit: calc.Euro, Range: notNegative},
			{Name: "Kuerzung", Label: "Leistungskürzung", Unit: calc.Euro, Range: notNegative},
			amount("Verlust", "Verlust, brutto", "scr_Basis_Mittel - [Mittel] + [BE_fest] - scr_Basis_BE_fest"),
		},
	}, origins()},
	Checks: []calc.Check{{
		Name: "scr_Pruefung_Stressbilanzen", Label: "Kein Risiko ist als Stressbilanz und als Betrag eingegeben", Unit: calc.Count,
		Formula: `WHEN(GIVEN(scr_Stressbilanzen), COUNTIFS(scr_Quellen.Quelle, "doppelt") = 0, NONE())`,
		Else:    "a risk in scr_Stressbilanzen is also given as an amount, which replaces that balance sheet's gross loss",
	}},
}

// origins says where each stress comes from. It is needed only beside typed balance sheets.
func origins() calc.Table {
	table := calc.Table{
		Name: "scr_Quellen", Label: "Quelle jedes Stresses", Key: []string{"Bilanz"}, Sheet: sheetsPage, NotesBelow: true,
		Hint: "Doppelt: Neben der Stressbilanz ist ein Betrag eingegeben, der ihren Bruttoverlust ersetzt.",
		Columns: []calc.Figure{
			{Name: "Bilanz", Label: "Stress", Unit: calc.Text},
			{Name: "Quelle", Label: "Quelle", Unit: calc.Text, Choices: []string{"Rechnung", "Eingabe", "doppelt"}},
		},
	}
	for _, s := range []shock{up, down} {
		table.Rows = append(table.Rows, []string{s.sheet(),
			declare.Spell(s.key, `=WHEN(COUNTIFS(scr_Stressbilanzen.Bilanz, "Zins @") = 0, "Rechnung", GIVEN(scr_Zins_@, scr_Zins), "doppelt", "Eingabe")`)})
	}
	for _, r := range stressed {
		origin := `=WHEN(COUNTIFS(scr_Stressbilanzen.Bilanz, "@") = 0, "Rechnung", GIVEN(scr_@), "doppelt", "Eingabe")`
		if slices.Contains(pension.parts, r) {
			origin = `=WHEN(COUNTIFS(scr_Stressbilanzen.Bilanz, "@") = 0, "Rechnung", GIVEN(scr_@, scr_Pension), "doppelt", "Eingabe")`
		}
		table.Rows = append(table.Rows, []string{r.key, declare.Spell(r.key, origin)})
	}
	return table
}

// typedRow returns the row of scr_Stressbilanzen that holds this risk. Without one it is left out, and N makes it 0.
func (r risk) typedRow() calc.Figure {
	return declare.For(r.key, rowOfSheet("scr_Zeile_@", r.label,
		`WHEN(AND(GIVEN(scr_Stressbilanzen), COUNTIFS(scr_Quellen.Bilanz, "@", scr_Quellen.Quelle, "Rechnung") = 0), MATCH("@", scr_Stressbilanzen.Bilanz, 0), NONE())`))
}

func (s shock) typedRow() calc.Figure {
	return declare.For(s.key, rowOfSheet("scr_Zeile_@", s.label,
		`WHEN(AND(GIVEN(scr_Stressbilanzen), COUNTIFS(scr_Quellen.Bilanz, "Zins @", scr_Quellen.Quelle, "Rechnung") = 0), MATCH("Zins @", scr_Stressbilanzen.Bilanz, 0), NONE())`))
}

func rowOfSheet(name, stress, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: stress + ": Zeile der eingegebenen Stressbilanz", Unit: calc.Count, Formula: formula, Source: paper.Section("7.3.3")}
}

package scr

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var bondList = calc.Part{Title: "Anleihen", Source: paper.Section("7.5"), Tables: []calc.Table{bonds}}

var assets = calc.Part{
	Title:  "Anlagen",
	Source: paper.Section("7.5"),
	Tables: []calc.Table{otherAssets},
	Figures: []calc.Figure{
		{
			Name: "scr_mit_Anleihen", Label: "Die Liste der Anleihen zählt", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(AND(GIVEN(scr_Anlagen), NOT(GIVEN(scr_Anleihen))), "nein", "ja")`, Hint: "Nein, wenn nur die übrigen Anlagen aufgelistet sind.",
		},
		{
			Name: "scr_Vermoegen", Label: "Marktwert aller Anlagen", Unit: calc.Euro, Feeds: "hbs_Vermoegen",
			Formula: `CASE(scr_mit_Anleihen, "ja", SUM(scr_Anleihen.Marktwert), 0) + SUM(scr_Anlagen.Marktwert)`,
		},
	},
	Checks: []calc.Check{{
		Name: "scr_Pruefung_Vermoegen", Label: "Die Anlagenlisten ergeben das Vermögen der Bilanz", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(GIVEN(hbs_Vermoegen), hbs_Vermoegen = scr_Vermoegen, NONE())", Tolerance: "10",
		Else: "hbs_Vermoegen differs from the total of scr_Anleihen and scr_Anlagen",
	}},
}

const holdingsHint = "Fonds gehen mit ihren Bestandteilen ein. Emittent: leer gilt die ID; „gestreut“ nimmt eine Sammelposition vom Konzentrationsrisiko aus. " +
	"Währung: leer lassen, wenn Euro oder abgesichert. Der Buchwert dient nur dem Stresstest."

var (
	assetID     = calc.Figure{Name: "ID", Label: "Kennung", Unit: calc.Text}
	marketValue = calc.Figure{Name: "Marktwert", Label: "Marktwert", Unit: calc.Euro, Range: notNegative, Total: true}
	holding     = []calc.Figure{
		marketValue,
		{Name: "Buchwert", Label: "Buchwert", Unit: calc.Euro, Range: notNegative, Total: true, Default: "[Marktwert]"},
		{Name: "Emittent", Label: "Emittent oder Konzern", Unit: calc.Text, Default: "[ID]"},
		{Name: "Waehrung", Label: "Ungesicherte Währung", Unit: calc.Text, Default: `"EUR"`},
		{Name: "Niederstwert", Label: "Wert, unter dem abgeschrieben wird", Unit: calc.Euro, Formula: "MIN([Buchwert], [Marktwert])", Source: paper.Section("9.2")},
	}
)

var bonds = calc.Table{
	Name: "scr_Anleihen", Label: "Anleihen und Darlehen", Key: []string{"ID"}, Sheet: "SCR Anleihen",
	Hint: "Staat: ein EU-Mitgliedstaat in seiner Währung; Drittstaat: ein anderer in seiner Währung. Bonität: 0 bis 6, ein Rating oder „ohne“. " + holdingsHint,
	Columns: slices.Concat(
		[]calc.Figure{
			assetID,
			{Name: "Art", Label: "Art", Unit: calc.Text, Choices: []string{"Staat", "Drittstaat", "Unternehmen|Finanz|Bank", "Pfandbrief|Covered|Gedeckt", "Hypothek"}},
			{Name: "Bonitaet", Label: "Bonität", Unit: calc.Text, Choices: holistic.RatingsOrNone()},
			{Name: "Duration", Label: "Modifizierte Duration", Unit: calc.Years},
		},
		holding, interestColumns, spreadColumns,
		concentrationColumns(`CASE([Emittent], "gestreut", "keine", CASE([Art], "Staat", "keine", "Hypothek", "keine", "Drittstaat", "Drittstaat",
			"Pfandbrief", CASE([Bonitaet], "AAA", "Pfandbrief", "AA", "Pfandbrief", "Adresse"), "Adresse"))`),
	),
}

var otherAssets = calc.Table{
	Name: "scr_Anlagen", Label: "Übrige Anlagen und Forderungen", Key: []string{"ID"}, Sheet: "SCR Anlagen",
	Hint: "Alle Aktiva, die nicht bei den Anleihen stehen, ohne Rückversicherung und reine Beitragszusagen. " +
		"Beteiligung: eine strategische. Guthaben brauchen eine Bonität. " +
		"Überfällig: Forderungen an Vermittler, seit über drei Monaten. Sonstiges trägt nur ein Währungsrisiko. " + holdingsHint,
	Columns: slices.Concat(
		[]calc.Figure{
			assetID,
			{Name: "Art", Label: "Art", Unit: calc.Text, Choices: []string{
				"Aktie Typ 1|Typ 1", "Aktie Typ 2|Typ 2", "Beteiligung Typ 1", "Beteiligung Typ 2",
				"Immobilie|Immobilien", "Guthaben", "Forderung", "Überfällig", "Sonstiges",
			}},
			{Name: "Bonitaet", Label: "Bonität", Unit: calc.Text, Choices: holistic.RatingsOrNone(), Default: `CASE([Art], "Guthaben", MISSING(), "ohne")`},
		},
		holding,
		[]calc.Figure{{
			Name: "Klasse", Label: "Anlageklasse", Unit: calc.Text,
			Formula: `CASE([Art], "Aktie Typ 1", "Aktien", "Aktie Typ 2", "Aktien", "Beteiligung Typ 1", "Aktien", "Beteiligung Typ 2", "Aktien",
				"Immobilie", "Immobilien", "Übrige")`,
		}},
		concentrationColumns(`CASE([Emittent], "gestreut", "keine", CASE([Klasse], "Aktien", "Adresse", "Immobilien", "Immobilie", "keine"))`),
	),
}

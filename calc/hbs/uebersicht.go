package hbs

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var lines = [][]string{
	line("Aktiva", "Eigenes Vermögen", "hbs_Vermoegen"),
	line("Aktiva", "Vermögen reiner Beitragszusagen", "hbs_DC"),
	line("Aktiva", "Rückversicherung", "hbs_Rueck@"),
	{
		"Aktiva", "Aktive latente Steuern", "=MAX(0, -hbs_Steuern)",
		"=WHEN(KNOWN(hbs_NAV_B), MAX(0, -hbs_Steuern_B), NONE())",
	},
	line("Aktiva", "Arbeitgeberunterstützung", "hbs_Sponsor@"),
	line("Aktiva", "Pensions-Sicherungs-Verein", "hbs_PSV@"),
	{
		"Aktiva", "Summe der Aktiva", "=hbs_Mittel + hbs_DC + MAX(0, -hbs_Steuern) + hbs_Sponsor + hbs_PSV",
		"=WHEN(KNOWN(hbs_NAV_B), hbs_Mittel_B + hbs_DC + MAX(0, -hbs_Steuern_B) + hbs_Sponsor_B + hbs_PSV_B, NONE())",
	},
	line("Passiva", "Reine Beitragszusagen", "hbs_DC"),
	line("Passiva", "Unbedingte Leistungen", "hbs_BE_unbedingt@"),
	{
		"Passiva", "Bedingte Leistungen", "=hbs_BE_bedingt + hbs_BE_Ueberhang",
		"=WHEN(KNOWN(hbs_NAV_B), hbs_BE_bedingt_B + hbs_BE_Ueberhang_B, NONE())",
	},
	line("Passiva", "Gemischte Leistungen", "hbs_BE_gemischt@"),
	line("Passiva", "Leistungen nach Ermessen", "hbs_BE_Ermessen@"),
	line("Passiva", "Risikomarge", "hbs_RM@"),
	line("Passiva", "Leistungskürzung", "-hbs_Kuerzung@"),
	line("Passiva", "Sonstige Verbindlichkeiten", "hbs_Sonstige_Verb"),
	{
		"Passiva", "Passive latente Steuern", "=MAX(0, hbs_Steuern)",
		"=WHEN(KNOWN(hbs_NAV_B), MAX(0, hbs_Steuern_B), NONE())",
	},
	line("Passiva", "Verfügbare Mittel (NAV)", "hbs_NAV@"),
	{
		"Passiva", "Summe der Passiva", "=hbs_DC + hbs_TP_gekuerzt + hbs_Verb + MAX(0, -hbs_Steuern) + hbs_NAV",
		"=WHEN(KNOWN(hbs_NAV_B), hbs_DC + hbs_TP_gekuerzt_B + hbs_Verb_B + MAX(0, -hbs_Steuern_B) + hbs_NAV_B, NONE())",
	},
}

// line is a row of the printed balance sheet that shows one figure. Baseline 2 stays empty until it is complete.
func line(side, label, name string) []string {
	return []string{side, label, "=" + holistic.A.Resolve(name), cell("=WHEN(KNOWN(hbs_NAV_B), @, NONE())", holistic.B.Resolve(name))}
}

func cell(family, name string) string { return strings.ReplaceAll(family, "@", name) }

// notes are shown beside the balance sheet. Each is one name, and stays empty where it cannot be worked out.
var notes = []struct{ topic, label, name string }{
	{"Rückstellungen", "Rückstellungen vor Kürzung", "hbs_TP@"},
	{"Rückstellungen", "Rückstellungen nach Kürzung", "hbs_TP_gekuerzt@"},
	{"Rückstellungen", "Wirkung der VA", "hbs_Effekt_VA"},
	{"Rückstellungen", "Überschussfonds", "hbs_Ueberschussfonds"},
	{"Risikomarge", "Pauschal", "hbs_RM_pauschal@"},
	{"Risikomarge", "Nach Kapitalkosten", "hbs_RM_CoC@"},
	{"Arbeitgeber", "Lücke vor Mechanismen", "hbs_Luecke@"},
	{"Arbeitgeber", "Maximalwert ohne Kreditrisiko", "hbs_Sponsor_max_ohne@"},
	{"Arbeitgeber", "Maximalwert mit Kreditrisiko", "hbs_Sponsor_max@"},
	{"Arbeitgeber", "Deterministischer Wert", "hbs_Sponsor_determ@"},
	{"Arbeitgeber", "Stochastischer Wert", "hbs_Sponsor_stoch@"},
	{"Arbeitgeber", "Wert nach ASA", "hbs_Sponsor_ASA@"},
	{"Arbeitgeber", "Angesetzter Wert", "hbs_Sponsor@"},
}

var overview = calc.Part{Title: "Übersicht", Source: paper.Section("1.3"), Tables: []calc.Table{overviewTable(), notesTable()}}

func bothBaselines(name, label, sheet, group string) calc.Table {
	return calc.Table{
		Name: name, Label: label, Key: []string{"Posten"}, Sheet: sheet, NotesBelow: true,
		Columns: []calc.Figure{
			{Name: group, Label: group, Unit: calc.Text},
			{Name: "Posten", Label: "Posten", Unit: calc.Text},
			{Name: "Level_A", Label: "Baseline 1: risikofreier Zins", Unit: calc.Euro},
			{Name: "Level_B", Label: "Baseline 2: erwarteter Ertrag", Unit: calc.Euro},
		},
	}
}

func notesTable() calc.Table {
	table := bothBaselines("hbs_Angaben", "Angaben neben der Bilanz", "HBS Angaben", "Thema")
	table.Hint = "Eine negative Lücke ist ein Überschuss. Maximalwert und Bewertung der Arbeitgeberunterstützung sind " + unconfirmed + "."
	for _, note := range notes {
		onA, onB := cell("=WHEN(AND(KNOWN(hbs_NAV), KNOWN(@)), @, NONE())", holistic.A.Resolve(note.name)), "=NONE()"
		if strings.Contains(note.name, "@") {
			onB = cell("=WHEN(AND(KNOWN(hbs_NAV_B), KNOWN(@)), @, NONE())", holistic.B.Resolve(note.name))
		}
		table.Rows = append(table.Rows, []string{note.topic, note.label, onA, onB})
	}
	return table
}

func overviewTable() calc.Table {
	table := bothBaselines("hbs_Uebersicht", "Holistische Bilanz", "HBS Übersicht", "Seite")
	table.Hint = "Soweit Arbeitgeberunterstützung, PSV und Ausfall der Rückversicherer nach einer Formel bewertet sind, ist diese " + unconfirmed + "."
	table.Rows = lines
	return table
}

// A zero on the other side, not an empty cell, keeps the axis from starting just under the first block's top.
var columnChart = stackedColumns(
	amount("Vermoegen", "Vermögen und Forderungen", `CASE([Seite], "Aktiva", hbs_Mittel + MAX(0, -hbs_Steuern), 0)`),
	amount("Sponsor", "Arbeitgeber", `CASE([Seite], "Aktiva", MAX(0, hbs_Sponsor), 0)`),
	amount("PSV", "PSV", `CASE([Seite], "Aktiva", hbs_PSV, 0)`),
	amount("Kuerzung", "Leistungskürzung", `CASE([Seite], "Aktiva", hbs_Kuerzung, 0)`),
	amount("Fehlbetrag", "Fehlbetrag", `CASE([Seite], "Aktiva", MAX(0, -hbs_NAV), 0)`),
	amount("BE", "Bester Schätzwert", `CASE([Seite], "Passiva", hbs_BE_gesamt, 0)`),
	amount("RM", "Risikomarge", `CASE([Seite], "Passiva", hbs_RM, 0)`),
	amount("Verb", "Sonstige Passiva", `CASE([Seite], "Passiva", hbs_Sonstige_Verb + MAX(0, hbs_Steuern) + MAX(0, -hbs_Sponsor), 0)`),
	amount("NAV", "Verfügbare Mittel", `CASE([Seite], "Passiva", MAX(0, hbs_NAV), 0)`),
)

func stackedColumns(blocks ...calc.Figure) calc.Part {
	table := calc.Table{
		Name: "hbs_Grafik", Label: "Bruttodarstellung der Baseline 1", Key: []string{"Seite"}, Rows: [][]string{{"Aktiva"}, {"Passiva"}},
		Columns: append([]calc.Figure{{Name: "Seite", Label: "Seite", Unit: calc.Text}}, blocks...),
	}
	chart := calc.Chart{Title: "Holistische Bilanz ohne reine Beitragszusagen, Level A", Table: table.Name, Category: "Seite", Stacked: true}
	for _, block := range blocks {
		chart.Series = append(chart.Series, calc.Series{Column: block.Name})
	}
	return calc.Part{Title: "Grafik der Bilanz", Source: paper.Section("1.4"), Tables: []calc.Table{table}, Charts: []calc.Chart{chart}}
}

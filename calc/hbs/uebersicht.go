package hbs

import (
	"fmt"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

// line is a row of the printed balance sheet.
type line struct{ side, label, formula string }

var lines = []line{
	{"Aktiva", "Eigenes Vermögen", "hbs_Vermoegen"},
	{"Aktiva", "Vermögen reiner Beitragszusagen", "hbs_DC"},
	{"Aktiva", "Rückversicherung", "hbs_Rueck@"},
	{"Aktiva", "Aktive latente Steuern", "MAX(0, -hbs_Steuern@)"},
	{"Aktiva", "Arbeitgeberunterstützung", "hbs_Sponsor@"},
	{"Aktiva", "Pensions-Sicherungs-Verein", "hbs_PSV@"},
	{"Aktiva", "Summe der Aktiva", "hbs_Mittel@ + hbs_DC + MAX(0, -hbs_Steuern@) + hbs_Sponsor@ + hbs_PSV@"},
	{"Passiva", "Reine Beitragszusagen", "hbs_DC"},
	{"Passiva", "Unbedingte Leistungen", "hbs_BE_unbedingt@"},
	{"Passiva", "Bedingte Leistungen", "hbs_BE_bedingt@ + hbs_BE_Ueberhang@"},
	{"Passiva", "Gemischte Leistungen", "hbs_BE_gemischt@"},
	{"Passiva", "Leistungen nach Ermessen", "hbs_BE_Ermessen@"},
	{"Passiva", "Risikomarge", "hbs_RM@"},
	{"Passiva", "Leistungskürzung", "-hbs_Kuerzung@"},
	{"Passiva", "Sonstige Verbindlichkeiten", "hbs_Sonstige_Verb"},
	{"Passiva", "Passive latente Steuern", "MAX(0, hbs_Steuern@)"},
	{"Passiva", "Verfügbare Mittel (NAV)", "hbs_NAV@"},
	{"Passiva", "Summe der Passiva", "hbs_DC + hbs_TP_gekuerzt@ + hbs_Verb@ + MAX(0, -hbs_Steuern@) + hbs_NAV@"},
}

// notes are shown beside the balance sheet. Each is one name, and stays empty where it cannot be worked out.
var notes = []line{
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
	where := func(known, name string) string {
		return fmt.Sprintf("=WHEN(KNOWN(%s), WHEN(KNOWN(%s), %[2]s, NONE()), NONE())", known, name)
	}
	for _, l := range notes {
		onB := "=NONE()"
		if strings.Contains(l.formula, "@") {
			onB = where("hbs_NAV_B", holistic.B.Resolve(l.formula))
		}
		table.Rows = append(table.Rows, []string{l.side, l.label, where("hbs_NAV", holistic.A.Resolve(l.formula)), onB})
	}
	return table
}

func overviewTable() calc.Table {
	table := bothBaselines("hbs_Uebersicht", "Holistische Bilanz", "HBS Übersicht", "Seite")
	table.Hint = "Soweit Arbeitgeberunterstützung, PSV und Ausfall der Rückversicherer nach einer Formel bewertet sind, ist diese " + unconfirmed + "."
	for _, l := range lines {
		onB := "=WHEN(KNOWN(hbs_NAV_B), " + holistic.B.Resolve(l.formula) + ", NONE())"
		table.Rows = append(table.Rows, []string{l.side, l.label, "=" + holistic.A.Resolve(l.formula), onB})
	}
	return table
}

var columnChart = stackedColumns([]struct{ key, side, label, formula string }{
	{"Vermoegen", "Aktiva", "Vermögen und Forderungen", "hbs_Mittel + MAX(0, -hbs_Steuern)"},
	{"Sponsor", "Aktiva", "Arbeitgeber", "MAX(0, hbs_Sponsor)"},
	{"PSV", "Aktiva", "PSV", "hbs_PSV"},
	{"Kuerzung", "Aktiva", "Leistungskürzung", "hbs_Kuerzung"},
	{"Fehlbetrag", "Aktiva", "Fehlbetrag", "MAX(0, -hbs_NAV)"},
	{"BE", "Passiva", "Bester Schätzwert", "hbs_BE_gesamt"},
	{"RM", "Passiva", "Risikomarge", "hbs_RM"},
	{"Verb", "Passiva", "Sonstige Passiva", "hbs_Sonstige_Verb + MAX(0, hbs_Steuern) + MAX(0, -hbs_Sponsor)"},
	{"NAV", "Passiva", "Verfügbare Mittel", "MAX(0, hbs_NAV)"},
})

func stackedColumns(blocks []struct{ key, side, label, formula string }) calc.Part {
	table := calc.Table{
		Name: "hbs_Grafik", Label: "Bruttodarstellung der Baseline 1", Key: []string{"Seite"}, Rows: [][]string{{"Aktiva"}, {"Passiva"}},
		Columns: []calc.Figure{{Name: "Seite", Label: "Seite", Unit: calc.Text}},
	}
	chart := calc.Chart{Title: "Holistische Bilanz ohne reine Beitragszusagen, Level A", Table: table.Name, Category: "Seite", Stacked: true}
	// A zero on the other side, not an empty cell, keeps the axis from starting just under the first block's top.
	for _, block := range blocks {
		table.Columns = append(table.Columns, amount(block.key, block.label, fmt.Sprintf("CASE([Seite], %q, %s, 0)", block.side, block.formula)))
		chart.Series = append(chart.Series, calc.Series{Column: block.key})
	}
	return calc.Part{Title: "Grafik der Bilanz", Source: paper.Section("1.4"), Tables: []calc.Table{table}, Charts: []calc.Chart{chart}}
}

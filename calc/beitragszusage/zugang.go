package beitragszusage

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var entrants = calc.Part{
	Title:  "Zugang bei den Rentnern",
	Source: paper.Section("6"),
	Tables: []calc.Table{{
		Name: "rbz_Zugang", Label: "Zugang bei den Rentnern", Key: []string{"ID"}, Sheet: "Rentenübergang", Kernel: entrantRows,
		Columns: []calc.Figure{
			{Name: "ID", Label: "Anwärter", Unit: calc.Text},
			{Name: "Nr", Label: "Zeile der Übergänge", Unit: calc.Count},
			declare.Amount("Rente_angepasst", "Rente nach der Anpassung der Zielrenten", "INDEX(rbz_Uebergang.Rente_angepasst, [Nr])"),
			declare.Step("BWF_Verrentung", "BWF der Rente zum Verrentungszins", calc.Factor, "INDEX(rbz_Uebergang.BWF_Verrentung, [Nr])"),
			{
				Name: "Barwert_Anwaerter", Label: "Barwert als Anwärter", Unit: calc.Euro, Total: true,
				Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Liste", COUNTIFS(rbz_Anwaerter.ID, [ID]) > 0),
					INDEX(rbz_Anwaerter.Zielrente_neu, INDEX(rbz_Uebergang.Zeile, [Nr])) * INDEX(rbz_Anwaerter.BWF_Bewertung, INDEX(rbz_Uebergang.Zeile, [Nr])),
					NONE())`,
			},
			{Name: "Barwert", Label: "Barwert als Rentner", Unit: calc.Euro, Total: true, Formula: "INDEX(rbz_Uebergang.Barwert_angepasst, [Nr])"},
			{
				Name: "Ergebnis", Label: "Zu Gunsten (+) oder zu Lasten (−) der Anwärter", Unit: calc.Euro, Total: true, Source: paper.Section("6 (1) und 7"),
				Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Liste", COUNTIFS(rbz_Anwaerter.ID, [ID]) > 0), [Barwert_Anwaerter] - [Barwert], NONE())`,
			},
			{
				Name: "Puffer_eingebaut", Label: "Anteil am eingebauten Puffer", Unit: calc.Euro, Total: true, Source: paper.Section("6 (2)"),
				Formula: "[Rente_angepasst] * [BWF_Verrentung] - [Barwert]",
			},
			{
				Name: "Puffer_erwirtschaftet", Label: "Anteil am erwirtschafteten Puffer", Unit: calc.Euro, Total: true, Source: paper.Section("6 (3)"),
				Formula: `CASE(rbz_erloschen, "ja", 0, (INDEX(rbz_Uebergang.Rente, [Nr]) * rbz_KDG_Verrentung - [Rente_angepasst]) * [BWF_Verrentung])`,
			},
			{Name: "Puffer", Label: "Mitgegebener Puffer", Unit: calc.Euro, Total: true, Formula: "INDEX(rbz_Uebergang.Uebertrag, [Nr]) - [Barwert]"},
			{
				Name: "Startrente", Label: "Anfängliche Jahresrente", Unit: calc.Euro, Total: true, Source: pfav.Section("§ 37"),
				Formula: "[Rente_angepasst] + INDEX(rbz_Uebergang.Schlussbaustein, [Nr])",
			},
			{
				Name: "Barwert_Start", Label: "Barwert der anfänglichen Rente", Unit: calc.Euro, Total: true,
				Formula: "[Startrente] * INDEX(rbz_Uebergang.BWF_Bewertung, [Nr])",
			},
			{
				Name: "KDG", Label: "Individueller Kapitaldeckungsgrad", Unit: calc.Ratio, Source: pfav.Section("§ 37"),
				Formula: "IF([Barwert_Start] > 0, ([Barwert] + [Puffer]) / [Barwert_Start], 1)",
			},
			{
				Name: "doppelt", Label: "Schon unter den Rentnern", Unit: calc.Count, Source: convention,
				Formula: "WHEN(AND(GIVEN(rbz_Rentner), COUNTIFS(rbz_Rentner.ID, [ID]) > 0), IF([Startrente] > 0, 1, 0), NONE())",
			},
		},
	}},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Start_max", Label: "Kein individueller Kapitaldeckungsgrad liegt über 125 %", Unit: calc.Ratio, Source: pfav.Section("§ 37"),
			Formula: "MAX(rbz_Zugang.KDG) <= rbz_Obergrenze", Tolerance: ratioTolerance, Fatal: true,
			Else: "§ 37(2) PFAV requires a higher first pension for the capital handed over; see rbz_Uebergang",
		},
		{
			Name: "rbz_Pruefung_Start_min", Label: "Jede anfängliche Rente ist durch ihren Übertrag bedeckt", Unit: calc.Ratio, Source: pfav.Section("§ 37"),
			Formula: "MIN(rbz_Zugang.KDG) >= rbz_Untergrenze", Tolerance: ratioTolerance, Fatal: true,
			Else: "§ 37(1) PFAV allows no first pension that its capital does not cover; see rbz_Uebergang",
		},
		{
			Name: "rbz_Pruefung_doppelt", Label: "Kein Übergehender steht schon in der Liste der Rentner", Unit: calc.Count, Source: convention, Vital: true,
			Formula: "WHEN(KNOWN(rbz_Zugang.doppelt), SUM(rbz_Zugang.doppelt) = 0, NONE())",
			Else:    "some IDs of rbz_Uebergang are also in rbz_Rentner, so their pensions count twice; see rbz_Zugang.doppelt",
		},
	},
}

var entrantRows = &calc.Kernel{
	Method: "Eine Zeile je Rentenübergang.",
	Needs:  []string{"rbz_Uebergang.ID"},
	Run: func(w *calc.Work) {
		ids := w.Column("rbz_Uebergang.ID")
		w.Set("rbz_Zugang.ID", ids...)
		w.Set("rbz_Zugang.Nr", declare.Numbers(1, len(ids))...)
	},
}

var transferRange = calc.Part{
	Title:  "Spanne für den mitgegebenen Puffer",
	Source: paper.Section("6"),
	Figures: []calc.Figure{
		{
			Name: "rbz_KDG_niedriger", Label: "Niedrigerer Kapitaldeckungsgrad beider Bestände", Unit: calc.Ratio,
			Formula: `WHEN(rbz_erloschen = "ja", MISSING(), rbz_mit_Rentnern = "ja", MIN(rbz_KDG_Anwaerter_neu, rbz_KDG_Rentner_neu), rbz_KDG_Anwaerter_neu)`,
		},
		{
			Name: "rbz_KDG_hoeher", Label: "Höherer Kapitaldeckungsgrad beider Bestände", Unit: calc.Ratio,
			Formula: `WHEN(rbz_erloschen = "ja", MISSING(), rbz_mit_Rentnern = "ja", MAX(rbz_KDG_Anwaerter_neu, rbz_KDG_Rentner_neu), rbz_KDG_Anwaerter_neu)`,
		},
		{Name: "rbz_Mitgabe_min", Label: "Naheliegende Mitgabe mindestens", Unit: calc.Euro, Formula: "(rbz_KDG_niedriger - 1) * SUM(rbz_Zugang.Barwert)"},
		{Name: "rbz_Mitgabe_max", Label: "Naheliegende Mitgabe höchstens", Unit: calc.Euro, Formula: "(rbz_KDG_hoeher - 1) * SUM(rbz_Zugang.Barwert)"},
		{Name: "rbz_Mitgabe_Puffer", Label: "Mitgegebener Puffer", Unit: calc.Euro, Formula: "SUM(rbz_Zugang.Puffer)"},
		{
			Name: "rbz_Urteil_Mitgabe", Label: "Lage der Mitgabe zur Spanne", Unit: calc.Text, Choices: []string{"darunter", "innerhalb", "darüber"},
			Formula: `IF(ROUND(rbz_Mitgabe_Puffer - rbz_Mitgabe_min, 2) < 0, "darunter",
				IF(ROUND(rbz_Mitgabe_Puffer - rbz_Mitgabe_max, 2) > 0, "darüber", "innerhalb"))`,
			Hint: "Außerhalb gewinnt ein Bestand auf Kosten des anderen; das kann gewollt sein.",
		},
	},
}

package beitragszusage

import "bavcalc/calc"

var closing = calc.Part{
	Title:  "Stand nach den Rentenübergängen",
	Source: paper.Section("6 und 7"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Uebertrag", Label: "Übertrag von den Anwärtern an die Rentner", Unit: calc.Euro,
			Formula: `CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Uebergang.Uebertrag), 0)`,
		},
		{
			Name: "rbz_Barwert_Verbleib", Label: "Barwert der verbleibenden Anwärter", Unit: calc.Euro,
			Formula: `WHEN(rbz_Angabe_Anwaerter = "keine", NONE(),
				rbz_mit_Uebergang = "nein", rbz_Barwert_Anwaerter_neu,
				rbz_Abwicklung = "ja", 0,
				rbz_Angabe_Anwaerter = "Liste", rbz_Barwert_Anwaerter_neu - SUMPRODUCT(rbz_Abgang.Barwert * rbz_Abgang.Faktor),
				rbz_Barwert_Anwaerter_neu - SUM(rbz_Uebergang.Barwert_angepasst))`,
		},
		{
			Name: "rbz_Fehlbetrag_Abschluss", Label: "Fehlbetrag der Anwärter nach den Übergängen", Unit: calc.Euro,
			Formula: `WHEN(AND(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja"),
				MAX(0, ROUND(rbz_Barwert_Verbleib - (rbz_Vermoegen_Anwaerter_neu - rbz_Uebertrag), 2)), NONE())`,
		},
		{
			Name: "rbz_Entnahme", Label: "Entnahmen vor den Übergängen", Unit: calc.Euro,
			Formula: `WHEN(rbz_mit_Sicherung = "nein", NONE(),
				rbz_Angabe_Anwaerter = "keine", rbz_Entnahme_Rentner,
				rbz_mit_Rentnern = "nein", rbz_Entnahme_Anwaerter,
				rbz_Entnahme_Anwaerter + rbz_Entnahme_Rentner)`,
		},
		{
			Name: "rbz_Entnahme_Abschluss", Label: "Weitere Entnahme für die Anwärter", Unit: calc.Euro, Range: notNegative,
			Formula: `WHEN(AND(rbz_mit_Sicherung = "ja", rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja", rbz_Abwicklung <> "ja"),
				MAX(0, MIN(rbz_Fehlbetrag_Abschluss, rbz_Sicherung_verfuegbar - rbz_Entnahme)), 0)`,
		},
		{
			Name: "rbz_Faktor_Abschluss", Label: "Weitere Kürzung der Zielrenten auf den Faktor", Unit: calc.Factor, Range: calc.Between(0, 1),
			Formula: `WHEN(AND(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja"),
				IF(ROUND(rbz_Barwert_Verbleib, 2) > 0, 1 - (rbz_Fehlbetrag_Abschluss - rbz_Entnahme_Abschluss) / rbz_Barwert_Verbleib, 1), 1)`,
			Hint: "Nur wenn vorgegebene Überträge mehr kosten, als der Puffer hergibt.",
		},
		{
			Name: "rbz_Vermoegen_Anwaerter_Ende", Label: "Vermögen der Anwärter zum Jahresende", Unit: calc.Euro, Wanted: true,
			Formula: `WHEN(AND(rbz_Abwicklung = "ja", rbz_Angabe_Anwaerter = "keine"), rbz_Vermoegen_Anwaerter - rbz_Rest_Rentner,
				rbz_Abwicklung = "ja", ROUND(rbz_Vermoegen_Anwaerter_neu - rbz_Uebertrag, 2),
				OR(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja"), rbz_Vermoegen_Anwaerter_neu - rbz_Uebertrag + rbz_Entnahme_Abschluss,
				KNOWN(rbz_Vermoegen_Anwaerter), rbz_Vermoegen_Anwaerter,
				0)`,
		},
		{
			Name: "rbz_KDG_Anwaerter_Ende", Label: "Kapitaldeckungsgrad der Anwärter zum Jahresende", Unit: calc.Ratio,
			Formula: `WHEN(AND(rbz_Angabe_Anwaerter <> "keine", ROUND(rbz_Barwert_Verbleib, 2) > 0),
				rbz_Vermoegen_Anwaerter_Ende / (rbz_Barwert_Verbleib * rbz_Faktor_Abschluss), NONE())`,
		},
		{
			Name: "rbz_Zielrenten_Ende", Label: "Summe der Zielrenten zum Jahresende", Unit: calc.Euro,
			Formula: "WHEN(KNOWN(rbz_Mitteilung.Zielrente), SUM(rbz_Mitteilung.Zielrente), NONE())",
		},
		{
			Name: "rbz_Vermoegen_Rentner_Ende", Label: "Vermögen der Rentner zum Jahresende", Unit: calc.Euro, Wanted: true,
			Formula: `WHEN(rbz_mit_Rentnern = "ja", rbz_Vermoegen_Rentner + CASE(rbz_Abwicklung, "ja", rbz_Rest_Rentner, 0) + rbz_Entnahme_Rentner + rbz_Uebertrag,
				KNOWN(rbz_Vermoegen_Rentner), rbz_Vermoegen_Rentner + rbz_Uebertrag,
				rbz_Uebertrag)`,
		},
		{
			Name: "rbz_Barwert_Rentner_Ende", Label: "Barwert der Renten zum Jahresende", Unit: calc.Euro,
			Formula: `CASE(rbz_mit_Rentnern, "ja", rbz_Barwert_Rentner * rbz_Faktor_Rentner, 0)
				+ CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Zugang.Barwert_Start), 0)`,
		},
		{
			Name: "rbz_KDG_Rentner_Ende", Label: "Kapitaldeckungsgrad der Rentner zum Jahresende", Unit: calc.Ratio,
			Formula: `WHEN(rbz_Barwert_Rentner_Ende > 0, rbz_Vermoegen_Rentner_Ende / rbz_Barwert_Rentner_Ende, NONE())`,
		},
		{
			Name: "rbz_Sicherung_Ende", Label: "Sicherungsrückstellung zum Jahresende", Unit: calc.Euro, Headline: true, Source: pfav.Section("§ 35 Abs. 3"),
			Formula: `CASE(rbz_mit_Sicherung, "ja", rbz_Sicherung - rbz_Entnahme - rbz_Entnahme_Abschluss, NONE())`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Uebertrag", Label: "Das Vermögen der Anwärter reicht für die Übergänge", Unit: calc.Euro,
			Formula: "rbz_Vermoegen_Anwaerter_Ende >= 0", Tolerance: "0.01", Fatal: true,
			Else: "the pensions of rbz_Uebergang cost more than all the savers have",
		},
		{
			Name: "rbz_Pruefung_Abschluss", Label: "Die Mitteilungen folgen dem Anpassungsfaktor der Zielrenten", Unit: calc.Factor,
			Formula: `WHEN(AND(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja"), rbz_Faktor_Abschluss >= 1, NONE())`, Tolerance: "0.000001",
			Else: "given values make the transfers cost more than the buffer, so rbz_Faktor_Abschluss cuts the targets beyond rbz_Faktor_Anwaerter",
		},
		{
			Name: "rbz_Pruefung_Rest", Label: "In der Abwicklung bleibt kein Vermögen der Anwärter", Unit: calc.Euro, Source: paper.Section("6"),
			Formula: `WHEN(rbz_Abwicklung = "ja", rbz_Vermoegen_Anwaerter_Ende <= 0, NONE())`, Tolerance: "1",
			Else: "assets remain that belong to no saver, and that no pensioner takes over",
		},
		{
			Name: "rbz_Pruefung_Entnahme", Label: "Die Sicherungsrückstellung reicht für die Entnahmen", Unit: calc.Euro,
			Formula: `WHEN(rbz_mit_Sicherung = "ja", rbz_Sicherung_Ende >= 0, NONE())`, Tolerance: "0.01", Fatal: true,
			Else: "more is drawn from the reserve than it holds",
		},
		{
			Name: "rbz_Pruefung_Ende", Label: "Auch nach den Übergängen liegen die Rentner bei höchstens 125 %", Unit: calc.Ratio, Source: pfav.Section("§ 38"),
			Formula: `WHEN(AND(rbz_mit_Uebergang = "ja", KNOWN(rbz_KDG_Rentner_Ende)), rbz_KDG_Rentner_Ende <= rbz_Obergrenze, NONE())`, Tolerance: ratioTolerance,
			Else: "the new pensioners inherit assets that take them above 125 %, so § 38(1) PFAV requires higher pensions",
		},
	},
}

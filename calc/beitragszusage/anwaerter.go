package beitragszusage

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

var targets = calc.Part{Title: "Zielrenten", Source: paper.Section("3"), Tables: []calc.Table{saverList}}

var savers = calc.Part{
	Title:     "Kapitaldeckungsgrad der Anwärter",
	Source:    paper.Section("1"),
	StartedBy: []string{"rbz_Anwaerter"},
	Figures: []calc.Figure{
		{
			Name: "rbz_Vermoegen_Anwaerter", Label: "Vermögen der Anwärter", Unit: calc.Euro, Range: positive,
			Default: `WHEN(GIVEN(rbz_Vermoegen),
				rbz_Vermoegen_Anwaerter_Vorjahr + rbz_Beitraege_netto - rbz_Auszahlungen_Anwaerter + rbz_Rendite_gutgeschrieben * rbz_Mittel_Anwaerter, MISSING())`,
			Hint: "Am Stichtag, nach den Beiträgen und Auszahlungen des Jahres, vor den Rentenübergängen. Leer: aus der Nebenrechnung.",
		},
		{
			Name: "rbz_Barwert_Anwaerter", Label: "Barwert der Zielrenten zum Bewertungszins", Unit: calc.Euro, Range: positive,
			Default: "SUM(rbz_Anwaerter.Barwert)", Hint: "Mit den Bausteinen des Jahres. Leer: aus der Liste der Anwärter.",
		},
		{
			Name: "rbz_Barwert_gebucht", Label: "Zu bedeckender Barwert", Unit: calc.Euro, Range: notNegative, Source: paper.Section("1 und 7"),
			Formula: `rbz_Barwert_Anwaerter - CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Abgang.Ergebnis), 0)`,
			Hint:    "Wer übergeht, zählt mit dem Barwert seiner Rente.",
		},
		{
			Name: "rbz_erloschen", Label: "Es ist nichts mehr zu bedecken", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(rbz_Angabe_Anwaerter = "keine", WHEN(AND(GIVEN(rbz_Abwicklung), rbz_mit_Uebergang = "nein"), "ja", NONE()),
				AND(rbz_mit_Uebergang = "ja", ROUND(rbz_Barwert_gebucht, 2) <= 0), "ja",
				NONE())`,
		},
		{
			Name: "rbz_KDG_Anwaerter", Label: "Kapitaldeckungsgrad der Anwärter", Unit: calc.Ratio, Headline: true,
			Formula: `CASE(rbz_erloschen, "ja", NONE(), rbz_Vermoegen_Anwaerter / rbz_Barwert_gebucht)`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Barwert_Anwaerter", Label: "Der Barwert der Zielrenten ist die Summe der Liste", Unit: calc.Euro, Tolerance: "1", Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Barwert_Anwaerter), KNOWN(rbz_Anwaerter.Barwert)),
				rbz_Barwert_Anwaerter = SUM(rbz_Anwaerter.Barwert), NONE())`,
			Else: "rbz_Barwert_Anwaerter is not the sum of rbz_Anwaerter.Barwert",
		},
		{
			Name: "rbz_Pruefung_Zielrenten", Label: "Die Liste beginnt mit den Zielrenten des Vorjahres", Unit: calc.Euro, Source: convention, Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Zielrenten_Vorjahr), GIVEN(rbz_Anwaerter.Zielrente_Vorjahr)),
				SUM(rbz_Anwaerter.Zielrente_Vorjahr) = rbz_Zielrenten_Vorjahr, NONE())`,
			Tolerance: "5", // for a long list that is rounded to cents
			Else:      "rbz_Anwaerter.Zielrente_Vorjahr does not add up to rbz_Zielrenten_Vorjahr; those who left in the year stay in the list, and go in rbz_Uebergang",
		},
		{
			Name: "rbz_Pruefung_Vorjahr_Anwaerter", Label: "Das Vermögen der Anwärter passt zu dem des Vorjahres", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: `WHEN(AND(NOT(GIVEN(rbz_Vermoegen)), GIVEN(rbz_Vermoegen_Anwaerter_Vorjahr), KNOWN(rbz_Beitraege)),
				ABS(rbz_Vermoegen_Anwaerter + rbz_Auszahlungen_Anwaerter - rbz_Beitraege - rbz_Vermoegen_Anwaerter_Vorjahr)
					/ MAX(rbz_Vermoegen_Anwaerter_Vorjahr + rbz_Beitraege, 1) <= rbz_Grenze_Rendite,
				NONE())`,
			Else: "rbz_Vermoegen_Anwaerter differs from rbz_Vermoegen_Anwaerter_Vorjahr by more than the year's payments and a plausible return",
		},
	},
}

var saverList = calc.Table{
	Name: "rbz_Anwaerter", Label: "Anwärter", Key: []string{"ID"}, Sheet: "Zielrenten", Lender: projection.Members, Source: paper.Section("3"),
	Hint: "Alle Anwärter des Jahres, auch die ausgeschiedenen. Ein BWF ist der Barwert von 1 € Jahresrente; leer kommt er aus der Tafel.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Anwärter", Unit: calc.Text, From: "rbz_Mitteilung.ID"},
		{
			Name: "Geschlecht", Label: "Geschlecht", Unit: calc.Text, Choices: sexes, From: "rbz_Mitteilung.Geschlecht",
			Borrowed: "INDEX(bestand_Personen.Geschlecht, [Person])",
		},
		{
			Name: "Geburtsdatum", Label: "Geburtsdatum", Unit: calc.Date, From: "rbz_Mitteilung.Geburtsdatum", Rules: bornByNow,
			Borrowed: "INDEX(bestand_Personen.Geburtsdatum, [Person])",
		},
		{Name: "Beitraege_Vorjahr", Label: "Beiträge bis zum Vorjahr", Unit: calc.Euro, Range: notNegative, Total: true, From: "rbz_Mitteilung.Beitraege"},
		{
			Name: "Zielrente_Vorjahr", Label: "Zielrente des Vorjahres", Unit: calc.Euro, Range: notNegative, Total: true, From: "rbz_Mitteilung.Zielrente",
			Hint: "Jahresrente; 0 für neue Anwärter.",
		},
		{Name: "Beitrag", Label: "Beitrag des Jahres", Unit: calc.Euro, Range: notNegative, Total: true, Hint: "Ohne Sicherungsbeitrag; 0 für Beitragsfreie."},
		{Name: "Alter", Label: "Alter", Unit: calc.Count, Formula: nearestAge},
		{
			Name: "BWF_Bewertung", Label: "BWF zum Bewertungszins", Unit: calc.Factor, Range: positive,
			Default: `CASE([Geschlecht],
				"m", INDEX(rbz_Faktoren.Bewertung_m, MATCH([Alter], rbz_Faktoren.Alter, 0)),
				"w", INDEX(rbz_Faktoren.Bewertung_w, MATCH([Alter], rbz_Faktoren.Alter, 0)))`,
		},
		{
			Name: "BWF_Verrentung", Label: "BWF zum Verrentungszins", Unit: calc.Factor, Range: positive, Source: paper.Section("4"),
			Default: `CASE(rbz_Methode, "c", [BWF_Bewertung] / (1 - rbz_Pufferanteil), "d", [BWF_Bewertung],
				CASE([Geschlecht],
					"m", INDEX(rbz_Faktoren.Verrentung_m, MATCH([Alter], rbz_Faktoren.Alter, 0)),
					"w", INDEX(rbz_Faktoren.Verrentung_w, MATCH([Alter], rbz_Faktoren.Alter, 0))))`,
		},
		{
			Name: "BWF_Bewertung_alt", Label: "BWF nach bisherigen Grundlagen", Unit: calc.Factor, Range: positive, Source: paper.Section("5"),
			Default: `WHEN(AND(GIVEN(rbz_Zins_alt), rbz_Zins_alt <> rbz_Zins),
				CASE([Geschlecht],
					"m", INDEX(rbz_Faktoren.alt_m, MATCH([Alter], rbz_Faktoren.Alter, 0)),
					"w", INDEX(rbz_Faktoren.alt_w, MATCH([Alter], rbz_Faktoren.Alter, 0))),
				[BWF_Bewertung])`,
		},
		{
			Name: "Baustein", Label: "Baustein des Jahres", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("4"),
			Formula: `CASE(rbz_Methode, "d", [Beitrag] * (1 - rbz_Kostensatz) * (1 - rbz_Pufferanteil_KDG) / [BWF_Bewertung],
				[Beitrag] * (1 - rbz_Kostensatz) / [BWF_Verrentung])`,
		},
		{
			Name: "Zielrente", Label: "Zielrente vor Anpassung", Unit: calc.Euro, Range: notNegative, Total: true,
			Default: "WHEN(GIVEN([Zielrente_Vorjahr]), [Zielrente_Vorjahr] + [Baustein], MISSING())",
			Hint:    "Mit dem Baustein des Jahres. Leer: aus Zielrente_Vorjahr und Beitrag.",
		},
		{Name: "Barwert", Label: "Barwert (Minimumvermögen)", Unit: calc.Euro, Total: true, Formula: "[Zielrente] * [BWF_Bewertung]"},
		{
			Name: "vorab", Label: "Vor der Anpassung ausgeschieden", Unit: calc.Text, Choices: calc.YesNo(), Source: paper.Section("7"),
			Kernel: leftInTheYear,
		},
		{
			Name: "Zielrente_neu", Label: "Zielrente nach Anpassung", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("5 und 8"),
			Formula: `WHEN(AND(rbz_mit_Uebergang = "ja", [vorab] = "ja"), [Zielrente],
				rbz_Kuerzung = "einheitlich", [Zielrente] * rbz_Faktor_Anwaerter,
				[Zielrente] * rbz_Faktor_Anwaerter * IF(rbz_Faktor_Anwaerter < 1, [BWF_Bewertung_alt] / [BWF_Bewertung] * rbz_Barwertanstieg, 1))`,
		},
	},
}

var buffer = calc.Part{
	Title:  "Puffer der Anwärter",
	Source: paper.Section("5"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Barwert_Verrentung", Label: "Barwert der Zielrenten zum Verrentungszins", Unit: calc.Euro, Range: positive,
			Default: "SUMPRODUCT(rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Verrentung)", Hint: "Leer: aus der Liste der Anwärter.",
		},
		{
			Name: "rbz_Verrentung_gebucht", Label: "Zu bedeckender Barwert zum Verrentungszins", Unit: calc.Euro, Range: notNegative,
			Formula: `rbz_Barwert_Verrentung - CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Abgang.Ergebnis_Verrentung), 0)`,
		},
		{
			Name: "rbz_KDG_Verrentung", Label: "Kapitaldeckungsgrad der Anwärter zum Verrentungszins", Unit: calc.Ratio, Range: calc.Between(0, 5),
			Formula: `CASE(rbz_erloschen, "ja", NONE(), rbz_Vermoegen_Anwaerter / rbz_Verrentung_gebucht)`,
		},
		{Name: "rbz_Puffer", Label: "Puffer der Anwärter", Unit: calc.Euro, Formula: "rbz_Vermoegen_Anwaerter - rbz_Barwert_gebucht"},
		{
			Name: "rbz_Puffer_eingebaut", Label: "Davon durch den Verrentungszins eingebaut", Unit: calc.Euro,
			Formula: "rbz_Verrentung_gebucht - rbz_Barwert_gebucht",
		},
		{Name: "rbz_Puffer_erwirtschaftet", Label: "Davon erwirtschaftet", Unit: calc.Euro, Formula: "rbz_Puffer - rbz_Puffer_eingebaut"},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Barwert_Verrentung", Label: "Der Barwert zum Verrentungszins ist die Summe der Liste", Unit: calc.Euro, Tolerance: "1",
			Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Barwert_Verrentung), KNOWN(rbz_Anwaerter.BWF_Verrentung), KNOWN(rbz_Anwaerter.Zielrente)),
				rbz_Barwert_Verrentung = SUMPRODUCT(rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Verrentung), NONE())`,
			Else: "rbz_Barwert_Verrentung is not the sum of rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Verrentung",
		},
		{
			Name: "rbz_Pruefung_Summen", Label: "Der Barwert zum Verrentungszins ist mindestens der zum Bewertungszins", Unit: calc.Euro, Source: paper.Section("2"),
			Formula: `WHEN(rbz_Angabe_Anwaerter = "Summen", rbz_Barwert_Verrentung >= rbz_Barwert_Anwaerter, NONE())`, Tolerance: "1", Vital: true,
			Else: "the two present values may be swapped: these imply a conversion rate above the valuation rate",
		},
	},
}

var saverAdjustment = calc.Part{
	Title:     "Anpassung der Zielrenten",
	StartedBy: []string{"rbz_Barwert_Anwaerter"},
	Source:    paper.Section("5"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Barwert_alt", Label: "Barwert der Zielrenten nach bisherigen Grundlagen", Unit: calc.Euro, Range: positive,
			Default: `WHEN(rbz_Angabe_Anwaerter = "Liste", SUMPRODUCT(rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Bewertung_alt),
				GIVEN(rbz_KDG_Pufferung), MISSING(),
				AND(GIVEN(rbz_Zins_alt), rbz_Zins_alt <> rbz_Zins), MISSING(),
				rbz_Barwert_Anwaerter)`,
			Hint: "Leer: aus der Liste der Anwärter. Ohne Liste nur bei geändertem Zins oder begrenzter Pufferung nötig.",
		},
		{
			Name: "rbz_alt_gebucht", Label: "Zu bedeckender Barwert nach bisherigen Grundlagen", Unit: calc.Euro, Range: notNegative,
			Formula: `rbz_Barwert_alt - CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Abgang.Ergebnis_alt), 0)`,
		},
		{
			Name: "rbz_KDG_alt", Label: "Kapitaldeckungsgrad nach bisherigen Grundlagen", Unit: calc.Ratio,
			Formula: `CASE(rbz_erloschen, "ja", NONE(), rbz_Vermoegen_Anwaerter / rbz_alt_gebucht)`,
		},
		{
			Name: "rbz_Barwert_anpassbar", Label: "Barwert, der an der Anpassung teilnimmt", Unit: calc.Euro, Source: paper.Section("5 und 7"),
			Formula: `rbz_Barwert_gebucht - CASE(rbz_mit_Uebergang, "ja", SUM(rbz_Abgang.vorab), 0)`,
		},
		{
			Name: "rbz_Barwertanstieg", Label: "Derselbe im Verhältnis zu dem nach bisherigen Grundlagen", Unit: calc.Factor, Source: paper.Section("8"),
			Formula: `WHEN(AND(rbz_Kuerzung = "altersabhängig", rbz_erloschen <> "ja"),
				rbz_Barwert_anpassbar / (rbz_Barwert_anpassbar + rbz_alt_gebucht - rbz_Barwert_gebucht), NONE())`,
		},
		{
			Name: "rbz_Barwert_tragbar", Label: "Barwert, den das Vermögen trägt", Unit: calc.Euro,
			Formula: `WHEN(rbz_Abwicklung = "ja", rbz_Vermoegen_Anwaerter - rbz_Rest_Rentner,
				GIVEN(rbz_KDG_Pufferung), MIN(rbz_Vermoegen_Anwaerter, MAX(rbz_Vermoegen_Anwaerter / rbz_KDG_Pufferung, rbz_alt_gebucht)),
				rbz_Vermoegen_Anwaerter)`,
			Hint: "Auch bei begrenzter Pufferung bleibt nicht mehr Puffer als nach den bisherigen Grundlagen.",
		},
		{
			Name: "rbz_Fehlbetrag_Anwaerter", Label: "Fehlbetrag der Anwärter", Unit: calc.Euro, Range: notNegative,
			Formula: "MAX(0, rbz_Barwert_gebucht - rbz_Barwert_tragbar)",
		},
		{
			Name: "rbz_Entnahme_Anwaerter", Label: "Davon aus der Sicherungsrückstellung", Unit: calc.Euro, Range: notNegative,
			Formula: `CASE(rbz_mit_Sicherung, "ja", rbz_Ausgleichsquote * rbz_Fehlbetrag_Anwaerter, 0)`,
		},
		{
			Name: "rbz_Faktor_Anwaerter", Label: "Anpassungsfaktor der Zielrenten", Unit: calc.Factor, Range: notNegative, Headline: true,
			Formula: `WHEN(OR(rbz_erloschen = "ja", AND(rbz_Abwicklung = "ja", ROUND(rbz_Barwert_anpassbar, 2) <= 0)), 1,
				IF(rbz_Fehlbetrag_Anwaerter > 0, MAX(0, 1 - (rbz_Fehlbetrag_Anwaerter - rbz_Entnahme_Anwaerter) / rbz_Barwert_anpassbar),
					MAX(1, MIN(rbz_KDG_Verrentung / rbz_Schwelle, 1 + (rbz_Barwert_tragbar - rbz_Barwert_gebucht) / rbz_Barwert_anpassbar))))`,
			Hint: "Bei altersabhängiger Kürzung das mit den Barwerten gewichtete Mittel.",
		},
		{
			Name: "rbz_Vermoegen_Anwaerter_neu", Label: "Vermögen der Anwärter mit der Entnahme", Unit: calc.Euro,
			Formula: `rbz_Vermoegen_Anwaerter + rbz_Entnahme_Anwaerter - CASE(rbz_Abwicklung, "ja", rbz_Rest_Rentner, 0)`,
		},
		{
			Name: "rbz_Barwert_Anwaerter_neu", Label: "Zu bedeckender Barwert nach Anpassung", Unit: calc.Euro,
			Formula: `CASE(rbz_Angabe_Anwaerter,
				"Liste", SUMPRODUCT(rbz_Anwaerter.Zielrente_neu * rbz_Anwaerter.BWF_Bewertung)
					- CASE(rbz_mit_Uebergang, "ja", SUMPRODUCT(rbz_Abgang.Ergebnis * rbz_Abgang.Faktor), 0),
				rbz_Barwert_gebucht + (rbz_Faktor_Anwaerter - 1) * rbz_Barwert_anpassbar)`,
		},
		{
			Name: "rbz_Barwert_Verrentung_neu", Label: "Barwert zum Verrentungszins nach Anpassung", Unit: calc.Euro,
			Formula: `CASE(rbz_Angabe_Anwaerter,
				"Liste", SUMPRODUCT(rbz_Anwaerter.Zielrente_neu * rbz_Anwaerter.BWF_Verrentung)
					- CASE(rbz_mit_Uebergang, "ja", SUMPRODUCT(rbz_Abgang.Ergebnis_Verrentung * rbz_Abgang.Faktor), 0),
				rbz_Verrentung_gebucht * rbz_Faktor_Anwaerter)`,
		},
		{
			Name: "rbz_KDG_Anwaerter_neu", Label: "Kapitaldeckungsgrad der Anwärter nach Anpassung", Unit: calc.Ratio,
			Formula: `CASE(rbz_erloschen, "ja", NONE(), rbz_Vermoegen_Anwaerter_neu / rbz_Barwert_Anwaerter_neu)`,
		},
		{
			Name: "rbz_KDG_Verrentung_neu", Label: "Derselbe zum Verrentungszins", Unit: calc.Ratio,
			Formula: `CASE(rbz_erloschen, "ja", NONE(), rbz_Vermoegen_Anwaerter_neu / rbz_Barwert_Verrentung_neu)`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Bedeckung", Label: "Die Zielrenten sind nach der Anpassung bedeckt", Unit: calc.Ratio, Source: paper.Section("1"),
			Formula: `WHEN(rbz_erloschen = "ja", NONE(), rbz_KDG_Anwaerter_neu >= 1)`, Tolerance: ratioTolerance, Fatal: true,
			Else: "the savers' pensions must be cut until their assets cover them",
		},
		{
			Name: "rbz_Pruefung_Puffer", Label: "Keine Kürzung bildet oder erhöht einen Puffer der Anwärter", Unit: calc.Ratio, Source: paper.Section("1 und 5"),
			Formula:   `WHEN(rbz_erloschen = "ja", NONE(), rbz_KDG_Anwaerter_neu <= MAX(1, rbz_Vermoegen_Anwaerter / MIN(rbz_Barwert_gebucht, rbz_alt_gebucht)))`,
			Tolerance: ratioTolerance, Fatal: true,
			Else: "a cut must not make or raise a savers' buffer (§ 35(1) PFAV)",
		},
		{
			Name: "rbz_Pruefung_Kuerzung", Label: "Bei der altersabhängigen Kürzung steigt keine Zielrente", Unit: calc.Count,
			Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Liste", rbz_Kuerzung = "altersabhängig"),
				IF(rbz_Faktor_Anwaerter < 1, SUMPRODUCT((rbz_Anwaerter.Zielrente_neu > rbz_Anwaerter.Zielrente) * 1), 0) = 0, NONE())`,
			Else: "the age-dependent cut raises the pensions of some savers, as it hands out the earlier buffer",
		},
		{
			Name: "rbz_Pruefung_Barwert_alt", Label: "Der Barwert nach bisherigen Grundlagen ist die Summe der Liste", Unit: calc.Euro, Tolerance: "1",
			Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Barwert_alt), KNOWN(rbz_Anwaerter.BWF_Bewertung_alt), KNOWN(rbz_Anwaerter.Zielrente)),
				rbz_Barwert_alt = SUMPRODUCT(rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Bewertung_alt), NONE())`,
			Else: "rbz_Barwert_alt is not the sum of rbz_Anwaerter.Zielrente * rbz_Anwaerter.BWF_Bewertung_alt",
		},
		{
			Name: "rbz_Pruefung_Faktor_Anwaerter", Label: "Die Anpassung der Zielrenten ist plausibel", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: "ABS(rbz_Faktor_Anwaerter - 1) <= rbz_Grenze_Anpassung",
			Else:    "the savers' adjustment is implausible; pensions are yearly and all amounts in euros",
		},
	},
}

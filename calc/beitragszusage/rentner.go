package beitragszusage

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

var pensioners = calc.Part{
	Title:     "Kapitaldeckungsgrad und Anpassung der Renten",
	Source:    pfav.Section("§ 38"),
	StartedBy: []string{"rbz_Rentner"},
	Figures: []calc.Figure{
		{
			Name: "rbz_Vermoegen_Rentner", Label: "Vermögen der Rentner", Unit: calc.Euro, Range: positive, Source: pfav.Section("§ 35 Abs. 2"),
			Default: `WHEN(GIVEN(rbz_Vermoegen),
				rbz_Vermoegen_Rentner_Vorjahr - rbz_Renten_gezahlt - rbz_Auszahlungen_Rentner + rbz_Rendite_gutgeschrieben * rbz_Mittel_Rentner, MISSING())`,
			Hint: "Am Stichtag, vor den Rentenübergängen. Leer: aus der Nebenrechnung, oder es gibt noch keine Rentner.",
		},
		{
			Name: "rbz_Barwert_Rentner", Label: "Barwert der laufenden Renten", Unit: calc.Euro, Range: positive, Source: pfav.Section("§ 36 Abs. 1"),
			Default: "SUM(rbz_Rentner.Barwert)", Hint: "Mit den Anwartschaften der Hinterbliebenen. Leer: aus der Liste der Rentner.",
		},
		{
			Name: "rbz_KDG_Rentner", Label: "Kapitaldeckungsgrad der Rentner", Unit: calc.Ratio, Range: calc.Between(0, 5).Open(), Headline: true,
			Formula: `(rbz_Vermoegen_Rentner + CASE(rbz_Abwicklung, "ja", rbz_Rest_Rentner, 0)) / rbz_Barwert_Rentner`, Source: pfav.Section("§ 36 Abs. 1"),
		},
		{
			Name: "rbz_Fehlbetrag_Rentner", Label: "Fehlbetrag der Rentner", Unit: calc.Euro, Range: notNegative,
			Formula: `CASE(rbz_mit_Sicherung, "ja", MAX(0, rbz_Untergrenze - rbz_KDG_Rentner) * rbz_Barwert_Rentner, NONE())`,
		},
		{
			Name: "rbz_Entnahme_Rentner", Label: "Davon aus der Sicherungsrückstellung", Unit: calc.Euro, Range: notNegative, Source: paper.Section("5"),
			Formula: `CASE(rbz_mit_Sicherung, "ja", rbz_Ausgleichsquote * rbz_Fehlbetrag_Rentner, 0)`,
		},
		{
			Name: "rbz_KDG_Rentner_gestuetzt", Label: "Kapitaldeckungsgrad mit der Entnahme", Unit: calc.Ratio, Source: paper.Section("5"),
			Formula: `CASE(rbz_mit_Sicherung, "ja", ROUND(rbz_KDG_Rentner + rbz_Entnahme_Rentner / rbz_Barwert_Rentner, 12), rbz_KDG_Rentner)`,
		},
		{
			Name: "rbz_Faktor_Rentner", Label: "Anpassungsfaktor der Renten", Unit: calc.Factor, Range: positive, Headline: true,
			Formula: `IF(rbz_KDG_Rentner_gestuetzt < rbz_Untergrenze, rbz_KDG_Rentner_gestuetzt / rbz_Ziel_Kuerzung,
				IF(rbz_KDG_Rentner_gestuetzt > rbz_Schwelle_Rentner, rbz_KDG_Rentner_gestuetzt / rbz_Ziel_Erhoehung, 1))`,
		},
		{
			Name: "rbz_KDG_Rentner_neu", Label: "Kapitaldeckungsgrad der Rentner nach Anpassung", Unit: calc.Ratio,
			Formula: "rbz_KDG_Rentner_gestuetzt / rbz_Faktor_Rentner",
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Untergrenze", Label: "Der Kapitaldeckungsgrad der Rentner ist mindestens 100 %", Unit: calc.Ratio,
			Formula: "rbz_KDG_Rentner_neu >= rbz_Untergrenze", Tolerance: ratioTolerance, Fatal: true,
			Else: "§ 38(1) PFAV requires a deeper cut of the pensions",
		},
		{
			Name: "rbz_Pruefung_Obergrenze", Label: "Der Kapitaldeckungsgrad der Rentner ist höchstens 125 %", Unit: calc.Ratio,
			Formula: "rbz_KDG_Rentner_neu <= rbz_Obergrenze", Tolerance: ratioTolerance, Fatal: true,
			Else: "§ 38(1) PFAV requires higher pensions",
		},
		{
			Name: "rbz_Pruefung_Erhoehung", Label: "Nach einer Erhöhung der Renten bleiben mindestens 110 %", Unit: calc.Ratio,
			Formula: "rbz_KDG_Rentner_neu >= IF(rbz_Faktor_Rentner > 1, rbz_Grenze_Erhoehung, 0)", Tolerance: ratioTolerance, Fatal: true,
			Else: "§ 38(2) PFAV allows no increase that leaves less than 110 %",
		},
		{
			Name: "rbz_Pruefung_Faktor_Rentner", Label: "Die Anpassung der Renten ist plausibel", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: "ABS(rbz_Faktor_Rentner - 1) <= rbz_Grenze_Anpassung",
			Else:    "the pensioners' adjustment is implausible; pensions are yearly and all amounts in euros",
		},
		{
			Name: "rbz_Pruefung_Barwert_Rentner", Label: "Der Barwert der Renten ist die Summe der Liste", Unit: calc.Euro, Tolerance: "1", Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Barwert_Rentner), KNOWN(rbz_Rentner.Barwert)),
				rbz_Barwert_Rentner = SUM(rbz_Rentner.Barwert), NONE())`,
			Else: "rbz_Barwert_Rentner is not the sum of rbz_Rentner.Barwert",
		},
		{
			Name: "rbz_Pruefung_Renten_gezahlt", Label: "Die gezahlten Renten passen zur Liste der Rentner", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Renten_gezahlt), KNOWN(rbz_Rentner.Rente)),
				ABS(rbz_Renten_gezahlt - SUM(rbz_Rentner.Rente)) / MAX(rbz_Renten_gezahlt, SUM(rbz_Rentner.Rente), 1) <= rbz_Grenze_Abweichung, NONE())`,
			Else: "rbz_Renten_gezahlt is far from the sum of rbz_Rentner.Rente; look for lost rows, monthly amounts or another unit",
		},
		{
			Name: "rbz_Pruefung_Vorjahr_Rentner", Label: "Das Vermögen der Rentner passt zu dem des Vorjahres", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: `WHEN(AND(NOT(GIVEN(rbz_Vermoegen)), GIVEN(rbz_Vermoegen_Rentner_Vorjahr)),
				ABS(rbz_Vermoegen_Rentner + WHEN(KNOWN(rbz_Rentner.Rente), SUM(rbz_Rentner.Rente), 0) + rbz_Auszahlungen_Rentner - rbz_Vermoegen_Rentner_Vorjahr)
					/ MAX(rbz_Vermoegen_Rentner_Vorjahr, 1) <= rbz_Grenze_Rendite,
				NONE())`,
			Else: "rbz_Vermoegen_Rentner differs from rbz_Vermoegen_Rentner_Vorjahr by more than the year's payments and a plausible return",
		},
	},
}

var pensions = calc.Part{Title: "Laufende Renten", Source: pfav.Section("§ 36 Abs. 1"), Tables: []calc.Table{pensionerList}}

var pensionerList = calc.Table{
	Name: "rbz_Rentner", Label: "Rentner", Key: []string{"ID"}, Sheet: "Renten", Lender: projection.Members,
	Hint: "Die laufenden Renten am Stichtag, ohne die Rentenübergänge. Verstorbene Rentner streichen und ihre Hinterbliebenen eintragen.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Rentner", Unit: calc.Text, From: "rbz_Rentner_Ende.ID"},
		{
			Name: "Geschlecht", Label: "Geschlecht", Unit: calc.Text, Choices: sexes, From: "rbz_Rentner_Ende.Geschlecht",
			Borrowed: "INDEX(bestand_Personen.Geschlecht, [Person])",
		},
		{
			Name: "Geburtsdatum", Label: "Geburtsdatum", Unit: calc.Date, From: "rbz_Rentner_Ende.Geburtsdatum", Rules: bornByNow,
			Borrowed: "INDEX(bestand_Personen.Geburtsdatum, [Person])",
		},
		{
			Name: "Status", Label: "Status", Unit: calc.Text, Choices: pensionerStatuses, From: "rbz_Rentner_Ende.Status",
			Borrowed: "INDEX(bestand_Personen.Status, [Person])",
		},
		{
			Name: "Rente", Label: "Jahresrente", Unit: calc.Euro, Range: notNegative, Total: true, From: "rbz_Rentner_Ende.Rente",
			Borrowed: "INDEX(bestand_Personen.Rente, [Person])", Hint: "Bei Invaliden, die jetzt das Rentenalter erreichen, noch die Invalidenrente.",
		},
		{Name: "Alter", Label: "Alter", Unit: calc.Count, Formula: nearestAge},
		{
			Name: "BWF_Nr", Label: "Zeile der Barwertfaktoren", Unit: calc.Count, Range: positive,
			Formula: "WHEN(GIVEN([BWF]), NONE(), MATCH([Alter], rbz_Rentenfaktoren.Alter, 0))",
		},
		{
			Name: "BWF", Label: "BWF zum Bewertungszins", Unit: calc.Factor, Range: positive, Hint: "Leer: aus der Tafel.",
			Default: `INDEX(CASE([Status],
				"rentner", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Rentner_m, rbz_Rentenfaktoren.Rentner_w),
				"invalide", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Invalide_m, rbz_Rentenfaktoren.Invalide_w),
				"hinterblieben", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Hinterblieben_m, rbz_Rentenfaktoren.Hinterblieben_w)), [BWF_Nr])`,
		},
		{
			Name: "Restrente", Label: "Altersrente, die jetzt hinzukommt", Unit: calc.Euro, Range: notNegative, Total: true, Source: convention,
			Formula: `WHEN(AND(rbz_mit_Restrente = "ja", rbz_Invalidenquote > 0, NOT(GIVEN([BWF])), [Status] = "invalide", [Alter] = rbz_Rentenalter),
				[Rente] / rbz_Invalidenquote - [Rente], NONE())`,
		},
		{Name: "Barwert", Label: "Barwert", Unit: calc.Euro, Total: true, Formula: "([Rente] + WHEN(KNOWN([Restrente]), [Restrente], 0)) * [BWF]"},
		{
			Name: "Rente_neu", Label: "Jahresrente nach Anpassung", Unit: calc.Euro, Total: true, Source: pfav.Section("§ 38"),
			Formula: "([Rente] + WHEN(KNOWN([Restrente]), [Restrente], 0)) * rbz_Faktor_Rentner",
		},
	},
}

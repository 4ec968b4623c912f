package beitragszusage

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// departures books the leavers before the adjustment: each counts with the value of the pension that starts, not of the target.
var departures = calc.Part{
	Title:  "Abgang bei den Anwärtern",
	Source: paper.Section("6 (1) und 7"),
	Tables: []calc.Table{{
		Name: "rbz_Abgang", Label: "Abgang bei den Anwärtern, vor der Anpassung", Key: []string{"ID"}, Sheet: "Abgang Anwärter",
		Kernel: departureRows, MayBeEmpty: true,
		Columns: []calc.Figure{
			{Name: "ID", Label: "Anwärter", Unit: calc.Text},
			{Name: "Anlass", Label: "Anlass", Unit: calc.Text, Choices: occasions},
			{Name: "Nr", Label: "Zeile der Übergänge", Unit: calc.Count},
			{Name: "Zeile", Label: "Zeile der Anwärter", Unit: calc.Count},
			{
				Name: "Barwert_Anwaerter", Label: "Barwert als Anwärter", Unit: calc.Euro, Total: true,
				Formula: `WHEN(KNOWN([Zeile]), INDEX(rbz_Anwaerter.Barwert, [Zeile]), rbz_Angabe_Anwaerter = "Summen", [Barwert], 0)`,
				Hint:    "Ohne Liste der Anwärter der Barwert der Rente.",
			},
			{
				Name: "Barwert", Label: "Barwert der Rente", Unit: calc.Euro, Total: true,
				Formula: "INDEX(rbz_Uebergang.Rente, [Nr]) * INDEX(rbz_Uebergang.BWF_Bewertung, [Nr])",
			},
			{
				Name: "vorab", Label: "Davon ohne Anpassung", Unit: calc.Euro, Total: true, Source: paper.Section("7"),
				Formula: `WHEN(KNOWN([Zeile]), IF(INDEX(rbz_Anwaerter.vorab, [Zeile]) = "ja", [Barwert], 0),
					AND(rbz_Angabe_Anwaerter = "Summen", [Anlass] = "Alter"), 0,
					[Barwert])`,
			},
			{Name: "Ergebnis", Label: "Zu Gunsten (+) oder zu Lasten (−) der Anwärter", Unit: calc.Euro, Total: true, Formula: "[Barwert_Anwaerter] - [Barwert]"},
			{
				Name: "Ergebnis_Verrentung", Label: "Dasselbe zum Verrentungszins", Unit: calc.Euro, Total: true,
				Formula: `WHEN(OR(NOT(KNOWN([Zeile])), NOT(KNOWN(rbz_Uebergang.BWF_Verrentung))), [Ergebnis],
					INDEX(rbz_Anwaerter.Zielrente, [Zeile]) * INDEX(rbz_Anwaerter.BWF_Verrentung, [Zeile])
						- INDEX(rbz_Uebergang.Rente, [Nr]) * INDEX(rbz_Uebergang.BWF_Verrentung, [Nr]))`,
			},
			{
				Name: "Ergebnis_alt", Label: "Dasselbe nach bisherigen Grundlagen", Unit: calc.Euro, Total: true, Source: paper.Section("5"),
				Formula: `WHEN(KNOWN([Zeile]),
					([Ergebnis] + [vorab]) * INDEX(rbz_Anwaerter.BWF_Bewertung_alt, [Zeile]) / INDEX(rbz_Anwaerter.BWF_Bewertung, [Zeile]) - [vorab],
					[Ergebnis])`,
			},
			{
				Name: "Faktor", Label: "Seine Anpassung", Unit: calc.Factor, Source: paper.Section("5"),
				Formula: `WHEN(KNOWN([Zeile]),
					IF([Barwert_Anwaerter] > 0, INDEX(rbz_Anwaerter.Zielrente_neu, [Zeile]) / INDEX(rbz_Anwaerter.Zielrente, [Zeile]), 1),
					rbz_Angabe_Anwaerter = "Summen", NONE(),
					1)`,
			},
		},
	}},
	Checks: []calc.Check{{
		Name: "rbz_Pruefung_Abgang", Label: "Ohne Liste der Anwärter gehen nur Altersrentner ab", Unit: calc.Count,
		Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Summen", rbz_mit_Uebergang = "ja", NOT(GIVEN(rbz_Barwert_gebucht))),
			COUNTIFS(rbz_Uebergang.Anlass, "Alter") = ROWS(rbz_Uebergang.ID), NONE())`,
		Else: "totals do not show what the leavers in rbz_Uebergang free or cost, so the adjustment leaves that out; fill rbz_Anwaerter or rbz_Barwert_gebucht",
	}, {
		Name: "rbz_Pruefung_Abgang_Summe", Label: "Die neuen Renten sind höchstens so viel wert wie alle Zielrenten", Unit: calc.Euro, Tolerance: "1", Vital: true,
		Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Summen", rbz_mit_Uebergang = "ja"), SUM(rbz_Abgang.Barwert) <= rbz_Barwert_gebucht, NONE())`,
		Else:    "the pensions of rbz_Uebergang are worth more than rbz_Barwert_gebucht, which must include them",
	}},
}

var departureRows = &calc.Kernel{
	Method: "Eine Zeile je Rentenübergang.",
	Needs:  declare.OnlyIf(`AND(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja")`, "rbz_Uebergang.ID", "rbz_Uebergang.Anlass", "rbz_Uebergang.Zeile"),
	Run: func(w *calc.Work) {
		if !w.Has("rbz_Uebergang.ID") {
			return
		}
		rows := make([]int, len(w.Column("rbz_Uebergang.ID")))
		for row := range rows {
			rows[row] = row
		}
		w.Set("rbz_Abgang.Nr", rowNumbers(rows)...)
		for _, column := range []string{"ID", "Anlass", "Zeile"} {
			w.Set("rbz_Abgang."+column, cellsAt(w, "rbz_Uebergang."+column, rows)...)
		}
	},
}

// leftInTheYear is a kernel, since a formula would search the transfers once for each saver.
var leftInTheYear = &calc.Kernel{
	Method: "Ja für jeden Übergang außer der Altersrente. Bleibt sonst niemand, der die Anpassung tragen könnte, nur für die ohne Rente.",
	Needs:  []string{"rbz_Anwaerter.Zielrente", "rbz_Methode", "rbz_Beginn", "rbz_Uebergang.Anlass", "rbz_Uebergang.Zeile"},
	Run: func(w *calc.Work) {
		occasionOf := map[int]string{}
		for row, line := range w.Column("rbz_Uebergang.Zeile") {
			if occasion := w.Column("rbz_Uebergang.Anlass")[row].String(); !line.IsBlank() && occasion != "Alter" {
				occasionOf[line.Int()-1] = occasion
			}
		}
		targets, borne := w.Floats("rbz_Anwaerter.Zielrente"), false
		for row, target := range targets {
			borne = borne || target > 0 && occasionOf[row] == ""
		}
		marks := make([]calc.Value, len(targets))
		for row := range marks {
			occasion, left := occasionOf[row]
			_, paid := statusAfter[occasion]
			if marks[row] = calc.TextValue("nein"); left && (!paid || borne) {
				marks[row] = calc.TextValue("ja")
			}
		}
		w.Set("rbz_Anwaerter.vorab", marks...)
		warnOfMixedTransfers(w)
	},
}

// runOff hands on what the last savers leave, before the pensions are adjusted.
var runOff = calc.Part{
	Title:  "Abwicklung",
	Source: paper.Section("6"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Abwicklung", Label: "Es bleibt kein Anwärter, und ihr Vermögen geht an die Rentner", Unit: calc.Text, Choices: calc.YesNo(),
			Default: `WHEN(AND(rbz_Angabe_Anwaerter <> "keine", rbz_mit_Uebergang = "ja", ABS(rbz_Barwert_gebucht - SUM(rbz_Abgang.Barwert)) <= 1), "ja", NONE())`,
			Hint:    "Leer: ja, wenn nach den Übergängen keine Zielrente bleibt. Bei nein bleibt es künftigen Anwärtern.",
		},
		{
			Name: "rbz_Rest", Label: "Puffer, den kein Anwärter mitnimmt", Unit: calc.Euro, Range: notNegative,
			Formula: `WHEN(rbz_Abwicklung <> "ja", NONE(),
				rbz_erloschen = "ja", rbz_Vermoegen_Anwaerter,
				rbz_Mitgabe = "a", MAX(0, rbz_Puffer),
				GIVEN(rbz_Mitgabequote), (1 - rbz_Mitgabequote) * MAX(0, rbz_Puffer),
				0)`,
		},
		{
			Name: "rbz_Rest_Ausgleich", Label: "Davon für den Fehlbetrag der Rentner", Unit: calc.Euro, Range: notNegative, Source: convention,
			Formula: `WHEN(AND(rbz_Abwicklung = "ja", KNOWN(rbz_Barwert_Rentner), KNOWN(rbz_Vermoegen_Rentner)),
				MIN(rbz_Rest, MAX(0, rbz_Untergrenze * rbz_Barwert_Rentner - rbz_Vermoegen_Rentner)), NONE())`,
		},
		{
			Name: "rbz_Rest_Rentner", Label: "Insgesamt an die bisherigen Rentner", Unit: calc.Euro, Range: notNegative, Source: convention,
			Formula: `WHEN(rbz_Abwicklung <> "ja", NONE(),
				NOT(KNOWN(rbz_Rest_Ausgleich)), 0,
				rbz_erloschen = "ja", rbz_Rest,
				rbz_Rest_Ausgleich + (rbz_Rest - rbz_Rest_Ausgleich) * rbz_Barwert_Rentner / (rbz_Barwert_Rentner + rbz_Barwert_gebucht))`,
			Hint: "Was nach dem Fehlbetrag bleibt, teilen bisherige und neue Rentner nach ihren Barwerten.",
		},
	},
	Checks: []calc.Check{{
		Name: "rbz_Pruefung_Abwicklung", Label: "In der Abwicklung bleibt keine Zielrente", Unit: calc.Euro, Tolerance: "1", Fatal: true,
		Formula: `WHEN(OR(NOT(GIVEN(rbz_Abwicklung)), rbz_Abwicklung = "nein", rbz_Angabe_Anwaerter = "keine"), NONE(),
			rbz_mit_Uebergang = "ja", rbz_Barwert_gebucht - SUM(rbz_Abgang.Barwert) <= 0,
			rbz_Barwert_gebucht <= 0)`,
		Else: "rbz_Abwicklung hands the savers' assets to the pensioners, but savers remain",
	}},
}

var payouts = calc.Part{
	Title:  "Übertragungen und Abfindungen",
	Source: convention,
	Figures: []calc.Figure{
		{
			Name: "rbz_Auszahlungen_Anwaerter", Label: "Im Jahr für Anwärter übertragen oder abgefunden", Unit: calc.Euro, Range: notNegative,
			Default: `WHEN(rbz_mit_Auszahlung = "ja", SUM(rbz_Uebergang.Auszahlung), 0)`, Hint: "Leer: aus der Liste der Übergänge, oder nichts.",
		},
		{
			Name: "rbz_Auszahlungen_Rentner", Label: "Im Jahr für Rentner übertragen oder abgefunden", Unit: calc.Euro, Range: notNegative, Default: "0",
			Hint: "Ohne die laufenden Renten. Leer: nichts.",
		},
		{
			Name: "rbz_Barwert_ausgezahlt", Label: "Barwert der übertragenen und abgefundenen Zielrenten", Unit: calc.Euro,
			Formula: `WHEN(AND(rbz_mit_Auszahlung = "ja", rbz_Angabe_Anwaerter = "Liste"),
				SUMIFS(rbz_Abgang.Barwert_Anwaerter, rbz_Abgang.Anlass, "Übertragung") + SUMIFS(rbz_Abgang.Barwert_Anwaerter, rbz_Abgang.Anlass, "Abfindung"),
				NONE())`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Auszahlungen", Label: "Die Auszahlungen für Anwärter sind die Summe der Liste", Unit: calc.Euro, Tolerance: "1", Vital: true,
			Formula: `WHEN(AND(GIVEN(rbz_Auszahlungen_Anwaerter), GIVEN(rbz_Uebergang.Auszahlung), KNOWN(rbz_Uebergang.Auszahlung)),
				rbz_Auszahlungen_Anwaerter = SUM(rbz_Uebergang.Auszahlung), NONE())`,
			Else: "rbz_Auszahlungen_Anwaerter is not the sum of rbz_Uebergang.Auszahlung",
		},
		{
			Name: "rbz_Pruefung_Auszahlung", Label: "Übertragungen und Abfindungen passen zum Barwert dieser Anwärter", Unit: calc.Ratio, Vital: true,
			Formula: `WHEN(AND(KNOWN(rbz_Barwert_ausgezahlt), rbz_Barwert_ausgezahlt > 0, KNOWN(rbz_Auszahlungen_Anwaerter)),
				ABS(rbz_Auszahlungen_Anwaerter - rbz_Barwert_ausgezahlt) / MAX(rbz_Auszahlungen_Anwaerter, rbz_Barwert_ausgezahlt) <= rbz_Grenze_Abweichung,
				NONE())`,
			Else: "rbz_Auszahlungen_Anwaerter is far from the capital of the savers who were paid out",
		},
	},
}

package beitragszusage

import "bavcalc/calc"

var pooledAssets = calc.Part{
	Title:  "Nebenrechnung bei gemeinsamer Anlage",
	Source: paper.Section("1 und 6"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Vermoegen", Label: "Gemeinsam angelegtes Vermögen am Stichtag", Unit: calc.Euro, Range: notNegative,
			Hint: "Anwärter, Rentner und Sicherungsrückstellung zusammen, zum Zeitwert.",
		},
		{Name: "rbz_Renten_gezahlt", Label: "Im Jahr gezahlte Renten", Unit: calc.Euro, Range: notNegative},
		{
			Name: "rbz_Sicherungsbeitraege", Label: "Sicherungsbeiträge des Jahres", Unit: calc.Euro, Range: notNegative, Default: "0",
			Source: pfav.Section("§ 35 Abs. 3"), Hint: "Leer: keine.",
		},
		{
			Name: "rbz_Zinsanteil", Label: "Teil des Jahres, in dem die Zahlungen verzinst werden", Unit: calc.Share, Parameter: calc.Always("50%"),
			Hint: "Zahlungen im Mittel zur Jahresmitte.", Source: convention,
		},
		{
			Name: "rbz_Ertrag", Label: "Kapitalertrag des Jahres", Unit: calc.Euro,
			Formula: `rbz_Vermoegen - rbz_Vermoegen_Anwaerter_Vorjahr - rbz_Vermoegen_Rentner_Vorjahr - rbz_Sicherung_Vorjahr
				- rbz_Beitraege_netto - rbz_Sicherungsbeitraege + rbz_Renten_gezahlt + rbz_Auszahlungen_Anwaerter + rbz_Auszahlungen_Rentner`,
		},
		{
			Name: "rbz_Mittel_Anwaerter", Label: "Mittleres Vermögen der Anwärter", Unit: calc.Euro,
			Formula: "rbz_Vermoegen_Anwaerter_Vorjahr + rbz_Zinsanteil * (rbz_Beitraege_netto - rbz_Auszahlungen_Anwaerter)",
		},
		{
			Name: "rbz_Mittel_Rentner", Label: "Mittleres Vermögen der Rentner", Unit: calc.Euro,
			Formula: "rbz_Vermoegen_Rentner_Vorjahr - rbz_Zinsanteil * (rbz_Renten_gezahlt + rbz_Auszahlungen_Rentner)",
		},
		{
			Name: "rbz_Mittel_Sicherung", Label: "Mittlere Sicherungsrückstellung", Unit: calc.Euro,
			Formula: "rbz_Sicherung_Vorjahr + rbz_Zinsanteil * rbz_Sicherungsbeitraege",
		},
		{
			Name: "rbz_Rendite", Label: "Rendite des Jahres", Unit: calc.Ratio,
			Formula: "rbz_Ertrag / (rbz_Mittel_Anwaerter + rbz_Mittel_Rentner + rbz_Mittel_Sicherung)",
		},
		{
			Name: "rbz_Sicherung_verzinst", Label: "Sicherungsrückstellung mit Beiträgen und Ertrag", Unit: calc.Euro, Source: pfav.Section("§ 35 Abs. 3"),
			Formula: "rbz_Sicherung_Vorjahr + rbz_Sicherungsbeitraege + rbz_Rendite * rbz_Mittel_Sicherung",
		},
		{
			Name: "rbz_Mehrertrag", Label: "Ertrag der Anwärter und Rentner über der Schwelle", Unit: calc.Euro, Source: feedRule, Wanted: true,
			Formula: "WHEN(GIVEN(rbz_Zufuehrung_ab), MAX(0, rbz_Rendite - rbz_Zufuehrung_ab) * (rbz_Mittel_Anwaerter + rbz_Mittel_Rentner), NONE())",
		},
		{
			Name: "rbz_Zufuehrung", Label: "Zuführung zur Sicherungsrückstellung", Unit: calc.Euro, Range: notNegative, Source: feedRule,
			Formula: `WHEN(GIVEN(rbz_Zufuehrung_ab),
				IF(YEAR(kasse_Stichtag) < rbz_Zufuehrung_seit, 0,
					MIN(rbz_Mehrertrag, MAX(0, rbz_Zufuehrung_bis * rbz_Vermoegen - rbz_Sicherung_verzinst))),
				0)`,
		},
		{
			Name: "rbz_Rendite_gutgeschrieben", Label: "Rendite für Anwärter und Rentner", Unit: calc.Ratio, Wanted: true,
			Formula: "rbz_Rendite - rbz_Zufuehrung / (rbz_Mittel_Anwaerter + rbz_Mittel_Rentner)",
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Aufteilung", Label: "Die drei Teilvermögen ergeben das gemeinsam angelegte Vermögen", Unit: calc.Euro, Tolerance: "0.01",
			Vital: true,
			Formula: `WHEN(NOT(GIVEN(rbz_Vermoegen)), NONE(),
				rbz_mit_Sicherung = "ja", rbz_Vermoegen_Anwaerter + rbz_Vermoegen_Rentner + rbz_Sicherung = rbz_Vermoegen,
				rbz_Vermoegen_Anwaerter + rbz_Vermoegen_Rentner = rbz_Vermoegen)`,
			Else: "the savers', the pensioners' and the reserve's assets do not add up to rbz_Vermoegen",
		},
		{
			Name: "rbz_Pruefung_Rendite", Label: "Die Rendite der Nebenrechnung ist plausibel", Unit: calc.Ratio, Source: convention, Vital: true,
			Formula: "ABS(rbz_Rendite) <= rbz_Grenze_Rendite",
			Else:    "the year's return is implausible; an opening value or a payment that is left out counts as return",
		},
		{
			// It works the limit out itself: a check does not run on a step that a given feed makes needless.
			Name: "rbz_Pruefung_Zufuehrung", Label: "Die Zuführung bleibt im Mehrertrag und unter der Obergrenze", Unit: calc.Euro, Source: feedRule,
			Formula: `WHEN(GIVEN(rbz_Zufuehrung_ab),
				rbz_Zufuehrung <= IF(YEAR(kasse_Stichtag) < rbz_Zufuehrung_seit, 0,
					MIN(rbz_Mehrertrag, MAX(0, rbz_Zufuehrung_bis * rbz_Vermoegen - rbz_Sicherung_verzinst))),
				GIVEN(rbz_Zufuehrung), rbz_Zufuehrung <= 0,
				NONE())`,
			Tolerance: "0.01", Fatal: true,
			Else: "§ 35(4) PFAV lets only returns above rbz_Zufuehrung_ab feed the reserve, up to rbz_Zufuehrung_bis and from 2026 on",
		},
		// Assets and opening values need no list, so nothing else notices one that is left out.
		{
			// The last comparison names the pensioners' assets so that it also runs where only their figures are asked for.
			Name: "rbz_Pruefung_ohne_Anwaerter", Label: "Ohne Anwärter gibt es kein Vermögen der Anwärter", Unit: calc.Euro, Tolerance: "0.01", Vital: true,
			Formula: `WHEN(rbz_Angabe_Anwaerter <> "keine", NONE(),
				NOT(GIVEN(rbz_Vermoegen, rbz_Vermoegen_Anwaerter)), rbz_Vermoegen_Anwaerter_Vorjahr = 0,
				GIVEN(rbz_Abwicklung), NONE(),
				GIVEN(rbz_Vermoegen), rbz_Vermoegen_Anwaerter = 0,
				rbz_mit_Uebergang = "nein", rbz_Vermoegen_Anwaerter + rbz_Vermoegen_Rentner = rbz_Vermoegen_Rentner,
				NONE())`,
			Else: "rbz_Vermoegen_Anwaerter belongs to nobody; fill rbz_Anwaerter or rbz_Barwert_Anwaerter, or hand it to the pensioners with rbz_Abwicklung",
		},
		{
			Name: "rbz_Pruefung_ohne_Rentner", Label: "Ohne Rentner gibt es kein Vermögen der Rentner", Unit: calc.Euro, Tolerance: "0.01", Vital: true,
			Formula: `WHEN(rbz_mit_Rentnern = "ja", NONE(),
				GIVEN(rbz_Vermoegen), rbz_Vermoegen_Rentner = 0,
				NOT(GIVEN(rbz_Vermoegen_Rentner)), rbz_Vermoegen_Rentner_Vorjahr = 0,
				NONE())`,
			Else: "rbz_Vermoegen_Rentner belongs to nobody, so what follows from it is incomplete; fill rbz_Rentner or rbz_Barwert_Rentner",
		},
	},
}

var reserve = calc.Part{
	Title:  "Sicherungsrückstellung",
	Source: paper.Section("5"), StartedBy: []string{"rbz_Zufuehrung_ab"},
	Figures: []calc.Figure{
		{
			Name: "rbz_Sicherung", Label: "Sicherungsrückstellung am Stichtag", Unit: calc.Euro, Range: notNegative, Source: pfav.Section("§ 35 Abs. 3"),
			Default: `WHEN(GIVEN(rbz_Vermoegen), CASE(rbz_mit_Sicherung, "ja", rbz_Sicherung_verzinst + rbz_Zufuehrung, NONE()), MISSING())`,
			Hint:    "Aus Sicherungsbeiträgen; sie zählt zu keinem Kapitaldeckungsgrad. Leer: aus der Nebenrechnung, oder keine.",
		},
		{
			Name: "rbz_Zufuehrung_min", Label: "Niedrigste zulässige Schwelle der Zuführung", Unit: calc.Rate, Source: feedRule,
			Formula: "WHEN(GIVEN(rbz_Zufuehrung_ab), rbz_Zufuehrung_Vielfaches * rbz_Zins, NONE())",
		},
		{
			Name: "rbz_Sicherung_verfuegbar", Label: "Davon in diesem Jahr verfügbar", Unit: calc.Euro,
			Formula: `CASE(rbz_mit_Sicherung, "ja", rbz_Sicherung_Einsatz * rbz_Sicherung, NONE())`,
		},
		{
			Name: "rbz_Fehlbetrag", Label: "Fehlbetrag beider Bestände", Unit: calc.Euro,
			Formula: `WHEN(rbz_mit_Sicherung = "nein", NONE(),
				rbz_Angabe_Anwaerter = "keine", rbz_Fehlbetrag_Rentner,
				rbz_mit_Rentnern = "nein", rbz_Fehlbetrag_Anwaerter,
				rbz_Fehlbetrag_Anwaerter + rbz_Fehlbetrag_Rentner)`,
		},
		{
			Name: "rbz_Ausgleichsquote", Label: "Davon gleicht die Rückstellung aus", Unit: calc.Share,
			Formula: `CASE(rbz_mit_Sicherung, "ja", IF(rbz_Fehlbetrag > 0, MIN(1, rbz_Sicherung_verfuegbar / rbz_Fehlbetrag), 0), NONE())`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rbz_Pruefung_Vorjahr_Sicherung", Label: "Die Sicherungsrückstellung passt zu der des Vorjahres", Unit: calc.Euro, Source: convention, Vital: true,
			Formula: `WHEN(AND(NOT(GIVEN(rbz_Vermoegen)), GIVEN(rbz_Sicherung_Vorjahr), GIVEN(rbz_Sicherung)),
				rbz_Sicherung >= (1 - rbz_Grenze_Rendite) * rbz_Sicherung_Vorjahr, NONE())`,
			Else: "rbz_Sicherung is further below rbz_Sicherung_Vorjahr than a plausible loss explains",
		},
		{
			Name: "rbz_Pruefung_Zufuehrung_ab", Label: "Die Schwelle der Zuführung ist mindestens der doppelte Bewertungszins", Unit: calc.Rate,
			Formula: "WHEN(GIVEN(rbz_Zufuehrung_ab), rbz_Zufuehrung_ab >= rbz_Zufuehrung_min, NONE())",
			Source:  feedRule, Fatal: true, Else: "§ 35(4) PFAV needs a threshold of at least twice the valuation rate",
		},
		{
			Name: "rbz_Pruefung_Anlage", Label: "Erträge werden nur bei gemeinsamer Anlage zugeführt", Unit: calc.Text,
			Formula: `WHEN(GIVEN(rbz_Zufuehrung_ab), rbz_Anlage = "gemeinsam", NONE())`,
			Source:  feedRule, Fatal: true, Else: "§ 35(4) PFAV lets returns feed the reserve only where assets are pooled; see rbz_Anlage",
		},
	},
}

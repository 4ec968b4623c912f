package beitragszusage

import (
	"slices"

	"bavcalc/calc"
)

var transfers = calc.Part{
	Title:  "Rentenübergang",
	Source: paper.Section("6"),
	Tables: []calc.Table{transferList},
	Figures: []calc.Figure{
		{
			Name: "rbz_KDG_Zielwert", Label: "Individueller Kapitaldeckungsgrad, über dem es einen Schlussbaustein gibt", Unit: calc.Ratio,
			Rules: []calc.Rule{{Holds: "AND(rbz_KDG_Zielwert >= rbz_Untergrenze, rbz_KDG_Zielwert <= rbz_Obergrenze)", Else: outsideCorridor}},
			Formula: `CASE(rbz_Mitgabe,
				"Beispiel", CASE(rbz_mit_Rentnern, "ja", MIN(rbz_Obergrenze, MAX(rbz_KDG_Rentner_neu, rbz_KDG_Mindestziel)), rbz_KDG_Mindestziel),
				"c", rbz_Untergrenze,
				rbz_Obergrenze)`,
		},
		{
			Name: "rbz_Puffer_vorhanden", Label: "Puffer der Anwärter nach der Anpassung", Unit: calc.Euro, Range: notNegative,
			Formula: `WHEN(rbz_mit_Uebergang = "nein", NONE(), CASE(rbz_Angabe_Anwaerter,
				"Liste", MAX(0, rbz_Vermoegen_Anwaerter_neu - rbz_Barwert_Anwaerter_neu),
				"Summen", MAX(0, rbz_Vermoegen_Anwaerter_neu - MAX(rbz_Barwert_Anwaerter_neu, SUM(rbz_Uebergang.Barwert_angepasst))),
				NONE()))`,
		},
		{
			Name: "rbz_Mitgabe_gedeckt", Label: "Teil der vorgesehenen Mitgabe, für den er reicht", Unit: calc.Share,
			Formula: `WHEN(rbz_mit_Uebergang = "nein", NONE(),
				rbz_Angabe_Anwaerter = "keine", 1,
				IF(SUM(rbz_Uebergang.Mitgabe) > rbz_Puffer_vorhanden, rbz_Puffer_vorhanden / SUM(rbz_Uebergang.Mitgabe), 1))`,
		},
		{
			Name: "rbz_Rest_Quote", Label: "Was in der Abwicklung hinzukommt, je Euro Barwert", Unit: calc.Ratio, Source: convention,
			Formula: `WHEN(AND(rbz_Abwicklung = "ja", rbz_erloschen <> "ja"),
				(rbz_Vermoegen_Anwaerter_neu - rbz_Mitgabe_gedeckt * SUM(rbz_Uebergang.Mitgabe)) / SUM(rbz_Uebergang.Barwert_angepasst) - 1, NONE())`,
		},
	},
	Checks: []calc.Check{{
		Name: "rbz_Pruefung_Alter", Label: "Keine Altersrente beginnt mehr als zehn Jahre vor dem Rentenalter", Unit: calc.Count, Source: convention,
		Vital: true,
		Formula: `WHEN(AND(KNOWN(rbz_Uebergang.Alter), KNOWN(rbz_Rentenalter)),
			COUNTIFS(rbz_Uebergang.Anlass, "Alter", rbz_Uebergang.Alter, "<"&(rbz_Rentenalter - 10)) = 0, NONE())`,
		Else: "an old-age pension in rbz_Uebergang starts over ten years early; an empty Anlass means Alter",
	}, {
		Name: "rbz_Pruefung_Uebergang", Label: "Jeder Übergehende steht in der Liste der Anwärter", Unit: calc.Count, Vital: true,
		Formula: `WHEN(rbz_Angabe_Anwaerter = "Liste", COUNT(rbz_Uebergang.Zeile) = ROWS(rbz_Uebergang.ID), NONE())`,
		Else:    "some IDs of rbz_Uebergang are not in rbz_Anwaerter, so the savers pay their capital and are relieved of nothing",
	}, {
		Name: "rbz_Pruefung_Restrente", Label: "Ohne Invalidenrente geht kein Invalider über", Unit: calc.Count, Source: convention, Vital: true,
		Formula: `WHEN(AND(rbz_mit_Uebergang = "ja", rbz_mit_Restrente = "ja", rbz_Invalidenquote = 0),
			COUNTIFS(rbz_Uebergang.Anlass, "Invalidität", rbz_Uebergang.Rente, 0) = 0, NONE())`,
		Else: "with no disability pension, the disabled in rbz_Uebergang lose their old-age pension; keep them as savers until it starts",
	}},
}

var transferList = calc.Table{
	Name: "rbz_Uebergang", Label: "Rentenübergänge", Key: []string{"ID"}, Sheet: "Rentenübergang",
	Hint:    "Wer im Jahr oder am Stichtag aus den Anwärtern ausscheidet. Meist genügen ID und Anlass; bei Tod dazu Geschlecht und Geburtsdatum des Hinterbliebenen.",
	Columns: slices.Concat(recipient, recipientFactors, fourSteps),
}

var occasions = []string{"Alter", "Invalidität", "Tod", "ohne Rente", "Übertragung", "Abfindung"}

var recipient = []calc.Figure{
	{Name: "ID", Label: "Anwärter", Unit: calc.Text},
	{
		Name: "Anlass", Label: "Anlass", Unit: calc.Text, Choices: occasions, Default: `"Alter"`,
		Source: paper.Section("6 und 7"), Hint: "Ohne Rente: Tod ohne Hinterbliebene. Leer: Alter.",
	},
	{
		Name: "Geschlecht", Label: "Geschlecht des Empfängers", Unit: calc.Text, Choices: sexes,
		Default: `WHEN(AND([Anlass] <> "Tod", KNOWN([Zeile])), INDEX(rbz_Anwaerter.Geschlecht, [Zeile]), MISSING())`,
	},
	{
		Name: "Geburtsdatum", Label: "Geburtsdatum des Empfängers", Unit: calc.Date, Rules: bornByNow,
		Default: `WHEN(AND([Anlass] <> "Tod", KNOWN([Zeile])), INDEX(rbz_Anwaerter.Geburtsdatum, [Zeile]), MISSING())`,
	},
	{
		Name: "Auszahlung", Label: "Im Jahr ausgezahlt", Unit: calc.Euro, Range: notNegative, Total: true, Source: convention,
		Default: `CASE([Anlass], "Übertragung", MISSING(), "Abfindung", MISSING(), NONE())`, Hint: "Bei Übertragung oder Abfindung.",
		Rules: []calc.Rule{{
			Holds: `OR([Auszahlung] = 0, AND([Anlass] <> "Alter", [Anlass] <> "Invalidität", [Anlass] <> "Tod"))`,
			Else:  "is paid beside a pension; choose the Anlass Übertragung or Abfindung",
		}},
	},
	{
		Name: "mit_Rente", Label: "Eine Rente beginnt", Unit: calc.Text, Choices: calc.YesNo(),
		Formula: `CASE([Anlass], "Alter", "ja", "Invalidität", "ja", "Tod", "ja", "nein")`,
	},
	{
		Name: "Zeile", Label: "Zeile der Anwärter", Unit: calc.Count,
		Formula: `WHEN(AND(rbz_Angabe_Anwaerter = "Liste", COUNTIFS(rbz_Anwaerter.ID, [ID]) > 0), MATCH([ID], rbz_Anwaerter.ID, 0), NONE())`,
	},
	{Name: "Alter", Label: "Alter des Empfängers", Unit: calc.Count, Formula: nearestAge},
}

// A look-up stays empty in a row that has its own factor, since the life table need not reach that person.
var recipientFactors = []calc.Figure{
	{
		Name: "BWF_Nr", Label: "Zeile der Barwertfaktoren", Unit: calc.Count, Range: positive,
		Formula: `WHEN([mit_Rente] = "nein", NONE(),
			AND(GIVEN([BWF_Bewertung]), OR(GIVEN([BWF_Verrentung]), rbz_Methode = "c", rbz_Methode = "d")), NONE(),
			MATCH([Alter], rbz_Rentenfaktoren.Alter, 0))`,
	},
	{
		Name: "Eigen_Bewertung", Label: "Eigener BWF des Anwärters zu dem der Tafel, Bewertungszins", Unit: calc.Factor, Range: positive, Source: convention,
		Formula: `WHEN(AND(GIVEN(rbz_Anwaerter.BWF_Bewertung), [Anlass] = "Alter", NOT(GIVEN([BWF_Bewertung])), KNOWN([Zeile])),
			INDEX(rbz_Anwaerter.BWF_Bewertung, [Zeile])
				/ INDEX(CASE([Geschlecht], "m", rbz_Faktoren.Bewertung_m, rbz_Faktoren.Bewertung_w), MATCH([Alter], rbz_Faktoren.Alter, 0)),
			NONE())`,
	},
	{
		Name: "Eigen_Verrentung", Label: "Dasselbe zum Verrentungszins", Unit: calc.Factor, Range: positive, Source: convention,
		Formula: `WHEN(AND(GIVEN(rbz_Anwaerter.BWF_Verrentung), [Anlass] = "Alter", NOT(GIVEN([BWF_Verrentung])), KNOWN([Zeile]),
				OR(rbz_Methode = "a", rbz_Methode = "b")),
			INDEX(rbz_Anwaerter.BWF_Verrentung, [Zeile])
				/ INDEX(CASE([Geschlecht], "m", rbz_Faktoren.Verrentung_m, rbz_Faktoren.Verrentung_w), MATCH([Alter], rbz_Faktoren.Alter, 0)),
			NONE())`,
	},
	{
		Name: "BWF_Tafel", Label: "BWF der Rente nach der Tafel", Unit: calc.Factor, Range: positive,
		Formula: `WHEN(OR([mit_Rente] = "nein", GIVEN([BWF_Bewertung])), NONE(), INDEX(CASE([Anlass],
			"Alter", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Rentner_m, rbz_Rentenfaktoren.Rentner_w),
			"Invalidität", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Invalide_m, rbz_Rentenfaktoren.Invalide_w),
			"Tod", CASE([Geschlecht], "m", rbz_Rentenfaktoren.Hinterblieben_m, rbz_Rentenfaktoren.Hinterblieben_w)), [BWF_Nr]))`,
	},
	{
		Name: "BWF_Bewertung", Label: "BWF der Rente zum Bewertungszins", Unit: calc.Factor, Range: positive,
		Default: `WHEN([mit_Rente] = "nein", 0, KNOWN([Eigen_Bewertung]), [BWF_Tafel] * [Eigen_Bewertung], [BWF_Tafel])`,
		Hint:    "Für die sofort beginnende Rente. Leer: aus der Tafel.",
	},
	{
		Name: "BWF_Risikofall", Label: "BWF bei Invalidität oder Tod zum Verrentungszins", Unit: calc.Factor, Range: positive, Source: paper.Section("7"),
		Formula: `WHEN(OR(GIVEN([BWF_Verrentung]), rbz_Methode = "c", rbz_Methode = "d"), NONE(), CASE([Anlass],
			"Invalidität", INDEX(CASE([Geschlecht], "m", rbz_Rentenfaktoren.Invalide_V_m, rbz_Rentenfaktoren.Invalide_V_w), [BWF_Nr]),
			"Tod", INDEX(CASE([Geschlecht], "m", rbz_Rentenfaktoren.Hinterblieben_V_m, rbz_Rentenfaktoren.Hinterblieben_V_w), [BWF_Nr]),
			NONE()))`,
	},
	{
		Name: "BWF_Verrentung", Label: "BWF der Rente zum Verrentungszins", Unit: calc.Factor, Range: positive,
		Default: `CASE(rbz_Methode, "c", [BWF_Bewertung] / (1 - rbz_Pufferanteil), "d", [BWF_Bewertung], WHEN(
			[mit_Rente] = "nein", 0,
			[Anlass] <> "Alter", [BWF_Risikofall],
			INDEX(CASE([Geschlecht], "m", rbz_Rentenfaktoren.Rentner_V_m, rbz_Rentenfaktoren.Rentner_V_w), [BWF_Nr])
				* WHEN(KNOWN([Eigen_Verrentung]), [Eigen_Verrentung], 1)))`,
	},
}

// fourSteps follows the paper's Regelungsbeispiel.
var fourSteps = []calc.Figure{
	{
		Name: "Monate_spaeter", Label: "Volle Monate nach (+) oder vor (−) dem Rentenalter", Unit: calc.Count,
		Range: calc.Between(-1200, 1200), Source: paper.Section("6 (1)"),
		Formula: `WHEN(AND(NOT(GIVEN([Rente], [Umrechnung])), [Anlass] = "Alter", rbz_Beginn = "Faktoren"),
			12 * (YEAR(kasse_Stichtag + 1) - YEAR([Geburtsdatum]) - rbz_Rentenalter) + MONTH(kasse_Stichtag + 1) - MONTH([Geburtsdatum])
				- IF(DAY(kasse_Stichtag + 1) < DAY([Geburtsdatum]), 1, 0),
			NONE())`,
	},
	{
		Name: "Voll", Label: "Quote bei Invalidität ab dem Rentenalter", Unit: calc.Share, Source: convention,
		Formula: `WHEN(AND(rbz_mit_Restrente = "ja", [Anlass] = "Invalidität", KNOWN([Alter]), [Alter] >= rbz_Rentenalter), 1, NONE())`,
	},
	{
		Name: "Umrechnung", Label: "Rente je Euro Zielrente", Unit: calc.Factor, Range: notNegative, Source: paper.Section("6 (1) und 7"),
		Formula: `WHEN(GIVEN([Rente]), NONE(), CASE([Anlass],
			"Alter", CASE(rbz_Beginn,
				"kapitalneutral", WHEN(KNOWN([Zeile]), INDEX(rbz_Anwaerter.BWF_Bewertung, [Zeile]) / [BWF_Bewertung], MISSING()),
				"Faktoren", 1 + IF([Monate_spaeter] < 0, rbz_Abschlag, rbz_Zuschlag) * [Monate_spaeter]),
			"Invalidität", WHEN(KNOWN([Voll]), [Voll], rbz_Invalidenquote),
			"Tod", rbz_Hinterbliebenenquote,
			0))`,
	},
	{
		Name: "Rente", Label: "Rente aus den Bausteinen", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("6 (1)"),
		Default: `WHEN(KNOWN([Zeile]), INDEX(rbz_Anwaerter.Zielrente, [Zeile]) * [Umrechnung], AND([mit_Rente] = "nein", rbz_Angabe_Anwaerter <> "Liste"), 0, MISSING())`,
		Hint:    "Jahresrente nach Schritt 1, vor der Anpassung des Jahres. Leer: aus der Zielrente.",
		Rules:   []calc.Rule{{Holds: "[Rente] >= 0", Else: "is negative: rbz_Abschlag is too high for so early a start"}},
	},
	{
		// Totals give only the mean of an age-dependent cut, which is not a leaver's own.
		Name: "Rente_angepasst", Label: "Rente nach der Anpassung der Zielrenten", Unit: calc.Euro, Total: true, Source: paper.Section("5"),
		Formula: `WHEN(KNOWN([Zeile]), IF([Rente] = 0, 0, [Rente] * INDEX(rbz_Anwaerter.Zielrente_neu, [Zeile]) / INDEX(rbz_Anwaerter.Zielrente, [Zeile])),
			OR(rbz_Angabe_Anwaerter <> "Summen", [Anlass] <> "Alter"), [Rente],
			AND(rbz_Kuerzung = "altersabhängig", rbz_Faktor_Anwaerter < 1), MISSING(),
			[Rente] * rbz_Faktor_Anwaerter)`,
	},
	{
		Name: "Barwert_angepasst", Label: "Barwert dieser Rente", Unit: calc.Euro, Total: true, Source: paper.Section("6 a"),
		Formula: "[Rente_angepasst] * [BWF_Bewertung]",
	},
	{
		Name: "Kapital", Label: "Kapital mit anteiligem Puffer", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("6 (2) und (3)"),
		Formula: `WHEN(OR(rbz_Mitgabe = "a", [mit_Rente] = "nein"), [Barwert_angepasst],
			GIVEN(rbz_Mitgabequote), rbz_Mitgabequote * [Rente] * [BWF_Verrentung] * rbz_KDG_Verrentung + (1 - rbz_Mitgabequote) * [Barwert_angepasst],
			[Rente] * [BWF_Verrentung] * rbz_KDG_Verrentung)`,
	},
	{
		Name: "Mitgabe", Label: "Vorgesehene Mitgabe an Puffer", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("6"),
		Formula: `WHEN(OR(rbz_Spanne = "nein", [mit_Rente] = "nein"), MAX([Kapital], [Barwert_angepasst]),
			MIN(MAX([Kapital], [Barwert_angepasst] * rbz_KDG_niedriger), [Barwert_angepasst] * rbz_KDG_hoeher)) - [Barwert_angepasst]`,
	},
	{
		Name: "Uebertrag", Label: "Übertrag an die Rentner", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("6 und 7"),
		Formula: `[Barwert_angepasst] + rbz_Mitgabe_gedeckt * [Mitgabe]
			+ WHEN(AND(rbz_Abwicklung = "ja", rbz_erloschen <> "ja"), rbz_Rest_Quote * [Barwert_angepasst], 0)`,
	},
	{
		Name: "Schlussbaustein", Label: "Schlussbaustein", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("6 (4)"),
		Formula: `CASE([mit_Rente], "nein", 0, MAX(0, [Uebertrag] / (rbz_KDG_Zielwert * [BWF_Bewertung]) - [Rente_angepasst]))`,
	},
}

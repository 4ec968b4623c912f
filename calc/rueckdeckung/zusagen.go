package rueckdeckung

import "bavcalc/calc"

const byCashFlow = "Zahlungsstrom"

var (
	methods     = []string{"Deckungskapital|Deckungskapitalverfahren|DK", "Erfüllungsbetrag|Erfüllungsbetragsverfahren|EB", "Zahlungsstrom|Zahlungsströme"}
	coverage    = []string{"alles", "nichts"}
	primacies   = []string{"Aktiv|Aktivprimat", "Passiv|Passivprimat"}
	investments = []string{"klassisch|konventionell", "fondsgebunden|indexgebunden|hybrid|Fonds|Index"}
	payouts     = []string{"gleich", "abweichend"}
)

var promises = calc.Table{
	Name: "rdv_Zusagen", Label: "Rückgedeckte Zusagen", Key: []string{"ID"}, Sheet: "Zusagen",
	Hint: "Das Deckungskapitalverfahren braucht AW(PZ), das Erfüllungsbetragsverfahren nEB(RDV). Was leer bleibt, kommt aus den weiteren Listen.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Zusage", Unit: calc.Text, Keep: true},
		{Name: "Verfahren", Label: "Verfahren", Unit: calc.Text, Choices: methods, Default: "rdv_Verfahren", Keep: true, Hint: "Leer: wie für alle Zusagen gewählt."},
		{
			Name: "Primat", Label: "Primat", Unit: calc.Text, Choices: primacies, Keep: true, Source: principles,
			Default: `CASE([Bindung], "nein", rdv_Primat, "Aktiv")`,
			Hint:    "Leer: wie für alle Zusagen gewählt; bei einer Bindung Aktiv.",
			Rules: []calc.Rule{{
				Holds: `IF([Bindung] = "nein", "Aktiv", [Primat]) = "Aktiv"`,
				Else:  "is not allowed: a promise that is tied to its policy, wholly or in part, takes the Aktivprimat",
			}},
		},
		{Name: "Verwertungsabsicht", Label: "Verwertungsabsicht", Unit: calc.Text, Choices: calc.YesNo(), Keep: true, Source: principles},
		{
			Name: "AW_RDV", Label: "Aktivwert der Versicherung AW(RDV)", Unit: calc.Euro, Range: notNegative, Total: true,
			Default: "WHEN(AND(GIVEN(rdv_Policen), COUNTIFS(rdv_Policen.ID, [ID]) > 0), SUMIFS(rdv_Policen.AW, rdv_Policen.ID, [ID]), MISSING())",
			Rules: []calc.Rule{{
				Holds: "IF(COUNTIFS(rdv_Policen.ID, [ID]) > 0, ABS([AW_RDV] - SUMIFS(rdv_Policen.AW, rdv_Policen.ID, [ID])), 0) <= 1",
				Else:  "is not the sum of this promise's AW in rdv_Policen",
			}},
		},
		{
			Name: "nEB_PZ", Label: "Erfüllungsbetrag der Zusage nEB(PZ)", Unit: calc.Euro, Range: notNegative, Total: true,
			Default: `WHEN([Bindung] = "voll", MAX([AW_RDV], [Mindestleistung]),
				AND(GIVEN(rdv_Zahlungen), COUNTIFS(rdv_Zahlungen.ID, [ID]) > 0), SUMIFS(rdv_Zahlungen.nEB_PZ, rdv_Zahlungen.ID, [ID]),
				AND(GIVEN(rdv_Personen), COUNTIFS(rdv_Personen.ID, [ID]) > 0), INDEX(rdv_Barwerte.nEB_PZ, MATCH([ID], rdv_Barwerte.ID, 0)),
				MISSING())`,
			Hint: "Die Rückstellung bei getrennter Bewertung, für den erdienten Teil. Bei einer Bindung samt dem gebundenen Teil und seinem Mindestbetrag.",
		},
		{
			Name: "AW_PZ", Label: "Aktivwert der Zusage AW(PZ)", Unit: calc.Euro, Range: notNegative,
			Default: `WHEN(
				AND(GIVEN(rdv_Umschaetzung, rdv_Personen), INDEX(rdv_Herkunft.AW_PZ_aus, MATCH([ID], rdv_Herkunft.ID, 0)) <> "entfällt"),
					INDEX(rdv_Herkunft.AW_PZ, MATCH([ID], rdv_Herkunft.ID, 0)),
				AND([Weg] = "Deckungskapital", MIN([AW_Abgleich], [nEB_PZ]) > 0), MISSING(),
				NONE())`,
			Hint: "Der erdiente Teil der Zusage, mit Tafel und Gesamtverzinsung des Versicherers bewertet.",
		},
		{
			Name: "nEB_RDV", Label: "Erfüllungsbetrag der Versicherung nEB(RDV)", Unit: calc.Euro, Range: notNegative,
			Default: `WHEN(
				AND(GIVEN(rdv_Policen.nEB, rdv_Umschaetzung, rdv_Zahlungen, rdv_Personen),
					INDEX(rdv_Herkunft.nEB_RDV_aus, MATCH([ID], rdv_Herkunft.ID, 0)) <> "entfällt"),
					INDEX(rdv_Herkunft.nEB_RDV, MATCH([ID], rdv_Herkunft.ID, 0)),
				AND([Weg] = "Erfüllungsbetrag", MIN([AW_Abgleich], [nEB_PZ]) > 0), MISSING(),
				NONE())`,
			Rules: []calc.Rule{{
				Holds: `IF(COUNTIFS(rdv_Policen.ID, [ID], rdv_Policen.mit_nEB, "ja") > 0,
					ABS([nEB_RDV] - SUMIFS(rdv_Policen.nEB_Abgleich, rdv_Policen.ID, [ID])), 0) <= 1`,
				Else: "is not the sum of nEB over this promise's compared policies in rdv_Policen",
			}},
			Hint: "Die finanzierten Leistungen, mit Tafel und Zins der Handelsbilanz bewertet. Ohne Teile, die vom Abgleich ausgenommen sind.",
		},
		{
			Name: "Anlage", Label: "Anlage der Versicherung", Unit: calc.Text, Choices: investments, Default: `"klassisch"`, Keep: true,
			Hint: "Leer: klassisch. Index- und Hybridversicherungen zählen als fondsgebunden.", Source: paper.Section("Praxisherausforderungen"),
		},
		{
			Name: "Auszahlung", Label: "Form der Auszahlung", Unit: calc.Text, Choices: payouts, Default: `"gleich"`, Keep: true,
			Hint: "Leer: gleich. Abweichend: Die eine Seite zahlt ein Kapital, die andere eine Rente.", Source: idw,
		},
		{
			Name: "Bindung", Label: "Bindung an die Versicherung", Unit: calc.Text, Choices: []string{"nein|keine|ohne", "teilweise", "voll|ja|vollständig"},
			Default: `"nein"`, Keep: true, Source: tiedPromises,
			Hint: "Leer: nein. Ob sich die zugesagte Leistung nach der Versicherung bestimmt.",
		},
		{
			Name: "AW_gebunden", Label: "Gebundener Teil des Aktivwerts", Unit: calc.Euro, Range: notNegative, Source: tiedPromises,
			Default: `WHEN([Bindung] = "nein", NONE(),
				[Bindung] = "voll", [AW_RDV],
				AND(GIVEN(rdv_Policen), COUNTIFS(rdv_Policen.ID, [ID]) > 0), SUMIFS(rdv_Policen.AW_gebunden, rdv_Policen.ID, [ID]),
				MISSING())`,
			Hint: "Nur bei teilweiser Bindung: der Teil von AW(RDV), nach dem sich Leistungen der Zusage bestimmen.",
			Rules: []calc.Rule{
				onlyIfTied,
				{Holds: "[AW_gebunden] <= [AW_RDV]", Else: "exceeds AW_RDV, of which it is a part"},
				{Holds: `IF([Bindung] = "voll", [AW_RDV], 0) <= [AW_gebunden]`, Else: "is less than AW_RDV, but Bindung is voll"},
				{Holds: `IF([Bindung] = "teilweise", [AW_gebunden], 1) > 0`, Else: "must be above 0 where Bindung is teilweise"},
				{
					Holds: `IF(AND([Bindung] = "teilweise", COUNTIFS(rdv_Policen.ID, [ID]) > 0),
						ABS([AW_gebunden] - SUMIFS(rdv_Policen.AW_gebunden, rdv_Policen.ID, [ID])), 0) <= 1`,
					Else: "is not the sum of this promise's AW_gebunden in rdv_Policen",
				},
			},
		},
		{
			Name: "Mindestleistung", Label: "Garantierter Mindestbetrag", Unit: calc.Euro, Range: notNegative, Source: tiedPromises,
			Default: `CASE([Bindung], "nein", NONE(), MISSING())`,
			Hint:    "Nur bei einer Bindung: der Erfüllungsbetrag dessen, was für den gebundenen Teil mindestens zugesagt ist, auch 0.",
			Rules:   []calc.Rule{onlyIfTied},
		},
		{
			Name: "Weg", Label: "Abgleich nach, oder Grund dagegen", Unit: calc.Text, Source: principles,
			Formula: `CASE([Bindung], "voll", "gebunden", "teilweise", [Verfahren], WHEN(
				AND(GIVEN(rdv_Policen), COUNTIFS(rdv_Policen.ID, [ID]) > 0),
					WHEN(COUNTIFS(rdv_Policen.ID, [ID], rdv_Policen.Ausnahme, "keine") > 0, [Verfahren], "keine Police passt"),
				[Verwertungsabsicht] = "nein", "keine Verwertung",
				[Anlage] = "fondsgebunden", "fondsgebunden",
				[Auszahlung] = "abweichend", "Kapital/Rente",
				[Verfahren]))`,
		},
		{
			Name: "Weg_fraglich", Label: "1: Der eingegebene Weg ist unbekannt oder widerspricht der Bindung", Unit: calc.Count, Total: true, Source: ownConvention,
			Formula: `WHEN(NOT(GIVEN([Weg])), NONE(),
				[Bindung] = "voll", IF([Weg] = "gebunden", 0, 1),
				OR([Weg] = "Deckungskapital", [Weg] = "Erfüllungsbetrag", [Weg] = "Zahlungsstrom"), 0,
				[Bindung] = "teilweise", 1,
				IF(OR([Weg] = "kein Abgleich", [Weg] = "gebunden", [Weg] = "keine Police passt",
					[Weg] = "keine Verwertung", [Weg] = "fondsgebunden", [Weg] = "Kapital/Rente"), 0, 1))`,
		},
		{
			Name: "Weg_erfasst", Label: "Der eingegebene Weg erfasst", Unit: calc.Text, Choices: coverage, Source: ownConvention,
			Hint: "Ein eingegebener Weg geht den Ausnahmen vor. Passt eine von mehreren Policen, bleiben die übrigen ausgenommen.",
			Formula: `WHEN(OR(NOT(GIVEN([Weg])), [Bindung] <> "nein"), NONE(),
				[Weg] = "gebunden", "alles",
				AND([Weg] <> "Deckungskapital", [Weg] <> "Erfüllungsbetrag", [Weg] <> "Zahlungsstrom"), "nichts",
				AND(GIVEN(rdv_Policen), COUNTIFS(rdv_Policen.ID, [ID], rdv_Policen.Ausnahme, "keine") > 0), NONE(),
				"alles")`,
		},
		{
			Name: "AW_Abgleich", Label: "Aktivwert im Abgleich", Unit: calc.Euro, Total: true, Source: principles,
			// Asking for AW_gebunden in every row has its rules applied, so that a stray entry is refused.
			Formula: `WHEN(AND(KNOWN([AW_gebunden]), [Bindung] = "voll"), [AW_gebunden],
				AND(GIVEN(rdv_Policen), COUNTIFS(rdv_Policen.ID, [ID]) > 0), SUMIFS(rdv_Policen.AW_Abgleich, rdv_Policen.ID, [ID]),
				[Weg_erfasst] = "alles", [AW_RDV],
				[Weg_erfasst] = "nichts", 0,
				AND([Verwertungsabsicht] = "ja", [Anlage] = "klassisch", [Auszahlung] = "gleich"), [AW_RDV],
				[Bindung] = "teilweise", [AW_gebunden],
				0)`,
		},
		{
			Name: "Werte", Label: "Umgerechnete Werte", Unit: calc.Text,
			Formula: `WHEN(KNOWN([AW_PZ]), WHEN(KNOWN([nEB_RDV]), "beide", "AW_PZ"), WHEN(KNOWN([nEB_RDV]), "nEB_RDV", "keine"))`,
		},
		amount("Aktiva", "Ansatz Aktivseite", "INDEX(rdv_Ansatz.Aktiva, MATCH([ID], rdv_Ansatz.ID, 0))"),
		amount("Passiva", "Ansatz Passivseite", "INDEX(rdv_Ansatz.Passiva, MATCH([ID], rdv_Ansatz.ID, 0))"),
	},
}

var onlyIfTied = calc.Rule{Holds: `[Bindung] <> "nein"`, Else: "is filled, but the promise is not tied to its policy; set Bindung or empty the cell"}

// A typed reason is free text, so a slip in it takes the cover out of the comparison.
var wordChecks = []calc.Check{
	{
		Name: "rdv_Pruefung_Weg", Label: "Jeder eingegebene Weg ist bekannt und passt zur Bindung", Unit: calc.Count, Source: ownConvention, Vital: true,
		Formula: "WHEN(GIVEN(rdv_Zusagen.Weg), SUM(rdv_Zusagen.Weg_fraglich) = 0, NONE())",
		Else:    "a typed Weg contradicts Bindung, or is an unknown word and so stops the comparison; filter the column Weg_fraglich for 1, and write out a method or kein Abgleich",
	},
	{
		Name: "rdv_Pruefung_Ausnahme", Label: "Jede eingegebene Ausnahme ist bekannt", Unit: calc.Count, Source: ownConvention, Vital: true,
		Formula: `WHEN(GIVEN(rdv_Policen.Ausnahme), SUMPRODUCT((rdv_Policen.Ausnahme <> "keine") * (rdv_Policen.Ausnahme <> "keine Verwertung")
			* (rdv_Policen.Ausnahme <> "fondsgebunden") * (rdv_Policen.Ausnahme <> "Kapital/Rente")) = 0, NONE())`,
		Else: "a typed Ausnahme is an unknown word, so its policy is not compared; write keine, keine Verwertung, fondsgebunden or Kapital/Rente",
	},
}

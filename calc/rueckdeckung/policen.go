package rueckdeckung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var policies = calc.Table{
	Name: "rdv_Policen", Label: "Mehrere Versicherungen zu einer Zusage", Key: []string{"ID", "Police"}, Sheet: "Policen", Source: principles,
	Hint: "Alle Versicherungen der Zusage nennen. Verwertungsabsicht, Anlage und Auszahlung gelten wie bei der Zusage, wenn sie leer bleiben.",
	Columns: []calc.Figure{
		knownPromise,
		{Name: "Police", Label: "Police", Unit: calc.Text, Keep: true},
		{Name: "AW", Label: "Aktivwert", Unit: calc.Euro, Range: notNegative, Total: true},
		{
			Name: "nEB", Label: "Erfüllungsbetrag ihrer Leistungen", Unit: calc.Euro, Range: notNegative,
			Hint: "Je Zusage für alle Policen im Abgleich oder für keine. Leer: nEB(RDV) wird je Zusage bestimmt.",
		},
		asPromise("Verwertungsabsicht", "Verwertungsabsicht", calc.YesNo()),
		asPromise("Anlage", "Anlage", investments),
		asPromise("Auszahlung", "Form der Auszahlung", payouts),
		{
			Name: "AW_gebunden", Label: "Gebundener Teil des Aktivwerts", Unit: calc.Euro, Range: notNegative, Optional: true, Source: tiedPromises,
			Hint: "Nur bei teilweiser Bindung der Zusage.",
			Rules: []calc.Rule{
				{Holds: "[AW_gebunden] <= [AW]", Else: "exceeds AW, of which it is a part"},
				{Holds: `INDEX(rdv_Zusagen.Bindung, MATCH([ID], rdv_Zusagen.ID, 0)) = "teilweise"`, Else: "is filled, but the promise's Bindung is not teilweise"},
			},
		},
		declare.Step("Ausnahme", "Ausnahme", calc.Text, `WHEN([Verwertungsabsicht] = "nein", "keine Verwertung",
			[Anlage] = "fondsgebunden", "fondsgebunden",
			[Auszahlung] = "abweichend", "Kapital/Rente",
			"keine")`),
		citing(ownConvention, word("Weg_erfasst", "Der eingegebene Weg erfasst", coverage,
			`WHEN(NOT(KNOWN(rdv_Zusagen.Weg_erfasst)), NONE(),
				COUNTIFS(rdv_Zusagen.ID, [ID], rdv_Zusagen.Weg_erfasst, "alles") > 0, "alles",
				COUNTIFS(rdv_Zusagen.ID, [ID], rdv_Zusagen.Weg_erfasst, "nichts") > 0, "nichts",
				NONE())`)),
		// Asking for AW_gebunden in every row has its rules applied, so that a stray entry is refused.
		amount("AW_Abgleich", "Aktivwert im Abgleich", `WHEN(KNOWN([AW_gebunden]), CASE([Ausnahme], "keine", [AW], [AW_gebunden]),
			CASE([Weg_erfasst], "alles", [AW], "nichts", 0, CASE([Ausnahme], "keine", [AW], 0)))`),
		declare.Step("mit_nEB", "Erfüllungsbetrag angegeben", calc.Text, `WHEN(GIVEN([nEB]), "ja", "nein")`),
		amount("nEB_Abgleich", "Erfüllungsbetrag im Abgleich", `WHEN(COUNTIFS(rdv_Policen.ID, [ID], rdv_Policen.mit_nEB, "ja") = 0, NONE(),
			OR([Ausnahme] = "keine", [Weg_erfasst] = "alles"), [nEB],
			GIVEN([AW_gebunden]), IF([AW] > 0, [nEB] * [AW_gebunden] / [AW], 0),
			0)`),
	},
}

func asPromise(name, label string, words []string) calc.Figure {
	return declare.For(name, calc.Figure{
		Name: "@", Label: label, Unit: calc.Text, Choices: words, Keep: true,
		Default: "INDEX(rdv_Zusagen.@, MATCH([ID], rdv_Zusagen.ID, 0))",
	})
}

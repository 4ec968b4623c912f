package rueckdeckung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var congruence = beside("rdv_Zusagen", calc.Table{
	Name: "rdv_Kongruenz", Label: "Grad der Kongruenz", Sheet: "Kongruenz",
	Hint: "x und y messen Zusage und Versicherung auf derselben Grundlage. Ist eine Seite null, ist nichts kongruent. " +
		"Bei teilweiser Bindung zählt der gebundene Teil der Zusage samt Mindestbetrag zum kongruenten. " +
		"Das und die Anteile aus Zahlungsströmen sind eine Konvention von bavcalc.",
	Columns: []calc.Figure{
		declare.Step("Weg", "Abgleich nach, oder Grund dagegen", calc.Text, "INDEX(rdv_Zusagen.Weg, [Zeile])"),
		amount("AW", "Aktivwert im Abgleich", "INDEX(rdv_Zusagen.AW_Abgleich, [Zeile])"),
		amount("nEB", "Erfüllungsbetrag der Zusage", "INDEX(rdv_Zusagen.nEB_PZ, [Zeile])"),
		// SUMIFS takes the cell as 0 where it may stay empty: when one side is zero.
		declare.Amount("x", "Maß der Zusage x",
			`CASE([Weg], "Deckungskapital", SUMIFS(rdv_Zusagen.AW_PZ, rdv_Zusagen.ID, [ID]), "Erfüllungsbetrag", [nEB], NONE())`),
		declare.Amount("y", "Maß der Versicherung y",
			`CASE([Weg], "Deckungskapital", [AW], "Erfüllungsbetrag", SUMIFS(rdv_Zusagen.nEB_RDV, rdv_Zusagen.ID, [ID]), NONE())`),
		{
			Name: "Zahlungen", Label: "Die Zahlungen sind", Unit: calc.Text, Choices: []string{"eingegeben", "berechnet"}, Source: ownConvention,
			Formula: `WHEN(OR([Weg] <> "Zahlungsstrom", AND(GIVEN([cA]), GIVEN([cP]))), NONE(),
				AND(GIVEN(rdv_Zahlungen), COUNTIFS(rdv_Zahlungen.ID, [ID]) > 0), "eingegeben",
				"berechnet")`,
		},
		presentValue("AW_RDV", "Zahlungen der Versicherung zur Gesamtverzinsung"),
		presentValue("AW_kongruent", "davon gleichlaufend"),
		presentValue("nEB_PZ", "Zahlungen der Zusage zum HGB-Zins"),
		presentValue("nEB_kongruent", "davon gleichlaufend"),
		declare.Step("cA", "Kongruenter Anteil der Versicherung", calc.Share, `WHEN([Weg] = "gebunden", 1,
			OR([Weg] = "Deckungskapital", [Weg] = "Erfüllungsbetrag"), IF(MIN([AW], [nEB], [x], [y]) > 0, MIN([x] / [y], 1), 0),
			[Weg] = "Zahlungsstrom", IF(MIN([AW], [nEB], [Z_AW_kongruent], [Z_AW_RDV]) > 0, MIN([Z_AW_kongruent] / [Z_AW_RDV], 1), 0),
			0)`),
		declare.Step("cP", "Kongruenter Anteil der Zusage", calc.Share, `WHEN([Weg] = "gebunden", 1,
			OR([Weg] = "Deckungskapital", [Weg] = "Erfüllungsbetrag"), IF(MIN([AW], [nEB], [y], [x]) > 0, MIN([y] / [x], 1), 0),
			[Weg] = "Zahlungsstrom", IF(MIN([AW], [nEB], [Z_nEB_kongruent], [Z_nEB_PZ]) > 0, MIN([Z_nEB_kongruent] / [Z_nEB_PZ], 1), 0),
			0)`),
		tiedPolicy,
		guarantee,
		citing(ownConvention, declare.Step("Kurs", "Erfüllungsbetrag je Euro Aktivwert", calc.Factor,
			"WHEN(KNOWN([AW_gebunden]), IF([AW] * [cA] > 0, [nEB] * [cP] / ([AW] * [cA]), 0), NONE())")),
		citing(ownConvention, declare.Amount("nEB_gebunden", "Gebundener Teil der Zusage",
			"WHEN(KNOWN([AW_gebunden]), MIN([nEB], MAX([Mindestleistung], MIN([AW_gebunden], [AW] * [cA]) * [Kurs])), NONE())")),
		// What the law ties together is congruent, whatever the estimate says. Only what is left of both sides is compared.
		amount("AW_kongruent", "Kongruenter Teil als Aktivwert", `WHEN(KNOWN([AW_gebunden]),
			[AW_gebunden] + IF([Kurs] > 0, MAX(0, MIN([AW] * [cA] - [AW_gebunden], ([nEB] - [nEB_gebunden]) / [Kurs])), 0),
			[AW] * [cA])`),
		amount("nEB_kongruent", "Kongruenter Teil als Erfüllungsbetrag",
			"WHEN(KNOWN([AW_gebunden]), [nEB_gebunden] + ([AW_kongruent] - [AW_gebunden]) * [Kurs], [nEB] * [cP])"),
	},
})

var (
	tiedPolicy = ifPartlyTied("AW_gebunden", "Gebundener Teil des Aktivwerts")
	guarantee  = ifPartlyTied("Mindestleistung", "Garantierter Mindestbetrag")
)

func ifPartlyTied(column, label string) calc.Figure {
	return declare.For(column, citing(tiedPromises, declare.Amount("@", label,
		`CASE(INDEX(rdv_Zusagen.Bindung, [Zeile]), "teilweise", INDEX(rdv_Zusagen.@, [Zeile]), NONE())`)))
}

// presentValue adds up a column of the promise's payments.
func presentValue(column, label string) calc.Figure {
	return declare.For(column, citing(ownConvention, declare.Amount("Z_@", label, `CASE([Zahlungen],
		"eingegeben", SUMIFS(rdv_Zahlungen.@, rdv_Zahlungen.ID, [ID]),
		"berechnet", SUMIFS(rdv_Projektion.@, rdv_Projektion.ID, [ID]),
		NONE())`)))
}

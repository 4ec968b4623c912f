package rueckdeckung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var choices = calc.Part{
	Title:  "Verfahren und Primat im Vergleich",
	Source: factorMethod,
	Tables: []calc.Table{totalsByChoice, variants},
	// The counts read only words, so that editing an amount in the result needs no new run.
	Figures: slices.Concat([]calc.Figure{
		declare.Step("rdv_Luecken_DK", "DK: abgeglichene Zusagen ohne AW(PZ)", calc.Count, `SUMPRODUCT(
			((rdv_Zusagen.Weg = "Deckungskapital") + (rdv_Zusagen.Weg = "Erfüllungsbetrag") + (rdv_Zusagen.Weg = "Zahlungsstrom"))
			* (rdv_Zusagen.Werte <> "beide") * (rdv_Zusagen.Werte <> "AW_PZ"))`),
		declare.Step("rdv_Luecken_EB", "EB: abgeglichene Zusagen ohne nEB(RDV)", calc.Count, `SUMPRODUCT(
			((rdv_Zusagen.Weg = "Deckungskapital") + (rdv_Zusagen.Weg = "Erfüllungsbetrag") + (rdv_Zusagen.Weg = "Zahlungsstrom"))
			* (rdv_Zusagen.Werte <> "beide") * (rdv_Zusagen.Werte <> "nEB_RDV"))`),
	}, totalsOf("DK"), totalsOf("EB"), limits),
	Checks: crossChecks,
	Charts: []calc.Chart{
		{
			Title: "Bilanzansatz je nach Verfahren und Primat", Table: "rdv_Vergleich", Category: "Wahl",
			Series: []calc.Series{{Column: "Aktiva"}, {Column: "Passiva"}},
		},
		{
			Title: "Wirkung auf das Eigenkapital", Table: "rdv_Vergleich", Category: "Wahl",
			Series: []calc.Series{{Column: "Eigenkapital"}},
		},
	},
}

var variants = beside("rdv_Zusagen", calc.Table{
	Name: "rdv_Varianten", Label: "Kongruenter Teil nach beiden Faktorverfahren", Sheet: "Varianten",
	Hint: "DK: Deckungskapitalverfahren. EB: Erfüllungsbetragsverfahren.",
	Columns: slices.Concat([]calc.Figure{
		declare.Step("Weg", "Gewählter Weg", calc.Text, "INDEX(rdv_Zusagen.Weg, [Zeile])"),
		isCompared,
		citing(principles, declare.Step("Wahlrecht", "1, wenn das Passivprimat erlaubt ist", calc.Count,
			`CASE(INDEX(rdv_Zusagen.Bindung, [Zeile]), "nein", 1, 0)`)),
		amount("AW", "Aktivwert im Abgleich", "INDEX(rdv_Zusagen.AW_Abgleich, [Zeile])"),
		amount("nEB", "Erfüllungsbetrag der Zusage", "INDEX(rdv_Zusagen.nEB_PZ, [Zeile])"),
		converted("AW_PZ", "Aktivwert der Zusage"),
		converted("nEB_RDV", "Erfüllungsbetrag der Versicherung"),
		tiedPolicy,
		guarantee,
		citing(ownConvention, declare.Step("Kurs_DK", "DK: Erfüllungsbetrag je Euro Aktivwert", calc.Factor,
			"WHEN(AND(KNOWN([AW_gebunden]), KNOWN([AW_PZ])), IF([AW_PZ] > 0, [nEB] / [AW_PZ], 0), NONE())")),
		citing(ownConvention, declare.Step("Kurs_EB", "EB: Erfüllungsbetrag je Euro Aktivwert", calc.Factor,
			"WHEN(AND(KNOWN([AW_gebunden]), KNOWN([nEB_RDV])), IF([AW] > 0, [nEB_RDV] / [AW], 0), NONE())")),
	}, partlyTied("DK"), partlyTied("EB"), []calc.Figure{
		// These four have no total, since a promise may lack the value that a method needs.
		declare.Amount("AW_DK", "DK: als Aktivwert", `WHEN([Abgleich] = "nein", INDEX(rdv_Kongruenz.AW_kongruent, [Zeile]),
			KNOWN([Kurs_DK]), [AW_gebunden] + [AW_frei_DK],
			KNOWN([AW_PZ]), [AW] * IF(MIN([AW], [nEB], [AW_PZ]) > 0, MIN([AW_PZ] / [AW], 1), 0),
			NONE())`),
		declare.Amount("nEB_DK", "DK: als Erfüllungsbetrag", `WHEN([Abgleich] = "nein", INDEX(rdv_Kongruenz.nEB_kongruent, [Zeile]),
			KNOWN([Kurs_DK]), [nEB_gebunden_DK] + [AW_frei_DK] * [Kurs_DK],
			KNOWN([AW_PZ]), [nEB] * IF(MIN([AW], [nEB], [AW_PZ]) > 0, MIN([AW] / [AW_PZ], 1), 0),
			NONE())`),
		declare.Amount("AW_EB", "EB: als Aktivwert", `WHEN([Abgleich] = "nein", INDEX(rdv_Kongruenz.AW_kongruent, [Zeile]),
			KNOWN([Kurs_EB]), [AW_gebunden] + [AW_frei_EB],
			KNOWN([nEB_RDV]), [AW] * IF(MIN([AW], [nEB], [nEB_RDV]) > 0, MIN([nEB] / [nEB_RDV], 1), 0),
			NONE())`),
		declare.Amount("nEB_EB", "EB: als Erfüllungsbetrag", `WHEN([Abgleich] = "nein", INDEX(rdv_Kongruenz.nEB_kongruent, [Zeile]),
			KNOWN([Kurs_EB]), [nEB_gebunden_EB] + [AW_frei_EB] * [Kurs_EB],
			KNOWN([nEB_RDV]), [nEB] * IF(MIN([AW], [nEB], [nEB_RDV]) > 0, MIN([nEB_RDV] / [nEB], 1), 0),
			NONE())`),
	}, agreement),
})

// partlyTied takes the tied part out of both sides, as rdv_Kongruenz does for the chosen method.
func partlyTied(method string) []calc.Figure {
	return declare.AllFor(method,
		citing(ownConvention, declare.Amount("nEB_gebunden_@", method+": gebundener Teil der Zusage",
			"WHEN(KNOWN([Kurs_@]), MIN([nEB], MAX([Mindestleistung], [AW_gebunden] * [Kurs_@])), NONE())")),
		citing(ownConvention, declare.Amount("AW_frei_@", method+": kongruent, aber nicht gebunden",
			"WHEN(KNOWN([Kurs_@]), IF([Kurs_@] > 0, MAX(0, MIN([AW] - [AW_gebunden], ([nEB] - [nEB_gebunden_@]) / [Kurs_@])), 0), NONE())")),
	)
}

func converted(name, label string) calc.Figure {
	return declare.For(name, declare.Amount("@", label,
		`CASE(INDEX(rdv_Zusagen.Werte, [Zeile]), "beide", INDEX(rdv_Zusagen.@, [Zeile]), "@", INDEX(rdv_Zusagen.@, [Zeile]), NONE())`))
}

// totalsOf leaves a method's totals out if a promise lacks its value: a sum over only some would mislead.
func totalsOf(method string) []calc.Figure {
	return declare.AllFor(method,
		declare.Amount("rdv_Passiva_@", method+": Pensionsrückstellungen im Aktivprimat", `WHEN(rdv_Luecken_@ > 0, NONE(),
			rdv_Passiva_bisher + SUM(rdv_Varianten.AW_@) - SUM(rdv_Varianten.nEB_@)
			+ WHEN(GIVEN(rdv_Zusagen.Mindestleistung), SUM(rdv_Ansatz.Garantie), 0))`),
		citing(idw, declare.Amount("rdv_Wechsel_@", method+": Änderung beider Seiten im Passivprimat", `WHEN(rdv_Luecken_@ > 0, NONE(),
			SUMIFS(rdv_Varianten.nEB_@, rdv_Varianten.Wahlrecht, 1) - SUMIFS(rdv_Varianten.AW_@, rdv_Varianten.Wahlrecht, 1))`)),
	)
}

var totalsByChoice = calc.Table{
	Name: "rdv_Vergleich", Label: "Summen je nach Verfahren und Primat", Key: []string{"Wahl"}, Sheet: "Verfahren im Vergleich", NotesBelow: true,
	Hint: "DK: Deckungskapitalverfahren. EB: Erfüllungsbetragsverfahren. Ein Verfahren bleibt leer, wenn auch nur einer Zusage der Wert dafür fehlt. " +
		"Gebundene Zusagen bleiben im Aktivprimat. Die Formel des Passivprimats ist nicht an der Quelle geprüft.",
	Columns: []calc.Figure{
		{Name: "Wahl", Label: "Wahl", Unit: calc.Text},
		{Name: "Aktiva", Label: "Aktivseite", Unit: calc.Euro},
		{Name: "Passiva", Label: "Passivseite", Unit: calc.Euro},
		{Name: "Saldo", Label: "Saldo", Unit: calc.Euro, Formula: "WHEN(KNOWN([Aktiva]), [Aktiva] - [Passiva], NONE())"},
		{
			Name: "Eigenkapital", Label: "Wirkung auf das Eigenkapital", Unit: calc.Euro,
			Formula: "WHEN(KNOWN([Aktiva]), [Saldo] - (rdv_Aktiva_bisher - rdv_Passiva_bisher), NONE())",
		},
	},
	Rows: [][]string{
		{"getrennt", "=rdv_Aktiva_bisher", "=rdv_Passiva_bisher"},
		{"wie gewählt", "=rdv_Aktiva", "=rdv_Passiva"},
		{"DK, Aktiv", "=WHEN(rdv_Luecken_DK > 0, NONE(), rdv_Aktiva_bisher)", "=WHEN(rdv_Luecken_DK > 0, NONE(), rdv_Passiva_DK)"},
		{
			"DK, Passiv", "=WHEN(rdv_Luecken_DK > 0, NONE(), rdv_Aktiva_bisher + rdv_Wechsel_DK)",
			"=WHEN(rdv_Luecken_DK > 0, NONE(), rdv_Passiva_DK + rdv_Wechsel_DK)",
		},
		{"EB, Aktiv", "=WHEN(rdv_Luecken_EB > 0, NONE(), rdv_Aktiva_bisher)", "=WHEN(rdv_Luecken_EB > 0, NONE(), rdv_Passiva_EB)"},
		{
			"EB, Passiv", "=WHEN(rdv_Luecken_EB > 0, NONE(), rdv_Aktiva_bisher + rdv_Wechsel_EB)",
			"=WHEN(rdv_Luecken_EB > 0, NONE(), rdv_Passiva_EB + rdv_Wechsel_EB)",
		},
	},
}

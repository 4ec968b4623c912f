package rueckdeckung

import "bavcalc/calc"

var balance = calc.Part{
	Title:     "Bilanzansatz",
	Source:    factorMethod,
	Tables:    []calc.Table{promises, policies, origins, congruence, recognition},
	Checks:    wordChecks,
	StartedBy: []string{"rdv_Annahmen", "rdv_Umschaetzung", "rdv_Personen", "rdv_Zahlungen"},
	Figures: []calc.Figure{
		{
			Name: "rdv_Verfahren", Label: "Verfahren für alle Zusagen", Unit: calc.Text, Choices: methods, Keep: true,
			Hint: "Gilt, wo eine Zusage kein eigenes nennt.",
		},
		{
			Name: "rdv_Primat", Label: "Primat für alle Zusagen", Unit: calc.Text, Choices: primacies, Keep: true, Source: principles,
			Hint: "Gilt, wo eine Zusage kein eigenes nennt und nicht an ihre Versicherung gebunden ist.",
		},
		total("rdv_Aktiva_bisher", "Rückdeckungsansprüche bei getrennter Bewertung", "SUM(rdv_Zusagen.AW_RDV)"),
		total("rdv_Passiva_bisher", "Pensionsrückstellungen bei getrennter Bewertung", "SUM(rdv_Zusagen.nEB_PZ)"),
		total("rdv_Aktiva", "Rückdeckungsansprüche bei kongruenter Bewertung", "SUM(rdv_Zusagen.Aktiva)"),
		total("rdv_Passiva", "Pensionsrückstellungen bei kongruenter Bewertung", "SUM(rdv_Zusagen.Passiva)"),
		total("rdv_Kongruent", "Auf beiden Seiten gleich angesetzt", "SUM(rdv_Ansatz.Kongruent)"),
		total("rdv_Eigenkapital", "Wirkung auf das Eigenkapital, vor Steuern", "(rdv_Aktiva - rdv_Passiva) - (rdv_Aktiva_bisher - rdv_Passiva_bisher)"),
	},
}

func total(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Formula: formula, Headline: true}
}

var recognition = beside("rdv_Zusagen", calc.Table{
	Name: "rdv_Ansatz", Label: "Ansatz je Zusage", Sheet: "Ansatz",
	Hint: "Der kongruente Teil steht auf beiden Seiten in gleicher Höhe; was übrig ist, wird bewertet wie bisher.",
	Columns: []calc.Figure{
		{Name: "Primat", Label: "Primat", Unit: calc.Text, Choices: primacies, Formula: "INDEX(rdv_Zusagen.Primat, [Zeile])", Source: principles},
		amount("Aktivprimat", "Kongruenter Teil im Aktivprimat", `CASE([Primat], "Aktiv", INDEX(rdv_Kongruenz.AW_kongruent, [Zeile]), NONE())`),
		citing(idw, amount("Passivprimat", "Kongruenter Teil im Passivprimat",
			`CASE([Primat], "Passiv", INDEX(rdv_Kongruenz.nEB_kongruent, [Zeile]), NONE())`)),
		amount("Kongruent", "Kongruenter Teil", `CASE([Primat], "Aktiv", [Aktivprimat], [Passivprimat])`),
		amount("Rest_Aktiva", "Übriger Teil der Versicherung", "INDEX(rdv_Zusagen.AW_RDV, [Zeile]) - INDEX(rdv_Kongruenz.AW_kongruent, [Zeile])"),
		amount("Rest_Passiva", "Übriger Teil der Zusage", "INDEX(rdv_Zusagen.nEB_PZ, [Zeile]) - INDEX(rdv_Kongruenz.nEB_kongruent, [Zeile])"),
		citing(tiedPromises, amount("Garantie", "Mindestbetrag über dem Aktivwert", `CASE(INDEX(rdv_Zusagen.Bindung, [Zeile]), "nein", NONE(),
			MAX(0, INDEX(rdv_Zusagen.Mindestleistung, [Zeile]) - INDEX(rdv_Zusagen.AW_gebunden, [Zeile])))`)),
		amount("Aktiva", "Ansatz Aktivseite", "[Kongruent] + [Rest_Aktiva]"),
		amount("Passiva", "Ansatz Passivseite",
			`CASE(INDEX(rdv_Zusagen.Bindung, [Zeile]), "nein", [Kongruent] + [Rest_Passiva], [Kongruent] + [Rest_Passiva] + [Garantie])`),
		amount("Eigenkapital", "Wirkung auf das Eigenkapital",
			"([Aktiva] - [Passiva]) - (INDEX(rdv_Zusagen.AW_RDV, [Zeile]) - INDEX(rdv_Zusagen.nEB_PZ, [Zeile]))"),
	},
})

package scr

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

// stressed are the risks that have one balance sheet each, in the order of the paper.
var stressed = slices.Concat(market.parts[1:], []risk{defaultRisk}, pension.parts)

func keys(risks ...risk) []string {
	names := make([]string, len(risks))
	for i, r := range risks {
		names[i] = r.key
	}
	return names
}

const sheetsPage = "SCR Bilanzen"

// The interest shocks have a table of their own, because their net losses decide which of them counts.
var stressedSheets = calc.Part{
	Title:  "Anforderungen nach Risikominderung",
	Source: paper.Section("7.3.1"),
	Tables: slices.Concat(
		sheets(holistic.Sheet{Table: "scr_Zinsbilanzen", Support: "scr_Zinsstuetzung"}, "den Zinsschocks",
			func(*calc.Work) []string { return []string{up.sheet(), down.sheet()} },
			`CASE([Bilanz], "Zins hoch", scr_Zins_hoch, scr_Zins_runter)`,
			`CASE([Quelle], "Eingabe", SUMIFS(scr_Stressbilanzen.BE_fest, scr_Stressbilanzen.Bilanz, [Bilanz]), scr_Basis_BE_fest
				+ CASE([Bilanz], "Zins hoch", WHEN(GIVEN(scr_Zins_hoch), 0, scr_dBE_hoch), WHEN(GIVEN(scr_Zins_runter), 0, scr_dBE_runter)))`),
		[]calc.Table{otherShocks()},
		sheets(holistic.Sheet{Table: "scr_Bilanzen", Support: "scr_Stuetzung"}, "den übrigen Schocks", otherSheets,
			"INDEX(scr_Schocks.Verlust, MATCH([Bilanz], scr_Schocks.Bilanz, 0))",
			`CASE([Quelle], "Eingabe", SUMIFS(scr_Stressbilanzen.BE_fest, scr_Stressbilanzen.Bilanz, [Bilanz]),
				scr_Basis_BE_fest + SUMIFS(scr_Schocks.dBE, scr_Schocks.Bilanz, [Bilanz]))`),
	),
	Figures: slices.Concat(startingSheet, netCharges()),
}

// otherShocks collects what each row of scr_Bilanzen has to bear. A typed pension risk counts as a rise in the benefits.
func otherShocks() calc.Table {
	table := calc.Table{
		Name: "scr_Schocks", Label: "Die übrigen Schocks", Key: []string{"Bilanz"}, Sheet: sheetsPage, NotesBelow: true,
		Columns: []calc.Figure{
			{Name: "Bilanz", Label: "Stress", Unit: calc.Text},
			{Name: "Verlust", Label: "Verlust, brutto", Unit: calc.Euro, Optional: true},
			{Name: "dBE", Label: "Anstieg der festen Leistungen", Unit: calc.Euro, Optional: true},
		},
	}
	const loss = `=WHEN(COUNTIFS(scr_Bilanzen.Bilanz, "@") = 0, NONE(), scr_@)`
	for _, r := range slices.Concat([]risk{interestRisk}, stressed, []risk{pensionRisk}) {
		rise := "=NONE()"
		if slices.Contains(pension.parts, r) {
			rise = `=WHEN(COUNTIFS(scr_Bilanzen.Bilanz, "@") = COUNTIFS(scr_Bilanzen.Bilanz, "@", scr_Bilanzen.Quelle, "Eingabe"), NONE(),
				GIVEN(scr_@), scr_@, MAX(0, scr_dBE_@))`
		} else if r == pensionRisk {
			rise = loss
		}
		table.Rows = append(table.Rows, []string{r.key, declare.Spell(r.key, loss), declare.Spell(r.key, rise)})
	}
	return table
}

// otherSheets has one balance sheet for a total that the user typed, in place of those of its parts.
func otherSheets(w *calc.Work) []string {
	risks := stressed
	if w.Given(pensionRisk.gross(), 0) {
		risks = slices.Concat(market.parts[1:], []risk{defaultRisk, pensionRisk})
	}
	if w.Given(interestRisk.gross(), 0) {
		risks = append([]risk{interestRisk}, risks...)
	}
	return keys(risks...)
}

// sheets returns a table with a whole balance sheet in each row, and the table of the sponsors' support in them.
func sheets(sheet holistic.Sheet, shocks string, rows func(*calc.Work) []string, loss, fixedBenefits string) []calc.Table {
	support := sheet.SupportTable("Arbeitgeberunterstützung nach "+shocks, capacity)
	support.Sheet = "SCR Träger"
	return []calc.Table{{
		Name: sheet.Table, Label: "Bilanzen nach " + shocks, Key: []string{"Bilanz"}, Sheet: sheetsPage, NotesBelow: true, Kernel: sheetRows(sheet.Table, rows),
		Columns: slices.Concat([]calc.Figure{
			{Name: "Bilanz", Label: "Stress", Unit: calc.Text},
			{Name: "Quelle", Label: "Quelle", Unit: calc.Text},
			amount("Verlust", "Verlust, brutto", loss),
			amount("Mittel", "Vermögen mit Rückversicherung", `CASE([Quelle], "Eingabe", SUMIFS(scr_Stressbilanzen.Mittel, scr_Stressbilanzen.Bilanz, [Bilanz]),
				scr_Basis_Mittel + [BE_fest] - scr_Basis_BE_fest - [Verlust])`),
			amount("BE_fest", "Feste Leistungen", fixedBenefits),
			amount("BE_variabel", "Variable Leistungen", `CASE([Quelle], "Eingabe", SUMIFS(scr_Stressbilanzen.BE_variabel, scr_Stressbilanzen.Bilanz, [Bilanz]),
				scr_Basis_BE_variabel - MAX(0, MIN(scr_Basis_Puffer, [Verlust])))`),
			amount("RM", "Risikomarge", "scr_Basis_RM"),
			amount("Verb", "Sonstige Verbindlichkeiten", "scr_Basis_Verb"),
		}, closingItems(sheet), []calc.Figure{
			amount("Netto", "Verlust, netto", "MAX(0, MIN([Verlust], scr_Basis_NAV - [NAV]))"),
		}),
	}, support}
}

// closingItems returns the rest of a table of stresses: the gap, what closes it, and what remains.
func closingItems(sheet holistic.Sheet) []calc.Figure {
	return declare.AllFor(sheet.Support,
		holistic.Item("TP", "Technische Rückstellungen vor Kürzung", "1.3", "[BE_fest] + [BE_variabel] + [RM] + WHEN(KNOWN(scr_Eingabe_TP), scr_Abstand_TP, 0)"),
		holistic.Item("Luecke", "Lücke vor Sicherungsmechanismen", "4.2", "[TP] + [Verb] - [Mittel] + WHEN(KNOWN(scr_Eingabe_Luecke), scr_Abstand_Luecke, 0)"),
		holistic.Item("Bedarf", "Von den Trägern zu schließen", "2.10",
			`hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", [Luecke], ([Luecke] - scr_Basis_Anteil_kuerzbar * [TP]))
				+ WHEN(KNOWN(scr_Eingabe_Bedarf), scr_Abstand_Bedarf, 0)`),
		// A sponsor cannot make up for its own default, which counts where the baseline leans on it.
		holistic.Item("Sponsor", "Arbeitgeberunterstützung", "4.4", `WHEN([Quelle] = "Eingabe", SUMIFS(scr_Stressbilanzen.Sponsor, scr_Stressbilanzen.Bilanz, [Bilanz]),
			scr_Sponsor_Art = "ein Betrag", scr_Basis_Sponsor,
			IF(AND([Bilanz] = "Ausfall", scr_Basis_Sponsor > 0), scr_Basis_Sponsor, hbs_Hochrechnung * SUMIFS(@.Wert, @.Bilanz, [Bilanz])))`),
		holistic.Item("PSV", "Pensions-Sicherungs-Verein", "5", `WHEN([Quelle] = "Eingabe", SUMIFS(scr_Stressbilanzen.PSV, scr_Stressbilanzen.Bilanz, [Bilanz]),
			KNOWN(scr_Eingabe_PSV), scr_Eingabe_PSV,
			IF(hbs_PSV_Schutz = "ja", CASE(hbs_PSV_Ansatz, "Ausgleich", MAX(0, [Bedarf] - [Sponsor]),
				MIN(MAX(0, [Bedarf] - [Sponsor]), hbs_Hochrechnung * SUMIFS(@.Schutz, @.Bilanz, [Bilanz]))), 0))`),
		holistic.Item("Kuerzung", "Leistungskürzung", "2.10", `WHEN([Quelle] = "Eingabe", SUMIFS(scr_Stressbilanzen.Kuerzung, scr_Stressbilanzen.Bilanz, [Bilanz]),
			KNOWN(scr_Eingabe_Kuerzung), scr_Eingabe_Kuerzung,
			MAX(0, MIN([Luecke] - [Sponsor] - [PSV], scr_Basis_Anteil_kuerzbar * [TP])))`),
		holistic.Item("NAV", "Verfügbare Mittel (NAV)", "1.4", "[Sponsor] + [PSV] + [Kuerzung] - [Luecke] + WHEN(KNOWN(scr_Eingabe_NAV), scr_Abstand_NAV, 0)"),
	)
}

func sheetRows(table string, rows func(*calc.Work) []string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Stress.",
		Needs:  []string{"WHEN(GIVEN(scr_Stressbilanzen), scr_Quellen.Bilanz, NONE())", "WHEN(GIVEN(scr_Stressbilanzen), scr_Quellen.Quelle, NONE())"},
		Run: func(w *calc.Work) {
			names := declare.Texts(rows(w)...)
			sources := slices.Repeat([]string{"Rechnung"}, len(names))
			for i, name := range names {
				if row := slices.Index(columnOrNone(w, "scr_Quellen.Bilanz"), name); row >= 0 && w.Column("scr_Quellen.Quelle")[row].String() != "Rechnung" {
					sources[i] = "Eingabe"
				}
			}
			w.Set(table+".Bilanz", names...)
			w.Set(table+".Quelle", declare.Texts(sources...)...)
		},
	}
}

func netCharges() []calc.Figure {
	figures := []calc.Figure{
		up.netLoss(), down.netLoss(),
		charge("scr_nZins", "Zinsrisiko, netto", `WHEN(GIVEN(scr_Zins), INDEX(scr_Bilanzen.Netto, MATCH("Zins", scr_Bilanzen.Bilanz, 0)),
			IF(scr_Zinsrichtung = "hoch", scr_nZins_hoch, scr_nZins_runter))`),
	}
	for _, r := range stressed {
		formula := `INDEX(scr_Bilanzen.Netto, MATCH("@", scr_Bilanzen.Bilanz, 0))`
		if slices.Contains(pension.parts, r) {
			formula = `WHEN(GIVEN(scr_Pension), MISSING(), INDEX(scr_Bilanzen.Netto, MATCH("@", scr_Bilanzen.Bilanz, 0)))`
		}
		figures = append(figures, declare.For(r.key, charge("scr_n@", r.label+", netto", formula)))
	}
	return figures
}

package scr

import (
	"cmp"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var bridge = calc.Part{
	Title:  "Übersicht",
	Source: paper.Section("7.1"),
	Tables: []calc.Table{overview, {
		Name: "scr_Ueberleitung", Label: "Von den Risiken zum SCR", Key: []string{"Schritt"}, Sheet: overview.Sheet, NotesBelow: true, Kernel: bridgeRows,
		Columns: []calc.Figure{
			{Name: "Schritt", Label: "Schritt", Unit: calc.Text},
			{Name: "Art", Label: "Art", Unit: calc.Text, Choices: []string{"Risiko", "Minderung", "Summe"}},
			amount("Stand", "Stand danach", `CASE([Schritt], "Divers.", scr_BSCR, "BSCR", scr_BSCR, "Op", scr_BSCR + scr_Op, "Adj", scr_SCR, "SCR", scr_SCR,
				WHEN(FIRSTROW(), 0, PREV([Stand])) + CASE([Schritt], "Zins", scr_Zins, "Aktien", scr_Aktien, "Immob.", scr_Immobilien, "Spread", scr_Spread,
					"Konz.", scr_Konzentration, "Währung", scr_Waehrung, "Markt", scr_Markt, "Ausfall", scr_Ausfall, "Pension", scr_Pension))`),
			amount("Sockel", "Sockel der Grafik", `CASE([Art], "Minderung", [Stand], "Risiko", [Stand] - [Risiko], NONE())`),
			amount("Risiko", "Risiko", `CASE([Art], "Risiko", WHEN(FIRSTROW(), [Stand], [Stand] - PREV([Stand])), NONE())`),
			amount("Minderung", "Minderung", `CASE([Art], "Minderung", PREV([Stand]) - [Stand], NONE())`),
			amount("Summe", "Anforderung", `CASE([Art], "Summe", [Stand], NONE())`),
		},
	}},
	Charts: []calc.Chart{{
		Title: "SCR nach Modulen, mit Diversifikation und Anpassung", Table: "scr_Ueberleitung", Category: "Schritt", Stacked: true,
		Series: []calc.Series{{Column: "Sockel", Mark: calc.Spacer}, {Column: "Risiko"}, {Column: "Minderung"}, {Column: "Summe"}},
	}},
}

var overview = calc.Table{
	Name: "scr_Uebersicht", Label: "Kapitalanforderungen, brutto und netto", Key: []string{"Risiko"}, Sheet: "SCR Übersicht", NotesBelow: true, Rows: overviewRows(),
	Hint: "Netto ist der Verlust nach variablen Leistungen, Trägern, PSV und Kürzung. Ins SCR geht er nur bei der Berechnung je Modul ein.",
	Columns: []calc.Figure{
		riskKey, {Name: "Brutto", Label: "Brutto", Unit: calc.Euro, Optional: true}, {Name: "Netto", Label: "Netto", Unit: calc.Euro, Optional: true},
	},
}

// overviewRows leaves a cell empty where a typed total stands for its parts, or the net side lacks its inputs.
func overviewRows() [][]string {
	var rows [][]string
	add := func(cell, indent string, risks ...risk) {
		for _, r := range risks {
			rows = append(rows, []string{indent + r.label, declare.Spell(r.gross(), cell), declare.Spell(r.net(), cell)})
		}
	}
	add("=WHEN(GIVEN(scr_BSCR), NONE(), KNOWN(@), @, NONE())", "", marketRisk)
	add("=WHEN(GIVEN(scr_BSCR, scr_Markt), NONE(), KNOWN(@), @, NONE())", "· ", market.parts...)
	add("=WHEN(GIVEN(scr_BSCR), NONE(), KNOWN(@), @, NONE())", "", defaultRisk, pensionRisk)
	add("=WHEN(GIVEN(scr_BSCR, scr_Pension), NONE(), KNOWN(@), @, NONE())", "· ", pension.parts...)
	add("=WHEN(KNOWN(@), @, NONE())", "", basic.risk)
	return append(rows, []string{"Operationelles Risiko", "=scr_Op", "=NONE()"})
}

// axisLabels are short enough not to be broken under a column.
var axisLabels = map[risk]string{propertyRisk: "Immob.", concentrationRisk: "Konz.", currencyRisk: "Währung"}

func (r risk) step() string { return cmp.Or(axisLabels[r], r.key) }

var bridgeRows = &calc.Kernel{
	Method: "Er legt nur die Zeilen an. Eine eingegebene Summe steht an der Stelle ihrer Teile.",
	Needs:  []string{"scr_BSCR"},
	Run: func(w *calc.Work) {
		var steps, kinds []string
		add := func(step, kind string) { steps, kinds = append(steps, step), append(kinds, kind) }
		if !w.Given(basic.gross(), 0) {
			risks := slices.Concat(market.parts, basic.parts[1:])
			if w.Given(marketRisk.gross(), 0) {
				risks = basic.parts
			}
			for _, r := range risks {
				add(r.step(), "Risiko")
			}
			add("Divers.", "Minderung")
		}
		add("BSCR", "Summe")
		add("Op", "Risiko")
		add("Adj", "Minderung")
		add("SCR", "Summe")
		w.Set("scr_Ueberleitung.Schritt", declare.Texts(steps...)...)
		w.Set("scr_Ueberleitung.Art", declare.Texts(kinds...)...)
	},
}

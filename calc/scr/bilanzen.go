package scr

import (
	"fmt"
	"slices"
	"strings"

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

var baseline = calc.Part{
	Title:  "Ausgangsbilanz",
	Source: paper.Section("1.5"),
	Figures: []calc.Figure{{
		Name: "scr_Basisszenario", Label: "Baseline-Szenario des SCR", Unit: calc.Count, Range: calc.Between(1, 2), Default: "1", Keep: true,
		Hint: "1: risikofreier Zins (Level A). 2: erwarteter Ertrag (Level B).",
	}},
}

var typedSheets = calc.Part{
	Title:  "Eingegebene Stressbilanzen",
	Source: paper.Section("1.5 und 7.3.3"),
	Tables: []calc.Table{{
		Name: "scr_Stressbilanzen", Label: "Bilanzen im Stress, anderswo gerechnet", Key: []string{"Bilanz"}, Sheet: sheetsPage,
		Hint: "Eine Zeile ersetzt die Neubewertung für ihr Risiko. Die letzten vier Spalten braucht nur die Nettorechnung. Risikomarge und sonstige Verbindlichkeiten bleiben gleich.",
		Columns: []calc.Figure{
			{Name: "Bilanz", Label: "Stress", Unit: calc.Text, Choices: append([]string{up.sheet(), down.sheet()}, keys(stressed...)...), Keep: true},
			{Name: "Mittel", Label: "Vermögen mit Rückversicherung", Unit: calc.Euro, Range: notNegative},
			{Name: "BE_fest", Label: "Feste Leistungen vor Kürzung", Unit: calc.Euro},
			{Name: "BE_variabel", Label: "Variable Leistungen", Unit: calc.Euro, Range: notNegative},
			{Name: "Sponsor", Label: "Arbeitgeberunterstützung", Unit: calc.Euro},
			{Name: "PSV", Label: "Pensions-Sicherungs-Verein", Unit: calc.Euro, Range: notNegative},
			{Name: "Kuerzung", Label: "Leistungskürzung", Unit: calc.Euro, Range: notNegative},
			amount("Verlust", "Verlust, brutto", onBaseline("hbs_Mittel@ - [Mittel] + [BE_fest] - hbs_BE_fest@")),
		},
	}},
	Checks: []calc.Check{{
		Name: "scr_Pruefung_Stressbilanzen", Label: "Kein Risiko ist als Stressbilanz und als Betrag eingegeben", Unit: calc.Count,
		Formula: "WHEN(GIVEN(scr_Stressbilanzen), " + typedTwice() + " = 0, NONE())",
		Else:    "a risk in scr_Stressbilanzen is also given as an amount, which replaces that balance sheet's gross loss",
	}},
}

// typedTwice counts the typed balance sheets whose loss a typed amount overrides.
func typedTwice() string {
	count := func(sheet string, amounts ...string) string {
		return unlessGiven(strings.Join(amounts, ", "), "COUNTIFS(scr_Stressbilanzen.Bilanz, "+quoted(sheet)+")", "0")
	}
	terms := []string{count(up.sheet(), up.loss(), interestRisk.gross()), count(down.sheet(), down.loss(), interestRisk.gross())}
	for _, r := range stressed {
		if slices.Contains(pension.parts, r) {
			terms = append(terms, count(r.key, r.gross(), pensionRisk.gross()))
		} else {
			terms = append(terms, count(r.key, r.gross()))
		}
	}
	return strings.Join(terms, " + ")
}

func typed(column, sheet string) string {
	return "SUMIFS(scr_Stressbilanzen." + column + ", scr_Stressbilanzen.Bilanz, " + sheet + ")"
}

func unlessTyped(sheet, fromSheet, otherwise string) string {
	return fmt.Sprintf("WHEN(GIVEN(scr_Stressbilanzen), WHEN(COUNTIFS(scr_Stressbilanzen.Bilanz, %q) > 0, %s, %s), %[3]s)", sheet, fromSheet, otherwise)
}

const sheetsPage = "SCR Bilanzen"

// The interest shocks have a table of their own, because their net losses decide which of them counts.
var stressedSheets = calc.Part{
	Title:  "Anforderungen nach Risikominderung",
	Source: paper.Section("7.3.1"),
	Tables: slices.Concat(
		sheets("scr_Zinsbilanzen", "scr_Zinsstuetzung", "den Zinsschocks",
			func(*calc.Work) []string { return []string{up.sheet(), down.sheet()} },
			byShock(shock.loss), byShock(func(s shock) string { return unlessGiven(s.loss(), "0", "scr_dBE_"+s.key) })),
		sheets("scr_Bilanzen", "scr_Stuetzung", "den übrigen Schocks", otherSheets,
			"CASE([Bilanz], "+cases(append([]risk{interestRisk, pensionRisk}, stressed...), risk.gross)+")",
			`CASE([Bilanz], "Pension", scr_Pension, `+cases(pension.parts, func(r risk) string {
				return unlessGiven(r.gross(), r.gross(), "MAX(0, "+r.increase()+")")
			})+", 0)"),
	),
	Figures: netCharges(),
}

func byShock(formula func(shock) string) string {
	return fmt.Sprintf("CASE([Bilanz], %q, %s, %s)", up.sheet(), formula(up), formula(down))
}

func unlessGiven(name, given, otherwise string) string {
	return "WHEN(GIVEN(" + name + "), " + given + ", " + otherwise + ")"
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
func sheets(name, support, shocks string, rows func(*calc.Work) []string, loss, increase string) []calc.Table {
	sheet := holistic.Sheet{Table: name, Support: support}
	columns := slices.Concat([]calc.Figure{
		{Name: "Bilanz", Label: "Stress", Unit: calc.Text},
		{Name: "Quelle", Label: "Quelle", Unit: calc.Text},
		amount("Verlust", "Verlust, brutto", loss),
		amount("Mittel", "Vermögen mit Rückversicherung", "hbs_Mittel@ + [BE_fest] - hbs_BE_fest@ - [Verlust]"),
		amount("BE_fest", "Feste Leistungen", "hbs_BE_fest@ + "+increase),
		amount("BE_variabel", "Variable Leistungen", "hbs_BE_variabel@ - MAX(0, MIN("+Buffer+", [Verlust]))"),
		amount("RM", "Risikomarge", "hbs_RM@"),
		amount("Verb", "Sonstige Verbindlichkeiten", "hbs_Verb@"),
	}, Items(sheet), []calc.Figure{
		amount("Netto", "Verlust, netto", "MAX(0, MIN([Verlust], hbs_NAV@ - [NAV]))"),
	})
	for i := range columns {
		column := &columns[i]
		if column.Name == "Sponsor" { // it cannot make up for its own default, which counts where the baseline leans on it
			column.Formula = `CASE([Bilanz], "Ausfall", IF(hbs_Sponsor@ > 0, hbs_Sponsor@, ` + column.Formula + "), " + column.Formula + ")"
		}
		if slices.ContainsFunc(typedSheets.Tables[0].Columns, func(f calc.Figure) bool { return f.Name == column.Name && f.Unit == calc.Euro && f.Formula == "" }) {
			column.Formula = `CASE([Quelle], "Eingabe", ` + typed(column.Name, "[Bilanz]") + ", " + column.Formula + ")"
		}
	}
	supportTable := sheet.SupportTable("Arbeitgeberunterstützung nach "+shocks, allOnBaseline)
	supportTable.Sheet = "SCR Träger"
	return []calc.Table{
		{Name: name, Label: "Bilanzen nach " + shocks, Key: []string{"Bilanz"}, Sheet: sheetsPage, NotesBelow: true, Kernel: sheetRows(name, rows), Columns: allOnBaseline(columns...)},
		supportTable,
	}
}

func sheetRows(table string, rows func(*calc.Work) []string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Stress.",
		Needs:  []string{"WHEN(GIVEN(scr_Stressbilanzen), scr_Stressbilanzen.Bilanz, NONE())"},
		Run: func(w *calc.Work) {
			names := declare.Texts(rows(w)...)
			sources := make([]string, len(names))
			for i, name := range names {
				if sources[i] = "Rechnung"; slices.Contains(columnOrNone(w, "scr_Stressbilanzen.Bilanz"), name) {
					sources[i] = "Eingabe"
				}
			}
			w.Set(table+".Bilanz", names...)
			w.Set(table+".Quelle", declare.Texts(sources...)...)
		},
	}
}

func netLoss(r risk) string {
	return "INDEX(scr_Bilanzen.Netto, MATCH(" + quoted(r.key) + ", scr_Bilanzen.Bilanz, 0))"
}

func netCharges() []calc.Figure {
	figures := []calc.Figure{
		charge(interestRisk.net(), interestRisk.label+", netto", unlessGiven(interestRisk.gross(), netLoss(interestRisk), binding(up.netLoss(), down.netLoss()))),
	}
	for _, r := range stressed {
		formula := netLoss(r)
		if slices.Contains(pension.parts, r) {
			formula = unlessGiven(pensionRisk.gross(), "MISSING()", formula)
		}
		figures = append(figures, charge(r.net(), r.label+", netto", formula))
	}
	return figures
}

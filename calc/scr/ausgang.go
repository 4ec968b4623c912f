package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var baseline = calc.Part{
	Title:  "Ausgangsbilanz",
	Source: paper.Section("1.5"),
	Figures: []calc.Figure{{
		Name: "scr_Basisszenario", Label: "Baseline-Szenario des SCR", Unit: calc.Count, Range: calc.Between(1, 2), Default: "1", Keep: true,
		Hint: "1: risikofreier Zins (Level A). 2: erwarteter Ertrag (Level B).",
	}},
}

// ofBaseline fetches a figure of hbs from the chosen baseline. It belongs in a part that uses it:
// elsewhere it would be a result, and the run would ask for a balance sheet that nothing needs.
func ofBaseline(name, label string, unit calc.Unit) calc.Figure {
	return declare.For(name, calc.Figure{
		Name: "scr_Basis_@", Label: "Ausgangsbilanz: " + label, Unit: unit, Source: baseline.Source,
		Formula: "CASE(scr_Basisszenario, 2, hbs_@_B, hbs_@)",
	})
}

// typedInBaseline fetches an item of the chosen baseline only if the user typed it.
func typedInBaseline(name, label string) calc.Figure {
	return declare.For(name, amount("scr_Eingabe_@", "In der Ausgangsbilanz eingegeben: "+label,
		"WHEN(AND(scr_Basisszenario = 1, GIVEN(hbs_@)), hbs_@, AND(scr_Basisszenario = 2, GIVEN(hbs_@_B)), hbs_@_B, NONE())"))
}

// Buffer is how far the variable benefits can give way, with @ for the suffix of the level. A typed total of them bounds it.
const Buffer = "WHEN(GIVEN(hbs_BE_variabel@), MIN(hbs_Puffer@, hbs_BE_variabel@), hbs_Puffer@)"

// startingSheet is what the stressed balance sheets start from.
var startingSheet = []calc.Figure{
	ofBaseline("Mittel", "Vermögen mit Rückversicherung", calc.Euro),
	ofBaseline("BE_variabel", "Variable Leistungen", calc.Euro),
	amount("scr_Basis_Puffer", "Ausgangsbilanz: Variable Leistungen, die Verluste auffangen", `CASE(scr_Basisszenario,
		2, WHEN(GIVEN(hbs_BE_variabel_B), MIN(hbs_Puffer_B, hbs_BE_variabel_B), hbs_Puffer_B),
		WHEN(GIVEN(hbs_BE_variabel), MIN(hbs_Puffer, hbs_BE_variabel), hbs_Puffer))`),
	ofBaseline("RM", "Risikomarge", calc.Euro),
	ofBaseline("TP", "Technische Rückstellungen vor Kürzung", calc.Euro),
	ofBaseline("Anteil_kuerzbar", "Kürzbarer Teil der Rückstellungen", calc.Share),
	ofBaseline("Verb", "Sonstige Verbindlichkeiten", calc.Euro),
	ofBaseline("Luecke", "Lücke vor Sicherungsmechanismen", calc.Euro),
	ofBaseline("Urteil_Ausgleich", "Arbeitgeberunterstützung als Ausgleichsposten", calc.Text),
	ofBaseline("PSV", "Pensions-Sicherungs-Verein", calc.Euro),
	ofBaseline("Kuerzung", "Leistungskürzung", calc.Euro),
	ofBaseline("NAV", "Verfügbare Mittel (NAV)", calc.Euro),

	// A mechanism that was typed stays as it is, since nothing says how it would react.
	typedInBaseline("PSV", "Pensions-Sicherungs-Verein"),
	typedInBaseline("Kuerzung", "Leistungskürzung"),

	// Each stress keeps a typed total's distance from its parts, which would otherwise pass for an effect of the stress.
	typedInBaseline("TP", "Rückstellungen"),
	amount("scr_Abstand_TP", "Abstand der Rückstellungen von ihren Teilen", "scr_Eingabe_TP - (scr_Basis_BE_fest + scr_Basis_BE_variabel + scr_Basis_RM)"),
	typedInBaseline("Luecke", "Lücke"),
	amount("scr_Abstand_Luecke", "Abstand der Lücke von ihren Teilen", "scr_Eingabe_Luecke - (scr_Basis_TP + scr_Basis_Verb - scr_Basis_Mittel)"),
	typedInBaseline("Bedarf", "Von den Trägern zu schließen"),
	amount("scr_Abstand_Bedarf", "Abstand des Bedarfs von seinen Teilen", `scr_Eingabe_Bedarf
		- hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", scr_Basis_Luecke, (scr_Basis_Luecke - scr_Basis_Anteil_kuerzbar * scr_Basis_TP))`),
	typedInBaseline("NAV", "Verfügbare Mittel"),
	amount("scr_Abstand_NAV", "Abstand der verfügbaren Mittel von ihren Teilen",
		"scr_Eingabe_NAV - (scr_Basis_Sponsor + scr_Basis_PSV + scr_Basis_Kuerzung - scr_Basis_Luecke)"),
}

var supportKind = calc.Figure{
	Name: "scr_Sponsor_Art", Label: "Die Arbeitgeberunterstützung der Ausgangsbilanz ist", Unit: calc.Text, Choices: []string{"je Träger bewertet", "ein Betrag"},
	Source: paper.Section("4.5"),
	Formula: `WHEN(OR(AND(scr_Basisszenario = 1, GIVEN(hbs_Sponsor)), AND(scr_Basisszenario = 2, GIVEN(hbs_Sponsor_B)), NOT(GIVEN(hbs_Traeger))),
		"ein Betrag", "je Träger bewertet")`,
}

// capacity is holistic.Level.Capacity for the chosen baseline.
var capacity = []calc.Figure{
	capacityColumn("Maximum", "M", "Maximalwert M", calc.Euro),
	capacityColumn("K", "K", "Erwarteter Teil K", calc.Factor),
	capacityColumn("K_ASA", "K_ASA", "Erwarteter Teil nach ASA", calc.Factor),
	declare.Step("d", "Duration d in ganzen Jahren", calc.Count, "scr_Basis_Jahre"),
	declare.Step("Urteil", "Als Ausgleichsposten", calc.Text, `CASE(hbs_Sponsor_Ausgleich, "ja", scr_Basis_Urteil_Ausgleich, NONE())`),
}

func capacityColumn(column, name, label string, unit calc.Unit) calc.Figure {
	return declare.For(column, declare.Step(name, label, unit, `CASE(scr_Basisszenario,
		2, INDEX(hbs_Tragkraft_B.@, MATCH([Traeger], hbs_Tragkraft_B.Traeger, 0)), INDEX(hbs_Tragkraft.@, MATCH([Traeger], hbs_Tragkraft.Traeger, 0)))`))
}

var baselineDiscount = declare.Step("v", "Diskontfaktor", calc.Factor,
	"CASE(scr_Basisszenario, 2, SUMIFS(hbs_Cashflow.v_B, hbs_Cashflow.t, [t]), SUMIFS(hbs_Cashflow.v, hbs_Cashflow.t, [t]))")

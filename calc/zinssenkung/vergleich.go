package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// measure is one of the six ways of 5.2.1. Its path is the table zins_Verlauf_<key>.
type measure struct{ key, label string }

var measures = []measure{
	{"Einmal", "Einmalaufstockung"},
	{"Plan", "Verteilungsplan"},
	{"Stufen", "Abgestufte Absenkung"},
	{"Staffel", "Staffelzins"},
	{"ZZR", "Zinszusatzreserve"},
	{"Pauschal", "Pauschale Erhöhung"},
}

func (m measure) column(name string) string { return "zins_Verlauf_" + m.key + "." + name }

const comparisonSheet = "Maßnahmen im Vergleich"

var comparison = calc.Part{
	Title:  "Die Maßnahmen nebeneinander",
	Source: paper.Section("5.2.1"),
	Tables: []calc.Table{
		sideBySide("zins_Zusatzreserven", "Zusätzliche Rückstellung je Maßnahme", "Was die Rückstellung zum bisherigen Zins übersteigt.",
			"WHEN(KNOWN(zins_Verlauf_@.Zusatzreserve), INDEX(zins_Verlauf_@.Zusatzreserve, [t] + 1), NONE())"),
		sideBySide("zins_Zufuehrungen", "Jährliche Zuführung je Maßnahme", "Ein negativer Betrag wird wieder frei.",
			"WHEN(KNOWN(zins_Verlauf_@.Zusatzreserve), INDEX(zins_Verlauf_@.Zufuehrung, [t] + 1), NONE())"),
	},
	Charts: []calc.Chart{
		chartOfMeasures("zins_Zusatzreserven", "Zusätzliche Rückstellung, nach Jahren ab dem Stichtag", calc.Line),
		chartOfMeasures("zins_Zufuehrungen", "Jährliche Zuführung, nach Jahren ab dem Stichtag", calc.Bar),
	},
}

// sideBySide has a column for each measure, whose key takes the place of @.
func sideBySide(name, label, hint, formula string) calc.Table {
	table := calc.Table{
		Name: name, Label: label, Hint: hint, Sheet: comparisonSheet, Key: []string{"t"}, Kernel: yearsToHorizon(name),
		Columns: []calc.Figure{yearIndex}, NotesBelow: true,
	}
	for _, m := range measures {
		table.Columns = append(table.Columns, declare.AllFor(m.key, declare.Amount("@", m.label, formula))...)
	}
	return table
}

func chartOfMeasures(table, title string, mark calc.Mark) calc.Chart {
	chart := calc.Chart{Title: title, Table: table, Category: "t"}
	for _, m := range measures {
		chart.Series = append(chart.Series, calc.Series{Column: m.key, Mark: mark})
	}
	return chart
}

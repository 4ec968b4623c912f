package rueckdeckung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// All tables of the module are tied together by the promise's ID.

var (
	promiseID = calc.Figure{Name: "ID", Label: "Zusage", Unit: calc.Text}

	// knownPromise is the ID column of a further typed table.
	knownPromise = calc.Figure{
		Name: "ID", Label: "Zusage", Unit: calc.Text, Keep: true,
		Rules: []calc.Rule{{Holds: "COUNTIFS(rdv_Zusagen.ID, [ID]) > 0", Else: "is not in rdv_Zusagen"}},
	}
)

// isCompared stands beside a copy of rdv_Zusagen.Weg.
var isCompared = calc.Figure{
	Name: "Abgleich", Label: "Wird abgeglichen", Unit: calc.Text, Choices: calc.YesNo(), Source: principles,
	Formula: `WHEN(OR([Weg] = "Deckungskapital", [Weg] = "Erfüllungsbetrag", [Weg] = "Zahlungsstrom"), "ja", "nein")`,
}

// beside declares a table with a row for each row of another.
func beside(source string, table calc.Table) calc.Table {
	table.Key = []string{"ID"}
	table.Columns = append([]calc.Figure{promiseID, {Name: "Zeile", Label: "Zeile in " + source, Unit: calc.Count}}, table.Columns...)
	table.Kernel = &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Zeile von " + source + ".",
		Needs:  []string{source + ".ID"},
		Run: func(w *calc.Work) {
			ids := w.Column(source + ".ID")
			w.Set(table.Name+".ID", ids...)
			w.Set(table.Name+".Zeile", declare.Numbers(1, len(ids))...)
		},
	}
	return table
}

// amount is a column in euros whose sum is shown.
func amount(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Total: true, Formula: formula}
}

// word is a column that holds one of a few words, so that a typed cell with any other is refused.
func word(name, label string, choices []string, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Text, Choices: choices, Formula: formula}
}

func citing(source calc.Source, figure calc.Figure) calc.Figure {
	figure.Source = source
	return figure
}

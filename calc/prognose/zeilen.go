package prognose

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// A row is a balance sheet date, with the year that it ends. t = 0 is kasse_Stichtag.

var (
	time         = calc.Figure{Name: "t", Label: "Jahre nach dem Stichtag", Unit: calc.Count}
	calendarYear = declare.Step("Jahr", "Geschäftsjahr", calc.Year, "YEAR(kasse_Stichtag) + [t]")
	scenarioName = calc.Figure{Name: "Szenario", Label: "Szenario", Unit: calc.Text}
	commonRow    = calc.Figure{Name: "Nr", Label: "Zeile in allen Tabellen je Szenario", Unit: calc.Count}
)

// byYear declares a table that has the years up to the figure last.
func byYear(name, label, sheet, hint, last string, columns ...calc.Figure) calc.Table {
	return calc.Table{
		Name: name, Label: label, Sheet: sheet, Hint: hint, Key: []string{"t"},
		Kernel: &calc.Kernel{
			Method: "Er legt nur die Zeilen an: eine je Jahr bis " + last + ".",
			Needs:  []string{last},
			Run:    func(w *calc.Work) { w.Set(name+".t", declare.Numbers(0, w.Value(last).Int())...) },
		},
		Columns: slices.Concat([]calc.Figure{time, calendarYear}, columns),
	}
}

// byScenario declares a table that has the rows of prognose_Annahmen.
func byScenario(name, label, sheet, hint string, columns ...calc.Figure) calc.Table {
	return calc.Table{
		Name: name, Label: label, Sheet: sheet, Hint: hint, Key: []string{"Szenario", "t"},
		Kernel:  declare.RowsLike(name, "prognose_Annahmen", "Szenario", "t", "Nr"),
		Columns: slices.Concat([]calc.Figure{scenarioName, time, commonRow}, columns),
	}
}

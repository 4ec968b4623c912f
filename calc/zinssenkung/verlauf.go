package zinssenkung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// A path has a row for each balance sheet date: t = 0 is kasse_Stichtag, and its reserve is the value of the payments after it.

const pathSheet = "Maßnahmen"

var yearIndex = calc.Figure{Name: "t", Label: "Jahre nach dem Stichtag", Unit: calc.Count, Range: calc.Between(0, 150)}

// path declares a measure's table. Among its columns is Zusatzreserve, from which the yearly allocation follows.
func path(name, label string, columns ...calc.Figure) calc.Table {
	allocation := calc.Figure{
		Name: "Zufuehrung", Label: "Zuführung des Jahres", Unit: calc.Euro, Source: paper.Section("3.3"),
		Formula: "WHEN(FIRSTROW(), [Zusatzreserve] - zins_Vorreserve, [Zusatzreserve] - PREV([Zusatzreserve]))",
	}
	return calc.Table{
		Name: name, Label: label, Sheet: pathSheet, Key: []string{"t"}, Kernel: yearsToHorizon(name),
		Columns: slices.Concat([]calc.Figure{yearIndex}, columns, []calc.Figure{allocation}),
	}
}

func yearsToHorizon(table string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Jahr bis zum Horizont.",
		Needs:  []string{"zins_Horizont"},
		Run:    func(w *calc.Work) { w.Set(table+".t", declare.Numbers(0, w.Value("zins_Horizont").Int())...) },
	}
}

func reserve(formula string) calc.Figure {
	return declare.Amount("DR", "Deckungsrückstellung", formula)
}

func extraReserve(formula string) calc.Figure {
	return declare.Amount("Zusatzreserve", "Mehr als zum bisherigen Zins", formula)
}

// A measure sets either the reserve or the extra reserve, and the other follows.
var (
	aboveOldReserve = extraReserve("[DR] - INDEX(zins_Zahlungen.DR_alt, [t] + 1)")
	oldPlusExtra    = reserve("INDEX(zins_Zahlungen.DR_alt, [t] + 1) + [Zusatzreserve]")
)

// oldReserveThen is for the paths that read it more than once.
var oldReserveThen = declare.Amount("DR_alt", "Zum bisherigen Zins", "INDEX(zins_Zahlungen.DR_alt, [t] + 1)")

// withinHorizon warns where the typed table zins_<name> goes on after the paths have ended.
func withinHorizon(name, formula string) calc.Check {
	table := "zins_" + name
	return calc.Check{
		Name: "zins_Pruefung_Horizont_" + name, Label: "Der Horizont umfasst alle Jahre von " + table, Unit: calc.Count, Formula: formula,
		Else: table + " goes on after zins_Horizont, so its last years are left out",
	}
}

// startsAt warns where a typed figure at kasse_Stichtag does not reach its path, and so not the financing either.
func startsAt(name, figure, formula string) calc.Check {
	return calc.Check{
		Name: name, Label: "Der Verlauf beginnt mit " + figure, Unit: calc.Euro, Formula: formula, Tolerance: "1", Vital: true,
		Else: "the paths follow the cash flow, and do not start at " + figure,
	}
}

// unusedBeside warns of an even amount that a table of single ones overrules.
func unusedBeside(figure, table string, unit calc.Unit, formula string) calc.Check {
	return calc.Check{
		Name: "zins_Pruefung_" + figure[len("zins_"):], Label: "Neben " + table + " ist " + figure + " nicht gefüllt", Unit: unit, Formula: formula,
		Else: figure + " is not used, since " + table + " is filled",
	}
}

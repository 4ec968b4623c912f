package zinssenkung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// These tables give the measures one shape to work on: payments by Teilbestand and year, each with its rates.
// A fund with one rate is one Teilbestand.

const wholeFund = "Gesamtbestand"

var (
	portfolioName = calc.Figure{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text}
	year          = calc.Figure{Name: "t", Label: yearIndex.Label, Unit: calc.Count}
	portfolioRow  = declare.Step("Zeile", "Zeile der Teilbestände", calc.Count, "MATCH([Teilbestand], zins_Teilbestaende.Teilbestand, 0)")
	oldRate       = declare.Step("Zins_alt", "Bisheriger Zins", calc.Rate, "INDEX(zins_Teilbestaende.Zins_alt, [Zeile])")
	newRate       = declare.Step("Zins_neu", "Künftiger Zins", calc.Rate, "INDEX(zins_Teilbestaende.Zins_neu, [Zeile])")
)

var portfolioReserves = calc.Table{
	Name: "zins_Teilbestaende", Label: "Einmalaufstockung je Teilbestand", Key: []string{"Teilbestand"}, Sheet: pathSheet, NotesBelow: true,
	Source: paper.Section("5.1"),
	Kernel: &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Teilbestand, bei einheitlichem Zins eine für den " + wholeFund + ".",
		Needs:  []string{`WHEN(zins_Ansatz = "einheitlich", NONE(), bestand_Teilbestaende.Teilbestand)`},
		Run: func(w *calc.Work) {
			names := declare.Texts(wholeFund)
			if w.Has("bestand_Teilbestaende.Teilbestand") {
				names = w.Column("bestand_Teilbestaende.Teilbestand")
			}
			w.Set("zins_Teilbestaende.Teilbestand", names...)
		},
	},
	Columns: []calc.Figure{
		portfolioName,
		{
			Name: "Zins_alt", Label: oldRate.Label, Unit: calc.Rate,
			// A Teilbestand with no members has no payments.
			Formula: `WHEN(zins_Ansatz = "einheitlich", zins_alt,
				COUNTIFS(bestand_Teilcashflow.Teilbestand, [Teilbestand]) > 0,
					INDEX(bestand_Teilcashflow.Zins, MATCH([Teilbestand], bestand_Teilcashflow.Teilbestand, 0)),
				INDEX(bestand_Teilbestaende.Zins, MATCH([Teilbestand], bestand_Teilbestaende.Teilbestand, 0)))`,
		},
		{
			Name: "Zins_neu", Label: newRate.Label, Unit: calc.Rate,
			Formula: `CASE(zins_Ansatz, "einheitlich", zins_neu, MIN([Zins_alt], zins_neu))`,
			Hint:    "Ein hier eingetragener Zins gilt für den Teilbestand überall statt zins_neu.",
		},
		{
			Name: "DR_alt", Label: "Rückstellung bisher", Unit: calc.Euro, Total: true,
			Formula: "SUMPRODUCT((zins_Salden.Teilbestand = [Teilbestand]) * zins_Salden.Saldo / (1 + [Zins_alt])^zins_Salden.t)",
		},
		{
			Name: "DR_neu", Label: "Rückstellung künftig", Unit: calc.Euro, Total: true,
			Formula: "SUMPRODUCT((zins_Salden.Teilbestand = [Teilbestand]) * zins_Salden.Saldo / (1 + [Zins_neu])^zins_Salden.t)",
		},
		{Name: "Aufstockung", Label: "Aufstockung", Unit: calc.Euro, Total: true, Formula: "[DR_neu] - [DR_alt]"},
	},
}

var portfolioPayments = calc.Table{
	Name: "zins_Salden", Label: "Zahlungen und Zins je Teilbestand", Key: []string{"Teilbestand", "t"}, Sheet: "Salden und Zins", Kernel: paymentRows,
	Source: paper.Section("5.1"),
	Columns: []calc.Figure{
		portfolioName,
		year,
		{Name: "Herkunft", Label: "Zeile der Zahlungen", Unit: calc.Count},
		payment("Leistungen", "Leistungen"),
		payment("Beitraege", "Beiträge"),
		payment("Saldo", "Saldo mit Kosten"),
		portfolioRow,
		oldRate,
		newRate,
	},
}

func payment(column, label string) calc.Figure {
	return declare.For(column, calc.Figure{
		Name: "@", Label: label, Unit: calc.Euro, Total: true,
		Formula: `CASE(zins_Ansatz, "einheitlich", INDEX(zins_Zahlungen.@, [Herkunft]), INDEX(bestand_Teilcashflow.@, [Herkunft]))`,
	})
}

var paymentRows = &calc.Kernel{
	Method: "Er legt nur die Zeilen an, wie in bestand_Teilcashflow, bei einheitlichem Zins wie in zins_Zahlungen.",
	Needs: []string{
		`WHEN(zins_Ansatz = "einheitlich", zins_Zahlungen.t, bestand_Teilcashflow.t)`,
		`WHEN(zins_Ansatz = "einheitlich", NONE(), bestand_Teilcashflow.Teilbestand)`,
	},
	Run: func(w *calc.Work) {
		var names, years []calc.Value
		if w.Has("zins_Zahlungen.t") {
			years = w.Column("zins_Zahlungen.t")
			names = slices.Repeat(declare.Texts(wholeFund), len(years))
		} else {
			names, years = w.Column("bestand_Teilcashflow.Teilbestand"), w.Column("bestand_Teilcashflow.t")
		}
		w.Set("zins_Salden.Teilbestand", names...)
		w.Set("zins_Salden.t", years...)
		w.Set("zins_Salden.Herkunft", declare.Numbers(1, len(years))...)
	},
}

// yearsByPortfolio gives a table the years of a path, once for each Teilbestand.
func yearsByPortfolio(table, path string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: für jeden Teilbestand die Jahre von " + path + ".",
		Needs:  []string{"zins_Teilbestaende.Teilbestand", path + ".t"},
		Run: func(w *calc.Work) {
			names, years := declare.Pairs(w.Column("zins_Teilbestaende.Teilbestand"), w.Column(path+".t"))
			w.Set(table+".Teilbestand", names...)
			w.Set(table+".t", years...)
		},
	}
}

var portfolioChecks = []calc.Check{
	{
		Name: "zins_Pruefung_Senkung_Teilbestaende", Label: "In keinem Teilbestand steigt der Zins", Unit: calc.Count,
		Formula: `WHEN(GIVEN(zins_Teilbestaende.Zins_neu),
				SUMPRODUCT((zins_Teilbestaende.Zins_neu > zins_Teilbestaende.Zins_alt) * 1) = 0, NONE())`,
		Source: paper.Section("5.1"),
		Else:   "a rate of zins_Teilbestaende.Zins_neu is above zins_Teilbestaende.Zins_alt, which is no cut",
	},
	{
		Name: "zins_Pruefung_Teilcashflow", Label: "Die Zahlungen eines Teilbestands haben alle seinen bisherigen Zins", Unit: calc.Rate,
		Formula: `WHEN(AND(GIVEN(bestand_Teilcashflow.Zins), zins_Ansatz = "je Teilbestand"),
				AVERAGE(bestand_Teilcashflow.Zins) = AVERAGE(zins_Salden.Zins_alt), NONE())`,
		Source: paper.Section("5.1"),
		Else:   "bestand_Teilcashflow.Zins has rates that are not used, since each sub-portfolio has just one",
	},
}

package bestand

import (
	"maps"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Cash flows that come from another system, for the whole fund or per Teilbestand.

var pastedChecks = []calc.Check{
	signCheck("Leistungen", "Leistungen"), signCheck("Beitraege", "Beiträge"), signCheck("Kosten", "Kosten"),
	{
		Name: "bestand_Pruefung_Jahre", Label: "Im eingefügten Cashflow fehlt kein Jahr", Unit: calc.Count, Vital: true,
		// A few single payments are meant to have gaps.
		Formula: `WHEN(AND(GIVEN(bestand_Cashflow.t), ROWS(bestand_Cashflow.t) > 0.8 * (MAX(bestand_Cashflow.t) - MIN(bestand_Cashflow.t) + 1)),
			ROWS(bestand_Cashflow.t) = MAX(bestand_Cashflow.t) - MIN(bestand_Cashflow.t) + 1, NONE())`,
		Else: "bestand_Cashflow has fewer rows than years; add the lost ones, with 0 where nothing is paid",
	},
	{
		Name: "bestand_Pruefung_Teilcashflow", Label: "Die Leistungen der Teilbestände ergeben die des eingefügten Cashflows", Unit: calc.Ratio, Vital: true,
		Formula: `WHEN(AND(GIVEN(bestand_Cashflow.Leistungen), GIVEN(bestand_Teilcashflow.Leistungen), SUM(bestand_Cashflow.Leistungen) > 0),
			SUM(bestand_Teilcashflow.Leistungen) / SUM(bestand_Cashflow.Leistungen) = 1, NONE())`, Tolerance: "0.0001",
		Else: "bestand_Teilcashflow does not add up to bestand_Cashflow; clear bestand_Cashflow to have it added up",
	},
}

// signCheck catches a system that writes money going out, or coming in, with a minus.
func signCheck(column, label string) calc.Check {
	return calc.Check{
		Name: "bestand_Pruefung_" + column, Label: "Die eingefügten " + label + " sind nicht negativ", Unit: calc.Euro, Vital: true,
		Formula: declare.Spell(column, `WHEN(GIVEN(bestand_Cashflow.@), SUM(bestand_Cashflow.@) >= 0,
			GIVEN(bestand_Teilcashflow.@), SUM(bestand_Teilcashflow.@) >= 0, NONE())`),
		Else: "the pasted column adds up to less than zero; benefits, contributions and costs are all typed as positive amounts",
	}
}

const pasted = "bestand_Teilcashflow."

// With Zeile among the needs, nothing is added up before findPortfolios has vetted the rows.
var pastedNeeds = slices.Concat(
	declare.OnlyIf("GIVEN(bestand_Teilcashflow)", pasted+"t", pasted+"Zeile", pasted+"Leistungen"),
	declare.OnlyIf("GIVEN(bestand_Teilcashflow.Beitraege)", pasted+"Beitraege"),
	declare.OnlyIf("GIVEN(bestand_Teilcashflow.Kosten)", pasted+"Kosten"),
)

func addUpPasted(w *calc.Work) {
	times := w.Floats(pasted + "t")
	last := int(slices.Max(times))
	w.Set("bestand_Cashflow.t", declare.Numbers(0, last)...)
	for _, column := range paymentColumns {
		sums := make([]float64, last+1)
		if w.Has(pasted + column.Name) {
			for row, payment := range w.Floats(pasted + column.Name) {
				sums[int(times[row])] += payment
			}
		}
		w.SetFloats("bestand_Cashflow."+column.Name, sums...)
	}
}

// findPortfolios stands for MATCH, which would read a * or ? in a name as a pattern.
var findPortfolios = &calc.Kernel{
	Method: "Er sucht nur die Zeile des Teilbestands.",
	Needs:  []string{"bestand_Teilbestaende.Teilbestand", pasted + "Teilbestand", pasted + "t"},
	Run: func(w *calc.Work) {
		listed, positions := w.Column("bestand_Teilbestaende.Teilbestand"), map[calc.Value]int{}
		rowAt := make([]map[int]int, len(listed)) // by Teilbestand and time
		for at, name := range listed {
			positions[declare.Key(name)], rowAt[at] = at, map[int]int{}
		}
		var found []calc.Value
		times, unknown := w.Column(pasted+"t"), map[calc.Value]bool{}
		for row, name := range w.Column(pasted + "Teilbestand") {
			if at, known := positions[declare.Key(name)]; known {
				found, rowAt[at][times[row].Int()] = append(found, calc.IntValue(at+1)), row
			} else if !unknown[name] {
				unknown[name] = true
				w.Reject(pasted+"Teilbestand", row, calc.Say("%q is not listed in bestand_Teilbestaende", name))
			}
		}
		if w.Refused() {
			return
		}
		w.Set(pasted+"Zeile", found...)
		if w.Given(pasted+"t", 0) {
			for at, name := range listed {
				vetYears(w, name, at, rowAt[at])
			}
		}
	},
}

func vetYears(w *calc.Work, name calc.Value, at int, rowAt map[int]int) {
	if len(rowAt) == 0 {
		w.Warn("bestand_Teilbestaende.Teilbestand", at, calc.Say("%q has no rows in bestand_Teilcashflow, so it has no value", name))
	}
	times := slices.Sorted(maps.Keys(rowAt))
	for i := 1; i < len(times); i++ {
		if before := times[i-1]; times[i] > before+1 {
			w.Reject(pasted+"t", rowAt[times[i]], calc.Say("%q jumps from t = %d to %d; give each year a row, with 0 where nothing is paid", name, before, times[i]))
		}
	}
}

package bestand

import (
	"maps"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Cash flows per Teilbestand that come from another system.

const pasted = "bestand_Teilcashflow."

// With Zeile among the needs, nothing is added up before findPortfolios has vetted the rows.
var pastedNeeds = slices.Concat(
	onlyIf("GIVEN(bestand_Teilcashflow)", pasted+"t", pasted+"Zeile", pasted+"Leistungen"),
	onlyIf("GIVEN(bestand_Teilcashflow.Beitraege)", pasted+"Beitraege"),
	onlyIf("GIVEN(bestand_Teilcashflow.Kosten)", pasted+"Kosten"),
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

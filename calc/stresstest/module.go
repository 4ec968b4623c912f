// Package stresstest puts the national and the holistic balance sheet under scenarios for markets and
// longevity. It follows chapter 9 of the DAV's guide to EIOPA's 2015 exercise.
package stresstest

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/scr"
)

// Module is the stress test.
var Module = &calc.Module{
	Name:    "stresstest",
	Title:   "Stresstest",
	Summary: "EIOPA's stress test of the national and the holistic balance sheet",
	Uses:    []*calc.Module{scr.Module},
	Parts:   []calc.Part{scenarios, nationalSheets, holisticSheets},
}

var (
	paper  = holistic.Paper.Section("9.2")
	amount = declare.Amount
)

const (
	reportSheet = "Stresstest Bericht"
	unstressed  = "Ohne Stress"
)

var sheetName = calc.Figure{Name: "Bilanz", Label: "Szenario", Unit: calc.Text}

func sheetRows(table string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine ohne Stress und eine je Szenario.",
		Needs:  []string{"stress_Szenarien.Szenario"},
		Run: func(w *calc.Work) {
			w.Set(table+".Bilanz", append(declare.Texts(unstressed), w.Column("stress_Szenarien.Szenario")...)...)
		},
	}
}

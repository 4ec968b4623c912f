// Package prognose projects a closed fund's reserve, surplus, own funds and cover under the user's scenarios.
// The method is bavcalc's own, not BaFin's Prognoserechnung, and is stated in docs/prognose.md.
package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
	"bavcalc/calc/rechnungszins"
	"bavcalc/calc/solvabilitaet"
)

// Module is the projection.
var Module = &calc.Module{
	Name:    "prognose",
	Title:   "Prognose",
	Summary: "Reserve, surplus, own funds and cover over the coming years, by scenario",
	Uses:    []*calc.Module{kasse.Module, rechnungszins.Module, bestand.Module, solvabilitaet.Module},
	Parts:   []calc.Part{assumptions, holdings, liabilities, investments, ownFunds, results},
}

var (
	method = calc.Source{
		Title: "Eigenes Verfahren von bavcalc (docs/prognose.md), nicht die Prognoserechnung der BaFin",
		Short: "Prognosemodell von bavcalc",
	}
	notNegative = calc.AtLeast(0)
)

const longestHorizon = 100

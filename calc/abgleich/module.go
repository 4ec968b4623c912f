// Package abgleich ties a valuation to the books: it compares what different modules know twice.
//
// It is a module of its own, so that no template asks for a figure only to check another.
package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/bewegung"
	"bavcalc/calc/bewertungsreserven"
	"bavcalc/calc/gewinnzerlegung"
	"bavcalc/calc/kasse"
	"bavcalc/calc/prognose"
	"bavcalc/calc/rechnungszins"
	"bavcalc/calc/solvabilitaet"
	"bavcalc/calc/stresstest"
	"bavcalc/calc/zinssenkung"
)

// Module is the reconciliation.
var Module = &calc.Module{
	Name:    "abgleich",
	Title:   "Abgleich",
	Summary: "The members against the books, and the balance sheets' orders of magnitude",
	Shared:  true,
	Uses: []*calc.Module{kasse.Module, rechnungszins.Module, bewertungsreserven.Module, bestand.Module, bewegung.Module, zinssenkung.Module,
		solvabilitaet.Module, gewinnzerlegung.Module, prognose.Module, stresstest.Module},
	Parts: []calc.Part{books, members, opening, filedTotals, reserves, hiddenReserves, solvency, surplus, holisticBalance},
}

func factor(name, label, value string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Factor, Range: calc.AtLeast(1), Parameter: calc.Always(value)}
}

// Package solvabilitaet proves the national solvency of a Pensionskasse on form F.702.01, and that of a Pensionsfonds on F.706.01.
package solvabilitaet

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
)

// Module is the solvency proof.
var Module = &calc.Module{
	Name:    "solvabilitaet",
	Title:   "Solvabilität",
	Summary: "Own funds, the national solvency requirement with capital at risk, and their cover",
	Uses:    []*calc.Module{kasse.Module, bestand.Module},
	Parts:   []calc.Part{scope, capitalAtRisk, ownFunds, f702, f706, requirement, cover, history},
}

var (
	kapAusstV   = calc.Source{Title: "Kapitalausstattungs-Verordnung", Short: "KapAusstV"}
	pfav        = calc.Source{Title: "Pensionsfonds-Aufsichtsverordnung", Short: "PFAV"}
	vag         = calc.Source{Title: "Versicherungsaufsichtsgesetz", Short: "VAG"}
	notNegative = calc.AtLeast(0)
)

// detail declares a figure that a form with only its sums typed does not give. It is then asked for only where it is needed.
func detail(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Default: formula, Compared: true, Unlisted: true, Wanted: true}
}

func statutory(name, label string, unit calc.Unit, value string, source calc.Source) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Parameter: calc.Always(value), Source: source}
}

// wholeEuros is how far amounts may miss that a filing has rounded.
const wholeEuros = "5"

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
	Parts:   []calc.Part{capitalAtRisk},
}

var (
	kapAusstV   = calc.Source{Title: "Kapitalausstattungs-Verordnung", Short: "KapAusstV"}
	notNegative = calc.AtLeast(0)
)

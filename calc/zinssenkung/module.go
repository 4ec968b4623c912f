// Package zinssenkung finds what a cut in the technical rate costs a Pensionskasse, and how it can be financed.
// It follows chapter 5 of the DAV's "Angemessenheit des Rechnungszinses bei regulierten Pensionskassen" (2021).
package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
)

// Module is the financing of a cut in the technical rate.
var Module = &calc.Module{
	Name:    "zinssenkung",
	Title:   "Zinssenkung",
	Summary: "What a cut in the technical rate costs, six ways to spread it, and its financing",
	Uses:    []*calc.Module{kasse.Module, bestand.Module},
	Parts: []calc.Part{
		oldReserve, oneOff, plan, steps, staggeredRate, referenceRate, additionalReserve, flatTopUp,
		comparison, tariff, financing,
	},
}

var (
	paper       = kasse.Rechnungszins
	deckRV      = calc.Source{Title: "Deckungsrückstellungsverordnung (DeckRV)", Short: "DeckRV"}
	notNegative = calc.AtLeast(0)
)

// Package kurve gives the risk-free euro curve: EIOPA's own, or one built from swap rates by
// Smith-Wilson, with the volatility adjustment and the two interest shocks. It follows section 2.4
// of the DAV's guide to EIOPA's 2015 exercise and Articles 166 and 167 of Delegated Regulation 2015/35.
package kurve

import (
	"bavcalc/calc"
	"bavcalc/calc/eiopa"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/kasse"
)

// Module is the curve.
var Module = &calc.Module{
	Name:    "kurve",
	Title:   "Zinskurve",
	Summary: "The risk-free curve, EIOPA's or from swaps, with VA and interest shocks",
	Uses:    []*calc.Module{kasse.Module, eiopa.Module},
	Parts:   []calc.Part{extrapolation, fit, fitWithVA, spotRates, shocks},
}

var paper = holistic.Paper.Section("2.4")

var term = calc.Figure{Name: "Laufzeit", Label: "Laufzeit in Jahren", Unit: calc.Count, Range: calc.Between(1, longestTerm)}

const longestTerm = 150

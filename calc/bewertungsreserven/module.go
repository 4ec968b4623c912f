// Package bewertungsreserven finds the valuation reserves that a regulated Pensionskasse must share,
// and each contract's part. It follows the DAV's "Verfahren zur Beteiligung an den
// Bewertungsreserven bei regulierten Pensionskassen" (2024).
package bewertungsreserven

import (
	"bavcalc/calc"
	"bavcalc/calc/kasse"
)

// Module is the sharing of valuation reserves.
var Module = &calc.Module{
	Name:    "bewertungsreserven",
	Title:   "Bewertungsreserven",
	Summary: "The valuation reserves to be shared, and each contract's part",
	Uses:    []*calc.Module{kasse.Module},
	Parts: []calc.Part{
		netReserves, mixedFunds, stress, marketRisk, solvency, securityNeed, departments, distributable,
		offset, bridge, collectiveShare, contracts, uniformIncrease, completeness, oneEuroTest, recalculation, cycle, carryForward, plausibility,
	},
	Corrections: corrections,
}

var (
	paper       = kasse.Bewertungsreserven
	notNegative = calc.AtLeast(0)
)

// Package bestand values a fund member by member and projects its cash flow. The model is stated in docs/bestand.md;
// contract types, costs and options follow the DAV's guide to EIOPA's 2015 study, sections 2.6, 2.8 and 2.9.
package bestand

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/kasse"
)

// Module is the valuation of the members.
var Module = &calc.Module{
	Name:    "bestand",
	Title:   "Bestand",
	Summary: "Present values and cash flows of the members, with a proof sheet",
	Uses:    []*calc.Module{kasse.Module},
	Parts: []calc.Part{
		biometrics, contracts, costs, options, rareTerms, oldAndNew, members, subPortfolios,
		cashFlow, benefitTypes, yearEnds, presentValue, houseValues, byStatus, plausibility, proof,
	},
	Corrections: corrections,
}

var (
	method      = calc.Source{Title: "Bewertungsmodell von bavcalc (docs/bestand.md)", Short: "Bewertungsmodell"}
	paper       = holistic.Paper
	vestingRule = calc.Source{Title: "Betriebsrentengesetz", Short: "BetrAVG", Place: "§§ 1b und 2"}
	notNegative = calc.AtLeast(0)
)

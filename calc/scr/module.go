// Package scr works out the solvency capital requirement on the holistic balance sheet. It follows
// chapters 7 and 8 of the DAV's guide to EIOPA's 2015 exercise, and Delegated Regulation 2015/35
// for the formulas that the guide refers to.
package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/hbs"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

// Module is the solvency capital requirement.
var Module = &calc.Module{
	Name:    "scr",
	Title:   "SCR",
	Summary: "The solvency capital requirement on the holistic balance sheet, gross and net",
	Uses:    []*calc.Module{hbs.Module},
	Parts: []calc.Part{
		baseline, typedSheets, bondList, assets,
		interest, equity, property, spread, concentration, currency, market.grossPart(),
		counterpartyDefault,
		reprojection, longevity, mortality, disability, expenses, revision, lapse, catastrophe, pension.grossPart(),
		stressedSheets, market.netPart(), pension.netPart(), basic.grossPart(), basic.netPart(),
		operational, referenceUndertaking, total, suitability, cover, bridge,
	},
}

var (
	paper       = holistic.Paper
	regulation  = holistic.Regulation
	notNegative = holistic.NotNegative
	amount      = declare.Amount
	parameter   = declare.Parameter
)

// charge returns a capital requirement that can be typed.
func charge(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Range: notNegative, Default: formula}
}

// Package scr works out the solvency capital requirement on the holistic balance sheet. It follows
// chapters 7 and 8 of the DAV's guide to EIOPA's 2015 exercise, and Delegated Regulation 2015/35
// for the formulas that the guide refers to.
package scr

import (
	"strings"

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
		interest, equity, property, spread, concentration, currency, market.gross(),
		counterpartyDefault,
		reprojection, longevity, mortality, disability, expenses, revision, lapse, catastrophe, pension.gross(),
		stressedSheets, market.net(), pension.net(), basic.gross(), basic.net(),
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

// onBaseline spells each @ of a formula as the level that scr_Basisszenario chooses.
func onBaseline(formula string) string {
	if !strings.Contains(formula, "@") {
		return formula
	}
	return "WHEN(scr_Basisszenario = 2, " + holistic.B.Resolve(formula) + ", " + holistic.A.Resolve(formula) + ")"
}

func allOnBaseline(figures ...calc.Figure) []calc.Figure {
	for i, f := range figures {
		figures[i].Formula, figures[i].Default = onBaseline(f.Formula), onBaseline(f.Default)
	}
	return figures
}

// charge returns a capital requirement that can be typed.
func charge(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Range: notNegative, Default: formula}
}

// correlated adds two requirements up.
func correlated(a, b, correlation string) string {
	return "SQRT(" + a + "^2 + 2 * " + correlation + " * " + a + " * " + b + " + " + b + "^2)"
}

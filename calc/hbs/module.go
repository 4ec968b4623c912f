// Package hbs draws up the holistic balance sheet of a Pensionskasse or Pensionsfonds, in both
// baseline scenarios. It follows chapters 1 to 6 of the DAV's guide to EIOPA's 2015 exercise.
//
// What both scenarios have is declared once, with @ for the suffix of the level.
package hbs

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/kasse"
	"bavcalc/calc/kurve"
)

// Module is the holistic balance sheet.
var Module = &calc.Module{
	Name:    "hbs",
	Title:   "Holistische Bilanz",
	Summary: "EIOPA's holistic balance sheet, with sponsor support, PSV and benefit cuts",
	Uses:    []*calc.Module{kasse.Module, kurve.Module, bestand.Module},
	Parts: slices.Concat(
		[]calc.Part{promisedBenefits, furtherBenefits, options, minimumBenefits, segments, reinsurance, sponsors},
		baseline(holistic.A),
		[]calc.Part{volatilityAdjustment, surplusFunds, expectedReturn, promisedOnLevelB},
		baseline(holistic.B),
		[]calc.Part{ownAssetsTest, overview, columnChart},
	),
}

var (
	paper       = holistic.Paper
	notNegative = holistic.NotNegative
	amount      = declare.Amount
)

// unconfirmed marks a hint as Source.Unchecked marks a source.
const unconfirmed = "nicht an der Quelle geprüft"

func baseline(l holistic.Level) []calc.Part {
	parts := []calc.Part{
		duration(l), benefitTypes(l), recoverables(l), riskMargin(l), costOfCapital(l), maximumSupport(l),
		deterministicSupport(l), stochasticSupport(l), alternativeSupport(l), balanceSheet(l),
	}
	for i := range parts {
		parts[i].Title += ", " + l.Label
		if l == holistic.B {
			parts[i].Figures, parts[i].StartedBy = secondTime(parts[i].Figures), nil
			parts[i].Checks = slices.DeleteFunc(parts[i].Checks, func(c calc.Check) bool { return c.Name != partsAgree(l).Name })
		}
		parts[i].Figures = l.Figures(parts[i].Figures...)
	}
	return parts
}

// secondTime leaves out what the levels share. Of level B only the sponsor's support has an input field.
func secondTime(figures []calc.Figure) []calc.Figure {
	figures = slices.DeleteFunc(figures, func(f calc.Figure) bool { return !strings.Contains(f.Name, "@") && !strings.HasSuffix(f.Name, "_B") })
	for i, f := range figures {
		if f.Default != "" && f.Name != "hbs_Sponsor@" {
			figures[i].Formula, figures[i].Default, figures[i].Hint = f.Default, "", ""
		}
	}
	return figures
}

// byLevel returns what one level or the other has.
func byLevel[T any](l holistic.Level, onA, onB T) T {
	if l == holistic.B {
		return onB
	}
	return onA
}

// onlyOnB returns the steps that level A does without.
func onlyOnB(l holistic.Level, figures ...calc.Figure) []calc.Figure { return byLevel(l, nil, figures) }

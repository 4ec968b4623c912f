// Package holistic holds what the modules of EIOPA's exercise share: their sources, the rating scale,
// and the valuation of a sponsor's support.
package holistic

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The sources of the rules.
var (
	Paper = calc.Source{
		Title: "DAV/IVS-Ergebnisbericht „Anleitung zur Durchführung der quantitativen Untersuchung und dem Stresstest von EIOPA " +
			"für Einrichtungen der betrieblichen Altersversorgung“ (2015)",
		Short: "DAV EIOPA-Anleitung",
	}
	Regulation = calc.Source{Title: "Delegierte Verordnung (EU) 2015/35", Short: "DVO 2015/35"}
	// Specifications are unconfirmed, so every rule ascribed to them is marked.
	Specifications = calc.Source{
		Title: "EIOPA, Technical Specifications: Quantitative Assessment of Further Work on Solvency of IORPs (2015); der Wortlaut ist unbestätigt",
		Short: "EIOPA TS 2015",
	}.Unchecked()
)

// NotNegative is the range of most amounts.
var NotNegative = calc.AtLeast(0)

// Level is one of the two baseline scenarios. In a name or a formula, @ stands for its suffix.
type Level struct {
	Suffix string
	Label  string
}

// The levels: A discounts at the risk-free rate, B at the expected return.
var (
	A = Level{Label: "Level A"}
	B = Level{Suffix: "_B", Label: "Level B"}
)

// Resolve returns text with the names of this level.
func (l Level) Resolve(text string) string { return declare.Spell(l.Suffix, text) }

// Figures returns declarations written with @ as those of this level. Only level A is marked as a headline.
func (l Level) Figures(figures ...calc.Figure) []calc.Figure {
	resolved := declare.AllFor(l.Suffix, figures...)
	for i, f := range figures {
		if l == B && strings.Contains(f.Name, "@") {
			resolved[i].Label, resolved[i].Headline = f.Label+", "+l.Label, false
		}
	}
	return resolved
}

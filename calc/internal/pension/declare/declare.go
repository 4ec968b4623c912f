// Package declare holds the shorthands in which the modules write their figures and tables.
// None of them puts a formula together: it stands in the module as the reader of the workbook sees it.
package declare

import (
	"strings"

	"bavcalc/calc"
)

// Step returns a figure with a formula.
func Step(name, label string, unit calc.Unit, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Formula: formula}
}

// Amount returns a step in euros.
func Amount(name, label, formula string) calc.Figure { return Step(name, label, calc.Euro, formula) }

// Total returns a column of amounts with their sum below.
func Total(name, label, formula string) calc.Figure { return Totalled(Amount(name, label, formula)) }

// Totalled returns the column with its sum below.
func Totalled(column calc.Figure) calc.Figure {
	column.Total = true
	return column
}

// Parameter returns a published value that does not change with the date.
func Parameter(name, label string, unit calc.Unit, value string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Parameter: calc.Always(value)}
}

// For returns one member of a family that is written once: the figure with word in place of each @ in its name and formulas.
func For(word string, f calc.Figure) calc.Figure {
	for _, text := range []*string{&f.Name, &f.Formula, &f.Default, &f.Borrowed} {
		*text = Spell(word, *text)
	}
	return f
}

// AllFor is For on several figures.
func AllFor(word string, figures ...calc.Figure) []calc.Figure {
	members := make([]calc.Figure, len(figures))
	for i, f := range figures {
		members[i] = For(word, f)
	}
	return members
}

// Kept returns the figure, marked as still holding next year.
func Kept(f calc.Figure) calc.Figure {
	f.Keep = true
	return f
}

// Headline returns the figure, marked for the cover.
func Headline(f calc.Figure) calc.Figure {
	f.Headline = true
	return f
}

// Hinted returns the figure with a hint.
func Hinted(f calc.Figure, hint string) calc.Figure {
	f.Hint = hint
	return f
}

// Spell is For on a text.
func Spell(word, family string) string { return strings.ReplaceAll(family, "@", word) }

// When makes a kernel's need depend on a condition. An @ in the condition stands for the need.
func When(condition, need string) string {
	return "WHEN(" + Spell(need, condition) + ", " + need + ", NONE())"
}

// OnlyIf is When on several needs.
func OnlyIf(condition string, needs ...string) []string {
	conditional := make([]string, len(needs))
	for i, need := range needs {
		conditional[i] = When(condition, need)
	}
	return conditional
}

// IfGiven are needs that count only where the user gives them.
func IfGiven(needs ...string) []string { return OnlyIf("GIVEN(@)", needs...) }

// IfKnown are needs that a run may not have.
func IfKnown(needs ...string) []string { return OnlyIf("KNOWN(@)", needs...) }

// FloorRule is the source of the floor under each member's reserve.
var FloorRule = calc.Source{Title: "Versicherungsunternehmens-Rechnungslegungsverordnung", Short: "RechVersV", Place: "§ 25 Abs. 2", Unconfirmed: true}

// OwnRule is the source of a check or a limit that no paper or statute prescribes.
var OwnRule = calc.Source{Title: "Plausibilitätsprüfung von bavcalc"}

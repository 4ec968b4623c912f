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

// Parameter returns a published value that does not change with the date.
func Parameter(name, label string, unit calc.Unit, value string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Parameter: calc.Always(value)}
}

// For returns one member of a family of figures that is written once, with word in place of each @ in names and formulas.
func For(word string, family ...calc.Figure) []calc.Figure {
	members := make([]calc.Figure, len(family))
	for i, f := range family {
		for _, text := range []*string{&f.Name, &f.Formula, &f.Default, &f.Borrowed} {
			*text = strings.ReplaceAll(*text, "@", word)
		}
		members[i] = f
	}
	return members
}

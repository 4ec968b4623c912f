package hbs

import "bavcalc/calc"

const revaluedByParts = "differs from its parts, on which level B and the overview still rest; give "

// totalAgrees holds a typed total that later steps go round to its own formula, and advises what to type instead.
func totalAgrees(total, advice, formula string) calc.Check {
	return calc.Check{
		Name: "hbs_Pruefung_" + total, Label: "Die Eingabe für hbs_" + total + " stimmt mit der Rechnung überein", Unit: calc.Euro, Tolerance: "1", Vital: true,
		Formula: formula, Else: "hbs_" + total + " " + advice,
	}
}

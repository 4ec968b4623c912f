package templates

import (
	"bavcalc/calc"
	"bavcalc/calc/abgleich"
	"bavcalc/calc/bestand"
	"bavcalc/calc/bewegung"
	"bavcalc/calc/gewinnzerlegung"
	"bavcalc/calc/zinssenkung"
)

var abgleichSubject = subject{module: abgleich.Module}

// bookedReserve is offered wherever the reserve is valued, so that it can be held to the books.
var bookedReserve = []string{"kasse_DRst", "bwr_DRst_pauschal"}

// lastYearsReserve is offered with the movement, whose opening is held to it.
var lastYearsReserve = []string{"bilanz_DRst_Vorjahr", "abgleich_DR_pauschal_Vorjahr"}

func valuesReserve(module *calc.Module) bool {
	return module == bestand.Module || module == bewegung.Module || module == zinssenkung.Module || module == gewinnzerlegung.Module ||
		module == prognoseSubject.module
}

func rollsForward(module *calc.Module) bool {
	return module == bewegung.Module || module == gewinnzerlegung.Module
}

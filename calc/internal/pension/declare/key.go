package declare

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/formula"
)

// Key returns a map key under which values are the same if a formula holds them equal, as it does texts in either case.
func Key(v calc.Value) calc.Value { return formula.Key(v) }

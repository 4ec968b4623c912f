package scr

import (
	"bavcalc/calc"
	released "bavcalc/calc/internal/holistic"
	"bavcalc/calc/internal/pension/holistic"
)

// Items returns the closing items of a table of stresses.
//
// Deprecated: Its argument has an internal type, and the items are among the columns of Module's tables.
func Items(sheet released.Sheet) []calc.Figure { return closingItems(holistic.Sheet(sheet)) }

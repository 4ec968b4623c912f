// Package bewegung leads from last year's members to this year's. docs/bewegung.md states how they are matched and counted.
package bewegung

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
)

// Module is the year's movement.
var Module = &calc.Module{
	Name:    "bewegung",
	Title:   "Bewegung",
	Summary: "From last year's members and reserve to this year's, with form F.220.01 or F.830.01",
	Uses:    []*calc.Module{bestand.Module},
	Parts:   []calc.Part{lists, basis, reserve, experience, count, heads, f220, f830, stocks},
}

var method = calc.Source{Title: "Bestandsbewegung von bavcalc (docs/bewegung.md)", Short: "Bestandsbewegung"}

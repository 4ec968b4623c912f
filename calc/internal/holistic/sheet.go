// Package holistic holds one type at the import path under which the released function scr.Items names it.
// All else of EIOPA's exercise is in calc/internal/pension/holistic.
package holistic

// Sheet converts to the Sheet of that package.
type Sheet struct{ Table, Support string }

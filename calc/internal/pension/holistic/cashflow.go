package holistic

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Time is the key of every table that runs beside hbs_Cashflow.
var Time = calc.Figure{Name: "t", Label: "Zeitpunkt in Jahren", Unit: calc.Count}

// CashFlowRows returns the kernel that gives a table the times of hbs_Cashflow.
func CashFlowRows(table string) *calc.Kernel {
	kernel := declare.RowsLike(table, "hbs_Cashflow", "t")
	kernel.Method = "Er legt nur die Zeilen an: die Zeitpunkte von hbs_Cashflow."
	return kernel
}

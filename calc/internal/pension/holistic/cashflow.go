package holistic

import "bavcalc/calc"

// Time is the key of every table that runs beside hbs_Cashflow.
var Time = calc.Figure{Name: "t", Label: "Zeitpunkt in Jahren", Unit: calc.Count}

// CashFlowRows returns the kernel that gives a table the times of hbs_Cashflow.
func CashFlowRows(table string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: die Zeitpunkte von hbs_Cashflow.",
		Needs:  []string{"hbs_Cashflow.t"},
		Run:    func(w *calc.Work) { w.Set(table+".t", w.Column("hbs_Cashflow.t")...) },
	}
}

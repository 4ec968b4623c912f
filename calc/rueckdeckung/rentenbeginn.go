package rueckdeckung

import "bavcalc/calc"

// yearsInPayment is a kernel because Excel 2016 has no MINIFS, and counting earlier rows would be quadratic.
func yearsInPayment(side string) *calc.Kernel {
	pays := "rdv_Zahlungen.Zahlt_" + side
	return &calc.Kernel{
		Method: "Er zählt die Jahre, seit diese Seite dieselbe Leistung zuerst zahlt. " +
			"Todesfallleistungen und Zeilen für alle Leistungen zählen ab der ersten Zahlung überhaupt.",
		Needs: []string{"rdv_Zahlungen.ID", "rdv_Zahlungen.t", "rdv_Zahlungen.Leistung", pays},
		Run: func(w *calc.Work) {
			w.Set("rdv_Zahlungen.Laufzeit_"+side, yearsSinceFirstPayment(w, w.Column(pays))...)
		},
	}
}

// startsWith lists the benefits whose first payment starts a benefit's rises. A survivor's claim rises with the pension that it derives from.
var startsWith = map[string][]string{
	"Alter":       {"Alter", "alle"},
	"Invalidität": {"Invalidität", "alle"},
	"Tod":         {"Alter", "Invalidität", "Tod", "alle"},
	"alle":        {"Alter", "Invalidität", "Tod", "alle"},
}

func yearsSinceFirstPayment(w *calc.Work, pays []calc.Value) []calc.Value {
	type stream struct{ id, benefit string }
	ids, times, kinds := w.Column("rdv_Zahlungen.ID"), w.Column("rdv_Zahlungen.t"), w.Column("rdv_Zahlungen.Leistung")
	first := map[stream]int{}
	for row, answer := range pays {
		if answer.String() != "ja" {
			continue
		}
		s := stream{asExcelCompares(ids[row]), kinds[row].String()}
		if t, seen := first[s]; !seen || times[row].Int() < t {
			first[s] = times[row].Int()
		}
	}
	years := make([]calc.Value, len(ids))
	for row, id := range ids {
		longest := 0
		for _, benefit := range startsWith[kinds[row].String()] {
			if t, paid := first[stream{asExcelCompares(id), benefit}]; paid {
				longest = max(longest, times[row].Int()-t)
			}
		}
		years[row] = calc.IntValue(longest)
	}
	return years
}

package rueckdeckung

import "bavcalc/calc"

// yearsInPayment is a kernel because Excel 2016 has no MINIFS, and counting earlier rows would be quadratic.
var yearsInPayment = &calc.Kernel{
	Method: "Er zählt für jede Seite die Jahre seit der ersten Zahlung derselben Leistung. " +
		"Todesfallleistungen und Zeilen für alle Leistungen zählen ab der ersten Zahlung überhaupt.",
	Needs: []string{"rdv_Zahlungen.ID", "rdv_Zahlungen.t", "rdv_Zahlungen.Leistung", "rdv_Zahlungen.Zahlende_Seite"},
	Run: func(w *calc.Work) {
		w.Set("rdv_Zahlungen.Laufzeit_PZ", yearsSinceFirstPayment(w, "Zusage")...)
		w.Set("rdv_Zahlungen.Laufzeit_RDV", yearsSinceFirstPayment(w, "Versicherung")...)
	},
}

// startsWith lists the benefits whose first payment starts a benefit's rises. A survivor's claim rises with the pension that it derives from.
var startsWith = map[string][]string{
	"Alter":       {"Alter", "alle"},
	"Invalidität": {"Invalidität", "alle"},
	"Tod":         {"Alter", "Invalidität", "Tod", "alle"},
	"alle":        {"Alter", "Invalidität", "Tod", "alle"},
}

func yearsSinceFirstPayment(w *calc.Work, payer string) []calc.Value {
	type stream struct{ id, benefit string }
	ids, times, kinds := w.Column("rdv_Zahlungen.ID"), w.Column("rdv_Zahlungen.t"), w.Column("rdv_Zahlungen.Leistung")
	first := map[stream]int{}
	for row, pays := range w.Column("rdv_Zahlungen.Zahlende_Seite") {
		if pays.String() != payer && pays.String() != "beide" {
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

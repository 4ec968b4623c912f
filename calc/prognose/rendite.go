package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The return that is needed is searched for in Go, and proved by running the fund at that return in live formulas.

const lowestReturn, highestReturn = -1.0, 1.0

var findReturns = &calc.Kernel{
	Method: "Er halbiert das Intervall von −100 % bis 100 %, bis er die kleinste Rendite hat, mit der der Kern in jedem Jahr nach dem Stichtag sein Soll erreicht.",
	Needs: []string{
		"prognose_KA", "prognose_Kern", "prognose_Beteiligung", "prognose_Jahre",
		"prognose_Passiva.Szenario", "prognose_Passiva.Beginn", "prognose_Passiva.Ende", "prognose_Passiva.Aufwand", "prognose_Eigenmittel.Soll",
		"prognose_Jahreswerte.Ergebnis", "prognose_Jahreswerte.Einschuss", "prognose_Jahreswerte.Zufluss",
	},
	Run: func(w *calc.Work) {
		names, dates := w.Column("prognose_Passiva.Szenario"), w.Value("prognose_Jahre").Int()+1
		holds, found, proof := coverHolds(w), make([]calc.Value, len(names)/dates), declare.Rows{}
		for scenario := range found {
			first := scenario * dates
			rate, exists := lowestThat(func(rate float64) bool { return holds(first, rate) })
			if !exists {
				continue
			}
			found[scenario] = calc.FloatValue(rate)
			for t := range dates {
				proof.Add(declare.Row{"Szenario": names[first], "t": calc.IntValue(t), "Nr": calc.IntValue(first + t + 1), "Zeile": calc.IntValue(scenario + 1)})
			}
		}
		w.Set("prognose_Ergebnisse.Rendite_noetig", found...)
		proof.Set(w, "prognose_Probe")
	},
}

// coverHolds returns the test of a return, for the scenario whose rows begin at first.
func coverHolds(w *calc.Work) func(first int, rate float64) bool {
	var (
		atStart, atEnd   = w.Floats("prognose_Passiva.Beginn"), w.Floats("prognose_Passiva.Ende")
		expense, needed  = w.Floats("prognose_Passiva.Aufwand"), w.Floats("prognose_Eigenmittel.Soll")
		result, paidIn   = w.Floats("prognose_Jahreswerte.Ergebnis"), w.Floats("prognose_Jahreswerte.Einschuss")
		inflow, givenOut = w.Floats("prognose_Jahreswerte.Zufluss"), w.Float("prognose_Beteiligung")
	)
	return func(first int, rate float64) bool {
		assets, core := w.Float("prognose_KA"), w.Float("prognose_Kern")
		for t := 1; t < len(result); t++ {
			row := first + t
			invested := assets - atStart[row]
			// The conversions round each product, which some processors would otherwise fuse with the sum.
			income := float64(rate * max(0, invested))
			surplus := income - expense[row] + result[t]
			bonus := float64(givenOut * max(0, surplus))
			assets = invested + income - atEnd[row] + inflow[t] - bonus
			if core += surplus - bonus + paidIn[t]; core < needed[row] {
				return false
			}
		}
		return true
	}
}

func lowestThat(holds func(rate float64) bool) (rate float64, exists bool) {
	const halvings = 60
	low, high := lowestReturn, highestReturn
	if holds(low) {
		return low, true
	}
	for range halvings {
		if middle := (low + high) / 2; holds(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	return high, holds(high)
}

var proof = calc.Table{
	Name: "prognose_Probe", Label: "Probe: Verlauf mit der erforderlichen Nettorendite", Key: []string{"Szenario", "t"}, Sheet: "Prognose Probe",
	Kernel: findReturns, MayBeEmpty: true,
	Columns: []calc.Figure{
		scenarioName, time, commonRow,
		{Name: "Zeile", Label: "Zeile der Ergebnisse", Unit: calc.Count},
		invested,
		declare.Amount("Ertrag", "Nettoertrag", "WHEN([t] = 0, NONE(), INDEX(prognose_Ergebnisse.Rendite_noetig, [Zeile]) * MAX(0, [Angelegt]))"),
		surplus,
		bookValue,
		declare.Amount("Kern", coreLabel, `WHEN([t] = 0, prognose_Kern,
			PREV([Kern]) + [Ueberschuss] - prognose_Beteiligung * MAX(0, [Ueberschuss]) + INDEX(prognose_Jahreswerte.Einschuss, [t] + 1))`),
		declare.Amount("Abstand", "Über dem nötigen Kern", "WHEN([t] = 0, NONE(), ROUND([Kern] - INDEX(prognose_Eigenmittel.Soll, [Nr]), 2))"),
		declare.Amount("Kleinster", "Kleinster Abstand bisher", "WHEN([t] = 0, NONE(), [t] = 1, [Abstand], MIN(PREV([Kleinster]), [Abstand]))"),
		declare.Hinted(declare.Amount("Fehler", "Fehler", `WHEN([t] < prognose_Jahre, NONE(),
			IF(INDEX(prognose_Ergebnisse.Rendite_noetig, [Zeile]) > -1, ABS([Kleinster]), MAX(0, -[Kleinster])))`),
			"Im knappsten Jahr bleibt nichts übrig, es sei denn, selbst −100 % genügen."),
	},
}

var returnChecks = []calc.Check{
	{
		Name: "prognose_Pruefung_Rendite", Label: "Mit der erforderlichen Nettorendite hält die Bedeckung gerade", Unit: calc.Euro, Tolerance: "1",
		Formula: "WHEN(KNOWN(prognose_Probe.Fehler), MAX(prognose_Probe.Fehler) = 0, NONE())",
		Else:    "the return in prognose_Ergebnisse.Rendite_noetig does not just hold the cover; see prognose_Probe",
	},
	{
		Name: "prognose_Pruefung_Loesung", Label: "In jedem Szenario gibt es eine Rendite, die die Bedeckung hält", Unit: calc.Count,
		Formula: "COUNT(prognose_Ergebnisse.Rendite_noetig) = ROWS(prognose_Ergebnisse.Nr)",
		Else:    "in some scenarios no return up to 100 % holds the cover, so none is given; the fund needs capital, or must keep more of its surplus",
	},
}

package scr

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

// shock is one direction of the interest rates.
type shock struct{ key, label string }

var up, down = shock{"hoch", "Zinsanstieg"}, shock{"runter", "Zinsrückgang"}

// sheet is the name of the balance sheet after the shock.
func (s shock) sheet() string { return "Zins " + s.key }

func (s shock) netLoss() calc.Figure {
	return declare.For(s.key, amount("scr_nZins_@", "Verlust bei "+s.label+", netto", `SUMIFS(scr_Zinsbilanzen.Netto, scr_Zinsbilanzen.Bilanz, "Zins @")`))
}

var interestColumns = []calc.Figure{
	{Name: "Zeile", Label: "Zeile der Zinskurve", Unit: calc.Count, Formula: "MATCH(MAX(1, ROUND([Duration], 0)), kurve_Spot.Laufzeit, 0)"},
	{Name: "Zins", Label: "Risikofreier Zins", Unit: calc.Rate, Formula: "INDEX(kurve_Spot.Zins, [Zeile])"},
	up.onBond(), down.onBond(),
}

func (s shock) onBond() calc.Figure {
	return declare.For(s.key, calc.Figure{
		Name: "@", Label: "Wertänderung bei " + s.label, Unit: calc.Euro, Total: true,
		Formula: "[Marktwert] * (((1 + [Zins]) / (1 + INDEX(kurve_Spot.Zins_@, [Zeile])))^([Duration] * (1 + [Zins])) - 1)",
	})
}

func (s shock) onDiscount() calc.Figure {
	return declare.For(s.key, declare.Step("v_@", "Diskontfaktor nach "+s.label, calc.Factor,
		"1 / (1 + INDEX(kurve_Spot.Zins_@, MATCH(MAX(1, [t]), kurve_Spot.Laufzeit, 0)) + CASE(scr_Basisszenario, 2, hbs_Aufschlag_B, 0))^[t]"))
}

func (s shock) figures() []calc.Figure {
	return declare.AllFor(s.key,
		amount("scr_dAnleihen_@", "Wertänderung der Anleihen bei "+s.label, `CASE(scr_mit_Anleihen, "ja", SUM(scr_Anleihen.@), 0)`),
		amount("scr_dBE_@", "Änderung der festen Leistungen bei "+s.label, "SUMPRODUCT(scr_Diskont.Fest * (scr_Diskont.v_@ - scr_Diskont.v))"),
		s.typedRow(),
		calc.Figure{
			Name: "scr_Zins_@", Label: "Verlust bei " + s.label, Unit: calc.Euro, Hint: "Ein Gewinn ist negativ. Leer: Anleihen und Verpflichtungen werden neu bewertet.",
			Default: "WHEN(N(scr_Zeile_@) > 0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_@), (1 - hbs_Rueckquote) * scr_dBE_@ - scr_dAnleihen_@)",
		},
	)
}

var interest = calc.Part{
	Title:  interestRisk.label,
	Source: paper.Section("7.5"),
	Tables: []calc.Table{{
		Name: "scr_Diskont", Label: "Verpflichtungen unter den Zinsschocks", Key: []string{"t"}, Kernel: holistic.CashFlowRows("scr_Diskont"), Sheet: "SCR Zins",
		Columns: []calc.Figure{
			holistic.Time, amount("Fest", "Feste Zahlungen", "SUMIFS(hbs_Cashflow.Fest, hbs_Cashflow.t, [t])"), baselineDiscount, up.onDiscount(), down.onDiscount(),
		},
	}},
	Figures: slices.Concat(up.figures(), down.figures(), []calc.Figure{
		{
			Name: "scr_Zinsrichtung", Label: "Maßgeblicher Zinsschock", Unit: calc.Text, Choices: []string{"hoch|up", "runter|down"}, Source: market.source,
			Default: `WHEN(GIVEN(scr_Zins), MISSING(), IF(CASE(scr_Methode,
				"Modul", IF(ROUND(scr_nZins_hoch - scr_nZins_runter, 2) = 0, scr_Zins_hoch > scr_Zins_runter, scr_nZins_hoch > scr_nZins_runter),
				scr_Zins_hoch > scr_Zins_runter), "hoch", "runter"))`,
			Hint: "Leer: der mit dem größeren Verlust; wird Adj je Modul berechnet, entscheidet der Nettoverlust.",
		},
		charge("scr_Zins", interestRisk.label, `MAX(0, IF(scr_Zinsrichtung = "hoch", scr_Zins_hoch, scr_Zins_runter))`),
		{Name: "scr_Korrelation_runter", Label: "Korrelation A bei Zinsrückgang", Unit: calc.Factor, Parameter: calc.Always("0.5"), Source: market.source},
		{
			Name: "scr_Korrelation_A", Label: "Korrelation A des Zinsrisikos", Unit: calc.Factor, Source: market.source,
			Formula: `IF(scr_Zinsrichtung = "hoch", 0, scr_Korrelation_runter)`,
		},
	}),
}

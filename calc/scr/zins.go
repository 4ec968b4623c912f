package scr

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

// shock is one direction of the interest rates.
type shock struct{ key, label string }

var up, down = shock{"hoch", "Zinsanstieg"}, shock{"runter", "Zinsrückgang"}

// sheet is the name of the balance sheet after the shock.
func (s shock) sheet() string { return "Zins " + s.key }

func (s shock) loss() string { return "scr_Zins_" + s.key }

func (s shock) netLoss() string {
	return "SUMIFS(scr_Zinsbilanzen.Netto, scr_Zinsbilanzen.Bilanz, " + quoted(s.sheet()) + ")"
}

var interestColumns = []calc.Figure{
	{Name: "Zeile", Label: "Zeile der Zinskurve", Unit: calc.Count, Formula: "MATCH(MAX(1, ROUND([Duration], 0)), kurve_Spot.Laufzeit, 0)"},
	{Name: "Zins", Label: "Risikofreier Zins", Unit: calc.Rate, Formula: "INDEX(kurve_Spot.Zins, [Zeile])"},
	up.onBond(), down.onBond(),
}

func (s shock) onBond() calc.Figure {
	return calc.Figure{
		Name: s.key, Label: "Wertänderung bei " + s.label, Unit: calc.Euro, Total: true,
		Formula: "[Marktwert] * (((1 + [Zins]) / (1 + INDEX(kurve_Spot.Zins_" + s.key + ", [Zeile])))^([Duration] * (1 + [Zins])) - 1)",
	}
}

func (s shock) onDiscount() calc.Figure {
	rate := holistic.SpotRate("Zins_" + s.key)
	return calc.Figure{
		Name: "v_" + s.key, Label: "Diskontfaktor nach " + s.label, Unit: calc.Factor,
		Formula: "1 / (1 + WHEN(scr_Basisszenario = 2, " + rate + " + hbs_Aufschlag_B, " + rate + "))^[t]",
	}
}

func (s shock) figures() []calc.Figure {
	onAssets, onBenefits := "scr_dAnleihen_"+s.key, "scr_dBE_"+s.key
	return []calc.Figure{
		amount(onAssets, "Wertänderung der Anleihen bei "+s.label, holistic.OfBonds("SUM(scr_Anleihen."+s.key+")")),
		amount(onBenefits, "Änderung der festen Leistungen bei "+s.label, "SUMPRODUCT(scr_Diskont.Fest * (scr_Diskont.v_"+s.key+" - scr_Diskont.v))"),
		{
			Name: s.loss(), Label: "Verlust bei " + s.label, Unit: calc.Euro, Hint: "Ein Gewinn ist negativ. Leer: Anleihen und Verpflichtungen werden neu bewertet.",
			Default: unlessTyped(s.sheet(), typed("Verlust", quoted(s.sheet())), "(1 - hbs_Rueckquote) * "+onBenefits+" - "+onAssets),
		},
	}
}

var baselineDiscount = calc.Figure{Name: "v", Label: "Diskontfaktor", Unit: calc.Factor, Formula: onBaseline(holistic.AtTime("v@"))}

var interest = calc.Part{
	Title:  interestRisk.label,
	Source: paper.Section("7.5"),
	Tables: []calc.Table{{
		Name: "scr_Diskont", Label: "Verpflichtungen unter den Zinsschocks", Key: []string{"t"}, Kernel: holistic.CashFlowRows("scr_Diskont"), Sheet: "SCR Zins",
		Columns: []calc.Figure{holistic.Time, amount("Fest", "Feste Zahlungen", holistic.AtTime("Fest")), baselineDiscount, up.onDiscount(), down.onDiscount()},
	}},
	Figures: slices.Concat(up.figures(), down.figures(), []calc.Figure{
		{
			Name: "scr_Zinsrichtung", Label: "Maßgeblicher Zinsschock", Unit: calc.Text, Choices: []string{"hoch|up", "runter|down"}, Source: market.source,
			Default: `WHEN(GIVEN(scr_Zins), MISSING(), CASE(scr_Methode, "Modul", IF(ROUND(` + up.netLoss() + " - " + down.netLoss() + ", 2) = 0, " + largerLoss +
				", IF(" + up.netLoss() + " > " + down.netLoss() + `, "hoch", "runter")), ` + largerLoss + "))",
			Hint: "Leer: der mit dem größeren Verlust; wird Adj je Modul berechnet, entscheidet der Nettoverlust.",
		},
		charge(interestRisk.gross(), interestRisk.label, "MAX(0, "+binding(up.loss(), down.loss())+")"),
		{Name: "scr_Korrelation_runter", Label: "Korrelation A bei Zinsrückgang", Unit: calc.Factor, Parameter: calc.Always("0.5"), Source: market.source},
		{Name: "scr_Korrelation_A", Label: "Korrelation A des Zinsrisikos", Unit: calc.Factor, Formula: binding("0", "scr_Korrelation_runter"), Source: market.source},
	}),
}

const largerLoss = `IF(scr_Zins_hoch > scr_Zins_runter, "hoch", "runter")`

func binding(onRise, onFall string) string {
	return `IF(scr_Zinsrichtung = "hoch", ` + onRise + ", " + onFall + ")"
}

package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

func riskMargin(l holistic.Level) calc.Part {
	const chosen = `CASE(hbs_RM_Methode, "pauschal", hbs_RM_pauschal@, hbs_RM_CoC@)`
	return calc.Part{
		Title:  "Risikomarge",
		Source: paper.Section("3"),
		Figures: []calc.Figure{
			{Name: "hbs_RM_Methode", Label: "Ansatz der Risikomarge", Unit: calc.Text, Choices: []string{"pauschal", "Kapitalkosten|CoC"}, Default: `"pauschal"`, Keep: true},
			declare.Parameter("hbs_RM_Satz", "Pauschale Risikomarge", calc.Share, "8%"),
			amount("hbs_BE_netto@", "Bester Schätzwert nach Rückversicherung", "MAX(0, hbs_BE_gesamt@ - hbs_Rueck_BE@)"),
			wanted(amount("hbs_RM_pauschal@", "Risikomarge, pauschal", "hbs_RM_Satz * hbs_BE_netto@")),
			{
				Name: "hbs_RM@", Label: "Risikomarge", Unit: calc.Euro, Range: notNegative, Headline: true, Hint: "Leer: nach dem gewählten Ansatz.",
				Default: byLevel(l, chosen, "WHEN(GIVEN(hbs_RM), "+inProportion("hbs_RM")+", "+chosen+")"),
			},
		},
	}
}

// inProportion takes an amount from level A to level B as the best estimate goes.
func inProportion(name string) string {
	return "IF(hbs_BE_gesamt = 0, " + name + ", " + name + " * hbs_BE_gesamt_B / hbs_BE_gesamt)"
}

func costOfCapital(l holistic.Level) calc.Part {
	runOff := l.Resolve("hbs_Abwicklung@")
	first := "INDEX(" + runOff + ".Barwert, 1)"
	return calc.Part{
		Title:  "Risikomarge nach Kapitalkosten",
		Source: holistic.Regulation.Section("Art. 37, 39"),
		Tables: []calc.Table{{
			Name: runOff, Label: "Abwicklung des SCR, " + l.Label, Key: []string{"t"}, Sheet: "Risikomarge", Kernel: holistic.CashFlowRows(runOff),
			Hint: "Das SCR läuft ab wie der Barwert der festen Leistungen, die nach t fällig sind.",
			Columns: l.Figures(
				holistic.Time,
				amount("Leistungen", "Feste Leistungen", holistic.AtTime("Fest")+" + "+holistic.AtTime("Beitraege")+" - "+holistic.AtTime("Kosten")),
				calc.Figure{Name: "v", Label: "Diskontfaktor", Unit: calc.Factor, Formula: holistic.AtTime("v@")},
				amount("Barwert", "Barwert der späteren Leistungen", "WHEN(LASTROW(), 0, (NEXT([Leistungen]) + NEXT([Barwert])) * NEXT([v]) / [v])"),
				amount("SCR", "SCR(t)", byLevel(l, "hbs_SCR_0", inProportion("hbs_SCR_0"))+" * WHEN(FIRSTROW(), 1, IF("+first+" > 0, [Barwert] / "+first+", 0))"),
				calc.Figure{
					Name: "Kosten", Label: "Barwert der Kapitalkosten", Unit: calc.Euro, Total: true,
					Formula: "WHEN(LASTROW(), 0, hbs_CoC * [SCR] * NEXT([v]))",
				},
			),
		}},
		Figures: []calc.Figure{
			{
				Name: "hbs_CoC", Label: "Kapitalkostensatz", Unit: calc.Rate,
				Parameter: []calc.Dated{{Value: "6%"}, {From: "2027-01-30", Value: "4.75%"}},
				Hint:      "Der Satz ab 2027 stammt aus der DVO 2026/269. Deren übrige Änderungen sind nicht umgesetzt.",
			},
			{
				Name: "hbs_SCR_0", Label: "SCR für die Risikomarge", Unit: calc.Euro, Range: notNegative, Source: paper.Section("3"),
				Hint: "Darf um Sicherungs- und Anpassungsmechanismen gemindert sein. Leer: technisches und operationelles Risiko aus dem Modul scr.",
			},
			amount("hbs_RM_CoC@", "Risikomarge nach Kapitalkosten", "SUM("+runOff+".Kosten)"),
		},
	}
}

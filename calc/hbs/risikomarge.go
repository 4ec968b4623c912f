package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

func riskMargin(l holistic.Level) calc.Part {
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
				Default: byLevel(l, `CASE(hbs_RM_Methode, "pauschal", hbs_RM_pauschal, hbs_RM_CoC)`,
					`WHEN(GIVEN(hbs_RM), IF(hbs_BE_gesamt = 0, hbs_RM, hbs_RM * hbs_BE_gesamt_B / hbs_BE_gesamt),
						CASE(hbs_RM_Methode, "pauschal", hbs_RM_pauschal_B, hbs_RM_CoC_B))`),
			},
		},
	}
}

func costOfCapital(l holistic.Level) calc.Part {
	runOff := l.Resolve("hbs_Abwicklung@")
	return calc.Part{
		Title:  "Risikomarge nach Kapitalkosten",
		Source: holistic.Regulation.Section("Art. 37, 39"),
		Tables: []calc.Table{{
			Name: runOff, Label: "Abwicklung des SCR, " + l.Label, Key: []string{"t"}, Sheet: "Risikomarge", Kernel: holistic.CashFlowRows(runOff),
			Hint: "Das SCR läuft ab wie der Barwert der festen Leistungen, die nach t fällig sind.",
			Columns: l.Figures(
				holistic.Time,
				amount("Leistungen", "Feste Leistungen", `SUMIFS(hbs_Cashflow.Fest, hbs_Cashflow.t, [t])
					+ SUMIFS(hbs_Cashflow.Beitraege, hbs_Cashflow.t, [t]) - SUMIFS(hbs_Cashflow.Kosten, hbs_Cashflow.t, [t])`),
				declare.Step("v", "Diskontfaktor", calc.Factor, "SUMIFS(hbs_Cashflow.v@, hbs_Cashflow.t, [t])"),
				amount("Barwert", "Barwert der späteren Leistungen", "WHEN(LASTROW(), 0, (NEXT([Leistungen]) + NEXT([Barwert])) * NEXT([v]) / [v])"),
				amount("SCR", "SCR(t)", `WHEN(FIRSTROW(), hbs_SCR_0@,
					hbs_SCR_0@ * IF(INDEX(hbs_Abwicklung@.Barwert, 1) > 0, [Barwert] / INDEX(hbs_Abwicklung@.Barwert, 1), 0))`),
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
			byLevel(l, calc.Figure{
				Name: "hbs_SCR_0", Label: "SCR für die Risikomarge", Unit: calc.Euro, Range: notNegative, Source: paper.Section("3"),
				Hint: "Darf um Sicherungs- und Anpassungsmechanismen gemindert sein. Leer: technisches und operationelles Risiko aus dem Modul scr.",
			}, calc.Figure{
				Name: "hbs_SCR_0_B", Label: "SCR für die Risikomarge, Level B", Unit: calc.Euro, Source: paper.Section("3"),
				Formula: "IF(hbs_BE_gesamt = 0, hbs_SCR_0, hbs_SCR_0 * hbs_BE_gesamt_B / hbs_BE_gesamt)",
			}),
			amount("hbs_RM_CoC@", "Risikomarge nach Kapitalkosten", "SUM(hbs_Abwicklung@.Kosten)"),
		},
	}
}

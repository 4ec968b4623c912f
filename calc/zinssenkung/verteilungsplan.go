package zinssenkung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var plan = calc.Part{
	Title:  "Verteilungsplan",
	Source: paper.Section("5.2.1.2"),
	Tables: []calc.Table{
		{
			Name: "zins_Plan", Label: "Ungleichmäßiger Verteilungsplan", Key: []string{"t"}, Sheet: pathSheet,
			Hint: "Nur statt gleicher Raten. Die Rate zum Stichtag hat t = 0; ein Jahr ohne Rate bleibt weg.",
			Columns: []calc.Figure{
				yearIndex,
				{Name: "Anteil", Label: "Anteil an der Aufstockung", Unit: calc.Share, Range: calc.Between(0, 1).Open(), Total: true},
			},
		},
		path("zins_Verlauf_Plan", "Verteilungsplan",
			calc.Figure{
				Name: "Anteil", Label: "Bis dahin finanziert", Unit: calc.Ratio,
				Formula: `WHEN(GIVEN(zins_Plan), SUMIFS(zins_Plan.Anteil, zins_Plan.t, "<="&[t]), MIN(1, ([t] + 1) / zins_Planjahre))`,
			},
			calc.Figure{Name: "Ausstehend", Label: "Ausstehende Raten", Unit: calc.Euro, Formula: "MAX(0, 1 - [Anteil]) * MAX(0, zins_Aufstockung - zins_Vorreserve)"},
			extraReserve("MAX(0, INDEX(zins_Verlauf_Einmal.Zusatzreserve, [t] + 1) - [Ausstehend])"),
			oldPlusExtra,
			valueOfMembers,
			valueOfPasted,
			secondOrderReserve,
			calc.Figure{
				Name: "Fehlbetrag", Label: "Fehlbetrag zur 2. Ordnung", Unit: calc.Euro,
				Formula: "IF(ROUND([Ausstehend], 2) > 0, MAX(0, [DR_Ordnung2] - [DR]), 0)",
				Hint:    "Er zählt nur, solange Raten ausstehen.",
			},
		),
		secondOrderCashFlow,
	},
	Figures: slices.Concat([]calc.Figure{
		{
			Name: "zins_Planjahre", Label: "Jahre des Verteilungsplans", Unit: calc.Count, Range: calc.Between(1, 151),
			Default: "MAX(zins_Plan.t) + 1",
			Hint:    "Zahl der gleichen Jahresraten, die erste zum Stichtag. Leer lassen, wenn die Tabelle der Anteile gilt.",
			Rules:   []calc.Rule{{Holds: "zins_Planjahre = MAX(zins_Plan.t) + 1", Else: "contradicts zins_Plan; fill only one of them"}},
		},
		declare.Parameter("zins_Planjahre_max", "Längster Zeitraum, den die BaFin im Allgemeinen genehmigt", calc.Count, "6"),
	}, secondOrderFigures, []calc.Figure{
		{Name: "zins_Fehlbetrag_Ordnung2", Label: "Größter Fehlbetrag zur Rückstellung 2. Ordnung", Unit: calc.Euro, Formula: "MAX(zins_Verlauf_Plan.Fehlbetrag)"},
		{
			Name: "zins_Urteil_Plan", Label: "Der Verteilungsplan ist", Unit: calc.Verdict, Headline: true,
			Choices: []string{"im Rahmen", "zu lang", "unstimmig", "unter 2. Ordnung"},
			Formula: `IF(ROUND(zins_Fehlbetrag_Ordnung2, 2) > 0, "unter 2. Ordnung", WHEN(GIVEN(zins_Plan),
				IF(ROUND(SUM(zins_Plan.Anteil), 6) <> 1, "unstimmig", IF(zins_Planjahre > zins_Planjahre_max, "zu lang", "im Rahmen")),
				IF(zins_Planjahre > zins_Planjahre_max, "zu lang", "im Rahmen")))`,
		},
	}),
	Checks: append([]calc.Check{
		{
			Name: "zins_Pruefung_Anteile", Label: "Die Anteile des Verteilungsplans ergeben 100 %", Unit: calc.Ratio,
			Formula: "SUM(zins_Plan.Anteil) = 1", Tolerance: "0.0000005",
			Else: "the shares of zins_Plan do not add up to 100 %",
		},
		{
			Name: "zins_Pruefung_Planjahre", Label: "Der Verteilungsplan ist nicht länger, als die BaFin im Allgemeinen genehmigt", Unit: calc.Count,
			Formula: "zins_Planjahre <= zins_Planjahre_max",
			Else:    "the plan has more years than BaFin generally approves",
		},
		{
			Name: "zins_Pruefung_Ordnung2", Label: "Solange Raten ausstehen, fehlt nichts zur Rückstellung 2. Ordnung", Unit: calc.Euro,
			Formula: "zins_Fehlbetrag_Ordnung2 <= 0", Tolerance: "0.005",
			Else: "the plan's reserve falls short of the second-order reserve while instalments are outstanding",
		},
		{
			Name: "zins_Pruefung_Horizont_Plan", Label: "Die letzte Rate des Verteilungsplans liegt im Horizont", Unit: calc.Count,
			Formula: "zins_Planjahre - 1 <= zins_Horizont",
			Else:    "the plan goes on after zins_Horizont, so its last years are left out",
		},
	}, secondOrderChecks...),
}

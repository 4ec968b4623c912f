package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var flatTopUp = calc.Part{
	Title:  "Pauschale Erhöhung",
	Source: paper.Section("5.2.1.6"),
	Tables: []calc.Table{
		{
			Name: "zins_Pauschalen", Label: "Einzeln festgelegte Teilbeträge", Key: []string{"t"}, Sheet: pathSheet,
			Hint:    "Nur statt gleicher Beträge. Der Stichtag hat t = 0; ein Jahr, das fehlt, hat keinen Teilbetrag.",
			Columns: []calc.Figure{yearIndex, {Name: "Betrag", Label: "Teilbetrag", Unit: calc.Euro, Range: notNegative, Total: true}},
		},
		path("zins_Verlauf_Pauschal", "Pauschale Erhöhung",
			declare.Amount("Betrag", "Vorgesehener Teilbetrag",
				"WHEN(GIVEN(zins_Pauschalen), SUMIFS(zins_Pauschalen.Betrag, zins_Pauschalen.t, [t]), zins_Pauschale)"),
			declare.Amount("Ziel", "Bedarf zum abgesenkten Zins", "MAX(0, INDEX(zins_Verlauf_Einmal.Zusatzreserve, [t] + 1))"),
			extraReserve("MIN([Ziel], WHEN(FIRSTROW(), zins_Vorreserve, PREV([Zusatzreserve])) + [Betrag])"),
			oldPlusExtra,
			declare.Amount("Offen", "Noch offen", "[Ziel] - [Zusatzreserve]"),
		),
	},
	Figures: []calc.Figure{{
		Name: "zins_Pauschale", Label: "Jährliche pauschale Erhöhung", Unit: calc.Euro, Range: notNegative, Keep: true,
		Hint: "Erstmals zum Stichtag, bis die Rückstellung zum abgesenkten Zins erreicht ist. Leer lassen, wenn die Tabelle der Teilbeträge gilt.",
	}},
	Checks: []calc.Check{
		withinHorizon("Pauschalen", "MAX(zins_Pauschalen.t) <= zins_Horizont"),
		unusedBeside("zins_Pauschale", "zins_Pauschalen", calc.Euro, "WHEN(AND(GIVEN(zins_Pauschale), GIVEN(zins_Pauschalen)), zins_Pauschale = 0, NONE())"),
	},
}

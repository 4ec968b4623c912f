package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// surplus hands the lump sums to the analysis of surplus, and its lasting result to a rate cut.
var surplus = calc.Part{
	Title:  "Gewinnzerlegung und Zinssenkung",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		{
			Name: "abgleich_DR_pauschal_Erhoehung", Label: "Erhöhung der pauschalen Teile im Jahr", Unit: calc.Euro, Feeds: "gewinn_Pauschal",
			Formula: "abgleich_DR_pauschal - abgleich_DR_pauschal_Vorjahr",
		},
		{
			Name: "abgleich_Rohueberschuss", Label: "Rohüberschuss für eine Zinssenkung", Unit: calc.Euro, Feeds: "zins_Rohueberschuss",
			Formula: "WHEN(GIVEN(zins_Teilbestaende.Rohueberschuss), NONE(), gewinn_Laufend)", Hint: "Der dieses Jahres, ohne einmalige Einflüsse.",
		},
	},
}

package bewertungsreserven

import "bavcalc/calc"

var corrections = []calc.Correction{
	{
		Name: "bwr-abteilungen", Version: "0.2.0",
		Moves: []string{"bwr_Abteilungen.vBR", "bwr_Abteilungen.vBR_zusatz", "bwr_vBR_zusatz", "bwr_Ueberleitung.Rest"},
		Text:  calc.Say("Where an Abteilung could not cover its share of what the whole fund must hold back, the others distributed that amount."),
	},
	{
		Name: "bwr-entbehrlich", Version: "0.2.0", Moves: []string{"bwr_Fortschreibung.vBRBest_mod"},
		Text: calc.Say("An allocation that the one-euro test found dispensable was carried into the history, and so lowered those of later years."),
	},
	{
		Name: "bwr-neuberechnung", Version: "0.2.0", Moves: []string{"bwr_Historie.Abstand", "bwr_Fortschreibung.Jahr", "bwr_Pruefung_Historie"},
		Text: calc.Say("A recalculation dated after the turn of the year offset earlier allocations as if they were a year older, and was booked a year late."),
	},
	{
		Name: "bwr-mischfonds", Version: "0.2.0", Moves: []string{"bwr_Mischfonds.BR_Aktien"},
		Text: calc.Say("Under Ansatz 1, a mixed fund's net burden was charged to its equities, which held too little back for the stress test."),
	},
	{
		Name: "bwr-mindestreserve", Version: "0.2.0", Moves: []string{"bwr_Vertraege.VGh", "bwr_Pruefung_Guthaben"},
		Text: calc.Say("Where the members served as contracts, their credits followed the present value and not the reserve with its minimum."),
	},
	{
		Name: "bwr-kollektiv", Version: "0.2.0", Moves: []string{"bwr_Q"},
		Text: calc.Say("Where receivables from members exceeded all that is owed to them, the share Q and each contract's part were negative."),
	},
	{
		Name: "bwr-marktwerte", Version: "0.2.0", Moves: []string{"bwr_Pruefung_Marktwerte"},
		Text: calc.Say("A check of the stressed assets failed for a fund that has none; no figure was wrong."),
	},
}

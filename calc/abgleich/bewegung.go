package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var opening = calc.Part{
	Title:  "Bestand und Bilanz des Vorjahres",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		{
			Name: "abgleich_DR_pauschal_Vorjahr", Label: "Teile der Deckungsrückstellung des Vorjahres, die nicht aus dem Bestand folgen", Unit: calc.Euro,
			Range: calc.AtLeast(0), Default: "abgleich_DR_pauschal", From: "abgleich_DR_pauschal", Unlisted: true, Hint: "Leer: wie in diesem Jahr.",
		},
		declare.Amount("abgleich_DR_Rest_Vorjahr", "Bilanz des Vorjahres abzüglich pauschaler Teile und Bestand",
			"bilanz_DRst_Vorjahr - abgleich_DR_pauschal_Vorjahr - bewegung_DR_Anfang"),
		declare.Amount("abgleich_DR_Differenz_Vorjahr", "Ungeklärte Differenz des Vorjahres", `WHEN(GIVEN(hbs_DRst_Rest, hbs_DC, hbs_Mindestleistung),
			abgleich_DR_Rest_Vorjahr - MAX(0, MIN(abgleich_DR_weitere, abgleich_DR_Rest_Vorjahr)), abgleich_DR_Rest_Vorjahr)`),
	},
	Checks: []calc.Check{{
		// Not vital: only the MindZV rests on last year's list, and has a check of its own; and last year's lump sums may only be assumed.
		Name: "abgleich_Pruefung_Anfang", Label: "Der Bestand des Vorjahres ergibt dessen bilanzierte Deckungsrückstellung", Unit: calc.Euro,
		Formula: `WHEN(AND(KNOWN(bilanz_DRst_Vorjahr), GIVEN(bestand_Vorjahr), KNOWN(bewegung_DR_Anfang)),
			ABS(abgleich_DR_Differenz_Vorjahr) <= bilanz_DRst_Vorjahr * CASE(abgleich_Grundlagen, "bilanziell", abgleich_Toleranz_DR, abgleich_Toleranz_BE), NONE())`,
		Else: "the gap between bewegung_DR_Anfang and bilanz_DRst_Vorjahr is over the limit; look in last year's list and basis for lost rows or a change that is not entered, " +
			"and give last year's ZZR or other lump sum as abgleich_DR_pauschal_Vorjahr",
	}},
}

package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The limits are wide: they are to catch thousands of euros or a lost digit.
// A ratio divides the larger amount by the smaller, taken as at least one euro.
var books = calc.Part{
	Title:  "Größenordnungen der Bilanz",
	Source: ownRule,
	Figures: []calc.Figure{
		factor("abgleich_Faktor", "Größtes plausibles Verhältnis von Posten gleicher Größenordnung", "2"),
		factor("abgleich_Faktor_Vorjahr", "Größtes plausibles Verhältnis zum Vorjahr", "1.5"),
		declare.Parameter("abgleich_Anteil", "Größter plausibler Anteil eines Nebenpostens an den Aktiva", calc.Share, "40%"),
		declare.Parameter("abgleich_dRz_min", "Kleinster plausibler mittlerer Rechnungszins außer null", calc.Rate, "0.1%"),
		declare.Parameter("abgleich_dRz_max", "Größter plausibler mittlerer Rechnungszins", calc.Rate, "6%"),
		declare.Parameter("abgleich_Toleranz_Zinsaufwand", "Tolerierter Abstand des Zinsaufwands vom Rechnungszins", calc.Rate, "1%"),
	},
	Checks: []calc.Check{
		{
			// Only these two modules take further figures from the form.
			Name: "abgleich_Pruefung_Nw101", Label: "Die eingegebenen Kapitalanlagen sind die der Nw 101", Unit: calc.Euro, Vital: true,
			Formula:   "WHEN(AND(GIVEN(kasse_BW_KA), GIVEN(nw101_Bilanzwert_26), KNOWN(rz_hRz_A, bwr_vBR)), kasse_BW_KA = nw101_Bilanzwert_26, NONE())",
			Tolerance: "1000",
			Else:      "kasse_BW_KA is too far from nw101_Bilanzwert_26",
		},
		{
			Name: "abgleich_Pruefung_Deckung", Label: "Deckungsrückstellung und Kapitalanlagen haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: "MAX(kasse_DRst, kasse_BW_KA) / MAX(1, MIN(kasse_DRst, kasse_BW_KA)) <= abgleich_Faktor",
			Else:    "kasse_DRst and kasse_BW_KA" + apart,
		},
		{
			Name: "abgleich_Pruefung_Vorjahr", Label: "Die Deckungsrückstellung hat die Größenordnung des Vorjahres", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(AND(GIVEN(bilanz_DRst_Vorjahr), bilanz_DRst_Vorjahr > 0),
				MAX(bilanz_DRst_Vorjahr, kasse_DRst) / MAX(1, MIN(bilanz_DRst_Vorjahr, kasse_DRst)) <= abgleich_Faktor_Vorjahr, NONE())`,
			Else: "bilanz_DRst_Vorjahr and kasse_DRst" + apart,
		},
		{
			Name: "abgleich_Pruefung_RfB", Label: "Die RfB ist ein kleiner Teil der Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: "kasse_RfB <= abgleich_Anteil * kasse_BW_KA",
			Else:    "kasse_RfB" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Posten", Label: "Jeder Nebenposten der Bilanz ist ein kleiner Teil der Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: `MAX(bilanz_Guthaben, bilanz_Zinsabgrenzung, bilanz_Gruendungsstock, bilanz_Nachrang, bilanz_Beitragsuebertraege, bilanz_Pensionsrueckstellung)
				<= abgleich_Anteil * kasse_BW_KA`,
			Else: "a minor item of the balance sheet is too large for the fund; check the scale",
		},
		{
			Name: "abgleich_Pruefung_Stresstest", Label: "Die Ergebnisse des Stresstests übersteigen die Kapitalanlagen nicht", Unit: calc.Euro, Vital: true,
			Formula: "MAX(MAX(bwr_Szenarien.Ergebnis), -MIN(bwr_Szenarien.Ergebnis)) <= kasse_BW_KA",
			Else:    "bwr_Szenarien.Ergebnis" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_dRz_min", Label: "Der durchschnittliche Rechnungszins ist nicht verschwindend klein", Unit: calc.Rate, Vital: true,
			Formula: "WHEN(kasse_dRz = 0, NONE(), ABS(kasse_dRz) >= abgleich_dRz_min)",
			Else:    "kasse_dRz is implausible; check its scale, or that of bilanz_Zinsaufwand",
		},
		{
			Name: "abgleich_Pruefung_dRz_max", Label: "Der durchschnittliche Rechnungszins ist nicht unplausibel hoch", Unit: calc.Rate, Vital: true,
			Formula: "kasse_dRz <= abgleich_dRz_max",
			Else:    "kasse_dRz is implausible; check its scale, or that of bilanz_Zinsaufwand",
		},
		{
			Name: "abgleich_Pruefung_Zinsaufwand", Label: "Der eingegebene Rechnungszins passt zum Zinsaufwand", Unit: calc.Rate, Vital: true,
			Formula: `WHEN(AND(GIVEN(kasse_dRz), GIVEN(bilanz_Zinsaufwand)),
				ABS(kasse_dRz - bilanz_Zinsaufwand / MAX(1, kasse_DRst)) <= abgleich_Toleranz_Zinsaufwand, NONE())`,
			Else: "kasse_dRz is far from bilanz_Zinsaufwand over kasse_DRst",
		},
	},
}

const (
	apart    = " differ by too large a factor; look for thousands of euros or a lost digit"
	tooLarge = " is too large for the fund; check the scale"
)

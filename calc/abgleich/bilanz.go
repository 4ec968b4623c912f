package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The limits are wide: they are to catch thousands of euros or a lost digit.
// A ratio's divisor is taken as at least one euro.
var books = calc.Part{
	Title:  "Größenordnungen der Bilanz",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		factor("abgleich_Faktor", "Größtes plausibles Verhältnis von Posten gleicher Größenordnung", "2"),
		factor("abgleich_Faktor_Vorjahr", "Größtes plausibles Verhältnis zum Vorjahr", "3"),
		factor("abgleich_Faktor_Anlagen", "Größtes plausibles Verhältnis der Kapitalanlagen zur Deckungsrückstellung", "5"),
		declare.Parameter("abgleich_Anteil", "Größter plausibler Anteil eines Nebenpostens an den Aktiva", calc.Share, "40%"),
		declare.Parameter("abgleich_dRz_min", "Kleinster plausibler mittlerer Rechnungszins außer null", calc.Rate, "0.1%"),
		declare.Parameter("abgleich_dRz_max", "Größter plausibler mittlerer Rechnungszins", calc.Rate, "6%"),
		declare.Parameter("abgleich_Toleranz_Zinsaufwand", "Tolerierter Abstand des Zinsaufwands vom Rechnungszins", calc.Rate, "1%"),
	},
	Checks: append([]calc.Check{
		{
			// Only these two modules take further figures from the form.
			Name: "abgleich_Pruefung_Nw101", Label: "Die eingegebenen Kapitalanlagen sind die der F.101", Unit: calc.Euro, Vital: true,
			Formula:   "WHEN(AND(GIVEN(kasse_BW_KA), KNOWN(nw101_Bilanzwert_26), KNOWN(rz_hRz_A, bwr_vBR)), kasse_BW_KA = nw101_Bilanzwert_26, NONE())",
			Tolerance: "1000",
			Else:      "kasse_BW_KA is too far from nw101_Bilanzwert_26",
		},
		{
			Name: "abgleich_Pruefung_F100", Label: "Die eingegebenen Kapitalanlagen sind die der Bilanz", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(kasse_BW_KA), NOT(KNOWN(nw101_Bilanzwert_26))),
				kasse_BW_KA = WHEN(KNOWN(f100_ze0060_sp0040), f100_ze0060_sp0040, f800_ze0070_sp0040 + f800_ze0090_sp0030), NONE())`,
			Tolerance: "1000",
			Else:      "kasse_BW_KA is too far from the investments in the form of the balance sheet",
		},
		{
			Name: "abgleich_Pruefung_Deckung", Label: "Die Deckungsrückstellung übersteigt die Kapitalanlagen nicht weit", Unit: calc.Factor, Vital: true,
			Formula: `kasse_DRst / MAX(1, WHEN(AND(GIVEN(hbs_Rueckversicherer, hbs_Rueck_BE, hbs_Rueck), KNOWN(hbs_Rueck)),
				kasse_BW_KA + hbs_Rueck, kasse_BW_KA)) <= abgleich_Faktor`,
			Else: "kasse_DRst and kasse_BW_KA" + apart,
		},
		{
			// A young fund's assets are mostly its own capital.
			Name: "abgleich_Pruefung_Anlagen", Label: "Die Kapitalanlagen übersteigen die Deckungsrückstellung nicht weit", Unit: calc.Factor, Vital: true,
			Formula: `kasse_BW_KA / MAX(1, WHEN(KNOWN(bilanz_Gruendungsstock), kasse_DRst + bilanz_Gruendungsstock, kasse_DRst)) <= abgleich_Faktor_Anlagen`,
			Else:    "kasse_DRst and kasse_BW_KA" + apart,
		},
		{
			Name: "abgleich_Pruefung_Vorjahr", Label: "Die Deckungsrückstellung hat die Größenordnung des Vorjahres", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(AND(KNOWN(bilanz_DRst_Vorjahr), bilanz_DRst_Vorjahr > 0),
				MAX(bilanz_DRst_Vorjahr, kasse_DRst) / MAX(1, MIN(bilanz_DRst_Vorjahr, kasse_DRst)) <= abgleich_Faktor_Vorjahr, NONE())`,
			Else: "bilanz_DRst_Vorjahr and kasse_DRst" + apart,
		},
		{
			Name: "abgleich_Pruefung_Gruendungsstock", Label: "Der Gründungsstock übersteigt die Kapitalanlagen nicht weit", Unit: calc.Euro, Vital: true,
			Formula: "bilanz_Gruendungsstock <= abgleich_Faktor * kasse_BW_KA",
			Else:    "bilanz_Gruendungsstock" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Bank", Label: "Die laufenden Guthaben sind der kleinere Teil der Aktiva", Unit: calc.Euro, Vital: true,
			Formula: "bilanz_Guthaben <= abgleich_Anteil * (kasse_BW_KA + bilanz_Guthaben)",
			Else:    "bilanz_Guthaben" + tooLarge,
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
			Formula: `WHEN(AND(GIVEN(kasse_dRz), KNOWN(bilanz_Zinsaufwand)),
				ABS(kasse_dRz - bilanz_Zinsaufwand / MAX(1, kasse_DRst)) <= abgleich_Toleranz_Zinsaufwand, NONE())`,
			Else: "kasse_dRz is far from bilanz_Zinsaufwand over kasse_DRst",
		},
	},
		minor("RfB", "kasse_RfB", "Die RfB ist"),
		minor("Zinsabgrenzung", "bilanz_Zinsabgrenzung", "Die abgegrenzten Zinsen sind"),
		minor("Nachrang", "bilanz_Nachrang", "Die Nachrangdarlehen sind"),
		minor("Beitragsuebertraege", "bilanz_Beitragsuebertraege", "Die Beitragsüberträge sind"),
		minor("Pensionsrueckstellung", "bilanz_Pensionsrueckstellung", "Die Pensionsrückstellung ist"),
	),
}

// minor checks one item alone, so that the warning names its cell and no other item need be given.
func minor(name, item, subject string) calc.Check {
	return calc.Check{
		Name: "abgleich_Pruefung_" + name, Label: subject + " klein neben den Kapitalanlagen", Unit: calc.Euro, Vital: true,
		Formula: declare.Spell(item, "@ <= abgleich_Anteil * kasse_BW_KA"),
		Else:    item + tooLarge,
	}
}

const (
	apart    = " differ by too large a factor; look for thousands of euros or a lost digit"
	tooLarge = " is too large for the fund; check the scale"
)

package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var members = calc.Part{
	Title:  "Bestand und Bilanz",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		{
			Name: "abgleich_Grundlagen", Label: "Die Rechnungsgrundlagen des Bestands sind", Unit: calc.Text, Choices: []string{"bilanziell", "bester Schätzwert"},
			Formula: `WHEN(AND(GIVEN(hbs_Sanierungsklausel, hbs_Vermoegen), NOT(KNOWN(rz_hRz_A, zins_Aufstockung)), NOT(GIVEN(prognose_Wiederanlage, prognose_Szenarien))),
				"bester Schätzwert", "bilanziell")`,
			Hint: "Wer nur für die holistische Bilanz bewertet, rechnet ohne Sicherheiten und trifft die Bilanz nur ungefähr.",
		},
		declare.Parameter("abgleich_Toleranz_DR", "Tolerierte Abweichung des Bestands von der Deckungsrückstellung", calc.Share, "1%"),
		declare.Parameter("abgleich_Toleranz_BE", "Tolerierte Abweichung eines besten Schätzwerts zum Rechnungszins", calc.Share, "20%"),
		declare.Amount("abgleich_DR_pauschal", "Teile der Deckungsrückstellung, die nicht aus dem Bestand folgen",
			`MAX(bwr_DRst_pauschal, WHEN(GIVEN(bilanz_DRst_unverzinst), bilanz_DRst_unverzinst, 0),
				WHEN(AND(GIVEN(zins_Vorreserve), NOT(GIVEN(bwr_DRst_pauschal))), zins_Vorreserve, 0))`),
		declare.Amount("abgleich_DR_weitere", "Zusagen der holistischen Bilanz, die neben dem Bestand bilanziert sein können",
			`WHEN(AND(GIVEN(hbs_DRst_Rest), hbs_Methode = "Cashflow"), hbs_DRst_Rest, 0) + hbs_DC + WHEN(GIVEN(hbs_Mindestleistung),
				SUMIFS(hbs_Mindestleistung.Zeitwert, hbs_Mindestleistung.Fall, "d"), 0)`),
		declare.Amount("abgleich_DR_Differenz", "Ungeklärte Differenz: Bilanz abzüglich Bestand",
			`WHEN(GIVEN(hbs_DRst_Rest, hbs_DC, hbs_Mindestleistung),
				kasse_DRst - abgleich_DR_pauschal - bestand_DR - MAX(0, MIN(abgleich_DR_weitere, kasse_DRst - abgleich_DR_pauschal - bestand_DR)),
				kasse_DRst - abgleich_DR_pauschal - bestand_DR)`),
		declare.Step("abgleich_Zins", "Mittlerer Rechnungszins des Bestands", calc.Rate,
			`CASE(bestand_Cashflow_Quelle, "Teilbeständen",
				SUMPRODUCT(ABS(bestand_Teilbestaende.DR), bestand_Teilbestaende.Zins) / MAX(1, SUMPRODUCT(ABS(bestand_Teilbestaende.DR))),
				WHEN(AND(GIVEN(bestand_Staffel), MIN(bestand_Staffel.Nr) = 1), SUMIFS(bestand_Staffel.Zins, bestand_Staffel.Nr, 1, bestand_Staffel.ab_Jahr, 1), bestand_Zins))`),
		{
			Name: "abgleich_Zins_Minderung", Label: "So viel dürfen die pauschalen Teile den Rechnungszins mindern", Unit: calc.Rate,
			Formula: "2 * abgleich_DR_pauschal / MAX(1, bestand_DR * bestand_Duration)",
			Hint:    "Eine Zinszusatzreserve gilt nur für 15 Jahre; sie wirkt daher mit der halben Duration.",
		},
		declare.Parameter("abgleich_Toleranz_Zins", "Tolerierter Abstand zum durchschnittlichen Rechnungszins", calc.Rate, "0.2%"),
		declare.Parameter("abgleich_Toleranz_D", "Tolerierter Abstand zur Duration des Bestands", calc.Years, "4"),
	},
	Checks: []calc.Check{
		{
			Name: "abgleich_Pruefung_Bestand", Label: "Der Bestand ergibt die bilanzierte Deckungsrückstellung", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(KNOWN(kasse_DRst), KNOWN(bestand_DR)),
				ABS(abgleich_DR_Differenz) <= kasse_DRst * CASE(abgleich_Grundlagen, "bilanziell", abgleich_Toleranz_DR, abgleich_Toleranz_BE), NONE())`,
			Else: "the gap between bestand_DR and kasse_DRst is over the limit; look among the members or cash flows for lost rows, monthly amounts or another basis, " +
				"and give a ZZR or other lump sum as bwr_DRst_pauschal",
		},
		{
			Name: "abgleich_Pruefung_Zins", Label: "Der Zins des Bestands ist der durchschnittliche Rechnungszins", Unit: calc.Rate, Vital: true,
			Formula: `WHEN(AND(KNOWN(kasse_dRz), KNOWN(bestand_DR), abgleich_Grundlagen = "bilanziell"),
				MAX(kasse_dRz - abgleich_Zins, abgleich_Zins - abgleich_Zins_Minderung - kasse_dRz, 0) <= abgleich_Toleranz_Zins, NONE())`,
			Else: "the gap between kasse_dRz and the members' rate, from bestand_Zins or bestand_Teilbestaende, is over the limit",
		},
		{
			Name: "abgleich_Pruefung_Rz_max", Label: "Kein Teilbestand hat mehr als den höchsten Rechnungszins", Unit: calc.Rate, Vital: true,
			Formula:   "WHEN(AND(GIVEN(rz_Rz_max), GIVEN(bestand_Teilbestaende)), MAX(bestand_Teilbestaende.Zins) <= rz_Rz_max, NONE())",
			Tolerance: "0.00005",
			Else:      "a rate of bestand_Teilbestaende is above rz_Rz_max",
		},
		{
			Name: "abgleich_Pruefung_Staffel_max", Label: "Kein Jahr der Staffel hat mehr als den höchsten Rechnungszins", Unit: calc.Rate, Vital: true,
			Formula:   "WHEN(AND(GIVEN(rz_Rz_max), GIVEN(bestand_Staffel)), MAX(bestand_Staffel.Zins) <= rz_Rz_max, NONE())",
			Tolerance: "0.00005",
			Else:      "a rate of bestand_Staffel is above rz_Rz_max",
		},
		{
			// kasse_dRz is the rate of one year. With rz_Rz_max the verdict weighs the later ones too.
			Name: "abgleich_Pruefung_Staffel", Label: "Kein späterer Zins der Staffel liegt über dem Höchstrechnungszins", Unit: calc.Count,
			Formula: `WHEN(AND(GIVEN(bestand_Staffel), NOT(GIVEN(rz_Rz_max)), KNOWN(rz_hRz_A)),
				SUMPRODUCT((bestand_Staffel.ab_Jahr > 1) * (bestand_Staffel.Zins > rz_hRz_A)) = 0, NONE())`,
			Else: "a later rate of bestand_Staffel is above rz_hRz_A, but the verdict weighs only kasse_dRz; give the highest as rz_Rz_max",
		},
		{
			Name: "abgleich_Pruefung_Duration", Label: "Die eingegebene Duration passt zum Bestand", Unit: calc.Years, Vital: true,
			Formula: `WHEN(AND(GIVEN(kasse_D), KNOWN(bestand_Duration), NOT(OR(kasse_D = 8, kasse_D = 15, kasse_D = 20))),
				ABS(kasse_D - bestand_Duration) <= abgleich_Toleranz_D, NONE())`,
			Else: otherDuration,
		},
		{
			// A rule of thumb that misses the members is a poor choice, but no wrong input.
			Name: "abgleich_Pruefung_Naeherung", Label: "Die Näherung der DAV für die Duration passt zum Bestand", Unit: calc.Years,
			Formula: `WHEN(AND(GIVEN(kasse_D), KNOWN(bestand_Duration), OR(kasse_D = 8, kasse_D = 15, kasse_D = 20)),
				ABS(kasse_D - bestand_Duration) <= abgleich_Toleranz_D, NONE())`,
			Else: otherDuration,
		},
	},
}

const otherDuration = "the gap between kasse_D and bestand_Duration is over the limit; leave the first empty to take the members' own"

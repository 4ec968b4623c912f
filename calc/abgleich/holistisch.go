package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var holisticBalance = calc.Part{
	Title:  "Größenordnungen der holistischen Bilanz",
	Source: ownRule,
	Figures: []calc.Figure{
		factor("abgleich_Faktor_Markt", "Größtes plausibles Verhältnis der Rückstellungen zum Marktzins", "3"),
		factor("abgleich_Faktor_Risiko", "Größtes plausibles Verhältnis von riskiertem Kapital und Deckungsrückstellung", "50"),
		declare.Parameter("abgleich_Toleranz_Zeitwert", "Tolerierte Abweichung des Vermögens vom Zeitwert der Nw 101", calc.Share, "10%"),
		declare.Parameter("abgleich_BSCR_min", "Kleinstes plausibles Basis-SCR, gemessen an den Rückstellungen", calc.Share, "0.1%"),
	},
	Checks: []calc.Check{
		{
			Name: "abgleich_Pruefung_Zeitwert", Label: "Das Vermögen zum Marktwert ist etwa der Zeitwert der Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(nw101_Zeitwert_26), NOT(GIVEN(kasse_BW_KA))),
				ABS(hbs_Vermoegen - nw101_Zeitwert_26) <= abgleich_Toleranz_Zeitwert * nw101_Zeitwert_26, NONE())`,
			Else: "hbs_Vermoegen is too far from nw101_Zeitwert_26",
		},
		{
			Name: "abgleich_Pruefung_Vermoegen", Label: "Markt- und Buchwert des Vermögens haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(OR(GIVEN(kasse_BW_KA), NOT(GIVEN(nw101_Zeitwert_26))),
				MAX(hbs_Vermoegen, kasse_BW_KA) / MAX(1, MIN(hbs_Vermoegen, kasse_BW_KA)) <= abgleich_Faktor, NONE())`,
			Else: "hbs_Vermoegen and kasse_BW_KA" + apart,
		},
		{
			Name: "abgleich_Pruefung_Aktiva", Label: "Die Aktiva der Handelsbilanz haben die Größenordnung des Vermögens", Unit: calc.Factor, Vital: true,
			Formula: "MAX(hbs_Aktiva_HGB, hbs_Mittel) / MAX(1, MIN(hbs_Aktiva_HGB, hbs_Mittel)) <= abgleich_Faktor",
			Else:    "hbs_Aktiva_HGB and hbs_Mittel" + apart,
		},
		{
			Name: "abgleich_Pruefung_TP", Label: "Rückstellungen und Vermögen der holistischen Bilanz haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: "MAX(hbs_TP, hbs_Mittel) / MAX(1, MIN(hbs_TP, hbs_Mittel)) <= abgleich_Faktor_Markt",
			Else:    "hbs_TP and hbs_Mittel" + apart,
		},
		{
			Name: "abgleich_Pruefung_BE", Label: "Bester Schätzwert und Deckungsrückstellung haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: "MAX(hbs_BE_gesamt, kasse_DRst) / MAX(1, MIN(hbs_BE_gesamt, kasse_DRst)) <= abgleich_Faktor_Markt",
			Else:    "hbs_BE_gesamt and kasse_DRst" + apart,
		},
		{
			Name: "abgleich_Pruefung_Verbindlichkeiten", Label: "Die sonstigen Verbindlichkeiten übersteigen das Vermögen nicht", Unit: calc.Euro, Vital: true,
			Formula: "hbs_Sonstige_Verb <= hbs_Vermoegen",
			Else:    "hbs_Sonstige_Verb" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Eigenmittel", Label: "Die eingegebenen Eigenmittel sind ein kleiner Teil der Aktiva", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(stress_Eigenmittel, hbs_Eigenkapital_HGB), stress_Eigenmittel <= abgleich_Anteil * hbs_Aktiva_HGB, NONE())",
			Else:    "stress_Eigenmittel" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Beitraege", Label: "Die Beiträge des Bestands übersteigen die des Geschäftsjahres nicht weit", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(bestand_Personen.Beitrag), SUM(bestand_Personen.Beitrag) <= abgleich_Faktor * scr_Beitraege, NONE())",
			Else:    "the members pay far more than scr_Beitraege; check the scale",
		},
		{
			Name: "abgleich_Pruefung_Jahresbeitraege", Label: "Die Beiträge des Geschäftsjahres übersteigen das Vermögen nicht", Unit: calc.Euro, Vital: true,
			Formula: "scr_Beitraege <= hbs_Mittel",
			Else:    "scr_Beitraege" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Optionen", Label: "Die Barwerte mit und ohne Option haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(AND(GIVEN(hbs_Optionen), SUM(hbs_Optionen.Barwert_ohne) > 0), MAX(SUM(hbs_Optionen.Barwert_mit), SUM(hbs_Optionen.Barwert_ohne))
				/ MAX(1, MIN(SUM(hbs_Optionen.Barwert_mit), SUM(hbs_Optionen.Barwert_ohne))) <= abgleich_Faktor, NONE())`,
			Else: "hbs_Optionen.Barwert_mit and hbs_Optionen.Barwert_ohne" + apart,
		},
		{
			Name: "abgleich_Pruefung_Risikokapital", Label: "Das riskierte Kapital passt zur Deckungsrückstellung", Unit: calc.Euro, Vital: true,
			Formula: "stress_Risikokapital <= abgleich_Faktor_Risiko * kasse_DRst",
			Else:    "stress_Risikokapital" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_BSCR_max", Label: "Das Basis-SCR übersteigt die Bilanz nicht", Unit: calc.Euro, Vital: true,
			Formula: "scr_BSCR <= hbs_TP + hbs_Mittel",
			Else:    "scr_BSCR" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_BSCR_min", Label: "Das Basis-SCR ist nicht verschwindend klein", Unit: calc.Euro, Vital: true,
			Formula: "scr_BSCR >= abgleich_BSCR_min * (hbs_TP - hbs_Rueck)",
			Else:    "scr_BSCR is too small for the fund; check the scale of the risks and of the lists of assets",
		},
	},
}

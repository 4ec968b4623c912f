package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var holisticBalance = calc.Part{
	Title:  "Größenordnungen der holistischen Bilanz",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		factor("abgleich_Faktor_Markt", "Größtes plausibles Verhältnis der Rückstellungen zum Marktzins", "4"),
		factor("abgleich_Faktor_Risiko", "Größtes plausibles Verhältnis von riskiertem Kapital und Bilanz", "50"),
		declare.Parameter("abgleich_Lasten_max", "Größte plausible stille Lasten, als Anteil des Buchwerts", calc.Share, "35%"),
		declare.Amount("abgleich_Vermoegen_eng", "Vermögen zum Marktwert ohne laufende Guthaben",
			"WHEN(KNOWN(bilanz_Guthaben), hbs_Vermoegen - bilanz_Guthaben, hbs_Vermoegen)"),
		declare.Amount("abgleich_Vermoegen_weit", "Vermögen mit Rückversicherung und reinen Beitragszusagen, die mit bilanziert sein können",
			`WHEN(GIVEN(hbs_DC, hbs_Mindestleistung), hbs_Mittel + hbs_DC, GIVEN(hbs_Rueckversicherer, hbs_Rueck_BE, hbs_Rueck), hbs_Mittel, hbs_Vermoegen)`),
		// Net of future contributions a young fund's provisions are a small difference, often negative.
		declare.Amount("abgleich_Beitragsbarwert", "Künftige Beiträge, um die der beste Schätzwert gemindert ist",
			`WHEN(AND(hbs_Methode = "Cashflow", NOT(GIVEN(hbs_BE, hbs_BE_unbedingt, hbs_BE_bedingt))), SUMPRODUCT(hbs_Cashflow.Beitraege, hbs_Cashflow.v), 0)`),
		declare.Parameter("abgleich_Toleranz_Zeitwert", "Tolerierte Abweichung des Vermögens von den Kapitalanlagen", calc.Share, "10%"),
		declare.Parameter("abgleich_BSCR_min", "Kleinstes plausibles Basis-SCR, gemessen an den Rückstellungen", calc.Share, "0.1%"),
	},
	Checks: []calc.Check{
		{
			Name: "abgleich_Pruefung_Zeitwert", Label: "Das Vermögen zum Marktwert ist etwa der Zeitwert der Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(KNOWN(nw101_Zeitwert_26), NOT(GIVEN(kasse_BW_KA))),
				MAX(abgleich_Vermoegen_eng - nw101_Zeitwert_26, nw101_Zeitwert_26 - abgleich_Vermoegen_weit, 0) <= abgleich_Toleranz_Zeitwert * nw101_Zeitwert_26, NONE())`,
			Else: "the gap between hbs_Vermoegen and nw101_Zeitwert_26 is over the limit",
		},
		{
			Name: "abgleich_Pruefung_Vermoegen", Label: "Das Vermögen zum Marktwert übersteigt die Kapitalanlagen nicht weit", Unit: calc.Factor, Vital: true,
			Formula: "WHEN(OR(GIVEN(kasse_BW_KA), NOT(KNOWN(nw101_Zeitwert_26))), abgleich_Vermoegen_eng / kasse_BW_KA <= abgleich_Faktor, NONE())",
			Else:    "hbs_Vermoegen and kasse_BW_KA" + apart,
		},
		{
			Name: "abgleich_Pruefung_Lasten", Label: "Das Vermögen zum Marktwert liegt nicht weit unter den Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(OR(GIVEN(kasse_BW_KA), NOT(KNOWN(nw101_Zeitwert_26))), abgleich_Vermoegen_weit >= (1 - abgleich_Lasten_max) * kasse_BW_KA, NONE())",
			Else:    "hbs_Vermoegen falls far short of kasse_BW_KA; look for lost rows or thousands of euros",
		},
		listed("Anleihen", "Anleihen"),
		listed("Anlagen", "übrigen Anlagen"),
		{
			// An empty book value counts as the market value, which hidden losses lower.
			Name: "abgleich_Pruefung_Listen", Label: "Die Buchwerte der Anlagenlisten ergeben etwa die Kapitalanlagen", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(scr_Anleihen.Buchwert), GIVEN(scr_Anlagen.Buchwert)),
				SUM(scr_Anleihen.Buchwert) + SUM(scr_Anlagen.Buchwert) + abgleich_Vermoegen_weit - hbs_Vermoegen >= (1 - abgleich_Toleranz_Zeitwert) * kasse_BW_KA, NONE())`,
			Else: "the book values of scr_Anleihen and scr_Anlagen fall far short of kasse_BW_KA; look for lost rows or thousands of euros",
		},
		{
			Name: "abgleich_Pruefung_Aktiva", Label: "Die Aktiva der Handelsbilanz haben die Größenordnung des Vermögens", Unit: calc.Factor, Vital: true,
			Formula: "MAX(hbs_Vermoegen / MAX(1, hbs_Aktiva_HGB), hbs_Aktiva_HGB / MAX(1, abgleich_Vermoegen_weit)) <= abgleich_Faktor",
			Else:    "hbs_Aktiva_HGB and hbs_Vermoegen" + apart,
		},
		{
			Name: "abgleich_Pruefung_TP", Label: "Rückstellungen und Vermögen der holistischen Bilanz haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: `(MAX(hbs_TP, hbs_Mittel) + abgleich_Beitragsbarwert) / MAX(1, MIN(hbs_TP, hbs_Mittel) + abgleich_Beitragsbarwert)
				<= abgleich_Faktor_Markt`,
			Else: "hbs_TP and hbs_Mittel" + apart,
		},
		{
			Name: "abgleich_Pruefung_BE", Label: "Bester Schätzwert und Deckungsrückstellung haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: `MAX((hbs_BE_gesamt - hbs_Rueck + abgleich_Beitragsbarwert) / MAX(1, kasse_DRst + abgleich_Beitragsbarwert),
				(kasse_DRst + abgleich_Beitragsbarwert) / MAX(1, hbs_BE_gesamt + hbs_DC + abgleich_Beitragsbarwert)) <= abgleich_Faktor_Markt`,
			Else: "hbs_BE_gesamt and kasse_DRst" + apart,
		},
		{
			Name: "abgleich_Pruefung_Verbindlichkeiten", Label: "Die sonstigen Verbindlichkeiten übersteigen das Vermögen nicht", Unit: calc.Euro, Vital: true,
			Formula: "hbs_Sonstige_Verb <= abgleich_Vermoegen_weit",
			Else:    "hbs_Sonstige_Verb" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Eigenmittel", Label: "Die eingegebenen Eigenmittel passen in die Bilanz", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(OR(GIVEN(stress_Eigenmittel, hbs_Eigenkapital_HGB), AND(GIVEN(stress_Szenarien), KNOWN(abgleich_Eigenmittel))),
				stress_Eigenmittel <= MAX(abgleich_Anteil * hbs_Aktiva_HGB, hbs_Aktiva_HGB - kasse_DRst / abgleich_Faktor), NONE())`,
			Else: "stress_Eigenmittel" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Beitraege", Label: "Die Beiträge des Bestands übersteigen die des Geschäftsjahres nicht weit", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(GIVEN(bestand_Personen.Beitrag),
				SUMIFS(bestand_Personen.Beitrag, bestand_Personen.Status, "aktiv") <= abgleich_Faktor * scr_Beitraege, NONE())`,
			Else: "the members pay far more than scr_Beitraege; check the scale",
		},
		{
			Name: "abgleich_Pruefung_Jahresbeitraege", Label: "Die Beiträge des Geschäftsjahres übersteigen das Vermögen nicht", Unit: calc.Euro, Vital: true,
			Formula: "scr_Beitraege <= abgleich_Vermoegen_weit",
			Else:    "scr_Beitraege" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_Optionen", Label: "Die Barwerte mit und ohne Option haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(AND(GIVEN(hbs_Optionen), SUM(hbs_Optionen.Barwert_ohne) > 0), MAX(SUM(hbs_Optionen.Barwert_mit), SUM(hbs_Optionen.Barwert_ohne))
				/ MAX(1, MIN(SUM(hbs_Optionen.Barwert_mit), SUM(hbs_Optionen.Barwert_ohne))) <= abgleich_Faktor, NONE())`,
			Else: "hbs_Optionen.Barwert_mit and hbs_Optionen.Barwert_ohne" + apart,
		},
		{
			Name: "abgleich_Pruefung_Risikokapital", Label: "Das riskierte Kapital passt zur Bilanz", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(stress_Risikokapital, stress_Szenarien), stress_Risikokapital <= abgleich_Faktor_Risiko * MAX(kasse_DRst, hbs_Vermoegen), NONE())",
			Else:    "stress_Risikokapital" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_BSCR_max", Label: "Das Basis-SCR übersteigt die Bilanz nicht", Unit: calc.Euro, Vital: true,
			Formula: "scr_BSCR <= hbs_TP + hbs_Mittel + abgleich_Beitragsbarwert",
			Else:    "scr_BSCR" + tooLarge,
		},
		{
			Name: "abgleich_Pruefung_BSCR_min", Label: "Das Basis-SCR ist nicht verschwindend klein", Unit: calc.Euro, Vital: true,
			Formula: "scr_BSCR >= abgleich_BSCR_min * (hbs_TP - hbs_Rueck)",
			Else:    "scr_BSCR is too small for the fund; check the scale of the risks and of the lists of assets",
		},
	},
}

func listed(list, subject string) calc.Check {
	return calc.Check{
		Name: "abgleich_Pruefung_Marktwert_" + list, Label: "Der Marktwert der " + subject + " liegt nicht weit unter ihrem Buchwert", Unit: calc.Euro, Vital: true,
		Formula: declare.Spell(list, "WHEN(GIVEN(scr_@.Buchwert), SUM(scr_@.Marktwert) >= (1 - abgleich_Lasten_max) * SUM(scr_@.Buchwert), NONE())"),
		Else:    declare.Spell(list, "scr_@.Marktwert falls far short of scr_@.Buchwert; look for lost rows or thousands of euros"),
	}
}

package solvabilitaet

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var requirement = calc.Part{
	Title:  "Anforderung",
	Source: calc.Source{Title: "§§ 9 bis 11, 14, 17, 18 KapAusstV; §§ 25, 26 PFAV", Short: "KapAusstV, PFAV"},
	Figures: []calc.Figure{
		statutory("solva_Satz_Reserve", "Satz auf die Rückstellung mit Anlagerisiko", calc.Share, "4%", kapAusstV.Section("§ 9 Abs. 1; PFAV, § 25 Abs. 1")),
		statutory("solva_Satz_Kosten_fest", "Satz ohne Anlagerisiko, Kosten über 5 Jahre fest", calc.Share, "1%", kapAusstV.Section("§ 10 Abs. 2; PFAV, § 25 Abs. 1")),
		statutory("solva_Satz_Verwaltung", "Satz auf die Nettoverwaltungsaufwendungen", calc.Share, "25%", kapAusstV.Section("§ 10 Abs. 3; PFAV, § 25 Abs. 1")),
		statutory("solva_Satz_Risiko", "Satz auf das Risikokapital", calc.Share, "0.3%", kapAusstV.Section("§ 9 Abs. 1; PFAV, § 25 Abs. 1")),
		statutory("solva_Satz_Risiko_5", "Satz bei Todesfallversicherungen über 3 bis 5 Jahre", calc.Share, "0.15%", kapAusstV.Section("§ 9 Abs. 1")),
		statutory("solva_Satz_Risiko_3", "Satz bei Todesfallversicherungen bis 3 Jahre", calc.Share, "0.1%", kapAusstV.Section("§ 9 Abs. 1")),
		statutory("solva_Satz_Zusatz", "Satz auf die Beiträge für Zusatzversicherungen", calc.Share, "18%", kapAusstV.Section("§§ 3, 11")),
		statutory("solva_Schwelle_Zusatz", "Beiträge, bis zu denen er gilt", calc.Euro, "61300000", kapAusstV.Section("§§ 3, 11")),
		statutory("solva_Satz_Zusatz_darueber", "Satz auf die Beiträge darüber", calc.Share, "16%", kapAusstV.Section("§§ 3, 11")),
		statutory("solva_Mindestquote_Reserve", "Mindestens anzusetzender Selbstbehalt an Rückstellungen", calc.Share, "85%", kapAusstV.Section("§ 9 Abs. 1; PFAV, § 25 Abs. 4")),
		statutory("solva_Mindestquote_Risiko", "Mindestens anzusetzender Selbstbehalt an Risiken", calc.Share, "50%", kapAusstV.Section("§ 9 Abs. 1; PFAV, § 25 Abs. 4")),
		statutory("solva_Grenze_Garantie", "Anteil von Teil I, auf den Kapital über den Garantien zählt", calc.Share, "75%", pfav.Section("§ 25 Abs. 2")),
		statutory("solva_Mindestbetrag_AG", "Mindestbetrag für eine Aktiengesellschaft", calc.Euro, "3000000", kapAusstV.Section("§ 18 Abs. 1; PFAV, § 26")),
		statutory("solva_Mindestbetrag_VVaG", "Mindestbetrag für einen Verein auf Gegenseitigkeit", calc.Euro, "2250000", kapAusstV.Section("§ 18 Abs. 2; PFAV, § 26")),
		detail("solva_Risikokapital", "Risikokapital, brutto",
			`CASE(solva_Formular, "F.702.01", f702_ze0660_sp0010 + f702_ze0670_sp0010 + f702_ze0680_sp0010 + f702_ze1100_sp0010, f706_ze0630_sp0010)`),
		detail("solva_SCR_Reserve", "Anforderung auf die Deckungsrückstellung",
			`CASE(solva_Formular, "F.702.01", f702_ze1310_sp0030 + f702_ze1050_sp0030 + f702_ze1060_sp0030, f706_ze0790_sp0030 + f706_ze0800_sp0030)`),
		detail("solva_SCR_Risiko", "Anforderung auf das Risikokapital", `CASE(solva_Formular, "F.702.01", f702_ze1320_sp0030 + f702_ze1350_sp0030, f706_ze0820_sp0030)`),
		detail("solva_SCR_Rest", "Anforderung auf Zusatzversicherungen und Verwaltung", "solva_SCR - solva_SCR_Reserve - solva_SCR_Risiko"),
		declare.Headline(declare.Amount("solva_SCR", "Solvabilitätskapitalanforderung", `CASE(solva_Formular, "F.702.01", f702_ze1390_sp0040, f706_ze0830_sp0040)`)),
		declare.Amount("solva_Mindestbetrag", "Mindestbetrag der Mindestkapitalanforderung", `CASE(solva_Formular, "F.702.01", f702_ze1410_sp0040, f706_ze0850_sp0040)`),
		declare.Headline(declare.Amount("solva_MCR", "Mindestkapitalanforderung", "MAX(solva_SCR / 3, solva_Mindestbetrag)")),
	},
	Checks: []calc.Check{{
		Name: "solva_Pruefung_SCR", Label: "Es gibt eine Anforderung", Unit: calc.Euro, Vital: true,
		Formula: "solva_SCR > 0",
		Else:    "the requirement is nil; the form lacks its reserve",
	}, {
		Name: "solva_Pruefung_Formular", Label: "Nur eines der Formulare F.702 und F.706 ist ausgefüllt, oder beide stimmen überein", Unit: calc.Euro, Tolerance: wholeEuros, Vital: true,
		Formula: "WHEN(AND(KNOWN(f702_ze0020_sp0020, f702_ze0060_sp0020), KNOWN(f706_ze0020_sp0020, f706_ze0060_sp0020)), f702_ze0260_sp0040 = f706_ze0200_sp0040, NONE())",
		Else:    "there are entries for a Pensionskasse (F.100, F.702) and for a Pensionsfonds (F.800, F.706), whose own funds differ; F.706 counts",
	}, {
		Name: "solva_Pruefung_Personen", Label: "Das eingetragene Risikokapital hat die Größenordnung dessen der Personen", Unit: calc.Factor, Source: declare.OwnRule,
		Formula: `WHEN(AND(GIVEN(f702_ze0660_sp0010), GIVEN(bestand_Personen)), (MAX(f702_ze0660_sp0010, solva_Risikokapital_Personen) + 1)
			/ (MIN(f702_ze0660_sp0010, solva_Risikokapital_Personen) + 1) <= solva_Faktor_Personen, NONE())`,
		Else: "the typed capital at risk and that of the members differ by too large a factor; check the scale and the method",
	}},
}

var cover = calc.Part{
	Title:     "Bedeckung",
	Source:    calc.Source{Title: "§§ 214, 234g VAG; § 27 PFAV", Short: "VAG, PFAV"},
	StartedBy: []string{"f702_ze1390_sp0040", "f706_ze0830_sp0040"},
	Figures: []calc.Figure{
		declare.Amount("solva_Eigenmittel_A", "Eigenmittel A", `CASE(solva_Formular, "F.702.01", f702_ze1430_sp0040, f706_ze0870_sp0040)`),
		detail("solva_Hybrid", "davon Genussrechts- und Nachrangkapital",
			`CASE(solva_Formular, "F.702.01", f702_ze0160_sp0040 + f702_ze0170_sp0040, f706_ze0160_sp0040 + f706_ze0170_sp0040)`),
		declare.Amount("solva_Eigenmittel_B", "Eigenmittel B", `CASE(solva_Formular, "F.702.01", f702_ze1440_sp0040, f706_ze0880_sp0040)`),
		declare.Amount("solva_Stille_Reserven", "davon stille Nettoreserven", `CASE(solva_Formular, "F.702.01", f702_ze1450_sp0040, f706_ze0890_sp0040)`),
		declare.Headline(declare.Amount("solva_Eigenmittel", "Eigenmittel A und B", "solva_Eigenmittel_A + solva_Eigenmittel_B")),
		declare.Amount("solva_Eigenmittel_MCR", "Eigenmittel für die Mindestkapitalanforderung", "solva_Eigenmittel - solva_Eigenmittel_B + solva_Stille_Reserven"),
		{
			Name: "solva_Bedeckung", Label: "Bedeckung der Solvabilitätskapitalanforderung", Unit: calc.Ratio, Headline: true,
			Formula: "IF(solva_SCR = 0, 0, solva_Eigenmittel / solva_SCR)",
			Hint:    "Ungerundet. Das Formular rundet eine Bedeckung ab, und einen Selbstbehalt auf volle Prozent auf.",
		},
		declare.Headline(declare.Step("solva_Bedeckung_MCR", "Bedeckung der Mindestkapitalanforderung", calc.Ratio, "IF(solva_MCR = 0, 0, solva_Eigenmittel_MCR / solva_MCR)")),
		{
			Name: "solva_Ueberdeckung", Label: "Eigenmittel, die keine der beiden Anforderungen bindet", Unit: calc.Euro, Wanted: true,
			Formula: "MIN(solva_Eigenmittel - solva_SCR, solva_Eigenmittel_MCR - solva_MCR)",
		},
		{
			Name: "solva_Urteil", Label: "Die Kapitalanforderungen sind", Unit: calc.Verdict, Headline: true,
			Choices: []string{"bedeckt", "SCR nicht bedeckt", "MCR nicht bedeckt"},
			Formula: `IF(solva_Eigenmittel_MCR < solva_MCR, "MCR nicht bedeckt", IF(solva_Eigenmittel < solva_SCR, "SCR nicht bedeckt", "bedeckt"))`,
		},
	},
	Checks: []calc.Check{{
		Name: "solva_Pruefung_Dividende", Label: "Die Bedeckung hängt nicht an einem Gewinn, der ausgeschüttet werden kann", Unit: calc.Euro, Source: vag.Section("§ 214 Abs. 1"),
		Formula: `WHEN(AND(kasse_Rechtsform = "AG", KNOWN(f100_ze0060_sp0040, f800_ze0070_sp0040), NOT(GIVEN(f702_ze0150_sp0030, f706_ze0150_sp0030)),
			solva_Ueberdeckung >= 0), bilanz_Ergebnis <= solva_Ueberdeckung, NONE())`,
		Else: "the cover fails if the profit is paid out; type the dividends in ZE0150, or 0 if there are none",
	}},
}

var history = calc.Part{
	Title:  "Frühere Jahre",
	Source: calc.Source{Title: "Frühere Solvabilitätsnachweise"},
	Tables: []calc.Table{{
		Name: "solva_Historie", Label: "Frühere Solvabilitätskapitalanforderungen", Key: []string{"Jahr"}, Keep: true,
		Hint: "Nur für die Bewertungsreserven, die das Jahr vor drei Jahren brauchen.",
		Columns: []calc.Figure{
			{
				Name: "Jahr", Label: "Jahr des Bilanzstichtags", Unit: calc.Year, From: calc.DateName,
				Rules: []calc.Rule{{Holds: "[Jahr] <= YEAR(kasse_Stichtag)", Else: "lies after the year of kasse_Stichtag"}},
			},
			{Name: "SCR", Label: "Anforderung (SCR)", Unit: calc.Euro, Range: notNegative, From: "solva_SCR"},
		},
	}},
	Figures: []calc.Figure{
		declare.Amount("solva_SCR_vor3", "Solvabilitätskapitalanforderung drei Jahre zuvor",
			`WHEN(AND(GIVEN(solva_Historie), COUNTIFS(solva_Historie.Jahr, YEAR(kasse_Stichtag) - 3) > 0),
			SUMIFS(solva_Historie.SCR, solva_Historie.Jahr, YEAR(kasse_Stichtag) - 3), NONE())`),
	},
}

package gewinnzerlegung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// accounts settles which form the P&L comes from, so that the method sees one shape.
var accounts = calc.Part{
	Title:     "Gewinn- und Verlustrechnung",
	Source:    calc.Source{Title: "Jahresabschluss"},
	StartedBy: []string{"f200_ze1660_sp0040", "f300_ze0980_sp0040", "f810_ze1510_sp0040"},
	Figures: []calc.Figure{
		{
			Name: "gewinn_GuV", Label: "Die Beträge stammen aus", Unit: calc.Text, Choices: []string{"F.200", "F.300", "F.810", "Eingaben"},
			Formula: `WHEN(KNOWN(f200_ze1660_sp0040), "F.200", KNOWN(f300_ze0980_sp0040), "F.300", KNOWN(f810_ze1510_sp0040), "F.810", "Eingaben")`,
		},
		derived("gewinn_Beitraege", "Verdiente Bruttobeiträge",
			`CASE(gewinn_GuV, "F.200", f200_ze0040_sp0040, "F.300", f300_ze0040_sp0040, "F.810", f810_ze0040_sp0040, MISSING())`, "Mit den Einmalbeiträgen."),
		notNegative(derived("gewinn_Beitraege_RfB", "Beiträge aus der RfB",
			`CASE(gewinn_GuV, "F.200", f200_ze0080_sp0040, "F.300", f300_ze0050_sp0040, "F.810", f810_ze0050_sp0040, 0)`, "")),
		derived("gewinn_Kapitalertrag", "Ergebnis aus Kapitalanlagen laut GuV",
			`CASE(gewinn_GuV, "F.200", f200_ze0120_sp0040 + f200_ze1330_sp0040, "F.300", f300_ze0090_sp0040 + f300_ze0790_sp0040, "F.810", f810_ze0090_sp0040, MISSING())`,
			"Erträge abzüglich Aufwendungen."),
		derived("gewinn_Regulierung_Leistungen", "Regulierungsaufwendungen für Leistungen",
			`WHEN(KNOWN(f200_ze0180_sp0010), f200_ze0180_sp0010 + f200_ze0210_sp0010 + f200_ze0250_sp0010 + f200_ze0290_sp0010 - f200_ze0320_sp0010,
				KNOWN(f810_ze0140_sp0010), f810_ze0140_sp0010 + f810_ze0170_sp0010 + f810_ze0210_sp0010 + f810_ze0240_sp0010 - f810_ze0290_sp0010, 0)`,
			"Sie zählen zu den Kosten. F.300 weist sie nicht aus."),
		derived("gewinn_Regulierung_Rueckkaeufe", "Regulierungsaufwendungen für Rückkäufe",
			`WHEN(KNOWN(f200_ze0360_sp0010), f200_ze0360_sp0010 + f200_ze0380_sp0010 + f200_ze0410_sp0010 + f200_ze0430_sp0010 - f200_ze0450_sp0010,
				KNOWN(f810_ze0330_sp0010), f810_ze0330_sp0010 + f810_ze0350_sp0010 + f810_ze0380_sp0010 + f810_ze0400_sp0010 - f810_ze0420_sp0010, 0)`, ""),
		notNegative(derived("gewinn_Leistungen", "Leistungen, ohne Regulierung",
			`CASE(gewinn_GuV, "F.200", f200_ze0330_sp0040, "F.300", f300_ze0190_sp0040, "F.810", f810_ze0300_sp0040, MISSING()) - gewinn_Regulierung_Leistungen`, "")),
		derived("gewinn_Rueckkaeufe", "Rückkäufe und Austrittsvergütungen, ohne Regulierung",
			`CASE(gewinn_GuV, "F.200", f200_ze0450_sp0040 - gewinn_Regulierung_Rueckkaeufe, "F.300", f300_ze0210_sp0040 - gewinn_Regulierung_Rueckkaeufe,
				"F.810", f810_ze0420_sp0040 - gewinn_Regulierung_Rueckkaeufe, 0)`, ""),
		notNegative(derived("gewinn_Betrieb", "Aufwendungen für Abschluss und Verwaltung",
			`CASE(gewinn_GuV, "F.200", f200_ze0590_sp0040, "F.300", f300_ze0270_sp0040, "F.810", f810_ze0550_sp0040, MISSING())`, "")),
		derived("gewinn_DR", "Gebuchte Erhöhung der Deckungsrückstellung",
			"WHEN(KNOWN(bilanz_DRst_Zunahme), bilanz_DRst_Zunahme, kasse_DRst - bilanz_DRst_Vorjahr)", "Mit der Direktgutschrift. Eine Verminderung ist negativ."),
		notNegative(derived("gewinn_Direktgutschrift", "Direktgutschrift",
			`CASE(gewinn_GuV, "F.200", f200_ze0510_sp0030 + f200_ze0630_sp0030 + f200_ze0650_sp0030, "F.300", f300_ze0250_sp0030 + f300_ze0300_sp0040,
				"F.810", f810_ze0460_sp0030 + f810_ze0580_sp0030 + f810_ze0600_sp0030, 0)`, "")),
		notNegative(derived("gewinn_Direktgutschrift_DR", "Direktgutschrift in der Deckungsrückstellung",
			`CASE(gewinn_GuV, "F.200", f200_ze0510_sp0030, "F.300", f300_ze0250_sp0030, "F.810", f810_ze0460_sp0030, gewinn_Direktgutschrift)`, "")),
		derived("gewinn_Zins_Ansammlung", "Zinsen auf gutgeschriebene Überschussanteile, ohne Direktgutschrift",
			`WHEN(KNOWN(f200_ze0620_sp0030), f200_ze0620_sp0030 - f200_ze0630_sp0030, KNOWN(f300_ze0290_sp0040), f300_ze0290_sp0040,
				KNOWN(f810_ze0570_sp0030), f810_ze0570_sp0030 - f810_ze0580_sp0030, 0)`, ""),
		{
			Name: "gewinn_Rueck", Label: "Ergebnis aus Rückversicherung", Unit: calc.Euro, Unlisted: true,
			Default: `CASE(gewinn_GuV, "F.200", f200_ze1150_sp0040, "F.300", f300_ze0670_sp0040, "F.810", f810_ze1160_sp0040, 0)`,
		},
		notNegative(derived("gewinn_Organisationsfonds", "Entnahme aus dem Organisationsfonds",
			`WHEN(KNOWN(f200_ze1680_sp0030), f200_ze1680_sp0030, KNOWN(f300_ze1000_sp0030), f300_ze1000_sp0030, KNOWN(f810_ze1580_sp0030), f810_ze1580_sp0030, 0)`, "")),
		derived("gewinn_Ausserordentlich", "Außerordentliches Ergebnis, Verlustübernahme und Organisationsfonds",
			`CASE(gewinn_GuV, "F.200", f200_ze1530_sp0040 + f200_ze1570_sp0040, "F.300", f300_ze0910_sp0040, "F.810", f810_ze1410_sp0040 + f810_ze1420_sp0040, 0)
				+ gewinn_Organisationsfonds`, "Auch ein einmaliger Zuschuss des Trägers gehört hierher, wo immer er gebucht ist."),
		notNegative(derived("gewinn_Zufuehrung_RfB", "Zuführung zur RfB",
			`CASE(gewinn_GuV, "F.200", f200_ze0680_sp0040, "F.300", f300_ze0340_sp0040, "F.810", f810_ze0630_sp0040, MISSING())`, "Nur die erfolgsabhängige.")),
		notNegative(derived("gewinn_Abfuehrung", "Abgeführter Gewinn",
			"WHEN(KNOWN(f200_ze1590_sp0040), f200_ze1590_sp0040, KNOWN(f810_ze1440_sp0040), f810_ze1440_sp0040, 0)", "Er ist eine Verwendung des Rohüberschusses.")),
		declare.Amount("gewinn_Ausgleich", "Ausgleichsposten aus dem Vorjahr",
			"WHEN(GIVEN(f200_ze1650_sp0040), f200_ze1650_sp0040, GIVEN(f300_ze0970_sp0040), f300_ze0970_sp0040, NONE())"),
		derived("gewinn_Jahresergebnis", "Jahresergebnis nach Steuern",
			`CASE(gewinn_GuV, "F.200", f200_ze1660_sp0040, "F.300", f300_ze0980_sp0040, "F.810", f810_ze1510_sp0040, MISSING())`, ""),
	},
}

var surplus = calc.Part{
	Title:     "Rohüberschuss",
	Source:    mindZV.Section("§ 5 Abs. 1"),
	StartedBy: []string{"gewinn_Jahresergebnis"},
	Figures: []calc.Figure{
		{
			Name: "gewinn_Rohueberschuss", Label: "Rohüberschuss", Unit: calc.Euro, Headline: true,
			Formula: "gewinn_Jahresergebnis + gewinn_Abfuehrung + gewinn_Organisationsfonds + gewinn_Zufuehrung_RfB + gewinn_Direktgutschrift",
		},
		{
			Name: "gewinn_Urteil", Label: "Das Geschäftsjahr schließt mit", Unit: calc.Verdict, Choices: []string{"Rohüberschuss", "Rohfehlbetrag"}, Headline: true,
			Formula: `IF(ROUND(gewinn_Rohueberschuss, 2) >= 0, "Rohüberschuss", "Rohfehlbetrag")`,
		},
	},
	Checks: []calc.Check{{
		Name: "gewinn_Pruefung_Berechnung", Label: "Die Deckungsrückstellung ist zu diesem Stichtag berechnet", Unit: calc.Euro, Vital: true, Source: remarks.Section("Anm. 21 zu F.200.01"),
		Formula: "WHEN(GIVEN(f100_ze0700_sp0020, f100_ze0710_sp0020), gewinn_Rohueberschuss = gewinn_Rohueberschuss + f100_ze0700_sp0020 - f100_ze0710_sp0020, NONE())",
		Else:    "the balance sheet has an Ausgleichsposten, so the result lacks the change of the reserve and is no surplus",
	}, {
		Name: "gewinn_Pruefung_Zeitraum", Label: "Der Rohüberschuss ist der eines Jahres", Unit: calc.Euro, Source: remarks.Section("Anm. 17 zu F.200.01"),
		Formula: "WHEN(GIVEN(f200_ze1650_sp0040, f300_ze0970_sp0040), gewinn_Ausgleich = 0, NONE())",
		Else:    "the P&L brings an Ausgleichsposten forward, so the Rohüberschuss is that of all the years since the last valuation",
	}},
}

var use = calc.Part{
	Title:  "Verwendung des Rohüberschusses",
	Source: calc.Source{Title: "Jahresabschluss"},
	Figures: []calc.Figure{
		derived("gewinn_Verlustruecklage", "Einstellung in die Verlustrücklage",
			`CASE(gewinn_GuV, "F.200", f200_ze1760_sp0030 - f200_ze1700_sp0030, "F.300", f300_ze1060_sp0030 - f300_ze1020_sp0030,
				"F.810", f810_ze1660_sp0030 - f810_ze1600_sp0030, MISSING())`, "Eine Entnahme ist negativ. Bei einer AG die gesetzliche Rücklage."),
		declare.Hinted(declare.Amount("gewinn_Verbleib", "Für andere Rücklagen, Gewinnabführung und Bilanzergebnis",
			"gewinn_Rohueberschuss - gewinn_Direktgutschrift - gewinn_Zufuehrung_RfB - gewinn_Verlustruecklage"), "Was nach Direktgutschrift, RfB und Verlustrücklage bleibt."),
	},
	Tables: []calc.Table{{
		Name: "gewinn_Verwendung", Label: "Verwendung des Rohüberschusses, wie gebucht", Key: []string{"Zweck"}, NotesBelow: true,
		Columns: []calc.Figure{{Name: "Zweck", Label: "Verwendung", Unit: calc.Text}, {Name: "Betrag", Label: "Betrag", Unit: calc.Euro, Total: true}},
		Rows: [][]string{
			{"Verlustrücklage", "=gewinn_Verlustruecklage"},
			{"RfB", "=gewinn_Zufuehrung_RfB"},
			{"Direktgutschrift", "=gewinn_Direktgutschrift"},
			{"Andere Rücklagen, Gewinn", "=gewinn_Verbleib"},
		},
	}},
}

package kasse

import "bavcalc/calc"

var balanceSheet = calc.Part{
	Title:  "Bilanz",
	Source: calc.Source{Title: "Jahresabschluss"},
	Figures: []calc.Figure{
		{
			Name: "kasse_BW_KA", Label: "Buchwert der Kapitalanlagen", Unit: calc.Euro, Range: calc.Above(0),
			Default: `WHEN(KNOWN(nw101_Bilanzwert_26), nw101_Bilanzwert_26, KNOWN(f100_ze0060_sp0040), f100_ze0060_sp0040,
				KNOWN(f800_ze0070_sp0040), f800_ze0070_sp0040 + f800_ze0090_sp0030, KNOWN(f801_ze0240_sp0070), f801_ze0240_sp0070 + f801_ze1020_sp0070, nw101_Bilanzwert_26)`,
			Hint:   "Leer: aus der Entwicklung der Kapitalanlagen, sonst aus der Bilanz.",
			Source: Rechnungszins.Section("3"),
		},
		booked("bilanz_Zinsabgrenzung", "Abgegrenzte Zinsen und Mieten",
			"WHEN(KNOWN(f100_ze0460_sp0030), f100_ze0460_sp0030, KNOWN(f800_ze0420_sp0030), f800_ze0420_sp0030, MISSING())"),
		booked("bilanz_Guthaben", "Laufende Guthaben bei Kreditinstituten",
			"WHEN(KNOWN(f100_ze0420_sp0020), f100_ze0420_sp0020, KNOWN(f800_ze0380_sp0020), f800_ze0380_sp0020, MISSING())"),
		{
			Name: "bilanz_Gruendungsstock", Label: "Gründungsstock, soweit zu verzinsen", Unit: calc.Euro, Range: notNegative,
			Default: `WHEN(NOT(KNOWN(f100_ze0540_sp0030, f800_ze0560_sp0030)), MISSING(), AND(GIVEN(kasse_Rechtsform), kasse_Rechtsform = "AG"), 0,
				KNOWN(f100_ze0540_sp0030), f100_ze0540_sp0030, f800_ze0560_sp0030)`,
			Hint: "Aus dem Formular der Bilanz kommt der ganze Gründungsstock, für eine AG nichts.",
		},
		{
			Name: "bilanz_Nachrang", Label: "Verzinsliche Nachrangdarlehen", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f100_ze0760_sp0040), f100_ze0740_sp0040 + f100_ze0760_sp0040, KNOWN(f800_ze0740_sp0040), f800_ze0720_sp0040 + f800_ze0740_sp0040, MISSING())",
			Hint:    "Aus dem Formular der Bilanz kommen Genussrechtskapital und nachrangige Verbindlichkeiten.",
		},
		booked("bilanz_Beitragsuebertraege", "Beitragsüberträge",
			"WHEN(KNOWN(f100_ze0810_sp0020), f100_ze0810_sp0020, KNOWN(f800_ze0810_sp0030), f800_ze0810_sp0030, MISSING())"),
		{
			Name: "kasse_DRst", Label: "Deckungsrückstellung", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f100_ze0830_sp0020), f100_ze0830_sp0020, KNOWN(f800_ze0820_sp0030), f800_ze0820_sp0030 + f800_ze0910_sp0030, MISSING())", Compared: true,
			Hint: "Wie bilanziert, mit allen pauschalen Teilen und Reservestärkungen.",
		},
		{Name: "bilanz_DRst_unverzinst", Label: "Reservestärkungen in der Deckungsrückstellung, die keinen Zins fordern", Unit: calc.Euro, Range: notNegative},
		{
			// The name is released, so it keeps its prefix.
			Name: "bwr_DRst_pauschal", Label: "Pauschale Teile der Deckungsrückstellung", Unit: calc.Euro, Range: notNegative, Default: "0",
			Hint: "Was nicht aus der Liste der Personen oder Verträge folgt, etwa eine Zinszusatzreserve. Dient dem Abgleich mit diesen Listen und der Gewinnzerlegung.",
		},
		{Name: "bilanz_Vorauszahlungen", Label: "Vorausgezahlte Versicherungsleistungen", Unit: calc.Euro, Range: notNegative},
		booked("kasse_RfB", "Rückstellung für Beitragsrückerstattung (RfB)",
			"WHEN(KNOWN(f100_ze0890_sp0020), f100_ze0890_sp0020, KNOWN(f800_ze0860_sp0030), f800_ze0860_sp0030, MISSING())"),
		{
			Name: "kasse_RfB_frei", Label: "davon freie RfB", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f121_ze0230_sp0010), f121_ze0230_sp0010, AND(KNOWN(f100_ze0890_sp0020, f800_ze0860_sp0030), kasse_RfB = 0), 0, MISSING())", Compared: true,
		},
		booked("bilanz_Pensionsrueckstellung", "Pensionsrückstellung",
			"WHEN(KNOWN(f100_ze1070_sp0030), f100_ze1070_sp0030, KNOWN(f800_ze0950_sp0030), f800_ze0950_sp0030, MISSING())"),
		{
			// The P&L does not tell the change of a unit-linked reserve from the rest.
			Name: "bilanz_DRst_Vorjahr", Label: "Deckungsrückstellung des Vorjahres", Unit: calc.Euro, Range: notNegative, From: "kasse_DRst", Compared: true,
			Default: "WHEN(AND(KNOWN(bilanz_DRst_Zunahme), OR(NOT(GIVEN(f100_ze1010_sp0030)), f100_ze1010_sp0030 = 0)), kasse_DRst - bilanz_DRst_Zunahme, MISSING())",
		},
		{
			Name: "bilanz_Zinsaufwand", Label: "Rechnungsmäßige Zinsen des Geschäftsjahres", Unit: calc.Euro,
			Hint: "Auf die Deckungsrückstellung, samt weiteren Zinsverpflichtungen.",
		},
		{
			Name: "kasse_dRz", Label: "Durchschnittlicher Rechnungszins", Unit: calc.Rate,
			Default: "bilanz_Zinsaufwand / AVERAGE(bilanz_DRst_Vorjahr, kasse_DRst)",
			Hint:    "Wie im Stresstest. Leer: rechnungsmäßige Zinsen durch mittlere Deckungsrückstellung.",
			Source:  Rechnungszins.Section("2.3"),
		},
	},
	Checks: []calc.Check{{
		Name: "kasse_Pruefung_RfB", Label: "Die freie RfB ist höchstens die gesamte RfB", Unit: calc.Euro, Vital: true,
		Formula: "kasse_RfB_frei <= kasse_RfB",
		Else:    "the free RfB exceeds the whole RfB",
	}, {
		Name: "kasse_Pruefung_DRst", Label: "Unverzinste Teile und Vorauszahlungen sind höchstens die Deckungsrückstellung", Unit: calc.Euro, Vital: true,
		Formula: "bilanz_DRst_unverzinst + bilanz_Vorauszahlungen <= kasse_DRst",
		Else:    "the parts that bear no interest exceed the whole Deckungsrückstellung",
	}},
}

// booked is an item that is typed only by a fund that fills in no form of its balance sheet.
func booked(name, label, fromForm string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Range: notNegative, Default: fromForm, Compared: true}
}

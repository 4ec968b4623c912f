package kasse

import "bavcalc/calc"

var balanceSheet = calc.Part{
	Title:  "Bilanz",
	Source: calc.Source{Title: "Jahresabschluss"},
	Figures: []calc.Figure{
		{
			Name: "kasse_BW_KA", Label: "Buchwert der Kapitalanlagen", Unit: calc.Euro, Range: calc.Above(0),
			Default: "nw101_Bilanzwert_26",
			Hint:    "Leer: Nw 101, Seite 2, Zeile 26, Spalte 03.",
			Source:  Rechnungszins.Section("3"),
		},
		{Name: "bilanz_Zinsabgrenzung", Label: "Abgegrenzte Zinsen und Mieten", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_Guthaben", Label: "Laufende Guthaben bei Kreditinstituten", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_Gruendungsstock", Label: "Gründungsstock, soweit zu verzinsen", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_Nachrang", Label: "Verzinsliche Nachrangdarlehen", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_Beitragsuebertraege", Label: "Beitragsüberträge", Unit: calc.Euro, Range: notNegative},
		{
			Name: "kasse_DRst", Label: "Deckungsrückstellung", Unit: calc.Euro, Range: notNegative,
			Hint: "Wie bilanziert, mit allen pauschalen Teilen und Reservestärkungen.",
		},
		{Name: "bilanz_DRst_unverzinst", Label: "davon Reservestärkungen, die keinen Zins fordern", Unit: calc.Euro, Range: notNegative},
		{
			// The name is released, so it keeps its prefix.
			Name: "bwr_DRst_pauschal", Label: "Pauschale Teile der Deckungsrückstellung", Unit: calc.Euro, Range: notNegative, Default: "0",
			Hint: "Was nicht aus der Liste der Personen oder Verträge folgt, etwa eine Zinszusatzreserve. Dient nur dem Abgleich mit diesen Listen.",
		},
		{Name: "bilanz_Vorauszahlungen", Label: "Vorausgezahlte Versicherungsleistungen", Unit: calc.Euro, Range: notNegative},
		{Name: "kasse_RfB", Label: "Rückstellung für Beitragsrückerstattung (RfB)", Unit: calc.Euro, Range: notNegative},
		{Name: "kasse_RfB_frei", Label: "davon freie RfB", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_Pensionsrueckstellung", Label: "Pensionsrückstellung", Unit: calc.Euro, Range: notNegative},
		{Name: "bilanz_DRst_Vorjahr", Label: "Deckungsrückstellung des Vorjahres", Unit: calc.Euro, Range: notNegative, From: "kasse_DRst"},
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

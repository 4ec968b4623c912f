package rechnungszins

import "bavcalc/calc"

var bonds = calc.Part{
	Title:  "Festverzinsliche Kapitalanlagen",
	Source: paper.Section("3.1.1.2.1"),
	Tables: []calc.Table{
		series("rz_Reihe_Ausfall", "Verlustraten ohne Investment Grade", "Jahreswerte, bei der DAV zehn Jahre."),
	},
	Figures: []calc.Figure{
		{Name: "rz_NW_FI_UV", Label: "Nominalwert der Renten im Umlaufvermögen", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_NW_FI_gF", Label: "Nominalwert der Renten in gemischten Fonds", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_NW_FI_AV", Label: "Nominalwert der Renten im Anlagevermögen", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_DV_FI", Label: "Durchschnittlicher Kupon der Renten", Unit: calc.Rate, Hint: "Bezogen auf den Nominalwert."},
		{Name: "rz_NW_D", Label: "Nominalwert der Darlehen", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_DV_D", Label: "Durchschnittsverzinsung der Darlehen", Unit: calc.Rate},
		{Name: "rz_NW_H", Label: "Nominalwert der Hypotheken", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_DV_H", Label: "Durchschnittsverzinsung der Hypotheken", Unit: calc.Rate},
		{Name: "rz_NW_N", Label: "Nominalwert der Namenspapiere", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_DV_N", Label: "Durchschnittsverzinsung der Namenspapiere", Unit: calc.Rate},
		{
			Name: "rz_p_HY", Label: "Anteil ohne Investment-Grade-Rating", Unit: calc.Share,
			Hint: "An allen festverzinslichen Anlagen, einschließlich derer ohne Rating.",
		},
		{
			Name: "rz_NW_FI", Label: "Nominalwert der festverzinslichen Anlagen", Unit: calc.Euro, Range: notNegative,
			Formula: "rz_NW_FI_UV + rz_NW_FI_gF + rz_NW_FI_AV + rz_NW_D + rz_NW_H + rz_NW_N",
		},
		{
			Name: "rz_q_FI", Label: "Erwartete Erträge q[FI]", Unit: calc.Euro,
			Formula: "rz_DV_FI * (rz_NW_FI_UV + rz_NW_FI_gF + rz_NW_FI_AV) + rz_DV_D * rz_NW_D + rz_DV_H * rz_NW_H + rz_DV_N * rz_NW_N",
		},
		published("rz_def_HY_DAV", "Ausfallfaktor", calc.Share, "2%", "6.2"),
		{
			Name: "rz_def_HY", Label: "Ausfallfaktor ohne Investment Grade", Unit: calc.Share,
			Default: "WHEN(GIVEN(rz_Reihe_Ausfall), AVERAGE(rz_Reihe_Ausfall.Wert), rz_def_HY_DAV)",
			Hint:    fromSeries,
		},
		{Name: "rz_Ausfall_HY", Label: "Erwarteter Ausfall", Unit: calc.Euro, Formula: "rz_def_HY * rz_p_HY * rz_NW_FI"},
		{
			Name: "rz_s1", Label: "Sicherheitsfaktor s[1]: Bonität", Unit: calc.Share,
			Formula: "IF(rz_q_FI = 0, 1, 1 - rz_Ausfall_HY / rz_q_FI)",
		},
	},
}

const fromSeries = "Leer: aus der eigenen Zeitreihe, ohne sie der Wert der DAV von 2019."

var equities = calc.Part{
	Title:  "Aktien",
	Source: paper.Section("3.1.1.2.2"),
	Tables: []calc.Table{
		series("rz_Reihe_Dividende", "Dividendenrenditen", "Der Kasse oder eines Index, letzte zehn Jahre."),
	},
	Figures: []calc.Figure{
		{
			Name: "rz_Anlageuniversum", Label: "Anlageuniversum der Aktien", Unit: calc.Text, Keep: true,
			Choices: []string{"Deutschland|DAX", "Europa|EuroStoxx 50|Euro Stoxx 50", "Welt|MSCI World"},
			Hint:    "Deutschland, Europa oder Welt. Wählt die Werte der DAV; mit eigener Zeitreihe nicht nötig.",
		},
		{
			Name: "rz_BW_A", Label: "Buchwert der Aktien", Unit: calc.Euro, Range: notNegative,
			Default: "kasse_BW_Aktien", Hint: fromNw671, Source: paper.Section("3.1.2"),
		},
		{Name: "rz_MW_A", Label: "Marktwert der Aktien", Unit: calc.Euro, Range: notNegative, Default: "kasse_ZW_Aktien", Hint: fromNw671},
		published("rz_DivRen_Deutschland", "Dividendenrendite des DAX", calc.Rate, "3.10%", "6.1"),
		published("rz_DivRen_Europa", "Dividendenrendite des EuroStoxx 50", calc.Rate, "3.92%", "6.1"),
		published("rz_DivRen_Welt", "Dividendenrendite des MSCI World", calc.Rate, "2.62%", "6.1"),
		mean("Dividende", "der Dividendenrenditen"),
		{
			Name: "rz_DivRen_A", Label: "Dividendenrendite", Unit: calc.Rate, Hint: fromSeries,
			Default: `WHEN(GIVEN(rz_Reihe_Dividende), rz_mu_Dividende,
				CASE(rz_Anlageuniversum, "Deutschland", rz_DivRen_Deutschland, "Europa", rz_DivRen_Europa, "Welt", rz_DivRen_Welt))`,
		},
		{Name: "rz_q_A", Label: "Erwartete Erträge q[A]", Unit: calc.Euro, Formula: "rz_DivRen_A * rz_MW_A"},
		published("rz_s2_Deutschland", "s[2] des DAX", calc.Share, "86%", "6.2"),
		published("rz_s2_Europa", "s[2] des EuroStoxx 50", calc.Share, "86%", "6.2"),
		published("rz_s2_Welt", "s[2] des MSCI World", calc.Share, "93%", "6.2"),
		{
			Name: "rz_s2", Label: "Sicherheitsfaktor s[2]: Dividenden", Unit: calc.Share, Hint: fromSeries,
			Default: `WHEN(GIVEN(rz_Reihe_Dividende), IF(rz_mu_Dividende <= 0, 1, MAX(0, 1 - STDEV(rz_Reihe_Dividende.Wert) / rz_mu_Dividende)),
				CASE(rz_Anlageuniversum, "Deutschland", rz_s2_Deutschland, "Europa", rz_s2_Europa, "Welt", rz_s2_Welt))`,
		},
	},
	Checks: []calc.Check{
		{
			Name: "rz_Pruefung_MW_A", Label: "rz_MW_A" + fitsNw671, Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(rz_MW_A), ABS(rz_MW_A - kasse_ZW_Aktien) <= rz_Toleranz_Nw671 * kasse_ZW_Aktien, NONE())",
			Else:    "rz_MW_A differs from kasse_ZW_Aktien" + missesFunds,
		},
		{
			Name: "rz_Pruefung_BW_A", Label: "rz_BW_A" + fitsNw671, Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(rz_BW_A), ABS(rz_BW_A - kasse_BW_Aktien) <= rz_Toleranz_Nw671 * kasse_BW_Aktien, NONE())",
			Else:    "rz_BW_A differs from kasse_BW_Aktien" + missesFunds,
		},
	},
}

const fromNw671 = "Direkt und in Fonds. Leer: aus Nw 671 und der Anlage Fonds."

// The checks against Nw 671 catch a typed value that leaves the funds out while its counterpart looks through them.
const (
	fitsNw671   = " passt zu Nw 671 und der Anlage Fonds"
	missesFunds = " by more than the limit; it should include what the funds hold"
)

var property = calc.Part{
	Title:  "Immobilien",
	Source: paper.Section("3.1.1.2.3"),
	Figures: []calc.Figure{
		{
			Name: "rz_BW_I", Label: "Buchwert der Immobilien", Unit: calc.Euro, Range: notNegative,
			Default: "kasse_BW_Immobilien", Hint: fromNw671, Source: paper.Section("3.1.2"),
		},
		{Name: "rz_MW_I", Label: "Marktwert der Immobilien", Unit: calc.Euro, Range: notNegative, Default: "kasse_ZW_Immobilien", Hint: fromNw671},
		{Name: "rz_Ren_I", Label: "Rendite der Immobilien", Unit: calc.Rate, Hint: "Bezogen auf den Marktwert."},
		{Name: "rz_q_I", Label: "Erwartete Erträge q[I]", Unit: calc.Euro, Formula: "rz_Ren_I * rz_MW_I"},
		{
			Name: "rz_s3", Label: "Sicherheitsfaktor s[3]: Immobilien", Unit: calc.Share, Parameter: calc.Always("90%"),
			Hint: "Vereinfachung; besser aus dem eigenen Bestand abgeleitet.",
		},
	},
	Checks: []calc.Check{
		{
			Name: "rz_Pruefung_MW_I", Label: "rz_MW_I" + fitsNw671, Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(rz_MW_I), ABS(rz_MW_I - kasse_ZW_Immobilien) <= rz_Toleranz_Nw671 * kasse_ZW_Immobilien, NONE())",
			Else:    "rz_MW_I differs from kasse_ZW_Immobilien" + missesFunds,
		},
		{
			Name: "rz_Pruefung_BW_I", Label: "rz_BW_I" + fitsNw671, Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(rz_BW_I), ABS(rz_BW_I - kasse_BW_Immobilien) <= rz_Toleranz_Nw671 * kasse_BW_Immobilien, NONE())",
			Else:    "rz_BW_I differs from kasse_BW_Immobilien" + missesFunds,
		},
	},
}

var otherAssets = calc.Part{
	Title:  "Sonstige Kapitalanlagen",
	Source: paper.Section("3.1.1.2.4"),
	Tables: []calc.Table{series("rz_Reihe_Euribor", "3-Monats-Euribor", "Letzte fünf Jahre.")},
	Figures: []calc.Figure{
		{
			Name: "rz_BW_sKA", Label: "Buchwert der sonstigen Kapitalanlagen", Unit: calc.Euro, Range: notNegative,
			Default: "kasse_BW_Sonstige", Hint: fromNw671,
		},
		{Name: "rz_DV_sKA", Label: "Verzinsung der sonstigen Kapitalanlagen", Unit: calc.Rate},
		{Name: "rz_q_sKA", Label: "Erwartete Erträge q[sKA]", Unit: calc.Euro, Formula: "rz_DV_sKA * rz_BW_sKA"},
		published("rz_s4_DAV", "s[4]", calc.Share, "100%", "6.2"),
		mean("Euribor", "des Euribor"),
		{
			Name: "rz_s4_Euribor", Label: "Faktor aus der Schwankung des Euribor", Unit: calc.Share, Hint: fromSeries,
			Default: "WHEN(GIVEN(rz_Reihe_Euribor), IF(rz_mu_Euribor <= 0, 1, MAX(0, 1 - STDEV(rz_Reihe_Euribor.Wert) / rz_mu_Euribor)), rz_s4_DAV)",
		},
		{
			Name: "rz_s4", Label: "Sicherheitsfaktor s[4]: sonstige Anlagen", Unit: calc.Share,
			Formula: "IF(rz_q_sKA < 0, 1, rz_s4_Euribor)",
		},
	},
}

var interestBearing = calc.Part{
	Title:  "Zinsfordernde Passiva",
	Source: paper.Section("3.1.1.3"),
	Figures: []calc.Figure{
		{Name: "rz_RfB_verzinst", Label: "Die gebundene RfB fordert Zins", Unit: calc.Text, Choices: calc.YesNo(), Keep: true},
		{
			Name: "rz_zP_DRst", Label: "Zinsfordernde Deckungsrückstellung", Unit: calc.Euro,
			Formula: "kasse_DRst - bilanz_DRst_unverzinst - bilanz_Vorauszahlungen",
		},
		{
			Name: "rz_zP_RfB", Label: "Zinsfordernde RfB", Unit: calc.Euro,
			Formula: `CASE(rz_RfB_verzinst, "ja", kasse_RfB - kasse_RfB_frei, "nein", 0)`,
		},
		{
			Name: "rz_zP", Label: "Zinsfordernde Passiva", Unit: calc.Euro, Range: calc.Above(0),
			Default: "bilanz_Gruendungsstock + bilanz_Nachrang + bilanz_Beitragsuebertraege + rz_zP_DRst + rz_zP_RfB + bilanz_Pensionsrueckstellung",
			Hint:    "Leer: aus den Posten der Bilanz.",
		},
		{Name: "rz_F_nzP", Label: "Faktor für nicht zinsfordernde Passiva", Unit: calc.Factor, Formula: "kasse_BW_KA / rz_zP"},
	},
}

var componentI = calc.Part{
	Title:  "Komponente I: Bestandsanlagen",
	Source: paper.Section("3.1.1"),
	Figures: []calc.Figure{
		{
			// Without any income s[1] is undefined, but the expected default remains.
			Name: "rz_q_FI_sicher", Label: "Festverzinsliche Erträge nach Abschlag, s[1] · q[FI]", Unit: calc.Euro,
			Formula: "WHEN(GIVEN(rz_s1), rz_s1 * rz_q_FI, IF(rz_q_FI = 0, -rz_Ausfall_HY, rz_s1 * rz_q_FI))",
		},
		{
			Name: "rz_Ertrag_Bestand", Label: "Erträge der Bestandsanlagen nach Abschlägen", Unit: calc.Euro,
			Formula: "rz_q_FI_sicher + rz_s2 * rz_q_A + rz_s3 * rz_q_I + rz_s4 * rz_q_sKA",
		},
		{
			Name: "rz_K1", Label: "Komponente I: Bestandsanlagen", Unit: calc.Rate, Headline: true,
			Formula: "(1 - rz_w) * rz_Ertrag_Bestand * rz_F_nzP / kasse_BW_KA",
		},
	},
}

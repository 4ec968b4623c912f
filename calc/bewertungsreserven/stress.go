package bewertungsreserven

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var netReserves = calc.Part{
	Title:  "Netto-Bewertungsreserven",
	Source: paper.Section("2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_BR", Label: "Netto-Bewertungsreserven aller Kapitalanlagen", Unit: calc.Euro, Headline: true,
			Default: "nw101_Reserven_26 - nw101_Lasten_26",
			Hint:    "Leer: stille Reserven minus stille Lasten aus F.101.01, ZE0260.",
		},
		{
			Name: "bwr_BRv", Label: "davon in festverzinslichen Kapitalanlagen", Unit: calc.Euro,
			Default: "kasse_ZW_Renten - kasse_BW_Renten",
			Hint:    "Netto-Lasten mit Minus; sie zählen als Null. Leer: aus Nw 671 und der Anlage Fonds.",
		},
	},
}

var mixedFunds = calc.Part{
	Title:  "Gemischte Fonds im Anlagevermögen",
	Source: paper.Section("4.2"),
	Tables: []calc.Table{{
		Name: "bwr_Mischfonds", Label: "Gemischte Fonds, deren Renten im Stresstest zum Buchwert stehen", Key: []string{"Fonds"},
		Hint: "Ansatz 1 zieht die Anschaffungskosten der Renten ab, Ansatz 2 teilt nach Zeitwerten. Der gewählte Ansatz ist beizubehalten.",
		Columns: []calc.Figure{
			{Name: "Fonds", Label: "Fonds", Unit: calc.Text, Keep: true},
			{Name: "Ansatz", Label: "Lösungsansatz 1 oder 2", Unit: calc.Count, Range: calc.Between(1, 2), Keep: true},
			{Name: "Buchwert", Label: "Buchwert des Fonds", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Zeitwert", Label: "Zeitwert des Fonds", Unit: calc.Euro, Range: calc.Above(0), Total: true},
			{Name: "Zeitwert_Aktien", Label: "Zeitwert des Aktienanteils", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "AK_Renten", Label: "Fortgeführte Anschaffungskosten der Renten (Ansatz 1)", Unit: calc.Euro, Range: notNegative},
			{
				Name: "Buchwert_Aktien", Label: "Buchwert des Aktienanteils", Unit: calc.Euro, Total: true,
				Formula: "CASE([Ansatz], 1, [Buchwert] - [AK_Renten], 2, [Zeitwert_Aktien] / [Zeitwert] * [Buchwert])",
			},
			{Name: "Buchwert_Renten", Label: "Übriger Buchwert", Unit: calc.Euro, Total: true, Formula: "[Buchwert] - [Buchwert_Aktien]"},
			{
				Name: "BR_Aktien", Label: "Netto-Reserven des Aktienanteils", Unit: calc.Euro, Total: true,
				// 4.2.1 limits a reserve to the fund's reserves. A fund with a net burden has none, which makes no burden of it.
				Formula: `CASE([Ansatz], 1, MIN([Zeitwert_Aktien] - [Buchwert_Aktien], MAX(0, [Zeitwert] - [Buchwert])),
					2, [Zeitwert_Aktien] - [Buchwert_Aktien])`,
			},
			{
				Name: "Abweichung", Label: "Abweichung von der Anlage Fonds", Unit: calc.Euro, Source: declare.OwnRule,
				Formula: `WHEN(AND(KNOWN(kasse_Fonds.Buchwertquote), GIVEN([Buchwert]), GIVEN([Zeitwert])), IF(COUNTIFS(kasse_Fonds.Fonds, [Fonds]) = 0, 0,
					ABS([Buchwert] - SUMIFS(kasse_Fonds.Buchwert, kasse_Fonds.Fonds, [Fonds]))
					+ ABS([Zeitwert] - SUMIFS(kasse_Fonds.Zeitwert, kasse_Fonds.Fonds, [Fonds]))), NONE())`,
			},
		},
	}},
	Checks: []calc.Check{{
		Name: "bwr_Pruefung_Mischfonds", Label: "Zahl der Fonds, deren Aktienanteil den Zeitwert übersteigt, ist null", Unit: calc.Count, Vital: true,
		Formula: "SUMPRODUCT((bwr_Mischfonds.Zeitwert_Aktien > bwr_Mischfonds.Zeitwert) * 1) = 0",
		Else:    "the equities of a fund in bwr_Mischfonds exceed its market value",
	}},
}

var stress = calc.Part{
	Title:  "Sicherheitsreserve für den Stresstest",
	Source: paper.Section("2"),
	Tables: []calc.Table{{
		Name: "bwr_Szenarien", Label: "Ergebnisse des Stresstests", Key: []string{"Szenario"},
		Hint: "Eine Zeile je Szenario der Nw 683, Seite 4; eine Unterdeckung mit Minus.",
		Columns: []calc.Figure{
			{Name: "Szenario", Label: "Szenario", Unit: calc.Text},
			{Name: "Ergebnis", Label: "Ergebnis", Unit: calc.Euro},
			{
				Name: "Bedarf", Label: "Benötigte Reserven", Unit: calc.Euro,
				Formula: "MAX(0, MIN(bwr_BR_MW + bwr_BR_Besonderheiten - [Ergebnis], bwr_BR_MW))",
			},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "bwr_MW_Zeitwert", Label: "Zeitwert der Anlagen mit Marktwertbetrachtung", Unit: calc.Euro, Range: notNegative,
			Hint: "Ohne die gemischten Fonds, die in bwr_Mischfonds stehen.",
		},
		{Name: "bwr_MW_Buchwert", Label: "Buchwert dieser Anlagen", Unit: calc.Euro, Range: notNegative},
		{
			Name: "bwr_BR_MW", Label: "Netto-Reserven in den Anlagen mit Marktwertbetrachtung", Unit: calc.Euro,
			Default: `WHEN(GIVEN(bwr_Mischfonds), bwr_MW_Zeitwert - bwr_MW_Buchwert + SUM(bwr_Mischfonds.BR_Aktien),
				bwr_MW_Zeitwert - bwr_MW_Buchwert)`,
			Hint: "Leer: Zeitwert minus Buchwert, dazu der Aktienanteil der gemischten Fonds.",
		},
		{
			Name: "bwr_BR_Besonderheiten", Label: "Reserven aus unternehmensspezifischen Besonderheiten", Unit: calc.Euro, Default: "0",
			Hint: "In Hypotheken, Darlehen, Namenspapieren oder Sonstigem, soweit in den Stresstest einbezogen.",
		},
		{Name: "bwr_Stress", Label: "Sicherheitsreserve Stresstest", Unit: calc.Euro, Range: notNegative, Formula: "MAX(bwr_Szenarien.Bedarf)"},
	},
}

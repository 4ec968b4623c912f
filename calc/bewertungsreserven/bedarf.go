package bewertungsreserven

import "bavcalc/calc"

var solvency = calc.Part{
	Title:  "Sicherheitsreserve für die Solvabilität",
	Source: paper.Section("2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_Abloesung", Label: "Künftig abzulösende Eigenmittel", Unit: calc.Euro, Range: notNegative, Default: "MISSING()",
			Hint: "Nachrangkapital, Genussscheinkapital und Gründungsstock. Leer: was der Solvabilitätsnachweis davon anrechnet, wenn die Mappe ihn enthält.",
		},
		{
			Name: "bwr_Solva", Label: "Solvabilitätskapitalanforderung", Unit: calc.Euro, Range: notNegative, Default: "MISSING()",
			Hint: "Leer: aus dem Solvabilitätsnachweis, wenn die Mappe ihn enthält.",
		},
		{
			Name: "bwr_Solva_vor3", Label: "Solvabilitätskapitalanforderung drei Jahre zuvor", Unit: calc.Euro, Range: notNegative, Default: "MISSING()",
			Hint: "Leer: aus der Tabelle solva_Historie, wenn die Mappe sie enthält.",
		},
		{
			Name: "bwr_Wachstum", Label: "Eigenmittelbedarf aus Wachstum", Unit: calc.Euro, Range: notNegative,
			Formula: "MAX(0, (bwr_Solva - bwr_Solva_vor3) / 3)",
			Hint:    "Mittlerer Zuwachs der letzten drei Jahre, in Euro.",
		},
		{
			Name: "bwr_SRSol", Label: "Sicherheitsreserve Solvabilität SRSol", Unit: calc.Euro, Range: notNegative,
			Default: "bwr_Abloesung + bwr_Wachstum", Hint: "Leer: Ablösung und Wachstum.",
		},
	},
}

var securityNeed = calc.Part{
	Title:  "Sicherungsbedarf",
	Source: paper.Section("2"),
	Tables: []calc.Table{{
		Name: "bwr_Teilbestaende", Label: "Teilbestände nach Rechnungszins", Key: []string{"Teilbestand"},
		Hint: "Ist die Liste gefüllt, zählen für den Sicherungsbedarf nur die Teilbestände über dem Referenzzins.",
		Columns: []calc.Figure{
			{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text},
			{Name: "DRst", Label: "Deckungsrückstellung", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Rz", Label: "Rechnungszins", Unit: calc.Rate},
			{Name: "D", Label: "Duration", Unit: calc.Years, Default: "kasse_D"},
			{Name: "DRst_ueber", Label: "davon über dem Referenzzins", Unit: calc.Euro, Total: true, Formula: "IF([Rz] > bwr_RefZ, [DRst], 0)"},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "bwr_RefZ", Label: "Referenzzins", Unit: calc.Rate,
			Hint: "Zehnjähriger Null-Kupon-Swapsatz der Bundesbank zum Stichtag; nicht der Referenzzins der Zinszusatzreserve.",
		},
		{
			Name: "bwr_DRst", Label: "Maßgebliche Deckungsrückstellung", Unit: calc.Euro, Range: notNegative,
			Formula: "WHEN(GIVEN(bwr_Teilbestaende), SUM(bwr_Teilbestaende.DRst_ueber), kasse_DRst)",
		},
		{
			Name: "bwr_dRz", Label: "Maßgeblicher Rechnungszins", Unit: calc.Rate,
			Formula: `WHEN(GIVEN(bwr_Teilbestaende), IF(SUM(bwr_Teilbestaende.DRst_ueber) = 0, 0,
				SUMPRODUCT(bwr_Teilbestaende.DRst_ueber, bwr_Teilbestaende.Rz) / SUM(bwr_Teilbestaende.DRst_ueber)), kasse_dRz)`,
		},
		{
			Name: "bwr_D", Label: "Maßgebliche Duration", Unit: calc.Years,
			Formula: `WHEN(GIVEN(bwr_Teilbestaende), IF(SUM(bwr_Teilbestaende.DRst_ueber) = 0, 0,
				SUMPRODUCT(bwr_Teilbestaende.DRst_ueber, bwr_Teilbestaende.D) / SUM(bwr_Teilbestaende.DRst_ueber)), kasse_D)`,
		},
		{Name: "bwr_D_max", Label: "Höchste anzusetzende Duration", Unit: calc.Years, Parameter: calc.Always("15")},
		{
			Name: "bwr_SBedarf", Label: "Sicherungsbedarf", Unit: calc.Euro, Range: notNegative,
			Formula: "MAX(0, (bwr_dRz - bwr_RefZ) * MIN(bwr_D, bwr_D_max) * bwr_DRst)",
		},
	},
	Checks: []calc.Check{{
		Name: "bwr_Pruefung_Teilbestaende", Label: "Die Teilbestände ergeben die Deckungsrückstellung", Unit: calc.Euro, Vital: true,
		Formula: "SUM(bwr_Teilbestaende.DRst) = kasse_DRst", Tolerance: "10",
		Else: "the sub-portfolios do not add up to kasse_DRst",
	}},
}

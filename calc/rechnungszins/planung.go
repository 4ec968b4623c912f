package rechnungszins

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var planning = calc.Part{
	Title:  "Erforderliche Nettoverzinsung in der Planung",
	Source: paper.Section("3.3"),
	Tables: []calc.Table{{
		Name: "rz_Planung", Label: "Planungsrechnung", Key: []string{"Jahr"}, Lender: "prognose_Planung", BorrowsRows: true,
		Hint: "Die erste Zeile ist das Ausgangsjahr; von ihr zählen nur DR und BW_KA. Ohne diese Tabelle gilt das erste Szenario der Prognose, wenn es eine gibt.",
		Columns: []calc.Figure{
			{
				Name: "Jahr", Label: "Geschäftsjahr", Unit: calc.Year, Borrowed: "INDEX(prognose_Planung.Jahr, [Herkunft])",
				Rules: []calc.Rule{{Holds: "[Jahr] = PREV([Jahr]) + 1", Else: "must be the year after that of the row above"}},
			},
			{Name: "DR", Label: "Deckungsrückstellung", Unit: calc.Euro, Range: notNegative, Borrowed: "INDEX(prognose_Planung.DR, [Herkunft])"},
			{Name: "Rz", Label: "Durchschnittlicher Rechnungszins", Unit: calc.Rate, Borrowed: "WHEN(FIRSTROW(), NONE(), INDEX(prognose_Planung.Rz, [Herkunft]))"},
			{Name: "dZR", Label: "Veränderung der Zusatzreserve", Unit: calc.Euro, Borrowed: "WHEN(FIRSTROW(), NONE(), INDEX(prognose_Planung.dZR, [Herkunft]))"},
			{Name: "BW_KA", Label: "Buchwert der Kapitalanlagen", Unit: calc.Euro, Range: calc.Above(0), Borrowed: "INDEX(prognose_Verlauf.BW_KA, [Herkunft])"},
			{
				Name: "Nettoverzinsung", Label: "Geplante Nettoverzinsung", Unit: calc.Rate,
				Borrowed: "WHEN(FIRSTROW(), NONE(), INDEX(prognose_Verlauf.Nettoverzinsung, [Herkunft]))",
			},
			{
				Name: "Zinsen", Label: "Rechnungsmäßige Zinsen", Unit: calc.Euro,
				Formula: "WHEN(FIRSTROW(), NONE(), (PREV([DR]) + [DR]) / 2 * [Rz])",
			},
			{
				Name: "NVZG", Label: "Erforderliche Nettoverzinsung", Unit: calc.Rate,
				Formula: "WHEN(FIRSTROW(), NONE(), 2 * ([Zinsen] + [dZR]) / (PREV([BW_KA]) + [BW_KA]))",
			},
			{
				Name: "Abstand", Label: "Geplant minus erforderlich", Unit: calc.Rate,
				Formula: "WHEN(OR(FIRSTROW(), NOT(KNOWN(rz_Planung.Nettoverzinsung))), NONE(), [Nettoverzinsung] - [NVZG])",
			},
			{
				Name: "Probe", Label: "Probe: größter Sprung", Unit: calc.Factor, Source: declare.OwnRule,
				Hint: "DR durch BW_KA, und für beide der größere durch den kleineren Betrag dieses und des vorigen Jahres.",
				Formula: `WHEN(OR(FIRSTROW(), NOT(GIVEN(rz_Planung))), NONE(), MAX([DR] / [BW_KA],
					MAX([DR], PREV([DR])) / MAX(1, MIN([DR], PREV([DR]))), MAX([BW_KA], PREV([BW_KA])) / MIN([BW_KA], PREV([BW_KA]))))`,
			},
		},
	}},
	Figures: []calc.Figure{{
		Name: "rz_NVZG_Abstand", Label: "Kleinster Abstand der geplanten zur erforderlichen Nettoverzinsung", Unit: calc.Rate, Headline: true,
		Formula: "WHEN(KNOWN(rz_Planung.Abstand), MIN(rz_Planung.Abstand), NONE())",
	}},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_NVZG", Label: "Die geplante Nettoverzinsung erreicht in jedem Jahr die erforderliche", Unit: calc.Rate,
		Formula: "WHEN(KNOWN(rz_NVZG_Abstand), rz_NVZG_Abstand >= 0, NONE())",
		Else:    "the planned net return misses NVZG in a year of rz_Planung; the Gutachten must say how the interest is secured",
	}},
	Charts: []calc.Chart{{
		Title: "Erforderliche und geplante Nettoverzinsung", Table: "rz_Planung", Category: "Jahr",
		Series: []calc.Series{{Column: "NVZG"}, {Column: "Nettoverzinsung", Mark: calc.Line}},
	}},
}

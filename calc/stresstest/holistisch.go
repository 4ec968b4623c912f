package stresstest

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/scr"
)

var sheet = holistic.Sheet{Table: "stress_Holistisch", Support: "stress_Stuetzung"}

// netBefore is not hbs_BE_netto, which may be typed and would then move the risk margin without any stress.
const netBefore = "((1 - hbs_Rueckquote) * hbs_BE_fest + hbs_BE_variabel)"

var holisticSheets = calc.Part{
	Title: "Holistische Bilanz", Source: paper, StartedBy: []string{"stress_Szenarien"},
	Tables: []calc.Table{
		{
			Name: sheet.Table, Label: "Holistische Bilanz (Baseline 1)", Key: []string{"Bilanz"}, Kernel: sheetRows(sheet.Table), Sheet: reportSheet, NotesBelow: true,
			Columns: holistic.A.Figures(append([]calc.Figure{
				sheetName,
				amount("Mittel", "Vermögen mit Rückversicherung", "hbs_Mittel + "+effect("dVermoegen")+" + hbs_Rueckquote * "+effect("dBE")),
				amount("BE_fest", "Feste Leistungen", "hbs_BE_fest + "+effect("dBE")),
				amount("BE_variabel", "Variable Leistungen", "hbs_BE_variabel - MAX(0, MIN("+scr.Buffer+", hbs_Mittel - [Mittel] + [BE_fest] - hbs_BE_fest))"),
				amount("RM", "Risikomarge", "IF("+netBefore+" >= 0.01, hbs_RM * MAX(0, (1 - hbs_Rueckquote) * [BE_fest] + [BE_variabel]) / "+netBefore+", hbs_RM)"),
				amount("Verb", "Sonstige Verbindlichkeiten", "hbs_Verb + hbs_Steuersatz * ([Mittel] - hbs_Mittel - [TP] + hbs_TP)"),
			}, scr.Items(sheet)...)...),
		},
		sheet.SupportTable("Arbeitgeberunterstützung im Stresstest", holistic.A.Figures),
	},
	Figures: []calc.Figure{
		{Name: "stress_Luecke_max", Label: "Größte Lücke der holistischen Bilanz vor Mechanismen", Unit: calc.Euro, Headline: true, Formula: "MAX(0, stress_Holistisch.Luecke)"},
		{Name: "stress_Kuerzung_max", Label: "Größte Leistungskürzung im Stresstest", Unit: calc.Euro, Headline: true, Formula: "MAX(stress_Holistisch.Kuerzung)"},
		{Name: "stress_NAV_min", Label: "Geringste verfügbare Mittel im Stresstest", Unit: calc.Euro, Headline: true, Formula: "MIN(stress_Holistisch.NAV)"},
	},
}

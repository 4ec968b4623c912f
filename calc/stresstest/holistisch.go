package stresstest

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
	"bavcalc/calc/scr"
)

var sheet = holistic.Sheet{Table: "stress_Holistisch", Support: "stress_Stuetzung"}

var holisticSheets = calc.Part{
	Title: "Holistische Bilanz", Source: paper, StartedBy: []string{"stress_Szenarien"},
	Tables: []calc.Table{stressedSheets, sheet.SupportTable("Arbeitgeberunterstützung im Stresstest", holistic.A.Capacity())},
	Figures: []calc.Figure{
		amount("stress_Puffer", "Variable Leistungen, die Verluste auffangen", holistic.A.Resolve(scr.Buffer)),
		// Not hbs_BE_netto, which may be typed and would then move the risk margin without any stress.
		amount("stress_BE_netto", "Bester Schätzwert nach Rückversicherung, ohne Stress", "(1 - hbs_Rueckquote) * hbs_BE_fest + hbs_BE_variabel"),

		// Each scenario keeps a typed total's distance from its parts, which would otherwise pass for an effect of the stress.
		amount("stress_Abstand_TP", "Abstand der eingegebenen Rückstellungen von ihren Teilen", "hbs_TP - (hbs_BE_fest + hbs_BE_variabel + hbs_RM)"),
		amount("stress_Abstand_Luecke", "Abstand der eingegebenen Lücke von ihren Teilen", "hbs_Luecke - (hbs_TP + hbs_Verb - hbs_Mittel)"),
		amount("stress_Abstand_Bedarf", "Abstand des eingegebenen Bedarfs von seinen Teilen",
			`hbs_Bedarf - hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", hbs_Luecke, (hbs_Luecke - hbs_Anteil_kuerzbar * hbs_TP))`),
		amount("stress_Abstand_NAV", "Abstand der eingegebenen verfügbaren Mittel von ihren Teilen", "hbs_NAV - (hbs_Sponsor + hbs_PSV + hbs_Kuerzung - hbs_Luecke)"),

		{Name: "stress_Luecke_max", Label: "Größte Lücke der holistischen Bilanz vor Mechanismen", Unit: calc.Euro, Headline: true, Formula: "MAX(0, stress_Holistisch.Luecke)"},
		{Name: "stress_Kuerzung_max", Label: "Größte Leistungskürzung im Stresstest", Unit: calc.Euro, Headline: true, Formula: "MAX(stress_Holistisch.Kuerzung)"},
		{Name: "stress_NAV_min", Label: "Geringste verfügbare Mittel im Stresstest", Unit: calc.Euro, Headline: true, Formula: "MIN(stress_Holistisch.NAV)"},
	},
}

// A mechanism that was typed stays as it is, since nothing says how it would react.
var stressedSheets = calc.Table{
	Name: sheet.Table, Label: "Holistische Bilanz (Baseline 1)", Key: []string{"Bilanz"}, Kernel: sheetRows(sheet.Table), Sheet: reportSheet, NotesBelow: true,
	Columns: []calc.Figure{
		sheetName,
		amount("Mittel", "Vermögen mit Rückversicherung", `hbs_Mittel + SUMIFS(stress_Szenarien.dVermoegen, stress_Szenarien.Szenario, [Bilanz])
			+ hbs_Rueckquote * SUMIFS(stress_Szenarien.dBE, stress_Szenarien.Szenario, [Bilanz])`),
		amount("BE_fest", "Feste Leistungen", "hbs_BE_fest + SUMIFS(stress_Szenarien.dBE, stress_Szenarien.Szenario, [Bilanz])"),
		amount("BE_variabel", "Variable Leistungen", "hbs_BE_variabel - MAX(0, MIN(stress_Puffer, hbs_Mittel - [Mittel] + [BE_fest] - hbs_BE_fest))"),
		amount("RM", "Risikomarge", "IF(stress_BE_netto >= 0.01, hbs_RM * MAX(0, (1 - hbs_Rueckquote) * [BE_fest] + [BE_variabel]) / stress_BE_netto, hbs_RM)"),
		amount("Verb", "Sonstige Verbindlichkeiten", "hbs_Verb + hbs_Steuersatz * ([Mittel] - hbs_Mittel - [TP] + hbs_TP)"),
		holistic.Item("TP", "Technische Rückstellungen vor Kürzung", "1.3", "[BE_fest] + [BE_variabel] + [RM] + WHEN(GIVEN(hbs_TP), stress_Abstand_TP, 0)"),
		holistic.Item("Luecke", "Lücke vor Sicherungsmechanismen", "4.2", "[TP] + [Verb] - [Mittel] + WHEN(GIVEN(hbs_Luecke), stress_Abstand_Luecke, 0)"),
		holistic.Item("Bedarf", "Von den Trägern zu schließen", "2.10",
			`hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", [Luecke], ([Luecke] - hbs_Anteil_kuerzbar * [TP]))
				+ WHEN(GIVEN(hbs_Bedarf), stress_Abstand_Bedarf, 0)`),
		holistic.Item("Sponsor", "Arbeitgeberunterstützung", "4.4", `WHEN(OR(GIVEN(hbs_Sponsor), NOT(GIVEN(hbs_Traeger))), hbs_Sponsor,
			hbs_Hochrechnung * SUMIFS(stress_Stuetzung.Wert, stress_Stuetzung.Bilanz, [Bilanz]))`),
		holistic.Item("PSV", "Pensions-Sicherungs-Verein", "5", `WHEN(GIVEN(hbs_PSV), hbs_PSV,
			IF(hbs_PSV_Schutz = "ja", CASE(hbs_PSV_Ansatz, "Ausgleich", MAX(0, [Bedarf] - [Sponsor]),
				MIN(MAX(0, [Bedarf] - [Sponsor]), hbs_Hochrechnung * SUMIFS(stress_Stuetzung.Schutz, stress_Stuetzung.Bilanz, [Bilanz]))), 0))`),
		holistic.Item("Kuerzung", "Leistungskürzung", "2.10", "WHEN(GIVEN(hbs_Kuerzung), hbs_Kuerzung, MAX(0, MIN([Luecke] - [Sponsor] - [PSV], hbs_Anteil_kuerzbar * [TP])))"),
		holistic.Item("NAV", "Verfügbare Mittel (NAV)", "1.4", "[Sponsor] + [PSV] + [Kuerzung] - [Luecke] + WHEN(GIVEN(hbs_NAV), stress_Abstand_NAV, 0)"),
	},
}

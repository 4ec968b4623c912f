package templates

import (
	_ "embed"

	"bavcalc/calc/rechnungszins"
	"bavcalc/workbook"
)

//go:embed examples/rechnungszins.txt
var rechnungszinsExample string

var rechnungszinsSubject = subject{rechnungszins.Module, []workbook.Form{rechnungszinsForm, seriesForm}, rechnungszinsExample}

var rechnungszinsForm = workbook.Form{
	Sheet: "Angaben Rechnungszins", Title: "Angaben zum Rechnungszins",
	Blocks: []workbook.Block{
		{Heading: "Bestehende Verträge", Fields: []string{"rz_Rz_max"}},
		{Heading: "Neugeschäft", Fields: []string{"rz_Rz_neu"}},
		{Heading: "Neuanlage", Tables: []string{"rz_Allokation"}},
		{Heading: "Neu- und Wiederanlagequote", Fields: []string{"rz_w_Methode", "rz_NWA_Fonds", "rz_NWA"}},
		{Heading: "Quote nach der Planung", Note: "Nur für die Methode Planung.", Fields: []string{
			"rz_Plan_Beitraege", "rz_Plan_Leistungen", "rz_Plan_Faelligkeiten", "rz_Plan_Ertraege", "rz_Plan_Umschlag",
		}},
		{Heading: "Quote im Durchschnitt", Tables: []string{"rz_Wiederanlagen"}, BlankRows: 4},
		{Heading: "Zinsfordernde Passiva und Reserven", Fields: []string{
			"rz_RfB_verzinst", "rz_zP", "rz_BWR_sKA", "rz_BWR_weitere", "rz_BWR_Solva", "rz_BWR_Verstaerkung", "rz_BWR",
		}},
		{Heading: "Dividendenrendite und Sicherheitsfaktoren", Fields: []string{
			"rz_Anlageuniversum", "rz_DivRen_A", "rz_def_HY", "rz_s2", "rz_s4_Euribor", "rz_s5_10", "rz_s5_20",
		}},
		{Heading: "Trend", Tables: []string{"rz_Vorjahre"}, BlankRows: 6},
		{Heading: "Planung", Tables: []string{"rz_Planung"}},
	},
}

var seriesForm = workbook.Form{
	Sheet: "Zeitreihen", Title: "Zeitreihen für die Sicherheitsfaktoren",
	Note: "Es zählen alle Werte einer Reihe. Für eine leere Reihe gilt der Wert der DAV zum 31.12.2019.",
	Blocks: []workbook.Block{
		{Heading: "Ausfälle und Dividenden", Tables: []string{"rz_Reihe_Ausfall", "rz_Reihe_Dividende"}},
		{Heading: "Zinsen", Tables: []string{"rz_Reihe_Euribor", "rz_Reihe_Swap10", "rz_Reihe_Swap20"}, BlankRows: 60},
	},
}

package templates

import (
	_ "embed"

	"bavcalc/calc/prognose"
	"bavcalc/workbook"
)

//go:embed examples/prognose.txt
var prognoseExample string

var prognoseSubject = subject{prognose.Module, []workbook.Form{projectionForm, projectionListsForm}, prognoseExample}

var projectionForm = workbook.Form{
	Sheet: "Angaben Prognose", Title: "Angaben zur Prognose",
	Note: "Ein eigenes Verfahren von bavcalc für einen geschlossenen Bestand, nicht die Prognoserechnung der BaFin.",
	Blocks: []workbook.Block{
		{Heading: "Zeitraum und Neuanlage", Fields: []string{"prognose_Horizont", "prognose_Wiederanlage", "prognose_Laufzeit"}},
		{Heading: "Übrige Anlagen", Fields: []string{"prognose_Rendite", "prognose_Reserven", "prognose_Aktienanteil"}},
		{Heading: "Kosten und Überschuss", Fields: []string{"prognose_Kosten", "prognose_Kostentrend", "prognose_Ergebnis", "prognose_Beteiligung"}},
		{Heading: "Nur für Pensionsfonds", Fields: []string{"prognose_KA_fremd", "prognose_DRst_fremd"}},
		{Heading: "Ablauf der Renten", Fields: []string{"prognose_Renten_Bilanz"}, Tables: []string{"prognose_Renten"}, BlankRows: 30},
	},
}

var projectionListsForm = workbook.Form{
	Sheet: "Szenarien Prognose", Title: "Szenarien und Planung der Prognose",
	Blocks: []workbook.Block{
		{Heading: "Szenarien", Tables: []string{"prognose_Szenarien"}, BlankRows: 12},
		{Heading: "Planung", Tables: []string{"prognose_Plan"}, BlankRows: 8},
	},
}

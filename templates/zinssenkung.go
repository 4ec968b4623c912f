package templates

import (
	_ "embed"

	"bavcalc/calc/zinssenkung"
	"bavcalc/workbook"
)

//go:embed examples/zinssenkung.txt
var zinssenkungExample string

var zinssenkungSubject = subject{zinssenkung.Module, []workbook.Form{rateCutForm, rateCutMeansForm, furtherCashFlowsForm, swapRatesForm}, zinssenkungExample}

var rateCutForm = workbook.Form{
	Sheet: "Angaben Zinssenkung", Title: "Maßnahmen bei einer Zinssenkung",
	Note: "Verglichen werden die Maßnahmen, die Sie ausfüllen.",
	Blocks: []workbook.Block{
		{Heading: "Zins und Einmalaufstockung", Fields: []string{"zins_alt", "zins_neu", "zins_Vorreserve", "zins_Horizont"}},
		{Heading: "Teilbestände", Note: "Nur wenn die Teilbestände eigene Zinsen haben.", Tables: []string{"zins_Teilbestaende"}, BlankRows: 5},
		{Heading: "Verteilungsplan", Fields: []string{"zins_Planjahre"}, Tables: []string{"zins_Plan"}, BlankRows: 6},
		{
			Heading: "Rückstellung 2. Ordnung für den Verteilungsplan",
			Fields:  []string{"zins_Ordnung2", "zins_Sterblichkeit_Ordnung2", "zins_Invaliditaet_Ordnung2", "zins_Kosten_Ordnung2", "zins_Faktor_Ordnung2"},
		},
		{Heading: "Abgestufte Zinsabsenkung", Fields: []string{"zins_Schritt"}, Tables: []string{"zins_Stufen"}, BlankRows: 6},
		{Heading: "Staffelzins", Tables: []string{"zins_Staffel"}, BlankRows: 5},
		{Heading: "Zinszusatzreserve", Fields: []string{"zins_Referenzzins"}},
		{Heading: "Pauschale Erhöhung", Fields: []string{"zins_Pauschale"}, Tables: []string{"zins_Pauschalen"}, BlankRows: 6},
		{Heading: "Änderung des Tarifs", Fields: []string{"zins_Zugang", "zins_Zugang_Alter", "zins_Zuwachskuerzung"}},
	},
}

var rateCutMeansForm = workbook.Form{
	Sheet: "Angaben Finanzierung", Title: "Finanzierung einer Zinssenkung",
	Blocks: []workbook.Block{
		{Heading: "Laufende Mittel", Fields: []string{"zins_Rohueberschuss"}, Tables: []string{"zins_Mittel"}, BlankRows: 6},
		{Heading: "Einmalige Mittel", Fields: []string{"zins_Grundlagen", "zins_Ruecklage_Satz", "zins_Reserven", "zins_Reserven_vorhanden"}},
		{Heading: "Ausgleich eines Verlusts", Note: "Die freie RfB steht auf dem Blatt Bilanz.", Fields: []string{"zins_Verlustruecklage", "zins_RfB_Anteil"}},
	},
}

var furtherCashFlowsForm = workbook.Form{
	Sheet: "Weitere Cashflows", Title: "Weitere Cashflows für die Zinssenkung",
	Note: "Nur ausfüllen, was nicht aus den Personen berechnet werden soll.",
	Blocks: []workbook.Block{
		{Heading: "2. Ordnung", Tables: []string{"zins_Cashflow_Ordnung2"}},
		{Heading: "Neuzugang", Tables: []string{"zins_Zugangscashflow"}},
		{Heading: "Künftige Steigerungen", Tables: []string{"zins_Zuwachs"}},
	},
}

var swapRatesForm = workbook.Form{
	Sheet: "Angaben Swapsätze", Title: "Swapsätze für den Referenzzins",
	Note: "Nur nötig, wenn der Referenzzins hergeleitet oder fortgeschrieben werden soll.",
	Blocks: []workbook.Block{
		{Heading: "Jahre", Tables: []string{"zins_Swapjahre"}, BlankRows: 20},
		{Heading: "Monate", Tables: []string{"zins_Swapmonate"}, BlankRows: 12},
	},
}

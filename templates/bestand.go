package templates

import (
	_ "embed"

	"bavcalc/calc/bestand"
	"bavcalc/workbook"
)

//go:embed examples/bestand.txt
var bestandExample string

var bestandSubject = subject{bestand.Module, []workbook.Form{valuationForm, membersForm, lifeTableForm, cashFlowForm, portfolioCashFlowForm}, bestandExample}

var valuationForm = workbook.Form{
	Sheet: "Angaben Bestand", Title: "Rechnungsgrundlagen der Bestandsbewertung",
	Blocks: []workbook.Block{
		{Heading: "Zins und Zahlweise", Fields: []string{"bestand_Zins", "bestand_Dynamik", "bestand_Zahlweise", "bestand_k"}},
		{Heading: "Biometrie", Fields: []string{"bestand_Basisjahr", "bestand_Faktor_Sterblichkeit", "bestand_Faktor_Invaliditaet", "bestand_Invalide_Altersrente"}},
		{Heading: "Künftige Beiträge und Steigerungen", Fields: []string{"bestand_Typ", "bestand_Frist"}},
		{Heading: "Kosten", Fields: []string{
			"bestand_Kosten_Beitrag", "bestand_Stueckkosten_Beitrag", "bestand_Kosten_Anwartschaft", "bestand_Kosten_Beitragssumme",
			"bestand_Kosten_DR_beitragsfrei", "bestand_Stueckkosten_beitragsfrei", "bestand_Kosten_Rente", "bestand_Stueckkosten_Rente",
			"bestand_Kosten_Kapitalanlage", "bestand_Kosteninflation", "bestand_Kostentrend", "bestand_Faktor_Kosten",
		}},
		{Heading: "Optionen der Aktiven", Fields: []string{
			"bestand_Storno", "bestand_Rueckkauf", "bestand_Beitragsfreistellung", "bestand_Faktor_Storno", "bestand_Kapitalwahl", "bestand_Kapitalfaktor",
		}},
		{Heading: "Alt- und Neubestand", Fields: []string{"bestand_Bestandsart"}},
		{Heading: "Teilbestände", Tables: []string{"bestand_Teilbestaende"}, BlankRows: 5},
		{Heading: "Staffelzins", Tables: []string{"bestand_Staffel"}, BlankRows: 3},
		{Heading: "Werte nach Alter", Tables: []string{"bestand_Alterswerte"}, BlankRows: 3},
		{Heading: "Einzelnachweis", Tables: []string{"bestand_Nachweis"}, BlankRows: 5},
	},
}

var membersForm = workbook.Form{
	Sheet: "Personen", Title: "Personen des Bestands",
	Note:   "Bleibt leer, wenn das Blatt Zuordnung Ihren Bestandsabzug nennt.",
	Blocks: []workbook.Block{{Tables: []string{"bestand_Personen"}, BlankRows: 25}},
}

var lifeTableForm = workbook.Form{
	Sheet: "Tafel", Title: "Biometrische Tafel",
	Note:   "Eigene oder lizenzierte Tafel hier einfügen, erst die Männer, darunter die Frauen. Oder nennen Sie ihre Datei auf dem Blatt Zuordnung.",
	Blocks: []workbook.Block{{Tables: []string{"bestand_Tafel"}, BlankRows: 25}},
}

var cashFlowForm = workbook.Form{
	Sheet: "Eigener Cashflow", Title: "Cashflow aus einem anderen System",
	Note:   "Nur ausfüllen, wenn er nicht aus den Personen berechnet werden soll.",
	Blocks: []workbook.Block{{Tables: []string{"bestand_Cashflow"}, BlankRows: 25}},
}

var portfolioCashFlowForm = workbook.Form{
	Sheet: "Eigener Cashflow je Tarif", Title: "Cashflow je Teilbestand aus einem anderen System",
	Note:   "Statt der Personen oder eines einzigen Cashflows, wenn die Teilbestände verschiedene Zinsen haben. Diese stehen auf dem Blatt Angaben Bestand.",
	Blocks: []workbook.Block{{Tables: []string{"bestand_Teilcashflow"}, BlankRows: 25}},
}

package templates

import (
	_ "embed"

	"bavcalc/calc/bewertungsreserven"
	"bavcalc/workbook"
)

//go:embed examples/bewertungsreserven.txt
var bewertungsreservenExample string

var bewertungsreservenSubject = subject{
	bewertungsreserven.Module, []workbook.Form{reservesForm, departmentsForm, contractsForm}, bewertungsreservenExample,
}

var reservesForm = workbook.Form{
	Sheet: "Angaben Bewertungsreserven", Title: "Angaben zu den Bewertungsreserven",
	Blocks: []workbook.Block{
		{Heading: "Bewertungsreserven", Fields: []string{"bwr_BR", "bwr_BRv", "bwr_BR_aktuell"}},
		{Heading: "Solvabilität und Nachreservierung", Fields: []string{
			"bwr_Abloesung", "bwr_Solva", "bwr_Solva_vor3", "bwr_SRSol", "bwr_NRB", "bwr_NRBZins",
		}},
		{Heading: "Sicherungsbedarf", Fields: []string{"bwr_RefZ"}, Tables: []string{"bwr_Teilbestaende"}, BlankRows: 5},
		{Heading: "Zuteilung", Fields: []string{"bwr_Q_pauschal", "bwr_KA", "bwr_BWF"}},
		{Heading: "Gleichmäßige Rentenerhöhung", Fields: []string{"bwr_gleichmaessig", "bwr_Satz"}},
		{Heading: "Turnus und Beschluss", Fields: []string{"bwr_Bilanzmonat", "bwr_Turnus", "bwr_Ermittlung_zuletzt", "bwr_zugeteilt"}},
		{Heading: "Anrechnung", Tables: []string{"bwr_Historie"}},
		{Heading: "Value at Risk", Fields: []string{"bwr_Abschlag_Basis"}, Tables: []string{"bwr_Renditen"}, BlankRows: 15},
	},
}

var departmentsForm = workbook.Form{
	Sheet: "Angaben Abteilungen", Title: "Getrennte Abteilungen",
	Blocks: []workbook.Block{{Tables: []string{"bwr_Abteilungen"}, BlankRows: 4}},
}

var contractsForm = workbook.Form{
	Sheet: "Verträge", Title: "Verträge für die Zuteilung",
	Blocks: []workbook.Block{{Tables: []string{"bwr_Vertraege"}, BlankRows: 25}},
}

package templates

import (
	_ "embed"

	"bavcalc/calc/solvabilitaet"
	"bavcalc/workbook"
)

//go:embed examples/solvabilitaet.txt
var solvabilitaetExample string

var solvabilitaetSubject = subject{solvabilitaet.Module, []workbook.Form{solvencyForm, official(solvabilitaet.Module, "F.702.01"), official(solvabilitaet.Module, "F.706.01")}, solvabilitaetExample}

var solvencyForm = workbook.Form{
	Sheet: "Angaben Solvabilität", Title: "Angaben zur Solvabilität",
	Note: "Eigenmittel und Deckungsrückstellung kommen aus der Bilanz, das Risikokapital aus den Personen.",
	Blocks: []workbook.Block{
		{Heading: "Was die Bilanz nicht sagt", Fields: []string{"solva_Kleinverein", "solva_Hybrid_unbefristet", "solva_Fondsrisiko", "solva_Risiko_getragen"}},
		{Heading: "Frühere Jahre", Tables: []string{"solva_Historie"}, BlankRows: 3},
	},
}

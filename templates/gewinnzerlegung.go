package templates

import (
	_ "embed"

	"bavcalc/calc/gewinnzerlegung"
	"bavcalc/workbook"
)

//go:embed examples/gewinnzerlegung.txt
var gewinnzerlegungExample string

var gewinnzerlegungSubject = subject{module: gewinnzerlegung.Module, forms: []workbook.Form{surplusForm, official(gewinnzerlegung.Module, "F.271.01")}, example: gewinnzerlegungExample}

var surplusForm = workbook.Form{
	Sheet: "Angaben Gewinnzerlegung", Title: "Gewinnzerlegung",
	Note: "Die Beträge des Jahres stehen in der GuV. Eine regulierte Pensionskasse füllt hier nur die erste Zelle.",
	Blocks: []workbook.Block{
		{Fields: []string{"gewinn_reguliert", "gewinn_Kapitalertrag_fremd", "gewinn_Einmalig_Kapital"}},
		{Heading: "Mindestzuführung", Fields: []string{"gewinn_Passiva_zinstragend_Vorjahr", "gewinn_Passiva_Vorjahr"}},
		{Heading: "Höchstbetrag der ungebundenen RfB, nur bei Pensionskassen", Fields: []string{"gewinn_Nettoverzinsung_1", "gewinn_Nettoverzinsung_2"}},
	},
}

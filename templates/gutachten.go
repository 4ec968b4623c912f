package templates

import _ "embed"

var (
	//go:embed examples/gutachten.txt
	gutachtenExample string
	//go:embed examples/buecher.txt
	booksExample string
)

var gutachtenSet = set{
	name:    "gutachten",
	summary: "The set for a Pensionskasse's report",
	modules: []string{"rechnungszins", "bewertungsreserven", "bestand", "bewegung", "zinssenkung", "solvabilitaet"},
	example: gutachtenExample,
}

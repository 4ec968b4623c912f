package templates

import _ "embed"

var (
	//go:embed examples/gutachten.txt
	gutachtenExample string
	//go:embed examples/buecher.txt
	booksExample string
	//go:embed examples/gutachten-pensionsfonds.txt
	fondsGutachtenExample string
)

var gutachtenSet = set{
	name:    "gutachten",
	summary: "The set for a Pensionskasse's report",
	modules: []string{"rechnungszins", "bewertungsreserven", "bestand", "bewegung", "zinssenkung", "solvabilitaet", "gewinnzerlegung", "prognose"},
	example: gutachtenExample,
}

// fondsGutachtenSet leaves out the modules whose papers are for regulated Pensionskassen.
var fondsGutachtenSet = set{
	name:    "gutachten-pensionsfonds",
	summary: "The set for a Pensionsfonds' report",
	modules: []string{"bestand", "bewegung", "solvabilitaet", "gewinnzerlegung", "prognose"},
	example: fondsGutachtenExample,
	without: []string{kasseExample, eiopaExample, rechnungszinsExample, solvabilitaetExample, gewinnzerlegungExample, prognoseExample},
}

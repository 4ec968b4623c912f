package templates

import (
	_ "embed"
	"slices"
)

//go:embed examples/pensionsfonds.txt
var pensionsfondsExample string

var holisticModules = []string{"bestand", "kurve", "hbs", "scr", "stresstest"}

var pensionskasseSet = set{
	name:    "eiopa-pensionskasse",
	summary: "EIOPA's whole exercise for a Pensionskasse, from members to SCR and stress test",
	modules: holisticModules,
}

var pensionsfondsSet = set{
	name:    "eiopa-pensionsfonds",
	summary: "The same for a Pensionsfonds",
	modules: slices.Concat(holisticModules, []string{"solvabilitaet"}),
	example: pensionsfondsExample,
}

// Package gewinnzerlegung finds the year's Rohüberschuss, its sources and its use. docs/gewinnzerlegung.md states where each amount goes.
package gewinnzerlegung

import (
	"bavcalc/calc"
	"bavcalc/calc/bewegung"
	"bavcalc/calc/kasse"
	"bavcalc/calc/solvabilitaet"
)

// Module is the analysis of surplus.
var Module = &calc.Module{
	Name:    "gewinnzerlegung",
	Title:   "Gewinnzerlegung",
	Summary: "The Rohüberschuss, its sources in form F.271.01, and its use under the MindZV",
	Uses:    []*calc.Module{kasse.Module, bewegung.Module, solvabilitaet.Module},
	Parts:   []calc.Part{accounts, surplus, sources, oldAndNew, f271, lasting, use, standing, minimum, ceiling},
}

var (
	method  = calc.Source{Title: "Gewinnzerlegung von bavcalc (docs/gewinnzerlegung.md)", Short: "Gewinnzerlegung"}
	mindZV  = calc.Source{Title: "Mindestzuführungsverordnung; für Pensionsfonds §§ 13, 14 Pensionsfonds-Aufsichtsverordnung", Short: "MindZV"}
	remarks = calc.Source{Title: "Versicherungsberichterstattungs-Verordnung, Anlage 2", Short: "BerVersV"}
)

// derived returns an amount that follows from the forms or from a key, and that few funds will type.
func derived(name, label, formula, hint string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Default: formula, Hint: hint, Unlisted: true}
}

func notNegative(f calc.Figure) calc.Figure {
	f.Range = calc.AtLeast(0)
	return f
}

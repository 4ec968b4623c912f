package bewegung

import "bavcalc/calc"

// count needs no list of last year where a form is entered, which is then held to this year's stock.
var count = calc.Part{Title: "Zählung der Personen", Source: method, StartedBy: []string{lastYear}, Tables: []calc.Table{tallyTable}}

var heads = calc.Part{
	Title:     "Personen vom Anfang zum Ende des Jahres",
	Source:    method,
	StartedBy: []string{lastYear, leavers},
	Tables:    []calc.Table{missingTable, oddityTable},
	Figures:   oddityFigures,
	Checks:    listChecks,
}

package bestand

import "bavcalc/calc"

var approvedPlans = calc.Source{Title: "Versicherungsberichterstattungs-Verordnung, Anlage 2", Short: "BerVersV", Place: "Anmerkungen 3 und 4 zu F.222.01"}

// oldAndNew changes no value. It is a part of its own, so that it shows only where it is given or asked for.
var oldAndNew = calc.Part{
	Title:  "Alt- und Neubestand",
	Source: approvedPlans,
	Figures: []calc.Figure{{
		Name: "bestand_Bestandsart", Label: "Bestandsart", Unit: calc.Text, Choices: []string{"Altbestand|alt|reguliert", "Neubestand|neu|dereguliert"},
		Default: `"Altbestand"`, Keep: true,
		Hint: "Altbestand sind Verträge nach einem genehmigten Geschäftsplan, Neubestand alle anderen. Gilt für alle Teilbestände ohne eigene Spalte Bestandsart.",
	}},
}

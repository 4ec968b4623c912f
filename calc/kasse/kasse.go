// Package kasse declares what all modules share: the fund, its balance sheet and its Nachweisungen.
package kasse

import "bavcalc/calc"

// The papers that say which figures of the forms are meant.
var (
	// Rechnungszins is the DAV's Hinweis on the technical rate.
	Rechnungszins = calc.Source{
		Title: "DAV-Hinweis „Angemessenheit des Rechnungszinses bei regulierten Pensionskassen“ (2021)",
		Short: "DAV Rechnungszins",
	}
	// Bewertungsreserven is the DAV's report on sharing valuation reserves.
	Bewertungsreserven = calc.Source{
		Title: "DAV-Ergebnisbericht „Verfahren zur Beteiligung an den Bewertungsreserven bei regulierten Pensionskassen“ (2024)",
		Short: "DAV Bewertungsreserven",
	}
)

// Module is the fund.
var Module = &calc.Module{
	Name:    "kasse",
	Title:   "Kasse",
	Summary: "The fund, its balance sheet and its Nachweisungen, shared by all modules",
	Shared:  true,
	Parts:   []calc.Part{identity, f100, f200, f300, f101, f121, f201, f222, f800, f810, f801, acrossForms, balanceSheet, nw671, lookThrough},
}

var identity = calc.Part{
	Title:  "Kasse und Stichtag",
	Source: calc.Source{Title: "Angabe der Kasse"},
	Figures: []calc.Figure{
		{Name: "kasse_Name", Label: "Name der Einrichtung", Unit: calc.Text, Optional: true, Keep: true},
		{
			Name: "kasse_Stichtag", Label: "Bilanzstichtag", Unit: calc.Date,
			Hint: "Bestimmt auch, welche veröffentlichten Parameter gelten.",
		},
		{Name: "kasse_Rechtsform", Label: "Rechtsform", Unit: calc.Text, Choices: []string{"VVaG|Verein|PFVaG", "AG|Aktiengesellschaft|SE"}, Keep: true},
		{
			Name: "kasse_Art", Label: "Art der Einrichtung", Unit: calc.Text, Choices: []string{"Pensionskasse|PK", "Pensionsfonds|PF"}, Keep: true, Unlisted: true,
			Default: `WHEN(KNOWN(f800_ze0470_sp0040, f810_ze1720_sp0040, f801_ze0240_sp0020), "Pensionsfonds", "Pensionskasse")`,
			Hint:    "Leer: Pensionsfonds, wenn F.800.01, F.810.01 oder F.801.01 ausgefüllt ist.",
		},
		{
			Name: "kasse_D", Label: "Duration der Verpflichtungen", Unit: calc.Years, Range: calc.Between(0, 100).Open(),
			Hint:   "Macaulay-Duration. Näherung der DAV: 20 für junge Kassen, 15 für mittlere, 8 für geschlossene mit hohem Rentneranteil.",
			Source: Rechnungszins.Section("3.1.3.2"),
		},
	},
}

var notNegative = calc.AtLeast(0)

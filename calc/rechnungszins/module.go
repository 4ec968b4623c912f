// Package rechnungszins judges a regulated Pensionskasse's technical rate, for existing contracts (A)
// and for new business (B). It follows chapters 3, 4 and 6 of the DAV's "Angemessenheit des
// Rechnungszinses bei regulierten Pensionskassen" (2021).
package rechnungszins

import (
	"bavcalc/calc"
	"bavcalc/calc/eiopa"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/kasse"
)

// Module is the test of the technical rate.
var Module = &calc.Module{
	Name:    "rechnungszins",
	Title:   "Rechnungszins",
	Summary: "Whether the technical rate is adequate, for existing contracts and new business",
	Uses:    []*calc.Module{kasse.Module, eiopa.Module},
	Parts: []calc.Part{
		reinvestmentShare, bonds, equities, property, otherAssets, interestBearing, componentI,
		reinvestmentYield, reinvestmentSafety, componentII, componentIII,
		existingContracts, componentChart, trend, planning, newBusiness, newBusinessVerdict, plausibility,
	},
	Corrections: []calc.Correction{
		{
			Name: "rz-sonstige-lasten", Version: "0.2.0", Moves: []string{"rz_BWR_dauerhaft"},
			Text: calc.Say("Component III left out the burdens of directly held other assets, where Nw 671 shows them below their book value."),
		},
		{
			Name: "rz-zinsbedarf", Version: "0.2.0", Moves: []string{"rz_Urteil_A"},
			Text: calc.Say("The rate was called angemessen although the income missed the required interest in euros, where part of the reserve bears none."),
		},
		{
			Name: "rz-hoechstzins", Version: "0.2.0", Moves: []string{"rz_Hoechstzins_DeckRV"},
			Text: calc.Say("New business was held to the expiring limit of § 2 DeckRV, for a Stichtag on 31 December 2021 or 2024."),
		},
	},
}

var (
	paper       = kasse.Rechnungszins
	notNegative = calc.AtLeast(0)
	verdicts    = []string{"angemessen", "zu prüfen", "nicht angemessen"}
)

// published is a market figure that the paper gives as of 31 December 2019.
func published(name, label string, unit calc.Unit, value, section string) calc.Figure {
	return calc.Figure{
		Name: name, Label: label + ", Wert der DAV", Unit: unit, Source: paper.Section(section),
		Parameter: []calc.Dated{{From: "2019-12-31", Value: value}}, Market: true,
	}
}

// series is a list of observations from which a figure is estimated.
func series(name, label, hint string) calc.Table {
	return calc.Table{
		Name: name, Label: label, Hint: hint, Source: paper.Section("6.2"),
		Columns: []calc.Figure{
			{Name: "Zeit", Label: "Zeitpunkt", Unit: calc.Text, Optional: true},
			{Name: "Wert", Label: "Beobachtung", Unit: calc.Rate},
		},
	}
}

// mean is the μ of the series rz_Reihe_<name>. Its σ is no step of its own: a single observation has none, and needs none if μ <= 0.
func mean(name, label string) calc.Figure {
	return declare.For(name, calc.Figure{
		Name: "rz_mu_@", Label: "Mittelwert μ " + label, Unit: calc.Rate, Source: paper.Section("6.2"), Formula: "AVERAGE(rz_Reihe_@.Wert)",
	})
}

// earlierYear is the key of a table of years before the reporting date.
var earlierYear = calc.Figure{
	Name: "Jahr", Label: "Geschäftsjahr", Unit: calc.Year, From: "kasse_Stichtag",
	Rules: []calc.Rule{{Holds: "[Jahr] < YEAR(kasse_Stichtag)", Else: "must lie before the year of kasse_Stichtag"}},
}

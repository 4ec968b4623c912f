// Package zinssenkung finds what a cut in the technical rate costs a Pensionskasse, and how it can be financed.
// It follows chapter 5 of the DAV's "Angemessenheit des Rechnungszinses bei regulierten Pensionskassen" (2021).
package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
)

// Module is the financing of a cut in the technical rate.
var Module = &calc.Module{
	Name:    "zinssenkung",
	Title:   "Zinssenkung",
	Summary: "What a cut in the technical rate costs, six ways to spread it, and its financing",
	Uses:    []*calc.Module{kasse.Module, bestand.Module},
	Parts: []calc.Part{
		oldReserve, oneOff, plan, steps, staggeredRate, referenceRate, additionalReserve, flatTopUp,
		comparison, measuresByPortfolio, closing, accrualCut, tariff, financing, financingByPortfolio, plausibility,
	},
	Corrections: corrections,
}

// sharedMoves are the reserves that both the floors and the sub-portfolios' own rates reach.
var sharedMoves = []string{
	"zins_DR_alt", "zins_DR_neu", "zins_Verlauf_Einmal.DR", "zins_Verlauf_Stufen.DR_mit", "zins_Verlauf_Stufen.DR_ohne", "zins_Verlauf_Stufen.DR",
	"zins_Verlauf_ZZR.DR", "zins_ZZR",
}

var corrections = []calc.Correction{
	{
		Name: "zins-untergrenze", Version: "0.2.0",
		Where: `OR(AND(KNOWN(zins_Untergrenze), zins_Untergrenze = "ja"), AND(KNOWN(zins_Untergrenze_Kuerzung), zins_Untergrenze_Kuerzung = "ja"))`,
		Moves: append([]string{
			"zins_Zahlungen.DR_alt", "zins_Teilbestaende.DR_alt", "zins_Teilbestaende.DR_neu", "zins_Verlauf_Plan.DR_Ordnung2",
			"zins_DR_Staffel", "zins_Verlauf_Staffel.DR", "zins_Leistungskuerzung",
		}, sharedMoves...),
		Text: calc.Say("The reserves of a rate cut netted negative single values, for members whose contributions are worth more than their benefits."),
	},
	{
		Name: "zins-teilbestaende", Version: "0.2.0",
		Moves: append([]string{
			"zins_BW_Leistungen", "zins_BW_Beitraege", "zins_Verlauf_Stufen.Zins", "zins_Pruefung_Stufen", "zins_Pruefung_alt",
			"zins_Teilstaffel.Zins", "zins_Verlauf_ZZR.Nah", "zins_Verlauf_ZZR.Fern",
		}, sharedMoves...),
		Text: calc.Say("The totals and paths were not the sums over the sub-portfolios, where one had a typed rate or top-up, or a negative Zinszusatzreserve."),
	},
	{
		Name: "zins-vorreserve", Version: "0.2.0", Moves: []string{"zins_Leistungskuerzung", "zins_Beitragsanhebung"},
		Text: calc.Say("The cut in benefits and the rise in contributions ignored an extra reserve already booked, and the rise the costs on contributions."),
	},
	{
		Name: "zins-reserven", Version: "0.2.0", Moves: []string{"zins_Finanzierung.Reserven"},
		Text: calc.Say("The financing drew on more hidden reserves than the fund has, where zins_Reserven exceeded them."),
	},
	{
		Name: "zins-unvollstaendig", Version: "0.2.0", Moves: []string{"zins_Deckung.Urteil"},
		Text: calc.Say("A flat top-up, a plan or steps that leave the new reserve well short were judged as if they reached it."),
	},
}

var (
	paper       = kasse.Rechnungszins
	deckRV      = calc.Source{Title: "Deckungsrückstellungsverordnung (DeckRV)", Short: "DeckRV"}
	notNegative = calc.AtLeast(0)
)

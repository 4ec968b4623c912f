// Package rueckdeckung values an employer's reinsured pension promises under HGB. It follows IDW RH FAB 1.021
// as D. Gentner presents it in "IDW-Hinweis zur HGB-Bewertung rückgedeckter Pensionszusagen" (DAV, 2022).
//
// PZ is the promise (Pensionszusage) and RDV the policy (Rückdeckungsversicherung). AW is a value on the
// insurer's basis (Aktivwert), nEB one on the employer's (notwendiger Erfüllungsbetrag).
package rueckdeckung

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
)

// Module is the valuation of reinsured promises.
var Module = &calc.Module{
	Name:    "rueckdeckung",
	Title:   "Rückdeckung",
	Summary: "An employer's reinsured promises under HGB: assets, provisions and the effect on equity",
	Uses:    []*calc.Module{kasse.Module, bestand.Module},
	Parts:   []calc.Part{balance, choices, assumptions, reestimate, biometrics, direct, typedFlows, projectedFlows, cashFlowChart},
	Corrections: []calc.Correction{
		{
			Name: "rdv-garantie", Version: "0.2.0",
			Moves: []string{
				"rdv_Kongruenz.AW_kongruent", "rdv_Kongruenz.nEB_kongruent",
				"rdv_Varianten.AW_DK", "rdv_Varianten.nEB_DK", "rdv_Varianten.AW_EB", "rdv_Varianten.nEB_EB",
			},
			Text: calc.Say("The provision counted the guarantee twice, for a partly tied promise whose Mindestleistung exceeds what the tied policy covers."),
		},
		{
			Name: "rdv-dynamik", Version: "0.2.0", Moves: []string{"rdv_Zahlungen.Anpassungen", "rdv_Zahlungen.RDV"},
			Text: calc.Say("Typed payments rose before the pension began, where they start after the Stichtag and Anpassungen is empty."),
		},
		{
			Name: "rdv-weg", Version: "0.2.0",
			Moves: []string{"rdv_Zusagen.AW_Abgleich", "rdv_Policen.AW_Abgleich", "rdv_Policen.nEB_Abgleich"},
			Text:  calc.Say("A promise was not compared although a method was typed as its Weg, where an exception applied."),
		},
	},
}

var (
	paper = calc.Source{
		Title: "D. Gentner, „IDW-Hinweis zur HGB-Bewertung rückgedeckter Pensionszusagen“ (DAV-Jahrestagung 2022), zu IDW RH FAB 1.021",
		Short: "Gentner 2022",
	}
	principles   = paper.Section("Neue Grundsätze")
	factorMethod = paper.Section("Faktorbasierte Verfahren")
	tiedPromises = paper.Section("Wertpapiergebundene PZ")

	// The paper gives neither the Passivprimat nor the re-estimate as a formula.
	idw = calc.Source{Title: "IDW RH FAB 1.021"}.Unchecked()

	ownConvention = calc.Source{Title: "Konvention von bavcalc (docs/rueckdeckung.md)", Short: "Konvention von bavcalc"}

	notNegative = calc.AtLeast(0)
)

// Package beitragszusage runs a reine Beitragszusage through a year's end and projects it. It follows the
// DAV's "Reine Beitragszusage: Versorgungsbausteinprinzip" (2020) and §§ 35 to 41 PFAV.
package beitragszusage

import (
	"bavcalc/calc"
	"bavcalc/calc/bestand"
	"bavcalc/calc/kasse"
)

// Module is the reine Beitragszusage.
var Module = &calc.Module{
	Name:    "beitragszusage",
	Title:   "Beitragszusage",
	Summary: "A reine Beitragszusage: Bausteine, funding ratios, adjustments, retirement and projection",
	Uses:    []*calc.Module{kasse.Module, bestand.Module},
	Parts: []calc.Part{
		law, basis, adjustmentRules, transferRules, opening,
		scope, conversion, saverFactors, pensionerFactors, contributions, tariff,
		pooledAssets, reserve, targets, savers, buffer, saverAdjustment, pensions, pensioners,
		transfers, entrants, transferRange, closing, statements, nextPensioners,
		projectionRules, modelSaver, typedPath, randomPaths,
	},
}

var (
	paper = calc.Source{
		Title: "DAV-Ergebnisbericht „Reine Beitragszusage: Versorgungsbausteinprinzip“ (2020)",
		Short: "DAV Beitragszusage",
	}
	pfav        = calc.Source{Title: "Pensionsfonds-Aufsichtsverordnung", Short: "PFAV"}
	convention  = calc.Source{Title: "Konvention von bavcalc (docs/beitragszusage.md)", Short: "Konvention von bavcalc"}
	notNegative = calc.AtLeast(0)
	positive    = calc.Above(0)
	fundedRatio = calc.Between(1, 5)
)

// ratioTolerance allows for given pensions that are rounded to cents.
const ratioTolerance = "0.00005"

// scope settles once what the scheme has: a young one has no pensioners, a closed one no savers, and not every one a reserve.
var scope = calc.Part{
	Title:  "Umfang der Angaben",
	Source: convention,
	Figures: []calc.Figure{
		{
			Name: "rbz_Angabe_Anwaerter", Label: "Angaben zu den Anwärtern", Unit: calc.Text, Choices: []string{"Liste", "Summen", "keine"},
			Formula: `WHEN(GIVEN(rbz_Anwaerter), "Liste", GIVEN(rbz_Barwert_Anwaerter), "Summen", "keine")`,
		},
		{
			Name: "rbz_mit_Rentnern", Label: "Es gibt schon Rentner", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(GIVEN(rbz_Rentner, rbz_Barwert_Rentner, rbz_KDG_Rentner), "ja", "nein")`,
		},
		{
			Name: "rbz_mit_Uebergang", Label: "Es gibt Rentenübergänge", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(GIVEN(rbz_Uebergang), "ja", "nein")`,
		},
		{
			Name: "rbz_mit_Sicherung", Label: "Es gibt eine Sicherungsrückstellung", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(GIVEN(rbz_Sicherung, rbz_Sicherung_Vorjahr, rbz_Sicherungsbeitraege, rbz_Zufuehrung_ab), "ja", "nein")`,
		},
	},
}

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
		law, limits, basis, adjustmentRules, transferRules, opening,
		scope, conversion, saverFactors, pensionerFactors, contributions, tariff,
		payouts, pooledAssets, reserve, targets, departures, savers, buffer, runOff, saverAdjustment, pensions, pensioners,
		transfers, entrants, transferRange, closing, statements, nextPensioners,
		projectionRules, modelSaver, typedPath, randomPaths,
	},
	Corrections: corrections,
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
			Name: "rbz_mit_Auszahlung", Label: "Darunter sind Auszahlungen", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(rbz_mit_Uebergang = "nein", NONE(),
				OR(GIVEN(rbz_Uebergang.Auszahlung), COUNTIFS(rbz_Uebergang.Anlass, "Übertragung") + COUNTIFS(rbz_Uebergang.Anlass, "Abfindung") > 0), "ja",
				NONE())`,
		},
		{
			Name: "rbz_mit_Restrente", Label: "Invalide erhalten ab dem Rentenalter die volle Zielrente", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(AND(KNOWN(rbz_Invalidenquote), rbz_Invalidenquote < 1, KNOWN(rbz_Rentenalter), bestand_Invalide_Altersrente = "ja"), "ja", NONE())`,
		},
		{
			Name: "rbz_mit_Sicherung", Label: "Es gibt eine Sicherungsrückstellung", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(GIVEN(rbz_Sicherung, rbz_Sicherung_Vorjahr, rbz_Sicherungsbeitraege, rbz_Zufuehrung_ab), "ja", "nein")`,
		},
	},
}

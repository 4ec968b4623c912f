package stresstest

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var capitalRules = calc.Source{Title: "Kapitalausstattungs-Verordnung", Short: "KapAusstV", Place: "§§ 9, 17"}

var nationalSheets = calc.Part{
	Title: "Nationale Bilanz", Source: paper,
	Tables: []calc.Table{{
		Name: "stress_National", Label: "Nationale Bilanz (HGB)", Key: []string{"Bilanz"}, Kernel: sheetRows("stress_National"), Sheet: reportSheet, NotesBelow: true,
		Columns: []calc.Figure{
			sheetName,
			amount("Aktiva", "Aktiva zum Buchwert",
				"hbs_Aktiva_HGB - SUMIFS(stress_Szenarien.Abschreibung, stress_Szenarien.Szenario, [Bilanz]) + SUMIFS(stress_Szenarien.dRueck, stress_Szenarien.Szenario, [Bilanz])"),
			amount("DRst", "Deckungsrückstellung, brutto",
				"kasse_DRst + SUMIFS(stress_Szenarien.dDRst, stress_Szenarien.Szenario, [Bilanz]) + SUMIFS(stress_Szenarien.dRueck, stress_Szenarien.Szenario, [Bilanz])"),
			amount("Uebrige", "Übrige Passiva", "hbs_Aktiva_HGB - kasse_DRst - stress_Eigenmittel"),
			amount("Eigenmittel", "Eigenmittel", "[Aktiva] - [DRst] - [Uebrige]"),
			{
				Name: "Solva", Label: "Gefordertes Solvenzkapital", Unit: calc.Euro, Source: capitalRules,
				Formula: `WHEN(AND(KNOWN(stress_Satz_Nachweis), NOT(GIVEN(stress_Satz_DRst))), stress_Satz_Nachweis, stress_Satz_DRst)
					* [DRst] * MAX(stress_Mindestquote_DRst, stress_Selbstbehalt_DRst)
					+ stress_Satz_Risiko * stress_Risikokapital * MAX(stress_Mindestquote_Risiko, stress_Selbstbehalt_Risiko)
					+ WHEN(KNOWN(stress_Solva_Rest), stress_Solva_Rest, 0)`,
			},
			{
				Name: "Mindestkapital", Label: "Gefordertes Mindestkapital", Unit: calc.Euro, Source: capitalRules,
				Formula: "WHEN(KNOWN(stress_Mindestbetrag), MAX([Solva] / 3, stress_Mindestbetrag), [Solva] / 3)",
			},
			amount("Ueberdeckung", "Überdeckung", "[Eigenmittel] - [Solva]"),
			{Name: "Bedeckung", Label: "Bedeckungsquote", Unit: calc.Ratio, Formula: "[Eigenmittel] / [Solva]"},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "stress_Eigenmittel", Label: "Eigenmittel nach Aufsichtsrecht", Unit: calc.Euro, Default: "hbs_Eigenkapital_HGB + kasse_RfB_frei",
			Hint: "Leer: die Eigenmittel A des Solvabilitätsnachweises, sonst Eigenkapital, Hybridkapital und freie RfB, ohne Bewertungsreserven.",
		},
		{
			Name: "stress_Risikokapital", Label: "Riskiertes Kapital, brutto", Unit: calc.Euro, Range: holistic.NotNegative, Default: "MISSING()", Source: capitalRules,
			Hint: "Leer: aus dem Solvabilitätsnachweis, wenn die Mappe ihn enthält.",
		},
		fromProof("stress_Satz_Nachweis", "Satz auf die Deckungsrückstellung laut Solvabilitätsnachweis", calc.Share),
		fromProof("stress_Solva_Rest", "Übrige Teile der Anforderung", calc.Euro),
		fromProof("stress_Mindestbetrag", "Mindestbetrag des Mindestkapitals", calc.Euro),
		retained("stress_Selbstbehalt_DRst", "Selbstbehalt an der Deckungsrückstellung"),
		retained("stress_Selbstbehalt_Risiko", "Selbstbehalt am riskierten Kapital"),
		statutory("stress_Satz_DRst", "Satz auf die Deckungsrückstellung", "4%"),
		statutory("stress_Satz_Risiko", "Satz auf das riskierte Kapital", "0.3%"),
		statutory("stress_Mindestquote_DRst", "Mindestens anzusetzender Selbstbehalt an der Deckungsrückstellung", "85%"),
		statutory("stress_Mindestquote_Risiko", "Mindestens anzusetzender Selbstbehalt am riskierten Kapital", "50%"),
		{Name: "stress_Bedeckung", Label: "Nationale Bedeckungsquote ohne Stress", Unit: calc.Ratio, Headline: true, Formula: "INDEX(stress_National.Bedeckung, 1)"},
		{Name: "stress_Bedeckung_min", Label: "Nationale Bedeckungsquote im schlechtesten Szenario", Unit: calc.Ratio, Headline: true, Formula: "MIN(stress_National.Bedeckung)"},
		{
			Name: "stress_Urteil", Label: "Die Eigenmittel decken in jedem Szenario", Unit: calc.Verdict, Headline: true,
			Choices: []string{"die Solvabilität", "das Mindestkapital", "keine Anforderung"},
			// The floor can lie above the requirement.
			Formula: `IF(SUMPRODUCT(1 * (stress_National.Eigenmittel < stress_National.Mindestkapital)) > 0, "keine Anforderung",
				IF(MIN(stress_National.Ueberdeckung) >= 0, "die Solvabilität", "das Mindestkapital"))`,
		},
	},
	Checks: []calc.Check{{
		Name: "stress_Pruefung_Buchwerte", Label: "Die Buchwerte der Anlagenlisten übersteigen die Aktiva der Handelsbilanz nicht", Unit: calc.Euro, Tolerance: "10", Vital: true,
		Formula: `WHEN(AND(GIVEN(stress_Szenarien), GIVEN(scr_Anlagen)),
			CASE(scr_mit_Anleihen, "ja", SUM(scr_Anleihen.Buchwert), 0) + SUM(scr_Anlagen.Buchwert) <= hbs_Aktiva_HGB, NONE())`,
		Else: "the book values of the lists exceed hbs_Aktiva_HGB; an empty Buchwert counts as the market value, which overstates the write-downs",
	}},
	Charts: []calc.Chart{{
		Title: "Stresstest: Eigenmittel und nationale Anforderung", Table: "stress_National", Category: "Bilanz",
		Series: []calc.Series{{Column: "Eigenmittel"}, {Column: "Solva"}},
	}},
}

// fromProof declares a figure that abgleich feeds from the solvency proof. A run without one does without it.
func fromProof(name, label string, unit calc.Unit) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Unlisted: true, Source: capitalRules}
}

func retained(name, label string) calc.Figure {
	return calc.Figure{
		Name: name, Label: label, Unit: calc.Share, Source: capitalRules,
		Default: "WHEN(GIVEN(hbs_Rueckversicherer, hbs_Rueck_BE), MISSING(), 1)", Hint: "Netto durch brutto. Leer: aus dem Solvabilitätsnachweis, sonst ohne Rückversicherung 100 %.",
	}
}

func statutory(name, label, share string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Share, Parameter: calc.Always(share), Source: capitalRules}
}

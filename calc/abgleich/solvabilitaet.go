package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/kasse"
)

// solvency hands the solvency proof to the modules whose own templates ask for its figures.
// A required input among them has the Default MISSING(), so that a fund with no proof is asked for that input and not for a form.
var solvency = calc.Part{
	Title:  "Aus dem Solvabilitätsnachweis",
	Source: calc.Source{Title: "Solvabilitätsnachweis"},
	Figures: []calc.Figure{
		feed("bwr_Solva", "abgleich_SCR", "Solvabilitätskapitalanforderung", calc.Euro, "solva_SCR"),
		feed("bwr_Solva_vor3", "abgleich_SCR_vor3", "Solvabilitätskapitalanforderung drei Jahre zuvor", calc.Euro, "WHEN(KNOWN(solva_SCR_vor3), solva_SCR_vor3, NONE())"),
		{
			Name: "abgleich_Abloesung", Label: "Angerechnetes Hybridkapital und Gründungsstock", Unit: calc.Euro, Feeds: "bwr_Abloesung", Source: kasse.Bewertungsreserven.Section("2"),
			Formula: `solva_Hybrid + CASE(kasse_Rechtsform, "AG", 0, CASE(solva_Formular, "F.702.01", f702_ze0010_sp0020, f706_ze0010_sp0020))`,
		},
		feed("rz_BWR_Solva", "abgleich_Reserven_Solva", "Stille Reserven in den Eigenmitteln", calc.Euro, "solva_Stille_Reserven"),
		feed("zins_Verlustruecklage", "abgleich_Verlustruecklage", "Verlustrücklage oder gesetzliche Rücklage", calc.Euro,
			`CASE(solva_Formular, "F.702.01", f702_ze0050_sp0020, f706_ze0050_sp0020)`),
		feed("zins_Ueberdeckung", "abgleich_Ueberdeckung", "Eigenmittel über den Anforderungen", calc.Euro, "solva_Ueberdeckung"),
		feed("zins_Satz_Solva", "abgleich_Satz_netto", "Anforderung je Euro Deckungsrückstellung", calc.Share, "IF(kasse_DRst = 0, 0, solva_SCR_Reserve / kasse_DRst)"),
		feed("stress_Eigenmittel", "abgleich_Eigenmittel", "Eigenmittel A", calc.Euro, "solva_Eigenmittel_A"),
		feed("stress_Risikokapital", "abgleich_Risikokapital", "Risikokapital, brutto", calc.Euro, "solva_Risikokapital"),
		feed("stress_Selbstbehalt_DRst", "abgleich_Selbstbehalt_DRst", "Angesetzter Selbstbehalt an der Deckungsrückstellung", calc.Share,
			`CASE(solva_Formular, "F.702.01", f702_ze0600_sp0020, IF(f706_ze0290_sp0010 + f706_ze0530_sp0010 = 0, 1,
			(f706_ze0290_sp0010 * f706_ze0340_sp0020 + f706_ze0530_sp0010 * f706_ze0560_sp0020) / (f706_ze0290_sp0010 + f706_ze0530_sp0010)))`),
		feed("stress_Selbstbehalt_Risiko", "abgleich_Selbstbehalt_Risiko", "Angesetzter Selbstbehalt am Risikokapital", calc.Share,
			`CASE(solva_Formular, "F.702.01", f702_ze0710_sp0020, f706_ze0660_sp0020)`),
		feed("stress_Satz_Nachweis", "abgleich_Satz_brutto", "Anforderung je Euro Deckungsrückstellung, vor dem Selbstbehalt", calc.Share,
			"abgleich_Satz_netto / abgleich_Selbstbehalt_DRst"),
		feed("stress_Solva_Rest", "abgleich_SCR_Rest", "Anforderung, die nicht aus den beiden Sätzen folgt", calc.Euro,
			"solva_SCR - abgleich_Satz_netto * kasse_DRst - solva_Satz_Risiko * solva_Risikokapital * abgleich_Selbstbehalt_Risiko"),
		feed("stress_Mindestbetrag", "abgleich_Mindestbetrag", "Mindestbetrag der Mindestkapitalanforderung", calc.Euro, "solva_Mindestbetrag"),
	},
	Checks: []calc.Check{{
		Name: "abgleich_Pruefung_SCR", Label: "Die Anforderung für die Bewertungsreserven ist die des Solvabilitätsnachweises", Unit: calc.Euro, Tolerance: "1000",
		Formula: "WHEN(GIVEN(bwr_Solva), bwr_Solva = solva_SCR, NONE())",
		Else:    "bwr_Solva differs from solva_SCR; leave it empty to take that",
	}, {
		Name: "abgleich_Pruefung_Reserven_Solva", Label: "Die stillen Reserven in den Eigenmitteln zählen nicht auch als Ertrag", Unit: calc.Euro, Tolerance: "1", Vital: true,
		Formula: "WHEN(GIVEN(rz_BWR_Solva), rz_BWR_Solva >= solva_Stille_Reserven, NONE())", Source: kasse.Rechnungszins.Section("3.1.3.1"),
		Else: "rz_BWR_Solva is less than solva_Stille_Reserven, so the same reserves count as own funds and as income",
	}, {
		Name: "abgleich_Pruefung_Verlustruecklage", Label: "Die Verlustrücklage für die Zinssenkung steht in der Bilanz", Unit: calc.Euro, Tolerance: "1",
		Formula: "WHEN(AND(GIVEN(zins_Verlustruecklage), KNOWN(abgleich_Verlustruecklage)), zins_Verlustruecklage <= abgleich_Verlustruecklage, NONE())",
		Else:    "zins_Verlustruecklage exceeds the Verlustrücklage of the books",
	}},
}

func feed(input, name, label string, unit calc.Unit, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Formula: formula, Feeds: input}
}

package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var expectedReturn = calc.Part{
	Title:  "Erwarteter Ertrag",
	Source: paper.Section("2.4"),
	Tables: []calc.Table{{
		Name: "hbs_Allokation", Label: "Strategische Allokation", Key: []string{"Klasse"}, Repeats: true, Keep: true,
		Hint: "Bankeinlagen zählen zu Finanz; Aktien, Immobilien und alles nicht Festverzinsliche zu Sonstige. Eine Klasse darf mehrfach vorkommen.",
		Columns: []calc.Figure{
			{Name: "Klasse", Label: "Anlageklasse", Unit: calc.Text, Choices: []string{"Staat", "Unternehmen", "Finanz", "Sonstige"}},
			{Name: "Anteil", Label: "Anteil", Unit: calc.Share, Total: true},
			{
				Name: "Aufschlag", Label: "Risikoaufschlag", Unit: calc.Rate,
				Formula: `CASE([Klasse], "Staat", hbs_Aufschlag_Staat, "Unternehmen", hbs_Aufschlag_Unternehmen, "Finanz", hbs_Aufschlag_Finanz, hbs_Aufschlag_Sonstige)`,
			},
		},
	}},
	Figures: []calc.Figure{
		declare.Parameter("hbs_Aufschlag_Staat", "Risikoaufschlag für Staatsanleihen", calc.Rate, "0.3%"),
		declare.Parameter("hbs_Aufschlag_Unternehmen", "Risikoaufschlag für Unternehmensanleihen", calc.Rate, "0.6%"),
		declare.Parameter("hbs_Aufschlag_Finanz", "Risikoaufschlag für Finanztitel", calc.Rate, "1.1%"),
		declare.Parameter("hbs_Aufschlag_Sonstige", "Risikoaufschlag für sonstige Kapitalanlagen", calc.Rate, "3%"),
		{
			Name: "hbs_Aufschlag_B", Label: "Aufschlag auf jeden Kassazins für Level B", Unit: calc.Rate,
			Default: "SUMPRODUCT(hbs_Allokation.Anteil, hbs_Allokation.Aufschlag) / SUM(hbs_Allokation.Anteil)", Hint: "Leer: aus der Allokation.",
		},
	},
	Checks: []calc.Check{{
		Name: "hbs_Pruefung_Allokation", Label: "Die Anteile der Allokation ergeben 100 %", Unit: calc.Ratio, Vital: true,
		Formula: "SUM(hbs_Allokation.Anteil) = 1", Tolerance: roundedShares,
		Else: "the weights of hbs_Allokation do not add up to 100 %, and were scaled to it",
	}},
}

// roundedShares is how far shares with two decimals of a percent may miss their total. The rules spell it out.
const roundedShares = "0.00015"

var promisedOnLevelB = calc.Part{
	Title:  "Zugesagte Leistungen, Level B",
	Source: paper.Section("2.4"),
	Figures: []calc.Figure{{
		Name: "hbs_BE_B", Label: "Bester Schätzwert der zugesagten Leistungen, Level B", Unit: calc.Euro, Headline: true,
		Default: `CASE(hbs_Methode, "Barwert", hbs_BE * hbs_Faktor_B, SUMPRODUCT(hbs_Cashflow.Zusage, hbs_Cashflow.v_B)
			+ WHEN(GIVEN(hbs_BE), (hbs_BE - SUMPRODUCT(hbs_Cashflow.Zusage, hbs_Cashflow.v)) * hbs_Faktor_B, 0))`,
		Hint: "Leer: aus dem Cashflow oder mit der Duration.",
	}},
}

// restated takes an amount that is known only as a value on level A to level B. Zero needs no curve,
// and without one a typed hbs_BE_B gives the proportion.
func restated(name, label, onA string) calc.Figure {
	return declare.For(onA, calc.Figure{
		Name: name, Label: label + ", auf Level B umgerechnet", Unit: calc.Euro, Source: paper.Section("2.4"),
		Formula: "WHEN(KNOWN(hbs_Faktor_B), @ * hbs_Faktor_B, @ = 0, 0, GIVEN(hbs_BE_B), @ * hbs_BE_B / hbs_BE, @ * hbs_Faktor_B)",
	})
}

var restatedAmounts = []calc.Figure{
	restated("hbs_BE_Optionen_B", "Optionen und Garantien", "hbs_BE_Optionen"),
	restated("hbs_RfB_fest_B", "Festgelegte RfB", "hbs_RfB_fest"),
	restated("hbs_Mindest_unbedingt_B", "Unbedingte Mindestleistungen", "hbs_Mindest_unbedingt"),
	restated("hbs_Mindest_bedingt_B", "Kürzbare Mindestleistungen", "hbs_Mindest_bedingt"),
	restated("hbs_Umgerechnet_unbedingt_B", "Eingegebene unbedingte Leistungen", "hbs_BE_unbedingt"),
	restated("hbs_Umgerechnet_bedingt_B", "Eingegebene bedingte Leistungen", "hbs_BE_bedingt"),
	restated("hbs_Umgerechnet_gemischt_B", "Eingegebene gemischte Leistungen", "hbs_BE_gemischt"),
	restated("hbs_Umgerechnet_Ermessen_B", "Eingegebene Leistungen nach Ermessen", "hbs_BE_Ermessen"),
}

// typedFixedBenefits go to level B in proportion to their whole, so that splitting them does not change their value.
var typedFixedBenefits = []calc.Figure{
	declare.Step("hbs_Faktor_fest_B", "Feste Leistungen: Level B durch Level A", calc.Factor, `IF(hbs_BE_Zusage + hbs_Weitere_unbedingt + hbs_Weitere_bedingt = 0, 1,
		(hbs_BE_Zusage_B + hbs_Weitere_unbedingt_B + hbs_Weitere_bedingt_B) / (hbs_BE_Zusage + hbs_Weitere_unbedingt + hbs_Weitere_bedingt))`),
	asThePromise("unbedingt"),
	asThePromise("bedingt"),
}

func asThePromise(kind string) calc.Figure {
	return declare.For(kind, amount("hbs_Anteilig_@_B", "Eingegebene "+kind+"e Leistungen, anteilig auf Level B",
		"WHEN(AND(KNOWN(hbs_BE_Zusage), KNOWN(hbs_BE_Zusage_B)), hbs_BE_@ * hbs_Faktor_fest_B, hbs_Umgerechnet_@_B)"))
}

var ownAssetsTest = calc.Part{
	Title:  "Level B als Mindestanforderung an das eigene Vermögen",
	Source: paper.Section("1.6"),
	Figures: []calc.Figure{
		amount("hbs_Eigenvermoegen", "Eigenes Vermögen mit Rückversicherung, nach sonstigen Verbindlichkeiten", "hbs_Mittel_B - hbs_Sonstige_Verb"),
		amount("hbs_Ueberdeckung_B", "Überdeckung des besten Schätzwerts auf Level B", "hbs_Eigenvermoegen - hbs_BE_gesamt_B"),
		{
			Name: "hbs_Urteil_B", Label: "Das eigene Vermögen deckt Level B", Unit: calc.Verdict, Choices: []string{"ja", "nein"}, Headline: true,
			Formula: `IF(hbs_Ueberdeckung_B >= 0, "ja", "nein")`,
		},
	},
}

package hbs

import (
	"fmt"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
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
		Name: "hbs_Pruefung_Allokation", Label: "Die Anteile der Allokation ergeben 100 %", Unit: calc.Ratio,
		Formula: "SUM(hbs_Allokation.Anteil) = 1", Tolerance: roundedShares,
		Else: "the weights of hbs_Allokation do not add up to 100 %, and were scaled to it",
	}},
}

// roundedShares is how far shares with two decimals of a percent may miss their total.
const roundedShares = "0.00015"

var promisedOnLevelB = calc.Part{
	Title:  "Zugesagte Leistungen, Level B",
	Source: paper.Section("2.4"),
	Figures: []calc.Figure{{
		Name: "hbs_BE_B", Label: "Bester Schätzwert der zugesagten Leistungen, Level B", Unit: calc.Euro, Headline: true,
		Default: `CASE(hbs_Methode, "Barwert", hbs_BE * hbs_Faktor_B,
			WHEN(GIVEN(hbs_BE), ` + presentValue("Zusage", "v_B") + " + (hbs_BE - " + presentValue("Zusage", "v") + ") * hbs_Faktor_B, " + presentValue("Zusage", "v_B") + "))",
		Hint: "Leer: aus dem Cashflow oder mit der Duration.",
	}},
}

// restated takes an amount that is known only as a value on level A to the level l. Zero needs no curve,
// and without one a typed hbs_BE_B gives the proportion.
func restated(l holistic.Level, name string) string {
	scaled := name + " * hbs_Faktor_B"
	withoutCurve := "WHEN(GIVEN(hbs_BE_B), " + name + " * hbs_BE_B / hbs_BE, " + scaled + ")"
	return byLevel(l, name, "WHEN(KNOWN(hbs_Faktor_B), "+scaled+", WHEN("+name+" = 0, 0, "+withoutCurve+"))")
}

// asThePromise takes a typed part of the fixed benefits to level B in proportion to their whole, so that
// splitting them does not change their value.
func asThePromise(name string) string {
	alone := restated(holistic.B, name)
	return fmt.Sprintf("WHEN(KNOWN(hbs_BE_Zusage), WHEN(KNOWN(hbs_BE_Zusage_B), IF(%[2]s = 0, %[1]s, %[1]s * (%[3]s) / (%[2]s)), %[4]s), %[4]s)",
		name, holistic.A.Resolve(allFixed), holistic.B.Resolve(allFixed), alone)
}

// following is formula, except on level B where the figure was typed for level A.
func following(l holistic.Level, name, typed, formula string) string {
	return byLevel(l, formula, "WHEN(GIVEN("+name+"), "+typed+", "+formula+")")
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

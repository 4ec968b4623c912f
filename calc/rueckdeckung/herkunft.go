package rueckdeckung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// origins settles where AW(PZ) and nEB(RDV) come from. rdv_Zusagen looks here only if a further list is filled.
var origins = beside("rdv_Zusagen", calc.Table{
	Name: "rdv_Herkunft", Label: "Herkunft von AW(PZ) und nEB(RDV)", Sheet: "Herkunft",
	Hint: "Es gilt das Erste, was vorliegt: Eingabe, Policen, Faktor, Zahlungen, Person. " +
		"Policen und Zahlungen ergeben nur nEB(RDV).",
	Columns: []calc.Figure{
		declare.Step("Weg", "Abgleich nach, oder Grund dagegen", calc.Text, "INDEX(rdv_Zusagen.Weg, [Zeile])"),
		isCompared,
		isTyped("AW_PZ", "AW(PZ) eingegeben"),
		isTyped("nEB_RDV", "nEB(RDV) eingegeben"),
		{
			Name: "in_Policen", Label: "nEB je Police eingegeben", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(AND(GIVEN(rdv_Policen.nEB), COUNTIFS(rdv_Policen.ID, [ID], rdv_Policen.mit_nEB, "ja") > 0), "ja", NONE())`,
		},
		listedIn("Umschaetzung"),
		listedIn("Zahlungen"),
		listedIn("Personen"),
		{
			Name: "AW_PZ_aus", Label: "AW(PZ) kommt aus", Unit: calc.Text, Choices: []string{"Eingabe", "Faktor", "Person", "entfällt"},
			// Typed payments are weighted on the employer's table, so they do not give AW(PZ).
			// Only the promise's own method insists on what the person's valuation needs.
			Formula: `WHEN([mit_AW_PZ] = "ja", "Eingabe",
				[Abgleich] = "nein", "entfällt",
				[in_Umschaetzung] = "ja", "Faktor",
				AND([in_Personen] = "ja", OR([Weg] = "Deckungskapital", KNOWN(rdv_Barwerte.AW_PZ))), "Person",
				"entfällt")`,
		},
		{
			Name: "AW_PZ", Label: "Berechneter Aktivwert der Zusage", Unit: calc.Euro, Range: notNegative,
			Formula: `CASE([AW_PZ_aus],
			"Faktor", INDEX(rdv_Zusagen.nEB_PZ, [Zeile]) * INDEX(rdv_Umschaetzung.Faktor, MATCH([ID], rdv_Umschaetzung.ID, 0)),
			"Person", INDEX(rdv_Barwerte.AW_PZ, MATCH([ID], rdv_Barwerte.ID, 0)),
			NONE())`,
		},
		{
			Name: "nEB_RDV_aus", Label: "nEB(RDV) kommt aus", Unit: calc.Text,
			Choices: []string{"Eingabe", "Policen", "Faktor", "Zahlungen", "Person", "entfällt"},
			Formula: `WHEN([mit_nEB_RDV] = "ja", "Eingabe",
				[in_Policen] = "ja", "Policen",
				[Abgleich] = "nein", "entfällt",
				[in_Umschaetzung] = "ja", "Faktor",
				[in_Zahlungen] = "ja", "Zahlungen",
				AND([in_Personen] = "ja", OR([Weg] = "Erfüllungsbetrag", KNOWN(rdv_Barwerte.nEB_RDV))), "Person",
				"entfällt")`,
		},
		{
			Name: "nEB_RDV", Label: "Berechneter Erfüllungsbetrag der Versicherung", Unit: calc.Euro, Range: notNegative,
			Formula: `CASE([nEB_RDV_aus],
			"Policen", SUMIFS(rdv_Policen.nEB_Abgleich, rdv_Policen.ID, [ID]),
			"Faktor", INDEX(rdv_Zusagen.AW_Abgleich, [Zeile]) / INDEX(rdv_Umschaetzung.Faktor, MATCH([ID], rdv_Umschaetzung.ID, 0)),
			"Zahlungen", SUMIFS(rdv_Zahlungen.nEB_RDV, rdv_Zahlungen.ID, [ID]),
			"Person", INDEX(rdv_Barwerte.nEB_RDV, MATCH([ID], rdv_Barwerte.ID, 0)),
			NONE())`,
		},
	},
})

// listedIn is empty rather than "nein", so that a list that nobody uses leaves no column.
func listedIn(list string) calc.Figure {
	return declare.For(list, calc.Figure{
		Name: "in_@", Label: "Steht in rdv_" + list, Unit: calc.Text, Choices: calc.YesNo(),
		Formula: `WHEN(AND(GIVEN(rdv_@), COUNTIFS(rdv_@.ID, [ID]) > 0), "ja", NONE())`,
	})
}

// isTyped needs a kernel, since GIVEN sees only the cells of its own row.
func isTyped(column, label string) calc.Figure {
	return calc.Figure{Name: "mit_" + column, Label: label, Unit: calc.Text, Choices: calc.YesNo(), Kernel: &calc.Kernel{
		Method: "Er vermerkt nur, welche Zellen in rdv_Zusagen eingegeben sind.",
		Needs:  []string{"rdv_Zusagen.ID"},
		Run: func(w *calc.Work) {
			words := slices.Repeat([]string{"nein"}, len(w.Column("rdv_Zusagen.ID")))
			for row := range words {
				if w.Given("rdv_Zusagen."+column, row) {
					words[row] = "ja"
				}
			}
			w.Set("rdv_Herkunft.mit_"+column, declare.Texts(words...)...)
		},
	}}
}

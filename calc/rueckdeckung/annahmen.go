package rueckdeckung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var assumptions = calc.Part{
	Title:  "Annahmen für Umschätzung, direkte Berechnung und Zahlungsströme",
	Source: paper.Section("Praxisherausforderungen"),
	Tables: []calc.Table{{
		Name: "rdv_Annahmen", Label: "Abweichende Annahmen einzelner Zusagen", Key: []string{"ID"},
		Hint: "Was leer bleibt, gilt wie für alle Zusagen.",
		Columns: []calc.Figure{
			knownPromise,
			ownAssumption("Gesamtverzinsung", "Erwartete Gesamtverzinsung"),
			ownAssumption("Dynamik_PZ", "Dynamik der Zusage"),
			ownAssumption("Dynamik_RDV", "Dynamik der Versicherung"),
		},
	}},
	Figures: []calc.Figure{
		{Name: "rdv_Zins_HGB", Label: "Rechnungszins der Handelsbilanz", Unit: calc.Rate, Hint: "Nach § 253 Abs. 2 HGB."},
		{
			Name: "rdv_Gesamtverzinsung", Label: "Erwartete Gesamtverzinsung des Versicherers", Unit: calc.Rate,
			Hint: "Garantiezins und erwartete Überschüsse.",
		},
		{
			Name: "rdv_Dynamik_PZ", Label: "Erwartete Erhöhung laufender Renten der Zusage", Unit: calc.Rate, Keep: true, Source: principles,
			Hint: "0, wenn es keine gibt.",
		},
		{
			Name: "rdv_Dynamik_RDV", Label: "Erwartete Erhöhung laufender Renten der Versicherung", Unit: calc.Rate, Source: principles,
			Hint: "Aus Überschüssen. 0, wenn es keine gibt.",
		},
	},
}

func ownAssumption(name, label string) calc.Figure {
	return declare.For(name, calc.Figure{Name: "@", Label: label, Unit: calc.Rate, Default: "rdv_@", Keep: true})
}

var reestimate = calc.Part{
	Title:  "Umschätzung mit Faktoren",
	Source: idw,
	Tables: []calc.Table{{
		Name: "rdv_Umschaetzung", Label: "Umschätzung mit Faktoren", Key: []string{"ID"},
		Hint: "AW(PZ) ist nEB(PZ) mal Faktor, nEB(RDV) ist der Aktivwert im Abgleich durch Faktor.",
		Columns: []calc.Figure{
			knownPromise,
			{Name: "Duration", Label: "Duration der Zusage", Unit: calc.Years, Range: calc.Between(0, 100), Optional: true},
			{
				Name: "Zinsfaktor_aus", Label: "Zinsfaktor kommt aus", Unit: calc.Text, Choices: []string{"Duration", "Zahlungen", "Person"},
				Formula: `WHEN(GIVEN([Zinsfaktor]), NONE(),
					GIVEN([Duration]), "Duration",
					AND(GIVEN(rdv_Zahlungen), COUNTIFS(rdv_Zahlungen.ID, [ID]) > 0), "Zahlungen",
					AND(GIVEN(rdv_Personen), COUNTIFS(rdv_Personen.ID, [ID]) > 0), "Person",
					NONE())`,
			},
			declare.Step("i_Versicherer", "Gesamtverzinsung dieser Zusage", calc.Rate, `WHEN([Zinsfaktor_aus] <> "Duration", NONE(),
				AND(GIVEN(rdv_Annahmen), COUNTIFS(rdv_Annahmen.ID, [ID]) > 0), INDEX(rdv_Annahmen.Gesamtverzinsung, MATCH([ID], rdv_Annahmen.ID, 0)),
				rdv_Gesamtverzinsung)`),
			{
				Name: "Zinsfaktor", Label: "Faktor für den Zins", Unit: calc.Factor, Range: calc.Between(0, 10).Open(),
				Default: `CASE([Zinsfaktor_aus],
					"Duration", ((1 + rdv_Zins_HGB) / (1 + [i_Versicherer]))^[Duration],
					"Zahlungen", SUMIFS(rdv_Zahlungen.AW_PZ, rdv_Zahlungen.ID, [ID]) / SUMIFS(rdv_Zahlungen.nEB_PZ, rdv_Zahlungen.ID, [ID]),
					"Person", INDEX(rdv_Barwerte.BWF_Zins, MATCH([ID], rdv_Barwerte.ID, 0)) / INDEX(rdv_Barwerte.BWF_HGB, MATCH([ID], rdv_Barwerte.ID, 0)),
					MISSING())`,
				Hint: "Leer: aus der Duration; ohne sie genau, aus den Zahlungen oder den Daten der Person.",
			},
			{
				Name: "Tafelfaktor", Label: "Faktor für die Tafel", Unit: calc.Factor, Range: calc.Between(0, 10).Open(),
				Default: `WHEN(AND(GIVEN(rdv_Personen), COUNTIFS(rdv_Personen.ID, [ID]) > 0),
					INDEX(rdv_Barwerte.BWF_Versicherer, MATCH([ID], rdv_Barwerte.ID, 0)) / INDEX(rdv_Barwerte.BWF_Zins, MATCH([ID], rdv_Barwerte.ID, 0)),
					MISSING())`,
				Hint: "Barwert mit der Tafel des Versicherers durch den mit der Tafel der Handelsbilanz. Leer: aus den Daten der Person und beiden Tafeln.",
			},
			{Name: "Faktor", Label: "Faktor", Unit: calc.Factor, Range: calc.Between(0, 100).Open(), Formula: "[Zinsfaktor] * [Tafelfaktor]"},
		},
	}},
}

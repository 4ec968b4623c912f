package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var furtherBenefits = calc.Part{
	Title:  "Weitere Leistungen",
	Source: paper.Section("2.3"),
	Tables: []calc.Table{{
		Name: "hbs_Weitere", Label: "Weitere erwartete Zahlungen", Key: []string{"Art", "t"}, Repeats: true,
		Hint: "Was der Cashflow des Bestands nicht enthält, etwa projizierte Überschüsse (gemischt) oder Leistungen nach freiem Ermessen.",
		Columns: []calc.Figure{
			{
				Name: "Art", Label: "Leistungsart", Unit: calc.Text,
				Choices: []string{"unbedingt|unconditional", "bedingt|conditional", "gemischt|mixed", "Ermessen|discretionary"},
			},
			{Name: "t", Label: "Zeitpunkt in Jahren", Unit: calc.Count, Range: calc.Between(0, 150)},
			{Name: "Betrag", Label: "Zahlung", Unit: calc.Euro, Total: true},
			{Name: "Barwert", Label: "Barwert", Unit: calc.Euro, Total: true, Formula: "[Betrag] * SUMIFS(hbs_Cashflow.v, hbs_Cashflow.t, [t])"},
			{
				Name: "Barwert_B", Label: "Barwert, Level B", Unit: calc.Euro, Total: true,
				Formula: "WHEN(KNOWN(hbs_Aufschlag_B), [Betrag] * SUMIFS(hbs_Cashflow.v_B, hbs_Cashflow.t, [t]), NONE())",
			},
			{
				Name: "Barwert_VA", Label: "Barwert mit VA", Unit: calc.Euro, Total: true,
				Formula: "WHEN(KNOWN(hbs_Faktor_VA), [Betrag] * SUMIFS(hbs_Cashflow.v_VA, hbs_Cashflow.t, [t]), NONE())",
			},
		},
	}},
}

var options = calc.Part{
	Title:  "Optionen und Garantien",
	Source: paper.Section("2.9"),
	Tables: []calc.Table{{
		Name: "hbs_Optionen", Label: "Szenarien für Optionen und Garantien", Key: []string{"Option", "Szenario"},
		Hint: "Je Option alle Szenarien, auch das ohne Ausübung, mit Barwerten auf Level A. Nur was der Cashflow des Bestands nicht schon enthält.",
		Columns: []calc.Figure{
			{Name: "Option", Label: "Option oder Garantie", Unit: calc.Text, Keep: true},
			{Name: "Szenario", Label: "Szenario", Unit: calc.Text, Keep: true},
			{
				Name: "Gewicht", Label: "Wahrscheinlichkeit", Unit: calc.Share, Keep: true,
				Rules: []calc.Rule{{
					Holds: "ABS(SUMIFS(hbs_Optionen.Gewicht, hbs_Optionen.Option, [Option]) - 1) <= 0.00015",
					Else:  "and the other weights of its option do not add up to 100 %",
				}},
			},
			{Name: "Barwert_mit", Label: "Barwert mit Option", Unit: calc.Euro},
			{Name: "Barwert_ohne", Label: "Barwert ohne Option", Unit: calc.Euro},
			{Name: "Wert", Label: "Gewichteter Mehrwert", Unit: calc.Euro, Total: true, Formula: "[Gewicht] * ([Barwert_mit] - [Barwert_ohne])"},
		},
	}},
	Figures: []calc.Figure{{
		Name: "hbs_BE_Optionen", Label: "Wert der Optionen und Garantien", Unit: calc.Euro,
		Default: "WHEN(GIVEN(hbs_Optionen), SUM(hbs_Optionen.Wert), 0)", Hint: "Leer: aus den Szenarien, sonst keiner.",
	}},
}

var minimumBenefits = calc.Part{
	Title:  "Beitragszusagen mit Mindestleistung",
	Source: paper.Section("2.3"),
	Tables: []calc.Table{{
		Name: "hbs_Mindestleistung", Label: "Pläne mit Mindestleistung", Key: []string{"Plan"},
		Hint: "Fall a: Hybridprodukt einer Pensionskasse ohne Kürzungsmöglichkeit, b: mit ihr, c: Hybridprodukt eines Pensionsfonds, " +
			"d: Pensionsfonds ohne Aufteilung der Beiträge. Nur in Fall d gehört der Zeitwert auch ins Vermögen und in die Anlagenlisten.",
		Columns: []calc.Figure{
			{Name: "Plan", Label: "Plan", Unit: calc.Text, Keep: true},
			{Name: "Fall", Label: "Fall", Unit: calc.Text, Choices: []string{"a", "b", "c", "d"}, Keep: true},
			{Name: "BE", Label: "Bester Schätzwert der Mindestleistung", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Zeitwert", Label: "Anlagen auf fremde Rechnung", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Verrechenbar", Label: "Überhang deckt andere Pläne", Unit: calc.Text, Choices: calc.YesNo(), Default: `"nein"`, Keep: true},
			{Name: "DC", Label: "Reine Beitragszusage", Unit: calc.Euro, Total: true, Formula: `IF([Fall] = "d", 0, [Zeitwert])`},
			{Name: "Ueberhang", Label: "Überhang", Unit: calc.Euro, Total: true, Formula: `IF([Fall] = "d", MAX(0, [Zeitwert] - [BE]), 0)`},
			revaluedOverhang("_B", "Überhang, Level B"),
			revaluedOverhang("_VA", "Überhang mit VA"),
		},
	}},
}

func revaluedOverhang(suffix, label string) calc.Figure {
	return declare.For(suffix, calc.Figure{
		Name: "Ueberhang@", Label: label, Unit: calc.Euro, Total: true,
		Formula: `WHEN(KNOWN(hbs_Faktor@), IF([Fall] = "d", MAX(0, [Zeitwert] - [BE] * hbs_Faktor@), 0), NONE())`,
	})
}

var segments = calc.Part{
	Title:  "Segmente",
	Source: paper.Section("2.3"),
	Figures: []calc.Figure{
		amount("hbs_Mindest_bedingt", "Kürzbare Mindestleistungen", `WHEN(GIVEN(hbs_Mindestleistung), SUMIFS(hbs_Mindestleistung.BE, hbs_Mindestleistung.Fall, "b"), 0)`),
		amount("hbs_Mindest_unbedingt", "Unbedingte Mindestleistungen", "WHEN(GIVEN(hbs_Mindestleistung), SUM(hbs_Mindestleistung.BE) - hbs_Mindest_bedingt, 0)"),
		{
			Name: "hbs_DC", Label: "Segment der reinen Beitragszusagen", Unit: calc.Euro, Range: notNegative, Source: paper.Section("2.1"),
			Default: "WHEN(GIVEN(hbs_Mindestleistung), SUM(hbs_Mindestleistung.DC), 0)",
			Hint:    "Steht mit demselben Zeitwert auf beiden Seiten, ohne Risikomarge und SCR. Leer: aus den Plänen, sonst keines.",
		},
	},
}

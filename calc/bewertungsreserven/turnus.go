package bewertungsreserven

import "bavcalc/calc"

var cycle = calc.Part{
	Title:  "Turnus",
	Source: paper.Section("2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_Turnus", Label: "Jahre von einer Ermittlung zur nächsten", Unit: calc.Count, Range: calc.Between(1, 3), Default: "3", Keep: true,
			Hint: "In der Regel der Turnus des Gutachtens. Bleibt auch das nächste Feld leer, wird der Turnus nicht geprüft.",
		},
		{
			Name: "bwr_Ermittlung_zuletzt", Label: "Bilanzjahr der letzten Ermittlung", Unit: calc.Year, From: "bwr_Ermittlung_Stand",
			Default: "WHEN(GIVEN(bwr_Historie), MAX(bwr_Historie.Jahr), bwr_Jahr)",
			Rules:   []calc.Rule{{Holds: "bwr_Ermittlung_zuletzt <= YEAR(kasse_Stichtag)", Else: "lies after the year of kasse_Stichtag"}},
			Hint:    "Auch wenn sie zu keiner Zuteilung führte. Leer: das letzte Jahr der Historie; ohne Historie ist dies die erste.",
		},
		{Name: "bwr_Ermittlung_Abstand", Label: "Jahre seit der letzten Ermittlung", Unit: calc.Count, Formula: "bwr_Jahr - bwr_Ermittlung_zuletzt"},
		{
			Name: "bwr_Urteil_Turnus", Label: "Die Beteiligung ist nach dem Turnus", Unit: calc.Text, Headline: true,
			Choices: []string{"fällig", "nicht fällig", "überfällig"},
			Formula: `WHEN(GIVEN(bwr_Turnus, bwr_Ermittlung_zuletzt), IF(bwr_Ermittlung_Abstand > bwr_Turnus, "überfällig",
				IF(AND(bwr_Ermittlung_Abstand > 0, bwr_Ermittlung_Abstand < bwr_Turnus), "nicht fällig", "fällig")), NONE())`,
			Hint: "Ist sie nicht fällig, sind die Beträge nur eine Vorschau.",
		},
	},
}

var carryForward = calc.Part{
	Title:  "Fortschreibung der Historie",
	Source: paper.Section("3.2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_zugeteilt", Label: "Die Beteiligung der Verbleibenden wird zugeteilt", Unit: calc.Text, Choices: calc.YesNo(),
			Default: `WHEN(AND(KNOWN(bwr_Urteil_Verbleib), KNOWN(bwr_Urteil_Turnus)),
					IF(OR(bwr_Urteil_Verbleib = "entbehrlich", bwr_Urteil_Turnus = "nicht fällig"), "nein", "ja"),
				KNOWN(bwr_Urteil_Verbleib), IF(bwr_Urteil_Verbleib = "entbehrlich", "nein", "ja"),
				KNOWN(bwr_Urteil_Turnus), IF(bwr_Urteil_Turnus = "nicht fällig", "nein", "ja"), "ja")`,
			Hint: "Nur Zugeteiltes wird künftig angerechnet. Leer: ja, außer sie ist entbehrlich oder nicht fällig.",
		},
		{
			Name: "bwr_Ermittlung_Stand", Label: "Bilanzjahr, ab dem der Turnus künftig zählt", Unit: calc.Year, Source: paper.Section("2"),
			Formula: `WHEN(KNOWN(bwr_Urteil_Turnus),
				IF(AND(bwr_Urteil_Turnus = "nicht fällig", bwr_zugeteilt = "nein"), bwr_Ermittlung_zuletzt, bwr_Jahr), NONE())`,
		},
		{
			Name: "bwr_Ermittlung_naechste", Label: "Bilanzjahr der nächsten Ermittlung", Unit: calc.Year, Source: paper.Section("2"), Headline: true,
			Formula: "WHEN(KNOWN(bwr_Ermittlung_Stand), bwr_Ermittlung_Stand + bwr_Turnus, NONE())",
		},
	},
	Tables: []calc.Table{{
		Name: "bwr_Fortschreibung", Label: "Zeile für die nächste Historie",
		Hint: "Beim nächsten Mal an bwr_Historie anhängen.",
		Kernel: &calc.Kernel{
			Method: "Er legt nur die Zeilen an: eine, oder eine je Abteilung.",
			Needs:  []string{"WHEN(GIVEN(bwr_Abteilungen), bwr_Abteilungen.Abteilung, NONE())"},
			Run: func(w *calc.Work) {
				rows := make([]calc.Value, 1)
				if w.Has("bwr_Abteilungen.Abteilung") {
					rows = w.Column("bwr_Abteilungen.Abteilung")
				}
				w.Set("bwr_Fortschreibung.Abteilung", rows...)
			},
		},
		Columns: []calc.Figure{
			{Name: "Jahr", Label: "Jahr des Bilanzstichtags", Unit: calc.Year, Formula: "bwr_Jahr"},
			{
				Name: "vBRBest_mod", Label: "Zugeteilt", Unit: calc.Euro,
				Formula: `IF(bwr_zugeteilt = "ja", WHEN(GIVEN(bwr_Abteilungen),
					INDEX(bwr_Abteilungen.vBRBest_mod, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)), bwr_vBRBest_mod), 0)`,
			},
			{Name: "Abteilung", Label: "Abteilung", Unit: calc.Text},
		},
	}},
}

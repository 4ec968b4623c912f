package hbs

import (
	"fmt"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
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
					Holds: "ABS(SUMIFS(hbs_Optionen.Gewicht, hbs_Optionen.Option, [Option]) - 1) <= " + roundedShares,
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
		Default: orNone("hbs_Optionen", "SUM(hbs_Optionen.Wert)"), Hint: "Leer: aus den Szenarien, sonst keiner.",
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
	return calc.Figure{
		Name: "Ueberhang" + suffix, Label: label, Unit: calc.Euro, Total: true,
		Formula: fmt.Sprintf(`WHEN(KNOWN(%s), IF([Fall] = "d", MAX(0, [Zeitwert] - [BE] * %[1]s), 0), NONE())`, "hbs_Faktor"+suffix),
	}
}

var segments = calc.Part{
	Title:  "Segmente",
	Source: paper.Section("2.3"),
	Figures: []calc.Figure{
		amount("hbs_Mindest_bedingt", "Kürzbare Mindestleistungen", orNone("hbs_Mindestleistung", `SUMIFS(hbs_Mindestleistung.BE, hbs_Mindestleistung.Fall, "b")`)),
		amount("hbs_Mindest_unbedingt", "Unbedingte Mindestleistungen", orNone("hbs_Mindestleistung", "SUM(hbs_Mindestleistung.BE) - hbs_Mindest_bedingt")),
		{
			Name: "hbs_DC", Label: "Segment der reinen Beitragszusagen", Unit: calc.Euro, Range: notNegative, Source: paper.Section("2.1"),
			Default: orNone("hbs_Mindestleistung", "SUM(hbs_Mindestleistung.DC)"),
			Hint:    "Steht mit demselben Zeitwert auf beiden Seiten, ohne Risikomarge und SCR. Leer: aus den Plänen, sonst keines.",
		},
	},
}

// needing keeps a sum over a revalued column from passing over its cells where they could not be worked out.
func needing(proof, formula string) string {
	return "WHEN(KNOWN(" + proof + "), " + formula + ", " + proof + ")"
}

func needingB(l holistic.Level, proof, formula string) string {
	return byLevel(l, formula, needing(proof, formula))
}

func furtherPayments(suffix, kind string) string {
	return "SUMIFS(hbs_Weitere.Barwert" + suffix + `, hbs_Weitere.Art, "` + kind + `")`
}

// mixedBenefits adds the yearly rise of the fixed benefits to the further payments.
func mixedBenefits(suffix, further string) string {
	return `WHEN(GIVEN(hbs_Ueberschusssatz), SUMPRODUCT((hbs_Cashflow.Fest + hbs_Cashflow.Beitraege - hbs_Cashflow.Kosten)
		* ((1 + hbs_Ueberschusssatz)^hbs_Cashflow.t - 1) * hbs_Cashflow.v` + suffix + ") + " + further + ", " + further + ")"
}

// allFixed is the fixed benefits before they are split by type.
const allFixed = "hbs_BE_Zusage@ + hbs_Weitere_unbedingt@ + hbs_Weitere_bedingt@"

func benefitTypes(l holistic.Level) calc.Part {
	further := func(kind string) string {
		return orNone("hbs_Weitere", needingB(l, "hbs_Aufschlag_B", furtherPayments(l.Suffix, kind)))
	}
	overhang := func(formula string) string {
		return orNone("hbs_Mindestleistung", needingB(l, "hbs_Faktor_B", formula))
	}
	const withClause = `IF(hbs_Sanierungsklausel = "ja", %s, %s)`
	kind := func(name, label, formula, hint string) calc.Figure {
		return calc.Figure{Name: name + "@", Label: label, Unit: calc.Euro, Default: following(l, name, restated(l, name), formula), Range: notNegative, Hint: hint}
	}
	fixed := func(name, label, formula, hint string) calc.Figure {
		return calc.Figure{Name: name + "@", Label: label, Unit: calc.Euro, Default: following(l, name, asThePromise(name), formula), Hint: hint, Wanted: true}
	}
	return calc.Part{
		Title:  "Bester Schätzwert nach Leistungsarten",
		Source: paper.Section("2.3"),
		Figures: []calc.Figure{
			{
				Name: "hbs_RfB_fest", Label: "In der RfB festgelegte Überschüsse", Unit: calc.Euro, Range: notNegative, Source: paper.Section("2.7"),
				Default: "WHEN(GIVEN(kasse_RfB), MAX(0, kasse_RfB - kasse_RfB_frei), 0)", Hint: "Leer: RfB ohne freie RfB. Tragen Sie 0 ein, wenn der Cashflow sie schon enthält.",
			},
			{
				Name: "hbs_Ueberschusssatz", Label: "Jährliche Erhöhung aus künftigen Überschüssen", Unit: calc.Rate, Range: calc.Between(0, 0.1),
				Optional: true, Keep: true, Source: paper.Section("2.7"),
			},
			wanted(amount("hbs_BE_Zusage@", "Zusage mit Optionen und festgelegter RfB", "hbs_BE@ + "+restated(l, "hbs_BE_Optionen")+" + "+restated(l, "hbs_RfB_fest"))),
			wanted(amount("hbs_Weitere_unbedingt@", "Weitere unbedingte Leistungen", restated(l, "hbs_Mindest_unbedingt")+" + "+further("unbedingt"))),
			wanted(amount("hbs_Weitere_bedingt@", "Weitere bedingte Leistungen", restated(l, "hbs_Mindest_bedingt")+" + "+further("bedingt"))),
			fixed("hbs_BE_unbedingt", "Unbedingte Leistungen", fmt.Sprintf(withClause, "0", "hbs_BE_Zusage@")+" + hbs_Weitere_unbedingt@",
				"Leer: ohne Sanierungsklausel die ganze Zusage."),
			fixed("hbs_BE_bedingt", "Bedingte Leistungen", fmt.Sprintf(withClause, "hbs_BE_Zusage@", "0")+" + hbs_Weitere_bedingt@",
				"Leer: mit Sanierungsklausel die ganze Zusage."),
			amount("hbs_BE_fest@", "Feste Leistungen: unbedingte und bedingte", `WHEN(GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt, hbs_BE_unbedingt@, hbs_BE_bedingt@),
				hbs_BE_unbedingt@ + hbs_BE_bedingt@, `+allFixed+")"),
			kind("hbs_BE_gemischt", "Gemischte Leistungen: künftige Überschussbeteiligung",
				mixedBenefits(l.Suffix, further("gemischt")),
				"Leer: aus der jährlichen Erhöhung und den weiteren Zahlungen."),
			kind("hbs_BE_Ermessen", "Leistungen nach freiem Ermessen", further("Ermessen"), "Leer: aus den weiteren Zahlungen."),
			amount("hbs_BE_Ueberhang@", "Bedingte Leistungen aus dem Überhang über Mindestleistungen", overhang("SUM(hbs_Mindestleistung.Ueberhang@)")),
			amount("hbs_BE_variabel@", "Variable Leistungen", "hbs_BE_gemischt@ + hbs_BE_Ermessen@ + hbs_BE_Ueberhang@"),
			amount("hbs_Puffer@", "Variable Leistungen, die Verluste auffangen", "hbs_BE_gemischt@ + hbs_BE_Ermessen@ + "+
				overhang(`SUMIFS(hbs_Mindestleistung.Ueberhang@, hbs_Mindestleistung.Verrechenbar, "ja")`)),
			amount("hbs_BE_gesamt@", "Bester Schätzwert ohne reine Beitragszusagen", "hbs_BE_fest@ + hbs_BE_variabel@"),
		},
		Checks: []calc.Check{partsAgree(l)},
	}
}

// partsAgree catches a promise that is counted twice: once typed as a benefit type, once by default as the other.
func partsAgree(l holistic.Level) calc.Check {
	typed := byLevel(l, "GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt)", "AND(GIVEN(hbs_BE_B), GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt))")
	return calc.Check{
		Name: l.Resolve("hbs_Pruefung_Arten@"), Label: "Die eingegebenen Leistungsarten ergeben die Zusage samt weiteren festen Leistungen, " + l.Label,
		Formula: l.Resolve("WHEN(" + typed + ", hbs_BE_unbedingt@ + hbs_BE_bedingt@ = " + allFixed + ", NONE())"),
		Unit:    calc.Euro, Tolerance: "1",
		Else: l.Resolve("hbs_BE_unbedingt@ and hbs_BE_bedingt@ are what counts, and they do not add up to hbs_BE@ with the further fixed benefits"),
	}
}

func wanted(f calc.Figure) calc.Figure {
	f.Wanted = true
	return f
}

var surplusFunds = calc.Part{
	Title:  "Überschussfonds",
	Source: paper.Section("2.7"),
	Figures: []calc.Figure{{
		Name: "hbs_Ueberschussfonds", Label: "Überschussfonds, nachrichtlich", Unit: calc.Euro, Formula: "kasse_RfB_frei",
		Hint: "Die nicht festgelegte RfB ist keine Verpflichtung.",
	}},
}

package hbs

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

func benefitTypes(l holistic.Level) calc.Part {
	return calc.Part{
		Title:   "Bester Schätzwert nach Leistungsarten",
		Source:  paper.Section("2.3"),
		Figures: slices.Concat(profitSharing, onlyOnB(l, restatedAmounts...), furtherPayments(l), fixedBenefits(l), variableBenefits(l)),
		Checks: []calc.Check{
			partsAgree(l),
			totalAgrees("BE_fest", revaluedByParts+"hbs_BE", `WHEN(GIVEN(hbs_BE_fest), hbs_BE_fest = WHEN(GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt),
				hbs_BE_unbedingt + hbs_BE_bedingt, hbs_BE_Zusage + hbs_Weitere_unbedingt + hbs_Weitere_bedingt), NONE())`),
			totalAgrees("BE_variabel", revaluedByParts+"hbs_BE_gemischt and hbs_BE_Ermessen",
				"WHEN(GIVEN(hbs_BE_variabel), hbs_BE_variabel = hbs_BE_gemischt + hbs_BE_Ermessen + hbs_BE_Ueberhang, NONE())"),
			totalAgrees("BE_gesamt", "differs from its parts, on which the provisions still rest; give hbs_BE or the benefit types",
				"WHEN(GIVEN(hbs_BE_gesamt), hbs_BE_gesamt = hbs_BE_fest + hbs_BE_variabel, NONE())"),
		},
	}
}

var profitSharing = []calc.Figure{
	{
		Name: "hbs_RfB_fest", Label: "In der RfB festgelegte Überschüsse", Unit: calc.Euro, Range: notNegative, Source: paper.Section("2.7"),
		Default: "WHEN(KNOWN(kasse_RfB), MAX(0, kasse_RfB - kasse_RfB_frei), 0)", Hint: "Leer: RfB ohne freie RfB. Tragen Sie 0 ein, wenn der Cashflow sie schon enthält.",
	},
	{
		Name: "hbs_Ueberschusssatz", Label: "Jährliche Erhöhung aus künftigen Überschüssen", Unit: calc.Rate, Range: calc.Between(0, 0.1),
		Optional: true, Keep: true, Source: paper.Section("2.7"),
	},
}

// A sum passes over the cells of a revalued column that could not be worked out. So here and below, such a sum
// gives way to the figure that the column lacks, and the run asks for that.
func furtherPayments(l holistic.Level) []calc.Figure {
	var figures []calc.Figure
	for _, kind := range []string{"unbedingt", "bedingt", "gemischt", "Ermessen"} {
		label := "Barwert der weiteren Zahlungen: " + kind
		figures = append(figures, declare.For(kind, byLevel(l,
			amount("hbs_Zahlungen_@", label, `SUMIFS(hbs_Weitere.Barwert, hbs_Weitere.Art, "@")`),
			amount("hbs_Zahlungen_@_B", label+", Level B", `WHEN(KNOWN(hbs_Aufschlag_B), SUMIFS(hbs_Weitere.Barwert_B, hbs_Weitere.Art, "@"), hbs_Aufschlag_B)`))))
	}
	return figures
}

func fixedBenefits(l holistic.Level) []calc.Figure {
	return slices.Concat([]calc.Figure{
		wanted(amount("hbs_BE_Zusage@", "Zusage mit Optionen und festgelegter RfB", "hbs_BE@ + hbs_BE_Optionen@ + hbs_RfB_fest@")),
		wanted(amount("hbs_Weitere_unbedingt@", "Weitere unbedingte Leistungen", "hbs_Mindest_unbedingt@ + WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_unbedingt@, 0)")),
		wanted(amount("hbs_Weitere_bedingt@", "Weitere bedingte Leistungen", "hbs_Mindest_bedingt@ + WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_bedingt@, 0)")),
	}, onlyOnB(l, typedFixedBenefits...), []calc.Figure{
		{
			Name: "hbs_BE_unbedingt@", Label: "Unbedingte Leistungen", Unit: calc.Euro, Wanted: true, Hint: "Leer: ohne Sanierungsklausel die ganze Zusage.",
			Default: byLevel(l, `IF(hbs_Sanierungsklausel = "ja", 0, hbs_BE_Zusage) + hbs_Weitere_unbedingt`,
				`WHEN(GIVEN(hbs_BE_unbedingt), hbs_Anteilig_unbedingt_B, IF(hbs_Sanierungsklausel = "ja", 0, hbs_BE_Zusage_B) + hbs_Weitere_unbedingt_B)`),
		},
		{
			Name: "hbs_BE_bedingt@", Label: "Bedingte Leistungen", Unit: calc.Euro, Wanted: true, Hint: "Leer: mit Sanierungsklausel die ganze Zusage.",
			Default: byLevel(l, `IF(hbs_Sanierungsklausel = "ja", hbs_BE_Zusage, 0) + hbs_Weitere_bedingt`,
				`WHEN(GIVEN(hbs_BE_bedingt), hbs_Anteilig_bedingt_B, IF(hbs_Sanierungsklausel = "ja", hbs_BE_Zusage_B, 0) + hbs_Weitere_bedingt_B)`),
		},
		amount("hbs_BE_fest@", "Feste Leistungen: unbedingte und bedingte", `WHEN(GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt, hbs_BE_unbedingt@, hbs_BE_bedingt@),
			hbs_BE_unbedingt@ + hbs_BE_bedingt@, hbs_BE_Zusage@ + hbs_Weitere_unbedingt@ + hbs_Weitere_bedingt@)`),
	})
}

// yearlyRise is the value of the future profit sharing, with @ for the discount.
var yearlyRise = calc.Figure{
	Name: "hbs_Erhoehung@", Label: "Barwert der jährlichen Erhöhungen", Unit: calc.Euro, Source: paper.Section("2.7"),
	Formula: "SUMPRODUCT((hbs_Cashflow.Fest + hbs_Cashflow.Beitraege - hbs_Cashflow.Kosten) * ((1 + hbs_Ueberschusssatz)^hbs_Cashflow.t - 1) * hbs_Cashflow.v@)",
}

func variableBenefits(l holistic.Level) []calc.Figure {
	return []calc.Figure{
		yearlyRise,
		{
			Name: "hbs_BE_gemischt@", Label: "Gemischte Leistungen: künftige Überschussbeteiligung", Unit: calc.Euro, Range: notNegative,
			Hint: "Leer: aus der jährlichen Erhöhung und den weiteren Zahlungen.",
			Default: byLevel(l,
				`WHEN(GIVEN(hbs_Ueberschusssatz), hbs_Erhoehung + WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_gemischt, 0),
					GIVEN(hbs_Weitere), hbs_Zahlungen_gemischt, 0)`,
				`WHEN(GIVEN(hbs_BE_gemischt), hbs_Umgerechnet_gemischt_B,
					WHEN(GIVEN(hbs_Ueberschusssatz), hbs_Erhoehung_B, 0) + WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_gemischt_B, 0))`),
		},
		{
			Name: "hbs_BE_Ermessen@", Label: "Leistungen nach freiem Ermessen", Unit: calc.Euro, Range: notNegative, Hint: "Leer: aus den weiteren Zahlungen.",
			Default: byLevel(l, "WHEN(GIVEN(hbs_Weitere), hbs_Zahlungen_Ermessen, 0)",
				"WHEN(GIVEN(hbs_BE_Ermessen), hbs_Umgerechnet_Ermessen_B, GIVEN(hbs_Weitere), hbs_Zahlungen_Ermessen_B, 0)"),
		},
		amount("hbs_BE_Ueberhang@", "Bedingte Leistungen aus dem Überhang über Mindestleistungen",
			byLevel(l, "WHEN(GIVEN(hbs_Mindestleistung), SUM(hbs_Mindestleistung.Ueberhang), 0)", totalOverhang)),
		amount("hbs_Verrechenbar@", "Überhang, der andere Pläne deckt", byLevel(l,
			`SUMIFS(hbs_Mindestleistung.Ueberhang, hbs_Mindestleistung.Verrechenbar, "ja")`,
			`WHEN(KNOWN(hbs_Faktor_B), SUMIFS(hbs_Mindestleistung.Ueberhang_B, hbs_Mindestleistung.Verrechenbar, "ja"), hbs_Faktor_B)`)),
		amount("hbs_BE_variabel@", "Variable Leistungen", "hbs_BE_gemischt@ + hbs_BE_Ermessen@ + hbs_BE_Ueberhang@"),
		amount("hbs_Puffer@", "Variable Leistungen, die Verluste auffangen", "hbs_BE_gemischt@ + hbs_BE_Ermessen@ + WHEN(GIVEN(hbs_Mindestleistung), hbs_Verrechenbar@, 0)"),
		amount("hbs_BE_gesamt@", "Bester Schätzwert ohne reine Beitragszusagen", "hbs_BE_fest@ + hbs_BE_variabel@"),
	}
}

// totalOverhang is the excess of all plans, with @ for a discount other than level A.
const totalOverhang = "WHEN(NOT(GIVEN(hbs_Mindestleistung)), 0, KNOWN(hbs_Faktor@), SUM(hbs_Mindestleistung.Ueberhang@), hbs_Faktor@)"

// partsAgree catches a promise that is counted twice: once typed as a benefit type, once by default as the other.
func partsAgree(l holistic.Level) calc.Check {
	return calc.Check{
		Name: l.Resolve("hbs_Pruefung_Arten@"), Label: "Die eingegebenen Leistungsarten ergeben die Zusage samt weiteren festen Leistungen, " + l.Label,
		Formula: byLevel(l,
			`WHEN(GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt),
				hbs_BE_unbedingt + hbs_BE_bedingt = hbs_BE_Zusage + hbs_Weitere_unbedingt + hbs_Weitere_bedingt, NONE())`,
			`WHEN(AND(GIVEN(hbs_BE_B), GIVEN(hbs_BE_unbedingt, hbs_BE_bedingt)),
				hbs_BE_unbedingt_B + hbs_BE_bedingt_B = hbs_BE_Zusage_B + hbs_Weitere_unbedingt_B + hbs_Weitere_bedingt_B, NONE())`),
		Unit: calc.Euro, Tolerance: "1",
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

package hbs

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

const supportSheet = "Arbeitgeberunterstützung"

func supportTable(l holistic.Level) calc.Table {
	name := l.Resolve("hbs_Stuetzung@")
	return calc.Table{
		Name: name, Label: "Wert der Unterstützung je Träger, " + l.Label, Key: []string{"Traeger"}, Sheet: supportSheet,
		Kernel: declare.RowsLike(name, "hbs_Traeger", "Traeger"), Source: holistic.Specifications,
		Columns: slices.Concat(l.Figures(
			holistic.SponsorName, holistic.SponsorRow,
			amount("G", "Anteilige Lücke G", "INDEX(hbs_Traeger.Anteil, [Nr]) * hbs_Bedarf@"),
			amount("TP", "Anteilige Rückstellungen", "hbs_Sponsor_Anteil * INDEX(hbs_Traeger.Anteil, [Nr]) * hbs_TP@"),
			amount("Mittel", "Anteilige Mittel", "hbs_Sponsor_Anteil * INDEX(hbs_Traeger.Anteil, [Nr]) * hbs_Mittel@"),
		), l.Capacity(), holistic.Valuation, []calc.Figure{{
			Name: "Ausgleich", Label: "Anteil, der als Ausgleich taugt", Unit: calc.Share, Source: paper.Section("4.6"),
			Default: `IF(AND(INDEX(hbs_Traeger.Begrenzt, [Nr]) = "nein", OR(INDEX(hbs_Traeger.PD, [Nr]) <= hbs_Ausgleich_PD, [M] > hbs_Ausgleich_M * [G])),
				INDEX(hbs_Traeger.Anteil, [Nr]), 0)`,
		}}),
	}
}

func deterministicSupport(l holistic.Level) calc.Part {
	return calc.Part{
		Title:  "Ausgleichsposten und deterministischer Wert",
		Source: paper.Section("4.6"),
		Figures: []calc.Figure{
			declare.Parameter("hbs_Ausgleich_PD", "Höchste Ausfallwahrscheinlichkeit für Bedingung A", calc.Rate, "0.5%"),
			declare.Parameter("hbs_Ausgleich_M", "Vielfaches M für Bedingung B", calc.Factor, "2"),
			{Name: "hbs_Ausgleich_Anteil@", Label: "Anteil der Träger, die A oder B erfüllen", Unit: calc.Share, Formula: "SUM(hbs_Stuetzung@.Ausgleich)"},
			{
				Name: "hbs_Urteil_Ausgleich@", Label: "Arbeitgeberunterstützung als Ausgleichsposten ist", Unit: calc.Text, Choices: []string{"zulässig", "nicht zulässig"},
				Formula: `IF(hbs_Ausgleich_Anteil@ >= 1 - 0.00015, "zulässig", "nicht zulässig")`,
			},
			supportValue(l, "determ", "Arbeitgeberunterstützung, deterministisch"),
		},
		Checks: []calc.Check{{
			Name: "hbs_Pruefung_Ausgleich", Label: "Alle Träger erfüllen die Bedingungen für den Ausgleichsposten", Unit: calc.Ratio,
			Formula: `WHEN(hbs_Sponsor_Ausgleich = "ja", hbs_Ausgleich_Anteil >= 1, NONE())`, Tolerance: roundedShares,
			Else: "not every sponsor qualifies as a balancing item, so the support is valued by hbs_Sponsor_Ansatz",
		}, {
			Name: "hbs_Pruefung_Bedingung_B", Label: "Kein Träger taugt nur deshalb als Ausgleichsposten, weil es keine Lücke gibt", Unit: calc.Rate,
			Formula: `WHEN(hbs_Sponsor_Ausgleich = "ja", IF(AND(hbs_Urteil_Ausgleich = "zulässig", hbs_Bedarf <= 0), MAX(hbs_Traeger.PD), 0) <= hbs_Ausgleich_PD, NONE())`,
			Else:    "a sponsor fails condition A, and meets B only because there is no gap; as a balancing item it still closes every gap under stress",
		}, {
			Name: "hbs_Pruefung_Maximum", Label: "Die eingegebene Unterstützung ist höchstens der Maximalwert", Unit: calc.Euro, Source: paper.Section("4.1"), Vital: true,
			Formula: "WHEN(GIVEN(hbs_Sponsor), hbs_Sponsor <= hbs_Sponsor_max, NONE())", Tolerance: "1",
			Else: "hbs_Sponsor exceeds the maximum of the listed sponsors",
		}, onlyShown("determ")},
	}
}

func stochasticSupport(l holistic.Level) calc.Part {
	const hint = "Nur für den stochastischen Ansatz nötig."
	return calc.Part{
		Title:  "Stochastischer Wert",
		Source: holistic.Specifications,
		Figures: []calc.Figure{
			{Name: "hbs_sigma_A", Label: "Relative Streuung des Vermögens", Unit: calc.Share, Hint: hint, Keep: true},
			{Name: "hbs_sigma_TP", Label: "Relative Streuung der Rückstellungen", Unit: calc.Share, Hint: hint, Keep: true},
			{Name: "hbs_rho", Label: "Korrelation von Vermögen und Rückstellungen", Unit: calc.Factor, Range: calc.Between(-1, 1), Hint: hint, Keep: true},
			supportValue(l, "stoch", "Arbeitgeberunterstützung, stochastisch"),
		},
		Checks: []calc.Check{onlyShown("stoch")},
	}
}

func alternativeSupport(l holistic.Level) calc.Part {
	return calc.Part{
		Title:   "Alternativer vereinfachter Ansatz",
		Source:  holistic.Specifications,
		Figures: []calc.Figure{supportValue(l, "ASA", "Arbeitgeberunterstützung nach ASA")},
		Checks:  []calc.Check{onlyShown("ASA")},
	}
}

func supportValue(l holistic.Level, approach, label string) calc.Figure {
	return unchecked(declare.For(approach, byLevel(l,
		amount("hbs_Sponsor_@", label, "hbs_Hochrechnung * SUM(hbs_Stuetzung.@)"),
		amount("hbs_Sponsor_@_B", label+", Level B", "hbs_Hochrechnung * SUM(hbs_Stuetzung_B.@)"))))
}

func onlyShown(approach string) calc.Check {
	return totalAgrees("Sponsor_"+approach, "is only shown and does not enter the balance sheet; give hbs_Sponsor",
		strings.ReplaceAll("WHEN(GIVEN(hbs_Sponsor_@), hbs_Sponsor_@ = hbs_Hochrechnung * SUM(hbs_Stuetzung.@), NONE())", "@", approach))
}

func unchecked(f calc.Figure) calc.Figure {
	f.Source = holistic.Specifications
	return f
}

package hbs

import (
	"fmt"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

const supportSheet = "Arbeitgeberunterstützung"

func sheet(l holistic.Level) holistic.Sheet {
	return holistic.Sheet{Support: l.Resolve("hbs_Stuetzung@")}
}

// discounted is the value of 1 a year up to a last year, each year growing by a factor.
func discounted(last, growth string) string {
	if growth != "" {
		growth = " * " + growth + "^hbs_Cashflow.t"
	}
	return "SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= " + last + ")" + growth + " * hbs_Cashflow.v@)"
}

func maximumSupport(l holistic.Level) calc.Part {
	name, of := l.Resolve("hbs_Tragkraft@"), holistic.Sponsor
	future := func(planGrowth, cashGrowth string) string {
		return of("Plan") + " * " + discounted("MIN(hbs_Jahre@, "+of("Planjahre")+")", planGrowth) +
			" + hbs_Quote_Cashflow * " + of("Cashflow") + " * " + discounted("hbs_Jahre@", cashGrowth)
	}
	limited := func(sum string) string {
		return fmt.Sprintf(`WHEN(%s = "ja", MIN(%s, %s), %[3]s)`, of("Begrenzt"), of("Limit"), sum)
	}
	return calc.Part{
		Title: "Maximalwert der Arbeitgeberunterstützung", Source: paper.Section("4.3"), StartedBy: []string{"hbs_Traeger"},
		Tables: []calc.Table{{
			Name: name, Label: "Tragkraft der Träger, " + l.Label, Key: []string{"Traeger"}, Sheet: supportSheet,
			Kernel: holistic.SponsorRows(name, ""), Source: holistic.Specifications,
			Columns: l.Figures(
				holistic.SponsorName, holistic.SponsorRow,
				calc.Figure{Name: "p", Label: "Ausfallwahrscheinlichkeit", Unit: calc.Rate, Formula: of("PD"), Source: paper.Section("4.2")},
				calc.Figure{
					Name: "Heute", Label: "Heute verfügbar", Unit: calc.Euro, Source: paper.Section("4.3"),
					Formula: "hbs_Quote_Eigenkapital * " + of("Eigenkapital") + " + " + of("Gebucht"),
				},
				amount("Kuenftig_ohne", "Künftig, ohne Kreditrisiko", future("", "(1 + hbs_Inflation)")),
				amount("Kuenftig", "Künftig, mit Kreditrisiko", future("(1 - [p])", "((1 - [p]) * (1 + hbs_Inflation))")),
				amount("Maximum_ohne", "Maximalwert ohne Kreditrisiko", limited("[Heute] + [Kuenftig_ohne]")),
				amount("Maximum", "Maximalwert M mit Kreditrisiko", limited("[Heute] + [Kuenftig]")),
				calc.Figure{
					Name: "K", Label: "Erwarteter Teil der Zahlungen K", Unit: calc.Factor,
					Default: fmt.Sprintf("IF([p] = 0, 1, %[1]s + (1 - %[1]s) * (1 - [p]) * (1 - (1 - [p])^hbs_Jahre@) / ([p] * hbs_Jahre@))", of("RR")),
				},
				calc.Figure{
					Name: "K_ASA", Label: "Erwarteter Teil nach ASA", Unit: calc.Factor,
					Default: discounted(of("Zeitraum"), "(1 - [p])") + " / " + discounted(of("Zeitraum"), ""),
				},
			),
		}},
		Figures: []calc.Figure{
			example("hbs_Quote_Eigenkapital", "Verfügbarer Teil des Eigenkapitals", "50%"),
			example("hbs_Quote_Cashflow", "Verfügbarer Teil der Zahlungsüberschüsse", "33%"),
			{Name: "hbs_Inflation", Label: "Jährliches Wachstum der Zahlungsüberschüsse", Unit: calc.Rate, Default: "0", Keep: true},
			{
				Name: "hbs_Jahre@", Label: "Duration in ganzen Jahren", Unit: calc.Count, Range: calc.AtLeast(1), Formula: "MAX(1, ROUND(hbs_D@, 0))",
				Rules: []calc.Rule{{Holds: l.Resolve("hbs_Jahre@ <= MAX(hbs_Cashflow.t)"), Else: "lies after the last year of hbs_Cashflow"}},
			},
			unchecked(amount("hbs_Sponsor_max_ohne@", "Maximalwert ohne Kreditrisiko", "hbs_Hochrechnung * SUM("+name+".Maximum_ohne)")),
			unchecked(amount("hbs_Sponsor_max@", "Maximalwert mit Kreditrisiko", "hbs_Hochrechnung * SUM("+name+".Maximum)")),
		},
	}
}

func example(name, label, share string) calc.Figure {
	figure := declare.Parameter(name, label, calc.Share, share)
	figure.Hint = "Beispiel der DAV; von der Einrichtung festzulegen."
	return figure
}

func supportTable(l holistic.Level) calc.Table {
	table := sheet(l).SupportTable("Wert der Unterstützung je Träger, "+l.Label, l.Figures)
	table.Sheet = supportSheet
	table.Columns = append(table.Columns, l.Figures(calc.Figure{
		Name: "Ausgleich", Label: "Anteil, der als Ausgleich taugt", Unit: calc.Share, Source: paper.Section("4.6"),
		Default: fmt.Sprintf(`IF(AND(%s = "nein", OR(%s <= hbs_Ausgleich_PD, %s > hbs_Ausgleich_M * [G])), %s, 0)`,
			holistic.Sponsor("Begrenzt"), holistic.Sponsor("PD"), holistic.Capacity("Maximum"), holistic.Sponsor("Anteil")),
	})...)
	return table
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
				Formula: `IF(hbs_Ausgleich_Anteil@ >= 1 - ` + roundedShares + `, "zulässig", "nicht zulässig")`,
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
			Name: "hbs_Pruefung_Maximum", Label: "Die eingegebene Unterstützung ist höchstens der Maximalwert", Unit: calc.Euro, Source: paper.Section("4.1"),
			Formula: "WHEN(GIVEN(hbs_Sponsor), hbs_Sponsor <= hbs_Sponsor_max, NONE())", Tolerance: "1",
			Else: "hbs_Sponsor exceeds the maximum of the listed sponsors",
		}},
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
	}
}

func alternativeSupport(l holistic.Level) calc.Part {
	return calc.Part{
		Title:   "Alternativer vereinfachter Ansatz",
		Source:  holistic.Specifications,
		Figures: []calc.Figure{supportValue(l, "ASA", "Arbeitgeberunterstützung nach ASA")},
	}
}

func supportValue(l holistic.Level, column, label string) calc.Figure {
	return unchecked(amount("hbs_Sponsor_"+column+"@", label, sheet(l).Total(column)))
}

func unchecked(f calc.Figure) calc.Figure {
	f.Source = holistic.Specifications
	return f
}

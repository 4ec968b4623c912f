package hbs

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

func maximumSupport(l holistic.Level) calc.Part {
	return calc.Part{
		Title: "Maximalwert der Arbeitgeberunterstützung", Source: paper.Section("4.3"), StartedBy: []string{"hbs_Traeger"},
		Tables: []calc.Table{capacity(l)},
		Figures: []calc.Figure{
			example("hbs_Quote_Eigenkapital", "Verfügbarer Teil des Eigenkapitals", "50%"),
			example("hbs_Quote_Cashflow", "Verfügbarer Teil der Zahlungsüberschüsse", "33%"),
			{Name: "hbs_Inflation", Label: "Jährliches Wachstum der Zahlungsüberschüsse", Unit: calc.Rate, Default: "0", Keep: true},
			{
				Name: "hbs_Jahre@", Label: "Duration in ganzen Jahren", Unit: calc.Count, Range: calc.AtLeast(1), Formula: "MAX(1, ROUND(hbs_D@, 0))",
				Rules: []calc.Rule{{Holds: l.Resolve("hbs_Jahre@ <= MAX(hbs_Cashflow.t)"), Else: "lies after the last year of hbs_Cashflow"}},
			},
			unchecked(declare.Step("hbs_a_Cashflow@", "Barwertfaktor der Zahlungsüberschüsse, ohne Kreditrisiko", calc.Factor,
				"SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= hbs_Jahre@) * (1 + hbs_Inflation)^hbs_Cashflow.t * hbs_Cashflow.v@)")),
			unchecked(amount("hbs_Sponsor_max_ohne@", "Maximalwert ohne Kreditrisiko", "hbs_Hochrechnung * SUM(hbs_Tragkraft@.Maximum_ohne)")),
			unchecked(amount("hbs_Sponsor_max@", "Maximalwert mit Kreditrisiko", "hbs_Hochrechnung * SUM(hbs_Tragkraft@.Maximum)")),
		},
		Checks: []calc.Check{
			totalAgrees("Sponsor_max", "does not limit the support of the listed sponsors; give the table hbs_Tragkraft with Traeger and Maximum",
				"WHEN(GIVEN(hbs_Sponsor_max), hbs_Sponsor_max = hbs_Hochrechnung * SUM(hbs_Tragkraft.Maximum), NONE())"),
		},
	}
}

// K, K_ASA and their inputs have a Default, so that the maximum does not wait for them.
func capacity(l holistic.Level) calc.Table {
	name := l.Resolve("hbs_Tragkraft@")
	return calc.Table{
		Name: name, Label: "Tragkraft der Träger, " + l.Label, Key: []string{"Traeger"}, Sheet: supportSheet,
		Kernel: declare.RowsLike(name, "hbs_Traeger", "Traeger"), Source: holistic.Specifications,
		Columns: l.Figures(
			holistic.SponsorName, holistic.SponsorRow,
			calc.Figure{Name: "p", Label: "Ausfallwahrscheinlichkeit", Unit: calc.Rate, Formula: "INDEX(hbs_Traeger.PD, [Nr])", Source: paper.Section("4.2")},
			calc.Figure{
				Name: "Heute", Label: "Heute verfügbar", Unit: calc.Euro, Source: paper.Section("4.3"),
				Formula: "hbs_Quote_Eigenkapital * INDEX(hbs_Traeger.Eigenkapital, [Nr]) + INDEX(hbs_Traeger.Gebucht, [Nr])",
			},
			declare.Step("a_Plan_ohne", "Barwertfaktor des Plans, ohne Kreditrisiko", calc.Factor,
				"SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= MIN(hbs_Jahre@, INDEX(hbs_Traeger.Planjahre, [Nr]))) * hbs_Cashflow.v@)"),
			declare.Step("a_Plan", "Barwertfaktor des Plans", calc.Factor, `SUMPRODUCT((hbs_Cashflow.t >= 1)
				* (hbs_Cashflow.t <= MIN(hbs_Jahre@, INDEX(hbs_Traeger.Planjahre, [Nr]))) * (1 - [p])^hbs_Cashflow.t * hbs_Cashflow.v@)`),
			declare.Step("a_Cashflow", "Barwertfaktor der Überschüsse", calc.Factor,
				"SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= hbs_Jahre@) * ((1 - [p]) * (1 + hbs_Inflation))^hbs_Cashflow.t * hbs_Cashflow.v@)"),
			amount("Kuenftig_ohne", "Künftig, ohne Kreditrisiko",
				"INDEX(hbs_Traeger.Plan, [Nr]) * [a_Plan_ohne] + hbs_Quote_Cashflow * INDEX(hbs_Traeger.Cashflow, [Nr]) * hbs_a_Cashflow@"),
			amount("Kuenftig", "Künftig, mit Kreditrisiko",
				"INDEX(hbs_Traeger.Plan, [Nr]) * [a_Plan] + hbs_Quote_Cashflow * INDEX(hbs_Traeger.Cashflow, [Nr]) * [a_Cashflow]"),
			maximum("_ohne", "Maximalwert ohne Kreditrisiko"),
			maximum("", "Maximalwert M mit Kreditrisiko"),
			calc.Figure{Name: "RR", Label: "Erlösquote bei Ausfall", Unit: calc.Share, Default: "INDEX(hbs_Traeger.RR, [Nr])"},
			calc.Figure{
				Name: "K", Label: "Erwarteter Teil der Zahlungen K", Unit: calc.Factor,
				Default: "IF([p] = 0, 1, [RR] + (1 - [RR]) * (1 - [p]) * (1 - (1 - [p])^hbs_Jahre@) / ([p] * hbs_Jahre@))",
			},
			calc.Figure{Name: "n", Label: "Jahre der Zahlung nach ASA", Unit: calc.Count, Default: "INDEX(hbs_Traeger.Zeitraum, [Nr])"},
			calc.Figure{
				Name: "K_ASA", Label: "Erwarteter Teil nach ASA", Unit: calc.Factor,
				Default: `SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= [n]) * (1 - [p])^hbs_Cashflow.t * hbs_Cashflow.v@)
					/ SUMPRODUCT((hbs_Cashflow.t >= 1) * (hbs_Cashflow.t <= [n]) * hbs_Cashflow.v@)`,
			},
		),
	}
}

func maximum(suffix, label string) calc.Figure {
	return declare.For(suffix, amount("Maximum@", label,
		`CASE(INDEX(hbs_Traeger.Begrenzt, [Nr]), "ja", MIN(INDEX(hbs_Traeger.Limit, [Nr]), [Heute] + [Kuenftig@]), [Heute] + [Kuenftig@])`))
}

func example(name, label, share string) calc.Figure {
	figure := declare.Parameter(name, label, calc.Share, share)
	figure.Hint = "Beispiel der DAV; von der Einrichtung festzulegen."
	return figure
}

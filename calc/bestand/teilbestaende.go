package bestand

import (
	"cmp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var subPortfolios = calc.Part{
	Title:     "Teilbestände",
	Source:    method,
	Tables:    []calc.Table{portfolios, portfolioCashFlows},
	StartedBy: []string{"bestand_Teilcashflow"},
}

var portfolios = calc.Table{
	Name: "bestand_Teilbestaende", Label: "Teilbestände", Key: []string{"Teilbestand"}, Sheet: "Teilbestände", Keep: true, NotesBelow: true,
	Hint: "Nur wenn sich die Rechnungsgrundlagen unterscheiden. Jede Größe bestand_X kann eine weitere Spalte X sein, etwa Zahlweise oder Kosten_Rente. " +
		"Leere Zellen übernehmen die Angabe für den ganzen Bestand.",
	Columns: slices.Concat([]calc.Figure{
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text, Keep: true},
		{
			Name: "Zins", Label: "Rechnungszins", Unit: calc.Rate, Keep: true, Hint: "Bei einer Staffel leer lassen. Das Ergebnis zeigt dann ihren ersten Zins.",
			Default: `WHEN(AND(GIVEN(bestand_Staffel), N([Staffel]) > 0), SUMIFS(bestand_Staffel.Zins, bestand_Staffel.Nr, [Staffel], bestand_Staffel.ab_Jahr, 1),
				bestand_Zins)`,
		},
		{Name: "Dynamik", Label: "Dynamik", Unit: calc.Rate, Default: "bestand_Dynamik", Keep: true},
		{Name: "Typ", Label: "Vertragstyp", Unit: calc.Count, Range: contractTypes, Default: "bestand_Typ", Keep: true, Source: paper.Section("2.6")},
		{Name: "Frist", Label: "Frist bei Typ 1", Unit: calc.Count, Range: noticeYears, Default: "bestand_Frist", Keep: true, Source: paper.Section("2.6")},
	}, ownTerms(), []calc.Figure{
		{
			Name: "Anzahl", Label: "Personen oder Verträge", Unit: calc.Count, Total: true,
			Formula: `WHEN(AND(GIVEN(bestand_Teilcashflow), NOT(GIVEN(bestand_Personen))), NONE(),
				SUMPRODUCT((bestand_Personen.Teilbestand = [Teilbestand]) * 1))`,
		},
		{
			Name: "Barwert", Label: "Barwert", Unit: calc.Euro, Total: true,
			Formula: `WHEN(AND(GIVEN(bestand_Teilcashflow), NOT(GIVEN(bestand_Personen))),
				SUMPRODUCT((bestand_Teilcashflow.Teilbestand = [Teilbestand]) * bestand_Teilcashflow.Saldo / (1 + bestand_Teilcashflow.Zins)^bestand_Teilcashflow.t),
				SUMPRODUCT((bestand_Personen.Teilbestand = [Teilbestand]) * bestand_Personen.Barwert))`,
		},
		{
			Name: "DR", Label: "Deckungsrückstellung", Unit: calc.Euro, Total: true, Source: declare.FloorRule,
			Formula: `[Barwert] + WHEN(GIVEN(bestand_Personen),
				SUMPRODUCT((bestand_Personen.Teilbestand = [Teilbestand]) * (bestand_Personen.DR - bestand_Personen.Barwert)), 0)`,
		},
	}),
}

// ownTerms are the rest of the basis as columns. Each stays empty, and so unseen, unless one of its cells is given.
func ownTerms() []calc.Figure {
	table := tableName
	table.Keep, table.Hint = true, "Ein Name aus der Spalte Tafel der biometrischen Tafel."
	columns := []calc.Figure{table}
	for _, part := range []calc.Part{biometrics, contracts, costs, options, rareTerms, oldAndNew} {
		for _, f := range part.Figures {
			key := strings.TrimPrefix(f.Name, "bestand_")
			if f.Formula != "" || slices.Contains([]string{"Zins", "Dynamik", "Typ", "Frist"}, key) {
				continue
			}
			column := calc.Figure{
				Name: key, Label: f.Label, Unit: f.Unit, Range: f.Range, Choices: f.Choices, Source: cmp.Or(f.Source, part.Source), Unlisted: true, Keep: true,
				Default: cmp.Or(modeDefaults[key], "WHEN(GIVEN(bestand_Teilbestaende.@), bestand_@, NONE())"),
			}
			if f.Optional && modeDefaults[key] == "" {
				column.Default = "WHEN(AND(GIVEN(bestand_Teilbestaende.@), GIVEN(bestand_@)), bestand_@, NONE())"
			}
			columns = append(columns, declare.For(key, column))
		}
	}
	return append(columns, ownSteps...)
}

// modeDefaults let a tariff's k follow its own Zahlweise and rate.
var modeDefaults = map[string]string{
	"Zahlweise": `WHEN(NOT(GIVEN(bestand_Teilbestaende.k, bestand_Teilbestaende.Zahlweise, bestand_Teilbestaende.Abzug, bestand_Abzug)), NONE(),
		OR(GIVEN(bestand_Zahlweise, [Abzug]), NOT(GIVEN([k], bestand_k))), bestand_Zahlweise, NONE())`,
	"Abzug": "WHEN(GIVEN(bestand_Abzug), bestand_Abzug, NONE())",
	"k": `WHEN(NOT(GIVEN(bestand_Teilbestaende.k, bestand_Teilbestaende.Zahlweise, bestand_Teilbestaende.Abzug, bestand_Abzug)), NONE(),
		AND(KNOWN([k_m]), OR(GIVEN([Zahlweise], [Abzug]), NOT(GIVEN(bestand_k)))), [k_m], bestand_k)`,
}

var ownSteps = []calc.Figure{
	folding(declare.Step("Zins_k", "Zins im Abzugsglied", calc.Rate, `WHEN(AND(GIVEN(bestand_Staffel), GIVEN([Zins]), N([Staffel]) > 0),
		SUMIFS(bestand_Staffel.Zins, bestand_Staffel.Nr, [Staffel], bestand_Staffel.ab_Jahr, 1), [Zins])`)),
	declare.Step("k_m", "Abzugsglied nach der Zahlweise", calc.Factor, `WHEN(NOT(KNOWN([Zahlweise])), NONE(), AND(KNOWN([Abzug]), [Abzug] = "zinsabhängig"),
		(1 + [Zins_k]) / [Zahlweise] * SUMPRODUCT((bestand_Termine.j < [Zahlweise]) * bestand_Termine.j / ([Zahlweise] + bestand_Termine.j * [Zins_k])),
		([Zahlweise] - 1) / (2 * [Zahlweise]))`),
	declare.Step("k_Abstand", "Abstand des eigenen k von dem nach der Zahlweise", calc.Factor, "WHEN(AND(GIVEN([k]), KNOWN([k_m])), ABS([k] - [k_m]), NONE())"),
	declare.Step("mit_Kosten", "Eigene Kosten", calc.Text, `WHEN(N([Kosten_Beitrag]) + N([Stueckkosten_Beitrag]) + N([Kosten_Anwartschaft])
		+ N([Kosten_Beitragssumme]) + N([Kosten_DR_beitragsfrei]) + N([Stueckkosten_beitragsfrei])
		+ N([Kosten_Rente]) + N([Stueckkosten_Rente]) + N([Kosten_Kapitalanlage]) > 0, "ja", NONE())`),
	{Name: "Staffel", Label: "Nummer der Zinsstaffel", Unit: calc.Count, Kernel: numberSteps},
}

var portfolioCashFlows = calc.Table{
	Name: "bestand_Teilcashflow", Label: "Erwartete Zahlungen je Teilbestand", Key: []string{"Teilbestand", "t"},
	Sheet: "Cashflow Teilbestände", Kernel: projectPortfolios,
	Hint: "Aus den Personen berechnet, oder aus einem anderen System einzufügen: je Teilbestand eine Zeile für jedes Jahr, " +
		"alle Beträge mit positivem Vorzeichen. Den Zins nennt die Tabelle der Teilbestände.",
	Columns: slices.Concat(
		[]calc.Figure{
			{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text}, timeColumn,
			{Name: "Zeile", Label: "Zeile der Teilbestände", Unit: calc.Count, Kernel: findPortfolios},
		},
		paymentColumns,
		[]calc.Figure{
			{
				Name: "Saldo", Label: "Saldo", Unit: calc.Euro, Total: true, Wanted: true,
				Formula: `[Leistungen] + WHEN(OR(NOT(GIVEN(bestand_Teilcashflow)), GIVEN(bestand_Teilcashflow.Kosten)), [Kosten], 0)
				- WHEN(OR(NOT(GIVEN(bestand_Teilcashflow)), GIVEN(bestand_Teilcashflow.Beitraege)), [Beitraege], 0)`,
			},
			declare.Step("Staffel", "Nummer der Zinsstaffel", calc.Count,
				"WHEN(AND(GIVEN(bestand_Staffel), N(INDEX(bestand_Teilbestaende.Staffel, [Zeile])) > 0), INDEX(bestand_Teilbestaende.Staffel, [Zeile]), NONE())"),
			{
				Name: "Zins", Label: "Rechnungszins", Unit: calc.Rate, Hint: "Bei einer Staffel der mittlere Zins bis t.",
				Formula: `WHEN(AND(KNOWN([Staffel]), [t] > 0), EXP(SUMPRODUCT((bestand_Staffel.Nr = [Staffel]) * LN(1 + bestand_Staffel.Zins)
					* ((bestand_Staffel.ab_Jahr <= [t]) * ([t] - bestand_Staffel.ab_Jahr + 1) - (bestand_Staffel.bis_Jahr < [t]) * ([t] - bestand_Staffel.bis_Jahr))) / [t]) - 1,
					INDEX(bestand_Teilbestaende.Zins, [Zeile]))`,
			},
		},
	),
}

var projectPortfolios = &calc.Kernel{
	Method: "Wie der Cashflow des ganzen Bestands, getrennt nach Teilbeständen.",
	Needs:  append([]string{"bestand_Teilbestaende.Teilbestand"}, projection.FundNeeds()...),
	Run: func(w *calc.Work) {
		fund := projection.ReadFund(w)
		if fund == nil {
			return
		}
		table := declare.Rows{}
		for at, terms := range fund.Portfolios {
			flow := fund.Sum(func(g *projection.Group) projection.Flow {
				if g.Kind.Portfolio != at {
					return nil
				}
				return g.Course.Project(g.Amounts, projection.Stress{})
			})
			for t, benefits := range flow.Benefits() {
				table.Add(declare.Row{
					"Teilbestand": calc.TextValue(terms.Name), "t": calc.IntValue(t),
					"Leistungen": calc.FloatValue(benefits), "Beitraege": calc.FloatValue(flow[t].Contributions), "Kosten": calc.FloatValue(flow[t].Costs),
				})
			}
		}
		table.Set(w, "bestand_Teilcashflow")
	},
}

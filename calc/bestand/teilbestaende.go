package bestand

import (
	"slices"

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
	Hint: "Nur wenn sich Zins, Dynamik oder Vertragstyp unterscheiden. Leere Zellen übernehmen die Angabe für den ganzen Bestand.",
	Columns: []calc.Figure{
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text, Keep: true},
		{Name: "Zins", Label: "Rechnungszins", Unit: calc.Rate, Default: "bestand_Zins", Keep: true},
		{Name: "Dynamik", Label: "Dynamik", Unit: calc.Rate, Default: "bestand_Dynamik", Keep: true},
		{Name: "Typ", Label: "Vertragstyp", Unit: calc.Count, Range: contractTypes, Default: "bestand_Typ", Keep: true, Source: paper.Section("2.6")},
		{Name: "Frist", Label: "Frist bei Typ 1", Unit: calc.Count, Range: noticeYears, Default: "bestand_Frist", Keep: true, Source: paper.Section("2.6")},
		{
			Name: "Anzahl", Label: "Personen", Unit: calc.Count, Total: true,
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
	},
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
			{Name: "Zins", Label: "Rechnungszins", Unit: calc.Rate, Formula: "INDEX(bestand_Teilbestaende.Zins, [Zeile])"},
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
		table := rows{}
		for at, terms := range fund.Portfolios {
			flow := fund.Sum(func(g *projection.Group) projection.Flow {
				if g.Kind.Portfolio != at {
					return nil
				}
				return g.Course.Project(g.Amounts, projection.Stress{})
			})
			for t, benefits := range flow.Benefits() {
				table.add(row{
					"Teilbestand": calc.TextValue(terms.Name), "t": calc.IntValue(t),
					"Leistungen": calc.FloatValue(benefits), "Beitraege": calc.FloatValue(flow[t].Contributions), "Kosten": calc.FloatValue(flow[t].Costs),
				})
			}
		}
		table.set(w, "bestand_Teilcashflow")
	},
}

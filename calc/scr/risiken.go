package scr

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// risk is a module or submodule. Its requirements are named scr_<key> and scr_n<key>.
type risk struct{ key, label string }

func (r risk) gross() string { return "scr_" + r.key }

func (r risk) net() string { return "scr_n" + r.key }

var (
	interestRisk      = risk{"Zins", "Zinsrisiko"}
	equityRisk        = risk{"Aktien", "Aktienrisiko"}
	propertyRisk      = risk{"Immobilien", "Immobilienrisiko"}
	spreadRisk        = risk{"Spread", "Spreadrisiko"}
	concentrationRisk = risk{"Konzentration", "Konzentrationsrisiko"}
	currencyRisk      = risk{"Waehrung", "Währungsrisiko"}
	defaultRisk       = risk{"Ausfall", "Ausfallrisiko"}
	mortalityRisk     = risk{"Sterblichkeit", "Sterblichkeitsrisiko"}
	longevityRisk     = risk{"Langlebigkeit", "Langlebigkeitsrisiko"}
	disabilityRisk    = risk{"Invaliditaet", "Invaliditätsrisiko"}
	expenseRisk       = risk{"Kosten", "Kostenrisiko"}
	revisionRisk      = risk{"Revision", "Revisionsrisiko"}
	lapseRisk         = risk{"Storno", "Stornorisiko"}
	catastropheRisk   = risk{"Katastrophe", "Katastrophenrisiko"}
	marketRisk        = risk{"Markt", "Marktrisiko"}
	pensionRisk       = risk{"Pension", "Technisches Risiko"}
)

// aggregation is a node of the tree of risks: the root of the sum of Corr(i, j) · SCR(i) · SCR(j).
type aggregation struct {
	risk
	parts       []risk
	correlation []string // a row for each part; A is the correlation that depends on the interest shock
	source      calc.Source

	// Two columns of the gross and of the net table, where @ is nothing or n.
	requirement, correlated string
	// correlationWith fetches the column @ of the matrix into the net table.
	correlationWith string
}

var market = aggregation{
	risk:  marketRisk,
	parts: []risk{interestRisk, equityRisk, propertyRisk, spreadRisk, concentrationRisk, currencyRisk},
	correlation: []string{
		"1    A    A    A    0 0.25",
		"A    1    0.75 0.75 0 0.25",
		"A    0.75 1    0.5  0 0.25",
		"A    0.75 0.5  1    0 0.25",
		"0    0    0    0    1 0",
		"0.25 0.25 0.25 0.25 0 1",
	},
	source: regulation.Section("Art. 164"),
	requirement: `CASE([Risiko], "Zins", scr_@Zins, "Aktien", scr_@Aktien, "Immobilien", scr_@Immobilien,
		"Spread", scr_@Spread, "Konzentration", scr_@Konzentration, "Waehrung", scr_@Waehrung)`,
	correlated: `[Zins] * scr_@Zins + [Aktien] * scr_@Aktien + [Immobilien] * scr_@Immobilien + [Spread] * scr_@Spread
		+ [Konzentration] * scr_@Konzentration + [Waehrung] * scr_@Waehrung`,
	correlationWith: "SUMIFS(scr_Korrelation_Markt.@, scr_Korrelation_Markt.Risiko, [Risiko])",
}

var pension = aggregation{
	risk:  pensionRisk,
	parts: []risk{mortalityRisk, longevityRisk, disabilityRisk, expenseRisk, revisionRisk, lapseRisk, catastropheRisk},
	correlation: []string{
		"1     -0.25 0.25 0.25 0    0    0.25",
		"-0.25 1     0    0.25 0.25 0.25 0",
		"0.25  0     1    0.5  0    0    0.25",
		"0.25  0.25  0.5  1    0.5  0.5  0.25",
		"0     0.25  0    0.5  1    0    0",
		"0     0.25  0    0.5  0    1    0.25",
		"0.25  0     0.25 0.25 0    0.25 1",
	},
	source: regulation.Section("Art. 136"),
	requirement: `CASE([Risiko], "Sterblichkeit", scr_@Sterblichkeit, "Langlebigkeit", scr_@Langlebigkeit, "Invaliditaet", scr_@Invaliditaet,
		"Kosten", scr_@Kosten, "Revision", scr_@Revision, "Storno", scr_@Storno,
		"Katastrophe", scr_@Katastrophe)`,
	correlated: `[Sterblichkeit] * scr_@Sterblichkeit + [Langlebigkeit] * scr_@Langlebigkeit + [Invaliditaet] * scr_@Invaliditaet + [Kosten] * scr_@Kosten
		+ [Revision] * scr_@Revision + [Storno] * scr_@Storno + [Katastrophe] * scr_@Katastrophe`,
	correlationWith: "SUMIFS(scr_Korrelation_Pension.@, scr_Korrelation_Pension.Risiko, [Risiko])",
}

var basic = aggregation{
	risk:            risk{"BSCR", "Basis-SCR"},
	parts:           []risk{marketRisk, defaultRisk, pensionRisk},
	correlation:     []string{"1 0.25 0.25", "0.25 1 0.25", "0.25 0.25 1"},
	source:          calc.Source{Title: "Richtlinie 2009/138/EG", Place: "Anhang IV"},
	requirement:     `CASE([Risiko], "Markt", scr_@Markt, "Ausfall", scr_@Ausfall, "Pension", scr_@Pension)`,
	correlated:      `[Markt] * scr_@Markt + [Ausfall] * scr_@Ausfall + [Pension] * scr_@Pension`,
	correlationWith: "SUMIFS(scr_Korrelation_BSCR.@, scr_Korrelation_BSCR.Risiko, [Risiko])",
}

func (a aggregation) matrix() string { return "scr_Korrelation_" + a.key }

const aggregationPage = "SCR Aggregation"

var riskKey = calc.Figure{Name: "Risiko", Label: "Risiko", Unit: calc.Text}

func (a aggregation) grossPart() calc.Part {
	table := calc.Table{
		Name: a.matrix(), Label: a.label + ": Korrelationen", Key: []string{"Risiko"}, Sheet: aggregationPage, NotesBelow: true,
		Columns: []calc.Figure{riskKey},
	}
	for i, part := range a.parts {
		table.Columns = append(table.Columns, calc.Figure{Name: part.key, Label: "Korrelation", Unit: calc.Factor, Range: calc.Between(-1, 1)})
		table.Rows = append(table.Rows, append([]string{part.key}, strings.Fields(strings.ReplaceAll(a.correlation[i], "A", "=scr_Korrelation_A"))...))
	}
	table.Columns = append(table.Columns, a.columns("Brutto", "")...)
	sum := declare.For(a.key, amount("scr_@", a.label, "SQRT(SUMPRODUCT(scr_Korrelation_@.Brutto, scr_Korrelation_@.Brutto_korr))"))
	if sum.Headline, sum.Range = true, notNegative; a.risk == pensionRisk {
		sum.Default, sum.Formula = sum.Formula, ""
	}
	return calc.Part{Title: a.label, Source: a.source, Tables: []calc.Table{table}, Figures: []calc.Figure{sum}}
}

// netPart has a table of its own, so that the gross side does not wait for it.
func (a aggregation) netPart() calc.Part {
	table := calc.Table{
		Name: "scr_Netto_" + a.key, Label: a.label + ", netto", Key: []string{"Risiko"}, Sheet: aggregationPage, NotesBelow: true,
		Columns: []calc.Figure{riskKey},
	}
	for _, part := range a.parts {
		table.Columns = append(table.Columns, declare.For(part.key, declare.Step("@", "Korrelation", calc.Factor, a.correlationWith)))
		table.Rows = append(table.Rows, []string{part.key})
	}
	table.Columns = append(table.Columns, a.columns("Netto", "n")...)
	// The net parts say nothing of a gross total that was typed.
	sum := declare.For(a.key, amount("scr_n@", table.Label, "WHEN(GIVEN(scr_@), MISSING(), SQRT(SUMPRODUCT(scr_Netto_@.Netto, scr_Netto_@.Netto_korr)))"))
	sum.Range = notNegative
	if a.risk == pensionRisk {
		// The negative correlation could otherwise lift the net figure above the gross one.
		sum = charge(sum.Name, sum.Label, `WHEN(GIVEN(scr_Pension), INDEX(scr_Bilanzen.Netto, MATCH("Pension", scr_Bilanzen.Bilanz, 0)),
			MIN(scr_Pension, SQRT(SUMPRODUCT(scr_Netto_Pension.Netto, scr_Netto_Pension.Netto_korr))))`)
	}
	part := calc.Part{Title: sum.Label, Source: paper.Section("7.3.1"), Tables: []calc.Table{table}, Figures: []calc.Figure{sum}}
	for _, r := range a.parts {
		part.Checks = append(part.Checks, r.netAtMostGross())
	}
	return part
}

// netAtMostGross is for a typed net requirement; a calculated one is capped.
func (r risk) netAtMostGross() calc.Check {
	return calc.Check{
		Name: "scr_Pruefung_n" + r.key, Label: r.label + ": netto höchstens so hoch wie brutto", Unit: calc.Euro, Tolerance: "0.01", Vital: true,
		Formula: declare.Spell(r.key, "WHEN(GIVEN(scr_n@), scr_n@ <= scr_@, NONE())"), Else: r.net() + " exceeds the gross requirement " + r.gross(),
	}
}

// columns returns each row's requirement, and the row of the matrix times all requirements.
func (a aggregation) columns(key, prefix string) []calc.Figure {
	return declare.AllFor(prefix,
		amount(key, "Anforderung, "+strings.ToLower(key), a.requirement),
		amount(key+"_korr", "Korrelierte Summe, "+strings.ToLower(key), a.correlated),
	)
}

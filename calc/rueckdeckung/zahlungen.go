package rueckdeckung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var (
	typedFlows = calc.Part{
		Title: "Eingegebene Zahlungsströme", Source: ownConvention, Tables: []calc.Table{typedPayments},
		Figures: []calc.Figure{limit("rdv_Grenze_Sprung", "Größter Anstieg der Zahlungen zum Vorjahr ohne einen Rentenbeginn, als Vielfaches", "1.5")},
		Checks: []calc.Check{{
			Name: "rdv_Pruefung_Rentenbeginn", Label: "In den Zeilen für alle Leistungen beginnt keine Rente schon erhöht", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(KNOWN(rdv_Zahlungen.Probe_Beginn), SUM(rdv_Zahlungen.Probe_Beginn) = 0, NONE())",
			Else:    "a pension seems to begin later than a promise's first payment, but rises from that on; see rdv_Zahlungen.Probe_Beginn, and give Leistung or Anpassungen",
		}},
	}
	projectedFlows = calc.Part{Title: "Berechnete Zahlungsströme", Source: ownConvention, Tables: []calc.Table{projectedPayments}}
)

var (
	paymentTime = calc.Figure{Name: "t", Label: "Jahre nach dem Stichtag", Unit: calc.Count, Range: calc.Between(0, 150)}
	benefits    = []string{"Alter", "Invalidität", "Tod"}
)

var typedPayments = calc.Table{
	Name: "rdv_Zahlungen", Label: "Erwartete Zahlungen", Key: []string{"ID", "t", "Leistung"}, Sheet: "Zahlungsströme",
	Hint: "Beide Seiten mit der Tafel der Handelsbilanz gewichtet und ohne Dynamik; verglichen wird Zeile für Zeile. " +
		"Ohne Zeilen hier werden die Zahlungen aus den Daten der Person berechnet.",
	Columns: slices.Concat([]calc.Figure{
		{Name: "ID", Label: "Zusage", Unit: calc.Text, Rules: knownPromise.Rules},
		paymentTime,
		{
			Name: "Leistung", Label: "Leistung", Unit: calc.Text, Choices: slices.Concat(benefits, []string{"alle"}), Default: `"alle"`,
			Hint: "Leer: Die Zeile fasst alle Leistungen des Jahres zusammen.",
			Rules: []calc.Rule{{
				Holds: `IF([Leistung] = "alle", COUNTIFS(rdv_Zahlungen.ID, [ID], rdv_Zahlungen.t, [t]), 1) = 1`,
				Else:  "covers the whole year, but the promise has another row for that year; name the benefit in each",
			}},
		},
		{Name: "Zusage", Label: "Zusage, ohne Dynamik", Unit: calc.Euro, Range: notNegative},
		{Name: "Versicherung", Label: "Versicherung, ohne Dynamik", Unit: calc.Euro, Range: notNegative},
		// The kernels read these words and not the amounts, so that editing an amount in the result needs no new run.
		word("Zahlt_PZ", "Die Zusage zahlt", calc.YesNo(), `WHEN(GIVEN([PZ]), "ja", IF([Zusage] > 0, "ja", "nein"))`),
		word("Zahlt_RDV", "Die Versicherung zahlt", calc.YesNo(), `WHEN(GIVEN([RDV]), "ja", IF([Versicherung] > 0, "ja", "nein"))`),
		{Name: "Laufzeit_PZ", Label: "Zusage: Jahre seit Rentenbeginn", Unit: calc.Count, Kernel: yearsInPayment("PZ")},
		{Name: "Laufzeit_RDV", Label: "Versicherung: Jahre seit Rentenbeginn", Unit: calc.Count, Kernel: yearsInPayment("RDV")},
		{
			Name: "Anpassungen", Label: "Erhöhungen bis dahin", Unit: calc.Count, Range: calc.Between(0, 150), Default: "[Laufzeit_PZ]",
			Hint: "Wie oft die Dynamik gewirkt hat. Leer: jedes Jahr nach der ersten Zahlung dieser Leistung. 0, wenn die Beträge sie schon enthalten.",
		},
		declare.Step("Anpassungen_RDV", "Erhöhungen der Versicherung", calc.Count, "WHEN(GIVEN([Anpassungen]), [Anpassungen], [Laufzeit_RDV])"),
		amount("PZ", "Zahlung der Zusage", `[Zusage] * (1 + WHEN(AND(GIVEN(rdv_Annahmen), COUNTIFS(rdv_Annahmen.ID, [ID]) > 0),
			INDEX(rdv_Annahmen.Dynamik_PZ, MATCH([ID], rdv_Annahmen.ID, 0)), rdv_Dynamik_PZ))^[Anpassungen]`),
		amount("RDV", "Zahlung der Versicherung", `[Versicherung] * (1 + WHEN(AND(GIVEN(rdv_Annahmen), COUNTIFS(rdv_Annahmen.ID, [ID]) > 0),
			INDEX(rdv_Annahmen.Dynamik_RDV, MATCH([ID], rdv_Annahmen.ID, 0)), rdv_Dynamik_RDV))^[Anpassungen_RDV]`),
	}, comparedPayments, []calc.Figure{
		amount("AW_PZ", "Zusage zur Gesamtverzinsung", "[PZ] / [q_Versicherer]"),
		amount("nEB_RDV", "Versicherung zum HGB-Zins", "[RDV] / (1 + rdv_Zins_HGB)^[t]"),
		declare.Amount("Probe_Vorjahr", "Probe: beide Seiten im Vorjahr, ohne Dynamik",
			`WHEN(OR([Leistung] <> "alle", GIVEN([Anpassungen]), GIVEN(rdv_Zahlungen.PZ, rdv_Zahlungen.RDV)), NONE(),
				SUMIFS(rdv_Zahlungen.Zusage, rdv_Zahlungen.ID, [ID], rdv_Zahlungen.t, [t] - 1)
				+ SUMIFS(rdv_Zahlungen.Versicherung, rdv_Zahlungen.ID, [ID], rdv_Zahlungen.t, [t] - 1))`),
		// The second year is left out, as the first may be only part of one.
		amount("Probe_Beginn", "Probe: Dynamik in einer sprunghaft gestiegenen Zahlung", `WHEN(KNOWN([Probe_Vorjahr]),
			IF(AND(MAX([Laufzeit_PZ], [Laufzeit_RDV]) > 1, [Zusage] + [Versicherung] > rdv_Grenze_Sprung * [Probe_Vorjahr]),
				[PZ] + [RDV] - [Zusage] - [Versicherung], 0), NONE())`),
	}),
}

var projectedPayments = calc.Table{
	Name: "rdv_Projektion", Label: "Berechnete Zahlungen", Key: []string{"ID", "t", "Leistung"}, Sheet: "Berechnete Zahlungsströme",
	Kernel: projectPayments, MayBeEmpty: true,
	Columns: slices.Concat([]calc.Figure{
		promiseID,
		paymentTime,
		{Name: "Leistung", Label: "Leistung", Unit: calc.Text, Choices: benefits},
		{Name: "Zusage", Label: "Zusage, je Euro Rente", Unit: calc.Factor},
		{Name: "Versicherung", Label: "Versicherung, je Euro Rente", Unit: calc.Factor},
		amount("PZ", "Zahlung der Zusage", "[Zusage] * INDEX(rdv_Personen.Rente_PZ, MATCH([ID], rdv_Personen.ID, 0))"),
		amount("RDV", "Zahlung der Versicherung", "[Versicherung] * INDEX(rdv_Personen.Rente_RDV, MATCH([ID], rdv_Personen.ID, 0))"),
	}, comparedPayments),
}

// comparedPayments matches the two sides in each row, and discounts each side at its own rate.
var comparedPayments = []calc.Figure{
	citing(principles, amount("Kongruent", "Gleichlaufend", "MIN([PZ], [RDV])")),
	amount("nEB_PZ", "Zusage zum HGB-Zins", "[PZ] / (1 + rdv_Zins_HGB)^[t]"),
	amount("nEB_kongruent", "Gleichlaufend zum HGB-Zins", "[Kongruent] / (1 + rdv_Zins_HGB)^[t]"),
	declare.Step("q_Versicherer", "Aufzinsung zur Gesamtverzinsung", calc.Factor, `(1 + WHEN(AND(GIVEN(rdv_Annahmen), COUNTIFS(rdv_Annahmen.ID, [ID]) > 0),
		INDEX(rdv_Annahmen.Gesamtverzinsung, MATCH([ID], rdv_Annahmen.ID, 0)), rdv_Gesamtverzinsung))^[t]`),
	amount("AW_RDV", "Versicherung zur Gesamtverzinsung", "[RDV] / [q_Versicherer]"),
	amount("AW_kongruent", "Gleichlaufend zur Gesamtverzinsung", "[Kongruent] / [q_Versicherer]"),
}

var projectPayments = &calc.Kernel{
	Method: "Erwartete Renten je Jahr und Leistung, mit Dynamik, auf der Tafel der Handelsbilanz; die Altersrente Invalider steht unter Invalidität. " +
		"Für Zusagen im Verfahren Zahlungsstrom ohne eingegebene Zahlungen.",
	Needs: slices.Concat(projectionNeeds(employersTable, promiseSide), projectionNeeds(employersTable, policySide),
		[]string{"rdv_Zusagen.ID", "rdv_Zusagen.Weg", "WHEN(GIVEN(rdv_Zahlungen), rdv_Zahlungen.ID, NONE())"}),
	Run: func(w *calc.Work) {
		promise := newProjector(w, employersTable, promiseSide)
		if promise == nil {
			return
		}
		policy := newProjector(w, employersTable, policySide)
		if policy == nil {
			return
		}
		var ids, years, kinds []calc.Value
		var promised, insured []float64
		for _, row := range peopleToProject(w) {
			flows := [2]projection.Flow{promise.flow(row), policy.flow(row)}
			for t := range max(len(flows[0]), len(flows[1])) {
				x, y := byBenefit(flows[0], t), byBenefit(flows[1], t)
				for kind, name := range benefits {
					if x[kind]+y[kind] > 0 {
						ids, years, kinds = append(ids, promise.ids[row]), append(years, calc.IntValue(t)), append(kinds, calc.TextValue(name))
						promised, insured = append(promised, x[kind]), append(insured, y[kind])
					}
				}
			}
		}
		w.Set("rdv_Projektion.ID", ids...)
		w.Set("rdv_Projektion.t", years...)
		w.Set("rdv_Projektion.Leistung", kinds...)
		w.SetFloats("rdv_Projektion.Zusage", promised...)
		w.SetFloats("rdv_Projektion.Versicherung", insured...)
	},
}

func byBenefit(flow projection.Flow, t int) [3]float64 {
	if t >= len(flow) {
		return [3]float64{}
	}
	return [3]float64{flow[t].OldAge, flow[t].Disability, flow[t].Survivors}
}

// peopleToProject returns the rows of rdv_Personen whose promise is compared by payments that nobody has typed.
func peopleToProject(w *calc.Work) []int {
	typed, personOf := map[string]bool{}, map[string]int{}
	if w.Has("rdv_Zahlungen.ID") {
		for _, id := range w.Column("rdv_Zahlungen.ID") {
			typed[asExcelCompares(id)] = true
		}
	}
	for row, id := range w.Column("rdv_Personen.ID") {
		personOf[asExcelCompares(id)] = row
	}
	var rows []int
	for at, id := range w.Column("rdv_Zusagen.ID") {
		if w.Column("rdv_Zusagen.Weg")[at].String() != byCashFlow || typed[asExcelCompares(id)] {
			continue
		}
		if row, listed := personOf[asExcelCompares(id)]; listed {
			rows = append(rows, row)
		} else {
			w.Reject("rdv_Zusagen.ID", at, calc.Say("%s is compared by Zahlungsstrom, but is neither in rdv_Zahlungen nor in rdv_Personen", id))
		}
	}
	return rows
}

var cashFlowChart = calc.Part{
	Title:  "Zahlungsströme nach Jahren",
	Source: principles,
	Tables: []calc.Table{{
		Name: "rdv_Jahre", Label: "Alle eingegebenen und berechneten Zahlungen", Key: []string{"t"}, Sheet: "Zahlungen nach Jahren",
		Kernel: paymentYears, MayBeEmpty: true,
		Columns: []calc.Figure{
			paymentTime,
			inYear("PZ", "Zusagen"),
			inYear("RDV", "Versicherungen"),
			inYear("Kongruent", "Gleichlaufend"),
		},
	}},
	Charts: []calc.Chart{{
		Title: "Erwartete Zahlungen, nach Jahren ab dem Stichtag", Table: "rdv_Jahre", Category: "t",
		Series: []calc.Series{{Column: "Kongruent"}, {Column: "PZ", Mark: calc.Line}, {Column: "RDV", Mark: calc.Line}},
	}},
}

// inYear adds up a column over the typed and the projected payments.
func inYear(column, label string) calc.Figure {
	return declare.For(column, amount("@", label, `WHEN(NOT(GIVEN(rdv_Zahlungen)), SUMIFS(rdv_Projektion.@, rdv_Projektion.t, [t]),
		KNOWN(rdv_Projektion.t), SUMIFS(rdv_Zahlungen.@, rdv_Zahlungen.t, [t]) + SUMIFS(rdv_Projektion.@, rdv_Projektion.t, [t]),
		SUMIFS(rdv_Zahlungen.@, rdv_Zahlungen.t, [t]))`))
}

var paymentYears = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: eine je Jahr bis zur letzten Zahlung.",
	Needs:  []string{"WHEN(GIVEN(rdv_Zahlungen), rdv_Zahlungen.t, NONE())", "WHEN(KNOWN(rdv_Projektion.t), rdv_Projektion.t, NONE())"},
	Run: func(w *calc.Work) {
		var years []calc.Value
		for _, column := range []string{"rdv_Zahlungen.t", "rdv_Projektion.t"} {
			if !w.Has(column) {
				continue
			}
			for last := int(slices.Max(w.Floats(column))); len(years) <= last; {
				years = append(years, calc.IntValue(len(years)))
			}
		}
		w.Set("rdv_Jahre.t", years...)
	},
}

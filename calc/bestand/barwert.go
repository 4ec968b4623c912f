package bestand

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

var presentValue = calc.Part{
	Title:  "Barwert und Duration",
	Source: method,
	Figures: []calc.Figure{
		{Name: "bestand_Barwert_Leistungen", Label: "Barwert der Leistungen", Unit: calc.Euro, Formula: discounted("{Leistungen} / (1 + {Zins})^{t}")},
		{Name: "bestand_Barwert_Kosten", Label: "Barwert der Kosten", Unit: calc.Euro, Formula: discountedIfThere("Kosten")},
		{Name: "bestand_Barwert_Beitraege", Label: "Barwert der Beiträge", Unit: calc.Euro, Formula: discountedIfThere("Beitraege")},
		{
			Name: "bestand_Barwert_Cashflow", Label: "Barwert des Cashflows", Unit: calc.Euro, Wanted: true,
			Formula: "bestand_Barwert_Leistungen + bestand_Barwert_Kosten - bestand_Barwert_Beitraege",
		},
		{
			Name: "bestand_Barwert", Label: "Barwert der Verpflichtungen", Unit: calc.Euro, Headline: true,
			Formula: either("GIVEN(bestand_Personen)", "SUM(bestand_Personen.Barwert)", "bestand_Barwert_Cashflow"),
			Hint:    "Leistungen und Kosten abzüglich Beiträge. Negative Einzelwerte sind nicht auf null angehoben.",
		},
		{
			Name: "bestand_Duration", Label: "Macaulay-Duration der Leistungen", Unit: calc.Years, Feeds: "kasse_D", Headline: true,
			Formula: perEuroOfBenefits("{t} * {Leistungen} / (1 + {Zins})^{t}"),
		},
		{
			Name: "bestand_Duration_mod", Label: "Modifizierte Duration der Leistungen", Unit: calc.Years,
			Formula: perEuroOfBenefits("{t} * {Leistungen} / (1 + {Zins})^({t} + 1)"),
			Hint:    "Um so viel Prozent steigt der Barwert der Leistungen ungefähr, wenn der Zins um einen Prozentpunkt sinkt.",
		},
	},
	Checks: []calc.Check{{
		Name: "bestand_Pruefung_Cashflow", Label: "Die Barwerte der Personen ergeben den abgezinsten Cashflow", Unit: calc.Euro,
		Formula: when("GIVEN(bestand_Personen)", "SUM(bestand_Personen.Barwert) = bestand_Barwert_Cashflow"), Tolerance: "0.1",
		Else: "the members' values do not add up to the discounted cash flow",
	}},
}

// discounted sums a term over the cash flow: over each sub-portfolio's at its own rate, unless the user has pasted one.
func discounted(term string) string {
	over := func(table, rate string) string {
		return "SUMPRODUCT(" + strings.NewReplacer("{Zins}", rate, "{", table+".", "}", "").Replace(term) + ")"
	}
	return either("AND(GIVEN(bestand_Teilbestaende), NOT(GIVEN(bestand_Cashflow)))",
		over("bestand_Teilcashflow", "bestand_Teilcashflow.Zins"), over("bestand_Cashflow", "bestand_Zins"))
}

func perEuroOfBenefits(term string) string {
	return "IF(bestand_Barwert_Leistungen = 0, 0, " + discounted(term) + " / bestand_Barwert_Leistungen)"
}

// discountedIfThere allows a pasted cash flow to leave the whole column out.
func discountedIfThere(column string) string {
	return either("AND(GIVEN(bestand_Cashflow), NOT(GIVEN(bestand_Cashflow."+column+")))", "0", discounted("{"+column+"} / (1 + {Zins})^{t}"))
}

var byStatus = calc.Part{
	Title:  "Summen nach Status",
	Source: method,
	Tables: []calc.Table{{
		Name: "bestand_Status", Label: "Barwerte nach Status", Key: []string{"Status"}, Sheet: "Summen nach Status", NotesBelow: true,
		Rows: [][]string{{"aktiv"}, {"invalide"}, {"rentner"}, {"hinterblieben"}},
		Columns: append([]calc.Figure{
			projection.StatusColumn(),
			{Name: "Anzahl", Label: "Personen", Unit: calc.Count, Total: true, Formula: "COUNTIFS(bestand_Personen.Status, [Status])"},
		}, statusTotals()...),
	}},
}

// statusTotals sums the members' pensions and each of their values.
func statusTotals() []calc.Figure {
	var totals []calc.Figure
	for _, column := range memberList.Columns {
		if column.Name != "Rente" && column.Name != "Barwert" && !strings.HasPrefix(column.Name, "BW_") {
			continue
		}
		sum := "SUMIFS(bestand_Personen." + column.Name + ", bestand_Personen.Status, [Status])"
		if column.Name == "BW_Kosten" {
			sum = when(projection.HasCosts(), sum)
		}
		totals = append(totals, calc.Figure{Name: column.Name, Label: column.Label, Unit: calc.Euro, Total: true, Formula: sum})
	}
	return totals
}

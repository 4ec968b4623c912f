package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var (
	timeColumn     = calc.Figure{Name: "t", Label: "Zeitpunkt t in Jahren", Unit: calc.Count, Range: calc.Between(0, 300)}
	paymentColumns = []calc.Figure{
		{Name: "Leistungen", Label: "Leistungen", Unit: calc.Euro, Total: true},
		{Name: "Beitraege", Label: "Beiträge", Unit: calc.Euro, Total: true},
		{Name: "Kosten", Label: "Kosten", Unit: calc.Euro, Total: true},
	}
)

var cashFlow = calc.Part{
	Title:  "Cashflow",
	Source: method,
	Tables: []calc.Table{steppedRate, {
		Name: "bestand_Cashflow", Label: "Erwartete Zahlungen", Key: []string{"t"}, Sheet: "Cashflow", Kernel: projectFund,
		Hint: "t = 0 ist der Tag nach dem Stichtag. Unterjährige Zahlungen sind auf die benachbarten Zeitpunkte verteilt. " +
			"Aus den Personen berechnet, oder aus einem anderen System einzufügen, alle drei Spalten mit positivem Vorzeichen.",
		Columns: slices.Concat([]calc.Figure{timeColumn}, paymentColumns, []calc.Figure{
			declare.Step("Kassazins", "Mittlerer Zins der Staffel bis t", calc.Rate,
				`WHEN(OR(NOT(GIVEN(bestand_Staffel)), bestand_Cashflow_Quelle = "Teilbeständen"), NONE(), COUNTIFS(bestand_Staffel.Nr, 1) = 0, bestand_Zins, [t] = 0, 0,
				EXP(SUMPRODUCT((bestand_Staffel.Nr = 1) * LN(1 + bestand_Staffel.Zins) * ((bestand_Staffel.ab_Jahr <= [t]) * ([t] - bestand_Staffel.ab_Jahr + 1)
					- (bestand_Staffel.bis_Jahr < [t]) * ([t] - bestand_Staffel.bis_Jahr))) / [t]) - 1)`),
		}),
	}},
	Checks: pastedChecks,
	Charts: []calc.Chart{{
		Title: "Erwartete Zahlungen nach Jahren ab dem Stichtag", Table: "bestand_Cashflow", Category: "t",
		Series: []calc.Series{{Column: "Leistungen"}, {Column: "Beitraege", Mark: calc.Line}, {Column: "Kosten", Mark: calc.Line}},
	}},
}

var benefitTypes = calc.Part{
	Title:  "Leistungen nach Art",
	Source: method,
	Tables: []calc.Table{{
		Name: "bestand_Leistungen", Label: "Erwartete Leistungen nach Art", Key: []string{"t"}, Sheet: "Leistungsarten", Kernel: projectFund, MayBeEmpty: true,
		Columns: []calc.Figure{
			timeColumn,
			{Name: "Altersrenten", Label: "Altersrenten", Unit: calc.Euro, Total: true},
			{Name: "Invalidenrenten", Label: "Invalidenrenten", Unit: calc.Euro, Total: true},
			{Name: "Hinterbliebene", Label: "Renten an Hinterbliebene", Unit: calc.Euro, Total: true},
			{Name: "Kapital", Label: "Kapital und Rückkäufe", Unit: calc.Euro, Total: true},
			{Name: "Sterbegeld", Label: "Davon Sterbegeld", Unit: calc.Euro, Total: true, Optional: true},
		},
	}},
	Charts: []calc.Chart{{
		Title: "Erwartete Leistungen nach Art", Table: "bestand_Leistungen", Category: "t", Stacked: true,
		Series: []calc.Series{{Column: "Altersrenten"}, {Column: "Invalidenrenten"}, {Column: "Hinterbliebene"}, {Column: "Kapital"}},
	}},
}

var yearEnds = calc.Part{
	Title:  "Abgrenzung unterjähriger Zahlungen",
	Source: method,
	Tables: []calc.Table{{
		Name: "bestand_Abgrenzung", Label: "Vor dem Zeitpunkt t schon gezahlt", Key: []string{"t"}, Sheet: "Abgrenzung", Kernel: projectFund, MayBeEmpty: true,
		Hint:    "Der Teil von Leistungen und Kosten abzüglich Beiträgen, den der Cashflow aus dem Vorjahr auf t verteilt. Er gehört nicht zur Rückstellung in t.",
		Columns: []calc.Figure{timeColumn, {Name: "Vorjahr", Label: "Saldo aus dem Vorjahr", Unit: calc.Euro}},
	}},
}

var projectFund = &calc.Kernel{
	Method: "Die Personen werden Jahr für Jahr durch die Zustände aktiv, invalide, Rentner und hinterblieben fortgeschrieben und ihre erwarteten Zahlungen addiert. " +
		"Eingefügte Cashflows der Teilbestände werden stattdessen je Jahr addiert.",
	Needs: slices.Concat(declare.OnlyIf("OR(GIVEN(bestand_Personen), NOT(GIVEN(bestand_Teilcashflow)))", projection.FundNeeds()...), pastedNeeds),
	Run: func(w *calc.Work) {
		isPasted := w.Has(pasted + "t")
		if isPasted {
			addUpPasted(w)
		}
		if !w.Has("bestand_Personen.Art") {
			return
		}
		fund := projection.ReadFund(w)
		if fund == nil {
			return
		}
		flow := fund.Project(projection.Stress{})
		if !isPasted {
			setCashFlow(w, flow)
		}
		byType := declare.Rows{}
		for t, p := range flow {
			byType.Add(declare.Row{
				"t": calc.IntValue(t), "Altersrenten": calc.FloatValue(p.OldAge), "Invalidenrenten": calc.FloatValue(p.Disability),
				"Hinterbliebene": calc.FloatValue(p.Survivors), "Kapital": calc.FloatValue(p.LumpSums + p.Grants),
			})
		}
		byType.Set(w, "bestand_Leistungen")
		if paysGrants(w) {
			w.SetFloats("bestand_Leistungen.Sterbegeld", flow.Column(func(p projection.Payments) float64 { return p.Grants })...)
		}
	},
}

func setCashFlow(w *calc.Work, flow projection.Flow) {
	times := declare.Numbers(0, len(flow)-1)
	w.Set("bestand_Cashflow.t", times...)
	w.SetFloats("bestand_Cashflow.Leistungen", flow.Benefits()...)
	w.SetFloats("bestand_Cashflow.Beitraege", flow.Contributions()...)
	w.SetFloats("bestand_Cashflow.Kosten", flow.Costs()...)
	if slices.ContainsFunc(flow, func(p projection.Payments) bool { return p.YearBefore != 0 }) {
		w.Set("bestand_Abgrenzung.t", times...)
		w.SetFloats("bestand_Abgrenzung.Vorjahr", flow.Column(func(p projection.Payments) float64 { return p.YearBefore })...)
	}
}

func paysGrants(w *calc.Work) bool { return w.Has("bestand_Personen.Sterbegeld") }

package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

// unit is one euro of one of a member's amounts, and so one column of factors.
type unit struct {
	column, label string
	amounts       projection.Amounts
}

var (
	pensionUnits = []unit{
		{"Rente", "Altersrente oder laufende Rente", projection.Amounts{Earned: projection.Claims{Own: 1}}},
		{"Invaliditaet", "Invalidenrente", projection.Amounts{Earned: projection.Claims{Disability: 1}}},
		{"Hinterbliebene", "Hinterbliebenenrente", projection.Amounts{Earned: projection.Claims{Survivor: 1}}},
		{"Rente_S", "Steigerung der Altersrente", projection.Amounts{Accrual: projection.Claims{Own: 1}}},
		{"Invaliditaet_S", "Steigerung der Invalidenrente", projection.Amounts{Accrual: projection.Claims{Disability: 1}}},
		{"Hinterbliebene_S", "Steigerung der Hinterbliebenenrente", projection.Amounts{Accrual: projection.Claims{Survivor: 1}}},
	}
	// restUnits stay empty where no Invalidenquote leaves a rest.
	restUnits = []unit{
		{"Rest", "Altersrente nach Invalidität", projection.Amounts{Earned: projection.Claims{Rest: 1}}},
		{"Rest_S", "Steigerung der Altersrente nach Invalidität", projection.Amounts{Accrual: projection.Claims{Rest: 1}}},
	}
	contributionUnit = unit{"Beitrag", "Beitrag", projection.Amounts{Contribution: 1}}
	valueUnits       = append(slices.Clone(pensionUnits), contributionUnit)
	costUnits        = append(slices.Clone(valueUnits),
		unit{"Beitragssumme", "Gezahlte Beiträge", projection.Amounts{PaidIn: 1}}, unit{"Person", "Je Person", projection.Amounts{Heads: 1}})
)

func factorColumns(units []unit) []calc.Figure {
	var columns []calc.Figure
	for _, u := range units {
		columns = append(columns, calc.Figure{Name: u.column, Label: u.label, Unit: calc.Factor})
	}
	return columns
}

func optional(columns []calc.Figure) []calc.Figure {
	for i := range columns {
		columns[i].Optional = true
	}
	return columns
}

var kindColumn = calc.Figure{Name: "Art", Label: "Zeile", Unit: calc.Count}

var factors = calc.Table{
	Name: "bestand_Faktoren", Label: "Barwertfaktoren", Key: []string{"Art"}, Sheet: "Barwertfaktoren", Kernel: valueKinds,
	Hint: "Barwert von einem Euro im Jahr für jede Art von Person. Rückkaufswerte und Kapital zählen zu der Rente, die sie ablösen.",
	Columns: slices.Concat([]calc.Figure{
		kindColumn,
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text, Optional: true},
		projection.StatusColumn(),
		projection.SexColumn(),
		{Name: "Alter", Label: "Alter", Unit: calc.Count},
		{Name: "Rentenalter", Label: "Rentenalter", Unit: calc.Count, Optional: true},
		{Name: "Beitragsfrei", Label: "Beitragsfrei", Unit: calc.Text, Choices: calc.YesNo(), Optional: true},
		{Name: "Verfallbar", Label: "Jahresenden, an denen die Anwartschaft noch verfällt", Unit: calc.Count, Optional: true},
	}, factorColumns(valueUnits), optional(factorColumns(restUnits))),
}

var costFactors = calc.Table{
	Name: "bestand_Kostenfaktoren", Label: "Kostenfaktoren", Key: []string{"Art"}, Sheet: "Kostenfaktoren", Source: paper.Section("2.8"),
	Kernel: valueKinds, MayBeEmpty: true,
	Hint: "Barwert der Kosten, die ein Euro des Betrags auslöst, in den Zeilen der Barwertfaktoren.",
	Columns: slices.Concat([]calc.Figure{
		kindColumn,
		{Name: "Beitragsfrei", Label: "Beitragsfrei", Unit: calc.Text, Choices: calc.YesNo()},
		{Name: "Ehegatte", Label: "Ehegatte versichert", Unit: calc.Text, Choices: calc.YesNo()},
	}, factorColumns(costUnits), optional(factorColumns(restUnits))),
}

var valueKinds = &calc.Kernel{
	Method: "Jede Art von Person wird Jahr für Jahr durch die Zustände aktiv, invalide, Rentner und hinterblieben fortgeschrieben; " +
		"die erwarteten Zahlungen je Euro werden mit dem Rechnungszins abgezinst. Der Einzelnachweis rechnet das in Formeln nach.",
	Needs: append(projection.FundNeeds(), projection.RateNeed()),
	Run: func(w *calc.Work) {
		fund := projection.ReadFund(w)
		if fund == nil {
			return
		}
		if vetGivenKinds(w, fund); w.Refused() {
			return
		}
		var rest []unit
		if fund.PaysRest() {
			rest = restUnits
		}
		describeKinds(w, fund)
		setFactors(w, fund, "bestand_Faktoren", slices.Concat(pensionUnits, rest), projection.Flow.Benefits)
		setFactors(w, fund, "bestand_Faktoren", []unit{contributionUnit}, projection.Flow.Contributions)
		if fund.HasCosts {
			describeCostKinds(w, fund)
			setFactors(w, fund, "bestand_Kostenfaktoren", slices.Concat(costUnits, rest), projection.Flow.Costs)
		}
	},
}

func setFactors(w *calc.Work, fund *projection.Fund, table string, units []unit, payments func(projection.Flow) []float64) {
	for done, u := range units {
		values := make([]float64, len(fund.Groups))
		fund.EachGroup(func(at int, g *projection.Group) {
			flow := g.Course.Project(u.amounts, projection.Stress{})
			values[at] = projection.PresentValue(payments(flow), fund.Portfolios[g.Kind.Portfolio].Rate)
		})
		w.SetFloats(table+"."+u.column, values...)
		w.Progress(done+1, len(units))
	}
}

func describeKinds(w *calc.Work, fund *projection.Fund) {
	table := rows{}
	for at, g := range fund.Groups {
		var portfolio, retirementAge, paidUp, unvested calc.Value
		if name := fund.Portfolios[g.Kind.Portfolio].Name; name != "" {
			portfolio = calc.TextValue(name)
		}
		if g.Kind.Status == projection.Active {
			retirementAge = calc.IntValue(g.Kind.RetirementAge)
		}
		if g.Kind.PaidUp && !fund.HasCosts { // the cost factors say it otherwise
			paidUp = calc.TextValue("ja")
		}
		if g.Kind.Unvested > 0 {
			unvested = calc.IntValue(g.Kind.Unvested)
		}
		table.add(row{
			"Art": calc.IntValue(at + 1), "Teilbestand": portfolio, "Status": calc.TextValue(g.Kind.Status.String()),
			"Geschlecht": calc.TextValue(g.Kind.Sex.String()), "Alter": calc.IntValue(g.Kind.Age), "Rentenalter": retirementAge,
			"Beitragsfrei": paidUp, "Verfallbar": unvested,
		})
	}
	table.set(w, "bestand_Faktoren")
}

func describeCostKinds(w *calc.Work, fund *projection.Fund) {
	table, words := rows{}, map[bool]calc.Value{true: calc.TextValue("ja"), false: calc.TextValue("nein")}
	for at, g := range fund.Groups {
		table.add(row{"Art": calc.IntValue(at + 1), "Beitragsfrei": words[g.Kind.PaidUp], "Ehegatte": words[g.Kind.LeavesSpouse]})
	}
	table.set(w, "bestand_Kostenfaktoren")
}

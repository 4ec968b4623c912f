package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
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
	grantUnit        = unit{"Sterbegeld", "Sterbegeld", projection.Amounts{Earned: projection.Claims{Grant: 1}}}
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
		projection.MemberStatusColumn(),
		projection.SexColumn(),
		{Name: "Alter", Label: "Alter", Unit: calc.Count},
		{Name: "Rentenalter", Label: "Rentenalter", Unit: calc.Number, Optional: true},
		{Name: "Beitragsfrei", Label: "Beitragsfrei", Unit: calc.Text, Choices: calc.YesNo(), Optional: true},
		{Name: "Verfallbar", Label: "Jahresenden, an denen die Anwartschaft noch verfällt", Unit: calc.Count, Optional: true},
	}, optional([]calc.Figure{
		{Name: "Kapitalzusage", Label: "Kapitalzusage", Unit: calc.Text, Choices: calc.YesNo()},
		{Name: "Garantiezeit", Label: "Garantiezeit", Unit: calc.Count},
		{Name: "Endalter", Label: "Endalter", Unit: calc.Count},
		{Name: "Selektion", Label: "Verbleibende Jahre mit Selektion", Unit: calc.Count},
		{Name: "Altersverschiebung", Label: "Altersverschiebung", Unit: calc.Count, Range: shifts},
		{Name: "Geschlecht_Partner", Label: "Geschlecht des Partners", Unit: calc.Text, Choices: projection.SexColumn().Choices},
		{Name: "Alter_Partner", Label: "Alter des Partners", Unit: calc.Count},
	}), factorColumns(valueUnits), optional(factorColumns(append(restUnits, grantUnit)))),
}

var costFactors = calc.Table{
	Name: "bestand_Kostenfaktoren", Label: "Kostenfaktoren", Key: []string{"Art"}, Sheet: "Kostenfaktoren", Source: paper.Section("2.8"),
	Kernel: valueKinds, MayBeEmpty: true,
	Hint: "Barwert der Kosten, die ein Euro des Betrags auslöst, in den Zeilen der Barwertfaktoren.",
	Columns: slices.Concat([]calc.Figure{
		kindColumn,
		{Name: "Beitragsfrei", Label: "Beitragsfrei", Unit: calc.Text, Choices: calc.YesNo()},
		{Name: "Ehegatte", Label: "Ehegatte versichert", Unit: calc.Text, Choices: calc.YesNo()},
	}, factorColumns(costUnits), optional(factorColumns(append(restUnits, grantUnit)))),
}

var valueKinds = &calc.Kernel{
	Method: "Jede Art von Person wird Jahr für Jahr durch die Zustände aktiv, invalide, Rentner und hinterblieben fortgeschrieben; " +
		"die erwarteten Zahlungen je Euro werden mit dem Rechnungszins abgezinst. Der Einzelnachweis rechnet das in Formeln nach.",
	Needs: append(projection.FundNeeds(), projection.RateNeeds()...),
	Run: func(w *calc.Work) {
		fund := projection.ReadFund(w)
		if fund == nil {
			return
		}
		if vetGivenKinds(w, fund); w.Refused() {
			return
		}
		describeKinds(w, fund)
		if fund.HasCosts {
			describeCostKinds(w, fund)
		}
		units := slices.Clone(costUnits)
		if fund.PaysRest() {
			units = append(units, restUnits...)
		}
		if paysGrants(w) {
			units = append(units, grantUnit)
		}
		for done, u := range units {
			setFactors(w, fund, u)
			w.Progress(done+1, len(units))
		}
	},
}

func setFactors(w *calc.Work, fund *projection.Fund, u unit) {
	payments, costs := make([]float64, len(fund.Groups)), make([]float64, len(fund.Groups))
	fund.EachGroup(func(at int, g *projection.Group) {
		value := g.Course.Value(u.amounts)
		payments[at], costs[at] = value.Benefits+value.Contributions, value.Costs // no unit has both
	})
	if u.amounts.Heads+u.amounts.PaidIn == 0 {
		w.SetFloats("bestand_Faktoren."+u.column, payments...)
	}
	// A death grant causes costs only where they are charged on reserves.
	if fund.HasCosts && (u != grantUnit || slices.Max(costs) > 0) {
		w.SetFloats("bestand_Kostenfaktoren."+u.column, costs...)
	}
}

func describeKinds(w *calc.Work, fund *projection.Fund) {
	count := func(n int) calc.Value { return only(n != 0, calc.IntValue(n)) }
	yes := calc.TextValue("ja")
	for column, describe := range map[string]func(k *projection.Kind) calc.Value{
		"Teilbestand": func(k *projection.Kind) calc.Value {
			name := fund.Portfolios[k.Portfolio].Name
			return only(name != "", calc.TextValue(name))
		},
		"Status":     func(k *projection.Kind) calc.Value { return calc.TextValue(k.Status.String()) },
		"Geschlecht": func(k *projection.Kind) calc.Value { return calc.TextValue(k.Sex.String()) },
		"Alter":      func(k *projection.Kind) calc.Value { return calc.IntValue(k.Age) },
		"Rentenalter": func(k *projection.Kind) calc.Value {
			return only(k.Status == projection.Active, calc.FloatValue(float64(k.RetirementAge)+k.Late))
		},
		"Beitragsfrei":       func(k *projection.Kind) calc.Value { return only(k.PaidUp && !fund.HasCosts, yes) }, // the cost factors say it otherwise
		"Verfallbar":         func(k *projection.Kind) calc.Value { return count(k.Unvested) },
		"Kapitalzusage":      func(k *projection.Kind) calc.Value { return only(k.LumpSum, yes) },
		"Garantiezeit":       func(k *projection.Kind) calc.Value { return count(k.Guarantee) },
		"Endalter":           func(k *projection.Kind) calc.Value { return count(k.EndAge) },
		"Selektion":          func(k *projection.Kind) calc.Value { return count(k.Selected) },
		"Altersverschiebung": func(k *projection.Kind) calc.Value { return count(k.Shift) },
		"Geschlecht_Partner": func(k *projection.Kind) calc.Value {
			return only(k.Partner.Named, calc.TextValue(k.Partner.Sex.String()))
		},
		"Alter_Partner": func(k *projection.Kind) calc.Value { return only(k.Partner.Named, calc.IntValue(k.Partner.Age)) },
	} {
		cells := make([]calc.Value, len(fund.Groups))
		for at := range cells {
			cells[at] = describe(&fund.Groups[at].Kind)
		}
		w.Set("bestand_Faktoren."+column, cells...)
	}
	w.Set("bestand_Faktoren.Art", declare.Numbers(1, len(fund.Groups))...)
}

// only returns the value where it applies, and otherwise an empty cell.
func only(applies bool, v calc.Value) calc.Value {
	if applies {
		return v
	}
	return calc.Value{}
}

func describeCostKinds(w *calc.Work, fund *projection.Fund) {
	table, words := declare.Rows{}, map[bool]calc.Value{true: calc.TextValue("ja"), false: calc.TextValue("nein")}
	for at, g := range fund.Groups {
		table.Add(declare.Row{"Art": calc.IntValue(at + 1), "Beitragsfrei": words[g.Kind.PaidUp], "Ehegatte": words[g.Kind.LeavesSpouse]})
	}
	table.Set(w, "bestand_Kostenfaktoren")
}

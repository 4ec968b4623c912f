package projection

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Single is one member whose value can lie below the floor of the reserve: one who pays, or who has a Mindestreserve.
type Single struct {
	Amounts
	Minimum float64
}

// SingleNeeds returns what a kernel must list in order to call ReadFund and then Singles.
func SingleNeeds() []string {
	return append(FundNeeds(), declare.When("GIVEN("+members+"Mindestreserve)", members+"Mindestreserve"))
}

// Singles returns such members for each of the Groups.
func (f *Fund) Singles(w *calc.Work) [][]Single {
	column := givenColumns(w)
	list, minimums := readList(w, column, nil), optionalColumn{values: column(members + "Mindestreserve")}
	list.chargesPaidIn = f.Portfolios[0].Costs.OfPaidIn > 0
	singles := make([][]Single, len(f.Groups))
	for row, group := range f.GroupOf {
		if minimum := minimums.at(row).Float(); minimum > 0 || list.status(row) == Active && list.contributions.at(row).Float() > 0 {
			_, amounts, _ := list.member(row)
			singles[group] = append(singles[group], Single{amounts, minimum})
		}
	}
	return singles
}

// Fields returns each of the amounts.
func (a *Amounts) Fields() [11]*float64 {
	return [...]*float64{
		&a.Heads, &a.Contribution, &a.PaidIn,
		&a.Earned.Own, &a.Earned.Disability, &a.Earned.Survivor, &a.Earned.Rest,
		&a.Accrual.Own, &a.Accrual.Disability, &a.Accrual.Survivor, &a.Accrual.Rest,
	}
}

// Worth returns the value of the amounts, given that of one of each.
func (a *Amounts) Worth(unit *Amounts) float64 {
	return a.Heads*unit.Heads + a.Contribution*unit.Contribution + a.PaidIn*unit.PaidIn + a.Earned.worth(unit.Earned) + a.Accrual.worth(unit.Accrual)
}

// Add adds a multiple of other amounts.
func (a *Amounts) Add(other *Amounts, factor float64) {
	*a = a.plus(Amounts{
		Heads: factor * other.Heads, Contribution: factor * other.Contribution, PaidIn: factor * other.PaidIn,
		Earned: other.Earned.times(factor), Accrual: other.Accrual.times(factor),
	})
}

// ScaleCosts multiplies all costs of later projections.
func (f *Fund) ScaleCosts(factor float64) {
	for at := range f.Portfolios {
		for _, charge := range f.Portfolios[at].Costs.charges() {
			*charge.field *= factor
		}
	}
}

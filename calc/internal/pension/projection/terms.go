package projection

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Terms is what a sub-portfolio's contracts have in common.
type Terms struct {
	Name       string  // empty where the fund has no sub-portfolios
	Rate       float64 // the technical rate; read only where RateNeed is listed or a payment depends on a reserve
	Escalation float64
	Closes     bool // type 1: contributions and accrual end after Notice years
	Notice     int
	Options    Options
	Costs      Costs
}

// Options are the members' choices, with their probabilities.
type Options struct {
	Surrender, PaidUp float64 // a year
	SurrenderValue    float64 // as a share of the earned claims' reserve
	LumpSum           float64 // at retirement
	LumpSumFactor     float64 // per euro of pension; 0 stands for the reserve
}

// deducts reports whether a lapse pays less than the reserve, so that it matters whose claim is vested.
func (o Options) deducts() bool { return o.Surrender > 0 && o.SurrenderValue < 1 }

// Costs are yearly, per head or as a share of what they are named after.
type Costs struct {
	PerPayer, PerPaidUp, PerPensioner                                     float64
	OfContribution, OfPaidUpPension, OfPaidIn, OfPaidUpReserve, OfPension float64
	OfReserve                                                             float64 // of investing
	Inflation                                                             float64 // of the costs per head
	Trend                                                                 float64 // of the shares, except OfReserve
}

// Conditions of the kernels' needs.
const (
	hasCosts = `bestand_mit_Kosten = "ja"`
	// paysReserves mirrors Terms.PaysReserves: where it holds, the payments depend on the technical rate.
	paysReserves = `OR(bestand_Storno > 0, AND(bestand_Kapitalwahl > 0, NOT(GIVEN(bestand_Kapitalfaktor))),
		bestand_Kosten_DR_beitragsfrei + bestand_Kosten_Kapitalanlage > 0)`
)

// PaysReserves reports whether a payment depends on a reserve.
func (t *Terms) PaysReserves() bool {
	return t.Options.Surrender > 0 || t.Options.LumpSum > 0 && t.Options.LumpSumFactor == 0 || t.Costs.onReserves()
}

func (c *Costs) onReserves() bool { return c.OfPaidUpReserve+c.OfReserve > 0 }

// accruesIn reports whether an active can still pay and accrue in the year that starts at this time.
func (t *Terms) accruesIn(year int) bool { return !t.Closes || year < t.Notice }

// perPortfolio is the need for a figure that sub-portfolios can have of their own.
func perPortfolio(column string) string {
	return "WHEN(GIVEN(bestand_Teilbestaende), bestand_Teilbestaende." + column + ", bestand_" + column + ")"
}

// RateNeed is what a kernel lists besides FundNeeds if it reads Terms.Rate.
func RateNeed() string { return perPortfolio("Zins") }

type namedField struct {
	name  string
	field *float64
}

func (c *Costs) charges() []namedField {
	return []namedField{
		{"bestand_Kosten_Beitrag", &c.OfContribution}, {"bestand_Stueckkosten_Beitrag", &c.PerPayer},
		{"bestand_Kosten_Anwartschaft", &c.OfPaidUpPension}, {"bestand_Kosten_Beitragssumme", &c.OfPaidIn},
		{"bestand_Kosten_DR_beitragsfrei", &c.OfPaidUpReserve}, {"bestand_Stueckkosten_beitragsfrei", &c.PerPaidUp},
		{"bestand_Kosten_Rente", &c.OfPension}, {"bestand_Stueckkosten_Rente", &c.PerPensioner},
		{"bestand_Kosten_Kapitalanlage", &c.OfReserve},
	}
}

// costNames returns the figures that each charge one type of cost. The formula of bestand_mit_Kosten lists the same.
func costNames() []string {
	var names []string
	for _, charge := range new(Costs).charges() {
		names = append(names, charge.name)
	}
	return names
}

func termsNeeds() []string {
	return slices.Concat(costNames(), []string{
		declare.When(hasCosts, "bestand_Kosteninflation"), declare.When(hasCosts, "bestand_Kostentrend"), declare.When(hasCosts, "bestand_Faktor_Kosten"),
		"bestand_Storno", "bestand_Beitragsfreistellung", "bestand_Faktor_Storno", declare.When("bestand_Storno > 0", "bestand_Rueckkauf"),
		"bestand_Kapitalwahl", declare.When("bestand_Kapitalwahl > 0", "bestand_Kapitalfaktor"),
		declare.When("GIVEN(bestand_Teilbestaende)", "bestand_Teilbestaende.Teilbestand"),
		perPortfolio("Dynamik"), perPortfolio("Typ"), perPortfolio("Frist"), declare.When(paysReserves, RateNeed()),
	})
}

func readPortfolios(w *calc.Work) []Terms {
	optional := func(name string) float64 {
		if !w.Has(name) {
			return 0
		}
		return w.Float(name)
	}
	lapse := func(name string) float64 { return min(1, w.Float(name)*w.Float("bestand_Faktor_Storno")) }
	shared := Terms{
		Options: Options{
			Surrender: lapse("bestand_Storno"), PaidUp: lapse("bestand_Beitragsfreistellung"), SurrenderValue: optional("bestand_Rueckkauf"),
			LumpSum: w.Float("bestand_Kapitalwahl"), LumpSumFactor: optional("bestand_Kapitalfaktor"),
		},
		Costs: Costs{Inflation: optional("bestand_Kosteninflation"), Trend: optional("bestand_Kostentrend")},
	}
	for _, charge := range shared.Costs.charges() {
		*charge.field = w.Float(charge.name) * optional("bestand_Faktor_Kosten")
	}
	prefix, names := "bestand_", []calc.Value{{}}
	if w.Has("bestand_Teilbestaende.Teilbestand") {
		prefix, names = "bestand_Teilbestaende.", w.Column("bestand_Teilbestaende.Teilbestand")
	}
	portfolios := make([]Terms, len(names))
	for row, name := range names {
		terms := shared
		terms.Name, terms.Escalation = name.String(), w.Column(prefix + "Dynamik")[row].Float()
		terms.Closes, terms.Notice = w.Column(prefix + "Typ")[row].Int() == 1, w.Column(prefix + "Frist")[row].Int()
		if w.Has(prefix + "Zins") {
			terms.Rate = w.Column(prefix + "Zins")[row].Float()
		}
		portfolios[row] = terms
	}
	return portfolios
}

package projection

import (
	"strings"
	"time"

	"bavcalc/calc"
)

// optionalColumn is a column of the list that may be left out.
type optionalColumn struct {
	name   string
	values []calc.Value
}

func (c optionalColumn) at(row int) calc.Value {
	if c.values == nil {
		return calc.Value{}
	}
	return c.values[row]
}

// list is the columns of bestand_Personen.
type list struct {
	work                                                                                          *calc.Work
	sexes, ages, statuses, pensions                                                               optionalColumn
	retirementAges, disabilityShares, survivorShares, contributions, accruals, paidIn, portfolios optionalColumn

	portfolioNamed map[string]int // nil where the fund has no sub-portfolios
	vesting        optionalColumn
	stichtag       time.Time
	hasCosts       bool
	deducts        bool
	chargesPaidIn  bool
	inCodes        bool // most statuses cannot be read, so there will be actives among them
	anySpouse      bool
	reportedAbsent map[string]bool
}

// readList takes each column from a source that returns nil for one that is not there.
func readList(w *calc.Work, source func(name string) []calc.Value, portfolios []string) *list {
	optional := func(key string) optionalColumn { return optionalColumn{members + key, source(members + key)} }
	l := &list{
		work: w, sexes: optional("Geschlecht"), ages: optional("Alter"), statuses: optional("Status"), pensions: optional("Rente"),
		retirementAges: optional("Rentenalter"), disabilityShares: optional("Invalidenquote"), survivorShares: optional("Hinterbliebenenquote"),
		contributions: optional("Beitrag"), accruals: optional("Steigerung"), paidIn: optional("Beitragssumme"), portfolios: optional("Teilbestand"),
		vesting: optional("Unverfallbar_ab"), reportedAbsent: map[string]bool{},
	}
	for row, share := range l.survivorShares.values {
		if l.anySpouse = share.Float() > 0 && l.status(row) != Survivor; l.anySpouse {
			break
		}
	}
	readable := 0
	for _, status := range l.statuses.values {
		if status.IsText() {
			readable++
		}
	}
	l.inCodes = readable == 0 || 2*readable < len(l.statuses.values)
	if len(portfolios) > 0 && portfolios[0] != "" {
		l.portfolioNamed = map[string]int{}
		for at, name := range portfolios {
			l.portfolioNamed[strings.ToLower(name)] = at // as Excel compares
		}
	}
	return l
}

// status takes one that cannot be read for that of an active, who needs the most.
func (l *list) status(row int) Status {
	if v := l.statuses.at(row); v.IsText() {
		return StatusOf(v)
	}
	return Active
}

func (l *list) member(row int) (kind Kind, amounts Amounts, complete bool) {
	p := Person{Sex: SexOf(l.sexes.at(row)), Age: l.ages.at(row).Int(), Status: l.status(row)}
	complete = true
	required := func(column optionalColumn) calc.Value {
		v := column.at(row)
		if v.IsBlank() && (l.statuses.at(row).IsText() || column.values == nil && l.inCodes) {
			complete = false
			l.refuseEmpty(column, row, calc.Say("a member with the status %s needs it", p.Status))
		}
		return v
	}
	accrual := 0.0
	if p.Status != Survivor {
		p.SurvivorShare = required(l.survivorShares).Float()
	}
	if p.Status == Active {
		p.RetirementAge, p.DisabilityShare = required(l.retirementAges).Int(), required(l.disabilityShares).Float()
		amounts.Contribution, accrual = l.contributions.at(row).Float(), l.accruals.at(row).Float()
		if l.chargesPaidIn {
			amounts.PaidIn = required(l.paidIn).Float()
		}
	}
	shares := p.Claims()
	amounts.Heads, amounts.Earned, amounts.Accrual = 1, shares.times(l.pensions.at(row).Float()), shares.times(accrual)

	// Only costs tell apart members with and without a survivor's claim, and only they and lapses the paid-up.
	if kind = p.Kind(); !l.hasCosts {
		kind.LeavesSpouse = l.anySpouse && p.Status != Survivor
	}
	pays := amounts.Contribution+accrual > 0
	kind.PaidUp = (l.hasCosts || l.deducts) && p.Status == Active && !pays
	if vests := l.vesting.at(row); l.deducts && pays && vests.IsNumber() {
		kind.Unvested = min(kind.activeYears(), anniversariesBefore(l.stichtag, vests.Time()))
	}
	portfolio, listed := l.portfolio(row)
	kind.Portfolio = portfolio
	return kind, amounts, complete && listed
}

// anniversariesBefore counts those of from that lie before day.
func anniversariesBefore(from, day time.Time) int {
	years := day.Year() - from.Year()
	if day.Month() < from.Month() || day.Month() == from.Month() && day.Day() <= from.Day() {
		years--
	}
	return max(0, years)
}

func (l *list) portfolio(row int) (at int, listed bool) {
	if l.portfolioNamed == nil {
		return 0, true
	}
	name := l.portfolios.at(row)
	at, listed = l.portfolioNamed[strings.ToLower(name.String())]
	if name.IsBlank() {
		l.refuseEmpty(l.portfolios, row, calc.Say("each member needs one once bestand_Teilbestaende is filled"))
	} else if !listed && name.IsText() {
		l.work.Reject(l.portfolios.name, row, calc.Say("%q is not listed in bestand_Teilbestaende", name))
	}
	return at, listed
}

func (l *list) refuseEmpty(column optionalColumn, row int, why calc.Message) {
	switch {
	case column.values != nil:
		l.work.Reject(column.name, row, calc.Say("is empty, but %s", why))
	case !l.reportedAbsent[column.name]:
		l.reportedAbsent[column.name] = true
		l.work.Reject(column.name, row, calc.Say(
			"the column is missing or empty, but %s; add it, or give its heading or one value for all on the sheet Zuordnung", why))
	}
}

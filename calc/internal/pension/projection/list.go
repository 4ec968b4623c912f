package projection

import (
	"strings"
	"time"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// listKeys are the columns of a list of members that a projection reads where they are given.
var listKeys = []string{
	"Rentenalter", "Rentenalter_Monate", "Invalidenquote", "Hinterbliebenenquote", "Beitrag", "Steigerung", "Teilbestand", "Endalter", "Garantiezeit",
	"Sterbegeld", "Geburtsdatum_Partner", "Geschlecht_Partner", "Kapitalzusage", "Zillmerung_ab", "Selektion_ab", "Altersverschiebung",
}

// ListNeeds returns what ReadList reads of a list with the columns of bestand_Personen.
func ListNeeds(table string) []string {
	return append(listNeeds(table), declare.IfGiven(table+".Alter", table+".Beitragssumme", table+".Unverfallbar_ab",
		table+".Geburtsdatum", table+".Mindestreserve")...)
}

func listNeeds(table string) []string {
	needs := []string{calc.DateName, table + ".Geschlecht", table + ".Status", table + ".Rente"}
	for _, key := range listKeys {
		needs = append(needs, ifGiven(table+"."+key))
	}
	return needs
}

// List is the columns of a list of members.
type List struct {
	work *calc.Work

	sexes, ages, births, statuses, pensions, portfolios                     optionalColumn
	retirementAges, retirementMonths, disabilityShares, survivorShares      optionalColumn
	contributions, accruals, paidIn, vesting, entries, minimums             optionalColumn
	endAges, guarantees, grants, partnerBirths, partnerSexes, forms, shifts optionalColumn
	retirements                                                             optionalColumn

	start          time.Time // time 0
	inCodes        bool      // most statuses cannot be read, so there will be actives among them
	anySpouse      bool
	reportedAbsent map[string]bool
}

// ReadList reads the ListNeeds, as of so many years before the Stichtag.
func ReadList(w *calc.Work, table string, back int) *List {
	return readList(w, givenColumns(w), table, Start(w.Value(calc.DateName)).AddDate(-back, 0, 0))
}

func readList(w *calc.Work, read columns, table string, start time.Time) *List {
	column := func(key string) optionalColumn { return read.optional(table + "." + key) }
	l := &List{
		work: w, start: start, reportedAbsent: map[string]bool{},
		sexes: column("Geschlecht"), ages: column("Alter"), births: column("Geburtsdatum"), statuses: column("Status"), pensions: column("Rente"),
		portfolios: column("Teilbestand"), retirementAges: column("Rentenalter"), retirementMonths: column("Rentenalter_Monate"),
		disabilityShares: column("Invalidenquote"), survivorShares: column("Hinterbliebenenquote"), contributions: column("Beitrag"),
		accruals: column("Steigerung"), paidIn: column("Beitragssumme"), vesting: column("Unverfallbar_ab"), entries: column("Zillmerung_ab"),
		minimums: column("Mindestreserve"), endAges: column("Endalter"), guarantees: column("Garantiezeit"), grants: column("Sterbegeld"),
		partnerBirths: column("Geburtsdatum_Partner"), partnerSexes: column("Geschlecht_Partner"), forms: column("Kapitalzusage"),
		shifts: column("Altersverschiebung"), retirements: column("Selektion_ab"),
	}
	for row, share := range l.survivorShares.values {
		if l.anySpouse = share.Float() > 0 && !l.Status(row).IsBereaved(); l.anySpouse {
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
	return l
}

// Len returns the number of rows.
func (l *List) Len() int { return len(l.statuses.values) }

// Status takes one that cannot be read for that of an active, who needs the most.
func (l *List) Status(row int) Status {
	if v := l.statuses.at(row); v.IsText() {
		return StatusOf(v)
	}
	return Active
}

// Minimum returns the floor under a member's reserve.
func (l *List) Minimum(row int) float64 { return l.minimums.at(row).Float() }

// age returns the typed age or that of the date of birth, with the column that it comes from.
func (l *List) age(row int) (age int, column string, known bool) {
	if typed := l.ages.at(row); typed.IsNumber() {
		return typed.Int(), l.ages.name, true
	}
	if birth := l.births.at(row); birth.IsNumber() && birth.Time().Before(l.start) {
		return AgeAt(birth.Time(), l.start), l.births.name, true
	}
	return 0, l.births.name, false
}

// tariffFinder finds a row's tariff by its name, as Excel compares. It is nil where the fund has no sub-portfolios.
type tariffFinder map[string]int

func findTariffs(tariffs []Terms) tariffFinder {
	if tariffs[0].Name == "" {
		return nil
	}
	positions := tariffFinder{}
	for at := range tariffs {
		positions[tariffs[at].Name], positions[strings.ToLower(tariffs[at].Name)] = at, at
	}
	return positions
}

// TariffRows returns where the tariff of each of a list's rows stands in a table of tariffs, and refuses a row as a valuation does.
// It reads only the column Teilbestand of both.
func TariffRows(w *calc.Work, list, table string, rows int) []int {
	var tariffs []Terms
	for _, name := range w.Column(table + ".Teilbestand") {
		tariffs = append(tariffs, Terms{Name: name.String()})
	}
	l := &List{work: w, portfolios: givenColumns(w).optional(list + ".Teilbestand"), reportedAbsent: map[string]bool{}}
	finder, positions := findTariffs(tariffs), make([]int, rows)
	for row := range positions {
		positions[row], _ = l.tariff(row, finder, table)
	}
	return positions
}

func (l *List) tariff(row int, positions tariffFinder, table string) (at int, listed bool) {
	if positions == nil {
		return 0, true
	}
	name := l.portfolios.at(row)
	if at, listed = positions[name.String()]; !listed {
		at, listed = positions[strings.ToLower(name.String())]
	}
	if name.IsBlank() {
		l.refuseEmpty(&l.portfolios, row, calc.Say("each member needs one once %s is filled", table))
	} else if !listed && name.IsText() {
		l.work.Reject(l.portfolios.name, row, calc.Say("%q is not listed in %s", name, table))
	}
	return at, listed
}

func (l *List) refuseEmpty(column *optionalColumn, row int, why calc.Message) {
	switch {
	case column.values != nil:
		l.work.Reject(column.name, row, calc.Say("is empty, but %s", why))
	case !l.reportedAbsent[column.name]:
		l.reportedAbsent[column.name] = true
		l.work.Reject(column.name, row, calc.Say(
			"the column is missing or empty, but %s; add it, or give its heading or one value for all on the sheet Zuordnung", why))
	}
}

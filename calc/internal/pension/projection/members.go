package projection

import (
	"cmp"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const members = Members + "."

// MemberNeeds returns what ReadFund reads. Only the kernel of bestand_Personen.Art lists just these.
func MemberNeeds() []string {
	needs := slices.Concat(Tafel.Needs(), termsNeeds())
	for _, column := range []string{"Geschlecht", "Alter", "Status", "Rente"} {
		needs = append(needs, members+column)
	}
	for _, column := range []string{"Rentenalter", "Invalidenquote", "Hinterbliebenenquote", "Beitrag", "Steigerung", "Teilbestand"} {
		needs = append(needs, declare.When("GIVEN("+members+column+")", members+column))
	}
	return append(needs, declare.When("bestand_Kosten_Beitragssumme > 0", members+"Beitragssumme"),
		declare.When("AND(GIVEN("+members+"Unverfallbar_ab), bestand_Storno > 0, bestand_Rueckkauf = 0)", members+"Unverfallbar_ab"))
}

// FundNeeds returns what a kernel must list in order to call ReadFund. The technical rate is among it only where a
// payment depends on a reserve. With bestand_Personen.Art, faults in the list are reported once and the kernel does not start.
func FundNeeds() []string { return append(MemberNeeds(), members+"Art") }

// givenColumns reads the columns among a kernel's needs; one that a condition has ruled out is nil.
func givenColumns(w *calc.Work) func(name string) []calc.Value {
	return func(name string) []calc.Value {
		if !w.Has(name) {
			return nil
		}
		return w.Column(name)
	}
}

// ReadFund reads the FundNeeds. It returns nil if it has refused them.
func ReadFund(w *calc.Work) *Fund {
	basis := ReadBasis(w, Tafel)
	if basis == nil {
		vetMembers(w, nil)
		return nil
	}
	f := &Fund{Basis: basis, Portfolios: readPortfolios(w)}
	var names []string
	for _, terms := range f.Portfolios {
		names = append(names, terms.Name)
	}
	list := readList(w, givenColumns(w), names)
	list.hasCosts, list.chargesPaidIn = w.Has("bestand_Faktor_Kosten"), f.Portfolios[0].Costs.OfPaidIn > 0
	list.deducts, list.stichtag = f.Portfolios[0].Options.deducts(), w.Value(calc.DateName).Time()
	f.HasCosts, f.GroupOf = list.hasCosts, make([]int32, len(list.ages.values))
	ageCell := AgeCell(w)
	positions := map[Kind]int32{}
	for row := range f.GroupOf {
		kind, amounts, complete := list.member(row)
		at, known := positions[kind]
		if !complete || !known && !basis.admits(w, kind, ageCell, row) {
			continue
		}
		if !known {
			at = int32(len(f.Groups))
			positions[kind], f.Groups = at, append(f.Groups, Group{Kind: kind})
		}
		f.GroupOf[row], f.Groups[at].Amounts = at, f.Groups[at].Amounts.plus(amounts)
	}
	if w.Refused() {
		return nil
	}
	f.sortGroups(positions)
	f.EachGroup(func(_ int, g *Group) { g.Course = basis.Course(g.Kind, &f.Portfolios[g.Kind.Portfolio]) })
	return f
}

// AgeCell returns the column from which the members' ages come.
func AgeCell(w *calc.Work) string {
	if w.Given(members+"Alter", 0) {
		return members + "Alter"
	}
	return members + "Geburtsdatum"
}

// VetFund reports what ReadFund would refuse, as far as the entries that can be read show it.
func VetFund(w *calc.Work) {
	var basis *Basis
	if w.Sound(Tafel.Needs()...) {
		basis = ReadBasis(w, Tafel)
	}
	vetMembers(w, basis)
}

func vetMembers(w *calc.Work, basis *Basis) {
	var names []string
	for _, name := range w.Entered("bestand_Teilbestaende.Teilbestand") {
		names = append(names, name.String())
	}
	list, ageCell := readList(w, w.Entered, names), AgeCell(w)
	if share := w.Entered("bestand_Kosten_Beitragssumme"); share != nil {
		list.chargesPaidIn = share[0].Float() > 0
	}
	births := w.Entered(members + "Geburtsdatum")
	if list.ages.values == nil && basis != nil && births != nil {
		start := Start(w.Value(calc.DateName))
		list.ages.values = make([]calc.Value, len(births))
		for row, birth := range births {
			if birth.IsNumber() && birth.Time().Before(start) {
				list.ages.values[row] = calc.IntValue(AgeAt(birth.Time(), start))
			}
		}
	}
	for row := range max(len(births), len(list.statuses.values), len(list.pensions.values), len(w.Entered(members+"ID"))) {
		kind, _, complete := list.member(row)
		if complete && basis != nil && list.ages.at(row).IsNumber() && list.sexes.at(row).IsText() && list.statuses.at(row).IsText() {
			basis.admits(w, kind, ageCell, row)
		}
	}
}

func (f *Fund) sortGroups(positions map[Kind]int32) {
	flag := func(set bool) int {
		if set {
			return 1
		}
		return 0
	}
	slices.SortFunc(f.Groups, func(first, second Group) int {
		a, b := first.Kind, second.Kind
		return cmp.Or(a.Portfolio-b.Portfolio, int(a.Status)-int(b.Status), int(a.Sex)-int(b.Sex), a.Age-b.Age,
			a.RetirementAge-b.RetirementAge, flag(a.LeavesSpouse)-flag(b.LeavesSpouse), flag(a.PaidUp)-flag(b.PaidUp), a.Unvested-b.Unvested)
	})
	moved := make([]int32, len(f.Groups))
	for at, g := range f.Groups {
		moved[positions[g.Kind]] = int32(at)
	}
	for row, before := range f.GroupOf {
		f.GroupOf[row] = moved[before]
	}
}

// Members is the list from which other modules borrow a person's data.
const Members = "bestand_Personen"

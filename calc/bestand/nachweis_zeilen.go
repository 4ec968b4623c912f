package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

// mostProved keeps the proof, with up to a few thousand rows a person, within what Excel recalculates in good time.
const mostProved = 50

// selectYears is how long selection factors apply.
const selectYears = 5

var layOutProof = &calc.Kernel{
	Method: "Er legt nur die Zeilen an. Jede Wahrscheinlichkeit und jeder Betrag ist eine Formel.",
	Needs: slices.Concat([]string{"bestand_Nachweis.ID", "bestand_Personen.ID"},
		declare.IfGiven("bestand_Nachweis.Vertrag", "bestand_Personen.Vertrag"), projection.FundNeeds()),
	Run: func(w *calc.Work) {
		positions, fund := findProved(w), projection.ReadFund(w)
		if fund == nil {
			return
		}
		members, years, rates, paysReserves := declare.Rows{}, declare.Rows{}, declare.Rows{}, false
		retirees, survivors, zillmer := declare.Rows{}, declare.Rows{}, declare.Rows{}
		for person, member := range positions {
			group := &fund.Groups[fund.GroupOf[member]]
			p := proved{w: w, group: group, terms: &fund.Portfolios[group.Kind.Portfolio], person: person, member: member, before: len(years["t"])}
			p.contract, p.ageRows = p.entry("Vertrag"), p.findAgeRows()
			members.Add(declare.Row{"Zeile": calc.IntValue(member + 1), "Tarif": only(p.terms.Name != "", calc.IntValue(group.Kind.Portfolio+1))})
			p.addYears(years, rates)
			p.addRetirees(retirees)
			p.addSurvivors(survivors)
			p.addZillmer(zillmer)
			paysReserves = paysReserves || p.terms.PaysReserves()
		}
		members.Set(w, "bestand_Nachweis")
		rates.Set(w, "bestand_Nachweis_Raten")
		retirees.Set(w, "bestand_Nachweis_Rentner")
		survivors.Set(w, "bestand_Nachweis_Hinterbliebene")
		zillmer.Set(w, "bestand_Nachweis_Zillmer")
		for table, wanted := range map[string]bool{
			"Raten": true, "Zustaende": true, "Renten": true, "Zahlungen": true, "Reserven": paysReserves, "Kosten": fund.HasCosts,
		} {
			if wanted {
				years.Set(w, "bestand_Nachweis_"+table)
			}
		}
	},
}

// proved is a row of bestand_Nachweis while its rows in the other tables are laid out.
type proved struct {
	w              *calc.Work
	group          *projection.Group
	terms          *projection.Terms
	person, member int // its positions in bestand_Nachweis and bestand_Personen
	before         int // the rows of earlier persons in the tables by year
	contract       calc.Value
	ageRows        map[int]int // by age: the position in bestand_Alterswerte
}

func (p *proved) entry(column string) calc.Value {
	return cell(p.w, "bestand_Personen."+column, p.member)
}

func (p *proved) keys(t int) declare.Row {
	return declare.Row{
		"ID": p.w.Column("bestand_Nachweis.ID")[p.person], "Vertrag": p.contract, "t": calc.IntValue(t), "Person": calc.IntValue(p.person + 1),
	}
}

func (p *proved) at(t int) declare.Row {
	cells := p.keys(t)
	cells["Nr"] = calc.IntValue(p.before + t + 1)
	return cells
}

// findAgeRows takes the rows that name the person's tariff, or else those that name none.
func (p *proved) findAgeRows() map[int]int {
	if !p.w.Has("bestand_Alterswerte.Alter") {
		return nil
	}
	own, shared := map[int]int{}, map[int]int{}
	for at, age := range p.w.Column("bestand_Alterswerte.Alter") {
		if owner := cell(p.w, "bestand_Alterswerte.Teilbestand", at); owner.IsBlank() {
			shared[age.Int()] = at
		} else if declare.Key(owner) == declare.Key(calc.TextValue(p.terms.Name)) {
			own[age.Int()] = at
		}
	}
	if len(own) == 0 {
		return shared
	}
	return own
}

// byAge returns a figure of bestand_Alterswerte for the age at time t, and its row. Both are empty if there is none.
func (p *proved) byAge(column string, t int) (figure, position calc.Value) {
	at, listed := p.ageRows[p.group.Kind.Age+t]
	if !listed || p.group.Kind.Status != projection.Active {
		return figure, position
	}
	figure = cell(p.w, "bestand_Alterswerte."+column, at)
	return figure, only(figure.IsNumber(), calc.IntValue(at+1))
}

func (p *proved) addYears(years, rates declare.Rows) {
	for t := range p.group.Course.Years() {
		years.Add(p.at(t))
		// A lapse at t ends the year of the age before.
		for column, when := range map[string]int{"Storno": t - 1, "Beitragsfreistellung": t - 1, "Vorruhestand": t, "Steigerung": t} {
			_, position := p.byAge(column, when)
			rates.Add(declare.Row{"Zeile_" + column: position})
		}
	}
}

// lastStart returns the time at which the last actives retire.
func (p *proved) lastStart() int {
	kind := &p.group.Kind
	if kind.Late > 0 {
		return kind.RetirementAge - kind.Age + 1
	}
	return max(0, kind.RetirementAge-kind.Age)
}

func (p *proved) addRetirees(table declare.Rows) {
	kind, length := &p.group.Kind, p.entry("Garantiezeit").Int()
	if p.terms.SelectsLives() {
		length = max(length, selectYears)
	}
	if length == 0 || kind.LumpSum || kind.Status != projection.Active && kind.Status != projection.Retired {
		return
	}
	for start := range p.lastStart() + 1 {
		if early, _ := p.byAge("Vorruhestand", start); kind.Age+start < kind.RetirementAge && (start == 0 || early.Float() == 0) {
			continue
		}
		end := min(start+length, p.group.Course.Years()-1)
		for t := start; t <= end; t++ {
			table.Add(p.at(t))
			table.Add(declare.Row{"Beginn": calc.IntValue(start), "Ende": calc.IntValue(end)})
		}
	}
}

func (p *proved) addSurvivors(table declare.Rows) {
	kind := p.group.Kind
	kind.LeavesSpouse = kind.LeavesSpouse && p.entry("Hinterbliebenenquote").Float() > 0
	for _, cohort := range p.group.Course.Basis().Cohorts(kind) {
		for t := cohort.First; t <= cohort.Last; t++ {
			table.Add(p.at(t))
			table.Add(declare.Row{
				"Geschlecht": calc.TextValue(kind.SurvivorSex().String()),
				"Alter":      calc.IntValue(cohort.Age + t), "Beginn": calc.IntValue(cohort.First),
			})
		}
	}
}

func (p *proved) addZillmer(table declare.Rows) {
	if p.terms.Zillmer == 0 || p.group.Kind.PaidUp || p.entry("Beitrag").Float() == 0 || p.lastStart() == 0 {
		return
	}
	for t := -projection.AgeAt(p.entry("Zillmerung_ab").Time(), projection.Start(p.w.Value(calc.DateName))); t <= p.lastStart(); t++ {
		table.Add(p.keys(t))
	}
}

// findProved returns where each person of the proof stands among the members.
func findProved(w *calc.Work) []int {
	ids := w.Column("bestand_Nachweis.ID")
	if len(ids) > mostProved {
		w.Reject("bestand_Nachweis.ID", mostProved, calc.Say("the proof takes at most %d members a run", mostProved))
		return nil
	}
	contracts := map[calc.Value][]int{}
	for _, id := range ids {
		contracts[declare.Key(id)] = []int{}
	}
	for member, id := range w.Column("bestand_Personen.ID") {
		if found, wanted := contracts[declare.Key(id)]; wanted {
			contracts[declare.Key(id)] = append(found, member)
		}
	}
	positions := make([]int, len(ids))
	for row, id := range ids {
		positions[row] = findContract(w, row, contracts[declare.Key(id)])
	}
	return positions
}

// findContract chooses among the rows of an ID. Where there is but one, it need not be named.
func findContract(w *calc.Work, row int, members []int) int {
	id, wanted := w.Column("bestand_Nachweis.ID")[row], cell(w, "bestand_Nachweis.Vertrag", row)
	var names []string
	for _, member := range members {
		name := cell(w, "bestand_Personen.Vertrag", member)
		if declare.Key(name) == declare.Key(wanted) || wanted.IsBlank() && len(members) == 1 {
			return member
		}
		if !name.IsBlank() {
			names = append(names, name.String())
		}
	}
	switch {
	case len(members) == 0:
		w.Reject("bestand_Nachweis.ID", row, calc.Say("%q is not in bestand_Personen", id))
	case wanted.IsBlank():
		w.Reject("bestand_Nachweis.ID", row, calc.Say(
			"%q has several contracts; type one row for each that is to be proved, with one of these in a column Vertrag: %s", id, calc.Abridge(names)))
	case names == nil:
		w.Reject("bestand_Nachweis.Vertrag", row, calc.Say("%q has no named contract; leave the cell empty", id))
	default:
		w.Reject("bestand_Nachweis.Vertrag", row, calc.Say("%q has no such contract, only %s", id, calc.Abridge(names)))
	}
	return 0
}

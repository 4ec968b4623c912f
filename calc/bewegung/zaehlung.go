package bewegung

import (
	"cmp"
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var tallyTable = calc.Table{
	Name: "bewegung_Zaehlung", Label: "Bewegung nach Status, Geschlecht und Grund", Key: []string{"Status", "Bewegung"}, Sheet: "Bewegung Zählung",
	Kernel: tallyHeads, NotesBelow: true,
	Columns: []calc.Figure{
		projection.MemberStatusColumn(),
		{Name: "Bewegung", Label: "Bewegung", Unit: calc.Text},
		{Name: "Zeile", Label: "Zeile im Formular", Unit: calc.Text, Hint: "In F.220.01, bei einem Pensionsfonds in F.830.01."},
		{Name: "Maenner", Label: "Männer", Unit: calc.Count},
		{Name: "Frauen", Label: "Frauen", Unit: calc.Count},
		declare.Step("Personen", "Personen", calc.Count, "[Maenner] + [Frauen]"),
		{Name: "Jahresrenten", Label: "Laufende Jahresrenten", Unit: calc.Euro},
	},
}

const notOnTheForm = "keine"

var tallyHeads = &calc.Kernel{
	Method: "Beide Listen werden nach ID und Vertrag verglichen. Eine Person zählt als Anwärter, als Rentner und als Hinterbliebener je einmal.",
	Needs: slices.Concat(rollNeeds(thisYear), amountNeeds(thisYear), memberBusinessNeeds(), []string{"kasse_Art"},
		// With the number of the missing comes the warning that names them.
		declare.OnlyIf("OR(GIVEN(bestand_Vorjahr), NOT(KNOWN(f220_ze0170_sp0010, f830_ze0210_sp0010)))",
			slices.Concat(pairNeeds(), amountNeeds(lastYear), passageNeeds(), []string{"bewegung_Ungeklaert"})...)),
	Run: func(w *calc.Work) {
		t := &tally{is: readAmounts(w, thisYear), business: readBusiness(w)}
		if w.Has(lastYear + ".ID") {
			t.movement, t.was = readMovement(w), readAmounts(w, lastYear)
			t.passages = readPassages(w, t.leavers)
			t.eachPerson(t.person)
			t.strangers(w)
			t.set(w, opening)
			return
		}
		t.movement = thisYearAlone(w)
		t.eachPerson(t.person)
		t.set(w, closing)
	},
}

// thisYearAlone serves to count the closing stock where there is no list of last year.
func thisYearAlone(w *calc.Work) *movement {
	m := &movement{before: &roll{}, now: readRoll(w, thisYear)}
	for row := range m.now.len() {
		m.pairs = append(m.pairs, pair{before: absent, now: row})
	}
	return m
}

// tally counts persons and pensions.
type tally struct {
	*movement
	was, is  amounts
	passages map[string]*passage // by ID
	business []event             // of each row of this year: ofWhichNew or ofWhichOld; nil where the fund names none
	cells    [len(statuses)][events]struct {
		heads   [2]int // by sex
		pension float64
	}
}

// eachPerson visits the pairs of each ID. The slice holds only during the visit.
func (m *movement) eachPerson(visit func(contracts []pair)) {
	if m.before.contracts == nil && m.now.contracts == nil {
		for at := range m.pairs {
			visit(m.pairs[at : at+1])
		}
		return
	}
	first, next, follows := make(map[string]int32, len(m.pairs)), make([]int32, len(m.pairs)), make([]bool, len(m.pairs))
	for at := int32(len(m.pairs)) - 1; at >= 0; at-- {
		id := m.id(m.pairs[at])
		next[at] = absent
		if later, found := first[id]; found {
			next[at], follows[later] = later, true
		}
		first[id] = at
	}
	var contracts []pair
	for start := range int32(len(m.pairs)) {
		if follows[start] {
			continue
		}
		contracts = contracts[:0]
		for at := start; at != absent; at = next[at] {
			contracts = append(contracts, m.pairs[at])
		}
		visit(contracts)
	}
}

// holding is a person's contracts of one group in one list. The zero holding has none.
type holding struct {
	status  status
	sex     projection.Sex
	pension float64
}

func (h holding) exists() bool { return h.status != "" }

func (h *holding) add(list *roll, promised amounts, row int32) {
	s := list.status(row)
	if !h.exists() {
		h.status, h.sex = s, projection.SexOf(list.sexes[row])
	} else if s.rank() < h.status.rank() {
		h.status = s
	}
	h.pension += promised.pensions[row].Float()
}

func (s status) rank() int { return slices.Index(statuses[:], s) }

// Pensions are added in whole millionths of a euro, so that a long list gathers no rounding errors.
const millionths = 1e6

func (t *tally) count(h holding, e event) {
	t.cells[h.status.rank()][e].heads[h.sex]++
	t.countPension(h.status, e, h.pension)
}

func (t *tally) countPension(s status, e event, pension float64) {
	if !s.awaits() {
		t.cells[s.rank()][e].pension += math.Round(pension * millionths)
	}
}

func (t *tally) person(contracts []pair) {
	var before, now [groups]holding
	for _, p := range contracts {
		if p.before != absent {
			before[t.before.status(p.before).group()].add(t.before, t.was, p.before)
		}
		if p.now != absent {
			now[t.now.status(p.now).group()].add(t.now, t.is, p.now)
		}
	}
	passage := t.passageOf(contracts[0], &before, &now)
	for g := range groups {
		was, is := before[g], now[g]
		if was.exists() {
			t.count(was, opening)
		}
		switch {
		case was.exists() && is.exists():
			t.stay(contracts, was, is)
		case was.exists() && passage != nil:
			t.pass(was, passage)
			passage = nil
		case was.exists():
			t.count(was, goneBy(t.exit(contracts, g)))
		case is.exists():
			t.count(is, t.entry(contracts, g))
		}
		if is.exists() {
			t.count(is, closing)
			t.ofWhich(contracts, is)
			t.byBusiness(contracts, is)
		}
	}
}

func (t *tally) wasIn(p pair, g group) bool {
	return p.before != absent && t.before.status(p.before).group() == g
}

func (t *tally) isIn(p pair, g group) bool {
	return p.now != absent && t.now.status(p.now).group() == g
}

// whyOut returns why a contract has left the group that it was in.
func (t *tally) whyOut(p pair) reason {
	if p.now == absent {
		return p.reason
	}
	why, _ := crossing(t.before.status(p.before), t.now.status(p.now))
	return why
}

// exit returns the reason of a person who has left a group: that of the contracts which comes first on the form.
func (t *tally) exit(contracts []pair, g group) reason {
	why := unexplained
	for _, p := range contracts {
		if t.wasIn(p, g) {
			why = min(why, t.whyOut(p))
		}
	}
	return why
}

// entry returns how a person has come into a group. It is a new entrant only if no contract says otherwise.
func (t *tally) entry(contracts []pair, g group) event {
	for _, p := range contracts {
		switch {
		case p.before != absent && t.isIn(p, g):
			_, how := crossing(t.before.status(p.before), t.now.status(p.now))
			return how
		case p.reason == reactivation && g == awaiting:
			return reactivated
		}
	}
	return entered
}

// stay counts a person who is in a group in both years. Contracts that come or go then move only the pensions.
func (t *tally) stay(contracts []pair, was, is holding) {
	if was.sex != is.sex {
		t.count(was, goneBy(otherReason))
		t.count(is, otherEntry)
		return
	}
	if was.status != is.status {
		t.count(was, movedOut)
		t.count(holding{is.status, is.sex, was.pension}, movedIn)
	}
	g := is.status.group()
	for _, p := range contracts {
		change := 0.0
		if t.isIn(p, g) {
			change += t.is.pensions[p.now].Float()
		}
		if t.wasIn(p, g) {
			change -= t.was.pensions[p.before].Float()
		}
		switch {
		case t.wasIn(p, g) && !t.isIn(p, g):
			t.countPension(is.status, goneBy(t.whyOut(p)), -change)
		case change > 0:
			t.countPension(is.status, raised, change)
		case change < 0:
			t.countPension(is.status, lowered, -change)
		}
	}
}

// ofWhich counts a person of the closing stock in the form's rows "davon".
func (t *tally) ofWhich(contracts []pair, is holding) {
	var pays, disability, survivors, pension, lumpSum bool
	g, withSpouse := is.status.group(), holding{status: is.status, sex: is.sex}
	for _, p := range contracts {
		if !t.isIn(p, g) {
			continue
		}
		pays = pays || t.now.status(p.now) == active && t.is.contributions.at(p.now).Float()+t.is.accruals.at(p.now).Float() > 0
		disability = disability || t.is.disabilityShares.at(p.now).Float() > 0
		if t.is.survivorShares.at(p.now).Float() > 0 {
			survivors, withSpouse.pension = true, withSpouse.pension+t.is.pensions[p.now].Float()
		}
		if isLumpSum(t.is.forms.at(p.now)) {
			lumpSum = true
		} else {
			pension = true
		}
	}
	if g == pensioners && survivors {
		t.count(withSpouse, ofWhichWithSpouse)
	}
	if g != awaiting {
		return
	}
	for e, holds := range [...]bool{
		ofWhichPaidUp:    !pays,
		ofWhichBothRisks: disability && survivors, ofWhichDisability: disability && !survivors,
		ofWhichSurvivors: !disability && survivors, ofWhichOldAgeOnly: !disability && !survivors,
		ofWhichPension: pension, ofWhichLumpSum: lumpSum,
	} {
		if holds {
			t.count(is, event(e))
		}
	}
}

// byBusiness counts a person of the closing stock in each kind of business in which there is a contract.
func (t *tally) byBusiness(contracts []pair, is holding) {
	if t.business == nil {
		return
	}
	for _, kind := range [...]event{ofWhichNew, ofWhichOld} {
		var part holding
		for _, p := range contracts {
			if t.isIn(p, is.status.group()) && t.business[p.now] == kind {
				part = holding{is.status, is.sex, part.pension + t.is.pensions[p.now].Float()}
			}
		}
		if part.exists() {
			t.count(part, kind)
		}
	}
}

// set writes the lines from the first on that have anything, and the stocks of a status that has any.
func (t *tally) set(w *calc.Work, first event) {
	found := declare.Rows{}
	var unused tally
	for rank, s := range statuses {
		if t.cells[rank] == unused.cells[rank] {
			continue
		}
		for e := first; e < events; e++ {
			rows := lines[e].f220
			if w.Value("kasse_Art").String() == "Pensionsfonds" {
				rows = lines[e].f830
			}
			if cell := t.cells[rank][e]; cell != unused.cells[rank][e] || e == opening || e == closing {
				found.Add(declare.Row{
					"Status": calc.TextValue(string(s)), "Bewegung": calc.TextValue(lines[e].label), "Zeile": calc.TextValue(cmp.Or(rows.of(s.group()), notOnTheForm)),
					"Maenner": calc.IntValue(cell.heads[projection.Male]), "Frauen": calc.IntValue(cell.heads[projection.Female]),
					"Jahresrenten": calc.FloatValue(cell.pension / millionths),
				})
			}
		}
	}
	found.Set(w, "bewegung_Zaehlung")
}

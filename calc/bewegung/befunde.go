package bewegung

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var (
	idColumn       = calc.Figure{Name: "ID", Label: "Kennung", Unit: calc.Text}
	contractColumn = calc.Figure{Name: "Vertrag", Label: "Vertrag", Unit: calc.Text, Optional: true}
)

var missingTable = calc.Table{
	Name: "bewegung_Fehlende", Label: "Wer ohne Grund fehlt", Sheet: "Bewegung Fehlende", Kernel: compareLists, MayBeEmpty: true,
	Hint: "Sie stehen in der Liste des Vorjahres, aber weder in der dieses Jahres noch unter den Abgängen. Sie zählen als sonstiger Abgang, nie als verstorben.",
	Columns: []calc.Figure{
		idColumn, contractColumn, projection.MemberStatusColumn(), projection.SexColumn(),
		{Name: "Rente", Label: "Jahresrente im Vorjahr", Unit: calc.Euro, Total: true},
	},
}

var oddityTable = calc.Table{
	Name: "bewegung_Befunde", Label: "Was nicht zusammenpasst", Sheet: "Bewegung Befunde", Kernel: compareLists, MayBeEmpty: true, Source: declare.OwnRule,
	Hint: "Gerechnet ist mit den Listen, wie sie sind.",
	Columns: []calc.Figure{
		idColumn, contractColumn,
		{Name: "Befund", Label: "Befund", Unit: calc.Text},
		{Name: "Vorjahr", Label: "Im Vorjahr", Unit: calc.Text, Optional: true},
		{Name: "Jetzt", Label: "In diesem Jahr", Unit: calc.Text, Optional: true},
	},
}

var oddityFigures = []calc.Figure{
	ownLimit("bewegung_Grenze_Sprung", "Größte Abweichung einer Rente von der fortgeschriebenen", calc.Share, "20%"),
	ownLimit("bewegung_Grenze_Betrag", "Eine Abweichung bis zu diesem Jahresbetrag zählt nie", calc.Euro, "120"),
	ownLimit("bewegung_Grenze_Fehlende", "Größter Anteil des Vorjahres, der ohne Grund fehlen kann", calc.Share, "50%"),
	{Name: "bewegung_Ungeklaert", Label: "Zeilen des Vorjahres, die ohne Grund fehlen", Unit: calc.Count, Kernel: compareLists, Wanted: true},
	{Name: "bewegung_Veraendert", Label: "Zeilen, die neu sind, fehlen oder Status oder Rente ändern", Unit: calc.Count, Kernel: compareLists},
}

func ownLimit(name, label string, unit calc.Unit, value string) calc.Figure {
	limit := declare.Parameter(name, label, unit, value)
	limit.Source = declare.OwnRule
	return limit
}

var listChecks = []calc.Check{
	{
		Name: "bewegung_Pruefung_Kennungen", Label: "Die Kennungen des Vorjahres finden sich wieder", Unit: calc.Count, Vital: true, Source: declare.OwnRule,
		Formula: "WHEN(ROWS(bestand_Vorjahr.ID) >= bestand_Grenze_Personen, bewegung_Ungeklaert <= bewegung_Grenze_Fehlende * ROWS(bestand_Vorjahr.ID), NONE())",
		Else:    "too many of last year's rows are missing with no reason; one list may be incomplete, or spell its IDs otherwise, as after leading zeros were lost",
	},
	{
		Name: "bewegung_Pruefung_Veraendert", Label: "Die beiden Listen sind nicht dieselbe", Unit: calc.Count, Vital: true, Source: declare.OwnRule,
		Formula: "WHEN(ROWS(bestand_Vorjahr.ID) >= bestand_Grenze_Personen, bewegung_Veraendert > 0, NONE())",
		Else:    "nobody has come or gone, and no status or pension has changed; see whether one list was given for both years",
	},
}

var compareLists = &calc.Kernel{
	Method: "Jede Zeile des Vorjahres wird mit der Zeile dieses Jahres verglichen, die dieselbe ID und denselben Vertrag hat, und mit den Abgängen.",
	Needs:  slices.Concat(pairNeeds(), amountNeeds(lastYear), amountNeeds(thisYear), jumpNeeds(), ifGiven(leavers, "Status_zuletzt")),
	Run: func(w *calc.Work) {
		c := &comparison{
			movement: readMovement(w), work: w, was: readAmounts(w, lastYear), is: readAmounts(w, thisYear), jumps: readJumps(w),
			missing: declare.Rows{}, oddities: declare.Rows{},
		}
		changed := 0
		for _, p := range c.pairs {
			if p.before == absent || p.now == absent || c.before.status(p.before) != c.now.status(p.now) ||
				c.was.pensions[p.before].Float() != c.is.pensions[p.now].Float() {
				changed++
			}
			if p.before != absent && p.now != absent {
				c.compare(p)
			}
		}
		c.examineMissing()
		c.examineEntrants(c.examineLeavers())
		c.warn()
		c.missing.Set(w, "bewegung_Fehlende")
		c.oddities.Set(w, "bewegung_Befunde")
		w.Set("bewegung_Ungeklaert", calc.IntValue(len(c.missing["ID"])))
		w.Set("bewegung_Veraendert", calc.IntValue(changed))
	},
}

// comparison looks for what cannot be.
type comparison struct {
	*movement
	work              *calc.Work
	was, is           amounts
	jumps             jumps
	missing, oddities declare.Rows

	firstMissing int32
	firstOddity  cell
	kinds        []oddity // in the order in which they were met
}

// cell is where a warning points.
type cell struct {
	column string
	row    int32
}

// oddity is one kind of finding, with the rows that have it.
type oddity struct {
	text  calc.Message
	first string // the name of the first
	count int
}

func rowName(id, contract calc.Value) string {
	return strings.TrimSuffix(id.String()+" / "+contract.String(), " / ")
}

func text(s string) calc.Value {
	if s == "" {
		return calc.Value{}
	}
	return calc.TextValue(s)
}

func (c *comparison) note(at cell, id, contract calc.Value, what calc.Message, was, is string) {
	if len(c.oddities["ID"]) == 0 {
		c.firstOddity = at
	}
	c.oddities.Add(declare.Row{"ID": id, "Vertrag": contract, "Befund": calc.TextValue(what.In(calc.German)), "Vorjahr": text(was), "Jetzt": text(is)})
	kind := slices.IndexFunc(c.kinds, func(o oddity) bool { return o.text == what })
	if kind < 0 {
		kind, c.kinds = len(c.kinds), append(c.kinds, oddity{text: what, first: rowName(id, contract)})
	}
	c.kinds[kind].count++
}

// noteNow is note for a row of this year's list.
func (c *comparison) noteNow(row int32, column string, what calc.Message, was, is string) {
	c.note(cell{thisYear + "." + column, row}, c.now.ids[row], c.now.contracts.at(row), what, was, is)
}

var (
	otherBirth       = calc.Say("the date of birth has changed")
	otherAge         = calc.Say("the age has not risen by one")
	otherSex         = calc.Say("the sex has changed")
	otherStatus      = calc.Say("this status cannot follow last year's")
	jumped           = calc.Say("the pension jumps")
	otherZeros       = calc.Say("the ID has other leading zeros than last year")
	survivorOfNobody = calc.Say("a new survivor, though no member has died")
	partnerGone      = calc.Say("a named partner's claim has gone, and bewegung_Abgaenge has no \"Tod des Partners\"")
	pensionerAtOnce  = calc.Say("a new pensioner who was not listed last year")
)

func (c *comparison) compare(p pair) {
	if c.birthDiffers(p) {
		c.noteBirth(p)
	}
	if c.sexDiffers(p) {
		c.noteNow(p.now, "Geschlecht", otherSex, c.before.sexes[p.before].String(), c.now.sexes[p.now].String())
	}
	if was, is := c.before.status(p.before), c.now.status(p.now); !was.canBecome(is) {
		c.noteNow(p.now, "Status", otherStatus, string(was), string(is))
	} else if c.hasJumped(p) {
		c.noteNow(p.now, "Rente", jumped, calc.Euro.Format(c.was.pensions[p.before], calc.German), calc.Euro.Format(c.is.pensions[p.now], calc.German))
	}
	if c.hadPartner(p) && c.is.survivorShares.at(p.now).Float() == 0 && !c.hasLostPartner(p) {
		c.noteNow(p.now, "ID", partnerGone, calc.Date.Format(c.was.partners[p.before], calc.German), "")
	}
}

// hadPartner reports whether last year's row holds a claim of a named partner.
func (c *comparison) hadPartner(p pair) bool {
	return p.before != absent && c.was.partners.at(p.before).IsNumber() && c.was.survivorShares.at(p.before).Float() > 0 && !c.before.status(p.before).survives()
}

// keepsPartner reports whether this year's row still holds that claim, or that of the table's spouse in its place.
func (c *comparison) keepsPartner(p pair) bool {
	if !c.hadPartner(p) || p.now == absent || c.is.survivorShares.at(p.now).Float() == 0 {
		return false
	}
	partner := c.is.partners.at(p.now)
	return partner.IsBlank() || partner.Int() == c.was.partners[p.before].Int()
}

func (c *comparison) noteBirth(p pair) {
	if was, is := c.before.births.at(p.before), c.now.births.at(p.now); was.IsNumber() && is.IsNumber() {
		c.noteNow(p.now, "Geburtsdatum", otherBirth, calc.Date.Format(was, calc.German), calc.Date.Format(is, calc.German))
		return
	}
	was, _ := c.before.age(p.before)
	is, _ := c.now.age(p.now)
	c.noteNow(p.now, "ID", otherAge, strconv.Itoa(was), strconv.Itoa(is))
}

// canBecome allows the disabled to recover, and nobody to become or cease to be a survivor.
func (s status) canBecome(next status) bool {
	return s == next || (s.awaits() || s == disabled) && !next.survives()
}

func (c *comparison) examineMissing() {
	for _, p := range c.pairs {
		if p.reason != unexplained {
			continue
		}
		if len(c.missing["ID"]) == 0 {
			c.firstMissing = p.before
		}
		c.missing.Add(declare.Row{
			"ID": c.before.ids[p.before], "Vertrag": c.before.contracts.at(p.before),
			"Status": c.before.statuses[p.before], "Geschlecht": c.before.sexes[p.before], "Rente": c.was.pensions[p.before],
		})
	}
}

func (c *comparison) examineEntrants(anyDeath bool) {
	unpadded := func(id string) string { return strings.TrimLeft(id, "0") }
	missing := map[string]int32{} // by ID without its leading zeros
	for _, p := range c.pairs {
		if p.reason == unexplained {
			missing[unpadded(c.id(p))] = p.before
		}
	}
	known := sync.OnceValue(func() map[string]bool {
		ids := make(map[string]bool, c.before.len())
		for _, id := range c.before.ids {
			ids[folded(id)] = true
		}
		return ids
	})
	for _, p := range c.pairs[c.before.len():] {
		s, id := c.now.status(p.now), c.id(p)
		switch old, resembles := missing[unpadded(id)]; {
		case resembles && folded(c.before.ids[old]) != id:
			c.noteNow(p.now, "ID", otherZeros, c.before.ids[old].String(), c.now.ids[p.now].String())
		case s.survives() && !anyDeath && !known()[id]:
			c.noteNow(p.now, "Status", survivorOfNobody, "", string(s))
		case s.group() == pensioners && !known()[id]:
			c.noteNow(p.now, "Status", pensionerAtOnce, "", string(s))
		}
	}
}

func (c *comparison) warn() {
	if len(c.missing["ID"]) > 0 {
		const named = 10
		var names []string
		for row := range min(len(c.missing["ID"]), named) {
			names = append(names, rowName(c.missing["ID"][row], c.missing["Vertrag"][row]))
		}
		who := calc.Say("%s", strings.Join(names, ", "))
		if more := len(c.missing["ID"]) - named; more > 0 {
			who = calc.Say("%s and %d more", who, more)
		}
		c.work.Warn(lastYear+".ID", int(c.firstMissing), calc.Say(
			"missing this year with no reason, and not taken for dead: %s; give the reasons in bewegung_Abgaenge. The table bewegung_Fehlende lists all", who))
	}
	var all calc.Message
	for i, kind := range c.kinds {
		who := calc.Say("%s", kind.first)
		if kind.count > 1 {
			who = calc.Say("%s and %d more", who, kind.count-1)
		}
		if one := calc.Say("%s (%s)", kind.text, who); i == 0 {
			all = one
		} else {
			all = calc.Say("%s; %s", all, one)
		}
	}
	if c.kinds != nil {
		c.work.Warn(c.firstOddity.column, int(c.firstOddity.row), calc.Say("the two years do not fit together: %s. The table bewegung_Befunde lists all", all))
	}
}

package audit

import (
	"maps"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// explainByCorrections names each correction that moves a figure of this result.
func (c *verifier) explainByCorrections() {
	corrections, origins := correctionsSince(c.model, c.Version), map[*calc.Correction][]string{}
	for _, correction := range corrections {
		origins[correction] = c.movedBy(correction)
	}
	for _, correction := range corrections {
		if origins[correction] == nil {
			continue
		}
		moved := c.follow(origins[correction])
		text := calc.Say("%s %s", sentence(correction.Text), c.sayMoves(moved, origins[correction]))
		var twins []string
		for _, other := range corrections {
			if other != correction && !slices.ContainsFunc(origins[correction], func(name string) bool { return !slices.Contains(origins[other], name) }) {
				twins = append(twins, other.Name)
			}
		}
		if twins != nil {
			text = calc.Say("%s The same steps changed with %s, which may be the only cause.", text, strings.Join(twins, ", "))
		}
		c.addCorrection(correction.Name, text, moved)
	}
	if len(c.Moved) > 1 {
		c.remark(calc.Say("each new value includes all corrections"))
	}
	c.explainReruns()
}

func sentence(text calc.Message) calc.Message {
	return calc.Message{English: strings.TrimSuffix(text.English, ".") + ".", German: strings.TrimSuffix(text.In(calc.German), ".") + "."}
}

func (c *verifier) addCorrection(name string, text calc.Message, moved []string) {
	c.add(Finding{Fault: Corrected, Name: name, Text: text})
	c.Moved[name] = moved
}

// follow excuses what these figures move. What reads a moved figure and has not moved must fit it too.
func (c *verifier) follow(origins []string) []string {
	reached := c.spread(origins, c.mayFollow)
	for name := range reached {
		for _, user := range c.users[name] {
			c.beside[user] = true
		}
	}
	return c.excuse(reached)
}

// movedBy returns the first figures that a correction moves. One of them must be as the old version wrote it,
// while today's method gives other values even from the stored operands.
func (c *verifier) movedBy(correction *calc.Correction) []string {
	suspects := map[string]bool{}
	for _, name := range c.declaredNames() {
		if !moves(correction, name) {
			continue
		}
		if suspects[name] = true; !c.isUnseen(name) {
			continue
		}
		for unseen := range c.spread([]string{name}, c.isUnseen) {
			for _, user := range c.users[unseen] {
				suspects[user] = true
			}
		}
	}
	moved := slices.DeleteFunc(slices.Sorted(maps.Keys(suspects)), func(name string) bool { return !c.isDifferent(name) || !c.mayFollow(name) })
	witnesses := slices.DeleteFunc(slices.Clone(moved), func(name string) bool { return !c.differsUntouched(name, nil) })
	if len(witnesses) == 0 {
		return nil
	}
	retraced := c.result.Retrace(witnesses, c.storedAsToday)
	if !slices.ContainsFunc(witnesses, func(name string) bool { return c.differsUntouched(name, retraced[name]) }) {
		return nil
	}
	return moved
}

// differsUntouched reports whether a cell that is as it was written differs from today's, and from these values too.
func (c *verifier) differsUntouched(name string, others []calc.Value) bool {
	want, found := c.expected.Figure(name), c.book.Figure(name)
	flaws := c.flawsOf(found)
	if !c.digestFits(found) {
		return false
	}
	if want == nil {
		return len(flaws) == 0
	}
	for _, pair := range c.pairsOf(want) {
		switch _, flawed := flaws[pair.New]; {
		case flawed:
		case pair.Old == content.Absent || pair.New == content.Absent:
			if found.Table.Record.Role != "" && c.rowsAreAsWritten(found.Table) {
				return true
			}
		case Agree(want.Value(pair.Old), found.Value(pair.New), want.Unit()):
		case len(others) != len(want.Values) || !Agree(others[pair.Old], found.Value(pair.New), want.Unit()):
			return true
		}
	}
	return false
}

// explainReruns covers a correction that moves only a varied run, such as one of the sensitivities. No cell tells which it is.
func (c *verifier) explainReruns() {
	origins := slices.DeleteFunc(slices.Clone(c.reruns), func(name string) bool {
		return c.excused[name] || len(c.differs[name]) == 0 || !c.mayFollow(name) || !c.differsUntouched(name, nil)
	})
	if len(origins) == 0 {
		return
	}
	var names []string
	for _, correction := range correctionsReaching(c.result, c.Version, origins[0]) {
		names = append(names, correction.Name)
	}
	if names != nil {
		moved := c.follow(origins)
		c.addCorrection("", calc.Say("One of %s applies only to varied inputs. %s", strings.Join(names, ", "), c.sayMoves(moved, origins)), moved)
	}
}

// sayMoves counts the moved figures and spells out the main ones: verdicts and other headline results, then the first that moved.
func (c *verifier) sayMoves(moved, origins []string) calc.Message {
	const most = 5
	rank := func(name string) int {
		switch d := c.model.Lookup(name); {
		case d != nil && d.Headline && d.Unit.IsText():
			return 0
		case d != nil && d.Headline:
			return 1
		case slices.Contains(origins, name):
			return 2
		case d != nil && d.Parent == nil:
			return 3
		}
		return 4
	}
	main := slices.SortedStableFunc(slices.Values(moved), func(a, b string) int { return rank(a) - rank(b) })
	list := c.sayMove(main[0])
	for _, name := range main[1:min(most, len(main))] {
		list = calc.Say("%s; %s", list, c.sayMove(name))
	}
	switch {
	case len(moved) == 1:
		return calc.Say("It moves %s.", list)
	case len(moved) <= most:
		return calc.Say("It moves %d figures: %s.", len(moved), list)
	}
	return calc.Say("It moves %d figures, among them %s.", len(moved), list)
}

func (c *verifier) sayMove(name string) calc.Message {
	want, found := c.expected.Figure(name), c.book.Figure(name)
	if len(c.differs[name]) == 0 {
		return calc.Say("the rows of %s", name)
	}
	row, today := c.differs[name][0], calc.Value{}
	if want != nil {
		pairs := c.pairsOf(want)
		today = want.Value(pairs[slices.IndexFunc(pairs, func(pair content.Pair) bool { return pair.New == row })].Old)
	}
	if found.Table != nil {
		name += " [" + found.Table.RowNamer()(row) + "]"
	}
	before, after := SayApart(found.Value(row), today, found.Unit())
	return calc.Say("%s from %s to %s", name, before, after)
}

// explainRefusal reports that this version refuses what an earlier one took. It applies only to inputs that are as they were written.
func (c *verifier) explainRefusal(refusal calc.Finding) {
	text := calc.Say("This version refuses what bavcalc %s accepted: %s", c.Version,
		calc.Message{English: c.model.Describe(refusal, calc.English), German: c.model.Describe(refusal, calc.German)})
	corrections, name := correctionsSince(c.model, c.Version), ""
	if at := slices.IndexFunc(corrections, func(correction *calc.Correction) bool { return moves(correction, refusal.Name) }); at >= 0 {
		if _, named := c.Moved[corrections[at].Name]; !named {
			name, text = corrections[at].Name, calc.Say("%s %s", sentence(corrections[at].Text), text)
		}
	}
	c.addCorrection(name, text, nil)
}

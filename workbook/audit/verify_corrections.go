package audit

import (
	"maps"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// suspect is a correction that moves figures of this result, or may.
type suspect struct {
	*calc.Correction
	origins   []string // the first figures that differ
	witnesses []string // those of them that would differ even if their operands did not
}

func (c *verifier) suspects() []suspect {
	var suspects []suspect
	for _, correction := range correctionsSince(c.model, c.Version) {
		origins := c.firstMoved(correction)
		suspects = append(suspects, suspect{correction, origins, c.witnessesAmong(origins)})
	}
	// A condition only decides between suspects, so that a wrong one cannot make a correction look like tampering.
	possible := slices.DeleteFunc(slices.Clone(suspects), func(s suspect) bool { return len(s.witnesses) == 0 || c.result.RulesOut(*s.Correction) })
	for i, s := range suspects {
		if !slices.ContainsFunc(possible, func(other suspect) bool { return other.Name == s.Name }) {
			suspects[i].witnesses = c.witnessesAmong(s.besides(possible))
		}
	}
	// A figure that only stands in for a changed step speaks for the correction that changed the figure itself.
	for i, s := range suspects {
		suspects[i].witnesses = slices.DeleteFunc(s.witnesses, func(name string) bool {
			return !moves(s.Correction, name) && slices.ContainsFunc(suspects, func(other suspect) bool {
				return moves(other.Correction, name) && slices.Contains(other.witnesses, name)
			})
		})
	}
	return slices.DeleteFunc(suspects, func(s suspect) bool { return len(s.witnesses) == 0 })
}

// explainByCorrections names each correction that moves a figure of this result.
// Where several changed one step, those count that show in a step of their own; failing that, all of them.
func (c *verifier) explainByCorrections() {
	suspects := c.suspects()
	showsBesides := func(s suspect, others []suspect) bool {
		own := s.besides(others)
		return len(own) == len(s.witnesses) || len(c.witnessesAmong(own)) > 0
	}
	sure := slices.DeleteFunc(slices.Clone(suspects), func(s suspect) bool { return !showsBesides(s, suspects) })
	isSure := func(s suspect) bool {
		return slices.ContainsFunc(sure, func(other suspect) bool { return other.Name == s.Name })
	}
	named := slices.DeleteFunc(suspects, func(s suspect) bool { return !isSure(s) && !showsBesides(s, sure) })
	for _, s := range named {
		moved := c.follow(s.origins)
		text := calc.Say("%s %s", sentence(s.Text), c.sayMoves(moved, s.origins))
		var twins []string
		for _, other := range named {
			if !isSure(s) && !isSure(other) && len(s.besides([]suspect{other})) < len(s.witnesses) {
				twins = append(twins, other.Name)
			}
		}
		if twins != nil {
			text = calc.Say("%s The same steps changed with %s, which may be the only cause.", text, strings.Join(twins, ", "))
		}
		c.addCorrection(s.Name, text, moved, s.Correction)
	}
	if len(named) > 1 {
		c.remark(calc.Say("each new value includes all corrections"))
	}
	c.explainReruns()
}

// besides returns the witnesses that none of the others has.
func (s suspect) besides(others []suspect) []string {
	return slices.DeleteFunc(slices.Clone(s.witnesses), func(name string) bool {
		return slices.ContainsFunc(others, func(other suspect) bool { return other.Name != s.Name && slices.Contains(other.witnesses, name) })
	})
}

func sentence(text calc.Message) calc.Message {
	return calc.Message{English: strings.TrimSuffix(text.English, ".") + ".", German: strings.TrimSuffix(text.In(calc.German), ".") + "."}
}

func (c *verifier) addCorrection(name string, text calc.Message, moved []string, causes ...*calc.Correction) {
	c.add(Finding{Fault: Corrected, Name: name, Text: text})
	c.Moved[name] = moved
	for _, figure := range moved {
		c.causes[figure] = append(c.causes[figure], causes...)
	}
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

// firstMoved returns the figures that differ among those that a correction changed. For one that only one version has, its users stand in.
func (c *verifier) firstMoved(correction *calc.Correction) []string {
	changed := map[string]bool{}
	for _, name := range c.declaredNames() {
		if !moves(correction, name) {
			continue
		}
		if changed[name] = true; !c.isUnseen(name) {
			continue
		}
		for unseen := range c.spread([]string{name}, c.isUnseen) {
			for _, user := range c.users[unseen] {
				changed[user] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(changed)), func(name string) bool { return !c.isDifferent(name) || !c.mayFollow(name) })
}

// witnessesAmong returns the figures that are as the old version wrote them, while today's method gives other values even from the stored operands.
func (c *verifier) witnessesAmong(names []string) []string {
	untouched := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !c.differsUntouched(name, nil) })
	if len(untouched) == 0 {
		return nil
	}
	retraced := c.result.Retrace(untouched, c.storedAsToday)
	return slices.DeleteFunc(untouched, func(name string) bool { return !c.differsUntouched(name, retraced[name]) })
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
	if causes := correctionsReaching(c.result, c.Version, origins[0]); len(causes) > 0 {
		moved, names := c.follow(origins), strings.Join(namesOfCorrections(causes), ", ")
		c.addCorrection("", calc.Say("One of %s applies only to varied inputs. %s", names, c.sayMoves(moved, origins)), moved, causes...)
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

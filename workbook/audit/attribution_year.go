package audit

import (
	"slices"
	"strings"

	"bavcalc/calc"
)

// attribute takes over those of whole's results that a carried value reaches. Changed one at a time, opening values
// make huge parts that cancel. So it goes in three stages: the old year is rolled forward, the new year's own inputs
// are changed from there, and last come the opening values that are not the closing ones.
func (y *yearEnd) attribute(whole *attributor, rests map[*Attribution]Part, progress func(step string, done, total int)) {
	carried, broken := y.carried, y.broken
	mended := whole.after.Clone()
	take(mended, y.mended, broken...)
	end := rerun(whole.end, mended, whole.moved)
	if !gives(end, whole.moved) { // what does not match is then an input like any other
		carried = slices.DeleteFunc(slices.Clone(carried), func(d *calc.Definition) bool { return slices.Contains(broken, d) })
		broken, mended, end = nil, whole.after.Clone(), whole.end
	}
	needs := map[*Attribution]map[*calc.Definition]bool{}
	own := &attributor{model: y.model, before: whole.before.Clone(), after: mended.Clone(), end: end}
	for _, m := range whole.moved {
		if needs[m] = needsOf(m.Name, whole.start, whole.end, end); len(among(carried, needs[m])) > 0 {
			own.moved = append(own.moved, m)
		}
	}
	if own.moved == nil {
		return
	}
	take(own.before, y.rolled, carried...)
	date := y.model.Lookup(calc.DateName)
	take(own.before, mended, date)
	y.rollStocks(own, whole.before)
	stocks := own.holdMovements(whole.start)
	if carried = own.begin(whole.start, append([]*calc.Definition{date}, carried...)); own.start == nil {
		return
	}
	own.attribute(rests, progress)
	aged := whole.before.Clone()
	take(aged, mended, date)
	byDate := rerun(whole.start, aged, own.moved)
	for _, m := range own.moved {
		parts, rolled := m.Parts, valueIn(own.start, m.Name)
		for i, part := range parts {
			parts[i].Names = append(part.Names, stocks[part.Names[0]]...)
		}
		first := Part{Cause: Carried, Names: namesOf(among(carried, needs[m])), Amount: minus(rolled, valueIn(whole.start, m.Name))}
		if alone := valueIn(byDate, m.Name); alone.IsNumber() && m.isNoise(minus(alone, rolled)) {
			first.Cause, first.Names, first.Label = OneInput, []string{date.Name}, date.Label
		}
		m.Parts = nil
		m.add(first)
		m.Parts = append(m.Parts, parts...)
	}
	last := attributor{model: y.model, before: mended, after: whole.after, start: end, moved: own.moved}
	last.addMismatches(broken, needs)
	whole.moved = slices.DeleteFunc(whole.moved, func(m *Attribution) bool { return slices.Contains(own.moved, m) })
}

func among(definitions []*calc.Definition, set map[*calc.Definition]bool) []*calc.Definition {
	return slices.DeleteFunc(slices.Clone(definitions), func(d *calc.Definition) bool { return !set[d] })
}

// rollStocks moves on a stock that is given in both years, such as the pensioners' assets, so that it fits the rolled lists.
// It starts from its closing value, and grows as it did last year if that is known.
func (y *yearEnd) rollStocks(own *attributor, old *calc.Inputs) {
	for name, closing := range y.rolled.Values {
		stem, isOpening := strings.CutSuffix(name, "_Vorjahr")
		stock := y.model.Lookup(stem)
		if !isOpening || stock == nil || y.model.Lookup(name).From == stem || !closing.Value.IsNumber() || !old.Has(stock) || !own.after.Has(stock) {
			continue
		}
		if opening := old.Values[name].Value; opening.Float() > 0 {
			closing.Value = minus(closing.Value, minus(opening, old.Values[stem].Value))
		}
		own.before.Values[stem] = closing
	}
}

// holdMovements finds the steps that begin "closing stock - opening value", such as the year's return. Last year's stock
// with this year's opening values would be a year that never was, so the step is given and changed in place of the stock.
// It returns the stocks by step.
func (a *attributor) holdMovements(old *calc.Result) map[string][]string {
	stocks := map[string][]string{}
	for _, it := range old.Items() {
		if it.IsTable() || it.Role(0) != calc.Calculated || it.Unit != calc.Euro || !valueIn(a.end, it.Name).IsNumber() {
			continue
		}
		refs := it.Formula(0).Refs()
		if len(refs) < 2 || !strings.HasPrefix(it.Formula(0).Readable(calc.English), refs[0].Name+" - "+refs[1].Name) {
			continue
		}
		stock, opening := a.model.Lookup(refs[0].Name), a.model.Lookup(refs[1].Name)
		if opening.From == "" || opening.From == stock.Name || !a.before.Has(stock) || !a.after.Has(stock) {
			continue // a figure that is compared with its own last year's value matters in itself
		}
		take(a.before, a.after, stock)
		a.before.Values[it.Name], a.after.Values[it.Name] = calc.Input{Value: it.Value()}, calc.Input{Value: valueIn(a.end, it.Name)}
		stocks[it.Name] = []string{stock.Name}
	}
	return stocks
}

// begin runs the rolled-forward year, and returns the group with what had to join it. An input of the old year may not fit
// the new one. A table of events, such as last year's retirements, is then dropped; anything else is taken from the new year.
func (a *attributor) begin(old *calc.Result, group []*calc.Definition) []*calc.Definition {
	dropped, taken := map[*calc.Definition]bool{}, map[*calc.Definition]bool{}
	for {
		trial := rerun(old, a.before, a.moved)
		if gives(trial, a.moved) {
			a.start = trial
			return group
		}
		d := a.culprit(trial, taken)
		if d == nil {
			return nil
		}
		isEvents := d.IsTable() && !d.Table.Keep && !slices.Contains(group, d) &&
			slices.ContainsFunc(group, func(list *calc.Definition) bool { return list.IsTable() && list.Module == d.Module })
		if isEvents && !dropped[d] {
			dropped[d] = true
			delete(a.before.Tables, d.Name)
			continue
		}
		take(a.before, a.after, d)
		if taken[d] = true; !slices.Contains(group, d) {
			group = append(group, d)
		}
	}
}

// culprit returns a changed input that an error names, or else the first that a figure with an error rests on.
func (a *attributor) culprit(failed *calc.Result, taken map[*calc.Definition]bool) *calc.Definition {
	changed := slices.DeleteFunc(changedInputs(a.model, a.before, a.after), func(d *calc.Definition) bool { return taken[d] })
	var needed []*calc.Definition
	for _, finding := range failed.Findings {
		name, _, _ := strings.Cut(finding.Name, ".")
		if finding.Severity != calc.Error {
			break
		}
		if d := a.model.Lookup(name); slices.Contains(changed, d) {
			return d
		}
		needed = append(needed, among(changed, needsOf(finding.Name, a.end))...)
	}
	if needed == nil {
		return nil
	}
	return needed[0]
}

func (a *attributor) addMismatches(broken []*calc.Definition, needs map[*Attribution]map[*calc.Definition]bool) {
	for _, d := range broken {
		var results []int
		for i, m := range a.moved {
			if needs[m][d] {
				results = append(results, i)
			}
		}
		if results == nil {
			continue
		}
		for at, effect := range a.effects([]*calc.Definition{d}, results...) {
			a.moved[results[at]].add(Part{Cause: Mismatch, Names: []string{d.Name}, Label: d.Label, Amount: effect})
		}
	}
}

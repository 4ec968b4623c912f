package calc

import (
	"maps"
	"slices"
	"strings"
)

// Skipped is a part that a run left out because none of its inputs is filled.
type Skipped struct {
	Module *Module
	Part   *Part
	Lacks  []string // the names that it would need
}

func (r *run) pursueFilledModules() {
	var filled []*Module
	for _, module := range r.model.modules {
		if !module.Shared && r.isFilled(module) {
			filled = append(filled, module)
		}
	}
	r.pursueModules(filled)
	r.pursueForms(filled)
	if len(r.goals) == 0 && !r.result.Failed() {
		r.report(NewError("", Place{}, "nothing to calculate: no input of any module is filled; fill in the white fields and save, or try `bavcalc template gutachten --example`"))
	}
}

func (r *run) isFilled(module *Module) bool {
	return slices.ContainsFunc(r.model.definitions, func(d *Definition) bool { return d.Module == module && r.inputs.Has(d) })
}

func (r *run) pursueModules(modules []*Module) {
	before := len(r.goals)
	var left []*Item
	for _, module := range modules {
		left = append(left, r.pursueParts(module)...)
	}
	if len(r.goals) == before {
		r.goals = append(r.goals, left...) // nothing works, so say what is missing
	}
}

func (r *run) pursueParts(module *Module) (left []*Item) {
	for p := range module.Parts {
		left = append(left, r.pursuePart(module, &module.Parts[p])...)
	}
	return left
}

// pursuePart adds a part's results to the goals, unless the part is skipped. Then it returns those that failed.
func (r *run) pursuePart(module *Module, part *Part) []*Item {
	var results, lacking []*Item
	for _, d := range r.model.results[part] {
		switch it := r.need(d); {
		case it.lacksInput() && (d.Default != "" || r.superseded(d)):
		case it.lacksInput():
			lacking = append(lacking, it)
		default:
			results = append(results, it)
		}
	}
	if !slices.ContainsFunc(results, func(it *Item) bool { return it.failed || it.reaches(r.isAboutTheFund) }) {
		results = nil
	}
	if lacking == nil || r.started(part) {
		r.goals = slices.Concat(r.goals, results, lacking)
		return nil
	}
	if skipped := (Skipped{module, part, r.lackedNames(lacking)}); !slices.ContainsFunc(r.result.Skipped, skipped.repeats) {
		r.result.Skipped = append(r.result.Skipped, skipped)
	}
	return lacking
}

// repeats reports whether both parts lack just the input that would start them, which is then said once.
func (s Skipped) repeats(earlier Skipped) bool {
	return len(s.Lacks) == 1 && slices.Equal(s.Lacks, earlier.Lacks) && slices.Contains(s.Part.StartedBy, s.Lacks[0]) && slices.Contains(earlier.Part.StartedBy, s.Lacks[0])
}

// isOwnInput tells a result that says something about the fund from one that only repeats parameters.
func (r *run) isOwnInput(it *Item) bool { return it.given != nil && it.Name != DateName }

// isAboutTheFund counts a form's empty cell too, which says that the fund has nothing there.
func (r *run) isAboutTheFund(it *Item) bool { return r.isOwnInput(it) || it.Form() != nil }

func (r *run) started(part *Part) bool {
	return slices.ContainsFunc(r.model.definitions, func(d *Definition) bool {
		starts := d.Part == part && d.IsInput() || slices.Contains(part.StartedBy, d.Name)
		if starts && d.Form() != nil {
			return r.filing(d.Form()).entered
		}
		return starts && r.inputs.Has(d)
	})
}

// superseded reports whether d leads to a step that the user has replaced, and so need not be worked out for its own sake.
func (r *run) superseded(d *Definition) bool {
	if r.upstream == nil {
		r.upstream = map[*Definition]bool{}
		for given := range r.given {
			if given.calculates() && given.Parent == nil {
				maps.Copy(r.upstream, given.reachable(r.supersedes))
			}
		}
	}
	return r.upstream[d]
}

// supersedes stops at a form, and at a module that could feed a figure but is not in use.
func (r *run) supersedes(e edge) bool {
	return e.to.Form() == nil && (e.to.Feeds == "" || e.to.Module.Shared || r.isFilled(e.to.Module))
}

// findResults notes for each part what it calculates and does not itself use further.
func (m *Model) findResults() {
	used := map[*Definition]bool{}
	for _, d := range m.all {
		for _, e := range d.edges {
			if e.read && e.to != d && e.to.Part == d.Part && d.check == nil {
				used[e.to] = true
			}
		}
	}
	m.results = map[*Part][]*Definition{}
	for _, d := range m.all {
		recursive := len(d.cycle) > 1
		if d.check == nil && !d.isKernel() && !d.IsTable() && !d.isLenderRow() && d.calculates() && (!used[d] || recursive || d.Wanted) {
			m.results[d.Part] = append(m.results[d.Part], d)
		}
	}
}

func (r *run) pursueName(name string) {
	if module := r.model.Module(name); module != nil {
		r.pursueModules([]*Module{module})
		return
	}
	d := r.model.Lookup(name)
	if d == nil {
		r.report(Finding{Error, strings.TrimSpace(name), Place{}, Say("no figure or module has this name%s", r.model.Suggest(name))})
		return
	}
	it := r.need(d)
	r.goals = append(r.goals, it)
	for _, column := range d.Columns {
		if !it.failed && column.Default == "" && !column.isLenderRow() && column.calculates() && (column.kernel != d.kernel || d.kernel == nil || !r.inputs.Has(d)) {
			r.goals = append(r.goals, r.need(column))
		}
	}
	if !it.failed && !d.IsTable() && (it.standIn != nil || !slices.ContainsFunc(it.Values, func(v Value) bool { return !v.IsBlank() })) {
		r.report(Finding{Error, d.FullName, r.inputs.Place(d, WholeColumn), Say("has no value with these inputs; `bavcalc names %s` shows what it needs", d.Module.Name)})
	}
}

// forgetServingModules keeps quiet about the skipped parts of a module whose inputs only served another.
func (r *run) forgetServingModules() {
	r.result.Skipped = slices.DeleteFunc(r.result.Skipped, func(s Skipped) bool { return r.onlyServes(s.Module) })
}

func (r *run) onlyServes(module *Module) bool {
	if slices.ContainsFunc(module.Parts, func(part Part) bool { return part.Form != nil && r.filing(part.Form).begun }) {
		return false
	}
	serving := map[*Item]bool{}
	for _, goal := range r.goals {
		if goal.Module != module {
			goal.below(serving, func(*Item) bool { return true })
		}
	}
	return len(serving) > 0 && !slices.ContainsFunc(r.model.definitions, func(d *Definition) bool {
		it := r.items[d]
		return d.Module == module && (r.inputs.Has(d) && !serving[it] || d.Headline && it != nil && it.included)
	})
}

package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// Options steer a run.
type Options struct {
	// Only limits the run to these figures, tables, columns or modules, and what they need.
	// Without it the run works out every part whose own inputs are filled.
	Only []string
	// Reuse, if set, is a run of the same model whose kernels need not run again where their needs are unchanged.
	Reuse *Result
	// Progress, if set, hears from long kernels.
	Progress func(step string, done, total int)
}

type run struct {
	model     *Model
	inputs    *Inputs
	options   Options
	given     map[*Definition][]Value
	items     map[*Definition]*Item
	earlier   map[*Definition]*Item
	lent      map[*Definition][]Value // by table: the rows of its lender
	filings   map[*Form]*filing
	blanks    []Value
	admission findings
	adopted   []Finding
	goals     []*Item
	upstream  map[*Definition]bool // what leads to a replaced step; filled on first use
	nearGoals map[*Definition]bool // the answers of mayRestOnGoals
	result    *Result
}

func (m *Model) newRun(inputs *Inputs, options Options) *run {
	return &run{
		model: m, inputs: inputs, options: options,
		given: map[*Definition][]Value{}, items: map[*Definition]*Item{}, lent: map[*Definition][]Value{}, filings: map[*Form]*filing{},
		result: &Result{Model: m, Inputs: inputs, Only: options.Only, Findings: slices.Clone(inputs.Findings)},
	}
}

// Run works out what the inputs allow, or what options ask for. It reports all faults at once, as
// findings of the result; a result that has Failed holds no figures.
func (m *Model) Run(inputs *Inputs, options Options) *Result {
	r := m.newRun(inputs, options)
	if options.Reuse != nil {
		r.earlier = options.Reuse.items
	}
	r.admitInputs()
	r.report(r.admission.all()...)
	if len(options.Only) == 0 {
		r.pursueFilledModules()
	}
	for _, name := range options.Only {
		r.pursueName(name)
	}
	for _, goal := range r.goals {
		r.include(goal)
	}
	r.applyRemainingRules()
	r.runChecks()
	r.reportGaps()
	r.report(r.adopted...)
	if !r.result.Failed() {
		r.completeTables()
		r.noteUnusedInputs()
		r.carryOwnColumns()
		r.forgetServingModules()
		r.result.items = r.items
	}
	slices.SortStableFunc(r.result.Findings, func(a, b Finding) int { return int(a.Severity) - int(b.Severity) })
	return r.result
}

// report says each thing once, though several kernels may read the same faulty table.
func (r *run) report(findings ...Finding) {
	for _, finding := range findings {
		if !slices.Contains(r.result.Findings, finding) {
			r.result.Findings = append(r.result.Findings, finding)
		}
	}
}

// include takes an item into the result, with all that it uses.
func (r *run) include(it *Item) {
	if it.included {
		return
	}
	it.included = true
	for _, used := range it.uses {
		r.include(used)
	}
	for _, watched := range it.watches {
		r.markWatched(watched)
	}
	for _, v := range it.variants {
		for _, ref := range v.expr.Refs() {
			if used := r.items[r.model.byName[ref.Name]]; used != nil && !it.isKernel() && (v.expr.Form != formula.Reference || used.Form() != nil) {
				used.read = true
			}
		}
	}
	r.report(it.findings.all()...)
}

// applyRemainingRules refuses an impossible entry in a column that the run does not need, of a table that it does.
func (r *run) applyRemainingRules() {
	for _, d := range r.model.all {
		if table := r.items[d.Parent]; d.rules != nil && r.given[d] != nil && table != nil && table.included {
			if it := r.need(d); !it.included {
				r.report(it.findings.all()...)
				it.findings = findings{}
			}
		}
	}
}

// completeTables adds the columns that come free with a table: built-in values and its kernel's other outputs.
func (r *run) completeTables() {
	for _, d := range r.model.definitions {
		if it := r.items[d]; it == nil || !it.included || !d.IsTable() || r.inputs.Has(d) {
			continue
		}
		for _, column := range d.Columns {
			if column.kernel == d.kernel && (d.kernel != nil || !column.calculates()) && !r.need(column).failed {
				r.include(r.need(column))
			}
		}
	}
}

// noteUnusedInputs keeps what was given but not needed, so that the result loses nothing.
func (r *run) noteUnusedInputs() {
	for _, d := range r.model.definitions {
		if !r.inputs.Has(d) {
			continue
		}
		if it := r.items[d]; (it == nil || !it.included) && !d.Module.Shared {
			r.result.Unused = append(r.result.Unused, d)
		}
		for _, kept := range append([]*Definition{d}, d.Columns...) {
			if it := r.items[kept]; (it == nil || !it.included) && r.inputs.Has(kept) {
				length := max(r.inputs.Tables[d.Name].Length, 1)
				r.items[kept] = &Item{Definition: kept, Values: r.given[kept], Length: length, given: r.given[kept], included: true, spare: true}
			}
		}
	}
}

// carryOwnColumns takes the user's own columns into the result as they are.
func (r *run) carryOwnColumns() {
	r.result.own = map[string][]*Item{}
	for _, table := range r.model.definitions {
		given := r.inputs.Tables[table.Name]
		for _, column := range given.OwnColumns(table) {
			if values := given.Columns[column.Name].Values; r.inputs.Has(column) {
				it := &Item{Definition: column, Values: values, Length: given.Length, given: values, included: true, spare: true}
				r.result.own[table.Name] = append(r.result.own[table.Name], it)
			}
		}
	}
}

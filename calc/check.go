package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
	"bavcalc/calc/internal/message"
)

// The words with which a check's live formula answers.
const (
	Met    = "erfüllt"
	NotMet = "nicht erfüllt"
)

// Outcome is a check as one run found it.
type Outcome struct {
	*Definition
	Relation             string // the comparison's operator
	Left, Right, Verdict Working
}

// Working is a live formula with its value.
type Working struct {
	Formula Formula
	Value   Value
}

// Passed reports whether the comparison holds.
func (o Outcome) Passed() bool { return o.Verdict.Value.String() == Met }

func (m *Model) checkNamed(name string) *Definition {
	if at := slices.IndexFunc(m.checks, func(d *Definition) bool { return d.Name == name }); at >= 0 {
		return m.checks[at]
	}
	return nil
}

// checkApplies keeps a check from starting calculations of its own: it looks at what the run has anyway,
// and in a full run also at what can be derived from the forms.
func (r *run) checkApplies(e *formula.Expr) bool {
	concerned := false
	for _, ref := range e.Refs() {
		d := r.model.byName[ref.Name]
		included := r.items[d] != nil && r.items[d].included
		if !included && r.given[d] == nil && d.calculates() && !d.onlyReadsForms() && (d.Default == "" && !d.Module.Shared || len(r.options.Only) > 0) {
			return false
		}
		concerned = concerned || included || r.given[d] != nil && len(r.options.Only) == 0
	}
	return concerned
}

// mayConcernGoals lets a vital check work out what it lacks, so that asking for less hides no wrong input.
// It starts no module that the user left empty, and nothing in a repeated run, which is after figures only.
func (r *run) mayConcernGoals(it *Item, e *formula.Expr) bool {
	isIdle := func(ref formula.Ref) bool {
		module := r.model.byName[ref.Name].Module
		return !module.Shared && !r.isFilled(module)
	}
	return it.check.Vital && r.options.Reuse == nil && !slices.ContainsFunc(e.Refs(), isIdle) && r.mayRestOnGoals(it.Definition)
}

// mayRestOnGoals reports whether any branch of d leads to an input of the goals. Hundreds of checks ask, so answers are kept.
func (r *run) mayRestOnGoals(d *Definition) bool {
	if r.nearGoals == nil {
		r.nearGoals = r.inputsOf(r.goals...)
	}
	if near, known := r.nearGoals[d]; known {
		return near
	}
	members := d.group()
	leadsThere := func(e edge) bool {
		return r.nearGoals[e.to] || !slices.Contains(members, e.to) && r.mayRestOnGoals(e.to)
	}
	r.nearGoals[d] = slices.ContainsFunc(members, func(member *Definition) bool { return slices.ContainsFunc(member.edges, leadsThere) })
	return r.nearGoals[d]
}

// isShown leaves out a check that has nothing to compare, and an unasked one unless it finds fault with what was asked for.
func (r *run) isShown(it *Item) bool {
	if it.failed {
		return it.Values != nil && !it.unasked
	}
	return !it.Value().IsBlank() && (!it.unasked || !r.outcome(it).Passed() && overlap(r.inputsOf(it), r.inputsOf(r.goals...)))
}

// noteThwarted warns of a faulty input that the goals do not need, but that a vital check on them does.
func (r *run) noteThwarted(it *Item) {
	if len(r.options.Only) == 0 || anyFailed(r.goals) || !it.failed && !it.Value().IsBlank() || !r.mayConcernGoals(it, it.expr) {
		return
	}
	warn := func(name string, place Place) {
		if !slices.ContainsFunc(r.result.Findings, func(f Finding) bool { return f.Name == name }) {
			r.report(Finding{Warning, name, place, Say("is faulty or incomplete, so the checks that need it are left out; a full run says more")})
		}
	}
	seen := map[*Item]bool{}
	for _, ref := range it.expr.Refs() {
		operand := r.items[r.model.byName[ref.Name]]
		if operand == nil {
			continue
		}
		operand.below(seen, func(used *Item) bool {
			for _, f := range used.findings.all() {
				if f.Severity == Error {
					warn(f.Name, f.Place)
				}
			}
			for _, g := range used.gaps {
				if r.given[g.def] != nil {
					warn(g.def.FullName, r.inputs.Place(g.def, g.row))
				}
			}
			return used.failed
		})
	}
}

func (r *run) runChecks() {
	var items []*Item
	for _, d := range r.model.checks {
		if it := r.need(d); r.isShown(it) {
			items = append(items, it)
		} else {
			r.noteThwarted(it)
		}
	}
	items = append(items, r.failedProbes()...)
	r.result.premises = map[*Item][]Outcome{}
	var alarms []alarm
	verdictInputs := map[*Item]map[*Definition]bool{}
	for _, it := range items {
		if r.include(it); it.failed {
			continue
		}
		outcome := r.outcome(it)
		r.result.Checks = append(r.result.Checks, outcome)
		var verdicts []string
		if it.check.Vital {
			verdicts = r.notePremises(it, outcome, verdictInputs)
		}
		switch {
		case outcome.Passed():
		case it.check.Vital && !it.check.Fatal:
			alarms = append(alarms, alarm{r.failure(it, outcome), r.inputsOf(it), verdicts})
		default:
			r.report(r.failure(it, outcome))
		}
	}
	r.raise(alarms)
}

func (r *run) outcome(it *Item) Outcome {
	work := func(e *formula.Expr) Working {
		return Working{Formula{formula.Exact(e, r.freeTexts)}, formula.Compile(e, scope{run: r, item: it})(0)}
	}
	comparison := it.variants[0].expr
	tolerance, _ := parseLiteral(it.check.Tolerance, Factor) // NewModel has read it already
	verdict := &formula.Expr{Form: formula.Call, Text: "IF", Args: []*formula.Expr{
		lenient(comparison, tolerance), formula.Constant(TextValue(Met)), formula.Constant(TextValue(NotMet)),
	}}
	return Outcome{it.Definition, comparison.Text, work(comparison.Args[0]), work(comparison.Args[1]), work(verdict)}
}

// lenient returns the comparison that may miss by the tolerance.
func lenient(comparison *formula.Expr, tolerance Value) *formula.Expr {
	if tolerance.IsBlank() {
		return comparison
	}
	operation := func(operator string, args ...*formula.Expr) *formula.Expr {
		return &formula.Expr{Form: formula.Operation, Text: operator, Args: args}
	}
	left, right := comparison.Args[0], comparison.Args[1]
	if comparison.Text[0] == '>' {
		left, right = right, left
	}
	excess := operation("-", left, right)
	if comparison.Text == "=" {
		excess = &formula.Expr{Form: formula.Call, Text: "ABS", Args: []*formula.Expr{excess}}
	}
	return operation("<=", excess, formula.Constant(tolerance))
}

func (r *run) failure(it *Item, o Outcome) Finding {
	finding := Finding{Severity: Warning, Name: it.Name}
	if it.check.Fatal {
		finding.Severity = Error
	}
	refs := o.Verdict.Formula.Refs()
	if at := slices.IndexFunc(refs, func(ref Ref) bool { return r.given[r.model.byName[ref.Name]] != nil }); at >= 0 {
		finding.Place = r.inputs.Place(r.model.byName[refs[at].Name], WholeColumn)
	}
	finding.Message = Say("%s (%s against %s)", message.Declared(it.check.Else), it.Unit.Say(o.Left.Value), it.Unit.Say(o.Right.Value))
	return finding
}

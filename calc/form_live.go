package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// Live returns the formula with which a template keeps a form's cell up to date, if its Default rests only on cells of forms.
// It depends on nothing but the declarations, so a reader can tell it from an entry.
//
// It shows nothing while an operand that is itself worked out has no number, and so never a partial sum.
func (m *Model) Live(d *Definition) (Formula, bool) {
	e := m.liveDefault(d)
	if e == nil {
		return Formula{}, false
	}
	awaited := m.awaited(e)
	if e.Contains(func(node *formula.Expr) bool { return node.Form == formula.Operation && node.Text == "/" }) {
		e = liveCall("IFERROR", e, showsNothing)
	}
	if awaited != nil {
		lacking := []*formula.Expr{liveCall("COUNT", awaited...), formula.Constant(IntValue(len(awaited)))}
		e = liveCall("IF", &formula.Expr{Form: formula.Operation, Text: "<", Args: lacking}, showsNothing, e)
	}
	return Formula{e}, true
}

var showsNothing, showsNil = formula.Constant(TextValue("")), formula.Constant(IntValue(0))

func liveCall(function string, args ...*formula.Expr) *formula.Expr {
	return &formula.Expr{Form: formula.Call, Text: function, Args: args}
}

// awaited lists the operands of e for which empty does not mean nil.
func (m *Model) awaited(e *formula.Expr) []*formula.Expr {
	var operands []*formula.Expr
	for _, ref := range e.Refs() {
		if d := m.byName[ref.Name]; d.IsWorkedOut() {
			operands = append(operands, &formula.Expr{Form: formula.Reference, Ref: ref})
		}
	}
	return operands
}

// IsWorkedOut reports whether a run may put a value into a single figure that is left empty.
func (d *Definition) IsWorkedOut() bool {
	return d.kernel != nil || d.expr != nil && !d.expr.IsCall(formula.None) && !isMissing(d.expr)
}

func (m *Model) liveDefault(d *Definition) *formula.Expr {
	if d.Form() == nil || d.Default == "" {
		return nil
	}
	if e := m.inExcel(d.expr); e != showsNil {
		return e
	}
	return nil
}

// inExcel returns e as Excel can follow it, or nil if it needs more than cells.
func (m *Model) inExcel(e *formula.Expr) *formula.Expr {
	switch {
	case e.Form == formula.Reference:
		switch d := m.byName[e.Ref.Name]; {
		case d.Form() != nil:
			return e
		case len(d.values) == 1:
			return formula.Constant(d.values[0])
		}
		return nil
	case e.IsCall(formula.None):
		return showsNil
	case e.IsCall("WHEN"):
		if exact := m.branchInExcel(e, m.isTyped); exact != nil {
			return exact
		}
		return m.branchInExcel(e, func(*formula.Expr) *formula.Expr { return nil })
	case formula.IsSwitch(e), isMissing(e), isQuestion(e):
		return nil
	}
	next := *e
	next.Args = make([]*formula.Expr, len(e.Args))
	for i, arg := range e.Args {
		if next.Args[i] = m.inExcel(arg); next.Args[i] == nil {
			return nil
		}
	}
	return &next
}

func (m *Model) branchInExcel(when *formula.Expr, ask func(question *formula.Expr) *formula.Expr) *formula.Expr {
	switch holds, rest := presumed(when.Args[0], ask); {
	case rest != nil:
		return m.inExcel(liveCall("IF", rest, when.Args[1], when.Args[2]))
	case holds:
		return m.inExcel(when.Args[1])
	}
	return m.inExcel(when.Args[2])
}

// isTyped returns GIVEN as Excel can ask it, which it can of cells that hold nothing but entries; or nil.
func (m *Model) isTyped(question *formula.Expr) *formula.Expr {
	if !question.IsCall(formula.Given) || slices.ContainsFunc(question.Args, func(arg *formula.Expr) bool {
		d := m.byName[arg.Ref.Name]
		return d.Form() == nil || d.IsWorkedOut()
	}) {
		return nil
	}
	return &formula.Expr{Form: formula.Operation, Text: ">", Args: []*formula.Expr{liveCall("COUNT", question.Args...), formula.Constant(IntValue(0))}}
}

func isQuestion(e *formula.Expr) bool { return e.IsCall(formula.Given) || e.IsCall(formula.Known) }

// presumed answers yes to each GIVEN and KNOWN that ask has no formula for. It returns the outcome, or else what is left of the condition.
func presumed(condition *formula.Expr, ask func(question *formula.Expr) *formula.Expr) (holds bool, rest *formula.Expr) {
	switch {
	case isQuestion(condition):
		return true, ask(condition)
	case condition.IsCall("NOT"):
		if holds, rest = presumed(condition.Args[0], ask); rest != nil {
			return false, liveCall("NOT", rest)
		}
		return !holds, nil
	case !condition.IsCall("AND") && !condition.IsCall("OR"):
		return false, condition
	}
	settling := condition.IsCall("OR")
	var open []*formula.Expr
	for _, term := range condition.Args {
		if holds, rest = presumed(term, ask); rest != nil {
			open = append(open, rest)
		} else if holds == settling {
			return settling, nil
		}
	}
	if open == nil {
		return !settling, nil
	}
	return false, liveCall(condition.Text, open...)
}

// Preview returns the Live formulas of a template with these forms and entries, each with what it shows: a number or an empty text.
func (m *Model) Preview(forms []*Form, entries *Inputs) map[*Definition]Working {
	p := preview{model: m, forms: forms, entries: entries, live: map[*Definition]Working{}, seen: map[*Definition]bool{}}
	for _, form := range forms {
		for _, name := range form.Names() {
			p.value(m.byName[name])
		}
	}
	return p.live
}

// preview is the formula.Env of a template. Live formulas read single cells only.
type preview struct {
	formula.Env
	model   *Model
	forms   []*Form
	entries *Inputs
	live    map[*Definition]Working
	seen    map[*Definition]bool
}

func (p preview) value(d *Definition) Value {
	if p.entries.Has(d) {
		return p.entries.Values[d.Name].Value
	}
	if !p.seen[d] {
		p.seen[d] = true
		p.workOut(d)
	}
	return p.live[d].Value
}

func (p preview) workOut(d *Definition) {
	e := p.model.liveDefault(d)
	if e == nil || slices.ContainsFunc(e.Refs(), func(ref Ref) bool { return !slices.Contains(p.forms, p.model.byName[ref.Name].Form()) }) {
		return
	}
	shown := formula.Compile(p.counted(e), p)(0)
	lacks := func(operand *formula.Expr) bool { return !p.value(p.model.byName[operand.Ref.Name]).IsNumber() }
	if !shown.IsNumber() || slices.ContainsFunc(p.model.awaited(e), lacks) {
		shown = showsNothing.Value
	}
	live, _ := p.model.Live(d)
	p.live[d] = Working{live, shown}
}

// counted works each COUNT out, since it alone tells an empty cell from nil.
func (p preview) counted(e *formula.Expr) *formula.Expr {
	if e.IsCall("COUNT") {
		isEmpty := func(arg *formula.Expr) bool {
			return arg.Form == formula.Reference && !p.value(p.model.byName[arg.Ref.Name]).IsNumber()
		}
		return formula.Constant(IntValue(len(slices.DeleteFunc(slices.Clone(e.Args), isEmpty))))
	}
	next := *e
	next.Args = make([]*formula.Expr, len(e.Args))
	for i, arg := range e.Args {
		next.Args[i] = p.counted(arg)
	}
	return &next
}

// Cells reads an empty cell as nil.
func (p preview) Cells(name string) func(int) Value {
	v := p.value(p.model.byName[name])
	if !v.IsNumber() {
		v = IntValue(0)
	}
	return func(int) Value { return v }
}

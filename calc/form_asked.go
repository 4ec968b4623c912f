package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// Asked returns the empty cells of forms in which an entry would turn a GIVEN, and so may call for another formula.
func (r *Result) Asked() map[*Definition]bool {
	asked := map[*Definition]bool{}
	isGiven := func(arg *formula.Expr) bool { return r.Inputs.Has(r.Model.byName[arg.Ref.Name]) }
	note := func(e *formula.Expr) bool {
		if e.IsCall(formula.Given) && !slices.ContainsFunc(e.Args, isGiven) {
			for _, arg := range e.Args {
				d := r.Model.byName[arg.Ref.Name]
				asked[d] = d.Form() != nil
			}
		}
		return true
	}
	for d, it := range r.items {
		if it.included && it.given == nil && d.expr != nil && d.check == nil {
			d.expr.Walk(note)
		}
	}
	return asked
}

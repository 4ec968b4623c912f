package formula

import (
	"bavcalc/calc/internal/number"
)

// filter is one column and criterion of SUMIFS or COUNTIFS.
type filter struct {
	column   []Value
	operator string
	value    Evaluator
}

func criterionOperator(e *Expr) (string, bool) {
	if e.Form != Operation || e.Text != "&" {
		return "=", false
	}
	operator := e.Args[0].Value.text
	return operator, operator == "<" || operator == "<=" || operator == ">" || operator == ">="
}

func compileSumIfs(e *Expr, env Env) Evaluator {
	amounts := env.Column(e.Args[0].Ref.Name)
	return compileFiltered(e, e.Args[1:], env, func(row int) number.Number { return NumberOf(amounts[row]) })
}

func compileCountIfs(e *Expr, env Env) Evaluator {
	return compileFiltered(e, e.Args, env, func(int) number.Number { return number.Int(1) })
}

// compileFiltered adds up amount over the rows that pass every filter.
func compileFiltered(e *Expr, args []*Expr, env Env, amount func(row int) number.Number) Evaluator {
	filters, fault := compileFilters(e, args, env)
	if fault.IsFault() {
		return func(int) Value { return fault }
	}
	candidates := candidateRows(filters)
	return func(row int) Value {
		wanted := make([]Value, len(filters))
		for i, f := range filters {
			if wanted[i] = f.value(row); wanted[i].IsFault() {
				return wanted[i]
			}
		}
		var total number.Number
		for _, candidate := range candidates(wanted) {
			if passes(filters, wanted, candidate) {
				total = add(total, amount(candidate))
			}
		}
		return Number(total)
	}
}

func compileFilters(e *Expr, args []*Expr, env Env) ([]filter, Value) {
	for _, arg := range e.Args {
		if arg.isRange() && arg.Ref.Span != Whole {
			return nil, faultf("%s takes whole columns", e.Text)
		}
	}
	var filters []filter
	for i := 0; i < len(args); i += 2 {
		operator, wanted := splitCriterion(args[i+1])
		filters = append(filters, filter{env.Column(args[i].Ref.Name), operator, required(wanted, env)})
	}
	return filters, Value{}
}

// candidateRows narrows the search by the first test for equality, so that grouping a list is not quadratic.
func candidateRows(filters []filter) func(wanted []Value) []int {
	for i, f := range filters {
		if f.operator == "=" {
			index := indexOf(f.column)
			return func(wanted []Value) []int { return index[Key(wanted[i])] }
		}
	}
	all := make([]int, len(filters[0].column))
	for row := range all {
		all[row] = row
	}
	return func([]Value) []int { return all }
}

func passes(filters []filter, wanted []Value, row int) bool {
	for i, f := range filters {
		if cell := f.column[row]; cell.kind != wanted[i].kind || !holds(f.operator, order(cell, wanted[i])) {
			return false
		}
	}
	return true
}

// splitCriterion takes a criterion such as "<="&x apart.
func splitCriterion(e *Expr) (operator string, wanted *Expr) {
	if operator, compares := criterionOperator(e); compares {
		return operator, e.Args[1]
	}
	return "=", e
}

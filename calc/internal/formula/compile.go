package formula

import (
	"strings"
	"sync"
)

// Env gives a formula the figures that it refers to.
type Env interface {
	// Cells returns the figure's value by row; a single figure has row 0.
	Cells(name string) func(row int) Value
	// Column returns all values of a column.
	Column(name string) []Value
	// Ask answers GIVEN or KNOWN.
	Ask(question string, ref Ref) func(row int) bool
	// Rows returns the length of the table in which the formula stands.
	Rows() int
}

// Evaluator gives a formula's value in one row. It is safe for concurrent use if its Env is.
type Evaluator func(row int) Value

// Compile prepares a formula without switches. What is the same in every row is worked out here, once.
func Compile(e *Expr, env Env) Evaluator { return once(e, compileNode(e, env)) }

func once[T Value | []Value](e *Expr, evaluate func(row int) T) func(row int) T {
	if e.VariesByRow() {
		return evaluate
	}
	constant := evaluate(0)
	return func(int) T { return constant }
}

func compileNode(e *Expr, env Env) Evaluator {
	switch e.Form {
	case Literal:
		return func(int) Value { return e.Value }
	case Reference:
		return compileCell(e.Ref, env)
	case Group:
		return Compile(e.Args[0], env)
	case Operation:
		return compileOperation(e, env)
	}
	f := functions[e.Text]
	if f.each != nil {
		arg := required(e.Args[0], env)
		return func(row int) Value { return applyEach(f, arg(row)) }
	}
	return f.compile(e, env)
}

func compileCell(ref Ref, env Env) Evaluator {
	cells := env.Cells(ref.Name)
	if ref.Span == Single {
		return func(int) Value { return cells(0) }
	}
	offset, rows := ref.Offset(), env.Rows()
	return func(row int) Value {
		if row += offset; row < 0 || row >= rows {
			return faultf("%s has no such row", ref.Name)
		}
		return cells(row)
	}
}

// required compiles an operand that must not be empty: Excel would take it for zero without a word.
func required(e *Expr, env Env) Evaluator {
	evaluate := Compile(e, env)
	if e.Form != Reference && e.Form != Group && !e.IsCall(None) {
		return evaluate
	}
	empty := lazyFault("%s is empty", e)
	return func(row int) Value {
		if v := evaluate(row); !v.IsBlank() {
			return v
		}
		return empty()
	}
}

func compileOperation(e *Expr, env Env) Evaluator {
	if len(e.Args) == 1 {
		arg := required(e.Args[0], env)
		return func(row int) Value { return operate("-", zero, arg(row)) }
	}
	operand := required
	if e.IsComparison() && (e.Args[0].Value.IsText() || e.Args[1].Value.IsText()) {
		operand = Compile // an empty cell differs from every word
	}
	left, right := operand(e.Args[0], env), operand(e.Args[1], env)
	if e.Text != "/" {
		return func(row int) Value { return operate(e.Text, left(row), right(row)) }
	}
	byZero := lazyFault("it divides by %s, which is zero", e.Args[1])
	return func(row int) Value {
		a, b := left(row), right(row)
		if b.IsNumber() && b.coefficient == 0 && !a.IsFault() {
			return byZero()
		}
		return operate("/", a, b)
	}
}

// compileRange prepares an argument that may be a range, or ranges combined cell by cell.
// A single value comes back as a list of one.
func compileRange(e *Expr, env Env) func(row int) []Value {
	switch {
	case e.isRange():
		return compileSpan(e.Ref, env)
	case !isElementwise(e):
		evaluate := Compile(e, env)
		return once(e, func(row int) []Value { return []Value{evaluate(row)} })
	case e.Form == Group:
		return compileRange(e.Args[0], env)
	}
	first := compileRangeOperand(e.Args[0], env)
	if len(e.Args) == 2 {
		second := compileRangeOperand(e.Args[1], env)
		return once(e, func(row int) []Value { return combine(e.Text, first(row), second(row)) })
	}
	if e.Form == Operation {
		return once(e, func(row int) []Value { return combine("-", []Value{zero}, first(row)) })
	}
	return once(e, func(row int) []Value {
		values := first(row)
		results := make([]Value, len(values))
		for i, v := range values {
			results[i] = applyEach(functions[e.Text], v)
		}
		return results
	})
}

func compileRangeOperand(e *Expr, env Env) func(row int) []Value {
	if isElementwise(e) {
		return compileRange(e, env)
	}
	evaluate := required(e, env)
	return func(row int) []Value { return []Value{evaluate(row)} }
}

func compileSpan(ref Ref, env Env) func(row int) []Value {
	column := env.Column(ref.Name)
	switch ref.Span {
	case UpTo:
		return func(row int) []Value { return column[:row+1] }
	case Onward:
		return func(row int) []Value { return column[row:] }
	}
	return func(int) []Value { return column }
}

func isElementwise(e *Expr) bool {
	if e.Form == Call && functions[e.Text].each == nil {
		return false
	}
	for _, arg := range e.Args {
		if isElementwise(arg) {
			return true
		}
	}
	return e.isRange()
}

func combine(operator string, left, right []Value) []Value {
	if len(left) != len(right) && len(left) != 1 && len(right) != 1 {
		return []Value{faultf("ranges of different length are combined")}
	}
	results := make([]Value, max(len(left), len(right)))
	for i := range results {
		results[i] = operate(operator, left[min(i, len(left)-1)], right[min(i, len(right)-1)])
	}
	return results
}

func columnOf(name string) string { return name[strings.IndexByte(name, '.')+1:] }

// lazyFault words a fault once, and only if it occurs.
func lazyFault(format string, args ...any) func() Value {
	return sync.OnceValue(func() Value { return faultf(format, args...) })
}

package formula

// cells is a range, or ranges combined cell by cell. A cell is worked out when it is asked for, so a long list costs no memory.
type cells struct {
	length int
	stored []Value
	at     func(i int) Value // nil where the cells are stored
}

func storedCells(values ...Value) cells { return cells{length: len(values), stored: values} }

// cell repeats a single value as often as it is asked for.
func (c *cells) cell(i int) Value {
	if i = min(i, c.length-1); c.at == nil {
		return c.stored[i]
	}
	return c.at(i)
}

// compileCells prepares an argument of SUMPRODUCT. If it will be asked for in many rows, what is the same in all is worked out once.
func compileCells(e *Expr, env Env, repeated bool) func(row int) cells {
	if repeated && !e.VariesByRow() && !e.isRange() {
		c := compileCells(e, env, false)(0)
		values := make([]Value, c.length)
		for i := range values {
			values[i] = c.cell(i)
		}
		return func(int) cells { return storedCells(values...) }
	}
	operand := func(e *Expr) func(row int) cells {
		if isElementwise(e) {
			return compileCells(e, env, repeated)
		}
		return singleCell(required(e, env))
	}
	switch {
	case e.isRange():
		span := compileSpan(e.Ref, env)
		return func(row int) cells { return storedCells(span(row)...) }
	case !isElementwise(e):
		return singleCell(Compile(e, env))
	case e.Form == Group:
		return compileCells(e.Args[0], env, repeated)
	case len(e.Args) == 2:
		first, second := operand(e.Args[0]), operand(e.Args[1])
		return func(row int) cells { return combine(e.Text, first(row), second(row)) }
	case e.Form == Operation:
		first := operand(e.Args[0])
		return func(row int) cells { return combine("-", storedCells(zero), first(row)) }
	}
	first, each := operand(e.Args[0]), functions[e.Text].each
	return func(row int) cells {
		arg := first(row)
		return cells{length: arg.length, at: func(i int) Value { return applyEach(each, arg.cell(i)) }}
	}
}

func singleCell(evaluate Evaluator) func(row int) cells {
	return func(row int) cells { return storedCells(evaluate(row)) }
}

func combine(operator string, left, right cells) cells {
	if left.length != right.length && left.length != 1 && right.length != 1 {
		return storedCells(faultf("ranges of different length are combined"))
	}
	length := max(left.length, right.length)
	if left.length == 0 || right.length == 0 {
		length = 0
	}
	return cells{length: length, at: func(i int) Value { return operate(operator, left.cell(i), right.cell(i)) }}
}

// compileSpan prepares a plain range.
func compileSpan(ref Ref, env Env) func(row int) []Value {
	column := env.Column(ref.Name)
	switch ref.Span {
	case UpTo:
		cell := env.Cells(ref.Name)
		return func(row int) []Value {
			cell(row) // in a recursion it may still have to be worked out
			return column[:row+1]
		}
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

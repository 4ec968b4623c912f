package formula

import (
	"math"

	"bavcalc/calc/internal/number"
)

// aggregate is a function of all numbers among its arguments. Empty cells and texts are passed over, as in Excel.
func aggregate(german string, fewest int, reduce func([]number.Number) Value) function {
	f := function{german: german, least: 1, most: many, shapes: []shape{valuesOrRun}}
	f.compile = func(e *Expr, env Env) Evaluator {
		args := compileRanges(e.Args, env)
		tooFew := lazyFault("%s needs at least %d numbers", e, fewest)
		return func(row int) Value {
			numbers := make([]number.Number, 0, len(args))
			for _, arg := range args {
				for _, v := range arg(row) {
					switch v.kind {
					case failed:
						return v
					case numeric, logical:
						numbers = append(numbers, NumberOf(v))
					}
				}
			}
			if len(numbers) < fewest {
				return tooFew()
			}
			return reduce(numbers)
		}
	}
	return f
}

func compileRanges(args []*Expr, env Env) []func(row int) []Value {
	ranges := make([]func(int) []Value, len(args))
	for i, arg := range args {
		ranges[i] = compileRange(arg, env)
	}
	return ranges
}

func sum(xs []number.Number) Value {
	var total number.Number
	for _, x := range xs {
		total = add(total, x)
	}
	return Number(total)
}

func sumOfSquares(xs []number.Number) Value {
	var total number.Number
	for _, x := range xs {
		total = total.Add(x.Mul(x))
	}
	return Number(total)
}

func product(xs []number.Number) Value {
	total := number.Int(1)
	for _, x := range xs {
		total = total.Mul(x)
	}
	return Number(total)
}

func extreme(direction int) func([]number.Number) Value {
	return func(xs []number.Number) Value {
		best := xs[0]
		for _, x := range xs {
			if x.Sub(best).Sign() == direction {
				best = x
			}
		}
		return Number(best)
	}
}

func mean(xs []number.Number) Value { return operate("/", sum(xs), Number(number.Int(len(xs)))) }

// standardDeviation is that of a sample: it divides by n - 1.
func standardDeviation(xs []number.Number) Value {
	centre := NumberOf(mean(xs))
	for i, x := range xs {
		xs[i] = add(x, centre.Neg())
	}
	return fromFloat(math.Sqrt(sumOfSquares(xs).Float() / float64(len(xs)-1)))
}

func compileRows(e *Expr, env Env) Evaluator {
	cells := compileRange(e.Args[0], env)
	return func(row int) Value { return Number(number.Int(len(cells(row)))) }
}

func compileSumProduct(e *Expr, env Env) Evaluator {
	args := compileRanges(e.Args, env)
	return func(row int) Value {
		factors := make([][]Value, len(args))
		for i, arg := range args {
			if factors[i] = arg(row); len(factors[i]) != len(factors[0]) {
				return faultf("%s has ranges of different length", e.String())
			}
		}
		var total number.Number
		for cell := range factors[0] {
			term := number.Int(1)
			for _, factor := range factors {
				switch v := factor[cell]; v.kind {
				case failed:
					return v
				case logical: // Excel counts TRUE as 0 here and LibreOffice as 1
					return faultf("%s must multiply its comparison by a number", e.String())
				default:
					term = term.Mul(NumberOf(v))
				}
			}
			total = add(total, term)
		}
		return Number(total)
	}
}

// Sum adds up the numbers among values.
func Sum(values []Value) Value {
	var total number.Number
	for _, v := range values {
		total = add(total, NumberOf(v))
	}
	return Number(total)
}

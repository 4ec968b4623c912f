package formula

import (
	"cmp"
	"strings"

	"bavcalc/calc/internal/number"
	"bavcalc/calc/internal/portable"
)

var zero = Number(number.Int(0))

// operate applies a binary operator. As in Excel, an empty cell of a range is zero and TRUE is one.
func operate(operator string, a, b Value) Value {
	switch {
	case a.kind == failed:
		return a
	case b.kind == failed:
		return b
	case operator[0] == '=' || operator[0] == '<' || operator[0] == '>':
		return Truth(holds(operator, order(a, b)))
	case a.kind == textual || b.kind == textual:
		return faultf("a text stands where a number is needed")
	}
	x, y := NumberOf(a), NumberOf(b)
	switch operator[0] {
	case '+':
		return Number(add(x, y))
	case '-':
		return Number(add(x, y.Neg()))
	case '*':
		return Number(x.Mul(y))
	case '/':
		if y.Sign() == 0 {
			return faultf("it divides by zero")
		}
		return Number(x.Div(y))
	}
	return power(x, y)
}

// add takes a remainder in the last working digits for zero, so that 1/3*3 - 1 is 0, as in Excel.
func add(x, y number.Number) number.Number {
	sum := x.Add(y)
	if x.Sign() == -y.Sign() && sum.Magnitude() <= x.Magnitude()-number.Shown-1 {
		return number.Number{}
	}
	return sum
}

// longestProduct bounds the powers that are multiplied out and so stay exact decimals.
const longestProduct = 1 << 12

func power(base, exponent number.Number) Value {
	count, whole := exponent.Abs().Whole()
	switch {
	case base.Sign() == 0 && exponent.Sign() <= 0:
		return faultf("zero is raised to a power that is not positive")
	case !whole || count > longestProduct:
		return fromFloat(portable.Pow(base.Float(), exponent.Float()))
	}
	product := number.Int(1)
	for ; count > 0; count /= 2 {
		if count%2 == 1 {
			product = product.Mul(base)
		}
		base = base.Mul(base)
	}
	if exponent.Sign() < 0 {
		product = number.Int(1).Div(product)
	}
	return Number(product)
}

func fromFloat(f float64) Value {
	if n, ok := number.FromFloatExactly(f); ok {
		return Number(n)
	}
	return faultf("a root, power, logarithm or quantile is not defined for its argument")
}

// order sorts as Excel does: numbers before texts before truth values, texts without regard to case.
func order(a, b Value) int {
	if a.kind == blank {
		a.kind = b.kind
	}
	if b.kind == blank {
		b.kind = a.kind
	}
	switch {
	case a.kind != b.kind:
		return cmp.Compare(a.kind, b.kind)
	case a.kind != textual:
		return NumberOf(a).Compare(NumberOf(b))
	case strings.EqualFold(a.text, b.text):
		return 0
	}
	return strings.Compare(strings.ToLower(a.text), strings.ToLower(b.text))
}

func holds(operator string, ordering int) bool {
	switch operator {
	case "=":
		return ordering == 0
	case "<>":
		return ordering != 0
	case "<":
		return ordering < 0
	case "<=":
		return ordering <= 0
	case ">":
		return ordering > 0
	}
	return ordering >= 0
}

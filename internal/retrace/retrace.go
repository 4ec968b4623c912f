// Package retrace passes to workbook/audit what it needs of calc's insides. Exported from calc, this would have to stay as it is.
package retrace

// Tools has calc's Result, Correction and Value as parameters, since calc imports this package. calc/retrace.go describes each.
type Tools[Result, Correction, Value any] struct {
	Operands  func(r Result, name string) (operands []string, all bool)
	Retrace   func(r Result, names []string, stored func(name string) []Value) map[string][]Value
	RulesOut  func(r Result, c Correction) bool
	Evaluator func(text, table string, rows int, values func(name string) []Value) func(row int) Value
}

var lent any

// Lend is called once, by calc.
func Lend[R, C, V any](tools Tools[R, C, V]) { lent = tools }

// Borrow returns what calc has lent.
func Borrow[R, C, V any]() Tools[R, C, V] { return lent.(Tools[R, C, V]) }

package declare

import (
	"slices"

	"bavcalc/calc"
)

// Rows gathers the cells of a kernel's table row by row, and holds them by column.
type Rows map[string][]calc.Value

// Row is cells by the names of their columns.
type Row map[string]calc.Value

// Add appends each cell to its column.
func (r Rows) Add(cells Row) {
	for column, v := range cells {
		r[column] = append(r[column], v)
	}
}

// Set gives the columns to a table.
func (r Rows) Set(w *calc.Work, table string) {
	for column, values := range r {
		w.Set(table+"."+column, values...)
	}
}

// RowsLike returns the kernel that gives a table the rows of another, by copying these columns.
func RowsLike(table, source string, columns ...string) *calc.Kernel {
	kernel := &calc.Kernel{Method: "Er legt nur die Zeilen an, wie in " + source + "."}
	for _, column := range columns {
		kernel.Needs = append(kernel.Needs, source+"."+column)
	}
	kernel.Run = func(w *calc.Work) {
		for _, column := range columns {
			w.Set(table+"."+column, w.Column(source+"."+column)...)
		}
	}
	return kernel
}

// RowsLikeIf is RowsLike for a table that has no rows unless the condition holds.
func RowsLikeIf(condition, table, source string, columns ...string) *calc.Kernel {
	kernel := RowsLike(table, source, columns...)
	run := kernel.Run
	kernel.Needs, kernel.Run = OnlyIf(condition, kernel.Needs...), func(w *calc.Work) {
		if w.Has(source + "." + columns[0]) {
			run(w)
		}
	}
	return kernel
}

// Pairs returns two columns that hold each of inner once for each of outer.
func Pairs(outer, inner []calc.Value) (outers, inners []calc.Value) {
	for _, one := range outer {
		outers, inners = append(outers, slices.Repeat([]calc.Value{one}, len(inner))...), append(inners, inner...)
	}
	return outers, inners
}

// Texts returns words as the values of a column.
func Texts(words ...string) []calc.Value {
	values := make([]calc.Value, len(words))
	for i, word := range words {
		values[i] = calc.TextValue(word)
	}
	return values
}

// Numbers returns the whole numbers from first to last as the values of a column.
func Numbers(first, last int) []calc.Value {
	var values []calc.Value
	for n := first; n <= last; n++ {
		values = append(values, calc.IntValue(n))
	}
	return values
}

package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// lenderRow is the column that a table with a Lender gains: for each of its rows, the position of the lender's.
// Where the key is no ID, it is lenderOrigin.
const lenderRow, lenderOrigin = "Person", "Herkunft"

func lenderRowColumn(table *Table) Figure {
	name, list := lenderRow, "der Personenliste"
	if table.Key[0] != "ID" {
		name, list = lenderOrigin, "von "+table.Lender
	}
	return Figure{Name: name, Label: "Zeile " + list, Unit: Count, Kernel: &Kernel{
		Method: "Jede Zeile verweist auf die Zeile " + list + " mit derselben Kennung.",
		Run: func(w *Work) {
			d := w.run.model.byName[table.Name]
			if rows := w.run.lenderRows(d); rows != nil {
				w.item.watch(w.run.need(firstKey(w.run.lender(d))))
				w.Set(table.Name+"."+name, rows...)
			}
		},
	}}
}

func (d *Definition) isLenderRow() bool {
	return d.Parent != nil && d.Table.Lender != "" && (d.Name == lenderRow || d.Name == lenderOrigin)
}

func firstKey(table *Definition) *Definition { return table.Column(table.Table.Key[0]) }

// parseBorrowed puts the Borrowed formula where the column would otherwise ask for an input.
// The lender's module need not be in the model, and no template draws it in.
func (m *Model) parseBorrowed(d *Definition) {
	if d.Borrowed == "" || m.byName[d.Table.Lender] == nil {
		return
	}
	loan := m.parseFormula(d, d.Borrowed)
	var fill func(e *formula.Expr) *formula.Expr
	fill = func(e *formula.Expr) *formula.Expr {
		if e == nil || isMissing(e) {
			return loan
		}
		filled := *e
		filled.Args = slices.Clone(e.Args)
		for i, arg := range e.Args {
			filled.Args[i] = fill(arg)
		}
		return &filled
	}
	d.borrowed = fill(d.expr)
}

// lender returns the table that another borrows from, or nil. It must be given, or else be worked out by a module that the user has filled.
func (r *run) lender(table *Definition) *Definition {
	d := r.model.byName[table.Table.Lender]
	if d == nil || table.Table.BorrowsRows == r.inputs.Has(table) {
		return nil
	}
	if r.inputs.Has(d) || table.Table.BorrowsRows && d.kernel != nil && r.isFilled(d.Module) && !r.need(d).failed {
		return d
	}
	return nil
}

// lenderRows returns nil unless the lender has every row.
func (r *run) lenderRows(table *Definition) []Value {
	lender := r.lender(table)
	if rows, known := r.lent[table]; known || lender == nil {
		return rows
	}
	var rows []Value
	if table.Table.BorrowsRows {
		for row := range r.need(lender).Length {
			rows = append(rows, IntValue(row+1))
		}
	} else {
		positions := map[Value]Value{}
		for row, key := range r.given[firstKey(lender)] {
			positions[formula.Key(key)] = IntValue(row + 1)
		}
		for _, key := range r.given[firstKey(table)] {
			rows = append(rows, positions[formula.Key(key)])
		}
	}
	if slices.ContainsFunc(rows, Value.IsBlank) {
		rows = nil
	}
	r.lent[table] = rows
	return rows
}

// mayBorrowBlanks holds for an optional column, which stays empty where the lender's of the same name is.
func (d *Definition) mayBorrowBlanks() bool { return d.Optional && d.borrowed != nil }

var emptyCell = &formula.Expr{Form: formula.Call, Text: formula.None}

// planBorrowed reports whether a column that was left out takes the lender's values.
func (r *run) planBorrowed(it *Item) bool {
	if it.given != nil || it.borrowed == nil || r.lenderRows(it.Parent) == nil {
		return false
	}
	formulaOf := func(int) *formula.Expr { return it.borrowed }
	if it.mayBorrowBlanks() {
		lent, rows := r.given[r.lender(it.Parent).Column(it.Name)], r.lenderRows(it.Parent)
		if lent == nil {
			return false
		}
		formulaOf = func(row int) *formula.Expr {
			if lent[rows[row].Int()-1].IsBlank() {
				return emptyCell
			}
			return it.borrowed
		}
	}
	r.planFormulas(it, formulaOf)
	if !it.Table.BorrowsRows && slices.ContainsFunc(it.uses, func(used *Item) bool { return used.isLenderRow() }) {
		if !it.failed {
			r.refuseAmbiguousLoans(it)
		}
		it.findings.add(it.FullName, Note, func() (Place, Message) {
			return Place{}, Say("is left empty, and so taken from the row of %s with the same ID", it.Table.Lender)
		})
	}
	return true
}

// refuseAmbiguousLoans refuses a loan from a key that the lender has in several rows, unless they agree. Amounts never do: each row has its own.
func (r *run) refuseAmbiguousLoans(it *Item) {
	lender, keys := r.lender(it.Parent), r.given[firstKey(it.Parent)]
	rowsOf := make(map[Value][]int, len(keys))
	for _, key := range keys {
		rowsOf[formula.Key(key)] = nil
	}
	for row, key := range r.given[firstKey(lender)] {
		if rows, borrowed := rowsOf[formula.Key(key)]; borrowed {
			rowsOf[formula.Key(key)] = append(rows, row)
		}
	}
	for row, key := range keys {
		rows := rowsOf[formula.Key(key)]
		if len(rows) < 2 {
			continue
		}
		for _, ref := range it.variantAt(row).expr.Refs() {
			lent := r.named(ref.Name)
			differs := func(other int) bool { return lent.Values[other] != lent.Values[rows[0]] }
			if lent.Parent == lender && (lent.Unit == Euro || slices.ContainsFunc(rows, differs)) {
				it.failed = true
				it.findings.add(it.FullName, Error, func() (Place, Message) {
					return r.inputs.Place(firstKey(it.Parent), row),
						Say("is left empty, but %q has %d rows in %s, each with its own %s; fill the column", key, len(rows), lender.Name, lent.Name)
				})
				return
			}
		}
	}
}

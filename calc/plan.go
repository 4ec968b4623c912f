package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// plan decides where each of an item's values comes from, and works out what that needs.
func (r *run) plan(it *Item) {
	it.failed = slices.ContainsFunc(it.given, Value.IsFault)
	switch {
	case it.isKernel():
		r.runKernel(it)
	case it.IsTable():
		r.planTable(it)
	case it.Parent != nil:
		r.planColumn(it)
	case it.given != nil:
		it.Values = it.given
	case r.isUnknownCell(it.Definition):
		it.miss(it.Definition, 0)
	case it.Parameter != nil:
		r.planParameter(it)
	case it.kernel != nil:
		r.takeFromKernel(it)
	case it.expr != nil:
		r.planFormulas(it, func(int) *formula.Expr { return it.expr })
	case it.Optional:
		it.Values = make([]Value, 1)
	default:
		it.miss(it.Definition, 0)
	}
}

func (r *run) planTable(it *Item) {
	switch {
	case r.inputs.Has(it.Definition):
		it.Length = r.inputs.Tables[it.Name].Length
		return
	case r.lenderRows(it.Definition) != nil:
		it.Length = len(r.lenderRows(it.Definition))
		it.findings.add(it.Name, Note, func() (Place, Message) {
			return Place{}, Say("is not given, so its rows are those of %s", it.Table.Lender)
		})
	case it.Table.Rows != nil:
		it.Length = len(it.Table.Rows)
	case it.kernel != nil:
		r.takeRowsFromKernel(it)
	default:
		it.miss(it.Definition, WholeColumn)
	}
	if it.Table.isStandIn() {
		it.findings.add(it.Name, Warning, func() (Place, Message) { return Place{}, it.Table.Caution })
	}
}

func (r *run) planColumn(it *Item) {
	table := r.need(it.Parent)
	it.use(table)
	if it.Length = table.Length; table.failed || it.Length == 0 {
		return
	}
	if !it.IsKey() && !it.isLenderRow() {
		for _, key := range it.Table.Key {
			r.demand(it, formula.Ref{Name: it.Parent.Name + "." + key, Span: formula.Whole}, nil)
		}
	}
	rowsGiven := r.inputs.Has(it.Parent)
	switch complete := it.given != nil && !slices.ContainsFunc(it.given, Value.IsBlank); {
	case complete:
		it.Values = it.given
	case r.planBorrowed(it):
	case it.cells != nil:
		r.planFormulas(it, r.builtInCells(it, rowsGiven))
	case it.expr != nil:
		r.planFormulas(it, func(int) *formula.Expr { return it.expr })
	case it.given == nil && it.kernel != nil && (!rowsGiven || it.kernel != it.Parent.kernel):
		r.takeFromKernel(it)
	case it.given == nil:
		it.Values, it.open = r.emptyColumn(it.Length), !it.Optional
	default:
		it.Values, it.open = it.given, !it.Optional
	}
}

// emptyColumn returns the same cells for all columns that a long list leaves out.
func (r *run) emptyColumn(length int) []Value {
	if len(r.blanks) < length {
		r.blanks = make([]Value, length)
	}
	return r.blanks[:length:length]
}

var missingCell = &formula.Expr{Form: formula.Call, Text: formula.Missing}

// builtInCells returns a column's declared cells. In a given table, a row finds its own by the key.
func (r *run) builtInCells(it *Item, rowsGiven bool) func(row int) *formula.Expr {
	if !rowsGiven {
		return func(row int) *formula.Expr { return it.cells[row] }
	}
	return func(row int) *formula.Expr {
		for builtIn, cell := range it.cells {
			differs := func(key string) bool {
				column := it.Parent.Column(key)
				return r.given[column] == nil || column.cells == nil ||
					Fold(r.given[column][row].String()) != Fold(column.cells[builtIn].Value.String())
			}
			if it.Table.Key != nil && !slices.ContainsFunc(it.Table.Key, differs) {
				return cell
			}
		}
		return missingCell
	}
}

func (r *run) planParameter(it *Item) {
	var date Value
	if d := r.model.byName[DateName]; r.given[d] != nil && (len(it.since) > 1 || it.Market) {
		it.watch(r.need(d))
		date = r.given[d][0]
	}
	value, since := it.Published(date)
	it.variants = []*variant{{expr: formula.Constant(value), constant: true}}
	if it.Market && date.IsNumber() && date.Int() > since.Int() {
		it.findings.add(it.Name, Warning, func() (Place, Message) {
			return Place{}, Say("%s is the market figure of %s; give a current one", it.Unit.Say(value), Date.Say(since))
		})
	}
}

// demand makes it use what ref refers to. An empty required cell is a gap in the rows that read it;
// rows is nil for all of them.
func (r *run) demand(it *Item, ref formula.Ref, rows func(row int) bool) *Item {
	used := r.named(ref.Name)
	it.use(used)
	if !used.open {
		return used
	}
	if used.given == nil {
		it.miss(used.Definition, WholeColumn)
		return used
	}
	for row, v := range used.Values {
		reader := row - ref.Offset()
		if v.IsBlank() && (ref.IsRange() || reader >= 0 && reader < it.Length && (rows == nil || rows(reader))) {
			it.miss(used.Definition, row)
		}
	}
	return used
}

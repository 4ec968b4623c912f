package calc

import (
	"runtime"
	"slices"

	"bavcalc/calc/internal/formula"
	"bavcalc/calc/internal/message"
	"bavcalc/calc/parallel"
)

// need works a definition out, with whatever it needs in turn, and remembers the outcome.
// An item that fails has no values; its gaps and findings, or those below it, say why.
func (r *run) need(d *Definition) *Item {
	if it := r.items[d]; it != nil {
		return it
	}
	members := d.group()
	group := make([]*Item, len(members))
	for i, member := range members {
		group[i] = &Item{Definition: member, Length: 1, given: r.given[member]}
		r.items[member] = group[i]
	}
	for _, it := range group {
		r.plan(it)
	}
	if !anyFailed(group) {
		r.calculate(group)
	}
	for _, it := range group {
		if !anyFailed(group) {
			r.applyRules(it)
		}
	}
	for _, it := range group {
		it.failed, it.complete = anyFailed(group), true
	}
	return r.items[d]
}

func anyFailed(items []*Item) bool {
	return slices.ContainsFunc(items, func(it *Item) bool { return it.failed })
}

func (r *run) named(name string) *Item { return r.need(r.model.byName[name]) }

// scope is the formula.Env of one item.
type scope struct {
	*run
	item *Item
	lazy map[string]func(row int) Value // the columns of a recursion, calculated cell by cell on demand
}

func (s scope) Cells(name string) func(int) Value {
	if cells := s.lazy[name]; cells != nil {
		return cells
	}
	values := s.Column(name)
	return func(row int) Value { return values[row] }
}

func (s scope) Column(name string) []Value { return s.named(name).operands() }

func (s scope) Index(name string) *formula.Index { return s.named(name).indexed() }

func (s scope) Rows() int { return s.item.Length }

func (r *run) calculate(group []*Item) {
	group = slices.DeleteFunc(slices.Clone(group), func(it *Item) bool { return it.variants == nil || it.isKernel() })
	lazy := map[string]func(int) Value{}
	for _, it := range group {
		it.Values = make([]Value, it.Length)
		if it.cycle != nil {
			lazy[it.FullName] = it.onDemand()
		}
	}
	for _, it := range group {
		for _, v := range it.variants {
			v.evaluate, v.written = formula.Compile(v.expr, scope{r, it, lazy}), formula.Exact(v.expr, r.freeTexts)
		}
	}
	// A recursion goes row by row, so that UPTO finds the earlier rows done.
	for row := 0; len(lazy) > 0 && row < group[0].Length; row++ {
		for _, it := range group {
			lazy[it.FullName](row)
		}
	}
	for _, it := range group {
		if it.cycle == nil {
			inParallel(it.Length, func(row int) { it.Values[row] = it.evaluate(row) })
		}
		r.reportFaults(it)
	}
}

// freeTexts returns the distinct values of a name that holds the user's own words, such as IDs.
func (r *run) freeTexts(name string) []Value {
	if d := r.model.byName[name]; d.Unit.IsText() && d.Choices == nil {
		it := r.need(d)
		return it.indexed().Distinct(it.Values)
	}
	return nil
}

func (it *Item) evaluate(row int) Value {
	if it.isGiven(row) {
		return it.given[row]
	}
	return it.variantAt(row).evaluate(row)
}

func (it *Item) onDemand() func(row int) Value {
	started := make([]bool, it.Length)
	return func(row int) Value {
		if !started[row] {
			started[row] = true
			it.Values[row] = FaultValue("it depends on itself")
			it.Values[row] = it.evaluate(row)
		}
		return it.Values[row]
	}
}

// fewRows is the length below which a second core costs more than it saves.
const fewRows = 2048

func inParallel(rows int, each func(row int)) {
	workers := min(runtime.GOMAXPROCS(0), 1+rows/fewRows)
	share := func(worker int) {
		for row := rows * worker / workers; row < rows*(worker+1)/workers; row++ {
			each(row)
		}
	}
	var others parallel.Group
	for worker := 1; worker < workers; worker++ {
		others.Go(func() { share(worker) })
	}
	share(0)
	others.Wait()
}

func (r *run) reportFaults(it *Item) {
	for row, v := range it.Values {
		if v.IsFault() {
			r.refuse(it, row, func() Message {
				return r.withOperandCells(Say("cannot be calculated: %s", v), it.variantAt(row).expr, row)
			})
		}
	}
}

func (r *run) refuse(it *Item, row int, reason func() Message) {
	it.failed = true
	it.findings.add(it.FullName, Error, func() (Place, Message) { return r.inputs.Place(it.Definition, row), reason() })
}

// withOperandCells adds to a text where the user typed the operands of a formula.
func (r *run) withOperandCells(text Message, e *formula.Expr, row int) Message {
	var cells []message.Message
	for _, ref := range e.Refs() {
		d, at := r.model.byName[ref.Name], row
		if ref.Span != formula.Row {
			at = WholeColumn
		}
		if place := r.inputs.Place(d, at); r.given[d] != nil && place.Cell != "" {
			place.File = ""
			cells = append(cells, message.Message(Say("%s is in %s", d.FullName, place)))
		}
	}
	if cells == nil {
		return text
	}
	return Say("%s (%s)", text, message.Join(", ", cells...))
}

func (r *run) applyRules(it *Item) {
	for i, rule := range it.rules {
		if slices.ContainsFunc(rule.Refs(), func(ref formula.Ref) bool { return ref.Name != it.FullName && r.named(ref.Name).failed }) {
			continue
		}
		holds := formula.Compile(rule, scope{run: r, item: it})
		for row, v := range it.Values {
			if verdict := holds(row); !v.IsBlank() && !verdict.IsTrue() && !verdict.IsFault() {
				r.refuse(it, row, func() Message { return Say("%s %s", it.Unit.SayInFull(v), message.Declared(it.Rules[i].Else)) })
			}
		}
	}
}

package calc

import (
	"slices"

	"bavcalc/calc/internal/formula"
)

// settler decides the switches of an item's formulas, row by row. Only the branches taken are ever needed.
type settler struct {
	scope
	switches   map[*formula.Expr][]*formula.Expr
	conditions map[*formula.Expr]*condition
	variants   map[*formula.Expr]map[string]int32
	path       []byte // the branches that the current row takes
}

type condition struct {
	evaluate formula.Evaluator // nil if what it reads is not there
	open     []formula.Ref     // the required columns that it reads in its own row
}

const noVariant = -1

func (r *run) planFormulas(it *Item, formulaOf func(row int) *formula.Expr) {
	s := settler{
		scope:      scope{run: r, item: it},
		switches:   map[*formula.Expr][]*formula.Expr{},
		conditions: map[*formula.Expr]*condition{},
		variants:   map[*formula.Expr]map[string]int32{},
	}
	if it.given == nil && it.cells == nil && !it.mayBorrowBlanks() && !slices.ContainsFunc(allSwitches(formulaOf(0)), conditionVaries) {
		s.variantOf(formulaOf(0), 0)
	} else {
		it.variantOf = make([]int32, it.Length)
		for row := range it.variantOf {
			if it.variantOf[row] = noVariant; !it.isGiven(row) {
				it.variantOf[row] = s.variantOf(formulaOf(row), row)
			}
		}
	}
	for i, v := range it.variants {
		r.demandOperands(it, v, func(row int) bool { return it.variantOf == nil || it.variantOf[row] == int32(i) })
	}
	it.fold()
}

func allSwitches(e *formula.Expr) []*formula.Expr {
	var found []*formula.Expr
	e.Walk(func(node *formula.Expr) bool {
		if formula.IsSwitch(node) {
			found = append(found, node)
		}
		return true
	})
	return found
}

func conditionVaries(e *formula.Expr) bool { return e.Args[0].VariesByRow() }

func (r *run) demandOperands(it *Item, v *variant, rows func(row int) bool) {
	if v.expr.Contains(isMissing) {
		for row := range it.Length {
			if rows(row) {
				it.miss(it.Definition, row)
			}
		}
		return
	}
	if it.check != nil && !it.isProbe && !r.checkApplies(v.expr) {
		if it.unasked = r.mayConcernGoals(it, v.expr); !it.unasked {
			it.failed = true
			return
		}
	}
	for _, ref := range v.expr.Refs() {
		r.demand(it, ref, rows)
	}
}

// variantOf returns the position, among the item's variants, of e as settled for this row.
func (s *settler) variantOf(e *formula.Expr, row int) int32 {
	if s.path = s.path[:0]; !s.follow(e, row) {
		s.item.failed = true
		return noVariant
	}
	if at, known := s.variants[e][string(s.path)]; known {
		return at
	}
	rest := s.path
	settled := formula.Settle(e, func(*formula.Expr) int {
		branch := rest[0]
		rest = rest[1:]
		return int(branch)
	})
	settled = formula.Substitute(settled, s.standInOf)
	// A fixed default inside a typed table stays a formula: that is what tells it from a typed cell later.
	fixed := s.item.cells != nil || s.item.Parent == nil && s.item.Default != ""
	s.item.variants = append(s.item.variants, &variant{expr: settled, constant: fixed && settled.Form == formula.Literal})
	if s.variants[e] == nil {
		s.variants[e] = map[string]int32{}
	}
	s.variants[e][string(s.path)] = int32(len(s.item.variants) - 1)
	return int32(len(s.item.variants) - 1)
}

func (s *settler) follow(e *formula.Expr, row int) bool {
	switches, known := s.switches[e]
	if !known {
		switches = formula.Switches(e)
		s.switches[e] = switches
	}
	for _, node := range switches {
		branch, decided := s.decide(node, row)
		if s.path = append(s.path, byte(branch)); !decided || !s.follow(node.Args[branch], row) {
			return false
		}
	}
	return true
}

func (s *settler) decide(node *formula.Expr, row int) (branch int, decided bool) {
	value, known := formula.Decide(node.Args[0], func(term *formula.Expr) (Value, bool) { return s.answer(term, row) })
	if !known {
		return 0, false
	}
	if branch, decided = formula.Branch(node, value); !decided {
		s.refuse(s.item, row, func() Message {
			if value.IsFault() {
				return s.withOperandCells(Say("cannot be calculated: %s", value), node.Args[0], row)
			}
			return s.withOperandCells(Say("has no rule where %s is %q", node.Args[0], value), node.Args[0], row)
		})
	}
	return branch, decided
}

// answer works out one term of a condition, if what it reads is there.
func (s *settler) answer(term *formula.Expr, row int) (Value, bool) {
	c := s.condition(term)
	if c.evaluate == nil {
		return Value{}, false
	}
	for _, ref := range c.open {
		if column := s.named(ref.Name); column.Values[row].IsBlank() {
			s.item.miss(column.Definition, row)
			return Value{}, false
		}
	}
	return c.evaluate(row), true
}

func (s *settler) condition(e *formula.Expr) *condition {
	if c := s.conditions[e]; c != nil {
		return c
	}
	c, usable := &condition{}, true
	s.conditions[e] = c
	for _, ref := range e.Refs() {
		gaps := len(s.item.gaps)
		used := s.demand(s.item, ref, func(int) bool { return false })
		if s.item.check == nil || used.Unit.IsText() { // an amount that only guards a check moves no figure
			s.item.watch(used)
		}
		usable = usable && !used.failed && len(s.item.gaps) == gaps
		if used.open && ref.Span == formula.Row {
			c.open = append(c.open, ref)
		}
	}
	if usable {
		c.evaluate = formula.Compile(e, s.scope)
	}
	return c
}

// Ask answers GIVEN and KNOWN.
func (s scope) Ask(question string, ref formula.Ref) func(row int) bool {
	d := s.model.byName[ref.Name]
	values := s.given[d]
	if question == formula.Known {
		asked := s.need(d)
		if asked.failed && !asked.lacksInput() {
			s.item.use(asked) // a fault must not pass for an absence
		}
		if asked.failed || d.IsTable() || d.Form() != nil {
			return func(int) bool { return !asked.failed }
		}
		values = asked.Values
	}
	if ref.Span == formula.Single || ref.IsRange() {
		there := d.IsTable() && s.inputs.Has(d) || slices.ContainsFunc(values, func(v Value) bool { return !v.IsBlank() })
		return func(int) bool { return there }
	}
	if s.given[d] != nil && len(d.formulas()) == 0 {
		s.item.watch(s.need(d))
	}
	return func(row int) bool {
		row += ref.Offset()
		return row >= 0 && row < len(values) && !values[row].IsBlank()
	}
}

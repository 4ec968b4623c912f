package calc

import (
	"slices"
	"strings"

	"bavcalc/calc/internal/formula"
)

// filing is a form as one run finds it.
type filing struct {
	entered bool // a cell is typed that is not carried from last year
	begun   bool // it is entered, or follows from other figures

	// unexplained are the cells below a typed sum of which no part is typed. They cannot all be nil.
	unexplained map[*Definition]bool
}

var nilCell = []Value{IntValue(0)}

// operands returns an item's values as a formula reads them.
func (it *Item) operands() []Value {
	if it.Form() != nil && len(it.Values) == 1 && it.Values[0].IsBlank() {
		return nilCell
	}
	return it.Values
}

func (r *run) filing(form *Form) *filing {
	if f := r.filings[form]; f != nil {
		return f
	}
	f, shape := &filing{unexplained: map[*Definition]bool{}}, r.model.forms[form]
	r.filings[form] = f
	f.entered = slices.ContainsFunc(shape.cells, func(d *Definition) bool { return r.given[d] != nil && d.From == "" })
	if f.begun = f.entered; shape.follows != nil {
		if condition := r.need(shape.follows); !condition.failed && condition.Value().Float() == 1 {
			f.begun = true
			return f
		}
	}
	for _, d := range shape.cells {
		if !d.Compared || r.given[d] == nil || r.given[d][0].Float() == 0 {
			continue
		}
		explains := func(part *Definition) bool { return r.given[part] != nil && (part.From == "" || d.From != "") }
		if parts := d.parts(); !slices.ContainsFunc(parts, explains) {
			for _, part := range parts {
				f.unexplained[part] = part.expr == nil
			}
		}
	}
	return f
}

// parts lists the cells of its own form from which a cell is worked out.
func (d *Definition) parts() []*Definition {
	var parts []*Definition
	for part := range d.reachable(func(e edge) bool { return e.to.Form() == d.Form() }) {
		parts = append(parts, part)
	}
	return parts
}

// onlyReadsForms reports whether d is an input that at most repeats cells of forms, and so starts no calculation.
func (d *Definition) onlyReadsForms() bool {
	return d.Default != "" && d.Form() == nil && !slices.ContainsFunc(d.edges, func(e edge) bool { return e.to.Form() == nil })
}

// isUnknownCell reports whether d is a cell of a form that may not be taken for nil.
func (r *run) isUnknownCell(d *Definition) bool {
	return d.Form() != nil && (!r.filing(d.Form()).begun || r.filing(d.Form()).unexplained[d])
}

// pursueForms works out the sums of each form that is begun, and the modules that only such a form starts.
func (r *run) pursueForms(pursued []*Module) {
	for _, module := range r.model.modules {
		for _, part := range module.Parts {
			if !r.isBegunByForm(&part) {
				continue
			}
			for _, d := range r.model.forms[part.Form].cells {
				if d.expr != nil && !r.need(d).lacksInput() {
					r.goals = append(r.goals, r.need(d))
				}
			}
			if !module.Shared && !slices.Contains(pursued, module) {
				pursued = append(pursued, module)
				r.pursueParts(module)
			}
		}
	}
}

// isBegunByForm reports whether the part is a form that is begun, or is StartedBy one that has an entry.
func (r *run) isBegunByForm(part *Part) bool {
	return part.Form != nil && r.filing(part.Form).begun || slices.ContainsFunc(part.StartedBy, func(name string) bool {
		form := r.model.byName[name].Form()
		return form != nil && r.filing(form).entered
	})
}

// formShape is a form's place in a model.
type formShape struct {
	cells   []*Definition
	follows *Definition // gives 1 where Form.Follows holds
}

func (m *Model) addForm(module *Module, part *Part, cells []*Definition) {
	shape := formShape{cells: slices.Clone(cells)}
	if condition := part.Form.Follows; condition != "" {
		shape.follows = &Definition{Figure: Figure{Name: part.Form.Code}, FullName: part.Form.Code, Module: module}
		shape.follows.expr = m.parseFormula(shape.follows, "WHEN("+condition+", 1, 0)")
	}
	m.forms[part.Form] = shape
}

func (m *Model) checkForm(part Part) {
	shape := m.forms[part.Form]
	if shape.follows != nil {
		m.checkReferences(shape.follows)
	}
	if len(part.Tables) > 0 || !slices.EqualFunc(part.Form.Names(), shape.cells, func(name string, d *Definition) bool { return name == d.Name }) {
		m.fault(&Definition{FullName: part.Form.Code}, "its part must hold its cells, in their order, and nothing else")
	}
}

// passingOver are the functions for which Excel's empty cell is not the same as 0.
var passingOver = []string{"MIN", "MAX", "AVERAGE", "PRODUCT"}

// countEmptyCells puts N() around a form's cell in such a function.
func (m *Model) countEmptyCells(e *formula.Expr) {
	e.Walk(func(node *formula.Expr) bool {
		if node.Form != formula.Call || !slices.Contains(passingOver, node.Text) {
			return true
		}
		for i, arg := range node.Args {
			if d := m.byName[arg.Ref.Name]; d != nil && d.Form() != nil && (d.Optional || strings.Contains(d.Default, formula.None)) {
				node.Args[i] = &formula.Expr{Form: formula.Call, Text: "N", Args: []*formula.Expr{arg}}
			}
		}
		return true
	})
}

package calc

import (
	"maps"
	"slices"
	"strings"

	"bavcalc/calc/internal/formula"
)

// Definition is a declared figure, column or table in its place in a Model.
type Definition struct {
	Figure          // for a table, its label, hint and source
	FullName string // Name, or table.column
	Module   *Module
	Part     *Part
	Table    *Table        // set for a table and for its columns
	Parent   *Definition   // a column's table
	Columns  []*Definition // a table's columns

	expr     *formula.Expr   // Formula or Default; for a check its comparison; for a kernel its needs
	borrowed *formula.Expr   // expr with Borrowed in place of a missing input
	cells    []*formula.Expr // a column's cells in Table.Rows
	rules    []*formula.Expr
	values   []Value // of Parameter
	since    []Value
	spelling map[string]string // from each folded spelling to its choice
	named    map[string]Value  // by folded word
	kernel   *Definition
	check    *Check
	isProbe  bool          // a check that a run makes of a Compared figure
	position int           // in the order of declaration
	cycle    []*Definition // the columns that refer to one another through PREV or NEXT, this one included
	edges    []edge
}

// IsTable reports whether d is a table.
func (d *Definition) IsTable() bool { return d.Table != nil && d.Parent == nil }

// IsInput reports whether users normally type d, or may. Parameters and calculated steps are not inputs.
func (d *Definition) IsInput() bool {
	if d.Table != nil && (d.Table.Kernel != nil || d.Table.Rows != nil) && !d.Table.isStandIn() {
		return false
	}
	return d.Formula == "" && d.Kernel == nil && d.Parameter == nil
}

// IsStep reports whether a value given for d replaces a step of the calculation.
func (d *Definition) IsStep() bool {
	return d.Formula != "" || d.Kernel != nil || d.IsTable() && d.Table.Kernel != nil && !d.Table.isStandIn()
}

func (t *Table) isStandIn() bool { return t.Caution != Message{} }

// IsKey reports whether d is a column that identifies the rows of its table.
func (d *Definition) IsKey() bool { return d.Parent != nil && slices.Contains(d.Table.Key, d.Name) }

// Column returns a table's column, however its key is spelled, or nil.
func (d *Definition) Column(key string) *Definition {
	key = Fold(key)
	for _, column := range d.Columns {
		if Fold(column.Name) == key {
			return column
		}
	}
	return nil
}

// Words returns the choices without their other spellings.
func (d *Definition) Words() []string {
	words := make([]string, len(d.Choices))
	for i, choice := range d.Choices {
		words[i], _, _ = strings.Cut(choice, "|")
	}
	return words
}

// NamedValue returns the number for which a word stands, if Named has it.
func (d *Definition) NamedValue(word string) (Value, bool) {
	if d.named == nil {
		return Value{}, false
	}
	v, known := d.named[Fold(word)]
	return v, known
}

// Possible returns the numbers that can be given.
func (d *Definition) Possible() Range {
	if d.Range.bounded {
		return d.Range
	}
	return units[d.Unit].possible
}

// Expected says in English what can be given.
func (d *Definition) Expected() string { return d.Takes().English }

// Takes says what can be given.
func (d *Definition) Takes() Message {
	switch {
	case len(d.Choices) > 0:
		return Say("one of %s", strings.Join(d.Words(), ", "))
	case d.Named != nil:
		return Say("%s, or one of %s", d.Possible().describe(d.Unit), Abridge(slices.Sorted(maps.Keys(d.Named))))
	case d.Unit == Date || d.Unit == Euro && !d.Range.bounded:
		return units[d.Unit].expected
	}
	return d.Possible().describe(d.Unit)
}

// Declared returns the Formula or Default with all its branches, if there is one.
func (d *Definition) Declared() (Formula, bool) { return Formula{d.expr}, d.expr != nil }

// Published returns a parameter's value for a date, and the day from which it holds, if it has one.
// With no date the newest value applies; before the first day, the first.
func (d *Definition) Published(date Value) (value, since Value) {
	at := len(d.values) - 1
	for date.IsNumber() && at > 0 && d.since[at].Int() > date.Int() {
		at--
	}
	return d.values[at], d.since[at]
}

// formulas lists every formula that d may evaluate.
func (d *Definition) formulas() []*formula.Expr {
	all := slices.Concat([]*formula.Expr{d.expr}, d.cells)
	return slices.DeleteFunc(all, func(e *formula.Expr) bool { return e == nil })
}

// calculates reports whether d has anything to work out, given that nobody types it.
func (d *Definition) calculates() bool {
	return d.kernel != nil || slices.ContainsFunc(d.formulas(), func(e *formula.Expr) bool { return e.Form != formula.Literal })
}

// History describes each published value of a parameter, oldest first.
func (d *Definition) History(language Language) []string {
	word := [...]string{English: " from ", German: " ab "}[language]
	if d.Market {
		word = [...]string{English: " as of ", German: ", Stand "}[language]
	}
	lines := make([]string, len(d.values))
	for i, v := range d.values {
		if lines[i] = d.Unit.FormatPlaces(v, language, -1); !d.since[i].IsBlank() {
			lines[i] += word + Date.Format(d.since[i], language)
		}
	}
	return lines
}

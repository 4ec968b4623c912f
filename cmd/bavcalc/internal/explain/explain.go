// Package explain spells out the working behind a figure, and what depends on one.
package explain

import (
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/audit"
)

// Options say how far to go, and in which direction.
type Options struct {
	Row        string // a row's key, or its position as in #3
	Depth      int    // the steps to follow; negative for all
	Dependents bool   // what depends on the figure, in place of what it depends on
	Language   calc.Language
}

// cell is a single figure, a row of a column, or the whole column.
type cell struct {
	item *calc.Item
	row  int
}

// listing is where a kernel's inputs, often dozens, were last spelled out.
type listing struct {
	inputs []cell
	depth  int
}

type explainer struct {
	Options
	result  *calc.Result
	stored  *calc.Inputs
	lines   []string
	shown   map[cell]int       // the depth at which each was spelled out
	kernels map[string]listing // by method
	cut     bool               // the depth limit has left something out
}

// Figure explains what a name or a cell stands for, as an indented tree.
// stored is what the workbook holds, and tells where each figure stands.
func Figure(result *calc.Result, stored *calc.Inputs, target audit.Meaning, options Options) (string, error) {
	e := explainer{Options: options, result: result, stored: stored, shown: map[cell]int{}, kernels: map[string]listing{}}
	if target.Formula != "" {
		e.say(0, e.text("The cell has the formula %s and stores %s.", target.Formula, e.show(target.Value, target.Unit)))
	}
	var cells []cell
	for _, name := range target.Names {
		if at := slices.IndexFunc(result.Checks, func(o calc.Outcome) bool { return strings.EqualFold(o.Name, name) }); at >= 0 {
			e.check(result.Checks[at])
			continue
		}
		if d := result.Model.Lookup(name); d != nil && e.isEmptyCell(d) {
			e.say(0, e.text("%s is empty", d.Name)+"  "+d.Label)
			continue
		}
		found, err := e.locate(name, target.Row)
		if err != nil {
			return "", err
		}
		cells = append(cells, found...)
	}
	if options.Dependents && cells != nil {
		e.dependents(cells)
	} else {
		for _, c := range cells {
			e.explain(c, 0)
		}
	}
	if e.cut {
		e.say(0, e.text("… marks where a greater --depth shows more."))
	}
	return strings.Join(e.lines, "\n"), nil
}

func (e *explainer) say(depth int, text string) {
	e.lines = append(e.lines, strings.Repeat("  ", depth)+strings.ReplaceAll(text, "\n", " "))
}

func (e *explainer) text(format string, args ...any) string {
	return calc.Say(format, args...).In(e.Language)
}

func (e *explainer) addToLine(text string) { e.lines[len(e.lines)-1] += text }

// enter names a cell, and reports whether to go on below it.
func (e *explainer) enter(c cell, depth int, hasMore bool) bool {
	e.say(depth, e.title(c)+"  "+c.item.Label)
	if place := e.place(c); place != (calc.Place{}) {
		e.addToLine("  [" + place.In(e.Language) + "]")
	}
	if typed := c.row == calc.WholeColumn && c.item.Has(calc.Typed) || c.row != calc.WholeColumn && c.item.Role(c.row) == calc.Typed; typed && c.item.IsInput() {
		e.addToLine(", " + e.text("input"))
	} else if typed {
		e.addToLine(", " + e.text("given in place of the program's value"))
	}
	earlier, shown := e.shown[c]
	switch {
	case !hasMore:
	case shown && (e.Depth < 0 || earlier <= depth):
		e.addToLine(", " + e.text("as above"))
		return false
	case depth == e.Depth:
		e.addToLine(" …")
		e.cut = true
	default:
		e.shown[c] = depth
	}
	if note := e.discrepancy(c); note != "" {
		e.say(depth+1, note)
	}
	return hasMore && depth != e.Depth
}

func (e *explainer) explain(c cell, depth int) {
	working, used := e.working(c)
	if !e.enter(c, depth, working != nil) {
		return
	}
	for _, line := range working {
		e.say(depth+1, line)
	}
	if method := c.item.Method(); method != "" {
		if earlier, shown := e.kernels[method]; shown && (e.Depth < 0 || earlier.depth <= depth) && slices.Equal(earlier.inputs, used) {
			e.say(depth+1, e.text("with the inputs listed above"))
			return
		}
		e.kernels[method] = listing{used, depth}
	}
	e.explainOperands(used, depth+1)
}

// explainOperands passes over the empty cells of a form and their sums, of which there may be dozens.
func (e *explainer) explainOperands(used []cell, depth int) {
	for _, other := range used {
		if !isVacant(other.item) {
			e.explain(other, depth)
		}
	}
}

func isVacant(it *calc.Item) bool {
	return it.Form() != nil && it.Role(0) != calc.Typed && it.Value().Float() == 0 &&
		!slices.ContainsFunc(it.Uses(), func(used *calc.Item) bool { return !isVacant(used) })
}

// isEmptyCell reports whether d has its place on a form in the workbook, but no part in the run.
func (e *explainer) isEmptyCell(d *calc.Definition) bool {
	stored, placed := e.stored.Values[d.Name]
	return d.Form() != nil && e.result.Item(d.Name) == nil && placed && stored.Value.IsBlank()
}

func (e *explainer) check(o calc.Outcome) {
	e.say(0, fmt.Sprintf("%s = %s  %s", o.Name, o.Verdict.Value, o.Label))
	if e.Dependents {
		e.say(1, e.text("Nothing depends on a check."))
		return
	}
	e.say(1, "= "+o.Verdict.Formula.Readable(e.Language)+"  ("+o.Source.String()+")")
	e.say(1, e.text("compares %s %s %s", e.show(o.Left.Value, o.Unit), o.Relation, e.show(o.Right.Value, o.Unit)))
	if e.Depth != 0 {
		e.explainOperands(e.operands(o.Verdict.Formula, 0), 1)
	}
}

func (e *explainer) show(v calc.Value, unit calc.Unit) string {
	if unit == 0 {
		return calc.Say("%s", v).In(e.Language)
	}
	return unit.Format(v, e.Language)
}

func (e *explainer) title(c cell) string {
	if c.row == calc.WholeColumn {
		return e.text("%s (%d rows)", c.item.FullName, c.item.Length)
	}
	name := c.item.FullName
	if c.item.Parent != nil {
		name += " [" + e.rowName(c.item.Parent, c.row) + "]"
	}
	if c.item.Values[c.row].IsBlank() {
		return e.text("%s is empty", name)
	}
	return name + " = " + e.show(e.result.Shown(c.item, c.row), c.item.Unit)
}

func (e *explainer) place(c cell) calc.Place {
	if c.item.Parent != nil && e.stored.Tables[c.item.Parent.Name].Length != c.item.Length {
		return calc.Place{}
	}
	place := e.stored.Place(c.item.Definition, c.row)
	place.File = ""
	return place
}

// discrepancy says so if the workbook stores something else than what its inputs give.
func (e *explainer) discrepancy(c cell) string {
	if e.place(c) == (calc.Place{}) {
		return ""
	}
	stored := []calc.Value{e.stored.Values[c.item.Name].Value}
	if c.item.Parent != nil {
		stored = e.stored.Tables[c.item.Parent.Name].Columns[c.item.Name].Values
	}
	for row, v := range stored {
		if row != c.row && c.row != calc.WholeColumn || c.item.Role(row) == calc.Typed || audit.Agree(c.item.Values[row], v, c.item.Unit) {
			continue
		}
		wanted, found := audit.SayApart(c.item.Values[row], v, c.item.Unit)
		if c.row == calc.WholeColumn {
			return e.text("! the workbook stores %s in row %s, not %s", found, e.rowName(c.item.Parent, row), wanted)
		}
		return e.text("! the workbook stores %s", found)
	}
	return ""
}

// working says how a cell comes about, and returns the cells behind it. An input has neither.
func (e *explainer) working(c cell) (lines []string, used []cell) {
	it, source := c.item, "("+c.item.Source.String()+")"
	switch {
	case it.Method() != "":
		return []string{e.text("kernel: %s", it.Method())}, e.uses(c)
	case c.row == calc.WholeColumn:
		seen := map[calc.Formula]bool{}
		for row := range it.Values {
			if it.Role(row) == calc.Calculated && !seen[it.Formula(row)] {
				seen[it.Formula(row)], lines = true, append(lines, "= "+it.Formula(row).Readable(e.Language))
			}
		}
		if it.Has(calc.Constant) {
			lines = append(lines, e.text("built-in values %s", source))
		}
		return lines, e.uses(c)
	case it.Role(c.row) == calc.Constant:
		return []string{e.text("parameter or default %s", source)}, nil
	case it.Role(c.row) != calc.Calculated:
		return nil, nil
	}
	f := it.Formula(c.row)
	lines = []string{"= " + f.Readable(e.Language) + "  " + source, "= " + e.result.WithNumbers(it, c.row, e.Language)}
	used = e.operands(f, c.row)
	if it.Parent != nil {
		return lines, e.narrowed(c, used)
	}
	for _, other := range e.uses(c) {
		if !slices.Contains(used, other) {
			lines, used = append(lines, e.text("%s chose this formula", other.item.FullName)), append(used, other)
		}
	}
	return lines, used
}

// narrowed replaces each column in which c only looks something up by the cells that it finds there.
// Single figures go without, or one look into a running total would spell out every year before it.
func (e *explainer) narrowed(c cell, used []cell) []cell {
	var cells []cell
	for _, other := range used {
		rows := []int{other.row}
		if other.row == calc.WholeColumn {
			if found := e.result.RowsLookedUp(c.item, c.row, other.item); found != nil {
				rows = found
			}
		}
		for _, row := range rows {
			cells = append(cells, cell{other.item, row})
		}
	}
	return cells
}

// uses returns all that an item was worked out from; in its own table, the cell's row.
func (e *explainer) uses(c cell) []cell {
	var used []cell
	for _, other := range c.item.Uses() {
		ownKey := other.IsKey() && other.Parent == c.item.Parent
		if next := beside(c, other); e.result.Item(other.FullName) != nil && !ownKey && !slices.Contains(used, next) {
			used = append(used, next)
		}
	}
	return used
}

// beside returns an item's cell in the row of c if they share a table, and otherwise the whole item.
func beside(c cell, it *calc.Item) cell {
	if it.Parent != nil && it.Parent == c.item.Parent {
		return cell{it, c.row}
	}
	return whole(it)
}

func whole(it *calc.Item) cell {
	if it.Parent == nil {
		return cell{it, 0}
	}
	return cell{it, calc.WholeColumn}
}

func (e *explainer) operands(f calc.Formula, row int) []cell {
	var cells []cell
	for _, ref := range f.Refs() {
		switch it, at := e.result.Item(ref.Name), row+ref.Offset(); {
		case it == nil:
		case ref.Span == calc.Single || ref.IsRange():
			cells = append(cells, whole(it))
		case at >= 0 && at < it.Length:
			cells = append(cells, cell{it, at})
		}
	}
	return cells
}

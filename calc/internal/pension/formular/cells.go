package formular

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
)

func (r row) cell(column int) *cell {
	if at := slices.IndexFunc(r.cells, func(c cell) bool { return c.column == column }); at >= 0 {
		return &r.cells[at]
	}
	return nil
}

// ruleFor returns the row's rule with one of the operators, or else the column's. One that names the column goes before one for all.
func (r row) ruleFor(column int, operators string) (rule, bool) {
	named := slices.DeleteFunc(slices.Clone(r.rules), func(own rule) bool { return own.columns == nil })
	rules := slices.Concat(named, r.rules)
	if !r.cell(column).ofWhich {
		rules = append(rules, r.columns[column].rules...)
	}
	for _, one := range rules {
		if strings.Contains(operators, one.operator) && (one.columns == nil || slices.Contains(one.columns, column)) {
			return one, true
		}
	}
	return rule{}, false
}

func (f *form) figure(at int, c cell) (figure calc.Figure, err error) {
	r, head := f.rows[at], f.rows[at].columns[c.column]
	figure = calc.Figure{Name: c.name, Alias: c.alias, Label: r.labelOf(c), Unit: head.unit, Source: f.source.Section("ZE" + r.code + " " + columnCode(c.column))}
	if carried, has := r.ruleFor(c.column, "<"); has {
		if figure.From, err = f.spell(carried.formula, at, c.column); err != nil {
			return figure, err
		}
	}
	if c.subtotal {
		figure.Default, figure.Compared = f.subtotal(at, c.column), true
	} else if derived, has := r.ruleFor(c.column, "=~"); has {
		figure.Default, err = f.spell(derived.formula, at, c.column)
		figure.Compared = derived.operator == "="
	}
	figure.Optional = figure.Default == ""
	switch {
	case c.percent:
		const highestCover = 1e6 // a young fund's own funds are many times its requirement
		figure.Unit, figure.Range = calc.Ratio, calc.Between(-highestCover, highestCover)
	case !c.signed && !head.signed && !figure.Compared:
		figure.Range = calc.AtLeast(0)
	}
	return figure, err
}

func (r row) labelOf(c cell) string {
	_, wording := splitNumber(r.label)
	label := strings.TrimRight(strings.TrimPrefix(cmp.Or(wording, r.label), "– "), ":")
	if c.subtotal {
		return "Zwischensumme bis: " + label
	}
	if title := r.columns[c.column].title; title != "" {
		return label + " (" + title + ")"
	}
	return label
}

// subtotal adds the column to the left, back to the last row that reaches this column or a further one.
func (f *form) subtotal(at, column int) string {
	first := at
	for first > 0 && !slices.ContainsFunc(f.rows[first-1].cells, func(c cell) bool { return c.column >= column && !c.ofWhich }) {
		first--
	}
	var added, taken []string
	for _, r := range f.rows[first : at+1] {
		switch c := r.cell(column - 1); {
		case c == nil || c.ofWhich:
		case c.minus:
			taken = append(taken, c.name)
		default:
			added = append(added, c.name)
		}
	}
	return strings.Join(append([]string{strings.Join(added, " + ")}, taken...), " - ")
}

// spell puts names in place of the references in brackets.
func (f *form) spell(formula string, at, column int) (string, error) {
	var spelled strings.Builder
	for rest := strings.ReplaceAll(formula, "@", "ZE"+f.rows[at].code); rest != ""; {
		before, after, found := strings.Cut(rest, "[")
		if spelled.WriteString(before); !found {
			break
		}
		var reference string
		reference, rest, _ = strings.Cut(after, "]")
		names := f.names(reference, at, column)
		if names == nil {
			return "", fmt.Errorf("[%s] is no open cell", reference)
		}
		spelled.WriteString(strings.Join(names, ", "))
	}
	return spelled.String(), nil
}

func (f *form) names(reference string, at, column int) []string {
	rows, columns, _ := strings.Cut(reference, ".")
	firstRow, lastRow := span(rows, f.rows[at].number)
	firstColumn, lastColumn := span(columns, column)
	var names []string
	for _, r := range f.rows {
		if r.number < firstRow || r.number > lastRow {
			continue
		}
		for _, c := range r.cells {
			if c.column >= firstColumn && c.column <= lastColumn && (firstRow == lastRow || !c.ofWhich) {
				names = append(names, c.name)
			}
		}
	}
	return names
}

// span reads 30, 30:90, +260 or nothing. What is no number finds no cell.
func span(text string, own int) (first, last int) {
	from, to, _ := strings.Cut(cmp.Or(text, "+0"), ":")
	first, _ = strconv.Atoi(from)
	last, _ = strconv.Atoi(cmp.Or(to, from))
	if from[0] == '+' {
		return own + first, own + last
	}
	return first, last
}

package calc

import (
	"slices"
	"strings"

	"bavcalc/calc/internal/formula"
)

// parse turns the texts of a declaration into formulas and values.
func (m *Model) parse(d *Definition) {
	if text := d.Formula + d.Default; text != "" {
		d.expr = m.parseFormula(d, text)
	}
	for _, rule := range d.Rules {
		if e := m.parseFormula(d, rule.Holds); e != nil {
			d.rules = append(d.rules, e)
		}
	}
	for _, dated := range d.Parameter {
		d.values = append(d.values, m.parseValue(d, dated.Value, d.Unit))
		d.since = append(d.since, m.parseValue(d, dated.From, Date))
	}
	if d.Named != nil {
		d.named = map[string]Value{}
		for word, literal := range d.Named {
			d.named[Fold(word)] = m.parseValue(d, literal, d.Unit)
		}
	}
	if d.IsTable() && d.Table.Rows != nil {
		m.parseRows(d)
	}
}

func (m *Model) parseRows(table *Definition) {
	width := len(table.Table.Rows[0])
	for _, row := range table.Table.Rows {
		if len(row) != width || width > len(table.Columns) {
			m.fault(table, "its Rows must be equally long, and no longer than its Columns")
			return
		}
		for i, text := range row {
			column := table.Columns[i]
			column.cells = append(column.cells, m.parseCell(column, text))
		}
	}
}

func (m *Model) parseCell(column *Definition, text string) *formula.Expr {
	if text == "" {
		text = "=NONE()"
	}
	if source, isFormula := strings.CutPrefix(text, "="); isFormula {
		return m.parseFormula(column, source)
	}
	return formula.Constant(m.parseValue(column, text, column.Unit))
}

func (m *Model) parseFormula(d *Definition, text string) *formula.Expr {
	table := ""
	if d.Parent != nil {
		table = d.Parent.Name
	}
	e, err := formula.Parse(text, table)
	if err != nil {
		m.fault(d, err.Error())
		return nil
	}
	if slices.ContainsFunc(passingOver, func(function string) bool { return strings.Contains(text, function) }) {
		m.countEmptyCells(e)
	}
	return e
}

func (m *Model) parseValue(d *Definition, text string, unit Unit) Value {
	v, err := parseLiteral(text, unit)
	if err != nil {
		m.fault(d, err.Error())
	}
	return v
}

package explain

import (
	"strconv"
	"strings"

	"bavcalc/calc"
)

// locate returns the cells of a name. The row is that of a cell that was asked for by address.
func (e *explainer) locate(name string, row int) ([]cell, error) {
	it := e.result.Item(name)
	switch {
	case e.result.Model.Lookup(name) == nil && !e.result.Model.IsCheck(name):
		return nil, calc.Errorf("no figure is called %q%s", name, e.result.Model.Suggest(name))
	case it == nil:
		return nil, calc.Errorf("this result does not hold %s", name)
	case it.Table == nil && e.Row != "":
		return nil, calc.Errorf("%s is a single figure and has no rows", it.FullName)
	case it.Table == nil:
		return []cell{whole(it)}, nil
	case row >= it.Length:
		return nil, calc.Errorf("the inputs of this result give %s only %d rows", name, it.Length)
	}
	table, columns, rows := it.Parent, []*calc.Item{it}, []int{row}
	if it.IsTable() {
		table, columns = it.Definition, e.result.Columns(it)
	}
	if e.Row != "" {
		if rows = e.rowsCalled(table, it.Length); rows == nil {
			return nil, calc.Errorf("%s has no row %q; its %d rows run from %q to %q",
				table.Name, e.Row, it.Length, e.rowName(table, 0), e.rowName(table, it.Length-1))
		}
	}
	var cells []cell
	for _, row := range rows {
		for _, column := range columns {
			cells = append(cells, cell{column, row})
		}
	}
	return cells, nil
}

func (e *explainer) rowsCalled(table *calc.Definition, length int) []int {
	plain := func(key string) string { return calc.Fold(strings.ReplaceAll(key, " / ", "/")) }
	var rows []int
	for row := range length {
		if plain(e.rowName(table, row)) == plain(e.Row) {
			rows = append(rows, row)
		}
	}
	if digits, isPosition := strings.CutPrefix(e.Row, "#"); isPosition && rows == nil {
		if position, err := strconv.Atoi(digits); err == nil && position >= 1 && position <= length {
			return []int{position - 1}
		}
	}
	return rows
}

// rowName names a row as diff and verify do.
func (e *explainer) rowName(table *calc.Definition, row int) string {
	var parts []string
	for _, column := range table.Columns {
		if !column.IsKey() {
			continue
		}
		switch it := e.result.Item(column.FullName); {
		case it == nil || it.Values[row].IsBlank():
		case it.Unit == calc.Date:
			parts = append(parts, calc.Date.Format(it.Values[row], calc.English))
		default:
			parts = append(parts, it.Values[row].String())
		}
	}
	if parts == nil {
		return "#" + strconv.Itoa(row+1)
	}
	return strings.Join(parts, " / ")
}

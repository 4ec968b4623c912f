package audit

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/seal"
)

// sealFits reports whether an input is as it was written, with its rows in this order; nil is theirs.
func sealFits(f *content.Figure, checksum string, order []int) bool {
	values := plainValues(f, order)
	return seal.Of(values, func(row int) bool { return !values[row].IsBlank() }) == checksum
}

// sealsOf returns the checksum of each input.
func sealsOf(book *content.Book) map[string]string {
	seals, list := map[string]string{}, book.Table(seal.Name)
	for row := 0; list != nil && row < list.Length; row++ {
		if name := list.Text(row, 0); !content.IsOwn(name) {
			seals[name] = list.Text(row, 1)
		}
	}
	return seals
}

// unsortInputs puts the rows of each sorted list back where they were, so that the recalculation is the original one.
func (c *verifier) unsortInputs() {
	seals, lengths := sealsOf(c.book), writtenLengths(c.book)
	for _, t := range c.book.Tables {
		if t.Length != lengths[t] || t.Length != c.inputs.Tables[t.Name].Length {
			continue
		}
		switch order, isSorted := c.firstOrder(t, seals); {
		case order != nil:
			c.sorted[t], c.inputs.Tables[t.Name] = order, reordered(c.inputs.Tables[t.Name], order)
		case isSorted:
			c.sorted[t], c.byName = nil, true
		}
	}
}

// firstOrder looks for the order in which a list's checksums fit: that of its keys, or of a copy on the hidden sheet.
// Without one, the list counts as sorted if most of its columns have changed, its first key among them.
func (c *verifier) firstOrder(t *content.Table, seals map[string]string) (order []int, isSorted bool) {
	isUntelling := func(f *content.Figure) bool {
		return seals[f.Name] == "" || !slices.ContainsFunc(f.Values, func(v calc.Value) bool { return v != f.Values[0] })
	}
	columns, leading := slices.DeleteFunc(slices.Clone(t.Columns), isUntelling), slices.DeleteFunc(append(t.Keys(), t.Columns...), isUntelling)
	misfits := func(order []int, columns ...*content.Figure) int {
		return len(slices.DeleteFunc(slices.Clone(columns), func(f *content.Figure) bool { return sealFits(f, seals[f.Name], order) }))
	}
	if len(columns) == 0 || misfits(nil, leading[0]) == 0 {
		return nil, false
	}
	copied, isCopied := c.orderOfCopy(leading[0])
	orders := [][]int{copied, orderBy(t.Length, t.Keys()...), orderBy(t.Length, leading[0])}
	for _, column := range columns {
		order, _ := c.orderOfCopy(column)
		orders = append(orders, order)
	}
	for _, order := range orders {
		// Values that repeat fit in more orders than the first, so other columns must fit too.
		isUnique := len(t.Keys()) == 1 && t.Keys()[0] == leading[0] && !t.Def.Table.Repeats
		if order != nil && misfits(order, leading[0]) == 0 && (isUnique || misfits(order, columns...) == 0) {
			return order, true
		}
	}
	changed := misfits(nil, columns...)
	return nil, changed > 1 && 2*changed > len(columns) && (!isCopied || copied != nil)
}

// orderOfCopy finds the first order in the copy of a column that the hidden sheet watches. It is nil if they hold other values.
func (c *verifier) orderOfCopy(f *content.Figure) (order []int, isCopied bool) {
	at := slices.IndexFunc(c.book.Sheets, (*content.Sheet).IsState)
	if at < 0 {
		return nil, false
	}
	state, entries := c.book.Sheets[at], c.book.Table(manifest.EntriesName)
	if entries == nil || state.From(entries.Area.Top) == nil {
		return nil, false
	}
	for _, head := range state.From(entries.Area.Top)[0].Cells {
		if head.Value.String() != f.Name {
			continue
		}
		rows := map[string][]int{}
		for row, v := range f.Values {
			rows[v.String()] = append(rows[v.String()], row)
		}
		for i := range f.Values {
			text := state.At(entries.Area.Top+1+i, int(head.Column)).Value.String()
			if len(rows[text]) == 0 {
				return nil, true
			}
			order, rows[text] = append(order, rows[text][0]), rows[text][1:]
		}
		return order, true
	}
	return nil, false
}

// orderBy returns the rows in the rising order of some columns. A shorter text comes first, so that P9 precedes P10.
func orderBy(length int, columns ...*content.Figure) []int {
	order := make([]int, length)
	for row := range order {
		order[row] = row
	}
	slices.SortStableFunc(order, func(a, b int) int {
		for _, column := range columns {
			x, y := column.Values[a], column.Values[b]
			by := cmp.Compare(x.Float(), y.Float())
			if !x.IsNumber() || !y.IsNumber() {
				by = cmp.Or(len(x.String())-len(y.String()), strings.Compare(x.String(), y.String()))
			}
			if by != 0 {
				return by
			}
		}
		return 0
	})
	return order
}

func reordered(table calc.InputTable, order []int) calc.InputTable {
	table.Columns, table.Lines = maps.Clone(table.Columns), inOrder(table.Lines, order)
	for key, column := range table.Columns {
		column.Values = inOrder(column.Values, order)
		table.Columns[key] = column
	}
	return table
}

func inOrder[T any](rows []T, order []int) []T {
	if len(rows) != len(order) {
		return rows
	}
	ordered := make([]T, len(order))
	for i, row := range order {
		ordered[i] = rows[row]
	}
	return ordered
}

// findSortedTables finds those that the program has laid out, and whose rows have changed places.
func (c *verifier) findSortedTables() {
	for _, want := range c.expected.Tables {
		found := c.book.Table(want.Name)
		if _, known := c.sorted[found]; found == nil || known || content.IsOwn(want.Name) || c.byName && c.rowsAreAsWritten(found) {
			continue
		}
		common := slices.DeleteFunc(slices.Clone(c.rowPairs(want)), func(pair content.Pair) bool { return min(pair.Old, pair.New) == content.Absent })
		byOld := func(a, b content.Pair) int { return a.Old - b.Old }
		if slices.IsSortedFunc(common, byOld) {
			continue
		}
		var order []int
		for _, pair := range slices.SortedFunc(slices.Values(common), byOld) {
			order = append(order, pair.New)
		}
		if c.sorted[found] = nil; len(order) == found.Length {
			c.sorted[found] = order
		}
	}
}

// explainBySorting gives each sorted table one finding. Formulas that go by a row's position have moved with the sort.
func (c *verifier) explainBySorting() {
	for _, t := range c.book.Tables {
		order, isSorted := c.sorted[t]
		if !isSorted {
			continue
		}
		text, isLost := calc.Say("its rows were sorted or moved"), order == nil && t.Record.Role == ""
		if isLost {
			text = calc.Say("its rows were sorted, it seems; only the original file tells whether they were edited too, and texts are not checked")
		}
		if c.result != nil {
			var columns []string
			for _, column := range t.Columns {
				columns = append(columns, column.Name)
			}
			follows := func(name string) bool { return !c.excused[name] && c.mayFollow(name) && (isLost || !c.isKernel(name)) }
			reached := c.spread(columns, follows)
			maps.DeleteFunc(reached, func(name string, _ bool) bool { return !follows(name) })
			moved := c.excuse(reached)
			for _, name := range moved {
				c.shuffled[name] = true
			}
			if moved != nil && !isLost {
				text = calc.Say("%s, which has changed %s", text, calc.Abridge(moved))
			}
		}
		c.add(Finding{Fault: WrongRows, Name: t.Name, Place: placeOfTable(t), Text: text})
	}
}

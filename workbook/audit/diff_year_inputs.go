package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// mended returns the new table as it would be had it opened with the closing values.
// A row that is put back has no amounts of the new year.
func (r *rowCheck) mended() calc.InputTable {
	lost, strangers := setOf(r.lost), setOf(r.strangers)
	rows := slices.DeleteFunc(slices.Clone(r.pairs), func(pair content.Pair) bool {
		return pair.New == content.Absent && !lost[pair.Old] || r.year != nil && strangers[pair.New]
	})
	return r.tableOf(rows, func(column *calc.Definition, is *content.Figure, pair content.Pair, earlier calc.Value) calc.Value {
		_, isWrong := r.wrong[storedCell{is, pair.New}]
		switch isLost := pair.New == content.Absent; {
		case isWrong || isLost && (r.year != nil || isCarried(column)):
			return r.closingInput(column, pair.Old)
		case isLost && column.Unit != calc.Euro:
			return earlier
		case isLost && column.Default == "" || strangers[pair.New] && isBalance(column):
			return calc.IntValue(0)
		}
		return givenValue(is, pair.New)
	})
}

// rolled returns the table as the old year hands it over. In a list, all that is not carried stays as it was last year.
func (r *rowCheck) rolled() calc.InputTable {
	if r.year != nil {
		return r.mended()
	}
	rows := slices.DeleteFunc(slices.Clone(r.pairs), func(pair content.Pair) bool { return pair.Old == content.Absent })
	return r.tableOf(rows, func(column *calc.Definition, is *content.Figure, pair content.Pair, earlier calc.Value) calc.Value {
		switch closing := r.closingInput(column, pair.Old); {
		case !closing.IsBlank():
			return closing
		case !earlier.IsBlank() && column.Default == "" || pair.New == content.Absent:
			return earlier
		}
		return givenValue(is, pair.New)
	})
}

// closingInput returns a closing value, unless it is one that the history works out itself.
func (r *rowCheck) closingInput(column *calc.Definition, row int) calc.Value {
	f := r.closing.Column(column.Name)
	if f == nil {
		return calc.Value{}
	}
	if source := r.closing.source(f, row); row < r.closing.kept {
		return givenValue(source.Figure, source.row)
	}
	return f.Values[row]
}

// tableOf builds inputs with the columns that the new table is given. earlier is what the old year was given for that key.
func (r *rowCheck) tableOf(
	rows []content.Pair, cell func(column *calc.Definition, is *content.Figure, pair content.Pair, earlier calc.Value) calc.Value,
) calc.InputTable {
	was, oldRows := r.old.Table(r.def.Name), slices.Repeat([]int{content.Absent}, r.closing.Length)
	if was != nil {
		for _, pair := range content.MatchRows(was, &r.closing.Table)[:r.closing.Length] {
			oldRows[pair.New] = pair.Old
		}
	}
	table := calc.InputTable{Length: len(rows), Columns: map[string]calc.InputColumn{}}
	for _, column := range r.def.Columns {
		if r.year == nil && r.opening.Length > 0 && !r.newRun.Inputs.Has(column) {
			continue
		}
		is, before, values := r.opening.Column(column.Name), was.Column(column.Name), make([]calc.Value, len(rows))
		for i, pair := range rows {
			var earlier calc.Value
			if pair.Old != content.Absent {
				earlier = givenValue(before, oldRows[pair.Old])
			}
			values[i] = cell(column, is, pair, earlier)
		}
		table.Columns[column.Name] = calc.InputColumn{Values: values}
	}
	return table
}

func givenValue(f *content.Figure, row int) calc.Value {
	if o := originOf(f, row); o != given && o != replacing {
		return calc.Value{}
	}
	return f.Values[row]
}

func setOf(rows []int) map[int]bool {
	set := map[int]bool{}
	for _, row := range rows {
		set[row] = true
	}
	return set
}

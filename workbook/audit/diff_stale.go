package audit

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// departure is a figure or a column that a result stores otherwise than its inputs give it.
type departure struct {
	*content.Figure
	rows        []int        // content.Absent where a table lacks a row
	fresh       []calc.Value // what the inputs give in these rows
	corrections []*calc.Correction
}

// departures compares a result with a run on the inputs inside it. It passes over what only one of the two holds.
func departures(book *content.Book, run *calc.Result) []departure {
	var found []departure
	compare := func(stored *content.Figure, it *calc.Item, pairs []content.Pair) {
		if stored == nil || stored.Record.Role == "" {
			return
		}
		d, fresh := departure{Figure: stored}, content.Figure{Values: it.Values}
		for _, pair := range pairs {
			if v := fresh.Value(pair.New); !isRecalculated(stored.Value(pair.Old), v, it.Unit) {
				d.rows, d.fresh = append(d.rows, pair.Old), append(d.fresh, v)
			}
		}
		if d.rows != nil {
			d.corrections = correctionsReaching(run, book.Version(), it.FullName)
			found = append(found, d)
		}
	}
	for _, it := range run.Items() {
		if table := book.Table(it.Name); table != nil {
			pairs := content.MatchRows(table, tableOf(run, it))
			for _, column := range run.Columns(it) {
				compare(table.Column(column.Name), column, pairs)
			}
		} else if !it.IsTable() {
			compare(book.Single(it.Name), it, []content.Pair{{}})
		}
	}
	return found
}

// isRecalculated allows for the half cent that Excel may round the other way.
func isRecalculated(stored, fresh calc.Value, unit calc.Unit) bool {
	const cent = 0.0101
	return Agree(stored, fresh, unit) || unit == calc.Euro && stored.IsNumber() && fresh.IsNumber() && math.Abs(stored.Float()-fresh.Float()) < cent
}

func tableOf(run *calc.Result, it *calc.Item) *content.Table {
	t := &content.Table{Name: it.Name, Def: it.Definition, Length: it.Length}
	for _, column := range run.Columns(it) {
		t.Columns = append(t.Columns, &content.Figure{Name: column.FullName, Key: column.Name, Def: column.Definition, Values: column.Values})
	}
	return t
}

// staleness says why a result does not show what its inputs give. What only a later correction moves is told apart.
func staleness(name string, book *content.Book, run *calc.Result, departed []departure) (stale, corrected []calc.Message) {
	const rerun = "neu rechnen"
	if status := book.Single(manifest.StatusName); status.Value(0).String() == rerun {
		stale = append(stale, calc.Say(`%s is stale: its cover says "%s" in %s, since an input was changed after the run`, name, rerun, status.Spot(0).String()))
	}
	if run.Failed() && externalSum(book) == "" {
		stale = append(stale, calc.Say("%s is stale: the inputs inside it give no result (%s: %s)", name, run.Findings[0].Name, run.Findings[0].Message))
	}
	var edited, moved []departure
	var corrections []*calc.Correction
	for _, d := range departed {
		if corrections = append(corrections, d.corrections...); d.corrections == nil {
			edited = append(edited, d)
		} else {
			moved = append(moved, d)
		}
	}
	if edited != nil && stale == nil {
		stale = append(stale, calc.Say("%s is stale: it stores figures that its inputs do not give, such as %s", name, example(edited)))
	}
	if moved != nil {
		corrected = append(corrected, calc.Say("%s is from bavcalc %s, and a correction since then (%s) gives other figures, such as %s",
			name, book.Version(), calc.Abridge(namesOfCorrections(corrections)), example(moved)))
	}
	return stale, corrected
}

// example names a headline result if one is among them.
func example(departed []departure) calc.Message {
	d := departed[max(0, slices.IndexFunc(departed, func(d departure) bool { return d.Def.Headline }))]
	stored, fresh := SayApart(d.Value(d.rows[0]), d.fresh[0], d.Unit())
	return calc.Say("%s in %s (%s, recalculated %s)", d.Name, d.Spot(max(d.rows[0], 0)).String(), stored, fresh)
}

func namesOfCorrections(corrections []*calc.Correction) []string {
	var names []string
	for _, correction := range corrections {
		if !slices.Contains(names, correction.Name) {
			names = append(names, correction.Name)
		}
	}
	return names
}

package audit

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/seal"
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
	active := activeCorrections(book, run, found)
	for i, d := range found {
		found[i].corrections = correctionsReaching(run, book.Version(), d.Name)
		if _, reruns := run.Operands(d.Name); !reruns { // a varied run may be moved where this one is not
			found[i].corrections = slices.DeleteFunc(found[i].corrections, func(correction *calc.Correction) bool { return !active[correction] })
		}
	}
	return found
}

// activeCorrections leaves out those whose own steps the result stores just as this version gives them.
func activeCorrections(book *content.Book, run *calc.Result, departed []departure) map[*calc.Correction]bool {
	active := map[*calc.Correction]bool{}
	for _, correction := range correctionsSince(run.Model, book.Version()) {
		active[correction] = slices.ContainsFunc(departed, func(d departure) bool { return moves(correction, d.Name) }) ||
			slices.ContainsFunc(correction.Moves, func(name string) bool {
				return run.Item(name) != nil && book.Figure(name) == nil && book.Table(name) == nil
			})
	}
	return active
}

// hasEditedInput reports whether an input no longer fits the checksum that the result keeps of it.
func hasEditedInput(book *content.Book) bool {
	seals := book.Table(seal.Name)
	for row := 0; seals != nil && row < seals.Length; row++ {
		f := book.Figure(seals.Text(row, 0))
		if f != nil && !content.IsOwn(f.Name) && seal.Of(f.Values, func(row int) bool { return f.Formula(row) == nil && !f.Values[row].IsBlank() }) != seals.Text(row, 1) {
			return true
		}
	}
	return false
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
	mayBeCorrected := (departed != nil || run.Failed()) && correctionsSince(run.Model, book.Version()) != nil && !hasEditedInput(book)
	switch {
	case !run.Failed() || externalSum(book) != "":
	case mayBeCorrected:
		corrected = append(corrected, calc.Say("%s is from bavcalc %s, and this version refuses its inputs (%s: %s)",
			name, book.Version(), run.Findings[0].Name, run.Findings[0].Message))
	default:
		stale = append(stale, calc.Say("%s is stale: the inputs inside it give no result (%s: %s)", name, run.Findings[0].Name, run.Findings[0].Message))
	}
	var edited, moved []departure
	var corrections []*calc.Correction
	for _, d := range departed {
		if len(d.corrections) > 0 && mayBeCorrected {
			moved, corrections = append(moved, d), append(corrections, d.corrections...)
		} else {
			edited = append(edited, d)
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

package audit

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook"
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

// freshness is how far a result shows what its inputs give.
type freshness struct {
	departed         []departure
	stale, corrected []calc.Message
}

// freshnessOf says why a result does not show what run gives. The verifier tells apart what only a later correction moves.
func freshnessOf(file *workbook.File, book *content.Book, run *calc.Result) (freshness, error) {
	var f freshness
	if !book.LacksValues() {
		f.departed = departures(book, run)
	}
	const rerun = "neu rechnen"
	if status := book.Single(manifest.StatusName); status.Value(0).String() == rerun {
		f.stale = append(f.stale, calc.Say(`%s is stale: its cover says "%s" in %s, since an input was changed after the run`, file.Name, rerun, status.Spot(0).String()))
	}
	c, isWhole := newVerifier(file, run.Model, book), externalSum(book) == ""
	if (f.departed != nil || run.Failed()) && isWhole && correctionsSince(run.Model, book.Version()) != nil {
		if err := c.recalculate(func(result *calc.Result) workbook.Report { return workbook.Report{Result: result} }, run); err != nil {
			return f, err
		}
	}
	switch {
	case !run.Failed() || !isWhole:
	case len(c.Moved) > 0:
		f.corrected = append(f.corrected, calc.Say("%s is from bavcalc %s, and this version refuses its inputs (%s: %s)",
			file.Name, book.Version(), run.Findings[0].Name, run.Findings[0].Message))
	default:
		f.stale = append(f.stale, calc.Say("%s is stale: the inputs inside it give no result (%s: %s)", file.Name, run.Findings[0].Name, run.Findings[0].Message))
	}
	f.sayDepartures(c)
	return f, nil
}

func (f *freshness) sayDepartures(c *verifier) {
	touched := map[string]bool{}
	for _, finding := range c.Findings {
		touched[finding.Name] = true
	}
	var edited, moved []departure
	var corrections []*calc.Correction
	for i, d := range f.departed {
		if causes := c.causes[d.Name]; causes != nil && !touched[d.Name] && c.edited == nil {
			f.departed[i].corrections, moved, corrections = causes, append(moved, d), append(corrections, causes...)
		} else {
			edited = append(edited, d)
		}
	}
	if edited != nil && f.stale == nil {
		f.stale = append(f.stale, calc.Say("%s is stale: it stores figures that its inputs do not give, such as %s", c.file.Name, example(edited)))
	}
	if moved != nil {
		f.corrected = append(f.corrected, calc.Say("%s is from bavcalc %s, and a correction since then (%s) gives other figures, such as %s",
			c.file.Name, c.Version, calc.Abridge(namesOfCorrections(corrections)), example(moved)))
	}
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

// example names a headline result if one is among them.
func example(departed []departure) calc.Message {
	d := departed[max(0, slices.IndexFunc(departed, func(d departure) bool { return d.Def.Headline }))]
	stored, fresh := SayApart(d.Value(d.rows[0]), d.fresh[0], d.Unit())
	return calc.Say("%s in %s (%s, recalculated %s)", d.Name, d.Spot(max(d.rows[0], 0)).String(), stored, fresh)
}

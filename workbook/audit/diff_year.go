package audit

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
)

// yearEnd holds the new result's opening values against the closing values that the old one stores.
// The declarations' From and Keep say which these are, as they do for calc.Result.NextYear.
type yearEnd struct {
	*Comparison
	carried []*calc.Definition // the figures and tables that one year hands to the next
	broken  []*calc.Definition // those of them that did not arrive as they left
	rolled  *calc.Inputs       // of the carried: what the old year hands over
	mended  *calc.Inputs       // of the broken: the new year's, with the closing values put in

	rollForwards []calc.RollForward

	compared  int
	unchecked []string
	omitted   []omission
}

// omission is something left out that a fund may well do without. It counts only if it would move a headline result.
type omission struct {
	def     *calc.Definition
	changes []Change
}

func (c *Comparison) compareOpenings() {
	const year, slack = 365, 7 // a year of 52 or 53 weeks passes too
	if !c.Old.Date.IsNumber() || !c.New.Date.IsNumber() || c.Old.Date.Equal(c.New.Date) {
		return
	}
	if math.Abs(c.New.Date.Float()-c.Old.Date.Float()-year) > slack {
		if slices.ContainsFunc(c.new.Figures(), func(f *content.Figure) bool { return f.Def != nil && f.Def.From != "" }) {
			c.note(calc.Say("the new date is not a year after the old one, so the opening values are not checked"))
		}
		return
	}
	y := &yearEnd{Comparison: c, rolled: calc.NewInputs(), mended: calc.NewInputs(), rollForwards: rollForwardsOf(c.model)}
	modules := c.modulesOf(c.new)
	for _, d := range c.model.Definitions() {
		switch {
		case !d.Module.Shared && !modules[d.Module] && c.new.Table(d.Name) == nil:
		case d.IsTable():
			y.compareRows(d)
		case d.From != "":
			y.compareSingle(d)
		}
	}
	y.weighOmissions()
	y.compareRolledOpenings()
	y.dropCopies()
	y.giveReasons()
	if y.compared > 0 && len(c.In(Openings)) == 0 {
		c.note(calc.Say("each opening value is last year's closing value (%d compared)", y.compared))
	}
	if corrected := y.correctedOpenings(); corrected != nil {
		c.note(calc.Say("a correction moves the closing value behind %s, and template --from carries the corrected one", calc.Abridge(corrected)))
	}
	if y.unchecked != nil {
		c.note(calc.Say("the old result holds no closing value for %s", calc.Abridge(y.unchecked)))
	}
	c.year = y
}

// correctedOpenings returns the mismatches whose closing value this version works out otherwise.
func (y *yearEnd) correctedOpenings() []string {
	var names []string
	for _, change := range y.In(Openings) {
		if def := y.model.Lookup(change.Name); def != nil && slices.ContainsFunc(y.departed, func(d departure) bool {
			return d.corrections != nil && d.Figure == y.old.Figure(y.closingName(def))
		}) {
			names = append(names, change.Name)
		}
	}
	return names
}

func (y *yearEnd) compareSingle(d *calc.Definition) {
	was, is := y.old.Single(d.From), y.new.Single(d.Name)
	closing, opening := closingValue(d, was, 0), is.Value(0)
	if y.isSumOfItsForm(was) && y.isSumOfItsForm(is) {
		return // its parts are compared
	}
	isFormLine := d.Form() != nil || d.Optional && y.model.Lookup(d.From).Optional
	if d.Unit == calc.Euro && (isFormLine || d.Default == "0") { // an empty line is nil once another is filled
		if closing.IsBlank() && y.oldFile.Only() == nil && hasNeighbour(d, func(f calc.Figure) *content.Figure { return y.old.Single(f.From) }) {
			closing = calc.IntValue(0)
		}
		if opening.IsBlank() && isFormLine && hasNeighbour(d, func(f calc.Figure) *content.Figure { return y.new.Single(f.Name) }) {
			opening = calc.IntValue(0)
		}
	}
	cell := CellChange{Old: closing, New: is.Value(0), Remark: new(calc.Say("last year's %s", d.From)), oldSpot: was.Spot(0), newSpot: is.Spot(0)}
	changes := []Change{{Section: Openings, Name: d.Name, Label: d.Label, Unit: d.Unit, Cells: []CellChange{cell}}}
	y.rolled.Values[d.Name], y.mended.Values[d.Name] = calc.Input{Value: closing}, calc.Input{Value: closing}
	switch {
	case closing.IsBlank() && givenValue(is, 0).Float() != 0:
		y.unchecked = append(y.unchecked, d.Name)
	case closing.IsBlank():
	case closing.Float() == 0 && is.Value(0).Float() == 0 && originOf(is, 0) < given && !y.isOfTheMovement(d):
	case opening.IsBlank() && y.isOfTheMovement(d) && !y.isMissed(d):
	case opening.IsBlank():
		y.omitted = append(y.omitted, omission{d, changes})
	case y.opensWith(closing, opening, d.Unit):
		y.carried, y.rolled.Values[d.Name] = append(y.carried, d), calc.Input{Value: opening}
	default:
		y.breaks(d, changes)
	}
}

func (y *yearEnd) isSumOfItsForm(f *content.Figure) bool {
	if !isFormCell(f) || originOf(f, 0) != calculated || f.Formula(0) == nil {
		return false
	}
	return !slices.ContainsFunc(f.Formula(0).Names, func(name string) bool {
		d := y.model.Lookup(name)
		return d == nil || d.Form() != f.Def.Form()
	})
}

// hasNeighbour reports whether any of the carried figures in d's part has a value.
func hasNeighbour(d *calc.Definition, stored func(calc.Figure) *content.Figure) bool {
	return slices.ContainsFunc(d.Part.Figures, func(f calc.Figure) bool { return f.From != "" && !stored(f).Value(0).IsBlank() })
}

// closingValue returns a stored value as d takes it: a year may come from a date.
func closingValue(d *calc.Definition, source *content.Figure, row int) calc.Value {
	v := source.Value(row)
	if v.IsNumber() && d.Unit == calc.Year && source.Unit() == calc.Date {
		return calc.IntValue(v.Time().Year())
	}
	return v
}

// opensWith allows for a closing value that was copied as a sheet shows it, such as an amount in cents.
func (y *yearEnd) opensWith(closing, opening calc.Value, unit calc.Unit) bool {
	y.compared++
	if Agree(closing, opening, unit) {
		return true
	}
	if !closing.IsNumber() || !opening.IsNumber() {
		return false
	}
	places := unit.Places()
	if unit.IsPercent() {
		places = 4 // as in 4.27 %
	}
	for ; places < 12; places++ {
		if closing.Decimal().Round(int32(places)).Equal(opening.Decimal()) {
			return true
		}
	}
	return !y.differs(closing, opening, unit)
}

func (y *yearEnd) breaks(d *calc.Definition, changes []Change) {
	y.keep(changes...)
	y.carried, y.broken = append(y.carried, d), append(y.broken, d)
}

func (y *yearEnd) weighOmissions() {
	if y.omitted == nil || y.newRun.Failed() {
		return
	}
	anyMoves, fails := y.effectOf(y.omitted...) // the usual case takes this one run
	for _, o := range y.omitted {
		moves := anyMoves || fails
		if moves {
			moves, _ = y.effectOf(o)
		}
		if moves {
			y.breaks(o.def, o.changes)
		} else if y.newRun.Inputs.Has(o.def) {
			y.carried = append(y.carried, o.def)
		}
	}
}

// effectOf reports whether a headline result of the new year moves once the omitted values are put in.
func (y *yearEnd) effectOf(omitted ...omission) (moves, fails bool) {
	inputs, headlines := y.newRun.Inputs.Clone(), y.newRun.Summary()
	for _, o := range omitted {
		take(inputs, y.mended, o.def)
	}
	var names []string
	for _, it := range headlines {
		names = append(names, it.Name)
	}
	trial := y.model.Run(inputs, calc.Options{Only: names, Reuse: y.newRun})
	return !trial.Failed() && slices.ContainsFunc(headlines, func(it *calc.Item) bool {
		return !Agree(it.Value(), valueIn(trial, it.Name), it.Unit)
	}), trial.Failed()
}

func valueIn(result *calc.Result, name string) calc.Value {
	if it := result.Item(name); it != nil {
		return it.Value()
	}
	return calc.Value{}
}

// take gives inputs these figures and tables as others have them.
func take(inputs, others *calc.Inputs, definitions ...*calc.Definition) {
	for _, d := range definitions {
		if d.IsTable() {
			inputs.Tables[d.Name] = others.Tables[d.Name]
		} else {
			inputs.Values[d.Name] = others.Values[d.Name]
		}
	}
}

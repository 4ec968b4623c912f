package audit

import (
	"errors"
	"math"
	"slices"
	"strconv"

	"bavcalc/calc"
	"bavcalc/calc/parallel"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
)

// Section is a sort of difference.
type Section uint8

// The sections.
const (
	Headlines Section = iota
	Verdicts
	TypedOver // constants in place of formulas
	Formulas
	Replaced // steps for which a value was given
	Parameters
	Inputs
	RowsAdded
	RowsRemoved
	Results
	Values   // of a foreign workbook
	Openings // opening values that are not last year's closing values; Old is the closing value
	Cover
)

func (s Section) String() string {
	return [...]string{
		"headlines", "verdicts", "typed_over", "formulas", "replaced", "parameters", "inputs", "rows_added", "rows_removed", "results", "values",
		"openings", "cover",
	}[s]
}

// Sections returns all sections in the order of a report.
func Sections() []Section {
	return []Section{Headlines, Verdicts, Openings, Cover, TypedOver, Formulas, Replaced, Parameters, Inputs, RowsAdded, RowsRemoved, Results, Values}
}

// Side is one of two compared workbooks.
type Side struct {
	workbook.Source
	Kind    Kind
	Version string     // of the program that wrote a result
	Date    calc.Value // the reporting date, if it has one
	Stale   bool       // a result that does not show what its inputs give; a note says why

	valueless bool // its formulas have no values
	flat      bool // it has values in place of all formulas
}

// Comparison is how two workbooks differ.
type Comparison struct {
	Old, New       Side
	As             Kind     // what both were taken for
	Changes        []Change // by section
	Added, Removed []string // modules, or the sheets of foreign workbooks
	Tolerance      Tolerance
	Hidden         int // the differences within the tolerance
	Noise          int // those within float noise
	Attributions   []Attribution
	Notes          []calc.Message

	model    *calc.Model
	oldFile  *workbook.File
	newFile  *workbook.File
	old, new *content.Book

	oldRun, newRun *calc.Result // what the inputs inside two results give
	departed       []departure  // where either stores something else
	year           *yearEnd     // nil unless they are a year apart
}

// Change is the differences of one section in one figure, column or table.
type Change struct {
	Section Section
	Name    string
	Label   string
	Unit    calc.Unit // 0 where it is not known
	Of      int       // the rows that a table or column has; 0 for a single figure
	Cells   []CellChange
}

// CellChange is one difference. For a formula the values are the formulas, and for a row what it holds.
type CellChange struct {
	Row      string // its key
	Old, New calc.Value
	Remark   *calc.Message

	OldReserved, NewReserved bool // a verdict stands under reservation

	oldSpot, newSpot content.Spot
}

// Places returns where the cell stands in each workbook.
func (c CellChange) Places() (before, after calc.Place) { return c.oldSpot.Place(), c.newSpot.Place() }

// Shown returns the values as a reader must see them: a verdict with its reservation.
func (c CellChange) Shown() (before, after calc.Value) {
	shown := func(v calc.Value, reserved bool) calc.Value {
		if !reserved || !v.IsText() {
			return v
		}
		return calc.TextValue(v.String() + " (" + calc.Reserved + ")")
	}
	return shown(c.Old, c.OldReserved), shown(c.New, c.NewReserved)
}

// Difference returns the new number less the old, or an empty value.
func (c CellChange) Difference() calc.Value {
	if !c.Old.IsNumber() || !c.New.IsNumber() {
		return calc.Value{}
	}
	return minus(c.New, c.Old)
}

// Relative returns the difference as a fraction of the old number's size, or an empty value.
func (c CellChange) Relative(unit calc.Unit) calc.Value {
	if !c.Old.IsNumber() || !c.New.IsNumber() || c.Old.Float() == 0 || unit == calc.Date || unit == calc.Year {
		return calc.Value{}
	}
	return calc.FloatValue(c.Difference().Float() / math.Abs(c.Old.Float()))
}

// minus subtracts to the 15 digits of the larger number, which leaves no error of binary arithmetic.
func minus(a, b calc.Value) calc.Value {
	const digits = 15
	x, y := a.Float(), b.Float()
	if x == y {
		return calc.IntValue(0)
	}
	places := digits - 1 - int(math.Floor(math.Log10(max(math.Abs(x), math.Abs(y)))))
	var buffer [32]byte
	difference, _ := calc.NumberValue(strconv.AppendFloat(buffer[:0], x-y, 'f', max(places, 0), 64)) // it reads all that is finite
	return difference
}

// Same reports whether the workbooks do not differ.
func (c *Comparison) Same() bool {
	return c.Changes == nil && c.Added == nil && c.Removed == nil && !c.VersionChanged() && c.Old.valueless == c.New.valueless && c.Old.flat == c.New.flat
}

// VersionChanged reports whether different versions of the program wrote two results.
func (c *Comparison) VersionChanged() bool { return c.As == Result && c.Old.Version != c.New.Version }

// In returns the changes of a section.
func (c *Comparison) In(section Section) []Change {
	return slices.DeleteFunc(slices.Clone(c.Changes), func(change Change) bool { return change.Section != section })
}

// Diff compares two workbooks: results and inputs by name and key, any others by name and address.
func Diff(before, after *workbook.File, model *calc.Model, tolerance Tolerance) (*Comparison, error) {
	c := &Comparison{
		Old: Side{Source: before.Source, Kind: kindOf(before, model)}, New: Side{Source: after.Source, Kind: kindOf(after, model)},
		Tolerance: tolerance, model: model, oldFile: before, newFile: after,
	}
	c.As = min(c.Old.Kind, c.New.Kind)
	var oldFault, newFault error
	var reading parallel.Group
	reading.Go(func() { c.old, oldFault = read(before, model, c.As) })
	c.new, newFault = read(after, model, c.As)
	if reading.Wait(); oldFault != nil || newFault != nil {
		return nil, errors.Join(oldFault, newFault)
	}
	c.Old.Version, c.Old.Date = c.old.Version(), c.old.Single(calc.DateName).Value(0)
	c.New.Version, c.New.Date = c.new.Version(), c.new.Single(calc.DateName).Value(0)
	switch {
	case c.As == Foreign:
		c.note(calc.Say("not both are bavcalc workbooks, so they are compared by defined name and cell address; an inserted row shifts all below it"))
		c.compareForeign()
	case c.Old.Kind != c.New.Kind:
		c.note(calc.Say("only one workbook is a result, so only the inputs are compared"))
		fallthrough
	case c.As == Input:
		c.compareByName()
	default:
		if err := c.compareResults(); err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(c.Changes, func(a, b Change) int { return int(a.Section) - int(b.Section) })
	return c, nil
}

// lacksValues reports whether either result was saved without the values of its formulas.
func (c *Comparison) lacksValues() bool { return c.Old.valueless || c.New.valueless }

// lacksFormulas reports whether either was saved with values in place of all formulas.
func (c *Comparison) lacksFormulas() bool { return c.Old.flat || c.New.flat }

func (c *Comparison) note(text calc.Message) { c.Notes = append(c.Notes, text) }

// differs reports whether two values differ by more than noise and tolerance, and counts those that these hide.
func (c *Comparison) differs(before, after calc.Value, unit calc.Unit) bool {
	switch {
	case before == after:
	case Agree(before, after, unit):
		if before.IsNumber() && after.IsNumber() && !before.Equal(after) {
			c.Noise++
		}
	case c.Tolerance.hides(before, after, unit):
		c.Hidden++
	default:
		return true
	}
	return false
}

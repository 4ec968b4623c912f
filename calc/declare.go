// Package calc declares figures and works them out. It knows no files and no pensions.
//
// A figure is declared once, in a Module. Its value, its Excel formula, its documentation and its
// input cell all come from that declaration. docs/modules.md is the guide to writing one.
package calc

// DateName is the figure that selects among dated parameters.
const DateName = "kasse_Stichtag"

// Module is one subject, with its figures in the order of its paper.
type Module struct {
	Name    string // as typed on the command line
	Title   string // German, at most 22 characters: it names the module's sheets
	Summary string // one English line for help and the reference
	Uses    []*Module
	Parts   []Part
	Shared  bool   // it only serves other modules, so nothing in it is worked out for its own sake
	Supply  string // English: how its inputs arrive other than by typing

	Corrections []Correction
}

// Correction is a wrong result that was put right, so that results of earlier versions may not hold.
type Correction struct {
	Name    string   // as docs/format.md lists it, such as "bestand-invalide"
	Version string   // the first that has it
	Moves   []string // the figures, columns and checks whose method changed; what follows from them moves too
	Text    Message  // what was wrong, and for which funds
	Where   string   // a condition without which it moves nothing; needed only to tell it from another with the same Moves
}

// Part is a section of a module that is worked out or skipped as a whole.
// Once one of its inputs is filled, everything that its results need must be.
type Part struct {
	Title   string
	Source  Source // for all figures that name none
	Tables  []Table
	Figures []Figure
	Checks  []Check
	Charts  []Chart

	// StartedBy names inputs of other parts that show that this one is wanted too. A form's cell stands for any entry in it.
	StartedBy []string

	RollForwards []RollForward

	// Form, if set, is the official form that the Figures fill, each one a cell.
	Form *Form
}

// RollForward says which figures lead from last year's value of another to this year's. diff explains it by them.
type RollForward struct {
	Of       string
	Opening  string   // last year's value, worked out anew
	Lines    []string // what is added to it, or taken off after "-"
	List     string   // last year's copy of a list, from which they are worked out
	Leavers  string   // a table with the list's key, and then the reason why the row is gone
	ByReason []string // the lines that only those reasons tell apart
}

// Figure is a single value, or a column of a Table. With none of Formula, Default, Parameter and
// Kernel it is a required input. Whatever it is, the user can give its value instead.
type Figure struct {
	Name     string
	Alias    string // a second name of a single figure, under which it can be given and read too
	Label    string // German
	Unit     Unit
	Range    Range             // the values that can be given; by default the unit's
	Choices  []string          // the words allowed, each with other spellings after bars: "ja|j|yes"
	Named    map[string]string // words that stand for a number, such as a rating for its probability
	Hint     string            // German: what to type, or what a reader should know
	Headings []string          // what else a column is commonly called, beside its Name and Label
	Unlisted bool              // an input that few funds need: templates have no field for it
	Source   Source

	Formula   string  // a step of the calculation; a given value counts as a replaced step
	Default   string  // an input, and the formula that serves where it is left empty
	Optional  bool    // an input that may stay empty
	Parameter []Dated // published values, oldest first
	Market    bool    // the Parameter is a market observation, out of date after its day
	Kernel    *Kernel
	Borrowed  string // in a table with a Lender: the formula that serves where this column is needed and left out

	Feeds    string // an input of another module, for which this figure becomes the Default; where it cannot be worked out, the input's own stays
	Rules    []Rule
	Compared bool // a given value is checked against the Default, where that rests on other entries
	Wanted   bool // worked out whenever its part is, even if the step that would use it does not
	Headline bool // shown on the cover and in the terminal
	Total    bool // a column whose sum is shown
	Folds    bool // a column that is left out where it only repeats a constant, a single figure or another column; formulas then read that

	Keep    bool   // a given value, or a column's given cells, still hold next year
	Elapses bool   // a kept key that counts years from the Stichtag: next year it is one less, and a row that is over goes
	From    string // next year's value is this run's figure or table.column of that name; a year can come from a date, and an Optional takes no default
}

// Dated is a parameter's value from a day on. From is written 2019-12-31 and may be empty in the first.
type Dated struct {
	From  string
	Value string
}

// Always returns a parameter that does not change with the date.
func Always(value string) []Dated { return []Dated{{Value: value}} }

// Rule is a condition without which a figure's value is impossible. It is not applied where an operand is empty.
type Rule struct {
	Holds string // a comparison
	Else  string // English, with its German in the catalogue: the message, which follows the cell, the name and the value
}

// Table is a list with named columns. Its rows are typed, unless Rows or Kernel supplies them.
type Table struct {
	Name       string
	Label      string
	Hint       string
	Source     Source
	Key        []string // the columns that identify a row
	Repeats    bool     // two rows may have the same Key
	Columns    []Figure
	Rows       [][]string // values, or formulas after "=", for the leading columns
	Kernel     *Kernel    // supplies the rows and each column that has no formula
	Caution    Message    // the rows only stand in for the user's own: this is the warning when they are used
	NotesBelow bool       // an overview for readers: its formulas are documented under it, not above
	MayBeEmpty bool       // the Kernel may supply no row; the table is then left out
	Keep       bool       // the given rows still hold next year; its columns' From add further ones
	Unlisted   bool       // an input that few funds need: a template shows it only when it brings rows
	Sheet      string     // the result sheet, if not the module's sheet of tables; for long or wide tables

	// Lender is the list from which Borrowed columns come. It may belong to a module that this one does not use.
	// The table gains the column Person, the position of the lender's row with the same key.
	Lender string
	// BorrowsRows lets a table that is not given have all the Lender's rows, typed or from its Kernel. A given one then borrows nothing.
	BorrowsRows bool
}

// Check compares two figures that should agree. It runs whenever the figures that it compares are there.
type Check struct {
	Name      string
	Label     string // German: the statement that should hold
	Formula   string // one comparison, or a WHEN that leads to one or to NONE()
	Tolerance string // how far the comparison may miss
	Unit      Unit
	Else      string // English, with its German in the catalogue: the message where it fails
	Fatal     bool   // failing is an error, not a warning
	Vital     bool   // failing shows a wrong input, so each verdict that shares an input with it stands under reservation
	Source    Source
}

// Chart is a native Excel chart of a table's columns.
type Chart struct {
	Title    string
	Table    string
	Category string // the column along the axis
	Series   []Series
	Stacked  bool
	Sideways bool // bars run left to right
}

// Series is one column of a chart.
type Series struct {
	Column string
	Mark   Mark

	// NamedBy, if set, is the table.column whose cell in Row, counted from 0, names the series in place of its label.
	NamedBy string
	Row     int
}

// Mark is how a Series is drawn.
type Mark uint8

// The marks of a series.
const (
	Bar Mark = iota
	Line
	Area
	Spacer // invisible: it lifts the next stacked series, as in a bridge or a fan
)

// Source is where a rule comes from: a paper or a statute, and the place in it.
type Source struct {
	Title       string
	Short       string // what fits beside a cell; the cover gives the full Title
	Place       string
	Unconfirmed bool // the rule could not be checked against its source
}

// Section returns the same source at a section.
func (s Source) Section(place string) Source {
	s.Place = place
	return s
}

// Unchecked returns the same source, marked as not checked against its text.
func (s Source) Unchecked() Source {
	s.Unconfirmed = true
	return s
}

func (s Source) String() string {
	text := s.Short
	if text == "" {
		text = s.Title
	}
	if s.Place != "" {
		text += ", " + s.Place
	}
	if s.Unconfirmed {
		text += " (nicht an der Quelle geprüft)"
	}
	return text
}

// YesNo returns the Choices of a switch.
func YesNo() []string { return []string{"ja|j|yes|y|wahr|true|x|1", "nein|n|no|falsch|false|0"} }

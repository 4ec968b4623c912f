package calc

import (
	"math"
	"slices"
	"strings"

	"bavcalc/calc/internal/formula"
)

// Formula is a parsed formula.
type Formula struct{ expr *formula.Expr }

// Ref is a formula's reference to a figure or a column, by its full name.
type Ref = formula.Ref

// The spans of a Ref: which cells it means.
const (
	Single   = formula.Single   // a single figure
	SameRow  = formula.Row      // the cell in the formula's own row
	Previous = formula.Previous // the cell above
	Next     = formula.Next     // the cell below
	Whole    = formula.Whole    // the column
	UpTo     = formula.UpTo     // from the first row to the formula's own
	Onward   = formula.Onward   // from the formula's own row to the last
)

// Refs lists what the formula reads, each once.
func (f Formula) Refs() []Ref { return f.expr.Refs() }

// HasSwitch reports whether a declared formula has branches that a run chooses among.
func (f Formula) HasSwitch() bool { return f.expr.Contains(formula.IsSwitch) }

// MayBeRequired reports whether a branch of a declared formula asks for an input instead.
func (f Formula) MayBeRequired() bool { return f.expr.Contains(isMissing) }

func isMissing(e *formula.Expr) bool { return e.IsCall(formula.Missing) }

// Excel spells the formula as a workbook file holds it, asking cells for each reference.
func (f Formula) Excel(cells func(Ref) string) string {
	return formula.Print(f.expr, formula.Stored, cells)
}

// Readable spells the formula with names.
func (f Formula) Readable(language Language) string {
	return f.Spelled(language, func(ref Ref) string { return readableRef(ref, language) })
}

// Spelled is Readable with the caller's own word for each reference.
func (f Formula) Spelled(language Language, word func(Ref) string) string {
	return formula.Print(f.expr, notation(language), word)
}

// WithNumbers spells an item's formula in a row with this run's values.
// A function of whole columns stands as its value.
func (r *Result) WithNumbers(it *Item, row int, language Language) string {
	env := r.scopeOf(it)
	var substitute func(e *formula.Expr) *formula.Expr
	substitute = func(e *formula.Expr) *formula.Expr {
		if unit, isOperand := r.operandUnit(e); isOperand {
			if v := formula.Compile(e, env)(row); !v.IsFault() {
				return &formula.Expr{Form: formula.Literal, Text: operand(v, unit, language)}
			}
		}
		spelled := *e
		spelled.Args = make([]*formula.Expr, len(e.Args))
		for i, arg := range e.Args {
			spelled.Args[i] = substitute(arg)
		}
		return &spelled
	}
	return Formula{substitute(it.Formula(row).expr)}.Readable(language)
}

func (r *Result) scopeOf(it *Item) scope {
	return scope{run: &run{model: r.Model, items: r.items}, item: it}
}

// RowsLookedUp returns the rows of a column that an item's formula picks with INDEX in a row.
// It returns nil if the formula reads the column as a whole too.
func (r *Result) RowsLookedUp(it *Item, row int, column *Item) []int {
	var rows []int
	whole, readsAll := Ref{Name: column.FullName, Span: Whole}, false
	var visit func(e *formula.Expr) bool
	visit = func(e *formula.Expr) bool {
		if !e.IsCall("INDEX") || e.Args[0].Ref != whole {
			readsAll = readsAll || e.Ref.Name == whole.Name && e.Ref.IsRange()
			return true
		}
		position := formula.Compile(e.Args[1], r.scopeOf(it))(row)
		if at := position.Int() - 1; !position.IsFault() && at >= 0 && at < column.Length && !slices.Contains(rows, at) {
			rows = append(rows, at)
		}
		e.Args[1].Walk(visit)
		return false
	}
	if it.Formula(row).expr.Walk(visit); readsAll {
		return nil
	}
	return rows
}

// operandUnit reports whether e is shown as one value, and in which unit.
func (r *Result) operandUnit(e *formula.Expr) (Unit, bool) {
	if e.Form == formula.Reference {
		return r.Model.byName[e.Ref.Name].Unit, !e.Ref.IsRange()
	}
	if e.Form != formula.Call {
		return 0, false
	}
	switch e.Text {
	case "COUNT", "COUNTIFS", "MATCH", "ROWS":
		return Count, true
	case "SUMPRODUCT", "SUMSQ":
		return Factor, e.Contains(func(node *formula.Expr) bool { return node.Ref.IsRange() })
	}
	for _, arg := range e.Args {
		if arg.Ref.IsRange() {
			return r.Model.byName[arg.Ref.Name].Unit, true
		}
	}
	return 0, false
}

func operand(v Value, unit Unit, language Language) string {
	switch {
	case v.IsBlank():
		return [...]string{English: "empty", German: "leer"}[language]
	case v.IsText():
		return `"` + v.String() + `"`
	}
	text := unit.FormatPlaces(v, language, -1)
	if rounded := unit.FormatPlaces(v, language, operandPlaces(v, unit)); len(rounded) < len(text) {
		text = rounded
	}
	text = strings.ReplaceAll(text, " %", "\u00a0%") // a line must not break before the sign
	if v.Float() < 0 {
		return "(" + text + ")"
	}
	return text
}

// operandPlaces shows percentages finely enough for a reader to redo the step on a calculator.
func operandPlaces(v Value, unit Unit) int {
	places := unit.Places()
	if unit == Factor && math.Abs(v.Float()) >= 1e4 {
		return 2
	}
	if unit.IsPercent() || unit == Factor {
		places = max(places, 4)
		for size := math.Abs(v.Float()); size > 0 && size < 0.001 && places < 10; size *= 10 {
			places++
		}
	}
	return places
}

func notation(language Language) formula.Notation {
	return [...]formula.Notation{English: formula.English, German: formula.German}[language]
}

var germanSpans = map[formula.Span]string{Previous: " Vorzeile", Next: " Folgezeile", UpTo: " bis hier", Onward: " ab hier"}

func readableRef(ref Ref, language Language) string {
	if suffix, shifted := germanSpans[ref.Span]; shifted && language == German {
		_, column, _ := strings.Cut(ref.Name, ".")
		return "[" + column + suffix + "]"
	}
	return ref.String()
}

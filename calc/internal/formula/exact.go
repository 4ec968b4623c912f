package formula

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc/internal/number"
)

// Exact returns e as Excel must be given it. The criteria of SUMIFS and COUNTIFS read a text as a number, a date or
// a pattern where they can, so that 007 equals 7 and long IDs equal each other. Where the texts allow such a mistake,
// the call becomes a SUMPRODUCT, whose = compares them as they are. texts returns nil for a name that holds no free text.
func Exact(e *Expr, texts func(name string) []Value) *Expr {
	if len(e.Args) == 0 {
		return e
	}
	exact := *e
	exact.Args = make([]*Expr, len(e.Args))
	for i, arg := range e.Args {
		exact.Args[i] = Exact(arg, texts)
	}
	var amounts []*Expr
	if e.IsCall("SUMIFS") {
		amounts = exact.Args[:1]
	}
	if criteria := exact.Args[len(amounts):]; (amounts != nil || e.IsCall("COUNTIFS")) && mayMislead(criteria, texts) {
		return &Expr{Form: Call, Text: "SUMPRODUCT", Args: append([]*Expr{conditions(criteria)}, amounts...)}
	}
	if slices.Equal(exact.Args, e.Args) {
		return e
	}
	return &exact
}

// conditions multiplies the comparisons that criteria stand for.
func conditions(criteria []*Expr) *Expr {
	product := Constant(Number(number.Int(1)))
	for i := 0; i < len(criteria); i += 2 {
		operator, wanted := splitCriterion(criteria[i+1])
		test := &Expr{Form: Operation, Text: operator, Args: []*Expr{criteria[i], wanted}}
		product = &Expr{Form: Operation, Text: "*", Args: []*Expr{product, test}}
	}
	return product
}

func mayMislead(criteria []*Expr, texts func(name string) []Value) bool {
	for i := 0; i < len(criteria); i += 2 {
		spellings := map[string]string{}
		for _, ref := range append(criteria[i].Refs(), criteria[i+1].Refs()...) {
			if slices.ContainsFunc(texts(ref.Name), func(v Value) bool { return misleads(v.text, spellings) }) {
				return true
			}
		}
	}
	return false
}

// numberLike matches what some locale could read as a number, a date, a time, a truth value or an error.
var numberLike = regexp.MustCompile(`^(?i)(?:` + besideDigits + `\d` + besideDigits + `|true|false|wahr|falsch|#.*)$`)

const besideDigits = `(?:[^\pL]|e|eur|[ap]m|(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\pL*)*`

// misleads notes in spellings how each whole number has been written so far.
func misleads(text string, spellings map[string]string) bool {
	const longestCriterion = 255
	if strings.Trim(text, "0123456789") != "" {
		return len(text) > longestCriterion || strings.ContainsAny(text, "*?~") || strings.IndexAny(text, "<>=") == 0 || numberLike.MatchString(text)
	}
	digits := strings.TrimLeft(text, "0")
	other, seen := spellings[digits]
	if text != "" {
		spellings[digits] = text
	}
	return len(digits) > number.Shown || seen && text != "" && other != text
}

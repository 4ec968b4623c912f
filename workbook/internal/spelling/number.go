// Package spelling reads numbers and dates that were typed as text, in German or in English.
package spelling

import (
	"strings"

	"bavcalc/calc"
)

// Style is a set of ways to write numbers.
type Style uint8

// The styles.
const (
	German  Style = 1 << iota // 1.234,5
	English                   // 1,234.5
	Either  = German | English
)

// Measure is the kind of unit that was typed with a number.
type Measure uint8

// The measures.
const (
	Plain Measure = iota
	Money
	Percent
	Years
)

// Number is a text that can be read as a number.
type Number struct {
	Measure Measure
	Power   int   // of its unit, which Value has applied
	Styles  Style // those in which the text is a number
	german  calc.Value
	english calc.Value
}

// ParseNumber reads a text such as "1.234,56 €", "-3.5 %" or "(12 TEUR)".
func ParseNumber(text string) (Number, bool) {
	if digits := strings.TrimPrefix(text, "-"); digitRun(digits) == len(digits) {
		// The short way for bare digits. What it refuses may still be a number once its spaces are tidied.
		if n, ok := parseDigits(digits, "", len(digits) < len(text), Unit{}, Either); ok {
			return n, true
		}
	}
	text, negative := normalise(text), false
	if inner, opens := strings.CutPrefix(text, "("); opens {
		if text, negative = strings.CutSuffix(inner, ")"); !negative {
			return Number{}, false
		}
	}
	start := strings.IndexAny(text, "0123456789")
	if start < 0 {
		return Number{}, false
	}
	if start > 0 && isPoint(text[start-1]) {
		if start--; start > 0 && text[start-1]-'a' < 26 {
			return Number{}, false // in "Tsd.5" the dot may belong to either side
		}
	}
	end := start + digitRun(text[start:])
	exponent := text[end : end+exponentRun(text[end:])]
	before, after, styles := text[:start], text[end+len(exponent):], Either
	if rest, noCents := strings.CutPrefix(after, ",-"); noCents && !strings.Contains(text[start:end], ",") {
		after, styles = strings.TrimPrefix(rest, "-"), German
	}
	before, after, signs := cutSigns(before, after)
	unit, known := ParseUnit(after + before)
	if !known || len(signs) > 1 || negative && signs != "" || before != "" && unit.Measure != Money || strings.HasPrefix(after, ".") {
		return Number{}, false
	}
	return parseDigits(text[start:end], exponent, negative || signs == "-", unit, styles)
}

// cutSigns takes the signs from what stands before and after the digits. A minus may follow them.
func cutSigns(before, after string) (restBefore, restAfter, signs string) {
	after, trailing := strings.CutPrefix(strings.TrimSpace(after), "-")
	if trailing {
		signs = "-"
	}
	for _, sign := range [...]string{"-", "+"} {
		if left, right, found := strings.Cut(before, sign); found {
			before, signs = left+right, signs+sign
		}
	}
	return strings.TrimSpace(before), after, signs
}

func isDigit(c byte) bool { return c-'0' <= 9 }

func isPoint(c byte) bool { return c == '.' || c == ',' }

// digitRun returns the length of the digits, and the marks before and between them, with which text begins.
func digitRun(text string) int {
	length := 0
	for at := range len(text) {
		if c := text[at]; isDigit(c) {
			length = at + 1
		} else if !isPoint(c) && (at == 0 || c != ' ' && c != '\'') {
			break
		}
	}
	return length
}

func exponentRun(text string) int {
	digits, found := strings.CutPrefix(text, "e")
	if found && digits != "" && (digits[0] == '-' || digits[0] == '+') {
		digits = digits[1:]
	}
	if rest := strings.TrimLeft(digits, "0123456789"); found && rest != digits {
		return len(text) - len(rest)
	}
	return 0
}

func parseDigits(digits, exponent string, negative bool, unit Unit, styles Style) (Number, bool) {
	n := Number{Measure: unit.Measure, Power: unit.Power}
	read := func(style Style, point byte) calc.Value {
		var room [32]byte
		plain := room[:0]
		if negative {
			plain = append(plain, '-')
		}
		plain, ok := appendPlain(plain, digits, point)
		if !ok || styles&style == 0 {
			return calc.Value{}
		}
		v, ok := calc.NumberValue(append(plain, exponent...))
		if v = calc.Shifted(v, unit.Power); !ok || !v.IsNumber() {
			return calc.Value{}
		}
		n.Styles |= style
		return v
	}
	n.german, n.english = read(German, ','), read(English, '.')
	return n, n.Styles != 0
}

// appendPlain appends the digits without grouping, if they are a number with that decimal point:
// one kind of mark must part the whole digits into threes.
func appendPlain(plain []byte, digits string, point byte) ([]byte, bool) {
	mark, run, fraction := byte(0), 0, false
	for at := range len(digits) {
		switch c := digits[at]; {
		case isDigit(c):
			plain, run = append(plain, c), run+1
		case fraction || mark != 0 && run != 3:
			return nil, false
		case c == point:
			plain, fraction = append(plain, '.'), true
		case run == 0 || run > 3 || digits[0] == '0' || mark != 0 && c != mark:
			return nil, false
		default:
			mark, run = c, 0
		}
	}
	return plain, fraction || mark == 0 || run == 3
}

// Ambiguous reports whether the text is one number in German and another in English, like 12.500.
func (n Number) Ambiguous() bool {
	return n.Styles == Either && n.german != n.english && !n.german.Equal(n.english)
}

// Value returns the number as read in a style, or in the only one in which it is a number.
func (n Number) Value(preferred Style) calc.Value {
	if n.Styles == English || n.Styles == Either && preferred == English {
		return n.english
	}
	return n.german
}

package calc

import (
	"math"
	"strings"

	"bavcalc/calc/internal/message"
)

// Unit says what kind of value a figure has, and so how it is read, checked and shown.
type Unit uint8

// The units. Percentages are held as fractions.
const (
	Euro    Unit = iota + 1
	Rate         // a yearly rate of interest, yield or spread
	Share        // a part of a whole, or a probability: 0 to 100 %
	Ratio        // any other percentage: a funding ratio, a change in value
	Factor       // a plain number
	Years        // a span of time
	Year         // a calendar year
	Count        // a whole number: an age, a term, a number of people
	Date         // a day
	Text         // free text, or one of the figure's Choices
	Verdict      // one of the figure's Choices, which run from good to bad
	Number       // any number, shown with the digits that it has
)

type unitFacts struct {
	symbol   string
	expected Message
	places   int
	possible Range
	usual    Range
}

// firstDay and lastDay are 1 March 1900, before which Excel's calendar is wrong, and 31 December 2199.
const firstDay, lastDay = 61, 109574

const excelsLastDay = 2958465 // 31 December 9999

var units = [...]unitFacts{
	Euro:    {symbol: "EUR", expected: Say("an amount in euros"), places: 2, possible: Between(-1e13, 1e13)},
	Rate:    {symbol: "% p. a.", expected: Say("a rate"), places: 3, possible: Between(-0.2, 0.2), usual: Between(-0.03, 0.09)},
	Share:   {symbol: "%", expected: Say("a share"), places: 2, possible: Between(0, 1)},
	Ratio:   {symbol: "%", expected: Say("a percentage"), places: 2, possible: Between(-1, 5)},
	Factor:  {symbol: "Faktor", expected: Say("a number"), places: 6},
	Years:   {symbol: "Jahre", expected: Say("a number of years"), places: 2, possible: Between(0, 150)},
	Year:    {symbol: "Jahr", expected: Say("a year"), possible: Between(1900, 2300)},
	Count:   {symbol: "Zahl", expected: Say("a whole number"), possible: AtLeast(0)},
	Date:    {symbol: "Datum", expected: Say("a date"), possible: Between(firstDay, lastDay)},
	Text:    {symbol: "Text", expected: Say("a text")},
	Number:  {symbol: "Zahl", expected: Say("a number"), places: -1},
	Verdict: {symbol: "Urteil", expected: Say("a verdict")},
}

// Symbol returns the German mark that stands beside a value.
func (u Unit) Symbol() string { return units[u].symbol }

// Places returns the decimal places with which a value is shown, or -1 for all that it has.
func (u Unit) Places() int { return units[u].places }

// IsText reports whether values are words.
func (u Unit) IsText() bool { return u == Text || u == Verdict }

// IsPercent reports whether values are shown in percent.
func (u Unit) IsPercent() bool { return u == Rate || u == Share || u == Ratio }

// IsWhole reports whether values have no fraction.
func (u Unit) IsWhole() bool { return u == Year || u == Count || u == Date }

// Format returns v as a person reads it, rounded to the unit's places.
func (u Unit) Format(v Value, language Language) string {
	return u.FormatPlaces(v, language, u.Places())
}

// Say is Format for a message.
func (u Unit) Say(v Value) Message {
	return inBoth(func(language Language) string { return u.Format(v, language) })
}

// SayInFull is Say with all the digits that v has.
func (u Unit) SayInFull(v Value) Message {
	return inBoth(func(language Language) string { return u.FormatPlaces(v, language, -1) })
}

// FormatPlaces is Format with other decimal places. With -1 it shows all that v has.
func (u Unit) FormatPlaces(v Value, language Language, places int) string {
	switch {
	case !v.IsNumber():
		return v.In(message.Language(language))
	case u == Date:
		return v.Time().Format([...]string{English: "2006-01-02", German: "02.01.2006"}[language])
	case u == Year:
		return v.String()
	}
	stored, _ := NumberValue(v.String())
	amount, suffix := stored.Decimal(), ""
	if u.IsPercent() {
		amount, suffix = amount.Shift(2), " %"
	}
	digits := amount.String()
	if places >= 0 {
		digits = amount.StringFixed(int32(places))
	}
	return grouped(digits, language) + suffix
}

func grouped(digits string, language Language) string {
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	for at := len(whole) - 3; at > strings.Count(whole, "-"); at -= 3 {
		whole = whole[:at] + [...]string{English: ",", German: "."}[language] + whole[at:]
	}
	if hasFraction {
		whole += [...]string{English: ".", German: ","}[language] + fraction
	}
	return whole
}

// Range is an interval of numbers. The zero Range holds them all.
type Range struct {
	low, high   float64
	bounded     bool
	excludesLow bool
}

// Between returns the numbers from low to high.
func Between(low, high float64) Range { return Range{low: low, high: high, bounded: true} }

// AtLeast returns the numbers from low upward.
func AtLeast(low float64) Range { return Between(low, math.Inf(1)) }

// Above returns the numbers greater than low.
func Above(low float64) Range { return AtLeast(low).Open() }

// Open returns r without its lower end.
func (r Range) Open() Range {
	r.excludesLow = true
	return r
}

// Limits returns the ends of r, which may be infinite.
func (r Range) Limits() (low, high float64) {
	if !r.bounded {
		return math.Inf(-1), math.Inf(1)
	}
	return r.low, r.high
}

func (r Range) contains(x float64) bool {
	return !r.bounded || x <= r.high && (x > r.low || x == r.low && !r.excludesLow)
}

// describe adds the range to the kind of value that is expected.
func (r Range) describe(unit Unit) Message {
	kind, low, high := units[unit].expected, unit.SayInFull(FloatValue(r.low)), unit.SayInFull(FloatValue(r.high))
	switch unlimited := math.IsInf(r.high, 1); {
	case !r.bounded:
		return kind
	case unlimited && r.excludesLow:
		return Say("%s above %s", kind, low)
	case unlimited:
		return Say("%s of at least %s", kind, low)
	case r.excludesLow:
		return Say("%s above %s and up to %s", kind, low, high)
	}
	return Say("%s from %s to %s", kind, low, high)
}

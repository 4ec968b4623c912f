package audit

import (
	"math"

	"bavcalc/calc"
)

// Apart is SayApart in English.
func Apart(a, b calc.Value, unit calc.Unit) (string, string) {
	first, second := SayApart(a, b, unit)
	return first.English, second.English
}

// SayApart spells two values with enough decimal places to see how they differ. The unit may be 0 where it is not known.
func SayApart(a, b calc.Value, unit calc.Unit) (calc.Message, calc.Message) {
	places := placesFor(a, b, unit)
	return spelled(a, unit, places), spelled(b, unit, places)
}

// placesFor returns the unit's places, or as many more as show two digits of the difference. Cents are enough for amounts.
func placesFor(a, b calc.Value, unit calc.Unit) int {
	const most, slack = 15, 1e-3
	if unit == 0 {
		return -1
	}
	places := unit.Places()
	gap := math.Abs(a.Float()-b.Float()) * math.Pow10(places)
	if unit.IsPercent() {
		gap *= 100
	}
	if unit == calc.Euro && gap > 1-slack {
		return places
	}
	for ; gap > 0 && gap < 10 && math.Abs(gap-math.Round(gap)) > slack*gap && places < most; gap *= 10 {
		places++
	}
	return places
}

// Signed is SaySigned in English.
func Signed(amount calc.Value, unit calc.Unit, places int) string {
	return SaySigned(amount, unit, places).English
}

// SaySigned spells a change with its sign. That of a percentage is in percentage points.
func SaySigned(amount calc.Value, unit calc.Unit, places int) calc.Message {
	sign := ""
	if amount.Float() > 0 {
		sign = "+"
	}
	switch {
	case unit == calc.Date:
		return calc.Say("%s%s days", sign, amount)
	case unit.IsPercent() && amount.IsNumber():
		return calc.Say("%s%s pp", sign, spelled(calc.Shifted(amount, 2), calc.Factor, places))
	}
	return calc.Say("%s%s", sign, spelled(amount, unit, places))
}

// Decimals returns the decimal places that show the change.
func (c CellChange) Decimals(unit calc.Unit) int { return placesFor(c.Old, c.New, unit) }

func inFull(v calc.Value, unit calc.Unit) calc.Message { return spelled(v, unit, -1) }

func spelled(v calc.Value, unit calc.Unit, places int) calc.Message {
	switch {
	case v.IsBlank():
		return calc.Say("nothing")
	case v.IsFault():
		return calc.Say("unreadable (%s)", v)
	case !v.IsNumber():
		return calc.Say(`"%s"`, squeezed(v.String()))
	case unit == 0 || unit.IsText():
		return calc.Say("%s", v)
	}
	return calc.Message{English: unit.FormatPlaces(v, calc.English, places), German: unit.FormatPlaces(v, calc.German, places)}
}

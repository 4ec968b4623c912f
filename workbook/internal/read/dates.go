package read

import (
	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

func (r *cellReader) readDate(target *calc.Value, text string) {
	switch day, order, err := spelling.ParseDateIn(text, r.known.dates); {
	case err == nil:
		*target = r.allowed(calc.DateValue(day), asTyped(text))
		r.habits.dates |= order
	case order == spelling.EitherWay && !r.settling:
		r.wait(target, text)
	default:
		*target = r.fault(func() calc.Message { return calc.Say("found %s, %s", quoted(text), err) })
	}
}

// readSerial reads a number as a date. Without a date's format, 10250 may be Excel's count of days or 1.2.50.
func (r *cellReader) readSerial(target *calc.Value, v calc.Value, style *cellStyle) {
	const leastWithoutDots, leastWithoutCentury = 1_01_1900, 1_01_00
	switch day := v.Int(); {
	case isYear(v):
		*target = r.fault(func() calc.Message { return calc.Say("found %s, which looks like a year, expected a date", v) })
	case !style.Date && (day >= leastWithoutDots || style.Pad("1") != "1") || !r.def.Allows(r.day(v)) && day >= leastWithoutDots && day != lastSerial:
		r.readDate(target, style.Pad(v.String()))
	case style.Date || day < leastWithoutCentury:
		*target = r.day(v)
	case !spelling.MayLackCentury(v.String()):
		*target, r.habits.serials = r.allowed(r.day(v), asTyped(v.String())), true
	case !r.settling:
		*target, r.waiting = v, append(r.waiting, target)
	case r.column.serials && r.def.Allows(r.day(v)):
		*target = r.day(v)
	default:
		*target = r.fault(func() calc.Message {
			return calc.Say("found the number %s, which Excel would take for %s, but which may be a date without dots and century; type it like 31.12.2025",
				v, calc.Date.Say(r.day(v)))
		})
	}
}

// lastSerial is 31 December 9999, which systems write for "no date".
const lastSerial = 2958465

func isYear(v calc.Value) bool { return v.Int() >= 1900 && v.Int() <= 2200 }

// day returns the date of a stored number; a time of day does not change it.
func (r *cellReader) day(v calc.Value) calc.Value {
	if r.date1904 {
		return calc.IntValue(v.Int() + xlsx.Days1904)
	}
	return calc.IntValue(v.Int())
}

// strayDate reads a date where none is expected.
func (r *cellReader) strayDate(day calc.Value) calc.Value {
	if r.def.Unit.IsText() && !r.isID() {
		return calc.TextValue(calc.Date.Format(day, calc.German))
	}
	return r.fault(func() calc.Message {
		found := calc.Date.Format(day, calc.German)
		if r.def.Unit.IsText() {
			return calc.Say("found the date %s (Excel turns entries like 1-2 into dates); format the column as text and enter it again", found)
		}
		return calc.Say("found the date %s (Excel turns entries like 3.5 into dates), expected %s", found, r.def.Takes())
	})
}

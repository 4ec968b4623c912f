package read

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// cellReader reads cells as one figure or column. Several can work on a file at once.
type cellReader struct {
	def      *calc.Definition
	styles   []cellStyle
	date1904 bool
	heading  spelling.Unit // the unit that the column's heading gives
	factor   calc.Value
	codes    map[string]mapping.Code
	verbatim bool        // a column of the user's own, in which no word means anything
	single   *calc.Input // what it reads, if that is a single figure

	habits   habits // what its own cells have shown
	column   habits // and those of its whole column, once they are read
	known    habits // and those of the whole file
	settling bool
	waiting  []*calc.Value // cells that can be read in two ways
	faults   int
	refused  map[string]calc.Value
	remarks  remarks
}

// habits are the ways of writing that unambiguous cells show.
type habits struct {
	numbers     spelling.Style
	thousandths spelling.Style // of numbers with three or more decimal places
	dates       spelling.Order
	serials     bool // plain numbers that can only be Excel's count of days
}

func (h *habits) add(more habits) {
	*h = habits{h.numbers | more.numbers, h.thousandths | more.thousandths, h.dates | more.dates, h.serials || more.serials}
}

// ParseText reads a value for a figure as a person types it. A fault value says what is wrong.
func ParseText(text string, d *calc.Definition) calc.Value {
	r := cellReader{def: d, settling: true}
	var v calc.Value
	r.readText(&v, text)
	return v
}

func isEmpty(cell xlsx.Cell) bool {
	return cell.Kind == xlsx.Empty && cell.Formula == nil || cell.Kind == xlsx.Text && textOf(cell) == ""
}

func textOf(cell xlsx.Cell) string { return spelling.Trim(cell.Value.String()) }

// read sets target, which must stay in place until settle is called.
func (r *cellReader) read(target *calc.Value, cell xlsx.Cell) {
	if r.codes != nil {
		if code, known := r.codes[mapping.CodeKey(textOf(cell))]; known {
			*target = code.Value
			return
		}
	}
	switch {
	case cell.Value.IsFault():
		*target = cell.Value
	case cell.Kind == xlsx.Number && r.def.Unit == calc.Date:
		r.readSerial(target, cell.Value, styleOf(r.styles, cell))
	case cell.Kind == xlsx.Number:
		*target = r.number(cell)
	case cell.Kind == xlsx.Error:
		*target = r.fault(func() calc.Message {
			return calc.Say("found the error %s, expected %s", quoted(cell.Value.String()), r.def.Takes())
		})
	case cell.Kind == xlsx.ISODate && r.def.Unit != calc.Date:
		var day calc.Value
		if r.readDate(&day, cell.Value.String()); day.IsNumber() {
			day = r.strayDate(day)
		}
		*target = day
	case cell.Kind != xlsx.Empty:
		r.readText(target, cell.Value.String())
	case cell.Formula != nil:
		*target = calc.FaultValue("the formula has no stored value; open and save the file in Excel")
	}
}

const wordedFaults = 100

var unreadable = calc.FaultValue("cannot be read")

// fault words the first faults only: a run lists a few of each column and counts the rest.
func (r *cellReader) fault(reason func() calc.Message) calc.Value {
	if r.faults++; r.faults > wordedFaults {
		return unreadable
	}
	return calc.FaultOf(reason())
}

// allowed returns a number that the figure can have, or else a fault that quotes the cell as it was typed.
func (r *cellReader) allowed(v calc.Value, typed func() calc.Message) calc.Value {
	if !v.IsNumber() || r.def.Allows(v) {
		return v
	}
	return r.fault(func() calc.Message {
		found := typed()
		if !r.factor.IsBlank() {
			found = calc.Say("%s times the Faktor %s", found, r.factor)
		}
		return calc.Say("%s", r.def.Refusal(v, found))
	})
}

func asTyped(text string) func() calc.Message {
	return func() calc.Message { return calc.Say("%s", shortened(text)) }
}

func (r *cellReader) number(cell xlsx.Cell) calc.Value {
	switch v, style := cell.Value, styleOf(r.styles, cell); {
	case style.Date && r.def.Unit == calc.Year && isYear(v):
		return v // as dates these lie in 1905: the year was typed into a cell that had a date's format
	case style.Date:
		return r.strayDate(r.day(v))
	case style.Time:
		return r.fault(func() calc.Message {
			return calc.Say("found a time of day (Excel turns entries like 3:5 into times), expected %s", r.def.Takes())
		})
	case r.def.Unit.IsText():
		return r.numberAsText(v, style)
	case r.verbatim || style.Label == "" && r.heading.Measure == spelling.Plain && r.factor.IsBlank():
		return v
	default:
		return r.allowed(r.scaled(v, style), func() calc.Message { return calc.Say("%s", v) })
	}
}

func isYear(v calc.Value) bool { return v.Int() >= 1900 && v.Int() <= 2200 }

// day returns the date of a stored number; a time of day does not change it.
func (r *cellReader) day(v calc.Value) calc.Value {
	if r.date1904 {
		return calc.IntValue(v.Int() + xlsx.Days1904)
	}
	return calc.IntValue(v.Int())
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

// shortenedID is how Excel writes a long number into a CSV file.
var shortenedID = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)

func (r *cellReader) lostDigits(id string) calc.Value {
	return r.fault(func() calc.Message {
		return calc.Say("found %s, of which Excel has dropped digits; format the column as text and enter it again", id)
	})
}

func (r *cellReader) numberAsText(v calc.Value, style *cellStyle) calc.Value {
	switch {
	case r.def.Choices != nil:
		return calc.TextValue(v.String())
	case v.Float() >= 1e15 && r.isID():
		return r.lostDigits(v.String())
	case r.def.Parent != nil && mapping.IsTable(r.def.Parent.Name):
		return calc.TextValue(unmistakably(v, style))
	}
	return calc.TextValue(style.Pad(v.String()))
}

// unmistakably spells a number of the mapping so that reading it again, for its own figure, gives the same number.
func unmistakably(v calc.Value, style *cellStyle) string {
	unit := ""
	if style.Percent {
		v, unit = calc.Shifted(v, 2), " %"
	}
	text := calc.Say("%s", v).German
	if number, _ := spelling.ParseNumber(text); number.Ambiguous() {
		text += "0"
	}
	return text + unit
}

func (r *cellReader) isID() bool { return r.def.IsKey() && !mapping.IsTable(r.def.Parent.Name) }

// isMissing reports whether a text only marks an empty cell. Among free texts NA may well be meant.
func (r *cellReader) isMissing(text string) bool {
	switch {
	case r.verbatim && r.def.Unit.IsText() || r.def.IsKey() && r.def.Unit.IsText() && r.def.Choices == nil:
		return false
	case r.def.Unit.IsText() && r.def.Choices == nil:
		return text == "NULL" || text == `\N`
	case text[len(text)-1]-'0' <= 9:
		return false
	}
	if dash, withCurrency := spelling.Dash(text); !spelling.IsMissing(text) && (!dash || withCurrency || r.def.Parent == nil) {
		return false
	}
	_, isWord := r.def.Choice(text)
	_, isNamed := r.def.NamedValue(text)
	return !isWord && !isNamed
}

// isAccountingZero recognises the dash of an accounting format by its currency or by the spaces around it.
func isAccountingZero(padded string) bool {
	text := spelling.Trim(padded)
	dash, withCurrency := spelling.Dash(text)
	return dash && (withCurrency || !strings.HasPrefix(padded, text) && !strings.HasSuffix(padded, text))
}

// readText words a fault once for each text, so that a code that fills half a column is one finding.
func (r *cellReader) readText(target *calc.Value, text string) {
	if fault, known := r.refused[text]; known {
		*target = fault
		return
	}
	if r.interpret(target, text); target.IsFault() && r.faults <= wordedFaults {
		if r.refused == nil {
			r.refused = map[string]calc.Value{}
		}
		r.refused[text] = *target
	}
}

func (r *cellReader) interpret(target *calc.Value, padded string) {
	switch text := spelling.Trim(padded); {
	case text == "":
	case r.def.Unit == calc.Euro && isAccountingZero(padded):
		*target = calc.IntValue(0)
	case r.isMissing(text):
		r.remarks.missing = text
	case r.def.Choices != nil && r.def.Unit.IsText():
		*target = calc.TextValue(spelling.Words(text))
	case r.def.Unit.IsText() && strings.Contains(text, "E+") && r.isID() && shortenedID.MatchString(text):
		*target = r.lostDigits(text)
	case r.def.Unit.IsText():
		*target = calc.TextValue(text)
	case r.def.Unit == calc.Date:
		r.readDate(target, text)
	default:
		r.readNumber(target, text)
	}
}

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

func (r *cellReader) readNumber(target *calc.Value, text string) {
	if len(r.def.Named) > 0 {
		if v, named := r.def.NamedValue(spelling.Words(text)); named {
			*target = v
			return
		}
	}
	number, ok := spelling.ParseNumber(text)
	if !ok || !suits(number.Measure, r.def.Unit) {
		*target = r.fault(func() calc.Message { return calc.Say("found %s, expected %s", quoted(text), r.def.Takes()) })
		return
	}
	in := func(style spelling.Style) calc.Value {
		if number.Measure == spelling.Plain && r.heading.Power != 0 {
			r.remarks.rescaled = r.remarks.rescaled || !r.covers(r.heading.Power)
			return r.factored(calc.Shifted(number.Value(style), r.heading.Power), r.heading.Power)
		}
		return r.factored(number.Value(style), number.Power)
	}
	switch known := r.known.numbers; {
	case !number.Ambiguous():
		*target = in(spelling.German)
		r.learn(number, text)
	case !r.settling:
		r.wait(target, text)
		return
	case (known == spelling.German || known == spelling.English) && r.mayRead(number, text, known):
		*target = in(known)
	default:
		*target = r.onlyPossible(text, number, in(spelling.German), in(spelling.English))
	}
	*target = r.allowed(*target, asTyped(text))
}

func (r *cellReader) learn(number spelling.Number, text string) {
	if number.Styles == spelling.Either {
		return
	}
	r.habits.numbers |= number.Styles
	point := [...]byte{spelling.German: ',', spelling.English: '.'}[number.Styles]
	if at := strings.LastIndexByte(text, point); at >= 0 && len(text) > at+3 && strings.Trim(text[at+1:at+4], "0123456789") == "" {
		r.habits.thousandths |= number.Styles
	}
}

// mayRead reports whether the file's style can settle a text like 8.424. Euros seldom have three decimal places,
// so a 0.6 in another column does not show that they have.
func (r *cellReader) mayRead(number spelling.Number, text string, style spelling.Style) bool {
	asDecimal := number.Value(style).Decimal().Abs().LessThan(number.Value(spelling.Either &^ style).Decimal().Abs())
	scaled := number.Power != 0 || r.heading.Power != 0 || r.covers(3)
	if r.def.Unit != calc.Euro || !asDecimal || scaled || r.column.thousandths != 0 {
		return true
	}
	if r.single == nil && r.column.numbers == 0 {
		return false
	}
	r.remarks.decimals = cmp.Or(r.remarks.decimals, text)
	return true
}

// onlyPossible returns the one reading that the figure can have: 2,125 % is no rate in English.
// An amount is never settled by its size.
func (r *cellReader) onlyPossible(text string, number spelling.Number, german, english calc.Value) calc.Value {
	switch {
	case r.def.Unit == calc.Euro || r.def.Unit == calc.Number || r.def.Allows(german) == r.def.Allows(english):
		return r.fault(func() calc.Message {
			return calc.Say("the text %s is %s in German and %s in English; type it as a number, or without a mark for thousands",
				quoted(text), number.Value(spelling.German), number.Value(spelling.English))
		})
	case r.def.Allows(german):
		return german
	}
	return english
}

func (r *cellReader) wait(target *calc.Value, text string) {
	*target, r.waiting = calc.TextValue(text), append(r.waiting, target)
}

// settle reads cells like 12.500 and 01/02/1960 as the file's other cells are written, if they all agree.
func settle(readers []*cellReader) {
	var known habits
	columns := map[*calc.Definition]habits{}
	for _, r := range readers {
		column := columns[r.def]
		column.add(r.habits)
		columns[r.def] = column
		known.add(r.habits)
	}
	for _, r := range readers {
		r.known, r.column, r.settling, r.faults = known, columns[r.def], true, 0
		for _, target := range r.waiting {
			if target.IsNumber() {
				r.readSerial(target, *target, &plainNumber)
			} else {
				r.readText(target, target.String())
			}
		}
	}
}

// shortened returns a user's text fit for one line of a message.
func shortened(text string) string {
	const longest = 60
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

func quoted(text string) string { return `"` + shortened(text) + `"` }

package read

import (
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
	case r.verbatim && r.def.Unit.IsText() || isMainKey(r.def) && r.def.Unit.IsText() && r.def.Choices == nil:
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

func isDash(text string) bool {
	dash, _ := spelling.Dash(text)
	return dash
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
	case r.def.Form() != nil && isDash(text): // as filings print nil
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

// shortened returns a user's text fit for one line of a message.
func shortened(text string) string {
	const longest = 60
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

func quoted(text string) string { return `"` + shortened(text) + `"` }

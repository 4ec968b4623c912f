package read

import (
	"cmp"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
)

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

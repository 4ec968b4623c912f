package read

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// cellStyle is a number format, with the unit that it shows.
type cellStyle struct {
	xlsx.Format
	unit                spelling.Unit
	notEuros, notYearly bool
}

var plainNumber cellStyle

func cellStyles(book *xlsx.Book) []cellStyle {
	styles := make([]cellStyle, len(book.Formats()))
	for i, format := range book.Formats() {
		unit, _ := spelling.ParseUnit(format.Label) // any other label is no unit
		styles[i] = cellStyle{format, unit, spelling.Misfit(format.Label, false), spelling.Misfit(format.Label, true)}
	}
	return styles
}

func styleOf(styles []cellStyle, cell xlsx.Cell) *cellStyle {
	if int(cell.Style) < len(styles) {
		return &styles[cell.Style]
	}
	return &plainNumber
}

// Scale returns the power of ten that turns what a cell of this format stores into a figure's unit.
func Scale(format xlsx.Format, unit calc.Unit) int {
	shown, _ := spelling.ParseUnit(format.Label)
	if format.Percent || shown.Power == 0 || !suits(shown.Measure, unit) {
		return 0
	}
	return shown.Power - 3*format.Thousands
}

// isYearly reports whether a month or a quarter beside an amount contradicts its label.
func isYearly(d *calc.Definition) bool { return !strings.Contains(d.Label, "Monat") }

func misfit(d *calc.Definition, text string) calc.Message {
	if spelling.Misfit(text, false) {
		return calc.Say("%s names another currency, but the amounts are read as euros; convert them, or give a Faktor on the sheet Zuordnung", quoted(text))
	}
	return calc.Say("%s names a shorter period, but the amounts under %s are read as they are, as those of a year; give a Faktor on the sheet Zuordnung: 12 for a month, or 1",
		quoted(text), quoted(d.Label))
}

func suits(measure spelling.Measure, unit calc.Unit) bool {
	if unit == calc.Number {
		return true
	}
	switch measure {
	case spelling.Money:
		return unit == calc.Euro
	case spelling.Percent:
		return unit.IsPercent() || unit == calc.Factor
	case spelling.Years:
		return unit == calc.Years || unit == calc.Count || unit == calc.Year
	}
	return true
}

// scaled returns a number as a person reads it from the sheet: what the format shows, in the unit of format or heading.
func (r *cellReader) scaled(v calc.Value, style *cellStyle) calc.Value {
	unit := r.heading
	switch {
	case style.Percent:
		return r.factored(v, -2)
	case r.def.Unit == calc.Euro && r.factor.IsBlank() && (style.notEuros || style.notYearly && isYearly(r.def)):
		r.remarks.misfit = style.Label
	case style.unit.Measure == spelling.Plain || !suits(style.unit.Measure, r.def.Unit):
	case unit.Measure != spelling.Plain && unit != style.unit:
		return r.fault(func() calc.Message {
			return calc.Say("the cell's format shows %s and its heading another unit; make them agree", quoted(style.Label))
		})
	default:
		unit = style.unit
	}
	if power := unit.Power - 3*style.Thousands; unit.Power != 0 && power != 0 {
		r.remarks.rescaled = r.remarks.rescaled || !r.covers(unit.Power)
		v = calc.Shifted(v, power)
	}
	return r.factored(v, cmp.Or(unit.Power, 3*style.Thousands))
}

// covers reports whether the mapping's factor is there for the same reason as a unit's power of ten.
func (r *cellReader) covers(power int) bool {
	if r.factor.IsBlank() || power == 0 {
		return false
	}
	share := math.Abs(calc.Shifted(r.factor, -power).Float())
	return power > 0 && share >= 0.5 || power < 0 && share <= 1
}

// factored applies the mapping's factor to a number whose unit has already scaled it by a power of ten.
// "TEUR" with the factor 1000, and "60 %" with 0.01, are scaled once.
func (r *cellReader) factored(v calc.Value, power int) calc.Value {
	if r.factor.IsBlank() {
		return v
	}
	if r.covers(power) {
		v = calc.Shifted(v, -power)
	}
	product, _ := calc.NumberValue(v.Decimal().Mul(r.factor.Decimal()).String()) // a product of numbers is one
	return product
}

// remarks is what a user should know about how the cells of a figure or a column were read.
type remarks struct {
	rescaled bool   // by the unit in a format or heading
	misfit   string // a number format that names another currency or period
	missing  string // a mark that was taken for an empty cell
	decimals string // an amount such as 8.424 whose mark was taken for the decimal one
}

func (all *remarks) add(more remarks) {
	*all = remarks{all.rescaled || more.rescaled, cmp.Or(all.misfit, more.misfit), cmp.Or(all.missing, more.missing), cmp.Or(all.decimals, more.decimals)}
}

func (r *reader) reportReading(d *calc.Definition, place calc.Place, found remarks) {
	switch {
	case found.rescaled && d.Unit == calc.Euro:
		r.report(calc.Note, d.FullName, place, calc.Say("is converted to euros from the unit in its heading or number format"))
	case found.rescaled: // Unlike TEUR, "in %" also stands over columns of fractions, so this needs a look.
		r.report(calc.Warning, d.FullName, place, calc.Say(`is read in the unit of its heading or number format: under "in %", 0,5 is half a percent`))
	}
	if found.misfit != "" {
		r.report(calc.Warning, d.FullName, place, calc.Say("the number format %s", misfit(d, found.misfit)))
	}
	if found.missing != "" {
		r.report(calc.Note, d.FullName, place, calc.Say("%s is taken for an empty cell", quoted(found.missing)))
	}
	if found.decimals != "" {
		r.report(calc.Warning, d.FullName, place,
			calc.Say("%s is read with three decimal places, as the file's other numbers are written; if it means thousands, remove the mark", quoted(found.decimals)))
	}
}

// unitCaption matches "TEUR" and "Beträge in Mio. €", but not "12 TEUR" or "nicht in TEUR".
var (
	unitCaption = regexp.MustCompile(`(?i)(?:^|[(\[]|\bin |\pL,? )(?:t€|teuro?\b|keur\b|(?:tsd|tausend|mio|mrd|millionen)\.? ?(?:€|euro?\b))`)
	millions    = regexp.MustCompile(`(?i)mio|mrd|million`)
	negation    = regexp.MustCompile(`(?i)\b(nicht|kein\w*|statt|not)\b`)
)

// warnOfCaption warns where a text near amounts says that they are thousands, of a month or in another currency.
// How far such a text reaches cannot be told, so they are not converted. scaled says that the amounts show their own scale.
func (r *reader) warnOfCaption(d *calc.Definition, name string, sheet *xlsx.Sheet, scaled bool, near ...xlsx.Area) {
	if r.record != nil {
		return
	}
	for _, area := range near {
		for _, row := range rowsIn(sheet, area) {
			for _, cell := range row.Cells {
				text, place := spelling.Words(cell.Value.String()), r.cellPlace(sheet, int(row.Number), int(cell.Column))
				switch {
				case cell.Kind != xlsx.Text || !area.Contains(int(row.Number), int(cell.Column)) || negation.MatchString(text):
				case !scaled && unitCaption.MatchString(text) && !isDeclared(d, text):
					r.report(calc.Warning, name, place,
						calc.Say("%s stands near the amounts, but they are read as euros; type euros, or give the unit in each cell or column key", quoted(text)))
					return
				case spelling.Misfit(text, isYearly(d)) && !isDeclared(d, text):
					r.report(calc.Warning, name, place, misfit(cmp.Or(d.Parent, d), text))
					return
				}
			}
		}
	}
}

// isDeclared recognises the hint that a template prints above a table, and the wording of an official form.
func isDeclared(d *calc.Definition, text string) bool {
	const enough = 40 // so that the hints of earlier releases pass too
	if form := d.Form(); form != nil {
		return slices.ContainsFunc(form.Tables, func(table calc.FormTable) bool {
			return slices.ContainsFunc(table.Rows, func(row calc.FormRow) bool { return spelling.Words(row.Label) == text })
		})
	}
	return d.Parent != nil && d.Parent.Hint != "" && strings.HasPrefix(text, d.Parent.Hint[:min(enough, len(d.Parent.Hint))])
}

// InThousands reports whether a caption says that amounts are thousands of euros.
func InThousands(text string) bool {
	return unitCaption.MatchString(text) && !negation.MatchString(text) && !millions.MatchString(text)
}

// captionsOfCell returns where a single amount's unit may stand: in its row, above it, or in the sheet's title.
func captionsOfCell(sheet *xlsx.Sheet, row, column int) []xlsx.Area {
	const titleRows = 2
	top := row - 1
	for top > 1 && row-top < 100 && sheet.At(top, column).Kind != xlsx.Text {
		top--
	}
	return []xlsx.Area{
		{Top: row, Bottom: row, Left: max(1, column-4), Right: column + 1},
		{Top: top, Bottom: top, Left: column, Right: column},
		{Top: 1, Bottom: min(titleRows, row-1), Left: 1, Right: 1},
	}
}

// captionsOf returns where a column's unit may stand: above its key, or in the list's title.
func (l *list) captionsOf(column int) []xlsx.Area {
	const titleRows = 4
	top, bottom := l.area.Top-titleRows, l.area.Top-1
	areas := []xlsx.Area{{Top: top, Bottom: bottom, Left: column, Right: column}, {Top: top, Bottom: bottom, Left: l.area.Left, Right: l.area.Left}}
	if !l.hasName { // the list has the sheet to itself
		areas = append(areas, xlsx.Area{Top: 1, Bottom: bottom, Left: 1, Right: max(l.area.Left, 2)})
	}
	return areas
}

func rowsIn(sheet *xlsx.Sheet, area xlsx.Area) []xlsx.Row {
	rows := sheet.From(area.Top)
	return rows[:max(0, len(rows)-len(sheet.From(area.Bottom+1)))]
}

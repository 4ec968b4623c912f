package audit

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/xlsx"
)

// noteLooks notes where the program's sheets show something else than they hold. No version writes any of this.
func (c *verifier) noteLooks() error {
	styles, rules, err := c.file.Book().Looks()
	if err != nil {
		return err
	}
	l := looks{styles: styles, rules: rules, sections: map[string][]xlsx.Section{}}
	for _, s := range c.book.Sheets {
		if !s.IsState() && !isAdded(c.book, s) {
			c.noteHidden(s)
			c.noteMisstated(s, l)
		}
	}
	return c.noteCharts()
}

func (c *verifier) noteHidden(s *content.Sheet) {
	place := calc.Place{Sheet: s.Name}
	if s.Hidden {
		c.remark(calc.Say("%s: this sheet is hidden", place))
	}
	// An official form folds the rows away that the fund leaves empty.
	isForm := slices.ContainsFunc(c.book.Singles, func(f *content.Figure) bool { return f.Sheet == s.Name && isFormCell(f) })
	var rows, columns []int
	used := map[int]bool{}
	for _, row := range s.Rows {
		if row.Hidden && (!isForm || hasNumber(row)) {
			rows = append(rows, int(row.Number))
		}
		for i := 0; s.HiddenColumns != nil && i < len(row.Cells); i++ {
			used[int(row.Cells[i].Column)] = true
		}
	}
	for column := range used {
		if slices.ContainsFunc(s.HiddenColumns, func(hidden xlsx.Area) bool { return hidden.Contains(1, column) }) {
			columns = append(columns, column)
		}
	}
	if rows != nil {
		c.remark(calc.Say("%s: hidden rows: %s", place, runsOf(rows, strconv.Itoa)))
	}
	if slices.Sort(columns); columns != nil {
		c.remark(calc.Say("%s: hidden columns: %s", place, runsOf(columns, xlsx.Letters)))
	}
}

func hasNumber(row xlsx.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool { return cell.Value.Float() != 0 })
}

// runsOf spells rising numbers like 4, 7-9.
func runsOf(numbers []int, spell func(int) string) string {
	var runs []string
	for first, i := 0, 0; i < len(numbers); i++ {
		if i+1 < len(numbers) && numbers[i+1] == numbers[i]+1 {
			continue
		}
		run := spell(numbers[first])
		if i > first {
			run += "-" + spell(numbers[i])
		}
		runs, first = append(runs, run), i+1
	}
	return calc.Abridge(runs)
}

type looks struct {
	styles, rules []xlsx.Look
	sections      map[string][]xlsx.Section // by format
}

// shown is a cell that a reader sees, with the figure that it holds or repeats, if any.
type shown struct {
	content.Spot
	name  string
	style uint32
	value calc.Value
	unit  calc.Unit
}

// noteMisstated writes one note for each figure, and one for each look of the sheet's other cells.
func (c *verifier) noteMisstated(s *content.Sheet, l looks) {
	type topic struct{ name, text string }
	noted := map[topic]bool{}
	judge := func(cell shown) {
		if text := l.judge(cell, s.Rules); text.English != "" && !noted[topic{cell.name, text.English}] {
			noted[topic{cell.name, text.English}] = true
			c.remark(calc.Say("%s: %s", strings.TrimSuffix(cell.String()+": "+cell.name, ": "), text))
		}
	}
	for _, f := range c.book.Figures() {
		if f.Sheet == s.Name {
			eachShown(s, f, judge)
		}
	}
	for _, line := range ownLines(c.book, s) {
		for _, cell := range line {
			judge(c.shownOf(s, cell))
		}
	}
}

func eachShown(s *content.Sheet, f *content.Figure, visit func(shown)) {
	rows := s.From(f.Spot(0).Row)
	for row, v := range f.Values {
		at := f.Spot(row)
		for len(rows) > 0 && int(rows[0].Number) < at.Row {
			rows = rows[1:]
		}
		if len(rows) > 0 {
			visit(shown{at, f.Name, rows[0].At(at.Column).Style, v, f.Unit()})
		}
	}
}

// shownOf knows the figure behind a link or a total.
func (c *verifier) shownOf(s *content.Sheet, cell content.Cell) shown {
	seen := shown{Spot: cell.Spot, style: s.At(cell.Row, cell.Column).Style, value: cell.Value}
	if f := cell.Formula; f != nil && len(f.Names) == 1 && (f.Text == f.Names[0] || f.Text == "SUM("+f.Names[0]+")") {
		if seen.name, seen.unit = f.Names[0], c.book.Figure(f.Names[0]).Unit(); c.unvalued {
			seen.value, _ = c.evaluate(nil, 0, f)
		}
	}
	return seen
}

// judge takes each conditional format of a cell as if its condition held.
func (l looks) judge(cell shown, rules []xlsx.Rule) calc.Message {
	if cell.value.IsBlank() || int(cell.style) >= len(l.styles) {
		return calc.Message{}
	}
	look := l.styles[cell.style]
	text := l.misstatement(look, cell.value, cell.unit)
	for _, rule := range rules {
		if text.English == "" && rule.Contains(cell.Row, cell.Column) && rule.Look >= 0 && rule.Look < len(l.rules) {
			over := l.rules[rule.Look]
			over = xlsx.Look{Code: cmp.Or(over.Code, look.Code), Font: cmp.Or(over.Font, look.Font), Paper: cmp.Or(over.Paper, look.Paper)}
			text = l.misstatement(over, cell.value, cell.unit)
		}
	}
	return text
}

// misstatement says how a look keeps a value from being read as it is, or returns no message.
func (l looks) misstatement(look xlsx.Look, v calc.Value, unit calc.Unit) calc.Message {
	sections := l.sections[look.Code]
	if sections == nil {
		sections = xlsx.Sections(look.Code)
		l.sections[look.Code] = sections
	}
	const negative, zero, text = 1, 2, 3
	at := 0
	switch {
	case !v.IsNumber() && len(sections) <= text && !sections[len(sections)-1].Text:
		sections = []xlsx.Section{{Text: true}} // a format for numbers leaves a text alone
	case !v.IsNumber():
		at = len(sections) - 1
	case v.Float() < 0 && len(sections) > negative:
		at = negative
	case v.Float() == 0 && len(sections) > zero:
		at = zero
	}
	section := sections[at]
	label := strings.Trim(strings.ReplaceAll(section.Label, "EUR", ""), " \u00a0€%-–−.")
	isSigned := at != negative || strings.ContainsAny(section.Label, "-–−") || strings.Contains(look.Code, "(")
	switch {
	case cmp.Or(section.Colour, look.Font) == look.Paper:
		return calc.Say("its font has the colour of its background")
	case v.IsNumber() && v.Float() == 0 && at == zero && label == "": // a dash or nothing for zero
	case label != "", !v.IsNumber() && !section.Text, v.IsNumber() && (sections[0].Depends || !isSigned || !showsNumber(section, v.Float(), unit)):
		return calc.Say("its number format %s does not show the value as it is", look.Code)
	}
	return calc.Message{}
}

func showsNumber(section xlsx.Section, x float64, unit calc.Unit) bool {
	const mostRounding = 0.01 // of the value, with fewer places than the program shows
	switch {
	case !section.Digits && !section.Text || section.Thousands > 0 || section.Time:
		return false
	case section.Date:
		return unit == calc.Date || unit == 0
	case unit == 0 || unit == calc.Euro:
		return (unit == 0 || !section.Percent) && (section.Percent || !strings.Contains(section.Label, "%"))
	case !section.Percent && strings.Contains(section.Label, "%"):
		return false
	}
	places, usual := section.Places, unit.Places()
	if section.Percent {
		places += 2
	}
	if unit.IsPercent() {
		usual += 2
	}
	if section.Places < 0 || places >= usual {
		return true
	}
	scale := math.Pow10(places)
	return math.Abs(math.Round(x*scale)/scale-x) <= mostRounding*math.Abs(x)
}

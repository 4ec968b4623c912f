package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/xlsx"
)

// noteCharts holds each chart on the program's sheets to the declaration with its title.
func (c *verifier) noteCharts() error {
	declared, lacking := c.declaredCharts()
	drawn := 0
	for _, s := range c.book.Sheets {
		if isAdded(c.book, s) {
			continue
		}
		attached, err := c.file.Book().Attached(s.Name)
		if err != nil {
			return err
		}
		for _, chart := range attached.Charts {
			title, place := squeezed(chart.Title), calc.Place{Sheet: s.Name}
			if declared[title] == nil && (c.sameVersion || s.HasNames()) {
				c.Additions = append(c.Additions, Addition{"drawing", place, calc.Say(`the chart "%s"`, title)})
				continue
			}
			drawn, lacking = drawn+1, slices.DeleteFunc(lacking, func(other string) bool { return other == title })
			if text := c.redirection(chart, declared[title]); text.English != "" {
				c.remark(calc.Say(`%s: the chart "%s" %s`, place, title, text))
			}
		}
	}
	// Another version may have drawn fewer.
	if len(lacking) > 0 && (c.sameVersion || drawn == 0 && slices.ContainsFunc(c.book.Sheets, func(s *content.Sheet) bool { return !s.HasNames() && !isAdded(c.book, s) })) {
		c.remark(calc.Say("charts are missing: %s", calc.Abridge(lacking)))
	}
	return nil
}

// declaredCharts returns all charts by their title, and the titles of those whose columns the result holds.
func (c *verifier) declaredCharts() (declared map[string][]calc.Chart, held []string) {
	declared = map[string][]calc.Chart{}
	for _, module := range c.model.Modules() {
		for _, part := range module.Parts {
			for _, chart := range part.Charts {
				declared[chart.Title] = append(declared[chart.Title], chart)
				if c.book.Figure(chart.Table+"."+chart.Category) != nil && c.drawable(chart) != nil {
					held = append(held, chart.Title)
				}
			}
		}
	}
	return declared, held
}

// drawable returns the columns of a declared chart that the result holds.
func (c *verifier) drawable(chart calc.Chart) []*content.Figure {
	var columns []*content.Figure
	for _, series := range chart.Series {
		if f := c.book.Figure(chart.Table + "." + series.Column); f != nil {
			columns = append(columns, f)
		}
	}
	return columns
}

// redirection says how a chart draws something else than any of these declarations, or returns no message.
// With none, as in another version's result, each series must still be a whole column under its own label.
func (c *verifier) redirection(chart xlsx.Chart, declared []calc.Chart) calc.Message {
	var drawn []*content.Figure
	for _, series := range chart.Series {
		values, _ := xlsx.ParseArea(series.Values)
		categories, _ := xlsx.ParseArea(series.Categories)
		name, isNamed := xlsx.ParseArea(series.Name)
		f, axis := c.wholeColumn(values), c.columnAt(categories)
		isOurs := func(d calc.Chart) bool { return slices.Contains(c.drawable(d), f) }
		isAxis := func(d calc.Chart) bool { return c.book.Figure(d.Table+"."+d.Category) == axis }
		switch {
		case series.Values == "":
			return calc.Say("draws numbers of its own")
		case f == nil || declared != nil && !slices.ContainsFunc(declared, isOurs) || slices.Contains(drawn, f):
			return calc.Say("draws %s, which the program did not put there", series.Values)
		case axis == nil || axis.Table != f.Table || categories.Top != values.Top || declared != nil && !slices.ContainsFunc(declared, isAxis):
			return calc.Say("draws %s along another axis", f.Name)
		case !isNamed || !c.isLabelOf(f, name, declared):
			return calc.Say("draws %s under another label", f.Name)
		}
		drawn = append(drawn, f)
	}
	if c.sameVersion && !slices.ContainsFunc(declared, func(d calc.Chart) bool { return len(c.drawable(d)) == len(drawn) }) {
		return calc.Say("lacks a series")
	}
	return calc.Message{}
}

// isLabelOf reports whether a cell is the one that is declared to name the column, or else stands above the column.
func (c *verifier) isLabelOf(f *content.Figure, cell xlsx.Area, declared []calc.Chart) bool {
	s := c.book.Sheet(cell.Sheet)
	if s == nil {
		return false
	}
	for _, chart := range declared {
		for _, series := range chart.Series {
			if series.NamedBy != "" && c.book.Figure(chart.Table+"."+series.Column) == f {
				names, row := s.FigureAt(cell.Top, cell.Left)
				return names != nil && names == c.book.Figure(series.NamedBy) && row == series.Row
			}
		}
	}
	return !s.HasNames() || cell.Sheet == f.Sheet && cell.Left == f.Column
}

func (c *verifier) columnAt(area xlsx.Area) *content.Figure {
	if s := c.book.Sheet(area.Sheet); s != nil && area.Left == area.Right {
		if f, row := s.FigureAt(area.Top, area.Left); f != nil && f.Table != nil && row != calc.WholeColumn && area.Bottom == f.Table.Area.Bottom {
			return f
		}
	}
	return nil
}

// wholeColumn returns the column whose numbers are all in the area, or nil.
func (c *verifier) wholeColumn(area xlsx.Area) *content.Figure {
	f := c.columnAt(area)
	if f != nil {
		if first := slices.IndexFunc(f.Values, calc.Value.IsNumber); first >= 0 && f.Spot(first).Row < area.Top && len(c.sorted) == 0 {
			return nil
		}
	}
	return f
}

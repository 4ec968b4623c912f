package sheet

import (
	"fmt"
	"html"
	"regexp"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

var chartReference = regexp.MustCompile(`<(str|num)Ref><f>([^<]*)</f>.*?</(?:str|num)Ref>`)

// withChartValues stores each series' values in the chart, where previews and Protected View look for them.
func (b *Book) withChartValues(chart []byte) []byte {
	return chartReference.ReplaceAllFunc(chart, func(reference []byte) []byte {
		match := chartReference.FindSubmatch(reference)
		kind := string(match[1])
		area, _ := xlsx.ParseArea(html.UnescapeString(string(match[2]))) // it was spelled from an area
		xml := fmt.Appendf(nil, "<%sRef><f>%s</f><%[1]sCache>", kind, match[2])
		if kind == "num" {
			xml = append(xml, "<formatCode>General</formatCode>"...)
		}
		xml = fmt.Appendf(xml, `<ptCount val="%d"/>`, area.Bottom-area.Top+1)
		for row := area.Top; row <= area.Bottom; row++ {
			if v := b.valueAt(area.Sheet, row, area.Left); v.IsNumber() || v.IsText() && kind == "str" {
				xml = append(AppendText(fmt.Appendf(xml, `<pt idx="%d"><v>`, row-area.Top), v.String()), "</v></pt>"...)
			}
		}
		return fmt.Appendf(xml, "</%sCache></%[1]sRef>", kind)
	})
}

func (b *Book) valueAt(sheet string, row, column int) calc.Value {
	for _, s := range b.sheets {
		if s.Name != sheet {
			continue
		}
		for _, p := range s.cells[row] {
			if p.column == column {
				return p.Value
			}
		}
		for _, run := range s.runs {
			if run.Column == column && row >= run.Top && row < run.Top+run.Length {
				return run.Cell(row - run.Top).Value
			}
		}
	}
	return calc.Value{}
}

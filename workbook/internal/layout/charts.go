package layout

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// chartPage draws every declared chart whose table the result holds.
func (w *reportWriter) chartPage() {
	var p *page
	for _, module := range w.model.Modules() {
		for _, part := range module.Parts {
			for _, declared := range part.Charts {
				chart, drawable := w.chart(declared)
				if !drawable {
					continue
				}
				if p == nil {
					p = w.newPage("Grafiken", "Grafiken", "C55A11", 36, 36, 36)
					p.Portrait = true
				}
				chart.Row = p.row + 1
				p.hideFromLegend(chart.Series)
				p.AddChart(chart)
				p.KeepTogether(p.row, p.row+sheet.ChartRows)
				p.row += sheet.ChartRows
				p.line("Daten: "+declared.Table+" auf Blatt „"+chart.Categories.Sheet+"“", aligned(sheet.Style{Size: 8, Color: textGrey}, "right"))
			}
		}
	}
}

func (w *reportWriter) chart(declared calc.Chart) (sheet.Chart, bool) {
	categories, placed := w.areas[declared.Table+"."+declared.Category]
	chart := sheet.Chart{Title: declared.Title, Categories: categories, Stacked: declared.Stacked, Sideways: declared.Sideways}
	emptyRows := math.MaxInt // at the top of the table, such as an opening year
	for _, series := range declared.Series {
		it := w.Result.Item(declared.Table + "." + series.Column)
		if it == nil || !placed {
			continue
		}
		name := w.labels[it.FullName]
		if names, isNamed := w.areas[series.NamedBy]; isNamed {
			name = names
			name.Top, name.Bottom = names.Top+series.Row, names.Top+series.Row
		}
		chart.Series = append(chart.Series, sheet.Series{Name: name, Values: w.areas[it.FullName], Mark: series.Mark})
		chart.Format = axisFormat(it.Unit)
		if first := slices.IndexFunc(it.Values, calc.Value.IsNumber); first >= 0 {
			emptyRows = min(emptyRows, first)
		}
	}
	if emptyRows < math.MaxInt {
		chart.Categories.Top += emptyRows
		for i := range chart.Series {
			chart.Series[i].Values.Top += emptyRows
		}
	}
	return chart, chart.Series != nil && w.labels[declared.Table+"."+declared.Category] != (xlsx.Area{})
}

// hideFromLegend names each spacer by a cell that holds a space. An empty cell would get a made-up name.
func (p *page) hideFromLegend(all []sheet.Series) {
	for i, series := range all {
		if series.Mark == calc.Spacer {
			p.Text(p.row, 1, 1, " ", plainStyle)
			all[i].Name = p.Area(p.row, 1)
		}
	}
}

func axisFormat(unit calc.Unit) string {
	switch {
	case unit == calc.Rate:
		return `0.00\ %`
	case unit.IsPercent():
		return `0.0\ %`
	case unit == calc.Euro:
		return `#,##0\ "€"`
	}
	return "General"
}

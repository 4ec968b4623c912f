package layout

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

var relationSigns = strings.NewReplacer("<=", "≤", ">=", "≥", "<>", "≠")

// checkPage writes each check as live formulas, and returns the area of their verdicts.
func (w *reportWriter) checkPage() xlsx.Area {
	if len(w.Result.Checks) == 0 {
		return xlsx.Area{}
	}
	const verdictColumn = 5
	p := w.newPage("Prüfungen", "Prüfungen", "BF9000", 50, 18, 4, 18, 13, 62, 22)
	p.columnHeads("Prüfung", "Wert", "", "Vergleichswert", "Ergebnis", "Name und Formel", "Quelle")
	verdicts := p.Area(p.row, verdictColumn)
	var module *calc.Module
	for _, check := range w.Result.Checks {
		if check.Module != module {
			module = check.Module
			p.heading(module.Title)
		}
		working := func(column int, working calc.Working, unit calc.Unit) xlsx.Area {
			style := valueStyle(calc.Calculated, unit)
			if unit == calc.Verdict {
				style = aligned(style, "center")
			}
			return p.value(column, 1, working.Value, w.live(p, check.Name, working.Formula), style)
		}
		p.Text(p.row, 1, 1, check.Label, textStyle)
		working(2, check.Left, check.Unit)
		p.Text(p.row, 3, 1, relationSigns.Replace(check.Relation), aligned(textStyle, "center"))
		working(4, check.Right, check.Unit)
		w.define(check.Name, working(verdictColumn, check.Verdict, calc.Verdict))
		p.highlight(verdictColumn, calc.Met, calc.NotMet)
		p.Text(p.row, 6, 1, check.Name+" = "+check.Verdict.Formula.Readable(calc.German), asideStyle)
		p.Text(p.row, 7, 1, check.Source.String(), asideStyle)
		verdicts.Bottom = p.row
		p.row++
	}
	return verdicts
}

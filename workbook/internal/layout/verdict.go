package layout

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

// markVerdict colours a verdict in the current row, and has the cell beside it say when it stands under reservation.
// The verdict's own cell keeps its word, since formulas and programs read it.
func (w *reportWriter) markVerdict(p *page, it *calc.Item, column int) {
	if w.reservation(p, it, p.row, column+1, calc.Verdict.Symbol(), asideStyle) {
		p.HighlightBeside(p.row, column, calc.Reserved, reservedStyle)
	}
	if it.Unit == calc.Verdict {
		p.highlight(column, it.Words()...)
	}
}

// reservation puts a live formula in place of a verdict's unit, and reports whether the verdict has premises.
func (w *reportWriter) reservation(p *page, it *calc.Item, row, column int, unit string, style sheet.Style) bool {
	var met []string
	for _, check := range w.Result.Premises(it.FullName) {
		met = append(met, check.Name+`="`+calc.Met+`"`)
	}
	if met == nil {
		return false
	}
	word, formula := unit, sheet.NewFormula(`IF(AND(`+strings.Join(met, ",")+`),"`+unit+`","`+calc.Reserved+`")`)
	if len(w.Result.Reservations(it.FullName)) > 0 {
		word = calc.Reserved
		p.Widen(column, word, style, widestColumn)
	}
	p.Set(row, column, 1, sheet.Cell{Value: calc.TextValue(word), Formula: formula, Style: p.file.Style(style)})
	p.Highlight(row, column, calc.Reserved, badStyle)
	return true
}

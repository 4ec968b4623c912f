package projection

import (
	"slices"
	"strings"

	"bavcalc/calc"
)

// OldestAge is the highest age that a life table may have.
const OldestAge = 130

// column is one of a life table's rates.
type column uint8

const (
	activeMortality column = iota
	disablement
	disabledMortality
	retiredMortality
	married
	spouseAge
	survivorMortality
	trend
	columnCount
)

var ages = calc.Between(0, OldestAge)

var rateColumns = [columnCount]calc.Figure{
	activeMortality:   {Name: "q_aa", Label: "Sterblichkeit der Aktiven", Unit: calc.Factor, Range: probability},
	disablement:       {Name: "i", Label: "Invalidisierung", Unit: calc.Factor, Range: probability},
	disabledMortality: {Name: "q_i", Label: "Sterblichkeit der Invaliden", Unit: calc.Factor, Range: probability},
	retiredMortality:  {Name: "q_r", Label: "Sterblichkeit der Altersrentner", Unit: calc.Factor, Range: probability},
	married:           {Name: "h", Label: "Beim Tod verheiratet", Unit: calc.Factor, Range: probability},
	spouseAge:         {Name: "y", Label: "Alter des Ehegatten", Unit: calc.Count, Range: ages},
	survivorMortality: {
		Name: "q_w", Label: "Sterblichkeit der Hinterbliebenen", Unit: calc.Factor, Range: probability,
		Hint: "Für Hinterbliebene mit Geschlecht und Alter dieser Zeile: Witwen stehen unter w.",
	},
	trend: {
		Name: "Trend", Label: "Trend", Unit: calc.Factor, Range: calc.Between(-0.2, 0.2),
		Hint: "Jede Sterblichkeit sinkt je Jahr nach dem Basisjahr um den Faktor exp(−Trend). 0 für eine Periodentafel.",
	},
}

// actuarialSymbols are the headings of the Richttafeln, for men (x) and women (y).
var actuarialSymbols = [columnCount]string{
	activeMortality: "qxaa qyaa qaax qaay", disablement: "ix iy", disabledMortality: "qxi qyi qix qiy", retiredMortality: "qxr qyr qrx qry",
	married: "hx hy", spouseAge: "yx xy", survivorMortality: "qxw qyw qwx qwy", trend: "Fx Fy",
}

var probability = calc.Between(0, 1)

// TableKey returns the Key of a life table.
func TableKey() []string { return []string{"Geschlecht", "Alter"} }

// TableColumns declares the columns of a life table. A rate may stay empty at ages that nobody reaches in its state.
func TableColumns() []calc.Figure {
	columns := []calc.Figure{SexColumn(), {Name: "Alter", Label: "Alter", Unit: calc.Count, Range: ages, Headings: []string{"x", "Age"}}}
	for c, figure := range rateColumns {
		figure.Optional, figure.Headings = true, strings.Fields(actuarialSymbols[c])
		columns = append(columns, figure)
	}
	return columns
}

// line is a row of a life table.
type line struct {
	row    int
	rates  [columnCount]float64
	filled [columnCount]bool
}

// half is the part of a life table for one sex. With no rows, last is below first.
type half struct {
	first, last int
	lines       [OldestAge + 1]*line
}

func (h *half) holds(age int) bool { return age >= h.first && age <= h.last }

func (h *half) span() calc.Message {
	if h.last < h.first {
		return calc.Say("has no rows for that sex")
	}
	return calc.Say("runs from %d to %d", h.first, h.last)
}

func readTable(w *calc.Work, name string) (halves [2]half) {
	for sex := range halves {
		halves[sex].first, halves[sex].last = OldestAge+1, -1
	}
	sexes := w.Column(name + ".Geschlecht")
	for row, cell := range w.Column(name + ".Alter") {
		h, age, l := &halves[SexOf(sexes[row])], cell.Int(), &line{row: row}
		for c, figure := range rateColumns {
			v := w.Column(name + "." + figure.Name)[row]
			l.rates[c], l.filled[c] = v.Float(), !v.IsBlank()
		}
		h.first, h.last, h.lines[age] = min(h.first, age), max(h.last, age), l
	}
	for sex := range halves {
		h := &halves[sex]
		for age := h.first + 1; age <= h.last; age++ {
			if below := h.lines[age-1]; h.lines[age] == nil && below != nil {
				w.Reject(name+".Alter", below.row, calc.Say("the row for %s at age %d is missing; the ages must have no gap", Sex(sex), age))
			}
		}
	}
	return halves
}

// isZero reports whether no age of either sex has a rate above zero.
func (b *Basis) isZero(c column) bool {
	positive := func(l *line) bool { return l != nil && l.rates[c] > 0 }
	return !slices.ContainsFunc(b.table[Male].lines[:], positive) && !slices.ContainsFunc(b.table[Female].lines[:], positive)
}

// NeverDisables reports whether the table has no disablement at any age.
func (b *Basis) NeverDisables() bool { return b.isZero(disablement) }

// NeverWidows reports whether the table leaves no spouse at any age.
func (b *Basis) NeverWidows() bool { return b.isZero(married) }

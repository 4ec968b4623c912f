package scr

import (
	"fmt"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

// Buffer is how far the variable benefits can give way. A typed total of them bounds it.
const Buffer = "WHEN(GIVEN(hbs_BE_variabel@), MIN(hbs_Puffer@, hbs_BE_variabel@), hbs_Puffer@)"

// Items returns the closing items of a table of stresses. Where a total was typed for the baseline, each stress
// keeps its distance from the sum of its parts; otherwise that distance would pass for an effect of the stress.
func Items(sheet holistic.Sheet) []calc.Figure {
	items := sheet.Items()
	for i, total := range (holistic.Sheet{}).Items() {
		if item := &items[i]; slices.Contains([]string{"TP", "Luecke", "Bedarf", "NAV"}, item.Name) {
			item.Formula = unlessGiven(total.Name, fmt.Sprintf("%s + %s - (%s)", item.Formula, total.Name, total.Formula), item.Formula)
		}
	}
	return items
}

package audit

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/xlsx"
)

// sortAdditions lists the added cells, sheets, names and comments, and makes a finding of each that has a part in the calculation.
func (c *verifier) sortAdditions() error {
	areas := c.areasRead()
	for _, s := range c.book.Sheets {
		switch {
		case !slices.Contains(c.addedSheets, s):
		case areas[s.Name] != nil:
			c.add(Finding{Fault: WrongName, Place: calc.Place{Sheet: s.Name}, Text: calc.Say("was added, and a formula of the program reads it")})
		default:
			c.Additions = append(c.Additions, addedSheet(s))
		}
	}
	for _, cell := range c.addedCells {
		if slices.ContainsFunc(areas[cell.Sheet], func(area xlsx.Area) bool { return area.Contains(cell.Row, cell.Column) }) {
			c.add(Finding{Fault: WrongValue, Place: cell.Place(), Text: calc.Say("was added, and a formula of the program reads it")})
		} else {
			c.Additions = append(c.Additions, addedCell(cell))
		}
	}
	for _, name := range c.book.OtherNames {
		if shadows(c.book, name) {
			c.add(Finding{Fault: WrongName, Name: name.Name, Place: calc.Place{Sheet: name.Scope}, Text: calc.Say("stands for %s in this sheet's formulas", name.RefersTo)})
		}
	}
	for _, t := range c.book.Tables {
		if at := c.book.Sheet(t.Area.Sheet).Unheaded(t); at.Row > 0 && !content.IsOwn(t.Name) {
			c.add(Finding{Fault: WrongName, Name: t.Name, Place: at.Place(), Text: calc.Say("this cell stands in the table, but in none of its columns")})
		}
	}
	besides, err := additionsBesideCells(c.file.Book(), c.book)
	c.Additions = append(c.Additions, besides...)
	return err
}

// areasRead returns, by sheet, the cells outside all tables that the program's formulas refer to by address.
func (c *verifier) areasRead() map[string][]xlsx.Area {
	areas, added := map[string][]xlsx.Area{}, map[content.Spot]bool{}
	note := func(formula *content.Formula) {
		for _, area := range formula.Areas {
			areas[area.Sheet] = append(areas[area.Sheet], area)
		}
	}
	for _, cell := range c.addedCells {
		if cell.Formula != nil {
			added[cell.Spot] = true
		}
	}
	for _, f := range append(c.book.Figures(), c.book.Singles...) {
		for _, formula := range f.Distinct() {
			note(formula)
		}
	}
	for _, s := range c.book.Sheets {
		if slices.Contains(c.addedSheets, s) {
			continue
		}
		for _, line := range c.linesOf(s) {
			for _, cell := range line {
				if cell.Formula != nil && !added[cell.Spot] && !strings.Contains(cell.Formula.Text, "BELOW(") {
					note(cell.Formula)
				}
			}
		}
	}
	return areas
}

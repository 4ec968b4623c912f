package eiopa

import (
	"cmp"
	"fmt"

	"bavcalc/calc"
)

const (
	corporateSheet = "LTAS_Corps"
	percent        = -2
)

var ratings = []string{"AAA", "AA", "A", "BBB"} // credit quality steps 0 to 3

var sectors = []struct{ key, rowLabel, blockLabel string }{
	{"Fin_", "EUR_Finan(cials)?_%d", `Financial\. Fundamental spread.*`},
	{"NonFin_", "EUR_Non-?finan(cials)?_%d", `Non-financial\. Fundamental spread.*`},
}

func (f file) readSpreads() error {
	faults := []error{
		f.optional("eiopa_LTAS.Gov", f.readRow("eiopa_LTAS", "Gov", "LTAS_Govts", "EUR")),
		f.optional("eiopa_FS.Gov", f.readRow("eiopa_FS", "Gov", "FS_Govts", "EUR")),
	}
	for _, sector := range sectors {
		for step, rating := range ratings {
			column := sector.key + rating
			faults = append(faults,
				f.optional("eiopa_LTAS."+column, f.readRow("eiopa_LTAS", column, corporateSheet, fmt.Sprintf(sector.rowLabel, step))),
				f.optional("eiopa_FS."+column, f.readFundamental(column, sector.blockLabel, step)))
		}
	}
	return cmp.Or(faults...)
}

// readRow reads a sheet whose terms run across, in the nearest row above the label that lists them.
func (f file) readRow(table, column, sheetName, label string) error {
	sheet, err := f.sheet(sheetName)
	if err != nil {
		return err
	}
	at, err := find(sheet, spot{}, label)
	if err != nil {
		return err
	}
	count := 0
	for row := at.row - 1; row > 0 && count < 2; row-- {
		count = countTerms(sheet, spot{row, at.column + 1}, right)
	}
	return f.addColumn(table, column, sheet, at.plus(right), right, count, percent)
}

// readFundamental reads a block whose terms run down and whose credit quality steps run across.
func (f file) readFundamental(column, title string, step int) error {
	sheet, err := f.sheet("EUR")
	if err != nil {
		return err
	}
	block, err := find(sheet, spot{}, title)
	if err != nil {
		return err
	}
	corner, err := find(sheet, spot{block.row, block.column - 1}, "EUR")
	if err != nil {
		return err
	}
	head := spot{corner.row, corner.column + 1 + step}
	if corner.column != block.column-1 || !holds(sheet, head, step) {
		return calc.Errorf("sheet EUR does not list the credit quality steps where they are expected; EIOPA may have changed the layout")
	}
	return f.addColumn("eiopa_FS", column, sheet, head.plus(down), down, countTerms(sheet, corner.plus(down), down), percent)
}

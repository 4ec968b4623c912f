package eiopa

import (
	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

const curveSheet, adjustedSheet = "RFR_spot_no_VA", "RFR_spot_with_VA"

// parameter is a figure above a curve, with the power of ten that makes it a fraction.
type parameter struct {
	name, label string
	power       int
}

// readCurves leaves the shocked curves alone: recent files store stale values there.
func (f file) readCurves() error {
	err := f.readCurve(curveSheet, "Zins", []parameter{
		{"eiopa_LLP", "LLP", 0},
		{"eiopa_Konvergenz", "Convergence", 0},
		{"eiopa_UFR", "UFR", -2},
		{"eiopa_alpha", "alpha(_fit)?", 0},
		{"eiopa_CRA", "CRA", -4},
	})
	if err != nil {
		return err
	}
	return f.optional("eiopa_Kurve.Zins_VA", f.readCurve(adjustedSheet, "Zins_VA", []parameter{{"eiopa_VA", "VA", -4}}))
}

func (f file) readCurve(sheetName, column string, parameters []parameter) error {
	sheet, err := f.sheet(sheetName)
	if err != nil {
		return err
	}
	euro, err := find(sheet, spot{}, "Euro")
	if err != nil {
		return err
	}
	for _, p := range parameters {
		label, err := find(sheet, spot{row: euro.row}, p.label)
		at := spot{label.row, euro.column}
		if v := sheet.At(at.row, at.column).Value; err == nil && v.IsNumber() {
			f.inputs.Values[p.name] = calc.Input{Value: calc.Shifted(v, p.power), Place: f.place(sheet, at, at)}
		} else if err := f.optional(p.name, err); err != nil {
			return err
		}
	}
	first := firstTerm(sheet, euro)
	return f.addColumn("eiopa_Kurve", column, sheet, spot{first.row, euro.column}, down, countTerms(sheet, first, down), 0)
}

// firstTerm finds where the terms 1, 2, 3 start, below and to the left of the currency's name.
func firstTerm(sheet *xlsx.Sheet, currency spot) spot {
	for _, row := range sheet.From(currency.row + 1) {
		for _, cell := range row.Cells {
			if at := (spot{int(row.Number), int(cell.Column)}); at.column < currency.column && countTerms(sheet, at, down) > 2 {
				return at
			}
		}
	}
	return currency
}

package workbook

import (
	"bavcalc/calc"
	"bavcalc/workbook/internal/fill"
)

// Fill returns a copy of a fund's own workbook with each result in the cells that carry its name.
// The findings say what was not filled, and what the copy cannot preserve.
func Fill(data []byte, source Source, result *calc.Result) ([]byte, []calc.Finding, error) {
	return fill.Copy(source.Name, data, result)
}

package templates

import (
	"bavcalc/calc"
	"bavcalc/workbook"
)

// official returns the sheet of a module's official form with this code, such as F.100.01.
func official(module *calc.Module, code string) workbook.Form {
	for _, part := range module.Parts {
		if part.Form != nil && part.Form.Code == code {
			return workbook.Form{Sheet: code, Official: part.Form}
		}
	}
	panic(module.Name + " does not declare the form " + code) // every test of the templates meets it
}

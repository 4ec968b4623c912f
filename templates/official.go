package templates

import (
	"bavcalc/calc"
	"bavcalc/workbook"
)

// official returns the sheet of the official form with this code, such as F.100.01.
// It holds only the code until Forms puts the declaration in, since the subjects call it while they are initialised.
func official(code string) workbook.Form {
	return workbook.Form{Sheet: code, Official: &calc.Form{Code: code}}
}

func declaredForm(code string) *calc.Form {
	for _, s := range subjects {
		for _, part := range s.module.Parts {
			if part.Form != nil && part.Form.Code == code {
				return part.Form
			}
		}
	}
	panic("no module declares the form " + code) // every test of the templates meets it
}

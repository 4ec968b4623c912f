package sheet

import (
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/internal/xlsx"
)

// Validation restricts an area to a list of words or to a range of numbers, and shows a prompt.
type Validation struct {
	Area      xlsx.Area
	Also      []xlsx.Area // further cells of the same sheet
	Title     string
	Prompt    string
	Refusal   string
	Words     []string
	Low, High string // as plain numbers; both empty for no range
	Whole     bool
}

func (f *frame) addValidation(v Validation) {
	const longestTitle, longestText = 32, 255
	rule := excelize.NewDataValidation(true)
	rule.Sqref = v.Area.Cells()
	for _, area := range v.Also {
		rule.Sqref += " " + area.Cells()
	}
	if v.Prompt != "" {
		rule.SetInput(clip(v.Title, longestTitle), clip(v.Prompt, longestText))
	}
	switch {
	case v.Words != nil:
		f.do(rule.SetDropList(v.Words))
	case v.Low != "" && v.Whole:
		f.do(rule.SetRange(v.Low, v.High, excelize.DataValidationTypeWhole, excelize.DataValidationOperatorBetween))
	case v.Low != "":
		f.do(rule.SetRange(v.Low, v.High, excelize.DataValidationTypeDecimal, excelize.DataValidationOperatorBetween))
	}
	if v.Refusal != "" {
		rule.SetError(excelize.DataValidationErrorStyleStop, clip(v.Title, longestTitle), clip(v.Refusal, longestText))
	}
	f.do(f.AddDataValidation(v.Area.Sheet, rule))
}

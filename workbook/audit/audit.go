// Package audit compares workbooks by what their cells mean, checks a result against the inputs
// inside it, and prints a workbook as stable text. docs/audit.md describes its rules.
package audit

import (
	"errors"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// Kind is what sort of workbook a file is.
type Kind uint8

// The kinds of workbook, from the one that bavcalc knows least about.
const (
	Foreign Kind = iota // it has none of our names
	Input
	Result
)

func (k Kind) String() string { return [...]string{"foreign", "input", "result"}[k] }

func kindOf(file *workbook.File, model *calc.Model) Kind {
	isOurs := func(name xlsx.Name) bool { return model.Lookup(name.Name) != nil || content.IsOwn(name.Name) }
	switch {
	case file.IsResult():
		return Result
	case slices.ContainsFunc(file.Book().Names, isOurs):
		return Input
	}
	return Foreign
}

// read returns what a workbook holds when it is taken for one of that kind.
func read(file *workbook.File, model *calc.Model, as Kind) (book *content.Book, err error) {
	switch as {
	case Result:
		book, err = content.ReadResult(file.Book(), model)
	case Foreign:
		book, err = content.ReadSheets(file.Book())
	case Input:
		inputs := file.Inputs(model)
		var faults []error
		for _, finding := range inputs.Findings {
			if finding.Severity == calc.Error {
				faults = append(faults, calc.Errorf("%s", calc.Message{English: model.Describe(finding, calc.English), German: model.Describe(finding, calc.German)}))
			}
		}
		return content.OfInputs(inputs, model), errors.Join(faults...)
	}
	if err != nil {
		return nil, calc.Errorf("%s: %s", file.Name, err)
	}
	return book, nil
}

// externalSum returns a figure that is worked out from a list too long to be inside the result, or "".
func externalSum(book *content.Book) string {
	for _, f := range book.Figures() {
		if f.Record.Role == manifest.External {
			return f.Name
		}
	}
	return ""
}

// origin says where the value of a cell in a result comes from.
type origin uint8

const (
	absent     origin = iota
	calculated        // by a formula or a kernel
	builtIn           // a parameter, a default or a cell of a built-in table
	given             // an input
	replacing         // given in place of a step
	typedOver         // a constant where the program wrote a formula
)

func originOf(f *content.Figure, row int) origin {
	formula := f.Formula(row)
	if formula == nil && f.Value(row).IsBlank() {
		return absent
	}
	switch role := f.Record.Role; {
	case role == manifest.Kernel || role == manifest.External || role != "" && formula != nil:
		return calculated
	case role == manifest.Calculated:
		return typedOver
	case role == manifest.BuiltIn || f.Def != nil && f.Def.Parameter != nil:
		return builtIn
	case f.Def == nil && formula != nil:
		return calculated
	case f.Def == nil && isVerdictOfCheck(f.Value(row)):
		return typedOver
	case f.Def != nil && !f.Def.IsInput():
		return replacing
	}
	return given
}

func isFormCell(f *content.Figure) bool { return f != nil && f.Def != nil && f.Def.Form() != nil }

func isVerdictOfCheck(v calc.Value) bool { return v.String() == calc.Met || v.String() == calc.NotMet }

type check struct {
	calc.Check
	module *calc.Module
}

// checksOf returns the declared checks by name, with those that a run makes of a Compared figure.
func checksOf(model *calc.Model) map[string]check {
	checks := map[string]check{}
	for _, module := range model.Modules() {
		for _, part := range module.Parts {
			for _, declared := range part.Checks {
				checks[declared.Name] = check{declared, module}
			}
		}
	}
	for _, d := range model.Definitions() {
		if probe := (calc.Check{Name: d.Name + "_Probe", Label: d.Label, Unit: d.Unit}); d.Compared {
			checks[probe.Name] = check{probe, d.Module}
		}
	}
	return checks
}

// unitIn returns the unit of an unnamed cell: that of its line's check, or of the first figure in its formula.
func unitIn(book *content.Book, checks map[string]check, line []content.Cell, cell content.Cell) calc.Unit {
	for _, other := range line {
		if check, isCheck := checks[other.Name]; isCheck {
			return check.Unit
		}
	}
	if cell.Formula == nil || len(cell.Formula.Names) == 0 {
		return 0
	}
	return book.Figure(cell.Formula.Names[0]).Unit()
}

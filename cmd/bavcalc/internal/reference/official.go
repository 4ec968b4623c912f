package reference

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc"
)

// FormCalled returns the part of the official form with a code such as F.100.01, F.100 or f100, or nil.
func FormCalled(model *calc.Model, code string) *calc.Part {
	short := func(code string) string {
		return strings.ReplaceAll(strings.TrimSuffix(calc.Fold(code), ".01"), ".", "")
	}
	for _, module := range model.Modules() {
		for p, part := range module.Parts {
			if part.Form != nil && short(part.Form.Code) == short(code) {
				return &module.Parts[p]
			}
		}
	}
	return nil
}

// ListForm returns a line for each cell of an official form.
func ListForm(model *calc.Model, part *calc.Part, language calc.Language) string {
	text := part.Title + "\n"
	for _, name := range part.Form.Names() {
		d := model.Lookup(name)
		text += line(strings.TrimSpace(d.Alias+" "+d.Name), d, language)
	}
	return text
}

// summary stands for the hundreds of cells of a form.
func summary(model *calc.Model, form *calc.Form) calc.Message {
	names := form.Names()
	first, last := model.Lookup(names[0]), model.Lookup(names[len(names)-1])
	text := calc.Say("%d cells, named by row and column from %s to %s", len(names), cmp.Or(first.Alias, first.Name), cmp.Or(last.Alias, last.Name))
	if first.Alias != "" {
		text = calc.Say("%s, and also from %s to %s", text, first.Name, last.Name)
	}
	return calc.Say("%s; `bavcalc names %s` lists them", text, form.Code)
}

// staysInForm reports whether d is a cell that is typed, or follows from its own form alone.
func staysInForm(model *calc.Model, d *calc.Definition) bool {
	formula, isFormula := d.Declared()
	isOutside := func(ref calc.Ref) bool { return model.Lookup(ref.Name).Form() != d.Form() }
	return d.Form() != nil && (!isFormula || !slices.ContainsFunc(formula.Refs(), isOutside))
}

func line(name string, d *calc.Definition, language calc.Language) string {
	return fmt.Sprintf("    %-36s %-10s %-8s %s\n", name, kind(d).In(language), d.Unit.Symbol(), d.Label)
}

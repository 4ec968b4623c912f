// Package templates holds the layout of the input forms and the made-up example fund.
// The .xlsx files beside it are generated from these: UPDATE=1 go test ./...
package templates

import (
	"slices"
	"strings"
	"sync"

	"bavcalc/calc"
	"bavcalc/workbook"
)

// subject is a module with its forms and its part of the example.
type subject struct {
	module  *calc.Module
	forms   []workbook.Form
	example string // in the format of calc.Model.ParseInputs
}

// set is a named choice of modules, with what its example has otherwise than theirs.
type set struct {
	name    string
	summary string
	modules []string
	example string
	without []string // the modules' examples that do not fit its fund
}

const exampleNotice = "Beispiel: Alle Zahlen sind erfunden, auch die Marktdaten."

// Model returns all modules of the program.
var Model = sync.OnceValue(func() *calc.Model {
	var modules []*calc.Module
	for _, s := range subjects {
		modules = append(modules, s.module)
	}
	model, err := calc.NewModel(modules...)
	if err != nil {
		panic(err) // a fault in a declaration, which every test of the program meets
	}
	return model
})

// Forms returns the input forms of all modules.
func Forms() []workbook.Form {
	var forms []workbook.Form
	for _, s := range subjects {
		forms = append(forms, s.forms...)
	}
	return forms
}

// Choice is a name that New accepts.
type Choice struct{ Name, Summary string }

// Choices returns the sets and modules for which there is a template.
func Choices() []Choice {
	var choices []Choice
	for _, s := range sets {
		choices = append(choices, Choice{s.name, s.summary})
	}
	for _, s := range subjects {
		if s.example != "" && !s.module.Shared {
			choices = append(choices, Choice{s.module.Name, s.module.Summary})
		}
	}
	return choices
}

// IsChoice reports whether New accepts a name.
func IsChoice(name string) bool {
	return slices.ContainsFunc(Choices(), func(c Choice) bool { return c.Name == calc.Fold(name) })
}

// New returns the template for these modules or sets, blank or filled with the example.
func New(names []string, example bool) (workbook.Template, error) {
	t := workbook.Template{Model: Model(), Forms: Forms(), Always: []string{"kasse_Name", calc.DateName, "sens_Szenarien"}}
	t.Always = append(t.Always, mappingForm.Names()...)
	var changes, unfit, codes []string
	for _, name := range names {
		members := []string{name}
		codes = append(codes, filings[calc.Fold(name)]...)
		if at := slices.IndexFunc(sets, func(s set) bool { return s.name == calc.Fold(name) }); at >= 0 {
			members, changes, unfit = sets[at].modules, append(changes, sets[at].example), append(unfit, sets[at].without...)
		}
		for _, member := range members {
			module := t.Model.Module(member)
			if module == nil || !IsChoice(module.Name) {
				return t, calc.Errorf("there is no template %q; choose from %s", name, choiceNames())
			}
			if !slices.Contains(t.Modules, module) {
				t.Modules = append(t.Modules, module)
			}
		}
	}
	if slices.Contains(codes, "F.702.01") && !slices.Contains(t.Modules, solvabilitaetSubject.module) {
		t.Modules = append(t.Modules, solvabilitaetSubject.module) // Needs does not reach the form's inputs
	}
	if slices.ContainsFunc(t.Modules, valuesReserve) {
		t.Always = append(t.Always, bookedReserve...)
	}
	if slices.ContainsFunc(t.Modules, rollsForward) {
		t.Always = append(t.Always, lastYearsReserve...)
	}
	if offer(&t, codes); !example {
		return t, nil
	}
	if slices.Contains(codes, "F.100.01") {
		changes = append([]string{booksFor(codes)}, changes...)
	}
	var err error
	t.Notice = exampleNotice
	texts := slices.DeleteFunc(examplesFor(t.Modules), func(text string) bool { return slices.Contains(unfit, text) })
	t.Values, err = t.Model.ParseInputs(strings.Join(append(texts, changes...), "\n"))
	return t, err
}

// examplesFor returns the examples of these modules and of those that they use. A later one can change an earlier.
func examplesFor(modules []*calc.Module) []string {
	used := slices.Clone(modules)
	for i := 0; i < len(used); i++ {
		used = append(used, used[i].Uses...)
	}
	var texts []string
	for _, s := range subjects {
		if slices.Contains(used, s.module) {
			texts = append(texts, s.example)
		}
	}
	return texts
}

func choiceNames() string {
	var names []string
	for _, choice := range Choices() {
		names = append(names, choice.Name)
	}
	return strings.Join(names, ", ")
}

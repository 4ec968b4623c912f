package main

import (
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/intake"
)

// extraInputs is what the command line adds to an input workbook.
type extraInputs struct {
	intake.Extras
	sets []string
}

func (e *extraInputs) define(flags *pflag.FlagSet) {
	flags.StringArrayVar(&e.EIOPA, "eiopa", nil, "read EIOPA's monthly files from `PATH`: a workbook, the zip or a folder (repeatable)")
	flags.StringArrayVar(&e.Tables, "table", nil, "take a table from a CSV file or another workbook, as `NAME=FILE`; given again, it appends")
	flags.StringArrayVar(&e.sets, "set", nil, "what if `NAME=VALUE`, such as kasse_dRz=2,5% (repeatable)")
}

// paths returns the files and folders that the flags name.
func (e *extraInputs) paths() []string {
	paths := slices.Clone(e.EIOPA)
	for _, assignment := range e.Tables {
		paths = append(paths, assignment[strings.IndexByte(assignment, '=')+1:])
	}
	return paths
}

func load(path string, extras extraInputs) (intake.Gathered, error) {
	model := templates.Model()
	gathered, err := intake.Gather(model, path, extras.Extras)
	if err != nil {
		return gathered, err
	}
	runtime.GC() // the files' cells are garbage now; a collection just before would let the heap grow to twice their size
	gathered.Inputs.Findings = append(gathered.Inputs.Findings, templates.Leftovers(gathered.Inputs)...)
	for _, assignment := range extras.sets {
		gathered.Inputs.Findings = append(gathered.Inputs.Findings, set(model, gathered.Inputs, assignment))
	}
	return gathered, nil
}

// set returns a note of what it has done, or the error.
func set(model *calc.Model, inputs *calc.Inputs, assignment string) calc.Finding {
	name, text, assigns := strings.Cut(assignment, "=")
	d, place := model.Lookup(name), calc.Place{File: "--set"}
	refusal := calc.Finding{Severity: calc.Error, Name: name, Place: place}
	switch {
	case !assigns:
		refusal.Message = calc.Say("expected NAME=VALUE")
	case d == nil:
		refusal.Message = calc.Say("no figure has this name%s", model.Suggest(name))
	case d.Table != nil:
		refusal.Message = calc.Say("is a table or a column; --set takes single figures")
	default:
		inputs.Values[d.Name] = calc.Input{Value: workbook.ParseText(text, d), Place: place}
		return calc.Finding{Severity: calc.Note, Name: d.Name, Message: calc.Say("is set to %q on the command line", text)}
	}
	return refusal
}

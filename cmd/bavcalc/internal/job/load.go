package job

import (
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/intake"
)

// Extras is what the command line adds to an input workbook.
type Extras struct {
	intake.Extras
	Sets []string // each NAME=VALUE
}

// Paths returns the files and folders that the flags name.
func (e Extras) Paths() []string {
	paths := slices.Clone(e.EIOPA)
	for _, assignment := range e.Tables {
		paths = append(paths, assignment[strings.IndexByte(assignment, '=')+1:])
	}
	return paths
}

// Load reads an input workbook, the files that its mapping names, and the extras.
func Load(path string, extras Extras) (intake.Gathered, error) {
	// Nearly all that reading allocates is in use until its end, so collecting at the usual pace would find nothing.
	usualPace := debug.SetGCPercent(-1)
	model := templates.Model()
	debug.SetGCPercent(400)
	gathered, err := intake.Gather(model, path, extras.Extras)
	debug.SetGCPercent(usualPace)
	if err != nil {
		return gathered, err
	}
	runtime.GC() // the files' cells are garbage now; a collection just before would let the heap grow to twice their size
	gathered.Inputs.Findings = append(gathered.Inputs.Findings, templates.Leftovers(gathered.Inputs)...)
	for _, assignment := range extras.Sets {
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

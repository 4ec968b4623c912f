package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/intake"
)

// proposed returns the template with a mapping for the user's own files. The arguments are modules and further files.
func (r *templateRequest) proposed(c *console, args []string) (workbook.Template, error) {
	files, names := partition(expandWildcards(append(r.mapped, args...)), func(arg string) bool {
		info, err := os.Stat(arg)
		return !templates.IsChoice(arg) || err == nil && !info.IsDir()
	})
	if len(files) == 0 {
		return workbook.Template{}, misuse("name a file of your own after --map")
	}
	if r.output == "" {
		r.output = job.Stem(filepath.Clean(files[0])) + "-eingabe.xlsx"
	}
	proposal, err := intake.Propose(templates.Model(), filepath.Dir(r.output), files)
	if err != nil {
		return workbook.Template{}, err
	}
	c.printFindings(c.say, proposal.Findings)
	if !slices.ContainsFunc(templates.Model().Definitions(), proposal.Inputs.Has) {
		return workbook.Template{}, calc.Errorf("no list and no figure of bavcalc is recognised in %s; start from a template, and fill in its sheet Zuordnung", strings.Join(files, ", "))
	}
	if len(names) == 0 {
		if names, _ = partition(proposal.Modules, templates.IsChoice); len(names) == 0 {
			names = []string{"gutachten"}
		}
	}
	template, err := templates.New(names, false)
	if err != nil {
		return template, err
	}
	template.Values = proposal.Inputs
	c.sayf("Guesses to confirm, marked yellow on the sheet Zuordnung: %d.", proposal.Guesses)
	return template, job.RefuseToReplace(r.output, files)
}

package main

import (
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
)

var verifyCommand = command{
	name:      "verify",
	arguments: "RESULT [ORIGINAL...] [flags]",
	summary:   calc.Say("Check that a result is what its inputs give"),
	help: func(c *console) string {
		return c.text(`It recalculates from the inputs inside the result, kernels included, and names each cell that is not
what the program would write. Given the original files (the input workbook, tables, EIOPA's files), it
checks their hashes and that the inputs are theirs. Ticks, notes and added sheets are only listed. Where
a later correction moves an older result, it names that. Exit 0: nothing found. 1: something found. 2: trouble.

Examples:
  bavcalc verify kasse-ergebnis.xlsx
  bavcalc verify kasse-ergebnis.xlsx kasse.xlsx bestand.csv`)
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var r verifyRequest
		flags.BoolVar(&r.all, "all", false, "list every finding, however many there are")
		flags.BoolVar(&r.json, "json", false, "print the findings as JSON")
		return r.run
	},
}

type verifyRequest struct{ all, json bool }

func (r *verifyRequest) run(c *console, args []string) error {
	if len(args) == 0 {
		return misuse("name a result workbook")
	}
	file, err := workbook.Open(args[0])
	if err != nil {
		return err
	}
	v, confirmed, err := job.Verify(file, args[1:], version)
	if err != nil {
		return err
	}
	if !r.json {
		r.print(c, file.Name, v, confirmed)
	} else if err := sayJSON(c, newVerifyDocument(v, confirmed)); err != nil {
		return err
	}
	if len(v.Findings) > 0 {
		return exitError(exitFound)
	}
	return nil
}

var faultWords = [...]calc.Message{
	audit.WrongFile: calc.Say("file"), audit.WrongInput: calc.Say("input"), audit.WrongRows: calc.Say("rows"), audit.WrongName: calc.Say("name"),
	audit.ConstantFound: calc.Say("constant"), audit.WrongFormula: calc.Say("formula"), audit.WrongValue: calc.Say("value"), audit.WrongText: calc.Say("text"),
	audit.Corrected: calc.Say("correction"),
}

func (r *verifyRequest) print(c *console, name string, v *audit.Verification, confirmed []workbook.Source) {
	const mostOfOneName, mostInAll = 10, 60
	type topic struct {
		fault audit.Fault
		name  string
	}
	listed, ofTopic := 0, map[topic]int{}
	line := func(finding audit.Finding) {
		finding.Message = finding.Text.In(c.language)
		c.sayf("%s: %s", faultWords[finding.Fault], finding.String())
	}
	isCorrection := func(f audit.Finding) bool { return f.Fault == audit.Corrected }
	faults := slices.DeleteFunc(slices.Clone(v.Findings), isCorrection)
	for _, finding := range faults {
		about := topic{finding.Fault, finding.Name}
		if ofTopic[about]++; r.all || ofTopic[about] <= mostOfOneName && listed < mostInAll {
			listed++
			line(finding)
		}
	}
	if more := len(faults) - listed; more > 0 {
		c.sayf("and %d more; --all lists them", more)
	}
	for _, finding := range v.Findings[len(faults):] {
		line(finding)
	}
	r.printAdditions(c, v.Additions)
	for _, source := range confirmed {
		c.sayf("%s has the hash that the result names.", source.Name)
	}
	for _, note := range v.Remarks {
		c.sayf("note: %s", note)
	}
	if len(faults) > 0 {
		c.sayf("%s is not what the program would write: %s.", name, counted(len(faults), calc.Say("finding"), calc.Say("findings")))
	}
	switch {
	case len(v.Findings) == 0:
		c.sayf("%s is what the inputs inside it give: %s recalculated and compared.", name, counted(v.Cells, calc.Say("named cell"), calc.Say("named cells")))
	case len(faults) == 0:
		c.sayf("%s is as bavcalc %s wrote it, but its method has been corrected since: run it again.", name, v.Version)
	case len(faults) < len(v.Findings):
		c.sayf("Its method has also been corrected since bavcalc %s: run its original inputs again.", v.Version)
	}
}

// printAdditions shows a few of each kind on each sheet, so that a column of ticks does not push out a note.
func (r *verifyRequest) printAdditions(c *console, additions []audit.Addition) {
	const mostOfOneKind, mostInAll = 5, 40
	listed, ofKind := 0, map[[2]string]int{}
	for _, addition := range additions {
		about := [2]string{addition.Kind, addition.Place.Sheet}
		if ofKind[about]++; r.all || ofKind[about] <= mostOfOneKind && listed < mostInAll {
			listed++
			c.sayf("addition: %s", strings.TrimPrefix(addition.Place.String()+": "+addition.Text.In(c.language), ": "))
		}
	}
	if more := len(additions) - listed; more > 0 {
		c.sayf("and %d more; --all lists them", more)
	}
}

// verifyDocument is what verify --json prints. docs/audit.md describes it.
type verifyDocument struct {
	Version   string       `json:"version"`
	OK        bool         `json:"ok"`
	WrittenBy string       `json:"written_by"`
	Cells     int          `json:"cells"`
	Sources   []jsonSource `json:"sources"`
	Findings  []jsonFault  `json:"findings"`
	Additions []jsonFault  `json:"additions"`
	Notes     []string     `json:"notes"`
}

type jsonSource struct {
	File      string `json:"file"`
	SHA256    string `json:"sha256"`
	Confirmed bool   `json:"confirmed"`
}

type jsonFault struct {
	Kind    string `json:"kind"`
	Name    string `json:"name,omitempty"`
	Row     string `json:"row,omitempty"`
	File    string `json:"file,omitempty"`
	Sheet   string `json:"sheet,omitempty"`
	Cell    string `json:"cell,omitempty"`
	Message string `json:"message"`

	Moves []string `json:"moves,omitempty"`
}

func newVerifyDocument(v *audit.Verification, confirmed []workbook.Source) verifyDocument {
	document := verifyDocument{
		Version: version, OK: len(v.Findings) == 0, WrittenBy: v.Version, Cells: v.Cells,
		Sources: []jsonSource{}, Findings: []jsonFault{}, Additions: []jsonFault{}, Notes: append([]string{}, v.Notes...),
	}
	for _, source := range v.Sources {
		isConfirmed := slices.ContainsFunc(confirmed, func(s workbook.Source) bool { return s.SHA256 == source.SHA256 })
		document.Sources = append(document.Sources, jsonSource{source.Name, source.SHA256, isConfirmed})
	}
	for _, f := range v.Findings {
		fault := jsonFault{f.Fault.String(), f.Name, f.Row, f.Place.File, f.Place.Sheet, f.Place.Cell, f.Message, nil}
		if f.Fault == audit.Corrected {
			fault.Moves = v.Moved[f.Name]
		}
		document.Findings = append(document.Findings, fault)
	}
	for _, a := range v.Additions {
		document.Additions = append(document.Additions, jsonFault{Kind: a.Kind, Sheet: a.Place.Sheet, Cell: a.Place.Cell, Message: a.Text.English})
	}
	return document
}

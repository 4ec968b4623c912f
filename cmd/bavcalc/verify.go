package main

import (
	"os"
	"slices"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
	"bavcalc/workbook/eiopa"
	"bavcalc/workbook/intake"
	"bavcalc/workbook/lifetable"
)

var verifyCommand = command{
	name:      "verify",
	arguments: "RESULT [ORIGINAL...] [flags]",
	summary:   calc.Say("Check that a result is what its inputs give"),
	help: func(c *console) string {
		return c.text(`It recalculates from the inputs inside the result, kernels included, and names each cell that is not
what the program would write. Given the original files (the input workbook, tables, EIOPA's files), it
checks their hashes and that the inputs are theirs. Exit 0: nothing found. 1: something found. 2: trouble.

Examples:
  bavcalc verify kasse-ergebnis.xlsx
  bavcalc verify kasse-ergebnis.xlsx kasse.xlsx bestand.csv`)
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var job verifyJob
		flags.BoolVar(&job.all, "all", false, "list every finding, however many there are")
		flags.BoolVar(&job.json, "json", false, "print the findings as JSON")
		return job.run
	},
}

type verifyJob struct{ all, json bool }

func (j *verifyJob) run(c *console, args []string) error {
	if len(args) == 0 {
		return misuse("name a result workbook")
	}
	file, err := workbook.Open(args[0])
	if err != nil {
		return err
	}
	originals, err := readOriginals(args[1:])
	if err != nil {
		return err
	}
	v, err := audit.Verify(file, templates.Model(), func(result *calc.Result) workbook.Report { return newReport(result, nil) })
	if err != nil {
		return err
	}
	var confirmed []workbook.Source
	if originals != nil {
		confirmed = v.CheckOriginals(withReplay(file, v.Sources, originals))
	}
	if !j.json {
		j.print(c, file.Name, v, confirmed)
	} else if err := sayJSON(c, newVerifyDocument(v, confirmed)); err != nil {
		return err
	}
	if len(v.Findings) > 0 {
		return exitError(exitFound)
	}
	return nil
}

// readOriginals reads each file in every way in which a run could have taken it.
func readOriginals(paths []string) ([]audit.Original, error) {
	var originals []audit.Original
	model := templates.Model()
	for _, path := range paths {
		download, notEIOPA := eiopa.Read([]string{path})
		if notEIOPA == nil {
			inputs := calc.NewInputs()
			download.Supply(model, inputs)
			for _, source := range download.Sources {
				originals = append(originals, audit.Original{Source: source, Inputs: inputs})
			}
			continue
		}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return nil, notEIOPA
		}
		data, source, err := workbook.ReadSource(path)
		if err != nil {
			return nil, err
		}
		originals = append(originals, audit.Original{Source: source, Data: data})
	}
	return originals, nil
}

// withReplay adds what the originals give through the result's mapping. They count under the names that the result knows.
func withReplay(result *workbook.File, sources []workbook.Source, originals []audit.Original) []audit.Original {
	var files []lifetable.File
	for _, source := range sources {
		if at := slices.IndexFunc(originals, func(o audit.Original) bool { return o.SHA256 == source.SHA256 }); at >= 0 {
			files = append(files, lifetable.File{Source: source, Data: originals[at].Data})
		}
	}
	replayed := intake.Replay(templates.Model(), result, files)
	for i := range originals {
		originals[i].Replayed = replayed
	}
	return originals
}

var faultWords = [...]calc.Message{
	audit.WrongFile: calc.Say("file"), audit.WrongInput: calc.Say("input"), audit.WrongRows: calc.Say("rows"), audit.WrongName: calc.Say("name"),
	audit.ConstantFound: calc.Say("constant"), audit.WrongFormula: calc.Say("formula"), audit.WrongValue: calc.Say("value"), audit.WrongText: calc.Say("text"),
}

func (j *verifyJob) print(c *console, name string, v *audit.Verification, confirmed []workbook.Source) {
	const mostOfOneName, mostInAll = 10, 60
	type topic struct {
		fault audit.Fault
		name  string
	}
	listed, ofTopic := 0, map[topic]int{}
	for _, finding := range v.Findings {
		about := topic{finding.Fault, finding.Name}
		if ofTopic[about]++; j.all || ofTopic[about] <= mostOfOneName && listed < mostInAll {
			listed++
			finding.Message = finding.Text.In(c.language)
			c.sayf("%s: %s", faultWords[finding.Fault], finding.String())
		}
	}
	if more := len(v.Findings) - listed; more > 0 {
		c.sayf("and %d more; --all lists them", more)
	}
	for _, source := range confirmed {
		c.sayf("%s has the hash that the result names.", source.Name)
	}
	for _, note := range v.Remarks {
		c.sayf("note: %s", note)
	}
	if len(v.Findings) > 0 {
		c.sayf("%s is not what the program would write: %s.", name, counted(len(v.Findings), calc.Say("finding"), calc.Say("findings")))
	} else {
		c.sayf("%s is what the inputs inside it give: %s recalculated and compared.", name, counted(v.Cells, calc.Say("named cell"), calc.Say("named cells")))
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
}

func newVerifyDocument(v *audit.Verification, confirmed []workbook.Source) verifyDocument {
	document := verifyDocument{
		Version: version, OK: len(v.Findings) == 0, WrittenBy: v.Version, Cells: v.Cells,
		Sources: []jsonSource{}, Findings: []jsonFault{}, Notes: append([]string{}, v.Notes...),
	}
	for _, source := range v.Sources {
		isConfirmed := slices.ContainsFunc(confirmed, func(s workbook.Source) bool { return s.SHA256 == source.SHA256 })
		document.Sources = append(document.Sources, jsonSource{source.Name, source.SHA256, isConfirmed})
	}
	for _, f := range v.Findings {
		document.Findings = append(document.Findings, jsonFault{f.Fault.String(), f.Name, f.Row, f.Place.File, f.Place.Sheet, f.Place.Cell, f.Message})
	}
	return document
}

package main

import (
	"cmp"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
)

var runCommand = command{
	name:      "run",
	arguments: "FILE... [flags]",
	summary:   calc.Say("Calculate input workbooks and write a result workbook for each"),
	help: func(c *console) string {
		return c.text(`Every part whose inputs are filled is worked out; the others are listed as skipped. A result
is a valid input too. On bad input the faults are listed and no result is written for that file.
'bavcalc FILE' is short for 'bavcalc run FILE'. A CSV file or a zip among the files is recognised by its content.

Examples:
  bavcalc run kasse.xlsx --eiopa EIOPA_RFR_20251231.zip
  bavcalc run kasse.xlsx --only rz_hRz_A --set kasse_D=12 -o variante.xlsx
  bavcalc run kasse.xlsx --table bestand_Personen=aktive.csv --table bestand_Personen=rentner.csv
  bavcalc run kasse.xlsx --fill abschluss.xlsx
  bavcalc run *.xlsx --findings befunde.xlsx`)
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var job runJob
		flags.StringVarP(&job.output, "output", "o", "", "write the result to `PATH`, a file or a folder (default FILE-ergebnis.xlsx)")
		flags.StringSliceVar(&job.only, "only", nil, "work out only these `NAMES` (figures, table.column or modules) and what they need")
		job.extras.define(flags)
		flags.StringVar(&job.fill, "fill", "", "write a copy of your own workbook `FILE` too, with results in the cells that carry their names")
		flags.StringVar(&job.findings, "findings", "", "list the errors, warnings and notes in the workbook `FILE` too")
		flags.BoolVar(&job.watching, "watch", false, "run again whenever an input is saved, until Ctrl+C")
		flags.BoolVar(&job.json, "json", false, "print results and findings as JSON")
		return job.run
	},
}

type runJob struct {
	output, findings, fill string
	only                   []string
	extras                 extraInputs
	watching, json         bool
}

func (j *runJob) run(c *console, args []string) error {
	tasks, err := j.plan(c, args)
	if err != nil {
		return err
	}
	if j.watching {
		j.watch(c, tasks, everyMoment)
		return nil
	}
	for _, t := range tasks {
		j.perform(c, t, len(tasks) > 1)
	}
	return j.conclude(c, tasks)
}

// perform runs one file and says how it went. Its faults do not stop the other files.
func (j *runJob) perform(c *console, t *task, oneOfSeveral bool) {
	if oneOfSeveral && !j.json {
		c.say("== " + oneLine(t.input))
	}
	var result *calc.Result
	err := guarded(func() (err error) {
		result, err = j.calculate(c, t)
		return err
	})
	t.blocked = errors.Is(err, workbook.ErrInUse) && workbook.Replaceable(t.output) != nil
	if err != nil {
		result = &calc.Result{}
		said := calc.Say("%s", err)
		german := strings.Split(said.German, "\n")
		for i, line := range strings.Split(said.English, "\n") {
			result.Findings = append(result.Findings, calc.Finding{Message: calc.Message{English: line, German: german[min(i, len(german)-1)]}})
		}
	}
	t.failed, t.findings = result.Failed(), result.Findings
	if j.json {
		printJSON(c, result, t)
	}
	if t.failed {
		printFailure(c, result, t.input)
	} else if !j.json {
		printResult(c, result, t)
	}
	if oneOfSeveral && !j.json {
		c.say("")
	}
}

// calculate reads, runs, and writes the result unless the run has failed.
func (j *runJob) calculate(c *console, t *task) (*calc.Result, error) {
	output := t.output
	loaded, err := load(t.input, j.extras)
	if err != nil {
		return nil, err
	}
	if t.read = loaded.Paths; j.fill != "" {
		t.read = append(t.read, j.fill)
	}
	if err := refuseToReplace(output, t.read); err != nil {
		return nil, err
	}
	if err := refuseToLoseEntries(output); err != nil {
		return nil, err
	}
	only := j.only
	if only == nil {
		only = loaded.Only
	}
	result := templates.Model().Run(loaded.Inputs, calc.Options{Only: only, Progress: c.progress})
	if result.Failed() {
		return result, nil
	}
	report := newReport(result, loaded.Sources)
	report.Progress = c.progress
	outputs := []workbook.Output{{Path: output, Write: report.Write}}
	for _, table := range report.ExternalTables() {
		beside := externalPath(output, table)
		if err := refuseToReplace(beside, t.read); err != nil {
			return nil, err
		}
		outputs = append(outputs, workbook.Output{Path: beside, Write: func(out io.Writer) error { return report.WriteCSV(out, table) }})
	}
	if j.fill == "" {
		return result, workbook.SaveAll(outputs...)
	}
	filled, findings, err := j.filledCopy(t, result)
	if err != nil {
		return nil, err
	}
	err = workbook.SaveAll(append(outputs, filled)...)
	t.filled, result.Findings = filled.Path, append(result.Findings, findings...) // they are about the copy, so the result leaves them out
	return result, err
}

// filledCopy lies beside the result, and keeps its extension so that macros still run.
func (j *runJob) filledCopy(t *task, result *calc.Result) (workbook.Output, []calc.Finding, error) {
	path := filepath.Join(filepath.Dir(t.output), stem(filepath.Base(j.fill))+filledSuffix+filepath.Ext(j.fill))
	data, source, err := workbook.ReadSource(j.fill)
	if err = cmp.Or(err, refuseToReplace(path, append(t.read, t.output))); err != nil {
		return workbook.Output{}, nil, err
	}
	filled, findings, err := workbook.Fill(data, source, result)
	if samePath(j.fill, t.input) {
		findings = append(findings, calc.Finding{Severity: calc.Warning, Place: calc.Place{File: filepath.Base(path)},
			Message: calc.Say("do not use this copy as an input: the results in it would take the place of their steps")})
	}
	return workbook.Output{Path: path, Write: writing(filled)}, findings, err
}

func writing(content []byte) func(io.Writer) error {
	return func(out io.Writer) error {
		_, err := out.Write(content)
		return err
	}
}

// conclude sums up the files, and writes their findings if asked to.
func (j *runJob) conclude(c *console, tasks []*task) error {
	var failed []string
	for _, t := range tasks {
		if t.failed {
			failed = append(failed, t.input)
		}
	}
	if j.findings != "" {
		if err := saveFindings(j.findings, tasks); err != nil {
			return err
		}
		if !j.json {
			c.sayf("Wrote %s.", j.findings)
		}
	}
	if len(failed) == 0 {
		return nil
	}
	if len(tasks) > 1 {
		c.complainf("%d of %d files gave no result: %s", len(failed), len(tasks), strings.Join(failed, ", "))
	}
	return exitError(exitBadInput)
}

// saveFindings writes an empty list too, so that no list of mended faults stays behind.
func saveFindings(path string, tasks []*task) error {
	list := workbook.FindingList{Model: templates.Model()}
	for _, t := range tasks {
		for _, finding := range t.findings {
			if finding.Place.File == "" {
				finding.Place.File = filepath.Base(t.input)
			}
			finding.English, finding.German = oneLine(finding.English), oneLine(finding.German)
			list.Findings = append(list.Findings, finding)
		}
	}
	return workbook.Save(path, list.Write)
}

func newReport(result *calc.Result, sources []workbook.Source) workbook.Report {
	return workbook.Report{Result: result, Forms: templates.Forms(), Title: fundName(result), Sources: sources, Version: version}
}

func fundName(result *calc.Result) string { return result.Inputs.Values["kasse_Name"].Value.String() }

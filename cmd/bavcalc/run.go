package main

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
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
		var r runRequest
		flags.StringVarP(&r.output, "output", "o", "", "write the result to `PATH`, a file or a folder (default FILE-ergebnis.xlsx)")
		flags.StringSliceVar(&r.only, "only", nil, "work out only these `NAMES` (figures, table.column or modules) and what they need")
		flags.StringArrayVar(&r.extras.EIOPA, "eiopa", nil, "read EIOPA's monthly files from `PATH`: a workbook, the zip or a folder (repeatable)")
		flags.StringArrayVar(&r.extras.Tables, "table", nil, "take a table from a CSV file or another workbook, as `NAME=FILE`; given again, it appends")
		flags.StringArrayVar(&r.extras.Sets, "set", nil, "what if `NAME=VALUE`, such as kasse_dRz=2,5% (repeatable)")
		flags.StringVar(&r.fill, "fill", "", "write a copy of your own workbook `FILE` too, with results in the cells that carry their names")
		flags.StringVar(&r.findings, "findings", "", "list the errors, warnings and notes in the workbook `FILE` too")
		flags.BoolVar(&r.watching, "watch", false, "run again whenever an input is saved, until Ctrl+C")
		flags.BoolVar(&r.json, "json", false, "print results and findings as JSON")
		return r.run
	},
}

type runRequest struct {
	output, findings, fill string
	only                   []string
	extras                 job.Extras
	watching, json         bool
}

func (r *runRequest) run(c *console, args []string) error {
	tasks, err := r.plan(c, args)
	if err != nil {
		return err
	}
	if r.watching {
		r.watch(c, tasks, everyMoment)
		return nil
	}
	for _, t := range tasks {
		r.perform(c, t, len(tasks) > 1)
	}
	return r.conclude(c, tasks)
}

// perform runs one file and says how it went. Its faults do not stop the other files.
func (r *runRequest) perform(c *console, t *task, oneOfSeveral bool) {
	if oneOfSeveral && !r.json {
		c.say("== " + oneLine(t.input))
	}
	var done job.Outcome
	err := guarded(func() (err error) {
		done, err = job.Run{Input: t.input, Output: t.output, Extras: r.extras, Only: r.only, Fill: r.fill, Version: version, Progress: c.progress}.Do()
		return err
	})
	result := done.Result
	if t.filled = done.Filled; done.Read != nil {
		t.read = done.Read
	}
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
	if r.json {
		printJSON(c, result, t)
	}
	if t.failed {
		printFailure(c, result, t.input)
	} else if !r.json {
		printResult(c, result, t)
	}
	if oneOfSeveral && !r.json {
		c.say("")
	}
}

// conclude sums up the files, and writes their findings if asked to.
func (r *runRequest) conclude(c *console, tasks []*task) error {
	var failed []string
	for _, t := range tasks {
		if t.failed {
			failed = append(failed, t.input)
		}
	}
	if r.findings != "" {
		if err := saveFindings(r.findings, tasks); err != nil {
			return err
		}
		if !r.json {
			c.sayf("Wrote %s.", r.findings)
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

// Package job carries out one run from files to files: load, calculate, save. It prints nothing.
package job

import (
	"cmp"
	"io"
	"path/filepath"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
)

// Run is one input workbook on its way to a result.
type Run struct {
	Input, Output string
	Extras        Extras
	Only          []string // by default, what the input was limited to if it is a result
	Fill          string   // the fund's own workbook, of which a copy takes the results
	Version       string
	Progress      func(step string, done, total int)
}

// Outcome is how far a Run got.
type Outcome struct {
	Result *calc.Result
	Read   []string // the files that it read, or nil if it could not
	Filled string   // the copy of the fund's own workbook
}

// Do reads and calculates, and writes the result unless the run has failed.
func (r Run) Do() (Outcome, error) {
	loaded, err := Load(r.Input, r.Extras)
	if err != nil {
		return Outcome{}, err
	}
	done := Outcome{Read: loaded.Paths}
	if r.Fill != "" {
		done.Read = append(done.Read, r.Fill)
	}
	if err := RefuseToReplace(r.Output, done.Read); err != nil {
		return done, err
	}
	if err := RefuseToLoseEntries(r.Output); err != nil {
		return done, err
	}
	if r.Only == nil {
		r.Only = loaded.Only
	}
	if done.Result = templates.Model().Run(loaded.Inputs, calc.Options{Only: r.Only, Progress: r.Progress}); done.Result.Failed() {
		return done, nil
	}
	err = r.save(&done, loaded.Sources)
	return done, err
}

func (r Run) save(done *Outcome, sources []workbook.Source) error {
	report := Report(done.Result, r.Version)
	report.Sources, report.Progress = sources, r.Progress
	outputs := []workbook.Output{{Path: r.Output, Write: report.Write}}
	for _, table := range report.ExternalTables() {
		beside := ExternalPath(r.Output, table)
		if err := RefuseToReplace(beside, done.Read); err != nil {
			return err
		}
		outputs = append(outputs, workbook.Output{Path: beside, Write: func(out io.Writer) error { return report.WriteCSV(out, table) }})
	}
	if r.Fill == "" {
		return workbook.SaveAll(outputs...)
	}
	filled, findings, err := r.filledCopy(done)
	if err != nil {
		return err
	}
	err = workbook.SaveAll(append(outputs, filled)...)
	done.Filled, done.Result.Findings = filled.Path, append(done.Result.Findings, findings...) // they are about the copy, so the result leaves them out
	return err
}

// filledCopy lies beside the result, and keeps its extension so that macros still run.
func (r Run) filledCopy(done *Outcome) (workbook.Output, []calc.Finding, error) {
	path := filepath.Join(filepath.Dir(r.Output), Stem(filepath.Base(r.Fill))+FilledSuffix+filepath.Ext(r.Fill))
	data, source, err := workbook.ReadSource(r.Fill)
	if err = cmp.Or(err, RefuseToReplace(path, append(done.Read, r.Output))); err != nil {
		return workbook.Output{}, nil, err
	}
	filled, findings, err := workbook.Fill(data, source, done.Result)
	if SamePath(r.Fill, r.Input) {
		findings = append(findings, calc.Finding{Severity: calc.Warning, Place: calc.Place{File: filepath.Base(path)},
			Message: calc.Say("do not use this copy as an input: the results in it would take the place of their steps")})
	}
	return workbook.Output{Path: path, Write: Writing(filled)}, findings, err
}

// Report returns the workbook of a result, as this version of the program writes it.
func Report(result *calc.Result, version string) workbook.Report {
	return workbook.Report{Result: result, Forms: templates.Forms(), Title: FundName(result), Version: version}
}

// FundName returns whose figures a result holds.
func FundName(result *calc.Result) string { return result.Inputs.Values["kasse_Name"].Value.String() }

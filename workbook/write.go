package workbook

import (
	"io"

	"bavcalc/calc"
	"bavcalc/workbook/internal/fill"
	"bavcalc/workbook/internal/layout"
)

// Template is an input workbook: the forms, cut down to what some modules need.
type Template struct {
	Model   *calc.Model
	Modules []*calc.Module
	Forms   []Form
	Always  []string     // names that get a field even if no module needs them
	Values  *calc.Inputs // what is filled in; nil for a blank template
	Notice  string       // German: a line for the first sheet and the head of every page
}

// Write writes the workbook.
func (t Template) Write(out io.Writer) error {
	return layout.Template{
		Model: t.Model, Modules: t.Modules, Forms: each(t.Forms, Form.laidOut), Always: t.Always, Values: t.Values, Notice: t.Notice,
	}.Write(out)
}

// Report is a result workbook: cover, inputs, workings, charts and checks.
type Report struct {
	Result   *calc.Result
	Forms    []Form
	Title    string // whose figures these are
	Sources  []Source
	Version  string
	Progress func(sheet string, done, total int) // optional
}

// Write writes the workbook. The same report gives the same bytes.
func (r Report) Write(out io.Writer) error {
	return layout.Report{
		Result: r.Result, Forms: each(r.Forms, Form.laidOut), Title: r.Title, Version: r.Version, Progress: r.Progress,
		Sources: each(r.Sources, func(s Source) layout.Source { return layout.Source(s) }),
	}.Write(out)
}

// ExternalTables names the tables that are too long for a sheet. Each belongs in a CSV file beside the workbook.
func (r Report) ExternalTables() []string { return layout.ExternalTables(r.Result) }

// WriteCSV writes a table as German Excel reads it: UTF-8 with a byte-order mark, semicolons and decimal commas.
func (r Report) WriteCSV(out io.Writer, table string) error {
	return layout.WriteCSV(out, r.Result, table)
}

// FindingList is a workbook that lists errors, warnings and notes, to pass on to whoever supplied the figures.
type FindingList struct {
	Model    *calc.Model
	Findings []calc.Finding
}

// Write writes the workbook.
func (f FindingList) Write(out io.Writer) error {
	return layout.WriteFindings(out, f.Model, f.Findings)
}

// Fill returns a copy of a fund's own workbook with each result in the cells that carry its name.
// The findings say what was not filled, and what the copy cannot preserve.
func Fill(data []byte, source Source, result *calc.Result) ([]byte, []calc.Finding, error) {
	return fill.Copy(source.Name, data, result)
}

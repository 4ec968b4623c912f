package audit

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// Fault says in which way a result is not what the program would write.
type Fault uint8

// The faults, causes before their effects.
const (
	WrongFile     Fault = iota // a given file is not one that the result was made from
	WrongInput                 // an input was edited, or cannot be calculated with
	WrongRows                  // a row was deleted, added or moved
	WrongName                  // a defined name or a sheet is missing, added or points elsewhere
	ConstantFound              // a constant stands in place of a formula
	WrongFormula
	WrongValue
	WrongText
)

func (f Fault) String() string {
	return [...]string{"file", "input", "rows", "name", "constant", "formula", "value", "text"}[f]
}

// Finding is one thing that is not what the program would write.
type Finding struct {
	Fault   Fault
	Name    string // the figure, table or table.column, if it has one
	Row     string // the row's key
	Place   calc.Place
	Message string // Text in English
	Text    calc.Message
}

func newFinding(fault Fault, name, row string, place calc.Place, text calc.Message) Finding {
	return Finding{Fault: fault, Name: name, Row: row, Place: place, Text: text}
}

func (f Finding) String() string {
	name := f.Name
	if f.Row != "" {
		name += " [" + f.Row + "]"
	}
	return calc.NewError(name, f.Place, f.Message).String()
}

// Verification is what Verify found.
type Verification struct {
	Findings []Finding
	Notes    []string          // Remarks in English
	Remarks  []calc.Message    // what could not be checked
	Cells    int               // the named cells that were compared
	Version  string            // of the program that wrote the result
	Sources  []workbook.Source // the files that the result says it was made from

	model  *calc.Model
	book   *content.Book
	inputs *calc.Inputs
	lines  map[*content.Sheet][][]content.Cell
}

// Verify recalculates a result from the inputs inside it, and compares it with the workbook that layOut gives.
// The version of layOut's report is taken for this program's; a result of another is compared by name only.
func Verify(file *workbook.File, model *calc.Model, layOut func(*calc.Result) workbook.Report) (*Verification, error) {
	if !file.IsResult() {
		return nil, calc.Errorf("%s is not a result; make one with: bavcalc run %[1]s", file.Name)
	}
	book, err := read(file, model, Result)
	if err != nil {
		return nil, err
	}
	v := &Verification{Version: book.Version(), Sources: sourcesOf(book), model: model, book: book, inputs: originalInputs(file, model, book)}
	v.lines = map[*content.Sheet][][]content.Cell{}
	result := model.Run(v.inputs, calc.Options{Only: file.Only()})
	if result.Failed() {
		return v, v.refuse(result)
	}
	report := layOut(withoutOrigins(result))
	sameVersion := report.Version == v.Version
	report.Version, report.Sources = v.Version, v.Sources
	expected, err := written(report)
	if err != nil {
		return nil, err
	}
	c := verifier{Verification: v, expected: expected, sameVersion: sameVersion, checks: checksOf(model)}
	c.compareNames()
	if sameVersion {
		c.compareSheets()
	} else {
		c.compareAnyLayout()
		v.remark(calc.Say("bavcalc %s wrote this result, so its figures are checked by name, and its texts not at all", cmp.Or(v.Version, "?")))
	}
	v.sort()
	return v, nil
}

func (v *Verification) add(findings ...Finding) {
	for _, f := range findings {
		f.Message = f.Text.English
		v.Findings = append(v.Findings, f)
	}
}

func (v *Verification) remark(text calc.Message) {
	v.Notes, v.Remarks = append(v.Notes, text.English), append(v.Remarks, text)
}

// sort puts the hidden sheet last, since it mostly echoes what is wrong elsewhere.
func (v *Verification) sort() {
	state := v.book.Table(manifest.EntriesName)
	rank := func(f Finding) Fault {
		if state != nil && f.Place.Sheet == state.Area.Sheet {
			return f.Fault + WrongText + 1
		}
		return f.Fault
	}
	slices.SortStableFunc(v.Findings, func(a, b Finding) int { return cmp.Compare(rank(a), rank(b)) })
}

// refuse reports why the inputs give no result. They did once, so they have been changed.
func (v *Verification) refuse(result *calc.Result) error {
	if name := externalSum(v.book); name != "" {
		return calc.Errorf("%s rests on a list that is longer than a sheet and so not inside the result; run the original files again and diff the two results", name)
	}
	for _, finding := range result.Findings {
		if finding.Place.File = ""; finding.Severity == calc.Error {
			v.add(Finding{Fault: WrongInput, Name: finding.Name, Place: finding.Place, Text: finding.Message})
		}
	}
	v.remark(calc.Say("the inputs inside the result cannot be calculated, so nothing else was checked"))
	return nil
}

func sourcesOf(book *content.Book) []workbook.Source {
	var sources []workbook.Source
	files := book.Table(manifest.FilesName)
	for row := 0; files != nil && row < files.Length; row++ {
		sources = append(sources, workbook.Source{Name: files.Text(row, 0), SHA256: files.Text(row, 1)})
	}
	return sources
}

// originalInputs leaves out what a new run would accept as an edit: an entry over a default or a parameter.
func originalInputs(file *workbook.File, model *calc.Model, book *content.Book) *calc.Inputs {
	inputs := file.Inputs(model)
	inputs.Findings = slices.DeleteFunc(inputs.Findings, func(f calc.Finding) bool { return f.Severity != calc.Error })
	for _, f := range book.Figures() {
		switch {
		case f.Record.Role == "" || f.Record.Role == manifest.Mixed:
		case f.Table == nil:
			delete(inputs.Values, f.Name)
		default:
			delete(inputs.Tables[f.Table.Name].Columns, f.Key)
		}
	}
	for _, table := range book.Tables {
		if table.Record.Role == manifest.Generated {
			delete(inputs.Tables, table.Name)
		}
	}
	return inputs
}

// What only the original files could tell stands as a mark in the workbook that is written for comparison.
const (
	anyOrigin   = "\uE000" // a file and a cell, or nothing
	anyWarnings = "\uE001" // any number of lines about reading
	anyNotes    = "\uE002"
)

func withoutOrigins(original *calc.Result) *calc.Result {
	result, unknown := *original, calc.Place{File: anyOrigin}
	result.Inputs = original.Inputs.Clone()
	for _, d := range result.Model.Definitions() {
		if !d.IsTable() {
			result.Inputs.Values[d.Name] = calc.Input{Value: result.Inputs.Values[d.Name].Value, Place: unknown}
			continue
		}
		table := result.Inputs.Tables[d.Name]
		table.Place, table.Sections, table.Columns = unknown, nil, maps.Clone(table.Columns)
		for key, column := range table.Columns {
			table.Columns[key] = calc.InputColumn{Values: column.Values, Place: unknown}
		}
		result.Inputs.Tables[d.Name] = table
	}
	result.Findings = []calc.Finding{
		{Severity: calc.Warning, Message: calc.Message{German: anyWarnings}}, {Severity: calc.Note, Message: calc.Message{German: anyNotes}},
	}
	for _, finding := range original.Findings {
		finding.Place = unknown
		result.Findings = append(result.Findings, finding)
	}
	return &result
}

// matchesText reports whether a text is the expected one, whatever origins it names.
func matchesText(expected, found string) bool {
	first, last := strings.Index(expected, anyOrigin), strings.LastIndex(expected, anyOrigin)
	if first < 0 {
		return squeezed(expected) == squeezed(found) || workingsAgree(squeezed(expected), squeezed(found))
	}
	head, tail := strings.TrimRight(strings.TrimSuffix(expected[:first], ", aus "), ", "), strings.TrimPrefix(expected[last+len(anyOrigin):], ": ")
	found = squeezed(found)
	return strings.HasPrefix(found, squeezed(head)) && strings.HasSuffix(found, squeezed(tail))
}

func written(report workbook.Report) (*content.Book, error) {
	var data bytes.Buffer
	if err := report.Write(&data); err != nil {
		return nil, err
	}
	file, err := workbook.Load(data.Bytes(), workbook.Source{Name: "the recalculated result"})
	if err != nil {
		return nil, err
	}
	return read(file, report.Result.Model, Result)
}

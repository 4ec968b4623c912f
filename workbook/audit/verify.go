package audit

import (
	"bytes"
	"cmp"
	"errors"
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
	Corrected // nobody has touched the result, but a later version has put its method right
)

func (f Fault) String() string {
	return [...]string{"file", "input", "rows", "name", "constant", "formula", "value", "text", "correction"}[f]
}

// Finding is one thing that is not what the program would write.
type Finding struct {
	Fault   Fault
	Name    string // the figure, table, table.column or correction, if it has one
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
	Remarks  []calc.Message    // what could not be checked, and what a sheet hides or misstates
	Cells    int               // the named cells that were compared
	Version  string            // of the program that wrote the result
	Sources  []workbook.Source // the files that the result says it was made from

	Additions []Addition
	Moved     map[string][]string // by the name of a Corrected finding: the figures, columns and checks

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
	c := newVerifier(file, model, book)
	if err = c.recalculate(layOut, nil); err == nil {
		err = errors.Join(c.sortAdditions(), c.noteLooks())
	}
	c.sort()
	return c.Verification, err
}

// verifier compares a result with what the program would write.
type verifier struct {
	*Verification
	file        *workbook.File
	result      *calc.Result
	expected    *content.Book
	checks      map[string]check
	sameVersion bool
	byName      bool // the layout is not the expected one
	unvalued    bool // the file stores no values of formulas
	flat        bool // it has values in place of all formulas

	added, dropped, respelled []string // between the result's version and this one
	edited                    []string // the inputs whose checksum does not fit
	addedCells                []content.Cell
	addedSheets               []*content.Sheet

	flow
	causes   map[string][]*calc.Correction // by the name of a figure that they move
	sorted   map[*content.Table][]int      // the rows in the order in which they were written; nil where that is not known
	excused  map[string]bool               // what a correction or a sort has moved
	shuffled map[string]bool               // what a sort has changed
	beside   map[string]bool               // what reads a figure that a correction has moved

	pairs      map[*content.Table][]content.Pair
	flaws      map[*content.Figure]map[int]Finding
	evaluators map[placed]func(row int) calc.Value
	recorded   map[formulaIn]bool
}

func newVerifier(file *workbook.File, model *calc.Model, book *content.Book) *verifier {
	v := &Verification{
		Version: book.Version(), Sources: sourcesOf(book), Moved: map[string][]string{},
		model: model, book: book, lines: map[*content.Sheet][][]content.Cell{},
	}
	return &verifier{
		Verification: v, file: file, expected: &content.Book{}, checks: checksOf(model), unvalued: book.LacksValues(), flat: book.LacksFormulas(),
		causes: map[string][]*calc.Correction{},
		sorted: map[*content.Table][]int{}, excused: map[string]bool{}, shuffled: map[string]bool{}, beside: map[string]bool{},
		pairs: map[*content.Table][]content.Pair{}, flaws: map[*content.Figure]map[int]Finding{},
		evaluators: map[placed]func(int) calc.Value{}, recorded: map[formulaIn]bool{},
	}
}

// recalculate compares the result with a run on its inputs, which may take its kernels from an earlier one.
func (c *verifier) recalculate(layOut func(*calc.Result) workbook.Report, earlier *calc.Result) error {
	if c.unvalued {
		c.add(Finding{Fault: WrongValue, Text: calc.Say("the file was saved without the values of its formulas, so these are not checked; open and save it in Excel")})
	}
	if c.flat {
		c.add(Finding{Fault: ConstantFound, Text: calc.Say("the file was saved with values in place of all formulas, so only its values are checked; ask for the result as it was written")})
	}
	c.inputs = originalInputs(c.file, c.model, c.book)
	c.unsortInputs()
	result := c.model.Run(c.inputs, calc.Options{Only: c.file.Only(), Reuse: earlier})
	if result.Failed() {
		return c.refuse(result)
	}
	return c.compare(result, layOut(withoutOrigins(result)))
}

func (c *verifier) compare(result *calc.Result, report workbook.Report) (err error) {
	c.result, c.sameVersion = result, report.Version == c.Version
	c.byName = c.byName || c.flat || !c.sameVersion
	report.Version, report.Sources = c.Version, c.Sources
	if c.expected, err = written(report); err != nil {
		return err
	}
	if c.unvalued {
		c.lendValues()
	}
	c.compareSeals()
	if c.findSortedTables(); c.byName || len(c.sorted) > 0 {
		c.traceFlow()
		if !c.sameVersion {
			c.explainByCorrections()
		}
		c.explainBySorting()
	}
	if c.compareNames(); c.byName {
		c.compareAnyLayout()
	} else {
		c.compareSheets()
	}
	if !c.sameVersion {
		c.remark(calc.Say("bavcalc %s wrote this result, so its figures are checked by name, and of its texts only the cover's labels and warnings", cmp.Or(c.Version, "?")))
	}
	return nil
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

// sort puts the hidden sheet after the others, since it mostly echoes what is wrong there, and corrections last.
func (v *Verification) sort() {
	state := v.book.Table(manifest.EntriesName)
	rank := func(f Finding) Fault {
		if f.Fault == Corrected || state != nil && f.Place.Sheet == state.Area.Sheet {
			return f.Fault + Corrected
		}
		return f.Fault
	}
	slices.SortStableFunc(v.Findings, func(a, b Finding) int { return cmp.Compare(rank(a), rank(b)) })
}

// refuse reports why the inputs give no result. They did once, so they or the program have been changed.
func (c *verifier) refuse(result *calc.Result) error {
	if name := externalSum(c.book); name != "" {
		return calc.Errorf("%s rests on a list that is longer than a sheet and so not inside the result; run the original files again and diff the two results", name)
	}
	c.explainBySorting()
	isCorrected := correctionsSince(c.model, c.Version) != nil && c.inputsAreAsWritten()
	for _, finding := range result.Findings {
		switch finding.Place.File = ""; {
		case finding.Severity != calc.Error:
		case isCorrected:
			c.explainRefusal(finding)
		default:
			c.add(Finding{Fault: WrongInput, Name: finding.Name, Place: finding.Place, Text: finding.Message})
		}
	}
	if !isCorrected {
		c.remark(calc.Say("the inputs inside the result cannot be calculated, so nothing else was checked"))
		return nil
	}
	for _, f := range c.book.Figures() {
		c.compareAsWritten(f)
	}
	c.compareAnyLayout()
	c.remark(calc.Say("the result cannot be recalculated, so it is checked only against its own formulas and checksums"))
	return nil
}

// inputsAreAsWritten reports whether the result has just the inputs that it was written with.
func (c *verifier) inputsAreAsWritten() bool {
	seals := sealsOf(c.book)
	for name, checksum := range seals {
		if f := c.book.Figure(name); f == nil || !sealFits(f, checksum, c.sorted[f.Table]) {
			return false
		}
	}
	isUnsealed := func(f *content.Figure) bool { return seals[f.Name] == "" }
	return !slices.ContainsFunc(content.OfInputs(c.inputs, c.model).Figures(), isUnsealed) && len(c.inputs.Findings) == 0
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

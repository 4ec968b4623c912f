// Package read turns cells into inputs: defined names, lists with their headings, units, and the fund's mapping.
// A cell that cannot be read becomes a fault value, so that a run reports all faults at once. docs/reading.md has the rules.
package read

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/xlsx"
)

// reader turns the cells of one file into inputs.
type reader struct {
	file    *File
	model   *calc.Model
	mapping *mapping.Mapping
	inputs  *calc.Inputs
	areas   map[*calc.Definition]xlsx.Area
	closed  map[*calc.Definition]bool // Excel tables that end in a row of totals
	named   map[string][]xlsx.Area    // the areas of all names, by sheet
	record  map[string]manifest.Entry // in a result: the names that hold more than inputs
	written map[string]manifest.Entry // the record, if what it lists is to be left out
	singles map[*calc.Definition]*calc.Input
	seconds map[*calc.Definition]*calc.Definition // stand-ins for an Alias that has a cell of its own
	lists   []*list
	log     []mapping.Entry

	styles      []cellStyle
	cellReaders []*cellReader
	formulas    formulaWatch
	lost        []string            // the names whose sheet was deleted
	copies      map[string][]string // by sheet: its local copies of names

	listed, unlisted map[findingKind]int
	strays           int
	skipsLive        bool // a template's own formulas count as empty
}

// Inputs reads what the user gave under defined names. Of a result it leaves out all that bavcalc wrote.
// It follows no entry of the mapping that points elsewhere.
func Inputs(file *File, model *calc.Model) (*calc.Inputs, *mapping.Mapping) {
	own := newReader(file, model, &mapping.Mapping{})
	own.locateAll(func(d *calc.Definition) bool { return d != nil && mapping.IsTable(d.Name) })
	for _, name := range mapping.Tables {
		own.readNamed(model.Lookup(name))
	}
	tables := own.finish()
	said, findings := mapping.Parse(model, tables, ParseText)

	r := newReader(file, model, said)
	r.skipsLive = true
	if r.written = r.record; r.record != nil {
		r.mapping = &mapping.Mapping{} // it has been applied to what a result holds
	}
	r.inputs.Findings = append(tables.Findings, findings...)
	for _, name := range mapping.Tables {
		if table, there := tables.Tables[name]; there {
			r.inputs.Tables[name] = table
		}
	}
	return r.read(func(d *calc.Definition) bool {
		return d == nil || !mapping.IsTable(d.Name) && (d.Name != mapping.RecordName || r.record != nil)
	}), said
}

// Stored reads the value of every named cell as the workbook stores it, calculated or not.
func Stored(file *File, model *calc.Model) *calc.Inputs {
	return newReader(file, model, &mapping.Mapping{}).read(func(*calc.Definition) bool { return true })
}

func newReader(file *File, model *calc.Model, said *mapping.Mapping) *reader {
	return &reader{
		file: file, model: model, mapping: said, inputs: calc.NewInputs(), record: file.entries(),
		areas: map[*calc.Definition]xlsx.Area{}, closed: map[*calc.Definition]bool{}, singles: map[*calc.Definition]*calc.Input{},
		seconds: map[*calc.Definition]*calc.Definition{}, copies: map[string][]string{}, listed: map[findingKind]int{}, unlisted: map[findingKind]int{},
	}
}

func (r *reader) newCellReader(d *calc.Definition, factor calc.Value) *cellReader {
	cells := &cellReader{def: d, styles: r.styles, date1904: r.file.Book.Date1904, factor: factor, codes: r.mapping.Codes[d]}
	r.cellReaders = append(r.cellReaders, cells)
	return cells
}

func (r *reader) read(wanted func(*calc.Definition) bool) *calc.Inputs {
	r.locateAll(wanted)
	var sheets []string
	for _, d := range r.model.Definitions() {
		if area, named := r.areas[d]; named {
			sheets = append(sheets, area.Sheet)
		}
	}
	r.file.Book.ReadAhead(sheets)
	for _, d := range r.model.Definitions() {
		r.readNamed(d)
		r.readNamed(r.seconds[d])
	}
	r.refuseCrossedOut()
	r.readOverrides()
	r.warnOfUnnamedSheets()
	if len(r.areas)+len(r.singles)+len(r.inputs.Tables) == 0 && len(r.inputs.Findings) == 0 {
		r.report(calc.Note, "", calc.Place{File: r.file.Name},
			calc.Say("has no defined name of bavcalc; paste the values into a template, or let `bavcalc template --map` write one for this file"))
	}
	return r.finish()
}

func (r *reader) finish() *calc.Inputs {
	settle(r.cellReaders)
	for _, l := range r.lists {
		r.inputs.Tables[l.name] = Appended(r.inputs.Tables[l.name], l.finish())
	}
	for _, cells := range r.cellReaders {
		if cells.single != nil {
			r.reportReading(cells.def, cells.single.Place, cells.remarks)
		}
	}
	r.joinAliases()
	for d, input := range r.singles {
		r.inputs.Values[d.Name] = *input
	}
	r.warnOfStaleFormulas()
	r.countUnlisted()
	mapping.Note(r.inputs, r.log...)
	return r.inputs
}

func (r *reader) readNamed(d *calc.Definition) {
	area, named := r.areas[d]
	if !named {
		return
	}
	switch sheet, err := r.sheet(area.Sheet); {
	case err != nil:
		r.failOnce(d.Name, area, err)
	case d.IsTable():
		r.readTable(d, sheet, area, true)
	default:
		r.readSingle(d, sheet, area, calc.Value{})
	}
}

// failOnce reports a sheet that cannot be read for the first of its names.
func (r *reader) failOnce(name string, area xlsx.Area, err error) {
	if !slices.ContainsFunc(r.inputs.Findings, func(f calc.Finding) bool { return f.English == err.Error() }) {
		r.fail(name, r.place(area), calc.Say("%s", err))
	}
}

func (r *reader) sheet(name string) (*xlsx.Sheet, error) {
	if r.file.CSV != nil {
		return r.file.CSV.Sheet, nil
	}
	sheet, err := r.file.Book.Sheet(name)
	if r.styles == nil {
		r.styles = cellStyles(r.file.Book)
	}
	return sheet, err
}

package workbook

import (
	"bavcalc/calc"
	"bavcalc/workbook/internal/layout"
)

// Form is the layout of one input sheet. Labels, units, hints and validations come from the declarations.
type Form struct {
	Sheet  string
	Title  string
	Note   string // how to fill it in; a result leaves the notes out
	Caveat string // what a reader of the result must know too
	Blocks []Block

	// Widths, if set, are those of the columns. Texts then wrap, and the tables are no figures to be typed over in a result.
	Widths []float64

	// Official, if set, is drawn as it is printed, in place of Blocks. A result has it whenever it holds one of its cells.
	Official *calc.Form
}

// Block is a section of a Form: fields, then a grid, then tables side by side.
type Block struct {
	Heading   string
	Note      string
	Fields    []string // single figures, one to a row
	Grid      *Grid
	Tables    []string
	BlankRows int // of each table in a template; 10 if not set
	NewPage   bool
}

// Grid is a matrix of single figures, as in a Nachweisung.
type Grid struct {
	Corner  string
	Columns []GridColumn
	Rows    []GridRow
}

// GridColumn is the heading of a column of a Grid.
type GridColumn struct {
	Number string // as printed on the official form, if there is one
	Title  string
	Unit   string
}

// GridRow is a row of a Grid. One with no Names is a caption.
type GridRow struct {
	Label  string
	Indent int
	Line   string   // as printed on the official form, if there is one
	Names  []string // by column; "" where the form has no field
	Total  bool
}

// Names lists the figures and tables on the form.
func (f Form) Names() []string {
	var names []string
	if f.Official != nil {
		names = f.Official.Names()
	}
	for _, block := range f.Blocks {
		names = append(names, block.laidOut().Names()...)
	}
	return names
}

func (f Form) laidOut() layout.Form {
	return layout.Form{Sheet: f.Sheet, Title: f.Title, Note: f.Note, Caveat: f.Caveat, Blocks: each(f.Blocks, Block.laidOut), Widths: f.Widths, Official: f.Official}
}

func (b Block) laidOut() layout.Block {
	block := layout.Block{Heading: b.Heading, Note: b.Note, Fields: b.Fields, Tables: b.Tables, BlankRows: b.BlankRows, NewPage: b.NewPage}
	if g := b.Grid; g != nil {
		block.Grid = &layout.Grid{
			Corner:  g.Corner,
			Columns: each(g.Columns, func(c GridColumn) layout.GridColumn { return layout.GridColumn(c) }),
			Rows:    each(g.Rows, func(r GridRow) layout.GridRow { return layout.GridRow(r) }),
		}
	}
	return block
}

func each[From, To any](all []From, convert func(From) To) []To {
	converted := make([]To, len(all))
	for i, one := range all {
		converted[i] = convert(one)
	}
	return converted
}

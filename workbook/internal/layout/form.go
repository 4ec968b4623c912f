package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
)

// The columns of a form.
const (
	labelSpan   = 3
	fieldColumn = labelSpan + 1
	formColumns = 8
)

// formWriter lays forms out. Templates and results differ only in what they show and say beside it.
type formWriter struct {
	*book
	shows   func(*calc.Definition) bool
	columns func(table *calc.Definition) []*calc.Definition
	value   func(d *calc.Definition) []calc.Value
	blank   bool // a template: fields take entries, and tables have room
	wordy   bool // the current form has Widths of its own
}

func (w formWriter) form(form Form) {
	blocks := slices.DeleteFunc(slices.Clone(form.Blocks), func(b Block) bool {
		return len(w.shown(b.Names())) == 0
	})
	if len(blocks) == 0 {
		return
	}
	width, onlyGrids := 0, true
	for _, block := range blocks {
		width, onlyGrids = max(width, w.width(block)), onlyGrids && block.Fields == nil && block.Tables == nil
	}
	p := w.newPage(form.Sheet, form.Title, inputTab, evenWidths(width)...)
	p.Portrait, p.HeaderRows = onlyGrids || width <= formColumns, 1
	if onlyGrids {
		p.Widths[fieldColumn-1] = 6 // it holds the Zeile
	}
	if w.wordy = form.Widths != nil; w.wordy {
		p.Widths, p.Portrait = slices.Clone(form.Widths), false
	}
	p.line(form.Caveat, noteStyle)
	w.note(p, form.Note)
	for _, block := range blocks {
		if block.NewPage {
			p.BreakBefore(p.row)
		}
		start := p.row + 1
		p.heading(block.Heading)
		w.note(p, block.Note)
		for _, d := range w.shown(block.Fields) {
			w.field(p, d)
		}
		if len(w.shown(block.Grid.names())) > 0 {
			w.grid(p, block.Grid)
		}
		if tables := w.shown(block.Tables); tables != nil {
			w.tables(p, tables, block.BlankRows, len(blocks) == 1)
		}
		p.KeepTogether(start, min(p.row-1, start+shortTable))
	}
}

func (w formWriter) note(p *page, text string) {
	if w.blank {
		p.line(text, noteStyle)
	}
}

func (w formWriter) shown(names []string) []*calc.Definition {
	var shown []*calc.Definition
	for _, name := range names {
		if d := w.model.Lookup(name); w.shows(d) {
			shown = append(shown, d)
		}
	}
	return shown
}

func (w formWriter) width(block Block) int {
	width := -1
	for _, table := range w.shown(block.Tables) {
		width += 1 + len(w.columns(table))
	}
	switch {
	case block.Grid != nil && w.blank:
		width = max(width, fieldColumn+len(block.Grid.Columns))
	case block.Grid != nil:
		width = max(width, fieldColumn+len(block.Grid.Columns)+originSpan)
	}
	if block.Fields != nil {
		return max(width, formColumns)
	}
	return max(width, 5)
}

func (w formWriter) field(p *page, d *calc.Definition) {
	const valueAndUnit = 2
	p.SetHeight(p.row, 18)
	p.Text(p.row, 1, labelSpan, d.Label, textStyle)
	if d.Unit == calc.Text && d.Choices == nil {
		w.input(p, fieldColumn, 2, d)
	} else {
		w.input(p, fieldColumn, 1, d)
		p.Text(p.row, fieldColumn+1, 1, d.Unit.Symbol(), indented(formAsideStyle, 1))
	}
	name := strings.TrimSpace(d.Name + "\n" + hintFor(d))
	if !w.blank {
		name = strings.TrimSuffix(d.Name+", aus "+w.inputs.Place(d, 0).String(), ", aus ")
	}
	p.Text(p.row, fieldColumn+valueAndUnit, len(p.Widths)-fieldColumn-valueAndUnit+1, name, indented(formAsideStyle, 1))
	p.row++
}

// input puts a white field with its name into the current row.
func (w formWriter) input(p *page, column, span int, d *calc.Definition) {
	area := p.value(column, span, w.value(d)[0], nil, valueStyle(calc.Typed, d.Unit))
	w.define(d.Name, area)
	p.Validate(validation(d, area))
}

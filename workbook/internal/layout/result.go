package layout

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// Report is what workbook.Report writes.
type Report struct {
	Result   *calc.Result
	Forms    []Form
	Title    string
	Sources  []Source
	Version  string
	Progress func(sheet string, done, total int)
}

// Source is an input file.
type Source struct{ Name, SHA256 string }

// reportWriter lays a report out. Formulas are spelled last, once every name has its cell.
type reportWriter struct {
	*book
	Report
	pending  []func()
	spelled  map[string][]string  // by name: the texts of its formulas
	labels   map[string]xlsx.Area // by column: the cell with its label
	official []*calc.Form         // those that have their sheet
}

// Write writes the workbook. The same report gives the same bytes.
func (r Report) Write(out io.Writer) error {
	w := &reportWriter{book: newBook(r.Result.Model, r.Result.Inputs, r.Title), Report: r, spelled: map[string][]string{}, labels: map[string]xlsx.Area{}}
	cover := w.newPage("Deckblatt", "Versicherungsmathematische Berechnung", navy, 44, 18, 14, 29)
	w.inputPages()
	w.parameterPage()
	for _, module := range w.model.Modules() {
		w.modulePages(module)
	}
	w.chartPage()
	checks := w.checkPage()
	w.spellFormulas()
	w.cover(cover, checks, w.statePage())
	w.spellFormulas()
	return w.file.Write(out, r.Progress)
}

func (w *reportWriter) spellFormulas() {
	for _, spell := range w.pending {
		spell()
	}
	w.pending = nil
}

// live returns the Excel formula for a cell on a page, or nil if it would refer to a list that no sheet can hold.
func (w *reportWriter) live(p *page, name string, f calc.Formula) *sheet.Formula {
	if w.readsExternal(f) {
		return nil
	}
	formula := &sheet.Formula{}
	w.pending = append(w.pending, func() {
		*formula = *sheet.NewFormula(f.Excel(func(ref calc.Ref) string { return w.reference(p, ref, sheet.RowOffset) }))
		anyRow := func(int) string { return "1" }
		w.spelled[name] = append(w.spelled[name], f.Excel(func(ref calc.Ref) string { return w.reference(p, ref, anyRow) }))
	})
	return formula
}

func (w *reportWriter) reference(from *page, ref calc.Ref, row func(offset int) string) string {
	area, placed := w.areas[ref.Name]
	if !placed {
		panic(fmt.Sprintf("a formula on %q refers to %s, which has no cell", from.Name, ref.Name))
	}
	letters := xlsx.Letters(area.Left)
	switch {
	case ref.Span == calc.Single:
		return ref.Name
	case ref.Span == calc.UpTo:
		return letters + "$" + strconv.Itoa(area.Top) + ":" + letters + row(0)
	case ref.Span == calc.Onward:
		return letters + row(0) + ":" + letters + "$" + strconv.Itoa(area.Bottom)
	case ref.Span != calc.Whole:
		return letters + row(ref.Offset())
	case area.Sheet == from.Name:
		return area.Absolute()
	}
	return area.String()
}

// link returns the formula that repeats a named cell.
func link(name string) *sheet.Formula { return sheet.NewFormula(name) }

func (w *reportWriter) isPlaced(name string) bool {
	_, placed := w.areas[name]
	return placed
}

// isPureInput reports whether an item holds nothing that the program supplied.
func (w *reportWriter) isPureInput(it *calc.Item) bool {
	if it.IsTable() {
		return w.inputs.Has(it.Definition) && !isExternal(it) &&
			!slices.ContainsFunc(w.Result.Columns(it), func(column *calc.Item) bool { return !w.isPureInput(column) })
	}
	return !it.Has(calc.Calculated) && !it.Has(calc.Constant) && !it.Has(calc.FromKernel)
}

// inputPages shows the inputs in their forms, and on a further sheet those that no form has.
func (w *reportWriter) inputPages() {
	forms := formWriter{
		book: w.book,
		shows: func(d *calc.Definition) bool {
			it := w.Result.Item(d.Name)
			return it != nil && d.Form() == nil && w.isPureInput(it) && !w.isPlaced(d.Name) && (w.inputs.Has(d) || d.Optional)
		},
		columns: func(table *calc.Definition) []*calc.Definition {
			var columns []*calc.Definition
			for _, column := range w.Result.Columns(w.Result.Item(table.Name)) {
				columns = append(columns, column.Definition)
			}
			return columns
		},
		value: func(d *calc.Definition) []calc.Value {
			switch it := w.Result.Item(d.FullName); {
			case it == nil:
				return make([]calc.Value, 1)
			case w.isPureInput(it):
				return it.Values
			}
			return nil
		},
	}
	for _, form := range w.Forms {
		if form.Official != nil && w.isTyped(form.Official) {
			w.officialResult(form.Official, inputTab)
		}
		forms.form(form)
	}
	rest := Form{Sheet: "Weitere Eingaben", Title: "Weitere Eingaben und Vorgaben"}
	for _, module := range w.model.Modules() {
		block := Block{Heading: module.Title}
		for _, d := range w.model.Definitions() {
			if d.Module == module && !d.IsTable() && d.Parameter == nil {
				block.Fields = append(block.Fields, d.Name)
			}
		}
		rest.Blocks = append(rest.Blocks, block)
	}
	forms.form(rest)
}

func sentences(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " ")
}

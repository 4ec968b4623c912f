package audit

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/xlsx"
)

// Meaning is what a cell of a result stands for.
type Meaning struct {
	Names   []string // figures, columns, tables or checks: its own, those in its formula, or that of the row it documents
	Row     int      // in a column; otherwise calc.WholeColumn
	Formula string   // of a cell that has no name: a link, a total or an operand of a check
	Value   calc.Value
	Unit    calc.Unit
}

// MeaningOf looks up a cell such as Zuteilung!E20.
func MeaningOf(file *workbook.File, model *calc.Model, reference string) (Meaning, error) {
	book, err := read(file, model, Result)
	if err != nil {
		return Meaning{}, err
	}
	area, isCell := xlsx.ParseArea(reference)
	s := book.Sheet(area.Sheet)
	switch {
	case !isCell || area.Top != area.Bottom || area.Left != area.Right:
		return Meaning{}, calc.Errorf("%s is not one cell; write it like Zuteilung!E20", reference)
	case s == nil:
		return Meaning{}, calc.Errorf("there is no sheet %q; the sheets are %s", area.Sheet, strings.Join(file.Book().SheetNames, ", "))
	}
	if f, row := s.FigureAt(area.Top, area.Left); f != nil && !content.IsOwn(f.Name) {
		return Meaning{Names: []string{f.Name}, Row: row}, nil
	}
	lines, meaning := s.Lines(), Meaning{Row: calc.WholeColumn}
	var line []content.Cell
	if at := slices.IndexFunc(lines, func(line []content.Cell) bool { return line[0].Row == area.Top }); at >= 0 {
		line = lines[at]
	}
	cell := s.Speller().Cell(area.Top, s.At(area.Top, area.Left))
	if cell.Formula != nil {
		return Meaning{cell.Formula.Names, calc.WholeColumn, cell.Formula.String(), cell.Value, unitIn(book, checksOf(model), line, cell)}, nil
	}
	if meaning.Names = namesIn(line); meaning.Names == nil || cell.Value.IsBlank() {
		return meaning, calc.Errorf("%s holds no figure", reference)
	}
	return meaning, nil
}

// namesIn returns the names that stand in a line, or else those that it repeats.
func namesIn(line []content.Cell) []string {
	var own, repeated []string
	for _, cell := range line {
		if cell.Name != "" && !content.IsOwn(cell.Name) {
			own = append(own, cell.Name)
		} else if cell.Formula != nil {
			repeated = append(repeated, cell.Formula.Names...)
		}
	}
	if own == nil {
		return repeated
	}
	return own
}

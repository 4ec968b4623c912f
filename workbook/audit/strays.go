package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// stray is an unnamed cell that contradicts the named ones of its own workbook.
type stray struct {
	content.Cell
	about string     // the figure that it should repeat or sum up, if that is known
	want  calc.Value // what it should show
	unit  calc.Unit
}

func (s stray) isEmptied() bool { return s.Formula == nil && s.Value.IsBlank() }

// strays finds them without knowing the layout: outside its hidden sheet the program writes no unnamed
// number, a link shows its figure, a total is its column's sum, and a headline on the cover is a link.
func strays(book *content.Book) []stray {
	var found []stray
	for _, s := range book.Sheets {
		if s.IsState() {
			continue
		}
		for _, line := range ownLines(book, s) {
			found = append(found, straysIn(book, s, line)...)
		}
	}
	if !book.LacksFormulas() {
		return append(found, slices.DeleteFunc(plainTotals(book), func(s stray) bool { return s.Value.IsNumber() })...) // a number is found already
	}
	// Where all are constants, those count that are known to be wrong.
	return slices.DeleteFunc(append(found, plainTotals(book)...), func(s stray) bool { return s.about == "" || Agree(s.want, s.Value, s.unit) })
}

func straysIn(book *content.Book, s *content.Sheet, line []content.Cell) []stray {
	var found []stray
	headline, link := headlineOf(book, s, line)
	if headline != nil && link.Formula.String() != "="+headline.Name {
		found = append(found, stray{link, headline.Name, headline.Value(0), headline.Unit()})
	}
	misleads := found != nil
	for _, cell := range line {
		if wrong, isStray := judge(book, cell); isStray && (!misleads || cell.Spot != link.Spot) {
			found = append(found, wrong)
		}
	}
	return found
}

// headlineOf returns the figure that a line of the cover presents, or nil, and the cell for its value.
func headlineOf(book *content.Book, s *content.Sheet, cells []content.Cell) (*content.Figure, content.Cell) {
	if !s.Holds(manifest.VersionName) {
		return nil, content.Cell{}
	}
	line := lineOf(cells, book.Single(manifest.VersionName).Column-valueCell)
	return book.Single(line.text(nameCell)), line.cells[valueCell]
}

// plainTotals finds the cells in the row of totals above a table's heading that lack their formula.
func plainTotals(book *content.Book) []stray {
	var found []stray
	for _, f := range book.Figures() {
		s := book.Sheet(f.Sheet) // an input has figures, but no sheets
		if s == nil || f.Table == nil || f.Def == nil || !f.Def.Total {
			continue
		}
		row := f.Table.Area.Top - 1
		if cell := s.At(row, f.Column); s.At(row, f.Table.Area.Left).Value.String() == "Summe" && cell.Formula == nil {
			cell.Column = uint16(f.Column) // an empty cell has none
			found = append(found, stray{s.Speller().Cell(row, cell), f.Name, totalOf(f), f.Unit()})
		}
	}
	return found
}

func totalOf(f *content.Figure) calc.Value { return (&calc.Item{Values: f.Values}).Sum() }

func judge(book *content.Book, cell content.Cell) (stray, bool) {
	var named *content.Figure
	if cell.Formula != nil && len(cell.Formula.Names) == 1 {
		named = book.Figure(cell.Formula.Names[0])
	}
	switch {
	case cell.Formula == nil:
		return stray{Cell: cell}, cell.Value.IsNumber()
	case named == nil:
	case cell.Formula.Text == named.Name && named.Table == nil:
		shown := named.Value(0)
		if shown.IsBlank() && isFormCell(named) {
			shown = calc.IntValue(0)
		}
		return stray{cell, named.Name, shown, named.Unit()}, !Agree(shown, cell.Value, named.Unit())
	case cell.Formula.Text == "SUM("+named.Name+")":
		total := totalOf(named)
		return stray{cell, named.Name, total, named.Unit()}, !Agree(total, cell.Value, named.Unit())
	}
	return stray{}, false
}

// onlyIn returns the strays that the other workbook does not have too.
func onlyIn(own, other []stray) []stray {
	return slices.DeleteFunc(slices.Clone(own), func(s stray) bool {
		return slices.ContainsFunc(other, func(o stray) bool {
			return o.about == s.about && o.Formula.Same(s.Formula) && Agree(o.Value, s.Value, s.unit)
		})
	})
}

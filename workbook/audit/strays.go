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

// strays finds them without knowing the layout: outside its hidden sheet the program writes no unnamed
// number, a link shows its figure, a total is its column's sum, and a headline on the cover is a link.
func strays(book *content.Book) []stray {
	var found []stray
	for _, s := range book.Sheets {
		if s.IsState() {
			continue
		}
		for _, line := range ownLines(book, s) {
			headline := headlineOf(book, s, line)
			for i, cell := range line {
				if wrong, isStray := judge(book, cell, headline, i == 1); isStray {
					found = append(found, wrong)
				}
			}
		}
	}
	return found
}

// headlineOf returns the figure that a line of the cover presents, or nil.
func headlineOf(book *content.Book, s *content.Sheet, line []content.Cell) *content.Figure {
	if len(line) < 3 || !s.Holds(manifest.VersionName) {
		return nil
	}
	return book.Single(line[len(line)-1].Value.String())
}

func judge(book *content.Book, cell content.Cell, headline *content.Figure, followsLabel bool) (stray, bool) {
	var named *content.Figure
	if cell.Formula != nil && len(cell.Formula.Names) == 1 {
		named = book.Figure(cell.Formula.Names[0])
	}
	switch {
	case headline != nil && followsLabel && cell.Formula.String() != "="+headline.Name:
		return stray{cell, headline.Name, headline.Value(0), headline.Unit()}, true
	case cell.Formula == nil:
		return stray{Cell: cell}, cell.Value.IsNumber()
	case named == nil:
	case cell.Formula.Text == named.Name && named.Table == nil:
		return stray{cell, named.Name, named.Value(0), named.Unit()}, !Agree(named.Value(0), cell.Value, named.Unit())
	case cell.Formula.Text == "SUM("+named.Name+")":
		total := (&calc.Item{Values: named.Values}).Sum()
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

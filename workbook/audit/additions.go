package audit

import (
	"cmp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// Addition is something that a reader has put into a result, and on which no figure rests.
type Addition struct {
	Kind  string // cell, comment, drawing, name or sheet
	Place calc.Place
	Text  calc.Message // what it is and what it says
}

func addedCell(cell content.Cell) Addition {
	text := inFull(cell.Value, 0)
	if cell.Formula != nil {
		text = calc.Say("the formula %s", cell.Formula)
	}
	return Addition{"cell", cell.Place(), text}
}

func addedSheet(s *content.Sheet) Addition {
	if s.Hidden {
		return Addition{"sheet", calc.Place{Sheet: s.Name}, calc.Say("an added sheet, hidden")}
	}
	return Addition{"sheet", calc.Place{Sheet: s.Name}, calc.Say("an added sheet")}
}

// findPlainAdditions finds the added sheets and cells of a result of any version. It misses a text in a cell that the program has styled.
func (c *verifier) findPlainAdditions() {
	for _, s := range c.book.Sheets {
		if isAdded(c.book, s) {
			c.addedSheets = append(c.addedSheets, s)
		} else {
			_, added := splitLines(c.book, s)
			c.addedCells = append(c.addedCells, added...)
		}
	}
}

// additionsBesideCells returns names, and the comments and drawings on the program's sheets.
func additionsBesideCells(file *xlsx.Book, book *content.Book) ([]Addition, error) {
	var found []Addition
	for _, s := range book.Sheets {
		if isAdded(book, s) {
			continue
		}
		attached, err := file.Attached(s.Name)
		if err != nil {
			return nil, err
		}
		place := func(at xlsx.Comment) calc.Place {
			return content.Spot{Sheet: s.Name, Row: at.Row, Column: at.Column}.Place()
		}
		for _, comment := range attached.Comments {
			found = append(found, Addition{"comment", place(comment), calc.Say(`the comment "%s"`, squeezed(comment.Text))})
		}
		for _, shape := range attached.Shapes {
			text := calc.Say("a picture or a shape")
			if shape.Text != "" {
				text = calc.Say(`the text box "%s"`, squeezed(shape.Text))
			}
			found = append(found, Addition{"drawing", place(shape), text})
		}
	}
	for _, name := range book.OtherNames {
		if scope := book.Sheet(name.Scope); (scope == nil || !isAdded(book, scope)) && !shadows(book, name) {
			area, _ := xlsx.ParseArea(name.RefersTo)
			place := calc.Place{Sheet: area.Sheet}
			if area.Top > 0 {
				place.Cell = area.Cells()
			}
			found = append(found, Addition{"name", place, calc.Say("the name %s", name.Name)})
		}
	}
	return found, nil
}

// shadows reports whether a name takes the place of one of the program's in the formulas of one of its sheets.
func shadows(book *content.Book, name xlsx.Name) bool {
	s := book.Sheet(name.Scope)
	return s != nil && !isAdded(book, s) && (book.Single(name.Name) != nil || book.Table(name.Name) != nil)
}

// isAdded reports whether a sheet is none of the program's: no name stands on it, and the cover's contents do not list it.
func isAdded(book *content.Book, s *content.Sheet) bool {
	if s.HasNames() {
		return false
	}
	version := book.Single(manifest.VersionName)
	return version == nil || !slices.ContainsFunc(book.Sheet(version.Sheet).From(version.Spot(0).Row), func(row xlsx.Row) bool {
		return len(row.Cells) > 1 && row.Cells[0].Value.String() == s.Name
	})
}

// splitLines parts the lines of one of the program's sheets from the cells that it cannot have written, whatever its version:
// those beside a table or to the right of the page, texts with no style, and numbers and formulas in a line that presents no figure.
func splitLines(book *content.Book, s *content.Sheet) (lines [][]content.Cell, added []content.Cell) {
	if s.IsState() {
		return s.Lines(), nil
	}
	width := 0 // the title is merged across the page
	if len(s.Merged) > 0 {
		width = slices.MaxFunc(s.Merged, func(a, b xlsx.Area) int { return cmp.Compare(a.Right, b.Right) }).Right
	}
	var notes []content.Cell
	for _, line := range s.Lines() {
		besideTable := s.TableIn(line[0].Row) != nil
		presents := !besideTable && presentsFigure(book, s, line)
		var own []content.Cell
		for _, cell := range line {
			switch isFigure := cell.Formula != nil || cell.Value.IsNumber(); {
			case cell.Name == "" && (besideTable || width > 0 && cell.Column > width || isFigure && !presents):
				added = append(added, cell)
			case !isFigure && s.At(cell.Row, cell.Column).Style == 0 && squeezed(cell.Value.String()) != "":
				notes = append(notes, cell)
			default:
				own = append(own, cell)
			}
		}
		if own != nil {
			lines = append(lines, own)
		}
	}
	return lines, append(added, notes...)
}

// presentsFigure reports whether a line has a named cell or a figure's name, heads a table, or has a label on the cover.
func presentsFigure(book *content.Book, s *content.Sheet, line []content.Cell) bool {
	if s.TableIn(line[0].Row+1) != nil || s.TableIn(line[0].Row+2) != nil || s.Holds(manifest.VersionName) && line[0].Column == 1 && len(line) > 1 && line[1].Column == 2 {
		return true
	}
	return slices.ContainsFunc(line, func(cell content.Cell) bool {
		text := cell.Value.String()
		return cell.Name != "" || strings.Contains(text, "_") && book.Figure(text) != nil
	})
}

// ownLines returns the lines of a sheet without what is plainly added, and none of an added sheet.
func ownLines(book *content.Book, s *content.Sheet) [][]content.Cell {
	if isAdded(book, s) {
		return nil
	}
	lines, _ := splitLines(book, s)
	return lines
}

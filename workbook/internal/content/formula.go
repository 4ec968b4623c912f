package content

import (
	"fmt"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// Formula is a formula in one spelling, with names wherever it refers to named cells.
type Formula struct {
	Text    string
	Names   []string    // the figures and columns that it refers to
	Areas   []xlsx.Area // what it refers to by address, outside all tables
	stencil stencil
	stored  string
}

// Shape returns the hash under which the program records the formula.
func (f *Formula) Shape() string { return manifest.Shape(f.stored) }

// Pattern is the same for the formulas of a sheet that were filled down from one another, and "" for none.
func (f *Formula) Pattern() string {
	if f == nil {
		return ""
	}
	return fmt.Sprint(f.stencil)
}

// String returns the formula with its equals sign, or "" for none.
func (f *Formula) String() string {
	if f == nil {
		return ""
	}
	return "=" + f.Text
}

// Same reports whether both formulas are the same, or both absent.
func (f *Formula) Same(other *Formula) bool {
	return f == other || f != nil && other != nil && f.Text == other.Text
}

// spelling is the spelling of one formula.
type spelling struct {
	sheet        *Sheet
	row, column  int
	down, across int // from the cell whose text it shares
	names        []string
	areas        []xlsx.Area
	anyRow       bool // the spelling holds for each row of the column
}

func (w *spelling) next(formula string) (token, string) {
	t, rest := nextToken(formula)
	t.first, t.last = t.first.shifted(w.down, w.across), t.last.shifted(w.down, w.across)
	return t, rest
}

func (w *spelling) spell(formula string) *Formula {
	var text strings.Builder
	for rest := formula; rest != ""; {
		var t token
		switch t, rest = w.next(rest); t.kind {
		case spaceToken:
		case numberToken:
			text.WriteString(plainNumber(t.text))
		case wordToken:
			word := w.word(t.text)
			if text.WriteString(word); word == "TRUE" || word == "FALSE" {
				rest = strings.TrimPrefix(rest, "()") // LibreOffice adds them
			}
		case referenceToken:
			text.WriteString(w.reference(t))
		default:
			text.WriteString(t.text)
		}
	}
	return &Formula{Text: text.String(), Names: w.names, Areas: w.areas, stencil: w.stencil(formula), stored: formula}
}

func plainNumber(spelled string) string {
	digits, percent := strings.CutSuffix(spelled, "%")
	v, ok := calc.NumberValue(digits)
	switch {
	case !ok:
		return spelled
	case percent:
		v = calc.Shifted(v, -2)
	}
	return v.String()
}

func (w *spelling) word(word string) string {
	if f := w.sheet.book.Single(word); f != nil {
		return w.use(f)
	}
	if t := w.sheet.book.Table(word); t != nil {
		return t.Name
	}
	return strings.TrimPrefix(strings.ToUpper(word), "_XLFN.")
}

func (w *spelling) use(f *Figure) string {
	if !slices.Contains(w.names, f.Name) {
		w.names = append(w.names, f.Name)
	}
	return f.Name
}

func (w *spelling) reference(t token) string {
	target := w.sheet
	if t.sheet != "" {
		target = w.sheet.book.Sheet(t.sheetName())
	}
	area := xlsx.Area{Sheet: t.sheetName(), Top: t.first.row, Left: t.first.column, Bottom: t.last.row, Right: t.last.column}
	if column := target.columnIn(area); column != nil && target == w.sheet && column.Table.Area.Contains(w.row, w.column) {
		if text := inOwnTable(column, t, w.row); text != "" {
			w.use(column)
			return text
		}
	}
	w.anyRow = w.anyRow && t.first.rowFixed && t.last.rowFixed
	if target != nil && target.columnIn(area) == nil {
		w.areas = append(w.areas, xlsx.Area{Sheet: target.Name, Top: area.Top, Left: area.Left, Bottom: area.Bottom, Right: area.Right})
	}
	if text := w.named(target, area); text != "" {
		return text
	}
	switch {
	case min(area.Top, area.Left, area.Bottom, area.Right) < 1:
		return "#REF!"
	case target == w.sheet:
		return area.Cells()
	}
	return xlsx.Quote(area.Sheet) + area.Cells()
}

// columnIn returns the column of a table that the area lies in, or nil.
func (s *Sheet) columnIn(area xlsx.Area) *Figure {
	if s == nil || area.Left != area.Right {
		return nil
	}
	if t := s.tableAt(area.Top, area.Left); t != nil && t.Area.Contains(area.Bottom, area.Right) {
		if at := slices.IndexFunc(t.Columns, func(f *Figure) bool { return f.Column == area.Left }); at >= 0 {
			return t.Columns[at]
		}
	}
	return nil
}

// inOwnTable spells a reference that moves with the formula's row as modules declare it, or returns "".
func inOwnTable(column *Figure, t token, row int) string {
	cell, table := "["+column.Key+"]", column.Table.Area
	switch first, last := t.first, t.last; {
	case first == last && !first.rowFixed && first.row == row:
		return cell
	case first == last && !first.rowFixed && first.row == row-1:
		return "PREV(" + cell + ")"
	case first == last && !first.rowFixed && first.row == row+1:
		return "NEXT(" + cell + ")"
	case first.rowFixed && first.row == table.Top+1 && !last.rowFixed && last.row == row:
		return "UPTO(" + cell + ")"
	case !first.rowFixed && first.row == row && last.rowFixed && last.row == table.Bottom:
		return "ONWARD(" + cell + ")"
	}
	return ""
}

// named spells an area by the names in and around it, or returns "".
func (w *spelling) named(s *Sheet, area xlsx.Area) string {
	if s == nil {
		return ""
	}
	if column := s.columnIn(area); column != nil {
		first, last := area.Top-column.Table.Area.Top, area.Bottom-column.Table.Area.Top
		switch {
		case first == 1 && area.Bottom == column.Table.Area.Bottom:
			return w.use(column)
		case first == last:
			return fmt.Sprintf("%s[%d]", w.use(column), first)
		}
		return fmt.Sprintf("%s[%d:%d]", w.use(column), first, last)
	}
	for _, t := range s.tables {
		if area.Top == t.Area.Bottom+1 && area.Bottom == area.Top && area.Left == t.Area.Left && area.Right == t.Area.Right {
			return "BELOW(" + t.Name + ")"
		}
	}
	var inside []*Figure
	for at, figures := range s.singles {
		if area.Contains(at[0], at[1]) {
			inside = append(inside, figures[0])
		}
	}
	slices.SortFunc(inside, func(a, b *Figure) int { return (a.lines[0]-b.lines[0])*xlsx.MaxColumns + a.Column - b.Column })
	for _, f := range inside {
		w.use(f)
	}
	switch {
	case inside == nil:
		return ""
	case area.Top == area.Bottom && area.Left == area.Right:
		return inside[0].Name
	}
	return fmt.Sprintf("%s:%s", inside[0].Name, inside[len(inside)-1].Name)
}

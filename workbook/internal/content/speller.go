package content

import (
	"strconv"
	"strings"

	"bavcalc/workbook/internal/xlsx"
)

// Speller spells the formulas of one table column, or of cells outside all tables. It is not safe for concurrent use.
type Speller struct {
	sheet  *Sheet
	known  []*Formula // the first few whose spelling does not depend on their row
	shared map[sharer]*Formula
}

type sharer struct {
	group  string
	column uint16
}

// Speller returns a speller for the sheet's formulas.
func (s *Sheet) Speller() *Speller { return &Speller{sheet: s, shared: map[sharer]*Formula{}} }

// Spell returns the formula of a cell in this row, or nil.
func (sp *Speller) Spell(row int, cell xlsx.Cell) *Formula {
	const mostKnown = 32
	if cell.Formula == nil {
		return nil
	}
	w, sharing := spelling{sheet: sp.sheet, row: row, column: int(cell.Column), anyRow: true}, sharer{cell.Formula.Group(), cell.Column}
	if sharing.group != "" {
		if f := sp.shared[sharing]; f != nil {
			return f
		}
		origin := sp.sheet.origins()[sharing.group]
		w.down, w.across = row-origin.Top, w.column-origin.Left
	} else {
		for _, f := range sp.known {
			if f.stencil.gives(cell.Formula.Text, row) {
				return f
			}
		}
	}
	f := w.spell(cell.Formula.Text)
	switch {
	case !w.anyRow:
	case sharing.group != "":
		sp.shared[sharing] = f
	case len(sp.known) < mostKnown:
		sp.known = append(sp.known, f)
	}
	return f
}

// stencil is a formula's text with gaps for the row numbers that move with it.
type stencil struct {
	texts   []string // a gap stands between each two
	offsets []int    // from the formula's own row
}

func (s stencil) gives(formula string, row int) bool {
	var digits [20]byte
	for i, offset := range s.offsets {
		rest, follows := strings.CutPrefix(formula, s.texts[i])
		number := strconv.AppendInt(digits[:0], int64(row+offset), 10)
		if !follows || len(rest) < len(number) || rest[:len(number)] != string(number) {
			return false
		}
		formula = rest[len(number):]
	}
	return formula == s.texts[len(s.offsets)]
}

func (w *spelling) stencil(formula string) stencil {
	var s stencil
	text := ""
	addCorner := func(c corner) {
		if c.columnFixed {
			text += "$"
		}
		if text += xlsx.Letters(max(c.column, 1)); c.rowFixed {
			text += "$" + strconv.Itoa(c.row)
		} else {
			s.texts, s.offsets, text = append(s.texts, text), append(s.offsets, c.row-w.row), ""
		}
	}
	for formula != "" {
		var t token
		if t, formula = w.next(formula); t.kind != referenceToken {
			text += t.text
			continue
		}
		if t.sheet != "" {
			text += t.sheet + "!"
		}
		if addCorner(t.first); t.last != t.first {
			text += ":"
			addCorner(t.last)
		}
	}
	s.texts = append(s.texts, text)
	return s
}

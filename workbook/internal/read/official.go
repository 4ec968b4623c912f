package read

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// isLive reports whether a cell holds the formula that a template gives it. That is no entry, whatever value it stores.
func (r *reader) isLive(d *calc.Definition, cell xlsx.Cell) bool {
	if cell.Formula == nil || !r.skipsLive {
		return false
	}
	live, has := r.model.Live(d)
	return has && manifest.Shape(live.Excel(calc.Ref.String)) == manifest.Shape(cell.Formula.Text)
}

// refuseCrossedOut finds amounts in cells that a form crosses out. They show that a block was pasted a row or a column off.
func (r *reader) refuseCrossedOut() {
	if _, isOurs := r.file.AreaOf(manifest.FormatName); !isOurs {
		return
	}
	for _, module := range r.model.Modules() {
		for _, part := range module.Parts {
			if part.Form == nil {
				continue
			}
			for _, table := range part.Form.Tables {
				r.refuseCrossedOutIn(table)
			}
		}
	}
}

func (r *reader) refuseCrossedOutIn(table calc.FormTable) {
	corner, found := r.cornerOf(table)
	if !found {
		return
	}
	sheet, err := r.sheet(corner.Sheet)
	if err != nil {
		return // its names have reported it
	}
	severity := calc.Error
	if r.record != nil {
		severity = calc.Warning // it may be a reader's note
	}
	for down, row := range table.Rows {
		for across := range table.Columns {
			cell := sheet.At(corner.Top+down, corner.Left+across)
			if across < len(row.Cells) && row.Cells[across] != "" || !holdsAmount(cell) {
				continue
			}
			r.report(severity, table.Code, r.cellPlace(sheet, corner.Top+down, corner.Left+across), calc.Say(
				"found %s in a cell that the form crosses out; check that the block was pasted into the right rows and columns, and empty this cell", quoted(textOf(cell))))
		}
	}
}

func holdsAmount(cell xlsx.Cell) bool {
	if cell.Kind == xlsx.Text {
		number, ok := spelling.ParseNumber(textOf(cell))
		return ok && number.Value(spelling.German).Float() != 0
	}
	return cell.Kind == xlsx.Number && !isZero(cell)
}

// cornerOf returns the first cell of a table, if all its names stand as they do in the form.
func (r *reader) cornerOf(table calc.FormTable) (corner xlsx.Area, found bool) {
	for down, row := range table.Rows {
		for across, name := range row.Cells {
			if name == "" {
				continue
			}
			area, named := r.areas[r.model.Lookup(name)]
			own := xlsx.Area{Sheet: area.Sheet, Top: area.Top - down, Left: area.Left - across}
			if !named || found && own != corner {
				return corner, false
			}
			corner, found = own, true
		}
	}
	return corner, found && corner.Top > 0 && corner.Left > 0
}

// lostNames lists the names whose sheet was deleted, and a form once for all its cells.
func (r *reader) lostNames() string {
	var names []string
	for _, name := range r.lost {
		if form := r.model.Lookup(name).Form(); form != nil {
			name = form.Code
		}
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

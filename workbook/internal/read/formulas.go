package read

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// formulaWatch is what a reader has learnt about the formulas whose stored values it takes.
type formulaWatch struct {
	origins    map[*xlsx.Sheet]map[string]xlsx.Area
	calculated map[*xlsx.Sheet]bool // some formula stores more than a placeholder
	stale      []string             // the names read from formulas that may be out of date
	firstStale calc.Place
}

// vouched returns the cell as it counts: empty where a formula only links to empty cells, and a fault where
// its stored value is a placeholder. It reports whether it is such a link.
func (r *reader) vouched(name string, sheet *xlsx.Sheet, row int, cell xlsx.Cell) (counted xlsx.Cell, linksToNothing bool) {
	book := r.file.Book
	switch {
	case cell.Formula == nil || cell.Kind == xlsx.Empty || r.record != nil:
	case isZero(cell) && r.drawsOnNothing(sheet, row, cell, 0):
		return xlsx.Cell{}, true
	case book.Uncalculated && isPlaceholder(cell) && !r.isCalculated(sheet):
		return xlsx.Cell{Kind: xlsx.Error, Formula: cell.Formula, Value: neverCalculated}, false
	case (book.Uncalculated || book.Manual) && !slices.Contains(r.formulas.stale, name):
		if r.formulas.stale = append(r.formulas.stale, name); len(r.formulas.stale) == 1 {
			r.formulas.firstStale = r.cellPlace(sheet, row, int(cell.Column))
		}
	}
	return cell, false
}

var neverCalculated = calc.FaultOf(calc.Say("the formula was never worked out, and stores only a placeholder; open and save the file in Excel"))

var lookup = regexp.MustCompile(`LOOKUP\(|INDEX\(|INDIRECT\(|OFFSET\(|\[\d+\]`)

func (r *reader) vouchedSingle(d *calc.Definition, sheet *xlsx.Sheet, row int, cell xlsx.Cell) xlsx.Cell {
	place := r.cellPlace(sheet, row, int(cell.Column))
	counted, linksToNothing := r.vouched(d.Name, sheet, row, cell)
	if linksToNothing {
		r.report(calc.Warning, d.Name, place, emptyLink(cell))
	} else if counted.Formula != nil && r.record == nil && isZero(counted) && lookup.MatchString(cell.Formula.Text) {
		r.report(calc.Warning, d.Name, place,
			calc.Say("its formula fetches 0 from elsewhere, which is also what an empty cell gives; type 0 if that is meant"))
	}
	return counted
}

func emptyLink(cell xlsx.Cell) calc.Message {
	return calc.Say("the formula %s shows 0 only because it refers to an empty cell, and counts as empty; fill that cell, or type 0 if that is meant",
		quoted("="+cell.Formula.Text))
}

// vouchedRow is vouched for the known cells of a row.
func (l *list) vouchedRow(row xlsx.Row) xlsx.Row {
	if l.file.CSV != nil || l.record != nil || !slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool { return cell.Formula != nil }) {
		return row
	}
	stored, emptied := row, []header(nil)
	for _, h := range l.headers {
		cell := row.At(h.column)
		if h.def == nil || cell.Formula == nil {
			continue
		}
		counted, linksToNothing := l.vouched(h.def.FullName, l.sheet, int(row.Number), cell)
		if counted != cell {
			row = withCell(row, h.column, counted)
		}
		if linksToNothing && !slices.Contains(l.linked, h.column) {
			emptied = append(emptied, h)
		}
	}
	if l.isBlank(row) {
		return row // formulas that were dragged further down than the list goes
	}
	for _, h := range emptied {
		severity := calc.Warning
		if h.def.Optional && h.def.Unit == calc.Euro {
			severity = calc.Note // empty and 0 come to the same
		}
		l.linked = append(l.linked, h.column)
		l.report(severity, h.def.FullName, l.cellPlace(l.sheet, int(row.Number), h.column), emptyLink(stored.At(h.column)))
	}
	return row
}

func (r *reader) warnOfStaleFormulas() {
	names := r.formulas.stale
	if names == nil {
		return
	}
	message := calc.Say("the workbook is set to manual calculation, so the formulas behind %s may be out of date; switch to automatic calculation and save", strings.Join(names, ", "))
	if !r.file.Book.Manual {
		message = calc.Say("the workbook asks to be recalculated on opening, so the formulas behind %s may be out of date; open and save it in Excel", strings.Join(names, ", "))
	}
	r.report(calc.Warning, names[0], r.formulas.firstStale, message)
}

func isZero(cell xlsx.Cell) bool { return cell.Kind == xlsx.Number && cell.Value.Float() == 0 }

func isPlaceholder(cell xlsx.Cell) bool {
	return isZero(cell) || textOf(cell) == "" || textOf(cell) == "0"
}

func (r *reader) isCalculated(sheet *xlsx.Sheet) bool {
	if r.formulas.calculated == nil {
		r.formulas.calculated = map[*xlsx.Sheet]bool{}
	}
	calculated, known := r.formulas.calculated[sheet]
	if !known {
		calculated = slices.ContainsFunc(sheet.Rows, func(row xlsx.Row) bool {
			return slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool { return cell.Formula != nil && !isPlaceholder(cell) })
		})
		r.formulas.calculated[sheet] = calculated
	}
	return calculated
}

// formulaToken matches a function, a reference, a number, a name or a sign.
var formulaToken = regexp.MustCompile(`([A-Z.]+)\(|(?:('(?:[^']|'')+'|[\pL\w.]+)!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)\b|[\d.]+%?|([\pL_][\pL\w.]*)|\S`)

// drawsOnNothing reports whether a formula is plain arithmetic that is 0 for want of entries: a product with an empty
// factor, or a sum of empty cells. A formula that asks, as with IF, has meant its 0.
func (r *reader) drawsOnNothing(sheet *xlsx.Sheet, row int, cell xlsx.Cell, depth int) bool {
	const longestChain = 8
	empty, filled, adds := 0, 0, false
	for i, token := range formulaToken.FindAllStringSubmatch(cell.Formula.Text, -1) {
		function, cells, name := token[1], token[3], token[4]
		area, isArea := r.file.AreaOf(name)
		if cells != "" {
			area, isArea = r.shifted(sheet, row, cell, token[2], cells)
		}
		switch {
		case depth > longestChain || function != "" && !slices.Contains([]string{"SUM", "ROUND", "ROUNDUP", "ROUNDDOWN", "ABS", "VALUE"}, function):
			return false
		case isArea && r.isVacant(area, depth):
			empty++
		case isArea:
			filled++
		case cells+name != "" || strings.ContainsAny(token[0], `"[&<>=#`):
			return false
		default:
			adds = adds || function == "SUM" || i > 0 && (token[0] == "+" || token[0] == "-")
		}
	}
	return empty > 0 && (filled == 0 || !adds)
}

// shifted returns the area of a reference. A formula that is shared down a column has the text of its first cell.
func (r *reader) shifted(sheet *xlsx.Sheet, row int, cell xlsx.Cell, other, cells string) (xlsx.Area, bool) {
	down, across := 0, 0
	if group := cell.Formula.Group(); group != "" {
		if r.formulas.origins == nil {
			r.formulas.origins = map[*xlsx.Sheet]map[string]xlsx.Area{}
		}
		if r.formulas.origins[sheet] == nil {
			r.formulas.origins[sheet] = sheet.Origins()
		}
		origin := r.formulas.origins[sheet][group]
		down, across = row-origin.Top, int(cell.Column)-origin.Left
	}
	corners := strings.Split(cells, ":")
	for i, corner := range corners {
		at, _ := xlsx.ParseCells("", corner)
		if corner[0] != '$' {
			at.Left += across
		}
		if !strings.Contains(corner[1:], "$") {
			at.Top += down
		}
		corners[i] = xlsx.Address(at.Top, max(at.Left, 0))
	}
	if other == "" {
		return xlsx.ParseCells(sheet.Name, strings.Join(corners, ":"))
	}
	return xlsx.ParseArea(other + "!" + strings.Join(corners, ":"))
}

func (r *reader) isVacant(area xlsx.Area, depth int) bool {
	sheet, err := r.file.Book.Sheet(area.Sheet)
	return err == nil && !slices.ContainsFunc(rowsIn(sheet, area), func(row xlsx.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell xlsx.Cell) bool {
			return area.Contains(int(row.Number), int(cell.Column)) && !isEmpty(cell) &&
				(cell.Formula == nil || !isZero(cell) || !r.drawsOnNothing(sheet, int(row.Number), cell, depth+1))
		})
	})
}

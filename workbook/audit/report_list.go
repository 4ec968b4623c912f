package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// The columns of a list of differences.
const (
	labelColumn = iota + 1
	nameColumn
	keyColumn
	oldColumn
	newColumn
	differenceColumn
	relativeColumn
	remarkColumn
	oldPlaceColumn
	newPlaceColumn
)

func listWidths(full bool) []float64 {
	if !full {
		return []float64{46, 24, 12, 19, 19, 18, 11, 16}
	}
	return []float64{36, 28, 14, 18, 18, 17, 11, 14, 31, 31}
}

// listLine is one difference in a list.
type listLine struct {
	*Change
	cell *CellChange
}

func linesOf(changes []Change) []listLine {
	var lines []listLine
	for i := range changes {
		for j := range changes[i].Cells {
			lines = append(lines, listLine{&changes[i], &changes[i].Cells[j]})
		}
	}
	return lines
}

// listPages lists a section, on as many sheets as it takes, and links to them from the overview.
func listPages(overview *page, section Section, lines []listLine) {
	const mostLines = xlsx.MaxRows - 10
	for chunk := range slices.Chunk(lines, mostLines) {
		p := newPage(overview.book, sectionTitles[section], sectionTitles[section], "8FAADC", listWidths(true)...)
		switch section {
		case Formulas:
			p.Widths[oldColumn-1], p.Widths[newColumn-1] = 50, 50
		case Openings, Cover:
			p.Widths[oldColumn-1], p.Widths[newColumn-1], p.Widths[remarkColumn-1] = 34, 34, 30
		case RowsAdded:
			p.Widths[newColumn-1] = 60
		case RowsRemoved:
			p.Widths[oldColumn-1] = 60
		}
		if section == Openings {
			p.across("Alt ist der Endwert, den die alte Mappe ausweist, und Neu der Anfangswert in der neuen.", textStyle)
		}
		p.HeaderRows, p.PrintRows = p.row, [2]int{p.row, p.row}
		p.list(chunk, true)
		overview.link(p, "Anzahl: "+calc.Count.Format(calc.IntValue(len(chunk)), calc.German))
	}
}

// listStyles are the styles of one change's lines, by column.
type listStyles [newPlaceColumn + 1]sheet.StyleID

func (p *page) stylesOf(change *Change) *listStyles {
	var styles listStyles
	places, isText := -1, false
	for _, cell := range change.Cells {
		places, isText = max(places, placesFor(cell.Old, cell.New, change.Unit)), isText || cell.Old.IsText() || cell.New.IsText()
	}
	for column := range styles {
		styles[column] = p.book.Style(asideStyle)
	}
	before, after, differenceUnit := oldStyle, newStyle, change.Unit
	if before.Wrap, after.Wrap = isText, isText; change.Unit == calc.Date {
		differenceUnit = calc.Count
	}
	styles[labelColumn] = p.book.Style(textStyle)
	styles[oldColumn], styles[newColumn] = p.book.Style(formatted(before, change.Unit, places)), p.book.Style(formatted(after, change.Unit, places))
	styles[differenceColumn] = p.book.Style(formatted(numberStyle, differenceUnit, places))
	styles[relativeColumn] = p.book.Style(formatted(numberStyle, calc.Ratio, 3))
	return &styles
}

func inOwnRow(column int) string { return xlsx.Letters(column) + sheet.RowOffset(0) }

var (
	differenceFormula = sheet.NewFormula(inOwnRow(newColumn) + "-" + inOwnRow(oldColumn))
	relativeFormula   = sheet.NewFormula(inOwnRow(differenceColumn) + "/ABS(" + inOwnRow(oldColumn) + ")")
)

func (l listLine) at(column int) sheet.Cell {
	text := ""
	switch before, after := l.cell.Shown(); column {
	case oldColumn:
		return sheet.Cell{Value: before}
	case newColumn:
		return sheet.Cell{Value: after}
	case differenceColumn:
		return sheet.Cell{Value: l.cell.Difference(), Formula: differenceFormula}
	case relativeColumn:
		return sheet.Cell{Value: l.cell.Relative(l.Unit), Formula: relativeFormula}
	case labelColumn:
		text = l.Label
	case nameColumn:
		text = l.Name
	case keyColumn:
		text = l.cell.Row
	case oldPlaceColumn:
		text = l.cell.oldSpot.String()
	case newPlaceColumn:
		text = l.cell.newSpot.String()
	case remarkColumn:
		if l.cell.Remark != nil {
			text = l.cell.Remark.German
		}
	}
	if text == "" {
		return sheet.Cell{}
	}
	return sheet.Cell{Value: calc.TextValue(text)}
}

// list writes differences. Only a short list has rows that grow with their text; a long one is made while the file is written.
func (p *page) list(lines []listLine, full bool) {
	const shortList = 2000
	heads := []string{"Bezeichnung", "Name", "Zeile", "Alt", "Neu", "Änderung", "Relativ", "Hinweis", "Zelle alt", "Zelle neu"}
	heads = heads[:len(listWidths(full))]
	p.heads(oldColumn, relativeColumn, heads...)
	styles := map[*Change]*listStyles{}
	for _, line := range lines {
		if styles[line.Change] == nil {
			styles[line.Change] = p.stylesOf(line.Change)
		}
	}
	for column := 1; column <= len(heads); column++ {
		cell := func(i int) sheet.Cell {
			cell := lines[i].at(column)
			cell.Style = styles[lines[i].Change][column]
			return cell
		}
		if len(lines) > shortList {
			p.AddRun(sheet.Run{Top: p.row, Column: column, Length: len(lines), Cell: cell})
			continue
		}
		for i := range lines {
			p.Set(p.row+i, column, 1, cell(i))
		}
	}
	p.row += len(lines)
}

package layout

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// The columns of an official form. After its cells comes one for remarks, which is not printed.
const (
	wordingColumn = iota + 1
	rowCodeColumn
	firstCellColumn
)

const (
	formLine    = "7F7F7F"
	typedRemark = "eingegeben"
)

var (
	officialTitleStyle = sheet.Style{Size: 11, Bold: true, Wrap: true}
	officialTableStyle = sheet.Style{Size: 10, Bold: true, Italic: true, Wrap: true}
	officialHeadStyle  = sheet.Style{Box: formLine, Align: "center", Wrap: true}
	codeStyle          = sheet.Style{Box: formLine, Align: "center"}
	crossedStyle       = sheet.Style{Box: formLine, Crossed: true, Fill: "F2F2F2"}
	remarkStyle        = sheet.Style{Size: 8, Color: "404040", Align: "left", Indent: 1}
)

// officialCell is what an open cell holds: an entry, a formula with its value, or nothing.
type officialCell struct {
	value   calc.Value
	formula *sheet.Formula
	remark  string     // said of it beside its row
	origin  calc.Place // of an entry
}

// officialSheet draws an official form as it is printed. Templates and results differ only in what the cells hold.
type officialSheet struct {
	*book
	*page
	form   *calc.Form
	cells  map[string]officialCell
	limits []sheet.Validation // one for all cells that take the same
}

func (b *book) newOfficialSheet(form *calc.Form, name, tab string) *officialSheet {
	// The widths keep the print above 7 pt.
	const mostUpright, codeWidth, remarkWidth = 4, 7.5, 90
	columns := 0
	for _, table := range form.Tables {
		columns = max(columns, len(table.Columns))
	}
	pageWidth, cellWidth := 114.0, 14.5
	if columns > mostUpright {
		pageWidth, cellWidth = 172, 13
	}
	widths := []float64{pageWidth - codeWidth - float64(columns)*cellWidth, codeWidth}
	p := b.newPage(name, "", tab, append(append(widths, slices.Repeat([]float64{cellWidth}, columns)...), remarkWidth)...)
	p.purpose, p.Portrait, p.Unprinted = form.Title, columns <= mostUpright, 1
	p.SetHeight(1, 0)
	s := &officialSheet{book: b, page: p, form: form, cells: map[string]officialCell{}}
	p.line("Formular "+form.Code, officialTitleStyle) // over the remarks too: an audit takes what is right of the title for a reader's
	s.across(form.Title, officialTitleStyle)
	return s
}

func (s *officialSheet) remarkColumn() int { return len(s.Widths) }

func (s *officialSheet) across(text string, style sheet.Style) {
	if text != "" {
		s.Text(s.row, 1, s.remarkColumn()-1, text, style)
		s.row++
	}
}

// draw writes the tables, once the cells are known.
func (s *officialSheet) draw(remarkHead string) {
	// A sheet repeats one set of heads, so where its tables differ it repeats only the codes.
	first, shareHeads, isLong := s.form.Tables[0].Columns, true, false
	var heads [2]int
	for i, table := range s.form.Tables {
		s.heading("")
		start := s.row
		s.across("Tabelle "+table.Code, officialTableStyle)
		s.across(table.Title, officialTableStyle)
		top := s.row
		if s.heads(table.Columns, remarkHead); i == 0 {
			heads = [2]int{top, s.row - 1}
		}
		s.rows(table.Rows, table.Columns)
		if s.KeepTogether(start, s.row-1); i == 0 {
			start = 1
		}
		isLong = isLong || !s.FitsPage(start, s.row-1)
		shareHeads = shareHeads && slices.Equal(table.Columns, first[:min(len(first), len(table.Columns))])
	}
	if shareHeads {
		s.HeaderRows = heads[1]
	} else {
		heads[0] = heads[1]
	}
	if isLong {
		s.PrintRows = heads
	}
	s.heading("") // it carries the button of a group that ends the form
	for _, limit := range s.limits {
		s.Validate(limit)
	}
}

// heads puts a title such as "Endbestand: Zeitwert" on two levels, as the forms do.
func (s *officialSheet) heads(columns []calc.FormColumn, remarkHead string) {
	groups, titles := make([]string, len(columns)), make([]string, len(columns))
	for i, column := range columns {
		var grouped bool
		if groups[i], titles[i], grouped = strings.Cut(column.Title, ": "); !grouped {
			groups[i], titles[i] = "", column.Title
		}
	}
	if slices.Max(groups) != "" {
		for first, end := 0, 1; first < len(groups); first, end = end, end+1 {
			for end < len(groups) && groups[end] == groups[first] {
				end++
			}
			if groups[first] != "" {
				s.Text(s.row, firstCellColumn+first, end-first, hyphenated(groups[first], end-first), officialHeadStyle)
			}
		}
		s.row++
	}
	if slices.Max(titles) != "" {
		for i, title := range titles {
			s.Text(s.row, firstCellColumn+i, 1, hyphenated(title, 1), officialHeadStyle)
		}
		s.row++
	}
	for i, column := range columns {
		s.Text(s.row, firstCellColumn+i, 1, column.Code, codeStyle)
	}
	s.Text(s.row, s.remarkColumn(), 1, remarkHead, bold(remarkStyle))
	s.row++
}

var longCompound = regexp.MustCompile(`(\pL{6,})(versicherung|rentner|berechtigte|empfänger)`)

// hyphenated parts the words that are wider than one column, which Excel would break anywhere.
func hyphenated(title string, columns int) string {
	if columns > 1 {
		return title
	}
	return longCompound.ReplaceAllString(title, "$1-\n$2")
}

func (s *officialSheet) rows(rows []calc.FormRow, columns []calc.FormColumn) {
	for at, row := range rows {
		if row.Foreign && !slices.ContainsFunc(foreignGroup(rows, at), s.holdsValue) {
			s.Fold(s.row)
		}
		s.Text(s.row, wordingColumn, 1, row.Label, indented(sheet.Style{Box: formLine, Wrap: true, Bold: row.Bold}, row.Indent))
		s.Text(s.row, rowCodeColumn, 1, row.Code, codeStyle)
		for i := range columns {
			if i < len(row.Cells) && row.Cells[i] != "" {
				s.open(firstCellColumn+i, s.model.Lookup(row.Cells[i]), row.Bold)
			} else {
				s.Text(s.row, firstCellColumn+i, 1, "", crossedStyle)
				s.limit(sheet.Validation{Area: s.Area(s.row, firstCellColumn+i), Low: "0", High: "0", Refusal: "Dieses Feld ist im Formular gesperrt."})
			}
		}
		if remarks := s.remarks(row, columns); remarks != "" {
			s.Text(s.row, s.remarkColumn(), 1, remarks, remarkStyle)
		}
		s.row++
	}
}

// foreignGroup returns the unbroken run of foreign rows around one.
func foreignGroup(rows []calc.FormRow, at int) []calc.FormRow {
	first, end := at, at
	for first > 0 && rows[first-1].Foreign {
		first--
	}
	for end < len(rows) && rows[end].Foreign {
		end++
	}
	return rows[first:end]
}

func (s *officialSheet) holdsValue(row calc.FormRow) bool {
	return slices.ContainsFunc(row.Cells, func(name string) bool { return s.cells[name].value.Float() != 0 })
}

func (s *officialSheet) open(column int, d *calc.Definition, isBold bool) {
	cell := s.cells[d.Name]
	style := valueStyle(calc.Typed, d.Unit)
	style.Box, style.Bold, style.Shrink = formLine, isBold, true
	if cell.formula != nil {
		style.Color, style.Fill = "", paleBlue
		if style.Format != "" {
			style.Format += ";-" + style.Format + `;"–"`
		}
	}
	s.Set(s.row, column, 1, sheet.Cell{Value: cell.value, Formula: cell.formula, Style: s.book.file.Style(style)})
	area := s.Area(s.row, column)
	if s.define(d.Name, area); d.Alias != "" {
		s.book.file.Define(d.Alias, area)
	}
	limit := validation(d, area)
	limit.Prompt = ""
	s.limit(limit)
}

// limit adds a cell to the validation that says the same, since a rule for each would be slow to write and to open.
func (s *officialSheet) limit(v sheet.Validation) {
	at := slices.IndexFunc(s.limits, func(other sheet.Validation) bool {
		return other.Low == v.Low && other.High == v.High && other.Whole == v.Whole && other.Refusal == v.Refusal
	})
	if at < 0 {
		v.Title = s.form.Code
		s.limits = append(s.limits, v)
		return
	}
	limit := &s.limits[at]
	grows := func(area *xlsx.Area) bool {
		isAbove := area.Left == v.Area.Left && area.Bottom == v.Area.Top-1
		if isAbove {
			area.Bottom++
		}
		return isAbove
	}
	for i := range limit.Also {
		if grows(&limit.Also[i]) {
			return
		}
	}
	if !grows(&limit.Area) {
		limit.Also = append(limit.Also, v.Area)
	}
}

// remarks says each thing once, with the columns for which it holds, and last where the entries came from.
func (s *officialSheet) remarks(row calc.FormRow, columns []calc.FormColumn) string {
	var remarks []string
	var origins []calc.Place
	codes := map[string][]string{}
	for i, name := range row.Cells {
		cell := s.cells[name]
		if origins = append(origins, cell.origin); cell.remark == "" {
			continue
		}
		if codes[cell.remark] == nil {
			remarks = append(remarks, cell.remark)
		}
		codes[cell.remark] = append(codes[cell.remark], columns[i].Code)
	}
	if at := slices.Index(remarks, typedRemark); at >= 0 {
		remarks = append(slices.Delete(remarks, at, at+1), typedRemark)
	}
	for i, remark := range remarks {
		if remarks[i] = strings.Join(codes[remark], ", ") + " " + remark; len(codes[remark]) == len(columns) && len(columns) > 1 {
			remarks[i] = "Jede Spalte " + remark
		}
	}
	return strings.TrimSuffix(strings.Join(remarks, "  |  ")+", aus "+joinPlaces(origins), ", aus ")
}

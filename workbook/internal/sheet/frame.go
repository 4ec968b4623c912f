package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/internal/xlsx"
)

// frame builds the workbook without its cells. It keeps excelize's errors until the end.
type frame struct {
	*excelize.File
	book        *Book
	faults      []error
	conditional map[Style]int // excelize would add a format for each use
}

func (f *frame) do(err error) { f.faults = append(f.faults, err) }

// buildFrame returns the package, and excelize's index for each of the book's styles.
func (b *Book) buildFrame() (*bytes.Buffer, []int, error) {
	f := frame{File: excelize.NewFile(), book: b, conditional: map[Style]int{}}
	f.do(f.SetSheetName("Sheet1", b.sheets[0].Name))
	f.do(f.SetDocProps(&excelize.DocProperties{Creator: "bavcalc", Title: Printable(b.Title), Language: "de-DE"}))
	indexes := make([]int, len(b.styles))
	for i, style := range b.styles {
		index, err := f.NewStyle(style.excelize())
		indexes[i] = index
		f.do(err)
	}
	for _, s := range b.sheets {
		_, err := f.NewSheet(s.Name)
		f.do(err)
	}
	for _, s := range b.sheets {
		f.setUpView(s)
		f.setUpPrinting(s)
		f.decorate(s)
	}
	buffer, err := f.WriteToBuffer()
	return buffer, indexes, errors.Join(append(f.faults, err, f.Close())...)
}

// tallestFrozen keeps a header from filling a small screen.
const tallestFrozen = 300

func (f *frame) setUpView(s *Sheet) {
	for i, width := range s.Widths {
		f.do(f.SetColWidth(s.Name, xlsx.Letters(i+1), xlsx.Letters(i+1), width))
	}
	properties := excelize.SheetPropsOptions{FitToPage: new(true), DefaultRowHeight: new(float64(usualHeight)), CustomHeight: new(true)}
	if s.Tab != "" {
		properties.TabColorRGB = new("FF" + s.Tab)
	}
	f.do(f.SetSheetProps(s.Name, &properties))
	f.do(f.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	f.do(f.SetSheetDimension(s.Name, "A1:"+xlsx.Address(max(s.lastRow, 1), s.lastColumn())))
	if s.Hidden {
		f.do(f.SetSheetVisible(s.Name, false))
	}
	if frozen := s.heightOf(1, s.HeaderRows); frozen > 0 && frozen <= tallestFrozen {
		below := xlsx.Address(s.HeaderRows+1, 1)
		f.do(f.SetPanes(s.Name, &excelize.Panes{
			Freeze: true, YSplit: s.HeaderRows, TopLeftCell: below, ActivePane: "bottomLeft",
			Selection: []excelize.Selection{{SQRef: below, ActiveCell: below, Pane: "bottomLeft"}},
		}))
	}
}

func (f *frame) setUpPrinting(s *Sheet) {
	const a4, longestHeader = 9, 100 // doubled ampersands included, it stays under Excel's 255
	orientation := "landscape"
	if s.Portrait {
		orientation = "portrait"
	}
	f.do(f.SetPageLayout(s.Name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0)}))
	f.do(f.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{
		Left: new(sideMargin), Right: new(sideMargin), Top: new(endMargin), Bottom: new(endMargin), Header: new(0.3), Footer: new(0.3),
	}))
	const font = `&"Arial,Regular"&8 ` // the space keeps a leading digit out of the size
	f.do(f.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{
		OddHeader: "&L" + font + strings.ReplaceAll(clip(Printable(f.book.Title), longestHeader), "&", "&&"),
		OddFooter: "&L" + font + "&A&R" + font + "Seite &P von &N",
	}))
	if s.PrintRows[0] > 0 {
		rows := fmt.Sprintf("%s$%d:$%d", xlsx.Quote(s.Name), s.PrintRows[0], s.PrintRows[1])
		f.do(f.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: rows, Scope: s.Name}))
	}
	if s.Unprinted > 0 {
		printed := xlsx.Area{Sheet: s.Name, Top: 1, Left: 1, Bottom: s.lastRow, Right: len(s.Widths) - s.Unprinted}
		f.do(f.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Area", RefersTo: printed.String(), Scope: s.Name}))
	}
	for _, row := range s.pageBreaks() {
		f.do(f.InsertPageBreak(s.Name, xlsx.Address(row, 1)))
	}
}

func (f *frame) decorate(s *Sheet) {
	for _, row := range slices.Sorted(maps.Keys(s.cells)) {
		for _, p := range s.cells[row] {
			if p.span > 1 {
				f.do(f.MergeCell(s.Name, xlsx.Address(row, p.column), xlsx.Address(row, p.column+p.span-1)))
			}
		}
	}
	for _, v := range s.validations {
		f.addValidation(v)
	}
	for _, h := range s.highlights {
		format := f.conditionalFormat(h.style)
		rule := excelize.ConditionalFormatOptions{Type: "cell", Criteria: "==", Value: `"` + h.word + `"`, Format: &format}
		switch {
		case h.shownIn != "":
			rule = excelize.ConditionalFormatOptions{Type: "formula", Criteria: h.shownIn + "=" + rule.Value, Format: &format, StopIfTrue: true}
		case h.word == "":
			rule.Criteria = "!="
		}
		f.do(f.SetConditionalFormat(s.Name, h.cell, []excelize.ConditionalFormatOptions{rule}))
	}
	for _, l := range s.links {
		f.do(f.SetCellHyperLink(s.Name, l.cell, xlsx.Quote(l.target.Sheet)+l.target.Cells(), "Location"))
	}
	for _, chart := range s.charts {
		f.addChart(s, chart)
	}
}

func (f *frame) conditionalFormat(style Style) int {
	if _, added := f.conditional[style]; !added {
		index, err := f.NewConditionalStyle(&excelize.Style{Font: &excelize.Font{Color: style.Color}, Fill: solid(style.Fill)})
		f.conditional[style] = index
		f.do(err)
	}
	return f.conditional[style]
}

// withNames adds the defined names to the workbook part. excelize would take quadratic time over them.
func (b *Book) withNames(workbook []byte) []byte {
	const opening = "<definedNames>"
	names := []byte(opening)
	for _, name := range b.names {
		names = fmt.Appendf(names, `<definedName name="%s">%s</definedName>`, name.Name, markup.Replace(name.RefersTo))
	}
	if len(b.names) > 0 && !bytes.Contains(workbook, []byte(opening)) {
		return bytes.Replace(workbook, []byte("</sheets>"), slices.Concat([]byte("</sheets>"), names, []byte("</definedNames>")), 1)
	}
	return bytes.Replace(workbook, []byte(opening), names, 1)
}

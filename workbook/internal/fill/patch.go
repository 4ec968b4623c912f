package fill

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// patcher copies a sheet's XML, and puts the changed cells in place of or between those that are there.
type patcher struct {
	*filler
	sheet   *xlsx.Sheet
	markup  string
	decoder *xml.Decoder
	out     strings.Builder
	copied  int    // how much of markup is in out
	pending []spot // in the order of the file
	prefix  string // of the sheet's elements, with its colon

	row, column  int
	rowStyle     string
	columnStyles []columnStyle
	locked       []xlsx.Area // formulas that span or serve several cells
}

type columnStyle struct {
	first, last int
	style       string
}

func (f *filler) patch(s *xlsx.Sheet, markup string) (string, error) {
	p := patcher{filler: f, sheet: s, markup: markup, decoder: xlsx.NewDecoder(markup)}
	p.pending = slices.SortedFunc(maps.Keys(f.changes[s]), func(a, b spot) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	for len(p.pending) > 0 {
		start := int(p.decoder.InputOffset())
		token, err := p.decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return "", calc.Errorf("the sheet %q has no cells that could be filled", s.Name)
		} else if err != nil {
			return "", err
		}
		switch element := token.(type) {
		case xml.StartElement:
			err = p.open(element, start)
		case xml.EndElement:
			p.close(element, start)
		}
		if err != nil {
			return "", err
		}
	}
	p.copyTo(len(markup))
	return dimension.ReplaceAllString(p.out.String(), ""), nil
}

// dimension is optional, and would no longer hold.
var dimension = regexp.MustCompile(`<(?:\w+:)?dimension [^>]*?(?:/>|></(?:\w+:)?dimension>)`)

var spans = regexp.MustCompile(` spans="[^"]*"`)

func (p *patcher) copyTo(offset int) {
	p.out.WriteString(p.markup[p.copied:offset])
	p.copied = offset
}

func attribute(element xml.StartElement, name string) string {
	if at := slices.IndexFunc(element.Attr, func(a xml.Attr) bool { return a.Name.Local == name && a.Name.Space == "" }); at >= 0 {
		return element.Attr[at].Value
	}
	return ""
}

func number(text string, otherwise int) int {
	if n, err := strconv.Atoi(text); err == nil {
		return n
	}
	return otherwise
}

func (p *patcher) open(element xml.StartElement, start int) error {
	switch element.Name.Local {
	case "col":
		p.columnStyles = append(p.columnStyles, columnStyle{number(attribute(element, "min"), 0), number(attribute(element, "max"), 0), attribute(element, "style")})
	case "sheetData":
		if element.Name.Space != "" {
			p.prefix = element.Name.Space + ":"
		}
	case "row":
		if row := number(attribute(element, "r"), p.row+1); row != p.row {
			p.row, p.column = row, 0
		}
		p.copyTo(start)
		p.addRowsBefore(p.row)
		if p.rowStyle = ""; attribute(element, "customFormat") == "1" {
			p.rowStyle = attribute(element, "s")
		}
		if end := int(p.decoder.InputOffset()); p.waitsInRow() && !strings.HasSuffix(p.markup[:end], "/>") {
			p.out.WriteString(spans.ReplaceAllString(p.markup[start:end], ""))
			p.copied = end
		}
	case "c":
		return p.cell(element, start)
	}
	return nil
}

func (p *patcher) waitsInRow() bool { return len(p.pending) > 0 && p.pending[0][0] == p.row }

// close adds what belongs at the end of a row or of the sheet. An element like <row/> is opened up for that.
func (p *patcher) close(element xml.EndElement, start int) {
	name := element.Name.Local
	if name != "sheetData" && (name != "row" || !p.waitsInRow() || p.rowGoesOn()) {
		return
	}
	isEmpty := start == int(p.decoder.InputOffset())
	if isEmpty {
		p.copyTo(start - len("/>"))
		p.out.WriteString(">")
		p.copied = start
	}
	if p.copyTo(start); name == "row" {
		p.addCellsBefore(xlsx.MaxColumns + 1)
	} else {
		p.addRowsBefore(xlsx.MaxRows + 1)
	}
	if isEmpty {
		p.out.WriteString("</" + p.prefix + name + ">")
	}
}

// rowGoesOn recognises a file that has a row element for each cell.
func (p *patcher) rowGoesOn() bool {
	return strings.HasPrefix(strings.TrimSpace(p.markup[p.decoder.InputOffset():]), fmt.Sprintf(`<%srow r="%d"`, p.prefix, p.row))
}

func (p *patcher) addRowsBefore(row int) {
	current := p.row
	for p.rowStyle = ""; len(p.pending) > 0 && p.pending[0][0] < row; {
		p.row = p.pending[0][0]
		fmt.Fprintf(&p.out, `<%srow r="%d">`, p.prefix, p.row)
		p.addCellsBefore(xlsx.MaxColumns + 1)
		p.out.WriteString("</" + p.prefix + "row>")
	}
	p.row = current
}

func (p *patcher) addCellsBefore(column int) {
	for p.waitsInRow() && p.pending[0][1] < column {
		style := p.rowStyle
		for _, c := range p.columnStyles {
			if style == "" && p.pending[0][1] >= c.first && p.pending[0][1] <= c.last {
				style = c.style
			}
		}
		p.writeNext(style)
	}
}

// cell reads a cell to its end, and replaces it if it is the next to be changed.
func (p *patcher) cell(element xml.StartElement, start int) error {
	if area, ok := xlsx.ParseCells("", attribute(element, "r")); ok {
		p.column = area.Left
	} else {
		p.column++
	}
	hasFormula, err := p.skipCell()
	p.copyTo(start)
	if p.addCellsBefore(p.column); err != nil || !p.waitsInRow() || p.pending[0][1] != p.column {
		return err
	}
	here := xlsx.Area{Sheet: p.sheet.Name, Top: p.row, Left: p.column, Bottom: p.row, Right: p.column}
	if slices.ContainsFunc(p.locked, func(a xlsx.Area) bool { return a.Contains(p.row, p.column) }) {
		p.report(calc.Warning, "", here, calc.Say("holds a formula that other cells share, so it is not filled; empty the cell"))
		p.pending = p.pending[1:]
		return nil
	}
	if hasFormula {
		p.replaced = append(p.replaced, calc.Place{Sheet: here.Sheet, Cell: here.Cells()}.String())
	}
	p.writeNext(attribute(element, "s"))
	p.copied = int(p.decoder.InputOffset())
	return nil
}

func (p *patcher) skipCell() (hasFormula bool, err error) {
	for depth := 1; depth > 0; {
		token, err := p.decoder.RawToken()
		if err != nil {
			return false, err
		}
		switch element := token.(type) {
		case xml.StartElement:
			if depth++; element.Name.Local == "f" {
				hasFormula = true
				p.noteSpan(element)
			}
		case xml.EndElement:
			depth--
		}
	}
	return hasFormula, nil
}

// noteSpan locks a formula whose cells are not all to be replaced: those that stay would lose it.
func (p *patcher) noteSpan(formula xml.StartElement) {
	area, spans := xlsx.ParseCells("", attribute(formula, "ref"))
	if !spans {
		return
	}
	changed := 0
	for at := range p.changes[p.sheet] {
		if area.Contains(at[0], at[1]) {
			changed++
		}
	}
	switch {
	case changed == (area.Bottom-area.Top+1)*(area.Right-area.Left+1):
	case attribute(formula, "t") == "shared":
		p.locked = append(p.locked, xlsx.Area{Top: p.row, Left: p.column, Bottom: p.row, Right: p.column})
	default:
		p.locked = append(p.locked, area)
	}
}

func (p *patcher) writeNext(style string) {
	at := p.pending[0]
	c := p.changes[p.sheet][at]
	v := p.stored(xlsx.Cell{Style: uint32(number(style, 0))}, c.value, c.unit)
	p.pending = p.pending[1:]
	fmt.Fprintf(&p.out, `<%sc r="%s"`, p.prefix, xlsx.Address(at[0], at[1]))
	if number(style, 0) > 0 {
		fmt.Fprintf(&p.out, ` s="%s"`, style)
	}
	switch {
	case v.IsBlank():
		p.out.WriteString("/>")
	case v.IsNumber():
		fmt.Fprintf(&p.out, `><%sv>%s</%[1]sv></%[1]sc>`, p.prefix, v)
	default:
		fmt.Fprintf(&p.out, ` t="inlineStr"><%sis><%[1]st xml:space="preserve">%s</%[1]st></%[1]sis></%[1]sc>`, p.prefix, sheet.AppendText(nil, v.String()))
	}
}

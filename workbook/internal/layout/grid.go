package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

// originSpan is the room beside a grid in which a result says where each row came from.
const originSpan = 2

func (w formWriter) grid(p *page, g *Grid) {
	g.head(p, slices.ContainsFunc(g.Rows, func(row GridRow) bool { return row.Line != "" }))
	for _, row := range g.Rows {
		label := indented(sheet.Style{Wrap: true, Bold: row.Total}, row.Indent)
		if row.Label != "" {
			p.SetHeight(p.row, 21)
		}
		p.Text(p.row, 1, labelSpan, row.Label, label)
		p.Text(p.row, fieldColumn, 1, row.Line, aligned(bold(formStyle), "center"))
		var origins []calc.Place
		for i, name := range row.Names {
			if name != "" {
				origins = append(origins, w.gridField(p, fieldColumn+1+i, w.model.Lookup(name)))
			}
		}
		if !w.blank {
			p.Text(p.row, fieldColumn+1+len(g.Columns), originSpan, joinPlaces(origins), indented(formAsideStyle, 1))
		}
		p.Fill(p.row, fieldColumn, len(p.Widths), formStyle)
		p.row++
	}
	p.SetHeight(p.row, 6)
	p.Fill(p.row, fieldColumn, len(p.Widths), formStyle)
	p.row++
}

func (g *Grid) head(p *page, numbered bool) {
	p.Text(p.row, 1, labelSpan, g.Corner, sheet.Style{Bold: true})
	if numbered {
		p.Text(p.row, fieldColumn, 1, "Zeile", formHeadStyle)
	}
	for _, part := range []func(GridColumn) string{
		func(c GridColumn) string { return c.Number },
		func(c GridColumn) string { return c.Title },
		func(c GridColumn) string { return c.Unit },
	} {
		if !slices.ContainsFunc(g.Columns, func(c GridColumn) bool { return part(c) != "" }) {
			continue
		}
		for i, column := range g.Columns {
			p.Text(p.row, fieldColumn+1+i, 1, part(column), formHeadStyle)
		}
		p.SetHeight(p.row, 18)
		p.Fill(p.row, fieldColumn, len(p.Widths), formStyle)
		p.row++
	}
}

// gridField shows a field even if it is empty, as the paper form does, unless its name stands elsewhere.
func (w formWriter) gridField(p *page, column int, d *calc.Definition) calc.Place {
	if w.value(d) == nil {
		p.Text(p.row, column, 1, "berechnet", aligned(formAsideStyle, "right"))
		return calc.Place{}
	}
	w.input(p, column, 1, d)
	if !w.inputs.Has(d) {
		return calc.Place{}
	}
	return w.inputs.Place(d, 0)
}

// joinPlaces names the file and sheet once for cells that share them.
func joinPlaces(places []calc.Place) string {
	var texts []string
	var last calc.Place
	for _, place := range places {
		switch {
		case place == calc.Place{}:
			continue
		case place.File == last.File && place.Sheet == last.Sheet && place.Cell != "":
			texts = append(texts, place.Cell)
		default:
			texts = append(texts, place.String())
		}
		last = place
	}
	return strings.Join(texts, ", ")
}

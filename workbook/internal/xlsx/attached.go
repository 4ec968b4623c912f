package xlsx

import "strings"

// Attached is what a sheet has besides its cells.
type Attached struct {
	Comments []Comment
	Charts   []Chart
	Shapes   []Comment // pictures and text boxes, each at its upper left corner
}

// Comment is a text that is pinned to a cell.
type Comment struct {
	Row, Column int
	Text        string
}

// Chart is a chart with the references that it draws.
type Chart struct {
	Title  string
	Series []Series
}

// Series holds references as the chart spells them. One is empty where the chart has its own texts or numbers.
type Series struct{ Name, Categories, Values string }

// Attached reads a sheet's comments and drawings.
func (b *Book) Attached(sheet string) (Attached, error) {
	var a Attached
	err := b.attach(&a, b.sheetParts[strings.ToLower(sheet)], map[string]func(*Attached, *scanner){"comments": readComments, "drawing": readShapes})
	return a, err
}

func (b *Book) attach(a *Attached, part string, readers map[string]func(*Attached, *scanner)) error {
	relations, err := b.relationships(part)
	for _, relation := range relations {
		read := readers[relation.Type]
		if read == nil || b.parts[PartKey(relation.Target)] == nil {
			continue
		}
		text, err := b.text(relation.Target)
		if err != nil {
			return err
		}
		if read(a, &scanner{rest: text}); relation.Type != "drawing" {
			continue
		}
		if err := b.attach(a, relation.Target, map[string]func(*Attached, *scanner){"chart": readChart}); err != nil {
			return err
		}
	}
	return err
}

func readComments(a *Attached, s *scanner) {
	for s.next() {
		if s.opens("comment") {
			at, _ := ParseCells("", s.attribute("ref"))
			a.Comments = append(a.Comments, Comment{at.Top, at.Left, s.richText()})
		}
	}
}

func readShapes(a *Attached, s *scanner) {
	var row, column int
	for corner := false; s.next(); {
		switch {
		case s.name == "from":
			corner = !s.closing
		case corner && s.opens("row"):
			row, _ = leadingNumber(s.content())
		case corner && s.opens("col"):
			column, _ = leadingNumber(s.content())
		case s.opens("sp") || s.opens("pic"):
			a.Shapes = append(a.Shapes, Comment{row + 1, column + 1, s.richText()})
		}
	}
}

func readChart(a *Attached, s *scanner) {
	var chart Chart
	for plotted := false; s.next(); {
		switch {
		case s.opens("plotArea"):
			plotted = true
		case s.opens("title") && !plotted:
			chart.Title = s.richText()
		case s.opens("ser"):
			chart.Series = append(chart.Series, readSeries(s))
		}
	}
	a.Charts = append(a.Charts, chart)
}

func readSeries(s *scanner) Series {
	var series Series
	var into *string
	parts := map[string]*string{"tx": &series.Name, "cat": &series.Categories, "xVal": &series.Categories, "val": &series.Values, "yVal": &series.Values}
	for empty := s.empty; !empty && s.within("ser"); {
		if part := parts[s.name]; part != nil && !s.closing {
			into = part
		} else if part != nil {
			into = nil
		} else if s.opens("f") && into != nil && *into == "" {
			*into = s.content()
		}
	}
	return series
}

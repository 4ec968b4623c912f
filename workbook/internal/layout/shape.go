package layout

import (
	"slices"

	"bavcalc/calc"
)

// Form is workbook.Form, which documents it and its parts. They are declared twice because a released
// type must stay in its package, and that package imports this one.
type Form struct {
	Sheet, Title, Note, Caveat string
	Blocks                     []Block
	Widths                     []float64
	Official                   *calc.Form
}

// Block is a section of a Form.
type Block struct {
	Heading, Note  string
	Fields, Tables []string
	Grid           *Grid
	BlankRows      int
	NewPage        bool
}

// Grid is a matrix of single figures.
type Grid struct {
	Corner  string
	Columns []GridColumn
	Rows    []GridRow
}

// GridColumn is the heading of a column of a Grid.
type GridColumn struct{ Number, Title, Unit string }

// GridRow is a row of a Grid.
type GridRow struct {
	Label  string
	Indent int
	Line   string
	Names  []string
	Total  bool
}

// Names lists the figures and tables in the block.
func (b Block) Names() []string { return slices.Concat(b.Fields, b.Grid.names(), b.Tables) }

func (g *Grid) names() []string {
	if g == nil {
		return nil
	}
	var names []string
	for _, row := range g.Rows {
		for _, name := range row.Names {
			if name != "" {
				names = append(names, name)
			}
		}
	}
	return names
}

package workbook

// Form is the layout of one input sheet. Labels, units, hints and validations come from the declarations.
type Form struct {
	Sheet  string
	Title  string
	Note   string // how to fill it in; a result leaves the notes out
	Caveat string // what a reader of the result must know too
	Blocks []Block

	// Widths, if set, are those of the columns. Texts then wrap, and the tables are no figures to be typed over in a result.
	Widths []float64
}

// Block is a section of a Form: fields, then a grid, then tables side by side.
type Block struct {
	Heading   string
	Note      string
	Fields    []string // single figures, one to a row
	Grid      *Grid
	Tables    []string
	BlankRows int // of each table in a template; 10 if not set
	NewPage   bool
}

// Grid is a matrix of single figures, as in a Nachweisung.
type Grid struct {
	Corner  string
	Columns []GridColumn
	Rows    []GridRow
}

// GridColumn is the heading of a column of a Grid.
type GridColumn struct {
	Number string // as printed on the official form, if there is one
	Title  string
	Unit   string
}

// GridRow is a row of a Grid. One with no Names is a caption.
type GridRow struct {
	Label  string
	Indent int
	Line   string   // as printed on the official form, if there is one
	Names  []string // by column; "" where the form has no field
	Total  bool
}

// Names lists the figures and tables on the form.
func (f Form) Names() []string {
	var names []string
	for _, block := range f.Blocks {
		names = append(append(append(names, block.Fields...), block.Grid.names()...), block.Tables...)
	}
	return names
}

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

package calc

// Form is an official form whose open cells are the Figures of a Part. docs/modules.md says how one is declared.
//
// Once it has an entry, an empty cell counts as nil. Until then its cells are unknown. A cell that is carried From last year is no entry.
type Form struct {
	Code   string // as printed, such as F.100.01
	Title  string
	Tables []FormTable

	// Follows, if set, is a condition under which the form is worked out although it has no entry.
	Follows string
	// OnRequest keeps it out of a template that does not name one of its cells.
	OnRequest bool
}

// FormTable is one table of a Form.
type FormTable struct {
	Code    string // such as F.100.01.01
	Title   string
	Columns []FormColumn
	Rows    []FormRow
}

// FormColumn is the head of a column.
type FormColumn struct {
	Code  string // such as SP0010
	Title string // may be empty
}

// FormRow is a row of a FormTable. One with no Code is a caption.
type FormRow struct {
	Code    string // such as ZE0020
	Label   string
	Indent  int
	Bold    bool
	Foreign bool     // only other insurers use it
	Cells   []string // the figure in each column; "" where the form crosses the cell out
}

// Names lists the form's open cells, row by row.
func (f *Form) Names() []string {
	var names []string
	for _, table := range f.Tables {
		for _, row := range table.Rows {
			for _, name := range row.Cells {
				if name != "" {
					names = append(names, name)
				}
			}
		}
	}
	return names
}

// Form returns the official form of which d is a cell, or nil.
func (d *Definition) Form() *Form {
	if d.Part == nil || d.check != nil {
		return nil
	}
	return d.Part.Form
}

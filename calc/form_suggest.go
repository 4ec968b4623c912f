package calc

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var cellName = regexp.MustCompile(`^f\.?(\d{3})(?:\.01)?_ze0*(\d{1,4})_sp0*(\d{1,4})$`)

// suggestCell says why a name that is spelled like a form's cell is none. The nearest name would be just another cell.
func (m *Model) suggestCell(name string) (clause Message, isCell bool) {
	parts := cellName.FindStringSubmatch(Fold(name))
	if parts == nil {
		return Message{}, false
	}
	code, rowCode := "F."+parts[1]+".01", fmt.Sprintf("ZE%04s", parts[2])
	if meant := fmt.Sprintf("f%s_ze%04s_sp%04s", parts[1], parts[2], parts[3]); m.byName[meant] != nil {
		return Say("; did you mean %s?", meant), true
	}
	at := slices.IndexFunc(m.definitions, func(d *Definition) bool { return d.Form() != nil && d.Form().Code == code })
	if at < 0 {
		return Say("; bavcalc does not have the form %s", code), true
	}
	for _, table := range m.definitions[at].Form().Tables {
		if at := slices.IndexFunc(table.Rows, func(row FormRow) bool { return row.Code == rowCode }); at >= 0 {
			var open []string
			for column, cell := range table.Rows[at].Cells {
				if cell != "" {
					open = append(open, table.Columns[column].Code)
				}
			}
			return Say("; in row %s of %s only %s can be filled", rowCode, code, strings.Join(open, ", ")), true
		}
	}
	return Say("; %s has no row %s", code, rowCode), true
}

// Package formular turns the text of an official form into a part: its shape, its cells' names, and its sums.
//
//	form F.100.01 | Bilanz | BerVersV, Anlage 3
//	follows KNOWN(f100_ze0060_sp0040)
//	table F.100.01.01 | Bilanz
//	column 1 | Gesamt | = [.2] + [.3]
//	!     | Posten der Aktivseite
//	0040  | 1.2.2. BBÜ am Ende | -2 3+ 4+
//	0140! | Summe | 1 2 3 | * = [0030] - SUM([0050:0090]) | 2 < [0140]
//
// A row has its code, its wording, its open columns and any rules. After the code, ! makes it bold and x marks it as only for
// other insurers. A row without a code is a caption. The wording's numbering gives the indent, and > puts a row under the one above.
// A line that starts with a tab
// continues the one above, and one that starts with # is a comment.
//
// Among the open columns, 3+ is the subtotal of the column to its left since the last subtotal, -2 enters that with a minus,
// and (3) is an "of which" that enters no sum. 3± may be negative, and 2% is a percentage. "column 1#" counts persons, and
// "column 4±" may be negative throughout.
//
// A rule is the columns or *, an operator and a formula: = is a Default that is Compared, ~ one that is not, < is From.
// A column's rule holds where the row has none, but for no "of which".
// [0030] is that row in this column, [.2] that column in this row, [0030.2] both,
// and [+260] the row whose code is that much higher. [0050:0090] and [.2:4] list the open cells. @ is the row's code, such as ZE0030.
package formular

import (
	"fmt"
	"strings"

	"bavcalc/calc"
)

// Part returns the form that a text declares. It panics at a fault in the text, which every test of its module meets.
func Part(text string) calc.Part { return Renamed(text, nil) }

// Renamed is Part for a form whose cells were released under other names. They keep those, and have the form's as their Alias.
func Renamed(text string, released func(row string, column int) string) calc.Part {
	f := form{Form: &calc.Form{OnRequest: true}, released: released}
	for line := range strings.Lines(strings.ReplaceAll(text, "\n\t", " ")) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		if err := f.read(line); err != nil {
			panic(fmt.Errorf("%s: %q: %w", f.Code, line, err))
		}
	}
	part := calc.Part{Title: "Formular " + f.Code + ": " + f.Title, Source: f.source, Form: f.Form}
	part.Figures = make([]calc.Figure, 0, len(f.Names()))
	for at, r := range f.rows {
		for _, c := range r.cells {
			figure, err := f.figure(at, c)
			if err != nil {
				panic(fmt.Errorf("%s: %w", figure.Name, err))
			}
			part.Figures = append(part.Figures, figure)
		}
	}
	return part
}

// form is a declaration being read.
type form struct {
	*calc.Form
	source   calc.Source
	released func(row string, column int) string
	columns  map[int]column // of the current table
	indent   int            // of the last row that depends on none
	rows     []row          // those with a code, of all tables
}

type column struct {
	title  string
	unit   calc.Unit
	signed bool
	rules  []rule
}

type row struct {
	code, label string
	number      int // of its code
	cells       []cell
	rules       []rule
	columns     map[int]column
}

type cell struct {
	column                                    int
	name, alias                               string
	subtotal, minus, ofWhich, signed, percent bool
}

type rule struct {
	columns  []int // nil for all
	operator string
	formula  string
}

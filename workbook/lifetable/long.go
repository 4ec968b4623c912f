package lifetable

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// longColumns is where a list with a row for each sex and age has its columns, as in Destatis' Statistischer Bericht.
type longColumns struct {
	row, sex, age, q int
	groups           []int // those that tell several tables apart
	cohort           bool
}

func (s sheet) longColumns() longColumns {
	for i, row := range s.Rows[:min(len(s.Rows), topRows)] {
		found := longColumns{row: i}
		for _, cell := range row.Cells {
			switch heading, column := spelling.Letters(cell.Value.String()), int(cell.Column); {
			case heading == "geschlecht":
				found.sex = column
			case slices.Contains(ageHeadings, heading):
				found.age = column
			case heading == "qx" || heading == "q":
				found.q = column
			case slices.Contains([]string{"geburtsjahrgang", "jahrgang", "geburtsjahr"}, heading):
				found.groups, found.cohort = append(found.groups, column), true
			case slices.Contains([]string{"variante", "jahre", "gebiet"}, heading):
				found.groups = append(found.groups, column)
			case heading == "qaa" || heading == "qr" || heading == "trend":
				return longColumns{} // it is in our layout
			}
		}
		if found.sex > 0 && found.age > 0 && found.q > 0 {
			return found
		}
	}
	return longColumns{}
}

func (s sheet) isLong() bool { return s.longColumns().q > 0 }

// group names a row's table, as in 1960-V2.
func (c longColumns) group(row xlsx.Row) string {
	var parts []string
	for _, column := range c.groups {
		part, _, _ := strings.Cut(text(row, column), " (")
		parts = append(parts, part)
	}
	return strings.Join(parts, "-")
}

func readLong(sheets []sheet, choice string) (published, error) {
	var names []string
	seen := map[string]bool{}
	for _, s := range sheets {
		columns := s.longColumns()
		for _, row := range s.Rows[columns.row+1:] {
			if _, isAge := ageIn(text(row, columns.age)); isAge && !seen[columns.group(row)] {
				seen[columns.group(row)], names = true, append(names, columns.group(row))
			}
		}
	}
	if names == nil {
		return published{}, calc.Errorf("%s: %s", sheets[0].name, ErrOtherFile)
	}
	chosen, err := choose(sheets[0].name, names, choice)
	p := published{file: sheets[0].name, severity: calc.Warning, how: oneMortality}
	for _, s := range sheets {
		var ages [2][]rate
		if err == nil {
			ages, err = s.longRates(chosen)
		}
		for sex, rates := range ages {
			if p.ages[sex] == nil { // Destatis repeats the rates in its sheets of whole tables
				p.ages[sex] = rates
			}
		}
	}
	if sheets[0].longColumns().cohort {
		p.how = cohortCaution(chosen)
	}
	return p, err
}

func (s sheet) longRates(group string) (ages [2][]rate, err error) {
	columns := s.longColumns()
	for _, row := range s.Rows[columns.row+1:] {
		age, isAge := ageIn(text(row, columns.age))
		if !isAge || columns.group(row) != group {
			continue
		}
		sex, named := sexIn(text(row, columns.sex), true)
		if !named {
			return ages, calc.Errorf("%s: found %q, expected %s", s.place(row, columns.sex), text(row, columns.sex), calc.Say("one of %s", "m, w"))
		}
		q, err := s.number(row, columns.q)
		if err != nil {
			return ages, err
		}
		ages[sex] = append(ages[sex], rate{age: age, line: int(row.Number), q: q, trend: calc.IntValue(0)})
	}
	return ages, nil
}

var oneMortality = calc.Say("has one mortality, which is taken for actives, disabled, retired and survivors alike, and no trend")

func cohortCaution(name string) calc.Message {
	return calc.Say("is read as the cohort table %s. Its rates are those of one year of birth and are applied to all members, with no further trend", name)
}

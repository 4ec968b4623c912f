package lifetable

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// Destatis stops at lastPublished. From there to closingAge the table follows a line fitted from firstFitted on.
const firstFitted, lastPublished, closingAge = 90, 100, 120

var destatisPeriod = regexp.MustCompile(`^((?:18|19|20)\d\d)(/\d\d(?:\d\d)?)?$`) // a year alone is one of birth

// destatisColumns finds the columns of q(x) for men and for women, or 0. A sex is named above the first column of its block.
func (s sheet) destatisColumns() (columns [2]int) {
	for i := 1; i < min(len(s.Rows), 30); i++ {
		sex := ""
		for _, cell := range s.Rows[i].Cells {
			if above := text(s.Rows[i-1], int(cell.Column)); above != "" {
				sex = calc.Fold(above)
			}
			at, named := map[string]int{"maennlich": 0, "weiblich": 1}[sex]
			if named && strings.HasPrefix(cell.Value.String(), "Sterbewahrscheinlichkeit") {
				columns[at] = int(cell.Column)
			}
		}
	}
	return columns
}

func (s sheet) isDestatis() bool { return s.destatisColumns() != [2]int{} }

// destatisTables returns the rows of each table in the sheet, by the period or the year of birth above them.
func (s sheet) destatisTables() (names []string, rows map[string][]xlsx.Row) {
	rows = map[string][]xlsx.Row{}
	for _, row := range s.Rows {
		if label := text(row, 1); destatisPeriod.MatchString(label) {
			names = append(names, label)
		} else if _, isAge := ageIn(label); isAge && names != nil && len(row.Cells) > 1 {
			rows[names[len(names)-1]] = append(rows[names[len(names)-1]], row)
		}
	}
	return slices.Compact(names), rows
}

func readDestatis(sheets []sheet, choice string) (published, error) {
	s := sheets[0]
	p, columns := published{file: s.name, severity: calc.Warning}, s.destatisColumns()
	names, rows := s.destatisTables()
	switch {
	case columns[0] == 0 || columns[1] == 0:
		return p, calc.Errorf("%s: it has q(x) for one sex only; download the table for both", s.name)
	case names == nil:
		return p, calc.Errorf("%s: no line names the table's years, such as 2022/24", s.name)
	case len(sheets) > 1:
		return p, calc.Errorf("%s: there are several of Destatis' tables; give one", s.name)
	}
	name, err := choose(s.name, names, choice)
	for sex := 0; err == nil && sex < len(columns); sex++ {
		p.ages[sex], err = s.destatisRates(rows[name], columns[sex])
	}
	if err != nil {
		return p, err
	}
	years := destatisPeriod.FindStringSubmatch(name)
	if years[2] == "" {
		p.how = cohortCaution(name)
		return p, nil
	}
	first, _ := strconv.Atoi(years[1]) // the pattern admits only digits
	p.baseYear, p.how = first+1, calc.Say("is read as Destatis' period table %s, which is for the whole population and has no trend, so it undervalues pensions. "+
		"Past %d it follows a logistic curve fitted from age %d on, and it ends at %d", name, lastPublished, firstFitted, closingAge)
	return p, nil
}

func (s sheet) destatisRates(rows []xlsx.Row, column int) ([]rate, error) {
	var rates []rate
	for _, row := range rows {
		age, _ := ageIn(text(row, 1))
		q, err := s.number(row, column)
		if err != nil {
			return nil, err
		}
		rates = append(rates, rate{age: age, line: int(row.Number), q: q, trend: calc.IntValue(0)})
	}
	if err := s.checkAges(rates, lastPublished); err != nil || rates[lastPublished].q.Float() == 1 { // a cohort table closes itself
		return rates, err
	}
	return s.closed(rates)
}

// closed continues the least-squares line through ln(q / (1 - q)) of the highest ages.
func (s sheet) closed(rates []rate) ([]rate, error) {
	const middle = (firstFitted + lastPublished) / 2.0
	var level, covariance, variance float64
	fitted := rates[firstFitted:]
	for _, r := range fitted {
		q, x := r.q.Float(), float64(r.age)-middle
		if q <= 0 || q >= 1 {
			return nil, calc.Errorf("%s line %d: found %s, expected a probability above 0 and below 1", s.name, r.line, r.q)
		}
		logit := math.Log(q / (1 - q))
		level, covariance, variance = level+logit/float64(len(fitted)), covariance+x*logit, variance+x*x
	}
	last := rates[lastPublished]
	for age := lastPublished + 1; age <= closingAge; age++ {
		q := 1 / (1 + math.Exp(-level-covariance/variance*(float64(age)-middle)))
		if age == closingAge {
			q = 1
		}
		rates = append(rates, rate{age: age, line: last.line, q: calc.FloatValue(math.Round(q*1e8) / 1e8), trend: last.trend})
	}
	return rates, nil
}

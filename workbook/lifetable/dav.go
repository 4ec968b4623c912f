package lifetable

import (
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

const davBaseYear, davLastAge = 1999, 121

// variant is one of the tables in DAV's files, by the words that head its columns.
type variant struct{ name, table, order, trend string }

func variants() []variant {
	var all []variant
	for _, kind := range [][2]string{{"Aggregat", "Aggregattafel"}, {"Selektion", "Selektionstafel"}} {
		all = append(all, variant{kind[0] + "-1", kind[1], "1. Ordnung", "Trend"})
		for _, order := range [][2]string{{"Bestand", "Bestand"}, {"2", "2. Ordnung"}} {
			for _, trend := range []string{"Starttrend", "Zieltrend"} {
				all = append(all, variant{kind[0] + "-" + order[0] + "-" + trend, kind[1], order[1], trend})
			}
		}
	}
	return all
}

// davHeader returns the position of the row that starts with Alter, Männer, Frauen, or -1.
func (s sheet) davHeader() int {
	return slices.IndexFunc(s.Rows[:min(len(s.Rows), 10)], func(row xlsx.Row) bool {
		return text(row, 1) == "Alter" && calc.Fold(text(row, 2)) == "maenner" && text(row, 3) == "Frauen"
	})
}

// davColumn returns the men's column that has all these words above it, or 0. The women's is the next.
func (s sheet) davColumn(words ...string) int {
	header := s.davHeader()
	if header < 0 {
		return 0
	}
	for _, cell := range s.Rows[header].Cells {
		column := int(cell.Column)
		absent := func(word string) bool {
			return !slices.ContainsFunc(s.Rows[:header], func(row xlsx.Row) bool { return text(row, column) == word })
		}
		if calc.Fold(cell.Value.String()) == "maenner" && text(s.Rows[header], column+1) == "Frauen" && !slices.ContainsFunc(words, absent) {
			return column
		}
	}
	return 0
}

func (s sheet) isDAVRates() bool  { return s.davColumn("qx("+strconv.Itoa(davBaseYear)+")") > 0 }
func (s sheet) isDAVTrends() bool { return s.davColumn("Starttrend") > 0 || s.davColumn("Trend") > 0 }

// davPair reads the men's and the women's column under these words, each figure as a rate's q.
func (s sheet) davPair(words ...string) (pair [2][]rate, err error) {
	column := s.davColumn(words...)
	if column == 0 {
		return pair, calc.Errorf("%s: no columns are headed %s", s.name, strings.Join(words, ", "))
	}
	for _, row := range s.Rows[s.davHeader()+1:] {
		age, notAnAge := strconv.Atoi(text(row, 1))
		for sex := 0; notAnAge == nil && sex < len(pair); sex++ {
			v, err := s.number(row, column+sex)
			if err != nil {
				return pair, err
			}
			pair[sex] = append(pair[sex], rate{age: age, line: int(row.Number), q: v})
		}
	}
	return pair, s.checkAges(pair[0], davLastAge)
}

func readDAV(sheets []sheet, choice string) (published, error) {
	for _, s := range sheets {
		if len(s.Rows) > 0 && !s.isDAVRates() && !s.isDAVTrends() {
			return published{}, calc.Errorf("%s: %s", s.name, ErrOtherFile)
		}
	}
	all, rates, trends := variants(), slices.IndexFunc(sheets, sheet.isDAVRates), slices.IndexFunc(sheets, sheet.isDAVTrends)
	chosen := slices.IndexFunc(all, func(v variant) bool { return calc.Fold(v.name) == calc.Fold(choice) })
	if rates < 0 || trends < 0 || chosen < 0 {
		var names []string
		for _, v := range all {
			names = append(names, v.name)
		}
		return published{}, calc.Errorf("%s: DAV 2004 R needs its file of rates, its file of trends and your choice of table, "+
			"as in NAME=RATES.csv+TRENDS.csv#Aggregat-1 (first order); choose from %s", sheets[0].name, strings.Join(names, ", "))
	}
	v := all[chosen]
	ages, err := sheets[rates].davPair(v.table, v.order)
	if err != nil {
		return published{}, err
	}
	yearly, err := sheets[trends].davPair(v.trend, v.order)
	if err != nil {
		return published{}, err
	}
	for sex := range ages {
		for age := range ages[sex] {
			ages[sex][age].trend = yearly[sex][age].q
		}
		ages[sex][davLastAge].q = calc.IntValue(1) // the columns for Bestand have 0 there
	}
	p := published{file: sheets[rates].name, baseYear: davBaseYear, ages: ages}
	p.severity, p.how = v.describe(sheets[trends].name)
	return p, nil
}

// describe says what was read, and warns where one mortality and one trend by age cannot render the table in full.
func (v variant) describe(trendFile string) (calc.Severity, calc.Message) {
	severity := calc.Note
	message := calc.Say("is read as DAV 2004 R, %s, %s, base year %s, with the %s from %s", v.table, v.order, calc.IntValue(davBaseYear), v.trend, trendFile)
	if v.trend != "Trend" {
		severity, message = calc.Warning, calc.Say("%s; that trend holds for all years, with no passage from Starttrend to Zieltrend", message)
	}
	if v.table == "Selektionstafel" {
		severity, message = calc.Warning, calc.Say("%s; no selection factors are applied, as the files have none", message)
	}
	return severity, message
}

// Package bundesbank reads a series of interest rates as the Bundesbank's time-series database writes it:
// a row of series keys, rows of attributes, and then a row for each period.
package bundesbank

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/read"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

var (
	seriesKey = regexp.MustCompile(`^BB[A-Z0-9]{2,6}\.[\w.]+$`)
	period    = regexp.MustCompile(`^(\d{4})(?:-(\d\d)(?:-(\d\d))?|-[QS]\d)?$`)
)

// IsHeading reports whether a field is the key of a series.
func IsHeading(field string) bool { return seriesKey.MatchString(field) }

// Holds reports whether a file is such a download, and the table one that takes a series.
func Holds(file *read.File, table *calc.Definition) bool {
	return file.CSV != nil && len(file.CSV.Rows) > 0 && IsHeading(text(file.CSV.Rows[0], 2)) && (isMonthly(table) || table.Column("Zeit") != nil)
}

func isMonthly(table *calc.Definition) bool {
	return table.Column("Monat") != nil && table.Column("Zins") != nil
}

func text(row xlsx.Row, column int) string { return spelling.Trim(row.At(column).Value.String()) }

// Read reads the one series, or that whose key has choice in it.
func Read(file *read.File, table *calc.Definition, choice string) (*calc.Inputs, error) {
	rows := file.CSV.Rows
	column, err := chooseSeries(file, choice)
	if err != nil {
		return nil, err
	}
	s := series{monthly: isMonthly(table)}
	for _, row := range rows[1:] {
		match, figure := period.FindStringSubmatch(text(row, 1)), text(row, column)
		place := calc.Place{File: file.Name, Cell: xlsx.Address(int(row.Number), column)}
		v, isNumber := calc.NumberValue(strings.Replace(figure, ",", ".", 1))
		switch label := calc.Fold(text(row, 1)); {
		case label == "einheit" || label == "unit":
			unit, _ := spelling.ParseUnit(figure)
			s.inPercent = unit.Power == -2 || strings.HasPrefix(calc.Fold(figure), "prozent")
		case match == nil:
		case figure == "." || figure == "" || figure == "-":
			s.empty++
		case !isNumber:
			return nil, calc.Errorf("%s: found %q, expected a number", place, figure)
		case s.monthly && match[2] == "":
			return nil, calc.Errorf("%s: %s needs monthly or daily values", place, table.Name)
		default:
			s.add(match, calc.Shifted(v, -2), int(row.Number))
		}
	}
	if !s.inPercent {
		return nil, calc.Errorf("%s: its line Einheit does not say percent; download a series of interest rates", file.Name)
	}
	return s.inputs(file.Name, table.Name, text(rows[0], column), choice), nil
}

func chooseSeries(file *read.File, choice string) (column int, err error) {
	var keys []string
	var columns []int
	for _, cell := range file.CSV.Rows[0].Cells {
		if key := cell.Value.String(); IsHeading(key) && !strings.HasSuffix(key, "_FLAGS") {
			if keys = append(keys, key); strings.Contains(strings.ToUpper(key), strings.ToUpper(choice)) {
				columns = append(columns, int(cell.Column))
			}
		}
	}
	if len(columns) != 1 {
		return 0, calc.Errorf("%s holds the series %s; choose one by a part of its key, as in FILE#PART, or under Blatt on the sheet Zuordnung", file.Name, calc.Abridge(keys))
	}
	return columns[0], nil
}

type series struct {
	monthly, inPercent bool
	rows               []mapping.Row
	lines              []int
	empty              int
}

// add keeps, for a table of months, the last day of each. A month that the download breaks off in has none.
func (s *series) add(match []string, rate calc.Value, line int) {
	const earliestLastDay = 26
	row := mapping.Row{"Zeit": calc.TextValue(match[0]), "Wert": rate}
	if s.monthly {
		year, _ := strconv.Atoi(match[1]) // the pattern admits only digits
		month, _ := strconv.Atoi(match[2])
		if day, err := strconv.Atoi(match[3]); err == nil && day < earliestLastDay {
			return
		}
		row = mapping.Row{"Jahr": calc.IntValue(year), "Monat": calc.IntValue(month), "Zins": rate}
		if last := len(s.rows) - 1; match[3] != "" && last >= 0 && s.rows[last]["Monat"] == row["Monat"] && s.rows[last]["Jahr"] == row["Jahr"] {
			s.rows, s.lines = slices.Delete(s.rows, last, last+1), s.lines[:last]
		}
	}
	s.rows, s.lines = append(s.rows, row), append(s.lines, line)
}

func (s *series) inputs(file, name, key, choice string) *calc.Inputs {
	inputs, place := calc.NewInputs(), calc.Place{File: file}
	mapping.SetRows(inputs, name, s.rows)
	table := inputs.Tables[name]
	table.Place, table.Lines = place, s.lines
	inputs.Tables[name] = table
	inputs.Findings = []calc.Finding{{Severity: calc.Note, Name: name, Place: place, Message: calc.Say(
		"is read as the Bundesbank's series %s, in percent; values: %d, periods without one: %d", key, len(s.rows), s.empty)}}
	mapping.Note(inputs, mapping.Entry{Name: name, File: file, Sheet: choice, Kind: mapping.RowsRead, Subject: key, Why: "Zeitreihe der Bundesbank", Count: calc.IntValue(len(s.rows))})
	if s.empty > 0 {
		mapping.Note(inputs, mapping.Entry{Name: name, File: file, Sheet: choice, Kind: mapping.RowsLeftOut, Why: "kein Wert vorhanden", Count: calc.IntValue(s.empty)})
	}
	return inputs
}

package layout

import (
	"encoding/csv"
	"io"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// longestTable leaves a sheet room for the documentation above a table.
var longestTable = xlsx.MaxRows - 500

const externalNote = "Fester Wert, da die Liste länger als ein Excel-Blatt ist."

func isExternal(it *calc.Item) bool { return it.Length > longestTable }

func (r Report) readsExternal(f calc.Formula) bool {
	return slices.ContainsFunc(f.Refs(), func(ref calc.Ref) bool { return isExternal(r.Result.Item(ref.Name)) })
}

// ExternalTables names the tables that are too long for a sheet.
func ExternalTables(result *calc.Result) []string {
	var names []string
	for _, it := range result.Items() {
		if isExternal(it) {
			names = append(names, it.Name)
		}
	}
	return names
}

// WriteCSV writes a table as German Excel reads it.
func WriteCSV(out io.Writer, result *calc.Result, table string) error {
	if _, err := io.WriteString(out, "\uFEFF"); err != nil {
		return err
	}
	it := result.Item(table)
	columns, file := result.Columns(it), csv.NewWriter(out)
	file.Comma, file.UseCRLF = ';', true
	record := make([]string, len(columns))
	for row := -1; row < it.Length; row++ {
		for i, column := range columns {
			if record[i] = column.Name; row >= 0 {
				record[i] = csvField(column.Values[row], column.Unit)
			}
		}
		if err := file.Write(record); err != nil {
			return err
		}
	}
	file.Flush()
	return file.Error()
}

func csvField(v calc.Value, unit calc.Unit) string {
	switch {
	case v.IsNumber() && unit == calc.Date:
		return unit.Format(v, calc.German)
	case v.IsNumber():
		return strings.Replace(v.String(), ".", ",", 1)
	}
	text := sheet.Printable(v.String())
	if strings.IndexAny(strings.TrimSpace(text), "=+-@") == 0 {
		return "'" + text // or Excel would run it as a formula
	}
	return text
}

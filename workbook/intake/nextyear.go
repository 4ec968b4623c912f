package intake

import (
	"strconv"
	"strings"
	"time"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/lifetable"
)

// NextYear is the result's NextYear, fit for a mapping: what that supplies is left empty, a year in the name of
// a file or a sheet moves on, and each is marked for the user to confirm, so that no old file is read unnoticed.
func NextYear(result *calc.Result) *calc.Inputs {
	next := result.NextYear()
	moveOn := yearMover(result.Date()).Replace
	const doubt = "Aus dem Vorjahr: Ist es die Datei des neuen Jahres?"
	sources := mapping.Rows(next, mapping.SourcesName)
	for _, row := range sources {
		d := result.Model.Lookup(row.Text("Tabelle"))
		if d != nil && row.Text("Datei") != "" {
			delete(next.Tables, d.Name)
		}
		if row.Text("Datei") != "" && (d == nil || !lifetable.Fits(d)) {
			row.Set("Datei", moveOn(row.Text("Datei"))).Set("Blatt", moveOn(row.Text("Blatt"))).Set(mapping.ToConfirm, doubt)
		}
	}
	rules := mapping.Rows(next, mapping.RulesName)
	for _, row := range rules {
		d := result.Model.Lookup(row.Text("Ziel"))
		if d == nil || d.Table != nil {
			continue
		}
		delete(next.Values, d.Name)
		if at := strings.LastIndexByte(row.Text("Quelle"), '!'); at >= 0 {
			row.Set("Quelle", moveOn(row.Text("Quelle")[:at])+row.Text("Quelle")[at:]).Set(mapping.ToConfirm, "Aus dem Vorjahr: Steht der neue Wert in dieser Zelle?")
		} else if !d.Keep {
			row.Set(mapping.ToConfirm, "Aus dem Vorjahr: Gilt dieser Wert noch?")
		}
	}
	mapping.SetRows(next, mapping.SourcesName, sources)
	mapping.SetRows(next, mapping.RulesName, rules)
	return next
}

// yearMover moves the date's year on. Before December it moves the year before too: a financial year then
// spans both, and a recalculation still reads the files of the last balance sheet.
func yearMover(date calc.Value) *strings.Replacer {
	if !date.IsNumber() {
		return strings.NewReplacer()
	}
	year := date.Time().Year()
	pairs := []string{strconv.Itoa(year), strconv.Itoa(year + 1)}
	if date.Time().Month() != time.December {
		pairs = append(pairs, strconv.Itoa(year-1), strconv.Itoa(year))
	}
	return strings.NewReplacer(pairs...)
}

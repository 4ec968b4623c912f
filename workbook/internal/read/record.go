package read

import (
	"fmt"
	"slices"
	"strconv"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// omission is the rows of a list that are left out for one reason.
type omission struct {
	why  string
	rows []string
}

func (l *list) leaveOut(row xlsx.Row, why string) {
	at := slices.IndexFunc(l.leftOut, func(o omission) bool { return o.why == why })
	if at < 0 {
		at, l.leftOut = len(l.leftOut), append(l.leftOut, omission{why: why})
	}
	l.leftOut[at].rows = append(l.leftOut[at].rows, strconv.Itoa(int(row.Number)))
}

func (l *list) note(e mapping.Entry) {
	e.Name, e.File, e.Sheet = l.name, l.file.Name, l.sheet.Name
	l.entries = append(l.entries, e)
}

// recordRows notes the rows and the known columns, with the control totals.
func (l *list) recordRows(length int) {
	read := mapping.Entry{Kind: mapping.RowsRead, Count: calc.IntValue(length), Why: fmt.Sprintf("Überschriften in Zeile %d", l.area.Top)}
	if length > 0 {
		read.Subject = fmt.Sprintf("Zeile %d bis %d", l.rows[0].Number, l.rows[length-1].Number)
	}
	l.note(read)
	for _, o := range l.leftOut {
		l.note(mapping.Entry{Kind: mapping.RowsLeftOut, Subject: "Zeile " + calc.Abridge(o.rows), Why: o.why, Count: calc.IntValue(len(o.rows))})
	}
	for i, h := range l.headers {
		why, filled := "als "+h.def.Name, 0
		for _, v := range l.values[i] {
			if !v.IsBlank() {
				filled++
			}
		}
		var found, taken calc.Value
		if h.def.Unit == calc.Euro && filled > 0 {
			sum := (&calc.Item{Values: l.values[i]}).Sum().Float()
			if found, taken = mapping.Total(sum), mapping.Total(sum); !h.factor.IsBlank() {
				found = mapping.Total(sum / h.factor.Float())
			}
		}
		if !h.factor.IsBlank() {
			why += ", mal " + calc.Say("%s", h.factor).German
		}
		if l.mapping.Codes[h.def] != nil {
			why += ", mit Ihren Schlüsseln"
		}
		l.recordColumn(mapping.ColumnRead, h.column, why, filled, found, taken)
	}
}

func (l *list) recordColumn(kind string, column int, why string, filled int, found, taken calc.Value) {
	subject := xlsx.Letters(column) + ": " + shortened(spelling.Words(l.heading(column)))
	if l.heading(column) == "" {
		subject += "ohne Überschrift"
	}
	l.note(mapping.Entry{Kind: kind, Subject: subject, Why: why, Count: calc.IntValue(filled), Found: found, Taken: taken})
}

func (l *list) recordDefault(rule mapping.Rule, filled int) {
	if filled > 0 {
		shown := rule.Target.Unit.FormatPlaces(rule.Default, calc.German, -1)
		l.note(mapping.Entry{Kind: mapping.Defaulted, Subject: rule.Target.Name, Why: shown + " für leere Zellen", Count: calc.IntValue(filled)})
	}
}

// commitRecord leaves out a list that was typed into its form and read whole, since there is nothing to tell.
func (l *list) commitRecord() {
	plain := !slices.ContainsFunc(l.entries, func(e mapping.Entry) bool { return e.Kind != mapping.RowsRead && e.Kind != mapping.ColumnRead }) &&
		(len(l.rows) == 0 || len(l.mapping.RulesOf(l.table)) == 0 && len(l.mapping.SourcesOf(l.name)) == 0)
	if l.recorded || !plain && l.record == nil && !mapping.IsTable(l.name) {
		l.log = append(l.log, l.entries...)
	}
}

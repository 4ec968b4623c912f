package mapping

import (
	"math"
	"slices"

	"bavcalc/calc"
)

// What an entry of the import record is about.
const (
	RowsRead     = "Zeilen gelesen"
	RowsLeftOut  = "Zeilen ausgelassen"
	ColumnRead   = "Spalte gelesen"
	ColumnUnused = "Spalte nicht gelesen"
	Defaulted    = "Vorgabe"
	SheetUnused  = "Blatt nicht gelesen"
	CellRead     = "Zelle gelesen"
)

// Entry is a row of the import record. Its texts are German, as they stand in the result.
type Entry struct {
	Name         string // the table or figure
	File, Sheet  string
	Kind         string
	Subject, Why string
	Count        calc.Value
	Found, Taken calc.Value // control totals before and after the factor
}

// Total returns a control total in cents, or nothing if the numbers are too large to be amounts.
func Total(sum float64) calc.Value {
	if _, most := (&calc.Definition{Figure: calc.Figure{Unit: calc.Euro}}).Possible().Limits(); math.Abs(sum) < most {
		return calc.FloatValue(math.Round(sum*100) / 100)
	}
	return calc.Value{}
}

// Record returns the import record among the inputs.
func Record(inputs *calc.Inputs) []Entry {
	var entries []Entry
	for _, row := range Rows(inputs, RecordName) {
		entries = append(entries, Entry{
			row.Text("Tabelle"), row.Text("Datei"), row.Text("Blatt"), row.Text("Art"), row.Text("Gegenstand"), row.Text("Erlaeuterung"),
			row["Anzahl"], row["Summe_Datei"], row["Summe"],
		})
	}
	return entries
}

// SetRecord replaces the import record.
func SetRecord(inputs *calc.Inputs, entries []Entry) {
	rows := make([]Row, len(entries))
	for i, e := range entries {
		rows[i] = Row{"Anzahl": e.Count, "Summe_Datei": e.Found, "Summe": e.Taken}.
			Set("Tabelle", e.Name).Set("Datei", e.File).Set("Blatt", e.Sheet).Set("Art", e.Kind).Set("Gegenstand", e.Subject).Set("Erlaeuterung", e.Why)
	}
	if SetRows(inputs, RecordName, rows); len(rows) == 0 {
		delete(inputs.Tables, RecordName)
	}
}

// Note adds entries to the import record.
func Note(inputs *calc.Inputs, entries ...Entry) {
	all := append(Record(inputs), entries...)
	// Reading each of a file's sheets turns up the same unread ones. They stand once, after what was read.
	var read, unread []Entry
	for i, e := range all {
		if e.Kind != SheetUnused {
			read = append(read, e)
		} else if !slices.Contains(unread, e) {
			unread = append(unread, e)
		}
		if i+1 == len(all) || all[i+1].Name != e.Name {
			read, unread = append(read, unread...), nil
		}
	}
	SetRecord(inputs, read)
}

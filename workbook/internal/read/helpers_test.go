package read_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/xlsx"
)

func readingModel(t testing.TB) *calc.Model {
	t.Helper()
	figure := func(name string, unit calc.Unit) calc.Figure {
		return calc.Figure{Name: name, Label: "Angabe " + name, Unit: unit, Optional: true}
	}
	status, flag := figure("Status", calc.Text), figure("lese_Schalter", calc.Text)
	status.Choices, flag.Choices = []string{"aktiv", "rentner|in rente", "geprüft"}, calc.YesNo()
	model, err := calc.NewModel(&calc.Module{Name: "lese", Title: "Lesen", Summary: "Reading", Parts: []calc.Part{{
		Title: "Lesen", Source: calc.Source{Title: "Test"},
		Figures: []calc.Figure{
			figure("lese_Betrag", calc.Euro), figure("lese_Groesse", calc.Euro), figure("lese_Zins", calc.Rate), figure("lese_Tag", calc.Date),
			figure("lese_Jahr", calc.Year), figure("lese_Name", calc.Text), figure("lese_Zahl", calc.Number), flag,
			{Name: "lese_Summe", Label: "Summe", Unit: calc.Euro, Formula: "SUM(lese_Liste.Rente)"},
		},
		Tables: []calc.Table{{
			Name: "lese_Liste", Label: "Liste", Key: []string{"ID"},
			Columns: []calc.Figure{
				{Name: "ID", Label: "Kennung", Unit: calc.Text}, {Name: "Rente", Label: "Jahresrente", Unit: calc.Euro},
				figure("Beitrag", calc.Euro), figure("Geburt", calc.Date), figure("Quote", calc.Share), figure("Alter", calc.Count), status,
			},
		}},
	}}})
	require.NoError(t, err)
	return model
}

// typedBook is a workbook as a user has made it, with the one sheet Sheet1.
type typedBook struct {
	*excelize.File
	t testing.TB
}

type (
	typedRow []any
	// typedFormula is a formula with its stored value.
	typedFormula struct {
		text  string
		value any
	}
	// typedFormat is a value with a number format.
	typedFormat struct {
		value any
		code  string
	}
)

// typeRows types the rows from A1 on. Names are given like "lese_Liste=A1:B3".
func typeRows(t testing.TB, names string, rows ...typedRow) typedBook {
	t.Helper()
	b := typedBook{excelize.NewFile(), t}
	stream, err := b.NewStreamWriter("Sheet1")
	require.NoError(t, err)
	for r, row := range rows {
		cells := make([]any, len(row))
		for c, content := range row {
			switch content := content.(type) {
			case typedFormula:
				cells[c] = excelize.Cell{Formula: content.text, Value: content.value}
			case typedFormat:
				style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &content.code})
				require.NoError(t, err)
				cells[c] = excelize.Cell{StyleID: style, Value: content.value}
			default:
				cells[c] = content
			}
		}
		require.NoError(t, stream.SetRow(xlsx.Address(r+1, 1), cells))
	}
	require.NoError(t, stream.Flush())
	b.File, err = excelize.OpenReader(strings.NewReader(string(b.bytes())))
	require.NoError(t, err)
	for _, name := range strings.Fields(names) {
		name, cells, _ := strings.Cut(name, "=")
		b.define(name, "Sheet1!"+cells, "")
	}
	return b
}

func (b typedBook) define(name, refersTo, scope string) typedBook {
	require.NoError(b.t, b.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: refersTo, Scope: scope}))
	return b
}

func (b typedBook) merge(first, last string) typedBook {
	require.NoError(b.t, b.MergeCell("Sheet1", first, last))
	return b
}

func (b typedBook) bytes() []byte {
	data, err := b.WriteToBuffer()
	require.NoError(b.t, err)
	return data.Bytes()
}

func (b typedBook) read() readOutcome { return readWorkbook(b.t, b.bytes()) }

// readOutcome is what was read, and what a run says of it.
type readOutcome struct {
	t        testing.TB
	inputs   *calc.Inputs
	findings string
}

func readWorkbook(t testing.TB, data []byte) readOutcome {
	t.Helper()
	file, err := workbook.Load(data, workbook.Source{Name: "in.xlsx"})
	require.NoError(t, err)
	return outcomeOfReading(t, file.Inputs(readingModel(t)))
}

func tryList(t testing.TB, data []byte) (*calc.Inputs, error) {
	model := readingModel(t)
	return workbook.ReadTable(model, model.Lookup("lese_Liste"), data, workbook.Source{Name: "liste"})
}

func readList(t testing.TB, data string) readOutcome {
	t.Helper()
	inputs, err := tryList(t, []byte(data))
	require.NoError(t, err)
	return outcomeOfReading(t, inputs)
}

func outcomeOfReading(t testing.TB, inputs *calc.Inputs) readOutcome {
	withList := inputs.Clone()
	if withList.Tables["lese_Liste"].Length == 0 {
		plain, err := readingModel(t).ParseInputs("lese_Liste:\n|ID|Rente|\n|A|1|")
		require.NoError(t, err)
		withList.Tables = plain.Tables
	}
	o := readOutcome{t: t, inputs: inputs}
	for _, finding := range readingModel(t).Run(withList, calc.Options{}).Findings {
		o.findings += fmt.Sprintf("%s: %s\n", finding.Severity, finding)
	}
	return o
}

// has compares a single value, or the values of a column of lese_Liste with spaces between.
func (o readOutcome) has(name, want string) readOutcome {
	o.t.Helper()
	values := o.inputs.Tables["lese_Liste"].Columns[name].Values
	if input, single := o.inputs.Values[name]; single {
		values = []calc.Value{input.Value}
	}
	texts := make([]string, len(values))
	for i, v := range values {
		if texts[i] = v.String(); v.IsNumber() && (name == "Geburt" || name == "lese_Tag") {
			texts[i] = calc.Date.Format(v, calc.English)
		}
	}
	assert.Equal(o.t, want, strings.Join(texts, " "), name)
	return o
}

// says expects one finding for each of the patterns, in their order, and no other.
func (o readOutcome) says(patterns ...string) readOutcome {
	o.t.Helper()
	lines := strings.Split(o.findings, "\n")
	if assert.Len(o.t, lines, len(patterns)+1, o.findings) {
		for i, pattern := range patterns {
			assert.Regexp(o.t, pattern, lines[i])
		}
	}
	return o
}

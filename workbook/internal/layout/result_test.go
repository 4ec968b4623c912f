package layout

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/workbook/internal/disk"
	"bavcalc/workbook/internal/read"
	"bavcalc/workbook/workbooktest"
)

var weighting = &calc.Kernel{
	Method: "Zählt.", Needs: []string{"ab_Liste.Alter", "ab_Liste.Art", "ab_Liste.ID"},
	Run: func(w *calc.Work) { w.SetFloats("ab_Liste.Gewicht", w.Floats("ab_Liste.Alter")...) },
}

var listModule = &calc.Module{Name: "liste", Title: "Liste", Parts: []calc.Part{{
	Title: "Liste", Source: calc.Source{Title: "Test"},
	Tables: []calc.Table{
		{Name: "ab_Liste", Label: "Liste", Key: []string{"ID"}, Columns: []calc.Figure{
			{Name: "ID", Label: "ID", Unit: calc.Text},
			{Name: "Art", Label: "Art", Unit: calc.Text, Choices: []string{"m", "w"}},
			{Name: "Alter", Label: "Alter", Unit: calc.Count},
			{Name: "Betrag", Label: "Betrag", Unit: calc.Euro, Default: "ab_Standard"},
			{Name: "Gewicht", Label: "Gewicht", Unit: calc.Factor, Kernel: weighting},
			{Name: "Wert", Label: "Wert", Unit: calc.Euro, Total: true, Formula: "[Gewicht] * [Betrag]"},
		}},
		{
			Name: "ab_Saetze", Label: "Sätze", Key: []string{"Stufe"}, Rows: [][]string{{"a", "0.5"}, {"b", "=ab_Standard / 10"}},
			Columns: []calc.Figure{{Name: "Stufe", Label: "Stufe", Unit: calc.Text}, {Name: "Satz", Label: "Satz", Unit: calc.Factor}},
		},
	},
	Charts: []calc.Chart{{Title: "Werte", Table: "ab_Liste", Category: "ID", Series: []calc.Series{{Column: "Wert"}}}},
	Figures: []calc.Figure{
		{Name: "ab_Standard", Label: "Standard", Unit: calc.Euro, Parameter: calc.Always("5")},
		{Name: "ab_Summe", Label: "Summe", Unit: calc.Euro, Headline: true, Formula: "SUM(ab_Liste.Wert) * SUM(ab_Saetze.Satz)"},
	},
}}}

// listReport has members aged 30, whose amount is 2 in the first row and the default in the others.
func listReport(t *testing.T, rows int) Report {
	text := "ab_Liste:\n|ID|Art|Alter|Betrag|\n|=1+1|m|30|2|\n"
	for row := 1; row < rows; row++ {
		text += fmt.Sprintf("|P%d|w|30||\n", row)
	}
	return Report{Result: calctest.Run(t, listModule, text).Result}
}

func saved(t *testing.T, report Report, name string) string {
	path := filepath.Join(t.TempDir(), name+".xlsx")
	require.NoError(t, disk.SaveAll(disk.Output{Path: path, Write: report.Write}))
	return path
}

func TestTheCoverNoticesWhatExcelCannotFollow(t *testing.T) {
	var paths, states []string
	for _, rows := range []int{3, longestSnapshot + 1} {
		for edit, state := range map[string]string{
			"Betrag 7": current, "Betrag ": stale, "Alter 31": stale, "Art m": stale, "ID P1000000": stale,
		} {
			column, entry, _ := strings.Cut(edit, " ")
			path := saved(t, listReport(t, rows), fmt.Sprint(len(paths)))
			workbooktest.Type(t, path, "ab_Liste."+column+":2", entry)
			paths, states = append(paths, path), append(states, state)
		}
	}
	for i, path := range workbooktest.Recalculate(t, paths...) {
		assert.Equal(t, states[i], workbooktest.Value(t, path, "bavcalc_Status").String(), path)
	}
}

func TestAnEditedResultIsReadAsEdited(t *testing.T) {
	report := listReport(t, 3)
	path := saved(t, report, "liste")
	assert.Equal(t, "=1+1", workbooktest.Value(t, path, "ab_Liste.ID:1").String())
	workbooktest.Type(t, path, "ab_Liste.Betrag:2", "=1+2 -> 3")
	workbooktest.Type(t, path, "ab_Liste.Gewicht:3", "99")
	workbooktest.Type(t, path, "ab_Saetze.Satz:1", "1.5")
	workbooktest.Type(t, path, "ab_Standard", "10")
	data, err := disk.Read(path)
	require.NoError(t, err)
	file, err := read.Workbook("liste.xlsx", data)
	require.NoError(t, err)
	inputs, _ := read.Inputs(file, report.Result.Model)
	again := report.Result.Model.Run(inputs, calc.Options{})
	require.Len(t, again.Findings, 1)
	assert.Contains(t, again.Findings[0].String(), "ab_Liste.Gewicht: was typed over")
	assert.InDelta(t, 30*(2+3+10)*(1.5+1), again.Item("ab_Summe").Value().Float(), 0)
}

func TestAListLongerThanASheetGoesToCSV(t *testing.T) {
	defer func(usual int) { longestTable = usual }(longestTable)
	longestTable = 2
	report := listReport(t, 3)
	require.Equal(t, []string{"ab_Liste"}, ExternalTables(report.Result))
	var list strings.Builder
	require.NoError(t, WriteCSV(&list, report.Result, "ab_Liste"))
	assert.Equal(t, "\uFEFFID;Art;Alter;Betrag;Gewicht;Wert\r\n'=1+1;m;30;2;30;60\r\nP1;w;30;5;30;150\r\nP2;w;30;5;30;150\r\n", list.String())
	path := saved(t, report, "lang")
	assert.Equal(t, "360", workbooktest.Value(t, workbooktest.Recalculate(t, path)[0], "ab_Summe").String())
}

func TestChartsCarryTheirValues(t *testing.T) {
	var written bytes.Buffer
	require.NoError(t, listReport(t, 2).Write(&written))
	chart := workbooktest.Parts(t, written.Bytes())["xl/charts/chart1.xml"]
	assert.Contains(t, chart, `<ptCount val="2"/><pt idx="0"><v>=1+1</v></pt><pt idx="1"><v>P1</v></pt></strCache>`)
	assert.Contains(t, chart, `<ptCount val="2"/><pt idx="0"><v>60</v></pt><pt idx="1"><v>150</v></pt></numCache>`)
}

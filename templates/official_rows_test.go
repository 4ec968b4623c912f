package templates

import (
	"encoding/csv"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

var footnote = regexp.MustCompile(`\s*\[Anm\.[^\]]*\]`)

// printed returns the lines of one of the lists that were extracted from the official PDF files, by table.
func printed(t *testing.T, file string) map[string][][]string {
	in, err := os.Open(calctest.Shared(t, "data/forms/"+file))
	require.NoError(t, err)
	defer func() { require.NoError(t, in.Close()) }()
	lines, err := csv.NewReader(in).ReadAll()
	require.NoError(t, err)
	byTable := map[string][][]string{}
	for _, line := range lines[1:] {
		for i := range line {
			line[i] = footnote.ReplaceAllString(line[i], "")
		}
		byTable[line[0]] = append(byTable[line[0]], line[1:])
	}
	return byTable
}

func TestFormsAreDeclaredAsPrinted(t *testing.T) {
	rows, columns := printed(t, "rows.csv"), printed(t, "columns.csv")
	rows["F.706.01.01"][2][0] = "ZE0010" // a misprint: the form has ZE0110 twice
	var codes []string
	for _, form := range Forms() {
		if form.Official == nil {
			continue
		}
		codes = append(codes, form.Official.Code)
		for _, table := range form.Official.Tables {
			t.Run(table.Code, func(t *testing.T) {
				assertHeads(t, columns[table.Code], table)
				assertRows(t, rows[table.Code], table)
			})
			delete(rows, table.Code)
		}
	}
	assert.ElementsMatch(t, strings.Fields(`F.100.01 F.200.01 F.300.01 F.101.01 F.121.01 F.201.01 F.220.01 F.222.01 F.271.01 F.702.01
		F.800.01 F.810.01 F.801.01 F.830.01 F.706.01`), codes)
	for table := range rows {
		assert.NotContains(t, codes, table[:len("F.100.01")], "%s is not declared", table)
	}
}

func assertHeads(t *testing.T, heads [][]string, table calc.FormTable) {
	require.Len(t, table.Columns, len(heads))
	for at, head := range heads {
		assert.Equal(t, head[0], table.Title)
		assert.Equal(t, calc.FormColumn{Code: head[1], Title: strings.ReplaceAll(head[2], " | ", ": ")}, table.Columns[at])
	}
}

func assertRows(t *testing.T, rows [][]string, table calc.FormTable) {
	kinds := map[calc.Unit]string{calc.Euro: "Monetär", calc.Count: "Anzahl", calc.Ratio: "Prozentwert"}
	require.Len(t, table.Rows, len(rows))
	for at, row := range table.Rows {
		var open []string
		for column, name := range row.Cells {
			if name == "" {
				continue
			}
			code := table.Columns[column].Code
			d := Model().Lookup("f" + table.Code[2:5] + "_" + row.Code + "_" + code)
			require.True(t, d != nil && d.Name == name, "%s is not named after its place", name)
			open = append(open, code+"="+kinds[d.Unit])
		}
		assert.Equal(t, rows[at][:2], []string{row.Code, row.Label})
		assert.Equal(t, regexp.MustCompile(`SP\d+=\pL+`).FindAllString(rows[at][2], -1), open, row.Code)
	}
}

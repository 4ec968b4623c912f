package lifetable

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/workbook/workbooktest"
)

// savedInExcel returns a CSV file's fields as a workbook.
func savedInExcel(t *testing.T, csv string) string {
	book := excelize.NewFile()
	for row, line := range strings.Split(strings.TrimPrefix(csv, "\uFEFF"), "\n") {
		for column, field := range strings.Split(line, ";") {
			at, err := excelize.CoordinatesToCellName(column+1, row+1)
			require.NoError(t, err)
			if number, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64); err == nil {
				require.NoError(t, book.SetCellValue("Sheet1", at, number))
			} else if field != "" {
				require.NoError(t, book.SetCellStr("Sheet1", at, field))
			}
		}
	}
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	return data.String()
}

func TestDestatisIsReadFromItsZipAndFromExcel(t *testing.T) {
	for _, file := range []string{string(workbooktest.Pack(t, map[string]string{"12621-0001_de.csv": madeUpDestatis()})), savedInExcel(t, madeUpDestatis())} {
		inputs, err := readFiles(t, "", file)
		require.NoError(t, err)
		assert.InDelta(t, logistic(65, 102), cell(inputs, "q_r", 65), 1e-11)
		assert.InDelta(t, logistic(110, 106), cell(inputs, "q_r", 121+110), 1e-8)
	}
}

func TestOneOfSeveralCohortsIsChosen(t *testing.T) {
	long := "Geburtsjahrgang;Geschlecht;Alter;qx\n"
	for _, year := range []int{1950, 1960} {
		for sex, word := range []string{"männlich", "weiblich"} {
			for age := range 101 {
				long += fmt.Sprintf("%d;%s;%d;0,0%d%d\n", year, word, age, year/10%10, sex)
			}
		}
	}
	_, err := readFiles(t, "", long)
	require.ErrorContains(t, err, "holds 2 tables, from 1950 to 1960")
	inputs, err := readFiles(t, "1960", long)
	require.NoError(t, err)
	assert.Equal(t, [2]float64{0.06, 0.061}, [2]float64{cell(inputs, "q_r", 70), cell(inputs, "q_r", 101+70)})
	assert.Contains(t, inputs.Findings[0].English, "those of one year of birth")

	inputs, err = readFiles(t, "", strings.Replace(madeUpDestatis(), "2019/21", "1960", 1))
	require.NoError(t, err)
	assert.Contains(t, inputs.Findings[0].English, "cohort table 1960")
}

func TestTablesWithColumnsForEachSex(t *testing.T) {
	for _, file := range []string{"Alter;qx;qy\n65;0,02;0,01\n", "x;q Frauen in ‰;q Männer in ‰\n65;10;20\n", ";Männer;Frauen\nAlter;q;q\n65;0.02;0.01\n"} {
		for _, content := range []string{file, savedInExcel(t, file)} {
			inputs, err := readFiles(t, "", content)
			require.NoError(t, err, file)
			assert.Equal(t, [3]float64{0.02, 0.01, 0}, [3]float64{cell(inputs, "q_aa", 0), cell(inputs, "q_w", 1), cell(inputs, "i", 0)}, file)
			assert.Equal(t, calc.Warning, inputs.Findings[0].Severity, "it has no trend")
		}
	}
	_, err := readFiles(t, "", "Alter;qx;qx\n65;0,02;0,01\n")
	assert.ErrorContains(t, err, "C1: this is a second column")
}

// The Richttafeln print the widows' mortality beside the men's rates.
func TestHeubecksHeadings(t *testing.T) {
	inputs, err := readFiles(t, "",
		"x;qxaa;ix;qxi;qxr;hx;y(x);qyw\n65;0,001;0,002;0,003;0,004;0,5;62;0,007\n",
		"y;qyaa;iy;qyi;qyr;hy;x(y);qxw\n65;0,011;0,012;0,013;0,014;0,4;67;0,017\n")
	require.NoError(t, err)
	for key, want := range map[string][2]float64{
		"q_aa": {0.001, 0.011}, "i": {0.002, 0.012}, "q_i": {0.003, 0.013}, "q_r": {0.004, 0.014}, "h": {0.5, 0.4}, "y": {62, 67}, "q_w": {0.017, 0.007},
	} {
		assert.Equal(t, want, [2]float64{cell(inputs, key, 0), cell(inputs, key, 1)}, key)
	}
}

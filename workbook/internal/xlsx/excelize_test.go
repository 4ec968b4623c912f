package xlsx_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc/calctest"
	"bavcalc/workbook/internal/xlsx"
)

var kindOfType = map[excelize.CellType]xlsx.Kind{
	excelize.CellTypeUnset: xlsx.Number, excelize.CellTypeNumber: xlsx.Number, excelize.CellTypeBool: xlsx.Truth,
	excelize.CellTypeError: xlsx.Error, excelize.CellTypeDate: xlsx.ISODate,
	excelize.CellTypeSharedString: xlsx.Text, excelize.CellTypeInlineString: xlsx.Text, excelize.CellTypeFormula: xlsx.Text,
}

// requireSameReading compares the names and every value. Of the sheets for which closely is true,
// it also compares each cell's type, formula and style, which excelize is slow to tell.
func requireSameReading(t *testing.T, data []byte, closely func(sheet string) bool) (cells int) {
	t.Helper()
	theirs, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true})
	require.NoError(t, err)
	defer func() { require.NoError(t, theirs.Close()) }()
	ours, err := xlsx.Open(data)
	require.NoError(t, err)
	require.Equal(t, theirs.GetSheetList(), ours.SheetNames)
	for i, name := range theirs.GetDefinedName() {
		require.Equal(t, [2]string{name.Name, name.RefersTo}, [2]string{ours.Names[i].Name, ours.Names[i].RefersTo})
	}
	for _, name := range ours.SheetNames {
		sheet, err := ours.Sheet(name)
		require.NoError(t, err)
		cells += requireSameValues(t, theirs, sheet)
		if closely(name) {
			requireSameDetails(t, theirs, sheet)
		}
	}
	return cells
}

func requireSameValues(t *testing.T, theirs *excelize.File, sheet *xlsx.Sheet) (cells int) {
	t.Helper()
	rows, err := theirs.GetRows(sheet.Name, excelize.Options{RawCellValue: true})
	require.NoError(t, err)
	for r, row := range rows {
		for c, want := range row {
			if got := sheet.At(r+1, c+1); !stores(got, want) {
				t.Fatalf("%s!%s is %q, and %q to excelize", sheet.Name, xlsx.Address(r+1, c+1), got.Value, want)
			} else if want != "" {
				cells++
			}
		}
	}
	filled := 0
	for _, row := range sheet.Rows {
		for _, cell := range row.Cells {
			if cell.Value.String() != "" {
				filled++
			}
		}
	}
	require.Equal(t, cells, filled, sheet.Name)
	return cells
}

func stores(cell xlsx.Cell, raw string) bool {
	switch cell.Kind {
	case xlsx.Number:
		want, err := strconv.ParseFloat(raw, 64)
		return err == nil && math.Abs(cell.Value.Float()-want) <= 6e-15*math.Abs(want) // half of the 15th digit
	case xlsx.Truth:
		return cell.Value.String() == map[string]string{"0": "FALSE", "1": "TRUE"}[raw]
	}
	return cell.Value.String() == raw
}

func requireSameDetails(t *testing.T, theirs *excelize.File, sheet *xlsx.Sheet) {
	t.Helper()
	merged, err := theirs.GetMergeCells(sheet.Name, true)
	require.NoError(t, err)
	require.Len(t, sheet.Merged, len(merged))
	for i, area := range merged {
		require.Equal(t, area.GetStartAxis()+":"+area.GetEndAxis(), sheet.Merged[i].Cells())
	}
	for _, row := range sheet.Rows {
		visible, err := theirs.GetRowVisible(sheet.Name, int(row.Number))
		require.NoError(t, err)
		require.Equal(t, !visible, row.Hidden)
		for _, cell := range row.Cells {
			at := xlsx.Address(int(row.Number), int(cell.Column))
			stored, err := theirs.GetCellType(sheet.Name, at)
			require.NoError(t, err)
			if cell.Kind != xlsx.Empty {
				require.Equal(t, kindOfType[stored], cell.Kind, at)
			}
			formula, err := theirs.GetCellFormula(sheet.Name, at)
			require.NoError(t, err)
			require.Equal(t, formula != "", cell.Formula != nil, at)
			if style, err := theirs.GetCellStyle(sheet.Name, at); assert.NoError(t, err) && cell.Style != 0 {
				require.Equal(t, style, int(cell.Style), at)
			}
		}
	}
}

func TestReadsEIOPAsFilesAsExcelizeDoes(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow for -short")
	}
	paths, err := filepath.Glob(filepath.Join(calctest.Shared(t, "data/eiopa"), "*.xlsx"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			cells := requireSameReading(t, data, func(sheet string) bool { return sheet == "RFR_spot_no_VA" || sheet == "EUR" })
			assert.Greater(t, cells, 10_000)
		})
	}
}

var awkwardTexts = []string{
	"1.234", " außen ", "a&b <c> \"d\" 'e'", "zwei\nZeilen", "&amp;", "&copy", "</row>", "<![CDATA[x]]>", "€ ‰ 𝔘", "=1+1", "\ttab", "TRUE",
}

func randomValue(random *rand.Rand) any {
	switch random.IntN(7) {
	case 0:
		return nil
	case 1:
		return awkwardTexts[random.IntN(len(awkwardTexts))]
	case 2:
		return random.IntN(2) == 0
	case 3:
		return time.Date(1930+random.IntN(100), 1, 1+random.IntN(365), 0, 0, 0, 0, time.UTC)
	case 4:
		return random.Int32() - 1<<30
	case 5:
		return fmt.Sprintf("M%07d", random.IntN(1e7))
	}
	return random.NormFloat64() * math.Pow10(random.IntN(40)-20)
}

func saved(t testing.TB, f *excelize.File) []byte {
	t.Helper()
	data, err := f.WriteToBuffer()
	require.NoError(t, err)
	require.NoError(t, f.Close())
	return data.Bytes()
}

func TestReadsWhatExcelizeWrites(t *testing.T) {
	const name = "O'Neil & Söhne!"
	f, random := excelize.NewFile(), rand.New(rand.NewPCG(1, 2))
	require.NoError(t, f.SetSheetName("Sheet1", name))
	for range 1500 {
		require.NoError(t, f.SetCellValue(name, xlsx.Address(5+random.IntN(200), 1+random.IntN(60)), randomValue(random)))
	}
	require.NoError(t, f.SetCellRichText(name, "A1", []excelize.RichTextRun{{Text: "Ren", Font: &excelize.Font{Bold: true}}, {Text: "te "}}))
	require.NoError(t, f.SetCellFormula(name, "B1", `IF(A1<>"<",1,2)`))
	require.NoError(t, f.SetCellValue(name, "XFD2", 1))
	require.NoError(t, f.MergeCell(name, "A3", "C4"))
	require.NoError(t, f.SetRowVisible(name, 9, false))
	require.NoError(t, f.SetDefinedName(&excelize.DefinedName{Name: "Größe", RefersTo: xlsx.Quote(name) + "$A$1", Scope: name}))
	data := saved(t, f)
	assert.Greater(t, requireSameReading(t, data, func(string) bool { return true }), 1000)

	book, err := xlsx.Open(data)
	require.NoError(t, err)
	sheet, err := book.Sheet(name)
	require.NoError(t, err)
	assert.Equal(t, `IF(A1<>"<",1,2)`, sheet.At(1, 2).Formula.Text)
}

// The sheet is long enough to be read in several pieces at once.
func TestReadsALongSheetThatExcelizeStreams(t *testing.T) {
	f, random := excelize.NewFile(), rand.New(rand.NewPCG(3, 4))
	stream, err := f.NewStreamWriter("Sheet1")
	require.NoError(t, err)
	for row := 1; row < 15_000; row += 1 + random.IntN(2) {
		values := make([]any, random.IntN(12))
		for i := range values {
			values[i] = randomValue(random)
		}
		require.NoError(t, stream.SetRow(xlsx.Address(row, 1), values))
	}
	require.NoError(t, stream.Flush())
	assert.Greater(t, requireSameReading(t, saved(t, f), func(string) bool { return false }), 40_000)
}

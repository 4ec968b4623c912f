package csvfile_test

import (
	"bytes"
	"encoding/csv"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/workbook/internal/csvfile"
	"bavcalc/workbook/internal/xlsx"
)

func fields(sheet *xlsx.Sheet) (records [][]string) {
	for _, row := range sheet.Rows {
		record := make([]string, row.Fields)
		for _, cell := range row.Cells {
			record[cell.Column-1] = cell.Value.String()
		}
		records = append(records, record)
	}
	return records
}

// parse reads a file whose headings are not known.
func parse(data []byte) (*xlsx.Sheet, error) {
	file, err := csvfile.Read(data, func(string) bool { return false })
	return file.Sheet, err
}

func TestTheDelimiterIsFoundWithoutKeys(t *testing.T) {
	for text, want := range map[string][]string{
		"Titel, lang\na;b\n1,5;2,5": {"1,5", "2,5"}, "a,b\n1.5,2.5": {"1.5", "2.5"}, "a\tb\n1;1\t2,5": {"1;1", "2,5"},
		"a,b\n\"x;y\",1\n\"x;y\",2": {"x;y", "2"},
	} {
		sheet, err := parse([]byte(text))
		require.NoError(t, err)
		assert.Equal(t, want, fields(sheet)[len(sheet.Rows)-1], text)
	}
}

func TestRowsKnowTheirLines(t *testing.T) {
	sheet, err := parse([]byte("a;b\r\n\r\n\"x\r\ny\";1\r\nc;d\re;f"))
	require.NoError(t, err)
	var lines []int32
	for _, row := range sheet.Rows {
		lines = append(lines, row.Number)
	}
	assert.Equal(t, []int32{1, 3, 5, 6}, lines)
}

func TestWindows1252(t *testing.T) {
	sheet, err := parse([]byte("\x80\x84\x89\x8E\x93\x96\x9C\x9F\xA0\xDF\xFF"))
	require.NoError(t, err)
	assert.Equal(t, "€„‰Ž“–œŸ\u00a0ßÿ", sheet.At(1, 1).Value.String())
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"a;b\n\"x;1\ny;2\n":                         "line 2: a quotation mark",
		"a;b\n\"x;1\n\"y\";2\n":                     "line 2: a quotation mark",
		"a;b\nM\x81ller;1":                          "line 2 is neither UTF-8 nor Windows-1252",
		"a;b\nMüller;1\nM\xFCller;2":                "line 3 is not UTF-8",
		"\xFF\xFEa\x00;":                            "cut off",
		"\xFF\xFE\x00\x00a\x00\x00\x00":             "neither a workbook nor a text",
		"\x89PNG\r\n\x1A\n\x00 and so on":           "neither a workbook nor a text",
		strings.Repeat("\n", csvfile.MaxLines+1):    "more than 5 million lines",
		"a;b\n" + strings.Repeat(";", 20_000):       "more than 16,384 fields",
		"a;" + strings.Repeat("ä", xlsx.MaxText+1):  "more than 32,767 characters",
		"sep=;\n" + strings.Repeat(";", 60_000_001): "more than 60 million fields",
	} {
		_, err := parse([]byte(text))
		assert.ErrorContains(t, err, want)
	}
}

func TestAPublishedFileIsReadAsEncodingCSVReadsIt(t *testing.T) {
	for name, delimiter := range map[string]rune{"Sterbetafel2022-2024.csv": ';', "Germany_Annuities_DAV2004R.csv": ','} {
		data, err := os.ReadFile(calctest.Shared(t, "data/mortality/"+name))
		require.NoError(t, err)
		sheet, err := parse(data)
		require.NoError(t, err)
		want, err := standardReading(bytes.TrimPrefix(data, []byte("\uFEFF")), delimiter)
		require.NoError(t, err)
		assert.Greater(t, len(want), 100)
		assert.Equal(t, want, fields(sheet))
	}
}

func standardReading(data []byte, delimiter rune) ([][]string, error) {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma, reader.FieldsPerRecord = delimiter, -1
	records, err := reader.ReadAll()
	return slices.DeleteFunc(records, func(record []string) bool { return strings.Join(record, "") == "" }), err
}

// Whatever is strictly CSV must be read as encoding/csv reads it.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"a;b\n1,5;\"x;\"\"y\"\"\n\"\n", "\xFF\xFEa\x00\t\x00", "sep=,\ra,\"b\"c", "\x80;\"", ";;\n\n=\"1\""} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if sheet, err := parse(data); err == nil {
			for _, record := range fields(sheet) {
				require.True(t, utf8.ValidString(strings.Join(record, ";")))
			}
		}
		want, notStrict := standardReading(data, ';')
		if notStrict != nil || !utf8.Valid(data) || bytes.ContainsAny(data, "\r\x00\x1A=") || len(data) > xlsx.MaxColumns/2 {
			return
		}
		sheet, err := parse(append([]byte("sep=;\n"), data...))
		require.NoError(t, err)
		require.True(t, slices.EqualFunc(want, fields(sheet), slices.Equal), "%q against %q", want, fields(sheet))
	})
}

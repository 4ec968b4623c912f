package main

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook/workbooktest"
)

func fileContent(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

func assertNoRepair(t *testing.T, paths ...string) {
	t.Helper()
	for _, path := range paths {
		assert.Empty(t, workbooktest.Repairs(t, fileContent(t, path)), filepath.Base(path))
	}
}

func TestExcelNeedsNoRepairOfWhatWeShip(t *testing.T) {
	shipped, err := filepath.Glob(filepath.Join(root, "templates", "*.xlsx"))
	require.NoError(t, err)
	require.NotEmpty(t, shipped)
	assertNoRepair(t, shipped...)
}

func TestExcelNeedsNoRepairOfWhatWeWrite(t *testing.T) {
	for _, f := range funds(t) {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			input, result := f.run(t)
			assertNoRepair(t, input, result)
			if f.changes == "" {
				mustRun(t, "template", "--from", result, "-o", job.Stem(result)+"-next.xlsx")
				assertNoRepair(t, job.Stem(result)+"-next.xlsx")
			}
		})
	}
}

func TestExcelNeedsNoRepairOfAComparisonOrOfFindings(t *testing.T) {
	t.Chdir(t.TempDir())
	writeInput(t, "in.xlsx", "rechnungszins bewertungsreserven example", "")
	mustRun(t, "run", "in.xlsx", "-o", "alt.xlsx")
	mustRun(t, "run", "in.xlsx", "-o", "neu.xlsx", "--set", "kasse_D=9", "--set", "bwr_NRB=0", "--findings", "befunde.xlsx")
	require.Equal(t, exitFound, bavcalc("diff", "alt.xlsx", "neu.xlsx", "-o", "vergleich.xlsx").exit)
	require.Contains(t, workbooktest.Parts(t, fileContent(t, "vergleich.xlsx")), "xl/charts/chart1.xml")
	assertNoRepair(t, "befunde.xlsx", "vergleich.xlsx")
}

// damages each break one rule, at the first match in the first part that has one.
var damages = []struct{ part, pattern, replacement, finding string }{
	{"worksheets/", `<sheetData>`, `<pageMargins/><sheetData>`, "sheetData is out of order"},
	{"worksheets/", `<is><t>`, "<is><t>\x01", "not well-formed"},
	{"worksheets/", `<is><t>`, "<is><t>\u009b", "control character"},
	{"worksheets/", `<is><t>`, "<is><t>" + strings.Repeat("x", 32767), "longer than 32767"},
	{"worksheets/", `<row r="2"`, `<row r="1"`, "row 1 is out of order"},
	{"worksheets/", `<c r="B1"`, `<c r="A1"`, "cell A1 is out of order"},
	{"worksheets/", ` s="\d+"`, ` s="9999"`, "s 9999, which is not in the list"},
	{"worksheets/", `(s="\d+")><v>`, `$1><v>NaN`, "holds no number"},
	{"worksheets/", `<f>`, `<f>XLOOKUP(1)+`, "XLOOKUP is no function"},
	{"worksheets/", `<f>`, `<f>rz_fehlt+`, "rz_fehlt means nothing"},
	{"worksheets/", `<f>`, `<f>MAX(1;2)+`, "; means nothing"},
	{"worksheets/", `<f>`, `<f>(`, "a bracket stays open"},
	{"worksheets/", `<f>`, `<f>'Fehlt'!A1+`, "is no place"},
	{"worksheets/", `<f>`, "<f>" + strings.Repeat("1+", 4096), "longer than 8192"},
	{"worksheets/", `<f>`, `<f>"` + strings.Repeat("x", 256) + `"&amp;`, "longer than 255"},
	{"worksheets/", `</mergeCells>`, `<mergeCell ref="A1:B2"/></mergeCells>`, "mergeCell A1:B2 overlaps"},
	{"worksheets/", `</dataValidations>`, `<dataValidation sqref="A1:Z999"/></dataValidations>`, "dataValidation A1:Z999 overlaps"},
	{"worksheets/", ` promptTitle="`, ` promptTitle="` + strings.Repeat("😀", 16), "longer than 32"},
	{"worksheets/", `(<drawing [^>]*id=")`, `${1}x`, "has no relationship"},
	{"workbook.xml", `name="Bilanz"`, `name="deckblatt"`, "sheet deckblatt is there twice"},
	{"workbook.xml", `name="Bilanz"`, `name="Soll/Ist"`, "is no sheet name"},
	{"workbook.xml", `name="Bilanz`, `name="Bilanz` + strings.Repeat("x", 26), "longer than 31"},
	{"workbook.xml", `name="rz_K1"`, `name="SCR1"`, "SCR1 is no valid name"},
	{"workbook.xml", `name="rz_K1"`, `name="RZ_K2"`, "is there twice"},
	{"workbook.xml.rels", `sheet2.xml`, `fehlt.xml`, "not in the package"},
	{"Content_Types", `/xl/styles.xml`, `/xl/stile.xml`, "gives no type for xl/styles.xml"},
	{"styles.xml", `fontId="1"`, `fontId="999"`, "fontId 999"},
	{"styles.xml", `rgb="FF`, `rgb="#`, "is no colour"},
	{"charts/", `<idx val="1"`, `<idx val="0"`, "series 0 is there twice"},
	{"charts/", `<crossAx val="`, `<crossAx val="7`, "has no axis"},
	{"charts/", `<invertIfNegative`, `<smooth/><invertIfNegative`, "smooth is out of order in ser"},
}

func TestTheRepairCheckFindsEachDamage(t *testing.T) {
	_, result := fund{name: "heil", base: "rechnungszins example"}.run(t)
	whole := fileContent(t, result)
	archive, err := zip.NewReader(bytes.NewReader(whole), int64(len(whole)))
	require.NoError(t, err)
	parts := workbooktest.Parts(t, whole)
	for _, damage := range damages {
		var damaged bytes.Buffer
		out, pattern, done := zip.NewWriter(&damaged), regexp.MustCompile(damage.pattern), false
		for _, file := range archive.File {
			text := parts[file.Name]
			if !done && strings.Contains(file.Name, damage.part) && pattern.MatchString(text) {
				at := pattern.FindStringIndex(text)
				text, done = text[:at[0]]+pattern.ReplaceAllString(text[at[0]:at[1]], damage.replacement)+text[at[1]:], true
			}
			part, err := out.CreateHeader(&zip.FileHeader{Name: file.Name})
			require.NoError(t, err)
			_, err = io.WriteString(part, text)
			require.NoError(t, err)
		}
		require.NoError(t, out.Close())
		require.True(t, done, "nothing matches %s", damage.pattern)
		assert.Contains(t, strings.Join(workbooktest.Repairs(t, damaged.Bytes()), "\n"), damage.finding)
	}
}

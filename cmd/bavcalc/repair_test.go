package main

import (
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook/workbooktest"
)

func assertNoRepair(t *testing.T, paths ...string) {
	t.Helper()
	for _, path := range paths {
		assert.Empty(t, workbooktest.Repairs(t, fileContent(t, path)), filepath.Base(path))
	}
}

func TestExcelNeedsNoRepairOfWhatWeShip(t *testing.T) {
	slow(t)
	t.Parallel()
	shipped, err := filepath.Glob(filepath.Join(root, "templates", "*.xlsx"))
	require.NoError(t, err)
	require.NotEmpty(t, shipped)
	assertNoRepair(t, shipped...)
}

func TestExcelNeedsNoRepairOfWhatWeWrite(t *testing.T) {
	t.Parallel()
	for _, f := range everyFund(t) {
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

// damage breaks one rule, at the first match in the first part that has one.
type damage struct{ part, pattern, replacement, finding string }

func damaged(t *testing.T, path string, damages ...damage) []byte {
	parts := partsOfFile(t, path)
	names := slices.Sorted(maps.Keys(parts))
	for _, d := range damages {
		pattern := regexp.MustCompile(d.pattern)
		at := slices.IndexFunc(names, func(name string) bool { return strings.Contains(name, d.part) && pattern.MatchString(parts[name]) })
		require.GreaterOrEqual(t, at, 0, "nothing matches %s", d.pattern)
		text := parts[names[at]]
		match := pattern.FindStringIndex(text)
		parts[names[at]] = text[:match[0]] + pattern.ReplaceAllString(text[match[0]:match[1]], d.replacement) + text[match[1]:]
	}
	return workbooktest.Pack(t, parts)
}

var damages = []damage{
	{"worksheets/", `<is><t>`, "<is><t>\x01", "not well-formed"},
	{"worksheets/", `<is><t>`, "<is><t>\u009b", "control character"},
	{"worksheets/", `<is><t>`, "<is><t>" + strings.Repeat("x", 32767), "longer than 32767"},
	{"worksheets/", `<row r="2"`, `<row r="1"`, "row 1 is out of order"},
	{"worksheets/", `<c r="B1"`, `<c r="A1"`, "cell A1 is out of order"},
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
	{"workbook.xml", `name="Bilanz"`, `name="Verlauf"`, "is no sheet name"},
	{"workbook.xml", `name="rz_K1"`, `name="SCR1"`, "SCR1 is no valid name"},
	{"workbook.xml", `name="rz_K1"`, `name="RZ_K2"`, "is there twice"},
	{"charts/", `<idx val="1"`, `<idx val="0"`, "series 0 is there twice"},
	{"charts/", `<crossAx val="`, `<crossAx val="7`, "has no axis"},
}

func TestTheRepairCheckFindsEachDamage(t *testing.T) {
	slow(t)
	t.Parallel()
	_, result := example("rechnungszins").run(t)
	for _, d := range damages {
		assert.Contains(t, strings.Join(workbooktest.Repairs(t, damaged(t, result, d)), "\n"), d.finding)
	}
}

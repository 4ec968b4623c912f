package main

import (
	"fmt"
	"html"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook"
	"bavcalc/workbook/workbooktest"
)

func partsOfFile(t testing.TB, path string) map[string]string {
	return workbooktest.Parts(t, fileContent(t, path))
}

// packed writes parts as a workbook in a new folder.
func packed(t testing.TB, parts map[string]string) string {
	path := filepath.Join(t.TempDir(), "kopie.xlsx")
	require.NoError(t, os.WriteFile(path, workbooktest.Pack(t, parts), 0o600))
	return path
}

// storedFigure matches a cell with a number or a formula: its address, its other attributes, its formula and its value.
var storedFigure = regexp.MustCompile(`<c r="([A-Z]+\d+)"([^>]*)>(?:<f>([^<]*)</f>)?<v>([^<]*)</v></c>`)

func sheetParts(parts map[string]string) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(parts)), func(name string) bool {
		return !strings.HasPrefix(name, "xl/worksheets/sheet") || !storedFigure.MatchString(parts[name])
	})
}

// tampered returns a cell changed in one of the ways that a figure can be, and as little as should show.
func tampered(random *rand.Rand, cell []string) string {
	address, attributes, formula, value := cell[1], cell[2], cell[3], cell[4]
	switch way := random.IntN(4); {
	case way == 0:
		return ""
	case way == 1 && formula != "":
		formula = ""
	case way == 2 && formula != "":
		formula = "IF(1=1," + formula + ",0)"
	case way == 2:
		formula = value
	case strings.Contains(attributes, `t="str"`):
		value += "!"
	default:
		number, _ := strconv.ParseFloat(value, 64)
		value = strconv.FormatFloat(number+math.Copysign(0.01, random.NormFloat64()), 'g', 15, 64)
	}
	if formula != "" {
		formula = "<f>" + formula + "</f>"
	}
	return fmt.Sprintf(`<c r="%s"%s>%s<v>%s</v></c>`, address, attributes, formula, value)
}

// It spends a fixed number of tries, however many sheets there are. TAMPERINGS=500 tries that many cells on every sheet.
func TestAnySingleTamperedFigureIsCaught(t *testing.T) {
	slow(t)
	t.Parallel()
	const tries = 96
	funds := everyFund(t)
	perSheet, err := strconv.Atoi(os.Getenv("TAMPERINGS"))
	for i, f := range funds {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			_, result := f.run(t)
			original, random := partsOfFile(t, result), rand.New(rand.NewPCG(6, uint64(i)))
			sheets := sheetParts(original)
			if err != nil {
				random.Shuffle(len(sheets), func(a, b int) { sheets[a], sheets[b] = sheets[b], sheets[a] })
				sheets = sheets[:min(len(sheets), (tries+i)/len(funds))]
			}
			for _, sheet := range sheets {
				cells := storedFigure.FindAllStringSubmatch(original[sheet], -1)
				for _, at := range random.Perm(len(cells))[:min(max(perSheet, 1), len(cells))] {
					parts, changed := maps.Clone(original), tampered(random, cells[at])
					parts[sheet] = strings.Replace(parts[sheet], cells[at][0], changed, 1)
					found := bavcalc("verify", packed(t, parts))
					assert.Equal(t, exitFound, found.exit, "%s: %s became %s\n%s", sheet, cells[at][0], changed, found.stdout+found.stderr)
				}
			}
		})
	}
}

var (
	definedName = regexp.MustCompile(`<definedName name="([a-z]\w+)">([^<]*)</definedName>`)
	lastRowOf   = regexp.MustCompile(`\d+$`)
)

func TestAnyChangedNameIsCaught(t *testing.T) {
	slow(t)
	t.Parallel()
	_, result := example("bewertungsreserven").run(t)
	original, random := partsOfFile(t, result), rand.New(rand.NewPCG(6, 6))
	names := definedName.FindAllStringSubmatch(original["xl/workbook.xml"], -1)
	require.Greater(t, len(names), 50)
	for i, at := range random.Perm(len(names))[:15] {
		name, changed := names[at], ""
		if name[1] == "bavcalc_Stand" {
			continue // without it the workbook is no result
		}
		if i%3 > 0 {
			row, err := strconv.Atoi(lastRowOf.FindString(name[2]))
			require.NoError(t, err)
			if strings.Contains(name[2], ":") {
				row = 1 // the rows directly under a table's range are still read
			}
			changed = strings.Replace(name[0], name[2], lastRowOf.ReplaceAllString(name[2], strconv.Itoa(row+1)), 1)
		}
		parts := maps.Clone(original)
		parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], name[0], changed, 1)
		found := bavcalc("verify", packed(t, parts))
		assert.Equal(t, exitFound, found.exit, "%s became %s\n%s", name[0], changed, found.stdout+found.stderr)
	}
}

func assertUnchanged(t *testing.T, result, saved string) {
	t.Helper()
	for _, args := range [][]string{{"verify", saved}, {"diff", result, saved}} {
		done := bavcalc(args...)
		assert.Equal(t, exitDone, done.exit, done.stdout+done.stderr)
	}
	assert.Equal(t, mustRun(t, "dump", result).stdout, mustRun(t, "dump", saved).stdout)
}

var (
	relativeRow = regexp.MustCompile(`\b([A-Z]{1,3})(\d+)\b`)
	plainSheet  = regexp.MustCompile(`(?:'|&#39;)(\pL+)(?:'|&#39;)!`)
)

// asExcelSaves shares the formulas that run down a column, drops needless quotes, and stores 17 digits with noise.
func asExcelSaves(sheet string) string {
	type run struct {
		pattern   string
		index, to int
	}
	runs, count := map[string]run{}, 0
	return storedFigure.ReplaceAllStringFunc(sheet, func(text string) string {
		cell := storedFigure.FindStringSubmatch(text)
		at, formula, value := relativeRow.FindStringSubmatch(cell[1]), plainSheet.ReplaceAllString(cell[3], "$1!"), cell[4]
		if number, err := strconv.ParseFloat(value, 64); err == nil && !strings.Contains(cell[2], "t=") {
			if formula != "" {
				number *= 1 + 2e-15
			}
			value = strconv.FormatFloat(number, 'E', 16, 64)
		}
		row, _ := strconv.Atoi(at[2])
		pattern := relativeRow.ReplaceAllStringFunc(html.UnescapeString(formula), func(reference string) string {
			parts := relativeRow.FindStringSubmatch(reference)
			target, _ := strconv.Atoi(parts[2])
			return fmt.Sprintf("%s[%d]", parts[1], target-row)
		})
		switch last := runs[at[1]]; {
		case formula == "":
		case last.pattern == pattern && last.to == row-1:
			runs[at[1]], formula = run{pattern, last.index, row}, fmt.Sprintf(`<f t="shared" si="%d"/>`, last.index)
		default:
			runs[at[1]], formula = run{pattern, count, row}, fmt.Sprintf(`<f t="shared" ref="%s" si="%d">%s</f>`, cell[1], count, formula)
			count++
		}
		return fmt.Sprintf(`<c r="%s"%s>%s<v>%s</v></c>`, cell[1], cell[2], formula, value)
	})
}

func TestSavingInExcelsMannerChangesNothing(t *testing.T) {
	t.Parallel()
	for _, f := range sampleFunds(t) {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			_, result := f.run(t)
			parts := partsOfFile(t, result)
			for _, sheet := range sheetParts(parts) {
				parts[sheet] = asExcelSaves(parts[sheet])
			}
			parts["xl/workbook.xml"] = plainSheet.ReplaceAllString(parts["xl/workbook.xml"], "$1!")
			assertUnchanged(t, result, packed(t, parts))
		})
	}
}

// inOtherLayout writes the same result without the forms, which moves every input, as that version of the program.
func inOtherLayout(t *testing.T, input, version string) string {
	report, path := job.Report(calculate(t, input), version), filepath.Join(t.TempDir(), "alt.xlsx")
	report.Forms, report.Version = nil, version
	require.NoError(t, workbook.Save(path, report.Write))
	return path
}

func TestAnotherLayoutIsComparedByName(t *testing.T) {
	slow(t)
	t.Parallel()
	input, result := example("gutachten").run(t)
	moved := inOtherLayout(t, input, version)
	mustRun(t, "diff", moved, result)
	assert.Equal(t, mustRun(t, "dump", result).stdout, mustRun(t, "dump", moved).stdout)

	older := inOtherLayout(t, input, "0.0.9")
	assert.Contains(t, mustRun(t, "verify", older).stdout, "bavcalc 0.0.9 wrote this result")
	differences := bavcalc("diff", older, result)
	assert.Equal(t, exitFound, differences.exit)
	assert.Contains(t, differences.stdout, "Program version: 0.0.9 -> "+version+"\n\nThe workbooks differ.")

	original, random := partsOfFile(t, older), rand.New(rand.NewPCG(6, 9))
	for _, sheet := range sheetParts(original) {
		cells := storedFigure.FindAllStringSubmatch(original[sheet], -1)
		cell := cells[random.IntN(len(cells))]
		if strings.Contains(original[sheet], "Formelmuster") || strings.Contains(cell[2], "t=") {
			continue // another version's hidden sheet is not compared
		}
		parts := maps.Clone(original)
		parts[sheet] = strings.Replace(parts[sheet], cell[0], fmt.Sprintf(`<c r="%s"><v>0.123</v></c>`, cell[1]), 1)
		assert.Equal(t, exitFound, bavcalc("verify", packed(t, parts)).exit, "%s: %s", sheet, cell[0])
	}
}

func TestADeletedRowIsNamed(t *testing.T) {
	t.Parallel()
	_, result := example("bewertungsreserven").run(t)
	for key, message := range map[string]string{"V120": "bwr_Vertraege: has 119 rows, but was written with 120", "Kappung": "bwr_Ueberleitung [Kappung]: this row is missing"} {
		parts := partsOfFile(t, result)
		row := regexp.MustCompile(`<row r="\d+"><c [^>]*><is><t>` + key + `</t>.*?</row>`)
		for _, sheet := range sheetParts(parts) {
			parts[sheet] = row.ReplaceAllString(parts[sheet], "")
		}
		found := bavcalc("verify", packed(t, parts))
		assert.Equal(t, exitFound, found.exit)
		assert.Contains(t, found.stdout, message)
	}
}

package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/workbook/workbooktest"
)

// parsedDiff is diff's JSON as a script would read it.
type parsedDiff struct {
	Same    bool
	Changes map[string][]struct {
		Name, Row string
	}
	Attribution []struct {
		Name     string
		Old, New float64
		Parts    []struct {
			Cause  string
			Names  []string
			Amount float64
		}
	}
}

func parseDiff(t *testing.T, args ...string) parsedDiff {
	t.Helper()
	done := bavcalc(append([]string{"diff", "--json"}, args...)...)
	var parsed parsedDiff
	require.NoError(t, json.Unmarshal([]byte(done.stdout), &parsed), done.stderr)
	require.Equal(t, parsed.Same, done.exit == exitDone)
	return parsed
}

// nudged returns the flags that change some of a result's amounts and rates by up to a percent.
func nudged(random *rand.Rand, result *calc.Result) []string {
	var flags []string
	for _, it := range result.Items() {
		if !it.IsTable() && it.Role(0) == calc.Typed && (it.Unit == calc.Euro || it.Unit == calc.Rate) && random.IntN(3) == 0 {
			flags = append(flags, "--set", fmt.Sprintf("%s=%.8e", it.Name, it.Value().Float()*(1-random.Float64()/100)))
		}
	}
	return flags
}

func TestThePartsAddUpToEachChange(t *testing.T) {
	t.Parallel()
	for i, f := range sampleFunds(t) {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			input, before := f.run(t)
			after, random := filepath.Join(t.TempDir(), "neu.xlsx"), rand.New(rand.NewPCG(6, uint64(i)))
			var last outcome
			for range 10 { // some changes break a rule between inputs
				if last = bavcalc(append([]string{"run", input, "-o", after}, nudged(random, calculate(t, input))...)...); last.exit == exitDone {
					break
				}
			}
			require.Equal(t, exitDone, last.exit, last.stderr)
			parsed := parseDiff(t, before, after)
			assert.Empty(t, parsed.Changes["typed_over"])
			for _, m := range parsed.Attribution {
				sum := m.Old
				for _, part := range m.Parts {
					sum += part.Amount
					assert.NotEqual(t, "method", part.Cause, m.Name)
				}
				assert.InDelta(t, m.New, sum, 1e-9*max(1, m.New, -m.New), m.Name)
			}
		})
	}
}

// For a product of two inputs, each part and their interaction are known in closed form.
func TestAttributionMatchesTheClosedForm(t *testing.T) {
	t.Parallel()
	_, before := fund{"alt", "bewertungsreserven example", "bwr_BR = 4_000_000\nbwr_Hoechstanteil = 10%"}.run(t)
	_, after := fund{"neu", "bewertungsreserven example", "bwr_BR = 5_000_000\nbwr_Hoechstanteil = 12%"}.run(t)
	comparison := filepath.Join(t.TempDir(), "vergleich.xlsx")
	parts := map[string]float64{}
	for _, m := range parseDiff(t, before, after, "-o", comparison).Attribution {
		for _, part := range m.Parts {
			if m.Name == "bwr_vBR" {
				parts[part.Cause+strings.Join(part.Names, "")] = part.Amount
			}
		}
	}
	assert.Equal(t, map[string]float64{"inputbwr_BR": 1_000_000 * 0.1, "inputbwr_Hoechstanteil": 4_000_000 * 0.02, "interaction": 1_000_000 * 0.02}, parts)

	assert.Contains(t, partsOfFile(t, comparison)["xl/charts/chart2.xml"], "bwr_vBR: von 400.000,00 auf 600.000,00")
	found, formulas := workbooktest.Disagreements(t, comparison, workbooktest.Recalculate(t, comparison)[0])
	assert.Empty(t, found)
	assert.Greater(t, formulas, 20)
}

func memberList(count int, order func(int) int) string {
	var text strings.Builder
	text.WriteString("bwr_Vertraege:\n| ID | VGh | Rente |\n")
	for i := range count {
		n := order(i)
		fmt.Fprintf(&text, "| M%06d | %d.%02d | %d |\n", n, 100+n*7919%250, n%100, 12+n%20)
	}
	return text.String()
}

func TestTheOrderOfRowsIsNoDifference(t *testing.T) {
	slow(t)
	t.Parallel()
	const members = 3000
	shuffled := rand.New(rand.NewPCG(6, 1)).Perm(members)
	oldInput, before := fund{"alt", "bewertungsreserven example", memberList(members, func(i int) int { return i })}.run(t)
	newInput, after := fund{"neu", "bewertungsreserven example", memberList(members, func(i int) int { return shuffled[i] })}.run(t)
	mustRun(t, "diff", before, after)
	mustRun(t, "diff", oldInput, newInput)
	assert.Equal(t, mustRun(t, "dump", before).stdout, mustRun(t, "dump", after).stdout)
}

func TestALongListIsShortOnTheTerminalAndWholeInTheWorkbook(t *testing.T) {
	slow(t)
	t.Parallel()
	const members = 2500
	list := memberList(members, func(i int) int { return i })
	_, before := fund{"alt", "bewertungsreserven example", list}.run(t)
	_, after := fund{"neu", "bewertungsreserven example", list + "bwr_NRB = 300_000"}.run(t)
	comparison := filepath.Join(t.TempDir(), "vergleich.xlsx")
	printed := bavcalc("diff", before, after, "-o", comparison).stdout
	assert.Less(t, strings.Count(printed, "\n"), 100)
	assert.Contains(t, printed, "bwr_Vertraege.B: 2,497 more, in all 2,500 of 2,500 rows")
	book, err := excelize.OpenFile(comparison)
	require.NoError(t, err)
	rows, err := book.GetRows("Weitere Ergebnisse")
	require.NoError(t, err)
	listed := 0
	for _, row := range rows {
		if len(row) > 1 && row[1] == "bwr_Vertraege.B" {
			listed++
		}
	}
	assert.Equal(t, members, listed)
}

func TestEveryExampleDiffersFromEveryOtherAndNotFromItsInput(t *testing.T) {
	t.Parallel()
	var previous string
	for _, f := range sampleFunds(t) {
		input, result := f.run(t)
		assert.Contains(t, mustRun(t, "diff", input, result).stdout, "only the inputs are compared", f.name)
		if previous != "" {
			done := bavcalc("diff", previous, result, "--no-attribution", "-o", filepath.Join(t.TempDir(), "vergleich.xlsx"))
			assert.Equal(t, exitFound, done.exit, done.stderr)
		}
		previous = result
	}
}

func TestForeignWorkbooksAreComparedByNameAndAddress(t *testing.T) {
	write := func(rateCell, operator string, amount float64, sheets ...string) string {
		book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "fremd.xlsx")
		require.NoError(t, book.SetCellValue("Sheet1", rateCell, 0.03))
		require.NoError(t, book.SetDefinedName(&excelize.DefinedName{Name: "Satz", RefersTo: "Sheet1!" + rateCell}))
		for row := 1; row <= 5; row++ {
			require.NoError(t, book.SetCellValue("Sheet1", fmt.Sprint("A", row), max(100, amount*float64(row-4))))
			require.NoError(t, book.SetCellFormula("Sheet1", fmt.Sprint("B", row), fmt.Sprint("A", row, operator, "Satz")))
		}
		for _, sheet := range sheets {
			_, err := book.NewSheet(sheet)
			require.NoError(t, err)
		}
		require.NoError(t, book.SaveAs(path))
		return path
	}
	before := write("D1", "*", 200)
	assert.Contains(t, mustRun(t, "diff", before, write("E7", "*", 200)).stdout, "compared by defined name and cell address")

	after := write("D1", "/", 200.01, "Notizen")
	done := bavcalc("diff", before, after, "-o", filepath.Join(t.TempDir(), "vergleich.xlsx"))
	assert.Equal(t, exitFound, done.exit)
	for _, expected := range []string{"Sheets added: Notizen", "old =A1*SATZ", "new =A1/SATZ", "'Sheet1'!A:A [A5]  200  ->  200.01  +0.01"} {
		assert.Contains(t, done.stdout, expected)
	}
	assert.Len(t, parseDiff(t, before, after).Changes["formulas"], 1)
	assert.Contains(t, mustRun(t, "dump", after).stdout, "'Sheet1'!A5 = 200.01\n")
}

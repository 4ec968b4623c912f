package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc/calctest"
	"bavcalc/templates"
	"bavcalc/workbook"
)

// root is the checkout, taken before any test changes the working directory.
var root, _ = filepath.Abs("../..")

type outcome struct {
	exit           int
	stdout, stderr string
}

func bavcalc(args ...string) outcome {
	var stdout, stderr bytes.Buffer
	exit := execute(args, &stdout, &stderr)
	return outcome{exit, stdout.String(), stderr.String()}
}

func mustRun(t testing.TB, args ...string) outcome {
	t.Helper()
	done := bavcalc(args...)
	require.Equal(t, exitDone, done.exit, done.stderr)
	return done
}

// writeInput writes a template with some changes, in the format of calc.Model.ParseInputs.
// The base is like "gutachten example" or "rechnungszins bewertungsreserven blank".
func writeInput(t testing.TB, path, base, changes string) {
	t.Helper()
	words := strings.Fields(base)
	template, err := templates.New(words[:len(words)-1], words[len(words)-1] == "example")
	require.NoError(t, err)
	changed, err := template.Model.ParseInputs(changes)
	require.NoError(t, err)
	if template.Values == nil {
		template.Values = changed
	}
	for name, input := range changed.Values {
		template.Values.Values[name] = input
	}
	for name, table := range changed.Tables {
		template.Values.Tables[name] = table
	}
	require.NoError(t, workbook.Save(path, template.Write))
}

// writeBook writes a workbook of the fund's own. testdata/README.md has the format.
func writeBook(t testing.TB, path, text string) {
	t.Helper()
	book, sheet, row := excelize.NewFile(), "", 0
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		if name, cells, defines := strings.Cut(line, " := "); defines {
			require.NoError(t, book.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: cells}))
		} else if name, state, heads := strings.Cut(strings.TrimPrefix(line, "["), "]"); heads && line[0] == '[' {
			sheet, row = name, 0
			_, err := book.NewSheet(sheet)
			require.NoError(t, errors.Join(err, book.SetSheetVisible(sheet, state != " hidden")))
		} else {
			row++
			typeRow(t, book, sheet, row, line)
		}
	}
	require.NoError(t, errors.Join(book.DeleteSheet("Sheet1"), book.SaveAs(path)))
}

func typeRow(t testing.TB, book *excelize.File, sheet string, row int, line string) {
	for column, entry := range strings.Split(line, ";") {
		cell, err := excelize.CoordinatesToCellName(column+1, row)
		require.NoError(t, err)
		switch number, err := strconv.ParseFloat(entry, 64); {
		case err == nil:
			require.NoError(t, book.SetCellValue(sheet, cell, number))
		case strings.HasPrefix(entry, "="):
			require.NoError(t, book.SetCellFormula(sheet, cell, entry[1:]))
		case entry != "":
			require.NoError(t, book.SetCellStr(sheet, cell, entry))
		}
	}
}

func fileContent(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

// slow leaves a test out of the quick loop.
func slow(t testing.TB) {
	t.Helper()
	if testing.Short() {
		t.Skip("too slow for -short")
	}
}

// tool runs a program in a folder, with some more variables in its environment, and returns what it prints.
func tool(t *testing.T, folder string, environment []string, program string, args ...string) string {
	t.Helper()
	needTool(t, program)
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir, cmd.Env = folder, append(os.Environ(), environment...)
	var complaints strings.Builder
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	require.NoError(t, err, "%s%s", output, &complaints)
	return string(output)
}

func needTool(t *testing.T, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		calctest.Unavailable(t, program+" is not installed; see docs/contributing.md")
	}
}

package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/workbook"
)

func TestNextYearAPensionsfondsHasItsOwnFormsAgain(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	input, result, next := filepath.Join(folder, "fonds.xlsx"), filepath.Join(folder, "ergebnis.xlsx"), filepath.Join(folder, "neu.xlsx")
	mustRun(t, "template", "gutachten-pensionsfonds", "--example", "-o", input)
	mustRun(t, "run", input, "-o", result)
	mustRun(t, "template", "--from", result, "-o", next)
	file, err := workbook.Open(next)
	require.NoError(t, err)
	forms := slices.DeleteFunc(slices.Clone(file.Book().SheetNames), func(name string) bool { return !strings.HasPrefix(name, "F.") })
	assert.ElementsMatch(t, []string{"F.800.01", "F.810.01", "F.801.01", "F.830.01", "F.706.01"}, forms)
}

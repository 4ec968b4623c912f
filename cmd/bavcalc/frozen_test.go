package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/templates"
)

var frozenFolder = filepath.Join(root, "testdata", "frozen")

const frozenResultSuffix = "-ergebnis.xlsx"

// verify compares every text of a result that names this version. So the test after this one
// fails when a sheet changes while the version does not.
func TestThisVersionIsFrozen(t *testing.T) {
	for _, choice := range templates.Choices() {
		input := filepath.Join(frozenFolder, version, choice.Name+".xlsx")
		if _, err := os.Stat(input); err != nil && os.Getenv("FREEZE") != "" {
			require.NoError(t, os.MkdirAll(filepath.Dir(input), 0o755))
			mustRun(t, "template", choice.Name, "--example", "-o", input)
			mustRun(t, "run", input)
		}
		assert.FileExists(t, strings.TrimSuffix(input, ".xlsx")+frozenResultSuffix, "see testdata/README.md")
	}
}

func TestFrozenWorkbooksStillRunVerifyAndDiff(t *testing.T) {
	t.Parallel()
	results, err := filepath.Glob(filepath.Join(frozenFolder, "*", "*"+frozenResultSuffix))
	require.NoError(t, err)
	require.NotEmpty(t, results)
	for _, result := range results {
		if testing.Short() && filepath.Base(result) != "rechnungszins"+frozenResultSuffix {
			continue
		}
		input := strings.TrimSuffix(result, frozenResultSuffix) + ".xlsx"
		t.Run(filepath.Base(filepath.Dir(input))+"/"+filepath.Base(input), func(t *testing.T) {
			t.Parallel()
			moved := movedByCorrections(t, result, input)
			for _, source := range []string{input, result} {
				fresh := filepath.Join(t.TempDir(), "neu.xlsx")
				mustRun(t, "run", source, "-o", fresh)
				assertSameFigures(t, result, fresh, moved)
			}
		})
	}
}

// movedByCorrections verifies a result, which may differ from today's only through declared corrections.
func movedByCorrections(t *testing.T, result string, originals ...string) (moved []string) {
	t.Helper()
	for _, finding := range verifyJSON(t, append([]string{result}, originals...)...).Findings {
		assert.True(t, finding.Kind == "correction" && finding.Moves != nil, "see testdata/README.md: %+v", finding)
		moved = append(moved, finding.Moves...)
	}
	return moved
}

func TestACorrectedResultDiffersOnlyInWhatVerifyNames(t *testing.T) {
	t.Parallel()
	for _, result := range correctedResults(t) {
		moved, fresh := movedByCorrections(t, result), filepath.Join(t.TempDir(), "neu.xlsx")
		assert.NotEmpty(t, moved, result)
		mustRun(t, "run", result, "-o", fresh)
		assertSameFigures(t, result, fresh, moved)
	}
}

// Without its FMA instructions an Intel or AMD processor rounds as another machine would.
func TestAResultVerifiesOnAnotherProcessor(t *testing.T) {
	t.Parallel()
	if runtime.GOARCH != "amd64" {
		t.Skip("the frozen workbooks come from another processor already")
	}
	program, err := os.Executable()
	require.NoError(t, err)
	for _, f := range sampleFunds(t) {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			_, result := f.run(t)
			verified := tool(t, root, []string{"BAVCALC_TEST_AS_PROGRAM=1", "GODEBUG=cpu.fma=off"}, program, "verify", result)
			assert.Contains(t, verified, "is what the inputs inside it give")
		})
	}
}

// assertSameFigures allows for another program version, for what that adds or has moved, and for formulas that give the same values.
func assertSameFigures(t *testing.T, old, fresh string, moved []string) {
	t.Helper()
	compared := bavcalc("diff", old, fresh, "--json", "--no-attribution")
	var report struct {
		Removed []string
		Changes map[string][]struct {
			Name string
			Old  *json.RawMessage
		}
	}
	require.NoError(t, json.Unmarshal([]byte(compared.stdout), &report), compared.stderr)
	assert.Empty(t, report.Removed)
	delete(report.Changes, "formulas")
	for section, changes := range report.Changes {
		for _, change := range changes {
			if !slices.ContainsFunc(moved, func(name string) bool { return name == change.Name || strings.HasPrefix(name, change.Name+".") }) {
				assert.Nil(t, change.Old, "%s: %s", section, change.Name)
			}
		}
	}
}

// Swapped operands keep the formula's shape and its value, so only their cells tell.
func TestAMovedReferenceIsFoundInAnOlderResult(t *testing.T) {
	parts := partsOfFile(t, filepath.Join(frozenFolder, "0.1.0", "bewertungsreserven"+frozenResultSuffix))
	pair := regexp.MustCompile(`<f>([A-Z]\d+)([*+])([A-Z]\d+)</f>`)
	for _, sheet := range sheetParts(parts) {
		parts[sheet] = pair.ReplaceAllString(parts[sheet], "<f>$3$2$1</f>")
	}
	found := bavcalc("verify", packed(t, parts))
	assert.Equal(t, exitFound, found.exit)
	assert.Contains(t, found.stdout, "has the formula")
}

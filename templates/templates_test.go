package templates

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/workbook/workbooktest"
)

func TestCommittedWorkbooksAreCurrent(t *testing.T) {
	var expected []string
	for _, choice := range Choices() {
		for file, example := range map[string]bool{choice.Name + ".xlsx": false, choice.Name + "-beispiel.xlsx": true} {
			expected = append(expected, file)
			template, err := New([]string{choice.Name}, example)
			require.NoError(t, err)
			var fresh bytes.Buffer
			require.NoError(t, template.Write(&fresh))
			committed, err := os.ReadFile(file)
			if err == nil && maps.Equal(workbooktest.Parts(t, committed), workbooktest.Parts(t, fresh.Bytes())) {
				continue
			}
			if assert.True(t, calctest.Updating(), "%s is out of date: UPDATE=1 go test ./templates", file) {
				require.NoError(t, os.WriteFile(file, fresh.Bytes(), 0o644))
			}
		}
	}
	present, err := filepath.Glob("*.xlsx")
	require.NoError(t, err)
	assert.ElementsMatch(t, expected, present)
}

func TestEachInputHasOneField(t *testing.T) {
	var onForms []string
	for _, form := range Forms() {
		for _, name := range form.Names() {
			d := Model().Lookup(name)
			require.True(t, d != nil && d.FullName == name, "sheet %s has the unknown name %s", form.Sheet, name)
			assert.NotContains(t, onForms, name, "it has two fields")
			onForms = append(onForms, name)
		}
	}
	for _, d := range Model().Definitions() {
		assert.False(t, d.IsInput() && !d.Unlisted && !slices.Contains(onForms, d.Name), "the input %s is on no form", d.Name)
	}
}

func TestTornadoLeadsAreHeadlineResults(t *testing.T) {
	for _, name := range tornadoLeads {
		d := Model().Lookup(name)
		assert.True(t, d != nil && d.Headline, name)
	}
}

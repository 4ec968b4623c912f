package templates

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/workbooktest"
)

func TestTheExamplesFormsShowWhatARunGives(t *testing.T) {
	type book struct {
		template workbook.Template
		stored   *calc.Inputs
	}
	var books []book
	var paths []string
	for _, s := range sets {
		if !strings.HasPrefix(s.name, gutachtenSet.name) {
			continue
		}
		template, err := New([]string{s.name}, true)
		require.NoError(t, err)
		path := filepath.Join(t.TempDir(), s.name+".xlsx")
		require.NoError(t, workbook.Save(path, template.Write))
		stored, run, sums := cellsRead(t, path, template.Values), Model().Run(template.Values, calc.Options{}), 0
		require.False(t, run.Failed(), run.Findings)
		for _, it := range run.Items() {
			if shown := stored.Values[it.Name].Value; it.Form() != nil && it.Role(0) == calc.Calculated && shown.IsNumber() {
				sums++
				assert.InDelta(t, it.Value().Float(), shown.Float(), 1e-6, "%s: %s", s.name, it.Name)
			}
		}
		assert.Greater(t, sums, 50, s.name)
		books, paths = append(books, book{template, stored}), append(paths, path)
	}
	for i, path := range workbooktest.Recalculate(t, paths...) {
		for name, input := range cellsRead(t, path, books[i].template.Values).Values {
			if before := books[i].stored.Values[name].Value; Model().Lookup(name).Form() != nil {
				assert.Equal(t, before.IsNumber(), input.Value.IsNumber(), name)
				assert.InDelta(t, before.Float(), input.Value.Float(), 1e-6, name)
			}
		}
	}
}

// cellsRead holds the entries in a template's forms to those that were put in, and returns all that it stores.
func cellsRead(t *testing.T, path string, values *calc.Inputs) *calc.Inputs {
	file, err := workbook.Open(path)
	require.NoError(t, err)
	read := file.Inputs(Model())
	assert.Empty(t, read.Findings)
	for _, d := range Model().Definitions() {
		if d.Form() != nil {
			assert.Equal(t, values.Values[d.Name].Value.String(), read.Values[d.Name].Value.String(), d.Name)
		}
	}
	return file.Stored(Model())
}

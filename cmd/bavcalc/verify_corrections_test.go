package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/templates"
)

var generatedList = regexp.MustCompile(`(?s)(<!-- Generated from the modules' Corrections.*?-->\r?\n).*(<!-- End of the generated list -->)`)

func TestTheManualListsTheCorrections(t *testing.T) {
	list := "\n| Since | Correction | Module | What was wrong |\n|---|---|---|---|\n"
	for _, module := range templates.Model().Modules() {
		for _, c := range module.Corrections {
			list += fmt.Sprintf("| %s | `%s` | %s | %s. |\n", c.Version, c.Name, module.Name, strings.TrimSuffix(c.Text.English, "."))
		}
	}
	path := filepath.Join(root, "docs", "format.md")
	page := string(fileContent(t, path))
	at := generatedList.FindStringSubmatchIndex(page)
	require.NotNil(t, at)
	current := page[:at[3]] + list + "\n" + page[at[4]:]
	if calctest.Updating() {
		require.NoError(t, os.WriteFile(path, []byte(current), 0o644))
		return
	}
	assert.True(t, page == current, "%s is out of date: UPDATE=1 go test ./...", path)
}

// A model of some modules cannot know the names of the others, so only the whole one shows a misspelled prefix.
func TestCorrectionsHaveNamesOfTheirOwnAndMoveKnownOnes(t *testing.T) {
	model, seen := templates.Model(), map[string]bool{}
	for _, module := range model.Modules() {
		for _, c := range module.Corrections {
			assert.False(t, seen[c.Name], c.Name)
			seen[c.Name] = true
			for _, name := range c.Moves {
				assert.True(t, model.Lookup(name) != nil || model.IsCheck(name), "%s: %s", c.Name, name)
			}
		}
	}
}

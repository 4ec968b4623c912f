package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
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

// TAMPERINGS=500 tries that many cells on every sheet.
func TestACorrectionExcusesNoTamperedFigure(t *testing.T) {
	slow(t)
	t.Parallel()
	perSheet, _ := strconv.Atoi(os.Getenv("TAMPERINGS")) // unset is 0
	for _, result := range correctedResults(t) {
		original, random := partsOfFile(t, result), rand.New(rand.NewPCG(6, 12))
		for _, sheet := range sheetParts(original) {
			if strings.Contains(original[sheet], "Formelmuster") || strings.Contains(original[sheet], "Formatversion") {
				continue // another version's record of itself is not compared
			}
			cells := storedFigure.FindAllStringSubmatch(original[sheet], -1)
			for _, at := range random.Perm(len(cells))[:min(max(perSheet, 2), len(cells))] {
				parts, changed := maps.Clone(original), tampered(random, cells[at])
				if changed == "" && cells[at][3] != "" {
					continue // another version's layout does not show that a link is gone
				}
				parts[sheet] = strings.Replace(parts[sheet], cells[at][0], changed, 1)
				found := bavcalc("verify", packed(t, parts))
				assert.Contains(t, found.stdout, "is not what the program would write", "%s %s: %s became %s", result, sheet, cells[at][0], changed)
			}
		}
	}
}

func correctedResults(t *testing.T) []string {
	results, err := filepath.Glob(filepath.Join(root, "testdata", "corrected", "*.xlsx"))
	require.NoError(t, err)
	require.NotEmpty(t, results)
	return results
}

package templates

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
)

// A formula beyond these limits holds a step that wants a name, or asks again where its inputs came from.
const longestFormula, mostQuestions = 400, 4

var (
	question    = regexp.MustCompile(`\b(GIVEN|KNOWN)\(`)
	nameOrValue = regexp.MustCompile(`^(-?[\w.%\[\]]*|"[^"]*")$`)
	// These follow from other declarations, not from a paper: a form's sums from its rows, a chart's data from its figure.
	derived = regexp.MustCompile(`^nw101_Pruefung_|^sens_Tornado_`)
)

func TestFormulasAreShortAndWrittenOut(t *testing.T) {
	isWrittenOut := sourceTexts(t)
	for _, module := range Model().Modules() {
		t.Run(module.Name, func(t *testing.T) {
			for name, formulas := range formulasOf(module) {
				if derived.MatchString(name) {
					continue
				}
				for _, formula := range formulas {
					formula = oneLine(formula)
					assert.LessOrEqual(t, len(formula), longestFormula, "%s is too long", name)
					assert.LessOrEqual(t, len(question.FindAllString(formula, -1)), mostQuestions, "%s asks too often", name)
					assert.True(t, nameOrValue.MatchString(formula) || isWrittenOut(formula), "%s is put together in Go", name)
				}
			}
		})
	}
}

func oneLine(formula string) string { return strings.Join(strings.Fields(formula), " ") }

func formulasOf(module *calc.Module) map[string][]string {
	formulas := map[string][]string{}
	add := func(name string, f calc.Figure) {
		formulas[name] = append(formulas[name], f.Formula, f.Default, f.Borrowed)
		for _, rule := range f.Rules {
			formulas[name] = append(formulas[name], rule.Holds)
		}
	}
	for _, part := range module.Parts {
		for _, figure := range part.Figures {
			if part.Form == nil { // a form's text is spelled out into names
				add(figure.Name, figure)
			}
		}
		for _, check := range part.Checks {
			add(check.Name, calc.Figure{Formula: check.Formula})
		}
		for _, table := range part.Tables {
			for _, column := range table.Columns {
				add(table.Name+"."+column.Name, column)
			}
			for _, cell := range slices.Concat(table.Rows...) {
				if formula, isFormula := strings.CutPrefix(cell, "="); isFormula {
					add(table.Name, calc.Figure{Formula: formula})
				}
			}
		}
	}
	return formulas
}

// sourceTexts tells whether a formula is one string in the modules' source, where each @ may stand for the same word.
func sourceTexts(t *testing.T) func(formula string) bool {
	plain := map[string]bool{}
	var families []string
	require.NoError(t, filepath.WalkDir("../calc", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		for node := range ast.Preorder(file) {
			if literal, is := node.(*ast.BasicLit); is && literal.Kind == token.STRING {
				text, _ := strconv.Unquote(literal.Value)
				text = oneLine(strings.TrimPrefix(text, "="))
				if plain[text] = true; strings.Contains(text, "@") {
					families = append(families, text)
				}
			}
		}
		return err
	}))
	return func(formula string) bool {
		return plain[formula] || slices.ContainsFunc(families, func(family string) bool { return isMember(formula, family) })
	}
}

func isMember(formula, family string) bool {
	start, gaps := strings.Index(family, "@"), strings.Count(family, "@")
	end := start + (len(formula)-len(family)+gaps)/gaps
	return start <= end && end <= len(formula) && !strings.ContainsAny(formula[start:end], " (,") &&
		strings.ReplaceAll(family, "@", formula[start:end]) == formula
}

package message_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/internal/message"
	"bavcalc/templates"
)

// wording lists the functions that word a message, with the position of its text.
var wording = map[string]int{
	"Say": 0, "Errorf": 0, "faultf": 0, "lazyFault": 0, "FaultValue": 0, "NewError": 2, "Refuse": 2,
	"misuse": 0, ".text": 0, "sayf": 0, "complainf": 0,
}

// forDevelopers are the files whose errors are faults in a declaration or a test, which no user meets.
var forDevelopers = regexp.MustCompile(`formula/(parse|check)\.go|pension/formular/|calc/(model|model_check|inputs_text|value)\.go|sheet/pack\.go|intake/recognise\.go|(calc|workbook)test/`)

var verb = regexp.MustCompile(`%(?:\[(\d)\])?(?:\.\d+)?([a-z%])`)

func constant(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil && e.Kind == token.STRING
	case *ast.BinaryExpr:
		left, leftIs := constant(e.X)
		right, rightIs := constant(e.Y)
		return left + right, leftIs && rightIs
	}
	return "", false
}

// verbsOf returns the verb that a format applies to each argument.
func verbsOf(format string) map[int]string {
	verbs, next := map[int]string{}, 0
	for _, match := range verb.FindAllStringSubmatch(format, -1) {
		if match[1] != "" {
			next = int(match[1][0] - '1')
		}
		if match[2] != "%" {
			verbs[next], next = strings.ReplaceAll(match[2], "q", "s"), next+1
		}
	}
	return verbs
}

// inventory is every text that the program can say, with the file or module that has it.
type inventory struct {
	t     *testing.T
	texts map[string]string
}

func (v inventory) add(text, where string) {
	if strings.ContainsAny(strings.ToLower(verb.ReplaceAllString(text, "")), "abcdefghijklmnopqrstuvwxyz") && v.texts[text] == "" {
		v.texts[text] = where
	}
}

func (v inventory) addCall(call *ast.CallExpr, path string) {
	name, owner := "", ""
	switch function := call.Fun.(type) {
	case *ast.Ident:
		name = function.Name
	case *ast.SelectorExpr:
		if name, owner = function.Sel.Name, fmt.Sprint(function.X); name == "text" {
			name = ".text"
		}
	}
	at, words := wording[name]
	switch {
	case owner == "fmt" && name == "Errorf" || owner == "errors" && name == "New":
		assert.Regexp(v.t, forDevelopers, path, "an error for users comes from calc.Errorf")
		return
	case owner == "flags" && strings.Contains(name, "Var"):
		at = len(call.Args) - 1
	case !words || at >= len(call.Args):
		return
	}
	text, isConstant := constant(call.Args[at])
	if arguments := len(call.Args) - at - 1; isConstant && arguments > 0 {
		assert.Len(v.t, verbsOf(text), arguments, "%s: %s", path, text)
	}
	if _, isSum := call.Args[at].(*ast.BinaryExpr); isConstant {
		v.add(text, path)
	} else {
		assert.False(v.t, isSum, "%s: a text that is put together has no entry", path)
	}
}

func allTexts(t *testing.T) map[string]string {
	v, root := inventory{t, map[string]string{}}, filepath.Join("..", "..", "..")
	require.NoError(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		ast.Inspect(file, func(node ast.Node) bool {
			if call, isCall := node.(*ast.CallExpr); isCall {
				v.addCall(call, filepath.ToSlash(path[len(root)+1:]))
			}
			return true
		})
		return err
	}))
	declared := func(text string, module *calc.Module) {
		key, _ := message.Pattern(text)
		v.add(key, "calc/"+module.Name)
	}
	for _, module := range templates.Model().Modules() {
		v.add(module.Summary, "calc/"+module.Name)
		declared(module.Supply, module)
		for _, part := range module.Parts {
			for _, check := range part.Checks {
				declared(check.Else, module)
			}
		}
	}
	for _, d := range templates.Model().Definitions() {
		for _, figure := range append([]*calc.Definition{d}, d.Columns...) {
			for _, rule := range figure.Rules {
				declared(rule.Else, d.Module)
			}
		}
	}
	for _, choice := range templates.Choices() {
		v.add(choice.Summary, "templates")
	}
	return v.texts
}

func TestTheCatalogueHasEveryMessageAndNoOther(t *testing.T) {
	texts, german := allTexts(t), message.Catalogue()
	for _, english := range slices.Sorted(maps.Keys(texts)) {
		if german[english] == "" {
			t.Errorf("no German for %s %q", texts[english], english)
		} else {
			assert.Equal(t, verbsOf(english), verbsOf(german[english]), english)
		}
	}
	for english := range german {
		if texts[english] == "" {
			t.Errorf("nothing says %q", english)
		}
	}
}

func TestNumbersAndCausesFollowTheLanguage(t *testing.T) {
	rate, _ := calc.NumberValue("0.04032")
	said := calc.Say("%s %s %d", calc.Rate.Say(rate), rate, 60000)
	assert.Equal(t, calc.Message{English: "4.032 % 0.04032 60,000", German: "4,032 % 0,04032 60.000"}, said)

	err := calc.Errorf("cannot read %s: %s", "a.csv", fs.ErrNotExist)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	assert.Contains(t, calc.Say("%s", err).German, "a.csv lässt sich nicht lesen: Diese Datei gibt es nicht")

	fault := calc.FaultOf(calc.Say("is empty"))
	assert.Equal(t, []string{"is empty", "ist leer"}, []string{fault.String(), fault.In(message.German)})
}

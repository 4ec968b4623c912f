package main

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
)

// fund is an input to try the whole program on: an example, or a file of testdata/funds.
type fund struct{ name, base, changes string }

func example(name string) fund { return fund{name: name, base: name + " example"} }

// everyFund is for what each module's declarations must stand up to.
func everyFund(t testing.TB) []fund {
	if testing.Short() {
		return []fund{example("rechnungszins")}
	}
	var all []fund
	for _, choice := range templates.Choices() {
		all = append(all, example(choice.Name))
	}
	files, err := filepath.Glob(filepath.Join(root, "testdata", "funds", "*.txt"))
	require.NoError(t, err)
	for _, file := range files {
		base, changes, _ := strings.Cut(string(fileContent(t, file)), "\n")
		all = append(all, fund{strings.TrimSuffix(filepath.Base(file), ".txt"), strings.TrimPrefix(base, "# "), changes})
	}
	return all
}

// sampleFunds is for what works alike for all modules. It holds the fewest examples, taken in their order,
// in which each module occurs, so a module that joins a set adds no fund. EVERY_FUND=1 takes them all.
func sampleFunds(t testing.TB) []fund {
	if os.Getenv("EVERY_FUND") != "" {
		return everyFund(t)
	}
	seen := map[*calc.Module]bool{}
	return slices.DeleteFunc(everyFund(t), func(f fund) bool {
		if f.changes != "" {
			return true
		}
		template, err := templates.New([]string{f.name}, false)
		require.NoError(t, err)
		before := len(seen)
		for d := range template.Model.Needs(template.Modules...) {
			seen[d.Module] = true
		}
		return len(seen) == before
	})
}

// run returns the paths of the fund's input and result, in a folder of the test's own.
func (f fund) run(t testing.TB) (input, result string) {
	folder := t.TempDir()
	input, result = filepath.Join(folder, "eingabe.xlsx"), filepath.Join(folder, f.name+".xlsx")
	first := firstRunOf(f)
	first.Lock()
	defer first.Unlock()
	if first.result == nil {
		f.runAfresh(t, input, result)
		first.input, first.result = fileContent(t, input), fileContent(t, result)
	}
	require.NoError(t, errors.Join(os.WriteFile(input, first.input, 0o600), os.WriteFile(result, first.result, 0o600)))
	return input, result
}

func (f fund) runAfresh(t testing.TB, input, result string) {
	writeInput(t, input, f.base, f.changes)
	mustRun(t, "run", input, "-o", result)
}

// firstRun keeps a fund's files, so that it is calculated once however many tests look at it.
type firstRun struct {
	sync.Mutex
	input, result []byte
}

var firstRuns sync.Map

func firstRunOf(f fund) *firstRun {
	run, _ := firstRuns.LoadOrStore(f, &firstRun{})
	return run.(*firstRun)
}

func calculate(t testing.TB, path string) *calc.Result {
	file, err := workbook.Open(path)
	require.NoError(t, err)
	result := templates.Model().Run(file.Inputs(templates.Model()), calc.Options{Only: file.Only()})
	require.False(t, result.Failed(), "%v", result.Findings)
	return result
}

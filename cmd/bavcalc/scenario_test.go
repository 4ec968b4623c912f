package main

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/workbook/workbooktest"
)

// TestScenarios plays each file in testdata/scenarios in an empty folder. Its README lists the steps.
func TestScenarios(t *testing.T) {
	files, err := filepath.Glob(filepath.Join(root, "testdata", "scenarios", "*.txt"))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		t.Run(strings.TrimSuffix(filepath.Base(file), ".txt"), func(t *testing.T) {
			script, err := os.ReadFile(file)
			require.NoError(t, err)
			t.Chdir(t.TempDir())
			s := scenario{t: t}
			for _, step := range parseSteps(string(script)) {
				t.Log(step.verb, step.rest)
				s.play(step)
			}
		})
	}
}

type step struct{ verb, rest, body string }

func parseSteps(script string) []step {
	var steps []step
	for line := range strings.Lines(strings.ReplaceAll(script, "\r\n", "\n")) {
		if body, indented := strings.CutPrefix(line, "  "); indented {
			steps[len(steps)-1].body += body
		} else if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			verb, rest, _ := strings.Cut(line, " ")
			steps = append(steps, step{verb: verb, rest: rest})
		}
	}
	return steps
}

type scenario struct {
	t    *testing.T
	last outcome
}

func (s *scenario) play(step step) {
	t := s.t
	file, rest, _ := strings.Cut(step.rest, " ")
	target, entry, _ := strings.Cut(rest, " ")
	switch step.verb {
	case "input":
		writeInput(t, file, rest, step.body)
	case "file":
		require.NoError(t, os.MkdirAll(filepath.Dir(file), 0o700))
		require.NoError(t, os.WriteFile(file, []byte(step.body), 0o600))
	case "book":
		writeBook(t, file, step.body)
	case "zip":
		members := map[string]string{}
		for _, name := range strings.Fields(rest) {
			members[name] = string(s.read(name))
		}
		require.NoError(t, os.WriteFile(file, workbooktest.Pack(t, members), 0o600))
	case "copy":
		require.NoError(t, os.WriteFile(rest, s.read(s.arguments(file)[0]), 0o600))
	case "resave":
		require.NoError(t, os.WriteFile(file, s.read(workbooktest.Recalculate(t, file)[0]), 0o600))
	case "type":
		workbooktest.Type(t, file, target, entry)
	case "falsify":
		workbooktest.Falsify(t, file, target, entry)
	case "0", "1", "2":
		s.last = bavcalc(s.arguments(rest)...)
		require.Equal(t, step.verb, strconv.Itoa(s.last.exit), s.last.stdout+s.last.stderr)
	default:
		s.expect(step, file, target, entry)
	}
}

func (s *scenario) expect(step step, file, target, entry string) {
	t := s.t
	squeezed := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	switch step.verb {
	case "stdout":
		require.Contains(t, squeezed(s.last.stdout), squeezed(step.rest))
	case "stderr":
		require.Contains(t, squeezed(s.last.stderr), squeezed(step.rest))
	case "never":
		require.NotContains(t, squeezed(s.last.stdout+s.last.stderr), squeezed(step.rest))
	case "holds":
		require.Equal(t, entry, workbooktest.Value(t, file, target).String())
	case "same":
		require.True(t, string(s.read(file)) == string(s.read(target)), "the files differ")
	case "files":
		entries, err := os.ReadDir(".")
		require.NoError(t, err)
		var names []string
		for _, entry := range entries {
			names = append(names, entry.Name())
		}
		require.ElementsMatch(t, strings.Fields(step.rest), names)
	default:
		t.Fatalf("unknown step %q", step.verb)
	}
}

func (s *scenario) read(file string) []byte {
	data, err := os.ReadFile(file)
	require.NoError(s.t, err)
	return data
}

func (s *scenario) arguments(line string) []string {
	if line == "" {
		return nil
	}
	reader := csv.NewReader(strings.NewReader(line))
	reader.Comma = ' '
	args, err := reader.Read()
	require.NoError(s.t, err)
	for i, arg := range args {
		if name, shared := strings.CutPrefix(arg, "$SHARED/"); shared {
			args[i] = calctest.Shared(s.t, name)
		} else if name, own := strings.CutPrefix(arg, "$ROOT/"); own {
			args[i] = filepath.Join(root, name)
		}
	}
	return args
}

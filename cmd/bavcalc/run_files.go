package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/workbook"
)

// task is one input workbook of a run, and how it last went.
type task struct {
	input, output string
	filled        string   // the copy of the user's workbook, once it is written
	read          []string // the files that it last read, or tried to
	failed        bool
	blocked       bool // its output was open in Excel
	findings      []calc.Finding
}

// plan pairs each input with its output. What a wildcard catches from an earlier run is passed over.
func (r *runRequest) plan(c *console, args []string) ([]*task, error) {
	inputs := expandWildcards(args)
	if lists, workbooks := partition(inputs, isPlainList); len(workbooks) > 0 {
		inputs, r.extras.Tables = workbooks, append(r.extras.Tables, lists...)
	}
	var tasks []*task
	for _, input := range inputs {
		written := func(other string) bool { return other != input && job.SamePath(input, r.outputFor(other)) }
		switch {
		case slices.ContainsFunc(tasks, func(t *task) bool { return job.SamePath(t.input, input) }):
		case len(inputs) > 1 && (strings.HasPrefix(filepath.Base(input), "~$") || job.SamePath(input, r.findings) && isFindingList(input)):
		case slices.ContainsFunc(inputs, written) && isResult(input):
			c.complainf("note: %s", calc.Say("%s is passed over, since it is the result of another input", input))
		default:
			tasks = append(tasks, &task{input: input, output: r.outputFor(input)})
		}
	}
	switch {
	case len(tasks) == 0:
		return nil, misuse("name an input workbook")
	case len(tasks) > 1 && r.fill != "":
		return nil, misuse("--fill takes the results of one input workbook")
	case len(tasks) > 1 && r.output != "" && !isFolder(r.output):
		return nil, misuse("with several inputs, -o names an existing folder")
	}
	return tasks, r.checkOutputs(tasks)
}

func partition(paths []string, test func(string) bool) (passing, others []string) {
	for _, path := range paths {
		if test(path) {
			passing = append(passing, path)
		} else {
			others = append(others, path)
		}
	}
	return passing, others
}

func isPlainList(path string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".txt", ".zip"}, strings.ToLower(filepath.Ext(path)))
}

func (r *runRequest) outputFor(input string) string {
	beside := job.Stem(input) + job.ResultSuffix + ".xlsx"
	switch {
	case r.output == "":
		return beside
	case isFolder(r.output):
		return filepath.Join(r.output, filepath.Base(beside))
	}
	return r.output
}

func (r *runRequest) checkOutputs(tasks []*task) error {
	read := r.extras.Paths()
	for i, t := range tasks {
		if at := slices.IndexFunc(tasks[:i], func(other *task) bool { return job.SamePath(other.output, t.output) }); at >= 0 {
			return calc.Errorf("%s and %s would both be written to %s; rename one", tasks[at].input, t.input, t.output)
		}
		if err := job.CheckExtension(t.output); err != nil {
			return err
		}
		read = append(read, t.input, t.output)
	}
	if r.findings == "" {
		return nil
	}
	_, absent := os.Stat(r.findings)
	if absent == nil && !isFindingList(r.findings) || slices.ContainsFunc(read, func(path string) bool { return job.SamePath(path, r.findings) }) {
		return calc.Errorf("%s is another workbook and is not replaced by findings; give --findings a new name", r.findings)
	}
	return job.CheckExtension(r.findings)
}

// expandWildcards does what the shells of Windows leave to the program. As there, case is ignored and brackets are ordinary.
func expandWildcards(args []string) []string {
	var paths []string
	for _, arg := range args {
		matches, _ := filepath.Glob(anyCase(arg))
		if _, absent := os.Stat(arg); absent == nil || len(matches) == 0 {
			matches = []string{arg}
		}
		paths = append(paths, matches...)
	}
	return paths
}

// anyCase returns a pattern in which each letter from the first part with a wildcard on stands for both its cases.
func anyCase(arg string) string {
	var pattern strings.Builder
	wild := strings.IndexAny(arg, "*?")
	first := strings.LastIndexAny(arg[:max(wild, 0)], `/\`) + 1
	for at, r := range arg {
		if lower, upper := unicode.ToLower(r), unicode.ToUpper(r); r == '[' || wild >= 0 && at >= first && lower != upper {
			pattern.WriteString("[" + string(lower) + string(upper) + "]")
		} else {
			pattern.WriteRune(r)
		}
	}
	return pattern.String()
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func isResult(path string) bool {
	file, err := workbook.Open(path)
	return err == nil && file.IsResult()
}

func isFindingList(path string) bool {
	file, err := workbook.Open(path)
	return err == nil && file.IsFindingList()
}

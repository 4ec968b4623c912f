package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"bavcalc/calc"
	"bavcalc/workbook"
)

const resultSuffix, filledSuffix = "-ergebnis", "-ausgefuellt"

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
func (j *runJob) plan(c *console, args []string) ([]*task, error) {
	inputs := expandWildcards(args)
	if lists, workbooks := partition(inputs, isPlainList); len(workbooks) > 0 {
		inputs, j.extras.Tables = workbooks, append(j.extras.Tables, lists...)
	}
	var tasks []*task
	for _, input := range inputs {
		written := func(other string) bool { return other != input && samePath(input, j.outputFor(other)) }
		switch {
		case slices.ContainsFunc(tasks, func(t *task) bool { return samePath(t.input, input) }):
		case len(inputs) > 1 && (strings.HasPrefix(filepath.Base(input), "~$") || samePath(input, j.findings) && isFindingList(input)):
		case slices.ContainsFunc(inputs, written) && isResult(input):
			c.complainf("note: %s", calc.Say("%s is passed over, since it is the result of another input", input))
		default:
			tasks = append(tasks, &task{input: input, output: j.outputFor(input)})
		}
	}
	switch {
	case len(tasks) == 0:
		return nil, misuse("name an input workbook")
	case len(tasks) > 1 && j.fill != "":
		return nil, misuse("--fill takes the results of one input workbook")
	case len(tasks) > 1 && j.output != "" && !isFolder(j.output):
		return nil, misuse("with several inputs, -o names an existing folder")
	}
	return tasks, j.checkOutputs(tasks)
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

func (j *runJob) outputFor(input string) string {
	beside := stem(input) + resultSuffix + ".xlsx"
	switch {
	case j.output == "":
		return beside
	case isFolder(j.output):
		return filepath.Join(j.output, filepath.Base(beside))
	}
	return j.output
}

func (j *runJob) checkOutputs(tasks []*task) error {
	read := j.extras.paths()
	for i, t := range tasks {
		if at := slices.IndexFunc(tasks[:i], func(other *task) bool { return samePath(other.output, t.output) }); at >= 0 {
			return calc.Errorf("%s and %s would both be written to %s; rename one", tasks[at].input, t.input, t.output)
		}
		if err := checkExtension(t.output); err != nil {
			return err
		}
		read = append(read, t.input, t.output)
	}
	if j.findings == "" {
		return nil
	}
	_, absent := os.Stat(j.findings)
	if absent == nil && !isFindingList(j.findings) || slices.ContainsFunc(read, func(path string) bool { return samePath(path, j.findings) }) {
		return calc.Errorf("%s is another workbook and is not replaced by findings; give --findings a new name", j.findings)
	}
	return checkExtension(j.findings)
}

func checkExtension(output string) error {
	if !strings.EqualFold(filepath.Ext(output), ".xlsx") {
		return calc.Errorf("cannot write %s: the name must end in .xlsx, or Excel will not open it", output)
	}
	return nil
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

func stem(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func externalPath(output, table string) string { return stem(output) + "-" + table + ".csv" }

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

// samePath takes names of files that do not exist yet for equal if they differ only in case, as they are on Windows.
func samePath(a, b string) bool {
	first, firstAbsent := os.Stat(a)
	second, secondAbsent := os.Stat(b)
	if firstAbsent == nil || secondAbsent == nil {
		return firstAbsent == nil && secondAbsent == nil && os.SameFile(first, second)
	}
	a, _ = filepath.Abs(a)
	b, _ = filepath.Abs(b)
	return strings.EqualFold(a, b)
}

func refuseToReplace(output string, inputs []string) error {
	if slices.ContainsFunc(inputs, func(input string) bool { return samePath(input, output) }) {
		return calc.Errorf("%s is an input of this run and is never written; choose another name with -o", output)
	}
	return nil
}

// refuseToLoseEntries guards a filled input workbook that this run does not happen to read.
func refuseToLoseEntries(output string) error {
	if existing, err := workbook.Open(output); err == nil && !existing.IsResult() && hasEntries(existing) {
		return calc.Errorf("%s is an input workbook and is never written; choose another name with -o", output)
	}
	return nil
}

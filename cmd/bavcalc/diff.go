package main

import (
	"cmp"
	"errors"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
)

var diffCommand = command{
	name:      "diff",
	arguments: "OLD NEW [flags]",
	summary:   calc.Say("Compare two workbooks by name, and say why the results moved"),
	help: func(c *console) string {
		return c.text(`Results and input workbooks are compared by name and table rows by their key, so moved cells, sorted rows
and re-saving are no differences. Exit 0: the same. 1: different. 2: trouble.

Examples:
  bavcalc diff 2024-ergebnis.xlsx 2025-ergebnis.xlsx -o vergleich.xlsx
  bavcalc diff entwurf.xlsx final.xlsx --abs-tol 1 --abs-tol 0.001%`)
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var r diffRequest
		flags.StringVarP(&r.output, "output", "o", "", "write every difference and the bridge charts to the workbook `FILE`")
		flags.StringArrayVar(&r.absolute, "abs-tol", nil, "hide changes of amounts up to `LIMIT` euros, or with % those of percentages (repeatable)")
		flags.StringVar(&r.relative, "rel-tol", "", "hide changes up to this `SHARE` of the old value, such as 0.1% or 1e-6")
		flags.BoolVar(&r.noAttribution, "no-attribution", false, "do not recalculate to find each input's contribution")
		flags.BoolVar(&r.all, "all", false, "list every difference, however many there are")
		flags.BoolVar(&r.json, "json", false, "print every difference as JSON")
		return r.run
	},
}

type diffRequest struct {
	output                   string
	absolute                 []string
	relative                 string
	noAttribution, all, json bool
}

func (r *diffRequest) run(c *console, args []string) error {
	if len(args) != 2 {
		return misuse("name two workbooks, the old one first")
	}
	tolerance, err := r.tolerance()
	if err != nil {
		return err
	}
	before, oldFault := workbook.Open(args[0])
	after, newFault := workbook.Open(args[1])
	if err := errors.Join(oldFault, newFault, r.checkOutput(args)); err != nil {
		return err
	}
	comparison, err := audit.Diff(before, after, templates.Model(), tolerance)
	if err != nil {
		return err
	}
	if !r.noAttribution {
		comparison.Attribute(c.progress)
	}
	if r.output != "" {
		if err := workbook.Save(r.output, comparison.Write); err != nil {
			return err
		}
	}
	if !r.json {
		diffPrinter{c, comparison, r.all}.print(r.output)
	} else if err := sayJSON(c, newDiffDocument(comparison, r.output)); err != nil {
		return err
	}
	if !comparison.Same() {
		return exitError(exitFound)
	}
	return nil
}

// checkOutput keeps a slip of the hand from replacing a workbook under audit.
func (r *diffRequest) checkOutput(compared []string) error {
	if r.output == "" {
		return nil
	}
	if existing, err := workbook.Open(r.output); err == nil && existing.IsResult() {
		return calc.Errorf("%s is a result and is not replaced by a comparison; choose another name with -o", r.output)
	}
	return cmp.Or(job.CheckExtension(r.output), job.RefuseToReplace(r.output, compared), job.RefuseToLoseEntries(r.output))
}

func (r *diffRequest) tolerance() (audit.Tolerance, error) {
	var t audit.Tolerance
	var err error
	for _, text := range r.absolute {
		limit := &t.Amount
		if strings.HasSuffix(strings.TrimSpace(text), "%") {
			limit = &t.Points
		}
		if *limit, err = parseLimit("--abs-tol", text); err != nil {
			return t, err
		}
	}
	if r.relative != "" {
		t.Relative, err = parseLimit("--rel-tol", r.relative)
	}
	return t, err
}

var groupedOrDecimal = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)

// parseLimit reads a number with a decimal point or comma, and perhaps a percent sign.
func parseLimit(flag, text string) (float64, error) {
	digits, percent := strings.CutSuffix(strings.TrimSpace(text), "%")
	limit, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(digits), ",", ".", 1), 64)
	if err != nil || limit < 0 || math.IsNaN(limit) || math.IsInf(limit, 0) {
		return 0, misuse("%s: found %q, expected a number of at least 0, without thousands separators", flag, text)
	}
	if percent {
		return limit / 100, nil
	}
	if groupedOrDecimal.MatchString(digits) {
		return 0, misuse("%s: %q reads differently in German and in English; write it without thousands separator or with other decimal places", flag, text)
	}
	return limit, nil
}

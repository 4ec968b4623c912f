package calc

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"bavcalc/calc/internal/formula"
)

// The underscore after the prefix keeps a name from looking like a cell, which Excel would reject.
var (
	namePattern   = regexp.MustCompile(`^[a-z][a-z0-9]+_\w+$`)
	columnPattern = regexp.MustCompile(`^[A-Za-z]\w*$`)
)

var versionPattern = regexp.MustCompile(`^\d+\.\d+\.\d+$`)

// Excel's limits on a validation's texts and on a sheet's name.
const longestPrompt, longestSheetName = 255, 31

func (m *Model) checkDeclaration(d *Definition) {
	if d.isKernel() {
		if d.Kernel.Method == "" || d.Kernel.Run == nil {
			m.fault(d, "its kernel needs a Method and a Run")
		}
		return
	}
	m.require(d, []requirement{
		{d.Parent == nil && !namePattern.MatchString(d.Name), "a name is prefix_Symbol, in ASCII"},
		{d.Parent != nil && !columnPattern.MatchString(d.Name), "a column key has ASCII letters, digits and underscores"},
		{d.Alias != "" && (d.Table != nil || !namePattern.MatchString(d.Alias)), "an Alias is a name for a single figure"},
		{d.Compared && (d.Default == "" || d.Parent != nil), "only a single figure with a Default can be Compared"},
		{d.Label == "", "has no Label"},
		{d.Unit == 0 && !d.IsTable(), "has no Unit"},
		{d.Source == Source{}, "has no Source"},
		{d.waysToAValue() > 1, "has more than one of Formula, Default, Optional, Parameter and Kernel"},
		{d.Parameter != nil && d.Parent != nil, "a column cannot be a Parameter; use Table.Rows"},
		{d.Market && (len(d.since) == 0 || d.since[0].IsBlank()), "a Market figure needs the day of its observation"},
		{!slices.IsSortedFunc(d.since, func(a, b Value) int { return a.Int() - b.Int() }), "its dates must rise"},
		{len(d.Choices) > 0 && !d.Unit.IsText(), "Choices need the unit Text or Verdict"},
		{d.IsTable() && slices.ContainsFunc(d.Table.Key, func(key string) bool { return m.byName[d.Name+"."+key] == nil }), "its Key is no column"},
		{d.From != "" && (m.byName[d.From] == nil || m.byName[d.From].IsTable()), "From must name a figure or a column"},
		{d.check != nil && (d.check.Else == "" || m.Lookup(d.Name) != nil), "a check needs an Else and a name of its own"},
		{d.check != nil && d.expr != nil && !compares(d.expr), "a check is one comparison"},
	})
	m.checkExcelsLimits(d)
	if d.check != nil {
		m.parseValue(d, d.check.Tolerance, Factor)
	}
}

func (m *Model) checkExcelsLimits(d *Definition) {
	m.require(d, []requirement{
		{utf8.RuneCountInString(d.Hint) > longestPrompt && !d.IsTable(), "Excel allows 255 characters in a Hint"},
		{len(strings.Join(d.Words(), ",")) > longestPrompt, "Excel allows 255 characters in a list of Choices"},
		{d.IsTable() && utf8.RuneCountInString(d.Table.Sheet) > longestSheetName, "Excel allows 31 characters in a Sheet"},
	})
}

type requirement struct {
	broken  bool
	problem string
}

func (m *Model) require(d *Definition, requirements []requirement) {
	for _, r := range requirements {
		if r.broken {
			m.fault(d, r.problem)
		}
	}
}

func (d *Definition) waysToAValue() int {
	ways := 0
	for _, set := range []bool{d.Formula != "", d.Default != "", d.Optional, d.Parameter != nil, d.Kernel != nil} {
		if set {
			ways++
		}
	}
	return ways
}

func compares(e *formula.Expr) bool {
	if e.IsCall("WHEN") {
		return compares(e.Args[1]) && compares(e.Args[2])
	}
	return e.IsComparison() || e.IsCall(formula.None)
}

func (m *Model) checkReferences(d *Definition) {
	all := slices.Concat(d.formulas(), d.rules)
	if d.borrowed != nil {
		all = append(all, d.borrowed)
	}
	for _, e := range all {
		m.checkOperands(d, e, true)
	}
	for _, rule := range d.rules {
		if len(formula.Switches(rule)) > 0 {
			m.fault(d, "a Rule has no WHEN or CASE; use OR")
		}
	}
}

func (m *Model) checkOperands(d *Definition, e *formula.Expr, readsValue bool) {
	if e.Form == formula.Reference {
		m.checkReference(d, e.Ref, readsValue)
	}
	for _, arg := range e.Args {
		m.checkOperands(d, arg, readsValue && !isQuestion(e))
	}
}

func (m *Model) checkReference(d *Definition, ref formula.Ref, readsValue bool) {
	switch target := m.byName[ref.Name]; {
	case target == nil || target.FullName != ref.Name:
		m.fault(d, "refers to the unknown name "+ref.Name+m.DidYouMean(ref.Name))
	case target.IsTable() && readsValue:
		m.fault(d, "refers to the table "+ref.Name+" where a column is needed")
	}
}

func (m *Model) checkParts() {
	for _, module := range m.modules {
		for _, correction := range module.Corrections {
			m.checkCorrection(correction)
		}
		for _, part := range module.Parts {
			for _, name := range part.StartedBy {
				if m.byName[name] == nil {
					m.faults = append(m.faults, fmt.Errorf("part %q: StartedBy has the unknown name %s", part.Title, name))
				}
			}
			m.checkRollForwards(part)
			if part.Form != nil {
				m.checkForm(part)
			}
			m.checkCharts(part)
		}
	}
}

func (m *Model) checkCharts(part Part) {
	for _, chart := range part.Charts {
		for _, series := range append([]Series{{Column: chart.Category}}, chart.Series...) {
			if m.byName[chart.Table+"."+series.Column] == nil {
				m.faults = append(m.faults, fmt.Errorf("chart %q: no column %s.%s", chart.Title, chart.Table, series.Column))
			}
		}
	}
}

func (m *Model) checkRollForwards(part Part) {
	for _, r := range part.RollForwards {
		for _, name := range slices.Concat([]string{r.Of, r.Opening, r.List, r.Leavers}, r.Lines, r.ByReason) {
			if m.byName[strings.TrimPrefix(name, "-")] == nil {
				m.faults = append(m.faults, fmt.Errorf("part %q: a RollForward has the unknown name %s", part.Title, name))
			}
		}
	}
}

// checkCorrection passes over the names of a module that the model lacks, since a correction may move one that uses its own.
func (m *Model) checkCorrection(c Correction) {
	if c.Name == "" || !versionPattern.MatchString(c.Version) || c.Text.English == "" || len(c.Moves) == 0 {
		m.faults = append(m.faults, fmt.Errorf("correction %q: needs a Name, a Version like 0.2.0, a Text and Moves", c.Name))
	}
	names := c.Moves
	if e, err := c.condition(); err != nil {
		m.faults = append(m.faults, fmt.Errorf("correction %q: Where: %w", c.Name, err))
	} else if e != nil {
		names = slices.Concat(names, namesIn(e))
	}
	for _, name := range names {
		if d := m.step(name); d == nil && m.Claims(name) || d != nil && d.FullName != name {
			m.faults = append(m.faults, fmt.Errorf("correction %q: has the unknown name %s%s", c.Name, name, m.DidYouMean(name)))
		}
	}
}

package calc

import (
	"strconv"

	"bavcalc/calc/internal/formula"
)

// probeSuffix follows a Compared figure's name in that of its check.
const probeSuffix = "_Probe"

// failedProbes holds each given figure that is Compared against its Default. A pasted form has hundreds, so only those that fail are kept.
func (r *run) failedProbes() []*Item {
	var failed []*Item
	for _, d := range r.model.definitions {
		if !d.Compared || r.given[d] == nil || r.options.Reuse != nil {
			continue
		}
		if it := r.items[d]; len(r.options.Only) > 0 && (it == nil || !it.included) {
			continue
		}
		if probe := r.probe(d); probe != nil && !probe.failed && !r.outcome(probe).Passed() {
			failed = append(failed, probe)
		}
	}
	return failed
}

// probe returns nil where the Default cannot be worked out, or says nothing about the fund.
func (r *run) probe(d *Definition) *Item {
	derived := r.need(&Definition{Figure: Figure{Name: d.Name, Unit: d.Unit}, FullName: d.Name, Module: d.Module, expr: d.expr})
	if derived.failed || !derived.Value().IsNumber() || len(derived.variants[0].expr.Refs()) == 0 {
		return nil
	}
	source := derived.variants[0].expr
	check := &Check{
		Name: d.Name + probeSuffix, Label: "Die Eingabe passt zu dem, woraus sie folgt: " + d.Label, Unit: d.Unit, Vital: true,
		Tolerance: roundingOf(d.Unit, len(source.Refs())),
		Else:      Say("the entry differs from what its parts or its source give").English,
	}
	if source.Form == formula.Operation {
		source = &formula.Expr{Form: formula.Group, Args: []*formula.Expr{source}}
	}
	typed := &formula.Expr{Form: formula.Reference, Ref: formula.Ref{Name: d.Name}}
	return r.need(&Definition{
		Figure:   Figure{Name: check.Name, Label: check.Label, Unit: d.Unit, Source: d.Source},
		FullName: check.Name, Module: d.Module, Part: d.Part, check: check, isProbe: true,
		expr: &formula.Expr{Form: formula.Operation, Text: "=", Args: []*formula.Expr{typed, source}},
	})
}

// roundingOf is how far a figure may miss where it and its terms are typed in whole euros or whole percent.
func roundingOf(unit Unit, terms int) string {
	switch {
	case unit == Euro:
		return strconv.Itoa(terms)
	case unit.IsPercent():
		return "0.01"
	}
	return ""
}

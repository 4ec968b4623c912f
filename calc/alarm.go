package calc

import (
	"cmp"
	"slices"
)

// alarm is a failed vital check.
type alarm struct {
	Finding
	inputs   map[*Definition]bool
	verdicts []string
}

// raise reports the alarms. One slip can fail many checks, so those with an input in common give one warning.
func (r *run) raise(alarms []alarm) {
	const fewestGrouped = 3
	for len(alarms) > 0 {
		group := alarms[:1]
		suspects, sharing := r.commonestInput(alarms)
		if len(sharing) >= fewestGrouped {
			group = sharing
		}
		finding := group[0].Finding
		var names, verdicts []string
		for _, a := range group {
			names = append(names, a.Name)
			verdicts = append(verdicts, slices.DeleteFunc(a.verdicts, func(name string) bool { return slices.Contains(verdicts, name) })...)
		}
		if len(names) > 1 {
			finding = r.withOthers(finding, names[1:], suspects)
		}
		if verdicts != nil {
			finding.Message = Say("%s; this puts under reservation: %s", finding.Message, Abridge(verdicts))
		}
		r.report(finding)
		alarms = slices.DeleteFunc(alarms, func(a alarm) bool { return slices.Contains(names, a.Name) })
	}
}

// withOthers adds the further checks of a group to its warning. It names their common inputs only if these are few enough to look at.
func (r *run) withOthers(finding Finding, checks []string, suspects []*Definition) Finding {
	const mostNamed = 4
	var names []string
	for _, d := range suspects {
		names = append(names, cmp.Or(d.Parent, d).Name)
	}
	if names = slices.Compact(names); len(names) > mostNamed {
		finding.Message = Say("%s; %d related checks fail too: %s", finding.Message, len(checks), Abridge(checks))
		return finding
	}
	if len(suspects) == 1 {
		finding.Place = r.inputs.Place(suspects[0], WholeColumn)
	}
	finding.Message = Say("%s; %d more checks that rest on %s fail too: %s", finding.Message, len(checks), Abridge(names), Abridge(checks))
	return finding
}

// commonestInput returns the inputs that most of the alarms rest on, and those alarms.
func (r *run) commonestInput(alarms []alarm) (suspects []*Definition, most []alarm) {
	for _, d := range r.model.all {
		sharing := slices.DeleteFunc(slices.Clone(alarms), func(a alarm) bool { return !a.inputs[d] })
		if len(sharing) > len(most) {
			most = sharing
		}
	}
	for _, d := range r.model.all {
		if most != nil && !slices.ContainsFunc(most, func(a alarm) bool { return !a.inputs[d] }) {
			suspects = append(suspects, d)
		}
	}
	return suspects, most
}

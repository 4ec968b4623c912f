package calc

import "slices"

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
		suspect, sharing := r.commonestInput(alarms)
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
			finding.Message = Say("%s; %d more checks that rest on %s fail too: %s", finding.Message, len(names)-1, suspect, Abridge(names[1:]))
		}
		if verdicts != nil {
			finding.Message = Say("%s; this puts under reservation: %s", finding.Message, Abridge(verdicts))
		}
		r.report(finding)
		alarms = slices.DeleteFunc(alarms, func(a alarm) bool { return slices.Contains(names, a.Name) })
	}
}

// commonestInput names the inputs that most of the alarms rest on, and returns those alarms.
func (r *run) commonestInput(alarms []alarm) (suspects string, most []alarm) {
	for _, d := range r.model.all {
		sharing := slices.DeleteFunc(slices.Clone(alarms), func(a alarm) bool { return !a.inputs[d] })
		if len(sharing) > len(most) {
			most = sharing
		}
	}
	var names []string
	for _, d := range r.model.all {
		if most != nil && !slices.ContainsFunc(most, func(a alarm) bool { return !a.inputs[d] }) {
			if d.Parent != nil {
				d = d.Parent
			}
			names = append(names, d.Name)
		}
	}
	return Abridge(slices.Compact(names)), most
}

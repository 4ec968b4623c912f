package read

import (
	"cmp"
	"maps"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// listedFindings is how many findings of one kind are spelled out; the rest are counted.
const listedFindings = 10

type findingKind struct {
	severity calc.Severity
	name     string
}

func (r *reader) place(area xlsx.Area) calc.Place {
	return calc.Place{File: r.file.Name, Sheet: area.Sheet, Cell: area.Cells()}
}

func (r *reader) cellPlace(sheet *xlsx.Sheet, row, column int) calc.Place {
	return calc.Place{File: r.file.Name, Sheet: sheet.Name, Cell: xlsx.Address(row, column)}
}

func (r *reader) fail(name string, place calc.Place, message calc.Message) {
	r.report(calc.Error, name, place, message)
}

// report adds a finding, unless the same has been said of that place, or enough of that name.
func (r *reader) report(severity calc.Severity, name string, place calc.Place, message calc.Message) {
	kind := findingKind{severity, name}
	switch {
	case r.listed[kind] == listedFindings:
		r.unlisted[kind]++
	case place.Cell != "" && slices.ContainsFunc(r.inputs.Findings, func(f calc.Finding) bool { return f.Place == place && f.Message == message }):
	default:
		r.listed[kind]++
		r.inputs.Findings = append(r.inputs.Findings, calc.Finding{Severity: severity, Name: name, Place: place, Message: message})
	}
}

func (r *reader) countUnlisted() {
	for _, kind := range slices.SortedFunc(maps.Keys(r.unlisted), func(a, b findingKind) int {
		return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.severity, b.severity))
	}) {
		r.inputs.Findings = append(r.inputs.Findings, calc.Finding{
			Severity: kind.severity, Name: kind.name, Place: calc.Place{File: r.file.Name},
			Message: calc.Say("and %d more", r.unlisted[kind]),
		})
	}
}

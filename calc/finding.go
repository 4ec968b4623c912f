package calc

import (
	"maps"
	"strings"
)

// Place is where a value came from. Any part may be empty.
type Place struct {
	File  string
	Sheet string
	Cell  string
}

func (p Place) String() string {
	cell := p.Cell
	switch {
	case p.Sheet != "" && cell != "":
		cell = "'" + p.Sheet + "'!" + cell
	case p.Sheet != "":
		cell = "'" + p.Sheet + "'"
	}
	return strings.TrimSpace(p.File + " " + cell)
}

// In spells the place for a message.
func (p Place) In(language Language) string {
	if number, isRow := strings.CutPrefix(p.Cell, wholeRow); isRow {
		p.Cell = ""
		return strings.TrimSpace(p.String() + " " + Say("row %s", number).In(language))
	}
	return p.String()
}

// wholeRow starts a Place's Cell where only the row is known.
const wholeRow = "row "

// Severity says what a Finding means for the run.
type Severity uint8

// The severities.
const (
	Error   Severity = iota // there is no result
	Warning                 // the actuary should look at it before signing
	Note                    // how something was read
)

func (s Severity) String() string { return [...]string{"error", "warning", "note"}[s] }

// Finding is something that the user should know about an input or a result.
type Finding struct {
	Severity Severity
	Name     string
	Place    Place
	Message
}

// NewError returns a finding that prevents a result.
func NewError(name string, place Place, english string) Finding {
	return Finding{Severity: Error, Name: name, Place: place, Message: Say(english)}
}

func (f Finding) String() string {
	var parts []string
	for _, part := range []string{f.Place.String(), f.Name, f.English} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ": ")
}

// Describe words a finding for a user: what it is about, where that stands, and the message.
func (m *Model) Describe(f Finding, language Language) string {
	subject := f.Name
	if d := m.Lookup(f.Name); d != nil {
		subject = d.Label + " (" + d.FullName + ")"
	} else if check := m.checkNamed(f.Name); check != nil {
		subject = Say("Not met: %s (%s)", check.Label, f.Name).In(language)
	} else if probed := m.Lookup(strings.TrimSuffix(f.Name, probeSuffix)); probed != nil {
		subject = probed.Label + " (" + f.Name + ")"
	}
	lead := strings.Trim(subject+", "+f.Place.In(language), ", ")
	text := f.In(language)
	if language == German && !strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "?") {
		text += "."
	}
	return strings.TrimPrefix(lead+": "+text, ": ")
}

// listed is how many findings of one kind about one name are spelled out.
const listed = 20

// findings collects findings, and only counts those of a name past the first few.
type findings struct {
	list  []Finding
	count map[findingKind]int
}

type findingKind struct {
	name     string
	severity Severity
}

// add calls build only if the finding is to be spelled out, since a list may hold a million faults.
func (f *findings) add(name string, severity Severity, build func() (Place, Message)) {
	if f.count == nil {
		f.count = map[findingKind]int{}
	}
	kind := findingKind{name, severity}
	if f.count[kind]++; f.count[kind] <= listed {
		place, message := build()
		f.list = append(f.list, Finding{severity, name, place, message})
	}
}

// absorb appends findings about other names.
func (f *findings) absorb(other findings) {
	if f.count == nil {
		f.count = map[findingKind]int{}
	}
	f.list = append(f.list, other.list...)
	maps.Copy(f.count, other.count)
}

func (f *findings) all() []Finding {
	var all []Finding
	seen := map[findingKind]int{}
	for _, finding := range f.list {
		kind := findingKind{finding.Name, finding.Severity}
		all = append(all, finding)
		if seen[kind]++; seen[kind] == listed && f.count[kind] > listed {
			all = append(all, Finding{Severity: kind.severity, Name: kind.name, Message: Say("and %d more", f.count[kind]-listed)})
		}
	}
	return all
}

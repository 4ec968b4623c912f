package main

import (
	"bavcalc/calc"
	"bavcalc/workbook/audit"
)

// diffDocument is what diff --json prints. docs/audit.md describes it.
type diffDocument struct {
	Version     string                  `json:"version"`
	Same        bool                    `json:"same"`
	ComparedAs  string                  `json:"compared_as"`
	Output      string                  `json:"output,omitempty"`
	Old         jsonSide                `json:"old"`
	New         jsonSide                `json:"new"`
	Added       []string                `json:"added"`
	Removed     []string                `json:"removed"`
	Changes     map[string][]jsonChange `json:"changes"`
	Attribution []jsonAttribution       `json:"attribution"`
	Hidden      int                     `json:"hidden"`
	Noise       int                     `json:"noise"`
	Notes       []string                `json:"notes"`
}

type jsonSide struct {
	File    string `json:"file"`
	SHA256  string `json:"sha256"`
	Kind    string `json:"kind"`
	Version string `json:"version,omitempty"`
	Stale   bool   `json:"stale"`
}

type jsonChange struct {
	Name     string    `json:"name"`
	Row      string    `json:"row,omitempty"`
	Old      jsonValue `json:"old"`
	New      jsonValue `json:"new"`
	Absolute jsonValue `json:"absolute"`
	Relative jsonValue `json:"relative"`
	OldCell  string    `json:"old_cell,omitempty"`
	NewCell  string    `json:"new_cell,omitempty"`
	Remark   string    `json:"remark,omitempty"`

	OldReserved bool `json:"old_reserved,omitempty"`
	NewReserved bool `json:"new_reserved,omitempty"`
}

type jsonAttribution struct {
	Name  string     `json:"name"`
	Old   jsonValue  `json:"old"`
	New   jsonValue  `json:"new"`
	Parts []jsonPart `json:"parts"`
}

type jsonPart struct {
	Cause  string    `json:"cause"`
	Names  []string  `json:"names"`
	Amount jsonValue `json:"amount"`

	Corrections []string `json:"corrections,omitempty"`
}

func newDiffDocument(c *audit.Comparison, output string) diffDocument {
	side := func(s audit.Side) jsonSide { return jsonSide{s.Name, s.SHA256, s.Kind.String(), s.Version, s.Stale} }
	document := diffDocument{
		Version: version, Same: c.Same(), ComparedAs: c.As.String(), Output: output, Old: side(c.Old), New: side(c.New),
		Added: append([]string{}, c.Added...), Removed: append([]string{}, c.Removed...), Changes: map[string][]jsonChange{},
		Attribution: []jsonAttribution{}, Hidden: c.Hidden, Noise: c.Noise, Notes: []string{},
	}
	for _, section := range audit.Sections() {
		changes := []jsonChange{}
		for _, change := range c.In(section) {
			for _, cell := range change.Cells {
				changes = append(changes, newJSONChange(change, cell))
			}
		}
		document.Changes[section.String()] = changes
	}
	for _, m := range c.Attributions {
		attribution := jsonAttribution{m.Name, jsonValue{m.Old, m.Unit}, jsonValue{m.New, m.Unit}, []jsonPart{}}
		for _, part := range m.Parts {
			attribution.Parts = append(attribution.Parts, jsonPart{part.Cause.String(), append([]string{}, part.Names...), jsonValue{part.Amount, m.Unit}, part.Corrections})
		}
		document.Attribution = append(document.Attribution, attribution)
	}
	for _, note := range c.Notes {
		document.Notes = append(document.Notes, note.English)
	}
	return document
}

func newJSONChange(change audit.Change, cell audit.CellChange) jsonChange {
	before, after := cell.Places()
	made := jsonChange{
		Name: change.Name, Row: cell.Row, Old: jsonValue{cell.Old, change.Unit}, New: jsonValue{cell.New, change.Unit},
		Absolute: jsonValue{cell.Difference(), calc.Factor}, Relative: jsonValue{cell.Relative(change.Unit), calc.Factor},
		OldCell: before.String(), NewCell: after.String(), OldReserved: cell.OldReserved, NewReserved: cell.NewReserved,
	}
	if cell.Remark != nil {
		made.Remark = cell.Remark.English
	}
	return made
}

package main

import (
	"encoding/json"

	"bavcalc/calc"
)

// runDocument is what run --json prints. docs/commands.md describes it.
type runDocument struct {
	Version  string                            `json:"version"`
	OK       bool                              `json:"ok"`
	Input    string                            `json:"input"`
	Output   string                            `json:"output,omitempty"`
	Filled   string                            `json:"filled,omitempty"`
	Values   map[string]jsonValue              `json:"values"`
	Tables   map[string]map[string][]jsonValue `json:"tables"`
	Checks   map[string]bool                   `json:"checks"`
	Reserved map[string][]string               `json:"reservations"`
	Replaced []string                          `json:"replaced"`
	Unused   []string                          `json:"unused"`
	Skipped  []jsonSkipped                     `json:"skipped"`
	Findings []jsonFinding                     `json:"findings"`
}

type jsonSkipped struct {
	Module string   `json:"module"`
	Part   string   `json:"part"`
	Needs  []string `json:"needs"`
}

type jsonFinding struct {
	Severity string `json:"severity"`
	Name     string `json:"name,omitempty"`
	File     string `json:"file,omitempty"`
	Sheet    string `json:"sheet,omitempty"`
	Cell     string `json:"cell,omitempty"`
	Message  string `json:"message"`
}

// jsonValue is a number, a text, a date as 2025-12-31, or null.
type jsonValue struct {
	value calc.Value
	unit  calc.Unit
}

func (v jsonValue) MarshalJSON() ([]byte, error) {
	switch {
	case v.value.IsBlank():
		return []byte("null"), nil
	case v.value.IsNumber() && v.unit != calc.Date:
		return v.value.Append(nil), nil
	}
	return json.Marshal(v.unit.Format(v.value, calc.English))
}

func printJSON(c *console, result *calc.Result, t *task) {
	document := runDocument{
		Version: version, Input: t.input, OK: !result.Failed(), Unused: namesOf(result.Unused),
		Values: map[string]jsonValue{}, Tables: map[string]map[string][]jsonValue{}, Checks: map[string]bool{},
		Reserved: map[string][]string{}, Replaced: []string{}, Skipped: []jsonSkipped{}, Findings: []jsonFinding{},
	}
	for _, f := range result.Findings {
		document.Findings = append(document.Findings, jsonFinding{f.Severity.String(), f.Name, f.Place.File, f.Place.Sheet, f.Place.Cell, f.English})
	}
	if document.OK {
		document.Output, document.Filled = t.output, t.filled
		document.addFigures(result)
	}
	text, err := json.MarshalIndent(document, "", "  ")
	if err != nil {
		panic(err) // the document holds only texts and finite numbers
	}
	c.sayEncoded(text)
}

func (d *runDocument) addFigures(result *calc.Result) {
	for _, it := range result.Items() {
		for _, each := range append(result.Columns(it), it) {
			for _, check := range result.Reservations(each.FullName) {
				d.Reserved[each.FullName] = append(d.Reserved[each.FullName], check.Name)
			}
		}
		if !it.IsTable() {
			d.addValue(it)
			continue
		}
		d.Tables[it.Name] = map[string][]jsonValue{}
		for _, column := range result.Columns(it) {
			values := make([]jsonValue, len(column.Values))
			for row, v := range column.Values {
				values[row] = jsonValue{v, column.Unit}
			}
			d.Tables[it.Name][column.Name] = values
		}
	}
	for _, check := range result.Checks {
		d.Checks[check.Name] = check.Passed()
	}
	for _, it := range result.Replaced() {
		d.Replaced = append(d.Replaced, it.FullName)
	}
	for _, s := range result.Skipped {
		d.Skipped = append(d.Skipped, jsonSkipped{s.Module.Name, s.Part.Title, s.Lacks})
	}
}

// addValue lists a figure under both its names, and leaves out the empty cells of a form.
func (d *runDocument) addValue(it *calc.Item) {
	if it.Form() != nil && it.Value().IsBlank() {
		return
	}
	if d.Values[it.Name] = (jsonValue{it.Value(), it.Unit}); it.Alias != "" {
		d.Values[it.Alias] = d.Values[it.Name]
	}
}

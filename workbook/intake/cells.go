package intake

import (
	"regexp"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/read"
	"bavcalc/workbook/internal/xlsx"
)

// outsideCell matches [haus.xlsx]Annahmen!C4, and the same as Excel quotes it.
var outsideCell = regexp.MustCompile(`^(')?([^\[\]]*)\[([^\[\]]+)\](.*)$`)

// parseCell returns the file that a Quelle names, if any, and the cell.
func parseCell(from string) (file string, area xlsx.Area, ok bool) {
	from = strings.TrimPrefix(from, "=")
	if m := outsideCell.FindStringSubmatch(from); m != nil {
		file, from = m[2]+m[3], m[1]+m[4]
	} else if strings.Contains(from, "'!") && !strings.HasPrefix(from, "'") {
		from = "'" + from // Excel swallows an apostrophe that is typed first
	}
	if !strings.HasPrefix(from, "'") {
		from = strings.Replace(from, "'!", "!", 1)
	}
	area, ok = xlsx.ParseArea(from)
	return file, area, ok && area.Top == area.Bottom && area.Left == area.Right
}

// cellGroup is the single figures that come from one file.
type cellGroup struct {
	file  string
	rules []mapping.Rule
	areas []xlsx.Area
}

func (g *gatherer) cellGroups() []*cellGroup {
	var groups []*cellGroup
	byFile := map[string]*cellGroup{}
	for _, rule := range g.mapping.Rules {
		if rule.Target.Table != nil || rule.From == "" {
			continue
		}
		file, area, ok := parseCell(rule.From)
		if !ok {
			g.fail(rule.Target.Name, rule.Place, calc.Errorf("found %q, expected one cell, such as Bilanz!C12 or [haus.xlsx]Annahmen!C4", rule.From))
			continue
		}
		if byFile[file] == nil {
			byFile[file] = &cellGroup{file: file}
			groups = append(groups, byFile[file])
		}
		byFile[file].rules, byFile[file].areas = append(byFile[file].rules, rule), append(byFile[file].areas, area)
	}
	return groups
}

// addCells takes single figures from the cells that the mapping names, and from its defaults.
func (g *gatherer) addCells() {
	for _, group := range g.cellGroups() {
		file, err := g.workbookAt(group.file)
		if err != nil {
			for _, rule := range group.rules {
				g.fail(rule.Target.Name, rule.Place, err)
			}
			continue
		}
		found := read.Cells(file, g.model, g.mapping, group.rules, group.areas)
		g.Inputs.Findings = append(g.Inputs.Findings, found.Findings...)
		for _, rule := range group.rules {
			if input, there := found.Values[rule.Target.Name]; there {
				g.takeCell(rule, input)
			}
		}
	}
	for _, rule := range g.mapping.Rules {
		if d := rule.Target; d.Table == nil && !rule.Default.IsBlank() && !g.Inputs.Has(d) {
			g.Inputs.Values[d.Name] = calc.Input{Value: rule.Default, Place: rule.Place}
			mapping.Note(g.Inputs, mapping.Entry{Name: d.Name, File: g.book.Name, Kind: mapping.Defaulted, Why: d.Unit.FormatPlaces(rule.Default, calc.German, -1)})
		} else if d.Table == nil && rule.From == "" && !rule.Factor.IsBlank() {
			g.fail(d.Name, rule.Place, calc.Errorf("is empty; a Faktor needs the cell that it applies to"))
		}
	}
}

func (g *gatherer) workbookAt(entry string) (*read.File, error) {
	if entry == "" || strings.EqualFold(entry, g.book.Name) {
		return g.book, nil
	}
	path, err := g.inFolder(entry)
	if err != nil {
		return nil, err
	}
	file, err := g.open(path)
	if err != nil {
		return nil, err
	}
	return read.Workbook(file.Name, file.Data)
}

func (g *gatherer) takeCell(rule mapping.Rule, input calc.Input) {
	d, typed := rule.Target, g.Inputs.Values[rule.Target.Name]
	switch {
	case input.Value.IsBlank() && rule.Default.IsBlank():
		// A row inserted in the house's workbook must not turn a figure into its default.
		input.Value = calc.FaultOf(calc.Say("is empty, but the mapping takes it from this cell; mend the entry in %s, or give a Vorgabe there", rule.Place))
	case input.Value.IsBlank():
		return
	case !typed.Value.IsBlank() && !typed.Value.Equal(input.Value) && !input.Value.IsFault():
		g.report(calc.Warning, d.Name, typed.Place, calc.Say("%s is typed here, but %s from %s is used, as the mapping says; delete one",
			d.Unit.SayInFull(typed.Value), d.Unit.SayInFull(input.Value), input.Place))
	}
	g.Inputs.Values[d.Name] = input
	entry := mapping.Entry{
		Name: d.Name, File: input.Place.File, Sheet: input.Place.Sheet, Kind: mapping.CellRead, Subject: input.Place.Cell,
		Why: d.Unit.FormatPlaces(input.Value, calc.German, -1),
	}
	if !rule.Factor.IsBlank() {
		entry.Why += ", nach Faktor " + calc.Say("%s", rule.Factor).German
	}
	mapping.Note(g.Inputs, entry)
}

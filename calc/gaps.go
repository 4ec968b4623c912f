package calc

import (
	"slices"
	"strings"

	"bavcalc/calc/internal/message"
)

// lack is an empty cell that a run needs, as it is reported.
type lack struct {
	gap
	neededBy *Item
	instead  []*Definition // what would let its Default be calculated
}

// lacks lists the empty cells below some items. Where nothing towards an input's Default is begun,
// it names that input, not the many cells of another form from which it could be derived.
func (r *run) lacks(items []*Item) []lack {
	var lacks []lack
	listed, seen := map[gap]bool{}, map[*Item]bool{}
	add := func(l lack) {
		if !listed[l.gap] {
			listed[l.gap], lacks = true, append(lacks, l)
		}
	}
	var visit func(it, neededBy *Item)
	visit = func(it, neededBy *Item) {
		if seen[it] || !it.failed {
			return
		}
		seen[it] = true
		if instead := r.unbegunDefault(it); instead != nil {
			for _, row := range it.emptyRows() {
				add(lack{gap{it.Definition, row}, neededBy, instead})
			}
			return
		}
		for _, g := range it.gaps {
			add(lack{gap: g, neededBy: neededBy})
		}
		if it.Headline {
			neededBy = it // the nearest result that the user knows
		}
		for _, used := range it.uses {
			visit(used, neededBy)
		}
	}
	for _, headlines := range []bool{true, false} {
		for _, goal := range items {
			if goal.Headline == headlines {
				visit(goal, goal)
			}
		}
	}
	return lacks
}

func (it *Item) emptyRows() []int {
	if it.Parent != nil && it.given == nil {
		return []int{WholeColumn}
	}
	var rows []int
	for row := range it.Length {
		if !it.isGiven(row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func (r *run) unbegunDefault(it *Item) []*Definition {
	if it.Default == "" || !it.failed {
		return nil
	}
	var inputs []*Definition
	it.below(map[*Item]bool{}, func(other *Item) bool {
		for _, g := range other.gaps {
			if !slices.Contains(inputs, g.def) {
				inputs = append(inputs, g.def)
			}
		}
		return other.failed
	})
	if len(inputs) == 1 && (inputs[0].Part == it.Part || it.Form() != nil) {
		return nil // one cell of the same form is the usual way to give it, and nobody types a form's sum for want of one answer
	}
	if it.Form() != nil && r.filing(it.Form()).begun {
		return nil
	}
	if slices.ContainsFunc(inputs, func(d *Definition) bool { return d == it.Definition || d == it.Parent || r.begun(d, it) }) {
		return nil
	}
	return inputs
}

// begun reports whether the user has filled a neighbour of an empty input that the same default draws on.
func (r *run) begun(empty *Definition, by *Item) bool {
	return by.reaches(func(other *Item) bool { return other.given != nil && other.Part == empty.Part })
}

func (r *run) lackedNames(items []*Item) []string {
	var names []string
	for _, l := range r.lacks(items) {
		if !slices.Contains(names, l.def.FullName) {
			names = append(names, l.def.FullName)
		}
	}
	return names
}

func (r *run) reportGaps() {
	var found findings
	for _, l := range r.lacks(r.goals) {
		if r.wasUnreadable(l.def) {
			continue
		}
		found.add(l.def.FullName, Error, func() (Place, Message) {
			place := r.inputs.Place(l.def, l.row)
			text := l.describe(place, l.def.Parent != nil && r.inputs.Tables[l.def.Parent.Name].Columns[l.def.Name].Letter != "")
			if forms := r.formsThatGive(append([]*Definition{l.def}, l.instead...)); forms != nil {
				text = Say("%s. The workbook has a form to fill in for it: %s", text, strings.Join(forms, ", "))
			}
			return place, text
		})
	}
	r.report(found.all()...)
}

// wasUnreadable reports whether reading has already said why an input is not there.
func (r *run) wasUnreadable(d *Definition) bool {
	return !r.inputs.Has(d) && slices.ContainsFunc(r.inputs.Findings, func(f Finding) bool { return f.Severity == Error && f.Name == d.FullName })
}

func (l lack) describe(place Place, hasHeading bool) Message {
	text := Say("is empty")
	switch {
	case l.def.IsTable() && place != Place{}:
		text = Say("has no rows")
	case place == Place{} || l.def.Parent != nil && l.row == WholeColumn && !hasHeading:
		text = Say("is not given")
	}
	if needer := l.neededBy; needer.Parent != nil && needer.Parent != l.def.Parent && needer.Parent != l.def {
		text = Say("%s, but %s needs it", text, needer.Module.Title) // another table's working columns mean nothing to a user
	} else if needer.Definition != l.def {
		text = Say("%s, but %s needs it", text, needer.FullName)
	}
	switch {
	case l.def.IsTable():
		return withSupply(text, l.def)
	case l.instead == nil && l.row == WholeColumn && !hasHeading && place != Place{} && l.def.Module.Supply == "":
		return Say("%s; expected %s. If the list has it under another heading, enter that on the sheet Zuordnung", text, l.def.Takes())
	case l.instead == nil:
		return withSupply(Say("%s; expected %s", text, l.def.Takes()), l.def)
	}
	var names []string
	for _, d := range l.instead {
		names = append(names, d.FullName)
	}
	return withSupply(Say("%s; expected %s, or %s to derive it from", text, l.def.Takes(), Abridge(names)), l.instead...)
}

func withSupply(text Message, inputs ...*Definition) Message {
	for _, d := range inputs {
		if d.Module.Supply != "" {
			return Say("%s (%s)", text, message.Declared(d.Module.Supply))
		}
	}
	return text
}

// Abridge joins the first few names of a list.
func Abridge(names []string) string {
	const most = 4
	if len(names) > most {
		return strings.Join(names[:most], ", ") + ", …"
	}
	return strings.Join(names, ", ")
}

// formsThatGive names the forms from which these figures would follow, if the workbook has them and they are still empty.
func (r *run) formsThatGive(figures []*Definition) []string {
	var codes []string
	for _, d := range figures {
		if follows := r.model.forms[d.Form()].follows; follows != nil {
			d = follows
		}
		for _, e := range r.model.edges(d) {
			form := e.to.Form()
			if _, hasField := r.inputs.Values[e.to.Name]; hasField && form != nil && !r.filing(form).begun && !slices.Contains(codes, form.Code) {
				codes = append(codes, form.Code)
			}
		}
	}
	return codes
}

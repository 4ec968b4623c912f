package read

import (
	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

// targets returns what each of the workbook's own names refers to, by its folded spelling.
func (f *File) targets() map[string]string {
	targets := make(map[string]string, len(f.Book.Names))
	for _, name := range f.Book.Names {
		if key := calc.Fold(name.Name); name.Scope == "" || targets[key] == "" {
			targets[key] = name.RefersTo
		}
	}
	return targets
}

// locateAlias is locate for a figure's second name. Beside the first on another cell, it is read as a figure of its own.
func (r *reader) locateAlias(d *calc.Definition, name xlsx.Name, targets map[string]string) {
	switch first, defined := targets[calc.Fold(d.Name)]; {
	case !defined:
		r.locate(d, name)
	case first != name.RefersTo:
		if r.seconds[d] == nil {
			second := *d
			second.Name, second.FullName = d.Alias, d.Alias
			r.seconds[d] = &second
		}
		r.locate(r.seconds[d], name)
	}
}

// joinAliases keeps one value for each figure that has two cells.
func (r *reader) joinAliases() {
	for _, d := range r.model.Definitions() {
		first, second := r.singles[d], r.singles[r.seconds[d]]
		switch delete(r.singles, r.seconds[d]); {
		case second == nil || second.Value.IsBlank() && first != nil:
		case first == nil || first.Value.IsBlank() || second.Value.IsFault():
			r.singles[d] = second
		case !first.Value.IsFault() && !first.Value.Equal(second.Value):
			r.fail(d.Name, first.Place, calc.Say("is %s, but under its other name %s it is %s in %s; empty one of the cells",
				d.Unit.SayInFull(first.Value), d.Alias, d.Unit.SayInFull(second.Value), second.Place))
		}
	}
}

package read

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// locateAll notes where the wanted names point. wanted is asked with nil for a name that the model does not have.
func (r *reader) locateAll(wanted func(*calc.Definition) bool) {
	targets := r.file.targets()
	for _, name := range r.file.Book.Names {
		switch d := r.model.Lookup(name.Name); {
		case !wanted(d):
		case d == nil:
			r.warnOfStray(name.Name)
		case r.isCopy(name):
			r.copies[name.Scope] = append(r.copies[name.Scope], d.Name)
		case d.Alias != "" && calc.Fold(name.Name) == calc.Fold(d.Alias):
			r.locateAlias(d, name, targets)
		default:
			r.locate(d, name)
		}
	}
	for _, sheet := range r.file.Book.SheetNames {
		if names := r.copies[sheet]; names != nil {
			r.report(calc.Warning, "", calc.Place{File: r.file.Name, Sheet: sheet}, calc.Say(
				"this sheet is a copy of another and is not read; what counts for %s stands on the original", calc.Abridge(names)))
		}
	}
	if r.lost != nil {
		r.report(calc.Note, "", calc.Place{File: r.file.Name}, calc.Say("a sheet was deleted, so these names count as empty: %s", r.lostNames()))
	}
}

// isCopy recognises the local name that a copied sheet gets beside the workbook's own.
func (r *reader) isCopy(name xlsx.Name) bool {
	return name.Scope != "" && slices.ContainsFunc(r.file.Book.Names, func(other xlsx.Name) bool {
		if other.Scope != "" || !strings.EqualFold(other.Name, name.Name) {
			return false
		}
		original, isArea := xlsx.ParseArea(other.RefersTo)
		copied, _ := xlsx.ParseArea(name.RefersTo)
		return isArea && r.file.Book.Has(original.Sheet) && !strings.EqualFold(original.Sheet, copied.Sheet)
	})
}

func (r *reader) locate(d *calc.Definition, name xlsx.Name) {
	name, file := r.followed(name), calc.Place{File: r.file.Name}
	area, isArea := xlsx.ParseArea(name.RefersTo)
	constant, isConstant := constantIn(name.RefersTo)
	earlier, repeated := r.areas[d]
	switch {
	case d.Parent != nil:
		r.fail(d.FullName, file, calc.Say("a column has no name of its own; add it to the table %s", d.Parent.Name))
	case strings.HasPrefix(strings.TrimPrefix(name.RefersTo, "="), "#REF!") && r.record == nil:
		// Of deleted or overwritten cells the sheet's name remains, and that stays an error.
		if !slices.ContainsFunc(r.file.Book.Names, func(other xlsx.Name) bool { return other != name && strings.EqualFold(other.Name, name.Name) }) {
			r.lost = append(r.lost, d.Name)
		}
	case r.singles[d] != nil:
		r.fail(d.Name, file, calc.Say("the name is defined twice; delete one in Excel's name manager"))
	case isConstant && !d.IsTable() && !repeated:
		r.singles[d] = &calc.Input{Place: file}
		r.readInput(d, r.singles[d], constant, calc.Value{})
	case repeated && earlier != area:
		r.fail(d.Name, r.place(area), calc.Say("the name is defined twice, also for %s; delete one in Excel's name manager", earlier))
	case !isArea || !r.file.Book.Has(area.Sheet):
		r.fail(d.Name, file, calc.Say("the name refers to %s, not to cells of this workbook; mend it in Excel's name manager", shortened(name.RefersTo)))
	default:
		r.areas[d], r.closed[d] = area, name.Totals
	}
}

func (r *reader) warnOfStray(name string) {
	if !r.model.Claims(name) || r.model.IsCheck(name) || manifest.IsOwn(name) && r.model.Nearest(name) == "" {
		return
	}
	if r.strays++; r.strays <= listedFindings {
		r.report(calc.Warning, name, calc.Place{File: r.file.Name}, calc.Say("is no name of bavcalc and is not read%s", r.model.Suggest(name)))
	} else {
		r.unlisted[findingKind{calc.Warning, ""}]++
	}
}

// followed returns the Excel table or the other name that a name stands for, or else the name itself.
func (r *reader) followed(name xlsx.Name) xlsx.Name {
	target, part, _ := strings.Cut(strings.TrimPrefix(name.RefersTo, "="), "[")
	if strings.Contains(target, "!") || !slices.Contains([]string{"", "]", "#All]", "#Data]", "[#Headers],[#Data]]"}, part) {
		return name
	}
	var found []xlsx.Name
	for _, other := range r.file.Book.Names {
		if strings.EqualFold(other.Name, target) {
			found = append(found, other)
		}
	}
	if len(found) != 1 {
		return name
	}
	return found[0]
}

// constantIn reads a name that stands for 0.035, 3.5% or "text", and not for a cell.
func constantIn(refersTo string) (xlsx.Cell, bool) {
	refersTo = strings.TrimPrefix(refersTo, "=")
	if strings.Count(refersTo, `"`) == 2 && refersTo[0] == '"' && strings.HasSuffix(refersTo, `"`) {
		return xlsx.Cell{Kind: xlsx.Text, Value: calc.TextValue(strings.Trim(refersTo, `"`))}, true
	}
	digits, percent := strings.CutSuffix(refersTo, "%")
	v, ok := calc.NumberValue(digits)
	if percent {
		v = calc.Shifted(v, -2)
	}
	return xlsx.Cell{Kind: xlsx.Number, Value: v, Style: noStyle}, ok
}

const noStyle = 1<<31 - 1

// isNamed reports whether some cells of a row belong to another name than that of the area.
// A name that shares cells with the area, as a print range does, tells nothing.
func (r *reader) isNamed(area xlsx.Area, row, left, right int) bool {
	if r.named == nil {
		r.named = map[string][]xlsx.Area{}
		for _, name := range r.file.Book.Names {
			if other, ok := xlsx.ParseArea(name.RefersTo); ok && !strings.HasPrefix(name.Name, "_xlnm.") {
				r.named[strings.ToLower(other.Sheet)] = append(r.named[strings.ToLower(other.Sheet)], other)
			}
		}
	}
	cells := xlsx.Area{Top: row, Bottom: row, Left: left, Right: right}
	return slices.ContainsFunc(r.named[strings.ToLower(area.Sheet)], func(other xlsx.Area) bool {
		return overlap(other, cells) && !overlap(other, area)
	})
}

func overlap(a, b xlsx.Area) bool {
	return a.Top <= b.Bottom && b.Top <= a.Bottom && a.Left <= b.Right && b.Left <= a.Right
}

// showsUnit reports whether a cell says itself what its unit is.
func (r *reader) showsUnit(cell xlsx.Cell) bool {
	if cell.Kind == xlsx.Text {
		number, _ := spelling.ParseNumber(textOf(cell))
		return number.Measure != spelling.Plain
	}
	style := styleOf(r.styles, cell)
	return style.Thousands > 0 || style.unit.Power != 0
}

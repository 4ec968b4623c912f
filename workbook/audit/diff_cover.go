package audit

import (
	"cmp"
	"regexp"
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

var (
	otherText      = new(calc.Say("another text"))
	otherWarning   = new(calc.Say("another warning"))
	missingLine    = new(calc.Say("the line is missing on one cover"))
	missingWarning = new(calc.Say("the warning is missing on one cover, though it still applies"))
)

// coverDiff finds what was changed on a cover. Two covers differ wherever their figures do, so it looks
// for what the figures do not account for. Another version may word everything otherwise.
type coverDiff struct {
	*Comparison
	was, is     *cover
	sameVersion bool
	twins       bool // nothing else differs, so the covers should be alike
}

func (c *Comparison) compareCovers() {
	d := coverDiff{c, readCover(c.old, c.oldRun), readCover(c.new, c.newRun), !c.VersionChanged(), c.Changes == nil && !c.VersionChanged() && c.Hidden == 0}
	d.compareStatus()
	for _, name := range namesOfLines(d.was.headlines, d.is.headlines) {
		d.compareHeadline(name, lineNamed(d.was.headlines, name), lineNamed(d.is.headlines, name))
	}
	d.compareWarnings()
	for _, name := range namesOfLines(d.was.replaced, d.is.replaced) {
		d.compareReplaced(name, lineNamed(d.was.replaced, name), lineNamed(d.is.replaced, name))
	}
	if d.sameVersion && c.Added == nil && c.Removed == nil {
		d.compareOtherLines()
	}
}

func namesOfLines(lists ...[]coverLine) []string {
	var names []string
	for _, line := range slices.Concat(lists...) {
		if !slices.Contains(names, line.name) {
			names = append(names, line.name)
		}
	}
	return names
}

// report adds a difference, unless its cell is known to be typed over.
func (d *coverDiff) report(name string, was, is content.Cell, remark *calc.Message) {
	oldPlace, newPlace := was.Place().String(), is.Place().String()
	isSameCell := func(change Change) bool { return change.Name == oldPlace || change.Name == newPlace }
	if slices.ContainsFunc(d.In(TypedOver), isSameCell) {
		return
	}
	d.Changes = slices.DeleteFunc(d.Changes, isSameCell)
	shown := func(cell content.Cell) calc.Value {
		if cell.Value.IsBlank() && cell.Formula != nil {
			return calc.TextValue(cell.Formula.String())
		}
		return cell.Value
	}
	change := Change{Section: Cover, Name: cmp.Or(name, newPlace, oldPlace)}
	if def := d.model.Lookup(name); def != nil {
		if change.Label = def.Label; was.Value.IsNumber() || is.Value.IsNumber() {
			change.Unit = def.Unit
		}
	}
	change.Cells = []CellChange{{Old: shown(was), New: shown(is), Remark: remark, oldSpot: was.Spot, newSpot: is.Spot}}
	d.keep(change)
}

// reportLines reports one cell of two lines, of which one may be missing.
func (d *coverDiff) reportLines(was, is *coverLine, cell int, remark *calc.Message) {
	was, is = cmp.Or(was, &coverLine{}), cmp.Or(is, &coverLine{})
	d.report(cmp.Or(is.name, was.name), was.cells[cell], is.cells[cell], remark)
}

func (d *coverDiff) compareStatus() {
	status := func(book *content.Book) content.Cell {
		f := book.Single(manifest.StatusName)
		return content.Cell{Spot: f.Spot(0), Value: f.Value(0), Formula: f.Formula(0)}
	}
	was, is := status(d.old), status(d.new)
	if remark := d.remarkOnCell(was, is); remark != nil {
		d.report(manifest.StatusName, was, is, remark)
	} else if !d.lacksValues() && !Agree(was.Value, is.Value, calc.Text) {
		d.report(manifest.StatusName, was, is, otherText)
	}
}

// remarkOnCell describes a formula that has come or gone.
func (d *coverDiff) remarkOnCell(was, is content.Cell) *calc.Message {
	switch {
	case (was.Formula == nil) == (is.Formula == nil) || d.lacksFormulas():
	case was.Formula == nil && was.Value.IsBlank() || is.Formula == nil && is.Value.IsBlank():
		return new(calc.Say("the cell is empty on one cover"))
	case is.Formula == nil:
		return nowTypedOver
	default:
		return onceTypedOver
	}
	return nil
}

// compareCells compares two lines that should be alike. A reader may put a mark into a cell that the program leaves empty.
func (d *coverDiff) compareCells(was, is *coverLine, alike func(a, b string) bool, cells ...int) {
	for _, cell := range cells {
		before, after := was.text(cell), is.text(cell)
		if remark := d.remarkOnCell(was.cells[cell], is.cells[cell]); remark != nil {
			d.reportLines(was, is, cell, remark)
		} else if isMark := cell == unitCell && (before == "" || after == ""); d.areTexts(was.cells[cell], is.cells[cell]) && !isMark && !alike(before, after) {
			d.reportLines(was, is, cell, otherText)
		}
	}
}

// areTexts reports whether two cells hold what the program wrote out, and not what a formula gives or gave.
func (d *coverDiff) areTexts(was, is content.Cell) bool {
	return was.Formula == nil && is.Formula == nil && (!d.lacksFormulas() || is.Column != d.new.Single(manifest.VersionName).Spot(0).Column)
}

func sameText(a, b string) bool { return a == b }

func (d *coverDiff) compareHeadline(name string, was, is *coverLine) {
	if was == nil || is == nil {
		d.compareLoneHeadline(name, was, is)
		return
	}
	d.compareCells(was, is, sameText, valueCell, nameCell)
	if !d.lacksValues() && d.was.misstatesValue(*was) != d.is.misstatesValue(*is) {
		d.reportLines(was, is, valueCell, contradiction)
	}
	if d.sameVersion || !d.was.hasOwnLabel(*was) || !d.is.hasOwnLabel(*is) {
		d.compareCells(was, is, sameText, labelCell)
	}
	switch {
	case !d.lacksValues() && d.was.misstatesMark(*was) != d.is.misstatesMark(*is):
		d.reportLines(was, is, unitCell, contradiction)
	case d.twins || d.sameVersion && !d.new.Single(name).Unit().IsText():
		d.compareCells(was, is, sameText, unitCell)
	}
}

func (d *coverDiff) compareLoneHeadline(name string, was, is *coverLine) {
	has, lacks := d.was, d.is
	if was == nil {
		has, lacks = lacks, has
	}
	f := lacks.book.Single(name)
	if f != nil && f.Def != nil && f.Def.Headline && originOf(f, 0) != absent && !isEarlier(lacks.book.Version(), has.book.Version()) {
		d.reportLines(was, is, labelCell, missingLine)
	} else if !has.hasOwnLabel(*cmp.Or(was, is)) {
		d.reportLines(was, is, labelCell, otherText)
	}
}

func (d *coverDiff) compareWarnings() {
	unmatched := func(own, other []coverLine) []coverLine {
		other = slices.Clone(other)
		return slices.DeleteFunc(slices.Clone(own), func(line coverLine) bool {
			at := slices.IndexFunc(other, func(o coverLine) bool { return o.name == line.name && (o.gist == line.gist || !d.sameVersion) })
			if at >= 0 {
				other = slices.Delete(other, at, at+1)
			}
			return at >= 0
		})
	}
	gone, come := unmatched(d.was.warnings, d.is.warnings), unmatched(d.is.warnings, d.was.warnings)
	for _, was := range gone {
		at := slices.IndexFunc(come, func(is coverLine) bool { return is.name == was.name })
		if at < 0 {
			d.loneWarning(d.was, d.is, &was, nil)
			continue
		}
		if is := come[at]; !d.isRestated(was, is) {
			d.reportLines(&was, &is, labelCell, otherWarning)
		}
		come = slices.Delete(come, at, at+1)
	}
	for _, is := range come {
		d.loneWarning(d.is, d.was, nil, &is)
	}
	for _, f := range slices.Concat(d.old.Singles, d.new.Singles) {
		known := slices.ContainsFunc(d.In(Cover), func(change Change) bool { return change.Name == f.Name })
		if f.Def == nil && !known && !d.lacksValues() && d.was.conceals(f.Name) != d.is.conceals(f.Name) {
			d.report(f.Name, content.Cell{}, content.Cell{}, new(calc.Say("the check is not met, and one cover does not warn of it")))
		}
	}
}

var numberInText = regexp.MustCompile(`-?\d[\d.,]*`)

func sameWords(a, b string) bool {
	return numberInText.ReplaceAllString(a, "") == numberInText.ReplaceAllString(b, "")
}

// isRestated reports whether two warnings differ as their figures do. If an earlier version worded both, only their numbers may.
func (d *coverDiff) isRestated(was, is coverLine) bool {
	oldHolds, newHolds := d.was.stillWarns(was.name, was.gist), d.is.stillWarns(is.name, is.gist)
	return oldHolds && newHolds || !oldHolds && !newHolds && !d.twins && sameWords(was.gist, is.gist)
}

// loneWarning looks at a warning that only one cover has. That of a check comes and goes with the check's verdict.
func (d *coverDiff) loneWarning(has, lacks *cover, was, is *coverLine) {
	line := cmp.Or(was, is)
	check := has.book.Single(line.name)
	isCheck := check != nil && check.Def == nil
	switch {
	case lacks.conceals(line.name):
		d.reportLines(was, is, labelCell, missingWarning)
	case isEarlier(lacks.book.Version(), has.book.Version()) || isCheck && !d.twins:
	case lacks.stillWarns(line.name, line.gist) || !d.sameVersion && lineNamed(lacks.warnings, line.name) == nil && lacks.stillWarns(line.name, ""):
		d.reportLines(was, is, labelCell, missingWarning)
	case d.twins:
		d.reportLines(was, is, labelCell, new(calc.Say("the warning is on one cover only")))
	}
}

func (d *coverDiff) compareReplaced(name string, was, is *coverLine) {
	lacks := d.is
	if was == nil {
		lacks = d.was
	}
	switch {
	case was != nil && is != nil:
		if d.twins && was.gist != is.gist && was.text(labelCell) != is.text(labelCell) {
			d.reportLines(was, is, labelCell, otherText)
		} else if d.twins && was.gist != is.gist {
			d.reportLines(was, is, valueCell, otherText)
		}
	case isEarlier(lacks.book.Version(), d.Old.Version) || isEarlier(lacks.book.Version(), d.New.Version):
	case slices.ContainsFunc(lacks.run.Replaced(), func(it *calc.Item) bool { return it.FullName == name }):
		d.reportLines(was, is, valueCell, missingLine)
	}
}

// compareOtherLines compares titles, headings and the like: all of them in twins, and otherwise those at the top.
func (d *coverDiff) compareOtherLines() {
	alike := sameWords
	if d.twins {
		alike = sameText
	}
	was, is := d.otherLines(d.was), d.otherLines(d.is)
	anchors := commonRun(len(was), len(is), func(i, j int) bool { return was[i].text(labelCell) == is[j].text(labelCell) })
	i, j := 0, 0
	for _, anchor := range append(anchors, content.Pair{Old: len(was), New: len(is)}) {
		paired := anchor.Old-i == anchor.New-j
		for ; paired && i <= anchor.Old && i < len(was); i, j = i+1, j+1 {
			d.compareCells(&was[i], &is[j], alike, labelCell, valueCell, unitCell)
		}
		for ; i < anchor.Old; i++ {
			d.loneLine(&was[i], nil)
		}
		for ; j < anchor.New; j++ {
			d.loneLine(nil, &is[j])
		}
		i, j = anchor.Old+1, anchor.New+1
	}
}

// loneLine passes over the lists of sources and sheets, which depend on how the inputs came in.
func (d *coverDiff) loneLine(was, is *coverLine) {
	if d.twins && cmp.Or(was, is).part != closingPart {
		d.reportLines(was, is, labelCell, missingLine)
	}
}

// otherLines leaves out a line that repeats a changed input, as the fund's name does.
func (d *coverDiff) otherLines(c *cover) []coverLine {
	return slices.DeleteFunc(slices.Clone(c.other), func(line coverLine) bool {
		return !d.twins && (line.part != topPart || slices.ContainsFunc(c.book.Singles, func(f *content.Figure) bool {
			return originOf(f, 0) == given && squeezed(f.Value(0).String()) == line.text(labelCell) &&
				!Agree(d.old.Single(f.Name).Value(0), d.new.Single(f.Name).Value(0), calc.Text)
		}))
	})
}

package audit

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/content"
	"bavcalc/workbook/internal/manifest"
)

// coverPart is a stretch of the cover, from its heading on.
type coverPart uint8

const (
	topPart coverPart = iota
	warningsPart
	replacedPart
	omittedPart
	readingPart // it tells of the input files, not of the figures
	closingPart
)

var coverHeadings = map[string]coverPart{
	"Warnungen": warningsPart, "Ersetzte Rechenschritte und Parameter": replacedPart, "Nicht berechnet und nicht verwendet": omittedPart,
	"Hinweise zum Einlesen": readingPart, "Programm und Eingabedateien": closingPart,
}

// The cells of a line that presents a headline result.
const (
	labelCell = iota
	valueCell
	unitCell
	nameCell
)

// coverLine is a line that the program wrote.
type coverLine struct {
	cells [nameCell + 1]content.Cell
	part  coverPart
	name  string // of the headline result, of what a warning is about, or of the replaced step
	gist  string // what it says, less the files and cells that it names
}

func (l coverLine) text(cell int) string { return squeezed(l.cells[cell].Value.String()) }

// cover is the first sheet of a result, by what its lines say.
type cover struct {
	book                                 *content.Book
	run                                  *calc.Result
	headlines, warnings, replaced, other []coverLine
}

var (
	// A warning begins with "label (name), place: ", or in the first version with "place: name: ".
	warningsLead = regexp.MustCompile(`^(?:(?:[^()]*?: )??([A-Za-z]\w*_[\w.]+)|.*? \(([A-Za-z]\w*_[\w.]+)\))(?:, [^:]*(?::[^ :]*)*)?: `)
	placeInText  = regexp.MustCompile(`'[^']*'(?:![A-Z]+\d+(?::[A-Z]+\d+)?)?|Zeile \d+|\S+\.(?i:xls[xm]|csv|txt|zip)\b`)
)

func readCover(book *content.Book, run *calc.Result) *cover {
	c, version := &cover{book: book, run: run}, book.Single(manifest.VersionName)
	if version == nil {
		return c
	}
	s, merged, part := book.Sheet(version.Sheet), map[int]bool{}, topPart
	for _, area := range s.Merged {
		merged[area.Top] = true // a reader's note stands in a line of plain cells
	}
	for _, cells := range ownLines(book, s) {
		line := lineOf(cells, version.Column-valueCell)
		next, isHeading := coverHeadings[line.text(labelCell)]
		if isHeading {
			part = next
		} else if part == topPart && warningsLead.MatchString(line.text(labelCell)) { // their heading is gone
			part = warningsPart
		}
		line.part, line.name = part, c.headlineIn(line)
		switch {
		case line.name != "":
			c.headlines = append(c.headlines, line)
		case !merged[cells[0].Row] || part == readingPart || line.text(labelCell) == "Keine.":
		case part == warningsPart && !isHeading:
			line.name, line.gist = c.gistOf(line.text(labelCell))
			c.warnings = append(c.warnings, line)
		case part == replacedPart && !isHeading:
			said, _, _ := strings.Cut(line.text(valueCell), ", aus ")
			line.name, _, _ = strings.Cut(said, " ")
			line.gist = line.text(labelCell) + " " + said
			c.replaced = append(c.replaced, line)
		default:
			c.other = append(c.other, line)
		}
	}
	return c
}

func lineOf(cells []content.Cell, left int) coverLine {
	var line coverLine
	for i := range line.cells {
		line.cells[i].Spot = content.Spot{Sheet: cells[0].Sheet, Row: cells[0].Row, Column: left + i}
	}
	for _, cell := range cells {
		if at := cell.Column - left; at >= 0 && at < len(line.cells) {
			line.cells[at] = cell
		}
	}
	return line
}

// headlineIn knows a headline result by its name or its link, whichever is left.
func (c *cover) headlineIn(line coverLine) string {
	if f := c.book.Single(line.text(nameCell)); f != nil {
		return f.Name
	}
	if f := c.book.Single(strings.TrimPrefix(line.cells[valueCell].Formula.String(), "=")); f != nil && f.Name != calc.DateName {
		return f.Name
	}
	return ""
}

// gistOf splits a warning into the name that it is about and its words.
func (c *cover) gistOf(warning string) (name, gist string) {
	for _, source := range sourcesOf(c.book) {
		warning = strings.ReplaceAll(warning, source.Name, "x.xlsx") // a name may have spaces
	}
	if match := warningsLead.FindStringSubmatch(warning); match != nil {
		name = match[1] + match[2]
		lead, _, _ := strings.Cut(match[0], name)
		warning = lead + warning[len(match[0]):]
	}
	return name, squeezed(placeInText.ReplaceAllString(warning, ""))
}

// stillWarns reports whether the workbook's inputs give a warning about the name, or with a gist that very one.
func (c *cover) stillWarns(name, gist string) bool {
	return slices.ContainsFunc(c.run.Findings, func(f calc.Finding) bool {
		_, said := c.gistOf(squeezed(c.run.Model.Describe(f, calc.German)))
		return f.Severity == calc.Warning && f.Name == name && (gist == "" || gist == said)
	})
}

// conceals reports whether a check has failed and the cover has no warning of it. Some checks share a warning.
func (c *cover) conceals(check string) bool {
	return c.book.Single(check).Value(0).String() == calc.NotMet && lineNamed(c.warnings, check) == nil && c.stillWarns(check, "")
}

// hasOwnLabel reports whether a headline result is labelled as declared, or as where it is worked out.
func (c *cover) hasOwnLabel(line coverLine) bool {
	f, label := c.book.Single(line.name), line.text(labelCell)
	for column := 1; column < f.Column; column++ {
		if label != "" && squeezed(c.book.Sheet(f.Sheet).At(f.Spot(0).Row, column).Value.String()) == label {
			return true
		}
	}
	return f.Def != nil && f.Def.Label == label
}

// misstatesValue reports whether a headline result's formula stores another value than the figure.
func (c *cover) misstatesValue(line coverLine) bool {
	f, cell := c.book.Single(line.name), line.cells[valueCell]
	return cell.Formula != nil && !Agree(f.Value(0), cell.Value, f.Unit())
}

// misstatesMark reports whether a verdict stands under reservation on the cover and not on its own sheet, or the reverse.
func (c *cover) misstatesMark(line coverLine) bool {
	return underReservation(c.book, c.book.Single(line.name)) != (line.text(unitCell) == calc.Reserved)
}

func lineNamed(lines []coverLine, name string) *coverLine {
	if at := slices.IndexFunc(lines, func(line coverLine) bool { return line.name == name }); at >= 0 {
		return &lines[at]
	}
	return nil
}

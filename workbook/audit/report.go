package audit

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

const navy = "1F3864"

var (
	titleStyle   = sheet.Style{Size: 14, Bold: true, Color: navy, Wrap: true}
	headingStyle = sheet.Style{Size: 10, Bold: true, Color: navy, Fill: "DCE3EF", Wrap: true}
	headStyle    = sheet.Style{Bold: true, Color: "FFFFFF", Fill: navy, Wrap: true}
	textStyle    = sheet.Style{Wrap: true, Rule: "D9D9D9", Align: "left"}
	asideStyle   = sheet.Style{Size: 8, Color: "404040", Wrap: true, Rule: "D9D9D9", Align: "left", Indent: 1}
	linkStyle    = sheet.Style{Color: navy, Underline: true, Rule: "D9D9D9"}
	oldStyle     = sheet.Style{Fill: "FBE5D6", Rule: "D9D9D9", Align: "right"}
	newStyle     = sheet.Style{Fill: "E2EFDA", Rule: "D9D9D9", Align: "right"}
	numberStyle  = sheet.Style{Rule: "D9D9D9", Align: "right"}
)

var sectionTitles = [...]string{
	Headlines: "Hauptergebnisse", Verdicts: "Urteile und Prüfungen", TypedOver: "Überschriebene Formeln", Formulas: "Formeln",
	Replaced: "Ersetzte Rechenschritte", Parameters: "Parameter", Inputs: "Eingaben", RowsAdded: "Neue Zeilen", RowsRemoved: "Entfallene Zeilen",
	Results: "Weitere Ergebnisse", Values: "Werte", Openings: "Abweichende Anfangswerte", Cover: "Deckblatt",
}

// page is a sheet that is written from top to bottom.
type page struct {
	*sheet.Sheet
	book *sheet.Book
	row  int // the next free one
}

func newPage(book *sheet.Book, name, title, tab string, widths ...float64) *page {
	p := &page{Sheet: book.Add(name), book: book, row: 1}
	p.Tab, p.Widths = tab, widths
	p.SetHeight(1, 26)
	p.across(title, titleStyle)
	return p
}

func (p *page) across(text string, style sheet.Style) {
	p.Text(p.row, 1, len(p.Widths), text, style)
	p.row++
}

func (p *page) heading(text string) {
	p.row++
	p.SetHeight(p.row, 19)
	p.KeepTogether(p.row, p.row+2)
	p.across(text, headingStyle)
}

// heads writes a row of headings. Those from first to last stand over numbers.
func (p *page) heads(first, last int, heads ...string) {
	for i, head := range heads {
		style := headStyle
		if i+1 >= first && i+1 <= last {
			style.Align = "right"
		} else if i > 0 {
			style.Align, style.Indent = "left", 1
		}
		p.Text(p.row, i+1, 1, head, style)
	}
	p.row++
}

// formatted returns the style with the number format of a unit. With places of -1 a number shows all its digits.
func formatted(style sheet.Style, unit calc.Unit, places int) sheet.Style {
	fraction := strings.TrimSuffix("."+strings.Repeat("0", max(places, 0)), ".")
	switch {
	case places < 0 || unit.IsText():
	case unit == calc.Date:
		style.Format = `dd\.mm\.yyyy`
	case unit == calc.Year:
		style.Format = "0"
	case unit.IsPercent():
		style.Format = "0" + fraction + `\ %`
	case unit == calc.Euro:
		style.Format = "#,##0" + fraction + `\ "€"`
	default:
		style.Format = "#,##0" + fraction
	}
	return style
}

// Write writes the comparison as a workbook: an overview, the bridges, and every difference.
func (c *Comparison) Write(out io.Writer) error {
	book := &sheet.Book{Title: "Vergleich von " + c.Old.Name + " und " + c.New.Name}
	overview := newPage(book, "Übersicht", "Vergleich zweier Mappen", navy, listWidths(false)...)
	c.describeFiles(overview)
	for _, section := range []Section{Headlines, Verdicts} {
		if changes := c.In(section); len(changes) > 0 {
			overview.heading(sectionTitles[section])
			overview.list(linesOf(changes), false)
		}
	}
	overview.heading("Unterschiede")
	if c.Same() {
		overview.across("Keine.", textStyle)
	}
	c.describeModules(overview)
	if c.Attributions != nil {
		overview.link(c.bridgePage(book), "Beitrag jeder geänderten Eingabe zu den Hauptergebnissen, mit Grafik")
	}
	for _, section := range Sections() {
		if section > Verdicts {
			listPages(overview, section, linesOf(c.In(section)))
		}
	}
	c.describeTolerance(overview)
	return book.Write(out, nil)
}

func (p *page) entry(label, text string) {
	p.Text(p.row, 1, 1, label, textStyle)
	p.Text(p.row, 2, len(p.Widths)-1, text, textStyle)
	p.row++
}

func (p *page) link(to *page, text string) {
	p.entry("", text)
	p.Text(p.row-1, 1, 1, to.Name, linkStyle)
	p.Link(p.row-1, 1, to.Area(1, 1))
}

func (c *Comparison) describeFiles(p *page) {
	for i, side := range []Side{c.Old, c.New} {
		parts := []string{side.Name}
		if side.Date.IsNumber() {
			parts = append(parts, "Stichtag "+calc.Date.Format(side.Date, calc.German))
		}
		if side.Version != "" {
			parts = append(parts, "bavcalc "+side.Version)
		}
		p.entry([...]string{"Alt", "Neu"}[i], strings.Join(parts, ", ")+"\nSHA-256 "+side.SHA256)
	}
	for _, note := range c.Notes {
		p.entry("Hinweis", note.German)
	}
}

func (c *Comparison) describeModules(p *page) {
	what := "Module"
	if c.As == Foreign {
		what = "Blätter"
	}
	if c.VersionChanged() {
		p.entry("Programmversion", "von "+c.Old.Version+" auf "+c.New.Version)
	}
	if c.Added != nil {
		p.entry("Neue "+what, strings.Join(c.Added, ", "))
	}
	if c.Removed != nil {
		p.entry("Entfallene "+what, strings.Join(c.Removed, ", "))
	}
}

func (c *Comparison) describeTolerance(p *page) {
	p.heading("Nicht ausgewiesen")
	p.entry("Rundungsrauschen", "Anzahl: "+strconv.Itoa(c.Noise)+". Es bleibt stets unter einem halben Cent.")
	if t := c.Tolerance; t != (Tolerance{}) {
		limit := func(x float64, unit calc.Unit) string { return unit.FormatPlaces(calc.FloatValue(x), calc.German, -1) }
		p.entry("Innerhalb der Toleranz", fmt.Sprintf("Anzahl: %d. Beträge bis %s €, Prozentwerte bis %s, relativ bis %s.",
			c.Hidden, limit(t.Amount, calc.Euro), limit(t.Points, calc.Ratio), limit(t.Relative, calc.Ratio)))
	}
}

package layout

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// What the cover says of the workbook's state.
const (
	current = "aktuell"
	stale   = "neu rechnen"
)

func (w *reportWriter) cover(p *page, checks, watches xlsx.Area) {
	p.Portrait = true
	p.line(w.Title, sheet.Style{Size: 12, Bold: true, Wrap: true})
	p.heading("")
	w.state(p, checks, watches)
	w.headlines(p)
	w.findings(p, "Warnungen", calc.Warning, "Keine.")
	w.replacements(p)
	w.omissions(p)
	w.findings(p, "Hinweise zum Einlesen", calc.Note, "")
	w.provenance(p)
	w.bibliography(p)
	colourKey(p)
	w.contents(p)
}

func (w *reportWriter) state(p *page, checks, watches xlsx.Area) {
	line := func(label string, v calc.Value, formula *sheet.Formula, unit calc.Unit, aside string) xlsx.Area {
		p.Text(p.row, 1, 1, label, textStyle)
		p.Text(p.row, 3, 2, aside, asideStyle)
		return p.value(2, 1, v, formula, aligned(valueStyle(calc.Calculated, unit), "right"))
	}
	if date := w.Result.Date(); date.IsNumber() {
		line("Stichtag", date, link(calc.DateName), calc.Date, "")
		p.row++
	}
	status := sheet.NewFormula(`IF(SUM(` + watches.String() + `)=0,"` + current + `","` + stale + `")`)
	w.define(manifest.StatusName, line("Stand der Mappe", calc.TextValue(current), status, calc.Verdict,
		"Eingaben lassen sich hier ändern. Erreicht eine Änderung einen Rechenkern oder eine Auswahl, steht hier „"+stale+"“."))
	p.highlight(2, current, stale)
	p.row++
	if checks != (xlsx.Area{}) {
		failed := len(slices.DeleteFunc(slices.Clone(w.Result.Checks), calc.Outcome.Passed))
		count := sheet.NewFormula(`COUNTIF(` + checks.String() + `,"` + calc.NotMet + `")`)
		line("Nicht erfüllte Prüfungen", calc.IntValue(failed), count, calc.Count, "von "+calc.IntValue(len(w.Result.Checks)).String())
		p.row++
	}
}

func (w *reportWriter) headlines(p *page) {
	var module *calc.Module
	for _, it := range w.Result.Summary() {
		if it.Module != module {
			module = it.Module
			p.heading(module.Title)
		}
		style := aligned(bold(valueStyle(calc.Calculated, it.Unit)), "right")
		p.Text(p.row, 1, 1, it.Label, textStyle)
		p.value(2, 1, it.Value(), link(it.Name), style)
		p.Widen(2, widest(it.Values, it.Unit), style, 24)
		if p.Fill(p.row, 3, 3, asideStyle); !it.Unit.IsText() {
			p.Text(p.row, 3, 1, strings.TrimLeft(it.Unit.Symbol(), "% "), asideStyle) // the value shows its percent sign
		}
		w.markVerdict(p, it, 2)
		p.Text(p.row, 4, 1, it.Name, asideStyle)
		p.Link(p.row, 4, w.areas[it.Name])
		p.row++
	}
}

func (w *reportWriter) findings(p *page, heading string, severity calc.Severity, none string) {
	findings := slices.DeleteFunc(slices.Clone(w.Result.Findings), func(f calc.Finding) bool { return f.Severity != severity })
	if len(findings) > 0 || none != "" {
		p.heading(heading)
	}
	if len(findings) == 0 {
		p.line(none, textStyle)
	}
	for _, finding := range findings {
		p.line(w.model.Describe(finding, calc.German), textStyle)
	}
}

func (w *reportWriter) replacements(p *page) {
	p.heading("Ersetzte Rechenschritte und Parameter")
	replaced := w.Result.Replaced()
	if len(replaced) == 0 {
		p.line("Keine.", textStyle)
	}
	for _, it := range replaced {
		value := ""
		if it.Table == nil {
			value = "= " + it.Unit.Format(it.Value(), calc.German)
		}
		origin := w.inputs.Place(it.Definition, calc.WholeColumn).String()
		p.entry(it.Label, strings.TrimSuffix(sentences(it.FullName, value)+", aus "+origin, ", aus "))
	}
}

func (w *reportWriter) omissions(p *page) {
	if len(w.Result.Skipped)+len(w.Result.Unused) > 0 {
		p.heading("Nicht berechnet und nicht verwendet")
	}
	for _, skipped := range w.Result.Skipped {
		p.entry(skipped.Module.Title+": "+skipped.Part.Title, "Übersprungen; es fehlt "+calc.Abridge(skipped.Lacks))
	}
	var unused []string
	for _, d := range w.Result.Unused {
		name := d.Name
		if d.Form() != nil && len(w.Result.Only) > 0 { // most of a pasted form is then not needed
			name = "Felder der " + d.Form().Code
		}
		unused = append(unused, name)
	}
	if unused != nil {
		p.entry("Eingegeben, aber nicht benötigt", strings.Join(slices.Compact(unused), ", "))
	}
}

func (w *reportWriter) provenance(p *page) {
	p.heading("Programm und Eingabedateien")
	own := func(label, name string, v calc.Value) {
		p.Text(p.row, 1, 1, label, textStyle)
		w.define(name, p.value(2, 3, v, nil, aligned(textStyle, "left")))
		p.row++
	}
	own("bavcalc", manifest.VersionName, calc.TextValue(w.Version))
	own("Formatversion der Mappe", manifest.FormatName, calc.IntValue(manifest.Format))
	files := xlsx.Area{Sheet: p.Name, Top: p.row, Left: 1, Bottom: p.row + len(w.Sources), Right: 2}
	w.define(manifest.FilesName, files)
	p.Text(p.row, 1, 1, "Datei", bold(textStyle))
	p.Text(p.row, 2, 3, "SHA-256", bold(textStyle))
	for _, source := range w.Sources {
		p.row++
		p.Text(p.row, 1, 1, source.Name, textStyle)
		p.Text(p.row, 2, 3, source.SHA256, indented(asideStyle, 0))
	}
	p.row++
}

// bibliography spells out the short titles that stand beside the figures.
func (w *reportWriter) bibliography(p *page) {
	var cited []string
	for _, it := range w.Result.Items() {
		for _, each := range append(w.Result.Columns(it), it) {
			if source := each.Source; source.Short != "" && !slices.Contains(cited, source.Short) {
				if cited = append(cited, source.Short); len(cited) == 1 {
					p.heading("Quellen")
				}
				p.entry(source.Short, source.Title)
			}
		}
	}
}

func colourKey(p *page) {
	p.heading("Farben")
	for role, meaning := range [...]string{
		calc.Typed:      "Von Ihnen eingegeben oder aus einer Datei übernommen; die Herkunft steht dabei.",
		calc.Constant:   "Veröffentlichter Wert oder Standardwert; die Quelle steht dabei.",
		calc.Calculated: "Rechnet in Excel mit; daneben steht sie mit Namen und mit Zahlen.",
		calc.FromKernel: "Fester Wert aus einem Schritt, den keine Formel fasst; das Verfahren steht dabei.",
	} {
		if meaning != "" {
			p.Text(p.row, 1, 1, roleWords[role], roleStyles[role])
			p.entry("", meaning)
		}
	}
}

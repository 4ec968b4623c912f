package layout

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
)

const (
	officialNote = "Weiße Felder nehmen Eingaben, Beträge in Euro; leer heißt null, wo rechts daneben nicht „wird berechnet“ steht. " +
		"Blaue Felder rechnen mit: Ein Strich ist null, und leer bleiben sie, solange ein Teil erst im Lauf berechnet wird. " +
		"Sie dürfen sie überschreiben, etwa mit einem Block aus Ihrer Meldung."
	foldedNote = "Leere Zeilen anderer Sparten sind eingeklappt."
)

// officialForms returns those that the template shows.
func (t Template) officialForms(needed map[*calc.Definition]bool) []*calc.Form {
	var shown []*calc.Form
	for _, form := range t.Forms {
		if f := form.Official; f != nil && slices.ContainsFunc(f.Names(), func(name string) bool {
			d := t.Model.Lookup(name)
			return needed[d] || f.OnRequest && t.Values.Has(d)
		}) {
			shown = append(shown, f)
		}
	}
	return shown
}

func (b *book) officialTemplate(form Form, live map[*calc.Definition]calc.Working) {
	s := b.newOfficialSheet(form.Official, form.Sheet, inputTab)
	for _, name := range form.Official.Names() {
		d := b.model.Lookup(name)
		cell := officialCell{value: b.inputs.Values[name].Value, remark: d.Hint}
		if sum, isLive := live[d]; isLive {
			cell.value, cell.formula = sum.Value, sheet.NewFormula(sum.Formula.Excel(calc.Ref.String))
		} else if d.IsWorkedOut() {
			cell.remark = sentences("leer: wird berechnet.", d.Hint)
		}
		s.cells[name] = cell
	}
	note := officialNote
	if slices.ContainsFunc(form.Official.Tables, func(t calc.FormTable) bool {
		return slices.ContainsFunc(t.Rows, func(row calc.FormRow) bool { return row.Foreign })
	}) {
		note = sentences(note, foldedNote)
	}
	s.across(sentences(note, form.Note), noteStyle)
	s.draw("Hinweise")
}

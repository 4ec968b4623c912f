package holistic

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// SponsorName is the key of every table of sponsors.
var SponsorName = calc.Figure{Name: "Traeger", Label: "Trägerunternehmen", Unit: calc.Text}

// SponsorRow finds a sponsor in the list.
var SponsorRow = calc.Figure{Name: "Nr", Label: "Zeile der Trägerliste", Unit: calc.Count, Formula: "MATCH([Traeger], hbs_Traeger.Traeger, 0)"}

// Sheet is a table of stresses, which has the key Bilanz and a holistic balance sheet in each row.
type Sheet struct {
	Table   string
	Support string // the table that values the support of each sponsor in each row
}

// SupportTable returns the table Support. Its capacity has the columns of Level.Capacity.
func (s Sheet) SupportTable(label string, capacity []calc.Figure) calc.Table {
	return calc.Table{
		Name: s.Support, Label: label, Key: []string{"Bilanz", "Traeger"}, Source: Specifications, Kernel: s.sponsorRows(),
		Columns: slices.Concat(declare.AllFor(s.Table,
			calc.Figure{Name: "Bilanz", Label: "Bilanz", Unit: calc.Text}, SponsorName, SponsorRow,
			declare.Amount("G", "Anteilige Lücke G", "INDEX(hbs_Traeger.Anteil, [Nr]) * SUMIFS(@.Bedarf, @.Bilanz, [Bilanz])"),
			declare.Amount("TP", "Anteilige Rückstellungen", "hbs_Sponsor_Anteil * INDEX(hbs_Traeger.Anteil, [Nr]) * SUMIFS(@.TP, @.Bilanz, [Bilanz])"),
			declare.Amount("Mittel", "Anteilige Mittel", "hbs_Sponsor_Anteil * INDEX(hbs_Traeger.Anteil, [Nr]) * SUMIFS(@.Mittel, @.Bilanz, [Bilanz])"),
		), capacity, Valuation),
	}
}

func (s Sheet) sponsorRows() *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Bilanz und Träger.",
		Needs:  []string{"hbs_Traeger.Traeger", s.Table + ".Bilanz"},
		Run: func(w *calc.Work) {
			sheets, sponsors := declare.Pairs(w.Column(s.Table+".Bilanz"), w.Column("hbs_Traeger.Traeger"))
			w.Set(s.Support+".Bilanz", sheets...)
			w.Set(s.Support+".Traeger", sponsors...)
		},
	}
}

// Item returns an amount of a balance sheet, which the paper defines in that section.
func Item(name, label, section, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Source: Paper.Section(section), Formula: formula}
}

package kasse

import (
	"fmt"
	"strings"

	"bavcalc/calc"
)

// nw101Column is a column of the form. Its fields are named nw101_<key>_<Zeile>.
type nw101Column struct {
	key, title   string
	page, number int
	totalNeeded  bool // a module draws on Zeile 26, so it may not stay empty
}

var nw101Columns = []nw101Column{
	{"Anfangsbestand", "Anfangsbestand", 1, 1, false},
	{"Zugaenge", "Zugänge", 1, 2, true},
	{"Zuschreibungen", "Zuschreibungen", 1, 3, false},
	{"Umbuchungen", "Umbuchungen", 1, 4, false},
	{"Abgaenge", "Abgänge", 2, 1, false},
	{"Abschreibungen", "Abschreibungen", 2, 2, false},
	{"Bilanzwert", "Bilanzwert", 2, 3, true},
	{"Zeitwert", "Zeitwert", 2, 4, false},
	{"Reserven", "Stille Reserven", 3, 1, true},
	{"Lasten", "Stille Lasten", 3, 2, true},
}

// nw101Lines are the lines that have fields, above the total in Zeile 26.
var nw101Lines = strings.Fields("04 06 07 08 09 12 13 14 15 16 18 19 20 21 22 23 24 25")

// The form is in whole euros, so each line may be rounded by up to one.
const nw101Rounding = "18"

var nw101 = func() calc.Part {
	part := calc.Part{
		Title:  "Nachweisung 101: Entwicklung der Kapitalanlagen",
		Source: calc.Source{Title: "BerVersV, Nachweisung 101"},
		Checks: nw101CrossChecks,
	}
	for _, column := range nw101Columns {
		var lines []string
		for _, line := range nw101Lines {
			field := column.field(line)
			part.Figures, lines = append(part.Figures, field), append(lines, field.Name)
		}
		total, all := column.field("26"), strings.Join(lines, ", ")
		total.Optional = !column.totalNeeded
		part.Figures = append(part.Figures, total)
		part.Checks = append(part.Checks, calc.Check{
			Name: "nw101_Pruefung_" + column.key, Label: "Nw 101, " + column.title + ": Zeile 26 ist die Summe der Zeilen", Unit: calc.Euro, Vital: true,
			Formula:   fmt.Sprintf("WHEN(AND(GIVEN(%s), GIVEN(%s)), %[1]s = SUM(%[2]s), NONE())", total.Name, all),
			Tolerance: nw101Rounding,
			Else:      "Zeile 26 is not the sum of its column",
		})
	}
	return part
}()

func (c nw101Column) field(line string) calc.Figure {
	figure := calc.Figure{
		Name:  "nw101_" + c.key + "_" + line,
		Label: fmt.Sprintf("%s (Nw 101, Seite %d, Zeile %s, Spalte %02d)", c.title, c.page, line, c.number),
		Unit:  calc.Euro, Range: notNegative, Optional: true,
	}
	switch c.key {
	case "Umbuchungen":
		figure.Range = calc.Range{}
	case "Anfangsbestand":
		figure.From = "nw101_Bilanzwert_" + line
	}
	return figure
}

var nw101CrossChecks = []calc.Check{
	{
		Name: "nw101_Pruefung_Entwicklung", Label: "Nw 101: Anfangsbestand und Bewegungen ergeben den Bilanzwert", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(GIVEN(nw101_Anfangsbestand_26),
			nw101_Bilanzwert_26 = SUM(nw101_Anfangsbestand_26, nw101_Zugaenge_26, nw101_Zuschreibungen_26, nw101_Umbuchungen_26)
				- SUM(nw101_Abgaenge_26, nw101_Abschreibungen_26), NONE())`,
		Tolerance: nw101Rounding,
		Else:      "the opening value and the movements of Nw 101 miss its closing value",
	},
	{
		Name: "nw101_Pruefung_Saldo", Label: "Nw 101: Zeitwert minus Bilanzwert ist der Saldo aus Reserven und Lasten", Unit: calc.Euro, Vital: true,
		Formula:   "WHEN(GIVEN(nw101_Zeitwert_26), nw101_Zeitwert_26 - nw101_Bilanzwert_26 = nw101_Reserven_26 - nw101_Lasten_26, NONE())",
		Tolerance: nw101Rounding,
		Else:      "Zeitwert less Bilanzwert differs from reserves less burdens in Nw 101",
	},
}

package scr

import (
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var spreadRules = regulation.Section("Art. 176, 180")

var spreadColumns = []calc.Figure{
	{
		Name: "Klasse", Label: "Klasse der Spreadfaktoren", Unit: calc.Text, Source: spreadRules,
		Formula: `CASE([Art], "Staat", "keine", "Hypothek", "keine", "Unternehmen", [Bonitaet],
			"Pfandbrief", CASE([Bonitaet], "AAA", "Pfandbrief AAA", "AA", "Pfandbrief AA", [Bonitaet]),
			CASE([Bonitaet], "AAA", "keine", "AA", "keine", "A", "AA", "BBB", "A", "BB", "BBB", "ohne", "ohne", "BB"))`,
	},
	{
		Name: "Band", Label: "Zeile der Spreadfaktoren", Unit: calc.Count, Source: spreadRules,
		Formula: `CASE([Klasse], "keine", NONE(), MATCH([Klasse], scr_Spreadfaktoren.Klasse, 0)
			- 1 + COUNTIFS(scr_Spreadfaktoren.Klasse, [Klasse], scr_Spreadfaktoren.ab, "<"&MAX(1, [Duration])))`,
	},
	{
		Name: "Spread", Label: "Verlust aus dem Spread", Unit: calc.Euro, Total: true, Source: spreadRules,
		Formula: `CASE([Klasse], "keine", 0, [Marktwert] * MIN(1, INDEX(scr_Spreadfaktoren.a, [Band])
			+ INDEX(scr_Spreadfaktoren.b, [Band]) * (MAX(1, [Duration]) - INDEX(scr_Spreadfaktoren.ab, [Band]))))`,
	},
}

var spread = calc.Part{
	Title:  spreadRisk.label,
	Source: spreadRules,
	Tables: []calc.Table{{
		Name: "scr_Spreadfaktoren", Label: "Spreadfaktoren", Key: []string{"Klasse", "ab"}, Rows: spreadFactors(),
		Hint: "Faktor = a + b · (Duration − Beginn des Bandes).",
		Columns: []calc.Figure{
			{Name: "Klasse", Label: "Klasse", Unit: calc.Text},
			{
				Name: "ab", Label: "Duration über", Unit: calc.Count,
				Rules: []calc.Rule{{
					Holds: `ROWS(UPTO([ab])) = MATCH([Klasse], scr_Spreadfaktoren.Klasse, 0) + COUNTIFS(scr_Spreadfaktoren.Klasse, [Klasse], scr_Spreadfaktoren.ab, "<"&[ab])`,
					Else:  "is out of order: the bands of a class stand together and rise",
				}},
			},
			{Name: "a", Label: "Sockel a", Unit: calc.Share},
			{Name: "b", Label: "Zuwachs b je Jahr", Unit: calc.Share},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "scr_Spreadfassung", Label: "Fassung der Spreadfaktoren", Unit: calc.Text, Choices: []string{"ursprünglich", "geändert"}, Keep: true,
			Default: `"ursprünglich"`, Hint: "Die geänderte Fassung erhöht vier Sockel der Stufen 1 und 4 um 0,1 Prozentpunkte.",
		},
		spreadRisk.charge(holistic.OfBonds("SUM(scr_Anleihen.Spread)")),
	},
}

// spreadBands gives a/b in percent for each band of five years. After a bar stands the amended a.
var spreadBands = []struct{ class, bands string }{
	{"AAA", "0/0.9 4.5/0.5 7.0/0.5 9.5/0.5 12.0/0.5"},
	{"AA", "0/1.1 5.5/0.6 8.4|8.5/0.5 10.9|11.0/0.5 13.4|13.5/0.5"},
	{"A", "0/1.4 7.0/0.7 10.5/0.5 13.0/0.5 15.5/0.5"},
	{"BBB", "0/2.5 12.5/1.5 20.0/1.0 25.0/1.0 30.0/0.5"},
	{"BB", "0/4.5 22.5/2.5 35.0/1.8 44.0/0.5 46.5|46.6/0.5"},
	{"B", "0/7.5 37.5/4.2 58.5/0.5 61.0/0.5 63.5/0.5"},
	{"CCC", "0/7.5 37.5/4.2 58.5/0.5 61.0/0.5 63.5/0.5"},
	{holistic.Unrated, "0/3.0 15.0/1.7 23.5/1.2 29.5/1.2 35.5/0.5"},
	{"Pfandbrief AAA", "0/0.7 3.5/0.5"},
	{"Pfandbrief AA", "0/0.9 4.5/0.5"},
}

func spreadFactors() [][]string {
	const bandYears = 5
	var rows [][]string
	for _, class := range spreadBands {
		for i, band := range strings.Fields(class.bands) {
			a, b, _ := strings.Cut(band, "/")
			cell := a + "%"
			if original, amended, differs := strings.Cut(a, "|"); differs {
				cell = `=IF(scr_Spreadfassung = "geändert", ` + amended + ", " + original + ") / 100"
			}
			rows = append(rows, []string{class.class, strconv.Itoa(i * bandYears), cell, b + "%"})
		}
	}
	return rows
}

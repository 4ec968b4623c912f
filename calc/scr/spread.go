package scr

import "bavcalc/calc"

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
		Name: "scr_Spreadfaktoren", Label: "Spreadfaktoren", Key: []string{"Klasse", "ab"}, Rows: spreadFactors,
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
		spreadRisk.typedRow(),
		charge("scr_Spread", spreadRisk.label, `WHEN(N(scr_Zeile_Spread) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Spread)),
			CASE(scr_mit_Anleihen, "ja", SUM(scr_Anleihen.Spread), 0))`),
	},
}

// spreadFactors has the class, the start of the band, a and b.
var spreadFactors = [][]string{
	{"AAA", "0", "0%", "0.9%"}, {"AAA", "5", "4.5%", "0.5%"}, {"AAA", "10", "7.0%", "0.5%"}, {"AAA", "15", "9.5%", "0.5%"}, {"AAA", "20", "12.0%", "0.5%"},
	{"AA", "0", "0%", "1.1%"}, {"AA", "5", "5.5%", "0.6%"},
	{"AA", "10", `=IF(scr_Spreadfassung = "geändert", 8.5, 8.4) / 100`, "0.5%"},
	{"AA", "15", `=IF(scr_Spreadfassung = "geändert", 11.0, 10.9) / 100`, "0.5%"},
	{"AA", "20", `=IF(scr_Spreadfassung = "geändert", 13.5, 13.4) / 100`, "0.5%"},
	{"A", "0", "0%", "1.4%"}, {"A", "5", "7.0%", "0.7%"}, {"A", "10", "10.5%", "0.5%"}, {"A", "15", "13.0%", "0.5%"}, {"A", "20", "15.5%", "0.5%"},
	{"BBB", "0", "0%", "2.5%"}, {"BBB", "5", "12.5%", "1.5%"}, {"BBB", "10", "20.0%", "1.0%"}, {"BBB", "15", "25.0%", "1.0%"}, {"BBB", "20", "30.0%", "0.5%"},
	{"BB", "0", "0%", "4.5%"}, {"BB", "5", "22.5%", "2.5%"}, {"BB", "10", "35.0%", "1.8%"}, {"BB", "15", "44.0%", "0.5%"},
	{"BB", "20", `=IF(scr_Spreadfassung = "geändert", 46.6, 46.5) / 100`, "0.5%"},
	{"B", "0", "0%", "7.5%"}, {"B", "5", "37.5%", "4.2%"}, {"B", "10", "58.5%", "0.5%"}, {"B", "15", "61.0%", "0.5%"}, {"B", "20", "63.5%", "0.5%"},
	{"CCC", "0", "0%", "7.5%"}, {"CCC", "5", "37.5%", "4.2%"}, {"CCC", "10", "58.5%", "0.5%"}, {"CCC", "15", "61.0%", "0.5%"}, {"CCC", "20", "63.5%", "0.5%"},
	{"ohne", "0", "0%", "3.0%"}, {"ohne", "5", "15.0%", "1.7%"}, {"ohne", "10", "23.5%", "1.2%"}, {"ohne", "15", "29.5%", "1.2%"}, {"ohne", "20", "35.5%", "0.5%"},
	{"Pfandbrief AAA", "0", "0%", "0.7%"}, {"Pfandbrief AAA", "5", "3.5%", "0.5%"},
	{"Pfandbrief AA", "0", "0%", "0.9%"}, {"Pfandbrief AA", "5", "4.5%", "0.5%"},
}

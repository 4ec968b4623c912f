package zinssenkung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var financingByPortfolio = calc.Part{
	Title:  "Finanzierung je Teilbestand",
	Source: paper.Section("5.3.1"),
	Tables: []calc.Table{portfolioCoverage, portfolioYears},
}

var portfolioYears = calc.Table{
	Name: "zins_Teilfinanzierung", Label: "Zuführung und Ergebnis je Teilbestand", Key: []string{"Massnahme", "Teilbestand", "t"}, Sheet: "Finanzierung Teilbestände",
	Hint:   "Jeder Teilbestand wird mit dem belastet, was er verursacht. Die Teilbestände ergeben in jedem Jahr die Beträge der Kasse.",
	Kernel: rowsPerMeasureAndPortfolio("zins_Teilfinanzierung", true), MayBeEmpty: true,
	Columns: []calc.Figure{
		measureName,
		portfolioName,
		year,
		portfolioRow,
		declare.Amount("Zusatzreserve", "Zusätzliche Rückstellung", `SUMIFS(CASE([Massnahme],
			"Einmalaufstockung", zins_Teilverlauf.Einmal,
			"Verteilungsplan", zins_Teilverlauf.Plan,
			"Abgestufte Absenkung", zins_Teilverlauf.Stufen,
			"Staffelzins", zins_Teilverlauf.Staffel,
			"Zinszusatzreserve", zins_Teilverlauf.ZZR,
			"Pauschale Erhöhung", zins_Teilverlauf.Pauschal), zins_Teilverlauf.Zeile, [Zeile], zins_Teilverlauf.t, [t])`),
		declare.Amount("Zufuehrung", "Zuführung des Jahres", "[Zusatzreserve] - WHEN([t] = 0, INDEX(zins_Anteile.Vorreserve, [Zeile]), PREV([Zusatzreserve]))"),
		{
			Name: "Ueberschuss", Label: "Rohüberschuss des Jahres", Unit: calc.Euro,
			Formula: `WHEN(AND(GIVEN(zins_Teilbestaende.Rohueberschuss), KNOWN(zins_Finanzierung.Ueberschuss)), INDEX(zins_Teilbestaende.Rohueberschuss, [Zeile])
				+ INDEX(zins_Anteile.Anteil, [Zeile]) * (INDEX(zins_Finanzierung.Ueberschuss, [t] + 1) - SUM(zins_Teilbestaende.Rohueberschuss)), NONE())`,
			Hint: "Weicht ein Jahr der Kasse von der Summe ab, wird der Unterschied nach der Rückstellung verteilt.",
		},
		declare.Amount("Teilergebnis", "Ergebnis nach der Zuführung", "WHEN(KNOWN(zins_Teilfinanzierung.Ueberschuss), [Ueberschuss] - [Zufuehrung], NONE())"),
	},
}

var portfolioOutcomes = slices.Insert(slices.Clone(outcomes), 1, "mit Ausgleich")

var portfolioCoverage = calc.Table{
	Name: "zins_Teildeckung", Label: "Deckung je Teilbestand bis zum Horizont", Key: []string{"Massnahme", "Teilbestand"}, Sheet: portfolioSheet,
	Hint: "Was einem Teilbestand fehlt, müssen die Überschüsse der anderen oder die Mittel der ganzen Kasse ausgleichen. " +
		"Staffelzins und Zinszusatzreserve werden nicht an der Aufstockung gemessen.",
	Kernel: rowsPerMeasureAndPortfolio("zins_Teildeckung", false), MayBeEmpty: true, NotesBelow: true,
	Columns: []calc.Figure{
		measureName,
		portfolioName,
		declare.Amount("Zufuehrung", "Zuführung zum Stichtag", `SUMIFS(zins_Teilfinanzierung.Zufuehrung,
			zins_Teilfinanzierung.Massnahme, [Massnahme], zins_Teilfinanzierung.Teilbestand, [Teilbestand], zins_Teilfinanzierung.t, 0)`),
		{
			Name: "Bedarf", Label: "Summe der Zuführungen", Unit: calc.Euro, Wanted: true,
			Formula: `SUMIFS(zins_Teilfinanzierung.Zufuehrung,
				zins_Teilfinanzierung.Massnahme, [Massnahme], zins_Teilfinanzierung.Teilbestand, [Teilbestand], zins_Teilfinanzierung.Zufuehrung, ">"&0)`,
		},
		declare.Amount("Fehlbetrag", "Nicht aus eigenem Ergebnis", `WHEN(KNOWN(zins_Teilfinanzierung.Teilergebnis), 0 - SUMIFS(zins_Teilfinanzierung.Teilergebnis,
			zins_Teilfinanzierung.Massnahme, [Massnahme], zins_Teilfinanzierung.Teilbestand, [Teilbestand], zins_Teilfinanzierung.Teilergebnis, "<"&0), NONE())`),
		declare.Step("Kasse", "Für die Kasse", calc.Text, `WHEN(AND(KNOWN(zins_Teilfinanzierung.Teilergebnis), KNOWN(zins_Deckung.Urteil)),
			INDEX(zins_Deckung.Urteil, MATCH([Massnahme], zins_Deckung.Massnahme, 0)), NONE())`),
		declare.Amount("Ziel", "Aufstockung im Zieljahr", `WHEN(NOT(KNOWN(zins_Teildeckung.Kasse)), NONE(),
			OR([Massnahme] = "Staffelzins", [Massnahme] = "Zinszusatzreserve", NOT(KNOWN(zins_Ziel))), 0,
			SUMIFS(zins_Teilverlauf.Einmal, zins_Teilverlauf.Teilbestand, [Teilbestand], zins_Teilverlauf.t, zins_Zieljahr))`),
		declare.Step("Offen", "Bleibt offen", calc.Ratio, `WHEN(KNOWN(zins_Teildeckung.Kasse), IF([Ziel] > 1, MAX(0, 1 - SUMIFS(zins_Teilfinanzierung.Zusatzreserve,
			zins_Teilfinanzierung.Massnahme, [Massnahme], zins_Teilfinanzierung.Teilbestand, [Teilbestand], zins_Teilfinanzierung.t, zins_Zieljahr) / [Ziel]), 0), NONE())`),
		{
			Name: "Urteil", Label: "Urteil", Unit: calc.Verdict, Choices: portfolioOutcomes,
			Formula: `WHEN(KNOWN(zins_Teildeckung.Kasse), IF(AND(ROUND([Fehlbetrag], 2) > 0, [Kasse] = "nur mit Eingriff"), [Kasse],
				IF([Offen] > zins_Offen_max, "unvollständig",
				IF(ROUND([Fehlbetrag], 2) > 0, IF([Kasse] = "finanzierbar", "mit Ausgleich", [Kasse]), "finanzierbar"))), NONE())`,
		},
	},
}

func rowsPerMeasureAndPortfolio(table string, yearly bool) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an, für jede gerechnete Maßnahme und jeden Teilbestand.",
		Needs:  declare.OnlyIf(byPortfolio, append(measureNeeds(), "zins_Teilbestaende.Teilbestand")...),
		Run: func(w *calc.Work) {
			if !w.Has("zins_Teilbestaende.Teilbestand") {
				return
			}
			names, years := declare.Pairs(w.Column("zins_Teilbestaende.Teilbestand"), yearsOfRows(w, yearly))
			labels := measuresOfRun(w)
			rows, portfolios := declare.Pairs(labels, names)
			w.Set(table+".Massnahme", rows...)
			if w.Set(table+".Teilbestand", portfolios...); yearly {
				w.Set(table+".t", slices.Repeat(years, len(labels))...)
			}
		},
	}
}

package zinssenkung

import (
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// sources are the columns of the financing, each summed up to its year. They are in the order of use:
// those of 5.3, which avoid a loss, then the order in which 5.2.1 covers one.
var sources = []calc.Figure{
	// A year's own loss adds to the need, less what the reserve releases in that year.
	source("Ergebnis", "Jahresergebnisse", "5.3.1",
		"WHEN([t] = 0, 0, PREV([Ergebnis])) + MIN(MAX(0, [Zufuehrung]), [Ueberschuss] - MIN(0, [Zufuehrung]))"),
	// A payment can wait for a later year's need, but cannot cover an earlier one.
	source("Ausgleich", "Ausgleich, Mehrbeitrag", "5.3.2", `WHEN(GIVEN(zins_Mittel), MIN(SUMIFS(zins_Mittel.Ausgleich, zins_Mittel.t, "<="&[t]),
		[Bedarf] - [Ergebnis] - WHEN([t] = 0, 0, PREV([Bedarf]) - PREV([Ergebnis]) - PREV([Ausgleich]))), 0)`),
	// The others are there once, and serve until they are used up.
	source("Grundlagen", "Andere Grundlagen", "5.3.3",
		`MIN(zins_Grundlagen + WHEN(AND(GIVEN(zins_Zuwachskuerzung), OR([Massnahme] = "Staffelzins", [Massnahme] = "Zinszusatzreserve")), MIN(zins_Entlastung_alt, zins_Entlastung),
			GIVEN(zins_Zuwachskuerzung, zins_Entlastung), zins_Entlastung, 0), [Bedarf] - [Ergebnis] - [Ausgleich])`),
	source("Satzung", "Durch Satzung frei", "5.3.4", "MIN(zins_Ruecklage_frei, [Bedarf] - [Ergebnis] - [Ausgleich] - [Grundlagen])"),
	source("Reserven", "Stille Reserven", "5.3.5", "MIN(zins_Reserven_nutzbar, [Bedarf] - [Ergebnis] - [Ausgleich] - [Grundlagen] - [Satzung])"),
	source("Ruecklage", "Verlustrücklage", "5.2.1",
		"MIN(zins_Verlustruecklage - zins_Ruecklage_frei, [Bedarf] - [Ergebnis] - [Ausgleich] - [Grundlagen] - [Satzung] - [Reserven])"),
	source("RfB", "Freie RfB", "5.2.1",
		"MIN(zins_RfB_Anteil * kasse_RfB_frei, [Bedarf] - [Ergebnis] - [Ausgleich] - [Grundlagen] - [Satzung] - [Reserven] - [Ruecklage])"),
	source("Eingriff", "Eingriff in Leistungen", "5.2.1",
		"MAX(0, ROUND([Bedarf] - [Ergebnis] - [Ausgleich] - [Grundlagen] - [Satzung] - [Reserven] - [Ruecklage] - [RfB], 2))"),
}

func source(name, label, section, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Source: paper.Section(section), Formula: formula}
}

var financing = calc.Part{
	Title:  "Finanzierung",
	Source: paper.Section("5.3"),
	Tables: []calc.Table{coverage, yearlyMeans, financingByYear},
	Figures: []calc.Figure{
		{
			Name: "zins_Rohueberschuss", Label: "Jährlich verfügbarer Rohüberschuss", Unit: calc.Euro, Source: paper.Section("5.3.1"),
			Default: "WHEN(GIVEN(zins_Teilbestaende.Rohueberschuss), SUM(zins_Teilbestaende.Rohueberschuss), MISSING())",
			Hint: "Vor der Aufstockung und nach Verzinsung zum bisherigen Zins. Gilt für jedes Jahr, das die Tabelle der Mittel nicht nennt. " +
				"Leer: die Summe der Teilbestände, sonst der dieses Jahres ohne einmalige Einflüsse.",
		},
		{
			Name: "zins_Grundlagen", Label: "Entlastung aus anderen Rechnungsgrundlagen", Unit: calc.Euro, Range: notNegative, Default: "0",
			Source: paper.Section("5.3.3"), Hint: "Einmalig, etwa aus Invalidisierung oder Verwaltungskosten.",
		},
		{
			Name: "zins_Verlustruecklage", Label: "Verlustrücklage", Unit: calc.Euro, Range: notNegative, Default: "MISSING()", Source: paper.Section("5.2.1"),
			Hint: "Leer: aus dem Formular der Bilanz, wenn die Mappe es enthält.",
		},
		{Name: "zins_Ueberdeckung", Label: "Eigenmittel über den Kapitalanforderungen", Unit: calc.Euro, Unlisted: true, Source: paper.Section("5.3.4")},
		{Name: "zins_Satz_Solva", Label: "Kapitalanforderung je Euro Aufstockung", Unit: calc.Share, Unlisted: true, Source: paper.Section("5.3.4")},
		{
			Name: "zins_Ruecklage_gebunden", Label: "Verlustrücklage, die die Solvabilität nach der Aufstockung bindet", Unit: calc.Euro, Source: paper.Section("5.3.4"), Wanted: true,
			Formula: `WHEN(AND(KNOWN(zins_Ueberdeckung), KNOWN(zins_Satz_Solva)), MAX(0, zins_Verlustruecklage
				- MAX(0, zins_Ueberdeckung - WHEN(KNOWN(zins_Aufstockung), zins_Satz_Solva * MAX(0, zins_Aufstockung), 0))), NONE())`,
			Hint: "Eine Satzungsänderung gibt diesen Teil nicht frei. Ein Verlust zehrt ihn dennoch auf.",
		},
		{
			Name: "zins_Ruecklage_Satz", Label: "Verlustrücklage nach einer Satzungsänderung", Unit: calc.Share, Optional: true, Keep: true,
			Source: paper.Section("5.3.4"), Hint: "In Prozent der Rückstellung zum abgesenkten Zins. Leer: Die Satzung bleibt.",
		},
		{
			Name: "zins_Ruecklage_frei", Label: "Durch die Satzungsänderung frei", Unit: calc.Euro, Range: notNegative, Source: paper.Section("5.3.4"),
			Formula: `WHEN(GIVEN(zins_Ruecklage_Satz), MAX(0, zins_Verlustruecklage - WHEN(KNOWN(zins_Ruecklage_gebunden),
				MAX(zins_Ruecklage_gebunden, zins_Ruecklage_Satz * WHEN(KNOWN(zins_DR_neu), zins_DR_neu, zins_DR_alt)),
				zins_Ruecklage_Satz * MAX(0, WHEN(KNOWN(zins_DR_neu), zins_DR_neu, zins_DR_alt)))), 0)`,
			Rules: []calc.Rule{{Holds: "zins_Ruecklage_frei <= zins_Verlustruecklage", Else: "exceeds zins_Verlustruecklage"}},
		},
		{
			Name: "zins_Reserven", Label: "Stille Reserven, die realisiert werden können", Unit: calc.Euro, Range: notNegative, Default: "0",
			Source: paper.Section("5.3.5"), Hint: "Was eine Maßnahme davon braucht, zählt in ihrem Höchstrechnungszins nicht mehr als Ertrag.",
		},
		{
			Name: "zins_Reserven_vorhanden", Label: "Stille Reserven, die vorhanden und nicht verplant sind", Unit: calc.Euro, Range: notNegative, Source: paper.Section("5.3.5"),
			Hint: "Leer: aus F.101 oder den Angaben zu Rechnungszins und Bewertungsreserven, soweit die Mappe sie enthält.",
		},
		{
			Name: "zins_Reserven_nutzbar", Label: "Stille Reserven, die die Finanzierung ansetzt", Unit: calc.Euro, Source: paper.Section("5.3.5"),
			Formula: "WHEN(KNOWN(zins_Reserven_vorhanden), MIN(zins_Reserven, zins_Reserven_vorhanden), zins_Reserven)",
		},
		{
			Name: "zins_RfB_Anteil", Label: "Anteil der freien RfB, der herangezogen werden darf", Unit: calc.Share, Default: "1", Keep: true,
			Source: paper.Section("5.2.1"), Hint: "Nach § 140 Abs. 1 VAG und der Satzung.",
		},
		limit("zins_Frist", "Jahre, in denen eine Maßnahme die neue Rückstellung erreichen soll", calc.Count, "15"),
		limit("zins_Offen_max", "Anteil der Aufstockung, der dann noch offen sein darf", calc.Share, "10%"),
		declare.Step("zins_Zieljahr", "Jahr, in dem das geprüft wird", calc.Count, "MIN(zins_Frist, zins_Horizont)"),
		declare.Amount("zins_Ziel", "Aufstockung, die dann nötig ist",
			"WHEN(KNOWN(zins_Verlauf_Einmal.Zusatzreserve), INDEX(zins_Verlauf_Einmal.Zusatzreserve, zins_Zieljahr + 1), NONE())"),
		{
			Name: "zins_Urteil_Einmal", Label: "Die Einmalaufstockung ist", Unit: calc.Verdict, Choices: outcomes, Headline: true, Source: paper.Section("5.2.1"),
			Formula: "WHEN(KNOWN(zins_Verlauf_Einmal.Zusatzreserve), INDEX(zins_Deckung.Urteil, 1), NONE())",
		},
		fromRechnungszins("zins_Reserven_K3", "Reserven in Komponente III", calc.Euro),
		fromRechnungszins("zins_K3", "Komponente III vor der Realisierung", calc.Rate),
		fromRechnungszins("zins_hRz_ohne", "Höchstrechnungszins ohne alle Reserven", calc.Rate),
		{
			Name: "zins_hRz_A", Label: "Höchstrechnungszins ohne die realisierten Reserven", Unit: calc.Rate, Source: paper.Section("5.3.5"), Headline: true,
			Formula: "WHEN(KNOWN(zins_Deckung.hRz_A), MIN(zins_Deckung.hRz_A), NONE())", Hint: "Für die Maßnahme, die am meisten realisiert.",
		},
	},
	Checks: []calc.Check{
		withinHorizon("Mittel", "MAX(zins_Mittel.t) <= zins_Horizont"),
		{
			Name: "zins_Pruefung_Reserven", Label: "Die stillen Reserven, die realisiert werden sollen, sind vorhanden", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(zins_Reserven), zins_Reserven <= zins_Reserven_vorhanden, NONE())", Tolerance: "1", Source: paper.Section("5.3.5"),
			Else: "zins_Reserven exceeds the hidden reserves that are there and free, zins_Reserven_vorhanden; the financing counts only those",
		},
		{
			Name: "zins_Pruefung_hRz", Label: "Auch ohne die realisierten Reserven reichen die Erträge für den künftigen Zins", Unit: calc.Rate, Source: paper.Section("5.3.5"),
			// zins_hRz_A is income per euro of the reserve as booked, and the future rate is owed on the raised one.
			Formula: `WHEN(AND(GIVEN(zins_Reserven), KNOWN(zins_hRz_A)), WHEN(KNOWN(zins_Teilbestaende.DR_neu),
				SUMPRODUCT(ABS(zins_Teilbestaende.DR_neu) * zins_Teilbestaende.Zins_neu) / MAX(1, SUMPRODUCT(ABS(zins_Teilbestaende.DR_alt)) + zins_Vorreserve),
				kasse_dRz) <= zins_hRz_A, NONE())`,
			Else: "the future rate on the raised reserve needs more than zins_hRz_A, the highest adequate rate once a measure has realised its part of zins_Reserven",
		},
	},
	Charts: []calc.Chart{coverageChart()},
}

// fromRechnungszins declares a figure that abgleich feeds, so that the template of a rate cut does not ask for that module's inputs.
func fromRechnungszins(name, label string, unit calc.Unit) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Unlisted: true, Source: paper.Section("3.1.3")}
}

var outcomes = []string{"finanzierbar", "mit Verlust", "unvollständig", "nur mit Eingriff"}

var yearlyMeans = calc.Table{
	Name: "zins_Mittel", Label: "Mittel einzelner Jahre", Key: []string{"t"}, Sheet: "Finanzierung",
	Hint: "Das Geschäftsjahr, das am Stichtag endet, hat t = 0.",
	Columns: []calc.Figure{
		yearIndex,
		{Name: "Rohueberschuss", Label: "Rohüberschuss", Unit: calc.Euro, Default: "zins_Rohueberschuss", Source: paper.Section("5.3.1")},
		{
			Name: "Ausgleich", Label: "Ausgleichszahlung, Mehrbeitrag", Unit: calc.Euro, Range: notNegative, Default: "0", Total: true,
			Source: paper.Section("5.3.2"),
		},
	},
}

var measureName = calc.Figure{Name: "Massnahme", Label: "Maßnahme", Unit: calc.Text}

var financingByYear = calc.Table{
	Name: "zins_Finanzierung", Label: "Finanzierung Jahr für Jahr", Key: []string{"Massnahme", "t"}, Sheet: "Finanzierung",
	Hint:   "Ab der Spalte Bedarf sind alle Beträge bis zum Jahr t aufsummiert. Ein Überschuss, den sein Jahr nicht braucht, wird nicht vorgetragen.",
	Kernel: rowsPerMeasure("zins_Finanzierung", true),
	Columns: slices.Concat([]calc.Figure{
		measureName,
		yearIndex,
		declare.Amount("Zufuehrung", "Zuführung des Jahres", `INDEX(CASE([Massnahme],
			"Einmalaufstockung", zins_Verlauf_Einmal.Zufuehrung,
			"Verteilungsplan", zins_Verlauf_Plan.Zufuehrung,
			"Abgestufte Absenkung", zins_Verlauf_Stufen.Zufuehrung,
			"Staffelzins", zins_Verlauf_Staffel.Zufuehrung,
			"Zinszusatzreserve", zins_Verlauf_ZZR.Zufuehrung,
			"Pauschale Erhöhung", zins_Verlauf_Pauschal.Zufuehrung), [t] + 1)`),
		{
			Name: "Ueberschuss", Label: "Rohüberschuss des Jahres", Unit: calc.Euro, Source: paper.Section("5.3.1"),
			Formula: "WHEN(AND(GIVEN(zins_Mittel), COUNTIFS(zins_Mittel.t, [t]) > 0), SUMIFS(zins_Mittel.Rohueberschuss, zins_Mittel.t, [t]), zins_Rohueberschuss)",
		},
		declare.Amount("Bedarf", "Bedarf", "WHEN([t] = 0, 0, PREV([Bedarf])) + MAX(0, [Zufuehrung])"),
	}, sources),
}

var coverage = calc.Table{
	Name: "zins_Deckung", Label: "Deckung des Bedarfs bis zum Horizont", Key: []string{"Massnahme"}, Sheet: comparisonSheet, NotesBelow: true,
	Hint:   "Die Quellen werden von links nach rechts herangezogen. Mit der Verlustrücklage beginnt der Ausgleich eines Verlusts.",
	Kernel: rowsPerMeasure("zins_Deckung", false),
	Columns: slices.Concat(
		[]calc.Figure{measureName},
		atHorizon(calc.Figure{Name: "Bedarf", Label: "Summe der Zuführungen", Unit: calc.Euro}),
		atHorizon(sources...),
		[]calc.Figure{{
			Name: "hRz_A", Label: "Höchstrechnungszins danach", Unit: calc.Rate, Source: paper.Section("5.3.5"),
			Formula: `WHEN(AND(GIVEN(zins_Reserven), KNOWN(zins_hRz_ohne), KNOWN(zins_Reserven_K3)),
				zins_hRz_ohne + IF(zins_Reserven_K3 > 0, zins_K3 * MAX(0, 1 - [Reserven] / zins_Reserven_K3), 0), NONE())`,
			Hint: "Was die Maßnahme an stillen Reserven realisiert, zählt in Komponente III nicht noch einmal als Ertrag.",
		}, {
			Name: "Ueberdeckung", Label: "Eigenmittel über den Anforderungen danach", Unit: calc.Euro, Source: paper.Section("5.3.4"),
			Formula: "WHEN(KNOWN(zins_Ruecklage_gebunden), zins_Ueberdeckung - zins_Satz_Solva * [Bedarf] - [Satzung] - [Ruecklage] - [RfB], NONE())",
			Hint:    "Beim heutigen Bestand und ohne neue Eigenmittel. Negativ: Die Maßnahme lässt die Solvabilität unbedeckt.",
		}, {
			Name: "Offen", Label: "Bleibt offen", Unit: calc.Ratio, Source: paper.Section("5.2.1.6"),
			Formula: `WHEN(OR([Massnahme] = "Einmalaufstockung", [Massnahme] = "Staffelzins", [Massnahme] = "Zinszusatzreserve", NOT(KNOWN(zins_Ziel))), 0,
				IF(zins_Ziel > 1, MAX(0, 1 - INDEX(CASE([Massnahme], "Verteilungsplan", zins_Verlauf_Plan.Zusatzreserve,
					"Abgestufte Absenkung", zins_Verlauf_Stufen.Zusatzreserve, zins_Verlauf_Pauschal.Zusatzreserve), zins_Zieljahr + 1) / zins_Ziel), 0))`,
			Hint: "Anteil der Aufstockung, der im Zieljahr fehlt. Staffelzins und Zinszusatzreserve haben ihr eigenes Ziel.",
		}, {
			Name: "Urteil", Label: "Urteil", Unit: calc.Verdict, Choices: outcomes, Source: paper.Section("5.2.1"), Wanted: true,
			Formula: `IF([Eingriff] > 0, "nur mit Eingriff", IF([Offen] > zins_Offen_max, "unvollständig",
				IF(ROUND([Ruecklage] + [RfB], 2) > 0, "mit Verlust", "finanzierbar")))`,
		}},
	),
}

// atHorizon returns columns that hold what those of the financing have come to in the last year.
func atHorizon(columns ...calc.Figure) []calc.Figure {
	var totals []calc.Figure
	for _, column := range columns {
		column.Formula = "SUMIFS(zins_Finanzierung.@, zins_Finanzierung.Massnahme, [Massnahme], zins_Finanzierung.t, zins_Horizont)"
		column.Wanted = true
		totals = append(totals, declare.AllFor(column.Name, column)...)
	}
	return totals
}

func coverageChart() calc.Chart {
	chart := calc.Chart{Title: "Woraus die Zuführungen finanziert werden", Table: "zins_Deckung", Category: "Massnahme", Stacked: true}
	for _, s := range sources {
		chart.Series = append(chart.Series, calc.Series{Column: s.Name})
	}
	return chart
}

func rowsPerMeasure(table string, yearly bool) *calc.Kernel {
	var paths []string
	for _, m := range measures {
		paths = append(paths, m.column("Zusatzreserve"))
	}
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an, für jede gerechnete Maßnahme.",
		// With no measure, the table lacks the inputs of the first.
		Needs: append(measureNeeds(), "WHEN(KNOWN("+strings.Join(paths, ", ")+"), NONE(), zins_Verlauf_Einmal.Zusatzreserve)"),
		Run: func(w *calc.Work) {
			names, years := declare.Pairs(measuresOfRun(w), yearsOfRows(w, yearly))
			if w.Set(table+".Massnahme", names...); yearly {
				w.Set(table+".t", years...)
			}
		},
	}
}

// measureNeeds are only the paths' years, so that editing an amount in the result does not reach the kernel.
func measureNeeds() []string {
	needs := []string{"zins_Horizont"}
	for _, m := range measures {
		needs = append(needs, declare.Spell(m.key, "WHEN(KNOWN(zins_Verlauf_@.Zusatzreserve), zins_Verlauf_@.t, NONE())"))
	}
	return needs
}

func measuresOfRun(w *calc.Work) []calc.Value {
	var labels []calc.Value
	for _, m := range measures {
		if w.Has(m.column("t")) {
			labels = append(labels, calc.TextValue(m.label))
		}
	}
	return labels
}

func yearsOfRows(w *calc.Work, yearly bool) []calc.Value {
	if yearly {
		return declare.Numbers(0, w.Value("zins_Horizont").Int())
	}
	return declare.Numbers(0, 0)
}

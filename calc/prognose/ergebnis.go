package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var results = calc.Part{
	Title:  "Bedeckung",
	Source: method,
	StartedBy: []string{
		"prognose_Szenarien", "prognose_Renten", "prognose_Plan", "prognose_Horizont", "prognose_Wiederanlage", "prognose_Laufzeit", "prognose_Rendite",
		"prognose_Kosten", "prognose_Ergebnis", "prognose_Beteiligung",
	},
	Tables: []calc.Table{overview, course, chartData, lowPoints, proof, planning},
	Figures: []calc.Figure{
		{
			Name: "prognose_Urteil", Label: "Bedeckung in der Prognose (eigenes Verfahren, nicht das der BaFin)", Unit: calc.Verdict, Headline: true,
			Choices: []string{"bedeckt", "nicht in jedem Szenario bedeckt", "nicht bedeckt"},
			Formula: `IF(INDEX(prognose_Ergebnisse.Urteil, 1) <> "bedeckt", "nicht bedeckt",
				IF(COUNTIFS(prognose_Ergebnisse.Urteil, "bedeckt") = ROWS(prognose_Ergebnisse.Urteil), "bedeckt", "nicht in jedem Szenario bedeckt"))`,
			Hint: "Nicht bedeckt: Schon im ersten Szenario fehlen in einem Jahr Eigenmittel.",
		},
		firstFailure("SCR", "Erstes Jahr, in dem ein Szenario das SCR nicht bedeckt"),
		firstFailure("MCR", "Erstes Jahr, in dem ein Szenario die Mindestkapitalanforderung nicht bedeckt"),
		{
			Name: "prognose_Bedeckung_Plan", Label: "Niedrigste Bedeckung des SCR im ersten Szenario", Unit: calc.Ratio, Headline: true,
			Formula: "INDEX(prognose_Ergebnisse.Bedeckung_min, 1)",
		},
		{
			Name: "prognose_Bedeckung_min", Label: "Niedrigste Bedeckung des SCR in allen Szenarien", Unit: calc.Ratio, Headline: true,
			Formula: "MIN(prognose_Ergebnisse.Bedeckung_min)",
		},
		{
			Name: "prognose_Bedeckung_MCR_min", Label: "Niedrigste Bedeckung des MCR in allen Szenarien", Unit: calc.Ratio, Headline: true,
			Formula: "MIN(prognose_Ergebnisse.Bedeckung_MCR_min)",
		},
		{
			Name: "prognose_Rendite_noetig", Label: "Gleichbleibende Nettorendite nach allen Verlusten, die die Bedeckung hält", Unit: calc.Rate, Headline: true,
			Formula: "WHEN(COUNT(prognose_Ergebnisse.Rendite_noetig) = ROWS(prognose_Ergebnisse.Nr), MAX(prognose_Ergebnisse.Rendite_noetig), NONE())",
			Hint:    "In jedem Jahr, nach Verlusten und Ausfällen, auf alle angelegten Mittel.",
		},
		declare.Hinted(declare.Step("prognose_Planjahre", "Jahre, die das erste Szenario der Planung gibt", calc.Count,
			"MAX(0, INDEX(prognose_Tiefpunkte.Jahre_KA, prognose_Jahre + 1) - 1)"), "Solange es Kapitalanlagen gibt."),
		{
			Name: "prognose_Grafik_max", Label: "Die Grafik zeigt Bedeckungen bis", Unit: calc.Ratio, Range: calc.AtLeast(1), Unlisted: true, Keep: true,
			Default: "MAX(10, 2 * INDEX(prognose_Verlauf.Bedeckung, 1))", Hint: "Läuft der Bestand ab, wächst die Bedeckung über jedes Maß.",
		},
	},
	Checks: returnChecks,
	Charts: []calc.Chart{coverChart},
}

func firstFailure(requirement, label string) calc.Figure {
	return declare.For(requirement, calc.Figure{
		Name: "prognose_Jahr_@", Label: label, Unit: calc.Year, Headline: true,
		Formula: "WHEN(KNOWN(prognose_Ergebnisse.Jahr_@), MIN(prognose_Ergebnisse.Jahr_@), NONE())",
	})
}

var overview = calc.Table{
	Name: "prognose_Ergebnisse", Label: "Ergebnisse je Szenario", Key: []string{"Szenario"}, Sheet: "Prognose Ergebnisse", NotesBelow: true,
	Hint: "Geschlossener Bestand, ohne Gegenmaßnahmen. Eigenes Verfahren, nicht die Prognoserechnung der BaFin.",
	Kernel: &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Szenario.",
		Needs:  []string{"prognose_Annahmen.Szenario", "prognose_Jahre"},
		Run: func(w *calc.Work) {
			names, dates, table := w.Column("prognose_Annahmen.Szenario"), w.Value("prognose_Jahre").Int()+1, declare.Rows{}
			for last := dates; last <= len(names); last += dates {
				table.Add(declare.Row{"Szenario": names[last-1], "Nr": calc.IntValue(last)})
			}
			table.Set(w, "prognose_Ergebnisse")
		},
	},
	Columns: []calc.Figure{
		scenarioName,
		{
			Name: "Urteil", Label: "Urteil", Unit: calc.Verdict, Choices: []string{"bedeckt", "unter SCR", "unter MCR", "unter beiden"},
			Formula: `IF(INDEX(prognose_Tiefpunkte.Jahre_MCR, [Nr]) > prognose_Jahre, IF(INDEX(prognose_Tiefpunkte.Jahre_SCR, [Nr]) > prognose_Jahre, "bedeckt", "unter SCR"),
				IF(INDEX(prognose_Tiefpunkte.Jahre_SCR, [Nr]) > prognose_Jahre, "unter MCR", "unter beiden"))`,
		},
		failureOfScenario("SCR", "Erstes Jahr unter dem SCR"),
		failureOfScenario("MCR", "Erstes Jahr unter dem MCR"),
		declare.Step("Bedeckung_min", "Niedrigste Bedeckung des SCR", calc.Ratio, "INDEX(prognose_Tiefpunkte.Bedeckung, [Nr])"),
		declare.Step("Bedeckung_MCR_min", "Niedrigste Bedeckung des MCR", calc.Ratio, "INDEX(prognose_Tiefpunkte.Bedeckung_MCR, [Nr])"),
		declare.Step("Bedeckung_Ende", "Bedeckung des SCR am Ende", calc.Ratio, "INDEX(prognose_Verlauf.Bedeckung, [Nr])"),
		declare.Step("Rendite", "Erzielte Nettorendite im Mittel", calc.Rate, `SUMIFS(prognose_Anlagen.Ertrag, prognose_Anlagen.Szenario, [Szenario], prognose_Anlagen.Angelegt, ">"&0)
			/ MAX(1, SUMIFS(prognose_Anlagen.Angelegt, prognose_Anlagen.Szenario, [Szenario], prognose_Anlagen.Angelegt, ">"&0))`),
		{
			Name: "Rendite_noetig", Label: "Erforderliche Nettorendite in jedem Jahr", Unit: calc.Rate, Range: calc.Between(lowestReturn, highestReturn), Kernel: findReturns,
			Hint: "Damit sind SCR und MCR in jedem Jahr nach dem Stichtag bedeckt. Das zeigt prognose_Probe.",
		},
		{Name: "Nr", Label: "Letzte Zeile in den Tabellen je Szenario", Unit: calc.Count},
	},
}

func failureOfScenario(requirement, label string) calc.Figure {
	return declare.For(requirement, declare.Step("Jahr_@", label, calc.Year,
		`WHEN(OR([Urteil] = "unter @", [Urteil] = "unter beiden"), YEAR(kasse_Stichtag) + INDEX(prognose_Tiefpunkte.Jahre_@, [Nr]), NONE())`))
}

var course = byScenario("prognose_Verlauf", "Verlauf je Szenario", "Prognose Verlauf", "Rückstellung und Kapitalanlagen ohne die für fremde Rechnung, die Rückstellung ohne den Anteil der Rückversicherer.",
	calendarYear,
	declare.Amount("DR", "Deckungsrückstellung", "INDEX(prognose_Passiva.DR, [Nr])"),
	declare.Amount("BW_KA", "Buchwert der Kapitalanlagen", "INDEX(prognose_Anlagen.BW_KA, [Nr])"),
	declare.Hinted(declare.Step("Nettoverzinsung", "Nettoverzinsung", calc.Rate,
		"WHEN([t] = 0, NONE(), IF(MIN(PREV([BW_KA]), [BW_KA]) > 0, 2 * INDEX(prognose_Anlagen.Ertrag, [Nr]) / (PREV([BW_KA]) + [BW_KA]), 0))"),
		"0, wenn die Kapitalanlagen aufgezehrt sind."),
	declare.Amount("Ueberschuss", "Rohüberschuss", "WHEN([t] = 0, NONE(), INDEX(prognose_Anlagen.Ueberschuss, [Nr]))"),
	declare.Amount("Eigenmittel", "Eigenmittel", "INDEX(prognose_Eigenmittel.Summe, [Nr])"),
	declare.Amount("SCR", "SCR", "INDEX(prognose_Passiva.SCR, [Nr])"),
	declare.Step("Bedeckung", "Bedeckung des SCR", calc.Ratio, "[Eigenmittel] / MAX(1, [SCR])"),
	declare.Step("Bedeckung_MCR", "Bedeckung des MCR", calc.Ratio,
		"([Eigenmittel] - INDEX(prognose_Eigenmittel.Weitere, [Nr])) / MAX(1, INDEX(prognose_Passiva.MCR, [Nr]))"),
)

// lowPoints stands in for MINIFS, which Excel 2016 lacks.
var lowPoints = byScenario("prognose_Tiefpunkte", "Tiefpunkte seit dem Stichtag", "Prognose Tiefpunkte", "",
	lowest("Bedeckung", "Niedrigste Bedeckung des SCR"),
	lowest("Bedeckung_MCR", "Niedrigste Bedeckung des MCR"),
	declare.Amount("Abstand_SCR", "Eigenmittel über dem SCR", "ROUND(INDEX(prognose_Eigenmittel.Summe, [Nr]) - INDEX(prognose_Passiva.SCR, [Nr]), 2)"),
	declare.Amount("Abstand_MCR", "Eigenmittel über dem MCR",
		"ROUND(INDEX(prognose_Eigenmittel.Summe, [Nr]) - INDEX(prognose_Eigenmittel.Weitere, [Nr]) - INDEX(prognose_Passiva.MCR, [Nr]), 2)"),
	declare.Amount("Abstand_KA", "Kapitalanlagen über einem Euro", "INDEX(prognose_Anlagen.BW_KA, [Nr]) - 1"),
	datesInARow("SCR", "Stichtage, bis das SCR erstmals fehlt"),
	datesInARow("MCR", "Stichtage, bis das MCR erstmals fehlt"),
	datesInARow("KA", "Stichtage, bis die Kapitalanlagen aufgezehrt sind"),
)

func lowest(cover, label string) calc.Figure {
	return declare.For(cover, declare.Step("@", label, calc.Ratio, "WHEN([t] = 0, INDEX(prognose_Verlauf.@, [Nr]), MIN(PREV([@]), INDEX(prognose_Verlauf.@, [Nr])))"))
}

func datesInARow(margin, label string) calc.Figure {
	return declare.For(margin, declare.Step("Jahre_@", label, calc.Count,
		"WHEN([t] = 0, IF([Abstand_@] >= 0, 1, 0), PREV([Jahre_@]) + IF(AND(PREV([Jahre_@]) = [t], [Abstand_@] >= 0), 1, 0))"))
}

// planning lends rz_Planung its rows.
var planning = byYear("prognose_Planung", "Rechnungszins und Zusatzreserve im ersten Szenario", "Prognose Planung", "", "prognose_Planjahre",
	declare.Amount("DR", "Deckungsrückstellung", "INDEX(prognose_Passiva.DR, [t] + 1)"),
	declare.Step("Rz", "Durchschnittlicher Rechnungszins", calc.Rate, "WHEN([t] = 0, NONE(), 2 * INDEX(prognose_Passiva.Zinsen, [t] + 1) / MAX(1, PREV([DR]) + [DR]))"),
	declare.Amount("dZR", "Veränderung der Zusatzreserve", "WHEN([t] = 0, NONE(), INDEX(prognose_Passiva.Aufwand, [t] + 1) - INDEX(prognose_Passiva.Zinsen, [t] + 1))"),
)

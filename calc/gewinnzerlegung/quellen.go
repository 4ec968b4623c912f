package gewinnzerlegung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var sources = calc.Part{
	Title:   "Ergebnisquellen",
	Source:  method,
	Tables:  []calc.Table{overview, growthByTariff},
	Figures: slices.Concat(lumpSums, extraContributions, risk, investments, costs, entries, rest),
	Checks: []calc.Check{
		{
			Name: "gewinn_Pruefung_Summe", Label: "Die Ergebnisquellen ergeben den Rohüberschuss", Unit: calc.Euro, Vital: true, Tolerance: "1",
			Formula: "gewinn_Risiko + gewinn_Kapitalanlagen + gewinn_Kosten + gewinn_Eintritt + gewinn_Rest + gewinn_Rueck = gewinn_Rohueberschuss",
			Else:    "the sources miss gewinn_Rohueberschuss; an amount that is given for one source must be taken from another",
		},
		{
			Name: "gewinn_Pruefung_Ungeklaert", Label: "Der ungeklärte Rest ist klein", Unit: calc.Euro, Source: declare.OwnRule,
			Formula: "ABS(gewinn_Ungeklaert) <= gewinn_Toleranz",
			Else: "the unexplained rest is large, as the booked reserve has moved otherwise than the members'; look in both lists for lost rows, " +
				"and give a ZZR or other lump sum as bwr_DRst_pauschal and last year's as abgleich_DR_pauschal_Vorjahr",
		},
		{
			Name: "gewinn_Pruefung_Leistungen", Label: "Die gebuchten Leistungen passen zu den erwarteten", Unit: calc.Euro, Source: declare.OwnRule,
			Formula: "ABS(gewinn_Leistungen - bewegung_Leistungen) <= gewinn_Toleranz_Leistungen * bewegung_Leistungen + ABS(bewegung_Abgang) + gewinn_Toleranz",
			Else:    "gewinn_Leistungen is far from bewegung_Leistungen; look for thousands of euros, monthly pensions or missing members",
		},
		{
			// The sums of a form are checked there. Typed amounts have nothing else to hold them together.
			Name: "gewinn_Pruefung_GuV", Label: "Die eingegebenen Beträge erklären das Jahresergebnis weitgehend", Unit: calc.Euro, Source: declare.OwnRule,
			Formula: `WHEN(gewinn_GuV = "Eingaben", ABS(gewinn_Rest_GuV) <= gewinn_Toleranz + gewinn_Kosten_Ist, NONE())`,
			Else:    "the amounts that were typed leave much of gewinn_Jahresergebnis to other items; look for one that is missing or has the wrong sign",
		},
	},
	Charts: []calc.Chart{{
		Title: "Der Rohüberschuss nach Ergebnisquellen", Table: "gewinn_Quellen", Category: "Quelle", Stacked: true, Sideways: true,
		Series: []calc.Series{{Column: "Gewinn"}, {Column: "Verlust"}},
	}},
}

var lumpSums = []calc.Figure{
	{
		Name: "gewinn_Pauschal", Label: "Erhöhung der pauschalen Teile der Deckungsrückstellung", Unit: calc.Euro, Unlisted: true,
		Hint: "Was nicht aus der Personenliste folgt, etwa eine Zinszusatzreserve. Leer: bwr_DRst_pauschal gegen abgleich_DR_pauschal_Vorjahr.",
	},
	derived("gewinn_Pauschal_Biometrie", "Erhöhung der pauschalen Teile wegen der Biometrie", "0", ""),
	derived("gewinn_Pauschal_Zins", "Erhöhung der pauschalen Teile wegen des Zinses", "IF(gewinn_Anteil_fremd > 0, 0, gewinn_Pauschal - gewinn_Pauschal_Biometrie)",
		"Leer: alles Übrige, außer bei einem Pensionsfonds mit Vermögen für fremde Rechnung."),
	declare.Amount("gewinn_Pauschal_uebrig", "Erhöhung der pauschalen Teile aus anderem Grund", "gewinn_Pauschal - gewinn_Pauschal_Biometrie - gewinn_Pauschal_Zins"),
}

// extraContributions bring interest and loadings that last year's valuation knows nothing of.
var extraContributions = []calc.Figure{
	declare.Hinted(declare.Amount("gewinn_Mehrbeitraege", "Mehrbeiträge: über die erwarteten hinaus", "gewinn_Beitraege - bewegung_Beitraege"),
		"Einmalbeiträge und die Beiträge für Zugang und Erhöhungen, abzüglich der ausgebliebenen."),
	declare.Step("gewinn_Anteil_bezahlt", "Anteil der Erhöhungen, der nicht aus Überschüssen stammt", calc.Share,
		"IF(bewegung_Erhoehung > 0, MAX(0, 1 - (gewinn_Beitraege_RfB + gewinn_Direktgutschrift_DR) / bewegung_Erhoehung), 1)"),
	{
		Name: "gewinn_Zinssatz", Label: "Rechnungszins auf die Mehrbeiträge", Unit: calc.Rate, Unlisted: true,
		Default: `WHEN(GIVEN(bestand_Teilbestaende), SUMPRODUCT(gewinn_Zuwachs.Anteil, gewinn_Zuwachs.Zins),
			GIVEN(bestand_Staffel), SUMIFS(bestand_Staffel.Zins, bestand_Staffel.ab_Jahr, 1), bestand_Zins)`,
	},
	{
		Name: "gewinn_Zinsdauer", Label: "Teil des Jahres, für den die Mehrbeiträge Zins tragen", Unit: calc.Share, Default: "50%", Keep: true, Unlisted: true,
		Hint: "0 %, wenn sie am Jahresende eingehen, und 100 % am Jahresanfang.",
	},
	{
		Name: "gewinn_Kostensatz", Label: "Kostenzuschlag in den Mehrbeiträgen", Unit: calc.Share, Keep: true, Unlisted: true,
		Default: "WHEN(GIVEN(bestand_Teilbestaende.Kosten_Beitrag), SUMPRODUCT(gewinn_Zuwachs.Anteil, gewinn_Zuwachs.Kosten_Beitrag), bestand_Kosten_Beitrag)",
	},
	declare.Amount("gewinn_Mehrbeitraege_Zins", "Zins auf die Mehrbeiträge", "gewinn_Mehrbeitraege * gewinn_Zinssatz * gewinn_Zinsdauer"),
	declare.Amount("gewinn_Mehrbeitraege_Kosten", "Kostenzuschläge der Mehrbeiträge", "gewinn_Mehrbeitraege * gewinn_Kostensatz"),
}

// growthByTariff reads bewegung_Teilbestaende by position, as that begins with this year's tariffs.
var growthByTariff = calc.Table{
	Name: "gewinn_Zuwachs", Label: "Zins und Kostenzuschlag der Mehrbeiträge", Key: []string{"Teilbestand"}, MayBeEmpty: true, NotesBelow: true,
	Kernel: declare.RowsLikeIf("GIVEN(bestand_Teilbestaende)", "gewinn_Zuwachs", "bestand_Teilbestaende", "Teilbestand"),
	Hint:   "Jeder Teilbestand zählt mit seinem Zugang und seinen Erhöhungen, soweit sie nicht aus Überschüssen stammen. Hat keiner welche, zählen alle gleich.",
	Columns: []calc.Figure{
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text},
		declare.Step("Zeile", "Zeile", calc.Count, "WHEN(FIRSTROW(), 1, PREV([Zeile]) + 1)"),
		declare.Total("Zuwachs", "Zugang und Erhöhungen aus Beiträgen", `MAX(0, WHEN(KNOWN(bewegung_Teilbestaende.Zugang), INDEX(bewegung_Teilbestaende.Zugang, [Zeile]), 0)
			+ WHEN(KNOWN(bewegung_Teilbestaende.Erhoehung), gewinn_Anteil_bezahlt * INDEX(bewegung_Teilbestaende.Erhoehung, [Zeile]), 0))`),
		declare.Step("Anteil", "Anteil", calc.Share, "IF(SUM(gewinn_Zuwachs.Zuwachs) > 0, [Zuwachs] / SUM(gewinn_Zuwachs.Zuwachs), 1 / ROWS(gewinn_Zuwachs.Zuwachs))"),
		declare.Step("Zins", "Rechnungszins", calc.Rate, "INDEX(bestand_Teilbestaende.Zins, [Zeile])"),
		declare.Step("Kosten_Beitrag", "Kostenzuschlag", calc.Share, "INDEX(bestand_Teilbestaende.Kosten_Beitrag, [Zeile])"),
	},
}

var risk = []calc.Figure{
	declare.Hinted(declare.Amount("gewinn_Abgang_Leistung", "Für Kapitalleistungen frei gewordene Rückstellung",
		`WHEN(KNOWN(bewegung_Personen.Abgang), SUMIFS(bewegung_Personen.Abgang, bewegung_Personen.Ereignis, "Ablauf")
			+ SUMIFS(bewegung_Personen.Abgang, bewegung_Personen.Ereignis, "Altersgrenze") + SUMIFS(bewegung_Personen.Abgang, bewegung_Personen.Ereignis, "Invalidität"), 0)`),
		"Der Abgang durch Ablauf, Altersgrenze und Invalidität."),
	declare.Amount("gewinn_Verlauf", "Verlauf von Tod, Invalidität und Rentenbeginn", "bewegung_Risiko + bewegung_Leistungen + gewinn_Abgang_Leistung - gewinn_Leistungen"),
	declare.Amount("gewinn_Anhebung_Abgang", "Anhebung auf die Mindestreserve, die der Abgang frei macht", `WHEN(AND(KNOWN(bewegung_Personen.Anhebung_Anfang), KNOWN(bewegung_Personen.Abgang)),
		SUMIFS(bewegung_Personen.Anhebung_Anfang, bewegung_Personen.Abgang, "<"&0) + SUMIFS(bewegung_Personen.Anhebung_Anfang, bewegung_Personen.Abgang, ">"&0), 0)`),
	declare.Amount("gewinn_Storno", "Storno: frei gewordene Rückstellung abzüglich Rückkäufe",
		"bewegung_Abgang + gewinn_Anhebung_Abgang - gewinn_Abgang_Leistung - gewinn_Rueckkaeufe"),
	{
		Name: "gewinn_Verstaerkung_Biometrie", Label: "Verstärkung der Rückstellung wegen der Biometrie", Unit: calc.Euro, Source: remarks.Section("Anm. 4 zu Nw 218"),
		Formula: "bewegung_Grundlagen_Tafel + gewinn_Pauschal_Biometrie",
	},
	source("gewinn_Risiko", "Ergebnis aus Risiko und Storno", "gewinn_Verlauf + gewinn_Storno - gewinn_Verstaerkung_Biometrie"),
}

var investments = []calc.Figure{
	{
		Name: "gewinn_Zins", Label: "Rechnungsmäßige Zinsen", Unit: calc.Euro, Feeds: "bilanz_Zinsaufwand",
		Formula: "bewegung_Zins + gewinn_Mehrbeitraege_Zins + gewinn_Zins_Ansammlung",
	},
	{
		Name: "gewinn_Verstaerkung_Zins", Label: "Verstärkung der Rückstellung wegen des Zinses", Unit: calc.Euro, Source: remarks.Section("Anm. 3 zu Nw 219"),
		Formula: "bewegung_Grundlagen_Zins + gewinn_Pauschal_Zins",
	},
	notNegative(derived("gewinn_Zins_Pensionen", "Zinsen auf die Pensionsrückstellung", "0", "Leer: Sie bleiben unter den übrigen Posten der GuV.")),
	{
		Name: "gewinn_Anteil_fremd", Label: "Anteil des Bestands, dessen Anlagerisiko andere tragen", Unit: calc.Share, Unlisted: true,
		Default: "WHEN(AND(KNOWN(f800_ze0910_sp0030), f800_ze0910_sp0030 > 0), MAX(0, 1 - f800_ze0820_sp0030 / MAX(1, bewegung_DR_Ende)), 0)",
	},
	declare.Hinted(declare.Amount("gewinn_Fondsanlage", "Kapitalertrag, der über den Rechnungszins hinaus anderen zusteht",
		"gewinn_Kapitalertrag_fremd - gewinn_Anteil_fremd * (gewinn_Zins + gewinn_Verstaerkung_Zins)"),
		"Er erhöht die Rückstellung. Im sonstigen Ergebnis steht er deshalb den pauschalen Teilen gegenüber."),
	source("gewinn_Kapitalanlagen", "Ergebnis aus Kapitalanlagen, nach Rechnungszins",
		"gewinn_Kapitalertrag - gewinn_Zins - gewinn_Verstaerkung_Zins - gewinn_Zins_Pensionen - gewinn_Fondsanlage"),
}

var costs = []calc.Figure{
	declare.Amount("gewinn_Kosten_Soll", "Rechnungsmäßige Kosten", "bewegung_Kosten + gewinn_Mehrbeitraege_Kosten"),
	declare.Amount("gewinn_Kosten_Ist", "Tatsächliche Kosten", "gewinn_Betrieb + gewinn_Regulierung_Leistungen + gewinn_Regulierung_Rueckkaeufe"),
	source("gewinn_Kosten", "Ergebnis aus Kosten", "gewinn_Kosten_Soll - gewinn_Kosten_Ist"),
}

var entries = []calc.Figure{
	declare.Amount("gewinn_Eintritt_Mittel", "Mittel für Zugang und Erhöhungen",
		"gewinn_Mehrbeitraege + gewinn_Mehrbeitraege_Zins - gewinn_Mehrbeitraege_Kosten + gewinn_Beitraege_RfB + gewinn_Direktgutschrift_DR"),
	declare.Hinted(declare.Amount("gewinn_Anhebung_Zugang", "Anhebung des Zugangs auf die Mindestreserve", `WHEN(AND(KNOWN(bewegung_Personen.Anhebung_Ende), KNOWN(bewegung_Personen.Zugang)),
		SUMIFS(bewegung_Personen.Anhebung_Ende, bewegung_Personen.Zugang, "<"&0) + SUMIFS(bewegung_Personen.Anhebung_Ende, bewegung_Personen.Zugang, ">"&0), 0)`),
		"Ein negativer Barwert wird nicht bilanziert und ist daher kein Gewinn."),
	declare.Amount("gewinn_Eintritt_Bedarf", "Rückstellung für Zugang und Erhöhungen", "bewegung_Zugang + bewegung_Erhoehung + gewinn_Anhebung_Zugang"),
	source("gewinn_Eintritt", "Eintrittsgewinne oder -verluste", "gewinn_Eintritt_Mittel - gewinn_Eintritt_Bedarf"),
}

var rest = []calc.Figure{
	declare.Hinted(declare.Amount("gewinn_Rest_GuV", "Sonstiges: übrige Posten der GuV",
		`gewinn_Rohueberschuss - (gewinn_Beitraege + gewinn_Beitraege_RfB + gewinn_Kapitalertrag + gewinn_Rueck + gewinn_Ausserordentlich + gewinn_Direktgutschrift_DR
			- gewinn_Leistungen - gewinn_Rueckkaeufe - gewinn_Kosten_Ist - gewinn_DR - gewinn_Zins_Ansammlung - gewinn_Zins_Pensionen)`),
		"Alle Posten, die hier nicht eigens genannt sind: sonstige Erträge und Aufwendungen, andere Rückstellungen, Steuern."),
	declare.Amount("gewinn_Rest_Grundlagen", "Sonstiges: Änderung der Kostensätze und übrigen Grundlagen", "bewegung_Grundlagen_Zins + bewegung_Grundlagen_Tafel - bewegung_Grundlagen"),
	declare.Amount("gewinn_Rest_Anhebung", "Sonstiges: Anhebung auf die Mindestreserve, ohne Zugang und Abgang",
		"ROUND(gewinn_Anhebung_Zugang - gewinn_Anhebung_Abgang - bewegung_Anhebung, 6)"),
	declare.Amount("gewinn_Rest_Pauschal", "Sonstiges: übrige pauschale Teile, gegen die Fondsanlage", "gewinn_Fondsanlage - gewinn_Pauschal_uebrig"),
	declare.Amount("gewinn_Erklaert", "Erklärtes sonstiges Ergebnis",
		"gewinn_Rest_GuV + gewinn_Ausserordentlich + gewinn_Rest_Grundlagen + gewinn_Rest_Anhebung + gewinn_Rest_Pauschal"),
	declare.Hinted(declare.Amount("gewinn_Ungeklaert", "Ungeklärter Rest", "bewegung_DR + gewinn_Pauschal - gewinn_DR"),
		"Um so viel ist die gebuchte Rückstellung weniger gestiegen als die der Personen samt den pauschalen Teilen."),
	source("gewinn_Rest", "Sonstiges übriges Ergebnis", "gewinn_Erklaert + gewinn_Ungeklaert"),
	{Name: "gewinn_Toleranz_Satz", Label: "Tolerierter Rest, in Prozent der Rückstellung", Unit: calc.Rate, Range: calc.AtLeast(0), Parameter: calc.Always("0.1%"), Source: declare.OwnRule},
	{Name: "gewinn_Toleranz", Label: "Tolerierter Rest", Unit: calc.Euro, Source: declare.OwnRule, Formula: "gewinn_Toleranz_Satz * MAX(bewegung_DR_Anfang, bewegung_DR_Ende)"},
	{Name: "gewinn_Toleranz_Leistungen", Label: "Tolerierte Abweichung der Leistungen", Unit: calc.Share, Parameter: calc.Always("50%"), Source: declare.OwnRule},
}

func source(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Formula: formula, Headline: true}
}

var overview = calc.Table{
	Name: "gewinn_Quellen", Label: "Der Rohüberschuss nach Ergebnisquellen", Key: []string{"Quelle"}, NotesBelow: true,
	Columns: []calc.Figure{
		{Name: "Quelle", Label: "Ergebnisquelle", Unit: calc.Text},
		{Name: "Betrag", Label: "Ergebnis", Unit: calc.Euro, Total: true},
		declare.Total("Gewinn", "Gewinn", "MAX(0, [Betrag])"),
		declare.Total("Verlust", "Verlust", "MIN(0, [Betrag])"),
	},
	Rows: [][]string{
		{"Risiko und Storno vor Verstärkung", "=gewinn_Risiko + gewinn_Verstaerkung_Biometrie"},
		{"Risiko: Verstärkung", "=-gewinn_Verstaerkung_Biometrie"},
		{"Kapitalanlagen vor Verstärkung", "=gewinn_Kapitalanlagen + gewinn_Verstaerkung_Zins"},
		{"Kapitalanlagen: Verstärkung", "=-gewinn_Verstaerkung_Zins"},
		{"Kosten", "=gewinn_Kosten"},
		{"Eintritt", "=gewinn_Eintritt"},
		{"Rückversicherung", "=gewinn_Rueck"},
		{"Sonstiges, erklärt", "=gewinn_Rest - gewinn_Ungeklaert"},
		{"Ungeklärter Rest", "=gewinn_Ungeklaert"},
	},
}

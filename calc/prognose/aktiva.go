package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var investments = calc.Part{
	Title:  "Kapitalanlagen und Überschuss",
	Source: method,
	Tables: []calc.Table{otherAssets, assets},
}

var otherAssets = byScenario("prognose_Uebrige", "Übrige Anlagen je Szenario", "Prognose übrige Anlagen",
	"Am Jahresende wird so viel zum Zeitwert verkauft, wie der Bestand abgelaufen ist. Ein Verlust trifft zuerst die stillen Reserven.",
	declare.Amount("Zeitwert", "Zeitwert am Jahresanfang", "WHEN([t] = 0, NONE(), PREV([Buchwert]) + PREV([Reserven]))"),
	declare.Amount("Verlust", "Verlust an Zeitwert", "WHEN([t] = 0, NONE(), INDEX(prognose_Annahmen.Verlust, [Nr]) * [Zeitwert])"),
	declare.Amount("Abschreibung", "Davon abzuschreiben", "WHEN([t] = 0, NONE(), MAX(0, [Verlust] - MAX(0, PREV([Reserven]))))"),
	declare.Amount("Ertrag", "Laufender Ertrag nach Abschreibung", "WHEN([t] = 0, NONE(), INDEX(prognose_Annahmen.Rendite, [Nr]) * [Zeitwert] - [Abschreibung])"),
	declare.Amount("Gewinn", "Gewinn aus dem Verkauf",
		"WHEN([t] = 0, NONE(), (PREV([Reserven]) - [Verlust] + [Abschreibung]) * (1 - INDEX(prognose_Bestand.Verbleib, [t] + 1)))"),
	declare.Amount("Reserven", "Stille Nettoreserven", "WHEN([t] = 0, prognose_Reserven, PREV([Reserven]) - [Verlust] + [Abschreibung] - [Gewinn])"),
	declare.Amount("Buchwert", "Buchwert", "WHEN([t] = 0, prognose_BW_Uebrige, (PREV([Buchwert]) - [Abschreibung]) * INDEX(prognose_Bestand.Verbleib, [t] + 1))"),
)

// assets has a year's purchase in the next year's row, so that UPTO reaches all earlier ones and not this year's.
var assets = byScenario("prognose_Anlagen", "Kapitalanlagen und Überschuss je Szenario", "Prognose Kapitalanlagen",
	"Freie Mittel werden am Jahresanfang für prognose_Laufzeit angelegt.",
	invested,
	declare.Amount("Kauf", "Neuanlage des Vorjahres", "WHEN([t] <= 1, 0, MAX(0, PREV([Frei])))"),
	declare.Amount("Kupon", "Ihr jährlicher Ertrag", "WHEN([t] <= 1, 0, [Kauf] * INDEX(prognose_Annahmen.Wiederanlage, [Nr] - 1))"),
	declare.Amount("Renten", "Renten der Liste und früherer Neuanlagen", `WHEN([t] = 0, NONE(), INDEX(prognose_Jahreswerte.Renten, [t] + 1)
		+ SUMPRODUCT((UPTO([Nr]) > [Nr] - MIN([t], prognose_Laufzeit - 1)) * UPTO([Kauf])))`),
	declare.Amount("Zinsertrag", "Ihr Ertrag", `WHEN([t] = 0, NONE(), INDEX(prognose_Jahreswerte.Zinsertrag, [t] + 1)
		+ SUMPRODUCT((UPTO([Nr]) > [Nr] - MIN([t], prognose_Laufzeit - 1)) * UPTO([Kupon])))`),
	declare.Amount("Frei", "Freie oder fehlende Mittel", "WHEN([t] = 0, NONE(), [Angelegt] - [Renten] - INDEX(prognose_Uebrige.Buchwert, [Nr] - 1))"),
	declare.Hinted(declare.Step("Verkauf", "Dafür verkauft", calc.Share, "WHEN([t] = 0, NONE(), IF([Angelegt] > 0, MAX(0, -[Frei]) / MAX([Angelegt], [Angelegt] - [Frei]), 1))"),
		"Fehlende Mittel kommen anteilig aus allen Anlagen. Verkaufte Renten kosten ihren Ertrag, mindestens aber den Zins der Neuanlage; zu diesem wird auch geliehen, wenn nichts mehr da ist."),
	declare.Amount("Ertrag", "Nettoertrag", `WHEN([t] = 0, NONE(), [Zinsertrag] - [Verkauf] * MAX([Zinsertrag], INDEX(prognose_Annahmen.Wiederanlage, [Nr]) * [Renten])
		+ INDEX(prognose_Annahmen.Wiederanlage, [Nr]) * (MAX(0, [Frei]) + MIN(0, [Angelegt]))
		- INDEX(prognose_Annahmen.Ausfall, [Nr]) * ((1 - [Verkauf]) * [Renten] + MAX(0, [Frei]))
		+ (1 - [Verkauf]) * INDEX(prognose_Uebrige.Ertrag, [Nr]) + INDEX(prognose_Uebrige.Gewinn, [Nr]))`),
	surplus,
	bookValue,
)

// These hold for the scenarios and for the proof of the return that is needed.
var (
	invested = declare.Amount("Angelegt", "Angelegt nach den Zahlungen am Jahresanfang", "WHEN([t] = 0, NONE(), PREV([BW_KA]) - INDEX(prognose_Passiva.Beginn, [Nr]))")
	surplus  = declare.Amount("Ueberschuss", "Rohüberschuss",
		"WHEN([t] = 0, NONE(), [Ertrag] - INDEX(prognose_Passiva.Aufwand, [Nr]) + INDEX(prognose_Jahreswerte.Ergebnis, [t] + 1))")
	bookValue = declare.Amount("BW_KA", "Buchwert der Kapitalanlagen", `WHEN([t] = 0, prognose_KA, [Angelegt] + [Ertrag] - INDEX(prognose_Passiva.Ende, [Nr])
		+ INDEX(prognose_Jahreswerte.Zufluss, [t] + 1) - prognose_Beteiligung * MAX(0, [Ueberschuss]))`)
)

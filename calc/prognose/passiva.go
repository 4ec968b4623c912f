package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const wholeFund = "Gesamtbestand"

var liabilities = calc.Part{
	Title:  "Deckungsrückstellung und Kapitalanforderung",
	Source: method,
	Tables: []calc.Table{tariffs, runOff, yearlyAmounts, reserves},
	Figures: []calc.Figure{
		declare.Hinted(declare.Amount("prognose_Differenz", "Bilanzierte Rückstellung über den Barwert des Cashflows hinaus", "kasse_DRst - INDEX(prognose_Bestand.Barwert, 1)"),
			"Anhebung der Einzelwerte, Zinszusatzreserve und andere Pauschalen. Sie trägt keinen Zins und wird aufgelöst, wie der Bestand abläuft."),
		{
			Name: "prognose_DRst_fremd", Label: "Deckungsrückstellung für Rechnung und Risiko von Arbeitnehmern und Arbeitgebern", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f800_ze0910_sp0030), f800_ze0910_sp0030, 0)",
			Rules:   []calc.Rule{{Holds: "prognose_DRst_fremd <= kasse_DRst", Else: "exceeds kasse_DRst, of which it is a part"}},
			Hint:    "Nur bei Pensionsfonds. Sie läuft mit dem Bestand ab und zählt nur für die Kapitalanforderung. Leer: aus F.800.01, sonst 0.",
		},
		{
			Name: "prognose_DRst_Rueck", Label: "Anteil der Rückversicherer an der übrigen Deckungsrückstellung", Unit: calc.Euro, Range: notNegative, Unlisted: true,
			Default: "WHEN(KNOWN(f800_ze0140_sp0030), f800_ze0140_sp0030, KNOWN(f100_ze0120_sp0020), f100_ze0120_sp0020, 0)",
			Rules:   []calc.Rule{{Holds: "prognose_DRst_Rueck <= kasse_DRst - prognose_DRst_fremd", Else: "exceeds kasse_DRst, of which it is a part"}},
			Hint:    "Die Rückversicherer tragen denselben Anteil an allen Zahlungen. Leer: aus der Bilanz, sonst 0.",
		},
		declare.Step("prognose_Eigenanteil", "Anteil der Verpflichtungen auf eigenes Risiko", calc.Share, "1 - (prognose_DRst_fremd + prognose_DRst_Rueck) / MAX(1, kasse_DRst)"),
		declare.Step("prognose_Satz", "Kapitalanforderung je Euro Deckungsrückstellung", calc.Share, "solva_SCR_Reserve / kasse_DRst"),
		declare.Parameter("prognose_Rest", "Die Prognose endet, wenn vom Bestand höchstens so viel bleibt", calc.Share, "0.1%"),
		{
			Name: "prognose_Jahre", Label: "Jahre der Prognose", Unit: calc.Count, Range: calc.Between(1, longestHorizon), Headline: true,
			Formula: `MAX(1, COUNTIFS(prognose_Bestand.Anteil, ">"&prognose_Rest) - 1)`,
			Rules:   []calc.Rule{{Holds: "prognose_Jahre <= prognose_Horizont", Else: "exceeds prognose_Horizont"}},
			Hint:    "Der Horizont, wenn der Bestand nicht vorher abgelaufen ist. Ohne Neuzugang.",
		},
	},
	Checks: []calc.Check{{
		Name: "prognose_Pruefung_fremd", Label: "Die Kapitalanlagen für fremde Rechnung passen zu ihrer Deckungsrückstellung", Unit: calc.Euro, Vital: true, Source: declare.OwnRule,
		Formula: "WHEN(GIVEN(prognose_KA_fremd, prognose_DRst_fremd), ABS(prognose_KA_fremd - prognose_DRst_fremd) <= prognose_DRst_fremd / 2, NONE())",
		Else:    "prognose_KA_fremd and prognose_DRst_fremd are far apart; give both, in euros",
	}},
}

var tariffs = calc.Table{
	Name: "prognose_Tarife", Label: "Wert der künftigen Zahlungen je Teilbestand", Key: []string{"Teilbestand", "t"}, Sheet: "Prognose Teilbestände",
	Kernel: &calc.Kernel{
		Method: "Er legt nur die Zeilen an: für jeden Teilbestand die Jahre bis zum Horizont. Der " + wholeFund + " hat die Zeile 0.",
		Needs:  []string{"prognose_Horizont", `WHEN(bestand_Cashflow_Quelle = "Teilbeständen", bestand_Teilbestaende.Teilbestand, NONE())`},
		Run: func(w *calc.Work) {
			names, rows, years := declare.Texts(wholeFund), declare.Numbers(0, 0), declare.Numbers(0, w.Value("prognose_Horizont").Int())
			if w.Has("bestand_Teilbestaende.Teilbestand") {
				names = w.Column("bestand_Teilbestaende.Teilbestand")
				rows = declare.Numbers(1, len(names))
			}
			names, _ = declare.Pairs(names, years)
			rows, years = declare.Pairs(rows, years)
			declare.Rows{"Teilbestand": names, "t": years, "Zeile": rows}.Set(w, "prognose_Tarife")
		},
	},
	Columns: []calc.Figure{
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text},
		time,
		{Name: "Zeile", Label: "Zeile der Teilbestände", Unit: calc.Count},
		declare.Step("Staffel", "Nummer der Zinsstaffel", calc.Count, `WHEN(NOT(GIVEN(bestand_Staffel)), NONE(),
			[Zeile] > 0, N(INDEX(bestand_Teilbestaende.Staffel, [Zeile])), COUNTIFS(bestand_Staffel.Nr, 1) > 0, 1, 0)`),
		declare.Step("Zins", "Rechnungszins des Jahres", calc.Rate, `WHEN([t] = 0, NONE(), AND(KNOWN([Staffel]), [Staffel] > 0),
			SUMIFS(bestand_Staffel.Zins, bestand_Staffel.Nr, [Staffel], bestand_Staffel.ab_Jahr, "<="&[t], bestand_Staffel.bis_Jahr, ">="&[t]),
			[Zeile] > 0, INDEX(bestand_Teilbestaende.Zins, [Zeile]), bestand_Zins)`),
		declare.Step("Aufzinsung", "Aufzinsung seit dem Stichtag", calc.Factor, "WHEN([t] = 0, 1, PREV([Aufzinsung]) * (1 + [Zins]))"),
		declare.Amount("Saldo", "Leistungen und Kosten abzüglich Beiträge in t", `WHEN([Zeile] > 0,
			SUMIFS(bestand_Teilcashflow.Saldo, bestand_Teilcashflow.Zeile, [Zeile], bestand_Teilcashflow.t, [t]),
			SUMPRODUCT((bestand_Cashflow.t = [t]) * (bestand_Cashflow.Leistungen
				+ WHEN(KNOWN(bestand_Cashflow_Kosten), 0, bestand_Cashflow.Kosten) - WHEN(KNOWN(bestand_Cashflow_Beitraege), 0, bestand_Cashflow.Beitraege))))`),
		declare.Amount("Tarifwert", "Wert der Salden ab t am Stichtag", `WHEN([Zeile] = 0, NONE(), SUMPRODUCT((bestand_Teilcashflow.Zeile = [Zeile])
			* (bestand_Teilcashflow.t >= [t]) * bestand_Teilcashflow.Saldo / (1 + bestand_Teilcashflow.Zins)^bestand_Teilcashflow.t))`),
		declare.Amount("Wert", "Wert der Salden ab t in t", `[Aufzinsung] * WHEN([Zeile] > 0, [Tarifwert], SUMPRODUCT((bestand_Cashflow.t >= [t]) * (bestand_Cashflow.Leistungen
			+ WHEN(KNOWN(bestand_Cashflow_Kosten), 0, bestand_Cashflow.Kosten) - WHEN(KNOWN(bestand_Cashflow_Beitraege), 0, bestand_Cashflow.Beitraege))
			/ (1 + WHEN(GIVEN(bestand_Staffel), bestand_Cashflow.Kassazins, bestand_Zins))^bestand_Cashflow.t))`),
	},
}

var runOff = byYear("prognose_Bestand", "Ablauf des Bestands", "Prognose Bestand",
	"Zahlungen sind Leistungen und Kosten abzüglich Beiträge. Ein eingefügter Cashflow gilt als ganz am Jahresanfang fällig.", "prognose_Horizont",
	declare.Amount("Beginn", "Zahlungen am Jahresanfang", "WHEN([t] = 0, NONE(), SUMIFS(prognose_Tarife.Saldo, prognose_Tarife.t, [t] - 1) - PREV([Ende]))"),
	declare.Amount("Ende", "Zahlungen am Jahresende",
		"WHEN(AND(NOT(GIVEN(bestand_Cashflow)), KNOWN(bestand_Abgrenzung.t)), SUMIFS(bestand_Abgrenzung.Vorjahr, bestand_Abgrenzung.t, [t]), 0)"),
	declare.Amount("Barwert", "Barwert der späteren Zahlungen", "SUMIFS(prognose_Tarife.Wert, prognose_Tarife.t, [t]) - [Ende]"),
	declare.Amount("Zinsen", "Rechnungsmäßige Zinsen", "WHEN([t] = 0, NONE(), [Barwert] - PREV([Barwert]) + [Beginn] + [Ende])"),
	declare.Hinted(declare.Step("Anteil", "Noch nicht abgelaufen", calc.Share, `WHEN([t] = 0, 1, IF(INDEX(prognose_Bestand.Barwert, 1) >= 1,
		MIN(1, MAX(0, ONWARD([Barwert])) / INDEX(prognose_Bestand.Barwert, 1)), IF(SUMSQ(ONWARD([Barwert])) >= 1, 1, 0)))`),
		"Der höchste Barwert, der noch kommt, durch den am Stichtag; höchstens 100 %."),
	declare.Step("Verbleib", "Davon gegenüber dem Vorjahr", calc.Share, "WHEN([t] = 0, NONE(), IF(PREV([Anteil]) > 0, [Anteil] / PREV([Anteil]), 0))"),
	declare.Amount("DR", "Deckungsrückstellung", "MAX(0, [Barwert] + prognose_Differenz * [Anteil])"),
	declare.Amount("Geplant", "Dazu die geplante Zusatzreserve",
		"WHEN(OR([t] = 0, NOT(GIVEN(prognose_Plan))), 0, PREV([Geplant]) * [Verbleib] + SUMIFS(prognose_Plan.Zufuehrung, prognose_Plan.Jahr, [Jahr]))"),
)

var reserves = byScenario("prognose_Passiva", "Rückstellung und Kapitalanforderung je Szenario", "Prognose Passiva", "",
	declare.Step("Faktor", "Eigener Anteil, mit den Aufstockungen", calc.Factor,
		"WHEN([t] = 0, prognose_Eigenanteil, PREV([Faktor]) * (1 + INDEX(prognose_Annahmen.Aufstockung, [Nr])))"),
	scaled("Beginn", "Zahlungen am Jahresanfang"),
	scaled("Ende", "Zahlungen am Jahresende"),
	declare.Amount("DR", "Deckungsrückstellung auf eigenes Risiko",
		"MAX(0, [Faktor] * INDEX(prognose_Bestand.DR, [t] + 1) + INDEX(prognose_Bestand.Geplant, [t] + 1))"),
	declare.Amount("Aufwand", "Zinsen und Zuführungen zur Rückstellung", "WHEN([t] = 0, NONE(), [DR] - PREV([DR]) + [Beginn] + [Ende])"),
	scaled("Zinsen", "Davon rechnungsmäßige Zinsen"),
	declare.Amount("SCR", "Solvabilitätskapitalanforderung", `WHEN([t] = 0, solva_SCR,
		MAX(0, prognose_Satz * ([DR] + (1 - prognose_Eigenanteil) * INDEX(prognose_Bestand.DR, [t] + 1))
		+ solva_SCR_Risiko * INDEX(prognose_Bestand.Anteil, [t] + 1) + solva_SCR_Rest))`),
	declare.Amount("MCR", "Mindestkapitalanforderung", "WHEN([t] = 0, solva_MCR, MAX([SCR] / 3, solva_Mindestbetrag))"),
)

func scaled(name, label string) calc.Figure {
	return declare.For(name, declare.Amount("@", label, "WHEN([t] = 0, NONE(), PREV([Faktor]) * INDEX(prognose_Bestand.@, [t] + 1))"))
}

var yearlyAmounts = byYear("prognose_Jahreswerte", "Was in allen Szenarien gleich ist", "Prognose Jahreswerte",
	"Renten werden im Mittel zur Jahresmitte fällig, und zählen daher in ihrem letzten Jahr halb.", "prognose_Jahre",
	declare.Amount("Restbestand", "Renten der Liste am Jahresende",
		`WHEN(GIVEN(prognose_Renten), SUMIFS(prognose_Renten.Buchwert, prognose_Renten.Jahr, ">"&[Jahr]), 0)`),
	declare.Amount("Renten", "Im Mittel des Jahres", "WHEN([t] = 0, NONE(), (PREV([Restbestand]) + [Restbestand]) / 2)"),
	declare.Amount("Zinsertrag", "Ihr Ertrag", `WHEN([t] = 0, NONE(), GIVEN(prognose_Renten),
		SUMPRODUCT(((prognose_Renten.Jahr > [Jahr]) + (prognose_Renten.Jahr = [Jahr]) / 2) * prognose_Renten.Buchwert * prognose_Renten.Rendite), 0)`),
	declare.Amount("Ergebnis", "Übriges Ergebnis nach weiteren Kosten", `WHEN([t] = 0, NONE(), prognose_Ergebnis * INDEX(prognose_Bestand.Anteil, [t])
		- prognose_Kosten * (1 + prognose_Kostentrend)^([t] - 1) + WHEN(GIVEN(prognose_Plan), SUMIFS(prognose_Plan.Ergebnis, prognose_Plan.Jahr, [Jahr]), 0))`),
	planned("Einschuss", "Einzahlung in die Eigenmittel"),
	planned("Tilgung", "Fälliges Nachrang- und Genussrechtskapital"),
	declare.Amount("Getilgt", "Seit dem Stichtag fällig geworden", "SUM(UPTO([Tilgung]))"),
	declare.Amount("Zufluss", "Ergebnis und Einzahlung abzüglich Tilgung", "WHEN([t] = 0, NONE(), [Ergebnis] + [Einschuss] - [Tilgung])"),
)

func planned(name, label string) calc.Figure {
	return declare.For(name, declare.Amount("@", label, "WHEN(AND([t] > 0, GIVEN(prognose_Plan)), SUMIFS(prognose_Plan.@, prognose_Plan.Jahr, [Jahr]), 0)"))
}

package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// What other modules know comes by way of Feeds, so that the template of the projection does not ask for their inputs.

var holdings = calc.Part{
	Title:  "Kapitalanlagen am Stichtag",
	Source: method,
	Tables: []calc.Table{{
		Name: "prognose_Renten", Label: "Festverzinsliche Anlagen nach Fälligkeit", Keep: true,
		Hint: "Eine Zeile je Jahr oder je Papier, mit Darlehen und den Renten in Fonds. Alle anderen Kapitalanlagen sind die übrigen Anlagen. Ohne Renten leer lassen.",
		Columns: []calc.Figure{
			{Name: "Jahr", Label: "Fällig im Geschäftsjahr", Unit: calc.Year, Headings: []string{"Fälligkeit", "Fälligkeitsjahr"}},
			{Name: "Buchwert", Label: "Buchwert", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Rendite", Label: "Rendite auf den Buchwert", Unit: calc.Rate, Hint: "Kupon und Amortisation, nach Kosten."},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "prognose_KA_fremd", Label: "Kapitalanlagen für Rechnung und Risiko von Arbeitnehmern und Arbeitgebern", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f800_ze0090_sp0030), f800_ze0090_sp0030, 0)",
			Rules:   []calc.Rule{{Holds: "prognose_KA_fremd <= kasse_BW_KA", Else: "exceeds kasse_BW_KA, of which it is a part"}},
			Hint:    "Nur bei Pensionsfonds; ihre Erträge und Verluste berühren die Eigenmittel nicht. Leer: aus F.800.01, sonst 0.",
		},
		declare.Amount("prognose_KA", "Kapitalanlagen auf eigenes Risiko", "kasse_BW_KA - prognose_KA_fremd"),
		declare.Amount("prognose_BW_Renten", "Buchwert der Renten in der Liste",
			`WHEN(GIVEN(prognose_Renten), SUMIFS(prognose_Renten.Buchwert, prognose_Renten.Jahr, ">"&YEAR(kasse_Stichtag)), 0)`),
		declare.Amount("prognose_Renten_direkt", "Direkt gehaltene Renten und Darlehen", `WHEN(KNOWN(f801_ze0150_sp0070),
			SUM(f801_ze0070_sp0070, f801_ze0090_sp0070, f801_ze0150_sp0070, f801_ze0160_sp0070, f801_ze0190_sp0070, f801_ze0200_sp0070, f801_ze0210_sp0070),
			SUM(nw101_Bilanzwert_07, nw101_Bilanzwert_09, nw101_Bilanzwert_15, nw101_Bilanzwert_16, nw101_Bilanzwert_18, nw101_Bilanzwert_19, nw101_Bilanzwert_21))`),
		{
			Name: "prognose_Renten_Nachweis", Label: "Renten nach den Nachweisungen", Unit: calc.Euro, Feeds: "prognose_Renten_Bilanz",
			Formula: `WHEN(KNOWN(kasse_BW_Renten), kasse_BW_Renten, prognose_Renten_direkt
				+ MAX(0, MIN(prognose_BW_Renten - prognose_Renten_direkt, WHEN(KNOWN(f801_ze0130_sp0070), f801_ze0130_sp0070, nw101_Bilanzwert_13))))`,
			Hint: "Ohne Nw 671 ist offen, wie viel die Investmentanteile an Renten halten; dann gilt dafür die Liste.",
		},
		{
			Name: "prognose_Renten_Bilanz", Label: "Buchwert der Renten laut Büchern", Unit: calc.Euro, Range: notNegative, Default: "NONE()",
			Hint: "Dient nur dem Abgleich mit der Liste. Leer: aus Nw 671 mit der Anlage Fonds, sonst aus F.101.01 oder F.801.01.",
		},
		declare.Amount("prognose_BW_Uebrige", "Buchwert der übrigen Anlagen", "MAX(0, prognose_KA - prognose_BW_Renten)"),
		{Name: "prognose_Reserven_rz", Label: "Dauerhafte Netto-Reserven nach Nw 671", Unit: calc.Euro, Formula: "rz_BWR_dauerhaft", Feeds: "prognose_Reserven"},
		{
			Name: "prognose_Reserven", Label: "Stille Nettoreserven der übrigen Anlagen", Unit: calc.Euro,
			Default: "WHEN(GIVEN(prognose_Renten), 0, solva_Stille_Reserven)",
			Rules:   []calc.Rule{{Holds: "prognose_Reserven >= -prognose_BW_Uebrige", Else: "would leave the other assets a negative market value"}},
			Hint:    "Lasten mit Minus. Leer: aus Nw 671 mit der Anlage Fonds. Ohne sie 0, und wo es keine Renten gibt, die als Eigenmittel angerechneten.",
		},
		{
			Name: "prognose_Rendite_rz", Label: "Rendite der übrigen Anlagen nach der Prüfung des Rechnungszinses", Unit: calc.Rate, Feeds: "prognose_Rendite",
			Formula: "(rz_q_A + rz_q_I + rz_q_sKA) / MAX(1, rz_MW_A + rz_MW_I + rz_BW_sKA)",
		},
		{
			Name: "prognose_Rendite", Label: "Laufende Rendite der übrigen Anlagen", Unit: calc.Rate, Default: "WHEN(prognose_BW_Uebrige = 0, 0, MISSING())",
			Hint: "Auf den Zeitwert, nach Kosten, wo ein Szenario keine eigene nennt. Leer nur, wenn die Mappe den Rechnungszins prüft: dann aus dessen Erträgen, ohne Abschläge.",
		},
		{
			Name: "prognose_Aktienanteil_rz", Label: "Anteil der Aktien nach Nw 671", Unit: calc.Share, Feeds: "prognose_Aktienanteil",
			Formula: "MIN(1, rz_MW_A / MAX(1, prognose_BW_Uebrige + prognose_Reserven))",
		},
		{
			Name: "prognose_Aktienanteil", Label: "Anteil der Aktien am Zeitwert der übrigen Anlagen", Unit: calc.Share,
			Default: "WHEN(GIVEN(prognose_Szenarien.Aktien), MISSING(), 0)",
			Hint:    "Nur für einen Verlust auf Aktien nötig. Leer: aus Nw 671 mit der Anlage Fonds.",
		},
		declare.Parameter("prognose_Toleranz", "Tolerierte Abweichung der Rentenliste, als Anteil der Kapitalanlagen", calc.Share, "2%"),
	},
	Checks: []calc.Check{
		{
			Name: "prognose_Pruefung_Renten", Label: "Die Liste ergibt die Renten der Bücher", Unit: calc.Euro, Vital: true, Source: declare.OwnRule,
			Formula: "WHEN(KNOWN(prognose_Renten_Bilanz), ABS(prognose_BW_Renten - prognose_Renten_Bilanz) <= prognose_Toleranz * prognose_KA, NONE())",
			Else: "the gap between prognose_Renten and the fixed income of the books is over the limit; " +
				"look for another unit, lost rows, this year's purchases and the bonds in funds",
		},
		{
			Name: "prognose_Pruefung_Summe", Label: "Die Renten übersteigen die Kapitalanlagen nicht", Unit: calc.Euro, Vital: true, Source: declare.OwnRule,
			Formula: "WHEN(GIVEN(prognose_Renten), prognose_BW_Renten <= (1 + prognose_Toleranz) * prognose_KA, NONE())",
			Else:    "prognose_Renten exceeds the investments at the fund's own risk",
		},
		{
			Name: "prognose_Pruefung_Einheit", Label: "Die Renten haben die Größenordnung der Kapitalanlagen", Unit: calc.Euro, Vital: true, Source: declare.OwnRule,
			Formula: `WHEN(AND(GIVEN(prognose_Renten), NOT(GIVEN(prognose_Renten_Bilanz)), OR(NOT(KNOWN(prognose_Renten_Bilanz)), prognose_Renten_Bilanz <= prognose_Toleranz * prognose_KA)),
				prognose_BW_Renten > prognose_KA / 1000, NONE())`,
			Else: "prognose_Renten holds at most a thousandth of the investments; it seems to be in thousands of euros",
		},
		{
			Name: "prognose_Pruefung_Faellig", Label: "Keine Rente der Liste ist schon fällig geworden", Unit: calc.Year,
			Formula: "WHEN(GIVEN(prognose_Renten), MIN(prognose_Renten.Jahr) > YEAR(kasse_Stichtag), NONE())",
			Else:    "prognose_Renten has bonds that have fallen due, which are left out; delete their rows and add this year's purchases",
		},
	},
}

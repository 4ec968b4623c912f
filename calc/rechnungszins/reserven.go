package rechnungszins

import "bavcalc/calc"

var componentIII = calc.Part{
	Title:  "Komponente III: Reserven",
	Source: paper.Section("3.1.3.1"),
	Figures: []calc.Figure{
		{Name: "rz_BWR_A", Label: "Netto-Reserven in Aktien", Unit: calc.Euro, Formula: "rz_MW_A - rz_BW_A"},
		{Name: "rz_BWR_I", Label: "Netto-Reserven in Immobilien", Unit: calc.Euro, Formula: "rz_MW_I - rz_BW_I"},
		{
			Name: "rz_BWR_Fonds", Label: "Netto-Reserven im übrigen Fondsvermögen ohne Renten", Unit: calc.Euro,
			Formula: "WHEN(GIVEN(kasse_Fonds), SUMPRODUCT(kasse_Fonds.Zeitwert_Sonstige * (1 - kasse_Fonds.Buchwertquote)), 0)",
		},
		{
			// Reserves in deposits and loans run off or are ruled out, but every lasting burden must count.
			Name: "rz_BWR_sKA", Label: "Dauerhafte Lasten in direkt gehaltenen sonstigen Anlagen", Unit: calc.Euro, Range: calc.Between(-1e13, 0),
			Default: "WHEN(AND(KNOWN(nw671_ZW_Sonstige), KNOWN(nw671_BW_Sonstige)), MIN(0, nw671_ZW_Sonstige - nw671_BW_Sonstige), 0)",
			Hint:    "Mit Minus. Leer: was nach Nw 671 am Buchwert fehlt. 0, wenn es sich bis zur Fälligkeit von selbst auflöst.",
		},
		{
			Name: "rz_BWR_weitere", Label: "Weitere dauerhafte Reserven abzüglich Lasten", Unit: calc.Euro, Default: "0",
			Hint: "Nur was sich nicht von selbst auflöst und sonst nirgends zählt; Lasten mit Minus.",
		},
		{
			Name: "rz_BWR_dauerhaft", Label: "Dauerhafte Netto-Reserven", Unit: calc.Euro,
			Formula: "rz_BWR_A + rz_BWR_I + rz_BWR_Fonds + rz_BWR_sKA + rz_BWR_weitere",
		},
		{
			Name: "rz_BWR_Solva", Label: "Reserven, die die Solvabilität bedecken", Unit: calc.Euro, Range: notNegative, Default: "MISSING()",
			Hint: "Leer: aus dem Solvabilitätsnachweis, wenn die Mappe ihn enthält.",
		},
		{Name: "rz_BWR_Verstaerkung", Label: "Reserven, die für Biometrie oder Kosten verplant sind", Unit: calc.Euro, Range: notNegative},
		{
			Name: "rz_BWR", Label: "Berücksichtigungsfähige Bewertungsreserven", Unit: calc.Euro,
			Default: "rz_BWR_dauerhaft - MIN(rz_BWR_Solva + rz_BWR_Verstaerkung, MAX(0, rz_BWR_dauerhaft))",
			Hint:    "Leer: aus Aktien, Immobilien, Fonds ohne Renten und den Lasten sonstiger Anlagen, abzüglich der schon verwendeten.",
		},
		{Name: "rz_RES", Label: "Reservequote RES", Unit: calc.Ratio, Formula: "rz_BWR / rz_zP"},
		{Name: "rz_s6_Reserven", Label: "s[6] bei positiver Reservequote", Unit: calc.Share, Parameter: calc.Always("75%")},
		{Name: "rz_s6", Label: "Sicherheitsfaktor s[6]: Reserven", Unit: calc.Share, Formula: "IF(rz_RES > 0, rz_s6_Reserven, 1)"},
		{
			Name: "rz_q", Label: "Verteilungsquote q", Unit: calc.Ratio, Source: paper.Section("3.1.3.2"),
			Formula: "2 / kasse_D", Hint: "Verteilung über die halbe Duration.",
		},
		{
			Name: "rz_K3", Label: "Komponente III: Reserven", Unit: calc.Rate, Headline: true, Source: paper.Section("3.1.3"),
			Formula: "rz_s6 * rz_q * rz_RES",
		},
	},
}

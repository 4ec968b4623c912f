package rueckdeckung

import "bavcalc/calc"

// Only ratios of the converted values enter the balance sheet, so one in the wrong unit would give a figure that looks right.

var crossChecks = []calc.Check{
	{
		Name: "rdv_Pruefung_Werte", Label: "Zwei Bewertungen derselben Leistungen liegen nicht zu weit auseinander", Unit: calc.Ratio,
		Formula: "MIN(rdv_Varianten.Probe) >= 1 / rdv_Grenze_Werte", Source: ownConvention, Vital: true,
		Else: "a promise or policy has two values too far apart to be for the same benefits, as with amounts in thousands or missing payments; " +
			"see rdv_Varianten.Probe",
	},
	{
		Name: "rdv_Pruefung_Seiten", Label: "Zusage und Versicherung sind in derselben Einheit angegeben", Unit: calc.Factor,
		Formula: "MAX(rdv_Varianten.Probe_Seiten) <= rdv_Grenze_Seiten", Source: ownConvention, Vital: true,
		Else: "a promise and its policy are as far apart as euros and thousands of euros; see rdv_Varianten.Probe_Seiten",
	},
	{
		Name: "rdv_Pruefung_Mindestleistung", Label: "Der Erfüllungsbetrag einer teilweise gebundenen Zusage enthält den Mindestbetrag", Unit: calc.Euro,
		Formula: "WHEN(KNOWN(rdv_Varianten.Probe_Garantie), MAX(rdv_Varianten.Probe_Garantie) <= 0, NONE())", Tolerance: "1", Source: ownConvention, Vital: true,
		Else: "a promise's Mindestleistung exceeds its nEB_PZ, which must include it; see rdv_Varianten.Probe_Garantie",
	},
}

var limits = []calc.Figure{
	limit("rdv_Grenze_Werte", "Größtes plausibles Verhältnis zweier Bewertungen derselben Leistungen", "3"),
	// A young policy may cover very little, so only a slip by a thousand is caught.
	limit("rdv_Grenze_Seiten", "Größtes plausibles Verhältnis von Zusage und Versicherung", "200"),
}

func limit(name, label, factor string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Factor, Range: calc.AtLeast(1), Parameter: calc.Always(factor), Source: ownConvention}
}

var agreement = []calc.Figure{
	{
		Name: "Probe_PZ", Label: "Probe: zweiter Wert der Zusage", Unit: calc.Euro, Source: ownConvention, Hint: "Gibt es keinen, steht hier der erste.",
		Formula: `WHEN(
			[Weg] = "Zahlungsstrom", WHEN(AND(GIVEN(rdv_Zahlungen), COUNTIFS(rdv_Zahlungen.ID, [ID]) > 0),
				SUMIFS(rdv_Zahlungen.nEB_PZ, rdv_Zahlungen.ID, [ID]), SUMIFS(rdv_Projektion.nEB_PZ, rdv_Projektion.ID, [ID])),
			AND([Abgleich] = "ja", KNOWN([AW_PZ])), [AW_PZ],
			[nEB])`,
	},
	{
		Name: "Probe_RDV", Label: "Probe: zweiter Wert der Versicherung", Unit: calc.Euro, Source: ownConvention, Hint: "Gibt es keinen, steht hier der erste.",
		Formula: `WHEN(
			[Weg] = "Zahlungsstrom", WHEN(AND(GIVEN(rdv_Zahlungen), COUNTIFS(rdv_Zahlungen.ID, [ID]) > 0),
				SUMIFS(rdv_Zahlungen.AW_RDV, rdv_Zahlungen.ID, [ID]), SUMIFS(rdv_Projektion.AW_RDV, rdv_Projektion.ID, [ID])),
			AND([Abgleich] = "ja", KNOWN([nEB_RDV])), [nEB_RDV],
			[AW])`,
	},
	{
		Name: "Probe", Label: "Probe: kleinerer durch größeren Wert", Unit: calc.Ratio, Source: ownConvention,
		Hint: "Dieselben Leistungen, auf beiden Grundlagen bewertet oder neben dem Barwert ihrer Zahlungen; es zählt das entfernteste Paar.",
		Formula: `IF(MIN([AW], [nEB]) > 0,
			MIN(MIN([Probe_PZ], [nEB]) / MAX([Probe_PZ], [nEB]), MIN([Probe_RDV], [AW]) / MAX([Probe_RDV], [AW])), 1)`,
	},
	{
		Name: "Probe_Seiten", Label: "Probe: größere durch kleinere Seite", Unit: calc.Factor, Source: ownConvention,
		Formula: `IF(MIN(INDEX(rdv_Zusagen.AW_RDV, [Zeile]), [nEB]) > 0,
			MAX(INDEX(rdv_Zusagen.AW_RDV, [Zeile]) / [nEB], [nEB] / INDEX(rdv_Zusagen.AW_RDV, [Zeile])), 1)`,
	},
	{
		Name: "Probe_Garantie", Label: "Probe: Mindestbetrag über dem Erfüllungsbetrag", Unit: calc.Euro, Source: ownConvention,
		Formula: "WHEN(KNOWN([Mindestleistung]), MAX(0, [Mindestleistung] - [nEB]), NONE())",
	},
}

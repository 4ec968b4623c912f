package rueckdeckung

import "bavcalc/calc"

// Only ratios of the converted values enter the balance sheet, so one in the wrong unit would give a figure that looks right.

var valuesAgree = calc.Check{
	Name: "rdv_Pruefung_Werte", Label: "Zwei Bewertungen derselben Leistungen liegen höchstens um das Dreifache auseinander", Unit: calc.Ratio,
	Formula: "MIN(rdv_Varianten.Probe) >= 1 / 3", Source: ownConvention,
	Else: "a promise or policy has two values too far apart to be for the same benefits, as with amounts in thousands or missing payments; " +
		"see rdv_Varianten.Probe",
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
}

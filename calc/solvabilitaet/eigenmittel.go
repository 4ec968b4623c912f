package solvabilitaet

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var ownFunds = calc.Part{
	Title:  "Höchstgrenzen der Eigenmittel",
	Source: vag.Section("§ 214 Abs. 5; PFAV, § 27 Abs. 5"),
	Figures: []calc.Figure{
		{
			Name: "solva_Hybrid_unbefristet", Label: "Genussrechts- und Nachrangkapital ohne feste Laufzeit", Unit: calc.Euro, Range: notNegative, Default: "0", Keep: true,
			Hint: "Leer: Alles hat eine feste Laufzeit, und es gilt die engere Grenze.",
		},
		statutory("solva_Grenze_Hybrid", "Höchstanteil des Hybridkapitals an Eigenmitteln und Anforderung", calc.Share, "50%", vag.Section("§ 214 Abs. 5; PFAV, § 27 Abs. 5")),
		statutory("solva_Grenze_befristet", "Höchstanteil des Hybridkapitals mit fester Laufzeit", calc.Share, "25%", vag.Section("§ 214 Abs. 5; PFAV, § 27 Abs. 5")),
		// § 214(1) VAG counts B among the own funds, and § 27(1) PFAV does not.
		declare.Amount("solva_Kernmittel", "Eigenmittel ohne Hybridkapital", `CASE(solva_Formular, "F.702.01",
			f702_ze0150_sp0040 - f702_ze0180_sp0040 + f702_ze0190_sp0040 + f702_ze0360_sp0040
			- SUM(f702_ze0200_sp0040, f702_ze0210_sp0040, f702_ze0220_sp0040, f702_ze0230_sp0040, f702_ze0240_sp0040, f702_ze0250_sp0040),
			f706_ze0150_sp0040 - f706_ze0180_sp0040 + f706_ze0190_sp0040)`),
		{
			Name: "solva_Hybrid_gesamt_max", Label: "Grenze für das gesamte Hybridkapital", Unit: calc.Euro,
			Formula: "MAX(0, solva_Grenze_Hybrid * MIN(solva_SCR, solva_Kernmittel / (1 - solva_Grenze_Hybrid)))",
			Hint:    "Die Eigenmittel, an denen die Grenze gemessen wird, enthalten das angerechnete Hybridkapital.",
		},
		declare.Amount("solva_Hybrid_befristet_max", "Grenze für das Hybridkapital mit fester Laufzeit",
			"MAX(0, solva_Grenze_befristet * MIN(solva_SCR, (solva_Kernmittel + solva_Hybrid_unbefristet) / (1 - solva_Grenze_befristet)))"),
		declare.Amount("solva_Hybrid_max", "Höchstens anrechenbares Hybridkapital", `WHEN(GIVEN(f100_ze0740_sp0040, f100_ze0760_sp0040, f800_ze0720_sp0040, f800_ze0740_sp0040,
			f702_ze0160_sp0040, f702_ze0170_sp0040, f706_ze0160_sp0040, f706_ze0170_sp0040),
			MIN(solva_Hybrid_gesamt_max, solva_Hybrid_unbefristet + solva_Hybrid_befristet_max), NONE())`),
		declare.Amount("solva_Hybrid_Bilanz", "Anrechnungsfähiges Hybridkapital laut Bilanz",
			`WHEN(GIVEN(f100_ze0740_sp0040, f100_ze0760_sp0040), f100_ze0740_sp0040 - f100_ze0750_sp0040 + f100_ze0760_sp0040 - f100_ze0770_sp0040,
			GIVEN(f800_ze0720_sp0040, f800_ze0740_sp0040), f800_ze0720_sp0040 - f800_ze0730_sp0040 + f800_ze0740_sp0040 - f800_ze0750_sp0040, NONE())`),
		statutory("solva_Grenze_Kapital", "Höchstanteil des nicht eingezahlten Kapitals an Eigenmitteln und Anforderung", calc.Share, "50%", vag.Section("§ 214 Abs. 6; PFAV, § 27 Abs. 6")),
		statutory("solva_Mindesteinzahlung", "Anteil des Kapitals, der dafür eingezahlt sein muss", calc.Share, "25%", vag.Section("§ 214 Abs. 1; PFAV, § 27 Abs. 1")),
	},
	Checks: []calc.Check{{
		Name: "solva_Pruefung_Hybrid", Label: "Das eingetragene Hybridkapital hält die Höchstgrenzen ein", Unit: calc.Euro, Tolerance: wholeEuros, Vital: true,
		Formula: "WHEN(GIVEN(f702_ze0160_sp0040, f702_ze0170_sp0040, f706_ze0160_sp0040, f706_ze0170_sp0040), solva_Hybrid <= solva_Hybrid_max, NONE())",
		Else:    "more participation rights and subordinated debt are typed than count as own funds; if some have no fixed term, give solva_Hybrid_unbefristet",
	}, {
		Name: "solva_Pruefung_Hybrid_Bilanz", Label: "Das eingetragene Hybridkapital steht in der Bilanz", Unit: calc.Euro, Tolerance: wholeEuros, Vital: true,
		Formula: `WHEN(AND(GIVEN(f702_ze0160_sp0040, f702_ze0170_sp0040, f706_ze0160_sp0040, f706_ze0170_sp0040, solva_Hybrid_unbefristet),
			KNOWN(f100_ze0060_sp0040, f800_ze0070_sp0040)),
			MAX(solva_Hybrid, solva_Hybrid_unbefristet) <= WHEN(KNOWN(solva_Hybrid_Bilanz), solva_Hybrid_Bilanz, 0), NONE())`,
		Else: "more participation rights and subordinated debt are typed than the balance sheet shows as eligible",
	}, {
		Name: "solva_Pruefung_Laufzeit", Label: "Auf die Laufzeit des Hybridkapitals kommt es nicht an", Unit: calc.Euro, Tolerance: wholeEuros,
		Formula: `WHEN(AND(KNOWN(solva_Hybrid_Bilanz),
			NOT(GIVEN(solva_Hybrid_unbefristet, f702_ze0160_sp0040, f702_ze0170_sp0040, f706_ze0160_sp0040, f706_ze0170_sp0040))),
			MIN(solva_Hybrid_Bilanz, solva_Hybrid_gesamt_max) <= solva_Hybrid_befristet_max, NONE())`,
		Else: "all participation rights and subordinated debt are taken to have a fixed term, so less of them counts; give solva_Hybrid_unbefristet, or 0 if that is right",
	}},
}

package solvabilitaet

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// scope holds what the forms need and the balance sheet does not say. Each is asked only of a fund that it concerns.
var scope = calc.Part{
	Title:  "Angaben zur Solvabilität",
	Source: calc.Source{Title: "Angabe der Kasse"},
	Figures: []calc.Figure{
		{
			// One of each pair of cells is known in any begun form, even where only sums are typed.
			Name: "solva_Formular", Label: "Nachweis auf dem Formular", Unit: calc.Text, Choices: []string{"F.702.01", "F.706.01"}, Unlisted: true,
			Default: `WHEN(KNOWN(f706_ze0020_sp0020, f706_ze0060_sp0020), "F.706.01", KNOWN(f702_ze0020_sp0020, f702_ze0060_sp0020), "F.702.01",
				kasse_Art = "Pensionsfonds", "F.706.01", "F.702.01")`,
		},
		{
			Name: "solva_Kleinverein", Label: "Die Beiträge lagen drei Jahre in Folge nicht über 5 Mio. Euro", Unit: calc.Text, Choices: calc.YesNo(), Keep: true,
			Default: `WHEN(AND(KNOWN(solva_Beitraege), solva_Beitraege > solva_Grenze_Kleinverein), "nein", MISSING())`, Source: kapAusstV.Section("§ 18 Abs. 3"),
			Hint: "Nur für eine Pensionskasse als VVaG. Bei ja entfällt der Mindestbetrag der Mindestkapitalanforderung.",
		},
		declare.Amount("solva_Beitraege", "Gebuchte Bruttobeiträge",
			"WHEN(KNOWN(f200_ze0020_sp0030), f200_ze0020_sp0030, KNOWN(f300_ze0020_sp0030), f300_ze0020_sp0030, NONE())"),
		statutory("solva_Grenze_Kleinverein", "Jährliche Beiträge, bis zu denen der Mindestbetrag entfällt", calc.Euro, "5000000", kapAusstV.Section("§ 18 Abs. 3")),
		declare.Amount("solva_Fondsreserve", "Deckungsrückstellung auf fremde Rechnung laut Bilanz",
			"WHEN(GIVEN(f100_ze1010_sp0030), f100_ze1010_sp0030, GIVEN(f800_ze0910_sp0030), f800_ze0910_sp0030, GIVEN(solva_Fondsrisiko), 0, NONE())"),
		{
			Name: "solva_Fondsrisiko", Label: "Für die Deckungsrückstellung auf fremde Rechnung gilt", Unit: calc.Text, Keep: true, Source: pfav.Section("§ 25 Abs. 1"),
			Choices: []string{"Anlagerisiko|Teil I", "Kosten über 5 Jahre fest|Teil II", "Kosten bis 5 Jahre fest|Teil III"},
			Default: `WHEN(GIVEN(f702_ze0960_sp0010, f702_ze0980_sp0010, f702_ze1040_sp0010, f706_ze0290_sp0010, f706_ze0530_sp0010, f706_ze0600_sp0010), NONE(),
				AND(KNOWN(solva_Fondsreserve), solva_Fondsreserve > 0), MISSING(), NONE())`,
			Hint: "Nur bei fondsgebundenem Geschäft: ob die Einrichtung das Anlagerisiko trägt, und sonst, wie lange der Kostenzuschlag feststeht. Bei gemischten Plänen im Formular aufteilen.",
		},
		{
			Name: "solva_Risiko_getragen", Label: "Der Pensionsfonds trägt das biometrische Risiko selbst", Unit: calc.Text, Choices: calc.YesNo(), Keep: true,
			Source: pfav.Section("§ 25 Abs. 1 Nr. 4"),
			Default: `WHEN(AND(GIVEN(bestand_Personen), OR(GIVEN(f706_ze0530_sp0010, f706_ze0600_sp0010),
				AND(GIVEN(f800_ze0910_sp0030), f800_ze0910_sp0030 > 0))), MISSING(), NONE())`,
			Hint: "Nur für Pensionsfonds. Nein, wenn der Arbeitgeber nachschießen muss. Trägt er es zum Teil, das Risikokapital im Formular eintragen.",
		},
		{
			Name: "solva_Rueck", Label: "Anteile der Rückversicherer an Deckungsrückstellung und Beitragsüberträgen", Unit: calc.Euro, Unlisted: true, Range: notNegative,
			Default: `CASE(solva_Formular, "F.702.01", f100_ze0110_sp0020 + f100_ze0120_sp0020 + f100_ze0190_sp0020 + f100_ze0200_sp0020,
				f800_ze0130_sp0030 + f800_ze0140_sp0030)`,
		},
	},
	Checks: []calc.Check{{
		Name: "solva_Pruefung_Kleinverein", Label: "Die Beiträge des Kleinvereins halten die Grenze ein", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(AND(GIVEN(solva_Kleinverein), solva_Kleinverein = "ja", KNOWN(solva_Beitraege)), solva_Beitraege <= solva_Grenze_Kleinverein, NONE())`,
		Else:    "solva_Kleinverein is ja, but this year's contributions exceed the limit; the floor of the minimum requirement then applies",
	}},
}

package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// A lost row or a wrong total fails one check, so those on the parts of F.222.01 wait until its whole reserve agrees.
var filedTotals = calc.Part{
	Title:  "Bestand und F.222.01",
	Source: declare.OwnRule,
	Tables: []calc.Table{{
		Name: "abgleich_Teilbestaende", Label: "Beiträge je Teilbestand", Key: []string{"Teilbestand"},
		Kernel: declare.RowsLike("abgleich_Teilbestaende", "bestand_Teilbestaende", "Teilbestand", "Bestandsart"),
		Columns: []calc.Figure{
			{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text},
			{Name: "Bestandsart", Label: "Bestandsart", Unit: calc.Text, Choices: []string{"Altbestand", "Neubestand"}},
			declare.Total("Beitrag", "Jahresbeiträge der Aktiven",
				`SUMPRODUCT((bestand_Personen.Teilbestand = [Teilbestand]) * (bestand_Personen.Status = "aktiv") * bestand_Personen.Beitrag)`),
		},
	}},
	Figures: []calc.Figure{
		declare.Amount("abgleich_F222_Rest", "F.222: Deckungsrückstellung ohne fondsgebundene, abzüglich pauschaler Teile und Bestand",
			"f222_ze0190_sp0010 - WHEN(KNOWN(f100_ze1010_sp0030), f100_ze1010_sp0030, 0) - abgleich_DR_pauschal - bestand_DR"),
		declare.Amount("abgleich_F222_Differenz", "F.222: Ungeklärte Differenz", `WHEN(GIVEN(hbs_DRst_Rest, hbs_DC, hbs_Mindestleistung),
			abgleich_F222_Rest - MAX(0, MIN(abgleich_DR_weitere, abgleich_F222_Rest)), abgleich_F222_Rest)`),
		declare.Step("abgleich_F222_Toleranz", "F.222: Tolerierte Abweichung der Deckungsrückstellung", calc.Share,
			`CASE(abgleich_Grundlagen, "bilanziell", abgleich_Toleranz_DR, abgleich_Toleranz_BE)`),
		declare.Amount("abgleich_DR_Neubestand", "Deckungsrückstellung der Personen im Neubestand", `WHEN(GIVEN(bestand_Teilbestaende.Bestandsart),
			SUMIFS(bestand_Teilbestaende.DR, bestand_Teilbestaende.Bestandsart, "Neubestand"), CASE(bestand_Bestandsart, "Neubestand", bestand_DR, 0))`),
		{
			Name: "abgleich_F222_Verschiebung", Label: "F.222: So viel zeigt der Neu- oder der Altbestand weniger, als seine Personen ergeben", Unit: calc.Euro,
			Formula: "MAX(0, abgleich_DR_Neubestand - f222_ze0190_sp0020, bestand_DR - abgleich_DR_Neubestand - f222_ze0190_sp0030)",
			Hint:    "Mehr darf jeder zeigen, denn die pauschalen Teile können in beiden stehen.",
		},

		declare.Amount("abgleich_Beitraege", "Jahresbeiträge der Aktiven", `SUMIFS(bestand_Personen.Beitrag, bestand_Personen.Status, "aktiv")`),
		declare.Amount("abgleich_Beitraege_Neubestand", "Jahresbeiträge der Aktiven im Neubestand",
			`SUMIFS(abgleich_Teilbestaende.Beitrag, abgleich_Teilbestaende.Bestandsart, "Neubestand")`),
		declare.Parameter("abgleich_Toleranz_Beitraege", "Tolerierte Abweichung der Jahresbeiträge von den gebuchten", calc.Share, "30%"),
		{
			Name: "abgleich_Beitraege_Abstand", Label: "F.222: Abstand der Jahresbeiträge von den gebuchten", Unit: calc.Euro,
			Formula: "MAX(0, f222_ze0070_sp0010 - f222_ze0150_sp0010 - abgleich_Beitraege, abgleich_Beitraege - f222_ze0070_sp0010 - f222_ze0120_sp0010)",
			Hint:    "Die Beiträge der Liste können auch als Einmalbeiträge gebucht sein, und die fondsgebundenen können in ihr fehlen.",
		},
		declare.Amount("abgleich_Beitraege_Verschiebung", "F.222: So viele Beiträge zeigt der Neu- oder der Altbestand weniger, als seine Personen zahlen",
			`MAX(0, abgleich_Beitraege_Neubestand - f222_ze0070_sp0020 - f222_ze0120_sp0020,
				abgleich_Beitraege - abgleich_Beitraege_Neubestand - f222_ze0070_sp0030 - f222_ze0120_sp0030)`),
		declare.Step("abgleich_F222_stimmig", "F.222: Die Rückstellungen und die Beiträge insgesamt passen zum Bestand", calc.Text,
			`IF(AND(MAX(ABS(abgleich_F222_Differenz), abgleich_F222_Verschiebung) <= abgleich_F222_Toleranz * f222_ze0190_sp0010,
				abgleich_Beitraege_Abstand <= abgleich_Toleranz_Beitraege * MAX(abgleich_Beitraege, f222_ze0070_sp0010)), "ja", "nein")`),
	},
	Checks: []calc.Check{
		{
			// With F.100.01, or the same amount typed, abgleich_Pruefung_Bestand has seen it. Without F.100.01 a unit-linked reserve cannot be taken off.
			Name: "abgleich_Pruefung_F222", Label: "F.222: Der Bestand ergibt die Deckungsrückstellung", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(OR(NOT(KNOWN(f222_ze0190_sp0010)), KNOWN(f100_ze1010_sp0030), f222_ze0190_sp0010 = 0, f222_ze0150_sp0010 > 0,
					AND(KNOWN(kasse_DRst), ABS(kasse_DRst - f222_ze0190_sp0010) < 1), NOT(KNOWN(bestand_DR))), NONE(),
				ABS(abgleich_F222_Differenz) <= abgleich_F222_Toleranz * f222_ze0190_sp0010)`,
			Else: "the gap between bestand_DR and the reserve of F.222.01 is over the limit; look for lost rows or a wrong cell, and give a ZZR or other lump sum as bwr_DRst_pauschal",
		},
		{
			Name: "abgleich_Pruefung_Bestandsart", Label: "F.222: Neu- und Altbestand haben die Deckungsrückstellung ihrer Personen", Unit: calc.Euro,
			Formula: `WHEN(AND(KNOWN(f222_ze0190_sp0020), KNOWN(abgleich_F222_Verschiebung), ABS(abgleich_F222_Differenz) <= abgleich_F222_Toleranz * f222_ze0190_sp0010,
					ABS(f222_ze0190_sp0020 + f222_ze0190_sp0030 - f222_ze0190_sp0010) <= abgleich_F222_Toleranz * f222_ze0190_sp0010),
				abgleich_F222_Verschiebung <= abgleich_F222_Toleranz * f222_ze0190_sp0010, NONE())`,
			Else: "F.222.01 divides the reserve into Neubestand and Altbestand otherwise than the members do; " +
				"give bestand_Bestandsart or the column Bestandsart of bestand_Teilbestaende, or look for swapped columns",
		},
		{
			// A list with no contributions values only what is earned.
			Name: "abgleich_Pruefung_F222_Beitraege", Label: "F.222: Die laufenden Beiträge sind etwa die der Aktiven", Unit: calc.Euro,
			Formula: `WHEN(AND(KNOWN(f222_ze0070_sp0010), f222_ze0140_sp0010 > 0, GIVEN(bestand_Personen.Beitrag), abgleich_Beitraege > 0,
					OR(f222_ze0190_sp0010 = 0, ABS(abgleich_F222_Differenz) <= abgleich_F222_Toleranz * f222_ze0190_sp0010)),
				abgleich_Beitraege_Abstand <= abgleich_Toleranz_Beitraege * MAX(abgleich_Beitraege, f222_ze0070_sp0010), NONE())`,
			Else: "the members' Beitrag is too far from the contributions of F.222.01; look for monthly amounts, a missing employer's share or a wrong cell",
		},
		{
			Name: "abgleich_Pruefung_F222_Beitragsarten", Label: "F.222: Neu- und Altbestand haben etwa die Beiträge ihrer Aktiven", Unit: calc.Euro,
			Formula: `WHEN(AND(KNOWN(f222_ze0070_sp0020), GIVEN(bestand_Teilbestaende.Bestandsart), GIVEN(bestand_Personen.Beitrag),
					abgleich_F222_stimmig = "ja"),
				abgleich_Beitraege_Verschiebung <= abgleich_Toleranz_Beitraege * MAX(abgleich_Beitraege, f222_ze0070_sp0010), NONE())`,
			Else: "F.222.01 divides the contributions into Neubestand and Altbestand otherwise than the members do; look for swapped columns",
		},
	},
}

package solvabilitaet

import (
	_ "embed"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/formular"
)

var (
	//go:embed formulare/f702.txt
	f702Text string
	//go:embed formulare/f706.txt
	f706Text string
)

// filed returns a form with its checks. An item from the balance sheet takes its sign from its row, so a typed minus would count twice.
func filed(declaration string, checks ...calc.Check) calc.Part {
	part := formular.Part(declaration)
	for at := range part.Figures {
		if cell := &part.Figures[at]; strings.HasPrefix(cell.Default, "WHEN(") {
			cell.Range = notNegative
		}
	}
	for _, check := range checks {
		if check.Unit == 0 {
			check.Unit, check.Tolerance = calc.Euro, wholeEuros
		}
		part.Checks = append(part.Checks, check)
	}
	return part
}

const (
	netAboveGross   = "a net amount exceeds its gross amount"
	reserveTooLow   = "the form holds less reserve than the balance sheet"
	reserveTooHigh  = "the form holds more than the reserve and the unearned premiums of the balance sheet"
	cededTooHigh    = "the form deducts more for reinsurance than the balance sheet shows as ceded"
	noCapitalAtRisk = "the capital at risk is empty and counts as nil, so the requirement may be too low; type it, or 0 if there is none, or give the members"
	unpaidOverCap   = "unpaid capital counts only up to half of the lower of own funds and requirement"
	unpaidOverHalf  = "only half of the unpaid capital counts, and only once a quarter of the capital is paid"
	hiddenTooHigh   = "the hidden reserves in own funds B exceed the investments' hidden reserves less their hidden burdens"
	rfbTooHigh      = "more of the RfB counts as own funds than is not committed"
)

var f702 = filed(f702Text,
	calc.Check{
		Name: "f702_Pruefung_netto", Label: "F.702: Kein Nettobetrag übersteigt den Bruttobetrag", Unit: calc.Ratio, Vital: true, Else: netAboveGross,
		Formula: "MAX(f702_ze0590_sp0020, f702_ze0700_sp0020, f702_ze0880_sp0020, f702_ze1010_sp0020, f702_ze1120_sp0020, f702_ze1230_sp0020) <= 1",
	},
	calc.Check{
		Name: "f702_Pruefung_Reserve_min", Label: "F.702: Teil I enthält die ganze Deckungsrückstellung", Vital: true, Else: reserveTooLow,
		Formula: "WHEN(OR(GIVEN(f702_ze0560_sp0010), NOT(KNOWN(f100_ze0060_sp0040))), f702_ze0560_sp0010 >= kasse_DRst, NONE())",
	},
	calc.Check{
		Name: "f702_Pruefung_Reserve_max", Label: "F.702: Teil I enthält höchstens Deckungsrückstellung und Beitragsüberträge", Vital: true, Else: reserveTooHigh,
		Formula: "WHEN(GIVEN(f702_ze0560_sp0010), f702_ze0560_sp0010 <= kasse_DRst + f100_ze0810_sp0020 + f100_ze0920_sp0020 + f100_ze0930_sp0020, NONE())",
	},
	calc.Check{
		Name: "f702_Pruefung_Fonds", Label: "F.702: Teil III enthält die ganze fondsgebundene Deckungsrückstellung", Vital: true, Else: reserveTooLow,
		Formula: `WHEN(AND(GIVEN(f702_ze0960_sp0010, f702_ze0980_sp0010, f702_ze1040_sp0010), f702_ze1040_sp0010 = 0),
			f702_ze0960_sp0010 + f702_ze0980_sp0010 >= f100_ze1010_sp0030, NONE())`,
	},
	calc.Check{
		Name: "f702_Pruefung_Rueck", Label: "F.702: Teil I zieht höchstens die Anteile der Rückversicherer ab", Vital: true, Else: cededTooHigh,
		Formula: "WHEN(AND(GIVEN(f702_ze0580_sp0010), KNOWN(f100_ze0060_sp0040)), f702_ze0560_sp0010 - f702_ze0580_sp0010 <= solva_Rueck, NONE())",
	},
	calc.Check{
		Name: "f702_Pruefung_Risiko", Label: "F.702: Das riskierte Kapital ist angegeben", Unit: calc.Euro, Else: noCapitalAtRisk,
		Formula: `WHEN(AND(GIVEN(f702_ze0560_sp0010), NOT(GIVEN(f702_ze0660_sp0010, f702_ze0670_sp0010, f702_ze0680_sp0010, bestand_Personen))),
			f702_ze0750_sp0040 > 0, NONE())`,
	},
	calc.Check{
		Name: "f702_Pruefung_RfB", Label: "F.702: Die angerechnete RfB ist nicht festgelegt", Vital: true, Else: rfbTooHigh,
		Formula: `WHEN(GIVEN(f702_ze0190_sp0040), f702_ze0190_sp0040 <= kasse_RfB
			- WHEN(KNOWN(f121_ze0160_sp0010), SUM(f121_ze0160_sp0010, f121_ze0170_sp0010, f121_ze0180_sp0010, f121_ze0190_sp0010), 0), NONE())`,
	},
	calc.Check{
		Name: "f702_Pruefung_Kapital", Label: "F.702: Das nicht eingezahlte Kapital hält die Höchstgrenze ein", Vital: true, Else: unpaidOverCap, Source: vag.Section("§ 214 Abs. 6"),
		Formula: "WHEN(GIVEN(f702_ze0280_sp0040), f702_ze0280_sp0040 <= solva_Grenze_Kapital * MAX(0, MIN(solva_Eigenmittel, solva_SCR)), NONE())",
	},
	calc.Check{
		Name: "f702_Pruefung_Einlagen", Label: "F.702: Angerechnet ist höchstens die Hälfte des nicht eingezahlten Kapitals", Vital: true, Else: unpaidOverHalf,
		Formula: `WHEN(GIVEN(f702_ze0280_sp0040), f702_ze0280_sp0040 <=
			IF(f702_ze0010_sp0020 >= solva_Mindesteinzahlung * f100_ze0530_sp0020, (f100_ze0540_sp0020 + f100_ze0370_sp0030) / 2, 0), NONE())`,
	},
	calc.Check{
		Name: "f702_Pruefung_Reserven", Label: "F.702: Die stillen Nettoreserven stehen in der F.101", Vital: true, Else: hiddenTooHigh,
		Formula: "WHEN(GIVEN(f702_ze0330_sp0040), f702_ze0330_sp0040 <= MAX(0, nw101_Zeitwert_26 - nw101_Bilanzwert_26), NONE())",
	},
	calc.Check{
		Name: "f702_Pruefung_Ausgleich", Label: "F.702: Die Bilanz hat keinen Ausgleichsposten",
		Formula: "WHEN(GIVEN(f100_ze0700_sp0020, f100_ze0710_sp0020), f702_ze0560_sp0010 + f100_ze0700_sp0020 - f100_ze0710_sp0020 = f702_ze0560_sp0010, NONE())",
		Else:    "the balance sheet has an Ausgleichsposten, so its reserve is that of an earlier date; the item counts neither as reserve nor as own funds",
	},
)

var f706 = filed(f706Text,
	calc.Check{
		Name: "f706_Pruefung_netto", Label: "F.706: Kein Nettobetrag übersteigt den Bruttobetrag", Unit: calc.Ratio, Vital: true, Else: netAboveGross,
		Formula: "MAX(f706_ze0330_sp0020, f706_ze0550_sp0020, f706_ze0650_sp0020) <= 1",
	},
	calc.Check{
		Name: "f706_Pruefung_Reserve_min", Label: "F.706: Die Teile I und II enthalten die ganze Deckungsrückstellung", Vital: true, Else: reserveTooLow,
		Formula: `WHEN(f706_ze0600_sp0010 = 0, f706_ze0290_sp0010 + f706_ze0530_sp0010 >= kasse_DRst,
			f706_ze0290_sp0010 + f706_ze0530_sp0010 >= f800_ze0820_sp0030)`,
	},
	calc.Check{
		Name: "f706_Pruefung_Reserve_max", Label: "F.706: Die Teile I und II enthalten höchstens Deckungsrückstellung und Beitragsüberträge", Vital: true, Else: reserveTooHigh,
		Formula: "WHEN(GIVEN(f706_ze0290_sp0010, f706_ze0530_sp0010), f706_ze0290_sp0010 + f706_ze0530_sp0010 <= kasse_DRst + f800_ze0810_sp0030 + f800_ze0930_sp0030, NONE())",
	},
	calc.Check{
		Name: "f706_Pruefung_Rueck", Label: "F.706: Die Teile I und II ziehen höchstens die Anteile der Rückversicherer ab", Else: "the form deducts more than the balance sheet shows as ceded; that is right only for cover bought from a life insurer",
		Formula: `WHEN(AND(GIVEN(f706_ze0310_sp0010, f706_ze0540_sp0010), KNOWN(f800_ze0070_sp0040)),
			f706_ze0290_sp0010 - f706_ze0310_sp0010 + f706_ze0530_sp0010 - f706_ze0540_sp0010 <= solva_Rueck + f800_ze0220_sp0030, NONE())`,
	},
	calc.Check{
		Name: "f706_Pruefung_Garantie", Label: "F.706: Das Kapital über dem Barwert der Garantien hält die Höchstgrenze ein", Vital: true, Source: pfav.Section("§ 25 Abs. 2"),
		Formula: "WHEN(GIVEN(f706_ze0380_sp0040), f706_ze0380_sp0040 <= solva_Grenze_Garantie * f706_ze0350_sp0040, NONE())",
		Else:    "capital above the guarantees' present value counts only towards three quarters of part I",
	},
	calc.Check{
		Name: "f706_Pruefung_Risiko", Label: "F.706: Das Risikokapital ist angegeben", Unit: calc.Euro, Else: noCapitalAtRisk,
		Formula: `WHEN(AND(GIVEN(f706_ze0290_sp0010, f706_ze0530_sp0010), NOT(GIVEN(f706_ze0630_sp0010, bestand_Personen)), solva_Risiko_getragen <> "nein"),
			f706_ze0670_sp0040 > 0, NONE())`,
	},
	calc.Check{
		Name: "f706_Pruefung_RfB", Label: "F.706: Die angerechnete RfB steht in der Bilanz", Vital: true, Else: rfbTooHigh,
		Formula: "WHEN(GIVEN(f706_ze0190_sp0040), f706_ze0190_sp0040 <= kasse_RfB, NONE())",
	},
	calc.Check{
		Name: "f706_Pruefung_Kapital", Label: "F.706: Das nicht eingezahlte Kapital hält die Höchstgrenze ein", Vital: true, Else: unpaidOverCap, Source: pfav.Section("§ 27 Abs. 6"),
		Formula: "WHEN(GIVEN(f706_ze0220_sp0040), f706_ze0220_sp0040 <= solva_Grenze_Kapital * MAX(0, MIN(solva_Eigenmittel_A, solva_SCR)), NONE())",
	},
	calc.Check{
		Name: "f706_Pruefung_Einlagen", Label: "F.706: Angerechnet ist höchstens die Hälfte des nicht eingezahlten Kapitals", Vital: true, Else: unpaidOverHalf,
		Formula: `WHEN(GIVEN(f706_ze0220_sp0040), f706_ze0220_sp0040 <=
			IF(f706_ze0010_sp0020 >= solva_Mindesteinzahlung * f800_ze0550_sp0020, (f800_ze0560_sp0020 + f800_ze0330_sp0030) / 2, 0), NONE())`,
	},
	calc.Check{
		Name: "f706_Pruefung_Reserven", Label: "F.706: Die stillen Nettoreserven stehen in der F.801", Vital: true, Else: hiddenTooHigh,
		Formula: "WHEN(GIVEN(f706_ze0230_sp0040), f706_ze0230_sp0040 <= MAX(0, f801_ze0240_sp0080 - f801_ze0240_sp0070), NONE())",
	},
)

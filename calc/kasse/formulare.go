package kasse

import (
	"embed"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/formular"
)

//go:embed formulare
var declarations embed.FS

func declaration(form string) string {
	text, err := declarations.ReadFile("formulare/" + form + ".txt")
	if err != nil {
		panic(err)
	}
	return string(text)
}

// filed returns a form of the fund's books. A check stands with the form that details or repeats another.
func filed(form string, checks ...calc.Check) calc.Part {
	part := formular.Part(declaration(form))
	part.Checks = checks
	return part
}

// Forms may be in whole euros, and each of a sum's rows may be rounded.
const formRounding = "18"

func agree(name, label, formula string) calc.Check {
	return calc.Check{
		Name: name, Label: label, Formula: formula, Unit: calc.Euro, Tolerance: formRounding, Vital: true,
		Else: "the forms disagree; look for a lost row, a wrong column or a wrong sign",
	}
}

var (
	f100 = filed("f100",
		agree("f100_Pruefung_Seiten", "F.100: Die Aktivseite ist gleich der Passivseite", "f100_ze0520_sp0040 = f100_ze1300_sp0040"),
		agree("f100_Pruefung_Kapitalanlagen", "F.100: Die Kapitalanlagen sind der Endbestand der F.101",
			"f100_ze0060_sp0040 + f100_ze0070_sp0040 + f100_ze0080_sp0040 = nw101_Bilanzwert_26"),
	)
	f200 = filed("f200",
		agree("f200_Pruefung_Ergebnis", "F.200: Das Ergebnis, vor oder nach seiner Verwendung, ist das der F.100", `bilanz_Ergebnis =
			IF(ABS(bilanz_Ergebnis - f200_ze1660_sp0040 - f200_ze1670_sp0040) < 1, f200_ze1660_sp0040 + f200_ze1670_sp0040, f200_ze1820_sp0040)`),
		agree("f200_Pruefung_Uebertraege", "F.200: Die Beitragsüberträge am Ende sind die der F.100", "f200_ze0040_sp0020 = f100_ze0810_sp0020 + f100_ze0920_sp0020"),
	)
	f300 = filed("f300",
		agree("f300_Pruefung_Ergebnis", "F.300: Das Ergebnis, vor oder nach seiner Verwendung, ist das der F.100", `bilanz_Ergebnis =
			IF(ABS(bilanz_Ergebnis - f300_ze0980_sp0040 - f300_ze0990_sp0040) < 1, f300_ze0980_sp0040 + f300_ze0990_sp0040, f300_ze1100_sp0040)`),
		agree("f300_Pruefung_Uebertraege", "F.300: Die Beitragsüberträge am Ende sind die der F.100", "f300_ze0040_sp0020 = f100_ze0810_sp0020 + f100_ze0920_sp0020"),
		agree("f300_Pruefung_F200", "F.300: Das Rohergebnis ist das der F.200, wenn beide ausgefüllt sind", "f300_ze0320_sp0040 = f200_ze0670_sp0040"),
	)
	f121 = filed("f121",
		agree("f121_Pruefung_Bilanz", "F.121: Die RfB am Ende ist die der F.100", "f121_ze0140_sp0010 = f100_ze0890_sp0010"),
		agree("f121_Pruefung_Zufuehrung", "F.121: Die Zuführung aus dem Überschuss ist die der GuV",
			"f121_ze0110_sp0010 = WHEN(KNOWN(f200_ze0680_sp0040), f200_ze0680_sp0040, f300_ze0340_sp0040)"),
		calc.Check{
			Name: "f121_Pruefung_frei", Label: "F.121: Die gebundenen Teile sind höchstens die RfB", Unit: calc.Euro, Vital: true,
			Formula: "f121_ze0230_sp0010 >= 0", Tolerance: formRounding,
			Else: "the committed parts exceed the whole RfB",
		},
	)
	f201 = filed("f201",
		agree("f201_Pruefung_Ertraege", "F.201: Beide Aufgliederungen ergeben dieselben Erträge", `WHEN(AND(f201_ze0260_sp0010 <> 0, f201_ze0520_sp0010 <> 0),
			f201_ze0260_sp0010 + f201_ze0260_sp0020 = f201_ze0520_sp0010 + f201_ze0520_sp0020, NONE())`),
		agree("f201_Pruefung_Aufwendungen", "F.201: Beide Aufgliederungen ergeben dieselben Aufwendungen", `WHEN(AND(f201_ze0260_sp0010 <> 0, f201_ze0520_sp0010 <> 0),
			f201_ze0260_sp0030 + f201_ze0260_sp0040 = f201_ze0520_sp0030 + f201_ze0520_sp0040, NONE())`),
		agree("f201_Pruefung_GuV", "F.201: Erträge abzüglich Aufwendungen sind das Ergebnis aus Kapitalanlagen der GuV",
			"bilanz_Kapitalergebnis = WHEN(KNOWN(f200_ze0120_sp0040), f200_ze0120_sp0040 + f200_ze1330_sp0040, f300_ze0090_sp0040 + f300_ze0790_sp0040)"),
	)
	f222 = filed("f222",
		agree("f222_Pruefung_Beitraege", "F.222: Die Beiträge sind die der GuV",
			"f222_ze0140_sp0010 = WHEN(KNOWN(f200_ze0020_sp0030), f200_ze0020_sp0030, f300_ze0020_sp0030)"),
		agree("f222_Pruefung_RfB", "F.222: Die Beiträge aus der RfB sind die der GuV",
			"f222_ze0160_sp0010 = WHEN(KNOWN(f200_ze0080_sp0040), f200_ze0080_sp0040, f300_ze0050_sp0040)"),
		agree("f222_Pruefung_Rueck", "F.222: Die Rückversicherungsbeiträge sind die der GuV",
			"f222_ze0180_sp0010 = WHEN(KNOWN(f200_ze1060_sp0020), f200_ze1060_sp0020, f300_ze0590_sp0020)"),
		agree("f222_Pruefung_Bilanz", "F.222: Die Deckungsrückstellung ist die der F.100", "f222_ze0190_sp0010 = f100_ze0830_sp0020 + f100_ze1010_sp0030"),
	)
	f800 = filed("f800",
		agree("f800_Pruefung_Seiten", "F.800: Die Aktivseite ist gleich der Passivseite", "f800_ze0470_sp0040 = f800_ze1220_sp0040"),
		agree("f800_Pruefung_F100", "F.800: Die Bilanzsumme ist die der F.100, wenn beide ausgefüllt sind", "f800_ze0470_sp0040 = f100_ze0520_sp0040"),
	)
	f810 = filed("f810",
		agree("f810_Pruefung_Ergebnis", "F.810: Das Ergebnis, vor oder nach seiner Verwendung, ist das der F.800", `bilanz_Ergebnis =
			IF(ABS(bilanz_Ergebnis - f810_ze1510_sp0040 - f810_ze1570_sp0040) < 1, f810_ze1510_sp0040 + f810_ze1570_sp0040, f810_ze1720_sp0040)`),
		agree("f810_Pruefung_Uebertraege", "F.810: Die Beitragsüberträge am Ende sind die der F.800", "f810_ze0040_sp0020 = f800_ze0810_sp0030"),
	)
	f801 = filed("f801",
		agree("f801_Pruefung_Bilanz", "F.801: Der Endbestand der eigenen Kapitalanlagen ist der der F.800", "f801_ze0240_sp0070 = f800_ze0070_sp0040"),
		agree("f801_Pruefung_Fremd", "F.801: Der Endbestand für Rechnung von Arbeitnehmern und Arbeitgebern ist der der F.800", "f801_ze1020_sp0070 = f800_ze0090_sp0030"),
		agree("f801_Pruefung_Saldo", "F.801: Zeitwert minus Bilanzwert ist der Saldo aus Reserven und Lasten",
			"WHEN(f801_ze0240_sp0080 > 0, f801_ze0240_sp0080 - f801_ze0240_sp0070 = f801_ze0240_sp0090 - f801_ze0240_sp0100, NONE())"),
	)
)

// acrossForms holds what the checks and the balance sheet's figures take from whichever form a fund files.
var acrossForms = calc.Part{
	Title:  "Aus den Formularen",
	Source: calc.Source{Title: "Jahresabschluss"},
	Figures: []calc.Figure{
		{
			Name: "bilanz_Ergebnis", Label: "Ergebnis in der Bilanz, mit Vortrag", Unit: calc.Euro,
			Formula: `WHEN(KNOWN(f100_ze0640_sp0030),
				f100_ze0620_sp0030 - f100_ze0630_sp0030 + f100_ze0640_sp0030 - f100_ze0650_sp0030 + f100_ze0660_sp0030 - f100_ze0670_sp0030 + f100_ze0730_sp0030,
				f800_ze0640_sp0030 - f800_ze0650_sp0030 + f800_ze0660_sp0030 - f800_ze0670_sp0030 + f800_ze0680_sp0030 - f800_ze0690_sp0030)`,
		},
		{
			Name: "bilanz_Kapitalergebnis", Label: "Erträge abzüglich Aufwendungen der F.201", Unit: calc.Euro,
			Formula: `IF(f201_ze0260_sp0010 = 0, f201_ze0520_sp0010 + f201_ze0520_sp0020 - f201_ze0520_sp0030 - f201_ze0520_sp0040,
				f201_ze0260_sp0010 + f201_ze0260_sp0020 - f201_ze0260_sp0030 - f201_ze0260_sp0040)`,
		},
		{
			Name: "bilanz_DRst_Zunahme", Label: "Zunahme der Deckungsrückstellung laut GuV", Unit: calc.Euro,
			Formula: `WHEN(KNOWN(f200_ze0500_sp0030), f200_ze0500_sp0030 - f200_ze0100_sp0030, KNOWN(f300_ze0240_sp0030), f300_ze0240_sp0030 - f300_ze0070_sp0030,
				f810_ze0450_sp0030 - f810_ze0070_sp0030)`,
		},
	},
}

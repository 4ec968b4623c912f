package bewegung

import (
	_ "embed"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/formular"
)

var (
	//go:embed formulare/f220.txt
	f220Text string
	//go:embed formulare/f830.txt
	f830Text string

	f220, f830 = formular.Part(f220Text), formular.Part(f830Text)
)

// stocks reads the form that the fund files. Its figures are empty, and so unseen, where they have nothing to say.
var stocks = calc.Part{
	Title:   "Bestand laut Formular",
	Source:  method,
	Figures: slices.Concat(origins, headTotals, filingTotals),
	Checks:  slices.Concat(closingChecks, filingChecks),
}

// A filing leaves its nil cells empty, so the lists must not fill those of a form that is entered whole.
// KNOWN of a cell that nothing counts asks whether its form is there.
var origins = []calc.Figure{
	declare.Step("bewegung_F220", "F.220.01 ist ganz eingetragen; leere Felder sind null", calc.Text,
		`WHEN(AND(KNOWN(f220_ze0170_sp0010), GIVEN(f220_ze0030_sp0010, f220_ze0060_sp0010, f220_ze0290_sp0030, f220_ze0550_sp0040),
			OR(GIVEN(f220_ze0140_sp0010, f220_ze0410_sp0030, f220_ze0670_sp0040), NOT(GIVEN(bestand_Vorjahr)))), "ja", NONE())`),
	declare.Step("bewegung_F830", "F.830.01 ist ganz eingetragen; leere Felder sind null", calc.Text,
		`WHEN(AND(KNOWN(f830_ze0210_sp0010), GIVEN(f830_ze0020_sp0010, f830_ze0060_sp0010, f830_ze0290_sp0030, f830_ze0550_sp0040),
			OR(GIVEN(f830_ze0160_sp0010, f830_ze0400_sp0030, f830_ze0660_sp0040), NOT(GIVEN(bestand_Vorjahr)))), "ja", NONE())`),
	declare.Step("bewegung_Bestandsarten", "Neu- und Altbestand in F.220.01 sind aus der Personenliste gezählt", calc.Text,
		`WHEN(AND(GIVEN(bestand_Bestandsart, bestand_Teilbestaende.Bestandsart), GIVEN(bestand_Vorjahr), kasse_Art = "Pensionskasse", NOT(KNOWN(bewegung_F220))),
			"ja", NONE())`),
}

var headTotals = []calc.Figure{
	wanted("bewegung_Anwaerter", "Anwärter am Ende des Jahres", calc.Count,
		`WHEN(NOT(KNOWN(bestand_Vorjahr, f220_ze0140_sp0010, f830_ze0160_sp0010)), NONE(), kasse_Art = "Pensionskasse", f220_ze0140_sp0010, f830_ze0160_sp0010)`),
	wanted("bewegung_Rentner", "Invaliden- und Altersrentner am Ende des Jahres", calc.Count,
		`WHEN(NOT(KNOWN(bestand_Vorjahr, f220_ze0410_sp0010, f830_ze0400_sp0010)), NONE(),
			kasse_Art = "Pensionskasse", f220_ze0410_sp0010 + f220_ze0410_sp0020, f830_ze0400_sp0010 + f830_ze0400_sp0020)`),
	wanted("bewegung_Hinterbliebene", "Hinterbliebenenrentner am Ende des Jahres", calc.Count,
		`WHEN(NOT(KNOWN(bestand_Vorjahr, f220_ze0670_sp0010, f830_ze0660_sp0010)), NONE(), kasse_Art = "Pensionskasse",
			f220_ze0670_sp0010 + f220_ze0670_sp0020 + f220_ze0670_sp0030, f830_ze0660_sp0010 + f830_ze0660_sp0020 + f830_ze0660_sp0030)`),
	wanted("bewegung_Jahresrenten", "Laufende Jahresrenten am Ende des Jahres", calc.Euro,
		`WHEN(NOT(KNOWN(bestand_Vorjahr, f220_ze0410_sp0030, f830_ze0400_sp0030)), NONE(),
			kasse_Art = "Pensionskasse", f220_ze0410_sp0030 + f220_ze0670_sp0040, f830_ze0400_sp0030 + f830_ze0660_sp0040)`),
}

func wanted(name, label string, unit calc.Unit, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Formula: formula, Wanted: true}
}

var filingTotals = []calc.Figure{
	wanted("bewegung_Formular_Differenz", "Personen am Ende: Formular abzüglich Personenliste", calc.Count,
		`WHEN(AND(OR(KNOWN(bewegung_F220, bewegung_F830), GIVEN(f220_ze0030_sp0010, f220_ze0290_sp0030, f830_ze0020_sp0010, f830_ze0290_sp0030)),
			KNOWN(bewegung_Anwaerter), GIVEN(bestand_Personen)), bewegung_Anwaerter + bewegung_Rentner + bewegung_Hinterbliebene
			- SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "Bestand am Ende, aus der Liste"), NONE())`),
	declare.Step("bewegung_Formular_Anfang", "Personen am Anfang laut Formular", calc.Count,
		`WHEN(KNOWN(bewegung_F220), f220_ze0030_sp0010 + f220_ze0290_sp0010 + f220_ze0290_sp0020 + f220_ze0550_sp0010 + f220_ze0550_sp0020 + f220_ze0550_sp0030,
			KNOWN(bewegung_F830), f830_ze0020_sp0010 + f830_ze0290_sp0010 + f830_ze0290_sp0020 + f830_ze0550_sp0010 + f830_ze0550_sp0020 + f830_ze0550_sp0030, NONE())`),
	declare.Amount("bewegung_Formular_Anfangsrenten", "Laufende Jahresrenten am Anfang laut Formular",
		"WHEN(KNOWN(bewegung_F220), f220_ze0290_sp0030 + f220_ze0550_sp0040, KNOWN(bewegung_F830), f830_ze0290_sp0030 + f830_ze0550_sp0040, NONE())"),
	declare.Step("bewegung_Formular_Tod", "Abgänge durch Tod laut Formular", calc.Count,
		`WHEN(KNOWN(bewegung_F220), f220_ze0070_sp0010 + f220_ze0350_sp0010 + f220_ze0350_sp0020 + f220_ze0610_sp0010 + f220_ze0610_sp0020 + f220_ze0610_sp0030,
			KNOWN(bewegung_F830), f830_ze0080_sp0010 + f830_ze0350_sp0010 + f830_ze0350_sp0020 + f830_ze0610_sp0010 + f830_ze0610_sp0020 + f830_ze0610_sp0030, NONE())`),
	// A form that counts someone as neither man nor woman cannot be held to the list, which knows only these.
	declare.Step("bewegung_Formular_Maenner", "Männer am Ende laut Formular, ohne Waisen", calc.Count,
		`WHEN(NOT(KNOWN(bewegung_Formular_Differenz)), NONE(), kasse_Art = "Pensionskasse",
			WHEN(bewegung_Anwaerter > f220_ze0140_sp0020 + f220_ze0140_sp0030, NONE(), f220_ze0140_sp0020 + f220_ze0410_sp0010 + f220_ze0670_sp0020),
			WHEN(bewegung_Anwaerter > f830_ze0160_sp0020 + f830_ze0160_sp0030, NONE(), f830_ze0160_sp0020 + f830_ze0400_sp0010 + f830_ze0660_sp0020))`),
	declare.Step("bewegung_Formular_Neubestand", "Personen im Neubestand laut Formular", calc.Count,
		"WHEN(KNOWN(bewegung_F220), f220_ze0250_sp0010 + f220_ze0450_sp0010 + f220_ze0450_sp0020 + f220_ze0700_sp0010 + f220_ze0700_sp0020 + f220_ze0700_sp0030, NONE())"),
	declare.Step("bewegung_Formular_Altbestand", "Personen im Altbestand laut Formular", calc.Count,
		"WHEN(KNOWN(bewegung_F220), f220_ze0260_sp0010 + f220_ze0460_sp0010 + f220_ze0460_sp0020 + f220_ze0710_sp0010 + f220_ze0710_sp0020 + f220_ze0710_sp0030, NONE())"),
}

package bewertungsreserven

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var uniformIncrease = calc.Part{
	Title:  "Gleichmäßige Rentenerhöhung",
	Source: paper.Section("3.1"),
	Figures: []calc.Figure{
		{
			Name: "bwr_gleichmaessig", Label: "Alle Anwartschaften und Renten steigen um denselben Satz", Unit: calc.Text, Choices: calc.YesNo(), Keep: true,
			Default: `WHEN(GIVEN(bwr_Satz, bwr_Abteilungen.Satz), "ja", NONE())`,
			Hint:    "Leer: nur, wenn ein Satz eingetragen ist. Die Verträge brauchen dann ihre Rente.",
		},
		{
			Name: "bwr_Satz", Label: "Satz der gleichmäßigen Erhöhung", Unit: calc.Share, Headline: true,
			Default: `WHEN(AND(bwr_gleichmaessig = "ja", NOT(GIVEN(bwr_Abteilungen))), bwr_B / SUM(bwr_Vertraege.Rentenwert), NONE())`,
			Hint:    "Der beschlossene Satz. Leer: der Satz, der genau den ermittelten Betrag verwendet.",
		},
		{
			Name: "bwr_Aufwand", Label: "Für die Erhöhung verwendet", Unit: calc.Euro, Headline: true, Wanted: true,
			Formula: `WHEN(bwr_gleichmaessig = "ja", SUM(bwr_Vertraege.Aufwand), NONE())`,
		},
		{
			Name: "bwr_Aufwand_Abweichung", Label: "Abweichung vom ermittelten Betrag", Unit: calc.Euro,
			Formula: `WHEN(bwr_gleichmaessig = "ja", WHEN(GIVEN(bwr_Abteilungen),
				SUMPRODUCT(ABS(bwr_Abteilungen.Satz * bwr_Abteilungen.Rentenwert - bwr_Abteilungen.B)), ABS(bwr_Aufwand - bwr_B)), NONE())`,
		},
		{
			Name: "bwr_Geringfuegig", Label: "Abweichung, die noch als geringfügig gilt", Unit: calc.Share, Parameter: calc.Always("5%"), Source: declare.OwnRule,
			Hint: "Die DAV nennt keine Grenze; maßgeblich ist der technische Geschäftsplan.",
		},
	},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_Aufwand", Label: "Die Erhöhung weicht nur geringfügig vom ermittelten Betrag ab", Unit: calc.Euro, Tolerance: "1", Vital: true,
			// The default rate misses bwr_B only by rounding to cents, which can be all of a tiny amount.
			Formula: `WHEN(AND(bwr_gleichmaessig = "ja", GIVEN(bwr_Satz, bwr_Abteilungen.Satz, bwr_Vertraege.Satz, bwr_Vertraege.Mehrrente)),
				bwr_Aufwand_Abweichung <= bwr_Geringfuegig * bwr_B, NONE())`,
			Else: "what the uniform increase costs differs from bwr_B by more than bwr_Geringfuegig",
		},
		{
			Name: "bwr_Pruefung_Satz", Label: "Ein eingegebener Satz wird verwendet", Unit: calc.Text,
			Formula: `WHEN(GIVEN(bwr_Satz, bwr_Abteilungen.Satz), bwr_gleichmaessig = "ja", NONE())`,
			Else:    "a rate of increase is given, but bwr_gleichmaessig switches it off",
		},
		{
			Name: "bwr_Pruefung_Rentenwert", Label: "Zahl der Renten, deren Erhöhung nichts kostet, ist null", Unit: calc.Count,
			Formula: `WHEN(bwr_gleichmaessig = "ja", COUNTIFS(bwr_Vertraege.Rentenwert, 0, bwr_Vertraege.Rente, ">"&0) = 0, NONE())`,
			Else:    "contracts with a pension but no VGh get the increase at no cost; give their BWF in bwr_Vertraege",
		},
	},
}

package gewinnzerlegung

import (
	"bavcalc/calc"
	"bavcalc/calc/kasse"
)

// lasting is what of one year's surplus can be expected again, which is what a rate cut can be financed from.
var lasting = calc.Part{
	Title:  "Rohüberschuss ohne einmalige Einflüsse",
	Source: kasse.Rechnungszins.Section("5.3.1"),
	Figures: []calc.Figure{
		{
			// It is never taken for nil: realised gains are what usually pays for a strengthening.
			Name: "gewinn_Einmalig_Kapital", Label: "Abgangsgewinne und Zuschreibungen abzüglich Verluste und Abschreibungen", Unit: calc.Euro,
			Default: `WHEN(KNOWN(f201_ze0260_sp0020), IF(f201_ze0260_sp0010 = 0, f201_ze0520_sp0020 - f201_ze0520_sp0040, f201_ze0260_sp0020 - f201_ze0260_sp0040), MISSING())
				- WHEN(KNOWN(f201_ze0250_sp0020), f201_ze0250_sp0020 - f201_ze0250_sp0040, 0)`,
			Hint: "Nur um daraus eine Zinssenkung zu finanzieren. Leer: die übrigen Erträge und Aufwendungen der F.201. Pensionsfonds: F.811, ZE0230, SP0020 − SP0040.",
		},
		derived("gewinn_Einmalig_DR", "Ungeklärter Gewinn abzüglich der Verstärkungen der Rückstellung",
			`WHEN(GIVEN(bestand_Vorjahr), MAX(0, gewinn_Ungeklaert)
				- (1 - gewinn_Anteil_fremd) * (gewinn_Verstaerkung_Zins + gewinn_Verstaerkung_Biometrie - gewinn_Rest_Grundlagen), -gewinn_Pauschal_Zins - gewinn_Pauschal_Biometrie)`,
			"Ein ungeklärter Verlust bleibt im Ergebnis, denn er kann einem Gewinn gegenüberstehen, den es nicht gibt. "+
				"Ohne die Personen des Vorjahres ist nur die Änderung der pauschalen Teile bekannt."),
		// A sponsor's payment for a strengthening is booked here, and would else count as surplus for good.
		derived("gewinn_Einmalig_Ertrag", "Sonstige Erträge, die nicht wiederkehren",
			`WHEN(GIVEN(gewinn_Ausserordentlich), 0, CASE(gewinn_GuV, "F.200", f200_ze0130_sp0040 + f200_ze1390_sp0030,
				"F.300", f300_ze0100_sp0040 + f300_ze0840_sp0030, "F.810", f810_ze0100_sp0040 + f810_ze1250_sp0030, 0))`,
			"Leer: alle sonstigen technischen und übrigen Erträge, etwa ein Zuschuss des Trägers oder eine Entnahme aus der RfB."),
		{
			Name: "gewinn_Laufend", Label: "Rohüberschuss ohne einmalige Einflüsse", Unit: calc.Euro, Unlisted: true,
			Default: `WHEN(OR(AND(KNOWN(gewinn_Ausgleich), gewinn_Ausgleich <> 0), AND(KNOWN(f100_ze0700_sp0020), f100_ze0700_sp0020 <> f100_ze0710_sp0020)), MISSING(),
				gewinn_Rohueberschuss - gewinn_Ausserordentlich - gewinn_Einmalig_Ertrag - gewinn_Einmalig_Kapital - gewinn_Einmalig_DR)`,
			Hint: "Die Zahl eines Jahres, mit dessen Zufall im Risiko und dessen laufender Verzinsung. Sie ersetzt keine Planung.",
		},
	},
}

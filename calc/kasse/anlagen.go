package kasse

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var nw671 = calc.Part{
	Title:  "Nachweisung 671: Buch- und Zeitwerte",
	Source: Rechnungszins.Section("3.1.2"),
	Figures: []calc.Figure{
		{Name: "nw671_BW_Renten", Label: "Festverzinsliche Anlagen, Buchwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_ZW_Renten", Label: "Festverzinsliche Anlagen, Zeitwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_BW_Aktien", Label: "Aktien und Beteiligungen, Buchwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_ZW_Aktien", Label: "Aktien und Beteiligungen, Zeitwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_BW_Immobilien", Label: "Immobilien, Buchwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_ZW_Immobilien", Label: "Immobilien, Zeitwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_BW_Sonstige", Label: "Sonstige Kapitalanlagen, Buchwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_ZW_Sonstige", Label: "Sonstige Kapitalanlagen, Zeitwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_BW_Fonds", Label: "Investmentfonds, Buchwert", Unit: calc.Euro, Range: notNegative},
		{Name: "nw671_ZW_Fonds", Label: "Investmentfonds, Zeitwert", Unit: calc.Euro, Range: notNegative},
	},
	Checks: []calc.Check{
		{
			Name: "nw671_Pruefung_Buchwert", Label: "Die Buchwerte der Nw 671 ergeben die Kapitalanlagen der Bilanz", Unit: calc.Euro, Vital: true,
			Formula:   "SUM(nw671_BW_Renten, nw671_BW_Aktien, nw671_BW_Immobilien, nw671_BW_Sonstige, nw671_BW_Fonds) = kasse_BW_KA",
			Tolerance: formRounding,
			Else:      "the book values of Nw 671 miss the investments of the balance sheet",
		},
		{
			Name: "nw671_Pruefung_Zeitwert", Label: "Die Zeitwerte der Nw 671 ergeben den Zeitwert der F.101", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(KNOWN(nw101_Zeitwert_26),
				SUM(nw671_ZW_Renten, nw671_ZW_Aktien, nw671_ZW_Immobilien, nw671_ZW_Sonstige, nw671_ZW_Fonds) = nw101_Zeitwert_26, NONE())`,
			Tolerance: formRounding,
			Else:      "the market values of Nw 671 miss that of F.101",
		},
	},
}

var lookThrough = calc.Part{
	Title:  "Anlageklassen mit Durchschau durch die Fonds",
	Source: Rechnungszins.Section("3.1.2"),
	Tables: []calc.Table{{
		Name: "kasse_Fonds", Label: "Anlage Fonds", Key: []string{"Fonds"},
		Hint:   "Eine Zeile je Fonds. Sein Buchwert wird im Verhältnis der Zeitwerte auf die Anlageklassen verteilt.",
		Source: Bewertungsreserven.Section("4.2.2"),
		Columns: []calc.Figure{
			{Name: "Fonds", Label: "Fonds", Unit: calc.Text, Keep: true},
			{Name: "Buchwert", Label: "Buchwert", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Zeitwert", Label: "Zeitwert", Unit: calc.Euro, Range: calc.Above(0), Total: true},
			{Name: "Zeitwert_Renten", Label: "davon Renten", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Zeitwert_Aktien", Label: "davon Aktien", Unit: calc.Euro, Range: notNegative, Total: true},
			{Name: "Zeitwert_Immobilien", Label: "davon Immobilien", Unit: calc.Euro, Range: notNegative, Total: true},
			{
				Name: "Zeitwert_Sonstige", Label: "davon Kasse und Sonstiges", Unit: calc.Euro, Total: true,
				Formula: "[Zeitwert] - [Zeitwert_Renten] - [Zeitwert_Aktien] - [Zeitwert_Immobilien]",
			},
			{Name: "Buchwertquote", Label: "Buchwert je Euro Zeitwert", Unit: calc.Factor, Formula: "[Buchwert] / [Zeitwert]"},
		},
	}},
	Figures: []calc.Figure{
		bookValue("Renten", "Buchwert der festverzinslichen Anlagen"),
		marketValue("Renten", "Zeitwert der festverzinslichen Anlagen"),
		bookValue("Aktien", "Buchwert der Aktien"),
		marketValue("Aktien", "Zeitwert der Aktien"),
		bookValue("Immobilien", "Buchwert der Immobilien"),
		marketValue("Immobilien", "Zeitwert der Immobilien"),
		bookValue("Sonstige", "Buchwert der sonstigen Kapitalanlagen"),
	},
	Checks: []calc.Check{
		{
			Name: "kasse_Pruefung_Fonds_Buchwert", Label: "Die Buchwerte der Fonds ergeben den der Nw 671", Unit: calc.Euro, Vital: true,
			Formula: "SUM(kasse_Fonds.Buchwert) = nw671_BW_Fonds", Tolerance: formRounding,
			Else: "the funds' book values miss that of Nw 671",
		},
		{
			Name: "kasse_Pruefung_Fonds_Zeitwert", Label: "Die Zeitwerte der Fonds ergeben den der Nw 671", Unit: calc.Euro, Vital: true,
			Formula: "SUM(kasse_Fonds.Zeitwert) = nw671_ZW_Fonds", Tolerance: formRounding,
			Else: "the funds' market values miss that of Nw 671",
		},
		{
			Name: "kasse_Pruefung_Fonds_Teile", Label: "In keinem Fonds übersteigen die Anlageklassen den Zeitwert", Unit: calc.Euro, Vital: true,
			Formula: "MIN(kasse_Fonds.Zeitwert_Sonstige) >= 0", Tolerance: "3",
			Else: "the asset classes of a fund in kasse_Fonds exceed its market value",
		},
	},
}

func bookValue(class, label string) calc.Figure {
	return withFunds(class, "kasse_BW_@", label,
		"WHEN(nw671_BW_Fonds > 0, nw671_BW_@ + SUMPRODUCT(kasse_Fonds.Zeitwert_@, kasse_Fonds.Buchwertquote), nw671_BW_@)")
}

func marketValue(class, label string) calc.Figure {
	return withFunds(class, "kasse_ZW_@", label, "WHEN(nw671_BW_Fonds > 0, nw671_ZW_@ + SUM(kasse_Fonds.Zeitwert_@), nw671_ZW_@)")
}

func withFunds(class, name, label, formula string) calc.Figure {
	return declare.For(class, calc.Figure{Name: name, Label: label + ", direkt und in Fonds", Unit: calc.Euro, Range: notNegative, Formula: formula})
}

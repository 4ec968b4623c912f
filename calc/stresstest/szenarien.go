package stresstest

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

var scenarios = calc.Part{
	Title:  "Szenarien",
	Source: paper,
	Tables: []calc.Table{scenarioList, bonds, otherAssets, cashFlow},
	Figures: []calc.Figure{
		{
			Name: "stress_Verfahren", Label: "Mehrzahlungen durch Langlebigkeit", Unit: calc.Text, Choices: []string{"Projektion", "pauschal"},
			Formula: `WHEN(AND(scr_Verfahren_Langlebigkeit = "Projektion", NOT(GIVEN(scr_Langlebigkeit, scr_dBE_Langlebigkeit, stress_Anstieg)),
				N(scr_Zeile_Langlebigkeit) = 0), "Projektion", "pauschal")`,
			Hint: "Projektion, wenn das Langlebigkeitsrisiko des SCR aus den Personen kommt und nichts an seiner Stelle eingegeben ist.",
		},
		// A typed requirement is after reinsurance. Under full cover it says nothing of the benefits, and they do not matter.
		amount("stress_dBE_Langlebigkeit", "Langlebigkeitsrisiko vor Rückversicherung",
			"WHEN(GIVEN(scr_Langlebigkeit), IF(hbs_Rueckquote < 1, scr_Langlebigkeit / (1 - hbs_Rueckquote), 0), scr_dBE_Langlebigkeit)"),
		{
			Name: "stress_Anstieg", Label: "Anstieg der festen Leistungen durch Langlebigkeit", Unit: calc.Ratio, Range: calc.Between(-1, 1),
			Default: `CASE(stress_Verfahren, "Projektion", NONE(), stress_dBE_Langlebigkeit / scr_Basis_BE_fest)`,
			Hint:    "Vor Rückversicherung. Leer: wie das Langlebigkeitsrisiko des SCR.",
		},
		amount("stress_Nachreservierung", "Mehrzahlungen durch Langlebigkeit, zum Rechnungszins", "SUMPRODUCT(stress_Cashflow.Mehr / (1 + kasse_dRz)^stress_Cashflow.t)"),
		amount("stress_Fremdwaehrung", "Verpflichtungen in fremder Währung", `SUMPRODUCT(scr_Fremdwaehrung.Betrag * (scr_Fremdwaehrung.Waehrung <> "EUR"))`),
		{
			Name: "stress_Bewertung", Label: "Die Anlagen stehen in der Handelsbilanz zum", Unit: calc.Text, Choices: []string{"Buchwert", "Zeitwert"},
			Default: `"Buchwert"`, Keep: true, Source: holistic.Paper.Section("6"),
			Hint: "Zeitwert: Vermögen für Rechnung und Risiko von Arbeitnehmern und Arbeitgebern. Gewinne gleichen dann Verluste aus.",
		},
		{
			Name: "stress_Renten_abschreiben", Label: "Anleihen werden auf den Marktwert abgeschrieben", Unit: calc.Text, Choices: calc.YesNo(),
			Default: `"ja"`, Keep: true, Hint: "Nein, wenn sie wie Anlagevermögen bewertet werden und der Verlust nicht von Dauer ist.",
		},
		{
			Name: "stress_DRst_Puffer", Label: "Deckungsrückstellung über der Mindestrückstellung", Unit: calc.Euro, Range: holistic.NotNegative, Default: "0",
			Source: holistic.Paper.Section("2.3"),
			Hint:   "Bei nicht versicherungsförmigen Plänen eines Pensionsfonds folgt die Deckungsrückstellung dem Vermögen. Um diesen Betrag kann sie fallen.",
			Rules:  []calc.Rule{{Holds: "stress_DRst_Puffer <= kasse_DRst", Else: "is more than the whole reserve kasse_DRst"}},
		},
	},
	Checks: []calc.Check{
		{
			Name: "stress_Pruefung_Vorzeichen", Label: "In keinem Szenario steigen Aktien oder Immobilien", Unit: calc.Ratio, Vital: true,
			Formula: "MAX(stress_Szenarien.Aktien, stress_Szenarien.Immobilien) <= 0",
			Else:    "a scenario lets shares or property rise; a fall is typed with a minus",
		},
		{
			Name: "stress_Pruefung_Wirkung", Label: "Jedes Szenario ändert das Vermögen oder die Leistungen", Unit: calc.Count,
			Formula: "SUMPRODUCT(1 * (ABS(stress_Szenarien.dVermoegen) + ABS(stress_Szenarien.dBE) < 0.005)) = 0",
			Else:    "a row of stress_Szenarien changes neither the assets nor the benefits",
		},
	},
}

var cashFlow = calc.Table{
	Name: "stress_Cashflow", Label: "Feste Zahlungen im Stresstest", Key: []string{"t"}, Kernel: holistic.CashFlowRows("stress_Cashflow"), Sheet: "Stresstest Cashflow",
	Columns: []calc.Figure{
		holistic.Time,
		{Name: "Zins", Label: "Risikofreier Zins", Unit: calc.Rate, Formula: "SUMIFS(hbs_Cashflow.Zins, hbs_Cashflow.t, [t])"},
		amount("Fest", "Feste Zahlungen", "SUMIFS(hbs_Cashflow.Fest, hbs_Cashflow.t, [t])"),
		amount("Mehr", "Mehr durch Langlebigkeit", `CASE(stress_Verfahren, "Projektion", SUMIFS(scr_Projektion.Langlebigkeit, scr_Projektion.t, [t]), stress_Anstieg * [Fest])`),
	},
}

var scenarioList = calc.Table{
	Name: "stress_Szenarien", Label: "Szenarien", Key: []string{"Szenario"}, Sheet: "Stresstest Szenarien", NotesBelow: true,
	Hint: "Eine Zeile je Szenario, mit den Werten der Aufsicht oder eigenen. Ein Rückgang ist negativ, ein leeres Feld ändert nichts. " +
		"Die vier Spalten ab dVermoegen werden berechnet, wenn sie leer sind.",
	Columns: []calc.Figure{
		{
			Name: "Szenario", Label: "Szenario", Unit: calc.Text, Keep: true,
			Rules: []calc.Rule{{Holds: `[Szenario] <> "Ohne Stress"`, Else: "is the name of the balance sheet without stress; choose another"}},
		},
		shift("Zins", "Verschiebung der Zinskurve", calc.Rate),
		shift("Spread_Staat", "Spread der Staatsanleihen", calc.Rate),
		shift("Spread", "Spread der übrigen Anleihen", calc.Rate),
		shift("Aktien", "Kurs der Aktien", calc.Ratio),
		shift("Immobilien", "Wert der Immobilien", calc.Ratio),
		shift("Waehrung", "Kurs fremder Währungen", calc.Ratio),
		{Name: "Langlebigkeit", Label: "Mit Langlebigkeit", Unit: calc.Text, Choices: calc.YesNo(), Default: `"nein"`, Keep: true},
		{
			Name: "dVermoegen", Label: "Änderung des Vermögens", Unit: calc.Euro,
			Default: `CASE(scr_mit_Anleihen, "ja", SUMIFS(stress_Anleihen.dWert, stress_Anleihen.Szenario, [Szenario]), 0)
				+ SUMIFS(stress_Anlagen.dWert, stress_Anlagen.Szenario, [Szenario]) - WHEN(GIVEN(scr_Fremdwaehrung), [Waehrung] * stress_Fremdwaehrung, 0)`,
		},
		{
			Name: "dBE", Label: "Änderung der festen Leistungen", Unit: calc.Euro,
			Default: `SUMPRODUCT(CASE([Langlebigkeit], "ja", (stress_Cashflow.Fest + stress_Cashflow.Mehr), stress_Cashflow.Fest)
				/ (1 + stress_Cashflow.Zins + [Zins])^stress_Cashflow.t) - hbs_BE_fest`,
		},
		// A typed effect on the holistic sheet does not come from the shifts, so they cannot give that on the national one.
		{
			Name: "Abschreibung", Label: "Abschreibungen", Unit: calc.Euro,
			Default: `WHEN(stress_Bewertung = "Zeitwert", -[dVermoegen], GIVEN([dVermoegen]), MISSING(),
				WHEN(AND(stress_Renten_abschreiben = "ja", scr_mit_Anleihen = "ja"), SUMIFS(stress_Anleihen.Abschreibung, stress_Anleihen.Szenario, [Szenario]), 0)
				+ SUMIFS(stress_Anlagen.Abschreibung, stress_Anlagen.Szenario, [Szenario]))`,
			Rules: []calc.Rule{{Holds: `IF(stress_Bewertung = "Zeitwert", 0, [Abschreibung]) >= 0`, Else: "is negative; a write-down is typed without a minus"}},
		},
		{
			Name: "dDRst", Label: "Änderung der Deckungsrückstellung, netto", Unit: calc.Euro,
			Default: `WHEN(AND(GIVEN([dBE]), NOT(GIVEN([Langlebigkeit]))), MISSING(), MAX(-[Abschreibung],
				CASE([Langlebigkeit], "ja", (1 - hbs_Rueckquote) * stress_Nachreservierung, 0) - stress_DRst_Puffer))`,
		},
		// The requirement starts from the gross reserve, so the reinsurers' part stands on both sides of the national sheet.
		amount("dRueck", "Dazu der Anteil der Rückversicherer",
			`WHEN(GIVEN([dDRst]), 0, CASE([Langlebigkeit], "ja", hbs_Rueckquote * stress_Nachreservierung, 0))`),
	},
}

func shift(name, label string, unit calc.Unit) calc.Figure {
	figure := calc.Figure{Name: name, Label: label, Unit: unit, Default: "0", Keep: true}
	if unit == calc.Rate {
		figure.Range = calc.Between(-0.1, 0.1)
	}
	return figure
}

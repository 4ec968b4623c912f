package hbs

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/holistic"
)

func balanceSheet(l holistic.Level) calc.Part {
	return calc.Part{
		Title: "Bilanz", Source: paper.Section("6"), StartedBy: []string{"hbs_Traeger"},
		Tables:  []calc.Table{supportTable(l)},
		Figures: slices.Concat(assetsAndLiabilities(l), mechanisms, cuttable, closingItems(l), outcome),
		Checks: []calc.Check{
			totalAgrees("TP", revaluedByParts+"hbs_BE and hbs_RM", "WHEN(GIVEN(hbs_TP), hbs_TP = hbs_BE_fest + hbs_BE_variabel + hbs_RM, NONE())"),
		},
	}
}

func assetsAndLiabilities(l holistic.Level) []calc.Figure {
	return []calc.Figure{
		{
			Name: "hbs_Vermoegen", Label: "Eigenes Vermögen zum Marktwert", Unit: calc.Euro, Range: notNegative,
			Hint: "Kapitalanlagen und übrige Aktiva, ohne reine Beitragszusagen und Rückversicherung. Leer: die Anlagenlisten des Moduls scr.",
		},
		amount("hbs_Mittel@", "Vermögen mit Rückversicherung", "hbs_Vermoegen + hbs_Rueck@"),
		{
			Name: "hbs_Sonstige_Verb", Label: "Sonstige Verbindlichkeiten", Unit: calc.Euro, Range: notNegative,
			Hint: "Mit Depot- und wesentlichen Eventualverbindlichkeiten; ohne Nachrangdarlehen, Genussrechte und latente Steuern.",
		},
		{Name: "hbs_Steuersatz", Label: "Steuersatz", Unit: calc.Share, Default: "0", Keep: true, Hint: "Leer: Die Einrichtung ist steuerbefreit."},
		{
			Name: "hbs_Aktiva_HGB", Label: "Aktiva der Handelsbilanz", Unit: calc.Euro, Range: notNegative,
			Default: "kasse_BW_KA + bilanz_Guthaben + bilanz_Zinsabgrenzung",
			Hint:    "Ohne reine Beitragszusagen. Leer: Kapitalanlagen, Guthaben und abgegrenzte Zinsen.",
		},
		{
			Name: "hbs_Eigenkapital_HGB", Label: "Eigen- und Hybridkapital der Handelsbilanz", Unit: calc.Euro,
			Default: "hbs_Aktiva_HGB - kasse_DRst - kasse_RfB - hbs_Sonstige_Verb",
			Hint:    "Leer: Aktiva ohne Deckungsrückstellung, RfB und sonstige Verbindlichkeiten.",
		},
		{
			Name: "hbs_Steuern@", Label: "Latente Steuern", Unit: calc.Euro, Hint: "Negativ sind aktive latente Steuern. Leer: Steuersatz mal Bewertungsunterschied.",
			Default: byLevel(l, "WHEN(hbs_Steuersatz = 0, 0, hbs_Steuersatz * (hbs_Mittel - hbs_TP - hbs_Sonstige_Verb - hbs_Eigenkapital_HGB))",
				`WHEN(GIVEN(hbs_Steuern), hbs_Steuern + hbs_Steuersatz * (hbs_Mittel_B - hbs_TP_B - hbs_Mittel + hbs_TP),
					hbs_Steuersatz = 0, 0, hbs_Steuersatz * (hbs_Mittel_B - hbs_TP_B - hbs_Sonstige_Verb - hbs_Eigenkapital_HGB))`),
		},
		amount("hbs_Verb@", "Sonstige Verbindlichkeiten mit latenten Steuern", "hbs_Sonstige_Verb + hbs_Steuern@"),
	}
}

var mechanisms = []calc.Figure{
	{
		Name: "hbs_Sponsor_Anteil", Label: "Teil der Rückstellungen, für den Arbeitgeber haften", Unit: calc.Share, Default: "1", Source: paper.Section("4.1"),
		Hint: "Leer: 100 %. Weniger, wenn die Einrichtung auch als Rückdeckungsversicherer tätig ist.",
	},
	{
		Name: "hbs_Sponsor_Ansatz", Label: "Bewertung der Arbeitgeberunterstützung", Unit: calc.Text, Keep: true, Source: paper.Section("4.4"),
		Choices: []string{"deterministisch", "stochastisch", "ASA"}, Default: `"deterministisch"`,
		Hint: "Die Formeln aller drei Ansätze sind " + unconfirmed + ".",
	},
	choice("hbs_Sponsor_Ausgleich", "Arbeitgeberunterstützung als Ausgleichsposten, wenn zulässig", "4.6", `"nein"`, calc.YesNo()...),
	choice("hbs_PSV_Schutz", "Der PSV sichert die Zusagen", "5", "", calc.YesNo()...),
	{
		Name: "hbs_PSV_Deckung", Label: "Vom PSV gesicherter Teil der Leistungen", Unit: calc.Share, Default: "1", Keep: true, Source: paper.Section("5"),
		Hint: "Leer: 100 %.",
	},
	{
		Name: "hbs_PSV_Ansatz", Label: "Bewertung des PSV", Unit: calc.Text, Choices: []string{"Ausgleich", "Formel"}, Keep: true, Source: paper.Section("5"),
		Default: `WHEN(AND(hbs_PSV_Deckung <> 1, hbs_PSV_Schutz = "ja"), "Formel", "Ausgleich")`,
		Hint:    "Ausgleich schließt die Lücke und setzt volle Sicherung voraus. Die Formel braucht die Liste der Träger und ist " + unconfirmed + ".",
		Rules: []calc.Rule{{
			Holds: `IF(AND(hbs_PSV_Schutz = "ja", hbs_PSV_Ansatz = "Ausgleich"), hbs_PSV_Deckung, 1) = 1`,
			Else:  "closes the whole gap, but hbs_PSV_Deckung is below 100 %; choose Formel",
		}},
	},
	choice("hbs_Sanierungsklausel", "Die Satzung hat eine Sanierungsklausel", "2.10", "", calc.YesNo()...),
	choice("hbs_Reihenfolge", "Reihenfolge der Mechanismen", "2.10", `"Träger zuerst"`, "Träger zuerst|Variante 2", "Kürzung zuerst|Variante 1"),
}

var cuttable = []calc.Figure{
	{
		Name: "hbs_BE_kuerzbar@", Label: "Kürzbare Leistungen", Unit: calc.Euro, Source: paper.Section("2.10"),
		Formula: `IF(hbs_Sanierungsklausel = "ja",
			hbs_BE_bedingt@ + hbs_BE_variabel@ - WHEN(GIVEN(hbs_Mindestleistung), SUMIFS(hbs_Mindestleistung.Ueberhang@, hbs_Mindestleistung.Verrechenbar, "nein"), 0),
			MIN(hbs_BE_bedingt@, hbs_Mindest_bedingt@))`,
	},
	// Provisions typed as one total are taken for the promise itself.
	{
		Name: "hbs_Anteil_kuerzbar@", Label: "Kürzbarer Teil der Rückstellungen", Unit: calc.Share, Source: paper.Section("2.10"),
		Formula: `WHEN(AND(GIVEN(hbs_TP@), NOT(KNOWN(hbs_BE_gesamt@))), IF(hbs_Sanierungsklausel = "ja", 1, 0),
			IF(hbs_BE_gesamt@ > 0, MAX(0, MIN(1, hbs_BE_kuerzbar@ / hbs_BE_gesamt@)), 0))`,
		Hint: "Mit Sanierungsklausel alles außer den unbedingten Leistungen und einem nicht verrechenbaren Überhang, ohne sie nur Mindestleistungen des Falls b.",
	},
}

func choice(name, label, section, otherwise string, words ...string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Text, Choices: words, Default: otherwise, Keep: true, Source: paper.Section(section)}
}

// closingItems are the gap, what closes it, and what remains. The modules scr and stresstest repeat them for each stress.
func closingItems(l holistic.Level) []calc.Figure {
	return []calc.Figure{
		{
			Name: "hbs_TP@", Label: "Technische Rückstellungen vor Kürzung", Unit: calc.Euro, Headline: true, Source: paper.Section("1.3"),
			Formula: "hbs_BE_fest@ + hbs_BE_variabel@ + hbs_RM@",
		},
		{Name: "hbs_Luecke@", Label: "Lücke vor Sicherungsmechanismen", Unit: calc.Euro, Formula: "hbs_TP@ + hbs_Verb@ - hbs_Mittel@", Source: paper.Section("4.2")},
		{
			Name: "hbs_Bedarf@", Label: "Von den Trägern zu schließen", Unit: calc.Euro, Source: paper.Section("2.10"),
			Formula: `hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", hbs_Luecke@, (hbs_Luecke@ - hbs_Anteil_kuerzbar@ * hbs_TP@))`,
		},
		{
			Name: "hbs_Sponsor@", Label: "Arbeitgeberunterstützung", Unit: calc.Euro, Headline: true, Source: paper.Section("4.4"),
			Default: byLevel(l, "hbs_Hochrechnung * SUM(hbs_Stuetzung.Wert)",
				"WHEN(OR(GIVEN(hbs_Traeger), NOT(GIVEN(hbs_Sponsor))), hbs_Hochrechnung * SUM(hbs_Stuetzung_B.Wert), hbs_Sponsor = 0, 0, MISSING())"),
			Hint: "Leer: aus der Liste der Träger, mit Formeln, die " + unconfirmed + " sind. Tragen Sie 0 ein, wenn es keine Träger gibt.",
		},
		{
			Name: "hbs_PSV@", Label: "Pensions-Sicherungs-Verein", Unit: calc.Euro, Range: notNegative, Headline: true, Source: paper.Section("5"),
			Formula: `IF(hbs_PSV_Schutz = "ja", CASE(hbs_PSV_Ansatz, "Ausgleich", MAX(0, hbs_Bedarf@ - hbs_Sponsor@),
				MIN(MAX(0, hbs_Bedarf@ - hbs_Sponsor@), hbs_Hochrechnung * SUM(hbs_Stuetzung@.Schutz))), 0)`,
		},
		{
			Name: "hbs_Kuerzung@", Label: "Leistungskürzung", Unit: calc.Euro, Range: notNegative, Headline: true, Source: paper.Section("2.10"),
			Formula: "MAX(0, MIN(hbs_Luecke@ - hbs_Sponsor@ - hbs_PSV@, hbs_Anteil_kuerzbar@ * hbs_TP@))",
		},
		{
			Name: "hbs_NAV@", Label: "Verfügbare Mittel (NAV)", Unit: calc.Euro, Headline: true, Source: paper.Section("1.4"),
			Formula: "hbs_Sponsor@ + hbs_PSV@ + hbs_Kuerzung@ - hbs_Luecke@",
		},
	}
}

var outcome = []calc.Figure{
	{
		Name: "hbs_TP_gekuerzt@", Label: "Technische Rückstellungen nach Kürzung", Unit: calc.Euro, Formula: "hbs_TP@ - hbs_Kuerzung@",
		Headline: true, Source: paper.Section("2.10"),
	},
	{
		Name: "hbs_Urteil_Bilanz@", Label: "Die Verpflichtungen sind gedeckt", Unit: calc.Verdict, Headline: true, Source: paper.Section("1.3"),
		Choices: []string{"aus eigenen Mitteln", "mit Mechanismen", "nicht gedeckt"},
		Formula: `IF(ROUND(hbs_NAV@, 2) < 0, "nicht gedeckt", IF(ROUND(MAX(hbs_Luecke@, hbs_PSV@, hbs_Kuerzung@), 2) > 0, "mit Mechanismen", "aus eigenen Mitteln"))`,
	},
}

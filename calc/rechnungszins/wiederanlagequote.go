package rechnungszins

import "bavcalc/calc"

var reinvestmentShare = calc.Part{
	Title:  "Neu- und Wiederanlagequote",
	Source: paper.Section("3.1.1.1"),
	Tables: []calc.Table{{
		Name: "rz_Wiederanlagen", Label: "Neu- und Wiederanlagen früherer Jahre", Key: []string{"Jahr"}, Keep: true,
		Hint: "Für die Methode Durchschnitt. Das abgelaufene Geschäftsjahr zählt von selbst mit.",
		Columns: []calc.Figure{
			earlierYear,
			{Name: "NWA", Label: "Neu- und Wiederanlagen", Unit: calc.Euro, Range: notNegative, From: "rz_NWA"},
			{Name: "BW_KA", Label: "Buchwert der Kapitalanlagen", Unit: calc.Euro, Range: calc.Above(0), From: "kasse_BW_KA"},
			{Name: "w", Label: "Quote", Unit: calc.Share, Formula: "[NWA] / [BW_KA]"},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "rz_w_Methode", Label: "Herleitung der Quote", Unit: calc.Text,
			Choices: []string{"Vorjahr", "Planung|Plan", "Durchschnitt|Mittel"}, Default: `"Vorjahr"`, Keep: true,
			Hint: "Vorjahr (das abgelaufene Geschäftsjahr), Planung oder Durchschnitt.",
		},
		{
			Name: "rz_NWA_Fonds", Label: "Umschichtungen innerhalb von Fonds", Unit: calc.Euro, Range: notNegative, Default: "0",
			Hint: "Soweit sie die Anlageklassen wesentlich verschieben; F.101 erfasst sie nicht.",
		},
		{
			Name: "rz_NWA", Label: "Neu- und Wiederanlagen des Geschäftsjahres", Unit: calc.Euro, Range: notNegative,
			Default: "nw101_Zugaenge_26 + rz_NWA_Fonds",
			Hint:    "Leer: F.101.01, ZE0260, SP0020, und die Umschichtungen in Fonds.",
		},
		{Name: "rz_w_Vorjahr", Label: "Quote des Geschäftsjahres", Unit: calc.Share, Formula: "rz_NWA / kasse_BW_KA"},
		{
			Name: "rz_w_Durchschnitt", Label: "Quote im Mittel der Jahre", Unit: calc.Share,
			Formula: "AVERAGE(rz_Wiederanlagen.w, rz_w_Vorjahr)",
		},
		{Name: "rz_Plan_Beitraege", Label: "Beiträge des Folgejahres", Unit: calc.Euro, Range: notNegative, Hint: "Ohne Beiträge aus der RfB."},
		{Name: "rz_Plan_Leistungen", Label: "Leistungen des Folgejahres", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_Plan_Faelligkeiten", Label: "Fälligkeiten des Folgejahres", Unit: calc.Euro, Range: notNegative},
		{Name: "rz_Plan_Ertraege", Label: "Kapitalerträge des Folgejahres", Unit: calc.Euro},
		{
			Name: "rz_Plan_Umschlag", Label: "Kapitalumschlag des Folgejahres", Unit: calc.Euro, Range: notNegative,
			Hint: "Neuanlagen, die unmittelbar aus Verkäufen stammen.",
		},
		{
			Name: "rz_NWA_Plan", Label: "Neu- und Wiederanlagen des Folgejahres", Unit: calc.Euro,
			Formula: "rz_Plan_Beitraege - rz_Plan_Leistungen + rz_Plan_Faelligkeiten + rz_Plan_Ertraege + rz_Plan_Umschlag",
		},
		{
			Name: "rz_BW_KA_Plan", Label: "Buchwert der Kapitalanlagen am Ende des Folgejahres", Unit: calc.Euro, Range: calc.Above(0),
			Formula: "kasse_BW_KA + rz_Plan_Beitraege - rz_Plan_Leistungen + rz_Plan_Ertraege",
		},
		{Name: "rz_w_Planung", Label: "Quote nach der Planung", Unit: calc.Share, Formula: "rz_NWA_Plan / rz_BW_KA_Plan"},
		{
			Name: "rz_w", Label: "Neu- und Wiederanlagequote w", Unit: calc.Ratio, Range: calc.Between(-1, 2),
			Formula: `CASE(rz_w_Methode, "Vorjahr", rz_w_Vorjahr, "Planung", rz_w_Planung, "Durchschnitt", rz_w_Durchschnitt)`,
		},
	},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_w", Label: "Die Quote w liegt zwischen 0 und 100 %", Unit: calc.Ratio, Vital: true,
		Formula: "rz_w = MAX(0, MIN(1, rz_w))",
		Else:    "w lies outside 0 to 100 %, so a component gets a negative weight; rolled-over deposits often inflate the Zugänge",
	}},
}

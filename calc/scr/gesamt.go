package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var operational = calc.Part{
	Title:  "Operationelles Risiko",
	Source: regulation.Section("Art. 204"),
	Figures: []calc.Figure{
		{Name: "scr_Beitraege", Label: "Beiträge des Geschäftsjahres", Unit: calc.Euro, Range: notNegative, Hint: "Ohne reine Beitragszusagen."},
		{Name: "scr_Beitraege_Vorjahr", Label: "Beiträge des Vorjahres", Unit: calc.Euro, Range: notNegative, From: "scr_Beitraege"},
		{
			Name: "scr_Kosten_DC", Label: "Jahreskosten der reinen Beitragszusagen", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(hbs_DC > 0, MISSING(), 0)", Hint: "Nur nötig, wenn es dieses Segment gibt.",
		},
		parameter("scr_Op_Beitrag", "Satz auf die Beiträge", calc.Share, "4%"),
		parameter("scr_Op_Wachstum", "Wachstum der Beiträge ohne Zuschlag", calc.Share, "20%"),
		parameter("scr_Op_Rueckstellung", "Satz auf den besten Schätzwert", calc.Share, "0.45%"),
		parameter("scr_Op_Grenze", "Obergrenze, gemessen am Basis-SCR", calc.Share, "30%"),
		parameter("scr_Op_DC", "Satz auf die Kosten reiner Beitragszusagen", calc.Share, "25%"),
		ofBaseline("BE_gesamt", "Bester Schätzwert", calc.Euro),
		amount("scr_Op_Basis", "Operationelles Risiko vor der Obergrenze", `MAX(scr_Op_Rueckstellung * scr_Basis_BE_gesamt,
			scr_Op_Beitrag * (scr_Beitraege + MAX(0, scr_Beitraege - (1 + scr_Op_Wachstum) * scr_Beitraege_Vorjahr)))`),
		declare.Headline(charge("scr_Op", "Operationelles Risiko", "MIN(scr_Op_Grenze * scr_BSCR, scr_Op_Basis) + scr_Op_DC * scr_Kosten_DC")),
	},
}

// Market and default risk are left out: both depend on the risk margin, through the sponsor's support.
var referenceUndertaking = calc.Part{
	Title:  "SCR für die Risikomarge",
	Source: paper.Section("3"),
	Figures: []calc.Figure{{
		Name: "scr_Referenz", Label: "Technisches und operationelles Risiko, brutto", Unit: calc.Euro, Feeds: "hbs_SCR_0",
		Formula: `CASE(scr_Basisszenario, 2, hbs_BE_gesamt / hbs_BE_gesamt_B, 1)
			* (scr_Pension + MIN(scr_Op_Grenze * scr_Pension, scr_Op_Basis) + scr_Op_DC * scr_Kosten_DC)`,
	}},
}

var total = calc.Part{
	Title: "Anpassung und SCR", Source: paper.Section("7.3"),
	Figures: []calc.Figure{
		{
			Name: "scr_Methode", Label: "Berechnung der Anpassung", Unit: calc.Text, Choices: []string{"Gesamt|insgesamt", "Modul|je Modul"}, Default: `"Gesamt"`, Keep: true,
			Hint: "Modul: aus einer Nettorechnung je Risiko (7.3.1). Gesamt: pauschal bis zum Potenzial (7.3.2).",
		},
		ofBaseline("BE_bedingt", "Bedingte Leistungen", calc.Euro),
		{
			Name: "scr_DCL", Label: "Nicht unbedingte Leistungen DCL", Unit: calc.Euro, Range: notNegative,
			Default: "MAX(0, scr_Basis_BE_bedingt + scr_Basis_Puffer - IF(scr_Basis_TP > 0, scr_Basis_Kuerzung * scr_Basis_BE_gesamt / scr_Basis_TP, 0))",
			Hint:    "Leer: nach der Kürzung in der Bilanz, soweit diese nicht auf die Risikomarge entfällt.",
		},
		ofBaseline("Sponsor_max", "Maximalwert der Arbeitgeberunterstützung", calc.Euro),
		amount("scr_MSS_Ausgleich", "Was die Träger als Ausgleichsposten übernehmen", `IF(scr_Basis_Urteil_Ausgleich = "zulässig", hbs_Sponsor_Anteil * (scr_BSCR + scr_Op), 0)`),
		{
			Name: "scr_MSS", Label: "Noch verfügbare Arbeitgeberunterstützung", Unit: calc.Euro, Range: notNegative,
			Default: `WHEN(OR(GIVEN(hbs_Traeger), AND(scr_Basisszenario = 1, GIVEN(hbs_Sponsor_max)), AND(scr_Basisszenario = 2, GIVEN(hbs_Sponsor_max_B))),
				MAX(0, scr_Basis_Sponsor_max - scr_Basis_Sponsor, WHEN(AND(hbs_Sponsor_Ausgleich = "ja", scr_Sponsor_Art = "je Träger bewertet"), scr_MSS_Ausgleich, 0)),
				scr_Basis_Sponsor = 0, 0, MISSING())`,
			Hint: "Leer: Maximalwert abzüglich Bilanzwert; als Ausgleichsposten so viel wie nötig.",
		},
		{
			Name: "scr_MPP", Label: "Noch verfügbarer Schutz des PSV", Unit: calc.Euro, Range: notNegative, Source: holistic.Specifications,
			Default: `IF(hbs_PSV_Schutz = "ja", MAX(0, hbs_PSV_Deckung * hbs_Sponsor_Anteil * scr_Basis_TP - scr_Basis_PSV), 0)`,
			Hint:    "Leer: die gesicherten Rückstellungen abzüglich Bilanzwert.",
		},
		amount("scr_Potenzial", "Potenzial zur Risikominderung", "scr_DCL + scr_MSS + scr_MPP"),
		{
			Name: "scr_NAV_Stern", Label: "Vorab herangezogene Mittel NAV*", Unit: calc.Euro, Range: notNegative, Default: "0", Source: paper.Section("7.3.2"),
			Hint: "Nur bei Gesamt: Bis zu diesem Betrag tragen die eigenen Mittel den Verlust, bevor ein Mechanismus greift.",
		},
		amount("scr_Adj_TS", "Anpassung durch Rückstellungen und Sicherungsmechanismen",
			`-MAX(0, MIN(CASE(scr_Methode, "Modul", scr_BSCR - scr_nBSCR, scr_BSCR + scr_Op - scr_NAV_Stern), scr_Potenzial))`),
		amount("scr_Adj_2", "Anpassung des operationellen Risikos", `CASE(scr_Methode, "Modul", -MIN(scr_Op, scr_Potenzial + scr_Adj_TS), 0)`),
		amount("scr_Schock", "Sofortiger Verlust vor Steuern", "scr_BSCR + scr_Op + scr_Adj_TS + scr_Adj_2"),
		{Name: "scr_Steuersatz", Label: "Steuersatz im Stress", Unit: calc.Share, Default: "hbs_Steuersatz", Keep: true, Hint: "Leer: wie in der Bilanz."},
		amount("scr_Adj_DT", "Anpassung durch latente Steuern", "-scr_Steuersatz * scr_Schock"),
		declare.Headline(amount("scr_Adj", "Anpassung Adj", "scr_Adj_TS + scr_Adj_2 + scr_Adj_DT")),
		{Name: "scr_SCR", Label: "Solvenzkapitalanforderung SCR", Unit: calc.Euro, Formula: "scr_BSCR + scr_Adj + scr_Op", Headline: true, Source: paper.Section("7.1")},
		{Name: "scr_MCR_Quote", Label: "Anteil des MCR am SCR", Unit: calc.Share, Parameter: calc.Always("35%"), Source: paper.Section("8")},
		{Name: "scr_MCR", Label: "Mindestkapitalanforderung MCR", Unit: calc.Euro, Formula: "scr_MCR_Quote * scr_SCR", Headline: true, Source: paper.Section("8")},
	},
	Checks: []calc.Check{
		{
			Name: "scr_Pruefung_Netto", Label: "Das Basis-SCR ist netto höchstens so hoch wie brutto", Unit: calc.Euro, Vital: true,
			Formula: "scr_nBSCR <= scr_BSCR", Tolerance: "0.01", Else: "the net requirements exceed the gross ones",
		},
		{
			Name: "scr_Pruefung_NAV_Stern", Label: "NAV* ist ein Teil der verfügbaren Mittel", Unit: calc.Euro, Tolerance: "0.01", Vital: true,
			Formula: `WHEN(AND(GIVEN(scr_NAV_Stern), scr_Methode = "Gesamt"), scr_NAV_Stern <= MAX(0, CASE(scr_Basisszenario, 2, hbs_NAV_B, hbs_NAV)), NONE())`,
			Else:    "scr_NAV_Stern exceeds the net asset value",
		},
	},
}

var suitability = calc.Part{
	Title:  "Wahl der Berechnung",
	Source: paper.Section("7.3.2"),
	Checks: []calc.Check{{
		Name: "scr_Pruefung_Methode", Label: "Bei der Berechnung je Modul gibt es keinen Ausgleichsposten", Unit: calc.Count,
		Formula: `WHEN(AND(scr_Methode = "Modul", GIVEN(hbs_Sanierungsklausel)),
			IF(hbs_Sanierungsklausel = "ja", 1, 0) + IF(hbs_Sponsor_Ausgleich = "ja", 1, 0) + IF(AND(hbs_PSV_Schutz = "ja", hbs_PSV_Ansatz = "Ausgleich"), 1, 0) = 0, NONE())`,
		Else: "the paper holds scr_Methode = Modul unsuitable with a balancing item; choose Gesamt",
	}},
}

var cover = calc.Part{
	Title:  "Bedeckung",
	Source: paper.Section("1.4"),
	Figures: []calc.Figure{
		declare.Headline(amount("scr_Ueberdeckung", "Verfügbare Mittel über dem SCR", "scr_Basis_NAV - scr_SCR")),
		{
			Name: "scr_Urteil", Label: "Die verfügbaren Mittel decken", Unit: calc.Verdict, Choices: []string{"das SCR", "nur das MCR", "nicht das MCR"}, Headline: true,
			Formula: `IF(ROUND(scr_Ueberdeckung, 2) >= 0, "das SCR", IF(ROUND(scr_Ueberdeckung + scr_SCR - scr_MCR, 2) >= 0, "nur das MCR", "nicht das MCR"))`,
		},
	},
}

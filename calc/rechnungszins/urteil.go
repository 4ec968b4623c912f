package rechnungszins

import "bavcalc/calc"

var highestRate = paper.Section("2.3, Fußnote 12")

var existingContracts = calc.Part{
	Title:     "Anwendungsszenario A: bestehende Verträge",
	Source:    paper.Section("3"),
	StartedBy: []string{"rz_DV_FI", "rz_p_HY", "rz_BWR", "rz_BWR_Solva"},
	Figures: []calc.Figure{
		{Name: "rz_hRz_A", Label: "Höchstrechnungszins im Bestand hRz_A", Unit: calc.Rate, Headline: true, Formula: "rz_K1 + rz_K2 + rz_K3"},
		{
			Name: "rz_Abstand", Label: "Abstand zum durchschnittlichen Rechnungszins", Unit: calc.Rate, Headline: true, Source: paper.Section("1"),
			Formula: "rz_hRz_A - kasse_dRz",
		},
		{
			Name: "rz_Rz_max", Label: "Höchster Rechnungszins im Bestand", Unit: calc.Rate, Optional: true, Keep: true, Source: highestRate,
			Hint: "Nur wenn er der Maßstab sein soll, etwa bei einheitlicher Gesamtverzinsung aller Tarife. Leer: Es gilt der Durchschnitt.",
		},
		{
			Name: "rz_Abstand_max", Label: "Abstand zum höchsten Rechnungszins", Unit: calc.Rate, Headline: true, Source: highestRate,
			Formula: "WHEN(GIVEN(rz_Rz_max), rz_hRz_A - rz_Rz_max, NONE())",
		},
		{
			Name: "rz_Zinsbasis", Label: "Zinsfordernde Passiva mit der ganzen Deckungsrückstellung", Unit: calc.Euro, Source: paper.Section("2.3"),
			Formula: `WHEN(NOT(AND(KNOWN(kasse_DRst), KNOWN(rz_zP))), NONE(),
				KNOWN(rz_zP_DRst), kasse_DRst + MAX(0, rz_zP - rz_zP_DRst),
				MAX(kasse_DRst, rz_zP))`,
			Hint: "Der durchschnittliche Rechnungszins bezieht sich auf die ganze Rückstellung, auch auf ihre unverzinsten Teile.",
		},
		{
			Name: "rz_Zinsbedarf", Label: "Erforderliche Zinsen", Unit: calc.Euro, Source: paper.Section("2.3"),
			Formula: "WHEN(AND(KNOWN(rz_Zinsbasis), KNOWN(kasse_dRz)), kasse_dRz * rz_Zinsbasis, NONE())",
		},
		{
			Name: "rz_Ertrag", Label: "Erwartete Erträge aller drei Komponenten", Unit: calc.Euro, Source: paper.Section("2.3"),
			Formula: "WHEN(AND(KNOWN(rz_Zinsbedarf), KNOWN(rz_zP), KNOWN(rz_hRz_A)), rz_hRz_A * rz_zP, NONE())",
		},
		{
			Name: "rz_Zinssaldo", Label: "Erwartete Erträge abzüglich erforderlicher Zinsen", Unit: calc.Euro, Source: paper.Section("2.3"),
			Formula: "WHEN(AND(KNOWN(rz_Ertrag), KNOWN(rz_Zinsbedarf)), rz_Ertrag - rz_Zinsbedarf, NONE())",
		},
		{
			Name: "rz_Urteil_A", Label: "Der Rechnungszins im Bestand ist", Unit: calc.Verdict, Choices: verdicts, Headline: true,
			Formula: `IF(WHEN(GIVEN(rz_Rz_max, rz_Abstand_max), MIN(rz_Abstand, rz_Abstand_max), rz_Abstand) >= 0,
				WHEN(KNOWN(rz_Zinssaldo), IF(ROUND(rz_Zinssaldo, 2) >= 0, "angemessen", "zu prüfen"), "angemessen"),
				"nicht angemessen")`,
			Source: paper.Section("2.3"),
			Hint: "Zu prüfen: Der Zinssatz reicht, die Erträge in Euro aber nicht. " +
				"Eine Betrachtung über ein Jahr; sie belegt nicht die langfristige Angemessenheit.",
		},
	},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_Zinsbedarf", Label: "Die erwarteten Erträge decken in Euro die erforderlichen Zinsen", Unit: calc.Euro,
		Formula: "WHEN(AND(KNOWN(rz_Ertrag), KNOWN(rz_Zinsbedarf)), rz_Ertrag >= rz_Zinsbedarf, NONE())", Tolerance: "0.005", Source: paper.Section("2.3"),
		Else: "the expected income misses the interest that kasse_dRz requires on the whole Deckungsrückstellung and the other interest-bearing liabilities",
	}},
}

var componentChart = calc.Part{
	Title:  "Komponenten im Vergleich",
	Source: paper.Section("3"),
	Tables: []calc.Table{{
		Name: "rz_Komponenten", Label: "Komponenten und Rechnungszins", Key: []string{"Komponente"},
		Columns: []calc.Figure{
			{Name: "Komponente", Label: "Komponente", Unit: calc.Text},
			{Name: "Beitrag", Label: "Beitrag zu hRz_A", Unit: calc.Rate},
			{Name: "Rechnungszins", Label: "Durchschnittlicher Rechnungszins", Unit: calc.Rate, Formula: "kasse_dRz"},
			{Name: "Rz_max", Label: "Höchster Rechnungszins", Unit: calc.Rate, Formula: "WHEN(GIVEN(rz_Rz_max), rz_Rz_max, NONE())", Source: highestRate},
		},
		Rows: [][]string{
			{"I: Bestandsanlagen", "=rz_K1"},
			{"II: Neuanlagen", "=rz_K2"},
			{"III: Reserven", "=rz_K3"},
			{"Summe: hRz_A", "=rz_hRz_A"},
		},
	}},
	Charts: []calc.Chart{{
		Title: "Höchstrechnungszins und durchschnittlicher Rechnungszins", Table: "rz_Komponenten", Category: "Komponente",
		Series: []calc.Series{{Column: "Beitrag"}, {Column: "Rechnungszins", Mark: calc.Line}, {Column: "Rz_max", Mark: calc.Line}},
	}},
}

var trend = calc.Part{
	Title:  "Trend des Sicherheitsabstands",
	Source: paper.Section("1"),
	Tables: []calc.Table{{
		Name: "rz_Vorjahre", Label: "Ergebnisse früherer Jahre", Key: []string{"Jahr"}, Keep: true,
		Columns: []calc.Figure{
			earlierYear,
			{Name: "hRz_A", Label: "Höchstrechnungszins", Unit: calc.Rate, From: "rz_hRz_A"},
			{Name: "dRz", Label: "Durchschnittlicher Rechnungszins", Unit: calc.Rate, From: "kasse_dRz"},
			{Name: "Abstand", Label: "Abstand", Unit: calc.Rate, Formula: "[hRz_A] - [dRz]"},
			{Name: "t", Label: "Jahre ab dem Stichtag", Unit: calc.Count, Formula: "[Jahr] - YEAR(kasse_Stichtag)"},
		},
	}},
	Figures: []calc.Figure{
		{
			Name: "rz_Abstand_Aenderung", Label: "Änderung seit dem letzten früheren Jahr", Unit: calc.Rate,
			Formula: "rz_Abstand - INDEX(rz_Vorjahre.Abstand, MATCH(MAX(rz_Vorjahre.Jahr), rz_Vorjahre.Jahr, 0))",
		},
		{Name: "rz_Trend_n", Label: "Zahl der Jahre, mit dem laufenden", Unit: calc.Count, Formula: "COUNT(rz_Vorjahre.t) + 1"},
		{
			Name: "rz_Trend", Label: "Trend des Abstands je Jahr", Unit: calc.Rate, Headline: true,
			Formula: `(rz_Trend_n * SUMPRODUCT(rz_Vorjahre.t, rz_Vorjahre.Abstand) - SUM(rz_Vorjahre.t) * SUM(rz_Vorjahre.Abstand, rz_Abstand))
				/ (rz_Trend_n * SUMSQ(rz_Vorjahre.t) - SUM(rz_Vorjahre.t)^2)`,
			Hint: "Steigung der Ausgleichsgeraden durch die früheren Jahre und das laufende.",
		},
	},
}

var newBusiness = calc.Part{
	Title:  "Anwendungsszenario B: Neugeschäft",
	Source: paper.Section("4"),
	Figures: []calc.Figure{
		{
			Name: "rz_hRz_B_ref", Label: "Referenzzins für das Neugeschäft", Unit: calc.Rate, Headline: true,
			Formula: "rz_Ertrag_Neu * rz_F_nzP / kasse_BW_KA", Hint: "Komponente II mit w = 1.",
		},
		{Name: "rz_Abschlag_relativ", Label: "Relativer Sicherheitsabschlag", Unit: calc.Share, Parameter: calc.Always("40%")},
		{Name: "rz_Abschlag_absolut", Label: "Absoluter Sicherheitsabschlag", Unit: calc.Rate, Parameter: calc.Always("0.4%")},
		{
			Name: "rz_hRz_B", Label: "Höchstrechnungszins im Neugeschäft hRz_B", Unit: calc.Rate, Headline: true,
			Formula: "MIN((1 - rz_Abschlag_relativ) * rz_hRz_B_ref, rz_hRz_B_ref - rz_Abschlag_absolut)",
		},
	},
}

var newBusinessVerdict = calc.Part{
	Title:  "Urteil zum Neugeschäft",
	Source: paper.Section("4"),
	Figures: []calc.Figure{
		{Name: "rz_Rz_neu", Label: "Rechnungszins im Neugeschäft", Unit: calc.Rate, Keep: true, Hint: "Bei einer geschlossenen Kasse leer lassen."},
		{
			Name: "rz_Urteil_B", Label: "Der Rechnungszins im Neugeschäft ist", Unit: calc.Verdict, Choices: verdicts, Headline: true,
			Formula: `IF(rz_Rz_neu <= rz_hRz_B, "angemessen", IF(rz_Rz_neu <= rz_hRz_B_ref, "zu prüfen", "nicht angemessen"))`,
			Hint:    "Zwischen hRz_B und dem Referenzzins ist zu prüfen, ob die Sicherheiten für das Änderungsrisiko reichen.",
		},
		{
			// A parameter is chosen by the Stichtag and new business begins a day later, so each date is the eve of a change.
			Name: "rz_Hoechstzins_DeckRV", Label: "Höchstzinssatz nach DeckRV am Tag nach dem Stichtag", Unit: calc.Rate, Source: calc.Source{Title: "§ 2 DeckRV"},
			Parameter: []calc.Dated{{From: "2016-12-31", Value: "0.9%"}, {From: "2021-12-31", Value: "0.25%"}, {From: "2024-12-31", Value: "1%"}},
		},
	},
	Checks: []calc.Check{{
		Name: "rz_Pruefung_DeckRV", Label: "Der Zins im Neugeschäft ist höchstens der Höchstzinssatz nach DeckRV", Unit: calc.Rate,
		Formula: "rz_Rz_neu <= rz_Hoechstzins_DeckRV", Source: paper.Section("2.1"),
		Else: "the rate for new business exceeds that of § 2 DeckRV, above which BaFin approves no new tariff",
	}},
}

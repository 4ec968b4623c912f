package bewertungsreserven

import "bavcalc/calc"

var oneEuroTest = calc.Part{
	Title:  "Ein-Euro-Prüfung",
	Source: paper.Section("3.1"),
	Figures: []calc.Figure{
		{
			Name: "bwr_BWF", Label: "Mittlerer Barwert je Euro Jahresrente", Unit: calc.Factor, Range: calc.Above(0),
			Hint: "Nur nötig, wenn die Verträge weder Rente noch BWF haben.",
		},
		{Name: "bwr_Bagatelle", Label: "Geringe Erhöhung der Monatsrente", Unit: calc.Euro, Range: notNegative, Parameter: calc.Always("1")},
		{
			Name: "bwr_Erhoehung", Label: "Mehr Monatsrente im Mittel, wenn alle verbleiben", Unit: calc.Euro,
			Formula: "WHEN(KNOWN(bwr_Vertraege.Erhoehung), AVERAGE(bwr_Vertraege.Erhoehung), AVERAGE(bwr_Vertraege.B) / bwr_BWF / 12)",
		},
		{
			Name: "bwr_Urteil_Verbleib", Label: "Die Beteiligung der Verbleibenden ist", Unit: calc.Text, Choices: necessity, Headline: true,
			Formula: `IF(bwr_Erhoehung > bwr_Bagatelle, "erforderlich", "entbehrlich")`,
		},
		{
			Name: "bwr_Erhoehung_Abgang", Label: "Mehr Monatsrente im Mittel, wenn alle ausscheiden", Unit: calc.Euro,
			Formula: `WHEN(KNOWN(bwr_Vertraege.Erhoehung_Abgang), AVERAGE(bwr_Vertraege.Erhoehung_Abgang),
				(AVERAGE(bwr_Vertraege.B) + AVERAGE(bwr_Vertraege.B_zusatz)) / bwr_BWF / 12)`,
		},
		{
			Name: "bwr_Urteil_Abgang", Label: "Die Beteiligung der Ausscheidenden ist", Unit: calc.Text, Choices: necessity, Headline: true,
			Formula: `IF(bwr_Erhoehung_Abgang > bwr_Bagatelle, "erforderlich", "entbehrlich")`,
		},
	},
}

var necessity = []string{"erforderlich", "entbehrlich"}

var recalculation = calc.Part{
	Title:  "Neuberechnung nach einem Rückgang",
	Source: paper.Section("2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_BR_aktuell", Label: "Netto-Bewertungsreserven vor der Beschlussfassung", Unit: calc.Euro,
			Hint: "Zum festgelegten späteren Zeitpunkt, etwa dem letzten Quartalsultimo.",
		},
		{
			Name: "bwr_Schwelle", Label: "Rückgang, ab dem neu gerechnet werden darf", Unit: calc.Share, Parameter: calc.Always("5%"),
			Hint: "Beispiel der DAV; maßgeblich ist der von der Kasse festgelegte Satz.",
		},
		{
			Name: "bwr_Rueckgang", Label: "Rückgang seit dem Stichtag", Unit: calc.Ratio,
			Formula: "IF(bwr_BR > 0, 1 - bwr_BR_aktuell / bwr_BR, 0)",
		},
		{
			Name: "bwr_Urteil_Neuberechnung", Label: "Eine Neuberechnung ist", Unit: calc.Text, Choices: []string{"zulässig", "nicht zulässig"}, Headline: true,
			Formula: `IF(bwr_Rueckgang >= bwr_Schwelle, "zulässig", "nicht zulässig")`,
			Hint:    "Sie ist ein eigener Lauf mit dem späteren Stichtag, dessen Werten und einem unterjährigen Stresstest.",
		},
	},
}

package beitragszusage

import "bavcalc/calc"

// The parts in this file only hold settings. They carry over from year to year, so they must not start a calculation.

var law = calc.Part{
	Title:  "Gesetzliche Grenzen",
	Source: pfav.Section("§ 38"),
	Figures: []calc.Figure{
		{Name: "rbz_Untergrenze", Label: "Kapitaldeckungsgrad der Rentner mindestens", Unit: calc.Ratio, Range: fundedRatio, Parameter: calc.Always("100%")},
		{
			Name: "rbz_Obergrenze", Label: "Kapitaldeckungsgrad der Rentner höchstens", Unit: calc.Ratio, Range: fundedRatio,
			Parameter: calc.Always("125%"), Source: pfav.Section("§ 36 Abs. 2"),
		},
		{
			Name: "rbz_Grenze_Erhoehung", Label: "Kapitaldeckungsgrad nach einer Erhöhung mindestens", Unit: calc.Ratio, Range: fundedRatio,
			Parameter: calc.Always("110%"),
		},
		{
			Name: "rbz_Zufuehrung_Vielfaches", Label: "Schwelle der Zuführung mindestens, als Vielfaches des Bewertungszinses", Unit: calc.Factor,
			Range: notNegative, Parameter: calc.Always("2"), Source: feedRule,
		},
		{Name: "rbz_Zufuehrung_seit", Label: "Erstes Jahr, in dem Erträge zugeführt werden dürfen", Unit: calc.Year, Parameter: calc.Always("2026"), Source: feedRule},
	},
}

var limits = calc.Part{
	Title:  "Grenzen der Plausibilität",
	Source: convention,
	Figures: []calc.Figure{
		{Name: "rbz_Grenze_Rendite", Label: "Plausible Jahresrendite, nach oben und unten", Unit: calc.Ratio, Range: positive, Parameter: calc.Always("30%")},
		{Name: "rbz_Grenze_Anpassung", Label: "Plausible Anpassung, nach oben und unten", Unit: calc.Ratio, Range: positive, Parameter: calc.Always("50%")},
		{
			Name: "rbz_Grenze_Abweichung", Label: "Plausible Abweichung einer Zahlung von ihrer Liste, am größeren Betrag", Unit: calc.Share,
			Parameter: calc.Always("60%"),
		},
	},
}

var feedRule = pfav.Section("§ 35 Abs. 4")

var basis = calc.Part{
	Title:  "Rechnungsgrundlagen und Tarif",
	Source: paper.Section("4"),
	Figures: []calc.Figure{
		{Name: "rbz_Zins", Label: "Bewertungszins", Unit: calc.Rate, Keep: true, Source: paper.Section("2")},
		{
			Name: "rbz_Zins_alt", Label: "Bisheriger Bewertungszins", Unit: calc.Rate, Optional: true, From: "rbz_Zins", Source: paper.Section("5"),
			Hint: "Leer: unverändert.",
		},
		{Name: "rbz_Rentenalter", Label: "Rentenalter der Bausteine", Unit: calc.Count, Range: calc.Between(50, 80), Keep: true},
		{
			Name: "rbz_Invalidenquote", Label: "Invalidenrente in Prozent der Zielrente", Unit: calc.Share, Keep: true, Source: paper.Section("7"),
			Hint: "In der Regel 100 %.",
		},
		{
			Name: "rbz_Hinterbliebenenquote", Label: "Hinterbliebenenrente in Prozent der Zielrente", Unit: calc.Share, Keep: true,
			Source: paper.Section("7"), Hint: "Zum Beispiel 50 % oder 60 %.",
		},
		{
			Name: "rbz_Methode", Label: "Festlegung des Verrentungszinses", Unit: calc.Text, Choices: []string{"a", "b", "c", "d"}, Default: `"a"`, Keep: true,
			Hint: "a: feste Zinsdifferenz. b: getrennt vor und nach Rentenbeginn. c: einheitlicher Pufferanteil. d: Anteil, der den Kapitaldeckungsgrad erhält.",
		},
		{
			Name: "rbz_Zinsdifferenz", Label: "Zinsdifferenz", Unit: calc.Rate, Range: calc.Between(0, 0.05), Keep: true,
			Hint: "Bei a für die ganze Laufzeit, bei b für die Anwartschaft.",
		},
		{Name: "rbz_Zinsdifferenz_Rente", Label: "Zinsdifferenz im Rentenbezug", Unit: calc.Rate, Range: calc.Between(0, 0.05), Keep: true, Hint: "Nur bei b."},
		{Name: "rbz_Pufferanteil", Label: "Anteil des Beitrags für den Puffer", Unit: calc.Share, Range: calc.Between(0, 0.5), Keep: true, Hint: "Nur bei c."},
		{Name: "rbz_Kostensatz", Label: "Kosten in Prozent des Beitrags", Unit: calc.Share, Range: calc.Between(0, 0.5), Default: "0", Keep: true},
	},
}

var adjustmentRules = calc.Part{
	Title:  "Regeln der Anpassung",
	Source: paper.Section("5"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Schwelle", Label: "Schwelle für die Erhöhung der Zielrenten", Unit: calc.Ratio, Range: fundedRatio, Keep: true,
			Hint: "Gemessen am Barwert zum Verrentungszins. Im Beispiel der DAV 125 %.",
		},
		{
			Name: "rbz_Kuerzung", Label: "Art der Kürzung", Unit: calc.Text, Choices: []string{"einheitlich", "altersabhängig"},
			Default: `"einheitlich"`, Keep: true, Hint: "Altersabhängig: im Verhältnis der Barwerte nach bisherigen und neuen Grundlagen.",
		},
		{
			Name: "rbz_KDG_Pufferung", Label: "Neue Grundlagen nur puffern bis zum Kapitaldeckungsgrad", Unit: calc.Ratio, Range: fundedRatio,
			Optional: true, Keep: true, Hint: "Auch eine Erhöhung führt nicht darunter. Leer: vollständig, also bis 100 %.",
		},
		{
			Name: "rbz_Ziel_Kuerzung", Label: "Kapitaldeckungsgrad der Rentner nach einer Kürzung", Unit: calc.Ratio, Default: "rbz_Untergrenze", Keep: true,
			Source: paper.Section("1"), Hint: "Leer: 100 %.",
			Rules: []calc.Rule{{Holds: "AND(rbz_Ziel_Kuerzung >= rbz_Untergrenze, rbz_Ziel_Kuerzung <= rbz_Obergrenze)", Else: outsideCorridor}},
		},
		{
			Name: "rbz_Schwelle_Rentner", Label: "Schwelle für die Erhöhung der Renten", Unit: calc.Ratio, Default: "rbz_Obergrenze", Keep: true,
			Source: pfav.Section("§ 38"), Hint: "Leer: 125 %.",
			Rules: []calc.Rule{
				{Holds: "AND(rbz_Schwelle_Rentner >= rbz_Untergrenze, rbz_Schwelle_Rentner <= rbz_Obergrenze)", Else: outsideCorridor},
				{Holds: "rbz_Schwelle_Rentner >= rbz_Grenze_Erhoehung", Else: belowFloor},
			},
		},
		{
			Name: "rbz_Ziel_Erhoehung", Label: "Kapitaldeckungsgrad der Rentner nach einer Erhöhung", Unit: calc.Ratio, Default: "rbz_Schwelle_Rentner",
			Keep: true, Source: pfav.Section("§ 38"), Hint: "Mindestens 110 %. Leer: die Schwelle.",
			Rules: []calc.Rule{{Holds: "rbz_Ziel_Erhoehung >= rbz_Grenze_Erhoehung", Else: belowFloor}, {
				Holds: "rbz_Ziel_Erhoehung <= rbz_Schwelle_Rentner",
				Else:  "is above rbz_Schwelle_Rentner, the ratio at which pensions rise (at most 125 %, § 36(2) PFAV)",
			}},
		},
		{
			Name: "rbz_Sicherung_Einsatz", Label: "Anteil der Sicherungsrückstellung, der in einem Jahr eingesetzt wird, höchstens", Unit: calc.Share,
			Default: "1", Keep: true, Hint: "Leer: 100 %.",
		},
		{
			Name: "rbz_Anlage", Label: "Anlage für Anwärter und Rentner", Unit: calc.Text, Choices: []string{"gemeinsam", "getrennt"}, Keep: true,
			Default: `WHEN(GIVEN(rbz_Vermoegen), "gemeinsam", "getrennt")`, Source: paper.Section("1"),
			Hint: "Leer: gemeinsam, wenn das gemeinsam angelegte Vermögen eingetragen ist.",
		},
		{
			Name: "rbz_Zufuehrung_ab", Label: "Rendite, über der Erträge der Sicherungsrückstellung zufließen", Unit: calc.Rate, Range: calc.Between(0, 0.5),
			Optional: true, Keep: true, Source: feedRule, Hint: "Mindestens der doppelte Bewertungszins, nur bei gemeinsamer Anlage. Leer: keine Zuführung.",
		},
		{
			Name: "rbz_Zufuehrung_bis", Label: "Zuführung, bis die Rückstellung diesen Anteil am Vermögen hat", Unit: calc.Share, Keep: true,
			Source: feedRule.Unchecked(), Hint: "Die für den Plan geltende Obergrenze. Gemessen wird die ganze Rückstellung, auch der Teil aus Sicherungsbeiträgen.",
		},
	},
}

const (
	outsideCorridor = "is outside the corridor of 100 to 125 % (§ 38(1) PFAV)"
	belowFloor      = "is below the 110 % that must remain after an increase (§ 38(2) PFAV)"
)

var transferRules = calc.Part{
	Title:  "Regeln des Rentenübergangs",
	Source: paper.Section("6"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Mitgabe", Label: "Mitgabe des Puffers", Unit: calc.Text, Choices: []string{"Beispiel|Regelungsbeispiel", "a", "b", "c"},
			Default: `"Beispiel"`, Keep: true,
			Hint: "a: nur der Barwert. b: dazu Puffer für die Rentner. c: der Puffer wird Schlussbaustein. Beispiel: b und c nach den vier Schritten der DAV.",
		},
		{
			Name: "rbz_Mitgabequote", Label: "Mitgegebener Teil des anteiligen Puffers", Unit: calc.Share, Optional: true, Keep: true,
			Hint: "Leer: 100 %.",
		},
		{
			Name: "rbz_KDG_Mindestziel", Label: "Schlussbaustein erst über diesem Kapitaldeckungsgrad", Unit: calc.Ratio, Default: "1.1", Keep: true,
			Hint:  "Schritt 4. Leer: 110 % wie im Beispiel der DAV.",
			Rules: []calc.Rule{{Holds: "AND(rbz_KDG_Mindestziel >= rbz_Untergrenze, rbz_KDG_Mindestziel <= rbz_Obergrenze)", Else: outsideCorridor}},
		},
		{
			Name: "rbz_Spanne", Label: "Puffer zwischen den Überdeckungen beider Bestände halten", Unit: calc.Text, Choices: calc.YesNo(),
			Default: `"nein"`, Keep: true, Hint: "Bei nein wird die Spanne nur ausgewiesen.",
		},
		{
			Name: "rbz_Beginn", Label: "Früherer oder späterer Rentenbeginn", Unit: calc.Text, Choices: []string{"kapitalneutral|neutral", "Faktoren"},
			Default: `"kapitalneutral"`, Keep: true, Hint: "Schritt 1.",
		},
		{Name: "rbz_Abschlag", Label: "Abschlag je Monat vor dem Rentenalter", Unit: calc.Share, Range: calc.Between(0, 0.02), Keep: true, Hint: "Nur bei Faktoren."},
		{Name: "rbz_Zuschlag", Label: "Zuschlag je Monat nach dem Rentenalter", Unit: calc.Share, Range: calc.Between(0, 0.02), Keep: true, Hint: "Nur bei Faktoren."},
	},
}

var opening = calc.Part{
	Title:  "Stand des Vorjahres",
	Source: paper.Section("1"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Vermoegen_Anwaerter_Vorjahr", Label: "Vermögen der Anwärter zu Jahresbeginn", Unit: calc.Euro, Range: notNegative,
			From: "rbz_Vermoegen_Anwaerter_Ende",
		},
		{
			Name: "rbz_Vermoegen_Rentner_Vorjahr", Label: "Vermögen der Rentner zu Jahresbeginn", Unit: calc.Euro, Range: notNegative,
			From: "rbz_Vermoegen_Rentner_Ende",
		},
		{
			Name: "rbz_Sicherung_Vorjahr", Label: "Sicherungsrückstellung zu Jahresbeginn", Unit: calc.Euro, Range: notNegative, Default: "0",
			From: "rbz_Sicherung_Ende", Source: pfav.Section("§ 35 Abs. 3"), Hint: "Leer: keine.",
		},
		{
			Name: "rbz_Zielrenten_Vorjahr", Label: "Summe der Zielrenten zu Jahresbeginn", Unit: calc.Euro, Range: notNegative, Optional: true,
			From: "rbz_Zielrenten_Ende", Source: convention, Hint: "Nur zur Abstimmung mit der Liste der Anwärter.",
		},
	},
}

package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var assumptions = calc.Part{
	Title:  "Annahmen (eigenes Verfahren, nicht die Prognoserechnung der BaFin)",
	Source: method,
	Tables: []calc.Table{scenarios, plan, yearlyAssumptions},
	Figures: []calc.Figure{
		{Name: "prognose_Horizont", Label: "Horizont in Jahren", Unit: calc.Count, Range: calc.Between(1, longestHorizon), Default: "15", Keep: true},
		{Name: "prognose_Wiederanlage_rz", Label: "Rendite der Neuanlage nach der Prüfung des Rechnungszinses", Unit: calc.Rate, Formula: "rz_RW_FI", Feeds: "prognose_Wiederanlage"},
		{
			Name: "prognose_Wiederanlage", Label: "Zins der Neu- und Wiederanlage", Unit: calc.Rate, Default: "MISSING()",
			Hint: "Nach Kosten, wo ein Szenario keinen eigenen nennt. Leer nur, wenn die Mappe den Rechnungszins prüft: dann dessen RW[FI].",
		},
		{
			Name: "prognose_Laufzeit", Label: "Laufzeit der Neuanlage in Jahren", Unit: calc.Count, Range: calc.Between(1, longestHorizon), Default: "10", Keep: true,
			Hint: "Danach wird zum Zins jenes Jahres wieder angelegt.",
		},
		{
			Name: "prognose_Kosten", Label: "Jährliche Kosten über die eingerechneten hinaus", Unit: calc.Euro, Range: notNegative, Default: "0", Keep: true,
			Hint: "Im ersten Jahr, samt Zinsen auf Nachrangkapital. Sie sinken nicht mit dem Bestand.",
		},
		{Name: "prognose_Kostentrend", Label: "Jährliche Steigerung dieser Kosten", Unit: calc.Rate, Default: "0", Keep: true},
		{
			Name: "prognose_Ergebnis", Label: "Übriges jährliches Ergebnis", Unit: calc.Euro, Default: "0", Keep: true,
			Hint: "Etwa erwartete Risikogewinne; Verluste mit Minus. Es sinkt mit dem Bestand.",
		},
		{
			Name: "prognose_Beteiligung", Label: "Anteil eines Überschusses, der an die Mitglieder geht", Unit: calc.Share, Default: "0", Keep: true,
			Hint: "Er verlässt die Kasse am Jahresende. Was in der freien RfB bleibt, zählt nicht dazu.",
		},
	},
	Checks: []calc.Check{
		{
			Name: "prognose_Pruefung_Szenarien", Label: "Jede Zeile der Szenarien fällt in die Jahre der Prognose", Unit: calc.Count,
			Formula: "WHEN(GIVEN(prognose_Szenarien.Jahr), MAX(prognose_Szenarien.Jahr) <= prognose_Jahre, NONE())",
			Else:    "a row of prognose_Szenarien lies after the last year of the projection, and is left out",
		},
		{
			Name: "prognose_Pruefung_Plan", Label: "Die geplanten Beträge liegen nach dem Stichtag", Unit: calc.Year,
			Formula: "WHEN(GIVEN(prognose_Plan), MIN(prognose_Plan.Jahr) > YEAR(kasse_Stichtag), NONE())",
			Else:    "prognose_Plan has years that are over, which are left out; delete their rows",
		},
	},
}

var scenarios = calc.Table{
	Name: "prognose_Szenarien", Label: "Szenarien der Prognose", Key: []string{"Szenario", "Jahr"}, Keep: true,
	Hint: "Leer: nur das Szenario Basis. Das erste ist die Planung; sein Name genügt. Zins und Rendite gelten ab dem Jahr ihrer Zeile, Verluste und Aufstockung nur in diesem Jahr. " +
		"Für einen Pfad oder weitere Schocks folgen Zeilen mit demselben Namen.",
	Columns: []calc.Figure{
		scenarioName,
		{Name: "Jahr", Label: "Jahr", Unit: calc.Count, Range: calc.Between(1, longestHorizon), Default: "1", Hint: "Das Jahr nach dem Stichtag ist Jahr 1. Leer: 1."},
		lasting("Wiederanlage", "Zins der Neuanlage"),
		lasting("Rendite", "Rendite der übrigen Anlagen"),
		shock("Aktien", "Verlust auf Aktien", "Anteil ihres Zeitwerts, ohne Minus."),
		shock("Andere", "Verlust auf andere übrige Anlagen", "Anteil des Zeitwerts von Immobilien, Fonds und allem, was weder Aktie ist noch in der Liste der Renten steht."),
		shock("Ausfall", "Ausfall von Renten", "Anteil ihres Buchwerts, nach Verwertung."),
		shock("Aufstockung", "Aufstockung der Rückstellung", "Am Jahresende, etwa für Langlebigkeit: Rückstellung und alle späteren Zahlungen steigen um diesen Anteil."),
	},
}

func lasting(name, label string) calc.Figure {
	return declare.For(name, calc.Figure{
		Name: "@", Label: label, Unit: calc.Rate, Hint: "Leer: wie in der Zeile davor, in der ersten des Szenarios die allgemeine Annahme.",
		Default: "WHEN(AND(NOT(FIRSTROW()), PREV([Szenario]) = [Szenario]), PREV([@]), prognose_@)",
	})
}

func shock(name, label, hint string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Share, Default: "0", Hint: hint}
}

var plan = calc.Table{
	Name: "prognose_Plan", Label: "Geplante Beträge einzelner Jahre", Key: []string{"Jahr"}, Keep: true,
	Hint: "Sie gelten in jedem Szenario, jeweils am Jahresende.",
	Columns: []calc.Figure{
		{Name: "Jahr", Label: "Geschäftsjahr", Unit: calc.Year},
		{Name: "Zufuehrung", Label: "Zuführung zu einer Zusatzreserve", Unit: calc.Euro, Default: "0", Hint: "Etwa zur Zinszusatzreserve; eine Auflösung mit Minus."},
		{Name: "Ergebnis", Label: "Weiteres Ergebnis", Unit: calc.Euro, Default: "0", Hint: "Aufwand mit Minus."},
		{Name: "Einschuss", Label: "Einzahlung in die Eigenmittel", Unit: calc.Euro, Default: "0", Hint: "Die Rückzahlung eines Gründungsstocks mit Minus."},
		{
			Name: "Tilgung", Label: "Fälliges Nachrang- und Genussrechtskapital", Unit: calc.Euro, Range: notNegative, Default: "0",
			Hint: "In dem Jahr, ab dem es nicht mehr als Eigenmittel zählt. Was hier fehlt, bleibt auf Dauer.",
		},
	},
}

var yearlyAssumptions = calc.Table{
	Name: "prognose_Annahmen", Label: "Annahmen je Szenario und Jahr", Key: []string{"Szenario", "t"}, Sheet: "Prognose Annahmen",
	Kernel: &calc.Kernel{
		Method: "Er legt nur die Zeilen an, für jedes Szenario die Jahre der Prognose, und sucht die Zeile der Szenarien, die zuletzt begonnen hat.",
		Needs:  append(declare.OnlyIf("GIVEN(prognose_Szenarien)", "prognose_Szenarien.Szenario", "prognose_Szenarien.Jahr"), "prognose_Jahre"),
		Run:    layScenarios,
	},
	Columns: []calc.Figure{
		scenarioName, time, commonRow,
		{Name: "Zeile", Label: "Zeile der Szenarien", Unit: calc.Count},
		rateInForce("Wiederanlage", "Zins der Neuanlage"),
		rateInForce("Rendite", "Rendite der übrigen Anlagen"),
		declare.Step("Schock", "Die Zeile nennt dieses Jahr", calc.Count,
			"WHEN([t] = 0, NONE(), [Zeile] = 0, 0, INDEX(prognose_Szenarien.Jahr, [Zeile]) = [t], 1, 0)"),
		declare.Step("Verlust", "Verlust auf die übrigen Anlagen", calc.Share, `WHEN([t] = 0, NONE(), [Schock] = 0, 0,
			prognose_Aktienanteil * INDEX(prognose_Szenarien.Aktien, [Zeile]) + (1 - prognose_Aktienanteil) * INDEX(prognose_Szenarien.Andere, [Zeile]))`),
		shockOfYear("Ausfall", "Ausfall von Renten"),
		shockOfYear("Aufstockung", "Aufstockung der Rückstellung"),
	},
}

func rateInForce(name, label string) calc.Figure {
	return declare.For(name, declare.Step("@", label, calc.Rate, "WHEN([t] = 0, NONE(), [Zeile] = 0, prognose_@, INDEX(prognose_Szenarien.@, [Zeile]))"))
}

func shockOfYear(name, label string) calc.Figure {
	return declare.For(name, declare.Step("@", label, calc.Share, "WHEN([t] = 0, NONE(), [Schock] = 0, 0, INDEX(prognose_Szenarien.@, [Zeile]))"))
}

// layScenarios insists on the order of the rows, since an empty rate takes that of the row above.
func layScenarios(w *calc.Work) {
	names, years := declare.Texts("Basis"), []calc.Value(nil)
	if w.Has("prognose_Szenarien.Szenario") {
		names, years = w.Column("prognose_Szenarien.Szenario"), w.Column("prognose_Szenarien.Jahr")
	}
	table, seen := declare.Rows{}, map[calc.Value]bool{}
	for first, end := 0, 0; first < len(names); first = end {
		key := declare.Key(names[first])
		if seen[key] {
			w.Reject("prognose_Szenarien.Szenario", first, calc.Say("%q has rows further up; put a scenario's rows together", names[first]))
		}
		seen[key] = true
		for end = first + 1; end < len(names) && declare.Key(names[end]) == key; end++ {
			if years[end].Int() <= years[end-1].Int() {
				w.Reject("prognose_Szenarien.Jahr", end, calc.Say("must be later than in the row above, which has the same scenario; empty means year 1"))
			}
		}
		inForce, next := 0, first
		for t := range w.Value("prognose_Jahre").Int() + 1 {
			if next < min(end, len(years)) && years[next].Int() == t {
				next++
				inForce = next
			}
			table.Add(declare.Row{"Szenario": names[first], "t": calc.IntValue(t), "Nr": calc.IntValue(len(table["Nr"]) + 1), "Zeile": calc.IntValue(inForce)})
		}
	}
	table.Set(w, "prognose_Annahmen")
}

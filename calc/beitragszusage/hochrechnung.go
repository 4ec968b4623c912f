package beitragszusage

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/beitragszusage/internal/kollektiv"
	"bavcalc/calc/internal/pension/declare"
)

var projectionRules = calc.Part{
	Title:  "Annahmen der Hochrechnung",
	Source: convention,
	Figures: []calc.Figure{
		{Name: "rbz_Beitragsdynamik", Label: "Jährliches Wachstum der Beiträge", Unit: calc.Rate, Default: "0", Keep: true},
		{
			Name: "rbz_Sicherungsbeitragssatz", Label: "Sicherungsbeitrag in Prozent der Beiträge", Unit: calc.Share, Default: "0", Keep: true,
			Source: pfav.Section("§ 35 Abs. 3"),
		},
		{
			Name: "rbz_Neuzugang", Label: "Jahresbeitrag aller, die in einem Jahr neu eintreten", Unit: calc.Euro, Range: notNegative, Default: "0", Keep: true,
			Hint: "Je zur Hälfte Männer und Frauen. Leer: geschlossener Bestand.",
		},
		{
			Name: "rbz_Eintrittsalter", Label: "Alter beim Eintritt", Unit: calc.Count, Keep: true,
			Rules: []calc.Rule{{Holds: "rbz_Eintrittsalter < rbz_Rentenalter", Else: "must be below rbz_Rentenalter"}},
		},
		{
			Name: "rbz_Musteralter", Label: "Alter der Musterperson", Unit: calc.Count, Default: "rbz_Rentenalter - 20", Keep: true,
			Rules: []calc.Rule{{Holds: "rbz_Musteralter < rbz_Rentenalter", Else: "must be below rbz_Rentenalter"}},
			Hint:  "Sie zahlt am Stichtag einmal den Musterbeitrag. Leer: 20 Jahre vor dem Rentenalter.",
		},
		{Name: "rbz_Mustergeschlecht", Label: "Geschlecht der Musterperson", Unit: calc.Text, Choices: sexes, Default: `"w"`, Keep: true, Hint: "Leer: w."},
		{Name: "rbz_Jahre", Label: "Jahre je Zufallspfad", Unit: calc.Count, Range: calc.Between(1, longestProjection), Default: "50", Keep: true, Hint: "Leer: 50."},
		{Name: "rbz_Pfade", Label: "Zahl der Zufallspfade", Unit: calc.Count, Range: calc.Between(1, 100_000), Default: "10000", Keep: true, Hint: "Leer: 10.000."},
		{
			Name: "rbz_Startwert", Label: "Startwert der Zufallszahlen", Unit: calc.Count, Range: calc.Between(0, 1e15), Default: "1", Keep: true,
			Hint: "Derselbe Startwert ergibt dieselben Pfade. Leer: 1.",
		},
	},
}

const longestProjection = 100

var modelSaver = calc.Part{
	Title:  "Musterperson",
	Source: paper.Section("4"),
	Figures: []calc.Figure{{
		Name: "rbz_Muster_Zielrente", Label: "Zielrente der Musterperson aus dem Musterbeitrag", Unit: calc.Euro, Range: positive, Headline: true,
		Formula: `CASE(rbz_Mustergeschlecht, "m", INDEX(rbz_Tarif.Baustein_m, MATCH(rbz_Musteralter, rbz_Tarif.Alter, 0)),
			"w", INDEX(rbz_Tarif.Baustein_w, MATCH(rbz_Musteralter, rbz_Tarif.Alter, 0)))`,
	}},
}

var typedPath = calc.Part{
	Title:  "Hochrechnung über einen Renditepfad",
	Source: paper.Section("4 bis 7"),
	Tables: []calc.Table{
		{
			Name: "rbz_Pfad", Label: "Renditepfad", Key: []string{"Jahr"}, Hint: "Lückenlos ab dem Jahr nach dem Stichtag.",
			Columns: []calc.Figure{
				{Name: "Jahr", Label: "Jahr", Unit: calc.Year},
				{Name: "Rendite", Label: "Rendite nach Kosten", Unit: calc.Ratio, Range: calc.Between(-0.9, 1)},
			},
		},
		{
			Name: "rbz_Verlauf", Label: "Verlauf auf dem Renditepfad", Key: []string{"Jahr"}, Sheet: "Hochrechnung", Kernel: pathKernel,
			Hint: "Jeweils zum Jahresende, nach Anpassungen und Rentenübergängen.",
			Columns: []calc.Figure{
				{Name: "Jahr", Label: "Jahr", Unit: calc.Year},
				{Name: "Vermoegen_A", Label: "Vermögen der Anwärter", Unit: calc.Euro},
				{Name: "Barwert_A", Label: "Barwert der Zielrenten", Unit: calc.Euro},
				{Name: "KDG_A", Label: "Kapitaldeckungsgrad der Anwärter", Unit: calc.Ratio, Formula: "WHEN([Barwert_A] > 0, [Vermoegen_A] / [Barwert_A], NONE())"},
				{Name: "Faktor_A", Label: "Anpassung der Zielrenten", Unit: calc.Factor},
				{Name: "Niveau_A", Label: "Niveau der Zielrenten", Unit: calc.Ratio, Formula: "PRODUCT(UPTO([Faktor_A]))"},
				{Name: "Vermoegen_R", Label: "Vermögen der Rentner", Unit: calc.Euro},
				{Name: "Barwert_R", Label: "Barwert der Renten", Unit: calc.Euro},
				{Name: "KDG_R", Label: "Kapitaldeckungsgrad der Rentner", Unit: calc.Ratio, Formula: "WHEN([Barwert_R] > 0, [Vermoegen_R] / [Barwert_R], NONE())"},
				{Name: "Faktor_R", Label: "Anpassung der Renten", Unit: calc.Factor},
				{Name: "Niveau_R", Label: "Niveau der Renten", Unit: calc.Ratio, Formula: "PRODUCT(UPTO([Faktor_R]))"},
				{Name: "Sicherung", Label: "Rückstellung zur Sicherung", Unit: calc.Euro},
				{Name: "Muster", Label: "Rente der Musterperson", Unit: calc.Euro},
			},
		},
	},
	Charts: []calc.Chart{pathChart("Kapitaldeckungsgrade", "KDG"), pathChart("Niveau der Zielrenten und Renten", "Niveau")},
}

func pathChart(title, column string) calc.Chart {
	return calc.Chart{
		Title: title + " auf dem Renditepfad", Table: "rbz_Verlauf", Category: "Jahr",
		Series: []calc.Series{{Column: column + "_A", Mark: calc.Line}, {Column: column + "_R", Mark: calc.Line}},
	}
}

const projectionMethod = "Hochrechnung ab dem Stand zum Jahresende, mit den erwarteten Übergängen nach bestand_Tafel, unveränderten " +
	"Rechnungsgrundlagen und den Regeln des Plans."

var pathKernel = &calc.Kernel{
	Method: projectionMethod,
	Needs:  slices.Concat(schemeNeeds, []string{"rbz_Pfad.Jahr", "rbz_Pfad.Rendite"}),
	Run: func(w *calc.Work) {
		returns, start := w.Floats("rbz_Pfad.Rendite"), startYear(w)
		for row, year := range w.Column("rbz_Pfad.Jahr") {
			if row == longestProjection {
				w.Reject("rbz_Pfad.Jahr", row, calc.Say("a path has at most %d years", longestProjection))
				return
			}
			if year.Int() != start+1+row {
				w.Reject("rbz_Pfad.Jahr", row, calc.Say("found %s, expected %s: the years follow kasse_Stichtag without a gap", year, calc.IntValue(start+1+row)))
				return
			}
		}
		scheme := readScheme(w, len(returns))
		if w.Refused() {
			return
		}
		states := scheme.Project(returns)
		w.Set("rbz_Verlauf.Jahr", declare.Numbers(start, start+len(returns))...)
		for column, of := range map[string]func(kollektiv.State) float64{
			"Vermoegen_A": func(s kollektiv.State) float64 { return s.SaverAssets },
			"Barwert_A":   func(s kollektiv.State) float64 { return s.SaverValue },
			"Faktor_A":    func(s kollektiv.State) float64 { return s.SaverFactor },
			"Vermoegen_R": func(s kollektiv.State) float64 { return s.PensionerAssets },
			"Barwert_R":   func(s kollektiv.State) float64 { return s.PensionerValue },
			"Faktor_R":    func(s kollektiv.State) float64 { return s.PensionerFactor },
			"Sicherung":   func(s kollektiv.State) float64 { return s.Reserve },
		} {
			values := make([]float64, len(states))
			for t, state := range states {
				values[t] = of(state)
			}
			w.SetFloats("rbz_Verlauf."+column, values...)
		}
		model := make([]calc.Value, len(states))
		for t := range spans(w, scheme, len(returns)).Model.To {
			model[t] = calc.FloatValue(states[t].Sample)
		}
		w.Set("rbz_Verlauf.Muster", model...)
	},
}

func startYear(w *calc.Work) int { return w.Value(calc.DateName).Time().Year() }

package beitragszusage

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/beitragszusage/internal/kollektiv"
	"bavcalc/calc/internal/pension/declare"
)

var randomPaths = calc.Part{
	Title:  "Hochrechnung über Zufallspfade",
	Source: convention,
	Tables: []calc.Table{
		fan("Anwaerter", "Zielrenten", "Niveau der Zielrenten", calc.Ratio), fan("Rentner", "Renten", "Niveau der laufenden Renten", calc.Ratio),
		fan("Muster", "Musterperson", "Jahresrente der Musterperson", calc.Euro),
	},
	Figures: slices.Concat(
		[]calc.Figure{
			{
				Name: "rbz_Rendite_erwartet", Label: "Erwartete Jahresrendite nach Kosten", Unit: calc.Rate, Keep: true,
				Hint: "Arithmetisches Mittel. Das Wachstum über viele Jahre ist um etwa die halbe Varianz geringer.",
			},
			{Name: "rbz_Volatilitaet", Label: "Standardabweichung der Jahresrendite", Unit: calc.Share, Range: calc.Between(0, 0.5), Keep: true},
		},
		cuts("Anwaerter", "Zielrenten"), cuts("Rentner", "Renten"),
		[]calc.Figure{declare.Step("rbz_Muster_Jahre", "Jahre bis zum Rentenbeginn der Musterperson", calc.Count, "rbz_Rentenalter - rbz_Musteralter")},
		firstPension("P05", "Anfängliche Rente der Musterperson, 5-%-Quantil", true),
		firstPension("P50", "Anfängliche Rente der Musterperson, Median", true),
		firstPension("P95", "Anfängliche Rente der Musterperson, 95-%-Quantil", false),
	),
	Charts: []calc.Chart{
		fanChart("Muster", "Zielrente und Rente der Musterperson"), fanChart("Anwaerter", "Niveau der Zielrenten"),
		fanChart("Rentner", "Niveau der laufenden Renten"),
	},
}

var quantiles = []struct {
	column, label string
	level         float64
}{{"P05", "5-%-Quantil", 0.05}, {"P25", "25-%-Quantil", 0.25}, {"P50", "Median", 0.5}, {"P75", "75-%-Quantil", 0.75}, {"P95", "95-%-Quantil", 0.95}}

func fan(subject, sheet, label string, unit calc.Unit) calc.Table {
	columns := []calc.Figure{{Name: "Jahr", Label: "Jahr", Unit: calc.Year}}
	for _, q := range quantiles {
		columns = append(columns, calc.Figure{Name: q.column, Label: q.label, Unit: unit})
	}
	return calc.Table{
		Name: "rbz_Faecher_" + subject, Label: label, Key: []string{"Jahr"}, Sheet: "Fächer " + sheet, Kernel: simulation, MayBeEmpty: true,
		Hint: "Nur die Jahre, in denen es den Bestand gibt, an dem diese Rente hängt; ohne Anwärter bis auf das letzte Prozent der Rentner.",
		Columns: append(columns,
			calc.Figure{Name: "Kuerzung", Label: "Pfade mit Kürzung im Jahr", Unit: calc.Share},
			calc.Figure{Name: "Tiefe", Label: "Mittlere Kürzung dort", Unit: calc.Share},
			calc.Figure{Name: "Bisher", Label: "Pfade mit Kürzung bisher", Unit: calc.Share},
			calc.Figure{Name: "Rueckgang", Label: "Größter Rückgang bisher, 95-%-Quantil", Unit: calc.Share},
			calc.Figure{Name: "Band_unten", Label: "5 bis 25 % der Pfade", Unit: unit, Formula: "[P25] - [P05]"},
			calc.Figure{Name: "Band_Mitte", Label: "25 bis 75 % der Pfade", Unit: unit, Formula: "[P75] - [P25]"},
			calc.Figure{Name: "Band_oben", Label: "75 bis 95 % der Pfade", Unit: unit, Formula: "[P95] - [P75]"},
		),
	}
}

func fanChart(subject, title string) calc.Chart {
	return calc.Chart{
		Title: title + " über die Zufallspfade", Table: "rbz_Faecher_" + subject, Category: "Jahr", Stacked: true,
		Series: []calc.Series{
			{Column: "P05", Mark: calc.Spacer}, {Column: "Band_unten", Mark: calc.Area}, {Column: "Band_Mitte", Mark: calc.Area},
			{Column: "Band_oben", Mark: calc.Area}, {Column: "P50", Mark: calc.Line},
		},
	}
}

// cuts sums up a collective's fan, which has no rows if the collective never exists.
func cuts(collective, pensions string) []calc.Figure {
	return declare.AllFor(collective, []calc.Figure{
		{
			Name: "rbz_Risiko_@", Label: "Wahrscheinlichkeit, dass die " + pensions + " je gekürzt werden", Unit: calc.Share,
			Formula: "WHEN(ROWS(rbz_Faecher_@.Jahr) > 0, MAX(rbz_Faecher_@.Bisher), NONE())",
		},
		{
			Name: "rbz_Haeufigkeit_@", Label: "Anteil der Jahre mit Kürzung der " + pensions, Unit: calc.Share, Headline: true,
			Formula: "WHEN(ROWS(rbz_Faecher_@.Jahr) > 0, SUM(rbz_Faecher_@.Kuerzung) / (ROWS(rbz_Faecher_@.Jahr) - 1), NONE())",
		},
		{
			Name: "rbz_Tiefe_@", Label: "Mittlere Tiefe einer Kürzung der " + pensions, Unit: calc.Share,
			Formula: `WHEN(ROWS(rbz_Faecher_@.Jahr) > 0,
				IF(SUM(rbz_Faecher_@.Kuerzung) > 0, SUMPRODUCT(rbz_Faecher_@.Kuerzung * rbz_Faecher_@.Tiefe) / SUM(rbz_Faecher_@.Kuerzung), 0), NONE())`,
		},
		{
			Name: "rbz_Rueckgang_@", Label: "Größter Rückgang der " + pensions + " vom Höchststand, 95-%-Quantil", Unit: calc.Share,
			Formula: "WHEN(ROWS(rbz_Faecher_@.Jahr) > 0, MAX(rbz_Faecher_@.Rueckgang), NONE())",
		},
	}...)
}

func firstPension(quantile, label string, headline bool) []calc.Figure {
	return declare.AllFor(quantile, calc.Figure{
		Name: "rbz_Muster_@", Label: label, Unit: calc.Euro, Headline: headline,
		Formula: "WHEN(rbz_Muster_Jahre < ROWS(rbz_Faecher_Muster.Jahr), INDEX(rbz_Faecher_Muster.@, rbz_Muster_Jahre + 1), NONE())",
	})
}

var simulation = &calc.Kernel{
	Method: projectionMethod + " Die Jahresrenditen sind unabhängig und lognormalverteilt.",
	Needs:  slices.Concat(schemeNeeds, []string{"rbz_Rendite_erwartet", "rbz_Volatilitaet", "rbz_Jahre", "rbz_Pfade", "rbz_Startwert"}),
	Run: func(w *calc.Work) {
		years := w.Value("rbz_Jahre").Int()
		scheme := readScheme(w, years)
		if w.Refused() {
			return
		}
		market := kollektiv.Market{Mean: w.Float("rbz_Rendite_erwartet"), Deviation: w.Float("rbz_Volatilitaet"), Seed: uint64(w.Float("rbz_Startwert"))}
		study := scheme.Simulate(market, w.Value("rbz_Pfade").Int(), years)
		spans := spans(w, scheme, years)
		setFan(w, "rbz_Faecher_Anwaerter", study.Savers.During(spans.Savers), spans.Savers.From)
		setFan(w, "rbz_Faecher_Rentner", study.Pensioners.During(spans.Pensioners), spans.Pensioners.From)
		setFan(w, "rbz_Faecher_Muster", study.Model.During(spans.Model), spans.Model.From)
	},
}

func setFan(w *calc.Work, table string, spread kollektiv.Spread, from int) {
	first := startYear(w) + from
	w.Set(table+".Jahr", declare.Numbers(first, first+len(spread.Levels)-1)...)
	for _, q := range quantiles {
		values := make([]float64, len(spread.Levels))
		for t, levels := range spread.Levels {
			values[t] = kollektiv.Quantile(levels, q.level)
		}
		w.SetFloats(table+"."+q.column, values...)
	}
	w.SetFloats(table+".Kuerzung", spread.Cut...)
	w.SetFloats(table+".Tiefe", spread.Depth...)
	w.SetFloats(table+".Bisher", spread.EverCut...)
	w.SetFloats(table+".Rueckgang", spread.Drawdown...)
}

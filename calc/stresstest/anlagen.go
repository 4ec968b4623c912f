package stresstest

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const assetSheet = "Stresstest Anlagen"

var (
	scenarioName = calc.Figure{Name: "Szenario", Label: "Szenario", Unit: calc.Text}
	assetClass   = calc.Figure{Name: "Klasse", Label: "Klasse", Unit: calc.Text}
	exchangeRate = declare.Step("Devisen", "Kurs fremder Währungen", calc.Ratio, "SUMIFS(stress_Szenarien.Waehrung, stress_Szenarien.Szenario, [Szenario])")
)

// The assets are revalued one by one inside each SUMPRODUCT, so that a long list needs no column per scenario.
// Each is written down by how far it falls below the lower of its book and market values.
var bonds = calc.Table{
	Name: "stress_Anleihen", Label: "Anleihen im Stress", Key: []string{"Szenario", "Klasse"}, Sheet: assetSheet,
	Kernel: classRows("stress_Anleihen", func(*calc.Work) []calc.Value { return declare.Texts("Staaten", "Übrige") }),
	Columns: []calc.Figure{
		scenarioName, assetClass,
		declare.Step("Staat", "Staat oder Drittstaat", calc.Count, `IF([Klasse] = "Staaten", 1, 0)`),
		declare.Step("dy", "Anstieg der Rendite", calc.Rate, `SUMIFS(stress_Szenarien.Zins, stress_Szenarien.Szenario, [Szenario]) + CASE([Klasse],
			"Staaten", SUMIFS(stress_Szenarien.Spread_Staat, stress_Szenarien.Szenario, [Szenario]), SUMIFS(stress_Szenarien.Spread, stress_Szenarien.Szenario, [Szenario]))`),
		exchangeRate,
		amount("dWert", "Änderung des Marktwerts", `SUMPRODUCT(((scr_Anleihen.Art = "Staat") + (scr_Anleihen.Art = "Drittstaat") = [Staat])
			* scr_Anleihen.Marktwert * ((1 + [Devisen] * (scr_Anleihen.Waehrung <> "EUR")) * EXP(-scr_Anleihen.Duration * [dy]) - 1))`),
		amount("Abschreibung", "Abschreibungen", `SUMPRODUCT(((scr_Anleihen.Art = "Staat") + (scr_Anleihen.Art = "Drittstaat") = [Staat])
			* (scr_Anleihen.Niederstwert > scr_Anleihen.Marktwert * (1 + [Devisen] * (scr_Anleihen.Waehrung <> "EUR")) * EXP(-scr_Anleihen.Duration * [dy]))
			* (scr_Anleihen.Niederstwert - scr_Anleihen.Marktwert * (1 + [Devisen] * (scr_Anleihen.Waehrung <> "EUR")) * EXP(-scr_Anleihen.Duration * [dy])))`),
	},
}

var otherAssets = calc.Table{
	Name: "stress_Anlagen", Label: "Übrige Anlagen im Stress", Key: []string{"Szenario", "Klasse"}, Sheet: assetSheet,
	Kernel: classRows("stress_Anlagen", listedClasses, "scr_Anlagen.Klasse"),
	Columns: []calc.Figure{
		scenarioName, assetClass,
		declare.Step("Kurs", "Änderung des Kurses", calc.Ratio, `CASE([Klasse], "Aktien", SUMIFS(stress_Szenarien.Aktien, stress_Szenarien.Szenario, [Szenario]),
			"Immobilien", SUMIFS(stress_Szenarien.Immobilien, stress_Szenarien.Szenario, [Szenario]), 0)`),
		exchangeRate,
		amount("dWert", "Änderung des Marktwerts", `SUMPRODUCT((scr_Anlagen.Klasse = [Klasse])
			* scr_Anlagen.Marktwert * ((1 + [Devisen] * (scr_Anlagen.Waehrung <> "EUR")) * (1 + [Kurs]) - 1))`),
		amount("Abschreibung", "Abschreibungen", `SUMPRODUCT((scr_Anlagen.Klasse = [Klasse])
			* (scr_Anlagen.Niederstwert > scr_Anlagen.Marktwert * (1 + [Devisen] * (scr_Anlagen.Waehrung <> "EUR")) * (1 + [Kurs]))
			* (scr_Anlagen.Niederstwert - scr_Anlagen.Marktwert * (1 + [Devisen] * (scr_Anlagen.Waehrung <> "EUR")) * (1 + [Kurs])))`),
	},
}

func listedClasses(w *calc.Work) []calc.Value {
	var classes, keys []calc.Value
	for _, class := range w.Column("scr_Anlagen.Klasse") {
		if key := declare.Key(class); !slices.Contains(keys, key) {
			classes, keys = append(classes, class), append(keys, key)
		}
	}
	return classes
}

func classRows(table string, classesOf func(*calc.Work) []calc.Value, needs ...string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er legt nur die Zeilen an: eine je Szenario und Klasse.",
		Needs:  append([]string{"stress_Szenarien.Szenario"}, needs...),
		Run: func(w *calc.Work) {
			scenarios, classes := declare.Pairs(w.Column("stress_Szenarien.Szenario"), classesOf(w))
			w.Set(table+".Szenario", scenarios...)
			w.Set(table+".Klasse", classes...)
		},
	}
}

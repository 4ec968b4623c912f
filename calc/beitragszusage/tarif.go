package beitragszusage

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var contributions = calc.Part{
	Title:  "Beiträge",
	Source: paper.Section("4"),
	Figures: []calc.Figure{
		{
			Name: "rbz_Beitraege", Label: "Beiträge des Jahres", Unit: calc.Euro, Range: notNegative, Default: "SUM(rbz_Anwaerter.Beitrag)",
			Hint: "Vor Kosten, ohne Sicherungsbeiträge. Leer: aus der Liste der Anwärter.",
		},
		{Name: "rbz_Beitraege_netto", Label: "Nach Kosten", Unit: calc.Euro, Formula: "rbz_Beitraege * (1 - rbz_Kostensatz)"},
		{
			Name: "rbz_Barwert_Vorjahr", Label: "Barwert der Zielrenten ohne die Bausteine des Jahres", Unit: calc.Euro, Source: paper.Section("4 d"),
			Formula: `WHEN(AND(rbz_Methode = "d", rbz_Angabe_Anwaerter <> "keine"),
				SUMPRODUCT(rbz_Anwaerter.Zielrente_Vorjahr * rbz_Anwaerter.BWF_Bewertung), NONE())`,
		},
		{
			Name: "rbz_Pufferanteil_KDG", Label: "Pufferanteil, der den Kapitaldeckungsgrad erhält", Unit: calc.Ratio, Range: calc.Between(-1, 0.9),
			Source: paper.Section("4 d"),
			Formula: `WHEN(rbz_Methode <> "d", NONE(),
				rbz_Angabe_Anwaerter = "keine", 0,
				IF(rbz_Barwert_Vorjahr > 0, 1 - rbz_Barwert_Vorjahr / (rbz_Vermoegen_Anwaerter + rbz_Auszahlungen_Anwaerter - rbz_Beitraege_netto), 0))`,
			Rules: []calc.Rule{{
				Holds: "rbz_Pufferanteil_KDG < 1", Else: "leaves nothing of a contribution: rbz_Vermoegen_Anwaerter must include the year's contributions",
			}},
		},
	},
	Checks: []calc.Check{{
		Name: "rbz_Pruefung_Beitraege", Label: "Der Betrag der Beiträge ist die Summe der Liste", Unit: calc.Euro, Tolerance: "1", Vital: true,
		Formula: `WHEN(AND(GIVEN(rbz_Beitraege), KNOWN(rbz_Anwaerter.Beitrag)),
			rbz_Beitraege = SUM(rbz_Anwaerter.Beitrag), NONE())`,
		Else: "rbz_Beitraege is not the sum of rbz_Anwaerter.Beitrag",
	}},
}

var tariff = calc.Part{
	Title:  "Tarif",
	Source: paper.Section("4"),
	Figures: []calc.Figure{
		{Name: "rbz_Musterbeitrag", Label: "Beitrag für Tarif und Musterperson", Unit: calc.Euro, Range: positive, Parameter: calc.Always("1000"), Source: paper.Section("8")},
	},
	Tables: []calc.Table{{
		Name: "rbz_Tarif", Label: "Was aus dem Musterbeitrag wird", Key: []string{"Alter"}, Sheet: "Tarif", Kernel: tariffAges,
		Columns: slices.Concat(ageColumn,
			bySex(calc.Figure{
				Name: "Anteil_@", Label: "Anteil für den Puffer", Unit: calc.Ratio, Range: calc.Between(-1, 0.9),
				Formula: `CASE(rbz_Methode, "c", rbz_Pufferanteil, "d", rbz_Pufferanteil_KDG,
					1 - INDEX(rbz_Faktoren.Bewertung_@, MATCH([Alter], rbz_Faktoren.Alter, 0))
						/ INDEX(rbz_Faktoren.Verrentung_@, MATCH([Alter], rbz_Faktoren.Alter, 0)))`,
			}),
			bySex(declare.Amount("Kapital_@", "Individuelles Kapital", "rbz_Musterbeitrag * (1 - rbz_Kostensatz) * (1 - [Anteil_@])")),
			bySex(declare.Amount("Baustein_@", "Baustein", "[Kapital_@] / INDEX(rbz_Faktoren.Bewertung_@, MATCH([Alter], rbz_Faktoren.Alter, 0))")),
			bySex(calc.Figure{Name: "Zins_@", Label: "Gleichwertiger Verrentungszins", Unit: calc.Rate, Kernel: impliedRates}),
		),
	}},
	Charts: []calc.Chart{
		{
			Title: "Anteil des Beitrags für den Puffer nach Alter", Table: "rbz_Tarif", Category: "Alter",
			Series: []calc.Series{{Column: "Anteil_m", Mark: calc.Line}, {Column: "Anteil_w", Mark: calc.Line}},
		},
		{
			Title: "Gleichwertiger Verrentungszins nach Alter", Table: "rbz_Tarif", Category: "Alter",
			Series: []calc.Series{{Column: "Zins_m", Mark: calc.Line}, {Column: "Zins_w", Mark: calc.Line}},
		},
	},
}

var tariffAges = &calc.Kernel{
	Method: "Eine Zeile je Alter bis zum Rentenalter.",
	Needs:  []string{"rbz_Faktoren.Alter", "rbz_Faktoren.Bewertung_m", "rbz_Faktoren.Bewertung_w", "rbz_Rentenalter"},
	Run: func(w *calc.Work) {
		var ages []calc.Value
		men, women := w.Column("rbz_Faktoren.Bewertung_m"), w.Column("rbz_Faktoren.Bewertung_w")
		for row, age := range w.Column("rbz_Faktoren.Alter") {
			if age.Int() <= w.Value("rbz_Rentenalter").Int() && !men[row].IsBlank() && !women[row].IsBlank() {
				ages = append(ages, age)
			}
		}
		w.Set("rbz_Tarif.Alter", ages...)
	},
}

var impliedRates = &calc.Kernel{
	Method: "Der einheitliche Zins, zu dem der ganze Beitrag nach Kosten denselben Baustein ergibt, durch Intervallhalbierung.",
	Needs:  slices.Concat(livesNeeds, []string{"rbz_Zins", "rbz_Tarif.Alter", "rbz_Tarif.Anteil_m", "rbz_Tarif.Anteil_w"}),
	Run: func(w *calc.Work) {
		lives := readLives(w)
		if w.Refused() {
			return
		}
		for _, sex := range bothSexes {
			shares := w.Floats("rbz_Tarif.Anteil_" + sex.String())
			implied := make([]float64, len(shares))
			for row, age := range w.Column("rbz_Tarif.Alter") {
				saver := life{sex: sex, age: age.Int()}
				if !lives.Admits(w, lives.person(saver), "rbz_Tarif.Alter", row) {
					return
				}
				payments := lives.payments(saver)
				implied[row] = rateFor(payments, projection.PresentValue(payments, w.Float("rbz_Zins"))/(1-shares[row]))
			}
			w.SetFloats("rbz_Tarif.Zins_"+sex.String(), implied...)
		}
	},
}

// rateFor returns the rate at which payments have this present value.
func rateFor(payments []float64, value float64) float64 {
	low, high := -0.5, 1.0
	for range 64 {
		if middle := (low + high) / 2; projection.PresentValue(payments, middle) > value {
			low = middle
		} else {
			high = middle
		}
	}
	return math.Round(high*1e12) / 1e12 // further digits are noise, which a chart of a level rate would magnify
}

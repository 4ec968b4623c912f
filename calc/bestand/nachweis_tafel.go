package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// trendColumns lead from [Geschlecht], [Alter] and [t] to [Faktor]: what the trend and the user's factor make of a mortality.
// It is empty from the table's last age on. A plain table is read by sex and age, any other through [Tafelzeile].
func trendColumns(table string) []calc.Figure {
	find := findTableRows("bestand_Nachweis_" + table)
	return []calc.Figure{
		{Name: "Tafelzeile", Label: "Zeile der Tafel", Unit: calc.Count, Kernel: find},
		{Name: "Zielzeile", Label: "Zeile der Tafel, wenn sie einen Zieltrend hat", Unit: calc.Count, Kernel: find},
		{Name: "Schlussalter", Label: "Letztes Alter der Tafel, nach Verschiebung", Unit: calc.Count, Kernel: find},
		folding(step("Waise", "1 für eine Waise", calc.Count, `WHEN(INDEX(bestand_Nachweis.Status, [Person]) = "waise", 1, 0)`)),
		ofPerson("Basisjahr"), ofPerson("T1"), ofPerson("T2"), ofPerson("Faktor_Sterblichkeit"),
		step("Trendjahre", "Jahre seit dem Basisjahr", calc.Number, "WHEN(KNOWN([Tafelzeile]), YEAR(kasse_Stichtag + 1) + [t] - [Basisjahr], NONE())"),
		step("Startjahre", "davon mit dem Starttrend", calc.Number, `WHEN(KNOWN([Zielzeile]), IF([Trendjahre] <= [T1], [Trendjahre], IF([Trendjahre] <= [T2],
			[Trendjahre] - ([Trendjahre] - [T1]) * ([Trendjahre] - [T1] - 1) / (2 * ([T2] - [T1])), ([T1] + [T2] + 1) / 2)), NONE())`),
		probability("Minderung", "Was der Trend von der Sterblichkeit lässt", `WHEN(OR(NOT(KNOWN([Tafelzeile])), [Waise] = 1, [Alter] >= [Schlussalter]), NONE(),
			KNOWN([Zielzeile]),
				EXP(-N(INDEX(bestand_Tafel.Trend, [Tafelzeile])) * [Startjahre] - INDEX(bestand_Tafel.Zieltrend, [Zielzeile]) * ([Trendjahre] - [Startjahre])),
			EXP(-N(INDEX(bestand_Tafel.Trend, [Tafelzeile])) * [Trendjahre]))`),
		probability("Faktor", "Trend und Faktor auf die Sterblichkeit", `WHEN(KNOWN([Minderung]), [Faktor_Sterblichkeit] * [Minderung],
			OR(KNOWN([Tafelzeile]), [Waise] = 1, COUNTIFS(bestand_Tafel.Geschlecht, [Geschlecht], bestand_Tafel.Alter, ">"&[Alter]) = 0), NONE(),
			[Faktor_Sterblichkeit] * EXP(-SUMIFS(bestand_Tafel.Trend, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])
				* (YEAR(kasse_Stichtag + 1) + [t] - [Basisjahr])))`),
	}
}

// mortality is 0 for an orphan's own rate, q_w. Its other rates stand at 1, so that no state is carried on.
func mortality(name, label string) calc.Figure {
	return declare.For(name, probability("@", label, `WHEN(KNOWN([Faktor]), MIN(1, [Faktor] * WHEN(KNOWN([Tafelzeile]), N(INDEX(bestand_Tafel.@, [Tafelzeile])),
		SUMIFS(bestand_Tafel.@, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht]))), AND("@" = "q_w", [Waise] = 1), 0, 1)`))
}

// activeColumns lead from [Person] and [t] to an active's two decrements.
func activeColumns(table string) []calc.Figure {
	return slices.Concat([]calc.Figure{
		ofPerson("Geschlecht"),
		step("Alter", "Alter", calc.Count, "INDEX(bestand_Personen.Alter, INDEX(bestand_Nachweis.Zeile, [Person])) + [t]"),
	}, trendColumns(table), []calc.Figure{
		mortality("q_aa", "Stirbt als Aktiver"),
		probability("i", "Wird invalide", `MIN(1 - [q_aa], INDEX(bestand_Nachweis.Faktor_Invaliditaet, [Person])
			* WHEN(KNOWN([Tafelzeile]), N(INDEX(bestand_Tafel.i, [Tafelzeile])),
				SUMIFS(bestand_Tafel.i, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])))`),
	})
}

var staysActive = probability("p_aa", "Aktiver ist am Jahresende aktiv", "1 - [q_aa] - [i]")

const tableIsNotPlain = `GIVEN(bestand_Tafel.Tafel, bestand_Tafel.Zieltrend, bestand_Tafel.Selektion_1, bestand_Tafel.Selektion_2,
	bestand_Altersverschiebung, bestand_Teilbestaende.Altersverschiebung, bestand_Personen.Altersverschiebung)`

// findTableRows does what no criterion can: Excel would read a table's name as a pattern, and an empty Zieltrend as 0.
// It goes by the proof's own columns, not by the projection.
func findTableRows(table string) *calc.Kernel {
	return &calc.Kernel{
		Method: "Er sucht nur die Zeile der Tafel zu Tarif, Geschlecht und verschobenem Alter.",
		Needs: slices.Concat(
			declare.OnlyIf(tableIsNotPlain, table+".Person", table+".Geschlecht", table+".Alter", "bestand_Nachweis.Altersverschiebung",
				"bestand_Tafel.Geschlecht", "bestand_Tafel.Alter"),
			declare.IfGiven("bestand_Tafel.Tafel", "bestand_Tafel.Zieltrend", "bestand_Teilbestaende.Tafel"),
			declare.OnlyIf("GIVEN(bestand_Teilbestaende.Tafel)", "bestand_Nachweis.Tarif")),
		Run: func(w *calc.Work) {
			if !w.Has(table + ".Person") {
				return
			}
			halves, found := tableHalves(w), declare.Rows{}
			for at, person := range w.Column(table + ".Person") {
				var name calc.Value
				if w.Has("bestand_Teilbestaende.Tafel") {
					name = cell(w, "bestand_Teilbestaende.Tafel", cell(w, "bestand_Nachweis.Tarif", person.Int()-1).Int()-1)
				}
				sex, shift := w.Column(table + ".Geschlecht")[at], cell(w, "bestand_Nachweis.Altersverschiebung", person.Int()-1).Int()
				half := halves[tableHalf{declare.Key(name), sex}]
				if half == nil { // the only table serves, whatever its name
					half = halves[tableHalf{declare.Key(cell(w, "bestand_Tafel.Tafel", 0)), sex}]
				}
				found.Add(half.lookUp(w, w.Column(table + ".Alter")[at].Int(), shift))
			}
			found.Set(w, table)
		},
	}
}

type tableHalf struct{ name, sex calc.Value }

// agesOfHalf holds the row of bestand_Tafel for each age.
type agesOfHalf struct {
	first, last int
	rows        map[int]int
}

func tableHalves(w *calc.Work) map[tableHalf]*agesOfHalf {
	halves := map[tableHalf]*agesOfHalf{}
	for at, v := range w.Column("bestand_Tafel.Alter") {
		key, age := tableHalf{declare.Key(cell(w, "bestand_Tafel.Tafel", at)), w.Column("bestand_Tafel.Geschlecht")[at]}, v.Int()
		if halves[key] == nil {
			halves[key] = &agesOfHalf{age, age, map[int]int{}}
		}
		h := halves[key]
		h.first, h.last, h.rows[age] = min(h.first, age), max(h.last, age), at
	}
	return halves
}

// lookUp takes the nearest row for an age outside the table, which only orphans and the dead have.
func (h *agesOfHalf) lookUp(w *calc.Work, age, shift int) declare.Row {
	if h == nil {
		return declare.Row{"Tafelzeile": {}, "Zielzeile": {}, "Schlussalter": {}}
	}
	at := h.rows[min(max(age+shift, h.first), h.last)]
	return declare.Row{
		"Tafelzeile": calc.IntValue(at + 1), "Schlussalter": calc.IntValue(h.last - shift),
		"Zielzeile": only(cell(w, "bestand_Tafel.Zieltrend", at).IsNumber(), calc.IntValue(at+1)),
	}
}

// cell returns an empty value for a column that is not there, or a row that it does not have.
func cell(w *calc.Work, column string, at int) calc.Value {
	if !w.Has(column) || at < 0 || at >= len(w.Column(column)) {
		return calc.Value{}
	}
	return w.Column(column)[at]
}

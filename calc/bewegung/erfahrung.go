package bewegung

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

// risk is a row of the comparison of actual with expected events.
type risk int

const (
	activeDeaths risk = iota
	disabledDeaths
	retiredDeaths
	survivorDeaths
	pensionerDeaths
	disablements
	riskCount
)

var riskNames = [riskCount]string{
	activeDeaths: "Tod Anwärter", disabledDeaths: "Tod Invalide", retiredDeaths: "Tod Altersrentner", survivorDeaths: "Tod Hinterbliebene",
	pensionerDeaths: "Tod aller Rentenempfänger", disablements: "Invalidisierung",
}

var riskColumn = calc.Figure{Name: "Risiko", Label: "Risiko", Unit: calc.Text, Choices: riskNames[:]}

var byar = calc.Source{Title: "Breslow und Day, Statistical Methods in Cancer Research II (1987), Näherung von Byar", Short: "Breslow und Day"}

var experience = calc.Part{
	Title:     "Tatsächliche und erwartete Fälle",
	Source:    method,
	StartedBy: []string{lastYear},
	Tables: []calc.Table{
		experienceTable("Anzahl", "Fälle nach Anzahl", "Personen", calc.Count, calc.Factor),
		experienceTable("Betrag", "Fälle nach Jahresrente", "Jahresrenten", calc.Euro, calc.Euro),
	},
	Figures: []calc.Figure{
		{Name: "bewegung_Konfidenz", Label: "Konfidenzniveau, zweiseitig", Unit: calc.Share, Range: calc.Between(0.5, 0.999), Parameter: calc.Always("95%")},
		declare.Step("bewegung_z", "Quantil der Normalverteilung", calc.Factor, "NORMSINV((1 + bewegung_Konfidenz) / 2)"),
	},
	Checks: []calc.Check{
		{
			Name: "bewegung_Pruefung_Sterblichkeit", Label: "Die Rentenempfänger sterben nicht nachweislich seltener als erwartet", Unit: calc.Ratio,
			Formula: "WHEN(N(INDEX(bewegung_Betrag.Oben, 5)) > 0, INDEX(bewegung_Betrag.Oben, 5) >= 1, NONE())",
			Else:    "by amount, significantly fewer pensioners have died than the table expects; either deaths are not entered, or it has no margin",
		},
		{
			Name: "bewegung_Pruefung_Invaliditaet", Label: "Es werden nicht nachweislich mehr Anwärter invalide als erwartet", Unit: calc.Ratio,
			Formula: "WHEN(N(INDEX(bewegung_Betrag.Oben, 6)) > 0, INDEX(bewegung_Betrag.Unten, 6) <= 1, NONE())",
			Else:    "by amount, significantly more members have become disabled than the table expects, so it has no margin",
		},
	},
}

// experienceTable declares the comparison in one measure. Its range and its finding are those of all years.
func experienceTable(measure, label, exposure string, actual, expected calc.Unit) calc.Table {
	return calc.Table{
		Name: "bewegung_" + measure, Label: label, Key: []string{"Risiko"}, Sheet: "Bewegung Erfahrung", Kernel: rollForward, NotesBelow: true,
		Hint: "Nach der Tafel des Vorjahres. Sie hat eine Marge, wenn mehr Rentenempfänger sterben und weniger Anwärter invalide werden als erwartet.",
		Columns: declare.AllFor(measure,
			riskColumn,
			calc.Figure{Name: "Jahr", Label: "Jahr", Unit: calc.Year, Formula: "YEAR(kasse_Stichtag)", Wanted: true}, // for the history
			calc.Figure{Name: "Bestand", Label: exposure + " am Anfang", Unit: actual},
			calc.Figure{Name: "Ist", Label: "Tatsächlich", Unit: actual},
			calc.Figure{Name: "Erwartet", Label: "Erwartet", Unit: expected},
			calc.Figure{Name: "Streuung", Label: "Standardabweichung", Unit: expected},
			calc.Figure{Name: "Quote", Label: "Tatsächlich zu erwartet", Unit: calc.Ratio, Formula: "WHEN([Erwartet] > 0, [Ist] / [Erwartet], NONE())", Wanted: true},
			declare.Step("Ist_alle", "Alle Jahre: tatsächlich", actual, `WHEN(GIVEN(bewegung_Historie),
				[Ist] + SUMIFS(bewegung_Historie.@_Ist, bewegung_Historie.Risiko, [Risiko], bewegung_Historie.Jahr, "<"&[Jahr]), NONE())`),
			declare.Step("Erwartet_alle", "Alle Jahre: erwartet", expected, `WHEN(GIVEN(bewegung_Historie),
				[Erwartet] + SUMIFS(bewegung_Historie.@_Erwartet, bewegung_Historie.Risiko, [Risiko], bewegung_Historie.Jahr, "<"&[Jahr]), NONE())`),
			declare.Step("Streuung_alle", "Alle Jahre: Standardabweichung", expected, `WHEN(GIVEN(bewegung_Historie), SQRT([Streuung]^2
				+ SUMPRODUCT((bewegung_Historie.Risiko = [Risiko]) * (bewegung_Historie.Jahr < [Jahr]) * bewegung_Historie.@_Streuung^2)), NONE())`),
			declare.Step("Quote_alle", "Alle Jahre: tatsächlich zu erwartet", calc.Ratio, "WHEN(N([Erwartet_alle]) > 0, [Ist_alle] / [Erwartet_alle], NONE())"),
			declare.Step("E", "Gleichwertige Zahl erwarteter Fälle", calc.Factor,
				"WHEN(N([Streuung_alle]) > 0, ([Erwartet_alle] / [Streuung_alle])^2, [Streuung] > 0, ([Erwartet] / [Streuung])^2, NONE())"),
			declare.Step("A", "Gleichwertige Zahl tatsächlicher Fälle", calc.Factor,
				"WHEN(NOT(KNOWN([E])), NONE(), GIVEN(bewegung_Historie), [Quote_alle] * [E], [Quote] * [E])"),
			calc.Figure{
				Name: "Unten", Label: "Untere Grenze", Unit: calc.Ratio, Source: byar,
				Formula: "WHEN(KNOWN([E]), IF([A] > 0, [A] / [E] * MAX(0, 1 - 1 / (9 * [A]) - bewegung_z / (3 * SQRT([A])))^3, 0), NONE())",
			},
			calc.Figure{
				Name: "Oben", Label: "Obere Grenze", Unit: calc.Ratio, Source: byar,
				Formula: "WHEN(KNOWN([E]), ([A] + 1) / [E] * (1 - 1 / (9 * ([A] + 1)) + bewegung_z / (3 * SQRT([A] + 1)))^3, NONE())",
			},
			declare.Step("Befund", "Befund", calc.Text,
				`WHEN(KNOWN([E]), IF([Unten] > 1, "mehr als erwartet", IF([Oben] < 1, "weniger als erwartet", "im Zufallsbereich")), NONE())`)),
	}
}

var history = calc.Table{
	Name: "bewegung_Historie", Label: "Fälle früherer Jahre", Key: []string{"Jahr", "Risiko"}, Keep: true, Unlisted: true,
	Hint: "bavcalc template --from schreibt sie fort. Nach einem Wechsel der Tafel sagen die älteren Jahre nichts über die neue: Löschen Sie dann deren Zeilen.",
	Columns: slices.Concat([]calc.Figure{
		{Name: "Jahr", Label: "Jahr", Unit: calc.Year, From: "bewegung_Anzahl.Jahr"},
		{Name: "Risiko", Label: "Risiko", Unit: calc.Text, Choices: riskNames[:], From: "bewegung_Anzahl.Risiko"},
	}, historyColumns("Anzahl", calc.Count, calc.Factor), historyColumns("Betrag", calc.Euro, calc.Euro)),
}

func historyColumns(measure string, actual, expected calc.Unit) []calc.Figure {
	column := func(key, label string, unit calc.Unit) calc.Figure {
		return calc.Figure{Name: measure + "_" + key, Label: measure + ": " + label, Unit: unit, Range: calc.AtLeast(0), From: "bewegung_" + measure + "." + key}
	}
	return []calc.Figure{column("Ist", "tatsächlich", actual), column("Erwartet", "erwartet", expected), column("Streuung", "Standardabweichung", expected)}
}

// exposure is one person under one risk.
type exposure struct {
	probability, pension float64
	occurred             bool
}

// cases are the sums of one risk in one measure.
type cases struct{ exposed, actual, expected, variance float64 }

func (c *cases) add(e exposure, weight float64) {
	c.exposed += weight
	c.expected += weight * e.probability
	c.variance += weight * weight * e.probability * (1 - e.probability)
	if e.occurred {
		c.actual += weight
	}
}

// countExperience counts a person once under each risk, with the mean probability and the summed pensions of their contracts.
func (y *years) countExperience(w *calc.Work) {
	var byCount, byAmount [riskCount]cases
	y.eachPerson(func(contracts []pair) {
		var sums [riskCount]exposure
		var held [riskCount]float64
		for _, p := range contracts {
			if p.before == absent {
				continue
			}
			y.eachExposure(p, func(r risk, e exposure) {
				held[r]++
				sums[r] = exposure{sums[r].probability + e.probability, sums[r].pension + e.pension, sums[r].occurred || e.occurred}
			})
		}
		for r, e := range sums {
			if held[r] > 0 {
				e.probability /= held[r]
				byCount[r].add(e, 1)
				byAmount[r].add(e, e.pension)
			}
		}
	})
	setCases(w, "bewegung_Anzahl", &byCount)
	setCases(w, "bewegung_Betrag", &byAmount)
}

var deathRisks = map[projection.Status][]risk{
	projection.Active: {activeDeaths}, projection.Disabled: {disabledDeaths, pensionerDeaths},
	projection.Retired: {retiredDeaths, pensionerDeaths}, projection.Survivor: {survivorDeaths, pensionerDeaths},
}

// eachExposure visits the risks of a row of last year's list. A lump sum is no pension, and counts by head only.
func (y *years) eachExposure(p pair, visit func(risk, exposure)) {
	at := int(p.before)
	kind, year, claims := &y.opening.group(at).Kind, y.firstYears[y.opening.groups[at]], y.opening.amounts[at].Earned
	if kind.LumpSum {
		claims = projection.Claims{}
	}
	for _, r := range deathRisks[kind.Status] {
		visit(r, exposure{year.Dies, claims.Own, p.reason == death})
	}
	// Without a disability benefit a fund need not learn of the event.
	if insured := &y.opening.amounts[at]; kind.Status == projection.Active && insured.Earned.Disability+insured.Accrual.Disability > 0 {
		visit(disablements, exposure{year.Disables, claims.Disability, p.reason == disablement || p.now != absent && y.list.Status(int(p.now)) == projection.Disabled})
	}
}

func setCases(w *calc.Work, table string, sums *[riskCount]cases) {
	cells := declare.Rows{}
	for r, c := range sums {
		cells.Add(declare.Row{
			"Risiko": calc.TextValue(riskNames[r]), "Bestand": calc.FloatValue(c.exposed),
			"Ist": calc.FloatValue(c.actual), "Erwartet": calc.FloatValue(c.expected), "Streuung": calc.FloatValue(math.Sqrt(c.variance)),
		})
	}
	cells.Set(w, table)
}

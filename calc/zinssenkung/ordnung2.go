package zinssenkung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
	"bavcalc/calc/zinssenkung/internal/floor"
)

// The second-order reserve, below which a plan may not book (5.2.1.2). The expected return is the same for all Teilbestände.

var secondOrderFigures = []calc.Figure{
	{Name: "zins_Ordnung2", Label: "Zins 2. Ordnung", Unit: calc.Rate, Hint: "Die erwartete Verzinsung ohne Sicherheitsabschlag."},
	secondOrderFactor("Sterblichkeit", "Sterblichkeit", "1,1 heißt: Es sterben 10 % mehr, als die Bestandsbewertung ansetzt."),
	secondOrderFactor("Invaliditaet", "Invalidisierung", "Mit einem dieser drei Faktoren werden die Personen neu bewertet."),
	secondOrderFactor("Kosten", "Kosten", ""),
	{
		Name: "zins_Faktor_Ordnung2", Label: "Wirkung von Biometrie und Kosten 2. Ordnung", Unit: calc.Ratio, Range: calc.Between(0, 2).Open(), Default: "1",
		Hint: "Näherung statt der drei Faktoren: Rückstellung mit Biometrie und Kosten 2. Ordnung durch die mit denen 1. Ordnung, beide zum Zins 2. Ordnung.",
	},
	{
		Name: "zins_Quelle_Ordnung2", Label: "Die Rückstellung 2. Ordnung folgt aus", Unit: calc.Text, Choices: []string{"Eingabe", "Personen", "Cashflow"},
		Formula: `WHEN(GIVEN(zins_Cashflow_Ordnung2), "Eingabe",
			GIVEN(zins_Sterblichkeit_Ordnung2, zins_Invaliditaet_Ordnung2, zins_Kosten_Ordnung2), "Personen",
			KNOWN(zins_Grenzen.Grenzzins), IF(zins_Ordnung2 > MIN(zins_Grenzen.Grenzzins), "Personen", "Cashflow"), "Cashflow")`,
		Hint: "Aus den Personen auch, wenn zum Zins 2. Ordnung einzelne Rückstellungen anzuheben sind.",
	},
}

func secondOrderFactor(name, what, hint string) calc.Figure {
	return calc.Figure{
		Name: "zins_" + name + "_Ordnung2", Label: what + " 2. Ordnung, als Faktor auf die 1. Ordnung", Unit: calc.Factor, Range: calc.Between(0, 10),
		Default: "1", Hint: hint,
	}
}

var secondOrderCashFlow = calc.Table{
	Name: "zins_Cashflow_Ordnung2", Label: "Erwartete Zahlungen 2. Ordnung", Key: []string{"t"}, Sheet: "Cashflow 2. Ordnung",
	Hint:    "Aus einem anderen System, mit Biometrie und Kosten 2. Ordnung, für den ganzen Bestand.",
	Columns: []calc.Figure{yearIndex, pastedAmount("Leistungen", "Leistungen"), pastedAmount("Beitraege", "Beiträge"), pastedAmount("Kosten", "Kosten")},
}

var (
	valueOfMembers = calc.Figure{Name: "DR_Personen", Label: "Personen 2. Ordnung", Unit: calc.Euro, Kernel: valueAtSecondOrder}
	valueOfPasted  = declare.Amount("Wert_Ordnung2", "Zahlungen 2. Ordnung", `CASE(zins_Quelle_Ordnung2, "Eingabe", SUMPRODUCT((zins_Cashflow_Ordnung2.t >= [t])
		* (zins_Cashflow_Ordnung2.Leistungen + WHEN(GIVEN(zins_Cashflow_Ordnung2.Kosten), zins_Cashflow_Ordnung2.Kosten, 0)
		- WHEN(GIVEN(zins_Cashflow_Ordnung2.Beitraege), zins_Cashflow_Ordnung2.Beitraege, 0))
		/ (1 + zins_Ordnung2)^(zins_Cashflow_Ordnung2.t - [t])), NONE())`)
	secondOrderReserve = declare.Amount("DR_Ordnung2", "Rückstellung 2. Ordnung", `zins_Faktor_Ordnung2 * CASE(zins_Quelle_Ordnung2, "Personen", [DR_Personen],
		"Eingabe", [Wert_Ordnung2] - INDEX(zins_Zahlungen.Vorjahr, [t] + 1),
		SUMPRODUCT((zins_Zahlungen.t >= [t]) * zins_Zahlungen.Saldo / (1 + zins_Ordnung2)^(zins_Zahlungen.t - [t])) - INDEX(zins_Zahlungen.Vorjahr, [t] + 1))`)
)

var secondOrderChecks = []calc.Check{
	{
		Name: "zins_Pruefung_Faktor_Ordnung2", Label: "Biometrie und Kosten 2. Ordnung zählen nur einmal", Unit: calc.Ratio, Vital: true,
		Formula: `WHEN(AND(GIVEN(zins_Faktor_Ordnung2),
			GIVEN(zins_Cashflow_Ordnung2, zins_Sterblichkeit_Ordnung2, zins_Invaliditaet_Ordnung2, zins_Kosten_Ordnung2)), zins_Faktor_Ordnung2 = 1, NONE())`,
		Else: "zins_Faktor_Ordnung2 comes on top of a valuation on second-order bases, so their effect counts twice",
	},
	{
		Name: "zins_Pruefung_Faktoren_Ordnung2", Label: "Neben zins_Cashflow_Ordnung2 sind die Faktoren 2. Ordnung nicht gefüllt", Unit: calc.Factor,
		Formula: `WHEN(AND(GIVEN(zins_Cashflow_Ordnung2), GIVEN(zins_Sterblichkeit_Ordnung2, zins_Invaliditaet_Ordnung2, zins_Kosten_Ordnung2)),
			ABS(zins_Sterblichkeit_Ordnung2 - 1) + ABS(zins_Invaliditaet_Ordnung2 - 1) + ABS(zins_Kosten_Ordnung2 - 1) = 0, NONE())`,
		Else: "the factors of the second order are not used, since zins_Cashflow_Ordnung2 is filled",
	},
	{
		Name: "zins_Pruefung_Cashflow_Ordnung2", Label: "Die Leistungen 2. Ordnung haben die Größe derer 1. Ordnung", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(GIVEN(zins_Cashflow_Ordnung2),
			ABS(SUM(zins_Cashflow_Ordnung2.Leistungen) - SUM(zins_Zahlungen.Leistungen)) <= zins_Toleranz_Ordnung2 * SUM(zins_Zahlungen.Leistungen), NONE())`,
		Else: "zins_Cashflow_Ordnung2.Leistungen is too far from the first-order benefits; look for lost rows or another unit",
	},
}

// Both reserves that the plan compares must be those of the same members. So up to t these run off on the first order.
var valueAtSecondOrder = &calc.Kernel{
	Method: "Die Personen werden bis t nach der 1. und danach nach der 2. Ordnung fortgeschrieben. " +
		"Ihre Zahlungen ab t werden zum Zins 2. Ordnung abgezinst und je Person auf null oder die Mindestreserve angehoben.",
	Needs: declare.OnlyIf(`zins_Quelle_Ordnung2 = "Personen"`,
		memberNeeds("zins_Verlauf_Plan.t", "zins_Ordnung2", "zins_Sterblichkeit_Ordnung2", "zins_Invaliditaet_Ordnung2", "zins_Kosten_Ordnung2")...),
	Run: func(w *calc.Work) {
		m := readMembers(w)
		if m == nil {
			return
		}
		m.ScaleCosts(w.Float("zins_Kosten_Ordnung2"))
		rate, disablement := w.Float("zins_Ordnung2"), w.Float("zins_Invaliditaet_Ordnung2")-1
		stress := projection.Stress{Mortality: w.Float("zins_Sterblichkeit_Ordnung2") - 1, FirstYearDisablement: disablement, LaterDisablement: disablement}
		var reserves []float64
		for _, year := range w.Column("zins_Verlauf_Plan.t") {
			t, reserve := year.Int(), 0.0
			if flow := m.Sum(func(g *projection.Group) projection.Flow { return g.Course.ProjectFrom(t, g.Amounts, stress) }); t < len(flow) {
				reserve = projection.PresentValue(flow.Net()[t:], rate) - flow[t].YearBefore
			}
			for _, lift := range slices.Concat(eachFlooredUnder(m, t, stress, func(_ int, g *floor.Group) float64 { return g.Lift(t, floor.Flat(rate)) })...) {
				reserve += lift
			}
			reserves = append(reserves, reserve)
		}
		w.SetFloats("zins_Verlauf_Plan.DR_Personen", reserves...)
	},
}

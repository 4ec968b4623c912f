package kurve

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/kurve/internal/smithwilson"
)

const fromEIOPA = "Leer: aus EIOPAs Monatsdatei."

// extrapolation is a part of its own, since the curve with VA needs it without any swaps.
var extrapolation = calc.Part{
	Title:  "Extrapolation",
	Source: paper,
	Figures: []calc.Figure{
		{Name: "kurve_UFR", Label: "Ultimate Forward Rate", Unit: calc.Rate, Default: "eiopa_UFR", Hint: fromEIOPA},
		{
			Name: "kurve_LLP", Label: "Letzte liquide Laufzeit", Unit: calc.Count, Range: calc.Between(1, 60),
			Default: "eiopa_LLP", Hint: fromEIOPA, Keep: true,
		},
		{
			Name: "kurve_Konvergenz", Label: "Konvergenzzeitraum in Jahren", Unit: calc.Count, Range: calc.Between(1, 100),
			Default: "eiopa_Konvergenz", Hint: fromEIOPA, Keep: true,
		},
	},
	Checks: []calc.Check{
		{
			Name: "kurve_Pruefung_UFR", Label: "kurve_UFR ist der Wert von EIOPAs Kurve", Unit: calc.Rate,
			Formula: "WHEN(AND(GIVEN(kurve_UFR), NOT(GIVEN(kurve_Swaps, kurve_Spot.Zins))), kurve_UFR = eiopa_UFR, NONE())",
			Else:    "kurve_UFR" + movesNothing,
		},
		{
			Name: "kurve_Pruefung_LLP", Label: "kurve_LLP ist der Wert von EIOPAs Kurve", Unit: calc.Count,
			Formula: "WHEN(AND(GIVEN(kurve_LLP), NOT(GIVEN(kurve_Swaps, kurve_Spot.Zins))), kurve_LLP = eiopa_LLP, NONE())",
			Else:    "kurve_LLP" + movesNothing,
		},
		{
			Name: "kurve_Pruefung_Konvergenz", Label: "kurve_Konvergenz ist der Wert von EIOPAs Kurve", Unit: calc.Count,
			Formula: "WHEN(AND(GIVEN(kurve_Konvergenz), NOT(GIVEN(kurve_Swaps, kurve_Spot.Zins))), kurve_Konvergenz = eiopa_Konvergenz, NONE())",
			Else:    "kurve_Konvergenz" + movesNothing,
		},
	},
}

const movesNothing = " does not change EIOPA's published curve; give kurve_Swaps to build another"

var fit = calc.Part{
	Title:  "Smith-Wilson-Verfahren",
	Source: paper,
	Tables: []calc.Table{
		{
			Name: "kurve_Swaps", Label: "Swapsätze", Key: []string{"Laufzeit"},
			Hint: "Mittelkurse mit jährlicher Zahlung. Ist die Liste gefüllt, wird die Kurve daraus gebaut und EIOPAs Kurve nicht verwendet.",
			Columns: []calc.Figure{
				{Name: "Laufzeit", Label: term.Label, Unit: term.Unit, Range: term.Range, Keep: true},
				{Name: "Satz", Label: "Swapsatz", Unit: calc.Rate},
			},
		},
		swapFit.weights("Gewichte des Smith-Wilson-Verfahrens"),
	},
	Figures: []calc.Figure{
		{Name: "kurve_CRA", Label: "Kreditrisikoanpassung", Unit: calc.Rate, Range: calc.Between(0, 0.01), Default: "eiopa_CRA", Hint: fromEIOPA},
		{Name: "kurve_alpha_min", Label: "Untergrenze für alpha", Unit: calc.Factor, Range: calc.Between(0.001, 1), Parameter: calc.Always("0.05")},
		{
			Name: "kurve_Toleranz", Label: "Zulässiger Abstand des Terminzinses von der UFR", Unit: calc.Rate, Range: calc.Between(0, 0.01).Open(),
			Parameter: calc.Always("0.01%"),
		},
		swapFit.alpha("Konvergenzgeschwindigkeit alpha"),
		{
			Name: "kurve_Reform", Label: "Tag, ab dem Solvency II anders extrapoliert", Unit: calc.Date, Parameter: calc.Always("2027-01-30"),
			Source: calc.Source{Title: "Delegierte Verordnung (EU) 2026/269", Short: "DVO 2026/269"},
		},
	},
	Checks: []calc.Check{{
		Name: "kurve_Pruefung_Reform", Label: "Zum Stichtag gilt noch das Smith-Wilson-Verfahren", Unit: calc.Date,
		Formula: "WHEN(GIVEN(kurve_Swaps), kasse_Stichtag < kurve_Reform, NONE())",
		Else:    "Solvency II no longer extrapolates by Smith-Wilson at this date; take EIOPA's published curve",
	}},
}

var fitWithVA = calc.Part{
	Title:  "Volatilitätsanpassung",
	Source: paper,
	Tables: []calc.Table{adjustedFit.weights("Gewichte des Smith-Wilson-Verfahrens mit VA")},
	Figures: []calc.Figure{
		{Name: "kurve_VA", Label: "Volatilitätsanpassung (VA)", Unit: calc.Rate, Range: calc.Between(-0.05, 0.05), Default: "eiopa_VA", Hint: fromEIOPA},
		adjustedFit.alpha("Konvergenzgeschwindigkeit alpha mit VA"),
	},
}

// calibration is one fit of the curve. Its two kernels are apart so that alpha can be given.
type calibration struct {
	suffix      string
	what        string // German: the instruments
	needs       []string
	instruments func(w *calc.Work, llp int) []smithwilson.Instrument
}

var swapFit = calibration{
	what:  "die Swaps bis zur letzten liquiden Laufzeit, gemindert um die Kreditrisikoanpassung",
	needs: []string{"kurve_Swaps.Laufzeit", "kurve_Swaps.Satz", "kurve_CRA"},
	instruments: func(w *calc.Work, llp int) []smithwilson.Instrument {
		var swaps []smithwilson.Instrument
		terms, rates := w.Column("kurve_Swaps.Laufzeit"), w.Floats("kurve_Swaps.Satz")
		for row, years := range terms {
			if years.Int() <= llp {
				swaps = append(swaps, smithwilson.ParSwap(years.Int(), rates[row]-w.Float("kurve_CRA")))
			}
		}
		if !slices.ContainsFunc(terms, func(years calc.Value) bool { return years.Int() == llp }) {
			w.Reject("kurve_Swaps.Laufzeit", calc.WholeColumn, calc.Say("has no swap of %d years, the last liquid point kurve_LLP", llp))
		}
		return swaps
	},
}

var adjustedFit = calibration{
	suffix: "_VA",
	what:   "die Kassazinsen bis zur letzten liquiden Laufzeit, erhöht um die VA",
	needs:  []string{"kurve_Spot.Laufzeit", "kurve_Spot.Zins", "kurve_VA"},
	instruments: func(w *calc.Work, llp int) []smithwilson.Instrument {
		var bonds []smithwilson.Instrument
		rates := w.Floats("kurve_Spot.Zins")
		for row, years := range w.Column("kurve_Spot.Laufzeit") {
			if years.Int() <= llp {
				bonds = append(bonds, smithwilson.ZeroBond(years.Int(), rates[row]+w.Float("kurve_VA")))
			}
		}
		if len(bonds) < llp {
			w.Reject("kurve_Spot.Laufzeit", calc.WholeColumn, calc.Say("must have every term up to kurve_LLP, %d years, for the curve with VA", llp))
		}
		return bonds
	},
}

// kernel runs solve on the market, and blames the first of the needs where there is no curve.
func (c calibration) kernel(method string, needs []string, solve func(*calc.Work, smithwilson.Market) error) *calc.Kernel {
	return &calc.Kernel{
		Method: "Smith-Wilson für " + c.what + ": " + method,
		Needs:  slices.Concat(c.needs, []string{"kurve_UFR", "kurve_LLP"}, needs),
		Run: func(w *calc.Work) {
			llp := w.Value("kurve_LLP").Int()
			market := smithwilson.Market{Instruments: c.instruments(w, llp), UFR: w.Float("kurve_UFR"), LLP: llp}
			if w.Refused() {
				return
			}
			if err := solve(w, market); err != nil {
				w.Reject(c.needs[1], calc.WholeColumn, calc.Say("%s", err))
			}
		},
	}
}

func (c calibration) alpha(label string) calc.Figure {
	name := "kurve_alpha" + c.suffix
	return calc.Figure{
		Name: name, Label: label, Unit: calc.Factor, Range: calc.Between(0.001, 2), Headline: c.suffix == "",
		Kernel: c.kernel("das kleinste Vielfache von 0,000001, mit dem der Terminzins am Ende des Konvergenzzeitraums die UFR bis auf die Toleranz erreicht.",
			[]string{"kurve_Konvergenz", "kurve_alpha_min", "kurve_Toleranz"},
			func(w *calc.Work, market smithwilson.Market) error {
				alpha, err := market.Alpha(w.Value("kurve_Konvergenz").Int(), w.Float("kurve_alpha_min"), w.Float("kurve_Toleranz"))
				w.SetFloats(name, alpha)
				return err
			}),
	}
}

func (c calibration) weights(label string) calc.Table {
	name, alpha := "kurve_Gewichte"+c.suffix, "kurve_alpha"+c.suffix
	return calc.Table{
		Name: name, Label: label, Key: []string{"u"},
		Columns: []calc.Figure{
			{Name: "u", Label: "Zahlungszeitpunkt u", Unit: calc.Count},
			{Name: "Qb", Label: "Gewicht Qb", Unit: calc.Factor},
		},
		Kernel: c.kernel("Lösung des linearen Gleichungssystems, mit der die Kurve jeden Preis trifft.", []string{alpha},
			func(w *calc.Work, market smithwilson.Market) error {
				weights, err := market.Weights(w.Float(alpha))
				w.Set(name+".u", declare.Numbers(1, market.LLP)...)
				w.SetFloats(name+".Qb", weights...)
				if err != nil {
					return err
				}
				return smithwilson.Positive(w.Float(alpha), weights, longestTerm)
			}),
	}
}

package prognose

import (
	"strconv"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const chartedScenarios = 8

var chartData, coverChart = func() (calc.Table, calc.Chart) {
	// A column that is a bare number would not be worked out for its own sake.
	columns := []calc.Figure{declare.Step("Linie", "100 %", calc.Ratio, "WHEN(KNOWN([t]), 1, NONE())")}
	chart := calc.Chart{
		Title: "Prognose: knappere Bedeckung aus SCR und MCR (Extreme gekappt)", Table: "prognose_Grafik", Category: "Jahr",
	}
	for i := range chartedScenarios {
		number := strconv.Itoa(i + 1)
		columns = append(columns, declare.For(number, declare.Step("Szenario_@", "Szenario "+number, calc.Ratio, `WHEN(ROWS(prognose_Ergebnisse.Nr) < @, NONE(),
			MAX(0, MIN(prognose_Grafik_max, INDEX(prognose_Verlauf.Bedeckung, INDEX(prognose_Ergebnisse.Nr, @) - prognose_Jahre + [t]),
				INDEX(prognose_Verlauf.Bedeckung_MCR, INDEX(prognose_Ergebnisse.Nr, @) - prognose_Jahre + [t]))))`)))
		chart.Series = append(chart.Series, calc.Series{Column: "Szenario_" + number, Mark: calc.Line, NamedBy: "prognose_Ergebnisse.Szenario", Row: i})
	}
	chart.Series = append(chart.Series, calc.Series{Column: "Linie", Mark: calc.Line})
	return byYear("prognose_Grafik", "Die knappere Bedeckung aus SCR und MCR, für die Grafik", "Prognose Ergebnisse",
		"Die ersten acht Szenarien, zwischen 0 und prognose_Grafik_max.", "prognose_Jahre", columns...), chart
}()

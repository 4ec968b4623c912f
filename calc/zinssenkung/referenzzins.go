package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const swapSheet = "Referenzzins"

var referenceRate = calc.Part{
	Title:  "Referenzzins",
	Source: deckRV.Section("§ 5 Abs. 3"),
	Tables: []calc.Table{swapYears, swapMonths},
	Figures: []calc.Figure{
		declare.Parameter("zins_Referenzzins_2017", "Referenzzins des Jahres 2017", calc.Rate, "2.21%"),
		declare.Parameter("zins_Korridor", "Anteil des Abstands zum Basiszins, um den er sich höchstens ändert", calc.Share, "9%"),
		statutoryMean("2009", "3.81%"), statutoryMean("2010", "3.13%"), statutoryMean("2011", "3.15%"),
		statutoryMean("2012", "2.14%"), statutoryMean("2013", "1.96%"),
	},
}

// statutoryMean is a yearly mean that § 5(3) DeckRV sets in place of that of the swap rates.
func statutoryMean(year, rate string) calc.Figure {
	return declare.Parameter("zins_Jahresmittel_"+year, "Jahresmittel "+year+" laut Verordnung", calc.Rate, rate)
}

// ROUNDUP(ROUND(x, 10), 4) rounds to two decimals of a percent, away from zero. The inner ROUND removes Excel's binary noise,
// which would otherwise push an exact 0.19 % up to 0.20 %.
var swapYears = calc.Table{
	Name: "zins_Swapjahre", Label: "Zehnjährige Null-Kupon-Swapsätze und Referenzzins", Key: []string{"Jahr"}, Keep: true, Sheet: swapSheet,
	Hint: "Lückenlos aufsteigend, Sätze auf zwei Stellen aufgerundet. Ein Referenzzins braucht den Basiszins, die neun Jahresmittel davor " +
		"und den Referenzzins des Vorjahres; der von 2017 ist bekannt. Zeilen nach dem Stichtag gelten als Prognose.",
	Columns: []calc.Figure{
		{
			Name: "Jahr", Label: "Jahr", Unit: calc.Year,
			Rules: []calc.Rule{{Holds: "[Jahr] = PREV([Jahr]) + 1", Else: "does not follow the year above it"}},
		},
		{
			Name: "Jahresmittel", Label: "Jahresmittel", Unit: calc.Rate,
			Default: `CASE([Jahr], 2009, zins_Jahresmittel_2009, 2010, zins_Jahresmittel_2010, 2011, zins_Jahresmittel_2011,
				2012, zins_Jahresmittel_2012, 2013, zins_Jahresmittel_2013,
				WHEN(AND(GIVEN(zins_Swapmonate), COUNTIFS(zins_Swapmonate.Jahr, [Jahr]) = 12),
						ROUNDUP(ROUND(SUMIFS(zins_Swapmonate.Zins, zins_Swapmonate.Jahr, [Jahr]) / 12, 10), 4),
					LASTROW(), NONE(), MISSING()))`,
			Hint: "Leer: für 2009 bis 2013 der Wert der Verordnung, sonst aus den Monatsendständen.",
		},
		{
			Name: "Basiszins", Label: "Basiszins: Januar bis September", Unit: calc.Rate,
			// It is needed in the last year, and where it was left out in the middle of the series.
			Default: `WHEN(AND(GIVEN(zins_Swapmonate), COUNTIFS(zins_Swapmonate.Jahr, [Jahr], zins_Swapmonate.Monat, "<="&9) = 9),
					ROUNDUP(ROUND(SUMIFS(zins_Swapmonate.Zins, zins_Swapmonate.Jahr, [Jahr], zins_Swapmonate.Monat, "<="&9) / 9, 10), 4),
				AND([Herleitbar] = "ja", OR(LASTROW(), AND(GIVEN(PREV([Basiszins])), GIVEN(NEXT([Basiszins]))))), MISSING(), NONE())`,
			Hint: "Leer: aus den Monatsendständen.",
		},
		{
			Name: "Herleitbar", Label: "Herleitbar", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(AND([Jahr] > 2017, [Jahr] - MIN(zins_Swapjahre.Jahr) >= 9, NOT(GIVEN([Referenzzins]))), "ja", "nein")`,
			Hint:    "Ab 2018, wenn neun Jahre davor stehen und kein Referenzzins eingetragen ist.",
		},
		{
			Name: "Hergeleitet", Label: "Hergeleitet", Unit: calc.Text, Choices: calc.YesNo(),
			Formula: `WHEN(AND([Herleitbar] = "ja", OR(LASTROW(), KNOWN([Basiszins]))), "ja", "nein")`,
			Hint:    "Das letzte Jahr immer, ein früheres nur mit Basiszins.",
		},
		declare.Step("Mittel", "Mittel über zehn Jahre", calc.Rate, `WHEN([Hergeleitet] = "ja",
			(SUMIFS(zins_Swapjahre.Jahresmittel, zins_Swapjahre.Jahr, ">="&([Jahr] - 9), zins_Swapjahre.Jahr, "<"&[Jahr]) + [Basiszins]) / 10, NONE())`),
		declare.Step("Abstand", "Abstand zum Vorjahr", calc.Rate,
			`WHEN([Hergeleitet] = "ja", ROUNDUP(ROUND([Mittel] - PREV([Referenzzins]), 10), 4), NONE())`),
		declare.Step("Grenze", "Größte Änderung", calc.Rate,
			`WHEN([Hergeleitet] = "ja", ROUNDUP(ROUND(zins_Korridor * ([Basiszins] - PREV([Referenzzins])), 10), 4), NONE())`),
		declare.Step("Aenderung", "Änderung", calc.Rate,
			`WHEN([Hergeleitet] = "ja", IF([Abstand] * [Grenze] > 0, SIGN([Abstand]) * MIN(ABS([Abstand]), ABS([Grenze])), 0), NONE())`),
		{
			Name: "Referenzzins", Label: "Referenzzins", Unit: calc.Rate, Wanted: true,
			Default: `WHEN([Jahr] = 2017, zins_Referenzzins_2017,
				[Hergeleitet] = "ja", PREV([Referenzzins]) + [Aenderung],
				OR(KNOWN(NEXT([Mittel])), AND(LASTROW(), [Jahr] > 2017)), MISSING(), NONE())`,
			Hint: "Nur für das Jahr einzutragen, ab dem fortgeschrieben wird, wenn das nicht 2017 ist.",
		},
	},
}

var swapMonths = calc.Table{
	Name: "zins_Swapmonate", Label: "Monatsendstände des zehnjährigen Null-Kupon-Swapsatzes", Key: []string{"Jahr", "Monat"}, Keep: true, Sheet: swapSheet,
	Hint: "Nur für Jahre, deren Mittel leer bleiben.",
	Columns: []calc.Figure{
		{Name: "Jahr", Label: "Jahr", Unit: calc.Year},
		{Name: "Monat", Label: "Monat", Unit: calc.Count, Range: calc.Between(1, 12)},
		{Name: "Zins", Label: "Swapsatz", Unit: calc.Rate},
	},
}

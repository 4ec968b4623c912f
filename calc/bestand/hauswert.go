package bestand

import "bavcalc/calc"

var houseColumns = []calc.Figure{
	{Name: "Hauswert", Label: "Barwert laut eigenem System", Unit: calc.Euro, Optional: true, Unlisted: true, Total: true},
	{
		Name: "Abweichung", Label: "Barwert abzüglich Hauswert", Unit: calc.Euro, Total: true,
		Formula: "WHEN(GIVEN([Hauswert]), [Barwert] - [Hauswert], NONE())",
	},
	{
		Name: "Auffaellig", Label: "1: weicht mehr ab als toleriert", Unit: calc.Count, Total: true,
		Formula: "WHEN(GIVEN([Hauswert]), IF(ABS([Abweichung]) > MAX(1, bestand_Haus_Toleranz * ABS([Hauswert])), 1, 0), NONE())",
	},
}

// houseValues compares each member's value with the one that the fund's own system gives.
var houseValues = calc.Part{
	Title:  "Abgleich mit dem eigenen System",
	Source: method,
	Figures: []calc.Figure{
		{
			Name: "bestand_Haus_Toleranz", Label: "Tolerierte Abweichung vom Hauswert je Person", Unit: calc.Share, Default: "0.1%", Unlisted: true, Keep: true,
			Hint: "Eine Abweichung bis zu einem Euro zählt nie.",
		},
		{
			Name: "bestand_Haus_Anzahl", Label: "Personen mit Hauswert", Unit: calc.Count, Wanted: true,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), COUNT(bestand_Personen.Hauswert), NONE())",
		},
		{
			Name: "bestand_Haus_Abweichung", Label: "Barwert abzüglich Hauswert", Unit: calc.Euro, Headline: true,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), SUM(bestand_Personen.Abweichung), NONE())",
		},
		{
			Name: "bestand_Haus_Groesste", Label: "Größte Abweichung einer Person", Unit: calc.Euro,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), MAX(MAX(bestand_Personen.Abweichung), -MIN(bestand_Personen.Abweichung)), NONE())",
		},
		{
			Name: "bestand_Haus_Auffaellig", Label: "Personen, die mehr abweichen als toleriert", Unit: calc.Count, Headline: true,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), SUM(bestand_Personen.Auffaellig), NONE())",
		},
	},
	Checks: []calc.Check{
		{
			Name: "bestand_Pruefung_Hauswert", Label: "Kein Barwert weicht mehr als toleriert vom Hauswert ab", Unit: calc.Count,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), bestand_Haus_Auffaellig = 0, NONE())",
			Else:    "some members' values differ from the fund's own; filter the column Auffaellig for 1, and compare the basis",
		},
		{
			Name: "bestand_Pruefung_Hauswerte", Label: "Jede Person hat einen Hauswert", Unit: calc.Count,
			Formula: "WHEN(GIVEN(bestand_Personen.Hauswert), bestand_Haus_Anzahl = ROWS(bestand_Personen.ID), NONE())",
			Else:    "members without a Hauswert are not compared",
		},
	},
}

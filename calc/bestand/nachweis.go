package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The proof redoes the kernel's work in formulas. Its tables by year all have the same rows, one for each person and time:
// [Nr] is the row in each of them, and [Person] the row in bestand_Nachweis. A value of another table that a table uses
// once is looked up in place; the rates, and what else it uses throughout, it fetches into a column of the same name.
var proof = calc.Part{
	Title:  "Einzelnachweis",
	Source: method,
	Tables: []calc.Table{provedMembers, proofRates, proofStates, proofPensions, proofSurvivors, proofReserves, proofCosts, proofPayments},
	Figures: []calc.Figure{
		{
			Name: "bestand_Nachweis_Storno", Label: "Wahrscheinlichkeit des Rückkaufs, mit Faktor", Unit: calc.Share, Source: paper.Section("2.9"),
			Formula: "MIN(1, bestand_Storno * bestand_Faktor_Storno)",
		},
		{
			Name: "bestand_Nachweis_Freistellung", Label: "Wahrscheinlichkeit der Beitragsfreistellung, mit Faktor", Unit: calc.Share, Source: paper.Section("2.9"),
			Formula: "MIN(1, bestand_Beitragsfreistellung * bestand_Faktor_Storno)",
		},
	},
	Checks: []calc.Check{{
		Name: "bestand_Pruefung_Nachweis", Label: "Der Einzelnachweis weicht nicht vom Barwert der Personen ab", Unit: calc.Euro,
		Formula: "SUMPRODUCT(ABS(bestand_Nachweis.Abweichung)) = 0", Tolerance: "0.005",
		Else: "the proof sheet does not arrive at the members' values",
	}},
}

var provedMembers = calc.Table{
	Name: "bestand_Nachweis", Label: "Personen mit Einzelnachweis", Key: []string{"ID"}, Sheet: "Nachweis", Keep: true,
	Hint: "Für diese Personen wird die Bewertung Jahr für Jahr in Formeln nachgerechnet.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Kennung", Unit: calc.Text, Keep: true},
		{Name: "Zeile", Label: "Zeile der Personen", Unit: calc.Count, Kernel: layOutProof},
		step("Status", "Status", calc.Text, "INDEX(bestand_Personen.Status, [Zeile])"),
		step("Geschlecht", "Geschlecht", calc.Text, "INDEX(bestand_Personen.Geschlecht, [Zeile])"),
		step("n", "Jahre bis zur Altersrente", calc.Count,
			`CASE([Status], "aktiv", MAX(0, INDEX(bestand_Personen.Rentenalter, [Zeile]) - INDEX(bestand_Personen.Alter, [Zeile])), 0)`),
		amount("Rente", "Jahresrente", "INDEX(bestand_Personen.Rente, [Zeile])"),
		amount("Steigerung", "Steigerung je Jahr", `CASE([Status], "aktiv", N(INDEX(bestand_Personen.Steigerung, [Zeile])), 0)`),
		amount("Beitrag", "Jahresbeitrag", `CASE([Status], "aktiv", N(INDEX(bestand_Personen.Beitrag, [Zeile])), 0)`),
		amount("Beitragssumme", "Gezahlte Beiträge", "WHEN(bestand_Kosten_Beitragssumme > 0, N(INDEX(bestand_Personen.Beitragssumme, [Zeile])), NONE())"),
		ofTariff("Typ"),
		ofTariff("Frist"),
		{
			Name: "Jahre", Label: "Jahre mit Beitrag oder Steigerung", Unit: calc.Count, Source: paper.Section("2.6"),
			Formula: "IF([Beitrag] + [Steigerung] = 0, 0, IF([Typ] = 1, MIN([n], [Frist]), [n]))",
		},
		fetch(memberList, "Unverfallbar_ab", `WHEN(AND(GIVEN(bestand_Personen.@), bestand_Storno > 0, bestand_Rueckkauf = 0, N(INDEX(bestand_Personen.@, [Zeile])) > 0),
			INDEX(bestand_Personen.@, [Zeile]), NONE())`),
		{
			Name: "Verfallbar", Label: "Letztes t, in dem die Anwartschaft verfällt", Unit: calc.Count, Source: vestingRule,
			Formula: `WHEN(KNOWN([Unverfallbar_ab]), YEAR([Unverfallbar_ab]) - YEAR(kasse_Stichtag)
				- IF(100 * MONTH([Unverfallbar_ab]) + DAY([Unverfallbar_ab]) > 100 * MONTH(kasse_Stichtag) + DAY(kasse_Stichtag), 0, 1), NONE())`,
		},
		step("IQ", "Quote bei Invalidität", calc.Ratio, `CASE([Status], "aktiv", INDEX(bestand_Personen.Invalidenquote, [Zeile]), "invalide", 1, 0)`),
		step("RQ", "Rest der Altersrente bei Invalidität", calc.Ratio,
			`WHEN(AND([Status] = "aktiv", bestand_Invalide_Altersrente = "ja", [IQ] < 1), 1 - [IQ], NONE())`),
		step("HQ", "Quote für Hinterbliebene", calc.Ratio, `CASE([Status], "hinterblieben", 0, INDEX(bestand_Personen.Hinterbliebenenquote, [Zeile]))`),
		ofTariff("Zins"),
		ofTariff("Dynamik"),
		amount("Barwert", "Barwert laut Nachweis", "SUMIFS(bestand_Nachweis_Zahlungen.Barwert, bestand_Nachweis_Zahlungen.Person, ROWS(UPTO([ID])))"),
		amount("Abweichung", "Abweichung vom Einzelwert", "ROUND([Barwert] - INDEX(bestand_Personen.Barwert, [Zeile]), 4)"),
	},
}

var step, amount = declare.Step, declare.Amount

func probability(name, label, formula string) calc.Figure {
	return step(name, label, calc.Factor, formula)
}

// ofTariff settles a term of the person's contract: that of the sub-portfolio, or else the fund's.
// SUMPRODUCT stands for MATCH, which would read a * or ? in a name as a pattern.
func ofTariff(name string) calc.Figure {
	return fetch(portfolios, name, `WHEN(GIVEN(bestand_Teilbestaende),
		SUMPRODUCT((bestand_Teilbestaende.Teilbestand = INDEX(bestand_Personen.Teilbestand, [Zeile])) * bestand_Teilbestaende.@), bestand_@)`)
}

func ofPerson(name string) calc.Figure {
	return fetch(provedMembers, name, "INDEX(bestand_Nachweis.@, [Person])")
}

func ofRates(name string) calc.Figure {
	return fetch(proofRates, name, "INDEX(bestand_Nachweis_Raten.@, [Nr])")
}

// fetch declares a column that is named and labelled like one of another table. In its formula @ stands for that name.
func fetch(from calc.Table, name, formula string) calc.Figure {
	source := from.Columns[slices.IndexFunc(from.Columns, func(column calc.Figure) bool { return column.Name == name })]
	return declare.For(name, calc.Figure{
		Name: name, Label: source.Label, Unit: source.Unit, Range: source.Range, Source: source.Source, Formula: formula,
	})
}

var proofRowColumns = []calc.Figure{
	{Name: "ID", Label: "Kennung", Unit: calc.Text},
	timeColumn,
	{Name: "Person", Label: "Zeile im Nachweis", Unit: calc.Count},
	{Name: "Nr", Label: "Zeile der Jahrestabellen", Unit: calc.Count},
}

// yearly declares a table of the proof with a row for each person and time.
func yearly(name, sheet, label, hint string, columns ...calc.Figure) calc.Table {
	return calc.Table{
		Name: "bestand_Nachweis_" + name, Label: label, Hint: hint, Sheet: "Nachweis " + sheet, Key: []string{"ID", "t"},
		Kernel: layOutProof, MayBeEmpty: true, Columns: slices.Concat(proofRowColumns, columns),
	}
}

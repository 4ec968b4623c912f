package bestand

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

// hasCosts decides for the kernels and the formulas alike.
var hasCosts = calc.Figure{
	Name: "bestand_mit_Kosten", Label: "Kosten werden angesetzt", Unit: calc.Text, Choices: calc.YesNo(), Source: paper.Section("2.8"),
	Formula: `WHEN(MAX(bestand_Kosten_Beitrag, bestand_Stueckkosten_Beitrag,
		bestand_Kosten_Anwartschaft, bestand_Kosten_Beitragssumme, bestand_Kosten_DR_beitragsfrei, bestand_Stueckkosten_beitragsfrei,
		bestand_Kosten_Rente, bestand_Stueckkosten_Rente, bestand_Kosten_Kapitalanlage) > 0, "ja", "nein")`,
}

// memberValues are the member's amounts times the factors in row [Art]. Each column here is paid for in every row of a long list.
var memberValues = []calc.Figure{
	// Only those who have a rest get the longer formula.
	declare.Total("BW_Rente", "Barwert Altersrente oder laufende Rente",
		`[Rente] * INDEX(bestand_Faktoren.Rente, [Art]) + N([Steigerung]) * INDEX(bestand_Faktoren.Rente_S, [Art])
		+ WHEN(AND(KNOWN(bestand_Faktoren.Rest), N([Invalidenquote]) < 1, INDEX(bestand_Faktoren.Rest, [Art]) > 0), MAX(0, 1 - N([Invalidenquote]))
			* ([Rente] * INDEX(bestand_Faktoren.Rest, [Art]) + N([Steigerung]) * INDEX(bestand_Faktoren.Rest_S, [Art])), 0)`),
	declare.Total("BW_Invaliditaet", "Barwert Anwartschaft auf Invalidenrente", `N([Invalidenquote])
		* ([Rente] * INDEX(bestand_Faktoren.Invaliditaet, [Art]) + N([Steigerung]) * INDEX(bestand_Faktoren.Invaliditaet_S, [Art]))`),
	declare.Total("BW_Hinterbliebene", "Barwert Anwartschaft auf Hinterbliebenenrente", `N([Hinterbliebenenquote])
		* ([Rente] * INDEX(bestand_Faktoren.Hinterbliebene, [Art]) + N([Steigerung]) * INDEX(bestand_Faktoren.Hinterbliebene_S, [Art]))`),
	// Empty for those who neither pay nor accrue, which keeps a long list's file small.
	amount("Kosten_Zukunft", "Barwert Kosten auf Beitrag und Steigerung", `WHEN(OR(bestand_mit_Kosten = "nein", N([Beitrag]) + N([Steigerung]) = 0), NONE(),
		N([Beitrag]) * INDEX(bestand_Kostenfaktoren.Beitrag, [Art])
		+ N([Steigerung]) * (INDEX(bestand_Kostenfaktoren.Rente_S, [Art])
			+ N([Invalidenquote]) * INDEX(bestand_Kostenfaktoren.Invaliditaet_S, [Art])
			+ N([Hinterbliebenenquote]) * INDEX(bestand_Kostenfaktoren.Hinterbliebene_S, [Art])))`),
	amount("Kosten_Gezahlt", "Barwert Kosten auf gezahlte Beiträge", `WHEN(AND(bestand_mit_Kosten = "ja", bestand_Kosten_Beitragssumme > 0),
		N([Beitragssumme]) * INDEX(bestand_Kostenfaktoren.Beitragssumme, [Art]), NONE())`),
	amount("Kosten_Weitere", "Barwert Kosten auf gezahlte Beiträge und Altersrente nach Invalidität", `WHEN(KNOWN(bestand_Kostenfaktoren.Rest),
			MAX(0, 1 - N([Invalidenquote])) * ([Rente] * INDEX(bestand_Kostenfaktoren.Rest, [Art]) + N([Steigerung]) * INDEX(bestand_Kostenfaktoren.Rest_S, [Art]))
			+ WHEN(bestand_Kosten_Beitragssumme > 0, [Kosten_Gezahlt], 0),
		KNOWN(bestand_Personen.Kosten_Gezahlt), [Kosten_Gezahlt], NONE())`),
	declare.Total("BW_Kosten", "Barwert Kosten", `CASE(bestand_mit_Kosten, "nein", NONE(),
		INDEX(bestand_Kostenfaktoren.Person, [Art])
		+ [Rente] * (INDEX(bestand_Kostenfaktoren.Rente, [Art])
			+ N([Invalidenquote]) * INDEX(bestand_Kostenfaktoren.Invaliditaet, [Art])
			+ N([Hinterbliebenenquote]) * INDEX(bestand_Kostenfaktoren.Hinterbliebene, [Art]))
		+ N([Kosten_Zukunft]) + WHEN(KNOWN(bestand_Personen.Kosten_Weitere), [Kosten_Weitere], 0))`),
	declare.Total("BW_Beitraege", "Barwert Beiträge", "N([Beitrag]) * INDEX(bestand_Faktoren.Beitrag, [Art])"),
	declare.Total("Barwert", "Barwert", `CASE(bestand_mit_Kosten,
		"ja", [BW_Rente] + [BW_Invaliditaet] + [BW_Hinterbliebene] + [BW_Kosten] - [BW_Beitraege],
		"nein", [BW_Rente] + [BW_Invaliditaet] + [BW_Hinterbliebene] - [BW_Beitraege])`),
	{
		Name: "DR", Label: "Deckungsrückstellung", Unit: calc.Euro, Total: true, Source: declare.FloorRule,
		Formula: "MAX([Barwert], WHEN(GIVEN(bestand_Personen.Mindestreserve), N([Mindestreserve]), 0))",
	},
	{
		Name: "DR_Abweichung", Label: "Eingegebene abzüglich berechneter Deckungsrückstellung", Unit: calc.Euro, Total: true, Source: declare.FloorRule,
		Formula: "WHEN(GIVEN([DR]), [DR] - MAX([Barwert], WHEN(GIVEN(bestand_Personen.Mindestreserve), N([Mindestreserve]), 0)), NONE())",
	},
}

// total declares a column of amounts whose sum is shown.
var byStatus = calc.Part{
	Title:  "Summen nach Status",
	Source: method,
	Tables: []calc.Table{{
		Name: "bestand_Status", Label: "Barwerte nach Status", Key: []string{"Status"}, Sheet: "Summen nach Status", NotesBelow: true,
		Rows: [][]string{{"aktiv"}, {"invalide"}, {"rentner"}, {"hinterblieben"}},
		Columns: []calc.Figure{
			projection.StatusColumn(),
			{Name: "Anzahl", Label: "Personen", Unit: calc.Count, Total: true, Formula: "COUNTIFS(bestand_Personen.Status, [Status])"},
			declare.Total("Rente", "Jahresrente", "SUMIFS(bestand_Personen.Rente, bestand_Personen.Status, [Status])"),
			ofStatus("BW_Rente"),
			ofStatus("BW_Invaliditaet"),
			ofStatus("BW_Hinterbliebene"),
			declare.Total("BW_Kosten", "Barwert Kosten", `CASE(bestand_mit_Kosten, "nein", NONE(), SUMIFS(bestand_Personen.BW_Kosten, bestand_Personen.Status, [Status]))`),
			ofStatus("BW_Beitraege"),
			ofStatus("Barwert"),
			ofStatus("DR"),
		},
	}},
}

func ofStatus(name string) calc.Figure {
	return declare.Totalled(fetch(memberList, name, "SUMIFS(bestand_Personen.@, bestand_Personen.Status, [Status])"))
}

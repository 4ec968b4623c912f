package solvabilitaet

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

var capitalAtRisk = calc.Part{
	Title:  "Risikokapital der Personen",
	Source: kapAusstV.Section("§ 9 Abs. 2 bis 4"),
	Tables: []calc.Table{{
		Name: "solva_Personen", Label: "Risikokapital je Person", Key: []string{"ID"}, Sheet: "Risikokapital", Kernel: valueEvents, MayBeEmpty: true,
		Hint: "Die Verträge einer Kennung stehen zusammen. Ein leeres Feld: Das Ereignis kann die Person nicht mehr treffen.",
		Columns: []calc.Figure{
			{Name: "ID", Label: "Kennung", Unit: calc.Text},
			projection.MemberStatusColumn(),
			{Name: "Tod", Label: "Fällig bei sofortigem Tod", Unit: calc.Euro, Total: true},
			{Name: "Invaliditaet", Label: "Fällig bei sofortiger Invalidität", Unit: calc.Euro, Optional: true, Total: true},
			{Name: "Erleben", Label: "Barwert bei sicherem Erleben, abzüglich Beiträge", Unit: calc.Euro, Optional: true, Total: true},
			{Name: "DR", Label: "Deckungsrückstellung", Unit: calc.Euro, Total: true},
			declare.Total("Risikokapital", "Risikokapital", "MAX(0, MAX([Tod], N([Invaliditaet]), N([Erleben])) - [DR])"),
		},
	}, {
		Name: "solva_Status", Label: "Risikokapital nach Status", Key: []string{"Status"}, NotesBelow: true, MayBeEmpty: true,
		Kernel: declare.RowsLikeIf(bearsMembers, "solva_Status", "bestand_Status", "Status"),
		Columns: []calc.Figure{
			projection.MemberStatusColumn(),
			declare.Totalled(declare.Step("Anzahl", "Personen", calc.Count, "COUNTIFS(solva_Personen.Status, [Status])")),
			declare.Totalled(declare.Step("Betroffen", "davon mit Risikokapital", calc.Count,
				`COUNTIFS(solva_Personen.Status, [Status], solva_Personen.Risikokapital, ">="&1)`)),
			declare.Total("DR", "Deckungsrückstellung", "SUMIFS(solva_Personen.DR, solva_Personen.Status, [Status])"),
			declare.Total("Risikokapital", "Risikokapital", "SUMIFS(solva_Personen.Risikokapital, solva_Personen.Status, [Status])"),
		},
	}},
	Figures: []calc.Figure{
		declare.Amount("solva_Risikokapital_Personen", "Risikokapital aller Personen", "WHEN(KNOWN(solva_Personen.ID), SUM(solva_Personen.Risikokapital), NONE())"),
		{
			Name: "solva_Faktor_Personen", Label: "Faktor, um den ein eingetragenes Risikokapital davon abweichen darf", Unit: calc.Factor,
			Range: calc.AtLeast(1), Parameter: calc.Always("5"), Source: declare.OwnRule,
		},
	},
}

const bearsMembers = `AND(GIVEN(bestand_Personen), OR(NOT(GIVEN(solva_Risiko_getragen)), solva_Risiko_getragen = "ja", solva_Formular = "F.702.01"))`

var valueEvents = &calc.Kernel{
	Method: "Je Person und Ereignis der Barwert aller Zahlungen, die ihm folgen, mit den Grundlagen der Deckungsrückstellung. " +
		"Bis zum Beginn einer Leistung scheidet niemand aus, und wer Hinterbliebene versichert hat, hinterlässt einen Ehegatten.",
	Needs: declare.OnlyIf(bearsMembers, slices.Concat(projection.FundNeeds(), projection.RateNeeds(), []string{"bestand_Personen.ID", "bestand_Personen.DR"})...),
	Run: func(w *calc.Work) {
		if !w.Has("bestand_Personen.ID") {
			return
		}
		if fund := projection.ReadFund(w); fund != nil {
			setPersons(w, gatherPersons(w, fund))
		}
	},
}

// person is all contracts of one ID.
type person struct {
	firstRow int
	reserve  float64
	due      [projection.Events]float64
	exposed  [projection.Events]bool
}

func gatherPersons(w *calc.Work, fund *projection.Fund) []person {
	units := make([][projection.Events]*projection.Amounts, len(fund.Groups))
	fund.EachGroup(func(at int, g *projection.Group) {
		for event := range projection.Events {
			units[at][event] = g.Due(event)
		}
	})
	ids, reserves := w.Column("bestand_Personen.ID"), w.Floats("bestand_Personen.DR")
	persons, positions := make([]person, 0, len(ids)), make(map[calc.Value]int, len(ids))
	for row, id := range ids {
		key := declare.Key(id)
		at, known := positions[key]
		if !known {
			at, positions[key], persons = len(persons), len(persons), append(persons, person{firstRow: row})
		}
		p, amounts := &persons[at], fund.Amounts(row)
		p.reserve += reserves[row]
		for event, unit := range units[fund.GroupOf[row]] {
			if unit == nil { // a contract that the event leaves alone keeps its reserve
				p.due[event] += reserves[row]
			} else {
				p.due[event], p.exposed[event] = p.due[event]+amounts.Worth(unit), true
			}
		}
	}
	return persons
}

func setPersons(w *calc.Work, persons []person) {
	set := func(column string, cell func(p *person) calc.Value) {
		cells := make([]calc.Value, len(persons))
		for at := range persons {
			cells[at] = cell(&persons[at])
		}
		w.Set("solva_Personen."+column, cells...)
	}
	for _, column := range []string{"ID", "Status"} {
		listed := w.Column("bestand_Personen." + column)
		set(column, func(p *person) calc.Value { return listed[p.firstRow] })
	}
	set("DR", func(p *person) calc.Value { return calc.FloatValue(p.reserve) })
	for event, column := range [projection.Events]string{"Tod", "Invaliditaet", "Erleben"} {
		set(column, func(p *person) calc.Value {
			if !p.exposed[event] {
				return calc.Value{}
			}
			return calc.FloatValue(p.due[event])
		})
	}
}

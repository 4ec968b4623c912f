package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

var concentrationRules = regulation.Section("Art. 183 bis 187")

func concentrationColumns(group string) []calc.Figure {
	return []calc.Figure{
		{Name: "Gruppe", Label: "Gruppe im Konzentrationsrisiko", Unit: calc.Text, Source: concentrationRules, Formula: group},
		{
			Name: "Gewichtet", Label: "Marktwert mal Bonitätsstufe", Unit: calc.Euro, Source: concentrationRules,
			Formula: `CASE([Gruppe], "keine", NONE(), [Marktwert] * CASE([Bonitaet], "ohne", scr_Stufe_ohne, INDEX(hbs_Bonitaet.Stufe, MATCH([Bonitaet], hbs_Bonitaet.Rating, 0))))`,
		},
	}
}

// ofIssuer adds a column of both lists up for one issuer and group.
func ofIssuer(name, label, column string) calc.Figure {
	return declare.For(column, amount(name, label, `CASE(scr_mit_Anleihen, "ja", SUMIFS(scr_Anleihen.@, scr_Anleihen.Emittent, [Emittent], scr_Anleihen.Gruppe, [Gruppe]), 0)
		+ SUMIFS(scr_Anlagen.@, scr_Anlagen.Emittent, [Emittent], scr_Anlagen.Gruppe, [Gruppe])`))
}

var concentration = calc.Part{
	Title:  concentrationRisk.label,
	Source: concentrationRules,
	Tables: []calc.Table{
		{
			Name: "scr_Schwellen", Label: "Schwellen und Faktoren der Konzentration", Key: []string{"Stufe"},
			Columns: []calc.Figure{
				{Name: "Stufe", Label: "Bonitätsstufe", Unit: calc.Count},
				{Name: "CT", Label: "Schwelle CT", Unit: calc.Share},
				{Name: "g", Label: "Faktor g", Unit: calc.Share},
				{Name: "g_Drittstaat", Label: "Faktor g für Drittstaaten", Unit: calc.Share},
			},
			Rows: [][]string{
				{"0", "3%", "12%", "0"}, {"1", "3%", "12%", "0"}, {"2", "3%", "21%", "12%"}, {"3", "1.5%", "27%", "21%"},
				{"4", "1.5%", "73%", "27%"}, {"5", "1.5%", "73%", "73%"}, {"6", "1.5%", "73%", "73%"},
			},
		},
		{
			Name: "scr_Emittenten", Label: "Konzentration je Emittent", Key: []string{"Emittent", "Gruppe"}, Kernel: issuers, Sheet: "SCR Emittenten",
			Columns: []calc.Figure{
				{Name: "Emittent", Label: "Emittent", Unit: calc.Text},
				{Name: "Gruppe", Label: "Gruppe", Unit: calc.Text},
				ofIssuer("Exposure", "Marktwert", "Marktwert"),
				ofIssuer("Gewichtet", "Marktwert mal Bonitätsstufe", "Gewichtet"),
				{
					Name: "Stufe", Label: "Mittlere Bonitätsstufe, aufgerundet", Unit: calc.Count, Source: regulation.Section("Art. 182 Abs. 4"),
					Formula: "IF([Exposure] > 0, ROUNDUP(ROUND([Gewichtet] / [Exposure], 9), 0), 0)",
				},
				{
					Name: "CT", Label: "Schwelle CT", Unit: calc.Share,
					Formula: `CASE([Gruppe], "Pfandbrief", scr_CT_Pfandbrief, "Immobilie", scr_CT_Immobilie, INDEX(scr_Schwellen.CT, MATCH([Stufe], scr_Schwellen.Stufe, 0)))`,
				},
				{
					Name: "g", Label: "Faktor g", Unit: calc.Share,
					Formula: `CASE([Gruppe], "Immobilie", scr_g_Immobilie,
						"Drittstaat", INDEX(scr_Schwellen.g_Drittstaat, MATCH([Stufe], scr_Schwellen.Stufe, 0)),
						INDEX(scr_Schwellen.g, MATCH([Stufe], scr_Schwellen.Stufe, 0)))`,
				},
				amount("Verlust", "Verlust über der Schwelle", "[g] * MAX(0, [Exposure] - [CT] * scr_Konzentrationsbasis)"),
			},
		},
	},
	Figures: []calc.Figure{
		parameter("scr_CT_Pfandbrief", "Schwelle für Pfandbriefe der Stufen 0 und 1", calc.Share, "15%"),
		parameter("scr_CT_Immobilie", "Schwelle für eine Immobilie", calc.Share, "10%"),
		parameter("scr_g_Immobilie", "Faktor g für eine Immobilie", calc.Share, "12%"),
		{
			Name: "scr_Stufe_ohne", Label: "Bonitätsstufe einer Anlage ohne Rating", Unit: calc.Count, Range: calc.Between(0, 6),
			Parameter: calc.Always("5"), Source: regulation.Section("Art. 182").Unchecked(),
		},
		{
			Name: "scr_Konzentrationsbasis", Label: "Vermögen, an dem die Schwellen gemessen werden", Unit: calc.Euro, Source: regulation.Section("Art. 184 Abs. 2").Unchecked(),
			Formula: `scr_Vermoegen - SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Guthaben") - scr_Forderungen - scr_Ueberfaellig - scr_Hypotheken`,
			Hint:    "Ohne die Anlagen, die ins Ausfallrisiko eingehen.",
		},
		concentrationRisk.typedRow(),
		charge("scr_Konzentration", concentrationRisk.label,
			"WHEN(N(scr_Zeile_Konzentration) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Konzentration)), SQRT(SUMSQ(scr_Emittenten.Verlust)))"),
	},
}

// nobody fills a table that would otherwise have no row.
var nobody = calc.TextValue("niemand")

// sharedID is the warning where an ID stands in for the issuer, and another list may only happen to use it too.
func sharedID(id calc.Value) calc.Message {
	return calc.Say("another list has %q too, so both count as one name; fill in Emittent to confirm this or to part them", id)
}

var issuers = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: eine je Emittent und Gruppe.",
	Needs: []string{
		`CASE(scr_mit_Anleihen, "ja", scr_Anleihen.Emittent, NONE())`, `CASE(scr_mit_Anleihen, "ja", scr_Anleihen.Gruppe, NONE())`, "scr_Anlagen.Emittent", "scr_Anlagen.Gruppe",
	},
	Run: func(w *calc.Work) {
		var names, groups []calc.Value
		listed, byID := map[[2]calc.Value]bool{}, map[[2]calc.Value]bool{}
		for _, list := range []string{"scr_Anleihen", "scr_Anlagen"} {
			issuers := columnOrNone(w, list+".Emittent")
			for row, group := range columnOrNone(w, list+".Gruppe") {
				if group.String() == "keine" {
					continue
				}
				key := [2]calc.Value{declare.Key(issuers[row]), group}
				if !listed[key] {
					listed[key], names, groups = true, append(names, issuers[row]), append(groups, group)
				}
				if !w.Given(list+".Emittent", row) {
					if byID[key] {
						w.Warn(list+".ID", row, sharedID(issuers[row]))
					}
					byID[key] = true
				}
			}
		}
		if names == nil {
			names, groups = []calc.Value{nobody}, declare.Texts("Adresse")
		}
		w.Set("scr_Emittenten.Emittent", names...)
		w.Set("scr_Emittenten.Gruppe", groups...)
	},
}

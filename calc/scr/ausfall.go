package scr

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/holistic"
)

var counterpartyDefault = calc.Part{
	Title:  defaultRisk.label,
	Source: regulation.Section("Art. 189 bis 202"),
	Tables: []calc.Table{counterparties, exposures},
	Figures: []calc.Figure{
		ofBaseline("Sponsor", "Arbeitgeberunterstützung", calc.Euro),
		supportKind,
		declare.Step("scr_Rueckfaktor", "Erstattungen der Ausgangsbilanz durch die auf Level A", calc.Factor,
			"CASE(scr_Basisszenario, 2, IF(hbs_Rueck_BE = 0, 1, hbs_Rueck_BE_B / hbs_Rueck_BE), 1)"),
		{Name: "scr_LGD_Sponsor", Label: "Verlust an Arbeitgeberunterstützung bei Ausfall", Unit: calc.Share, Parameter: calc.Always("50%"), Source: holistic.Specifications},
		parameter("scr_LGD_Rueck", "Verlust an Rückversicherung bei Ausfall", calc.Share, "50%"),
		{
			Name: "scr_PD_Sponsor", Label: "Ausfallwahrscheinlichkeit des Trägers", Unit: calc.Rate, Range: calc.Between(0, 0.5), Source: paper.Section("7.6"),
			Named: holistic.DefaultProbability("").Named, Hint: "Nur nötig, wenn die Arbeitgeberunterstützung als Betrag eingegeben ist. Auch als Rating.",
		},
		amount("scr_LGD", "Verlust bei Ausfall aller Gegenparteien", "SUM(scr_Positionen.LGD)"),
		amount("scr_Streuung", "Standardabweichung des Verlusts", "SQRT(SUM(scr_Positionen.V_inter, scr_Positionen.V_intra))"),
		parameter("scr_Streuung_niedrig", "Streuung, bis zu der ihr Dreifaches gilt", calc.Share, "7%"),
		parameter("scr_Streuung_hoch", "Streuung, bis zu der ihr Fünffaches gilt", calc.Share, "20%"),
		charge("scr_Ausfall_Typ1", "Ausfallrisiko vom Typ 1",
			"IF(scr_Streuung <= scr_Streuung_niedrig * scr_LGD, 3 * scr_Streuung, IF(scr_Streuung <= scr_Streuung_hoch * scr_LGD, 5 * scr_Streuung, scr_LGD))"),
		parameter("scr_Schock_Forderung", "Verlust an Forderungen vom Typ 2", calc.Share, "15%"),
		parameter("scr_Schock_ueberfaellig", "Verlust an überfälligen Forderungen an Vermittler", calc.Share, "90%"),
		amount("scr_Forderungen", "Forderungen", `SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Forderung")`),
		amount("scr_Ueberfaellig", "Überfällige Forderungen an Vermittler", `SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Art, "Überfällig")`),
		amount("scr_Hypotheken", "Hypotheken", `CASE(scr_mit_Anleihen, "ja", SUMIFS(scr_Anleihen.Marktwert, scr_Anleihen.Art, "Hypothek"), 0)`),
		charge("scr_Ausfall_Typ2", "Ausfallrisiko vom Typ 2", "scr_Schock_ueberfaellig * scr_Ueberfaellig + scr_Schock_Forderung * (scr_Forderungen + scr_Hypotheken)"),
		parameter("scr_Korrelation_Ausfall", "Korrelation der beiden Typen des Ausfallrisikos", calc.Factor, "0.75"),
		defaultRisk.typedRow(),
		charge("scr_Ausfall", defaultRisk.label, `WHEN(N(scr_Zeile_Ausfall) > 0, MAX(0, INDEX(scr_Stressbilanzen.Verlust, scr_Zeile_Ausfall)),
			SQRT(scr_Ausfall_Typ1^2 + 2 * scr_Korrelation_Ausfall * scr_Ausfall_Typ1 * scr_Ausfall_Typ2 + scr_Ausfall_Typ2^2))`),
	},
}

var counterparties = calc.Table{
	Name: "scr_Gegenparteien", Label: "Weitere Gegenparteien vom Typ 1", Key: []string{"ID"}, Sheet: "SCR Ausfall",
	Hint: "Etwa aus Derivaten und Bürgschaften, mit Ausfallwahrscheinlichkeit oder Rating. Träger, Rückversicherer und Guthaben kommen von selbst hinzu; gleiche Namen gelten als eine Adresse.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Gegenpartei", Unit: calc.Text, Keep: true},
		{Name: "Bonitaet", Label: "Bonität", Unit: calc.Text, Choices: holistic.Ratings(), Optional: true},
		holistic.DefaultProbability("WHEN(GIVEN([Bonitaet]), INDEX(hbs_Bonitaet.PD, MATCH([Bonitaet], hbs_Bonitaet.Rating, 0)), MISSING())"),
		{Name: "LGD", Label: "Verlust bei Ausfall", Unit: calc.Euro, Range: notNegative, Total: true},
	},
}

var exposures = calc.Table{
	Name: "scr_Positionen", Label: "Alle Positionen vom Typ 1", Key: []string{"Herkunft", "Name"}, Kernel: exposureRows,
	Sheet: "SCR Ausfall",
	Hint:  "Positionen gleichen Namens sind eine Adresse. Die Varianz wird je Position summiert; das gibt dasselbe wie die Summe über Klassen gleicher Ausfallwahrscheinlichkeit.",
	Columns: []calc.Figure{
		{Name: "Herkunft", Label: "Herkunft", Unit: calc.Text},
		{Name: "Name", Label: "Gegenpartei", Unit: calc.Text},
		{Name: "Nr", Label: "Zeile ihrer Liste", Unit: calc.Count},
		{Name: "Adresse", Label: "Nummer der Adresse", Unit: calc.Count},
		{
			Name: "PD", Label: "Ausfallwahrscheinlichkeit", Unit: calc.Rate,
			Formula: `CASE([Herkunft], "Liste", INDEX(scr_Gegenparteien.PD, [Nr]),
				"Guthaben", INDEX(hbs_Bonitaet.PD, MATCH(INDEX(scr_Anlagen.Bonitaet, [Nr]), hbs_Bonitaet.Rating, 0)),
				"Rückversicherer", INDEX(hbs_Rueckversicherer.PD, [Nr]), "Träger", INDEX(hbs_Traeger.PD, [Nr]), "Betrag", scr_PD_Sponsor, 0)`,
		},
		amount("LGD_Rueck", "Verlust an Rückversicherung", `CASE([Herkunft], "Rückversicherer", MAX(0, scr_LGD_Rueck
			* (scr_Rueckfaktor * (INDEX(hbs_Rueckversicherer.Barwert, [Nr]) + INDEX(hbs_Rueckversicherer.Adj_CD, [Nr])) + INDEX(hbs_Rueckversicherer.Entlastung, [Nr]) / 2)
			- INDEX(hbs_Rueckversicherer.Sicherheiten, [Nr])), NONE())`),
		amount("Sponsor", "Wert der Unterstützung", `CASE([Herkunft], "Betrag", scr_Basis_Sponsor,
			"Träger", hbs_Hochrechnung * CASE(scr_Basisszenario, 2, INDEX(hbs_Stuetzung_B.Wert, [Nr]), INDEX(hbs_Stuetzung.Wert, [Nr])), NONE())`),
		amount("LGD", "Verlust bei Ausfall", `CASE([Herkunft], "Liste", INDEX(scr_Gegenparteien.LGD, [Nr]),
			"Guthaben", SUMIFS(scr_Anlagen.Marktwert, scr_Anlagen.Emittent, [Name], scr_Anlagen.Art, "Guthaben"),
			"Rückversicherer", [LGD_Rueck], "Träger", scr_LGD_Sponsor * MAX(0, [Sponsor]), "Betrag", scr_LGD_Sponsor * MAX(0, [Sponsor]), 0)`),
		amount("EL", "Erwarteter Verlust", "[PD] * [LGD]"),
		amount("LGD_Adresse", "Verlust bei Ausfall der Adresse", "SUMIFS(scr_Positionen.LGD, scr_Positionen.Adresse, [Adresse])"),
		{
			Name: "p", Label: "Mittlere PD der Adresse", Unit: calc.Rate, Source: regulation.Section("Art. 199 Abs. 1"),
			Formula: "IF([LGD_Adresse] > 0, SUMIFS(scr_Positionen.EL, scr_Positionen.Adresse, [Adresse]) / [LGD_Adresse], [PD])",
		},
		amount("u", "p · (1 − p) · LGD", "[p] * (1 - [p]) * [LGD]"),
		{
			Name: "V_inter", Label: "Varianz aus gemeinsamen Ausfällen", Unit: calc.Factor,
			Formula: "IF([p] = 0, 0, [u] * SUMPRODUCT(scr_Positionen.u / (1.25 * ([p] + scr_Positionen.p) - [p] * scr_Positionen.p)))",
		},
		{Name: "V_intra", Label: "Varianz aus dem eigenen Ausfall", Unit: calc.Factor, Formula: "1.5 * [u] * [LGD_Adresse] / (2.5 - [p])"},
	},
}

var exposureRows = &calc.Kernel{
	Method: "Er legt nur die Zeilen an: eine je Gegenpartei, Bank, Rückversicherer und Träger.",
	Needs: []string{
		"WHEN(AND(GIVEN(scr_Anlagen), NOT(GIVEN(scr_Gegenparteien))), NONE(), scr_Gegenparteien.ID)",
		"WHEN(GIVEN(scr_Anlagen), scr_Anlagen.Art, NONE())",
		"WHEN(GIVEN(scr_Anlagen), scr_Anlagen.Emittent, NONE())",
		"WHEN(GIVEN(scr_Anlagen), scr_Anlagen.Bonitaet, NONE())",
		"WHEN(GIVEN(hbs_Rueckversicherer), hbs_Rueckversicherer.Name, NONE())",
		`CASE(scr_Sponsor_Art, "je Träger bewertet", hbs_Traeger.Traeger, NONE())`,
		"WHEN(AND(scr_Basisszenario = 1, GIVEN(hbs_Sponsor)), hbs_Sponsor, AND(scr_Basisszenario = 2, GIVEN(hbs_Sponsor_B)), hbs_Sponsor_B, NONE())",
	},
	Run: func(w *calc.Work) {
		var origins, names, rows, numbers []calc.Value
		numberOf := map[calc.Value]int{}
		add := func(origin string, name calc.Value, row int) {
			if numberOf[declare.Key(name)] == 0 {
				numberOf[declare.Key(name)] = len(numberOf) + 1
			}
			origins, names = append(origins, calc.TextValue(origin)), append(names, name)
			rows, numbers = append(rows, calc.IntValue(row+1)), append(numbers, calc.IntValue(numberOf[declare.Key(name)]))
		}
		for _, list := range [][2]string{{"Liste", "scr_Gegenparteien.ID"}, {"Rückversicherer", "hbs_Rueckversicherer.Name"}, {"Träger", "hbs_Traeger.Traeger"}} {
			for row, name := range columnOrNone(w, list[1]) {
				add(list[0], name, row)
			}
		}
		for _, row := range firstDeposits(w) {
			bank := w.Column("scr_Anlagen.Emittent")[row]
			if numberOf[declare.Key(bank)] > 0 && !w.Given("scr_Anlagen.Emittent", row) {
				w.Warn("scr_Anlagen.ID", row, sharedID(bank))
			}
			add("Guthaben", bank, row)
		}
		for _, support := range []string{"hbs_Sponsor", "hbs_Sponsor_B"} {
			if w.Has(support) && w.Float(support) > 0 {
				add("Betrag", calc.TextValue("Träger"), 0)
			}
		}
		if w.Given("hbs_Rueck_BE", 0) && !w.Has("hbs_Rueckversicherer.Name") {
			w.Warn("hbs_Rueck_BE", 0, calc.Say("is a total, so its reinsurers count in the default risk only if scr_Gegenparteien lists them"))
		}
		if names == nil {
			add("keine", nobody, 0)
		}
		w.Set("scr_Positionen.Herkunft", origins...)
		w.Set("scr_Positionen.Name", names...)
		w.Set("scr_Positionen.Nr", rows...)
		w.Set("scr_Positionen.Adresse", numbers...)
	},
}

// firstDeposits returns the first row of each bank among the deposits, all of whose rows must have one rating.
func firstDeposits(w *calc.Work) []int {
	var rows []int
	first := map[calc.Value]int{}
	banks, ratings := columnOrNone(w, "scr_Anlagen.Emittent"), columnOrNone(w, "scr_Anlagen.Bonitaet")
	for row, kind := range columnOrNone(w, "scr_Anlagen.Art") {
		earlier, seen := first[declare.Key(banks[row])]
		switch {
		case kind.String() != "Guthaben":
		case ratings[row].String() == holistic.Unrated:
			w.Refuse("scr_Anlagen.Bonitaet", row, "a deposit needs the rating of its bank, or an estimate of it")
		case !seen:
			first[declare.Key(banks[row])], rows = row, append(rows, row)
		case ratings[row] != ratings[earlier]:
			w.Reject("scr_Anlagen.Bonitaet", row, calc.Say("%s has the rating %s in an earlier row", banks[row], ratings[earlier]))
		}
	}
	return rows
}

package bestand

import (
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

// The proof redoes the kernel's work in formulas. Its tables by year all have the same rows, one for each person and time.
var proof = calc.Part{
	Title:  "Einzelnachweis",
	Source: method,
	Tables: []calc.Table{provedMembers, proofRates, proofStates, proofPensions, proofSurvivors, proofReserves, proofCosts, proofPayments},
	Checks: []calc.Check{{
		Name: "bestand_Pruefung_Nachweis", Label: "Der Einzelnachweis weicht nicht vom Barwert der Personen ab", Unit: calc.Euro,
		Formula: "SUMPRODUCT(ABS(bestand_Nachweis.Abweichung)) = 0", Tolerance: "0.005",
		Else: "the proof sheet does not arrive at the members' values",
	}},
}

// mostProved keeps the proof, with up to a few thousand rows a person, within what Excel recalculates in good time.
const mostProved = 50

var provedMembers = calc.Table{
	Name: "bestand_Nachweis", Label: "Personen mit Einzelnachweis", Key: []string{"ID"}, Sheet: "Nachweis", Keep: true,
	Hint: "Für diese Personen wird die Bewertung Jahr für Jahr in Formeln nachgerechnet.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Kennung", Unit: calc.Text, Keep: true},
		{Name: "Zeile", Label: "Zeile der Personen", Unit: calc.Count, Kernel: layOutProof},
		{Name: "Status", Label: "Status", Unit: calc.Text, Formula: listed("Status")},
		{Name: "Geschlecht", Label: "Geschlecht", Unit: calc.Text, Formula: listed("Geschlecht")},
		{
			Name: "n", Label: "Jahre bis zur Altersrente", Unit: calc.Count,
			Formula: ifActive("MAX(0, " + listed("Rentenalter") + " - " + listed("Alter") + ")"),
		},
		{Name: "Rente", Label: "Jahresrente", Unit: calc.Euro, Formula: listed("Rente")},
		{Name: "Steigerung", Label: "Steigerung je Jahr", Unit: calc.Euro, Formula: ifActive("N(" + listed("Steigerung") + ")")},
		{Name: "Beitrag", Label: "Jahresbeitrag", Unit: calc.Euro, Formula: ifActive("N(" + listed("Beitrag") + ")")},
		{
			Name: "Jahre", Label: "Jahre mit Beitrag oder Steigerung", Unit: calc.Count, Source: paper.Section("2.6"),
			Formula: "IF([Beitrag] + [Steigerung] = 0, 0, IF(" + ownTerm("Typ") + " = 1, MIN([n], " + ownTerm("Frist") + "), [n]))",
		},
		{Name: "IQ", Label: "Quote bei Invalidität", Unit: calc.Ratio, Formula: `CASE([Status], "aktiv", ` + listed("Invalidenquote") + `, "invalide", 1, 0)`},
		{Name: "HQ", Label: "Quote für Hinterbliebene", Unit: calc.Ratio, Formula: `CASE([Status], "hinterblieben", 0, ` + listed("Hinterbliebenenquote") + `)`},
		{Name: "Zins", Label: "Rechnungszins", Unit: calc.Rate, Formula: ownTerm("Zins")},
		{Name: "Dynamik", Label: "Dynamik", Unit: calc.Rate, Formula: ownTerm("Dynamik")},
		{
			Name: "Barwert", Label: "Barwert laut Nachweis", Unit: calc.Euro,
			Formula: "SUMIFS(bestand_Nachweis_Zahlungen.Barwert, bestand_Nachweis_Zahlungen.Person, ROWS(UPTO([ID])))",
		},
		{Name: "Abweichung", Label: "Abweichung vom Einzelwert", Unit: calc.Euro, Formula: "ROUND([Barwert] - " + listed("Barwert") + ", 4)"},
	},
}

func listed(column string) string { return "INDEX(bestand_Personen." + column + ", [Zeile])" }

func ifActive(formula string) string { return `CASE([Status], "aktiv", ` + formula + ", 0)" }

func ownTerm(column string) string {
	return either("GIVEN(bestand_Teilbestaende)",
		"SUMPRODUCT((bestand_Teilbestaende.Teilbestand = "+listed("Teilbestand")+") * bestand_Teilbestaende."+column+")", "bestand_"+column)
}

var shorthand = regexp.MustCompile(`<(?:(\w+)\.)?(\w+)(-1)?>`)

// proofFormula expands the shorthand of the proof's formulas: <Rente> is that figure of the row's person,
// <Raten.q_i> the cell of the same time in bestand_Nachweis_Raten, and <Raten.q_i-1> that of the year before.
func proofFormula(formula string) string {
	return shorthand.ReplaceAllStringFunc(formula, func(short string) string {
		parts := shorthand.FindStringSubmatch(short)
		if parts[1] == "" {
			return "INDEX(bestand_Nachweis." + parts[2] + ", [Person])"
		}
		return "INDEX(bestand_Nachweis_" + parts[1] + "." + parts[2] + ", [Nr]" + parts[3] + ")"
	})
}

// step declares a calculated column of the proof.
func step(name, label string, unit calc.Unit, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Formula: proofFormula(formula)}
}

// starting is a formula with one form at time 0 and another later.
func starting(first, later string) string { return either("[t] = 0", first, later) }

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

var layOutProof = &calc.Kernel{
	Method: "Er legt nur die Zeilen an. Jede Wahrscheinlichkeit und jeder Betrag ist eine Formel.",
	Needs:  append([]string{"bestand_Nachweis.ID", "bestand_Personen.ID"}, projection.FundNeeds()...),
	Run: func(w *calc.Work) {
		positions, fund := findProved(w), projection.ReadFund(w)
		if fund == nil {
			return
		}
		var memberRows []calc.Value
		years, survivors := rows{}, rows{}
		for person, id := range w.Column("bestand_Nachweis.ID") {
			memberRows = append(memberRows, calc.IntValue(positions[person]+1))
			group, before := fund.Groups[fund.GroupOf[positions[person]]], len(years["t"])
			at := func(t int) row {
				return row{"ID": id, "t": calc.IntValue(t), "Person": calc.IntValue(person + 1), "Nr": calc.IntValue(before + t + 1)}
			}
			for t := range group.Course.Years() {
				years.add(at(t))
			}
			kind := group.Kind
			kind.LeavesSpouse = kind.LeavesSpouse && w.Column("bestand_Personen.Hinterbliebenenquote")[positions[person]].Float() > 0
			for _, cohort := range fund.Basis.Cohorts(kind) {
				for t := cohort.First; t <= cohort.Last; t++ {
					survivors.add(at(t))
					survivors.add(row{
						"Geschlecht": calc.TextValue(kind.SurvivorSex().String()),
						"Alter":      calc.IntValue(cohort.Age + t), "Beginn": calc.IntValue(cohort.First),
					})
				}
			}
		}
		w.Set("bestand_Nachweis.Zeile", memberRows...)
		survivors.set(w, "bestand_Nachweis_Hinterbliebene")
		for table, wanted := range map[string]bool{
			"Raten": true, "Zustaende": true, "Renten": true, "Zahlungen": true,
			"Reserven": fund.Portfolios[0].PaysReserves(), "Kosten": fund.HasCosts,
		} {
			if wanted {
				years.set(w, "bestand_Nachweis_"+table)
			}
		}
	},
}

// findProved returns where each person of the proof stands among the members.
func findProved(w *calc.Work) []int {
	ids := w.Column("bestand_Nachweis.ID")
	if len(ids) > mostProved {
		w.Reject("bestand_Nachweis.ID", mostProved, calc.Say("the proof takes at most %d members a run", mostProved))
		return nil
	}
	positions := make([]int, len(ids))
	for row, id := range ids {
		positions[row] = slices.IndexFunc(w.Column("bestand_Personen.ID"), func(member calc.Value) bool {
			return strings.EqualFold(member.String(), id.String())
		})
		if positions[row] < 0 {
			w.Reject("bestand_Nachweis.ID", row, calc.Say("%q is not in bestand_Personen", id))
		}
	}
	return positions
}

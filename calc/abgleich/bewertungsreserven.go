package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// Where the forms or the balance sheet are given, each module is compared with them, and these checks would only repeat that.
var reserves = calc.Part{
	Title:  "Bewertungsreserven, Bestand und Rechnungszins",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		{
			Name: "abgleich_Kennungen", Label: "Kennungen, die nur unter den Verträgen oder nur im Bestand stehen", Unit: calc.Text, Kernel: unmatchedIDs,
			Hint: "Ist der Unterschied gewollt, kann hier „keine“ eingetragen werden.",
		},
		declare.Parameter("abgleich_Toleranz_VGh", "Tolerierte Abweichung der Guthaben vom Bestand", calc.Share, "20%"),
		declare.Parameter("abgleich_Toleranz_BR", "Tolerierte Reserven in sonstigen Anlagen, als Anteil des Buchwerts", calc.Share, "5%"),
	},
	Checks: []calc.Check{
		{
			Name: "abgleich_Pruefung_Kennungen", Label: "Verträge und Bestand nennen dieselben Kennungen", Unit: calc.Text, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_Vertraege), GIVEN(bestand_Personen), KNOWN(abgleich_Kennungen)), abgleich_Kennungen = "keine", NONE())`,
			Else:    "some IDs are in only one of bwr_Vertraege and bestand_Personen; look for lost rows",
		},
		{
			Name: "abgleich_Pruefung_Guthaben", Label: "Die Guthaben der Verträge passen zum Bestand", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_Vertraege), NOT(AND(KNOWN(kasse_DRst), KNOWN(kasse_RfB))), KNOWN(bestand_DR)),
				ABS(bwr_VGh - bwr_Ansammlung - bestand_DR) <= abgleich_Toleranz_VGh * bestand_DR, NONE())`,
			Else: "the contracts' VGh is too far from bestand_DR; one of the two lists lacks rows or has another scale",
		},
		{
			Name: "abgleich_Pruefung_Kapitalzusagen", Label: "Kein zugesagtes Kapital des Bestands gilt bei der Zuteilung als Jahresrente", Unit: calc.Count, Vital: true,
			Formula: `WHEN(AND(GIVEN(bestand_Personen.Kapitalzusage), NOT(GIVEN(bwr_Vertraege)), KNOWN(bwr_B)), COUNTIFS(bestand_Personen.Kapitalzusage, "ja") = 0, NONE())`,
			Else:    "the members serve as contracts, so the one-euro test takes a lump sum for a yearly pension; give bwr_Vertraege with a BWF for these",
		},
		{
			Name: "abgleich_Pruefung_Klassen", Label: "Die gestressten Anlagen umfassen die Aktien und Immobilien des Rechnungszinses", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_Klassen.Marktwert), GIVEN(rz_MW_A), NOT(KNOWN(kasse_ZW_Aktien))),
				SUM(bwr_Klassen.Marktwert) - SUMIFS(bwr_Klassen.Marktwert, bwr_Klassen.Klasse, "Renten")
				>= (1 - bwr_Toleranz_Anlagen) * (rz_MW_A + rz_MW_I), NONE())`,
			Else: "the market values in bwr_Klassen fall far short of rz_MW_A and rz_MW_I; look for a lost row or thousands of euros",
		},
		{
			Name: "abgleich_Pruefung_BR", Label: "Die Reserven außerhalb der Festverzinslichen sind etwa die in Aktien und Immobilien", Unit: calc.Euro, Vital: true,
			// A BRv of 0 may stand for a net burden, which then explains any shortfall.
			Formula: `WHEN(AND(GIVEN(bwr_BR), GIVEN(rz_MW_A), NOT(KNOWN(kasse_ZW_Aktien)), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				IF(bwr_BRv = 0, bwr_BR - rz_BWR_A - rz_BWR_I, ABS(bwr_BR - bwr_BRv - rz_BWR_A - rz_BWR_I)) <= abgleich_Toleranz_BR * kasse_BW_KA, NONE())`,
			Else: "bwr_BR less bwr_BRv is too far from rz_BWR_A and rz_BWR_I",
		},
	},
}

// A formula would search one list for each row of the other.
var unmatchedIDs = &calc.Kernel{
	Method: "Er vergleicht die Kennungen beider Listen und nennt die ersten, die einer fehlen. " +
		"Steht weniger als die Hälfte der kürzeren in der anderen, sind sie verschieden nummeriert und werden nicht verglichen.",
	Needs: append([]string{"bwr_Vertraege.ID", "bestand_Personen.ID"},
		declare.OnlyIf("AND(GIVEN(bwr_Vertraege.Vertrag), GIVEN(bestand_Personen.Vertrag))", "bwr_Vertraege.Vertrag", "bestand_Personen.Vertrag")...),
	Run: func(w *calc.Work) {
		contracts, members := identifiers(w, "bwr_Vertraege"), identifiers(w, "bestand_Personen")
		strangers := lacking(contracts, members)
		if shared := len(contracts) - len(strangers); 2*shared < min(len(contracts), len(members)) {
			return
		}
		text := "keine"
		if all := append(strangers, lacking(members, contracts)...); len(all) > 0 {
			text = calc.Abridge(all)
		}
		w.Set("abgleich_Kennungen", calc.TextValue(text))
	},
}

// identifiers returns a list's contracts where both lists tell them apart, and otherwise each of its persons once.
func identifiers(w *calc.Work, table string) []calc.Value {
	ids := w.Column(table + ".ID")
	contracts := make([]calc.Value, len(ids))
	if w.Has(table + ".Vertrag") {
		contracts = w.Column(table + ".Vertrag")
	}
	distinct, seen := make([]calc.Value, 0, len(ids)), make(map[calc.Value]bool, len(ids))
	for row, id := range ids {
		if !contracts[row].IsBlank() {
			id = calc.TextValue(id.String() + " / " + contracts[row].String())
		}
		if key := declare.Key(id); !seen[key] {
			seen[key], distinct = true, append(distinct, id)
		}
	}
	return distinct
}

// lacking returns the IDs that are not among the others.
func lacking(ids, others []calc.Value) []string {
	known := make(map[calc.Value]bool, len(others))
	for _, id := range others {
		known[declare.Key(id)] = true
	}
	var lacked []string
	for _, id := range ids {
		if !known[declare.Key(id)] {
			lacked = append(lacked, id.String())
		}
	}
	return lacked
}

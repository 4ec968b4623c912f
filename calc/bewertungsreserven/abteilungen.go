package bewertungsreserven

import (
	"strings"

	"bavcalc/calc"
)

// department is the column that ties a contract or an earlier allocation to its Abteilung.
func department(from string) calc.Figure {
	return calc.Figure{
		Name: "Abteilung", Label: "Abteilung", Unit: calc.Text, From: from,
		Default: "WHEN(GIVEN(bwr_Abteilungen), MISSING(), NONE())",
		Hint:    "Leer: Es gibt nur ein Sicherungsvermögen.",
		Rules:   []calc.Rule{{Holds: "COUNTIFS(bwr_Abteilungen.Abteilung, [Abteilung]) = 1", Else: "is not in bwr_Abteilungen"}},
	}
}

// apportioned is a figure that an Abteilung has of its own, or else gets as its share of the fund's.
func apportioned(name, label, share string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: calc.Euro, Range: notNegative, Total: true, Default: share}
}

var departments = calc.Part{
	Title:  "Abteilungen des Sicherungsvermögens",
	Source: paper.Section("2"),
	Tables: []calc.Table{{
		Name: "bwr_Abteilungen", Label: "Abteilungen des Sicherungsvermögens", Key: []string{"Abteilung"}, Sheet: "Abteilungen",
		Hint: "Nur bei getrennter Berechnung. Was leer bleibt, wird aus dem Wert der Kasse nach dem Anteil aufgeteilt.",
		Columns: []calc.Figure{
			{Name: "Abteilung", Label: "Abteilung", Unit: calc.Text, Keep: true},
			{Name: "Anteil", Label: "Anteil an Werten der Kasse", Unit: calc.Share, Total: true},
			{Name: "BR", Label: "Netto-Reserven", Unit: calc.Euro, Total: true},
			{Name: "BRv", Label: "davon festverzinslich", Unit: calc.Euro, Total: true},
			apportioned("Stress", "Reserve Stresstest", "[Anteil] * bwr_Stress"),
			apportioned("SRKap", "Reserve Marktrisiko", "[Anteil] * bwr_SRKap"),
			apportioned("SRSol", "Reserve Solvabilität", "[Anteil] * bwr_SRSol"),
			apportioned("NRB", "Nachreservierung", "[Anteil] * bwr_NRB"),
			apportioned("NRBZins", "davon Zins", "[Anteil] * bwr_NRBZins"),
			apportioned("SBedarf", "Sicherungsbedarf", "[Anteil] * bwr_SBedarf"),
			apportioned("RfB_frei", "Freie RfB", "[Anteil] * kasse_RfB_frei"),
			{Name: "Q", Label: "Anteil des Kollektivs", Unit: calc.Share, Default: "bwr_Q", Source: paper.Section("3.1")},
			{
				Name: "vBR", Label: "Verteilungsfähig", Unit: calc.Euro, Total: true,
				Formula: "MAX(0, MIN(bwr_Hoechstanteil * [BR], [BR] - [Stress] - [SRKap] - [SRSol] - [NRB]))",
			},
			{Name: "vBRBest", Label: "davon für Verbleibende", Unit: calc.Euro, Total: true, Formula: "MAX(0, [vBR] - MAX(0, [BRv]))"},
			{
				Name: "Anrechnung", Label: "Frühere Zuteilungen", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
				Formula: "WHEN(GIVEN(bwr_Historie), SUMIFS(bwr_Historie.Anrechnung, bwr_Historie.Abteilung, [Abteilung]), 0)",
			},
			{Name: "vBR_mod", Label: "Nach Anrechnung", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"), Formula: "MAX(0, [vBR] - [Anrechnung])"},
			{
				Name: "vBRBest_mod", Label: "davon für Verbleibende", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
				Formula: "WHEN(GIVEN([vBRBest]), MAX(0, [vBRBest] - [Anrechnung]), MAX(0, [vBR_mod] - MAX(0, [BRv])))",
			},
			{
				Name: "vBR_zusatz", Label: "Zusätzlich bei Ausscheiden", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
				Formula: "WHEN(GIVEN(bwr_Vertraege), MAX(0, [vBR_mod] - [vBRBest_mod] - MAX(0, [SBedarf] - [NRBZins])), NONE())",
			},
			{
				Name: "Bezugsgroesse", Label: "Guthaben und freie RfB", Unit: calc.Euro, Total: true, Source: paper.Section("3.1"),
				Formula: "WHEN(GIVEN(bwr_Vertraege), SUMIFS(bwr_Vertraege.VGh, bwr_Vertraege.Abteilung, [Abteilung]) + [RfB_frei], NONE())",
			},
		},
	}},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_Anteile", Label: "Die Anteile der Abteilungen ergeben 100 %", Unit: calc.Ratio,
			Formula: "SUM(bwr_Abteilungen.Anteil) = 1", Tolerance: "0.00005",
			Else: "the shares of bwr_Abteilungen do not add up to 100 %",
		},
		{
			Name: "bwr_Pruefung_Abteilungen_Vertraege", Label: "Jede Abteilung hat Verträge mit Guthaben", Unit: calc.Count,
			Formula: "WHEN(GIVEN(bwr_Vertraege), SUMPRODUCT((bwr_Abteilungen.Bezugsgroesse > bwr_Abteilungen.RfB_frei) * 1) = ROWS(bwr_Abteilungen.Abteilung), NONE())",
			Else:    "an Abteilung has no contracts, so its whole share falls to the free RfB",
		},
		addsUp("BR"), addsUp("BRv"), addsUp("Stress"), addsUp("SRKap"), addsUp("SRSol"), addsUp("NRB"), addsUp("NRBZins"),
		{
			Name: "bwr_Pruefung_Abteilungen_RfB_frei", Label: "Die Spalte RfB_frei der Abteilungen ergibt den Wert der Kasse", Unit: calc.Euro,
			Formula: "WHEN(GIVEN(bwr_Abteilungen.RfB_frei, kasse_RfB_frei), SUM(bwr_Abteilungen.RfB_frei) = kasse_RfB_frei, NONE())", Tolerance: "10",
			Else: "bwr_Abteilungen.RfB_frei does not add up to kasse_RfB_frei, and the allocation follows the Abteilungen",
		},
		addsUp("vBR"), addsUp("vBRBest"), addsUp("Anrechnung"), addsUp("vBR_mod"), addsUp("vBRBest_mod"),
	},
}

// addsUp applies where either side was typed; otherwise one side is calculated from the other.
// It also catches a result given for the fund, which the Abteilungen do not follow.
func addsUp(column string) calc.Check {
	of := strings.NewReplacer("@", column).Replace
	return calc.Check{
		Name: of("bwr_Pruefung_Abteilungen_@"), Label: of("Die Spalte @ der Abteilungen ergibt den Wert der Kasse"), Unit: calc.Euro,
		Formula: of("WHEN(GIVEN(bwr_Abteilungen.@, bwr_@), SUM(bwr_Abteilungen.@) = bwr_@, NONE())"), Tolerance: "10",
		Else: of("bwr_Abteilungen.@ does not add up to bwr_@, and the allocation follows the Abteilungen"),
	}
}

package bewertungsreserven

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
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

// wholeFund is the fund's own figure, or else the sum of the Abteilungen's.
func wholeFund(column, label string) calc.Figure {
	return declare.For(column, declare.Amount("bwr_Kasse_@", "Ganze Kasse: "+label, "WHEN(KNOWN(bwr_@), bwr_@, SUM(bwr_Abteilungen.@))"))
}

// An Abteilung's reserves stop at zero, so a need that it cannot cover would drop out of the sum.
// The Abteilungen are therefore cut in proportion, to what the whole fund can spare.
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
				Name: "vBR_getrennt", Label: "Verteilungsfähig, für sich allein", Unit: calc.Euro, Total: true,
				Formula: "MAX(0, MIN(bwr_Hoechstanteil * [BR], [BR] - [Stress] - [SRKap] - [SRSol] - [NRB]))",
			},
			{Name: "vBR", Label: "Verteilungsfähig", Unit: calc.Euro, Total: true, Formula: "bwr_Quote * [vBR_getrennt]"},
			{Name: "vBRBest", Label: "davon für Verbleibende", Unit: calc.Euro, Total: true, Wanted: true, Formula: "MAX(0, [vBR] - MAX(0, [BRv]))"},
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
				Name: "vBR_zusatz_getrennt", Label: "Zusätzlich, für sich allein", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
				Formula: `WHEN(OR(GIVEN(bwr_Vertraege), AND(KNOWN([SBedarf]), KNOWN([NRBZins]))),
					MAX(0, [vBR_mod] - [vBRBest_mod] - MAX(0, [SBedarf] - [NRBZins])), NONE())`,
			},
			{
				Name: "vBR_zusatz", Label: "Zusätzlich bei Ausscheiden", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
				Formula: "WHEN(GIVEN(bwr_Vertraege), bwr_Quote_zusatz * [vBR_zusatz_getrennt], NONE())",
			},
			{
				Name: "Bezugsgroesse", Label: "Guthaben und freie RfB", Unit: calc.Euro, Total: true, Source: paper.Section("3.1"),
				Formula: "WHEN(GIVEN(bwr_Vertraege), SUMIFS(bwr_Vertraege.VGh, bwr_Vertraege.Abteilung, [Abteilung]) + [RfB_frei], NONE())",
			},
			{
				Name: "B", Label: "Den Verträgen zugeteilt", Unit: calc.Euro, Total: true, Source: paper.Section("3.1"),
				Formula: `WHEN(bwr_gleichmaessig = "ja", SUMIFS(bwr_Vertraege.B, bwr_Vertraege.Abteilung, [Abteilung]), NONE())`,
			},
			{
				Name: "Rentenwert", Label: "Barwert der erreichten Renten", Unit: calc.Euro, Total: true, Source: paper.Section("3.1"),
				Formula: `WHEN(bwr_gleichmaessig = "ja", SUMIFS(bwr_Vertraege.Rentenwert, bwr_Vertraege.Abteilung, [Abteilung]), NONE())`,
			},
			{
				Name: "Satz", Label: "Satz einer gleichmäßigen Erhöhung", Unit: calc.Share, Source: paper.Section("3.1"),
				Default: `WHEN(bwr_gleichmaessig = "ja", WHEN(GIVEN(bwr_Satz), bwr_Satz, IF([Rentenwert] = 0, 0, [B] / [Rentenwert])), NONE())`,
			},
		},
	}},
	Figures: []calc.Figure{
		wholeFund("BR", "Netto-Reserven"), wholeFund("Stress", "Reserve Stresstest"), wholeFund("SRKap", "Reserve Marktrisiko"),
		wholeFund("SRSol", "Reserve Solvabilität"), wholeFund("NRB", "Nachreservierung"),
		declare.Amount("bwr_Spielraum", "Was die ganze Kasse entbehren kann",
			"MAX(0, bwr_Kasse_BR - bwr_Kasse_Stress - bwr_Kasse_SRKap - bwr_Kasse_SRSol - bwr_Kasse_NRB)"),
		declare.Step("bwr_Quote", "Anteil, den die Abteilungen verteilen können", calc.Share,
			"IF(SUM(bwr_Abteilungen.vBR_getrennt) > bwr_Spielraum, bwr_Spielraum / SUM(bwr_Abteilungen.vBR_getrennt), 1)"),
		wholeFund("SBedarf", "Sicherungsbedarf"), wholeFund("NRBZins", "Nachreservierung für den Zins"),
		declare.Amount("bwr_Spielraum_zusatz", "Was die ganze Kasse zusätzlich bei Ausscheiden entbehren kann",
			"MAX(0, SUM(bwr_Abteilungen.vBR_mod) - SUM(bwr_Abteilungen.vBRBest_mod) - MAX(0, bwr_Kasse_SBedarf - bwr_Kasse_NRBZins))"),
		declare.Step("bwr_Quote_zusatz", "Anteil, den die Abteilungen zusätzlich verteilen können", calc.Share,
			"IF(SUM(bwr_Abteilungen.vBR_zusatz_getrennt) > bwr_Spielraum_zusatz, bwr_Spielraum_zusatz / SUM(bwr_Abteilungen.vBR_zusatz_getrennt), 1)"),
	},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_Abteilungen_Spielraum", Label: "Die Abteilungen verteilen ungekürzt nur, was die ganze Kasse entbehren kann", Unit: calc.Euro,
			Formula:   "WHEN(GIVEN(bwr_Abteilungen.vBR), SUM(bwr_Abteilungen.vBR), SUM(bwr_Abteilungen.vBR_getrennt)) <= bwr_Spielraum",
			Tolerance: "0.01",
			Else:      "the Abteilungen would distribute more than the whole fund can spare; what is not typed is cut in proportion",
		},
		{
			Name: "bwr_Pruefung_Abteilungen_Spielraum_zusatz", Label: "Die Abteilungen lassen ungekürzt den Sicherungsbedarf der ganzen Kasse stehen", Unit: calc.Euro,
			Formula:   "WHEN(GIVEN(bwr_Abteilungen.vBR_zusatz), SUM(bwr_Abteilungen.vBR_zusatz), SUM(bwr_Abteilungen.vBR_zusatz_getrennt)) <= bwr_Spielraum_zusatz",
			Tolerance: "0.01",
			Else:      "the Abteilungen would give leavers what the whole fund's Sicherungsbedarf needs; what is not typed is cut in proportion",
		},
		{
			Name: "bwr_Pruefung_Anteile", Label: "Die Anteile der Abteilungen ergeben 100 %", Unit: calc.Ratio, Vital: true,
			Formula: "SUM(bwr_Abteilungen.Anteil) = 1", Tolerance: "0.00005",
			Else: "the shares of bwr_Abteilungen do not add up to 100 %",
		},
		{
			Name: "bwr_Pruefung_Abteilungen_Vertraege", Label: "Jede Abteilung hat Verträge mit Guthaben", Unit: calc.Count, Vital: true,
			Formula: "WHEN(GIVEN(bwr_Vertraege), SUMPRODUCT((bwr_Abteilungen.Bezugsgroesse > bwr_Abteilungen.RfB_frei) * 1) = ROWS(bwr_Abteilungen.Abteilung), NONE())",
			Else:    "an Abteilung has no contracts, so its whole share falls to the free RfB",
		},
		mustAddUp("BR"), mustAddUp("BRv"), addsUp("Stress"), addsUp("SRKap"), addsUp("SRSol"), mustAddUp("NRB"), mustAddUp("NRBZins"),
		{
			Name: "bwr_Pruefung_Abteilungen_RfB_frei", Label: "Die Spalte RfB_frei der Abteilungen ergibt den Wert der Kasse", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(bwr_Abteilungen.RfB_frei, kasse_RfB_frei), SUM(bwr_Abteilungen.RfB_frei) = kasse_RfB_frei, NONE())", Tolerance: "10",
			Else: "bwr_Abteilungen.RfB_frei does not add up to kasse_RfB_frei, and each Abteilung follows its column",
		},
		addsUp("vBR"), addsUp("vBRBest"), addsUp("Anrechnung"), addsUp("vBR_mod"), addsUp("vBRBest_mod"),
		addsUp("vBR_zusatz"), addsUp("Bezugsgroesse"),
		{
			Name: "bwr_Pruefung_Abteilungen_VGh", Label: "Die Guthaben der Verträge ergeben den Wert der Kasse", Unit: calc.Euro,
			Formula: "WHEN(AND(GIVEN(bwr_Abteilungen), GIVEN(bwr_VGh)), SUM(bwr_Vertraege.VGh) = bwr_VGh, NONE())", Tolerance: "10",
			Else: "bwr_Vertraege.VGh does not add up to bwr_VGh, and each Abteilung follows its column",
		},
	},
}

// addsUp applies where either side was typed; otherwise one side is calculated from the other.
// It also catches a result given for the fund, which the Abteilungen do not follow.
func addsUp(column string) calc.Check {
	of := strings.NewReplacer("@", column).Replace
	return calc.Check{
		Name: of("bwr_Pruefung_Abteilungen_@"), Label: of("Die Spalte @ der Abteilungen ergibt den Wert der Kasse"), Unit: calc.Euro,
		Formula: of("WHEN(GIVEN(bwr_Abteilungen.@, bwr_@), SUM(bwr_Abteilungen.@) = bwr_@, NONE())"), Tolerance: "10",
		Else: of("bwr_Abteilungen.@ does not add up to bwr_@, and each Abteilung follows its column"),
	}
}

// mustAddUp is for booked amounts. A safety reserve found for each Abteilung by itself may differ from the fund's.
func mustAddUp(column string) calc.Check {
	check := addsUp(column)
	check.Vital = true
	return check
}

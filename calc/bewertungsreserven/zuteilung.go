package bewertungsreserven

import "bavcalc/calc"

var collectiveShare = calc.Part{
	Title:  "Anteil des Versichertenkollektivs",
	Source: paper.Section("3.1"),
	Figures: []calc.Figure{
		{Name: "bwr_Q_pauschal", Label: "Q pauschal mit 1 ansetzen", Unit: calc.Text, Choices: calc.YesNo(), Default: `"nein"`, Keep: true},
		{
			Name: "bwr_Verb_VN", Label: "Verbindlichkeiten gegenüber Versicherungsnehmern", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f100_ze1160_sp0020), f100_ze1160_sp0020, MISSING())",
		},
		{
			Name: "bwr_Ford_VN", Label: "Forderungen an Versicherungsnehmer", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f100_ze0330_sp0020), f100_ze0330_sp0020, MISSING())",
		},
		{
			Name: "bwr_KA", Label: "Kapitalanlagen mit Zinsabgrenzung und Guthaben", Unit: calc.Euro, Range: calc.Above(0), Source: paper.Section("2"),
			Default: "kasse_BW_KA + bilanz_Zinsabgrenzung + bilanz_Guthaben", Hint: "Leer: aus den Posten der Bilanz.",
		},
		{
			Name: "bwr_Q", Label: "Anteil des Kollektivs an den Kapitalanlagen Q", Unit: calc.Share,
			Formula: `CASE(bwr_Q_pauschal, "ja", 1, "nein", MAX(0, MIN((kasse_DRst + kasse_RfB + bwr_Verb_VN - bwr_Ford_VN) / bwr_KA, 1)))`,
		},
	},
}

var contracts = calc.Part{
	Title:  "Zuteilung auf die Verträge",
	Source: paper.Section("3.1"),
	Tables: []calc.Table{contractList},
	Figures: []calc.Figure{
		{
			Name: "bwr_vBR_zusatz", Label: "Zusätzlich zu verteilen bei Ausscheiden", Unit: calc.Euro, Range: notNegative, Source: paper.Section("3.2"),
			Formula: `WHEN(KNOWN(bwr_Abteilungen.vBR_zusatz), SUM(bwr_Abteilungen.vBR_zusatz),
				GIVEN(bwr_Abteilungen), bwr_Quote_zusatz * SUM(bwr_Abteilungen.vBR_zusatz_getrennt),
				MAX(0, bwr_vBR_mod - bwr_vBRBest_mod - MAX(0, bwr_SBedarf - bwr_NRBZins)))`,
		},
		{Name: "bwr_VGh", Label: "Versichertenguthaben aller Verträge", Unit: calc.Euro, Range: notNegative, Wanted: true, Formula: "SUM(bwr_Vertraege.VGh)"},
		{
			Name: "bwr_Bezugsgroesse", Label: "Guthaben und freie RfB", Unit: calc.Euro, Range: calc.Above(0),
			Formula: "WHEN(GIVEN(bwr_Abteilungen), SUM(bwr_Abteilungen.Bezugsgroesse), bwr_VGh + kasse_RfB_frei)",
		},
		{Name: "bwr_B", Label: "Den Verträgen zugeteilt", Unit: calc.Euro, Headline: true, Formula: "SUM(bwr_Vertraege.B)"},
		{
			Name: "bwr_B_RfB", Label: "Entfällt auf die freie RfB", Unit: calc.Euro,
			Formula: `WHEN(GIVEN(bwr_Abteilungen),
				SUMPRODUCT(bwr_Abteilungen.Q * bwr_Abteilungen.vBRBest_mod * bwr_Abteilungen.RfB_frei / bwr_Abteilungen.Bezugsgroesse),
				bwr_Q * bwr_vBRBest_mod * kasse_RfB_frei / bwr_Bezugsgroesse)`,
		},
		{
			Name: "bwr_B_Kasse", Label: "Entfällt nicht auf das Kollektiv", Unit: calc.Euro,
			Formula: `WHEN(GIVEN(bwr_Abteilungen), SUMPRODUCT((1 - bwr_Abteilungen.Q) * bwr_Abteilungen.vBRBest_mod),
				(1 - bwr_Q) * bwr_vBRBest_mod)`,
		},
		{
			Name: "bwr_B_Rundung", Label: "Rest aus der Rundung auf Cent", Unit: calc.Euro,
			Formula: "bwr_vBRBest_mod - bwr_B - bwr_B_RfB - bwr_B_Kasse",
		},
		{Name: "bwr_B_zusatz", Label: "Zusätzlich, wenn alle ausschieden", Unit: calc.Euro, Formula: "SUM(bwr_Vertraege.B_zusatz)"},
		{
			Name: "bwr_Verrentung", Label: "Umrechnung in Rente für die Ein-Euro-Prüfung", Unit: calc.Text, Choices: []string{"je Vertrag", "im Mittel"},
			Formula: `WHEN(OR(GIVEN(bwr_Vertraege.Rente, bwr_Vertraege.BWF), NOT(GIVEN(bwr_Vertraege))), "je Vertrag", "im Mittel")`,
			Hint:    "Je Vertrag: mit seinem BWF, sonst im Verhältnis seiner Rente zu seinem Guthaben. Im Mittel: mit bwr_BWF.",
		},
	},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_Zuteilung", Label: "Die Zuteilung geht bis auf einen halben Cent je Vertrag auf", Unit: calc.Euro,
			Formula: "ABS(bwr_B_Rundung) <= COUNT(bwr_Vertraege.B) * 0.005", Tolerance: "0.0001",
			Else: "the contracts' amounts do not add up to what is to be allocated",
		},
	},
}

var completeness = calc.Part{
	Title:  "Abgleich der Verträge mit der Bilanz",
	Source: paper.Section("2"),
	Figures: []calc.Figure{
		{
			Name: "bwr_Ansammlung", Label: "Ansammlungsguthaben", Unit: calc.Euro, Range: notNegative,
			Default: "WHEN(KNOWN(f100_ze1150_sp0010), f100_ze1150_sp0010, 0)",
			Hint:    "Nur zur Prüfung, ob die Liste der Verträge vollständig ist. Leer: aus F.100.01, sonst 0.",
		},
	},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_Guthaben", Label: "Die Guthaben der Verträge passen bis auf 1 % zur Bilanz", Unit: calc.Ratio, Vital: true,
			Formula: `WHEN(GIVEN(bwr_Vertraege, bwr_VGh),
				(kasse_DRst - bwr_DRst_pauschal + bwr_Ansammlung + kasse_RfB - kasse_RfB_frei) / MAX(bwr_VGh, 0.01) = 1, NONE())`,
			Tolerance: "0.01",
			Else:      "the balance sheet does not match the contracts' VGh; if contracts are missing, every other gets too much",
		},
		{
			Name: "bwr_Pruefung_Guthaben_Bestand", Label: "Den Guthaben aus dem Bestand fehlt höchstens 1 % an Ansammlung und festgelegter RfB", Unit: calc.Ratio,
			Formula:   "WHEN(GIVEN(bwr_Vertraege, bwr_VGh), NONE(), (bwr_Ansammlung + kasse_RfB - kasse_RfB_frei) / MAX(bwr_VGh, 0.01) = 0)",
			Tolerance: "0.01",
			Else:      "the members' reserves serve as VGh, but lack the accumulated credits and the fixed RfB; give bwr_Vertraege",
		},
		{
			Name: "bwr_Pruefung_Guthaben_Teile", Label: "Wo ein Guthaben samt seinen Teilen eingegeben ist, weicht es nicht von ihnen ab", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_Vertraege.VGh), GIVEN(bwr_Vertraege.DRst)), SUMPRODUCT((bwr_Vertraege.DRst > 0)
				* ABS(bwr_Vertraege.VGh - bwr_Vertraege.DRst - bwr_Vertraege.Ansammlung - bwr_Vertraege.RfB_fest)) = 0, NONE())`,
			Tolerance: "1",
			Else:      "a typed VGh differs from its typed parts; VGh is used",
		},
	},
}

var contractList = calc.Table{
	Name: "bwr_Vertraege", Label: "Verträge", Key: []string{"ID", "Vertrag"}, Sheet: "Zuteilung", Lender: "bestand_Personen", BorrowsRows: true,
	Hint: "Alle Anwartschaften und Renten, mit VGh oder mit dessen drei Teilen. Rente oder BWF dient der Ein-Euro-Prüfung. " +
		"Ohne diese Liste gelten die Personen des Bestands, mit ihrer Deckungsrückstellung als Guthaben.",
	Columns: []calc.Figure{
		{Name: "ID", Label: "Vertrag", Unit: calc.Text, Borrowed: "INDEX(bestand_Personen.ID, [Person])"},
		{
			Name: "Vertrag", Label: "Vertrag der Person", Unit: calc.Text, Optional: true, Unlisted: true, Hint: "Unterscheidet mehrere Zeilen derselben Kennung.",
			Borrowed: "INDEX(bestand_Personen.Vertrag, [Person])",
		},
		{
			Name: "VGh", Label: "Versichertenguthaben", Unit: calc.Euro, Range: notNegative, Total: true, Source: paper.Section("2"),
			Default:  "WHEN(GIVEN([DRst]), SUM([DRst], [Ansammlung], [RfB_fest]), MISSING())",
			Borrowed: "INDEX(bestand_Personen.DR, [Person])",
		},
		{Name: "DRst", Label: "Deckungsrückstellung ohne Pauschalen", Unit: calc.Euro, Range: notNegative, Optional: true, Total: true},
		{Name: "Ansammlung", Label: "Ansammlungsguthaben", Unit: calc.Euro, Range: notNegative, Optional: true, Total: true},
		{Name: "RfB_fest", Label: "Festgelegte RfB", Unit: calc.Euro, Range: notNegative, Optional: true, Total: true},
		{
			Name: "Rente", Label: "Erreichte Jahresrente", Unit: calc.Euro, Range: notNegative, Total: true,
			Borrowed: "INDEX(bestand_Personen.Rente, [Person])",
		},
		{Name: "BWF", Label: "Barwert je Euro Jahresrente", Unit: calc.Factor, Range: calc.Above(0), Optional: true},
		department(""),
		{
			Name: "P", Label: "Anteil am Kollektiv", Unit: calc.Factor, Total: true,
			Formula: `[VGh] / WHEN(GIVEN(bwr_Abteilungen),
				INDEX(bwr_Abteilungen.Bezugsgroesse, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)), bwr_Bezugsgroesse)`,
		},
		{
			Name: "B", Label: "Beteiligung", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
			Formula: `ROUND(WHEN(GIVEN(bwr_Abteilungen),
				INDEX(bwr_Abteilungen.Q, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)) * [P]
					* INDEX(bwr_Abteilungen.vBRBest_mod, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)),
				bwr_Q * [P] * bwr_vBRBest_mod), 2)`,
		},
		{
			Name: "B_zusatz", Label: "Zusätzlich bei Ausscheiden", Unit: calc.Euro, Total: true, Source: paper.Section("3.2"),
			Formula: `ROUND(WHEN(GIVEN(bwr_Abteilungen),
				INDEX(bwr_Abteilungen.Q, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)) * [P]
					* INDEX(bwr_Abteilungen.vBR_zusatz, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)),
				bwr_Q * [P] * bwr_vBR_zusatz), 2)`,
		},
		{
			Name: "Rentenwert", Label: "Barwert der erreichten Rente", Unit: calc.Euro, Range: notNegative, Total: true,
			Formula: `WHEN(bwr_gleichmaessig = "ja", WHEN(GIVEN([BWF]), [Rente] * [BWF], IF([Rente] = 0, 0, [VGh])), NONE())`,
		},
		{
			Name: "Satz", Label: "Satz der Erhöhung", Unit: calc.Share,
			Formula: `WHEN(bwr_gleichmaessig = "ja", WHEN(GIVEN(bwr_Abteilungen),
				INDEX(bwr_Abteilungen.Satz, MATCH([Abteilung], bwr_Abteilungen.Abteilung, 0)), bwr_Satz), NONE())`,
		},
		{
			Name: "Mehrrente", Label: "Mehr Jahresrente", Unit: calc.Euro, Total: true,
			Formula: `WHEN(bwr_gleichmaessig = "ja", ROUND([Satz] * [Rente], 2), NONE())`,
		},
		{
			Name: "Aufwand", Label: "Dafür verwendet", Unit: calc.Euro, Total: true,
			Formula: `WHEN(bwr_gleichmaessig = "ja", IF([Rente] = 0, 0, ROUND([Mehrrente] / [Rente] * [Rentenwert], 2)), NONE())`,
		},
		{
			Name: "Erhoehung", Label: "Mehr Monatsrente bei Verbleib", Unit: calc.Euro,
			Formula: `WHEN(bwr_gleichmaessig = "ja", [Mehrrente] / 12,
				bwr_Verrentung = "im Mittel", NONE(),
				GIVEN([BWF]), [B] / [BWF] / 12,
				IF([VGh] = 0, 0, [B] / [VGh] * [Rente] / 12))`,
		},
		{
			Name: "Erhoehung_Abgang", Label: "Mehr Monatsrente bei Ausscheiden", Unit: calc.Euro,
			Formula: `WHEN(bwr_Verrentung = "im Mittel", NONE(),
				GIVEN([BWF]), ([B] + [B_zusatz]) / [BWF] / 12,
				IF([VGh] = 0, 0, ([B] + [B_zusatz]) / [VGh] * [Rente] / 12))`,
		},
	},
}

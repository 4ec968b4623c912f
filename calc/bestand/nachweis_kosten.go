package bestand

import "bavcalc/calc"

var proofCosts = func() calc.Table {
	table := yearly("Kosten", "Kosten", "Erwartete Kosten", "Sie fallen zu Beginn jedes Jahres an.",
		probability("Zahlend", "Aktiv, nicht beitragsfrei", "INDEX(bestand_Nachweis_Zustaende.Zahlend, [Nr])"),
		probability("Frei", "Aktiv und beitragsfrei", "INDEX(bestand_Nachweis_Zustaende.Aktiv, [Nr]) - [Zahlend]"),
		probability("Rentenbezug", "Eine Rente wird gezahlt", `INDEX(bestand_Nachweis_Zustaende.Invalide, [Nr])
			+ INDEX(bestand_Nachweis_Zustaende.Rentner, [Nr]) + INDEX(bestand_Nachweis_Zustaende.Hinterblieben, [Nr])`),
		amount("Rente_frei", "Beitragsfreie Anwartschaft", `INDEX(bestand_Nachweis_Renten.Aktiv, [Nr])
			- [Zahlend] * (INDEX(bestand_Nachweis.Rente, [Person]) + [t] * INDEX(bestand_Nachweis.Steigerung, [Person]))`),
		amount("Verfallen", "Gezahlte Beiträge derer, die ohne Gegenwert gehen", `WHEN(AND(bestand_Kosten_Beitragssumme > 0, KNOWN(bestand_Nachweis_Zustaende.Verfall)),
			INDEX(bestand_Nachweis_Zustaende.Zahlend_vor, [Nr]) * INDEX(bestand_Nachweis_Zustaende.Verfall, [Nr])
				* (INDEX(bestand_Nachweis.Beitragssumme, [Person]) + [t] * INDEX(bestand_Nachweis.Beitrag, [Person])), NONE())`),
		amount("Eingezahlt", "Gezahlte Beiträge aller Aktiven", `WHEN(bestand_Kosten_Beitragssumme = 0, NONE(),
			[t] = 0, INDEX(bestand_Nachweis.Beitragssumme, [Person]) * INDEX(bestand_Nachweis_Zustaende.Aktiv, [Nr]),
			(PREV([Eingezahlt]) + PREV([Zahlend]) * INDEX(bestand_Nachweis.Beitrag, [Person]))
				* INDEX(bestand_Nachweis_Raten.p_aa, [Nr] - 1) * INDEX(bestand_Nachweis_Zustaende.Bleibt, [Nr]) - WHEN(KNOWN([Verfallen]), [Verfallen], 0))`),
		amount("Eingezahlt_frei", "davon der Beitragsfreien", `WHEN(bestand_Kosten_Beitragssumme = 0, NONE(),
			[Eingezahlt] - [Zahlend] * (INDEX(bestand_Nachweis.Beitragssumme, [Person]) + [t] * INDEX(bestand_Nachweis.Beitrag, [Person])))`),
		amount("Stueck", "Stückkosten vor Inflation",
			"bestand_Stueckkosten_Beitrag * [Zahlend] + bestand_Stueckkosten_beitragsfrei * [Frei] + bestand_Stueckkosten_Rente * [Rentenbezug]"),
		amount("Laufend", "Anteil an Beiträgen und Renten", `bestand_Kosten_Beitrag * INDEX(bestand_Nachweis_Zahlungen.Beitraege, [Nr])
			+ bestand_Kosten_Rente * (INDEX(bestand_Nachweis_Zahlungen.Altersrente, [Nr])
				+ INDEX(bestand_Nachweis_Zahlungen.Invalidenrente, [Nr]) + INDEX(bestand_Nachweis_Zahlungen.Hinterbliebene, [Nr]))`),
		amount("Beitragsfrei", "Anteilige Kosten der beitragsfreien Zeit", `bestand_Kosten_Anwartschaft * [Rente_frei]
			+ WHEN(bestand_Kosten_Beitragssumme > 0, bestand_Kosten_Beitragssumme * [Eingezahlt_frei], 0)
			+ WHEN(bestand_Kosten_DR_beitragsfrei > 0, bestand_Kosten_DR_beitragsfrei * [Rente_frei] * INDEX(bestand_Nachweis_Reserven.Aktiv, [Nr]), 0)`),
		amount("Anlage", "Kosten der Kapitalanlage",
			"WHEN(bestand_Kosten_Kapitalanlage > 0, bestand_Kosten_Kapitalanlage * INDEX(bestand_Nachweis_Reserven.Reserve, [Nr]), 0)"),
		amount("Summe", "Kosten",
			"bestand_Faktor_Kosten * ([Stueck] * (1 + bestand_Kosteninflation)^[t] + ([Laufend] + [Beitragsfrei]) * (1 + bestand_Kostentrend)^[t] + [Anlage])"),
	)
	table.Source = paper.Section("2.8")
	return table
}()

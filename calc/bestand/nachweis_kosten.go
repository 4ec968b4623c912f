package bestand

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

// next is the value of a column a year later. A person's last row multiplies it by a probability of zero.
func next(column string) string { return either("LASTROW()", "0", "NEXT(["+column+"])") }

// atYearEnd is the value of one euro of a pension just before it rises, given the column of its values just after.
func atYearEnd(column string) string { return "(bestand_k + (1 + <Dynamik>) * " + next(column) + ")" }

// survivorValue and deathValue must not stand side by side: LibreOffice 7.4 can crash while it recalculates a column
// beside one that refers to itself, if both have the same extent and read the same calculated figure, here bestand_k.
var (
	survivorValue = step("Wert", "Barwert von einem Euro Rente", calc.Factor,
		when(projection.PaysReserves, "1 - bestand_k + (1 - [q_w]) * "+atYearEnd("Wert")+" / (1 + <Zins>)"))
	deathValue      = step("Wert_Zugang", "Wert eines Todes am Jahresende", calc.Factor, when(projection.PaysReserves, "[Zugang] * "+atYearEnd("Wert")))
	survivorReserve = step("Reserve", "Erwartete Reserve", calc.Euro, when(projection.HasReserveCosts, "[Rente] * [Wert]"))
)

// inPayment is the value of a pension, of which share is paid, with its survivor's claim.
func inPayment(column, q, share string) string {
	return share + "(1 - bestand_k) + (" + q + " * [Tod] + (1 - " + q + ") * (" + share + "bestand_k + (1 + <Dynamik>) * " + next(column) + ")) / (1 + <Zins>)"
}

var proofReserves = yearly("Reserven", "Reserven", "Barwerte für Kapital, Rückkauf und Kosten",
	"Je Euro voller Rente mit Anwartschaft auf Hinterbliebenenrente, zum Rechnungszins, ohne Optionen und Kosten; vom letzten Jahr an rückwärts gerechnet.",
	step("Tod", "Wert eines Todes am Jahresende", calc.Factor, "<HQ> * "+sumOfSurvivors("Wert_Zugang")),
	step("Rentner", "Altersrentner", calc.Factor, inPayment("Rentner", "<Raten.q_r>", "")),
	step("Invalide", "Invalider", calc.Factor, inPayment("Invalide", "<Raten.q_i>", "<IQ> * ")),
	step("Aktiv", "Erreichte Anwartschaft", calc.Factor, "IF([t] < <n>, (<Raten.p_aa> * "+next("Aktiv")+
		" + <Raten.p_ai> * (<IQ> * bestand_k + (1 + <Dynamik>) * "+next("Invalide")+") + "+activeDies+" * [Tod]) / (1 + <Zins>), [Rentner])"),
	step("Zukunft", "Künftige Steigerungen abzüglich Beiträge", calc.Euro, when(projection.HasReserveCosts,
		"IF([t] < <Jahre>, <Raten.p_aa> * (<Steigerung> * "+next("Aktiv")+" - bestand_k * <Beitrag> + "+next("Zukunft")+
			") / (1 + <Zins>) - (1 - bestand_k) * <Beitrag>, 0)")),
	step("Reserve", "Erwartete Deckungsrückstellung", calc.Euro, when(projection.HasReserveCosts,
		"<Renten.Aktiv> * [Aktiv] + <Zustaende.Zahlend> * [Zukunft] + <Renten.Invalide> * [Invalide] + <Renten.Rentner> * [Rentner] + "+sumOfSurvivors("Reserve"))),
)

const (
	chargesPaidIn = "bestand_Kosten_Beitragssumme > 0"
	paidInBefore  = "N(INDEX(bestand_Personen.Beitragssumme, <Zeile>))"
)

// charge is a cost that is left out of the formula while its rate is zero.
func charge(rate, base string) string { return either(rate+" > 0", rate+" * "+base, "0") }

var proofCosts = func() calc.Table {
	table := yearly("Kosten", "Kosten", "Erwartete Kosten", "Sie fallen zu Beginn jedes Jahres an.",
		step("Rente_frei", "Beitragsfreie Anwartschaft", calc.Euro, "<Renten.Aktiv> - <Zustaende.Zahlend> * (<Rente> + [t] * <Steigerung>)"),
		step("Eingezahlt", "Gezahlte Beiträge aller Aktiven", calc.Euro, when(chargesPaidIn, starting(paidInBefore+" * <Zustaende.Aktiv>",
			"(PREV([Eingezahlt]) + <Zustaende.Zahlend-1> * <Beitrag>) * <Raten.p_aa-1> * <Zustaende.Bleibt>"))),
		step("Stueck", "Stückkosten vor Inflation", calc.Euro,
			"bestand_Stueckkosten_Beitrag * <Zustaende.Zahlend> + bestand_Stueckkosten_beitragsfrei * (<Zustaende.Aktiv> - <Zustaende.Zahlend>) + "+
				"bestand_Stueckkosten_Rente * (<Zustaende.Invalide> + <Zustaende.Rentner> + <Zustaende.Hinterblieben>)"),
		step("Laufend", "Anteil an Beiträgen und Renten", calc.Euro, "bestand_Kosten_Beitrag * <Zahlungen.Beitraege> + "+
			"bestand_Kosten_Rente * (<Zahlungen.Altersrente> + <Zahlungen.Invalidenrente> + <Zahlungen.Hinterbliebene>)"),
		step("Beitragsfrei", "Anteilige Kosten der beitragsfreien Zeit", calc.Euro, "bestand_Kosten_Anwartschaft * [Rente_frei] + "+
			charge("bestand_Kosten_Beitragssumme", "([Eingezahlt] - <Zustaende.Zahlend> * ("+paidInBefore+" + [t] * <Beitrag>))")+" + "+
			charge("bestand_Kosten_DR_beitragsfrei", "[Rente_frei] * <Reserven.Aktiv>")),
		step("Anlage", "Kosten der Kapitalanlage", calc.Euro, charge("bestand_Kosten_Kapitalanlage", "<Reserven.Reserve>")),
		step("Summe", "Kosten", calc.Euro,
			"bestand_Faktor_Kosten * ([Stueck] * (1 + bestand_Kosteninflation)^[t] + ([Laufend] + [Beitragsfrei]) * (1 + bestand_Kostentrend)^[t] + [Anlage])"),
	)
	table.Source = paper.Section("2.8")
	return table
}()

package bestand

import "bavcalc/calc"

// The reserves run backward. In a person's last row NEXT reads another person's, but multiplies it by a probability of zero.
// The kernel lays out bestand_Nachweis_Reserven only where a payment depends on a reserve.
var proofReserves = yearly("Reserven", "Reserven", "Barwerte für Kapital, Rückkauf und Kosten",
	"Je Euro voller Rente mit Anwartschaft auf Hinterbliebenenrente, zum Rechnungszins, ohne Optionen und Kosten; vom letzten Jahr an rückwärts gerechnet.",
	ofRates("p_aa"), ofRates("p_ai"), ofRates("q_i"), ofRates("q_r"), ofPerson("IQ"), ofPerson("Dynamik"),
	step("v", "Diskontfaktor eines Jahres", calc.Factor, "1 / (1 + INDEX(bestand_Nachweis.Zins, [Person]))"),
	step("Tod", "Wert eines Todes am Jahresende", calc.Factor, `WHEN(KNOWN(bestand_Nachweis_Hinterbliebene.t),
		INDEX(bestand_Nachweis.HQ, [Person]) * SUMIFS(bestand_Nachweis_Hinterbliebene.Wert_Zugang, bestand_Nachweis_Hinterbliebene.Nr, [Nr]), 0)`),
	step("Rentner", "Altersrentner", calc.Factor, `1 - bestand_k
		+ [v] * ([q_r] * [Tod] + (1 - [q_r]) * (bestand_k + (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Rentner]))))`),
	step("Invalide", "Invalider", calc.Factor, `[IQ] * (1 - bestand_k)
		+ [v] * ([q_i] * [Tod] + (1 - [q_i]) * ([IQ] * bestand_k + (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Invalide]))))`),
	step("Rest", "Altersrente eines Invaliden", calc.Factor, `WHEN(KNOWN(bestand_Nachweis.RQ), IF([t] < INDEX(bestand_Nachweis.n, [Person]),
		[v] * (1 - [q_i]) * WHEN(LASTROW(), 0, NEXT([Rest])),
		N(INDEX(bestand_Nachweis.RQ, [Person])) * (1 - bestand_k + [v] * (1 - [q_i]) * bestand_k)
			+ [v] * (1 - [q_i]) * (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Rest]))), NONE())`),
	step("Aktiv", "Erreichte Anwartschaft", calc.Factor, `IF([t] < INDEX(bestand_Nachweis.n, [Person]),
		[v] * ([p_aa] * WHEN(LASTROW(), 0, NEXT([Aktiv]))
			+ [p_ai] * ([IQ] * bestand_k + (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Invalide]))
				+ WHEN(AND(KNOWN(bestand_Nachweis.RQ), NOT(LASTROW())), NEXT([Rest]), 0))
			+ (1 - [p_aa] - [p_ai]) * [Tod]),
		[Rentner])`),
	amount("Zukunft", "Künftige Steigerungen abzüglich Beiträge", `IF([t] < INDEX(bestand_Nachweis.Jahre, [Person]),
		[v] * [p_aa] * WHEN(LASTROW(), 0, INDEX(bestand_Nachweis.Steigerung, [Person]) * NEXT([Aktiv]) + NEXT([Zukunft]))
			- INDEX(bestand_Nachweis.Beitrag, [Person]) * (1 - bestand_k + bestand_k * [v] * [p_aa]),
		0)`),
	amount("Reserve_Invalide", "Erwartete Deckungsrückstellung der Invaliden", `[Invalide] * INDEX(bestand_Nachweis_Renten.Invalide, [Nr])
		+ WHEN(KNOWN(bestand_Nachweis.RQ), [Rest] * INDEX(bestand_Nachweis_Renten.Rest, [Nr]), 0)`),
	amount("Reserve", "Erwartete Deckungsrückstellung", `[Aktiv] * INDEX(bestand_Nachweis_Renten.Aktiv, [Nr])
		+ [Zukunft] * INDEX(bestand_Nachweis_Zustaende.Zahlend, [Nr])
		+ [Reserve_Invalide]
		+ [Rentner] * INDEX(bestand_Nachweis_Renten.Rentner, [Nr])
		+ WHEN(KNOWN(bestand_Nachweis_Hinterbliebene.t), SUMIFS(bestand_Nachweis_Hinterbliebene.Reserve, bestand_Nachweis_Hinterbliebene.Nr, [Nr]), 0)`),
)

// These are columns of proofSurvivors.
//
// survivorValue and deathValue must not stand side by side: LibreOffice 7.4 can crash while it recalculates a column
// beside one that refers to itself, if both have the same extent and read the same calculated figure, here bestand_k.
var (
	survivorValue = step("Wert", "Barwert von einem Euro Rente", calc.Factor, `WHEN(KNOWN(bestand_Nachweis_Reserven.t),
		1 - bestand_k + (1 - [q_w]) * (bestand_k + (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Wert]))) / (1 + INDEX(bestand_Nachweis.Zins, [Person])),
		NONE())`)
	deathValue = step("Wert_Zugang", "Wert eines Todes am Jahresende", calc.Factor,
		"WHEN(KNOWN(bestand_Nachweis_Reserven.t), [Zugang] * (bestand_k + (1 + [Dynamik]) * WHEN(LASTROW(), 0, NEXT([Wert]))), NONE())")
	survivorReserve = amount("Reserve", "Erwartete Reserve", "WHEN(KNOWN(bestand_Nachweis_Reserven.t), [Rente] * [Wert], NONE())")
)

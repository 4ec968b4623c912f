package bestand

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

// trendFactor is what the trend and the user's factor make of a mortality. It is empty from the table's last age on.
var trendFactor = step("Faktor", "Trend und Faktor auf die Sterblichkeit", calc.Factor,
	`WHEN(COUNTIFS(bestand_Tafel.Geschlecht, [Geschlecht], bestand_Tafel.Alter, ">"&[Alter]) = 0, NONE(),
		bestand_Faktor_Sterblichkeit * EXP(-SUMIFS(bestand_Tafel.Trend, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])
			* (YEAR(kasse_Stichtag + 1) + [t] - bestand_Basisjahr)))`)

func mortality(name, label string) calc.Figure {
	return declare.For(name, probability("@", label,
		"WHEN(KNOWN([Faktor]), MIN(1, [Faktor] * SUMIFS(bestand_Tafel.@, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])), 1)"))
}

var proofRates = yearly("Raten", "Raten", "Wahrscheinlichkeiten des Jahres ab t",
	"Vom letzten Alter der Tafel an ist jede Sterblichkeit 1. Ereignisse fallen in die Jahresmitte.",
	ofPerson("Geschlecht"),
	step("Alter", "Alter", calc.Count, "INDEX(bestand_Personen.Alter, INDEX(bestand_Nachweis.Zeile, [Person])) + [t]"),
	trendFactor,
	mortality("q_aa", "Stirbt als Aktiver"),
	probability("i", "Wird invalide",
		"MIN(1 - [q_aa], bestand_Faktor_Invaliditaet * SUMIFS(bestand_Tafel.i, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht]))"),
	mortality("q_i", "Stirbt als Invalider"),
	mortality("q_r", "Stirbt als Rentner"),
	probability("p_aa", "Aktiver ist am Jahresende aktiv", "1 - [q_aa] - [i]"),
	probability("p_ai", "Aktiver ist am Jahresende invalide", "[i] * (1 - [q_i]) / (1 - [q_i] / 2)"),
	probability("h", "Hinterlässt einen Ehegatten", "SUMIFS(bestand_Tafel.h, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])"),
	step("y", "Alter des Ehegatten", calc.Count, "SUMIFS(bestand_Tafel.y, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, [Geschlecht])"),
)

var proofStates = yearly("Zustaende", "Zustände", "Wahrscheinlichkeit jedes Zustands",
	"Jeweils unmittelbar nach t, also nach Rentenbeginn und Optionen dieses Zeitpunkts.",
	ofRates("p_aa"), ofRates("p_ai"), ofRates("q_i"), ofRates("q_r"),
	probability("Aktiv_vor", "Aktiv, unmittelbar vor t",
		`WHEN([t] = 0, IF(INDEX(bestand_Nachweis.Status, [Person]) = "aktiv", 1, 0), PREV([Aktiv]) * PREV([p_aa]))`),
	probability("Bleibt", "Anteil der Aktiven, der in t nicht ausgezahlt wird oder in Rente geht",
		"IF([t] < INDEX(bestand_Nachweis.n, [Person]), WHEN(AND([t] > 0, bestand_Storno > 0), 1 - bestand_Nachweis_Storno * bestand_Rueckkauf, 1), 0)"),
	probability("Verfall", "Anteil der Zahlenden, der in t ohne Gegenwert geht", `WHEN(OR(bestand_Storno = 0, bestand_Rueckkauf = 1), NONE(),
		bestand_Rueckkauf > 0, IF([t] < INDEX(bestand_Nachweis.n, [Person]), bestand_Nachweis_Storno * (1 - bestand_Rueckkauf), 0),
		KNOWN(bestand_Nachweis.Verfallbar),
			IF(AND([t] < INDEX(bestand_Nachweis.n, [Person]), [t] <= N(INDEX(bestand_Nachweis.Verfallbar, [Person]))), bestand_Nachweis_Storno, 0),
		NONE())`),
	probability("Uebertritt", "Anteil, der in t Rentner wird",
		"IF([t] = INDEX(bestand_Nachweis.n, [Person]), WHEN(bestand_Kapitalwahl > 0, 1 - bestand_Kapitalwahl, 1), 0)"),
	probability("Aktiv", "Aktiv", "[Aktiv_vor] * [Bleibt] - WHEN(KNOWN(bestand_Nachweis_Zustaende.Verfall), [Zahlend_vor] * [Verfall], 0)"),
	probability("Zahlend_vor", "Nicht beitragsfrei, vor t", "WHEN([t] = 0, 0, PREV([Zahlend]) * PREV([p_aa]))"),
	probability("Zahlend", "Nicht beitragsfrei", `IF([t] < INDEX(bestand_Nachweis.Jahre, [Person]), WHEN([t] = 0, 1,
		bestand_Storno + bestand_Beitragsfreistellung > 0, [Zahlend_vor] * (1 - bestand_Nachweis_Storno) * (1 - bestand_Nachweis_Freistellung),
		[Zahlend_vor]), 0)`),
	probability("Invalide", "Invalide", `WHEN([t] = 0, IF(INDEX(bestand_Nachweis.Status, [Person]) = "invalide", 1, 0),
		PREV([Invalide]) * (1 - PREV([q_i])) + PREV([Aktiv]) * PREV([p_ai]))`),
	probability("Rentner", "Altersrentner", `WHEN([t] = 0, IF(INDEX(bestand_Nachweis.Status, [Person]) = "rentner", 1, 0),
		PREV([Rentner]) * (1 - PREV([q_r]))) + [Aktiv_vor] * [Uebertritt]`),
	probability("Stirbt", "Stirbt im Jahr ab t", "[Aktiv] * (1 - [p_aa] - [p_ai]) + [Invalide] * [q_i] + [Rentner] * [q_r]"),
	probability("Hinterblieben", "Ein Hinterbliebener bezieht Rente",
		"WHEN(KNOWN(bestand_Nachweis_Hinterbliebene.t), SUMIFS(bestand_Nachweis_Hinterbliebene.Lebt, bestand_Nachweis_Hinterbliebene.Nr, [Nr]), 0)"),
)

var proofPensions = yearly("Renten", "Renten", "Erwartete Jahresrenten",
	"Mit der Wahrscheinlichkeit des Zustands gewichtet und vor Anwendung der Quoten. „vor“ heißt vor Dynamik und Rentenbeginn in t.",
	ofRates("p_aa"), ofRates("p_ai"), ofRates("q_i"), ofRates("q_r"), ofPerson("Dynamik"),
	amount("Aktiv_vor", "Anwartschaft vor t", `WHEN([t] = 0,
		INDEX(bestand_Nachweis.Rente, [Person]) * INDEX(bestand_Nachweis_Zustaende.Aktiv_vor, [Nr]),
		PREV([Aktiv]) * PREV([p_aa]) + INDEX(bestand_Nachweis.Steigerung, [Person]) * INDEX(bestand_Nachweis_Zustaende.Zahlend_vor, [Nr]))`),
	amount("Aktiv", "Anwartschaft nach t", `[Aktiv_vor] * INDEX(bestand_Nachweis_Zustaende.Bleibt, [Nr]) - WHEN(KNOWN(bestand_Nachweis_Zustaende.Verfall),
		INDEX(bestand_Nachweis_Zustaende.Zahlend_vor, [Nr]) * INDEX(bestand_Nachweis_Zustaende.Verfall, [Nr])
			* (INDEX(bestand_Nachweis.Rente, [Person]) + [t] * INDEX(bestand_Nachweis.Steigerung, [Person])), 0)`),
	amount("Invalide_vor", "Invalide vor t", "WHEN([t] = 0, 0, PREV([Invalide]) * (1 - PREV([q_i])) + PREV([Aktiv]) * PREV([p_ai]))"),
	amount("Invalide", "Invalide nach t", `WHEN([t] = 0,
		INDEX(bestand_Nachweis.Rente, [Person]) * INDEX(bestand_Nachweis_Zustaende.Invalide, [Nr]),
		[Invalide_vor] * (1 + [Dynamik]))`),
	amount("Rest_vor", "Altersrente der Invaliden vor t",
		"WHEN(NOT(KNOWN(bestand_Nachweis.RQ)), NONE(), [t] = 0, 0, PREV([Rest]) * (1 - PREV([q_i])) + PREV([Aktiv]) * PREV([p_ai]))"),
	amount("Rest", "Altersrente der Invaliden nach t",
		"WHEN(KNOWN(bestand_Nachweis.RQ), [Rest_vor] * IF([t] > INDEX(bestand_Nachweis.n, [Person]), 1 + [Dynamik], 1), NONE())"),
	amount("Rentner_vor", "Altersrente vor t", "WHEN([t] = 0, 0, PREV([Rentner]) * (1 - PREV([q_r])))"),
	amount("Rentner", "Altersrente nach t", `WHEN([t] = 0,
		IF(INDEX(bestand_Nachweis.Status, [Person]) = "rentner", INDEX(bestand_Nachweis.Rente, [Person]), 0),
		[Rentner_vor] * (1 + [Dynamik])) + [Aktiv_vor] * INDEX(bestand_Nachweis_Zustaende.Uebertritt, [Nr])`),
	amount("Stirbt", "Entfällt durch Tod im Jahr ab t", "[Aktiv] * (1 - [p_aa] - [p_ai]) + [Invalide] * [q_i] + [Rentner] * [q_r]"),
	amount("Hinterblieben", "Rente an Hinterbliebene nach t",
		"WHEN(KNOWN(bestand_Nachweis_Hinterbliebene.t), SUMIFS(bestand_Nachweis_Hinterbliebene.Rente, bestand_Nachweis_Hinterbliebene.Nr, [Nr]), 0)"),
)

var proofSurvivors = calc.Table{
	Name: "bestand_Nachweis_Hinterbliebene", Label: "Hinterbliebene nach Jahrgang", Sheet: "Nachweis Hinterbliebene",
	Hint: "Ein Block für jeden Jahrgang, den die Spalte y der Tafel ergibt, vom ersten möglichen Todesjahr an.",
	Key:  []string{"ID", "t", "Alter"}, Kernel: layOutProof, MayBeEmpty: true,
	Columns: slices.Concat(proofRowColumns, []calc.Figure{
		{Name: "Beginn", Label: "Erstes t des Jahrgangs", Unit: calc.Count},
		projection.SexColumn(),
		{Name: "Alter", Label: "Alter", Unit: calc.Count},
		ofPerson("HQ"), ofPerson("Dynamik"),
		trendFactor,
		mortality("q_w", "Stirbt als Hinterbliebener"),
		survivorValue,
		probability("Zugang", "Ein Tod hinterlässt ihn am Jahresende", `IF(AND([HQ] > 0, [Alter] = INDEX(bestand_Nachweis_Raten.y, [Nr])),
			INDEX(bestand_Nachweis_Raten.h, [Nr]) * (1 - [q_w]) / (1 - [q_w] / 2), 0)`),
		deathValue,
		probability("Lebt", "Bezieht Rente", `WHEN([t] = [Beginn], IF(INDEX(bestand_Nachweis.Status, [Person]) = "hinterblieben", 1, 0),
			PREV([Lebt]) * (1 - PREV([q_w])) + PREV([Zugang]) * INDEX(bestand_Nachweis_Zustaende.Stirbt, [Nr] - 1))`),
		amount("Rente", "Erwartete Jahresrente", `WHEN([t] = [Beginn], INDEX(bestand_Nachweis.Rente, [Person]) * [Lebt],
			(PREV([Rente]) * (1 - PREV([q_w])) + PREV([Zugang]) * [HQ] * INDEX(bestand_Nachweis_Renten.Stirbt, [Nr] - 1)) * (1 + [Dynamik]))`),
		survivorReserve,
	}),
}

var proofPayments = yearly("Zahlungen", "Zahlungen", "Erwartete Zahlungen und ihr Barwert",
	"Die Zahlung in t ist (1 − k) mal der Jahresbetrag unmittelbar nach t und k mal der unmittelbar davor.",
	amount("Rest", "In der Altersrente: nach Invalidität", `WHEN(KNOWN(bestand_Nachweis.RQ), N(INDEX(bestand_Nachweis.RQ, [Person]))
		* (IF([t] >= INDEX(bestand_Nachweis.n, [Person]), (1 - bestand_k) * INDEX(bestand_Nachweis_Renten.Rest, [Nr]), 0)
			+ IF([t] > INDEX(bestand_Nachweis.n, [Person]), bestand_k * INDEX(bestand_Nachweis_Renten.Rest_vor, [Nr]), 0)), NONE())`),
	amount("Altersrente", "Altersrente", `(1 - bestand_k) * INDEX(bestand_Nachweis_Renten.Rentner, [Nr])
		+ WHEN([t] = 0, 0, bestand_k * INDEX(bestand_Nachweis_Renten.Rentner_vor, [Nr])) + WHEN(KNOWN(bestand_Nachweis.RQ), [Rest], 0)`),
	amount("Invalidenrente", "Invalidenrente", `INDEX(bestand_Nachweis.IQ, [Person]) * ((1 - bestand_k) * INDEX(bestand_Nachweis_Renten.Invalide, [Nr])
		+ WHEN([t] = 0, 0, bestand_k * INDEX(bestand_Nachweis_Renten.Invalide_vor, [Nr])))`),
	amount("Hinterbliebene", "Rente an Hinterbliebene", `INDEX(bestand_Nachweis_Renten.Hinterblieben, [Nr])
		* (1 - bestand_k + WHEN([t] = 0, 0, bestand_k / (1 + INDEX(bestand_Nachweis.Dynamik, [Person]))))`),
	step("Kapitalfaktor", "Kapital je Euro Rente", calc.Factor,
		"WHEN(bestand_Kapitalwahl = 0, NONE(), GIVEN(bestand_Kapitalfaktor), bestand_Kapitalfaktor, INDEX(bestand_Nachweis_Reserven.Aktiv, [Nr]))"),
	step("Rueckkauf", "Rückkaufswert je Euro Rente", calc.Factor,
		"WHEN(bestand_Storno = 0, NONE(), bestand_Rueckkauf * INDEX(bestand_Nachweis_Reserven.Aktiv, [Nr]))"),
	amount("Kapital", "Kapital und Rückkauf", `WHEN(bestand_Storno + bestand_Kapitalwahl = 0, 0,
		INDEX(bestand_Nachweis_Renten.Aktiv_vor, [Nr]) * IF([t] = INDEX(bestand_Nachweis.n, [Person]),
			WHEN(bestand_Kapitalwahl > 0, bestand_Kapitalwahl * [Kapitalfaktor], 0),
			WHEN(AND([t] > 0, bestand_Storno > 0), bestand_Nachweis_Storno * [Rueckkauf], 0)))`),
	amount("Beitraege", "Beiträge", `INDEX(bestand_Nachweis.Beitrag, [Person])
		* ((1 - bestand_k) * INDEX(bestand_Nachweis_Zustaende.Zahlend, [Nr]) + bestand_k * INDEX(bestand_Nachweis_Zustaende.Zahlend_vor, [Nr]))`),
	amount("Kosten", "Kosten", `CASE(bestand_mit_Kosten, "ja", INDEX(bestand_Nachweis_Kosten.Summe, [Nr]), "nein", 0)`),
	step("v", "Diskontfaktor", calc.Factor, "1 / (1 + INDEX(bestand_Nachweis.Zins, [Person]))^[t]"),
	declare.Total("Barwert", "Barwert", "[v] * ([Altersrente] + [Invalidenrente] + [Hinterbliebene] + [Kapital] + [Kosten] - [Beitraege])"),
)

package bestand

import (
	"fmt"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

func fromTable(column, sex string) string {
	return fmt.Sprintf("SUMIFS(bestand_Tafel.%s, bestand_Tafel.Alter, [Alter], bestand_Tafel.Geschlecht, %s)", column, sex)
}

// trendFactor is what the trend and the user's factor make of a mortality. It is empty from the table's last age on.
func trendFactor(sex string) calc.Figure {
	return step("Faktor", "Trend und Faktor auf die Sterblichkeit", calc.Factor, either(
		`COUNTIFS(bestand_Tafel.Geschlecht, `+sex+`, bestand_Tafel.Alter, ">"&[Alter]) = 0`, "NONE()",
		"bestand_Faktor_Sterblichkeit * EXP(-"+fromTable("Trend", sex)+" * (YEAR(kasse_Stichtag + 1) + [t] - bestand_Basisjahr))"))
}

func mortality(column, label, sex string) calc.Figure {
	return step(column, label, calc.Factor, either("KNOWN([Faktor])", "MIN(1, [Faktor] * "+fromTable(column, sex)+")", "1"))
}

const ownSex = "<Geschlecht>"

var proofRates = yearly("Raten", "Raten", "Wahrscheinlichkeiten des Jahres ab t",
	"Vom letzten Alter der Tafel an ist jede Sterblichkeit 1. Ereignisse fallen in die Jahresmitte.",
	step("Alter", "Alter", calc.Count, "INDEX(bestand_Personen.Alter, <Zeile>) + [t]"),
	trendFactor(ownSex),
	mortality("q_aa", "Stirbt als Aktiver", ownSex),
	step("i", "Wird invalide", calc.Factor, "MIN(1 - [q_aa], bestand_Faktor_Invaliditaet * "+fromTable("i", ownSex)+")"),
	mortality("q_i", "Stirbt als Invalider", ownSex),
	mortality("q_r", "Stirbt als Rentner", ownSex),
	step("p_aa", "Aktiver ist am Jahresende aktiv", calc.Factor, "1 - [q_aa] - [i]"),
	step("p_ai", "Aktiver ist am Jahresende invalide", calc.Factor, "[i] * (1 - [q_i]) / (1 - [q_i] / 2)"),
)

const (
	surrenders   = "MIN(1, bestand_Storno * bestand_Faktor_Storno)"
	becomesFree  = "MIN(1, bestand_Beitragsfreistellung * bestand_Faktor_Storno)"
	activeDies   = "(1 - <Raten.p_aa> - <Raten.p_ai>)"
	hasSurvivors = "KNOWN(bestand_Nachweis_Hinterbliebene.t)"
)

func is(status string) string { return `IF(<Status> = "` + status + `", 1, 0)` }

func sumOfSurvivors(column string) string {
	return either(hasSurvivors, "SUMIFS(bestand_Nachweis_Hinterbliebene."+column+", bestand_Nachweis_Hinterbliebene.Nr, [Nr])", "0")
}

var proofStates = yearly("Zustaende", "Zustände", "Wahrscheinlichkeit jedes Zustands",
	"Jeweils unmittelbar nach t, also nach Rentenbeginn und Optionen dieses Zeitpunkts.",
	step("Aktiv_vor", "Aktiv, unmittelbar vor t", calc.Factor, starting(is("aktiv"), "PREV([Aktiv]) * <Raten.p_aa-1>")),
	step("Bleibt", "Anteil der Aktiven, der es in t bleibt", calc.Factor,
		either("AND([t] > 0, bestand_Storno > 0)", "IF([t] < <n>, 1 - "+surrenders+", 0)", "IF([t] < <n>, 1, 0)")),
	step("Aktiv", "Aktiv", calc.Factor, "[Aktiv_vor] * [Bleibt]"),
	step("Zahlend", "davon nicht beitragsfrei", calc.Factor, starting("IF(<Jahre> > 0, 1, 0)", either("bestand_Beitragsfreistellung > 0",
		"IF([t] < <Jahre>, PREV([Zahlend]) * <Raten.p_aa-1> * [Bleibt] * (1 - "+becomesFree+"), 0)",
		"IF([t] < <Jahre>, PREV([Zahlend]) * <Raten.p_aa-1> * [Bleibt], 0)"))),
	step("Invalide", "Invalide", calc.Factor, starting(is("invalide"), "PREV([Invalide]) * (1 - <Raten.q_i-1>) + PREV([Aktiv]) * <Raten.p_ai-1>")),
	step("Rentner", "Altersrentner", calc.Factor,
		starting(is("rentner"), "PREV([Rentner]) * (1 - <Raten.q_r-1>)")+" + "+retiring("[Aktiv_vor]")),
	step("Stirbt", "Stirbt im Jahr ab t", calc.Factor, "[Aktiv] * "+activeDies+" + [Invalide] * <Raten.q_i> + [Rentner] * <Raten.q_r>"),
	step("Hinterblieben", "Ein Hinterbliebener bezieht Rente", calc.Factor, sumOfSurvivors("Lebt")),
)

// retiring is the part of an amount of actives just before t that starts to draw an old-age pension.
func retiring(before string) string {
	return either("bestand_Kapitalwahl > 0", "IF([t] = <n>, "+before+" * (1 - bestand_Kapitalwahl), 0)", "IF([t] = <n>, "+before+", 0)")
}

var proofPensions = yearly("Renten", "Renten", "Erwartete Jahresrenten",
	"Mit der Wahrscheinlichkeit des Zustands gewichtet und vor Anwendung der Quoten. „vor“ heißt vor Dynamik und Rentenbeginn in t.",
	step("Aktiv_vor", "Anwartschaft vor t", calc.Euro,
		starting("<Rente> * <Zustaende.Aktiv_vor>", "(PREV([Aktiv]) + <Zustaende.Zahlend-1> * <Steigerung>) * <Raten.p_aa-1>")),
	step("Aktiv", "Anwartschaft nach t", calc.Euro, "[Aktiv_vor] * <Zustaende.Bleibt>"),
	step("Invalide_vor", "Invalide vor t", calc.Euro, starting("0", "PREV([Invalide]) * (1 - <Raten.q_i-1>) + PREV([Aktiv]) * <Raten.p_ai-1>")),
	step("Invalide", "Invalide nach t", calc.Euro, starting("<Rente> * <Zustaende.Invalide>", "[Invalide_vor] * (1 + <Dynamik>)")),
	step("Rentner_vor", "Altersrente vor t", calc.Euro, starting("0", "PREV([Rentner]) * (1 - <Raten.q_r-1>)")),
	step("Rentner", "Altersrente nach t", calc.Euro,
		starting("<Rente> * "+is("rentner"), "[Rentner_vor] * (1 + <Dynamik>)")+" + "+retiring("[Aktiv_vor]")),
	step("Stirbt", "Entfällt durch Tod im Jahr ab t", calc.Euro, "[Aktiv] * "+activeDies+" + [Invalide] * <Raten.q_i> + [Rentner] * <Raten.q_r>"),
	step("Hinterblieben", "Rente an Hinterbliebene nach t", calc.Euro, sumOfSurvivors("Rente")),
)

// ofMemberAge looks a column up at the age of the member, not of the survivor.
func ofMemberAge(column string) string {
	return "SUMIFS(bestand_Tafel." + column + ", bestand_Tafel.Alter, <Raten.Alter>, bestand_Tafel.Geschlecht, <Geschlecht>)"
}

var proofSurvivors = calc.Table{
	Name: "bestand_Nachweis_Hinterbliebene", Label: "Hinterbliebene nach Jahrgang", Sheet: "Nachweis Hinterbliebene",
	Hint: "Ein Block für jeden Jahrgang, den die Spalte y der Tafel ergibt, vom ersten möglichen Todesjahr an.",
	Key:  []string{"ID", "t", "Alter"}, Kernel: layOutProof, MayBeEmpty: true,
	Columns: slices.Concat(proofRowColumns, []calc.Figure{
		{Name: "Beginn", Label: "Erstes t des Jahrgangs", Unit: calc.Count},
		projection.SexColumn(),
		{Name: "Alter", Label: "Alter", Unit: calc.Count},
		trendFactor("[Geschlecht]"),
		mortality("q_w", "Stirbt als Hinterbliebener", "[Geschlecht]"),
		survivorValue,
		step("Zugang", "Ein Tod hinterlässt ihn am Jahresende", calc.Factor,
			"IF("+ofMemberAge("y")+" = [Alter], "+ofMemberAge("h")+" * (1 - [q_w]) / (1 - [q_w] / 2), 0) * IF(<HQ> > 0, 1, 0)"),
		deathValue,
		step("Lebt", "Bezieht Rente", calc.Factor, either("[t] = [Beginn]", is("hinterblieben"),
			"PREV([Lebt]) * (1 - PREV([q_w])) + PREV([Zugang]) * <Zustaende.Stirbt-1>")),
		step("Rente", "Erwartete Jahresrente", calc.Euro, either("[t] = [Beginn]", "<Rente> * [Lebt]",
			"(PREV([Rente]) * (1 - PREV([q_w])) + PREV([Zugang]) * <HQ> * <Renten.Stirbt-1>) * (1 + <Dynamik>)")),
		survivorReserve,
	}),
}

// weighted is the payment at t, from the yearly rates just after and just before it.
func weighted(after, before string) string {
	return starting("(1 - bestand_k) * "+after, "(1 - bestand_k) * "+after+" + bestand_k * "+before)
}

func totalled(column calc.Figure) calc.Figure {
	column.Total = true
	return column
}

var proofPayments = yearly("Zahlungen", "Zahlungen", "Erwartete Zahlungen und ihr Barwert",
	"Die Zahlung in t ist (1 − k) mal der Jahresbetrag unmittelbar nach t und k mal der unmittelbar davor.",
	step("Altersrente", "Altersrente", calc.Euro, weighted("<Renten.Rentner>", "<Renten.Rentner_vor>")),
	step("Invalidenrente", "Invalidenrente", calc.Euro, weighted("<IQ> * <Renten.Invalide>", "<IQ> * <Renten.Invalide_vor>")),
	step("Hinterbliebene", "Rente an Hinterbliebene", calc.Euro, weighted("<Renten.Hinterblieben>", "<Renten.Hinterblieben> / (1 + <Dynamik>)")),
	step("Kapital", "Kapital und Rückkauf", calc.Euro, either("bestand_Storno + bestand_Kapitalwahl > 0", "<Renten.Aktiv_vor> * IF([t] = <n>, "+
		either("bestand_Kapitalwahl > 0", "bestand_Kapitalwahl * "+either("GIVEN(bestand_Kapitalfaktor)", "bestand_Kapitalfaktor", "<Reserven.Aktiv>"), "0")+", "+
		either("AND([t] > 0, bestand_Storno > 0)", surrenders+" * bestand_Rueckkauf * <Reserven.Aktiv>", "0")+")", "0")),
	step("Beitraege", "Beiträge", calc.Euro, weighted("<Beitrag> * <Zustaende.Zahlend>", "<Beitrag> * <Zustaende.Zahlend-1> * <Raten.p_aa-1>")),
	step("Kosten", "Kosten", calc.Euro, either(projection.HasCosts(), "<Kosten.Summe>", "0")),
	step("v", "Diskontfaktor", calc.Factor, "1 / (1 + <Zins>)^[t]"),
	totalled(step("Barwert", "Barwert", calc.Euro, "[v] * ([Altersrente] + [Invalidenrente] + [Hinterbliebene] + [Kapital] + [Kosten] - [Beitraege])")),
)

package bewegung

import "bavcalc/calc"

// None of these checks is vital: a filing may be a few heads off the list that is valued, and the reserve has its own check.

// A form may be in whole euros, cell by cell.
const formRounding = "5"

// No formula counts the persons behind several contracts, so the kernel's own count of this year's list then serves.
var closingChecks = []calc.Check{
	{
		Name: "bewegung_Pruefung_Anwaerter", Label: "Formular: Die Anwärter am Ende sind die der Personenliste", Unit: calc.Count,
		Formula: `bewegung_Anwaerter = WHEN(GIVEN(bestand_Personen.Vertrag),
			SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Zeile, CASE(kasse_Art, "Pensionskasse", "ZE0140", "ZE0160")),
			COUNTIFS(bestand_Personen.Status, "aktiv") + COUNTIFS(bestand_Personen.Status, "beitragsfrei"))`,
		Else: "the form's Anwärter at the year's end are not those of bestand_Personen" + lookAtBoth,
	},
	{
		Name: "bewegung_Pruefung_Rentner", Label: "Formular: Die Rentner am Ende sind die der Personenliste", Unit: calc.Count,
		Formula: `bewegung_Rentner = WHEN(GIVEN(bestand_Personen.Vertrag),
			SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Zeile, CASE(kasse_Art, "Pensionskasse", "ZE0410", "ZE0400")),
			COUNTIFS(bestand_Personen.Status, "rentner") + COUNTIFS(bestand_Personen.Status, "invalide"))`,
		Else: "the form's Rentner at the year's end are not those of bestand_Personen" + lookAtBoth,
	},
	{
		Name: "bewegung_Pruefung_Hinterbliebene", Label: "Formular: Die Hinterbliebenen am Ende sind die der Personenliste", Unit: calc.Count,
		Formula: `bewegung_Hinterbliebene = WHEN(GIVEN(bestand_Personen.Vertrag),
			SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Zeile, CASE(kasse_Art, "Pensionskasse", "ZE0670", "ZE0660")),
			COUNTIFS(bestand_Personen.Status, "hinterblieben") + COUNTIFS(bestand_Personen.Status, "waise"))`,
		Else: "the form's Hinterbliebene at the year's end are not those of bestand_Personen" + lookAtBoth,
	},
	{
		Name: "bewegung_Pruefung_Jahresrenten", Label: "Formular: Die Jahresrenten am Ende sind die der Personenliste", Unit: calc.Euro, Tolerance: formRounding,
		Formula: `bewegung_Jahresrenten = SUM(bestand_Personen.Rente)
			- SUMIFS(bestand_Personen.Rente, bestand_Personen.Status, "aktiv") - SUMIFS(bestand_Personen.Rente, bestand_Personen.Status, "beitragsfrei")`,
		Else: "the form's pensions at the year's end are not those of bestand_Personen; look for lost rows or monthly amounts, and at the cells that were typed or carried",
	},
}

const lookAtBoth = "; look for lost rows, and at the cells that were typed or carried"

// filingChecks are for a form that is entered, or whose opening is carried. Those on a part of the closing stock wait until the whole agrees.
// Of the movements only the deaths are compared, as a fund may class the others otherwise, and knows of more than the lists do.
var filingChecks = []calc.Check{
	{
		Name: "bewegung_Pruefung_Formular", Label: "Formular: Es ist das für diese Art der Einrichtung", Unit: calc.Text,
		Formula: `WHEN(AND(KNOWN(f830_ze0210_sp0010), kasse_Art = "Pensionskasse"), kasse_Art = "Pensionsfonds",
			AND(KNOWN(f220_ze0170_sp0010), kasse_Art = "Pensionsfonds"), kasse_Art = "Pensionskasse", NONE())`,
		Else: "a Pensionskasse files F.220.01 and a Pensionsfonds F.830.01, but the other form has entries; correct kasse_Art, or empty that form",
	},
	{
		Name: "bewegung_Pruefung_Anfangsbestand", Label: "Formular: Die Personen am Anfang sind die der Liste des Vorjahres", Unit: calc.Count,
		Formula: `WHEN(AND(KNOWN(bewegung_Formular_Anfang), GIVEN(bestand_Vorjahr)),
			bewegung_Formular_Anfang = SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "Bestand am Anfang"), NONE())`,
		Else: otherOpening,
	},
	{
		Name: "bewegung_Pruefung_Anfangsrenten", Label: "Formular: Die Jahresrenten am Anfang sind die der Liste des Vorjahres", Unit: calc.Euro, Tolerance: formRounding,
		Formula: `WHEN(AND(KNOWN(bewegung_Formular_Anfang), GIVEN(bestand_Vorjahr),
				bewegung_Formular_Anfang = SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "Bestand am Anfang")),
			bewegung_Formular_Anfangsrenten = SUMIFS(bewegung_Zaehlung.Jahresrenten, bewegung_Zaehlung.Bewegung, "Bestand am Anfang"), NONE())`,
		Else: otherOpening,
	},
	{
		Name: "bewegung_Pruefung_Tod", Label: "Formular: Es nennt mindestens die Todesfälle der Abgänge", Unit: calc.Count,
		Formula: `WHEN(AND(KNOWN(bewegung_Formular_Tod), GIVEN(bestand_Vorjahr)),
			bewegung_Formular_Tod >= SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "Abgang: Tod"), NONE())`,
		Else: "the form has fewer deaths than bewegung_Abgaenge, on which the risk result rests",
	},
	{
		Name: "bewegung_Pruefung_Maenner", Label: "Formular: Die Männer am Ende sind die der Personenliste", Unit: calc.Count,
		Formula: `WHEN(AND(KNOWN(bewegung_Formular_Maenner), bewegung_Formular_Differenz = 0), bewegung_Formular_Maenner
			= SUMIFS(bewegung_Zaehlung.Maenner, bewegung_Zaehlung.Bewegung, "Bestand am Ende, aus der Liste")
			- SUMIFS(bewegung_Zaehlung.Maenner, bewegung_Zaehlung.Bewegung, "Bestand am Ende, aus der Liste", bewegung_Zaehlung.Status, "waise"), NONE())`,
		Else: "the form has another number of men than bestand_Personen; look for swapped columns, or swapped codes for the sexes",
	},
	{
		Name: "bewegung_Pruefung_Neubestand", Label: "Formular: Die Personen im Neubestand sind die der Personenliste", Unit: calc.Count,
		Formula: `WHEN(AND(KNOWN(bewegung_F220), GIVEN(bestand_Bestandsart, bestand_Teilbestaende.Bestandsart), KNOWN(bewegung_Formular_Differenz), bewegung_Formular_Differenz = 0),
			bewegung_Formular_Neubestand = SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "davon Neubestand"), NONE())`,
		Else: otherBusiness,
	},
	{
		Name: "bewegung_Pruefung_Altbestand", Label: "Formular: Die Personen im Altbestand sind die der Personenliste", Unit: calc.Count,
		Formula: `WHEN(AND(KNOWN(bewegung_F220), GIVEN(bestand_Bestandsart, bestand_Teilbestaende.Bestandsart), KNOWN(bewegung_Formular_Differenz), bewegung_Formular_Differenz = 0),
			bewegung_Formular_Altbestand = SUMIFS(bewegung_Zaehlung.Personen, bewegung_Zaehlung.Bewegung, "davon Altbestand"), NONE())`,
		Else: otherBusiness,
	},
}

const (
	otherOpening  = "the form does not open with the members of bestand_Vorjahr, with whom last year closed; look for lost rows, or a form of another year"
	otherBusiness = "the form divides the persons into Neubestand and Altbestand otherwise than the tariffs' Bestandsart does"
)

package gewinnzerlegung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// oldAndNew works out the Neubestand. The Altbestand has the remainder of each source.
var oldAndNew = calc.Part{
	Title:   "Alt- und Neubestand",
	Source:  method,
	Figures: slices.Concat(rollForwardOfNew(), keys, bookedOfNew, sourcesOfNew, sourcesOfOld()),
}

// business stands among the facts about the fund, so that one with a single kind sees nothing of this part.
var business = calc.Figure{
	Name: "gewinn_Bestand", Label: "Die Kasse führt", Unit: calc.Text, Choices: []string{"Altbestand", "Neubestand", "beide"},
	Source: remarks.Section("Anm. 1 zu F.271.01"), Unlisted: true,
	Default: `WHEN(kasse_Art = "Pensionsfonds", NONE(), NOT(GIVEN(bestand_Teilbestaende.Bestandsart, bewegung_Teilbestaende_Vorjahr.Bestandsart)), bestand_Bestandsart,
		COUNTIFS(bewegung_Teilbestaende.Bestandsart, "Neubestand") = 0, "Altbestand", COUNTIFS(bewegung_Teilbestaende.Bestandsart, "Altbestand") = 0, "Neubestand", "beide")`,
}

func rollForwardOfNew() []calc.Figure {
	var figures []calc.Figure
	for _, line := range [][2]string{
		{"Anfang", "Barwert am Anfang"}, {"Zins", "rechnungsmäßiger Zins"}, {"Beitraege", "erwartete Beiträge"}, {"Leistungen", "erwartete Leistungen"},
		{"Kosten", "erwartete Kosten"}, {"Zugang", "Zugang"}, {"Erhoehung", "Erhöhungen"}, {"Abgang", "Abgang"},
		{"Risiko_Tod", "Sterblichkeit"}, {"Risiko_Invaliditaet", "Invalidität"}, {"Risiko_Hinterbliebene", "Hinterbliebene"}, {"Risiko_Rentenbeginn", "Rentenbeginn"},
		{"Grundlagen_Zins", "Änderung des Zinses"}, {"Grundlagen_Tafel", "Änderung der Tafel"}, {"Grundlagen_Kosten", "Änderung der Kosten"},
		{"Grundlagen_Tarif", "Änderung der übrigen Grundlagen"}, {"Ende", "Barwert am Ende"}, {"Anhebung_Anfang", "Anhebung am Anfang"}, {"Anhebung_Ende", "Anhebung am Ende"},
	} {
		figures = append(figures, declare.For(line[0], declare.Amount("gewinn_Bewegung_@", "Bewegung des Neubestands: "+line[1],
			`WHEN(KNOWN(bewegung_Teilbestaende.@), SUMIFS(bewegung_Teilbestaende.@, bewegung_Teilbestaende.Bestandsart, "Neubestand"), 0)`)))
	}
	return figures
}

func key(name, label, formula string) calc.Figure {
	return calc.Figure{Name: name, Label: "Anteil des Neubestands " + label, Unit: calc.Share, Default: formula, Unlisted: true}
}

var keys = []calc.Figure{
	declare.Amount("gewinn_DR_Anfang_Neu", "Deckungsrückstellung des Neubestands am Anfang", "gewinn_Bewegung_Anfang + gewinn_Bewegung_Anhebung_Anfang"),
	declare.Amount("gewinn_DR_Ende_Neu", "Deckungsrückstellung des Neubestands am Ende", "gewinn_Bewegung_Ende + gewinn_Bewegung_Anhebung_Ende"),
	// F.222 does not say whose the unit-linked reserve is, and that bears no interest.
	declare.Hinted(declare.Amount("gewinn_Pauschal_beide", "Pauschale Teile am Anfang und am Ende zusammen",
		`WHEN(AND(KNOWN(f100_ze1010_sp0030), f100_ze1010_sp0030 > 0), NONE(), AND(KNOWN(f222_ze0190_sp0020), f222_ze0190_sp0010 - bewegung_DR_Ende > MAX(0, -gewinn_Pauschal)),
			MAX(0, 2 * (f222_ze0190_sp0010 - bewegung_DR_Ende) - gewinn_Pauschal), NONE())`), "Was F.222 über die Personen hinaus enthält."),
	declare.Step("gewinn_Pauschal_Quote", "Anteil des Neubestands daran, laut F.222", calc.Share,
		"WHEN(KNOWN(gewinn_Pauschal_beide), MAX(0, MIN(1, (f222_ze0190_sp0020 - gewinn_DR_Ende_Neu) / (f222_ze0190_sp0010 - bewegung_DR_Ende))), NONE())"),
	declare.Amount("gewinn_Weitere_beide", "Pauschale Teile und RfB am Anfang und am Ende zusammen", `WHEN(KNOWN(gewinn_Pauschal_beide), gewinn_Pauschal_beide, 0)
		+ WHEN(KNOWN(f121_ze0140_sp0020), f121_ze0030_sp0020 + f121_ze0140_sp0020 + f121_ze0030_sp0030 + f121_ze0140_sp0030, 0)`),
	declare.Amount("gewinn_Weitere_beide_Neu", "davon im Neubestand", `WHEN(KNOWN(gewinn_Pauschal_beide), gewinn_Pauschal_beide * gewinn_Pauschal_Quote, 0)
		+ WHEN(KNOWN(f121_ze0140_sp0020), f121_ze0030_sp0020 + f121_ze0140_sp0020, 0)`),
	declare.Hinted(key("gewinn_Anteil_Neu", "an den mittleren Rückstellungen",
		"(gewinn_DR_Anfang_Neu + gewinn_DR_Ende_Neu + gewinn_Weitere_beide_Neu) / MAX(1, bewegung_DR_Anfang + bewegung_DR_Ende + gewinn_Weitere_beide)"),
		"Die Deckungsrückstellung der Personen, mit F.222 auch die pauschalen Teile, und mit F.121 die RfB. Der Schlüssel für alles, was keinen eigenen hat."),
	key("gewinn_Anteil_Zuwachs", "an Zugang und Erhöhungen aus Beiträgen", `IF(bewegung_Zugang + gewinn_Anteil_bezahlt * bewegung_Erhoehung > 0,
		MAX(0, MIN(1, (gewinn_Bewegung_Zugang + gewinn_Anteil_bezahlt * gewinn_Bewegung_Erhoehung) / (bewegung_Zugang + gewinn_Anteil_bezahlt * bewegung_Erhoehung))),
		gewinn_Anteil_Neu)`),
	key("gewinn_Anteil_Erhoehung", "an den Erhöhungen", "IF(bewegung_Erhoehung > 0, MAX(0, MIN(1, gewinn_Bewegung_Erhoehung / bewegung_Erhoehung)), gewinn_Anteil_Neu)"),
	key("gewinn_Anteil_Abgang", "am Abgang", "IF(bewegung_Abgang <> 0, MAX(0, MIN(1, gewinn_Bewegung_Abgang / bewegung_Abgang)), gewinn_Anteil_Neu)"),
	declare.Hinted(key("gewinn_Anteil_Pauschal", "an den pauschalen Teilen", "WHEN(KNOWN(gewinn_Pauschal_beide), gewinn_Pauschal_Quote, gewinn_Anteil_Neu)"),
		"Mit F.222: sein Anteil an dem, was die Bilanz über die Personen hinaus enthält."),
}

var bookedOfNew = []calc.Figure{
	derived("gewinn_Beitraege_Neu", "Neubestand: verdiente Beiträge",
		`WHEN(AND(KNOWN(f222_ze0140_sp0020), f222_ze0140_sp0010 > 0), gewinn_Beitraege * f222_ze0140_sp0020 / f222_ze0140_sp0010,
			gewinn_Bewegung_Beitraege + gewinn_Mehrbeitraege * gewinn_Anteil_Zuwachs)`, ""),
	derived("gewinn_Beitraege_RfB_Neu", "Neubestand: Beiträge aus der RfB",
		"WHEN(KNOWN(f222_ze0160_sp0020), f222_ze0160_sp0020, KNOWN(f121_ze0050_sp0020), f121_ze0050_sp0020, gewinn_Beitraege_RfB * gewinn_Anteil_Erhoehung)", ""),
	derived("gewinn_Kapitalertrag_Neu", "Neubestand: Ergebnis aus Kapitalanlagen laut GuV", "gewinn_Kapitalertrag * gewinn_Anteil_Neu", ""),
	derived("gewinn_Leistungen_Neu", "Neubestand: Leistungen", `gewinn_Abgang_Leistung * gewinn_Anteil_Abgang
		+ (gewinn_Leistungen - gewinn_Abgang_Leistung) * IF(bewegung_Leistungen > 0, gewinn_Bewegung_Leistungen / bewegung_Leistungen, gewinn_Anteil_Neu)`, ""),
	derived("gewinn_Rueckkaeufe_Neu", "Neubestand: Rückkäufe", "gewinn_Rueckkaeufe * gewinn_Anteil_Abgang", ""),
	derived("gewinn_Kosten_Ist_Neu", "Neubestand: tatsächliche Kosten", "gewinn_Kosten_Ist * IF(bewegung_Kosten > 0, gewinn_Bewegung_Kosten / bewegung_Kosten, gewinn_Anteil_Neu)", ""),
	derived("gewinn_Direktgutschrift_Neu", "Neubestand: Direktgutschrift", "gewinn_Direktgutschrift * gewinn_Anteil_Neu", ""),
	derived("gewinn_Direktgutschrift_DR_Neu", "Neubestand: Direktgutschrift in der Deckungsrückstellung",
		"IF(gewinn_Direktgutschrift > 0, gewinn_Direktgutschrift_Neu * gewinn_Direktgutschrift_DR / gewinn_Direktgutschrift, 0)", ""),
	derived("gewinn_Rueck_Neu", "Neubestand: Ergebnis aus Rückversicherung",
		"gewinn_Rueck * WHEN(KNOWN(f222_ze0180_sp0020), IF(f222_ze0180_sp0010 > 0, f222_ze0180_sp0020 / f222_ze0180_sp0010, gewinn_Anteil_Neu), gewinn_Anteil_Neu)", ""),
}

var sourcesOfNew = []calc.Figure{
	declare.Amount("gewinn_Mehrbeitraege_Neu", "Neubestand: Mehrbeiträge", "gewinn_Beitraege_Neu - gewinn_Bewegung_Beitraege"),
	declare.Amount("gewinn_Mehrbeitraege_Zins_Neu", "Neubestand: Zins auf die Mehrbeiträge", "gewinn_Mehrbeitraege_Neu * gewinn_Zinssatz * gewinn_Zinsdauer"),
	declare.Amount("gewinn_Mehrbeitraege_Kosten_Neu", "Neubestand: Kostenzuschläge der Mehrbeiträge", "gewinn_Mehrbeitraege_Neu * gewinn_Kostensatz"),
	declare.Amount("gewinn_Anhebung_Zugang_Neu", "Neubestand: Anhebung des Zugangs",
		"IF(bestand_Anhebung > 0, gewinn_Anhebung_Zugang * gewinn_Bewegung_Anhebung_Ende / bestand_Anhebung, 0)"),
	declare.Amount("gewinn_Anhebung_Abgang_Neu", "Neubestand: Anhebung des Abgangs",
		"IF(bewegung_Anhebung_Anfang > 0, gewinn_Anhebung_Abgang * gewinn_Bewegung_Anhebung_Anfang / bewegung_Anhebung_Anfang, 0)"),
	declare.Amount("gewinn_Storno_Neu", "Neubestand: Storno",
		"gewinn_Bewegung_Abgang + gewinn_Anhebung_Abgang_Neu - gewinn_Abgang_Leistung * gewinn_Anteil_Abgang - gewinn_Rueckkaeufe_Neu"),
	declare.Amount("gewinn_Verlauf_Neu", "Neubestand: Verlauf von Tod, Invalidität und Rentenbeginn",
		`gewinn_Bewegung_Risiko_Tod + gewinn_Bewegung_Risiko_Invaliditaet + gewinn_Bewegung_Risiko_Hinterbliebene + gewinn_Bewegung_Risiko_Rentenbeginn
			+ gewinn_Bewegung_Leistungen + gewinn_Abgang_Leistung * gewinn_Anteil_Abgang - gewinn_Leistungen_Neu`),
	declare.Amount("gewinn_Risiko_Neu", "Neubestand: Risiko und Storno",
		"gewinn_Verlauf_Neu + gewinn_Storno_Neu - gewinn_Bewegung_Grundlagen_Tafel - gewinn_Pauschal_Biometrie * gewinn_Anteil_Pauschal"),
	declare.Amount("gewinn_Rz_Neu", "Neubestand: rechnungsmäßige Zinsen mit Verstärkung",
		`gewinn_Bewegung_Zins + gewinn_Mehrbeitraege_Zins_Neu + gewinn_Zins_Ansammlung * gewinn_Anteil_Neu
			+ gewinn_Bewegung_Grundlagen_Zins + gewinn_Pauschal_Zins * gewinn_Anteil_Pauschal`),
	declare.Amount("gewinn_Kapitalanlagen_Neu", "Neubestand: Kapitalanlagen",
		"gewinn_Kapitalertrag_Neu - gewinn_Rz_Neu - (gewinn_Zins_Pensionen + gewinn_Fondsanlage) * gewinn_Anteil_Neu"),
	declare.Amount("gewinn_Kosten_Neu", "Neubestand: Kosten", "gewinn_Bewegung_Kosten + gewinn_Mehrbeitraege_Kosten_Neu - gewinn_Kosten_Ist_Neu"),
	declare.Amount("gewinn_Eintritt_Neu", "Neubestand: Eintrittsgewinne oder -verluste",
		`gewinn_Mehrbeitraege_Neu + gewinn_Mehrbeitraege_Zins_Neu - gewinn_Mehrbeitraege_Kosten_Neu + gewinn_Beitraege_RfB_Neu + gewinn_Direktgutschrift_DR_Neu
			- gewinn_Bewegung_Zugang - gewinn_Bewegung_Erhoehung - gewinn_Anhebung_Zugang_Neu`),
	declare.Amount("gewinn_Rest_Neu", "Neubestand: sonstiges übriges Ergebnis",
		`(gewinn_Rest_GuV + gewinn_Ausserordentlich + gewinn_Fondsanlage + gewinn_Ungeklaert) * gewinn_Anteil_Neu - gewinn_Pauschal_uebrig * gewinn_Anteil_Pauschal
			- gewinn_Bewegung_Grundlagen_Kosten - gewinn_Bewegung_Grundlagen_Tarif + gewinn_Bewegung_Anhebung_Anfang - gewinn_Bewegung_Anhebung_Ende
			+ gewinn_Anhebung_Zugang_Neu - gewinn_Anhebung_Abgang_Neu`),
	declare.Amount("gewinn_Rohueberschuss_Neu", "Neubestand: Rohüberschuss",
		"gewinn_Risiko_Neu + gewinn_Kapitalanlagen_Neu + gewinn_Kosten_Neu + gewinn_Eintritt_Neu + gewinn_Rest_Neu + gewinn_Rueck_Neu"),
}

func sourcesOfOld() []calc.Figure {
	var figures []calc.Figure
	for _, source := range [][2]string{
		{"Risiko", "Risiko und Storno"}, {"Kapitalanlagen", "Kapitalanlagen"}, {"Kosten", "Kosten"}, {"Eintritt", "Eintrittsgewinne oder -verluste"},
		{"Rest", "sonstiges übriges Ergebnis"}, {"Rueck", "Rückversicherung"}, {"Rohueberschuss", "Rohüberschuss"},
	} {
		figures = append(figures, declare.For(source[0],
			declare.Amount("gewinn_@_Alt", "Altbestand: "+source[1], `WHEN(gewinn_Bestand = "beide", gewinn_@ - gewinn_@_Neu, NONE())`)))
	}
	return figures
}

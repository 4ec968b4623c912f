package gewinnzerlegung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// standing holds what is kept or carried into next year. Here it starts no part that a fund may not need.
var standing = calc.Part{
	Title:  "Angaben zur Kasse und zu den Vorjahren",
	Source: mindZV,
	Figures: []calc.Figure{
		business, entered,
		{
			Name: "gewinn_reguliert", Label: "Die Pensionskasse ist reguliert (§ 233 VAG)", Unit: calc.Text, Choices: calc.YesNo(), Keep: true, Source: mindZV.Section("§ 1"),
			Default: `WHEN(kasse_Art = "Pensionsfonds", NONE(), gewinn_GuV = "F.300", "ja", MISSING())`,
			Hint:    "Für regulierte Kassen gelten weder Mindestzuführung noch Höchstbetrag. Ein Pensionsfonds lässt die Zelle leer.",
		},
		{
			Name: "gewinn_Kapitalertrag_fremd", Label: "Ergebnis der Kapitalanlagen für fremde Rechnung und fremdes Risiko", Unit: calc.Euro, Source: mindZV.Section("§ 3 Abs. 1"),
			Default: `WHEN(GIVEN(f201_ze0250_sp0010, f201_ze0250_sp0020, f201_ze0250_sp0030, f201_ze0250_sp0040),
				f201_ze0250_sp0010 + f201_ze0250_sp0020 - f201_ze0250_sp0030 - f201_ze0250_sp0040,
				OR(AND(KNOWN(f100_ze0080_sp0040), f100_ze0080_sp0040 > 0), AND(KNOWN(f800_ze0100_sp0040), f800_ze0100_sp0040 > 0)), MISSING(), 0)`,
			Hint: "Mit den nicht realisierten Gewinnen und Verlusten. Pensionsfonds: F.811, ZE0470, Erträge abzüglich Aufwendungen. Pensionskassen: leer, wenn F.201 es in ZE0250 zeigt.",
		},
		{
			Name: "gewinn_Passiva_zinstragend", Label: "Zinstragende Passiva", Unit: calc.Euro, Range: calc.AtLeast(0), Unlisted: true, Source: mindZV.Section("§ 3 Abs. 4"),
			Default: `WHEN(gewinn_gebunden = "nein", NONE(), kasse_Art = "Pensionsfonds", f800_ze0890_sp0040 + f800_ze1100_sp0010,
				f100_ze0910_sp0030 + f100_ze1150_sp0010 - f100_ze0330_sp0010 - gewinn_RfB_kollektiv)`,
		},
		{
			Name: "gewinn_Passiva", Label: "Anzurechnende Passiva", Unit: calc.Euro, Range: calc.AtLeast(0), Unlisted: true, Source: mindZV.Section("§ 3 Abs. 5"),
			Default: `WHEN(gewinn_gebunden = "nein", NONE(), kasse_Art = "Pensionsfonds", gewinn_Passiva_zinstragend + gewinn_Passiva_Fonds,
				gewinn_Passiva_zinstragend + gewinn_RfB_kollektiv + gewinn_Passiva_Kasse)`,
		},
		declare.Amount("gewinn_Passiva_Kasse", "Eigenkapital und weitere anzurechnende Passiva der Kasse", `f100_ze0730_sp0040 - f100_ze0370_sp0030 + f100_ze0740_sp0040
			+ f100_ze0760_sp0040 + f100_ze0990_sp0030 + f100_ze1070_sp0030 + f100_ze1190_sp0030 - f100_ze0360_sp0030`),
		declare.Amount("gewinn_Passiva_Fonds", "Eigenkapital und weitere anzurechnende Passiva des Fonds", `f800_ze0710_sp0040 - f800_ze0330_sp0030 + f800_ze0720_sp0040
			+ f800_ze0740_sp0040 + f800_ze0950_sp0030 + f800_ze1130_sp0030 - f800_ze0310_sp0030 + f800_ze1140_sp0030 - f800_ze0320_sp0030`),
		declare.Amount("gewinn_RfB_kollektiv", "Kollektiver Teil der RfB", "WHEN(KNOWN(f121_ze0140_sp0040), f121_ze0140_sp0040, 0)"),
		{
			Name: "gewinn_gebunden", Label: "Die Mindestzuführung gilt", Unit: calc.Text, Choices: calc.YesNo(), Source: mindZV.Section("§ 1"),
			Formula: `WHEN(OR(kasse_Art = "Pensionsfonds", gewinn_reguliert = "nein"), "ja", "nein")`,
		},
		{
			Name: "gewinn_Passiva_zinstragend_Vorjahr", Label: "Zinstragende Passiva des Vorjahres", Unit: calc.Euro, Range: calc.AtLeast(0), From: "gewinn_Passiva_zinstragend",
			Source: mindZV.Section("§ 3 Abs. 4"), Hint: "F.100: ZE0910 SP0030 + ZE1150 − ZE0330, ohne kollektive RfB. F.800: ZE0890 SP0040 + ZE1100.",
		},
		{
			Name: "gewinn_Passiva_Vorjahr", Label: "Anzurechnende Passiva des Vorjahres", Unit: calc.Euro, Range: calc.AtLeast(0), From: "gewinn_Passiva",
			Source: mindZV.Section("§ 3 Abs. 5"),
			Hint:   "Die zinstragenden, dazu kollektive RfB, eingezahltes Eigenkapital, Genussrechte, Nachrang, Pensionsrückstellung und der Saldo der Abrechnung mit Rückversicherern.",
		},
		{
			Name: "gewinn_Nettoverzinsung", Label: "Nettoverzinsung", Unit: calc.Rate, Range: netReturns, Unlisted: true, Source: mindZV.Section("§ 13"),
			Default: `WHEN(OR(kasse_Art = "Pensionsfonds", gewinn_gebunden = "nein"), NONE(),
				(gewinn_Kapitalertrag - gewinn_Kapitalertrag_fremd) / WHEN(OR(GIVEN(nw101_Anfangsbestand_25), AND(KNOWN(f100_ze0080_sp0040), f100_ze0080_sp0040 > 0)),
				AVERAGE(nw101_Anfangsbestand_26 - nw101_Anfangsbestand_25, nw101_Bilanzwert_26 - nw101_Bilanzwert_25), AVERAGE(nw101_Anfangsbestand_26, kasse_BW_KA)))`,
		},
		{Name: "gewinn_Nettoverzinsung_1", Label: "Nettoverzinsung des Vorjahres", Unit: calc.Rate, Range: netReturns, From: "gewinn_Nettoverzinsung", Source: mindZV.Section("§ 13")},
		{Name: "gewinn_Nettoverzinsung_2", Label: "Nettoverzinsung des Jahres davor", Unit: calc.Rate, Range: netReturns, From: "gewinn_Nettoverzinsung_1", Source: mindZV.Section("§ 13")},
	},
}

var netReturns = calc.Between(-0.3, 0.3)

var minimum = calc.Part{
	Title:  "Mindestzuführung zur RfB",
	Source: mindZV.Section("§ 5"),
	Figures: slices.Concat([]calc.Figure{
		share("gewinn_Satz_Kapital", "Beteiligung an den Kapitalerträgen", "90%", "§ 6 Abs. 1"),
		share("gewinn_Satz_Risiko", "Beteiligung am Risikoergebnis", "90%", "§ 7"),
		share("gewinn_Satz_uebrig", "Beteiligung am übrigen Ergebnis", "50%", "§ 8"),
		{
			Name: "gewinn_Quote", Label: "Mittlere zinstragende durch mittlere anzurechnende Passiva", Unit: calc.Ratio, Source: mindZV.Section("§ 3 Abs. 3"),
			Formula: "(gewinn_Passiva_zinstragend_Vorjahr + gewinn_Passiva_zinstragend) / MAX(1, gewinn_Passiva_Vorjahr + gewinn_Passiva)",
		},
		under("§ 3 Abs. 1", derived("gewinn_aKE", "Anzurechnende Kapitalerträge aKE", "(gewinn_Kapitalertrag - gewinn_Kapitalertrag_fremd) * gewinn_Quote",
			"Leer: Alle Verträge sind überschussberechtigt.")),
		under("§ 6 Abs. 1", derived("gewinn_Rz", "Rechnungsmäßige Zinsen mit Verstärkung Rz", "(1 - gewinn_Anteil_fremd) * (gewinn_Zins + gewinn_Verstaerkung_Zins)", "")),
		under("§ 7", derived("gewinn_RE", "Risikoergebnis RE", "(1 - gewinn_Anteil_fremd) * (gewinn_Risiko - gewinn_Storno + gewinn_Rueck)",
			"Wie in § 4 Abs. 1: ohne das Storno, mit der Rückversicherung.")),
		under("§ 8", derived("gewinn_UE", "Übriges Ergebnis üE", "gewinn_Rohueberschuss - gewinn_Kapitalanlagen - gewinn_RE", "")),
		under("§ 5 Abs. 2", notNegative(derived("gewinn_Beitragssenkung", "Nach der Satzung vorab zur Beitragssenkung verwendet", "0", "Auch für Leistungen an Beitrags statt."))),
		under("§ 5 Abs. 2", declare.Amount("gewinn_Abzug", "Direktgutschrift und Beitragssenkung", "gewinn_Direktgutschrift + gewinn_Beitragssenkung")),
	}, minimumOf("", ""), []calc.Figure{
		derived("gewinn_aKE_Neu", "Neubestand: aKE", "gewinn_aKE * gewinn_Anteil_Neu", ""),
		derived("gewinn_RE_Neu", "Neubestand: RE", "gewinn_Risiko_Neu - gewinn_Storno_Neu + gewinn_Rueck_Neu", ""),
		derived("gewinn_UE_Neu", "Neubestand: üE", "gewinn_Rohueberschuss_Neu - gewinn_Kapitalanlagen_Neu - gewinn_RE_Neu", ""),
		derived("gewinn_Abzug_Neu", "Neubestand: Direktgutschrift und Beitragssenkung", "gewinn_Direktgutschrift_Neu + gewinn_Beitragssenkung * gewinn_Anteil_Neu", ""),
	}, minimumOf("_Neu", "Neubestand: "), []calc.Figure{
		leftToOld("aKE", "aKE"), leftToOld("Rz", "Rz"), leftToOld("RE", "RE"), leftToOld("UE", "üE"), leftToOld("Abzug", "Direktgutschrift und Beitragssenkung"),
	}, minimumOf("_Alt", "Altbestand: "), []calc.Figure{
		under("§ 6 Abs. 2", declare.Amount("gewinn_MZ_kollektiv", "Mindestbetrag für den kollektiven Teil der RfB", `WHEN(AND(KNOWN(f121_ze0140_sp0040), f121_ze0030_sp0040 + f121_ze0140_sp0040 > 0),
			MAX(0, gewinn_Satz_Kapital * (gewinn_Kapitalertrag - gewinn_Kapitalertrag_fremd) * (f121_ze0030_sp0040 + f121_ze0140_sp0040) / MAX(1, gewinn_Passiva_Vorjahr + gewinn_Passiva)
			+ WHEN(gewinn_Bestand = "beide", MIN(0, gewinn_MZ_Summe_Neu) + MIN(0, gewinn_MZ_Summe_Alt), MIN(0, gewinn_MZ_Summe))), NONE())`)),
		{
			Name: "gewinn_Mindestzufuehrung", Label: "Mindestzuführung zur RfB", Unit: calc.Euro, Headline: true,
			Formula: `WHEN(gewinn_Bestand = "beide", gewinn_MZ_Neu + gewinn_MZ_Alt, gewinn_MZ) + WHEN(KNOWN(gewinn_MZ_kollektiv), gewinn_MZ_kollektiv, 0)`,
		},
		derived("gewinn_Zufuehrung_RfB_Neu", "Zuführung zur RfB des Neubestands", "f121_ze0110_sp0020", ""),
		derived("gewinn_Zufuehrung_RfB_Alt", "Zuführung zur RfB des Altbestands",
			"WHEN(KNOWN(f121_ze0110_sp0030), f121_ze0110_sp0030, gewinn_Zufuehrung_RfB - gewinn_Zufuehrung_RfB_Neu)", ""),
		declare.Hinted(declare.Amount("gewinn_Fehlend", "An der Mindestzuführung fehlen", `MAX(0, gewinn_Mindestzufuehrung - gewinn_Zufuehrung_RfB, WHEN(gewinn_Bestand = "beide",
			MAX(0, gewinn_MZ_Neu - gewinn_Zufuehrung_RfB_Neu) + MAX(0, gewinn_MZ_Alt - gewinn_Zufuehrung_RfB_Alt),
			KNOWN(gewinn_MZ_kollektiv), MAX(0, gewinn_MZ - gewinn_Zufuehrung_RfB + f121_ze0110_sp0040), 0)
			+ WHEN(KNOWN(gewinn_MZ_kollektiv), MAX(0, gewinn_MZ_kollektiv - f121_ze0110_sp0040), 0))`),
			"Was ein Bestand mehr erhält, nützt dem anderen nicht."),
		{
			Name: "gewinn_Urteil_Mindestzufuehrung", Label: "Die Mindestzuführung zur RfB ist", Unit: calc.Verdict, Headline: true,
			Choices: []string{"erreicht", "zu prüfen", "nicht erreicht"}, Hint: "Zu prüfen: Der ungeklärte Rest ist zu groß, um den Ergebnisquellen zu trauen.",
			Formula: `WHEN(gewinn_gebunden = "nein", NONE(), IF(gewinn_Fehlend >= 1, "nicht erreicht",
				WHEN(KNOWN(gewinn_Ungeklaert), IF(ABS(gewinn_Ungeklaert) <= gewinn_Toleranz, "erreicht", "zu prüfen"), "erreicht")))`,
		},
	}),
	Checks: []calc.Check{{
		Name: "gewinn_Pruefung_Passiva", Label: "Die Quote der Passiva liegt nahe bei der dieses Jahres", Unit: calc.Ratio, Vital: true, Source: declare.OwnRule,
		Formula: "gewinn_Quote = gewinn_Passiva_zinstragend / MAX(1, gewinn_Passiva)", Tolerance: "0.1",
		Else: "gewinn_Passiva_zinstragend_Vorjahr does not fit gewinn_Passiva_Vorjahr; the second includes the first",
	}, {
		Name: "gewinn_Pruefung_Abfindungen", Label: "Was an Ausgeschiedene gezahlt wurde, steht unter den Rückkäufen", Unit: calc.Euro, Vital: true, Source: declare.OwnRule,
		Formula: `WHEN(AND(gewinn_gebunden = "ja", NOT(GIVEN(gewinn_RE, gewinn_Rueckkaeufe)), KNOWN(bewegung_Personen.Abgang), gewinn_Rueckkaeufe = 0),
			SUMIFS(bewegung_Personen.Abgang, bewegung_Personen.Ereignis, "Ausscheiden mit Zahlung") <= gewinn_Toleranz, NONE())`,
		Else: "leavers were paid, but no surrenders are booked, so the risk result is too low; move those payments from gewinn_Leistungen to gewinn_Rueckkaeufe",
	}},
}

// minimumOf is the rule for one Bestand.
func minimumOf(suffix, whose string) []calc.Figure {
	return declare.AllFor(suffix,
		under("§ 6 Abs. 1", declare.Amount("gewinn_MZ_Kapital@", whose+"Mindestbetrag aus den Kapitalerträgen",
			"IF(gewinn_aKE@ > gewinn_Rz@, MAX(0, gewinn_Satz_Kapital * gewinn_aKE@ - gewinn_Rz@), gewinn_aKE@ - gewinn_Rz@)")),
		under("§§ 6 bis 8", declare.Amount("gewinn_MZ_Summe@", whose+"Mindestbetrag aus allen Ergebnissen",
			"gewinn_MZ_Kapital@ + gewinn_Satz_Risiko * MAX(0, gewinn_RE@) + gewinn_Satz_uebrig * MAX(0, gewinn_UE@)")),
		under("§§ 4, 5", declare.Amount("gewinn_MZ@", whose+"Mindestbetrag nach Abzügen", "MAX(0, gewinn_MZ_Summe@ - gewinn_Abzug@)")))
}

func leftToOld(key, label string) calc.Figure {
	return declare.For(key, declare.Amount("gewinn_@_Alt", "Altbestand: "+label, "gewinn_@ - gewinn_@_Neu"))
}

func share(name, label, value, section string) calc.Figure {
	return under(section, declare.Parameter(name, label, calc.Share, value))
}

func under(section string, f calc.Figure) calc.Figure {
	f.Source = mindZV.Section(section)
	return f
}

var ceiling = calc.Part{
	Title:  "Höchstbetrag der ungebundenen RfB",
	Source: mindZV.Section("§ 13"),
	Figures: []calc.Figure{
		declare.Parameter("gewinn_Faktor_SP", "Faktor der Solvabilitätskapitalanforderung", calc.Factor, "0.8"),
		declare.Parameter("gewinn_Faktor_FR", "Faktor der Überschussanteile des Folgejahres", calc.Factor, "2"),
		declare.Parameter("gewinn_DNZ_Grenze", "Nettoverzinsung, ab der kein Zuschlag gilt", calc.Rate, "5%"),
		{
			Name: "gewinn_DNZ", Label: "Mittlere Nettoverzinsung der letzten drei Jahre DNZ", Unit: calc.Rate, Range: netReturns,
			Formula: "AVERAGE(gewinn_Nettoverzinsung, gewinn_Nettoverzinsung_1, gewinn_Nettoverzinsung_2)",
		},
		notNegative(derived("gewinn_RfB_spaeter", "Über das Folgejahr hinaus festgelegte RfB", "0", "")),
		notNegative(derived("gewinn_FR", "Für das Folgejahr festgelegte RfB FR",
			"f121_ze0160_sp0010 + f121_ze0170_sp0010 + f121_ze0180_sp0010 + f121_ze0190_sp0010 - gewinn_RfB_spaeter", "")),
		notNegative(derived("gewinn_DG_Folgejahr", "Erwartete Direktgutschrift des Folgejahres DG", "gewinn_Direktgutschrift", "Leer: wie in diesem Jahr.")),
		{
			Name: "gewinn_Hoechstbetrag", Label: "Höchstbetrag der ungebundenen RfB", Unit: calc.Euro, Headline: true,
			Formula: "gewinn_Faktor_SP * solva_SCR + gewinn_Faktor_FR * (gewinn_FR + gewinn_DG_Folgejahr) + MAX(0, (1 - gewinn_DNZ / gewinn_DNZ_Grenze) * solva_SCR)",
		},
		{
			Name: "gewinn_Urteil_Hoechstbetrag", Label: "Der Höchstbetrag der ungebundenen RfB ist", Unit: calc.Verdict, Choices: []string{"eingehalten", "überschritten"}, Headline: true,
			Formula: `WHEN(OR(kasse_Art = "Pensionsfonds", gewinn_gebunden = "nein"), NONE(),
				IF(kasse_RfB_frei + gewinn_RfB_spaeter <= gewinn_Hoechstbetrag, "eingehalten", "überschritten"))`,
			Hint: "Eine Überschreitung ist der Aufsicht unverzüglich anzuzeigen (§ 14).",
		},
	},
}

package zinssenkung

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The inputs against each other, the books and the fund's size. The limits are ours, and wide: they catch a slip, and judge nothing.

func limit(name, label string, unit calc.Unit, value string) calc.Figure {
	return calc.Figure{Name: name, Label: label, Unit: unit, Parameter: calc.Always(value), Source: declare.OwnRule}
}

var plausibility = calc.Part{
	Title:  "Plausibilität der Angaben",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		{
			Name: "zins_Groesse", Label: "Größe der Kasse", Unit: calc.Euro,
			Formula: "MAX(ABS(zins_DR_alt), WHEN(KNOWN(kasse_DRst), kasse_DRst, 0), MAX(zins_Zahlungen.Beitraege))",
			Hint:    "Die Rückstellung, bei einer jungen Kasse die Beiträge eines Jahres.",
		},
		limit("zins_Ueberschuss_max", "Größter plausibler Rohüberschuss, bezogen auf die Größe", calc.Ratio, "15%"),
		limit("zins_Ueberschuss_min", "Kleinster plausibler Rohüberschuss außer 0", calc.Rate, "0.003%"),
		limit("zins_Mittel_max", "Größte plausible einmalige Mittel, bezogen auf die Größe", calc.Ratio, "60%"),
		limit("zins_Ruecklage_min", "Kleinste plausible Verlustrücklage außer 0", calc.Rate, "0.01%"),
		limit("zins_Toleranz_DR", "Tolerierte Abweichung eines eingefügten Cashflows von der Bilanz", calc.Share, "10%"),
		limit("zins_Toleranz_Bilanz", "Spielraum für die Vorreserve in der Bilanz", calc.Share, "3%"),
		limit("zins_Toleranz_Zins", "Tolerierter Abstand zum durchschnittlichen Rechnungszins", calc.Rate, "0.5%"),
		limit("zins_Toleranz_Ordnung2", "Tolerierte Abweichung der Leistungen 2. Ordnung", calc.Share, "30%"),
	},
	Checks: []calc.Check{
		{
			Name: "zins_Pruefung_Bestandszins", Label: "Der bisherige Zins ist der der Bestandsbewertung", Unit: calc.Rate, Vital: true,
			Formula: "WHEN(AND(GIVEN(zins_alt), GIVEN(bestand_Zins), NOT(GIVEN(bestand_Teilbestaende.Zins))), zins_alt = bestand_Zins, NONE())",
			Else:    "zins_alt is not bestand_Zins; leave it empty to start from the valuation's rate",
		},
		{
			Name: "zins_Pruefung_Bestand", Label: "Die Rückstellung zum bisherigen Zins ist die des Bestands", Unit: calc.Euro, Tolerance: "1",
			Formula: "WHEN(GIVEN(bestand_Anhebung, bestand_DR, bestand_Personen.DR), zins_DR_alt = bestand_DR, NONE())",
			Else:    "the paths follow the cash flow, and do not start at bestand_DR",
		},
		{
			// Where bestand values the payments, its figures are held to the books.
			Name: "zins_Pruefung_dRz", Label: "Der bisherige Zins passt zum durchschnittlichen Rechnungszins", Unit: calc.Rate, Vital: true,
			Formula: "WHEN(AND(GIVEN(zins_alt), NOT(KNOWN(bestand_DR)), KNOWN(kasse_dRz)), ABS(zins_alt - kasse_dRz) <= zins_Toleranz_Zins, NONE())",
			Else:    "zins_alt is too far from kasse_dRz; if the tariffs have different rates, give bestand_Teilcashflow",
		},
		{
			Name: "zins_Pruefung_Bilanz", Label: "Cashflow und Vorreserve ergeben etwa die bilanzierte Deckungsrückstellung", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(zins_alt, zins_neu, zins_Teilbestaende, zins_Stufen, zins_Staffel, zins_Referenzzins, zins_Swapjahre),
				KNOWN(kasse_DRst), NOT(KNOWN(bestand_DR))),
				ABS(kasse_DRst - zins_DR_alt - zins_Vorreserve) <= zins_Toleranz_DR * kasse_DRst, NONE())`,
			Else: "zins_DR_alt and zins_Vorreserve together miss kasse_DRst; look for lost rows, another unit or another rate",
		},
		{
			Name: "zins_Pruefung_Vorreserve", Label: "Die schon gebildete Zusatzreserve hat in der Bilanz Platz", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(NOT(GIVEN(zins_Vorreserve, zins_Teilbestaende.Vorreserve)), NONE(),
				NOT(KNOWN(kasse_DRst)), zins_Vorreserve <= zins_Mittel_max * zins_Groesse,
				KNOWN(bestand_DR), zins_Vorreserve <= MAX(0, kasse_DRst - zins_DR_alt) + zins_Toleranz_Bilanz * zins_Groesse, NONE())`,
			Else: "zins_Vorreserve is more than the balance sheet can hold above zins_DR_alt",
		},
		sumOfPortfolios("Vorreserve", "WHEN(AND(GIVEN(zins_Vorreserve), GIVEN(zins_Teilbestaende.Vorreserve)), zins_Vorreserve = SUM(zins_Teilbestaende.Vorreserve), NONE())"),
		sumOfPortfolios("Rohueberschuss",
			"WHEN(AND(GIVEN(zins_Rohueberschuss), GIVEN(zins_Teilbestaende.Rohueberschuss)), zins_Rohueberschuss = SUM(zins_Teilbestaende.Rohueberschuss), NONE())"),
		notTooLarge("Rohueberschuss", "zins_Rohueberschuss",
			"WHEN(KNOWN(zins_Rohueberschuss), ABS(zins_Rohueberschuss) <= zins_Ueberschuss_max * zins_Groesse, NONE())"),
		notTooLarge("Jahresueberschuss", "zins_Mittel.Rohueberschuss", `WHEN(GIVEN(zins_Mittel.Rohueberschuss),
			MAX(MAX(zins_Mittel.Rohueberschuss), 0 - MIN(zins_Mittel.Rohueberschuss)) <= zins_Ueberschuss_max * zins_Groesse, NONE())`),
		notTooLarge("Ausgleich", "zins_Mittel.Ausgleich", "WHEN(GIVEN(zins_Mittel.Ausgleich), SUM(zins_Mittel.Ausgleich) <= zins_Mittel_max * zins_Groesse, NONE())"),
		notTooLarge("Grundlagen", "zins_Grundlagen", "WHEN(GIVEN(zins_Grundlagen), zins_Grundlagen <= zins_Ueberschuss_max * zins_Groesse, NONE())"),
		notTooLarge("Reserven", "zins_Reserven", `WHEN(AND(GIVEN(zins_Reserven), OR(GIVEN(zins_Reserven_vorhanden), NOT(KNOWN(zins_Reserven_vorhanden)))),
			zins_Reserven_nutzbar <= zins_Mittel_max * zins_Groesse, NONE())`),
		notTooLarge("Verlustruecklage", "zins_Verlustruecklage",
			"WHEN(GIVEN(zins_Verlustruecklage), zins_Verlustruecklage <= zins_Mittel_max * zins_Groesse, NONE())"),
		notTooLarge("RfB", "kasse_RfB_frei", "WHEN(AND(GIVEN(zins_Verlustruecklage), NOT(KNOWN(kasse_RfB))), kasse_RfB_frei <= zins_Mittel_max * zins_Groesse, NONE())"),
		notTooSmall("Rohueberschuss",
			"WHEN(KNOWN(zins_Rohueberschuss), ABS(zins_Rohueberschuss) >= IF(zins_Rohueberschuss = 0, 0, zins_Ueberschuss_min * zins_Groesse), NONE())"),
		notTooSmall("Verlustruecklage",
			"WHEN(GIVEN(zins_Verlustruecklage), zins_Verlustruecklage >= IF(zins_Verlustruecklage = 0, 0, zins_Ruecklage_min * zins_Groesse), NONE())"),
	},
}

func sumOfPortfolios(column, formula string) calc.Check {
	return calc.Check{
		Name: "zins_Pruefung_Summe_" + column, Label: "Die Teilbestände ergeben zins_" + column, Unit: calc.Euro, Vital: true, Formula: formula, Tolerance: "1",
		Else: "zins_" + column + " is not the sum of zins_Teilbestaende." + column,
	}
}

func notTooLarge(name, input, formula string) calc.Check {
	return calc.Check{
		Name: "zins_Pruefung_Hoehe_" + name, Label: input + " ist für die Kasse nicht zu groß", Unit: calc.Euro, Vital: true, Formula: formula,
		Else: input + " is too large for a fund of this size",
	}
}

func notTooSmall(name, formula string) calc.Check {
	return calc.Check{
		Name: "zins_Pruefung_Einheit_" + name, Label: "zins_" + name + " ist in Euro angegeben", Unit: calc.Euro, Vital: true, Formula: formula,
		Else: "zins_" + name + " is tiny for a fund of this size; is it in thousands of euros?",
	}
}

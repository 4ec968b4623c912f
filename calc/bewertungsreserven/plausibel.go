package bewertungsreserven

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// A recalculation has later market values than the forms, so only a run on the balance sheet's date is compared with them.
// A factor divides the larger amount by the smaller, taken as at least one euro.
var plausibility = calc.Part{
	Title:  "Plausibilität",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		declare.Parameter("bwr_Toleranz_Reserven", "Tolerierte Abweichung von Reserven, als Anteil des Buchwerts", calc.Share, "0.5%"),
		declare.Parameter("bwr_Toleranz_Anlagen", "Tolerierte Abweichung verschieden abgegrenzter Anlagen", calc.Share, "25%"),
		declare.Parameter("bwr_Toleranz_Zins", "Tolerierter Abstand der Teilbestände zum durchschnittlichen Rechnungszins", calc.Rate, "0.5%"),
		declare.Parameter("bwr_Solva_ueblich", "Übliche Solvabilitätskapitalanforderung, als Anteil der Deckungsrückstellung", calc.Share, "4%"),
		declare.Parameter("bwr_Faktor_Solva", "Größtes plausibles Verhältnis zweier Solvabilitätskapitalanforderungen", calc.Factor, "10"),
		declare.Parameter("bwr_Faktor_Skala", "Verhältnis, ab dem ein Betrag als in Tausend Euro angegeben gilt", calc.Factor, "100"),
		declare.Parameter("bwr_Faktor_KA", "Größtes plausibles Verhältnis von Kapitalanlagen und Deckungsrückstellung", calc.Factor, "2"),
		declare.Parameter("bwr_BWF_max", "Größter plausibler mittlerer Barwert je Euro Jahresrente", calc.Factor, "50"),
		declare.Step("bwr_VGh_je_Rente", "Guthaben je Euro Jahresrente", calc.Factor,
			`WHEN(AND(GIVEN(bwr_Vertraege.Rente), OR(NOT(GIVEN(bwr_Vertraege.BWF)), bwr_gleichmaessig = "ja")),
				SUMIFS(bwr_Vertraege.VGh, bwr_Vertraege.Rente, ">"&0) / MAX(1, SUM(bwr_Vertraege.Rente)), NONE())`),
	},
	Checks: []calc.Check{
		{
			Name: "bwr_Pruefung_BR", Label: "Die eingegebenen Netto-Reserven passen zu den Nachweisungen", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_BR), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				ABS(bwr_BR - WHEN(KNOWN(nw101_Reserven_26), nw101_Reserven_26 - nw101_Lasten_26,
					SUM(nw671_ZW_Renten, nw671_ZW_Aktien, nw671_ZW_Immobilien, nw671_ZW_Sonstige, nw671_ZW_Fonds) - kasse_BW_KA))
				<= bwr_Toleranz_Reserven * kasse_BW_KA, NONE())`,
			Else: "bwr_BR is too far from the net reserves of F.101 or Nw 671",
		},
		{
			Name: "bwr_Pruefung_BRv", Label: "Die eingegebenen Reserven in Festverzinslichen passen zur Nw 671", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_BRv), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				ABS(MAX(0, bwr_BRv) - MAX(0, kasse_ZW_Renten - kasse_BW_Renten)) <= bwr_Toleranz_Reserven * kasse_BW_KA, NONE())`,
			Else: "bwr_BRv is too far from the bonds' reserves in Nw 671 and the Anlage Fonds",
		},
		{
			Name: "bwr_Pruefung_BR_MW", Label: "Die Reserven mit Marktwertbetrachtung liegen zwischen den Lasten und Reserven der F.101", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_BR_MW, bwr_MW_Zeitwert), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				ABS(bwr_BR_MW) <= IF(bwr_BR_MW < 0, nw101_Lasten_26, nw101_Reserven_26) + bwr_Toleranz_Reserven * kasse_BW_KA, NONE())`,
			Else: "bwr_BR_MW exceeds all the reserves or burdens in F.101",
		},
		{
			Name: "bwr_Pruefung_BR_MW_Teile", Label: "Die eingegebenen Reserven mit Marktwertbetrachtung sind Zeitwert minus Buchwert", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_BR_MW), GIVEN(bwr_MW_Buchwert)),
				ABS(WHEN(GIVEN(bwr_Mischfonds), bwr_BR_MW - SUM(bwr_Mischfonds.BR_Aktien), bwr_BR_MW) - bwr_MW_Zeitwert + bwr_MW_Buchwert)
				<= bwr_Toleranz_Reserven * bwr_MW_Buchwert, NONE())`,
			Else: "bwr_BR_MW is too far from what bwr_MW_Zeitwert, bwr_MW_Buchwert and the mixed funds give",
		},
		{
			Name: "bwr_Pruefung_Mischfonds_Anlage", Label: "Die gemischten Fonds haben die Werte der Anlage Fonds", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(KNOWN(bwr_Mischfonds.Abweichung), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				SUM(bwr_Mischfonds.Abweichung) <= bwr_Toleranz_Reserven * SUM(bwr_Mischfonds.Buchwert), NONE())`,
			Else: "a fund has other values in bwr_Mischfonds than in kasse_Fonds",
		},
		{
			Name: "bwr_Pruefung_Klassen", Label: "Die gestressten Anlagen umfassen die Aktien und Immobilien der Nw 671", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_Klassen.Marktwert), MONTH(kasse_Stichtag) = bwr_Bilanzmonat),
				SUM(bwr_Klassen.Marktwert) - SUMIFS(bwr_Klassen.Marktwert, bwr_Klassen.Klasse, "Renten")
				>= (1 - bwr_Toleranz_Anlagen) * (kasse_ZW_Aktien + kasse_ZW_Immobilien), NONE())`,
			Else: "the market values in bwr_Klassen fall far short of the equities and property in Nw 671; look for a lost row or thousands of euros",
		},
		{
			Name: "bwr_Pruefung_Szenarien", Label: "Die Ergebnisse des Stresstests haben die Größenordnung seiner Verluste", Unit: calc.Euro, Vital: true,
			Formula: `WHEN(ROWS(bwr_Szenarien.Ergebnis) > 1, MAX(MAX(bwr_Szenarien.Ergebnis), -MIN(bwr_Szenarien.Ergebnis))
				>= SUMPRODUCT(bwr_Klassen.Marktwert, bwr_Klassen.maxStress) / bwr_Faktor_Skala, NONE())`,
			Else: "the results in bwr_Szenarien are tiny beside the stress on bwr_Klassen; look for thousands of euros",
		},
		{
			Name: "bwr_Pruefung_BR_aktuell", Label: "Die späteren Reserven haben die Größenordnung derer am Stichtag", Unit: calc.Factor, Vital: true,
			Formula: `IF(bwr_BR * bwr_BR_aktuell <= 0, 1,
				MAX(ABS(bwr_BR), ABS(bwr_BR_aktuell)) / MAX(1, MIN(ABS(bwr_BR), ABS(bwr_BR_aktuell)))) <= bwr_Faktor_Skala`,
			Else: "bwr_BR_aktuell and bwr_BR" + apart,
		},
		{
			// A Zinszusatzreserve lowers kasse_dRz, as abgleich_Zins_Minderung allows for the members.
			Name: "bwr_Pruefung_Teilbestaende_Zins", Label: "Die Teilbestände ergeben etwa den durchschnittlichen Rechnungszins", Unit: calc.Rate, Vital: true,
			Formula: `ABS(SUMPRODUCT(bwr_Teilbestaende.DRst, bwr_Teilbestaende.Rz) / MAX(1, SUM(bwr_Teilbestaende.DRst)) - kasse_dRz)
				<= bwr_Toleranz_Zins + WHEN(AND(GIVEN(bwr_DRst_pauschal), KNOWN(kasse_D)), 2 * bwr_DRst_pauschal / MAX(1, SUM(bwr_Teilbestaende.DRst) * kasse_D), 0)`,
			Else: "the mean rate of bwr_Teilbestaende is too far from kasse_dRz",
		},
		{
			Name: "bwr_Pruefung_KA", Label: "Die Kapitalanlagen für Q passen zu denen der Bilanz", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(bwr_KA), ABS(bwr_KA - kasse_BW_KA) <= bwr_Toleranz_Anlagen * kasse_BW_KA, NONE())",
			Else:    "bwr_KA is too far from kasse_BW_KA",
		},
		{
			Name: "bwr_Pruefung_KA_DRst", Label: "Die Kapitalanlagen für Q haben die Größenordnung der Deckungsrückstellung", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(AND(GIVEN(bwr_KA), NOT(KNOWN(kasse_BW_KA))),
				MAX(bwr_KA, kasse_DRst) / MAX(1, MIN(bwr_KA, kasse_DRst)) <= bwr_Faktor_KA, NONE())`,
			Else: "bwr_KA and kasse_DRst" + apart,
		},
		{
			Name: "bwr_Pruefung_Groesse", Label: "Keine Reserve und kein Abzug ist größer als die Kasse", Unit: calc.Euro, Vital: true,
			Formula: `MAX(ABS(bwr_BR), ABS(bwr_BRv), bwr_Stress, bwr_SRKap, bwr_SRSol, bwr_NRB, bwr_Anrechnung)
				<= WHEN(KNOWN(kasse_BW_KA), kasse_BW_KA, GIVEN(bwr_KA), bwr_KA, kasse_DRst)`,
			Else: "the reserves, or one of the amounts taken off them, exceed the size of the fund; check the scale",
		},
		{
			Name: "bwr_Pruefung_VN", Label: "Die Posten gegenüber Versicherungsnehmern sind klein neben der Deckungsrückstellung", Unit: calc.Euro, Vital: true,
			Formula: "WHEN(GIVEN(bwr_Verb_VN, bwr_Ford_VN), MAX(bwr_Verb_VN, bwr_Ford_VN) <= kasse_DRst / bwr_Faktor_KA, NONE())",
			Else:    "bwr_Verb_VN or bwr_Ford_VN is too large beside kasse_DRst; check the scale",
		},
		{
			Name: "bwr_Pruefung_Solva", Label: "Die Solvabilitätskapitalanforderung passt zur Deckungsrückstellung", Unit: calc.Factor, Vital: true,
			Formula: `WHEN(GIVEN(bwr_Solva), IF(bwr_Solva = 0, 1,
				MAX(bwr_Solva, bwr_Solva_ueblich * kasse_DRst) / MAX(1, MIN(bwr_Solva, bwr_Solva_ueblich * kasse_DRst))) <= bwr_Faktor_Solva, NONE())`,
			Else: "bwr_Solva and what is usual for kasse_DRst differ by too large a factor; check the scale",
		},
		{
			Name: "bwr_Pruefung_Solva_vor3", Label: "Die frühere Solvabilitätskapitalanforderung passt zur heutigen", Unit: calc.Factor, Vital: true,
			Formula: "IF(bwr_Solva_vor3 = 0, 1, MAX(bwr_Solva, bwr_Solva_vor3) / MAX(1, MIN(bwr_Solva, bwr_Solva_vor3))) <= bwr_Faktor_Solva",
			Else:    "bwr_Solva_vor3 and bwr_Solva" + apart,
		},
		{
			Name: "bwr_Pruefung_Renten", Label: "Das Guthaben je Euro Jahresrente ist plausibel", Unit: calc.Factor, Vital: true,
			Formula: "WHEN(KNOWN(bwr_VGh_je_Rente), bwr_VGh_je_Rente <= bwr_BWF_max, NONE())",
			Else:    "the pensions in bwr_Vertraege are too small for their VGh; they must be yearly amounts in euros",
		},
		{
			Name: "bwr_Pruefung_BWF", Label: "Der Barwert je Euro Jahresrente ist plausibel", Unit: calc.Factor, Vital: true,
			Formula: "WHEN(GIVEN(bwr_Vertraege.BWF), AVERAGE(bwr_Vertraege.BWF), bwr_BWF) <= bwr_BWF_max",
			Else:    "the BWF is too high; it must be the value of one euro a year, not a month",
		},
	},
}

const apart = " are far apart; look for thousands of euros or a lost digit"

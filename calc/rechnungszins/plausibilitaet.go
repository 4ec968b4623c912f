package rechnungszins

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

// The paper sets none of these limits. They are wide: they are to catch thousands of euros, a lost digit or a lost row.
var plausibility = calc.Part{
	Title:  "Grenzen der Plausibilität",
	Source: declare.OwnRule,
	Figures: []calc.Figure{
		declare.Parameter("rz_Grenze_Zins", "Größter plausibler Betrag von hRz_A und jeder Komponente", calc.Rate, "15%"),
		declare.Parameter("rz_Grenze_Ertrag_min", "Kleinster plausibler laufender Ertrag der Kapitalanlagen", calc.Rate, "0.1%"),
		declare.Parameter("rz_Grenze_Ertrag_max", "Größter plausibler laufender Ertrag der Kapitalanlagen", calc.Rate, "9%"),
		declare.Parameter("rz_Grenze_w", "Kleinste plausible Quote w außer null", calc.Share, "0.1%"),
		{Name: "rz_Grenze_Faktor", Label: "Größtes plausibles Verhältnis von Beträgen gleicher Größenordnung", Unit: calc.Factor, Range: calc.AtLeast(1), Parameter: calc.Always("2")},
		declare.Parameter("rz_Toleranz_Klassen", "Tolerierte Abweichung der Anlageklassen von der Bilanz", calc.Share, "10%"),
		declare.Parameter("rz_Toleranz_Nw671", "Tolerierte Abweichung eingegebener Aktien und Immobilien von Nw 671", calc.Share, "2%"),
		declare.Parameter("rz_Toleranz_Bilanz", "Tolerierte Abweichung von Planung und Passiva von der Bilanz", calc.Share, "25%"),
		declare.Parameter("rz_Toleranz_BWR", "Tolerierter Überhang der Reserven, als Anteil der Kapitalanlagen", calc.Share, "1%"),
		declare.Parameter("rz_Toleranz_Zins", "Tolerierter Abstand zum durchschnittlichen Rechnungszins", calc.Rate, "1%"),
	},
	Checks: slices.Concat(rateChecks, assetChecks, liabilityChecks, planChecks),
}

var rateChecks = []calc.Check{
	{
		Name: "rz_Pruefung_hRz_A", Label: "hRz_A und seine Komponenten haben die Größe von Zinssätzen", Unit: calc.Rate, Vital: true,
		Formula: "MAX(ABS(rz_K1), ABS(rz_K2), ABS(rz_K3), ABS(rz_hRz_A)) <= rz_Grenze_Zins",
		Else:    "rz_hRz_A or a component is absurd; check the scale of the liabilities, the reserves and kasse_D",
	},
	{
		Name: "rz_Pruefung_Rz_max", Label: "Der höchste Rechnungszins liegt nicht unter dem durchschnittlichen", Unit: calc.Rate, Vital: true,
		// A mean that comes from the interest expense may exceed the one rate of a fund a little.
		Formula: "WHEN(GIVEN(rz_Rz_max), rz_Rz_max >= kasse_dRz, NONE())", Tolerance: "0.001",
		Else: "rz_Rz_max is below kasse_dRz",
	},
}

var assetChecks = []calc.Check{
	{
		Name: "rz_Pruefung_Klassen_Bilanz", Label: "In den Anlageklassen ist nichts Wesentliches vergessen oder doppelt", Unit: calc.Euro, Vital: true,
		Formula: "ABS(rz_NW_FI + rz_BW_A + rz_BW_I + rz_BW_sKA - kasse_BW_KA) <= rz_Toleranz_Klassen * kasse_BW_KA",
		Else:    "the asset classes miss kasse_BW_KA by more than nominal values explain; look for a lost class or thousands of euros",
	},
	{
		Name: "rz_Pruefung_Ertrag", Label: "Die Erträge passen zur Größe der Kapitalanlagen", Unit: calc.Euro, Vital: true,
		Formula: "rz_Ertrag_Bestand = MAX(rz_Grenze_Ertrag_min * kasse_BW_KA, MIN(rz_Grenze_Ertrag_max * kasse_BW_KA, rz_Ertrag_Bestand))",
		Else:    "rz_Ertrag_Bestand is implausible for kasse_BW_KA; check the scale of the yields and the market values",
	},
	{
		Name: "rz_Pruefung_NWA", Label: "Die Quote w ist null oder nicht verschwindend klein", Unit: calc.Ratio, Vital: true,
		Formula: "ABS(rz_w) >= IF(rz_w = 0, 0, rz_Grenze_w)",
		Else:    "rz_w is next to nothing; look for thousands of euros in the new investments",
	},
	// A typed market value that Nw 671 has too is compared with that.
	{
		Name: "rz_Pruefung_Zeitwert_A", Label: "Der Marktwert der Aktien liegt nicht weit unter dem Buchwert", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(AND(GIVEN(rz_MW_A), KNOWN(kasse_ZW_Aktien)), NONE(), rz_MW_A >= rz_BW_A / rz_Grenze_Faktor)",
		Else:    "rz_MW_A is far below rz_BW_A; check the scale",
	},
	{
		Name: "rz_Pruefung_Zeitwert_I", Label: "Der Marktwert der Immobilien liegt nicht weit unter dem Buchwert", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(AND(GIVEN(rz_MW_I), KNOWN(kasse_ZW_Immobilien)), NONE(), rz_MW_I >= rz_BW_I / rz_Grenze_Faktor)",
		Else:    "rz_MW_I is far below rz_BW_I; check the scale",
	},
	// Less than the market values show is no fault: reserves may be in use elsewhere.
	{
		Name: "rz_Pruefung_BWR", Label: "Die eingegebenen Reserven übersteigen nicht Markt- abzüglich Buchwerten", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(GIVEN(rz_BWR), rz_BWR <= rz_BWR_dauerhaft + rz_Toleranz_BWR * kasse_BW_KA, NONE())",
		Else:    "rz_BWR exceeds the lasting reserves less burdens that the market values show; those in bonds do not count, further ones go into rz_BWR_weitere",
	},
	{
		Name: "rz_Pruefung_BWR_weitere", Label: "Die dauerhaften Reserven übersteigen nicht alle stillen Reserven der F.101", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(AND(GIVEN(rz_BWR_weitere), KNOWN(nw101_Reserven_26)),
			rz_BWR_dauerhaft <= nw101_Reserven_26 + rz_Toleranz_BWR * kasse_BW_KA, NONE())`,
		Else: "with rz_BWR_weitere the lasting reserves exceed all hidden reserves of F.101",
	},
}

var liabilityChecks = []calc.Check{
	{
		Name: "rz_Pruefung_zP_DRst", Label: "Die eingegebenen zinsfordernden Passiva passen zur Deckungsrückstellung", Unit: calc.Euro, Vital: true,
		Formula: `WHEN(AND(GIVEN(rz_zP), KNOWN(kasse_DRst)),
			ABS(rz_zP - WHEN(KNOWN(rz_zP_DRst), rz_zP_DRst, kasse_DRst)) <= rz_Toleranz_Bilanz * kasse_DRst, NONE())`,
		Else: "rz_zP misses kasse_DRst by more than the limit; check the scale",
	},
	{
		Name: "rz_Pruefung_zP", Label: "Die eingegebenen zinsfordernden Passiva haben die Größenordnung der Kapitalanlagen", Unit: calc.Factor, Vital: true,
		Formula: "WHEN(AND(GIVEN(rz_zP), NOT(KNOWN(kasse_DRst))), MAX(rz_zP / kasse_BW_KA, kasse_BW_KA / rz_zP) <= rz_Grenze_Faktor, NONE())",
		Else:    "rz_zP misses kasse_BW_KA by more than the limit; check the scale",
	},
}

// planChecks look for slips in a typed plan. One that the projection lends starts from the books, and may run down to nothing.
var planChecks = []calc.Check{
	{
		Name: "rz_Pruefung_Planung_DR", Label: "Die Planung beginnt bei der bilanzierten Deckungsrückstellung", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(GIVEN(rz_Planung), ABS(INDEX(rz_Planung.DR, 1) - kasse_DRst) <= rz_Toleranz_Bilanz * kasse_DRst, NONE())",
		Else:    "the first row of rz_Planung misses kasse_DRst by more than the limit; check the scale",
	},
	{
		Name: "rz_Pruefung_Planung_KA", Label: "Die Planung beginnt bei den bilanzierten Kapitalanlagen", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(GIVEN(rz_Planung), ABS(INDEX(rz_Planung.BW_KA, 1) - kasse_BW_KA) <= rz_Toleranz_Bilanz * kasse_BW_KA, NONE())",
		Else:    "the first row of rz_Planung misses kasse_BW_KA by more than the limit; check the scale",
	},
	{
		Name: "rz_Pruefung_Planung_Zins", Label: "Die Planung beginnt beim durchschnittlichen Rechnungszins", Unit: calc.Rate, Vital: true,
		// The opening year's Rz may be empty, which an INDEX on that column would not allow.
		Formula: `WHEN(AND(GIVEN(rz_Planung), ROWS(rz_Planung.Jahr) > 1),
			ABS(2 * INDEX(rz_Planung.Zinsen, 2) / MAX(1, INDEX(rz_Planung.DR, 1) + INDEX(rz_Planung.DR, 2)) - kasse_dRz) <= rz_Toleranz_Zins, NONE())`,
		Else: "the first planned rate in rz_Planung misses kasse_dRz by more than the limit",
	},
	{
		Name: "rz_Pruefung_Planung_Jahr", Label: "Die Planung reicht über den Stichtag hinaus und beginnt nicht erst später", Unit: calc.Year,
		Formula: "WHEN(GIVEN(rz_Planung), YEAR(kasse_Stichtag) = MAX(MIN(rz_Planung.Jahr), MIN(MAX(rz_Planung.Jahr) - 1, YEAR(kasse_Stichtag))), NONE())",
		Else:    "rz_Planung should hold the year of kasse_Stichtag and the next",
	},
	{
		Name: "rz_Pruefung_Planung_Sprung", Label: "Die Beträge der Planung haben dieselbe Größenordnung", Unit: calc.Factor, Vital: true,
		Formula: "WHEN(KNOWN(rz_Planung.Probe), MAX(rz_Planung.Probe) <= rz_Grenze_Faktor, NONE())",
		Else:    "an amount of the plan is out of scale; see rz_Planung.Probe",
	},
}

package prognose

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const coreLabel = "Kern: Eigenmittel A ohne Nachrang- und Genussrechtskapital"

var hybridCaps = calc.Source{Title: "Versicherungsaufsichtsgesetz", Short: "VAG", Place: "§ 214 Abs. 5"}

var ownFunds = calc.Part{
	Title:  "Eigenmittel",
	Source: method,
	Tables: []calc.Table{ownFundsByYear},
	Figures: []calc.Figure{
		declare.Amount("prognose_Kern", coreLabel, "solva_Eigenmittel - solva_Eigenmittel_B - solva_Hybrid"),
		{
			Name: "prognose_Hybridgrenze", Label: "Nachrang- und Genussrechtskapital zählt bis zu diesem Anteil von Eigenmitteln und SCR", Unit: calc.Share,
			Range: calc.Between(0, 0.5), Source: hybridCaps, Unlisted: true,
			Default: `IF(solva_Hybrid_unbefristet >= solva_Hybrid, solva_Grenze_Hybrid,
				MIN(solva_Grenze_Hybrid, MAX(solva_Grenze_befristet, solva_Hybrid / MAX(1, MIN(solva_Eigenmittel, solva_SCR)))))`,
			Hint: "Leer: 50 %, wenn alles unbefristet ist. Sonst 25 %, oder der höhere Anteil am Stichtag.",
		},
		declare.Hinted(declare.Amount("prognose_Reserven_Renten", "Angerechnete stille Reserven, die in den Renten stecken", "MAX(0, solva_Stille_Reserven - MAX(0, prognose_Reserven))"),
			"Sie schwinden, wie die Renten der Liste fällig werden."),
	},
	Checks: []calc.Check{{
		Name: "prognose_Pruefung_Bilanz", Label: "Die Bilanz geht in jedem Jahr auf", Unit: calc.Euro, Vital: true, Tolerance: "1",
		Formula: "MAX(prognose_Eigenmittel.Bilanz) = MIN(prognose_Eigenmittel.Bilanz)",
		Else:    "the projected assets do not move with the reserve and the own funds; look for a typed step",
	}},
}

var ownFundsByYear = byScenario("prognose_Eigenmittel", "Eigenmittel je Szenario", "Prognose Eigenmittel", "",
	declare.Amount("Kern", coreLabel, `WHEN([t] = 0, prognose_Kern, PREV([Kern]) + INDEX(prognose_Anlagen.Ueberschuss, [Nr])
		- prognose_Beteiligung * MAX(0, INDEX(prognose_Anlagen.Ueberschuss, [Nr])) + INDEX(prognose_Jahreswerte.Einschuss, [t] + 1))`),
	declare.Hinted(declare.Amount("Reserven", "Angerechnete stille Reserven", `WHEN([t] = 0, solva_Stille_Reserven, MIN(solva_Stille_Reserven, MAX(0, INDEX(prognose_Uebrige.Reserven, [Nr]))
		+ prognose_Reserven_Renten * INDEX(prognose_Jahreswerte.Restbestand, [t] + 1) / MAX(1, prognose_BW_Renten)))`),
		"Wie am Stichtag, solange sie vorhanden sind."),
	declare.Amount("Weitere", "Weitere Eigenmittel B", "(solva_Eigenmittel_B - solva_Stille_Reserven) * INDEX(prognose_Bestand.Anteil, [t] + 1)"),
	declare.Amount("Hybrid_max", "Nachrang- und Genussrechtskapital, nach dem SCR begrenzt",
		"MAX(0, MIN(solva_Hybrid - INDEX(prognose_Jahreswerte.Getilgt, [t] + 1), prognose_Hybridgrenze * INDEX(prognose_Passiva.SCR, [Nr])))"),
	declare.Amount("Hybrid", "Auch nach den Eigenmitteln begrenzt",
		"WHEN([t] = 0, solva_Hybrid, MAX(0, MIN([Hybrid_max], prognose_Hybridgrenze / (1 - prognose_Hybridgrenze) * ([Kern] + [Reserven] + [Weitere]))))"),
	declare.Amount("Summe", "Eigenmittel", "[Kern] + [Reserven] + [Weitere] + [Hybrid]"),
	// Own funds that cover the SCR are large enough for all of Hybrid_max to count.
	declare.Hinted(declare.Amount("Soll", "Nötiger Kern",
		"MAX(INDEX(prognose_Passiva.SCR, [Nr]) - [Weitere], INDEX(prognose_Passiva.MCR, [Nr])) - [Reserven] - [Hybrid_max]"),
		"Damit sind SCR und Mindestkapitalanforderung gerade bedeckt."),
	declare.Hinted(declare.Amount("Bilanz", "Probe: übrige Posten der Bilanz",
		"INDEX(prognose_Anlagen.BW_KA, [Nr]) - INDEX(prognose_Passiva.DR, [Nr]) - [Kern] + INDEX(prognose_Jahreswerte.Getilgt, [t] + 1)"),
		"Sie bleiben wie am Stichtag."),
)

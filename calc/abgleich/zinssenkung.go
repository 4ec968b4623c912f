package abgleich

import (
	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/kasse"
)

// hiddenReserves tells a rate cut which hidden reserves it can realise, and what they count for in component III.
var hiddenReserves = calc.Part{
	Title:  "Stille Reserven für eine Zinssenkung",
	Source: kasse.Rechnungszins.Section("5.3.5"),
	Figures: []calc.Figure{
		declare.Amount("abgleich_Reserven_Saldo", "Stille Reserven abzüglich Lasten aller Kapitalanlagen",
			"WHEN(GIVEN(bwr_BR), bwr_BR, nw101_Reserven_26 - nw101_Lasten_26)"),
		{
			Name: "abgleich_Reserven_verplant", Label: "Für Solvabilität, Biometrie oder Kosten verplant", Unit: calc.Euro, Source: kasse.Rechnungszins.Section("3.1.3.1"),
			Formula: "WHEN(KNOWN(rz_BWR_Solva), rz_BWR_Solva, 0) + WHEN(GIVEN(rz_BWR_Verstaerkung), rz_BWR_Verstaerkung, 0)",
		},
		{Name: "abgleich_Reserven_K3", Label: "Reserven in Komponente III", Unit: calc.Euro, Formula: "MAX(0, rz_BWR)", Feeds: "zins_Reserven_K3"},
		{
			Name: "abgleich_Reserven_frei", Label: "Freie stille Reserven", Unit: calc.Euro, Feeds: "zins_Reserven_vorhanden",
			Formula: `WHEN(NOT(KNOWN(rz_BWR)), MAX(0, abgleich_Reserven_Saldo - abgleich_Reserven_verplant),
				KNOWN(abgleich_Reserven_Saldo), MAX(abgleich_Reserven_Saldo - abgleich_Reserven_verplant, abgleich_Reserven_K3), abgleich_Reserven_K3)`,
			Hint: "Mindestens die Reserven der Komponente III: Lasten, die sich von selbst auflösen, mindern sie nicht.",
		},
		{Name: "abgleich_K3", Label: "Komponente III, soweit aus Reserven", Unit: calc.Rate, Formula: "MAX(0, rz_K3)", Feeds: "zins_K3"},
		{Name: "abgleich_hRz_ohne", Label: "Höchstrechnungszins ohne alle Reserven", Unit: calc.Rate, Formula: "rz_hRz_A - abgleich_K3", Feeds: "zins_hRz_ohne"},
	},
	Checks: []calc.Check{{
		Name: "abgleich_Pruefung_Reserven_Nw101", Label: "Die stillen Reserven für die Zinssenkung stehen in der F.101", Unit: calc.Euro, Vital: true,
		Formula: "WHEN(GIVEN(zins_Reserven_vorhanden), zins_Reserven_vorhanden <= nw101_Reserven_26, NONE())", Tolerance: "1",
		Else: "zins_Reserven_vorhanden exceeds the hidden reserves of F.101",
	}, {
		// Else the same euro would make the rate adequate and pay for its cut. The margin is the least of those that the verdict weighs.
		Name: "abgleich_Pruefung_Reserven_doppelt", Label: "Der Rechnungszins im Bestand ist auch ohne die realisierten Reserven angemessen", Unit: calc.Rate,
		Formula: `WHEN(AND(GIVEN(zins_Reserven), KNOWN(zins_hRz_A)), IF(rz_Urteil_A = "angemessen", rz_hRz_A - zins_hRz_A, 0)
			<= MAX(0, MIN(rz_Abstand, WHEN(KNOWN(rz_Abstand_max), rz_Abstand_max, 1), WHEN(KNOWN(rz_Zinssaldo), rz_Zinssaldo / rz_zP, 1))), NONE())`,
		Else: "rz_Urteil_A holds only with hidden reserves that the financing realises from zins_Reserven; they cannot serve both",
	}},
}

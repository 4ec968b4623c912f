package beitragszusage

import (
	"slices"

	"bavcalc/calc"
)

// projected are the outputs of the projection's two kernels.
var projected = func() (names []string) {
	for _, table := range slices.Concat(typedPath.Tables, randomPaths.Tables) {
		for _, column := range table.Columns {
			if table.Kernel != nil && column.Formula == "" {
				names = append(names, table.Name+"."+column.Name)
			}
		}
	}
	return names
}()

var corrections = []calc.Correction{
	{
		Name: "rbz-abgang", Version: "0.2.0",
		Moves: slices.Concat(projected, []string{
			"rbz_KDG_Anwaerter", "rbz_KDG_Verrentung", "rbz_Puffer", "rbz_Puffer_eingebaut", "rbz_KDG_alt", "rbz_Barwert_tragbar",
			"rbz_Fehlbetrag_Anwaerter", "rbz_Faktor_Anwaerter", "rbz_Anwaerter.Zielrente_neu", "rbz_Barwert_Anwaerter_neu", "rbz_Barwert_Verrentung_neu",
			"rbz_Uebergang.Rente_angepasst", "rbz_Uebergang.Uebertrag", "rbz_Barwert_Verbleib", "rbz_Fehlbetrag_Abschluss", "rbz_Pruefung_Puffer",
		}),
		Text: calc.Say("Targets were adjusted before the leavers were booked, so a cut could make a buffer or be missing from the factor; " +
			"for schemes with transfers, and for every projection."),
	},
	{
		Name: "rbz-eigene-faktoren", Version: "0.2.0", Moves: []string{"rbz_Uebergang.BWF_Bewertung", "rbz_Uebergang.BWF_Verrentung"},
		Text: calc.Say("A saver's own factors were mixed with the table's at retirement, where the transfer had no factors of its own."),
	},
	{
		Name: "rbz-abwicklung", Version: "0.2.0",
		Moves: slices.Concat(projected, []string{
			"rbz_KDG_Rentner", "rbz_Barwert_tragbar", "rbz_Vermoegen_Anwaerter_neu", "rbz_Uebergang.Uebertrag", "rbz_Vermoegen_Anwaerter_Ende",
			"rbz_Vermoegen_Rentner_Ende",
		}),
		Text: calc.Say("Assets stayed with the savers after the last one had left, in the year's accounts and in the projection of a closed scheme."),
	},
	{
		Name: "rbz-invalide", Version: "0.2.0", Where: "rbz_Invalidenquote < 1",
		Moves: slices.Concat(projected, []string{
			"rbz_Rentenfaktoren.Invalide_m", "rbz_Rentenfaktoren.Invalide_w", "rbz_Rentenfaktoren.Invalide_V_m", "rbz_Rentenfaktoren.Invalide_V_w",
			"rbz_Rentner.Barwert", "rbz_Rentner.Rente_neu", "rbz_Uebergang.Umrechnung",
		}),
		Text: calc.Say("Disabled pensioners lacked the rest of their old-age pension, where rbz_Invalidenquote is under 1."),
	},
}

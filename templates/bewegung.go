package templates

import (
	_ "embed"

	"bavcalc/calc/bewegung"
	"bavcalc/workbook"
)

//go:embed examples/bewegung.txt
var bewegungExample string

var bewegungSubject = subject{bewegung.Module, []workbook.Form{
	lastYearsMembersForm, leaversForm, lastYearsBasisForm, lastYearsTableForm, official(bewegung.Module, "F.220.01"), official(bewegung.Module, "F.830.01"),
}, bewegungExample}

var lastYearsMembersForm = workbook.Form{
	Sheet: "Personen Vorjahr", Title: "Personen des Vorjahres",
	Note:   "Nur für die Bestandsbewegung. bavcalc template --from bringt die Liste aus dem letzten Ergebnis. Oder nennen Sie den alten Abzug auf dem Blatt Zuordnung.",
	Blocks: []workbook.Block{{Tables: []string{"bestand_Vorjahr"}, BlankRows: 25}},
}

var leaversForm = workbook.Form{
	Sheet: "Abgänge", Title: "Abgänge des Jahres",
	Note:   "Wer ohne Grund fehlt, zählt als sonstiger Abgang und wird in einer Warnung genannt.",
	Blocks: []workbook.Block{{Fields: []string{"bewegung_Stichtag_Vorjahr"}}, {Tables: []string{"bewegung_Abgaenge"}, BlankRows: 25}},
}

var lastYearsBasisForm = workbook.Form{
	Sheet: "Angaben Vorjahr", Title: "Bewertung des Vorjahres",
	Note: "Nur mit den Personen des Vorjahres. Jede andere Größe bestand_X, die sich geändert hat, heißt auf dem Blatt Vorgaben bewegung_X_Vorjahr.",
	Blocks: []workbook.Block{
		{Fields: []string{"bewegung_Zins_Vorjahr", "bewegung_Barwert_Vorjahr", "bewegung_Grundlagen_Stand"}},
		{Heading: "Teilbestände", Tables: []string{"bewegung_Teilbestaende_Vorjahr"}},
		{Heading: "Staffelzins", Tables: []string{"bewegung_Staffel_Vorjahr"}},
		{Heading: "Werte nach Alter", Tables: []string{"bewegung_Alterswerte_Vorjahr"}},
		{Heading: "Tatsächliche und erwartete Fälle", Tables: []string{"bewegung_Historie"}},
	},
}

var lastYearsTableForm = workbook.Form{
	Sheet: "Tafel Vorjahr", Title: "Biometrische Tafel des Vorjahres",
	Blocks: []workbook.Block{{Tables: []string{"bewegung_Tafel_Vorjahr"}}},
}

package templates

import (
	_ "embed"

	"bavcalc/calc/beitragszusage"
	"bavcalc/workbook"
)

//go:embed examples/beitragszusage.txt
var beitragszusageExample string

var beitragszusageSubject = subject{
	beitragszusage.Module,
	[]workbook.Form{schemeForm, schemeAssetsForm, saversForm, schemePensionersForm, retirementsForm, schemeProjectionForm},
	beitragszusageExample,
}

var schemeForm = workbook.Form{
	Sheet: "Plan Beitragszusage", Title: "Regeln der reinen Beitragszusage",
	Blocks: []workbook.Block{
		{Heading: "Rechnungsgrundlagen", Fields: []string{"rbz_Zins", "rbz_Zins_alt", "rbz_Rentenalter", "rbz_Invalidenquote", "rbz_Hinterbliebenenquote"}},
		{Heading: "Verrentung der Beiträge", Fields: []string{"rbz_Methode", "rbz_Zinsdifferenz", "rbz_Zinsdifferenz_Rente", "rbz_Pufferanteil", "rbz_Kostensatz"}},
		{Heading: "Anpassung der Zielrenten", Fields: []string{"rbz_Schwelle", "rbz_Kuerzung", "rbz_KDG_Pufferung"}},
		{Heading: "Anpassung der Renten", Fields: []string{"rbz_Ziel_Kuerzung", "rbz_Schwelle_Rentner", "rbz_Ziel_Erhoehung"}},
		{Heading: "Sicherungsrückstellung", Fields: []string{"rbz_Sicherung_Einsatz", "rbz_Anlage", "rbz_Zufuehrung_ab", "rbz_Zufuehrung_bis"}},
		{Heading: "Rentenübergang", Fields: []string{
			"rbz_Mitgabe", "rbz_Mitgabequote", "rbz_KDG_Mindestziel", "rbz_Spanne", "rbz_Beginn", "rbz_Abschlag", "rbz_Zuschlag",
		}},
	},
}

var schemeAssetsForm = workbook.Form{
	Sheet: "Vermögen Beitragszusage", Title: "Vermögen der reinen Beitragszusage",
	Note: "Füllen Sie einen der beiden ersten Abschnitte aus.",
	Blocks: []workbook.Block{
		{Heading: "Getrennt bekannte Vermögen", Fields: []string{"rbz_Vermoegen_Anwaerter", "rbz_Vermoegen_Rentner", "rbz_Sicherung"}},
		{Heading: "Nebenrechnung bei gemeinsamer Anlage", Fields: []string{
			"rbz_Vermoegen", "rbz_Vermoegen_Anwaerter_Vorjahr", "rbz_Vermoegen_Rentner_Vorjahr", "rbz_Sicherung_Vorjahr",
			"rbz_Beitraege", "rbz_Renten_gezahlt", "rbz_Sicherungsbeitraege",
		}},
		{Heading: "Übertragungen, Abfindungen und Abwicklung", Fields: []string{"rbz_Auszahlungen_Anwaerter", "rbz_Auszahlungen_Rentner", "rbz_Abwicklung"}},
		{Heading: "Abstimmung mit dem Vorjahr", Fields: []string{"rbz_Zielrenten_Vorjahr"}},
		{Heading: "Ohne Liste der Anwärter", Fields: []string{"rbz_Barwert_Anwaerter", "rbz_Barwert_Verrentung", "rbz_Barwert_alt"}},
		{Heading: "Ohne Liste der Rentner", Fields: []string{"rbz_Barwert_Rentner"}},
	},
}

var saversForm = workbook.Form{
	Sheet: "Anwärter", Title: "Anwärter der reinen Beitragszusage",
	Blocks: []workbook.Block{{Tables: []string{"rbz_Anwaerter"}, BlankRows: 25}},
}

var schemePensionersForm = workbook.Form{
	Sheet: "Rentner", Title: "Rentner der reinen Beitragszusage",
	Blocks: []workbook.Block{{Tables: []string{"rbz_Rentner"}, BlankRows: 25}},
}

var retirementsForm = workbook.Form{
	Sheet: "Übergänge", Title: "Rentenübergänge und andere Abgänge der Anwärter",
	Blocks: []workbook.Block{{Tables: []string{"rbz_Uebergang"}}},
}

var schemeProjectionForm = workbook.Form{
	Sheet: "Angaben Hochrechnung", Title: "Hochrechnung der reinen Beitragszusage",
	Blocks: []workbook.Block{
		{Heading: "Bestand", Fields: []string{
			"rbz_Beitragsdynamik", "rbz_Sicherungsbeitragssatz", "rbz_Neuzugang", "rbz_Eintrittsalter", "rbz_Musteralter", "rbz_Mustergeschlecht",
		}},
		{Heading: "Zufallspfade", Fields: []string{"rbz_Rendite_erwartet", "rbz_Volatilitaet", "rbz_Jahre", "rbz_Pfade", "rbz_Startwert"}},
		{Heading: "Eigener Pfad", Tables: []string{"rbz_Pfad"}, BlankRows: 20},
	},
}

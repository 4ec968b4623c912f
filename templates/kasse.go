package templates

import (
	_ "embed"

	"bavcalc/calc/kasse"
	"bavcalc/workbook"
)

//go:embed examples/kasse.txt
var kasseExample string

var kasseSubject = subject{kasse.Module, []workbook.Form{
	fundForm,
	official(kasse.Module, "F.100.01"), official(kasse.Module, "F.200.01"), official(kasse.Module, "F.300.01"),
	official(kasse.Module, "F.101.01"), official(kasse.Module, "F.121.01"), official(kasse.Module, "F.201.01"), official(kasse.Module, "F.222.01"),
	official(kasse.Module, "F.800.01"), official(kasse.Module, "F.810.01"), official(kasse.Module, "F.801.01"),
	nw671Form, fundsForm, nw683Form,
}, kasseExample}

const notTheOfficialForm = "Gegliedert nach den Angaben, die die DAV diesem Formblatt entnimmt; keine Abschrift des amtlichen Vordrucks."

var fundForm = workbook.Form{
	Sheet: "Bilanz", Title: "Kasse und Bilanz",
	Blocks: []workbook.Block{
		{Heading: "Kasse", Fields: []string{"kasse_Name", "kasse_Stichtag", "kasse_D", "kasse_dRz", "kasse_Rechtsform"}},
		{
			Heading: "Was in keinem Formular steht",
			Fields:  []string{"bilanz_DRst_unverzinst", "bwr_DRst_pauschal", "bilanz_Vorauszahlungen"},
		},
		{
			Heading: "Posten der Bilanz", Note: "Hat die Mappe die amtlichen Formulare, füllen Sie diese aus und lassen die folgenden Felder leer.",
			Fields: []string{
				"kasse_BW_KA", "bwr_Ford_VN", "bilanz_Guthaben", "bilanz_Zinsabgrenzung", "bilanz_Gruendungsstock", "bilanz_Nachrang", "bilanz_Beitragsuebertraege",
				"kasse_DRst", "kasse_RfB", "kasse_RfB_frei", "bilanz_Pensionsrueckstellung", "bwr_Verb_VN", "bwr_Ansammlung",
			},
		},
		{
			Heading: "Verzinsung der Deckungsrückstellung", Note: "Nur nötig, wenn der durchschnittliche Rechnungszins oben leer bleibt und es keine Gewinnzerlegung gibt.",
			Fields: []string{"bilanz_Zinsaufwand", "bilanz_DRst_Vorjahr"},
		},
	},
}

var nw671Form = workbook.Form{
	Sheet: "Nw 671", Title: "Nw 671: Buch- und Zeitwerte der Kapitalanlagen", Caveat: notTheOfficialForm,
	Blocks: []workbook.Block{{
		Note: "Die ersten vier Zeilen gelten für den Direktbestand. Tragen Sie 0 ein, wo es nichts gibt.",
		Grid: &workbook.Grid{
			Corner:  "Anlageklassen",
			Columns: []workbook.GridColumn{{Title: "Buchwert", Unit: "Euro"}, {Title: "Zeitwert", Unit: "Euro"}},
			Rows: []workbook.GridRow{
				assetClass("Renten", "Festverzinsliche Wertpapiere, Darlehen, Hypotheken und Namenspapiere"),
				assetClass("Aktien", "Aktien und Beteiligungen"),
				assetClass("Immobilien", "Immobilien"),
				assetClass("Sonstige", "Sonstige Kapitalanlagen: Festgelder, Policendarlehen"),
				assetClass("Fonds", "Investmentfonds, einzeln in der Anlage Fonds"),
			},
		},
	}},
}

func assetClass(class, label string) workbook.GridRow {
	return workbook.GridRow{Label: label, Names: []string{"nw671_BW_" + class, "nw671_ZW_" + class}}
}

var fundsForm = workbook.Form{
	Sheet: "Anlage Fonds", Title: "Anlage Fonds", Caveat: notTheOfficialForm,
	Blocks: []workbook.Block{
		{Heading: "Zusammensetzung der Fonds", Tables: []string{"kasse_Fonds"}, BlankRows: 12},
		{Heading: "Gemischte Fonds im Anlagevermögen", Tables: []string{"bwr_Mischfonds"}, BlankRows: 5},
	},
}

var nw683Form = workbook.Form{
	Sheet: "Nw 683", Title: "Nw 683: Stresstest", Caveat: notTheOfficialForm,
	Blocks: []workbook.Block{
		{Heading: "Festverzinsliche Kapitalanlagen", Fields: []string{
			"rz_NW_FI_UV", "rz_NW_FI_gF", "rz_NW_FI_AV", "rz_DV_FI", "rz_NW_D", "rz_DV_D", "rz_NW_H", "rz_DV_H", "rz_NW_N", "rz_DV_N", "rz_p_HY",
		}},
		{Heading: "Aktien, Immobilien und sonstige Kapitalanlagen", Fields: []string{
			"rz_MW_A", "rz_BW_A", "rz_MW_I", "rz_BW_I", "rz_Ren_I", "rz_BW_sKA", "rz_DV_sKA",
		}},
		{Heading: "Kapitalanlagen mit Marktwertbetrachtung (Seite 1)", Fields: []string{"bwr_MW_Zeitwert", "bwr_MW_Buchwert", "bwr_BR_MW"}},
		{Heading: "Marktänderungsrisiko", Tables: []string{"bwr_Klassen"}, BlankRows: 5},
		{Heading: "Ergebnis des Stresstests (Seite 4)", Fields: []string{"bwr_BR_Besonderheiten"}, Tables: []string{"bwr_Szenarien"}, BlankRows: 6},
	},
}

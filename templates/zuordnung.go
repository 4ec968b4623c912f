package templates

import (
	"bavcalc/calc/zuordnung"
	"bavcalc/workbook"
)

var zuordnungSubject = subject{module: zuordnung.Module, forms: []workbook.Form{mappingForm, recordForm}}

var mappingForm = workbook.Form{
	Sheet: "Zuordnung", Title: "Zuordnung Ihrer eigenen Dateien", Widths: []float64{36, 32, 24, 36, 36},
	Note: "Nur nötig, wenn Listen oder Werte aus eigenen Dateien kommen. Ziehen Sie eine solche Datei auf bavcalc.exe, " +
		"so entsteht eine Mappe, in der dieses Blatt vorgeschlagen ist.",
	Blocks: []workbook.Block{
		{Tables: []string{"bavcalc_Quellen"}, BlankRows: 4},
		{Tables: []string{"bavcalc_Zuordnung"}},
		{Tables: []string{"bavcalc_Codes"}, BlankRows: 6},
	},
}

var recordForm = workbook.Form{
	Sheet: "Einleseprotokoll", Title: "Einleseprotokoll", Widths: []float64{20, 24, 14, 22, 26, 36, 10, 17, 17},
	Blocks: []workbook.Block{{Tables: []string{"bavcalc_Protokoll"}}},
}

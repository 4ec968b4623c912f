package read_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/internal/xlsx"
)

func TestReadsNamesHoweverSpelledAndScoped(t *testing.T) {
	typeRows(t, "LESE_Größe=$A$1", typedRow{5}).read().has("lese_Groesse", "5").says()
	typeRows(t, "", typedRow{5}).define("lese_Betrag", "Sheet1!$A$1", "Sheet1").read().has("lese_Betrag", "5").says()
	typeRows(t, "lese_Betrag=A1", typedRow{5}).define("lese_Betrag", "Sheet1!$A$1", "Sheet1").read().says()
	typeRows(t, "lese_Betrag=A1", typedRow{5, 6}).define("lese_Betrag", "Sheet1!$B$1", "Sheet1").read().says("error.*defined twice")
	typeRows(t, "Wert=A1", typedRow{5}).define("lese_Betrag", "Wert", "").define("lese_Zins", "3.5%", "").define("lese_Tag", `"31.12.2025"`, "").
		read().has("lese_Betrag", "5").has("lese_Zins", "0.035").has("lese_Tag", "2025-12-31").says()
}

func TestReadsPastStrayNamesButNotBrokenOnesOfOurs(t *testing.T) {
	typeRows(t, "lese_Betrag=A1").define("Altbestand", "#REF!$A$1", "").define("Kurs", "[1]Blatt!$A$1", "").read().says()
	typeRows(t, "Anderes=A1").read().says("note.*has no defined name of bavcalc")
	typeRows(t, "lese_Betarg=A1").read().says("warning.*did you mean lese_Betrag")
	for _, broken := range []string{"Sheet1!#REF!", "[1]Sheet1!$A$1", "Sheet1!$A$1,Sheet1!$B$2", "Sheet1!$A$1*2", "lese_Betrag"} {
		typeRows(t, "").define("lese_Betrag", broken, "").read().says("error.*not to cells of this workbook")
	}
	typeRows(t, "lese_Betrag=A1:A2", typedRow{1}).read().says("error.*stands for one cell")
}

func TestReadsAwkwardSheetNames(t *testing.T) {
	for _, name := range []string{"O'Neil's Kasse", "Achtung! A1", "2025", "Übersicht & <mehr>", " a,b $ "} {
		book := typeRows(t, "")
		_, err := book.NewSheet(name)
		require.NoError(t, err)
		require.NoError(t, book.SetCellValue(name, "B2", 5))
		book.define("lese_Betrag", xlsx.Quote(name)+"$B$2", "").read().has("lese_Betrag", "5").says()
	}
}

func TestReadsMergedSingleCells(t *testing.T) {
	for _, cells := range []string{"A1", "A1:B2", "B2"} {
		typeRows(t, "lese_Betrag="+cells, typedRow{5}).merge("A1", "B2").read().has("lese_Betrag", "5").says()
	}
	typeRows(t, "lese_Betrag=A1 lese_Groesse=A2", typedRow{5}).merge("A1", "A2").read().says("error.*lese_Groesse.*merged")
}

func TestReadsExcelTables(t *testing.T) {
	for _, c := range []struct{ table, refersTo string }{{"lese_Liste", ""}, {"Tabelle1", "Tabelle1[#All]"}, {"Tabelle1", "Tabelle1[]"}} {
		book := typeRows(t, "", typedRow{"ID", "Rente"}, typedRow{"A", 1}, typedRow{"B", 2})
		require.NoError(t, book.AddTable("Sheet1", &excelize.Table{Range: "A1:B3", Name: c.table}))
		if c.refersTo != "" {
			book.define("lese_Liste", c.refersTo, "")
		}
		book.read().has("Rente", "1 2").says()
	}
}

func TestReadingCountsManyUnknownNames(t *testing.T) {
	book := typeRows(t, "")
	for i := range 500 {
		book.define(fmt.Sprint("lese_alt_", i), "Sheet1!A1", "")
	}
	patterns := make([]string, 11)
	patterns[10] = "warning.*and 490 more"
	book.read().says(patterns...)
}

package read_test

import (
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/workbooktest"
)

const twoMembers = "ID;Rente\nA;100,50\nB;200,25\n"

func TestNoRowIsLostInSilence(t *testing.T) {
	gap := make([]typedRow, 40)
	threeMembersAnd(t, "lese_Liste=A1:C4", append(gap, typedRow{nil, "D", 1}, typedRow{nil, "E", 2})...).
		read().has("ID", "A B C").says("warning.*B45.*rows like its own that are not read: 2")
	readList(t, twoMembers+"\n\n\nC;1,00\n").has("ID", "A B C").says()

	readList(t, "ID;Name;Rente\nA;\"Meier;1,00\nB;Schulz;2,00\nC;Weber\";3,00\n").has("ID", "A B C").says("warning.*row 2.*stray quotation mark")
	readList(t, "ID;Name;Rente\nA;\"Meier,\nHans\";1,00\n").has("ID", "A").says()

	readList(t, "ID;Rente;Beitrag\nA;100,50;1,00\nB;200,25;2,00\nC;30").says("error.*A4.*ends in the middle of this line")
	readList(t, twoMembers+"C;30").says(`warning.*A4.*check its last value, "30"`)
	readList(t, twoMembers+"C;300,75").says()
	readList(t, "ID;Rente\nA;1200\nB;960\nC;7100\nD;84").says(`warning.*check its last value, "84"`)
	readList(t, "ID;Rente\nA;1200\nB;960\nC;7100\nD;8400").says()
}

func TestTotalsAndCountsAreHeldToTheRows(t *testing.T) {
	for _, foot := range []string{"*;300,75", "**;300,75", "Summe;300,75", "(2 rows)", "(2 Zeilen betroffen)", "2 Datensätze", "Anzahl;2"} {
		readList(t, twoMembers+foot+"\n").has("ID", "A B").says("note.*totals is not read")
	}
	readList(t, twoMembers+"*;400,75\n").has("ID", "A B").says("warning.*not the sum of the rows above")
	readList(t, twoMembers+"(3 rows)\n").says("warning.*counts 3 rows, but 2 are read")
	readList(t, "ID;Rente\n--;-----\nA;1,00\n").has("ID", "A").says()
}

func TestALinkToAnEmptyCellIsEmpty(t *testing.T) {
	for _, formula := range []string{"B1", "$B$1*1000", "+Sheet1!B1", "SUM(B1:B9)", "C1"} {
		typeRows(t, "lese_Betrag=A1", typedRow{typedFormula{formula, 0}, nil, typedFormula{"B1", 0}}).read().has("lese_Betrag", "").says("warning.*refers to an empty cell")
	}
	for _, formula := range []string{"B1", "B1-B1+C1", `IF(C1="",0,C1)`} {
		typeRows(t, "lese_Betrag=A1", typedRow{typedFormula{formula, 0}, 0}).read().has("lese_Betrag", "0").says()
	}
	typeRows(t, "lese_Betrag=A1", typedRow{typedFormula{"VLOOKUP(1,C1:D9,2,0)", 0}}).read().has("lese_Betrag", "0").says("warning.*fetches 0")
	typeRows(t, "lese_Liste=A1:B3", typedRow{"ID", "Rente"}, typedRow{"A", typedFormula{"E2*12", 0}}, typedRow{typedFormula{"D3", 0}, typedFormula{"E3*12", 0}}).
		read().has("ID", "A").says("error.*B2.*is empty", "warning.*B2.*refers to an empty cell")
}

func TestAFormulaThatWasNeverWorkedOutGivesNoValue(t *testing.T) {
	calculated := func(properties excelize.CalcPropsOptions, stored int) readOutcome {
		book := typeRows(t, "lese_Betrag=A1", typedRow{typedFormula{"B1*2", stored}, 21})
		require.NoError(t, book.SetCalcProps(&properties))
		return book.read()
	}
	calculated(excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}, 0).says("error.*A1.*only a placeholder")
	calculated(excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}, 42).has("lese_Betrag", "42").says("warning.*recalculated on opening")
	calculated(excelize.CalcPropsOptions{CalcMode: new("manual")}, 40).says("warning.*manual calculation")
}

func TestNoScaleIsGuessed(t *testing.T) {
	readList(t, "ID;Rente;Quote\nA;8.424;0.6\nB;960;0.55\n").says("error.*B2.*8424 in German and 8.424 in English")
	readList(t, "ID;Rente;Quote\nA;8.424;0,6\nB;960;0,55\n").has("Rente", "8424 960").says()
	for _, format := range []string{`#,##0 "DM"`, `#,##0.00 [$$-409]`, `[$CHF] #,##0`, `#,##0 "€/Monat"`, `0 "mtl."`} {
		typeRows(t, "lese_Liste=A1:B2", typedRow{"ID", "Rente"}, typedRow{"A", typedFormat{700, format}}).read().says("warning.*lese_Liste.Rente")
	}
	for _, title := range []string{"Bestand, Beträge in DM", "Renten in USD", "Monatsbeträge in EUR", "Alle Werte monatlich"} {
		readList(t, title+"\n"+twoMembers).says("warning.*" + title)
	}
	readList(t, "Bestand zum Monatsende\n"+twoMembers).says()
}

func TestANumberIsADateOnlyIfItCanBeNothingElse(t *testing.T) {
	born := func(days ...any) readOutcome {
		rows := []typedRow{{"ID", "Rente", "Geburt"}}
		for i, day := range days {
			rows = append(rows, typedRow{string(rune('A' + i)), 1 + 9*i, day})
		}
		return typeRows(t, "lese_Liste=A1:C9", rows...).read()
	}
	born(10250).says("error.*C2.*found the number 10250")
	born(10250, 18399).has("Geburt", "1928-01-23 1950-05-16").says()
	born(typedFormat{10250, "dd.mm.yyyy"}).has("Geburt", "1928-01-23").says()
	born(typedFormat{2958465, "dd.mm.yyyy"}).says("error.*C2.*found 9999-12-31")
	readList(t, "ID;Rente;Geburt\nA;1;31.12.9999\n").says("error.*found 31.12.9999")
	readList(t, "ID;Rente;Geburt\nA;1;01FEB1950\n").has("Geburt", "1950-02-01").says()
}

func TestAnUnreadColumnOfAmountsIsNamedWhileOneIsMissing(t *testing.T) {
	readList(t, "ID;Rente;Prämie\nA;1;253,50\n").says(`warning.*"Prämie" are not read, while the list has no Beitrag`)
	readList(t, "ID;Rente;Beitrag;Prämie\nA;1;2;253,50\n").says()
	readList(t, "ID;Rente;PLZ;Eintrittsjahr;Name\nA;1;50667;1998;Meier\n").says()
	readList(t, "Kennung;Jahresrente\nA;1\n").has("Rente", "1").says()
}

func TestReadsWhatDatabasesWriteForNothing(t *testing.T) {
	for _, word := range []string{"NA", "NULL", "n/a", `\N`, "-"} {
		readList(t, "ID;Rente;Beitrag\nNA;1;"+word+"\nB;2;5\n").has("ID", "NA B").has("Beitrag", " 5").says("note.*C1")
	}
	readList(t, "ID;Rente\nA;NULL\n").says("error.*B2.*is empty")
	readList(t, "ID;Rente\nA; -   € \nB;\" -   \"\n").has("Rente", "0 0").says()
}

func TestReadsPartsInUTF16(t *testing.T) {
	parts := workbooktest.Parts(t, typeRows(t, "lese_Name=A1 lese_Betrag=B1", typedRow{"Müller", 5}).bytes())
	for name, text := range parts {
		wide := []byte{0xFF, 0xFE}
		for _, unit := range utf16.Encode([]rune(strings.Replace(text, "UTF-8", "UTF-16", 1))) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		parts[name] = string(wide)
	}
	readWorkbook(t, workbooktest.Pack(t, parts)).has("lese_Name", "Müller").has("lese_Betrag", "5").says()
}

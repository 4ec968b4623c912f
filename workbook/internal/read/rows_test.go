package read_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/workbooktest"
)

const totalNote = "note.*row of totals is not read"

// threeMembersAnd types three members in the rows 2 to 4, and the given rows under them.
func threeMembersAnd(t *testing.T, names string, rows ...typedRow) typedBook {
	return typeRows(t, names, append([]typedRow{{"Name", "ID", "Rente"}, {"Summe", "A", 10}, {"Total", "B", 20}, {"c", "C", 40}}, rows...)...)
}

func TestReadsNoTotalAsAMember(t *testing.T) {
	for _, total := range []typedRow{
		{nil, "Summe", 70}, {nil, "GESAMT:", "70,00"}, {nil, "Summe der Verträge", 71}, {nil, "Σ", 70}, {nil, "Ergebnis", 70},
		{"Insgesamt", nil, 70}, {nil, "Bestand gesamt", 70}, {nil, "Total 2025", 70},
		{nil, "alle", typedFormula{"SUM(C2:C4)", 70}}, {nil, 3, typedFormula{"SUBTOTAL(109,Tabelle1[Rente])", 70}},
		{nil, nil, typedFormula{"ROUND(SUM($C$2:$C$4),2)", 70}},
	} {
		for _, names := range []string{"lese_Liste=A1:C4", "lese_Liste=A1:C5", "lese_Liste=$A:$C"} {
			threeMembersAnd(t, names, total).read().has("ID", "A B C").says(totalNote)
		}
	}
	threeMembersAnd(t, "lese_Liste=A1:C5", typedRow{nil, nil, 70}).read().has("ID", "A B C").says(totalNote)
	threeMembersAnd(t, "lese_Liste=A1:C5", typedRow{nil, "Gesamt", 99}).read().has("ID", "A B C").says("warning.*not the sum")
	threeMembersAnd(t, "lese_Liste=A1:C9", typedRow{nil, "Summe", 70}, typedRow{nil, "Vorjahr", 65}).read().has("ID", "A B C").says(totalNote, totalNote)
}

func TestReadsNoCountAsAMember(t *testing.T) {
	readList(t, "ID;Rente\nA;10\nB;20\nAnzahl Datensätze;2").has("ID", "A B").says(totalNote)
	for _, count := range []string{"(2 rows)", "(2 Zeilen betroffen)", "2 rows selected.", "2 Datensätze exportiert", "Anzahl: 2", "(2 row(s) affected)"} {
		readList(t, "ID;Rente\n--;-----\nA;10\nB;20\n\n"+count+"\n").has("ID", "A B").says(totalNote)
		readList(t, "ID;Rente\nA;10\n"+count+"\n").has("ID", "A").says("warning.*counts 2 rows, but 1 are read")
	}
	readList(t, "Zeile;Rente;Notiz\n1;10;Summe zweier Renten\nSumme;10;").has("Rente", "10")
}

func TestReadsNoSubtotalAsAMember(t *testing.T) {
	readList(t, "ID;Rente\nSumme;33\nA;1\nB;2\naktiv Ergebnis;3\nC;10\nD;20\nZwischensumme;30\nGesamtergebnis;33").
		has("ID", "A B C D").says(totalNote, totalNote, totalNote, totalNote)
}

func TestReadsMembersThatOnlyResembleTotals(t *testing.T) {
	for _, member := range []typedRow{
		{nil, "Total Return", 5}, {nil, "Summer", 5}, {nil, "Vorjahr", 5}, {nil, "D", typedFormula{"SUM(E5:G5)", 5}}, {nil, "D", typedFormula{"SUM(C2:C4)/14", 5}},
	} {
		threeMembersAnd(t, "lese_Liste=A1:C5", member).read().has("Rente", "10 20 40 5").says()
	}
	readList(t, "ID;Alter\nA;1\nGesamt;2").has("ID", "A Gesamt")
	threeMembersAnd(t, "lese_Liste=A1:C5", typedRow{nil, "D", 70}).read().has("ID", "A B C D").says("warning.*is the sum of those above")
	threeMembersAnd(t, "lese_Liste=A1:C5", typedRow{nil, "D", "Summe fehlt"}).read().says("error.*C5")
}

func TestReadsNoTotalOfAnExcelTable(t *testing.T) {
	book := threeMembersAnd(t, "", typedRow{nil, "Mittel", 23}, typedRow{nil, "X", 1})
	require.NoError(t, book.AddTable("Sheet1", &excelize.Table{Range: "A1:C5", Name: "lese_Liste"}))
	parts := workbooktest.Parts(t, book.bytes())
	parts["xl/tables/table1.xml"] = strings.Replace(parts["xl/tables/table1.xml"], " ref=", ` totalsRowCount="1" ref=`, 1)
	readWorkbook(t, workbooktest.Pack(t, parts)).has("ID", "A B C").says()
}

func TestReadsRowsUnderTheRangeUpToSomethingElse(t *testing.T) {
	const names, below, ends = "lese_Liste=A1:C4", "note.*lie under the named range", "warning.*the list ends above this row"
	d, e := typedRow{nil, "D", 1}, typedRow{nil, "E", 2}
	threeMembersAnd(t, names, d, e).read().has("ID", "A B C D E").says("A5:C6.*lie under")
	threeMembersAnd(t, names+" Druck=A1:Z99", d).read().has("ID", "A B C D").says(below)
	threeMembersAnd(t, names+" lese_Betrag=C5", d).read().has("ID", "A B C").says()
	threeMembersAnd(t, names+" Nebenrechnung=B6:C9", d, e).read().has("ID", "A B C D").says(below)
	threeMembersAnd(t, names, typedRow{nil, "ID", "Rente"}, d).read().has("ID", "A B C").says(ends)
	threeMembersAnd(t, names, typedRow{nil, "Nebenrechnung"}, d).read().has("ID", "A B C").says(ends)
	threeMembersAnd(t, names, typedRow{nil, "Summe", 70}, d).read().has("ID", "A B C").says(ends, totalNote)
	threeMembersAnd(t, names, nil, d).read().has("ID", "A B C").says(ends)
	threeMembersAnd(t, names, nil, typedRow{nil, "Planung"}, d).read().has("ID", "A B C").says(ends)
	threeMembersAnd(t, names, nil, nil, nil, nil, nil, d, e).read().has("ID", "A B C").says("warning.*B10.*not read: 2")
	typeRows(t, names, typedRow{nil, "ID", "Rente"}, nil, nil, nil, nil, nil, d).read().says(ends)
}

func TestReadsRangesFarLongerThanTheirData(t *testing.T) {
	for _, cells := range []string{"A2:C1048576", "$A:$C", "$2:$9999", "A2:XFD1048576"} {
		typeRows(t, "lese_Liste="+cells, typedRow{"Bestand"}, typedRow{"ID", "Rente"}, typedRow{"A", 1}, nil, typedRow{" ", typedFormula{`" "`, " "}}, typedRow{"B", 2}).
			read().has("ID", "A B").says()
	}
}

func TestReadsHiddenRowsWithANote(t *testing.T) {
	book := threeMembersAnd(t, "lese_Liste=A1:C4")
	require.NoError(t, book.SetRowVisible("Sheet1", 3, false))
	book.read().has("ID", "A B C").says("note.*hidden or filtered rows are read too: 1")
}

func TestReadsPastRemarksButNotPastAMemberWithoutFigures(t *testing.T) {
	const names, note = "lese_Liste=A1:C9", "note.*this remark is not read"
	for _, remark := range []string{"* vorläufig", "Quelle: Verwaltung", "1) ohne Waisen"} {
		threeMembersAnd(t, names, typedRow{nil, remark}).read().has("ID", "A B C").says(note)
	}
	threeMembersAnd(t, names, typedRow{nil, "alle Werte sind noch ungeprüft"}).read().has("ID", "A B C").says("warning.*this remark")
	threeMembersAnd(t, names, typedRow{"nur in einer fremden Spalte"}).read().has("ID", "A B C").says()
	threeMembersAnd(t, names, typedRow{nil, "Rentner"}).merge("B5", "C5").read().has("ID", "A B C").says("warning.*this remark")
	threeMembersAnd(t, names, typedRow{"Name", "ID", "Rente"}, typedRow{nil, "D", 1}).read().has("ID", "A B C D").says()
	for _, id := range []string{"D", "Meier, Hans", "Standard", "4711"} {
		threeMembersAnd(t, names, typedRow{nil, id}).read().says("error.*C5.*empty")
	}
	threeMembersAnd(t, names, typedRow{"Meier", "Standard Life Euro Fonds A"}).read().says("error.*C5.*empty")
}

func TestReadsMergedCellsInAList(t *testing.T) {
	list := func(rows ...typedRow) typedBook {
		return typeRows(t, "lese_Liste=A1:D9", append([]typedRow{{"ID", "Rente", "Beitrag", "Status"}, {"A", 1, 2, "aktiv"}}, rows...)...)
	}
	list(typedRow{"B", 3, 4}).merge("D2", "D3").read().has("Status", "aktiv aktiv").says()
	list().merge("A2", "A3").merge("B2", "B3").read().has("Rente", "1").says()
	list(typedRow{"B", 3}).merge("C2", "C3").read().says(`error.*C3.*merged with others \(C2:C3\)`)
	list(typedRow{"B", 3}).merge("B3", "C3").read().says("error.*C3.*merged")

	parts := workbooktest.Parts(t, list(typedRow{"versteckt", 9}).bytes())
	const sheet = "xl/worksheets/sheet1.xml"
	parts[sheet] = strings.Replace(parts[sheet], "</sheetData>", `</sheetData><mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B2:B3"/></mergeCells>`, 1)
	readWorkbook(t, workbooktest.Pack(t, parts)).has("Rente", "1").says()
}

func TestReadsColumnKeys(t *testing.T) {
	readList(t, " rente\u00a0;Bemerkung;id\n1;x;A").has("Rente", "1").says()
	readList(t, "ID;Rente;RENTE\nA;1;2").says("error.*C1.*there twice")
	for _, heading := range []string{"Beitag", "Beitrag mtl.", "Beitrag in %", "Monatsbeitrag"} {
		readList(t, "ID;Rente;"+heading+"\nA;1;2").has("Beitrag", "").says("warning.*did you mean Beitrag")
	}
	typeRows(t, "lese_Liste=A1:B2", typedRow{"ID", "Rente", "Beitrag"}, typedRow{"A", 1, 2}).read().has("Beitrag", "2")
	typeRows(t, "lese_Liste=A2:B2", typedRow{"ID", "Rente"}, typedRow{"A", 1}).read().says("error.*the first row must hold the column keys")
}

// The list is long enough to be shared between cores, and only its last text shows the style.
func TestReadsALongListInOrder(t *testing.T) {
	const rows = 12_000
	var list strings.Builder
	list.WriteString("ID;Rente\n")
	for i := range rows {
		fmt.Fprintf(&list, "M%d;%d.500\n", i, 1+i%999)
	}
	table := readList(t, list.String()+"Z;0,5\n").says().inputs.Tables["lese_Liste"]
	require.Equal(t, rows+1, table.Length)
	for i := range rows {
		require.Equal(t, [2]int{i + 2, (1+i%999)*1000 + 500}, [2]int{table.Lines[i], table.Columns["Rente"].Values[i].Int()})
	}
}

func TestReadingSummarisesManyFaults(t *testing.T) {
	var list strings.Builder
	list.WriteString("ID;Rente;Beitrag\n")
	for i := range 12_000 {
		fmt.Fprintf(&list, "M%d;k. A.;12.500\nSumme;1\n", i)
	}
	findings := readList(t, list.String()).findings
	assert.Less(t, strings.Count(findings, "\n"), 60)
	assert.Equal(t, 1, strings.Count(findings, `found "k. A."`))
	assert.Equal(t, 1, strings.Count(findings, "in German and"))
	assert.Contains(t, findings, "expected an amount in euros (further rows with this fault: 11,999)")
	assert.Contains(t, findings, "lese_Liste: and 11,990 more")
}

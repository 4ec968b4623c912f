package fill_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/workbook/internal/fill"
	"bavcalc/workbook/workbooktest"
)

var module = &calc.Module{Name: "ab", Title: "AB", Parts: []calc.Part{{
	Title: "AB", Source: calc.Source{Title: "Test"},
	Tables: []calc.Table{{Name: "ab_Liste", Label: "Liste", Key: []string{"ID"}, Columns: []calc.Figure{
		{Name: "ID", Label: "ID", Unit: calc.Text},
		{Name: "Betrag", Label: "Betrag", Unit: calc.Euro},
		{Name: "Wert", Label: "Wert", Unit: calc.Euro, Formula: "2 * [Betrag]"},
	}}},
	Figures: []calc.Figure{
		{Name: "ab_Tag", Label: "Tag", Unit: calc.Date},
		{Name: "ab_Folgetag", Label: "Folgetag", Unit: calc.Date, Formula: "ab_Tag + 1"},
		{Name: "ab_Summe", Label: "Summe", Unit: calc.Euro, Headline: true, Formula: "SUM(ab_Liste.Wert)"},
	},
}}}

const sheetPart = "xl/worksheets/sheet1.xml"

// house returns the parts of a workbook with these rows, and with names like "ab_Summe=A1". Style 1 shows TEUR.
func house(t *testing.T, rows, names string, date1904 bool) map[string]string {
	book := excelize.NewFile()
	_, err := book.NewStyle(&excelize.Style{CustomNumFmt: new(`#,##0 "TEUR"`)})
	require.NoError(t, err)
	require.NoError(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
	for _, name := range strings.Fields(names) {
		name, cells, _ := strings.Cut(name, "=")
		require.NoError(t, book.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: "Sheet1!" + cells}))
	}
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	parts := workbooktest.Parts(t, data.Bytes())
	parts[sheetPart] = `<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">` + rows + `</worksheet>`
	return parts
}

// filled returns the copy's parts, its cells as excelize reads them, and the findings.
func filled(t *testing.T, parts map[string]string) (copied map[string]string, cells, findings string) {
	result := calctest.Run(t, module, "ab_Tag = 2025-12-31\nab_Liste:\n|ID|Betrag|\n|=1+1|1000|\n|<B>|2500|")
	data, found, err := fill.Copy("haus.xlsx", workbooktest.Pack(t, parts), result.Result)
	require.NoError(t, err)
	book, err := excelize.OpenReader(bytes.NewReader(data))
	require.NoError(t, err)
	rows, err := book.GetRows("Sheet1", excelize.Options{RawCellValue: true})
	require.NoError(t, err)
	return workbooktest.Parts(t, data), fmt.Sprint(rows), fmt.Sprint(found)
}

func TestOnlyTheNamedCellsChange(t *testing.T) {
	const before, after = `<sheetData><row r="1"><c r="A1"><v>1</v></c>`, `<c r="C1"><v>3</v></c></row></sheetData><extLst><ext uri="fremd"/></extLst>`
	parts := house(t, before+after, "ab_Summe=B1", false)
	parts["xl/vbaProject.bin"], parts["xl/pivotCache/pivotCacheDefinition1.xml"], parts["_xmlsignatures/sig1.xml"] = "\xD0\xCF", "<a/>", "<b/>"
	copied, _, findings := filled(t, parts)
	parts[sheetPart] = strings.Replace(parts[sheetPart], after, `<c r="B1"><v>7000</v></c>`+after, 1)
	assert.Equal(t, parts, copied)
	assert.Contains(t, findings, "digital signature")
	assert.Contains(t, findings, "pivot tables")
}

func TestCellsAndRowsAreAddedWhereTheSheetHasNone(t *testing.T) {
	for _, rows := range []string{`<sheetData/>`, `<sheetData><row r="2"/></sheetData>`, `<sheetData><row><c/></row><row r="3"><c r="C3"/></row></sheetData>`} {
		_, cells, _ := filled(t, house(t, rows, "ab_Summe=B2 ab_Liste.ID=A1:A3", false))
		assert.Equal(t, "[[=1+1] [<B> 7000]]", cells, rows)
	}
}

func TestAValueIsStoredAsItsCellShowsIt(t *testing.T) {
	_, cells, _ := filled(t, house(t, `<sheetData><row r="1"><c r="A1" s="1"/></row></sheetData>`, "ab_Summe=A1 ab_Folgetag=B1", true))
	assert.Equal(t, fmt.Sprintf("[[7 %d]]", 46023-1462), cells)
}

func TestAReplacedFormulaLeavesTheCalculationChain(t *testing.T) {
	parts := house(t, `<sheetData><row r="1"><c r="A1"><f>1+1</f><v>2</v></c><c r="B1"><f>A1</f><v>2</v></c></row></sheetData>`, "ab_Summe=A1", false)
	parts["xl/calcChain.xml"] = `<calcChain><c r="A1" i="1"/></calcChain>`
	parts["[Content_Types].xml"] = strings.Replace(parts["[Content_Types].xml"], "</Types>", `<Override PartName="/xl/calcChain.xml" ContentType="x"/></Types>`, 1)
	copied, _, findings := filled(t, parts)
	assert.NotContains(t, fmt.Sprint(copied), "calcChain")
	assert.Contains(t, copied["xl/workbook.xml"], `fullCalcOnLoad="1"`)
	assert.Contains(t, findings, "results replace the formulas in 'Sheet1'!A1")
}

func TestWhatCannotBeFilledIsLeftAndSaid(t *testing.T) {
	const shared = `<sheetData><row r="1"><c r="A1"><f t="shared" si="0" ref="A1:B1">1+1</f><v>2</v></c><c r="B1"><f t="shared" si="0"/><v>2</v></c></row></sheetData>`
	_, cells, findings := filled(t, house(t, shared, "ab_Summe=A1 ab_Liste.Wert=C1", false))
	assert.Equal(t, "[[2 2]]", cells)
	assert.Contains(t, findings, "A1: holds a formula that other cells share")
	assert.Contains(t, findings, "has 2 rows, and the range room for 1")
}

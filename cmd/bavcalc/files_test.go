package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/workbooktest"
)

func TestWildcardsIgnoreCase(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"Kasse[1].XLSX", "kasse2.xlsx", "liste.csv"} {
		require.NoError(t, os.WriteFile(name, nil, 0o600))
	}
	assert.Equal(t, []string{"Kasse[1].XLSX", "kasse2.xlsx"}, expandWildcards([]string{"KASSE*.xlsx"}))
	assert.Equal(t, []string{"Kasse[1].XLSX", "fehlt*"}, expandWildcards([]string{"*[1].xls?", "fehlt*"}))
}

func TestTheSystemsLanguageIsSpoken(t *testing.T) {
	for locale, word := range map[string]string{"de_DE.UTF-8": "Fehler", "de-AT": "Fehler", "en_GB.UTF-8": "error", "dk": "error"} {
		t.Setenv("LC_ALL", locale)
		assert.Contains(t, bavcalc("run", "fehlt.xlsx").stderr, word, locale)
	}
}

func TestTheMappingFollowsNoLinkOutOfItsFolder(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("making a link needs a privilege on Windows")
	}
	outside := filepath.Join(t.TempDir(), "liste.csv")
	require.NoError(t, os.WriteFile(outside, []byte("ID;VGh\nA;1\n"), 0o600))
	t.Chdir(t.TempDir())
	require.NoError(t, os.Symlink(outside, "liste.csv"))
	writeInput(t, "in.xlsx", "bewertungsreserven example", "bavcalc_Quellen:\n|Tabelle|Datei|\n|bwr_Vertraege|liste.csv|")
	assert.Contains(t, bavcalc("run", "in.xlsx").stderr, "liste.csv lies outside the workbook's folder")
}

// editInput changes the example of the module bestand in the parts of its file.
func editInput(t *testing.T, edit func(book *excelize.File), pattern, replacement string) {
	t.Chdir(t.TempDir())
	writeInput(t, "in.xlsx", "bestand example", "")
	mustRun(t, "run", "in.xlsx", "-o", "vorher.xlsx")
	book, err := excelize.OpenFile("in.xlsx")
	require.NoError(t, err)
	edit(book)
	require.NoError(t, book.Save())
	parts := workbooktest.Parts(t, fileContent(t, "in.xlsx"))
	parts["xl/workbook.xml"] = strings.ReplaceAll(parts["xl/workbook.xml"], pattern, replacement)
	require.NoError(t, os.WriteFile("in.xlsx", workbooktest.Pack(t, parts), 0o600))
}

func TestAnUnusedSheetCanBeDeleted(t *testing.T) {
	editInput(t, func(book *excelize.File) { require.NoError(t, book.DeleteSheet("Zuordnung")) }, "&#39;Zuordnung&#39;!", "#REF!")
	require.Contains(t, workbooktest.Parts(t, fileContent(t, "in.xlsx"))["xl/workbook.xml"], "#REF!")
	mustRun(t, "run", "in.xlsx")
	assert.Equal(t, workbooktest.Value(t, "vorher.xlsx", "bestand_Barwert"), workbooktest.Value(t, "in-ergebnis.xlsx", "bestand_Barwert"))
}

// Excel gives the copy of a sheet names of its own scope.
func TestASheetCanBeCopied(t *testing.T) {
	editInput(t, func(book *excelize.File) {
		_, err := book.NewSheet("Kopie")
		require.NoError(t, err)
		require.NoError(t, book.SetCellValue("Kopie", "D5", 0.04))
		require.NoError(t, book.SetDefinedName(&excelize.DefinedName{Name: "bestand_Zins", RefersTo: "Kopie!$D$5", Scope: "Kopie"}))
	}, "", "")
	assert.Contains(t, mustRun(t, "run", "in.xlsx").stdout, "Kopie")
	assert.Equal(t, workbooktest.Value(t, "vorher.xlsx", "bestand_Barwert"), workbooktest.Value(t, "in-ergebnis.xlsx", "bestand_Barwert"))
}

func TestDiffOfForeignWorkbooksComparesDaysHoweverStored(t *testing.T) {
	t.Chdir(t.TempDir())
	save := func(path string, date1904 bool, stored string) {
		book := excelize.NewFile()
		style, err := book.NewStyle(&excelize.Style{NumFmt: 14})
		require.NoError(t, err)
		require.NoError(t, book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
		require.NoError(t, book.SetCellValue("Sheet1", "A1", 111))
		require.NoError(t, book.SetCellStyle("Sheet1", "A1", "A1", style))
		data, err := book.WriteToBuffer()
		require.NoError(t, err)
		parts := workbooktest.Parts(t, data.Bytes())
		parts["xl/worksheets/sheet1.xml"] = strings.Replace(parts["xl/worksheets/sheet1.xml"], "><v>111", stored, 1)
		require.NoError(t, os.WriteFile(path, workbooktest.Pack(t, parts), 0o600))
	}
	save("1900.xlsx", false, "><v>46022")
	save("1904.xlsx", true, "><v>44560")
	save("strict.xlsx", false, ` t="d"><v>2025-12-31`)
	save("spaeter.xlsx", true, "><v>46022")
	mustRun(t, "diff", "1900.xlsx", "1904.xlsx")
	mustRun(t, "diff", "strict.xlsx", "1904.xlsx")
	assert.Equal(t, 1, bavcalc("diff", "1900.xlsx", "spaeter.xlsx").exit)
}

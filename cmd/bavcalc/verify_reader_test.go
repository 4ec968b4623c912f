package main

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/workbook/workbooktest"
)

// These tests do to a result what a reader does, to one of this version and to one of the first.

func eachVersion(t *testing.T, module string, test func(t *testing.T, result string)) {
	t.Parallel()
	_, result := example(module).run(t)
	for name, path := range map[string]string{"today": result, "0.1.0": filepath.Join(frozenFolder, "0.1.0", module+frozenResultSuffix)} {
		t.Run(name, func(t *testing.T) { test(t, path) })
	}
}

type verified struct {
	verifyDocument
	text string
}

func verifyJSON(t *testing.T, args ...string) verified {
	t.Helper()
	done := bavcalc(append([]string{"verify", "--json"}, args...)...)
	v := verified{text: done.stdout}
	require.NoError(t, json.Unmarshal([]byte(done.stdout), &v.verifyDocument), done.stderr)
	require.Equal(t, v.OK, done.exit == exitDone)
	return v
}

// editor changes a copy of a workbook as an office program does.
type editor struct {
	*excelize.File
	t *testing.T
}

func edited(t *testing.T, path string, edit func(e editor)) string {
	book, err := excelize.OpenFile(path)
	require.NoError(t, err)
	edit(editor{book, t})
	copied := filepath.Join(t.TempDir(), "geprueft.xlsx")
	require.NoError(t, book.SaveAs(copied))
	return copied
}

func (e editor) do(err error) { require.NoError(e.t, err) }

var areaPattern = regexp.MustCompile(`^'?([^']+)'?!\$([A-Z]+)\$(\d+)(?::\$([A-Z]+)\$(\d+))?$`)

// find returns a name's sheet, its first column, and its first and last row.
func (e editor) find(name string) (sheet, column string, top, bottom int) {
	names := e.GetDefinedName()
	area := areaPattern.FindStringSubmatch(names[slices.IndexFunc(names, func(n excelize.DefinedName) bool { return n.Name == name })].RefersTo)
	top, _ = strconv.Atoi(area[3])
	bottom, _ = strconv.Atoi(area[5])
	return area[1], area[2], top, max(top, bottom)
}

func (e editor) style(name string, style excelize.Style) {
	sheet, column, row, _ := e.find(name)
	id, err := e.NewStyle(&style)
	e.do(err)
	e.do(e.SetCellStyle(sheet, cell(column, row), cell(column, row), id))
}

func cell(column string, row int) string { return column + strconv.Itoa(row) }

func tickOff(e editor) {
	sheet, column, row, _ := e.find("bwr_vBR")
	e.do(e.SetCellStr(sheet, cell("H", row), "✓"))
	e.do(e.SetCellFormula(sheet, cell("I", row), "bwr_vBR/2"))
	e.do(e.AddComment(sheet, excelize.Comment{Cell: cell(column, row), Text: "nachgerechnet"}))
	e.do(e.SetCellInt("Deckblatt", "A150", 42))
	e.do(e.SetCellStr("Deckblatt", "A151", "geprüft am 3. März"))
	list, _, top, bottom := e.find("bwr_Vertraege")
	for row := top; row <= bottom; row++ {
		e.do(e.SetCellStr(list, cell("Z", row), "ok"))
	}
	_, err := e.NewSheet("Prüfer")
	e.do(err)
	e.do(e.SetCellFormula("Prüfer", "A1", "bwr_vBR"))
	e.do(e.SetDefinedName(&excelize.DefinedName{Name: "bwr_Probe", RefersTo: "Prüfer!$A$1"}))
	e.do(e.SetDefinedName(&excelize.DefinedName{Name: "bwr_vBR", RefersTo: "Prüfer!$A$1", Scope: "Prüfer"})) // as a copied sheet has them
}

func TestAReadersMarksAreAdditions(t *testing.T) {
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		ticked := edited(t, result, tickOff)
		v := verifyJSON(t, ticked)
		assert.Empty(t, v.Findings)
		kinds := map[string]int{}
		for _, addition := range v.Additions {
			kinds[addition.Kind]++
		}
		assert.Equal(t, map[string]int{"cell": 4 + 121, "comment": 1, "name": 1, "sheet": 1}, kinds)
		assert.Contains(t, mustRun(t, "verify", ticked).stdout, "addition: 'Prüfer': an added sheet")

		v = verifyJSON(t, edited(t, ticked, func(e editor) {
			sheet, column, row, _ := e.find("bwr_vBR")
			e.do(e.SetCellInt(sheet, cell(column, row), 1_086_000))
		}))
		require.Len(t, v.Findings, 1, v.text)
		assert.Equal(t, "constant", v.Findings[0].Kind)
	})
}

func TestAnAdditionWithAPartInTheCalculationIsAFinding(t *testing.T) {
	slow(t)
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		for finding, edit := range map[string]func(e editor){
			"in this sheet's formulas": func(e editor) {
				sheet, _, _, _ := e.find("bwr_vBR")
				e.do(e.SetDefinedName(&excelize.DefinedName{Name: "bwr_Hoechstanteil", RefersTo: "0.6", Scope: sheet}))
			},
			"a formula of the program reads it": func(e editor) {
				sheet, column, row, _ := e.find("bwr_vBR")
				e.do(e.SetCellInt(sheet, cell("K", row), 1_086_000))
				e.do(e.SetCellFormula(sheet, cell(column, row), cell("K", row)))
			},
			"bwr_Vertraege": func(e editor) {
				sheet, column, _, bottom := e.find("bwr_Vertraege")
				e.do(e.SetCellStr(sheet, cell(column, bottom+1), "geprüft"))
			},
			"in none of its columns": func(e editor) {
				sheet, _, top, _ := e.find("bwr_Vertraege")
				e.do(e.InsertCols(sheet, "B", 1))
				e.do(e.SetCellStr(sheet, cell("B", top+1), "✓"))
			},
		} {
			v := verifyJSON(t, edited(t, result, edit))
			assert.True(t, slices.ContainsFunc(v.Findings, func(f jsonFault) bool { return strings.Contains(f.Name+f.Message, finding) }), "%s\n%s", finding, v.text)
		}
	})
}

func TestWhatASheetHidesOrMisstatesIsNoted(t *testing.T) {
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		before := len(verifyJSON(t, result).Notes)
		changed := edited(t, result, func(e editor) {
			sheet, _, top, _ := e.find("bwr_Vertraege")
			e.do(e.SetRowVisible(sheet, top+2, false))
			e.do(e.SetRowVisible(sheet, top+3, false))
			e.do(e.SetColVisible(sheet, "B", false))
			e.do(e.SetSheetVisible("Prüfungen", false))
			for name, format := range map[string]string{
				"bwr_vBR": `"2.000.000,00"`, "bwr_BR": "#,##0.00,", "bwr_NRB": ";;;", "bwr_Hoechstanteil": "0",
				"bwr_Solva": `#,##0\ "€";[Red]\-#,##0\ "€"`, "bwr_B": `_-* #,##0.00\ [$€-407]_-;\-* #,##0.00\ [$€-407]_-;_-* "-"??\ [$€-407]_-;_-@_-`,
			} {
				e.style(name, excelize.Style{CustomNumFmt: &format})
			}
			e.style("kasse_DRst", excelize.Style{Font: &excelize.Font{Color: "FFFFFF"}})
			e.style("kasse_RfB", excelize.Style{Font: &excelize.Font{Color: "FF0000"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFFF00"}}})
		})
		parts := partsOfFile(t, changed)
		parts["xl/charts/chart1.xml"] = regexp.MustCompile(`(<val><numRef><f>[^!]+!)[^<]+`).ReplaceAllString(parts["xl/charts/chart1.xml"], "${1}$$A$$1:$$A$$5")
		v, compared := verifyJSON(t, packed(t, parts)), mustRun(t, "diff", result, packed(t, parts)).stdout
		assert.Empty(t, v.Findings)
		notes := []string{
			"hidden rows: ", "hidden columns: B", "'Prüfungen': this sheet is hidden", "$A$1:$A$5, which the program did not put there",
			"bwr_vBR: its number format", "bwr_BR: its number format", "bwr_NRB: its number format ;;;", "bwr_Hoechstanteil: its number format",
			"kasse_DRst: its font has the colour of its background",
		}
		for _, note := range notes {
			assert.Contains(t, strings.Join(v.Notes, "\n"), note)
			assert.Contains(t, compared, note)
		}
		assert.Len(t, v.Notes, before+len(notes))
	})
}

var storedValueOfFormula = regexp.MustCompile(`(?: t="str")?(><f>[^<]*</f>)<v>[^<]*</v>`)

func TestAFileWithNoStoredValuesIsOneFinding(t *testing.T) {
	eachVersion(t, "rechnungszins", func(t *testing.T, result string) {
		parts := partsOfFile(t, result)
		for _, sheet := range sheetParts(parts) {
			parts[sheet] = storedValueOfFormula.ReplaceAllString(parts[sheet], "$1<v></v>")
		}
		path := packed(t, parts)
		v := verifyJSON(t, path)
		require.Len(t, v.Findings, 1, v.text)
		assert.Contains(t, v.Findings[0].Message, "saved without the values of its formulas")

		workbooktest.Type(t, path, "rz_hRz_A", "0.05")
		assert.Len(t, verifyJSON(t, path).Findings, 2)
	})
}

var (
	rowElement   = regexp.MustCompile(`(?s)<row r="(\d+)".*?</row>`)
	movingRow    = regexp.MustCompile(`(<row r="|<c r="[A-Z]+)(\d+)|<f>[^<]*</f>`)
	movingInside = regexp.MustCompile(`\b([A-Z]{1,2})(\d+)\b`)
)

// reversed turns a table upside down as a sort does: each formula moves with its row, as if it were copied.
func reversed(t *testing.T, path, table string) string {
	book, err := excelize.OpenFile(path)
	require.NoError(t, err)
	sheet, _, top, bottom := editor{book, t}.find(table)
	parts, part := partsOfFile(t, path), fmt.Sprintf("xl/worksheets/sheet%d.xml", slices.Index(book.GetSheetList(), sheet)+1)
	rows := map[int]string{}
	for _, row := range rowElement.FindAllStringSubmatch(parts[part], -1) {
		number, _ := strconv.Atoi(row[1])
		rows[number] = row[0]
	}
	parts[part] = rowElement.ReplaceAllStringFunc(parts[part], func(row string) string {
		to, _ := strconv.Atoi(rowElement.FindStringSubmatch(row)[1])
		if to <= top || to > bottom {
			return row
		}
		from := top + 1 + bottom - to
		return movingRow.ReplaceAllStringFunc(rows[from], func(text string) string {
			if head := movingRow.FindStringSubmatch(text)[1]; head != "" {
				return head + strconv.Itoa(to)
			}
			return movingInside.ReplaceAllStringFunc(text, func(reference string) string {
				at := movingInside.FindStringSubmatch(reference)
				number, _ := strconv.Atoi(at[2])
				return cell(at[1], number+to-from)
			})
		})
	})
	return packed(t, parts)
}

func assertOnlySorted(t *testing.T, path, table, message string) {
	t.Helper()
	v := verifyJSON(t, path)
	require.Len(t, v.Findings, 1, "%.3000s", v.text)
	assert.Equal(t, []string{"rows", table}, []string{v.Findings[0].Kind, v.Findings[0].Name})
	assert.Contains(t, v.Findings[0].Message, message)
}

func TestSortedRowsAreOneFinding(t *testing.T) {
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		assertOnlySorted(t, reversed(t, result, "bwr_Ueberleitung"), "bwr_Ueberleitung", "sorted or moved")
		sorted := reversed(t, result, "bwr_Vertraege")
		assertOnlySorted(t, sorted, "bwr_Vertraege", "sorted or moved")
		workbooktest.Type(t, sorted, "bwr_Vertraege.VGh:5", "1")
		assert.Contains(t, bavcalc("verify", sorted).stdout, "bwr_Vertraege.VGh: was edited")
	})
}

func TestAListWhoseOrderIsLostIsOneFinding(t *testing.T) {
	t.Parallel()
	input, result := fund{"unsortiert", "bewertungsreserven example", "bwr_Vertraege:\n| ID | VGh |\n| M | 6_000_000 |\n| Z | 660_000 |\n| A | 12_000_000 |"}.run(t)
	sorted := reversed(t, result, "bwr_Vertraege")
	assertOnlySorted(t, sorted, "bwr_Vertraege", "sorted")
	assert.Len(t, verifyJSON(t, sorted, input).Findings, 1)
	workbooktest.Falsify(t, sorted, "bwr_Vertraege.P:2", "0.004")
	assert.Contains(t, bavcalc("verify", sorted).stdout, "bwr_Vertraege.P [Z]: stores")
}

// Recalculating changes what goes by a row's position, and saving rewrites styles and charts.
func TestSortingAndSavingInLibreOfficeAddsNothing(t *testing.T) {
	slow(t)
	eachVersion(t, "bestand", func(t *testing.T, result string) {
		saved := workbooktest.Recalculate(t, reversed(t, result, "bestand_Personen"))[0]
		assertOnlySorted(t, saved, "bestand_Personen", "sorted or moved")
		v := verifyJSON(t, saved)
		assert.Empty(t, v.Additions)
		assert.Contains(t, bavcalc("diff", result, saved, "--no-attribution").stdout, "the rows of bestand_Personen stand in another order")
		assert.Len(t, v.Notes, len(verifyJSON(t, result).Notes))
	})
}

var formulaElement = regexp.MustCompile(`<f>[^<]*</f>`)

func TestAFileWithNoFormulasIsOneFinding(t *testing.T) {
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		parts := partsOfFile(t, result)
		for _, sheet := range sheetParts(parts) {
			parts[sheet] = formulaElement.ReplaceAllString(parts[sheet], "")
		}
		path := packed(t, parts)
		v := verifyJSON(t, path)
		require.Len(t, v.Findings, 1, "%.3000s", v.text)
		assert.Contains(t, v.Findings[0].Message, "values in place of all formulas")
		for _, pair := range [][2]string{{result, path}, {path, result}} {
			assert.Regexp(t, `^old: .*\nnew: .*\nnote: .* values in place of all formulas.*\n\nThe workbooks differ.\n$`, bavcalc("diff", pair[0], pair[1]).stdout)
		}

		forged := edited(t, path, func(e editor) {
			sheet, column, row, _ := e.find("bwr_SRSol")
			e.do(e.SetCellInt(sheet, cell(column, row), 7))
			e.do(e.SetCellInt("Deckblatt", "B9", 5))
		})
		found := bavcalc("verify", forged).stdout
		assert.Contains(t, found, "bwr_SRSol: stores 7.00, expected")
		assert.Contains(t, found, "'Deckblatt'!B9: bwr_BR: stores 5.00, expected 3,800,000.00")
		assert.Contains(t, found, ": 3 findings")
		assert.Regexp(t, `bwr_SRSol .*-> +7.00`, bavcalc("diff", result, forged).stdout)
	})
}

func TestAnEditedCoverOrAnEmptiedTotalIsOneFinding(t *testing.T) {
	slow(t)
	eachVersion(t, "bewertungsreserven", func(t *testing.T, result string) {
		for address, text := range map[string]string{"B5": "aktuell", "B6": "", "B10": "", "A11": "Zuteilbar", "total": ""} {
			sheet := "Deckblatt"
			path := edited(t, result, func(e editor) {
				if address == "total" {
					var top int
					sheet, _, top, _ = e.find("bwr_Vertraege")
					address = cell("B", top-1)
				}
				e.do(e.SetCellFormula(sheet, address, ""))
				e.do(e.SetCellStr(sheet, address, text))
			})
			v := verifyJSON(t, path)
			require.Len(t, v.Findings, 1, v.text)
			assert.Equal(t, []string{sheet, address}, []string{v.Findings[0].Sheet, v.Findings[0].Cell})
			assert.Equal(t, exitFound, bavcalc("diff", result, path).exit, address)
		}
	})
}

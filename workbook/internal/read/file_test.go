package read_test

import (
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/xlsx"
	"bavcalc/workbook/workbooktest"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestReadsCSVInEveryDress(t *testing.T) {
	const clean = "ID;Rente\nMüller;1.234,5 €\nŠ;2\n"
	for name, text := range map[string]string{
		"UTF-8": clean, "BOM": "\uFEFF" + clean, "no last line end": "ID;Rente\nMüller;1234,50\nŠ;2,00", "DOS end mark": clean + "\x1A",
		"UTF-16": inUTF16("\uFEFF"+clean, binary.LittleEndian), "UTF-16 BE": inUTF16("\uFEFF"+clean, binary.BigEndian),
		"UTF-16 without BOM": inUTF16(clean, binary.LittleEndian),
		"CRLF":               strings.ReplaceAll(clean, "\n", "\r\n"), "CR": strings.ReplaceAll(clean, "\n", "\r"),
		"tab": strings.ReplaceAll(clean, ";", "\t"), "bar": strings.ReplaceAll(clean, ";", "|"), "sep line": "sep=;\r\n" + clean,
		"comma":              "ID,Rente\nMüller,\"1,234.5\"\nŠ,2\n",
		"decimal comma":      "ID, Rente\n\"Müller\", \"1234,5\"\nŠ, 2\n",
		"titles":             "Kasse \"Eintracht\", Bestand, Teil 1\n\"Muster\" VVaG, Köln\na, b, c\n\n" + clean + ";\n\n",
		"trailing delimiter": "ID;Rente\nMüller;1234,5;\nŠ;2;\n",
		"other columns":      "Nr;ID;Notiz;Rente\n1;Müller;\"a;b\n\"\"c\"\"\";1234,5\n2;Š;5\" Disk;2\n",
	} {
		t.Run(name, func(t *testing.T) { readList(t, text).has("ID", "Müller Š").has("Rente", "1234.5 2").says() })
	}
	readList(t, "ID;Rente\nM\xFCller;1.234,5 \x80\n\x8A;2\n").has("ID", "Müller Š").has("Rente", "1234.5 2").says("note.*Windows-1252")
	readList(t, clean+"__________\n© Kasse, 2026\nStand: 31.12.2025;\n").has("ID", "Müller Š").says("remark", "remark", "remark")
	readList(t, "Rente\n1,5\n2,5\n").has("Rente", "1.5 2.5")
}

func TestReadsNoCSVLineWithShiftedFields(t *testing.T) {
	const fault = "error: liste A3.*more fields than there are column keys"
	readList(t, "ID,Rente\nA,1\nB,2,50\n").says(fault)
	readList(t, "ID,Rente,\nA,1,\nB,2,50\n").says(fault)
	readList(t, "ID,Rente,Beitrag\nA,1,\nB,2,50,\n").says(fault)
	readList(t, "ID;Notiz;Rente\nA;x;1\nB;3;4;2\n").says(fault)
}

func TestReadsAListFromAnUnnamedSheet(t *testing.T) {
	book := typeRows(t, "", typedRow{"Bestand"}, nil, typedRow{nil, "ID", "Rente"}, typedRow{nil, typedFormat{7, "000"}, 1})
	_, err := book.NewSheet("Zweites")
	require.NoError(t, err)
	readList(t, string(book.bytes())).has("ID", "007").says()
	require.NoError(t, book.SetSheetRow("Zweites", "A1", &[]string{"ID", "Rente"}))
	require.NoError(t, book.SetSheetRow("Zweites", "A2", &[]string{"007", "2"}))
	_, err = tryList(t, book.bytes())
	assert.ErrorContains(t, err, "both look like lese_Liste")
}

func TestReadingSaysWhatToDoWithOtherFiles(t *testing.T) {
	const compoundFile = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
	book := typeRows(t, "lese_Liste=A1:B2", typedRow{"ID", "Rente"}, typedRow{"A", 1})
	whole := book.bytes()
	encrypted, err := excelize.Encrypt(whole, &excelize.Options{Password: "x"})
	require.NoError(t, err)
	office := func(main string) []byte {
		return workbooktest.Pack(t, map[string]string{
			"[Content_Types].xml": "<Types/>", main: "",
			"_rels/.rels": `<Relationships><Relationship Type="x/officeDocument" Target="` + main + `"/></Relationships>`,
		})
	}
	for want, data := range map[string][]byte{
		"the file is empty; save":         nil,
		"cut off or damaged; save":        whole[:len(whole)/2],
		"without the password":            encrypted,
		".xls files do; open it in Excel": []byte(compoundFile + strings.Repeat("\x00", 512)),
		"(.xlsb); open it in Excel":       office("xl/workbook.bin"),
		"another kind of Office document": office("word/document.xml"),
		"(.ods); open it":                 workbooktest.Pack(t, map[string]string{"mimetype": "", "META-INF/manifest.xml": ""}),
		"web page or XML":                 []byte("<html><table>"),
		"it is a PDF":                     []byte("%PDF-1.7"),
	} {
		_, err := workbook.Load(data, workbook.Source{Name: "datei"})
		assert.ErrorContains(t, err, want)
		_, err = tryList(t, data)
		assert.ErrorContains(t, err, want)
	}
	archive := workbooktest.Pack(t, map[string]string{"a.xlsx": string(whole)})
	_, err = workbook.Load(archive, workbook.Source{})
	assert.ErrorContains(t, err, "zip archive; unpack it")
	readList(t, string(archive)).has("ID", "A").says()
	_, err = workbook.Load([]byte("ID;Rente\n"), workbook.Source{})
	assert.ErrorContains(t, err, "--table NAME=FILE")

	parts := workbooktest.Parts(t, whole)
	parts["xl/worksheets/sheet1.xml"], _, _ = strings.Cut(parts["xl/worksheets/sheet1.xml"], `<row r="2"`)
	readWorkbook(t, workbooktest.Pack(t, parts)).says("error.*damaged.*cut off")
}

func TestReadingRefusesFoldersLockFilesAndHugeFiles(t *testing.T) {
	dir := t.TempDir()
	lock, huge := filepath.Join(dir, "~$in.xlsx"), filepath.Join(dir, "huge.xlsx")
	require.NoError(t, os.WriteFile(lock, []byte("x"), 0o600))
	require.NoError(t, os.WriteFile(huge, nil, 0o600))
	require.NoError(t, os.Truncate(huge, xlsx.MaxFileSize+1))
	for path, want := range map[string]string{dir: "it is a folder", lock: "lock file", huge: "larger than 1 GB"} {
		_, err := workbook.Open(path)
		assert.ErrorContains(t, err, want)
	}
}

func TestReadsNoResultThatHasLostItsRecord(t *testing.T) {
	_, err := workbook.Load(typeRows(t, "").define("bavcalc_Stand", "#REF!$A$1:$D$9", "").bytes(), workbook.Source{})
	assert.ErrorContains(t, err, "hidden sheet Stand was deleted")
}

// manyMembers returns a list as a workbook and as German CSV.
func manyMembers(t testing.TB, count int) (book, csv []byte) {
	f, random := excelize.NewFile(), rand.New(rand.NewPCG(1, 1))
	stream, err := f.NewStreamWriter("Sheet1")
	require.NoError(t, err)
	require.NoError(t, stream.SetRow("A1", []any{"ID", "Status", "Geburt", "Rente", "Beitrag", "Quote", "Alter"}))
	csv = []byte("ID;Status;Geburt;Rente;Beitrag;Quote;Alter\r\n")
	for i := range count {
		id, born := fmt.Sprintf("M%07d", i), time.Date(1940, 1, random.IntN(20_000), 0, 0, 0, 0, time.UTC)
		pension, premium := calc.FloatValue(float64(random.IntN(2e6))/100), calc.FloatValue(float64(random.IntN(5e5))/100)
		require.NoError(t, stream.SetRow(xlsx.Address(i+2, 1), []any{id, "aktiv", born, pension.Float(), premium.Float(), 0.6, 67}))
		csv = fmt.Appendf(csv, "%s;aktiv;%s;%s;%s;0,6;67\r\n",
			id, born.Format("02.01.2006"), calc.Euro.Format(pension, calc.German), calc.Euro.Format(premium, calc.German))
	}
	require.NoError(t, stream.Flush())
	return typedBook{f, t}.bytes(), csv
}

func TestReadingKeepsOnlyTheValues(t *testing.T) {
	const rows, bytesPerRow = 20_000, 7*32 + 8 + 60 // values, line number, texts
	book, _ := manyMembers(t, rows)
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	before := heap()
	inputs, err := tryList(t, book)
	require.NoError(t, err)
	assert.Less(t, heap()-before, rows*bytesPerRow)
	assert.Equal(t, rows, inputs.Tables["lese_Liste"].Length)
	runtime.KeepAlive(book)
}

func BenchmarkReadMembers(b *testing.B) {
	const rows = 100_000
	book, csv := manyMembers(b, rows)
	for _, file := range []struct {
		kind string
		data []byte
	}{{"xlsx", book}, {"csv", csv}} {
		b.Run(file.kind, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				inputs, err := tryList(b, file.data)
				require.NoError(b, err)
				require.Equal(b, rows, inputs.Tables["lese_Liste"].Length)
			}
		})
	}
}

func FuzzReadTable(f *testing.F) {
	f.Add([]byte("Titel\nID;Rente in TEUR;Geburt\n;TEUR\nA;1.500;1/2/1960\nSumme;1,5\n* Ende"))
	f.Add([]byte("ID,Rente\r\"A\",1,5\rID,Rente\r,3"))
	model := readingModel(f)
	f.Fuzz(func(t *testing.T, data []byte) {
		inputs, err := workbook.ReadTable(model, model.Lookup("lese_Liste"), data, workbook.Source{})
		if err != nil {
			return
		}
		table := inputs.Tables["lese_Liste"]
		require.Len(t, table.Lines, table.Length)
		require.IsIncreasing(t, table.Lines)
		for _, column := range table.Columns {
			require.GreaterOrEqual(t, len(column.Values), table.Length)
		}
		model.Run(inputs, calc.Options{})
	})
}

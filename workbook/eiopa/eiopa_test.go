package eiopa_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	figures "bavcalc/calc/eiopa"
	"bavcalc/workbook/eiopa"
)

const (
	curves2025  = "EIOPA_RFR_20251231_Term_Structures.xlsx"
	spreads2025 = "EIOPA_RFR_20251231_PD_CoD.xlsx"
	spreads2020 = "EIOPA_RFR_20200630_PD_Cod.xlsx"
	november    = "EIOPA_RFR_20251130.zip"
)

func published(t *testing.T, name string) string { return calctest.Shared(t, "data/eiopa/"+name) }

func content(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return data
}

func folder(t *testing.T, files map[string][]byte) string {
	t.Helper()
	dir := t.TempDir()
	for name, data := range files {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), data, 0o600))
	}
	return dir
}

func read(t *testing.T, paths ...string) (*calc.Inputs, *eiopa.Download) {
	t.Helper()
	model, err := calc.NewModel(figures.Module)
	require.NoError(t, err)
	download, err := eiopa.Read(paths)
	require.NoError(t, err)
	inputs := calc.NewInputs()
	download.Supply(model, inputs)
	return inputs, download
}

// oracle reads fixed addresses with excelize, where the reader under test looks for labels.
type oracle struct {
	*excelize.File
	t *testing.T
}

func (o oracle) requireCell(got calc.Value, sheet string, column, row int, divisor float64) {
	o.t.Helper()
	at, err := excelize.CoordinatesToCellName(column, row)
	require.NoError(o.t, err)
	text, err := o.GetCellValue(sheet, at, excelize.Options{RawCellValue: true})
	require.NoError(o.t, err)
	want, err := strconv.ParseFloat(text, 64)
	require.Equal(o.t, err == nil, got.IsNumber(), "%s!%s is %q", sheet, at, text)
	require.InDelta(o.t, want/divisor, got.Float(), 1e-15, "%s!%s", sheet, at)
}

func (o oracle) requireCurves(inputs *calc.Inputs) {
	for name, at := range map[string]struct {
		row     int
		divisor float64
	}{"LLP": {5, 1}, "Konvergenz": {6, 1}, "UFR": {7, 100}, "alpha": {8, 1}, "CRA": {9, 1e4}} {
		o.requireCell(inputs.Values["eiopa_"+name].Value, "RFR_spot_no_VA", 3, at.row, at.divisor)
	}
	o.requireCell(inputs.Values["eiopa_VA"].Value, "RFR_spot_with_VA", 3, 10, 1e4)
	curve := inputs.Tables["eiopa_Kurve"]
	require.Equal(o.t, 150, curve.Length)
	for i := range 150 {
		require.Equal(o.t, i+1, curve.Columns["Laufzeit"].Values[i].Int())
		o.requireCell(curve.Columns["Zins"].Values[i], "RFR_spot_no_VA", 3, 11+i, 1)
		o.requireCell(curve.Columns["Zins_VA"].Values[i], "RFR_spot_with_VA", 3, 11+i, 1)
	}
}

func (o oracle) requireSpreads(inputs *calc.Inputs) {
	ltas, fundamental := inputs.Tables["eiopa_LTAS"], inputs.Tables["eiopa_FS"]
	require.Equal(o.t, [2]int{30, 30}, [2]int{ltas.Length, fundamental.Length})
	governments, err := o.GetSheetIndex("FS_Govts")
	require.NoError(o.t, err)
	if governments < 0 {
		require.NotContains(o.t, fundamental.Columns, "Gov")
		require.Contains(o.t, fmt.Sprint(inputs.Findings), "there is no sheet FS_Govts")
	}
	for i := range 30 {
		o.requireCell(ltas.Columns["Gov"].Values[i], "LTAS_Govts", 3+i, 11, 100)
		if governments >= 0 {
			o.requireCell(fundamental.Columns["Gov"].Values[i], "FS_Govts", 3+i, 11, 100)
		}
		for step, rating := range []string{"AAA", "AA", "A", "BBB"} {
			o.requireCell(ltas.Columns["Fin_"+rating].Values[i], "LTAS_Corps", 3+i, 11+step, 100)
			o.requireCell(ltas.Columns["NonFin_"+rating].Values[i], "LTAS_Corps", 3+i, 18+step, 100)
			o.requireCell(fundamental.Columns["Fin_"+rating].Values[i], "EUR", 23+step, 11+i, 100)
			o.requireCell(fundamental.Columns["NonFin_"+rating].Values[i], "EUR", 23+step, 51+i, 100)
		}
	}
}

// requireFigures reports whether the file is one of the two kinds, by its name.
func requireFigures(t *testing.T, inputs *calc.Inputs, name string, data []byte) bool {
	t.Helper()
	m := regexp.MustCompile(`(?i)_(\d{8})_(Term_Structures|PD_Cod)\.xlsx$`).FindStringSubmatch(name)
	if m == nil {
		return false
	}
	f, err := excelize.OpenReader(bytes.NewReader(data))
	require.NoError(t, err)
	defer func() { require.NoError(t, f.Close()) }()
	require.Equal(t, m[1], inputs.Values["eiopa_Stichtag"].Value.Time().Format("20060102"))
	if strings.EqualFold(m[2], "PD_Cod") {
		oracle{f, t}.requireSpreads(inputs)
	} else {
		oracle{f, t}.requireCurves(inputs)
	}
	return true
}

func TestEveryPublishedFileIsRead(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow for -short")
	}
	files, err := os.ReadDir(published(t, ""))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		t.Run(file.Name(), func(t *testing.T) {
			path := published(t, file.Name())
			inputs, _ := read(t, path)
			if requireFigures(t, inputs, path, content(t, path)) {
				return
			}
			archive, err := zip.OpenReader(path)
			require.NoError(t, err)
			defer func() { require.NoError(t, archive.Close()) }()
			compared := 0
			for _, member := range archive.File {
				data, err := fs.ReadFile(archive, member.Name)
				require.NoError(t, err)
				if requireFigures(t, inputs, member.Name, data) {
					compared++
				}
			}
			assert.Equal(t, 2, compared)
		})
	}
}

func otherWorkbook(t *testing.T) []byte {
	t.Helper()
	data, err := excelize.NewFile().WriteToBuffer()
	require.NoError(t, err)
	return data.Bytes()
}

func TestAFolderIsReadByContent(t *testing.T) {
	curves, spreads := content(t, published(t, curves2025)), content(t, published(t, spreads2025))
	inputs, download := read(t, folder(t, map[string][]byte{
		"a.xlsx": curves, "a - Kopie.xlsx": curves, "b.XLSX": spreads,
		"eigene.xlsx": otherWorkbook(t), "~$a.xlsx": []byte("lock"), "notiz.txt": []byte("x"),
	}))
	assert.True(t, requireFigures(t, inputs, curves2025, curves))
	assert.True(t, requireFigures(t, inputs, spreads2025, spreads))
	assert.Len(t, download.Sources, 2)
}

func TestRefusals(t *testing.T) {
	curves := content(t, published(t, curves2025))
	dir := folder(t, map[string][]byte{"eigene.xlsx": otherWorkbook(t)})
	cut := folder(t, map[string][]byte{"halb.xlsx": curves[:len(curves)/2]})
	for want, paths := range map[string][]string{
		"it is of 2020-06-30, but " + curves2025 + " is of 2025-12-31": {published(t, curves2025), published(t, spreads2020)},
		"are both EIOPA's PD_Cod; give the files of one month":         {published(t, november), published(t, spreads2025)},
		"give the files of one month":                                  {published(t, "")},
		"eigene.xlsx: it is neither EIOPA's Term_Structures":           {filepath.Join(dir, "eigene.xlsx")},
		"has no usable file":                                           {dir},
		"halb.xlsx: the file is cut off":                               {cut},
		"cannot read":                                                  {filepath.Join(dir, "fehlt.zip")},
	} {
		_, err := eiopa.Read(paths)
		assert.ErrorContains(t, err, want)
	}
}

func TestAZipPastTheLimitIsNotUnpacked(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range []string{"a.xlsx", "b.xlsx"} {
		_, err := archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 101 << 20})
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	_, err := eiopa.Read([]string{folder(t, map[string][]byte{"gross.zip": packed.Bytes()})})
	assert.ErrorContains(t, err, "gross.zip: it is past bavcalc's limits: it unpacks to more than 200 MB")
}

func TestAMissingParameterLeavesTheOthers(t *testing.T) {
	book, err := excelize.OpenFile(published(t, curves2025))
	require.NoError(t, err)
	require.NoError(t, book.SetCellValue("RFR_spot_no_VA", "C8", "n/a"))
	data, err := book.WriteToBuffer()
	require.NoError(t, err)
	inputs, _ := read(t, folder(t, map[string][]byte{curves2025: data.Bytes()}))
	assert.True(t, inputs.Values["eiopa_alpha"].Value.IsBlank())
	assert.Equal(t, 20, inputs.Values["eiopa_LLP"].Value.Int())
	assert.Equal(t, 150, inputs.Tables["eiopa_Kurve"].Length)
	assert.False(t, slices.ContainsFunc(inputs.Findings, func(f calc.Finding) bool { return f.Severity == calc.Error }))
}

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/cmd/bavcalc/internal/job"
)

const validator = "ooxml-validator"

// openXMLFaults returns what Microsoft's Open XML SDK finds in a file, read as Office 2016 would.
func openXMLFaults(t *testing.T, path string) string {
	t.Helper()
	printed, _ := exec.CommandContext(t.Context(), validator, path, "--officeVersion", "Office2016").Output() // a fault ends it with 1
	var verdict struct {
		OK     bool
		Errors []struct{ Path, XPath, Description string }
	}
	require.NoError(t, json.Unmarshal(printed, &verdict), "%s", printed)
	require.Equal(t, verdict.OK, len(verdict.Errors) == 0, "%s", printed)
	var faults strings.Builder
	for _, fault := range verdict.Errors {
		fmt.Fprintln(&faults, fault.Path, fault.XPath, fault.Description)
	}
	return faults.String()
}

func TestTheOpenXMLSDKAcceptsEveryKindOfFileThatWeWrite(t *testing.T) {
	slow(t)
	needTool(t, validator)
	t.Parallel()
	files := map[string]string{}
	for _, f := range sampleFunds(t) {
		files["input "+f.name], files["result "+f.name] = f.run(t)
	}
	folder := t.TempDir()
	file := func(kind string) string {
		files[kind] = filepath.Join(folder, kind+".xlsx")
		return files[kind]
	}
	export, house := filepath.Join(folder, "abzug.csv"), filepath.Join(t.TempDir(), "haus.xlsx")
	require.NoError(t, os.WriteFile(export, fileContent(t, filepath.Join(root, "templates", "export", "bestandsabzug.csv")), 0o600))
	writeBook(t, house, "[Bericht]\nZins;=1+1\nrz_hRz_A := Bericht!$B$1")
	input, result := example("rechnungszins").run(t)
	mustRun(t, "template", "gutachten", "-o", file("blank"))
	mustRun(t, "template", "--map", export, "-o", file("proposed"))
	mustRun(t, "template", "--from", result, "-o", file("next-year"))
	mustRun(t, "run", filepath.Join(root, "templates", "export", "kasse.xlsx"), "-o", file("mapped"))
	mustRun(t, "run", input, "-o", file("awkward"), "--set", "kasse_Name="+awkward, "--set", "kasse_D=9", "--findings", file("findings"), "--fill", house)
	file("haus" + job.FilledSuffix)
	require.Equal(t, exitFound, bavcalc("diff", result, files["awkward"], "-o", file("comparison")).exit)
	for kind, path := range files {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			assert.Empty(t, openXMLFaults(t, path))
		})
	}
}

// The repair check leaves these to the SDK. Each group goes into one file; a broken package ends the reading.
var openXMLDamages = [][]damage{
	{
		{"worksheets/", `<sheetData>`, `<pageMargins/><sheetData>`, "unexpected child element"},
		{"worksheets/", ` s="\d+"`, ` s="9999"`, "'9999'"},
		{"worksheets/", ` promptTitle="`, ` promptTitle="` + strings.Repeat("😀", 16), "equal to 32"},
		{"worksheets/", `(<drawing [^>]*id=")`, `${1}x`, "The relationship 'xrId1'"},
		{"workbook.xml", `name="Bilanz"`, `name="deckblatt"`, "'deckblatt' duplicates"},
		{"workbook.xml", `name="Grafiken"`, `name="Soll/Ist"`, "invalid value 'Soll/Ist'"},
		{"workbook.xml", `name="Parameter`, `name="Parameter` + strings.Repeat("x", 26), "equal to 31"},
		{"styles.xml", `fontId="1"`, `fontId="99999"`, "fontId' does not exist"},
		{"styles.xml", `rgb="FF`, `rgb="#`, "'rgb' has invalid value"},
		{"charts/", `<invertIfNegative`, `<smooth/><invertIfNegative`, "chart:smooth"},
	},
	{{"workbook.xml.rels", `sheet2.xml`, `fehlt.xml`, "fehlt.xml doesn't exist"}},
	{{"Content_Types", `/xl/styles.xml`, `/xl/stile.xml`, "unexpected content type"}},
}

func TestTheOpenXMLSDKFindsEachDamage(t *testing.T) {
	slow(t)
	needTool(t, validator)
	t.Parallel()
	_, result := example("rechnungszins").run(t)
	for _, group := range openXMLDamages {
		path := filepath.Join(t.TempDir(), "kaputt.xlsx")
		require.NoError(t, os.WriteFile(path, damaged(t, result, group...), 0o600))
		faults := openXMLFaults(t, path)
		for _, d := range group {
			assert.Contains(t, faults, d.finding)
		}
	}
}

package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/workbooktest"
)

// awkward would be a formula, markup, a page-header code or a terminal command if it were not kept as text.
const awkward = "=1+1 <b>&\"&P _x0041_ \x1b[2J\x00\a\u009b\u202e\uffff\nerror: forged"

func TestUsersTextStaysText(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	template, err := templates.New([]string{"gutachten"}, true)
	require.NoError(t, err)
	require.NoError(t, workbook.Save("plain.xlsx", template.Write))
	template.Values.Values["kasse_Name"] = calc.Input{Value: calc.TextValue(awkward)}
	template.Values.Tables["bwr_Vertraege"].Columns["ID"].Values[0] = calc.TextValue("=2+2")
	require.NoError(t, workbook.Save("in.xlsx", template.Write))
	for _, args := range [][]string{
		{"run", "plain.xlsx"},
		{"run", "in.xlsx", "--set", "kasse_Name=" + awkward, "--findings", "befunde.xlsx"},
		{"run", "in.xlsx", "--set", "kasse_D=" + awkward, "--set", awkward, "--findings", "fehler.xlsx"},
		{"template", "--from", "in-ergebnis.xlsx", "-o", "next.xlsx"},
		{"diff", "plain-ergebnis.xlsx", "in-ergebnis.xlsx", "-o", "vergleich.xlsx"},
		{"explain", "in-ergebnis.xlsx", "kasse_Name"},
		{"verify", "in-ergebnis.xlsx"},
		{"dump", "in-ergebnis.xlsx"},
	} {
		done := bavcalc(args...)
		assert.False(t, strings.ContainsFunc(done.stdout+done.stderr, func(r rune) bool { return r != '\n' && unicode.IsControl(r) || r == '\u202e' }), args[0])
		if args[0] != "explain" { // it shows a value with its line breaks
			assert.False(t, strings.Contains(done.stdout+done.stderr, "\nerror: forged"), args[0])
		}
	}
	for _, path := range []string{"in.xlsx", "in-ergebnis.xlsx", "befunde.xlsx", "fehler.xlsx", "next.xlsx", "vergleich.xlsx"} {
		assertNoRepair(t, path)
		shown := false
		for name, part := range workbooktest.Parts(t, fileContent(t, path)) {
			shown = shown || strings.Contains(part, "=1+1 &lt;b&gt;&amp;")
			assert.False(t, strings.Contains(part, "<f>1+1") || strings.Contains(part, "<f>2+2"), "%s %s", path, name)
		}
		assert.True(t, shown, path)
	}
	assert.Equal(t, "=2+2", workbooktest.Value(t, "in-ergebnis.xlsx", "bwr_Vertraege.ID:1").String())
}

func TestUsersTextStaysTextInACSVFile(t *testing.T) {
	template, err := templates.New([]string{"bewertungsreserven"}, true)
	require.NoError(t, err)
	for i, id := range []string{awkward, "+1", "-1", "@A1", "\t=1"} {
		template.Values.Tables["bwr_Vertraege"].Columns["ID"].Values[i] = calc.TextValue(id)
	}
	var file strings.Builder
	require.NoError(t, job.Report(template.Model.Run(template.Values, calc.Options{}), version).WriteCSV(&file, "bwr_Vertraege"))
	for _, line := range strings.Split(file.String(), "\r\n")[1:6] {
		assert.Regexp(t, `^"?'`, line)
		assert.False(t, strings.ContainsFunc(line, unicode.IsControl), "%q", line)
	}
}

func TestJSONEscapesWhatTheTerminalMustNotSee(t *testing.T) {
	var said bytes.Buffer
	encoded, err := json.Marshal(awkward)
	require.NoError(t, err)
	(&console{out: &said}).sayEncoded(encoded)
	assert.NotContains(t, said.String(), "\u009b")
	var decoded string
	require.NoError(t, json.Unmarshal(said.Bytes(), &decoded))
	assert.Equal(t, awkward, decoded)
}

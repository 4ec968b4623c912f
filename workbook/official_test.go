package workbook_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
	"bavcalc/workbook/workbooktest"
)

// The cells of a made-up form. Its rows start in row 8 of a template, and its columns in C.
const (
	first, second, foreign = "f900_ze0010_sp0010", "f900_ze0020_sp0010", "f900_ze0030_sp0010"
	subtotal, share, rate  = "f900_ze0040_sp0020", "f900_ze0050_sp0020", "f900_ze0060_sp0020"
	outside, total, extra  = "f900_ze0070_sp0020", "f900_ze0080_sp0020", "f900_ze0090_sp0020"
	ofWhich, released      = "f900_ze0100_sp0010", "alt_Zweiter"
)

var madeUp = &calc.Form{Code: "F.900.01", Title: "Erfunden", OnRequest: true, Tables: []calc.FormTable{{
	Code: "F.900.01.01", Title: "Posten", Columns: []calc.FormColumn{{Code: "SP0010"}, {Code: "SP0020"}},
	Rows: []calc.FormRow{
		{Label: "Posten", Bold: true},
		{Code: "ZE0010", Label: "über 61,3 Mio. Euro, in Mio. Euro gerundet", Cells: []string{first, ""}},
		{Code: "ZE0020", Label: "zweiter", Indent: 1, Cells: []string{released, ""}},
		{Code: "ZE0030", Label: "fremder", Foreign: true, Cells: []string{foreign, ""}},
		{Code: "ZE0040", Label: "Zwischensumme", Cells: []string{"", subtotal}},
		{Code: "ZE0050", Label: "Anteil", Cells: []string{"", share}},
		{Code: "ZE0060", Label: "Satz", Cells: []string{"", rate}},
		{Code: "ZE0070", Label: "von außen", Cells: []string{"", outside}},
		{Code: "ZE0080", Label: "Summe", Bold: true, Cells: []string{"", total}},
		{Code: "ZE0090", Label: "Zuschlag", Cells: []string{"", extra}},
		{Code: "ZE0100", Label: "davon", Cells: []string{ofWhich, ""}},
	},
}}}

var formModel = sync.OnceValue(func() *calc.Model {
	entry := func(name, alias string) calc.Figure {
		return calc.Figure{Name: name, Alias: alias, Label: name, Unit: calc.Euro, Optional: true}
	}
	sum := func(name, formula string) calc.Figure {
		return calc.Figure{Name: name, Label: name, Unit: calc.Euro, Default: formula, Compared: true}
	}
	source := calc.Source{Title: "Test"}
	model, err := calc.NewModel(&calc.Module{Name: "erfunden", Title: "Erfunden", Parts: []calc.Part{
		{Title: "Formular", Source: source, Form: madeUp, Figures: []calc.Figure{
			entry(first, ""), entry(released, second), entry(foreign, ""),
			sum(subtotal, "SUM("+first+", "+released+") - "+foreign),
			sum(share, "WHEN("+first+" = 0, NONE(), alt_Faktor * "+first+" / "+subtotal+")"),
			sum(rate, "4"),
			sum(outside, "alt_Aussen"),
			sum(total, subtotal+" + "+outside),
			sum(extra, "WHEN(GIVEN("+released+"), "+first+" + 1, NONE())"),
			entry(ofWhich, ""),
		}},
		{Title: "Rest", Source: source, Figures: []calc.Figure{
			{Name: "alt_Faktor", Label: "Faktor", Unit: calc.Factor, Parameter: calc.Always("100")},
			{Name: "alt_Aussen", Label: "Außen", Unit: calc.Euro, Default: "7"},
		}},
	}})
	if err != nil {
		panic(err)
	}
	return model
})

var madeUpForms = []workbook.Form{{Sheet: madeUp.Code, Official: madeUp}}

func parsed(t *testing.T, text string) *calc.Inputs {
	inputs, err := formModel().ParseInputs(text)
	require.NoError(t, err)
	return inputs
}

func template(t *testing.T, name, values string) string {
	path := filepath.Join(t.TempDir(), name+".xlsx")
	require.NoError(t, workbook.Save(path, workbook.Template{Model: formModel(), Forms: madeUpForms, Always: []string{first}, Values: parsed(t, values)}.Write))
	return path
}

func reportOf(result *calc.Result) workbook.Report {
	return workbook.Report{Result: result, Forms: madeUpForms, Version: "1"}
}

func result(t *testing.T, name, values string) string {
	path, run := filepath.Join(t.TempDir(), name+".xlsx"), formModel().Run(parsed(t, values), calc.Options{})
	require.False(t, run.Failed(), run.Findings)
	require.NoError(t, workbook.Save(path, reportOf(run).Write))
	return path
}

func opened(t *testing.T, path string) *workbook.File {
	file, err := workbook.Open(path)
	require.NoError(t, err)
	return file
}

// given returns what is read from a workbook, and what is said of it.
func given(t *testing.T, path string) (map[string]string, string) {
	inputs, values := opened(t, path).Inputs(formModel()), map[string]string{}
	for name, input := range inputs.Values {
		if !input.Value.IsBlank() {
			values[name] = input.Value.String()
		}
	}
	return values, strings.Trim(fmt.Sprint(inputs.Findings), "[]")
}

func shown(t *testing.T, path string, names ...string) string {
	var values []string
	for _, name := range names {
		values = append(values, workbooktest.Value(t, path, name).String())
	}
	return strings.Join(values, "|")
}

func part(t *testing.T, path, name string) string {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return workbooktest.Parts(t, data)[name]
}

func patch(t *testing.T, path, name, pattern, replacement string) {
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	parts := workbooktest.Parts(t, data)
	require.Regexp(t, pattern, parts[name])
	parts[name] = regexp.MustCompile(pattern).ReplaceAllLiteralString(parts[name], replacement)
	require.NoError(t, os.WriteFile(path, workbooktest.Pack(t, parts), 0o600))
}

const formSheet = "xl/worksheets/sheet2.xml"

var sums = []string{subtotal, share, rate, outside, total, extra}

var previews = []struct{ entries, sums string }{
	{"", "0|0|4|||0"},
	{first + " = 30", "30|100|4|||0"},
	{first + " = 30\n" + second + " = 20\n" + outside + " = 5", "50|60|4|5|55|31"},
	{first + " = 30\n" + subtotal + " = 40\n" + outside + " = 0", "40|75|4|0|40|0"},
}

func TestATemplateShowsItsSumsButNoPartialOne(t *testing.T) {
	for _, c := range previews {
		assert.Equal(t, c.sums, shown(t, template(t, "vorlage", c.entries), sums...), c.entries)
	}
}

func TestAnOfficeProgramGivesTheSameSumsAndLeavesThemNoEntries(t *testing.T) {
	var paths []string
	for i, c := range previews {
		paths = append(paths, template(t, fmt.Sprint(i), c.entries))
	}
	emptied := template(t, "geleert", previews[2].entries)
	workbooktest.Type(t, emptied, subtotal, "")
	saved := workbooktest.Recalculate(t, append(paths, emptied)...)
	for i, c := range previews {
		assert.Equal(t, c.sums, shown(t, saved[i], sums...), c.entries)
		want, _ := given(t, paths[i])
		values, findings := given(t, saved[i])
		assert.Equal(t, want, values)
		assert.Empty(t, findings)
	}
	assert.Empty(t, shown(t, saved[len(previews)], total), "a sum whose subtotal was pasted away")
}

func TestOnlyATemplatesOwnFormulaIsNoEntry(t *testing.T) {
	path := template(t, "vorlage", first+" = 30\n"+foreign+" = 0")
	want := map[string]string{first: "30", foreign: "0"}
	read := func() {
		t.Helper()
		values, findings := given(t, path)
		assert.Equal(t, want, values)
		assert.Empty(t, findings)
	}
	read()
	patch(t, path, formSheet, `</f><v>[^<]*</v>`, "</f>")
	read()
	workbooktest.Type(t, path, subtotal, "="+first+"+1 -> 31")
	workbooktest.Type(t, path, rate, "4")
	workbooktest.Type(t, path, ofWhich, "–")
	want[subtotal], want[rate] = "31", "4"
	read()
}

func TestAnAmountInACrossedOutCellIsRefused(t *testing.T) {
	path := template(t, "vorlage", first+" = 30")
	require.Equal(t, "30", shown(t, path, "'F.900.01'!C9"))
	workbooktest.Type(t, path, "'F.900.01'!C8", "0")
	workbooktest.Type(t, path, "'F.900.01'!D10", "x")
	_, findings := given(t, path)
	assert.Empty(t, findings)
	workbooktest.Type(t, path, "'F.900.01'!D9", "12")
	_, findings = given(t, path)
	assert.Regexp(t, `D9.*found "12" in a cell that the form crosses out`, findings)
}

func TestForeignRowsAreFoldedWhileTheyAreNil(t *testing.T) {
	for entry, folded := range map[string]int{"0": 1, "5": 0} {
		entries := first + " = 30\n" + foreign + " = " + entry
		for _, path := range []string{template(t, "vorlage", entries), result(t, "ergebnis", entries)} {
			assert.Equal(t, folded, strings.Count(part(t, path, formSheet), `hidden="1" outlineLevel="1"`), path)
		}
	}
}

func TestTwoNamesOfAFigureMustAgree(t *testing.T) {
	for _, c := range []struct{ own, other, read, finding string }{
		{"20", "", "20", "^$"}, {"", "20", "20", "^$"}, {"20", "20", "20", "^$"},
		{"20", "21", "20", released + `: is 20.*other name ` + second + ` it is 21.*Vorgaben'!C7`},
	} {
		path := template(t, "vorlage", "")
		patch(t, path, "xl/workbook.xml", second+`">[^<]*`, second+`">Vorgaben!$C$7`)
		workbooktest.Type(t, path, released, c.own)
		workbooktest.Type(t, path, second, c.other)
		values, findings := given(t, path)
		assert.Equal(t, map[string]string{released: c.read}, values)
		assert.Regexp(t, c.finding, findings)
	}
	path := template(t, "vorlage", second+" = 20")
	patch(t, path, "xl/workbook.xml", `<definedName name="`+released+`">[^<]*</definedName>`, "")
	values, _ := given(t, path)
	assert.Equal(t, "20", values[released])
}

func verified(t *testing.T, path string) string {
	v, err := audit.Verify(opened(t, path), formModel(), reportOf)
	require.NoError(t, err)
	return strings.Trim(fmt.Sprint(v.Findings, v.Notes), "[] ")
}

func TestAResultHoldsTheWholeFormAndIsAnInput(t *testing.T) {
	path := result(t, "ergebnis", first+" = 30\n"+second+" = 20\n"+total+" = 99")
	assert.Equal(t, "50|60|4|7|99|31|20|||nicht erfüllt", shown(t, path, append(sums, second, foreign, ofWhich, total+"_Probe")...))
	assert.Contains(t, part(t, path, formSheet), "SP0020 = SUMME(ZE0010_SP0010; ZE0020_SP0010) − ZE0030_SP0010")
	assert.Equal(t, []string{"Deckblatt", "F.900.01", "Parameter", "Prüfungen", "Stand"}, opened(t, path).Book().SheetNames)
	check := func(path string) {
		values, findings := given(t, path)
		assert.Equal(t, map[string]string{first: "30", released: "20", total: "99"}, values)
		assert.Empty(t, findings)
		assert.Empty(t, verified(t, path))
	}
	check(path)
	check(workbooktest.Recalculate(t, path)[0])
}

func TestAnEntryInAnEmptyCellOfAResultFlowsOrCallsForARun(t *testing.T) {
	cases := []struct{ cell, entry, shown string }{
		{foreign, "10", "27|aktuell"},
		{ofWhich, "10", "37|neu rechnen"},
		{second, "10", "47|neu rechnen"}, // it chooses a branch
		{subtotal, "", "7|neu rechnen"},
	}
	var paths []string
	for i, c := range cases {
		paths = append(paths, result(t, fmt.Sprint(i), first+" = 30"))
		workbooktest.Type(t, paths[i], c.cell, c.entry)
		assert.NotEmpty(t, verified(t, paths[i]), c.cell)
	}
	values, _ := given(t, paths[0])
	assert.Equal(t, "10", values[foreign])
	for i, path := range workbooktest.Recalculate(t, paths...) {
		assert.Equal(t, cases[i].shown, shown(t, path, total, "bavcalc_Status"), cases[i].cell)
	}
}

func TestANameThatIsNoCellIsToldWhy(t *testing.T) {
	for name, clause := range map[string]string{
		"f900_ze9999_sp0010": "; F.900.01 has no row ZE9999",
		"f900_ze0010_sp0020": "; in row ZE0010 of F.900.01 only SP0010 can be filled",
		"F900_ZE20_SP10":     "; did you mean " + second + "?",
		"f901_ze0010_sp0010": "; bavcalc does not have the form F.901.01",
	} {
		assert.Equal(t, clause, formModel().DidYouMean(name))
	}
}

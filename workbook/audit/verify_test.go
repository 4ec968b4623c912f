package audit

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/workbooktest"
)

// release is a module as one version had it.
type release struct {
	version     string
	weight      float64 // of the kernel
	fee, net    string  // formulas
	ceiling     calc.Range
	years       int
	corrections []string
	where       string // of the last correction
}

var (
	first  = release{version: "0.1.0", weight: 2, fee: "la_Summe * la_Satz", net: "la_Summe - la_Gebuehr", years: 2}
	second = release{version: "0.2.0", weight: 2, fee: "MAX(la_Summe - la_Frei, 0) * la_Satz", net: first.net, years: 2, corrections: []string{"frei", "gewicht"}}
)

func (r release) model(t *testing.T) *calc.Model {
	weights := &calc.Kernel{Method: "Er wiegt.", Needs: []string{"la_Posten.Menge"}, Run: func(w *calc.Work) {
		amounts := w.Floats("la_Posten.Menge")
		for row := range amounts {
			amounts[row] *= r.weight
		}
		w.SetFloats("la_Posten.Gewicht", amounts...)
	}}
	years := &calc.Kernel{Method: "Er zählt.", Run: func(w *calc.Work) { w.SetFloats("la_Jahre.t", []float64{1, 2, 3}[:r.years]...) }}
	module := &calc.Module{Name: "lager", Title: "Lager", Parts: []calc.Part{{
		Title: "Lager", Source: calc.Source{Title: "Test"},
		Tables: []calc.Table{
			{Name: "la_Posten", Label: "Posten", Key: []string{"ID"}, Columns: []calc.Figure{
				{Name: "ID", Label: "ID", Unit: calc.Text},
				{Name: "Menge", Label: "Menge", Unit: calc.Factor},
				{Name: "Preis", Label: "Preis", Unit: calc.Euro},
				{Name: "Gewicht", Label: "Gewicht", Unit: calc.Factor, Kernel: weights},
				{Name: "Wert", Label: "Wert", Unit: calc.Euro, Formula: "[Gewicht] * [Preis]", Total: true},
			}},
			{Name: "la_Jahre", Label: "Jahre", Key: []string{"t"}, Kernel: years, Columns: []calc.Figure{
				{Name: "t", Label: "Jahr", Unit: calc.Count},
				{Name: "Miete", Label: "Miete", Unit: calc.Euro, Formula: "[t] * la_Frei"},
			}},
		},
		Figures: []calc.Figure{
			{Name: "la_Satz", Label: "Satz", Unit: calc.Rate, Range: r.ceiling},
			{Name: "la_Frei", Label: "Freibetrag", Unit: calc.Euro},
			{Name: "la_Miete", Label: "Miete", Unit: calc.Euro, Formula: "SUM(la_Jahre.Miete)"},
			{Name: "la_Summe", Label: "Summe", Unit: calc.Euro, Formula: "SUM(la_Posten.Wert)"},
			{Name: "la_Gebuehr", Label: "Gebühr", Unit: calc.Euro, Formula: r.fee},
			{Name: "la_Netto", Label: "Netto", Unit: calc.Euro, Formula: r.net, Headline: true},
		},
		Checks: []calc.Check{{Name: "la_Pruefung", Label: "genug", Unit: calc.Euro, Formula: "la_Netto > 950", Else: "there is little"}},
	}}}
	moved := map[string][]string{
		"frei": {"la_Gebuehr"}, "gewicht": {"la_Posten.Gewicht"}, "beides": {"la_Gebuehr", "la_Posten.Gewicht"}, "jahre": {"la_Jahre.t"}, "satz": {"la_Satz"},
	}
	for _, name := range r.corrections {
		module.Corrections = append(module.Corrections, calc.Correction{Name: name, Version: r.version, Moves: moved[name], Text: calc.Message{English: "It was wrong"}})
	}
	if r.where != "" {
		module.Corrections[len(r.corrections)-1].Where = r.where
	}
	model, err := calc.NewModel(module)
	require.NoError(t, err)
	return model
}

// write saves a result in which 1,000 bear a fee of 10 %.
func (r release) write(t *testing.T, allowance string) string {
	model := r.model(t)
	inputs, err := model.ParseInputs("la_Satz = 10%\nla_Frei = " + allowance + "\nla_Posten:\n| ID | Menge | Preis |\n| A | 1 | 100 |\n| B | 2 | 200 |")
	require.NoError(t, err)
	var data bytes.Buffer
	require.NoError(t, workbook.Report{Result: model.Run(inputs, calc.Options{}), Version: r.version}.Write(&data))
	path := filepath.Join(t.TempDir(), "alt.xlsx")
	require.NoError(t, os.WriteFile(path, data.Bytes(), 0o600))
	return path
}

// verify returns the corrections and the other findings.
func (r release) verify(t *testing.T, path string) (corrections, others []string) {
	file, err := workbook.Open(path)
	require.NoError(t, err)
	v, err := Verify(file, r.model(t), func(result *calc.Result) workbook.Report { return workbook.Report{Result: result, Version: r.version} })
	require.NoError(t, err)
	for _, f := range v.Findings {
		if f.Fault == Corrected {
			corrections = append(corrections, f.String())
		} else {
			others = append(others, f.Fault.String()+": "+f.String())
		}
	}
	return corrections, others
}

func heavier() release {
	r := second
	r.weight = 3
	return r
}

func TestACorrectionIsNamedOnlyWhereItMovesAFigure(t *testing.T) {
	corrections, others := second.verify(t, first.write(t, "600"))
	assert.Empty(t, others)
	assert.Equal(t, []string{`frei: It was wrong. It moves 3 figures: la_Netto from 900.00 to 960.00; la_Gebuehr from 100.00 to 40.00; ` +
		`la_Pruefung from "nicht erfüllt" to "erfüllt".`}, corrections)

	corrections, others = second.verify(t, first.write(t, "0"))
	assert.Empty(t, slices.Concat(corrections, others))

	// The fee moves with the weights, but not through its own correction.
	corrections, others = heavier().verify(t, first.write(t, "0"))
	assert.Empty(t, others)
	require.Len(t, corrections, 1)
	assert.Contains(t, corrections[0], "gewicht: It was wrong. It moves 6 figures, among them la_Netto from 900.00 to 1,350.00; la_Posten.Gewicht [A] from 2")

	corrections, others = heavier().verify(t, first.write(t, "600"))
	assert.Empty(t, others)
	assert.Len(t, corrections, 2)
}

func TestOfCorrectionsThatShareAStepThoseWithOneOfTheirOwnAreNamed(t *testing.T) {
	now := heavier()
	now.corrections = []string{"frei", "beides"}
	corrections, others := now.verify(t, first.write(t, "600"))
	assert.Empty(t, others)
	require.Len(t, corrections, 1)
	assert.Contains(t, corrections[0], "beides: ")

	now.weight = first.weight
	corrections, _ = now.verify(t, first.write(t, "600"))
	require.Len(t, corrections, 2)
	assert.Contains(t, corrections[0], "The same steps changed with beides")

	now.where = "la_Satz > 50%"
	corrections, _ = now.verify(t, first.write(t, "600"))
	require.Len(t, corrections, 1)
	assert.Contains(t, corrections[0], "frei: ")
}

func TestAMoveThatNoCorrectionExplainsIsAFinding(t *testing.T) {
	silent := heavier()
	silent.corrections = []string{"frei"}
	corrections, others := silent.verify(t, first.write(t, "0"))
	assert.Empty(t, corrections)
	assert.Contains(t, strings.Join(others, "\n"), "la_Netto: stores 900.00, expected 1,350.00")

	// A correction does not concern the version that has it.
	same := first
	same.version = second.version
	corrections, others = second.verify(t, same.write(t, "600"))
	assert.Empty(t, corrections)
	assert.NotEmpty(t, others)
}

func TestACorrectionExcusesNoTampering(t *testing.T) {
	for _, c := range []struct{ target, entry, finding string }{
		{"la_Gebuehr", "=la_Summe*la_Satz -> 99", "la_Gebuehr: stores 99.00"},
		{"la_Gebuehr", "=la_Summe*la_Satz -> 90", "la_Gebuehr: stores 90.00, but its formula gives 100.00"}, // today's value
		{"la_Gebuehr", "=la_Summe*0.1 -> 100", "la_Gebuehr: has the formula =la_Summe*0.1"},
		{"la_Gebuehr", "100", "constant: 'Lager'!C"},
		{"la_Netto", "=la_Summe-la_Gebuehr -> 901", "la_Netto: stores 901.00, but its formula gives 900.00"},
		{"la_Netto", "", "la_Netto: is empty"},
		{"la_Posten.Gewicht:2", "4.5", "la_Posten.Gewicht"},
		{"la_Posten.Wert:1", "", "la_Posten.Wert [A]: is empty"},
		{"la_Posten.Preis:1", "101", "la_Posten.Preis: was edited"},
		{"la_Posten.Menge:1", "1.5", "(a kernel's value)"},
		{"la_Pruefung", "nicht erfüllt", "la_Pruefung: the constant"},
		{"Prüfungen!B5", "=la_Netto -> 950", "'Prüfungen'!B5"},
	} {
		path := first.write(t, "600")
		workbooktest.Type(t, path, c.target, c.entry)
		_, others := heavier().verify(t, path)
		assert.Contains(t, strings.Join(others, "\n"), c.finding, "%s: %s", c.target, c.entry)
	}
}

func TestTamperingAloneNamesNoCorrection(t *testing.T) {
	for target, entry := range map[string]string{"la_Gebuehr": "=la_Summe*la_Satz -> 99", "la_Posten.Gewicht:2": "4.5", "la_Posten.Menge:2": "3"} {
		path := first.write(t, "0")
		workbooktest.Type(t, path, target, entry)
		corrections, others := second.verify(t, path)
		assert.Empty(t, corrections, target)
		assert.NotEmpty(t, others, target)
	}
}

func TestACorrectionMayChangeATablesRows(t *testing.T) {
	longer := first
	longer.years = 3
	for _, versions := range [][2]release{{first, longer}, {longer, first}} {
		old, now := versions[0], versions[1]
		now.version, now.corrections = "0.2.0", []string{"jahre"}
		corrections, others := now.verify(t, old.write(t, "10"))
		assert.Empty(t, others)
		require.Len(t, corrections, 1)
		assert.Regexp(t, `la_Miete from (30.00 to 60.00|60.00 to 30.00)`, corrections[0])
	}
}

func TestInputsThatAreRefusedTodayAreNoTampering(t *testing.T) {
	strict, path := second, first.write(t, "600")
	strict.ceiling, strict.corrections = calc.Between(0, 0.05), []string{"satz"}
	corrections, others := strict.verify(t, path)
	assert.Empty(t, others)
	require.Len(t, corrections, 1)
	assert.Contains(t, corrections[0], "satz: It was wrong. This version refuses what bavcalc 0.1.0 accepted: Satz (la_Satz)")

	workbooktest.Falsify(t, path, "la_Summe", "999")
	_, others = strict.verify(t, path)
	assert.Contains(t, strings.Join(others, "\n"), "la_Summe: stores 999.00, but its formula gives 1,000.00")

	workbooktest.Type(t, path, "la_Satz", "0.11")
	corrections, others = strict.verify(t, path)
	assert.Empty(t, corrections)
	assert.Contains(t, others[0], "input: ")
}

func TestACorrectionMovesOnlyKnownNames(t *testing.T) {
	module := *tariffs
	for name, known := range map[string]bool{"ta_Preis": true, "ta_Pries": false, "ta_preis": false, "anderes_Modul": true} {
		module.Corrections = []calc.Correction{{Name: "preis", Version: "0.2.0", Moves: []string{name}, Text: calc.Message{English: "It was wrong"}}}
		_, err := calc.NewModel(&module)
		assert.Equal(t, known, err == nil, name)
	}
}

func TestVersionsAreComparedByNumber(t *testing.T) {
	assert.True(t, isEarlier("0.9.0", "0.10.0"))
	assert.False(t, isEarlier("0.10.0", "0.9.0"))
	assert.False(t, isEarlier("0.2.0", "0.2.0"))
	assert.False(t, isEarlier("", "0.2.0"))
}

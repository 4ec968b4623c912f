package main

import (
	"bytes"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook/workbooktest"
)

// content is all that a run found, without the places that it came from.
func content(result *calc.Result) map[string][]string {
	found := map[string][]string{}
	for _, it := range result.Items() {
		for _, each := range append(result.Columns(it), it) {
			for row, v := range each.Values {
				found[each.FullName] = append(found[each.FullName], v.String()+" "+string('0'+rune(each.Role(row))))
			}
		}
	}
	for _, finding := range result.Findings {
		found["findings"] = append(found["findings"], finding.Name+": "+finding.English)
	}
	return found
}

// One start of LibreOffice serves all funds, as a start costs more than most recalculations.
func TestLibreOfficeAgreesWithEveryFormulaAndChangesNothing(t *testing.T) {
	slow(t)
	t.Parallel()
	all := everyFund(t)
	inputs, results := make([]string, len(all)), make([]string, len(all))
	for i, f := range all {
		inputs[i], results[i] = f.run(t)
	}
	for i, resaved := range workbooktest.Recalculate(t, results...) {
		t.Run(all[i].name, func(t *testing.T) {
			t.Parallel()
			found, formulas := workbooktest.Disagreements(t, results[i], resaved)
			assert.Empty(t, found)
			assert.Greater(t, formulas, 10)
			assert.Equal(t, content(calculate(t, inputs[i])), content(calculate(t, resaved)), "saved by LibreOffice, it is still the same input")
			assertUnchanged(t, results[i], resaved)
		})
	}
}

func TestRecalculationExposesAFalsifiedValue(t *testing.T) {
	slow(t)
	t.Parallel()
	_, result := example("gutachten").run(t)
	rate := workbooktest.Value(t, result, "rz_K2").Float()
	amount := workbooktest.Value(t, result, "bwr_Vertraege.B:7").Float()
	workbooktest.Falsify(t, result, "rz_K2", calc.FloatValue(rate+1e-7).String())
	workbooktest.Falsify(t, result, "bwr_Vertraege.B:7", calc.FloatValue(amount+0.01).String())
	workbooktest.Falsify(t, result, "rz_Urteil_A", "nicht angemessen")
	found, _ := workbooktest.Disagreements(t, result, workbooktest.Recalculate(t, result)[0])
	assert.Len(t, found, 3)
}

func TestAResultVerifiesAndIsTheSameInputAndTheSameBytes(t *testing.T) {
	t.Parallel()
	for _, f := range everyFund(t) {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			input, result := f.run(t)
			mustRun(t, "verify", result, input)
			assert.Equal(t, content(calculate(t, input)), content(calculate(t, result)))
			first := fileContent(t, result)
			f.runAfresh(t, input, result)
			assert.True(t, bytes.Equal(first, fileContent(t, result)), "two runs wrote different bytes")
		})
	}
}

func TestExamplesAreSelfConsistent(t *testing.T) {
	t.Parallel()
	for _, choice := range templates.Choices() {
		result := calculate(t, filepath.Join(root, "templates", choice.Name+"-beispiel.xlsx"))
		assert.NotEmpty(t, result.Summary(), choice.Name)
		for _, check := range result.Checks {
			assert.True(t, check.Passed(), "%s fails %s", choice.Name, check.Name)
		}
	}
}

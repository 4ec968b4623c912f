package templates

import (
	"bytes"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook"
)

var reportSets = []string{"gutachten", "gutachten-pensionsfonds"}

// exampleRun leaves out the sensitivities, each of which is a run of its own.
func exampleRun(t *testing.T, set string) *calc.Result {
	template, err := New([]string{set}, true)
	require.NoError(t, err)
	var written bytes.Buffer
	require.NoError(t, template.Write(&written))
	file, err := workbook.Load(written.Bytes(), workbook.Source{Name: set + ".xlsx"})
	require.NoError(t, err)
	inputs := file.Inputs(Model())
	delete(inputs.Tables, "sens_Szenarien")
	result := Model().Run(inputs, calc.Options{})
	require.False(t, result.Failed(), result.Findings)
	return result
}

func failedChecks(result *calc.Result) (names []string) {
	for _, check := range result.Checks {
		if !check.Passed() {
			names = append(names, check.Name)
		}
	}
	return names
}

func TestAFilingPastedWholeInEurosGivesTheSame(t *testing.T) {
	for _, set := range reportSets {
		example := exampleRun(t, set)
		pasted, forms := example.Inputs.Clone(), map[string]bool{}
		for _, it := range example.Items() {
			if it.Form() == nil || it.Value().Float() == 0 {
				continue
			}
			value := it.Value()
			if it.Unit == calc.Euro {
				value = calc.FloatValue(math.Round(value.Float()))
			}
			pasted.Values[it.Name], forms[it.Form().Code] = calc.Input{Value: value}, true
		}
		for _, code := range filings[set] {
			assert.Equal(t, code != "F.300.01", forms[code], "%s fills %s", set, code)
		}
		again := Model().Run(pasted, calc.Options{})
		require.False(t, again.Failed(), again.Findings)
		assert.Empty(t, failedChecks(again), set)
		for _, it := range example.Summary() {
			if same := again.Item(it.Name); assert.NotNil(t, same, it.Name) && it.Value().IsText() {
				assert.Equal(t, it.Value(), same.Value(), it.Name)
			} else if same != nil {
				assert.InDelta(t, it.Value().Float(), same.Value().Float(), 1e-4*math.Abs(it.Value().Float()), it.Name)
			}
		}
	}
}

func TestALostCellOfTheBooksFailsACheck(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs each example once for every cell")
	}
	// Nothing else in a filing tells what is committed of the RfB, an "of which", or what the supervisor has approved.
	untold := []string{"f121_ze0420_sp0010", "f121_ze0680_sp0010", "f800_ze0700_sp0030", "f702_ze0330_sp0040"}
	for _, set := range reportSets {
		example := exampleRun(t, set)
		require.Empty(t, failedChecks(Model().Run(example.Inputs, calc.Options{Reuse: example})))
		for _, d := range Model().Definitions() {
			if d.Form() == nil || !example.Inputs.Has(d) || slices.Contains(untold, d.Name) {
				continue
			}
			t.Run(d.Name, func(t *testing.T) {
				t.Parallel()
				lost := example.Inputs.Clone()
				delete(lost.Values, d.Name)
				result := Model().Run(lost, calc.Options{Reuse: example})
				assert.True(t, result.Failed() || failedChecks(result) != nil)
			})
		}
	}
}

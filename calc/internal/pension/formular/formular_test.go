package formular_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/calc/internal/pension/formular"
)

const madeUp = `form F.999.01 | Erfunden | Test
table F.999.01.01 | Erfunden
column 1
column 2
!     | Posten
0010  | 1.1. Anfang | 1 | 1 < [0050.2]
0020  | 1.2. Zugang | 1
0030  | davon bar | (1)
0040x | 1.3. Abgang | -1 2+
0050! | Ende | 2 | 2 = [0040]
	+ [0060]
0060  | Sonstiges | 2±
`

var module = &calc.Module{Name: "probe", Parts: []calc.Part{formular.Part(madeUp), {
	Title: "Folgen", Source: calc.Source{Title: "Test"},
	Figures: []calc.Figure{
		{Name: "probe_Zugang", Label: "Zugang", Unit: calc.Euro, Formula: "f999_ze0020_sp0010"},
		{Name: "probe_Kleinstes", Label: "Kleinstes", Unit: calc.Euro, Formula: "MIN(f999_ze0020_sp0010, 7)"},
	},
}}}

func TestTheTextGivesShapeNamesAndSums(t *testing.T) {
	part := formular.Part(madeUp)
	rows := part.Form.Tables[0].Rows
	assert.Equal(t, calc.FormRow{Label: "Posten", Bold: true, Cells: []string{"", ""}}, rows[0])
	assert.Equal(t, 2, rows[3].Indent)
	assert.Equal(t, calc.FormRow{Code: "ZE0040", Label: "1.3. Abgang", Indent: 1, Foreign: true, Cells: []string{"f999_ze0040_sp0010", "f999_ze0040_sp0020"}}, rows[4])
	assert.Equal(t, "f999_ze0010_sp0010 + f999_ze0020_sp0010 - f999_ze0040_sp0010", part.Figures[4].Default)
	assert.Equal(t, "f999_ze0040_sp0020 + f999_ze0060_sp0020", part.Figures[5].Default)
}

func TestAFaultInTheTextPanics(t *testing.T) {
	for _, line := range []string{"0070 | x | 3", "0070 | x | 1 | 2 = 1", "0070 | x | 2 | 2 = [0010]", "0070 | x | 1 | 1", "column 4"} {
		assert.Panics(t, func() { formular.Part(madeUp + line) }, line)
	}
}

func TestAnEmptyCellIsNilOnceTheFormHasAnEntry(t *testing.T) {
	r := calctest.Run(t, module, "f999_ze0060_sp0020 = -5")
	assert.Equal(t, -5.0, r.Float("f999_ze0050_sp0020"))
	assert.Zero(t, r.Float("probe_Zugang"))
	assert.Zero(t, r.Float("probe_Kleinstes"))
	assert.Equal(t, "MIN(N(f999_ze0020_sp0010), 7)", r.Item("probe_Kleinstes").Formula(0).Readable(calc.English), "Excel's MIN passes over an empty cell")
	assert.Empty(t, r.Replaced())
	for _, inputs := range []string{"", "f999_ze0010_sp0010 = 9"} { // nothing, and only what last year left
		assert.Contains(t, calctest.Refuse(t, module, inputs, "probe_Zugang"), "f999_ze0020_sp0010")
	}
	assert.Contains(t, calctest.Refuse(t, module, "f999_ze0040_sp0010 = -5"), "f999_ze0040_sp0010", "the form subtracts it")
}

func TestATypedSumIsHeldAgainstItsParts(t *testing.T) {
	const parts = "f999_ze0020_sp0010 = 100\nf999_ze0040_sp0010 = 30\nf999_ze0040_sp0020 = "
	rounded := calctest.Run(t, module, parts+"71")
	assert.Empty(t, rounded.Checks)
	assert.Equal(t, 71.0, rounded.Float("f999_ze0050_sp0020"))

	wrong := calctest.Run(t, module, parts+"130")
	require.Len(t, wrong.Checks, 1)
	assert.Equal(t, "f999_ze0040_sp0020_Probe", wrong.Checks[0].Name)
	assert.True(t, wrong.Model.IsCheck("F999_ZE0040_SP0020_probe"))
	assert.Contains(t, wrong.Warnings(), "130.00 against 70.00")
}

func TestThePartsOfATypedSumAreNotTakenForNil(t *testing.T) {
	const sum = "f999_ze0010_sp0010 = 9\nf999_ze0040_sp0020 = 70"
	assert.Contains(t, calctest.Refuse(t, module, sum, "probe_Zugang"), "f999_ze0020_sp0010")
	r := calctest.Run(t, module, sum, "f999_ze0050_sp0020")
	assert.Equal(t, 70.0, r.Float("f999_ze0050_sp0020"))
	assert.Empty(t, r.Warnings())
}

func TestTheClosingOpensNextYear(t *testing.T) {
	next := calctest.Run(t, module, "f999_ze0010_sp0010 = 9\nf999_ze0020_sp0010 = 100").NextYear()
	assert.Equal(t, map[string]calc.Input{"f999_ze0010_sp0010": {Value: calc.IntValue(109)}}, next.Values)
	assert.Empty(t, calctest.Run(t, module, "f999_ze0020_sp0010 = 0").NextYear().Values)
}

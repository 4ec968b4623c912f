package bestand

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

func TestHouseValuesAreComparedMemberByMember(t *testing.T) {
	// At the table's last age a pension is paid once, so it is its own value.
	const list = `bestand_Personen:
		| ID | Geschlecht | Alter | Status  | Rente   | Hinterbliebenenquote | Hauswert |
		| A  | m          | 110   | rentner | 100_000 | 0                    | 100_090  |
		| B  | m          | 110   | rentner | 100_000 | 0                    | 99_800   |
		| C  | m          | 110   | rentner | 100     | 0                    | 100.9    |
		| D  | m          | 110   | rentner | 5000    | 0                    |          |
`
	failed := func(result calctest.Result) (names []string) {
		for _, check := range result.Checks {
			if !check.Passed() {
				names = append(names, check.Name)
			}
		}
		return names
	}
	fund := basis + flat(0.01, 0, 0.01, 0.01, 0, 0.01)
	result := calctest.Run(t, Module, fund+list)
	assert.InDeltaSlice(t, []float64{-90, 200, -0.9, 0}, result.Floats("bestand_Personen.Abweichung"), 1e-9)
	assert.Equal(t, []float64{0, 1, 0, 0}, result.Floats("bestand_Personen.Auffaellig"))
	assert.InDelta(t, 109.1, result.Float("bestand_Haus_Abweichung"), 1e-9)
	assert.Equal(t, []string{"bestand_Pruefung_Hauswert", "bestand_Pruefung_Hauswerte"}, failed(result))
	assert.Equal(t, []string{"bestand_Pruefung_Hauswerte"}, failed(calctest.Run(t, Module, fund+list+"bestand_Haus_Toleranz = 1%")))

	without := calctest.Run(t, Module, fund+people("m | 110 | rentner | 100 | | | 0 | |"))
	assert.False(t, slices.ContainsFunc(without.Items(), func(it *calc.Item) bool { return strings.Contains(it.Name, "Haus") }))
}

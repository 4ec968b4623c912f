package bewertungsreserven_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestOnlyWhatIsAllocatedEntersTheHistory(t *testing.T) {
	const dispensable = "bwr_Bagatelle = 2\n" // the mean increase is 1.53
	for _, c := range []struct{ rule, changes, history string }{
		{"a required allocation", "", "[999 100 730]"},
		{"a dispensable one", dispensable, "[999 100 0]"},
		{"one made all the same", dispensable + "bwr_zugeteilt = ja", "[999 100 730]"},
		{"one that was not resolved on", "bwr_zugeteilt = nein", "[999 100 0]"},
		{"one that is not due", "bwr_Ermittlung_zuletzt = 2024", "[999 100 0]"},
		{"not due, and no contracts", "bwr_Ermittlung_zuletzt = 2024\nbwr_Vertraege:", "[999 100 0]"},
		{"due but dispensable", dispensable + "bwr_Turnus = 3", "[999 100 0]"},
		{"no contracts to test", "bwr_Vertraege:", "[999 100 730]"},
		{"dispensable in Abteilungen", "bwr_BWF = 100\n" + departments, "[100 100 0 0]"},
	} {
		next := calctest.Run(t, module, fund+c.changes).NextYear()
		assert.Equal(t, c.history, fmt.Sprint(next.Tables["bwr_Historie"].Columns["vBRBest_mod"].Values), c.rule)
		assert.NotContains(t, next.Values, "bwr_zugeteilt", c.rule)
	}
}

func TestARecalculationBelongsToTheBalanceSheetBeforeIt(t *testing.T) {
	for _, c := range []struct {
		date, month string
		year        float64
		asks        bool
	}{
		{"2025-12-31", "", 2025, false},
		{"2026-01-01", "", 2025, true},
		{"2026-03-31", "", 2025, true},
		{"2026-06-30", "", 2025, true},
		{"2026-03-31", "12", 2025, false},
		{"2026-09-30", "", 2026, false},
		{"2026-06-30", "6", 2026, false},
		{"2026-09-30", "6", 2026, false},
		{"2026-03-31", "9", 2025, false},
	} {
		r := calctest.Run(t, module, fund+"kasse_Stichtag = "+c.date+"\nbwr_Bilanzmonat = "+c.month)
		assert.InDelta(t, 100*(10-(c.year-2022))/10, r.Float("bwr_Anrechnung"), 1e-9, c)
		assert.Equal(t, []float64{c.year}, r.Floats("bwr_Fortschreibung.Jahr"), c)
		assert.Equal(t, c.asks, strings.Contains(r.Warnings(), "bwr_Pruefung_Jahr"), c)
	}
	r := calctest.Run(t, module, fund+"kasse_Stichtag = 2026-03-31\nbwr_Historie:\n|Jahr|vBRBest_mod|\n|2025|500|")
	assert.Zero(t, r.Float("bwr_Anrechnung"), "the amount that is being recalculated is not offset against itself")
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Historie")
}

func TestTheCycleOfThreeYears(t *testing.T) {
	assert.Nil(t, calctest.Run(t, module, fund).Item("bwr_Urteil_Turnus"))
	for _, c := range []struct {
		changes, verdict string
		next             float64
	}{
		{"bwr_Turnus = 3", "fällig", 2028},
		{"bwr_Turnus = 1", "überfällig", 2026},
		{"bwr_Turnus = 3\nbwr_Historie:", "fällig", 2028},
		{"bwr_Ermittlung_zuletzt = 2021", "überfällig", 2028},
		{"bwr_Ermittlung_zuletzt = 2023", "nicht fällig", 2026},
		{"bwr_Ermittlung_zuletzt = 2023\nbwr_zugeteilt = ja", "nicht fällig", 2028},
		{"bwr_Turnus = 3\nbwr_Bagatelle = 2", "fällig", 2028},
		{"bwr_Turnus = 3\nkasse_Stichtag = 2026-03-31", "fällig", 2028},
	} {
		r := calctest.Run(t, module, fund+c.changes)
		assert.Equal(t, c.verdict, r.Text("bwr_Urteil_Turnus"), c.changes)
		assert.InDelta(t, c.next, r.Float("bwr_Ermittlung_naechste"), 0, c.changes)
	}
	assert.Contains(t, calctest.Refuse(t, module, fund+"bwr_Turnus = 4"), "bwr_Turnus")
	assert.Contains(t, calctest.Refuse(t, module, fund+"bwr_Ermittlung_zuletzt = 2026"), "lies after the year")
}

func TestYearlyRunsAllocateEveryThirdYear(t *testing.T) {
	var allocated []float64
	last, history := "", "bwr_Historie:\n|Jahr|vBRBest_mod|\n"
	for year := 2020; year <= 2026; year++ {
		r := calctest.Run(t, module, fmt.Sprintf("kasse_Stichtag = %d-12-31\nbwr_vBR = 1000\nbwr_BRv = 0\nbwr_Turnus = 3\nbwr_Ermittlung_zuletzt = %s\n%s",
			year, last, history), "bwr_Fortschreibung", "bwr_Ermittlung_Stand")
		allocated = append(allocated, r.Float("bwr_Fortschreibung.vBRBest_mod"))
		last = r.NextYear().Values["bwr_Ermittlung_zuletzt"].Value.String()
		history += fmt.Sprintf("|%d|%s|\n", year, r.Text("bwr_Fortschreibung.vBRBest_mod"))
	}
	assert.InDeltaSlice(t, []float64{1000, 0, 0, 1000 - 700, 0, 0, 1000 - 400 - 210}, allocated, 1e-9)
}

package bewertungsreserven_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

const uniform = "bwr_gleichmaessig = ja\n"

func TestAUniformIncreaseUsesWhatIsAllocated(t *testing.T) {
	assert.Nil(t, calctest.Run(t, module, fund).Item("bwr_Vertraege.Mehrrente"))

	r := calctest.Run(t, module, fund+uniform)
	assert.InDelta(t, 620.5/8500, r.Float("bwr_Satz"), 1e-12)
	assert.Equal(t, []float64{17.52, 19.27}, r.Floats("bwr_Vertraege.Mehrrente"), "7.3 % of 240 and 264")

	// The pensions are worth 240 * 20 + 264 * 25 = 11,400, more than the credits.
	r = calctest.Run(t, module, fund+uniform+"bwr_Vertraege:\n|ID|VGh|Rente|BWF|\n|A|3000|240|20|\n|B|5500|264|25|")
	assert.InDelta(t, 620.5/11400, r.Float("bwr_Satz"), 1e-12)
	assert.Equal(t, []float64{13.06, 14.37}, r.Floats("bwr_Vertraege.Mehrrente"))
	assert.InDelta(t, 13.06*20+14.37*25, r.Float("bwr_Aufwand"), 1e-9)
	assert.NotContains(t, r.Warnings(), "bwr_Pruefung_Aufwand")
}

func TestAResolvedRateMustStayCloseToTheAmount(t *testing.T) {
	r := calctest.Run(t, module, fund+"bwr_Satz = 7%")
	assert.InDelta(t, 595, r.Float("bwr_Aufwand"), 1e-9)
	assert.NotContains(t, r.Warnings(), "bwr_Pruefung_Aufwand", "595 is 4.1 % short of 620.50")

	r = calctest.Run(t, module, fund+"bwr_Satz = 4%")
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Aufwand")
	assert.InDelta(t, 0.04*504/2/12, r.Float("bwr_Erhoehung"), 1e-9, "the one-euro test looks at the increase that is granted")

	r = calctest.Run(t, module, fund+"bwr_Satz = 0.07%")
	assert.NotEmpty(t, r.Reservations("bwr_Urteil_Verbleib"), "a slip of scale must not pass for a dispensable allocation")

	// Each contract's 3 cents buy less than half a cent of pension, so rounding takes all of bwr_B.
	tiny := fund + uniform + "bwr_vBRBest_mod = 2\nbwr_Vertraege:\n|ID|VGh|Rente|\n"
	for id := range 50 {
		tiny += fmt.Sprintf("|%d|170|10|\n", id)
	}
	assert.NotContains(t, calctest.Run(t, module, tiny).Warnings(), "bwr_Pruefung_Aufwand")

	assert.Contains(t, calctest.Run(t, module, fund+"bwr_Satz = 7%\nbwr_gleichmaessig = nein").Warnings(), "bwr_Pruefung_Satz")
}

func TestEachAbteilungHasItsOwnRate(t *testing.T) {
	const pensions = departments + "bwr_Vertraege:\n|ID|VGh|Rente|Abteilung|\n|A|2750|200|X|\n|B|5750|300|Y|\n"
	r := calctest.Run(t, module, fund+pensions+uniform)
	assert.InDeltaSlice(t, []float64{0.9 * 730 / 3000, 0}, r.Floats("bwr_Abteilungen.Satz"), 1e-12)
	assert.Equal(t, []float64{43.8, 0}, r.Floats("bwr_Vertraege.Mehrrente"))

	r = calctest.Run(t, module, fund+pensions+"bwr_Satz = 7%")
	assert.Equal(t, []float64{14, 21}, r.Floats("bwr_Vertraege.Mehrrente"))
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Aufwand", "the total fits, but Y would get X's reserves")
}

func TestAUniformIncreaseNeedsPensionsAndTheirValue(t *testing.T) {
	assert.Contains(t, calctest.Refuse(t, module, fund+uniform+"bwr_BWF = 10\nbwr_Vertraege:\n|ID|VGh|\n|A|8500|"), "bwr_Vertraege.Rente")
	assert.Contains(t, calctest.Run(t, module, fund+uniform+"bwr_Vertraege:\n|ID|VGh|Rente|\n|A|8500|600|\n|B|0|50|").Warnings(), "bwr_Pruefung_Rentenwert")
	r := calctest.Run(t, module, fund+uniform+"bwr_Vertraege:\n|ID|VGh|Rente|\n|A|7300|600|\n|Kapital|1200|0|")
	assert.InDelta(t, 620.5/7300, r.Float("bwr_Satz"), 1e-12, "a contract with no pension takes no part")
}

package zinssenkung_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestCutAndRiseCloseOnlyWhatIsNotYetBooked(t *testing.T) {
	// 11,025 in two years against 200 now and 100 in a year: the top-up is 1,025 − (100 − 100 / 1.05).
	const fund = "zins_alt = 5%\nzins_neu = 0%\nbestand_Cashflow:\n| t | Leistungen | Beitraege |\n| 0 | 0 | 200 |\n| 1 | 0 | 100 |\n| 2 | 11_025 | 0 |\n"
	open := 1025 - 100 + 100/1.05 - 900
	r := calctest.Run(t, module, fund+"zins_Vorreserve = 900\nbestand_Kosten_Beitrag = 5%\nbestand_Faktor_Kosten = 2\nbestand_Kostentrend = 10%")
	assert.InDelta(t, open/11_025, r.Float("zins_Leistungskuerzung"), 1e-12)
	assert.InDelta(t, open/(180+89), r.Float("zins_Beitragsanhebung"), 1e-12)

	r = calctest.Run(t, module, fund+"zins_Vorreserve = 2000")
	assert.Zero(t, r.Float("zins_Leistungskuerzung"))
	assert.Zero(t, r.Float("zins_Beitragsanhebung"))
}

func TestCuttingFutureAccrual(t *testing.T) {
	fund := []contract{{age: 60, pension: 100, contribution: 1000, accrual: 70}, {age: 62, pension: 4000, contribution: 1000, accrual: 300}}
	r := calctest.Run(t, module, fundOf(fund...)+`bestand_Zins = 3.5%
		zins_neu = 2.5%
		zins_Zuwachskuerzung = 50%
		zins_Rohueberschuss = 0
		zins_Verlustruecklage = 0
		kasse_RfB_frei = 0`)
	at := func(cut float64) float64 { return reserves(fund, 0, flat(0.025), cuts{accrual: cut}) }
	assert.Zero(t, fund[0].reserve(0, flat(0.025), cuts{accrual: 0.5}))
	assert.InDelta(t, at(0)-at(0.5), r.Float("zins_Entlastung"), 1e-6)
	assert.InDelta(t, reserves(fund, 0, flat(0.035), cuts{}), at(r.Float("zins_Zuwachskuerzung_noetig")), 1e-6)
	assert.InDelta(t, min(at(0)-at(0.5), r.Float("zins_Aufstockung")), r.Floats("zins_Finanzierung.Grundlagen")[0], 1e-6)
	accrual := certain(36, 0.025) * (1.05/math.Pow(1.025, 15) + 3.9/math.Pow(1.025, 13))
	assert.InDelta(t, 1-(certain(15, 0.025)+certain(13, 0.025))/accrual, r.Float("zins_Zuwachskuerzung_Tarif"), 1e-12)
}

func TestAMeasureWithRatesOfItsOwnGetsTheReliefAtTheOldRate(t *testing.T) {
	fund := []contract{{age: 60, pension: 100, contribution: 1000, accrual: 90}, {age: 62, pension: 4000, contribution: 1000, accrual: 30}}
	r := calctest.Run(t, module, fundOf(fund...)+`bestand_Zins = 3.5%
		zins_neu = 1%
		zins_Referenzzins = 1%
		zins_Zuwachskuerzung = 40%
		zins_Rohueberschuss = 0
		zins_Verlustruecklage = 0
		kasse_RfB_frei = 0`)
	relief := func(rate float64) float64 {
		return reserves(fund, 0, flat(rate), cuts{}) - reserves(fund, 0, flat(rate), cuts{accrual: 0.4})
	}
	assert.Zero(t, fund[0].reserve(0, flat(0.035), cuts{accrual: 0.4}))
	assert.InDeltaSlice(t, []float64{relief(0.01), relief(0.035)}, r.Floats("zins_Deckung.Grundlagen"), 1e-6)
}

func TestATariffChangeNeedsFutureAccrual(t *testing.T) {
	const rates = "bestand_Zins = 3%\nzins_neu = 2%\n"
	for input, table := range map[string]string{"zins_Zuwachskuerzung = 10%": "zins_Zuwachs", "zins_Zugang = 5": "zins_Zugangscashflow"} {
		assert.Contains(t, calctest.Refuse(t, module, fundOf(contract{age: 60, pension: 100, contribution: 10})+rates+input), "no future accrual")
		assert.Contains(t, calctest.Refuse(t, module, fundOf(mixed...)+rates+"bestand_Typ = 1\n"+input), "no future accrual")
		assert.Contains(t, calctest.Refuse(t, module, annuity+"zins_neu = 2%\n"+input), "with a pasted cash flow, give "+table)
	}
}

func TestAnUnchangedTariffIsNotListedAsSkipped(t *testing.T) {
	for _, fund := range []string{annuity, fundOf(mixed...) + "bestand_Zins = 3.5%\n"} {
		r := calctest.Run(t, module, fund+"zins_neu = 2.5%")
		for _, skipped := range r.Skipped {
			assert.NotEqual(t, "5.2.2", skipped.Part.Source.Place, skipped.Part.Title)
		}
		assert.Nil(t, r.Item("zins_Zuwachs"))
		assert.Nil(t, r.Item("zins_Zugangscashflow"))
	}
}

func TestOnlyATariffWhoseRateIsCutChanges(t *testing.T) {
	r := calctest.Run(t, module, pastedTariffs+`zins_neu = 2.5%
		zins_Zuwachskuerzung = 10%
		zins_Zuwachs:
		| Teilbestand | t | Leistungen |
		| hoch        | 1 | 820        |
		| niedrig     | 1 | 500        |`)
	assert.InDelta(t, 80, r.Float("zins_Entlastung"), 1e-9)
}

func TestClosingAvoidsTheLossOnEachYearsEntrants(t *testing.T) {
	fund := fundOf(contract{age: 60, pension: 700, contribution: 1000, accrual: 60}, contract{age: 60, contribution: 1000, accrual: 80}, contract{age: 65, contribution: 9}) +
		"bestand_Zins = 3.5%\nzins_neu = 2%\nzins_Zugang = 10\n"
	r := calctest.Run(t, module, fund+"zins_Zugang_Alter = 62")
	benefits := 10 * 1.05 * certain(36, 0.02) / math.Pow(1.02, 15)
	assert.InDelta(t, benefits-10*certain(15, 0.02), r.Float("zins_Schliessung"), 1e-6)
	assert.InDelta(t, 1-10*certain(15, 0.02)/benefits, r.Float("zins_Neutarif"), 1e-12)
	assert.Contains(t, calctest.Refuse(t, module, fund+"zins_Zugang_Alter = 35"), "no member up to the age of 35")
	assert.Equal(t, 70.0, calctest.Run(t, module, fund).Float("zins_Zugang_Alter"))

	r = calctest.Run(t, module, annuity+"zins_neu = 2.5%\nzins_Zugangscashflow:\n| t | Leistungen | Beitraege | Kosten |\n| 0 | 0 | 1000 | 10 |\n| 1 | 1025 | 0 | 0 |")
	assert.InDelta(t, 10, r.Float("zins_Schliessung"), 1e-9)

	r = calctest.Run(t, module, annuity+"zins_neu = 2.5%\nzins_Zugang = 3\nzins_Zugangscashflow:\n| t | Leistungen | Beitraege |\n| 0 | 0 | 980 |\n| 1 | 1025 | 0 |")
	assert.InDelta(t, 20, r.Float("zins_Schliessung"), 1e-9)
	assert.Contains(t, r.Warnings(), "zins_Zugang is not used")
}

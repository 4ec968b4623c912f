package rechnungszins_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/rechnungszins"
)

var module = rechnungszins.Module

// fund has round figures, so that each expected value is plain arithmetic.
const fund = `
	kasse_Stichtag = 2019-12-31
	kasse_BW_KA = 1000
	kasse_D = 10
	kasse_dRz = 3%
	rz_zP = 800
	rz_NWA = 100
	rz_BWR = 40
	rz_NW_FI_UV = 100
	rz_NW_FI_gF = 100
	rz_NW_FI_AV = 200
	rz_DV_FI = 3%
	rz_NW_D = 100
	rz_DV_D = 2%
	rz_NW_H = 100
	rz_DV_H = 4%
	rz_NW_N = 100
	rz_DV_N = 1%
	rz_p_HY = 10%
	rz_Anlageuniversum = Deutschland
	rz_BW_A = 100
	rz_MW_A = 200
	rz_BW_I = 150
	rz_MW_I = 250
	rz_Ren_I = 4%
	rz_BW_sKA = 50
	rz_DV_sKA = 1%
	rz_Rz_neu = 0.9%
	rz_Allokation:
	| Klasse | Laufzeit | Gewicht | Parrate |
	| Gov    | 10       | 60%     | 2%      |
	| A      | 20       | 40%     | 3%      |
`

const (
	heldIncome = 19 - 0.02*0.1*700 + 0.86*0.031*200 + 0.9*0.04*250 + 0.5
	s5         = 0.6*0.51 + 0.4*0.78
	newIncome  = 750*s5*0.024 + 100*0.86*0.031 + 150*0.9*0.04
	hRzA       = 0.9*heldIncome/800 + 0.1*newIncome/800 + 0.75*0.2*40/800
)

func TestWholeCalculationWithRoundFigures(t *testing.T) {
	r := calctest.Run(t, module, fund)
	for name, want := range map[string]float64{
		"rz_s1":        1 - 1.4/19,
		"rz_s5":        s5,
		"rz_K1":        0.9 * heldIncome / 800,
		"rz_K2":        0.1 * newIncome / 800,
		"rz_K3":        0.0075,
		"rz_hRz_A":     hRzA,
		"rz_Abstand":   hRzA - 0.03,
		"rz_hRz_B_ref": newIncome / 800,
		"rz_hRz_B":     0.6 * newIncome / 800,
	} {
		assert.InDelta(t, want, r.Float(name), 1e-14, name)
	}
	assert.Empty(t, r.Warnings(), "on their own date the published figures are current")
}

const balanceSheet = `
	rz_zP =
	bilanz_Gruendungsstock = 1
	bilanz_Nachrang = 2
	bilanz_Beitragsuebertraege = 4
	kasse_DRst = 800
	bilanz_DRst_unverzinst = 8
	bilanz_Vorauszahlungen = 16
	kasse_RfB = 96
	kasse_RfB_frei = 64
	bilanz_Pensionsrueckstellung = 64
`

func TestEachRuleAtItsEdge(t *testing.T) {
	const plan = "rz_w_Methode = Planung\nrz_Plan_Beitraege = 70\nrz_Plan_Leistungen = 50\nrz_Plan_Faelligkeiten = 90\nrz_Plan_Ertraege = 30\nrz_Plan_Umschlag = 7"
	const noCoupons = "rz_DV_FI = 0\nrz_DV_D = 0\nrz_DV_H = 0\nrz_DV_N = 0"
	const allocation = "rz_Allokation:\n|Klasse|Laufzeit|Gewicht|Parrate|\n"
	for _, c := range []struct {
		rule, changes, name string
		want                float64
	}{
		{"w by plan", plan, "rz_w", 147.0 / 1050},
		{"w averaged", "rz_w_Methode = Durchschnitt\nrz_Wiederanlagen:\n|Jahr|NWA|BW_KA|\n|2018|180|900|\n|2017|240|800|", "rz_w", 0.2},
		{"w from F.101", "rz_NWA =\nnw101_Zugaenge_26 = 120\nrz_NWA_Fonds = 30", "rz_w", 0.15},
		{"liabilities with the tied RfB", balanceSheet + "rz_RfB_verzinst = ja", "rz_zP", 7 + 776 + 32 + 64},
		{"liabilities without it", balanceSheet + "rz_RfB_verzinst = nein", "rz_zP", 7 + 776 + 64},
		{"reserves from their parts", "rz_BWR =\nrz_BWR_Solva = 30\nrz_BWR_Verstaerkung = 20\nrz_BWR_weitere = -5", "rz_BWR", 200 - 55},
		{"reserves in use do not become burdens", "rz_BWR =\nrz_BWR_Solva = 900\nrz_BWR_Verstaerkung = 0", "rz_BWR", 0},
		{"burdens count in full", "rz_BWR = -40", "rz_K3", -0.01},
		{"no bond income still bears the defaults", noCoupons, "rz_K1", 0.9 * (heldIncome - 19) / 800},
		{"a given s1 is used", "rz_s1 = 50%\nrz_p_HY =", "rz_K1", 0.9 * (heldIncome + 1.4 - 9.5) / 800},
		{"negative income gets no discount", "rz_DV_sKA = -1%\nrz_s4_Euribor = 20%", "rz_s4", 1},
		{"a negative yield gets no discount", allocation + "|Gov|10|100%|-0.1%|", "rz_s5", 1},
		{"s5 between the two terms", allocation + "|Gov|15|50%|1%|\n|Gov|5|25%|1%|\n|Gov|30|25%|1%|", "rz_s5", (0.51 + 0.78) / 2},
		{"40 basis points where that is more than 40 %", "rz_hRz_B_ref = 0.5%", "rz_hRz_B", 0.001},
		{"the world index", "rz_Anlageuniversum = Welt", "rz_q_A", 0.0262 * 200},
		{"its safety factor", "rz_Anlageuniversum = MSCI World", "rz_s2", 0.93},
		{"the European index", "rz_Anlageuniversum = Europa", "rz_DivRen_A", 0.0392},
	} {
		assert.InDelta(t, c.want, calctest.Run(t, module, fund+c.changes).Float(c.name), 1e-12, c.rule)
	}
}

func TestSafetyFactorsFromSeries(t *testing.T) {
	for values, want := range map[string]float64{
		"1% 2% 3%":    0.5, // μ = 2 %, σ = 1 %
		"2% 2% 2%":    1,
		"-1% 0.5% 2%": 0, // σ exceeds μ
		"-1% 0% 1%":   1, // μ is zero
		"-3% -2% -1%": 1,
	} {
		rows := ":\n| Wert |\n| " + strings.ReplaceAll(values, " ", " |\n| ") + " |"
		for table, factor := range map[string]string{"Dividende": "rz_s2", "Euribor": "rz_s4", "Swap10": "rz_s5_10", "Swap20": "rz_s5_20"} {
			assert.InDelta(t, want, calctest.Run(t, module, fund+"rz_Reihe_"+table+rows).Float(factor), 1e-14, "%s of %s", factor, values)
		}
	}
	r := calctest.Run(t, module, fund+"rz_Reihe_Dividende:\n|Wert|\n|2%|\n|5%|\nrz_Reihe_Ausfall:\n|Wert|\n|1%|\n|4%|")
	assert.InDelta(t, 0.035, r.Float("rz_DivRen_A"), 1e-15)
	assert.InDelta(t, 0.025, r.Float("rz_def_HY"), 1e-15)
	assert.Contains(t, calctest.Refuse(t, module, fund+"rz_Reihe_Swap10:\n|Wert|\n|2%|"), "needs at least 2 numbers")
}

func TestVerdictsAtTheirLimits(t *testing.T) {
	for rate, want := range map[string]string{"1.2%": "angemessen", "1.21%": "zu prüfen", "2%": "zu prüfen", "2.01%": "nicht angemessen"} {
		assert.Equal(t, want, calctest.Run(t, module, "rz_hRz_B_ref = 2%\nrz_Rz_neu = "+rate).Text("rz_Urteil_B"), rate)
	}
	for rate, want := range map[string]string{"3%": "angemessen", "2.99%": "nicht angemessen"} {
		assert.Equal(t, want, calctest.Run(t, module, "kasse_dRz = 3%\nrz_hRz_A = "+rate).Text("rz_Urteil_A"), rate)
	}
}

func TestTrendIsTheSlopeOfALine(t *testing.T) {
	r := calctest.Run(t, module, `
		kasse_Stichtag = 2025-12-31
		rz_Abstand = 0.2%
		rz_Vorjahre:
		| Jahr | hRz_A | dRz |
		| 2024 | 3.3%  | 3%  |
		| 2019 | 3.8%  | 3%  |
		| 2022 | 3.5%  | 3%  |`, "rz_Trend", "rz_Abstand_Aenderung")
	assert.InDelta(t, -0.001, r.Float("rz_Trend"), 1e-15)
	assert.InDelta(t, -0.001, r.Float("rz_Abstand_Aenderung"), 1e-15)
}

func TestRequiredNetReturn(t *testing.T) {
	const plan = `
		rz_Planung:
		| Jahr | DR   | Rz | dZR | BW_KA | Nettoverzinsung |
		| 2025 | 900  |    |     | 1100  |                 |
		| 2026 | 1100 | 3% | 6   | 1300  | 2.9%            |`
	r := calctest.Run(t, module, plan)
	assert.InDelta(t, (30.0+6)/1200, r.Floats("rz_Planung.NVZG")[1], 1e-15)
	assert.Contains(t, r.Warnings(), "rz_Pruefung_NVZG")
	assert.Contains(t, calctest.Refuse(t, module, plan+"\n|2028|1|3%|0|1|3%|"), "2028 must be the year after")
}

func TestWarnings(t *testing.T) {
	for changes, name := range map[string]string{
		"kasse_Stichtag = 2020-12-31":               "rz_s5_10_DAV: 51.00 % is the market figure of 2019-12-31",
		"kasse_Stichtag = 2022-12-31":               "rz_Pruefung_DeckRV",
		"nw671_BW_Fonds = 0\nnw671_ZW_Aktien = 210": "rz_Pruefung_MW_A",
		"rz_NWA = 1001":                             "rz_Pruefung_w",
		"rz_BW_A = 130":                             "rz_Pruefung_Anlageklassen",
		"rz_Allokation:\n|Klasse|Laufzeit|Gewicht|Parrate|\n|Gov|10|99%|1%|": "rz_Pruefung_Gewichte",
	} {
		assert.Contains(t, calctest.Run(t, module, fund+changes).Warnings(), name)
	}
}

func TestAHalfFilledFundIsRefused(t *testing.T) {
	for _, name := range []string{"kasse_D", "kasse_dRz", "rz_DV_H", "rz_NWA", "rz_zP", "rz_BWR", "rz_MW_I"} {
		assert.Contains(t, calctest.Refuse(t, module, fund+name+" ="), name+": is not given")
	}
	r := calctest.Run(t, module, fund+"rz_K1 = 2%\nrz_MW_I =\nrz_DV_H =")
	assert.InDelta(t, hRzA-0.9*heldIncome/800+0.02, r.Float("rz_hRz_A"), 1e-14, "what only the replaced step needed may be empty")
}

// market returns a curve with the same government spread at every term up to 30.
func market(spot func(term int) float64, spread float64) string {
	curve, ltas, fs := "eiopa_Kurve:\n|Laufzeit|Zins|\n", "eiopa_LTAS:\n|Laufzeit|Gov|\n", "eiopa_FS:\n|Laufzeit|Gov|\n"
	for term := 1; term <= 60; term++ {
		if curve += fmt.Sprintf("|%d|%.6f|\n", term, spot(term)); term <= 30 {
			ltas, fs = ltas+fmt.Sprintf("|%d|%.4f|\n", term, spread+0.001), fs+fmt.Sprintf("|%d|0.001|\n", term)
		}
	}
	return curve + ltas + fs
}

func TestParRatePricesABondAtPar(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 25 {
		spots := make([]float64, 61)
		for term := 1; term < len(spots); term++ {
			spots[term] = math.Round(1e6*(spots[term-1]+0.001*random.NormFloat64())) / 1e6
		}
		term, spread := 1+random.IntN(60), float64(random.IntN(200))/1e4
		r := calctest.Run(t, module, market(func(term int) float64 { return spots[term] }, spread)+
			fmt.Sprintf("rz_Allokation:\n|Klasse|Laufzeit|Gewicht|\n|Gov|%d|1|", term), "rz_RW_FI")
		price, discount := 0.0, 1.0
		for k := 1; k <= term; k++ {
			discount /= math.Pow(1+spots[k], float64(k))/math.Pow(1+spots[k-1], float64(k-1)) + spread
			price += r.Float("rz_RW_FI") * discount
		}
		assert.InDelta(t, 1, price+discount, 1e-11)
	}
}

func TestParRatesOnAFlatCurve(t *testing.T) {
	flat := market(func(int) float64 { return 0.02 }, 0.005) + "rz_Allokation:\n|Klasse|Laufzeit|Gewicht|\n"
	assert.InDelta(t, 0.025, calctest.Run(t, module, flat+"|Gov|60|1|", "rz_RW_FI").Float("rz_RW_FI"), 1e-14)
	twins := calctest.Run(t, module, flat+"rz_Allokation:\n|Klasse|Laufzeit|Gewicht|Spread|\n|Gov|9|50%||\n|Gov|9|50%|3%|", "rz_RW_FI")
	assert.InDeltaSlice(t, []float64{0.025, 0.05}, twins.Floats("rz_Allokation.Parrate"), 1e-14, "each row has its own spread")
	assert.Contains(t, calctest.Refuse(t, module, flat+"|Gov|61|1|", "rz_RW_FI"), `"61" is not in eiopa_Kurve.Laufzeit`)
}

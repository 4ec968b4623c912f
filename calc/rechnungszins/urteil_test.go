package rechnungszins_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestBurdensOfOtherAssetsCountAndTheirReservesDoNot(t *testing.T) {
	const parts = "rz_BWR =\nrz_BWR_Solva = 0\nrz_BWR_Verstaerkung = 0\nnw671_BW_Sonstige = 50\n"
	for changes, reserves := range map[string]float64{
		"nw671_ZW_Sonstige = 30":                  200 - 20,
		"nw671_ZW_Sonstige = 70":                  200,
		"nw671_ZW_Sonstige = 30\nrz_BWR_sKA = -5": 200 - 5,
		"": 200,
	} {
		assert.InDelta(t, 0.75*0.2*reserves/800, calctest.Run(t, module, fund+parts+changes).Float("rz_K3"), 1e-14, changes)
	}
}

func TestIncomeMustCoverTheInterestInEuros(t *testing.T) {
	const books = `
		rz_hRz_A = 3.625%
		kasse_DRst = 90_000_000
		bilanz_DRst_Vorjahr = 90_000_000
		bilanz_Zinsaufwand = 3_150_000
		bilanz_DRst_unverzinst = 10_000_000
		bilanz_Vorauszahlungen = 0
		bilanz_Gruendungsstock = 0
		bilanz_Nachrang = 0
		bilanz_Beitragsuebertraege = 0
		bilanz_Pensionsrueckstellung = 0
		rz_RfB_verzinst = nein
	`
	for _, c := range []struct {
		changes          string
		income, required float64
		verdict          string
	}{
		{"", 2_900_000, 3_150_000, "zu prüfen"},
		{"rz_zP = 80_000_000\nbilanz_DRst_unverzinst =", 2_900_000, 3_150_000, "zu prüfen"},
		{"bilanz_Nachrang = 4_000_000", 3_045_000, 3_290_000, "zu prüfen"},
		{"rz_hRz_A = 3.9375%", 3_150_000, 3_150_000, "angemessen"},
		{"rz_hRz_A = 3.5%\nbilanz_DRst_unverzinst = 0", 3_150_000, 3_150_000, "angemessen"},
		{"rz_hRz_A = 3%", 2_400_000, 3_150_000, "nicht angemessen"},
	} {
		r := calctest.Run(t, module, books+c.changes, "rz_Urteil_A")
		assert.InDelta(t, c.income, r.Float("rz_Ertrag"), 1e-6, c.changes)
		assert.InDelta(t, c.required, r.Float("rz_Zinsbedarf"), 1e-6, c.changes)
		assert.Equal(t, c.verdict, r.Text("rz_Urteil_A"), c.changes)
		assert.Equal(t, c.income >= c.required, r.Warnings() == "", c.changes)
	}
}

func TestTheHighestRateAsYardstick(t *testing.T) {
	const margin = "kasse_dRz = 3%\nrz_hRz_A = 3.5%\n"
	for rate, want := range map[string]string{"3.5%": "angemessen", "3.51%": "nicht angemessen"} {
		r := calctest.Run(t, module, margin+"rz_Rz_max = "+rate)
		assert.Equal(t, want, r.Text("rz_Urteil_A"), rate)
		assert.InDelta(t, 0.005, r.Float("rz_Abstand"), 1e-15, "the trend stays that of the mean")
	}
	assert.Equal(t, "nicht angemessen", calctest.Run(t, module, margin+"rz_hRz_A = 2.5%\nrz_Rz_max = 2%").Text("rz_Urteil_A"))
	assert.Nil(t, calctest.Run(t, module, margin).Item("rz_Abstand_max"))
}

func TestTheLimitForNewBusinessIsThatOfTheNextDay(t *testing.T) {
	for date, limit := range map[string]float64{"2021-12-30": 0.009, "2021-12-31": 0.0025, "2024-12-30": 0.0025, "2024-12-31": 0.01} {
		r := calctest.Run(t, module, "rz_hRz_B_ref = 2.5%\nrz_Rz_neu = 0.9%\nkasse_Stichtag = "+date)
		assert.InDelta(t, limit, r.Float("rz_Hoechstzins_DeckRV"), 1e-15, date)
		assert.Equal(t, limit >= 0.009, r.Warnings() == "", date)
	}
}

func TestASlipPutsTheVerdictUnderReservation(t *testing.T) {
	const plan = "kasse_DRst = 800\nrz_Planung:\n|Jahr|DR|Rz|dZR|BW_KA|\n"
	for changes, want := range map[string][]string{
		"": nil,
		plan + "|2019|790|||1000|\n|2020|830|2.9%|0|1040|": nil,
		"rz_BWR = -300": nil,
		"rz_NWA = 0":    nil,
		"rz_BW_A = 130": nil,
		balanceSheet + "rz_RfB_verzinst = ja\nkasse_DRst = 25": {"rz_Pruefung_hRz_A"},
		"kasse_D = 0.1":                {"rz_Pruefung_hRz_A"},
		"rz_Rz_max = 2.5%":             {"rz_Pruefung_Rz_max"},
		"rz_NW_FI_AV = 0.2":            {"rz_Pruefung_Klassen_Bilanz"},
		"rz_MW_I = 2500":               {"rz_Pruefung_Ertrag"},
		"rz_MW_A = 0.2\nrz_BWR = -60":  {"rz_Pruefung_Zeitwert_A"},
		"rz_MW_I = 0.25\nrz_BWR = -60": {"rz_Pruefung_Zeitwert_I"},
		"rz_NWA = 0.1":                 {"rz_Pruefung_NWA"},
		"rz_BWR = 220":                 {"rz_Pruefung_BWR"},
		"rz_BWR_weitere = 100\nnw101_Reserven_26 = 250": {"rz_Pruefung_BWR_weitere"},
		"rz_zP = 8000":                                      {"rz_Pruefung_zP"},
		"rz_zP = 550\nkasse_DRst = 800":                     {"rz_Pruefung_zP_DRst"},
		plan + "|2019|550|||1000|\n|2020|560|3%|0|1000|":    {"rz_Pruefung_Planung_DR"},
		plan + "|2019|800|||1300|\n|2020|800|3%|0|1300|":    {"rz_Pruefung_Planung_KA"},
		plan + "|2019|800|||1000|\n|2020|800|0.03%|0|1000|": {"rz_Pruefung_Planung_Zins"},
	} {
		var failed []string
		for _, check := range calctest.Run(t, module, fund+changes).Reservations("rz_Urteil_A") {
			failed = append(failed, check.Name)
		}
		assert.Equal(t, want, failed, changes)
	}
}

func TestAPlanThatIsOutOfScaleOrOutOfDate(t *testing.T) {
	const plan = "kasse_Stichtag = 2025-12-31\nrz_Planung:\n|Jahr|DR|Rz|dZR|BW_KA|\n"
	for rows, want := range map[string]string{
		"|2025|900|||1000|\n|2026|0.9|3%|0|1000|": "rz_Pruefung_Planung_Sprung",
		"|2025|900|||1|\n|2026|900|3%|0|1000|":    "rz_Pruefung_Planung_Sprung",
		"|2024|900|||1000|\n|2025|900|3%|0|1000|": "rz_Pruefung_Planung_Jahr",
		"|2026|900|||1000|\n|2027|900|3%|0|1000|": "rz_Pruefung_Planung_Jahr",
	} {
		assert.Contains(t, calctest.Run(t, module, plan+rows).Warnings(), want, rows)
	}
}

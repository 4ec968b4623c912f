package solvabilitaet

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// typed is a mutual that fills in nothing but F.702.
const typed = `
kasse_Rechtsform = VVaG
solva_Kleinverein = nein
f702_ze0560_sp0010 = 100_000_000
f702_ze0660_sp0010 = 50_000_000
f702_ze0050_sp0020 = 5_000_000
`

// kasse100 is a small mutual's balance sheet: own funds of 60,000 against 4 % of 1,000,000 and 0.3 % of 500,000.
const kasse100 = `
kasse_Rechtsform = VVaG
solva_Kleinverein = ja
f100_ze0060_sp0040 = 1_060_000
f100_ze0570_sp0020 = 60_000
f100_ze0820_sp0010 = 1_000_000
f702_ze0660_sp0010 = 500_000
`

// fonds800 is a Pensionsfonds that guarantees 10 million and holds 200 million for employers.
const fonds800 = `
kasse_Rechtsform = AG
f800_ze0070_sp0040 = 14_000_000
f800_ze0090_sp0030 = 200_000_000
f800_ze0550_sp0020 = 4_000_000
f800_ze0820_sp0030 = 10_000_000
f800_ze0910_sp0030 = 200_000_000
f706_ze0630_sp0010 = 0
`

type figures map[string]float64

func TestFigures(t *testing.T) {
	for name, c := range map[string]struct {
		inputs   string
		expected figures
	}{
		"no reinsurance": {typed, figures{
			"f702_ze0580_sp0010": 100e6, "f702_ze0610_sp0040": 4e6, "f702_ze0750_sp0040": 150e3, "solva_SCR": 4.15e6, "solva_SCR_Rest": 0,
			"f702_ze1420_sp0040": 2.25e6, "solva_MCR": 2.25e6, "f702_ze1460_sp0020": 1.2, "f702_ze1470_sp0020": 2.22, "solva_Ueberdeckung": 850e3,
		}},
		"retentions are rounded up": {typed + "f702_ze0580_sp0010 = 90_100_000\nf702_ze0690_sp0010 = 29_000_000", figures{
			"f702_ze0610_sp0040": 4e6 * 0.91, "f702_ze0750_sp0040": 150e3 * 0.58,
		}},
		"retentions under their floors": {typed + "f702_ze0580_sp0010 = 0\nf702_ze0690_sp0010 = 10_000_000", figures{"solva_SCR_Reserve": 3.4e6, "solva_SCR_Risiko": 75e3}},
		"short term cover": {typed + "f702_ze0670_sp0010 = 20_000_000\nf702_ze0680_sp0010 = 30_000_000\nf702_ze0690_sp0010 = 80_000_000", figures{
			"f702_ze0750_sp0040": 0.8 * (150e3 + 30e3 + 30e3), "solva_Risikokapital": 100e6,
		}},
		"riders": {
			typed + "f702_ze0790_sp0010 = 70_000_000\nf702_ze0800_sp0010 = 72_300_000\nf702_ze0820_sp0010 = 1_000_000\nf702_ze0860_sp0010 = 100\nf702_ze0870_sp0010 = 40",
			figures{"f702_ze0900_sp0040": 0.5 * (0.18*61.3e6 + 0.16*10e6), "solva_SCR_Rest": 6_317_000, "solva_MCR": (4.15e6 + 6_317_000) / 3},
		},
		"riders with no claims": {typed + "f702_ze0790_sp0010 = 1000", figures{"f702_ze0900_sp0040": 180}},
		"unit-linked": {
			typed + "f702_ze0960_sp0010 = 1000\nf702_ze0980_sp0010 = 3000\nf702_ze1000_sp0010 = 3600\nf702_ze1040_sp0010 = 80\nf702_ze1100_sp0010 = 10_000\nf702_ze1110_sp0010 = 1000",
			figures{"f702_ze1080_sp0040": 36 + 27 + 20, "f702_ze1140_sp0040": 15, "solva_SCR": 4.15e6 + 98, "solva_SCR_Rest": 20},
		},
		"managed schemes": {typed + "f702_ze1210_sp0010 = 10_000\nf702_ze1220_sp0010 = 5000\nf702_ze1260_sp0010 = 40", figures{"f702_ze1300_sp0040": 95, "solva_SCR": 4.15e6 + 95}},
		"a company":       {typed + "kasse_Rechtsform = AG\nsolva_Kleinverein =", figures{"solva_MCR": 3e6}},
		"a small mutual":  {typed + "solva_Kleinverein = ja", figures{"f702_ze1410_sp0040": 0, "solva_MCR": 4.15e6 / 3}},
		"large contributions answer for themselves": {typed + "solva_Kleinverein =\nf200_ze0020_sp0030 = 5_000_001", figures{"solva_MCR": 2.25e6}},
		"every sign of the own funds": {
			typed + `f702_ze0010_sp0020 = 900
			f702_ze0020_sp0020 = 1
			f702_ze0030_sp0010 = 800
			f702_ze0040_sp0010 = 2
			f702_ze0060_sp0020 = 700
			f702_ze0070_sp0020 = 600
			f702_ze0080_sp0020 = 500
			f702_ze0090_sp0030 = 400
			f702_ze0100_sp0030 = 3
			f702_ze0110_sp0030 = 300
			f702_ze0120_sp0030 = 4
			f702_ze0130_sp0030 = 200
			f702_ze0140_sp0030 = 5
			f702_ze0150_sp0030 = 6
			f702_ze0160_sp0040 = 1000
			f702_ze0170_sp0040 = 2000
			f702_ze0180_sp0040 = 7
			f702_ze0190_sp0040 = 100
			f702_ze0200_sp0040 = 8
			f702_ze0250_sp0040 = 9
			f702_ze0280_sp0040 = 30
			f702_ze0330_sp0040 = 50
			f702_ze0340_sp0030 = 20
			f702_ze0350_sp0030 = 11`,
			figures{"solva_Eigenmittel_A": 5e6 + 7500 - 45, "solva_Eigenmittel_B": 89, "solva_Hybrid": 3000, "solva_Eigenmittel_MCR": 5e6 + 7455 + 50},
		},

		"from the balance sheet": {kasse100, figures{"solva_Eigenmittel": 60e3, "solva_SCR": 41500}},
		"equity from the balance sheet": {
			kasse100 + "f100_ze0530_sp0020 = 9000\nf100_ze0540_sp0020 = 2000\nf100_ze0370_sp0030 = 500\nf100_ze0550_sp0030 = 400\nf100_ze0560_sp0030 = 100\n" +
				"f100_ze0600_sp0020 = 70\nf100_ze0650_sp0030 = 30\nf100_ze0030_sp0030 = 5\nf100_ze0890_sp0010 = 3000\nkasse_RfB_frei = 1000",
			figures{"solva_Eigenmittel": 60e3 + 6500 + 300 + 70 - 30 - 5 + 1000},
		},
		"the same loss entered in full": {kasse100 + "f100_ze0670_sp0030 = 67_000\nf100_ze0500_sp0040 = 7000", figures{"solva_Eigenmittel": -7000}},
		"a loss beyond the equity":      {kasse100 + "f100_ze0670_sp0030 = 60_000\nf100_ze0500_sp0040 = 7000", figures{"solva_Eigenmittel": -7000}},
		"a Pensionsfonds' loss beyond the equity": {
			fonds800 + "solva_Fondsrisiko = Teil II\nf800_ze0670_sp0030 = 4_500_000\nf800_ze0460_sp0040 = 500_000", figures{"solva_Eigenmittel": -500e3},
		},
		"the fund for terminal bonuses is not committed": {
			kasse100 + "f100_ze0890_sp0010 = 900\nf121_ze0030_sp0010 = 900\nf121_ze0160_sp0010 = 200\nf121_ze0210_sp0010 = 300", figures{"solva_Eigenmittel": 60e3 + 700},
		},
		"activated claims use up the Zillmer difference, and no more": {kasse100 + "f100_ze0330_sp0010 = 900\nf702_ze0340_sp0030 = 400", figures{"solva_Eigenmittel_B": 0}},
		"ceded in the balance sheet": {kasse100 + "f100_ze0810_sp0020 = 250_000\nf100_ze0120_sp0020 = 100_000\nf100_ze0110_sp0020 = 25_000", figures{
			"f702_ze0560_sp0010": 1.25e6, "solva_SCR_Reserve": 50e3 * 0.9, "solva_SCR_Risiko": 1500,
		}},
		"unit-linked in the balance sheet": {
			kasse100 + "f100_ze1010_sp0030 = 200_000\nf100_ze0280_sp0030 = 10_000\nsolva_Fondsrisiko = Kosten über 5 Jahre fest", figures{"f702_ze1080_sp0040": 1900},
		},
		"an answer about a reserve that is not there": {kasse100 + "solva_Fondsrisiko = Anlagerisiko", figures{"solva_SCR": 41500}},
		"hybrid capital within its caps":              {kasse100 + "f100_ze0760_sp0040 = 9000\nf100_ze0770_sp0040 = 1000", figures{"solva_Hybrid": 8000}},
		"fixed term: a quarter of the SCR":            {kasse100 + "f100_ze0740_sp0040 = 4000\nf100_ze0760_sp0040 = 50_000", figures{"f702_ze0160_sp0040": 4000, "solva_Hybrid": 10375}},
		"fixed term: a quarter of own funds": {
			kasse100 + "f100_ze0570_sp0020 = 12_000\nf100_ze0760_sp0040 = 50_000", figures{"solva_Hybrid": 4000, "solva_Eigenmittel": 16000},
		},
		"perpetual: half of the SCR": {kasse100 + "f100_ze0760_sp0040 = 50_000\nsolva_Hybrid_unbefristet = 15_000", figures{"solva_Hybrid": 20750}},
		"perpetual: half of own funds": {
			kasse100 + "f100_ze0570_sp0020 = 12_000\nf100_ze0760_sp0040 = 50_000\nsolva_Hybrid_unbefristet = 50_000", figures{"solva_Hybrid": 12000},
		},
		"both kinds": {
			kasse100 + "f100_ze0570_sp0020 = 12_000\nf100_ze0760_sp0040 = 50_000\nsolva_Hybrid_unbefristet = 3000", figures{"solva_Hybrid": 8000, "solva_Eigenmittel": 20000},
		},
		"no hybrid capital counts without other own funds": {kasse100 + "f100_ze0650_sp0030 = 70_000\nf100_ze0760_sp0040 = 5000", figures{"solva_Hybrid": 0}},

		"F.706 alone": {
			`kasse_Rechtsform = VVaG
			f706_ze0010_sp0020 = 3_000_000
			f706_ze0180_sp0040 = 100_000
			f706_ze0230_sp0040 = 50_000
			f706_ze0290_sp0010 = 10_000_000
			f706_ze0310_sp0010 = 1_000_000
			f706_ze0380_sp0040 = 40_000
			f706_ze0530_sp0010 = 20_000_000
			f706_ze0600_sp0010 = 8000
			f706_ze0630_sp0010 = 1_000_000
			f706_ze0640_sp0010 = 700_000`,
			figures{
				"f706_ze0390_sp0040": 300e3, "f706_ze0570_sp0040": 200e3, "f706_ze0610_sp0040": 2000, "f706_ze0670_sp0040": 2100, "solva_SCR": 504100,
				"solva_MCR": 2.25e6, "solva_Eigenmittel": 2.95e6, "f706_ze0900_sp0020": 5.852, "f706_ze0910_sp0020": 1.3111, "solva_SCR_Rest": 2000,
			},
		},
		"a plan under part I":   {fonds800 + "solva_Fondsrisiko = Teil I\nf800_ze0220_sp0030 = 21_000_000", figures{"solva_SCR": 8.4e6 * 0.9}},
		"a plan under part II":  {fonds800 + "solva_Fondsrisiko = Teil II", figures{"solva_SCR": 2.4e6, "solva_MCR": 3e6, "solva_Eigenmittel": 4e6}},
		"a plan under part III": {fonds800 + "f706_ze0600_sp0010 = 100_000", figures{"solva_SCR": 425e3}},
	} {
		t.Run(name, func(t *testing.T) {
			r := calctest.Run(t, Module, c.inputs)
			for name, expected := range c.expected {
				assert.InDelta(t, expected, r.Float(name), 1e-6, name)
			}
		})
	}
}

func TestVerdict(t *testing.T) {
	for change, verdict := range map[string]string{
		"f702_ze0050_sp0020 = 4_150_000": "bedeckt",
		"f702_ze0050_sp0020 = 4_149_999": "SCR nicht bedeckt",
		"f702_ze0050_sp0020 = 2_249_999": "MCR nicht bedeckt",
		// The floor can lie above the requirement, and the Zillmer difference does not count towards it.
		"f702_ze0560_sp0010 = 10_000_000\nf702_ze0050_sp0020 = 2_000_000\nf702_ze0340_sp0030 = 500_000": "MCR nicht bedeckt",
		"f702_ze0560_sp0010 = 10_000_000\nf702_ze0050_sp0020 = 2_000_000\nf702_ze0330_sp0040 = 500_000": "bedeckt",
	} {
		assert.Equal(t, verdict, calctest.Run(t, Module, typed+change).Text("solva_Urteil"), change)
	}
}

func TestChecks(t *testing.T) {
	const f101 = "nw101_Bilanzwert_04 = 1_060_000\nnw101_Bilanzwert_26 = 1_060_000\nnw101_Zeitwert_04 = 1_080_000\nnw101_Zeitwert_26 = 1_080_000\n"
	const partII = fonds800 + "solva_Fondsrisiko = Teil II\n"
	for _, c := range []struct{ check, inputs, passes, fails string }{
		{"f702_Pruefung_netto", typed + "f702_ze0690_sp0010 = ", "50_000_000", "50_000_001"},
		{"f702_Pruefung_Reserve_min", typed + "kasse_DRst = ", "99_000_000", "101_000_000"},
		{"f702_Pruefung_Reserve_max", kasse100 + "f100_ze0810_sp0020 = 100\nf702_ze0560_sp0010 = ", "1_000_090", "1_000_200"},
		{"f702_Pruefung_Fonds", kasse100 + "f100_ze1010_sp0030 = 900\nf702_ze0960_sp0010 = ", "900", "800"},
		{"f702_Pruefung_Rueck", kasse100 + "f100_ze0120_sp0020 = 50_000\nf702_ze0580_sp0010 = ", "950_000", "900_000"},
		{"f702_Pruefung_Risiko", typed + "f702_ze0660_sp0010 = ", "0", ""},
		{"f702_Pruefung_RfB", kasse100 + "f100_ze0890_sp0010 = 900\nf121_ze0030_sp0010 = 900\nf121_ze0160_sp0010 = 200\nf702_ze0190_sp0040 = ", "700", "800"},
		{"f702_Pruefung_Kapital", typed + "f702_ze0280_sp0040 = ", "2_075_000", "2_076_000"},
		{"f702_Pruefung_Einlagen", kasse100 + "f100_ze0530_sp0020 = 4000\nf702_ze0280_sp0040 = 1500\nf100_ze0540_sp0020 = ", "3000", "3100"},
		{"f702_Pruefung_Reserven", kasse100 + f101 + "f702_ze0330_sp0040 = ", "20_000", "21_000"},
		{"f702_Pruefung_Ausgleich", kasse100 + "f100_ze0700_sp0020 = ", "0", "900"},
		{"solva_Pruefung_Kleinverein", kasse100 + "f300_ze0020_sp0030 = ", "5_000_000", "5_000_001"},
		{"solva_Pruefung_Hybrid", typed + "f702_ze0170_sp0040 = ", "1_037_500", "1_038_000"},
		{"solva_Pruefung_Hybrid", typed + "solva_Hybrid_unbefristet = 3_000_000\nf702_ze0160_sp0040 = ", "2_075_000", "2_076_000"},
		{"solva_Pruefung_Hybrid_Bilanz", kasse100 + "f702_ze0170_sp0040 = 900\nf100_ze0760_sp0040 = ", "900", ""},
		{"solva_Pruefung_Laufzeit", kasse100 + "f100_ze0760_sp0040 = 50_000\nsolva_Hybrid_unbefristet = ", "0", ""},
		{"solva_Pruefung_Dividende", partII + "f800_ze0550_sp0020 = 2_900_000\nf800_ze0680_sp0030 = 200_000\nf706_ze0150_sp0030 = ", "0", ""},
		{"solva_Pruefung_Dividende", partII + "f800_ze0680_sp0030 = 200_000\nf800_ze0550_sp0020 = ", "3_000_000", "2_999_000"},
		{"solva_Pruefung_SCR", typed + "f702_ze0660_sp0010 =\nf702_ze0560_sp0010 = ", "1", ""},
		{"solva_Pruefung_Formular", typed + "f706_ze0290_sp0010 = ", "", "900"},
		{"solva_Pruefung_Personen", typed + basis(i) + member("70 | rentner | 0 | | | 0 | 5000 | 3000", "Sterbegeld | DR |") + "f702_ze0660_sp0010 = ", "2500", "2"},
		{"solva_Risikokapital_Probe", typed + "solva_Risikokapital = ", "50_000_000", "50_000"},
		{"f706_Pruefung_netto", partII + "f706_ze0310_sp0010 = ", "10_000_000", "11_000_000"},
		{"f706_Pruefung_Reserve_min", fonds800 + "f706_ze0530_sp0010 = ", "200_000_000", "200_000"},
		{"f706_Pruefung_Reserve_max", fonds800 + "f706_ze0530_sp0010 = ", "200_000_000", "210_000_000"},
		{"f706_Pruefung_Rueck", partII + "f706_ze0540_sp0010 = ", "200_000_000", "190_000_000"},
		{"f706_Pruefung_Garantie", partII + "f706_ze0380_sp0040 = ", "300_000", "301_000"},
		{"f706_Pruefung_Risiko", fonds800 + "f706_ze0530_sp0010 = 200_000_000\nf706_ze0630_sp0010 = ", "0", ""},
		{"f706_Pruefung_RfB", partII + "f800_ze0860_sp0020 = 900\nf706_ze0190_sp0040 = ", "900", "1000"},
		{"f706_Pruefung_Kapital", partII + "f706_ze0220_sp0040 = ", "1_200_000", "1_201_000"},
		{"f706_Pruefung_Einlagen", partII + "f800_ze0560_sp0020 = 1000\nf706_ze0220_sp0040 = ", "500", "600"},
		{"f706_Pruefung_Reserven", partII + "f801_ze0040_sp0070 = 900\nf801_ze0040_sp0080 = 1000\nf706_ze0230_sp0040 = ", "100", "200"},
	} {
		t.Run(c.check, func(t *testing.T) {
			assert.NotContains(t, failedChecks(t, c.inputs+c.passes), c.check)
			assert.Contains(t, failedChecks(t, c.inputs+c.fails), c.check)
		})
	}
	for _, inputs := range []string{typed, kasse100, partII} {
		assert.Empty(t, calctest.Run(t, Module, inputs).Warnings())
	}
}

func failedChecks(t *testing.T, inputs string) (names []string) {
	t.Helper()
	for _, outcome := range calctest.Run(t, Module, inputs).Checks {
		if !outcome.Passed() {
			names = append(names, outcome.Name)
		}
	}
	return names
}

func TestAsksAndDoesNotGuess(t *testing.T) {
	pensioner := basis(i) + member("70 | rentner | 0 | | | 0 | 5000 | 3000", "Sterbegeld | DR |")
	for _, c := range [][2]string{
		{typed + "kasse_Rechtsform =", "kasse_Rechtsform"},
		{typed + "solva_Kleinverein =", "solva_Kleinverein"},
		{typed + "f702_ze0100_sp0030 = -5", "f702_ze0100_sp0030"},
		{kasse100 + "f702_ze0660_sp0010 =\nf702_ze0150_sp0030 = 0", "f702_ze0660_sp0010"},
		{kasse100 + "f100_ze0890_sp0010 = 900", "kasse_RfB_frei"},
		{kasse100 + "f100_ze1010_sp0030 = 900", "solva_Fondsrisiko"},
		{fonds800, "solva_Fondsrisiko"},
		{fonds800 + "solva_Fondsrisiko = Teil III", "f706_ze0600_sp0010"},
		{fonds800 + pensioner + "f706_ze0530_sp0010 = 200_000_000\nf706_ze0630_sp0010 =", "solva_Risiko_getragen"},
	} {
		assert.Contains(t, calctest.Refuse(t, Module, c[0]), c[1])
	}
}

func TestABalanceSheetAloneSaysWhatTheProofLacks(t *testing.T) {
	var lacks []string
	for _, skipped := range calctest.Run(t, Module, kasse100+"kasse_Rechtsform =\nsolva_Kleinverein =\nf702_ze0660_sp0010 =").Skipped {
		lacks = append(lacks, skipped.Lacks...)
	}
	assert.Subset(t, lacks, []string{"f702_ze0660_sp0010", "kasse_Rechtsform"})

	skipped := calctest.Run(t, Module, fonds800+"f706_ze0630_sp0010 =").Skipped
	assert.Contains(t, skipped[0].Lacks, "solva_Fondsrisiko")
}

func TestCapitalAtRiskComesFromTheMembers(t *testing.T) {
	pensioner := basis(i) + member("70 | rentner | 0 | | | 0 | 5000 | 3000", "Sterbegeld | DR |")
	const fonds = fonds800 + "solva_Fondsrisiko = Teil II\nf706_ze0630_sp0010 =\nsolva_Risiko_getragen = "
	for inputs, expected := range map[string]float64{
		kasse100 + "f702_ze0660_sp0010 =": 6, kasse100 + "f702_ze0660_sp0010 =\nsolva_Risiko_getragen = nein": 6, kasse100: 1500,
		fonds + "ja": 6, fonds + "nein": 0,
	} {
		assert.InDelta(t, expected, calctest.Run(t, Module, pensioner+inputs).Float("solva_SCR_Risiko"), 1e-9)
	}
}

func TestHistoryGainsEachYear(t *testing.T) {
	r := calctest.Run(t, Module, typed+"kasse_Stichtag = 2025-12-31\nsolva_Historie:\n| Jahr | SCR |\n| 2022 | 900 |\n| 2023 | 950 |")
	assert.Equal(t, 900.0, r.Float("solva_SCR_vor3"))
	next := r.NextYear().Tables["solva_Historie"]
	assert.Equal(t, 3, next.Length)
	assert.Equal(t, 2025, next.Columns["Jahr"].Values[2].Int())
	assert.Equal(t, 4.15e6, next.Columns["SCR"].Values[2].Float())
}

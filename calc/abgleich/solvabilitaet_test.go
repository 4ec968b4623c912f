package abgleich_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// proof has own funds of 100,000 + 8,000 + 20,000 + 5,000 against 4 % of 1,000,000 and 0.3 % of 500,000.
const proof = `
	kasse_Stichtag = 2025-12-31
	kasse_Rechtsform = VVaG
	solva_Kleinverein = ja
	f100_ze0060_sp0040 = 1_128_000
	f100_ze0530_sp0020 = 20_000
	f100_ze0570_sp0020 = 100_000
	f100_ze0760_sp0040 = 8_000
	f100_ze0820_sp0010 = 1_000_000
	f702_ze0330_sp0040 = 5_000
	f702_ze0660_sp0010 = 500_000
	solva_Historie:
	| Jahr | SCR    |
	| 2022 | 38_500 |
	| 2023 | 1      |
`

func TestTheSolvencyProofFeeds(t *testing.T) {
	for _, c := range []struct {
		change, name string
		expected     float64
	}{
		{"", "bwr_SRSol", 28_000 + (41_500-38_500)/3},
		{"kasse_Rechtsform = AG", "bwr_Abloesung", 8000},
		{"bwr_Solva = 44_500", "bwr_Wachstum", 2000},
		{"", "rz_BWR_Solva", 5000},
		{"", "zins_Verlustruecklage", 100_000},
		{"", "stress_Eigenmittel", 128_000},
		{"zins_DR_alt = 1_000_000\nzins_DR_neu = 1_100_000", "zins_Ruecklage_gebunden", 100_000 - (133_000 - 41_500 - 4000)},
		{"zins_DR_alt = 1_000_000\nzins_DR_neu = 1_100_000\nzins_Ruecklage_Satz = 1%", "zins_Ruecklage_frei", 87_500},
		{"zins_DR_alt = 1_000_000\nzins_DR_neu = 1_100_000\nzins_Ruecklage_Satz = 4%", "zins_Ruecklage_frei", 56_000},
	} {
		assert.InDelta(t, c.expected, calctest.Run(t, abgleich.Module, proof+c.change, c.name).Float(c.name), 1e-6, c.change)
	}
	assert.Contains(t, calctest.Refuse(t, abgleich.Module, proof+"kasse_Stichtag = 2027-12-31", "bwr_SRSol"), "bwr_Solva_vor3")
}

func TestFiguresTypedBesideTheProofAreHeldToIt(t *testing.T) {
	for _, c := range [][3]string{{"bwr_Solva", "41_000", "50_000"}, {"rz_BWR_Solva", "6000", "0"}, {"zins_Verlustruecklage", "90_000", "110_000"}} {
		only := []string{c[0], "solva_Urteil", "abgleich_Verlustruecklage"}
		assert.Empty(t, calctest.Run(t, abgleich.Module, proof+c[0]+" = "+c[1], only...).Warnings())
		assert.Contains(t, calctest.Run(t, abgleich.Module, proof+c[0]+" = "+c[2], only...).Warnings(), c[0])
	}
}

func TestAMeasureUsesUpOwnFunds(t *testing.T) {
	const cut = "bestand_Cashflow:\n| t | Leistungen |\n| 0 | 0 |\n| 1 | 1_050_000 |\nzins_alt = 5%\nzins_neu = 0%\nzins_Horizont = 1\nzins_Rohueberschuss = 10_000\n"
	r := calctest.Run(t, abgleich.Module, proof+cut, "zins_Deckung")
	// Of the top-up of 50,000, the Verlustrücklage bears 40,000, and the requirement rises by 4 % of it all.
	assert.InDelta(t, 91_500-40_000-2000, r.Floats("zins_Deckung.Ueberdeckung")[0], 1e-6)
}

func TestTheStressTestTakesTheFormsRequirement(t *testing.T) {
	const fonds = `
		kasse_Rechtsform = AG
		kasse_DRst = 50_000_000
		hbs_Aktiva_HGB = 53_500_000
		f706_ze0010_sp0020 = 3_500_000
		f706_ze0290_sp0010 = 10_000_000
		f706_ze0310_sp0010 = 9_000_000
		f706_ze0530_sp0010 = 40_000_000
		f706_ze0600_sp0010 = 4_000
		f706_ze0630_sp0010 = 2_000_000
		f706_ze0640_sp0010 = 0
		stress_Szenarien:
		| Szenario | dVermoegen | dBE | Abschreibung | dDRst     |
		| A        | 0          | 1   | 0            | 1_000_000 |
	`
	const onReserve, others = 360_000 + 400_000, 1000 + 3000
	r := calctest.Run(t, abgleich.Module, fonds, "stress_Urteil")
	assert.InDeltaSlice(t, []float64{onReserve + others, onReserve*1.02 + others}, r.Floats("stress_National.Solva"), 1e-6)
	assert.Equal(t, []float64{3e6, 3e6}, r.Floats("stress_National.Mindestkapital"))
	assert.Equal(t, "keine Anforderung", r.Text("stress_Urteil"), "2.5 million cover the requirement, but not the floor")

	typed := calctest.Run(t, abgleich.Module, fonds+"stress_Satz_DRst = 2%\nstress_Selbstbehalt_DRst = 100%\nstress_Risikokapital = 0", "stress_Urteil")
	assert.InDelta(t, 1_000_000+1000, typed.Floats("stress_National.Solva")[0], 1e-6)
}

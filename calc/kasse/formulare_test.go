package kasse_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/calc/kasse"
)

// effects says what one euro in a row does to a total, as read from the row's wording. Rows that it does not name add to it.
type effects struct{ total, first, last, lower, neither string }

func (e effects) of(row string) float64 {
	has := func(list string) bool {
		return slices.ContainsFunc(strings.Fields(list), func(rows string) bool { return rows[:4] <= row && row <= rows[len(rows)-4:] })
	}
	switch {
	case row < e.first || row > e.last || has(e.neither):
		return 0
	case has(e.lower):
		return -1
	}
	return 1
}

func TestEachEntryReachesItsTotalOnceAndWithItsSign(t *testing.T) {
	for _, e := range []effects{
		{"f100_ze0520_sp0040", "0020", "0510", "", "0140"},
		{"f100_ze1300_sp0040", "0530", "1290", "0540 0630 0650 0670 0710 0730", "0560 0680 0690 0750 0770 0850 1210 1250 1260"},
		{"f800_ze0470_sp0040", "0030", "0460", "", ""},
		{"f800_ze1220_sp0040", "0550", "1210", "0560 0650 0670 0690", "0580 0700 0710 0730 0750 0870 0920 1180 1190"},
		{
			"f200_ze1820_sp0040", "0020", "1810",
			"0040 0170-0180 0200-0210 0240-0250 0280-0290 0330 0350-0430 0470-0680 0870 0950 1060-1070 1110-1140 1190 1210 1230 1250 1270 1290 1330 1410-1500 1530 1590-1640 1760-1810",
			"0050-0070 0510 0560 0630 0650 0710",
		},
		{"f300_ze1100_sp0040", "0020", "1090", "0040 0140-0180 0210-0340 0470 0590-0600 0640-0660 0710 0740 0860-0880 0910 0930-0960 1060-1090", "0250 0290 0300"},
		{
			"f810_ze1720_sp0040", "0020", "1710",
			"0040 0130-0140 0160-0170 0200-0210 0230-0240 0300 0320-0400 0430-0630 0870 0950 1060-1080 1120-1150 1200 1320-1380 1410 1440-1500 1660-1710",
			"0460 0580 0600 0670",
		},
		{"f121_ze0230_sp0010", "0030", "0740", "0050-0090 0310-0350 0420-0480 0570-0610 0680-0740", "0510 0520"},
		{"f222_ze0140_sp0010", "0300", "0650", "", "0410-0450"},
	} {
		t.Run(e.total, func(t *testing.T) {
			entries := entriesOf(e.total[:4])
			require.NotEmpty(t, entries)
			for _, name := range entries {
				// The last entry begins the form where this one is carried from last year.
				r := calctest.Run(t, kasse.Module, entries[len(entries)-1]+" = 0\n"+name+" = 1", e.total)
				assert.Equal(t, e.of(name[7:11]), r.Float(e.total), name)
			}
		})
	}
}

func entriesOf(form string) []string {
	var names []string
	for _, part := range kasse.Module.Parts {
		for _, figure := range part.Figures {
			if strings.HasPrefix(figure.Name, form+"_ze") && figure.Optional {
				names = append(names, figure.Name)
			}
		}
	}
	return names
}

const balanceSheet = `
	f100_ze0060_sp0040 = 1000
	f100_ze0420_sp0020 = 70
	f100_ze0460_sp0030 = 30
	f100_ze0530_sp0020 = 40
	f100_ze0760_sp0040 = 60
	f100_ze0820_sp0010 = 800
	f100_ze0830_sp0010 = 50
	f100_ze0880_sp0010 = 20
	f100_ze0890_sp0010 = 130
`

func TestTheBalanceSheetGivesTheFundsFigures(t *testing.T) {
	for name, expected := range map[string]float64{
		"kasse_BW_KA": 1000, "kasse_DRst": 850, "kasse_RfB": 150, "bilanz_Guthaben": 70, "bilanz_Zinsabgrenzung": 30,
		"bilanz_Gruendungsstock": 40, "bilanz_Nachrang": 60, "bilanz_Pensionsrueckstellung": 0,
	} {
		assert.Equal(t, expected, calctest.Run(t, kasse.Module, balanceSheet, name).Float(name), name)
	}
	assert.Zero(t, calctest.Run(t, kasse.Module, balanceSheet+"kasse_Rechtsform = AG", "bilanz_Gruendungsstock").Float("bilanz_Gruendungsstock"))
	assert.Equal(t, 820.0, calctest.Run(t, kasse.Module, balanceSheet+"f300_ze0240_sp0030 = 30", "bilanz_DRst_Vorjahr").Float("bilanz_DRst_Vorjahr"))
	assert.Contains(t, calctest.Refuse(t, kasse.Module, balanceSheet, "kasse_RfB_frei"), "kasse_RfB_frei", "only F.121 tells it")
	assert.Empty(t, calctest.Run(t, kasse.Module, balanceSheet).Warnings())
}

func TestAPensionsfondsCountsWhatItHoldsForOthers(t *testing.T) {
	const books = "f800_ze0070_sp0040 = 30\nf800_ze0090_sp0030 = 970\nf800_ze0550_sp0020 = 10\nf800_ze0820_sp0030 = 20\nf800_ze0910_sp0030 = 970"
	r := calctest.Run(t, kasse.Module, books, "kasse_BW_KA", "kasse_DRst", "kasse_RfB_frei", "kasse_Art")
	assert.Equal(t, []float64{1000, 990, 0}, []float64{r.Float("kasse_BW_KA"), r.Float("kasse_DRst"), r.Float("kasse_RfB_frei")})
	assert.Equal(t, "Pensionsfonds", r.Text("kasse_Art"))
}

func TestADeficitBeyondEquityKeepsTheSidesEqual(t *testing.T) {
	const books = "f100_ze0060_sp0040 = 900\nf100_ze0500_sp0040 = 100\nf100_ze0570_sp0020 = 200\nf100_ze0820_sp0010 = 1000\nf100_ze0650_sp0030 = "
	for _, loss := range []string{"300", "200"} { // in full, or as far as the equity reaches
		assert.Empty(t, calctest.Run(t, kasse.Module, books+loss).Warnings())
	}
}

func TestFormsAreHeldAgainstEachOther(t *testing.T) {
	const fund = "f800_ze0070_sp0040 = 1000\nf800_ze0550_sp0020 = 1000\n"
	for check, inputs := range map[string]string{
		"f100_Pruefung_Seiten":         balanceSheet + "f100_ze0380_sp0030 = %d",
		"f100_Pruefung_Kapitalanlagen": balanceSheet + "f101_ze0150_sp0070 = 1000\nf101_ze0120_sp0070 = %d",
		"f200_Pruefung_Ergebnis":       balanceSheet + "f200_ze0020_sp0030 = 500\nf200_ze1760_sp0030 = 500\nf200_ze0130_sp0040 = %d",
		"f200_Pruefung_Uebertraege":    balanceSheet + "f200_ze0020_sp0030 = %d\nf200_ze0040_sp0020 = %[1]d",
		"f300_Pruefung_Ergebnis":       balanceSheet + "f300_ze0020_sp0030 = %d",
		"f300_Pruefung_Uebertraege":    balanceSheet + "f300_ze0020_sp0030 = %d\nf300_ze0040_sp0020 = %[1]d",
		"f300_Pruefung_F200":           "f300_ze0020_sp0030 = 0\nf200_ze0020_sp0030 = %d",
		"f121_Pruefung_Bilanz":         balanceSheet + "f121_ze0630_sp0010 = 130\nf121_ze0370_sp0010 = %d\nf121_ze0420_sp0010 = %[1]d",
		"f121_Pruefung_Zufuehrung":     "f121_ze0630_sp0010 = 0\nf300_ze0340_sp0040 = %d",
		"f121_Pruefung_frei":           "f121_ze0680_sp0010 = %d",
		"f201_Pruefung_Ertraege":       "f201_ze0150_sp0010 = 70\nf201_ze0340_sp0010 = 70\nf201_ze0360_sp0020 = %d",
		"f201_Pruefung_Aufwendungen":   "f201_ze0150_sp0010 = 70\nf201_ze0340_sp0010 = 70\nf201_ze0480_sp0040 = %d",
		"f201_Pruefung_GuV":            "f201_ze0340_sp0010 = 70\nf200_ze0120_sp0040 = 70\nf201_ze0480_sp0040 = %d",
		"f222_Pruefung_Beitraege":      "f222_ze0560_sp0010 = 70\nf200_ze0020_sp0030 = 70\nf222_ze0350_sp0020 = %d",
		"f222_Pruefung_RfB":            "f200_ze0020_sp0030 = 0\nf222_ze0680_sp0010 = %d",
		"f222_Pruefung_Rueck":          "f300_ze0020_sp0030 = 0\nf222_ze0700_sp0010 = %d",
		"f222_Pruefung_Bilanz":         balanceSheet + "f222_ze0710_sp0010 = 850\nf222_ze0450_sp0010 = %d",
		"f800_Pruefung_Seiten":         fund + "f800_ze0380_sp0020 = %d",
		"f800_Pruefung_F100":           balanceSheet + "f800_ze0070_sp0040 = 1100\nf800_ze0550_sp0020 = 1100\nf800_ze0380_sp0020 = %d\nf800_ze0820_sp0030 = %[1]d",
		"f810_Pruefung_Ergebnis":       fund + "f810_ze0020_sp0030 = %d",
		"f810_Pruefung_Uebertraege":    fund + "f810_ze0020_sp0030 = %d\nf810_ze0040_sp0020 = %[1]d",
		"f801_Pruefung_Bilanz":         fund + "f801_ze0150_sp0010 = 1000\nf801_ze0150_sp0050 = %d",
		"f801_Pruefung_Fremd":          fund + "f801_ze0150_sp0070 = 1000\nf801_ze0910_sp0070 = %d",
		"f801_Pruefung_Saldo":          "f801_ze0150_sp0070 = 1000\nf801_ze0150_sp0080 = 1000\nf801_ze0150_sp0100 = %d",
		"kasse_DRst_Probe":             balanceSheet + "kasse_DRst = 850\nf100_ze0830_sp0010 = 50\nf100_ze0820_sp0010 = 8%02d\nf100_ze0380_sp0030 = %[1]d",
	} {
		t.Run(check, func(t *testing.T) {
			assert.Empty(t, calctest.Run(t, kasse.Module, fmt.Sprintf(inputs, 0)).Warnings())
			failed := slices.DeleteFunc(calctest.Run(t, kasse.Module, fmt.Sprintf(inputs, 50)).Checks, calc.Outcome.Passed)
			require.Len(t, failed, 1)
			assert.Equal(t, check, failed[0].Name)
		})
	}
}

func TestF101AsksForTheTotalsOfEmptyColumns(t *testing.T) {
	const rows = "f101_ze0150_sp0010 = 100\nf101_ze0150_sp0020 = 30\nnw101_Abgaenge_15 = 20\n"
	assert.Equal(t, 110.0, calctest.Run(t, kasse.Module, rows, "kasse_BW_KA").Float("f101_ze0260_sp0070"))
	assert.Contains(t, calctest.Refuse(t, kasse.Module, rows, "nw101_Reserven_26"), "nw101_Reserven_26")
	assert.Zero(t, calctest.Run(t, kasse.Module, rows+"nw101_Lasten_15 = 5", "nw101_Reserven_26").Float("nw101_Reserven_26"))
	assert.Contains(t, calctest.Refuse(t, kasse.Module, "nw101_Zugaenge_15 = 30", "kasse_BW_KA"), "nw101_Bilanzwert_26", "movements without an opening")
	assert.Contains(t, calctest.Refuse(t, kasse.Module, "nw101_Anfangsbestand_15 = 100", "kasse_BW_KA"), "kasse_BW_KA", "last year's closing alone")
}

package bewegung

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

const tariffed = "ID | Vertrag | Teilbestand | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote"

// A and C have a contract in each tariff. In the year D leaves, without a word on any payment, and E dies.
var (
	twoTariffs   = "bestand_Zins = 2%\nbestand_Zahlweise = 12\n" + list(tariffs, "Teilbestand | Bestandsart", "alt | ", "neu | Neubestand")
	membersOfNow = []string{
		tariffed,
		"A | 1 | alt | m | 51 | beitragsfrei | 100 | 67 | 1 | 0", "A | 2 | NEU | m | 51 | beitragsfrei | 200 | 67 | 1 | 0",
		"B | 1 | neu | w | 41 | beitragsfrei | 300 | 67 | 1 | 0", "G | 1 | alt | m | 61 | beitragsfrei | 350 | 67 | 1 | 0",
		"C | 1 | alt | w | 71 | rentner | 400.4 | | | 0", "C | 2 | neu | w | 71 | rentner | 50 | | | 0",
		"F | 1 | alt | w | 81 | hinterblieben | 600 | | | ",
	}
	closingList = list(thisYear, membersOfNow...)
	openingList = list(lastYear, tariffed,
		"A | 1 | alt | m | 50 | beitragsfrei | 100 | 67 | 1 | 0", "A | 2 | neu | m | 50 | beitragsfrei | 200 | 67 | 1 | 0",
		"B | 1 | neu | w | 40 | beitragsfrei | 300 | 67 | 1 | 0", "G | 1 | alt | m | 60 | beitragsfrei | 350 | 67 | 1 | 0",
		"C | 1 | alt | w | 70 | rentner | 400.4 | | | 0", "C | 2 | neu | w | 70 | rentner | 50 | | | 0",
		"F | 1 | alt | w | 80 | hinterblieben | 600 | | | ",
		"D | 1 | neu | m | 30 | beitragsfrei | 10 | 67 | 1 | 0", "E | 1 | alt | m | 90 | rentner | 700 | | | 0",
	) + list(leavers, "ID | Grund", "D | Sonstiges", "E | Tod")
)

// typed writes rows of a form, each as its code and its cells from the left. A dash stays empty.
func typed(form string, rows ...string) string {
	var text strings.Builder
	for _, row := range rows {
		fields := strings.Fields(row)
		for column, value := range fields[1:] {
			if value != "-" {
				fmt.Fprintf(&text, "%s_ze%s_sp00%d0 = %s\n", form, fields[0], column+1, value)
			}
		}
	}
	return text.String()
}

// The fund's own filing is in whole euros, leaves nil cells empty, and knows that D was paid out.
var filing = typed("f220",
	"0030 4 3 1", "0100 1 1", "0130 1 1", "0140 3 2 1", "0160 3 2 1", "0170 1 1", "0190 3 2 1", "0230 3 2 1", "0250 2 1 1", "0260 2 2",
	"0290 1 1 1150", "0350 1 - 700", "0390 1 - 700", "0410 - 1 450", "0450 - 1 50", "0460 - 1 400",
	"0550 1 - - 600", "0670 1 - - 600", "0710 1 - - 600")

// failed runs everything, and names the checks that fail.
func failed(t *testing.T, inputs string) (names []string) {
	t.Helper()
	for _, check := range calctest.Run(t, Module, stichtag+inputs).Checks {
		if !check.Passed() {
			names = append(names, strings.TrimPrefix(check.Name, "bewegung_Pruefung_"))
		}
	}
	return names
}

func TestAPersonWithContractsInBothCountsInNeubestandAndAltbestand(t *testing.T) {
	rows := formOf(counted(t, twoTariffs+openingList+closingList))
	assert.Subset(t, rows, []string{"ze0140 3 2 1", "ze0250 2 1 1", "ze0260 2 2 0", "ze0410 0 1 450.4", "ze0450 0 1 50", "ze0460 0 1 400.4", "ze0710 1 0 0 600"})
	assert.NotContains(t, strings.Join(rows, " "), "ze0700")

	rows = formOf(counted(t, "bestand_Bestandsart = Neubestand\n"+openingList+closingList))
	assert.Subset(t, rows, []string{"ze0250 3 2 1", "ze0450 0 1 450.4", "ze0700 1 0 0 600"})
	assert.NotContains(t, strings.Join(rows, " "), "ze0260")

	misspelt := strings.Replace(closingList, "NEU", "nue", 1)
	assert.Contains(t, calctest.Refuse(t, Module, stichtag+twoTariffs+openingList+misspelt, "f220_ze0250_sp0010"), `"nue" is not listed`)
}

func TestAFundThatNamesNoBestandsartClaimsNone(t *testing.T) {
	r := calctest.Run(t, Module, stichtag+"bestand_Zins = 2%\nbestand_Zahlweise = 12\n"+openingList+closingList)
	assert.Equal(t, 3.0, r.Float("f220_ze0140_sp0010"))
	for _, name := range []string{"f220_ze0250_sp0010", "f220_ze0260_sp0010", "f220_ze0170_sp0010", "f830_ze0160_sp0010", "bewegung_F220", "bewegung_Formular_Differenz"} {
		if it := r.Item(name); it != nil {
			assert.True(t, it.Value().IsBlank(), name)
		}
	}
}

func TestACellThatTheListsCannotTellLeavesTheOthersCounted(t *testing.T) {
	inputs := twoTariffs + openingList + closingList + typed("f220", "0170 1 1", "0100 1 1", "0120 0 0")
	assert.Empty(t, failed(t, inputs))
	assert.Subset(t, formOf(calctest.Run(t, Module, stichtag+inputs)), []string{"ze0030 4 3 1", "ze0100 1 1 0", "ze0140 3 2 1", "ze0170 1 1", "ze0350 1 0 700"})
	assert.Empty(t, failed(t, twoTariffs+closingList+typed("f220", "0170 1 1")), "without a list of last year it says nothing of the stock")
}

func TestAFilingIsHeldToBothLists(t *testing.T) {
	for slip, want := range map[string][]string{
		"":                      nil,
		typed("f220", "0100 2"): {"f220_ze0130_sp0010_Probe"},
		typed("f220", "0030 5 4", "0100 2 2", "0130 2 2"):             {"Anfangsbestand"},
		typed("f220", "0030 5 4", "0140 4 3"):                         {"Anwaerter", "Anfangsbestand"},
		typed("f220", "0550 - - - 50", "0670 - - - 50"):               {"Jahresrenten", "Anfangsrenten"},
		typed("f220", "0350 0 - 0", "0380 1 - 700"):                   {"Tod"},
		typed("f220", "0550 0 1", "0670 0 1"):                         {"Maenner"},
		typed("f220", "0030 - 2", "0140 - 1"):                         nil, // one of the men is filed as divers
		typed("f220", "0250 1"):                                       {"Neubestand"},
		typed("f220", "0710 0"):                                       {"Altbestand"},
		typed("f220", "0040 1 1", "0060 1 1", "0070 1 1", "0130 2 2"): nil, // someone came and died within the year
	} {
		assert.Equal(t, want, failed(t, twoTariffs+openingList+closingList+filing+slip), slip)
	}
}

func TestAFilingIsHeldToThisYearsListAlone(t *testing.T) {
	without := func(row int) string {
		return list(thisYear, append(membersOfNow[:row:row], membersOfNow[row+1:]...)...)
	}
	r := calctest.Run(t, Module, stichtag+twoTariffs+closingList+filing)
	assert.Zero(t, r.Float("bewegung_Formular_Differenz"))
	assert.Empty(t, failed(t, twoTariffs+closingList+filing))
	assert.Equal(t, []string{"Anwaerter"}, failed(t, twoTariffs+without(3)+filing))
	assert.Equal(t, []string{"Jahresrenten", "Neubestand"}, failed(t, twoTariffs+without(6)+filing), "a lost contract of someone who stays")
	assert.Equal(t, []string{"Hinterbliebene", "Jahresrenten"}, failed(t, twoTariffs+without(7)+filing))

	closingOnly := typed("f220", "0140 3 2 1", "0410 0 1 450", "0670 1 0 0 600")
	assert.Empty(t, failed(t, twoTariffs+closingList+closingOnly))
	assert.Equal(t, []string{"Anwaerter"}, failed(t, twoTariffs+without(3)+closingOnly))
}

func TestAPensionsfondsFilingIsHeldToTheListsToo(t *testing.T) {
	fund := twoTariffs + closingList + typed("f830",
		"0020 4 3 1", "0120 1 1", "0150 1 1", "0160 3 2 1", "0260 3 2 1", "0850 3 2 1",
		"0290 1 1 1150", "0350 1 - 700", "0390 1 - 700", "0400 - 1 450", "0550 1 - - 600", "0660 1 - - 600")
	assert.Equal(t, []string{"Formular"}, failed(t, fund))
	fund += "kasse_Art = Pensionsfonds\n"
	assert.Empty(t, failed(t, fund))
	assert.Empty(t, failed(t, fund+openingList))
	assert.Equal(t, []string{"Rentner", "Anfangsbestand"}, failed(t, fund+openingList+typed("f830", "0290 2", "0400 1")))
	assert.Equal(t, []string{"f830_ze0850_sp0010_Probe"}, failed(t, fund+typed("f830", "0850 2")))
}

func TestNextYearOpensWithThisYearsClosingStock(t *testing.T) {
	next := calctest.Run(t, Module, stichtag+twoTariffs+openingList+closingList).NextYear()
	for name, want := range map[string]float64{"f220_ze0030_sp0010": 3, "f220_ze0030_sp0030": 1, "f220_ze0290_sp0030": 450.4, "f220_ze0550_sp0010": 1} {
		require.Contains(t, next.Values, name)
		assert.Equal(t, calc.FloatValue(want).Float(), next.Values[name].Value.Float(), name)
	}

	carried := typed("f220", "0030 4 3 1", "0290 1 1 1150.4", "0550 1 - - 600")
	assert.Empty(t, failed(t, twoTariffs+openingList+closingList+carried))
	assert.Empty(t, failed(t, twoTariffs+closingList+carried), "carried cells alone are no form")
	assert.Equal(t, []string{"Anwaerter"}, failed(t, twoTariffs+openingList+closingList+carried+typed("f220", "0030 5 4")))
	assert.Equal(t, []string{"Maenner"}, failed(t, twoTariffs+openingList+closingList+carried+typed("f220", "0030 4 2 2")))
}

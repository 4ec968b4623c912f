package abgleich_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// Nobody dies before 62, nobody lives to 63, and the rate is 0. So R's reserve is 3 · 100,000,
// A's is 2 · 60,000 − 20,000, and N's is 2 · 130,000 − 60,000: 400,000 in Altbestand and 200,000 in Neubestand.
const twoKindsOfBusiness = `
kasse_Stichtag = 2025-12-31
bestand_Zins = 0%
bestand_Zahlweise = 1
bestand_Basisjahr = 2025
bestand_Tafel:
| Geschlecht | Alter | q_aa | i | q_i | q_r | Trend |
| w          | 60    | 0    | 0 | 0   | 0   | 0     |
| w          | 61    | 0    | 0 | 0   | 0   | 0     |
| w          | 62    | 1    | 0 | 1   | 1   | 0     |
bestand_Teilbestaende:
| Teilbestand | Bestandsart |
| alt         |             |
| neu         | Neubestand  |
bestand_Personen:
| ID | Teilbestand | Geschlecht | Alter | Status       | Rente   | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag |
| R  | alt         | w          | 60    | rentner      | 100_000 |             |                | 0                    |         |
| A  | alt         | w          | 60    | aktiv        | 60_000  | 61          | 0              | 0                    | 20_000  |
| N  | neu         | w          | 60    | aktiv        | 130_000 | 61          | 0              | 0                    | 60_000  |
f222_ze0190_sp0020 = 200_000
f222_ze0190_sp0030 = 400_000
f222_ze0040_sp0020 = 60_000
f222_ze0040_sp0030 = 20_000
`

func failedChecks(t *testing.T, inputs string) (failed []string, passed int) {
	t.Helper()
	for _, check := range calctest.Run(t, abgleich.Module, inputs).Checks {
		switch {
		case !check.Passed():
			failed = append(failed, strings.TrimPrefix(check.Name, "abgleich_Pruefung_"))
		case strings.HasPrefix(check.Name, "abgleich_") && strings.HasPrefix(check.Label, "F.222"):
			passed++
		}
	}
	return failed, passed
}

func TestF222IsHeldToTheMembers(t *testing.T) {
	_, passed := failedChecks(t, twoKindsOfBusiness)
	assert.Equal(t, 4, passed)

	const swapped = "f222_ze0040_sp0020 = 20_000\nf222_ze0040_sp0030 = 60_000\n"
	for slip, want := range map[string][]string{
		"":                             nil,
		"f222_ze0190_sp0030 = 406_000": nil,
		"f222_ze0190_sp0030 = 406_100": {"F222"},
		"f222_ze0190_sp0020 = 20_000":  {"F222"},
		"f222_ze0190_sp0020 = 20_000\nkasse_DRst = 600_000":                                      {"F222"},
		"f222_ze0190_sp0030 = 450_000\nkasse_DRst = 650_000":                                     {"Bestand"},
		"f222_ze0190_sp0030 = 450_000\nbwr_DRst_pauschal = 50_000":                               nil,
		"f222_ze0190_sp0030 = 430_000\nf222_ze0190_sp0020 = 220_000\nbwr_DRst_pauschal = 50_000": nil,
		"f222_ze0190_sp0030 = 460_000\nf222_ze0190_sp0020 = 190_000\nbwr_DRst_pauschal = 50_000": {"Bestandsart"},
		"f222_ze0190_sp0030 = 200_000\nf222_ze0190_sp0020 = 400_000\n" + swapped:                 {"Bestandsart"},
		"f222_ze0190_sp0010 = 600_000\nf222_ze0190_sp0020 = 20_000":                              {"f222_ze0190_sp0010_Probe"},
		"f222_ze0190_sp0020 = 300_000\nf222_ze0150_sp0020 = 40_000":                              nil, // unit-linked
		swapped:                                                {"F222_Beitragsarten"},
		"f222_ze0040_sp0020 = 37_000":                          nil,
		"f222_ze0040_sp0020 = 35_000":                          {"F222_Beitraege"},
		"f222_ze0040_sp0020 = 94_000":                          nil,
		"f222_ze0040_sp0020 = 95_000":                          {"F222_Beitraege"},
		"f222_ze0040_sp0020 = 0\nf222_ze0090_sp0020 = 500_000": nil, // booked as single premiums, with a transfer
	} {
		failed, _ := failedChecks(t, twoKindsOfBusiness+slip)
		assert.Equal(t, want, failed, slip)
	}
}

func TestALostRowFailsOneCheckOfF222(t *testing.T) {
	failed, _ := failedChecks(t, strings.Replace(twoKindsOfBusiness, "130_000 | 61          | 0              | 0                    | 60_000", "0 | 61 | 0 | 0 | 0", 1))
	assert.Equal(t, []string{"F222"}, failed)
}

func TestAFundWithNeubestandOnItsFormIsAskedForTheBestandsart(t *testing.T) {
	unnamed := strings.Replace(twoKindsOfBusiness, "Neubestand", "", 1)
	failed, _ := failedChecks(t, unnamed)
	assert.Equal(t, []string{"Bestandsart"}, failed)

	totalsOnly, _, _ := strings.Cut(unnamed, "f222_")
	failed, passed := failedChecks(t, totalsOnly+"f222_ze0190_sp0010 = 600_000\nf222_ze0070_sp0010 = 80_000")
	assert.Empty(t, failed)
	assert.Equal(t, 2, passed)
}

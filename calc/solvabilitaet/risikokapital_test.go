package solvabilitaet

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// The table has the same rates at every age, so that each annuity is a geometric series.
const (
	lastAge             = 110
	v                   = 1 / 1.03
	qaa, i, qi, qr, qw  = 0.01, 0.02, 0.08, 0.05, 0.04
	married, spouseLess = 0.7, 3
)

func basis(disablement float64) string {
	var text strings.Builder
	text.WriteString("kasse_Stichtag = 2025-12-31\nbestand_Basisjahr = 2026\nbestand_Zins = 3%\nbestand_Zahlweise = 1\n")
	text.WriteString("bestand_Tafel:\n| Geschlecht | Alter | q_aa | i | q_i | q_r | h | y | q_w | Trend |\n")
	for _, sex := range []string{"m", "w"} {
		for age := 20; age <= lastAge; age++ {
			fmt.Fprintf(&text, "| %s | %d | %v | %v | %v | %v | %v | %d | %v | 0 |\n", sex, age, qaa, disablement, qi, qr, married, max(20, age-spouseLess), qw)
		}
	}
	return text.String()
}

func series(ratio float64, terms int) float64 {
	return (1 - math.Pow(ratio, float64(terms))) / (1 - ratio)
}

func annuity(q float64, age int) float64 { return series(v*(1-q), lastAge-age+1) }

// member is a list of one man, with further columns and their cells.
func member(cells, columns string) string {
	return "bestand_Personen:\n| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | " + columns + "\n| A | m | " + cells + " |\n"
}

func TestWhatEachEventMakesDue(t *testing.T) {
	const paying, k = "Beitrag | Steigerung |", 11.0 / 24
	deferred := math.Pow(v, 25)
	for name, c := range map[string]struct {
		inputs                        string
		death, disablement, surviving float64
	}{
		"an active": {
			member("40 | aktiv | 1000 | 65 | 100% | 0 | 500 | 40", paying),
			0, 1000 * annuity(qi, 40), deferred*2000*annuity(qr, 65) - 500*series(v, 25),
		},
		"paid monthly": {
			"bestand_Zahlweise = 12\n" + member("40 | aktiv | 1000 | 65 | 100% | 0 | 500 | 40", paying),
			0, 1000 * (annuity(qi, 40) - k), deferred*2000*(annuity(qr, 65)-k) - 500*(series(v, 25)-k*(1-deferred)),
		},
		"lapses and early retirement are decrements too": {
			"bestand_Storno = 5%\nbestand_Beitragsfreistellung = 5%\nbestand_Abschlag = 3%\nbestand_Alterswerte:\n| Alter | Vorruhestand |\n| 62 | 50% |\n" +
				member("40 | aktiv | 1000 | 65 | 100% | 0 | 500 | 40", paying),
			0, 1000 * annuity(qi, 40), deferred*2000*annuity(qr, 65) - 500*series(v, 25),
		},
		"type 1 neither pays nor accrues": {
			"bestand_Typ = 1\nbestand_Zurechnungsalter = 55\n" + member("40 | aktiv | 1000 | 65 | 100% | 0 | 500 | 40", paying),
			0, 1000 * annuity(qi, 40), deferred * 1000 * annuity(qr, 65),
		},
		"Zurechnungszeit": {
			"bestand_Zurechnungsalter = 55\n" + member("40 | aktiv | 1000 | 65 | 100% | 0 | 0 | 40", paying),
			0, 1600 * annuity(qi, 40), deferred * 2000 * annuity(qr, 65),
		},
		"the old-age pension after disablement is deferred with no decrement": {
			member("40 | beitragsfrei | 1000 | 65 | 60% | 0", ""),
			0, 600*annuity(qi, 40) + 400*deferred*annuity(qi, 65), deferred * 1000 * annuity(qr, 65),
		},
		"a fraction in the pension age": {
			member("40 | beitragsfrei | 1000 | 65.25 | 100% | 0", ""),
			0, 1000 * annuity(qi, 40), 1000 * deferred * (0.75*annuity(qr, 65) + 0.25*v*annuity(qr, 66)),
		},
		"a lump sum": {
			member("40 | aktiv | 50000 | 65 | 80% | 0 | 1000 | 2000 | ja", paying+" Kapitalzusage |"),
			0, 40000 + 10000*deferred, deferred*100000 - 1000*series(v, 25),
		},
		"a tariff with its own rate and costs": {
			"bestand_Teilbestaende:\n| Teilbestand | Zins | Kosten_Rente |\n| Neu | 0% | 2% |\n" + member("40 | beitragsfrei | 1000 | 65 | 100% | 0 | Neu", "Teilbestand |"),
			0, 1020 * series(1-qi, 71), 1020 * series(1-qr, 46),
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := calctest.Run(t, Module, basis(i)+c.inputs, "solva_Personen")
			assert.InDelta(t, c.death, r.Float("solva_Personen.Tod"), 1e-6)
			assert.InDelta(t, c.disablement, r.Float("solva_Personen.Invaliditaet"), 1e-6)
			assert.InDelta(t, c.surviving, r.Float("solva_Personen.Erleben"), 1e-6)
			assert.InDelta(t, max(c.disablement, c.surviving)-r.Float("bestand_Personen.DR"), r.Float("solva_Personen.Risikokapital"), 1e-6)
		})
	}
}

func TestWhatDeathMakesDue(t *testing.T) {
	for name, c := range map[string]struct {
		inputs string
		due    float64
	}{
		"the spouse is certain":          {member("40 | aktiv | 1000 | 65 | 0 | 60%", ""), 600 * annuity(qw, 37)},
		"orphans and a death grant":      {"bestand_Waisenzuschlag = 10%\n" + member("40 | aktiv | 1000 | 65 | 0 | 60% | 800", "Sterbegeld |"), 660*annuity(qw, 37) + 800},
		"a named partner":                {member("90 | rentner | 1000 | | | 60% | 1976-01-01", "Geburtsdatum_Partner |"), 600 * annuity(qw, 50)},
		"a guarantee":                    {member("66 | rentner | 1000 | | | 60% | 9", "Garantiezeit |"), 600*annuity(qw, 63) + 1000*series(v, 9)},
		"no guarantee before retirement": {member("60 | aktiv | 1000 | 65 | 0 | 0 | 9", "Garantiezeit |"), 0},
		"the disabled, with escalation":  {"bestand_Dynamik = 1%\n" + member("50 | invalide | 1000 | | | 60%", ""), 600 * series(v*1.01*(1-qw), 64)},
		"a lump sum":                     {member("40 | aktiv | 50000 | 65 | 0 | 100% | ja", "Kapitalzusage |"), 50000},
		"a survivor leaves nobody":       {member("80 | hinterblieben | 1000 | | | | 300", "Sterbegeld |"), 300},
	} {
		t.Run(name, func(t *testing.T) {
			assert.InDelta(t, c.due, calctest.Run(t, Module, basis(i)+c.inputs, "solva_Personen").Float("solva_Personen.Tod"), 1e-6)
		})
	}
}

// Disablement makes due just the reserve of the same member, listed as disabled.
func TestDisablementKeepsTheSurvivorsClaimAndTheGrant(t *testing.T) {
	const terms = "bestand_Dynamik = 1%\nbestand_Zahlweise = 12\nbestand_Stueckkosten_Rente = 20\nbestand_Kosten_Kapitalanlage = 0.1%\n"
	active := calctest.Run(t, Module, basis(i)+terms+member("40 | aktiv | 1000 | 65 | 100% | 60% | 800", "Sterbegeld |"), "solva_Personen")
	disabled := calctest.Run(t, Module, basis(i)+terms+member("40 | invalide | 1000 | | | 60% | 800", "Sterbegeld |"), "bestand_DR")
	assert.InDelta(t, disabled.Float("bestand_DR"), active.Float("solva_Personen.Invaliditaet"), 1e-6)
}

func TestATableWithNoDisablementInsuresNone(t *testing.T) {
	r := calctest.Run(t, Module, basis(0)+member("40 | beitragsfrei | 1000 | 65 | 0 | 0", ""), "solva_Personen")
	assert.True(t, r.Values("solva_Personen.Invaliditaet")[0].IsBlank())
	// All that is at risk is the inheritance from those who die before 65.
	assert.InDelta(t, 1000*math.Pow(v, 25)*annuity(qr, 65)*(1-math.Pow(1-qaa, 25)), r.Float("solva_Personen.Risikokapital"), 1e-6)
}

func TestContractsOfOnePersonCountTogether(t *testing.T) {
	r := calctest.Run(t, Module, basis(i)+`bestand_Personen:
		| ID | Vertrag | Geschlecht | Alter | Status  | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Sterbegeld | DR     |
		| A  | 1       | m          | 60    | rentner | 1000  |             |                | 0                    |            | 12000  |
		| B  | 1       | m          | 70    | rentner | 0     |             |                | 0                    | 5000       | 3000   |
		| a  | 2       | m          | 60    | aktiv   | 1000  | 65          | 300%           | 0                    |            | 15000  |
		| B  | 2       | m          | 70    | rentner | 100   |             |                | 0                    |            | 1200   |
		| C  | 1       | w          | 70    | rentner | 1000  |             |                | 0                    |            | 12000  |`,
		"solva_Status", "solva_Risikokapital_Personen")
	// A's running pension neither adds to the risk of disablement nor offsets it. B's death ends the second contract too.
	expected := []float64{3000*annuity(qi, 60) - 15000, 5000 - 4200, 0}
	assert.InDeltaSlice(t, expected, r.Floats("solva_Personen.Risikokapital"), 1e-6)
	assert.InDelta(t, expected[0]+800, r.Float("solva_Risikokapital_Personen"), 1e-6)
	assert.Equal(t, []float64{0, 0, 3, 0}, r.Floats("solva_Status.Anzahl"))
	assert.Equal(t, []float64{0, 0, 2, 0}, r.Floats("solva_Status.Betroffen"))
}

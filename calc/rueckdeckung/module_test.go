package rueckdeckung_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/rueckdeckung"
)

var module = rueckdeckung.Module

const policy = "rdv_Verfahren = Deckungskapital\nrdv_Primat = Aktiv\n"

func assertBalance(t *testing.T, r calctest.Result, assets, provisions []float64) {
	t.Helper()
	assert.InDeltaSlice(t, assets, r.Floats("rdv_Zusagen.Aktiva"), 1e-6, "assets")
	assert.InDeltaSlice(t, provisions, r.Floats("rdv_Zusagen.Passiva"), 1e-6, "provisions")
}

func TestBothMethodsUnderBothPrimacies(t *testing.T) {
	r := calctest.Run(t, module, `
		rdv_Zusagen:
		| ID | Verfahren         | Primat | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV |
		| 1  | Deckungskapital   | Aktiv  | ja                 | 60     | 100    | 120   |         |
		| 2  | Deckungskapital   | Passiv | ja                 | 60     | 100    | 120   |         |
		| 3  | Deckungskapital   | Aktiv  | ja                 | 150    | 100    | 120   |         |
		| 4  | Deckungskapital   | Passiv | ja                 | 150    | 100    | 120   |         |
		| 5  | Erfuellungsbetrag | Aktiv  | ja                 | 60     | 100    |       | 40      |
		| 6  | Erfuellungsbetrag | Passiv | ja                 | 60     | 100    |       | 40      |
		| 7  | Erfuellungsbetrag | Aktiv  | ja                 | 160    | 100    |       | 125     |
		| 8  | Erfuellungsbetrag | Passiv | ja                 | 160    | 100    |       | 125     |`)
	assertBalance(t, r, []float64{60, 50, 150, 130, 60, 40, 160, 132}, []float64{110, 100, 120, 100, 120, 100, 128, 100})
	assert.InDeltaSlice(t, []float64{60, 50, 120, 100, 60, 40, 128, 100}, r.Floats("rdv_Ansatz.Kongruent"), 1e-9)
	assert.InDelta(t, -2*(10+20+20+28), r.Float("rdv_Eigenkapital"), 1e-9)
	assert.True(t, r.Values("rdv_Vergleich.Aktiva")[2].IsBlank(), "a total over only some promises would mislead")
}

func TestExceptionsKeepTheirOwnValues(t *testing.T) {
	r := calctest.Run(t, module, policy+`
		rdv_Zusagen:
		| ID | Primat | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Anlage        | Auszahlung |
		| 1  | Passiv | nein               | 60     | 100    | 120   |               |            |
		| 2  |        | ja                 | 60     | 100    |       | indexgebunden |            |
		| 3  |        | ja                 | 60     | 100    |       |               | abweichend |
		| 4  |        | ja                 | 0      | 100    |       |               |            |
		| 5  |        | ja                 | 60     | 0      | 120   |               |            |
		| 6  | Passiv | ja                 | 60     | 100    | 0     |               |            |`)
	assertBalance(t, r, []float64{60, 60, 60, 0, 60, 60}, []float64{100, 100, 100, 100, 0, 100})
	assert.Zero(t, r.Float("rdv_Kongruent"))
}

func TestTiedPromises(t *testing.T) {
	r := calctest.Run(t, module, `
		rdv_Verfahren = Deckungskapital
		rdv_Primat = Passiv
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Anlage | Bindung   | AW_gebunden | Mindestleistung |
		| 1  |                    | 60     |        |       | Fonds  | voll      |             | 0               |
		| 2  | nein               | 60     | 45     |       |        | voll      |             | 50              |
		| 3  | ja                 | 60     |        |       |        | voll      |             | 70              |
		| 4  | ja                 | 60     | 100    | 120   |        | teilweise | 30          | 0               |
		| 5  | ja                 | 60     | 100    | 120   | Fonds  | teilweise | 30          | 34              |
		| 6  | ja                 | 60     | 20     | 25    |        | teilweise | 30          | 0               |`)
	assertBalance(t, r, []float64{60, 60, 60, 60, 60, 60}, []float64{60, 60, 70, 60 + 50, 34 + 66, 30})
	assert.InDeltaSlice(t, []float64{430, 430, 430}, r.Floats("rdv_Vergleich.Passiva")[1:4], 1e-9, "the Passivprimat is not open to them")
}

func TestATiedPartAloneComesToAWhollyTiedPromise(t *testing.T) {
	const alone = rates + `
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV | Bindung   | AW_gebunden | Mindestleistung |
		| A  | ja                 | 50     | 80     | 96    | 42      | teilweise | 50          | 80              |
		| B  | ja                 | 50     | 80     | 70    | 57      | teilweise | 50          | 80              |
		| C  | ja                 | 50     | 45     | 54    | 42      | teilweise | 50          | 45              |
		| D  | ja                 | 50     | 180    | 216   | 42      | teilweise | 50          | 80              |
		rdv_Zahlungen:
		| ID | t | Zusage | Versicherung |
		| A  | 9 | 96     | 50           |
		| B  | 0 | 80     | 57           |
		| C  | 9 | 54     | 50           |
		| D  | 9 | 216    | 50           |`
	for _, method := range []string{"DK", "EB", "Zahlungsstrom"} {
		for _, primacy := range []string{"Aktiv", "Passiv"} {
			r := calctest.Run(t, module, "rdv_Verfahren = "+method+"\nrdv_Primat = "+primacy+alone)
			assertBalance(t, r, []float64{50, 50, 50, 50}, []float64{80, 80, 50, 80 + 100})
			assert.InDeltaSlice(t, []float64{390, 390, 390, 390, 390}, r.Floats("rdv_Vergleich.Passiva")[1:], 1e-9)
		}
	}
}

func TestAPartialTieEqualsATiedAndAnUntiedPromise(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 8))
	rows := "rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV | Bindung | AW_gebunden | Mindestleistung |\n"
	var want []float64
	for id := range 100 {
		amount := func() float64 { return float64(1000 * random.IntN(30)) }
		tied, floor, cover, rest, factor := 1000+amount(), amount(), amount(), amount(), []float64{0.8, 1, 1.25}[id%3]
		promise := max(floor, tied/factor) + rest
		rows += fmt.Sprintf("| Z%d | ja | %v | %v | %v | %v | teilweise | %v | %v |\n", id, tied+cover, promise, promise*factor, (tied+cover)/factor, tied, floor)
		want = append(want, max(tied, floor)+min(cover, rest*factor)+max(0, rest-cover/factor))
	}
	for _, method := range []string{"DK", "EB"} {
		assert.InDeltaSlice(t, want, calctest.Run(t, module, policy+rows+"rdv_Verfahren = "+method).Floats("rdv_Zusagen.Passiva"), 1e-6, method)
	}
}

func TestATypedWegOverrulesTheExceptions(t *testing.T) {
	r := calctest.Run(t, module, policy+`
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Anlage | Weg           |
		| A  | ja                 | 60     | 100    | 120   |        | Deckungskapital |
		| B  | ja                 | 60     | 100    | 120   | Fonds  | Deckungskapital |
		| C  | ja                 | 60     | 100    | 120   |        | kein Abgleich |
		| D  | nein               | 60     | 100    |       |        | Erfüllungsbetrag |
		| E  | ja                 | 60     | 100    | 120   |        | Deckungskapital |
		| F  | nein               | 60     | 100    |       |        | gebunden      |
		| G  | nein               | 60     | 100    |       |        |               |
		rdv_Policen:
		| ID | Police | AW | nEB | Anlage |
		| D  | 1      | 60 | 40  |        |
		| E  | 1      | 30 |     |        |
		| E  | 2      | 30 |     | Fonds  |
		| G  | 1      | 60 |     |        |`)
	assert.Equal(t, []float64{60, 60, 0, 60, 30, 60, 0}, r.Floats("rdv_Zusagen.AW_Abgleich"))
	assert.InDeltaSlice(t, []float64{110, 110, 100, 120, 105, 60, 100}, r.Floats("rdv_Zusagen.Passiva"), 1e-9)

	const head = policy + "rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Bindung | AW_gebunden | Mindestleistung | Weg |\n"
	assert.Empty(t, r.Warnings())
	for row, provision := range map[string]float64{
		"| A | ja | 60 | 100 | 120 | | | | Deckungkapital |":          100,
		"| A | ja | 60 | 100 | 120 | voll | | 0 | Deckungskapital |":  110,
		"| A | ja | 60 | 100 | 120 | teilweise | 30 | 0 | gebunden |": 60,
	} {
		r := calctest.Run(t, module, head+row, "rdv_Passiva")
		assert.InDelta(t, provision, r.Float("rdv_Passiva"), 1e-9, row)
		assert.Contains(t, r.Warnings(), "rdv_Pruefung_Weg", row)
	}
}

func TestAnUnknownExceptionExcludesThePolicyWithAWarning(t *testing.T) {
	const inputs = policy + "rdv_Zusagen:\n| ID | Verwertungsabsicht | nEB_PZ | AW_PZ |\n| A | ja | 100 | 120 |\n" +
		"rdv_Policen:\n| ID | Police | AW | Ausnahme |\n| A | 1 | 60 | |\n| A | 2 | 30 | "
	for word, warns := range map[string]bool{"beliehen": true, "Fondsgebunden": false} {
		r := calctest.Run(t, module, inputs+word+" |")
		assert.InDelta(t, 110, r.Float("rdv_Passiva"), 1e-9)
		assert.Equal(t, warns, r.Warnings() != "", word)
	}
}

func TestTheTwoSidesAndTheGuaranteeAreCompared(t *testing.T) {
	const head = policy + "rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Bindung | AW_gebunden | Mindestleistung |\n"
	for row, want := range map[string]string{
		"| A | ja | 60 | 100_000 | 120_000 | | | |":          "rdv_Pruefung_Seiten",
		"| A | nein | 60_000 | 100 | | | | |":                "rdv_Pruefung_Seiten",
		"| A | ja | 60 | 100 | 120 | teilweise | 30 | 110 |": "rdv_Pruefung_Mindestleistung",
	} {
		assert.Contains(t, calctest.Run(t, module, head+row).Warnings(), want, row)
	}
}

const severalPolicies = `
	rdv_Zusagen:
	| ID | Verwertungsabsicht | nEB_PZ | AW_PZ | Bindung   | Mindestleistung |
	| A  | ja                 | 100    | 125   |           |                 |
	| B  | nein               | 100    |       |           |                 |
	| C  | ja                 | 100    | 125   | teilweise | 0               |
	rdv_Policen:
	| ID | Police | AW | nEB | Anlage | AW_gebunden |
	| A  | 1      | 30 | 20  |        |             |
	| A  | 2      | 20 | 10  |        |             |
	| A  | 3      | 40 |     | Fonds  |             |
	| B  | 1      | 10 |     |        |             |
	| C  | 1      | 30 | 20  |        |             |
	| C  | 2      | 40 | 30  | Fonds  | 20          |`

func TestSeveralPolicies(t *testing.T) {
	assertBalance(t, calctest.Run(t, module, policy+severalPolicies), []float64{90, 10, 70}, []float64{50 + 60, 100, 50 + 60})
	assertBalance(t, calctest.Run(t, module, policy+"rdv_Verfahren = EB"+severalPolicies), []float64{90, 10, 70}, []float64{50 + 70, 100, 50 + 65})
}

func TestOnePromisesPoliciesMayBeValuedAndAnothersNot(t *testing.T) {
	const inputs = policy + `
		rdv_Verfahren = EB
		rdv_Zusagen:
		| ID | Verwertungsabsicht | nEB_PZ | nEB_RDV |
		| A  | ja                 | 100    | %s      |
		| B  | ja                 | 100    | 45      |
		rdv_Policen:
		| ID | Police | AW | nEB |
		| A  | 1      | 30 | 25  |
		| A  | 2      | 20 | %s  |
		| B  | 1      | 50 |     |`
	assertBalance(t, calctest.Run(t, module, fmt.Sprintf(inputs, "", "15")), []float64{50, 50}, []float64{110, 105})
	assert.Contains(t, calctest.Refuse(t, module, fmt.Sprintf(inputs, "", "")), "rdv_Policen.nEB")
	assert.Contains(t, calctest.Refuse(t, module, fmt.Sprintf(inputs, "90", "15")), "is not the sum of nEB")
}

func TestValuesThatCannotBeForTheSameBenefitsWarn(t *testing.T) {
	const head = policy + "rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV |\n"
	for row, warns := range map[string]bool{
		"| A | ja | 60_000 | 100_000 | 120 | |":          true,
		"| A | ja | 60_000 | 100_000 | 0 | |":            true,
		"| A | ja | 60_000 | 100_000 | 120_000 | 50 |":   true,
		"| A | ja | 600 | 100_000 | 120_000 | 500 |":     false,
		"| A | ja | 0 | 100_000 | 120_000 | 0 |":         false,
		"| A | nein | 60_000 | 100_000 | 120 | 50_000 |": false,
	} {
		assert.Equal(t, warns, calctest.Run(t, module, head+row).Warnings() != "", row)
	}
}

func TestAPromisesOwnAssumptionsCarryOver(t *testing.T) {
	r := calctest.Run(t, module, policy+`
		rdv_Zins_HGB = 2%
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ |
		| A  | ja                 | 60     | 100    |
		rdv_Annahmen:
		| ID | Gesamtverzinsung |
		| A  | 3.25%            |
		rdv_Umschaetzung:
		| ID | Duration | Tafelfaktor |
		| A  | 15       | 1.2         |`)
	assert.InDelta(t, 0.0325, r.NextYear().Tables["rdv_Annahmen"].Columns["Gesamtverzinsung"].Values[0].Float(), 1e-12)
}

func TestReestimateByFactors(t *testing.T) {
	r := calctest.Run(t, module, policy+`
		rdv_Zins_HGB = 2%
		rdv_Gesamtverzinsung = 1%
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ |
		| A  | ja                 | 60     | 100    |
		| B  | ja                 | 60     | 100    |
		rdv_Annahmen:
		| ID | Gesamtverzinsung | Dynamik_PZ | Dynamik_RDV |
		| B  | 3%               |            |             |
		rdv_Umschaetzung:
		| ID | Duration | Tafelfaktor |
		| B  | 10.5     | 1.1         |
		| A  | 15       | 1.2         |`)
	a, b := 1.2*math.Pow(1.02/1.01, 15), 1.1*math.Pow(1.02/1.03, 10.5)
	assert.InDeltaSlice(t, []float64{100 * a, 100 * b}, r.Floats("rdv_Zusagen.AW_PZ"), 1e-9)
	assert.InDeltaSlice(t, []float64{60 / a, 60 / b}, r.Floats("rdv_Zusagen.nEB_RDV"), 1e-9)
	totals := r.Floats("rdv_Vergleich.Passiva")
	assert.InDelta(t, totals[2], totals[4], 1e-9, "with one factor both methods agree")
}

func TestRefusals(t *testing.T) {
	const head = policy + "rdv_Zusagen:\n| ID | Primat | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | Bindung | AW_gebunden | Mindestleistung |\n"
	const plain = "| A | | ja | 60 | 100 | 120 | | | |\n"
	for rows, want := range map[string]string{
		"| A | Passiv | ja | 60 | 100 | 120 | voll | | |":                               "takes the Aktivprimat",
		"| A | Passiv | ja | 60 | 100 | 120 | teilweise | 30 | |":                       "takes the Aktivprimat",
		"| A | | ja | 60 | 100 | 120 | teilweise | | |":                                 "rdv_Zusagen.AW_gebunden",
		"| A | | ja | 60 | 100 | 120 | teilweise | 61 | |":                              "exceeds AW_RDV",
		"| A | | ja | 60 | 100 | 120 | voll | 30 | |":                                   "Bindung is voll",
		"| A | | ja | 60 | 100 | 120 | | 30 | |":                                        "not tied",
		"| A | | ja | 60 | 100 | 120 | | | 30 |":                                        "not tied",
		"| A | | ja | 60 | 100 | 120 | voll | | |":                                      "rdv_Zusagen.Mindestleistung",
		"| A | | ja | 60 | 100 | | | | |":                                               "rdv_Zusagen.AW_PZ",
		"| A | | ja | | 100 | 120 | | | |":                                              "rdv_Zusagen.AW_RDV",
		"| A | | | 60 | 100 | 120 | | | |":                                              "rdv_Zusagen.Verwertungsabsicht",
		plain + "rdv_Policen:\n| ID | Police | AW |\n| A | 1 | 50 |":                    "is not the sum",
		plain + "rdv_Policen:\n| ID | Police | AW |\n| B | 1 | 60 |":                    "is not in rdv_Zusagen",
		plain + "rdv_Policen:\n| ID | Police | AW | AW_gebunden |\n| A | 1 | 60 | 10 |": "not teilweise",
		plain + "rdv_Umschaetzung:\n| ID | Zinsfaktor |\n| A | 1.1 |":                   "rdv_Umschaetzung.Tafelfaktor",
		plain + "rdv_Verfahren = Zahlungsstrom":                                         "rdv_Personen",
	} {
		t.Run(want, func(t *testing.T) { assert.Contains(t, calctest.Refuse(t, module, head+rows), want, rows) })
	}
}

func TestEachChoiceEqualsItsOwnRunAndThePrimatLeavesEquityAlone(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 21))
	rows := "rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV | Bindung | AW_gebunden | Mindestleistung |\n"
	for id := range 200 {
		amount := func() int { return 1000 * random.IntN(30) }
		capital, tie := amount(), "| |"
		if id%7 == 0 && capital > 0 {
			tie = fmt.Sprintf("teilweise | %d | %d", 1+random.IntN(capital), amount())
		}
		intent := []string{"nein", "ja", "ja", "ja"}[random.IntN(4)]
		rows += fmt.Sprintf("| Z%d | %s | %d | %d | %d | %d | %s |\n", id, intent, capital, amount(), amount(), amount(), tie)
	}
	overview, row := calctest.Run(t, module, policy+rows), 2
	for _, method := range []string{"Deckungskapital", "Erfüllungsbetrag"} {
		var effects [][]float64
		for _, primacy := range []string{"Aktiv", "Passiv"} {
			r := calctest.Run(t, module, fmt.Sprintf("rdv_Verfahren = %s\nrdv_Primat = %s\n%s", method, primacy, rows))
			assert.InDelta(t, r.Float("rdv_Aktiva"), overview.Floats("rdv_Vergleich.Aktiva")[row], 1e-6)
			assert.InDelta(t, r.Float("rdv_Passiva"), overview.Floats("rdv_Vergleich.Passiva")[row], 1e-6)
			effects, row = append(effects, r.Floats("rdv_Ansatz.Eigenkapital")), row+1
		}
		assert.InDeltaSlice(t, effects[0], effects[1], 1e-6)
	}
}

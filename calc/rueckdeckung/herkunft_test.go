package rueckdeckung_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestTheFirstSourceThatIsFilledApplies(t *testing.T) {
	r := calctest.Run(t, module, pensioner+insurer+`
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ | nEB_RDV |
		| A  | ja                 | 9000   | 8000   | 9500  | 7000    |
		| B  | ja                 |        | 8000   |       |         |
		| C  | ja                 | 9000   | 8000   |       |         |
		| D  | ja                 | 9000   | 8000   |       |         |
		| E  | ja                 | 9000   | 8000   |       |         |
		| F  | nein               | 9000   | 8000   |       |         |
		rdv_Policen:
		| ID | Police | AW   | nEB  |
		| B  | 1      | 9000 | 7100 |
		rdv_Umschaetzung:
		| ID | Zinsfaktor | Tafelfaktor |
		| A  | 1          | 1.25        |
		| B  | 1          | 1.25        |
		| C  | 1          | 1.25        |
		| F  | 1          | 1.25        |
		rdv_Zahlungen:
		| ID | t | Zusage | Versicherung |
		| C  | 0 | 8000   | 7300         |
		| D  | 0 | 8000   | 7300         |
		rdv_Personen:
		| ID | Geschlecht | Geburtsdatum | Status  | Rente_PZ | Hinterbliebenenquote | Rente_RDV |
		| D  | m          | 1956-01-01   | rentner | 1000     | 0                    | 800       |
		| E  | m          | 1956-01-01   | rentner | 1000     | 0                    | 800       |`)
	assert.Equal(t, "[Eingabe Faktor Faktor Person Person entfällt]", fmt.Sprint(r.Values("rdv_Herkunft.AW_PZ_aus")))
	assert.Equal(t, "[Eingabe Policen Faktor Zahlungen Person entfällt]", fmt.Sprint(r.Values("rdv_Herkunft.nEB_RDV_aus")))
	direct := 1000 * lifeAnnuity(0.08, 0.01, 0)
	assert.InDeltaSlice(t, []float64{9500, 10_000, 10_000, direct, direct, 0}, r.Floats("rdv_Zusagen.AW_PZ"), 1e-6)
	assert.InDeltaSlice(t, []float64{7000, 7100, 7200, 7300, 800 * lifeAnnuity(0.1, 0.02, 0), 0}, r.Floats("rdv_Zusagen.nEB_RDV"), 1e-6)
}

func TestTypedValuesShowNothingOfTheOtherSources(t *testing.T) {
	r := calctest.Run(t, module, policy+"rdv_Zusagen:\n| ID | Verwertungsabsicht | AW_RDV | nEB_PZ | AW_PZ |\n| A | ja | 60 | 100 | 120 |")
	for _, name := range []string{"rdv_Herkunft", "rdv_Kongruenz.Zahlungen", "rdv_Kongruenz.Z_AW_RDV", "rdv_Passiva_EB"} {
		assert.Nil(t, r.Item(name), name)
	}
}

const members = `
	bestand_Personen:
	| ID | Geschlecht | Geburtsdatum | Status  | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote |
	| X  | w          | 1980-05-01   | aktiv   | 700   | 65          | 50%            | 55%                  |
	| B  | w          | 1970-03-01   | aktiv   | 2000  | 67          | 80%            | 60%                  |
	| A  | m          | 1956-01-01   | rentner | 1000  |             |                | 40%                  |
`

func TestPersonalDataComeFromTheMemberWithTheSameID(t *testing.T) {
	const inputs = policy + rates + members + `
		kasse_Stichtag = 2025-12-31
		bestand_Zahlweise = 1
		rdv_Verfahren = Erfüllungsbetrag
		rdv_Zusagen:
		| ID | Verwertungsabsicht | AW_RDV |
		| A  | ja                 | 9000   |
		| B  | ja                 | 20_000 |
		rdv_Personen:
	`
	run := func(people string) calctest.Result {
		return calctest.Run(t, module, inputs+people, "rdv_Passiva", "rdv_Personen.Rente_PZ")
	}
	borrowed := run("| ID | Rente_RDV |\n| A | 800 |\n| B | 1500 |")
	typed := run(`
		| ID | Geschlecht | Geburtsdatum | Status  | Rente_PZ | Rentenalter | Invalidenquote | Hinterbliebenenquote | Rente_RDV |
		| A  | m          | 1956-01-01   | rentner | 1000     |             |                | 40%                  | 800       |
		| B  | w          | 1970-03-01   | aktiv   | 2000     | 67          | 80%            | 60%                  | 1500      |`)
	for _, column := range []string{"Geschlecht", "Geburtsdatum", "Status", "Rente_PZ", "Rentenalter", "Invalidenquote", "Hinterbliebenenquote"} {
		assert.Equal(t, typed.Values("rdv_Personen."+column), borrowed.Values("rdv_Personen."+column), column)
	}
	assert.Equal(t, typed.Float("rdv_Passiva"), borrowed.Float("rdv_Passiva"))

	own := run("| ID | Rente_PZ | Rente_RDV |\n| A | 1200 | 800 |\n| B | 2400 | 1500 |")
	assert.InDelta(t, 1.2*typed.Floats("rdv_Zusagen.nEB_PZ")[1], own.Floats("rdv_Zusagen.nEB_PZ")[1], 1e-6, "a typed column goes first")

	for people, lacking := range map[string]string{
		"| ID | Rente_PZ | Rente_RDV |\n| A | 1200 | 800 |\n| B | | 1500 |": "rdv_Personen.Rente_PZ", // a column is borrowed whole or not at all
		"| ID |\n| A |\n| B |": "rdv_Personen.Rente_RDV",
		"| ID | Rente_RDV |\n| A | 800 |\n| B | 1500 |\nbestand_Personen:\n| ID | Geburtsdatum |\n| A | 1956-01-01 |": "rdv_Personen.Geburtsdatum",
	} {
		assert.Contains(t, calctest.Refuse(t, module, inputs+people, "rdv_Passiva"), lacking)
	}
}

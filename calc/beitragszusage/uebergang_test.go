package beitragszusage_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// In retiring, 200 a year are worth 4,000. Steps 2 and 3 add 400 and 440.
const retiring = scheme + `
	rbz_Uebergang:
	| ID  | BWF_Bewertung | BWF_Verrentung |
	| alt | 20            | 22             |
`

const (
	capital  = "rbz_Uebergang.Kapital"
	transfer = "rbz_Uebergang.Uebertrag"
	bonus    = "rbz_Uebergang.Schlussbaustein"
)

func leaving(row string) string {
	return scheme + "rbz_Invalidenquote = 100%\nrbz_Hinterbliebenenquote = 60%\nrbz_Uebergang:\n| ID | Anlass | BWF_Bewertung | BWF_Verrentung |\n" + row + "\n"
}

func startingAt(birth string) string {
	return scheme + `
		kasse_Stichtag = 2025-12-31
		rbz_Rentenalter = 65
		rbz_Beginn = Faktoren
		rbz_Abschlag = 0.4%
		rbz_Zuschlag = 0.5%
		rbz_Uebergang:
		| ID  | Geburtsdatum | BWF_Bewertung | BWF_Verrentung |
		| alt | ` + birth + " | 25 | 27 |\n"
}

func TestRetirement(t *testing.T) {
	runExamples(t, []example{
		{"the four steps", retiring, figures{
			"rbz_Uebergang.Rente": 200, "rbz_Zugang.Puffer_eingebaut": 400, "rbz_Zugang.Puffer_erwirtschaftet": 440, capital: 4840,
			bonus: 4840/1.15/20 - 200, "rbz_Zugang.KDG": 1.15, "rbz_KDG_Rentner_Ende": 1.15, "rbz_KDG_Anwaerter_Ende": (13_200 - 4840) / 6000.0,
			"rbz_Mitgabe_min": 600, "rbz_Mitgabe_max": 1280,
		}},
		{"at least the fixed target", retiring + "rbz_Vermoegen_Rentner = 5100", figures{bonus: 20}},
		{"below the target", retiring + "rbz_Vermoegen_Anwaerter = 12_000", figures{capital: 4400, bonus: 0}},
		{"a", retiring + "rbz_Mitgabe = a", figures{transfer: 4000, bonus: 0}},
		{"b", retiring + "rbz_Mitgabe = b", figures{transfer: 4840, bonus: 0}},
		{"b above 125 %", retiring + "rbz_Mitgabe = b\nrbz_Schwelle = 2\nrbz_Vermoegen_Anwaerter = 15_000", figures{transfer: 5500, bonus: 20, "rbz_Zugang.KDG": 1.25}},
		{"c with half the buffer", retiring + "rbz_Mitgabe = c\nrbz_Mitgabequote = 50%", figures{transfer: 4420, bonus: 21, "rbz_Zugang.KDG": 1}},
		{"lifted into the range", retiring + "rbz_Mitgabe = a\nrbz_Spanne = ja", figures{transfer: 4600}},
		{"never less than the present value", retiring + "rbz_Vermoegen_Anwaerter = 10_200", figures{capital: 3740, transfer: 4000, bonus: 0}},
		{"a leaver shares the year's cut", retiring + "rbz_Vermoegen_Anwaerter = 9000", figures{"rbz_Zugang.Startrente": 180, transfer: 3600, "rbz_Faktor_Abschluss": 1}},
		{"early and neutral", leaving("| alt | Alter | 25 | 27 |"), figures{"rbz_Uebergang.Rente": 160, "rbz_Zugang.Ergebnis": 0}},
		{"24 months early", startingAt("1963-01-01"), figures{"rbz_Uebergang.Rente": 200 * (1 - 24*0.004), "rbz_Zugang.Ergebnis": 4000 - 180.8*25}},
		{"11 months late", startingAt("1960-01-02"), figures{"rbz_Uebergang.Rente": 200 * (1 + 11*0.005)}},
		{"death", leaving("| alt | Tod | 15 | 16 |"), figures{"rbz_Uebergang.Rente": 120, "rbz_Zugang.Ergebnis": 4000 - 1800, transfer: 120 * 16 * 13_200.0 / (7600 + 120*16)}},
		{"death without survivors", leaving("| alt | ohne Rente | | |"), figures{
			transfer: 0, "rbz_Zugang.Ergebnis": 4000, "rbz_KDG_Anwaerter": 2.2, "rbz_Faktor_Anwaerter": 13_200.0 / 7600 / 1.1,
		}},
		{"a disability that the buffer cannot bear", leaving("| jung | Invalidität | 7 | 8 |") + "rbz_Vermoegen_Anwaerter = 10_200\nrbz_Sicherung = 400", figures{
			transfer: 7000, "rbz_Zugang.Ergebnis": -1000, "rbz_Entnahme_Anwaerter": 400, "rbz_Faktor_Anwaerter": 0.9,
			"rbz_Mitteilung.Zielrente": 180, "rbz_KDG_Anwaerter_Ende": 1,
		}},
	})
}

func TestLeaversShareTheAdjustmentOfTotals(t *testing.T) {
	const leaver = totals + "rbz_Uebergang:\n| ID | Rente | BWF_Bewertung | BWF_Verrentung |\n| alt | 200 | 20 | 22 |\n"
	const cut = leaver + "rbz_Vermoegen_Anwaerter = 9000\n"
	runExamples(t, []example{
		{"cut", cut, figures{"rbz_Zugang.Startrente": 180, transfer: 3600}},
		{"increase", leaver + "rbz_Vermoegen_Anwaerter = 15_840", figures{transfer: 200 * 22 * 1.32, bonus: 200*22*1.32/1.15/20 - 240}},
	})
	assert.Contains(t, calctest.Refuse(t, module, cut+"rbz_Kuerzung = altersabhängig"), "rbz_Uebergang.Rente_angepasst")
}

func TestTheRangeIsReported(t *testing.T) {
	for inputs, want := range map[string]string{
		retiring: "innerhalb", retiring + "rbz_Mitgabe = a": "darunter", leaving("| alt | Alter | 20 | 26 |"): "darüber",
	} {
		assert.Equal(t, want, calctest.Run(t, module, inputs).Text("rbz_Urteil_Mitgabe"))
	}
	assert.InDelta(t, 4000*1.32, calctest.Run(t, module, leaving("| alt | Alter | 20 | 26 |")+"rbz_Spanne = ja").Float(transfer), exact)
}

func TestImpossibleTransfers(t *testing.T) {
	given := func(column, value string) string {
		return scheme + "rbz_Uebergang:\n| ID | BWF_Bewertung | BWF_Verrentung | " + column + " |\n| alt | 20 | 24 | " + value + " |"
	}
	for inputs, want := range map[string]string{
		given("Schlussbaustein", "0"):               "§ 37(2)",
		given("Schlussbaustein", "70"):              "§ 37(1)",
		leaving("| jung | Invalidität | 25 | 27 |"): "cost more than all the savers have",
		leaving("| fremd | Alter | 20 | 22 |"):      "rbz_Uebergang.Rente",
		startingAt("1990-01-01"):                    "rbz_Abschlag is too high",
		retiring + "rbz_KDG_Mindestziel = 130%":     "outside the corridor",
	} {
		assert.Contains(t, calctest.Refuse(t, module, inputs), want)
	}
	stranger := scheme + "rbz_Uebergang:\n| ID | Rente | BWF_Bewertung | BWF_Verrentung |\n| fremd | 10 | 20 | 22 |"
	assert.Contains(t, calctest.Run(t, module, stranger).Warnings(), "not in rbz_Anwaerter")
}

func pick(random *rand.Rand, words ...string) string { return words[random.IntN(len(words))] }

func between(random *rand.Rand, low, high float64) float64 { return low + (high-low)*random.Float64() }

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

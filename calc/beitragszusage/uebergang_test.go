package beitragszusage_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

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
		{"death", leaving("| alt | Tod | 15 | 16 |"), figures{"rbz_Uebergang.Rente": 120, "rbz_Zugang.Ergebnis": 4000 - 1800, transfer: 120 * 16 * 1.1}},
		{"death without survivors", leaving("| alt | ohne Rente | | |"), figures{transfer: 0, "rbz_Zugang.Ergebnis": 4000, "rbz_KDG_Anwaerter_Ende": 2.2}},
		{"a disability that the buffer cannot bear", leaving("| jung | Invalidität | 7 | 8 |") + "rbz_Vermoegen_Anwaerter = 10_200\nrbz_Sicherung = 400", figures{
			transfer: 7000, "rbz_Zugang.Ergebnis": -1000, "rbz_Entnahme_Abschluss": 400, "rbz_Faktor_Abschluss": 0.9,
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

func TestPropertiesOfAYearsEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 2020))
	cuts, rounds := 0, effort(60, 12)
	for range rounds {
		savers, pensioners, reserve := between(random, 60e3, 170e3), between(random, 3500, 7500), between(random, 0, 3000)
		inputs := scheme + fmt.Sprintf(`
			rbz_Vermoegen_Anwaerter = %.2f
			rbz_Vermoegen_Rentner = %.2f
			rbz_Sicherung = %.2f
			rbz_Ziel_Kuerzung = 100%%
			rbz_Kuerzung = %s
			rbz_Mitgabe = %s
			rbz_Spanne = %s
			rbz_Invalidenquote = 100%%
			rbz_Hinterbliebenenquote = 60%%
			rbz_Uebergang:
			| ID | Anlass | BWF_Bewertung | BWF_Verrentung |
			| A0 | Alter  | %.3f | 21 |
			| A1 | %s     | %.3f | 24 |
			rbz_Anwaerter:
			| ID | Zielrente | BWF_Bewertung | BWF_Verrentung | BWF_Bewertung_alt |
			`, savers, pensioners, reserve, pick(random, uniform, byAge), pick(random, "a", "b", "c", "Beispiel"), pick(random, "ja", "nein"),
			between(random, 16, 21), pick(random, "Alter", "Invalidität", "Tod"), between(random, 18, 24))
		for i := range 20 {
			factor := between(random, 5, 15)
			inputs += fmt.Sprintf("| A%d | %.2f | %.4f | %.4f | %.4f |\n", i, between(random, 300, 700), factor, factor*between(random, 1, 1.3), factor*between(random, 0.7, 1))
		}
		r := calctest.Run(t, module, inputs)
		require.InDelta(t, savers+pensioners+reserve,
			r.Float("rbz_Vermoegen_Anwaerter_Ende")+r.Float("rbz_Vermoegen_Rentner_Ende")+r.Float("rbz_Sicherung_Ende"), 0.015, "money is conserved")
		require.GreaterOrEqual(t, r.Float("rbz_Vermoegen_Anwaerter_Ende"), sum(r.Floats("rbz_Mitteilung.Kapital"))-1e-6)
		require.InDelta(t, 1.125, r.Float("rbz_KDG_Rentner_Ende"), 0.125+exact)
		for _, collective := range []string{"Anwaerter", "Rentner"} {
			if r.Float("rbz_Faktor_"+collective) < 1 {
				cuts++
				require.InDelta(t, 1, r.Float("rbz_KDG_"+collective+"_neu"), exact, "a minimal cut leads to 100 %")
			}
		}
	}
	assert.Greater(t, cuts, rounds/4)
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}

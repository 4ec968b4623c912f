package beitragszusage_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
)

// tenSavers are worth 10,000 each, or 11,000 at the conversion rate.
func tenSavers(assets float64, transfers ...string) string {
	text := fmt.Sprintf("rbz_Schwelle = 125%%\nrbz_Invalidenquote = 1\nrbz_Hinterbliebenenquote = 60%%\nrbz_Vermoegen_Anwaerter = %v\n", assets)
	text += "rbz_Anwaerter:\n| ID | Zielrente | BWF_Bewertung | BWF_Verrentung |\n"
	for i := range 10 {
		text += fmt.Sprintf("| A%d | 1000 | 10 | 11 |\n", i)
	}
	return text + "rbz_Uebergang:\n| ID | Anlass | BWF_Bewertung | BWF_Verrentung |\n" + strings.Join(transfers, "\n") + "\n"
}

const (
	dies     = "| A0 | ohne Rente |    |    |"
	disabled = "| A0 | Invalidität | 28 | 33 |"
	retires  = "| A1 | Alter | 10 | 11 |"
	factor   = "rbz_Faktor_Anwaerter"
	notice   = "rbz_Mitteilung.Zielrente"
	starting = "rbz_Zugang.Startrente"
)

func TestLeaversAreBookedBeforeTheAdjustment(t *testing.T) {
	runExamples(t, []example{
		{"a death covers the gap", tenSavers(95_000, dies), figures{"rbz_KDG_Anwaerter": 95.0 / 90, factor: 1, notice: 1000}},
		{"a death covers part of it", tenSavers(81_000, dies), figures{factor: 0.9, notice: 900, "rbz_KDG_Anwaerter_Ende": 1}},
		{"a death spares the reserve", tenSavers(95_000, dies) + "rbz_Sicherung = 9000", figures{"rbz_Sicherung_Ende": 9000}},
		{"the savers bear a disablement", tenSavers(100_000, disabled), figures{factor: 0.8, notice: 800, starting: 1000, transfer: 28_000}},
		{"a retiree shares that cut", tenSavers(100_000, retires, disabled), figures{factor: 0.8, starting: 800, transfer: 8000}},
		{"no buffer goes that the others need", tenSavers(119_000, disabled), figures{capital: 119_000 * 33.0 / 132, factor: 1, transfer: 29_000}},
		{"no increase that a disablement takes back", tenSavers(150_000, disabled), figures{factor: 1, transfer: 150_000 * 33.0 / 132}},
		{"totals with the booked value", totals + `
			rbz_Vermoegen_Anwaerter = 5400
			rbz_Barwert_gebucht = 6000
			rbz_Uebergang:
			| ID  | Anlass     |
			| alt | ohne Rente |`, figures{factor: 0.9, "rbz_KDG_Anwaerter_Ende": 1}},
	})
}

// In paidOut, 4,000 have left the pool for a saver and 200 for a pensioner, and the rest has still earned 10 %.
const paidOut = pool + `
	rbz_Vermoegen = 13_540
	rbz_Auszahlungen_Rentner = 200
	rbz_Uebergang:
	| ID  | Anlass      | Auszahlung |
	| alt | Übertragung | 4000       |
`

func TestPayoutsAreNoLoss(t *testing.T) {
	runExamples(t, []example{{"side account", paidOut, figures{
		"rbz_Rendite": 0.1, "rbz_Vermoegen_Anwaerter": 9500 + 1000 - 4000 + 800, "rbz_Vermoegen_Rentner": 5200 - 600 + 490, "rbz_Sicherung": 1150,
		"rbz_KDG_Anwaerter": 7300.0 / 6000, transfer: 0,
	}}})
	r := calctest.Run(t, module, `
		rbz_Methode = d
		rbz_Schwelle = 125%
		rbz_Vermoegen_Anwaerter = 1800
		rbz_Anwaerter:
		| ID | Zielrente_Vorjahr | Beitrag | BWF_Bewertung |
		| A  | 100               | 600     | 10            |
		| B  | 100               | 0       | 10            |
		rbz_Uebergang:
		| ID | Anlass    | Auszahlung |
		| B  | Abfindung | 1200       |`)
	assert.InDelta(t, 600/1.2/10, r.Float("rbz_Anwaerter.Baustein"), exact, "bought at 120 %")
	for row, want := range map[string]string{"| alt | Abfindung | |": "rbz_Uebergang.Auszahlung", "| alt | | 4000 |": "is paid beside a pension"} {
		assert.Contains(t, calctest.Refuse(t, module, pool+"rbz_Uebergang:\n| ID | Anlass | Auszahlung |\n"+row), want)
	}
}

// In lastSaver, the pensioners lack 500, and the saver has 1,400 more than 4,000.
const lastSaver = retiring + `
	rbz_Vermoegen_Anwaerter = 5400
	rbz_Vermoegen_Rentner = 4500
	rbz_Schwelle = 150%
	rbz_Anwaerter:
	| ID  | Zielrente | BWF_Bewertung | BWF_Verrentung |
	| alt | 200       | 20            | 22             |
`

const lastSaverDies = lastSaver + "rbz_Vermoegen_Anwaerter = 1400\nrbz_Spanne = ja\nrbz_Uebergang:\n| ID | Anlass |\n| alt | ohne Rente |\n"

func TestARunOffLeavesNothingBehind(t *testing.T) {
	const left, pensions = "rbz_Vermoegen_Anwaerter_Ende", "rbz_Faktor_Rentner"
	const nobody = lastSaver + "rbz_Vermoegen_Anwaerter = 1400\nrbz_Abwicklung = ja\nrbz_Anwaerter:\nrbz_Uebergang:\n"
	const emptyRow = "| neu | 0 | 5 | 6 |\n"
	const asTotals = `
		rbz_Mitgabe = a
		rbz_Barwert_Verrentung = 4400
		rbz_Anwaerter:
		rbz_Uebergang:
		| ID  | Rente | BWF_Bewertung | BWF_Verrentung |
		| alt | 200   | 20            | 22             |
		`
	runExamples(t, []example{
		{"the gap first, then by value", lastSaver + "rbz_Mitgabe = a", figures{left: 0, pensions: 1, "rbz_KDG_Rentner": 1.1, transfer: 4400}},
		{"the plan's share comes first", lastSaver, figures{left: 0, pensions: 0.9 / 1.05, transfer: 5400}},
		{"no pensioners yet", lastSaver + "rbz_Mitgabe = a\nrbz_Vermoegen_Rentner =\nrbz_Rentner:", figures{left: 0, starting: 5400 / 1.25 / 20}},
		{"the last saver dies", lastSaverDies, figures{left: 0, pensions: 1, "rbz_Vermoegen_Rentner_Ende": 5900}},
		{"nobody since last year", nobody, figures{left: 0, pensions: 1, "rbz_Vermoegen_Rentner_Ende": 5900}},
		{"kept for future savers", lastSaver + "rbz_Mitgabe = a\nrbz_Abwicklung = nein", figures{left: 1400, pensions: 0.9 / 1.05}},
		{"totals", lastSaver + asTotals + "rbz_Barwert_Anwaerter = 4000", figures{left: 0, pensions: 1, transfer: 4400}},
		{"a total rounded up", lastSaver + asTotals + "rbz_Barwert_Anwaerter = 4000.4", figures{left: 0, "rbz_Vermoegen_Rentner_Ende": 9900}},
		{"a total rounded down", lastSaver + asTotals + "rbz_Barwert_Anwaerter = 3999.6", figures{left: 0, "rbz_Vermoegen_Rentner_Ende": 9900}},
		{"totals of which some stay", lastSaver + asTotals + "rbz_Barwert_Anwaerter = 4200", figures{left: 1400, pensions: 0.9 / 1.05}},
		{"a pension worth more than the total", lastSaver + asTotals + "rbz_Mitgabe = b\nrbz_Barwert_Anwaerter = 3000", figures{left: 0, transfer: 5400}},
		{"the last of a total is disabled", lastSaver + asTotals + `rbz_Barwert_Anwaerter = 3000
			rbz_Barwert_gebucht = 4000
			rbz_Uebergang:
			| ID  | Anlass      | Rente | BWF_Bewertung | BWF_Verrentung |
			| alt | Invalidität | 200   | 20            | 22             |`, figures{left: 0, factor: 1, pensions: 1, transfer: 4400}},
		{"a row with no target", lastSaver + emptyRow + "rbz_Mitgabe = a", figures{left: 0, pensions: 1, transfer: 4400}},
		{"still kept a year later", nobody + "rbz_Abwicklung = nein", figures{left: 1400, pensions: 0.9 / 1.05}},
		{"nobody else can bear a disablement", lastSaver + emptyRow + `
			rbz_Invalidenquote = 1
			rbz_Uebergang:
			| ID  | Anlass      | BWF_Bewertung | BWF_Verrentung |
			| alt | Invalidität | 30            | 33             |`, figures{left: 0, factor: 0.9, starting: 180}},
	})
	assert.Contains(t, calctest.Refuse(t, module, retiring+"rbz_Abwicklung = ja"), "but savers remain")
	assert.Contains(t, calctest.Run(t, module, nobody+"rbz_Abwicklung =", pensions).Warnings(), "belongs to nobody")
}

// randomYear has a few savers with every kind of event. Sometimes all of them leave.
type randomYear struct {
	inputs  string
	assets  float64
	targets map[string]float64
	leavers int
	uniform bool
}

func newRandomYear(random *rand.Rand) randomYear {
	y := randomYear{targets: map[string]float64{}, uniform: random.IntN(3) > 0}
	savers := "rbz_Anwaerter:\n| ID | Zielrente | BWF_Bewertung | BWF_Verrentung | BWF_Bewertung_alt |\n"
	transfers := "rbz_Uebergang:\n| ID | Anlass | BWF_Bewertung | BWF_Verrentung |\n"
	y.leavers = []int{1, 2, 3, 4, 8}[random.IntN(5)]
	value := 0.0
	for i := range 8 {
		id, target, bwf := fmt.Sprint("A", i), float64(300+random.IntN(400)), float64(10+random.IntN(6))
		y.targets[id], value = target, value+target*bwf
		savers += fmt.Sprintf("| %s | %v | %v | %.4f | %.4f |\n", id, target, bwf, bwf*between(random, 1, 1.3), bwf*between(random, 0.8, 1))
		if i >= y.leavers {
			continue
		}
		if occasion := pick(random, "Alter", "Alter", "Invalidität", "Tod", "ohne Rente", "Übertragung"); occasion == "ohne Rente" || occasion == "Übertragung" {
			transfers += fmt.Sprintf("| %s | %s | | |\n", id, occasion)
		} else {
			transfers += fmt.Sprintf("| %s | %s | %.3f | %.3f |\n", id, occasion, between(random, 15, 20), between(random, 20, 26))
		}
	}
	own, pensioners, reserve := float64(int(value*between(random, 0.8, 1.45))), float64(3500+random.IntN(4000)), float64(random.IntN(3)*700)
	y.assets = own + pensioners + reserve
	y.inputs = scheme + fmt.Sprintf(`
		rbz_Vermoegen_Anwaerter = %v
		rbz_Vermoegen_Rentner = %v
		rbz_Sicherung = %v
		rbz_Kuerzung = %s
		rbz_Mitgabe = %s
		rbz_Mitgabequote = %s
		rbz_Spanne = %s
		rbz_Ziel_Kuerzung = 100%%
		rbz_Invalidenquote = 100%%
		rbz_Hinterbliebenenquote = 60%%
		`, own, pensioners, reserve, map[bool]string{true: uniform, false: byAge}[y.uniform], pick(random, "a", "b", "c", "Beispiel"),
		pick(random, "", "50%"), pick(random, "ja", "nein")) + savers + transfers
	return y
}

func TestPropertiesOfAYearsEnd(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 2020))
	cuts, increases, runOffs := 0, 0, 0
	for range effort(200, 16) {
		y := newRandomYear(random)
		r := calctest.Run(t, module, y.inputs)
		left, adjustment := r.Float("rbz_Vermoegen_Anwaerter_Ende"), r.Float(factor)
		require.InDelta(t, y.assets, left+r.Float("rbz_Vermoegen_Rentner_Ende")+r.Float("rbz_Sicherung_Ende"), 1e-6, "no euro is made or lost\n%s", y.inputs)
		require.InDelta(t, 1.125, r.Float("rbz_KDG_Rentner_Ende"), 0.125+exact, y.inputs)
		if r.Float("rbz_Faktor_Rentner") < 1 {
			require.InDelta(t, 1, r.Float("rbz_KDG_Rentner_neu"), exact, y.inputs)
		}
		if y.leavers == len(y.targets) {
			runOffs++
			require.Zero(t, left, y.inputs)
			continue
		}
		capital := sum(r.Floats("rbz_Mitteilung.Kapital"))
		require.GreaterOrEqual(t, left, capital-1e-6, y.inputs)
		if adjustment < 1 {
			cuts++
			require.InDelta(t, capital, left, 1e-6, "a cut makes no buffer\n%s", y.inputs)
			require.InDelta(t, 0, r.Float("rbz_Sicherung_Ende"), exact, y.inputs)
		} else if adjustment > 1 {
			increases++
		}
		if y.uniform || adjustment >= 1 {
			for row, id := range r.Values("rbz_Mitteilung.ID") {
				require.InDelta(t, y.targets[id.String()]*adjustment, r.Floats(notice)[row], exact, "the notices show the headline factor\n%s", y.inputs)
			}
		}
	}
	assert.Positive(t, min(cuts, increases, runOffs))
}

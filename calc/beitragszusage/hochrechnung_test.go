package beitragszusage_test

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

func path(returns ...float64) string {
	text := "rbz_Pfad:\n| Jahr | Rendite |\n"
	for t, r := range returns {
		text += fmt.Sprintf("| %d | %v |\n", 2026+t, r)
	}
	return text
}

func steady(years int, r float64) []float64 {
	returns := make([]float64, years)
	for t := range returns {
		returns[t] = r
	}
	return returns
}

// effort returns how many rounds or years a test takes: fewer under -short.
func effort(full, short int) int {
	if testing.Short() {
		return short
	}
	return full
}

// everyAge has a saver of each sex and age, some past the pension age, and a few pensioners. Under -short their table has fewer ages.
func everyAge() string {
	var text strings.Builder
	youngest := effort(20, 44)
	text.WriteString(mortalAged(youngest, effort(110, 80)))
	fmt.Fprintf(&text, "rbz_Neuzugang = 2000\nrbz_Eintrittsalter = %d\nrbz_Beitragsdynamik = 2%%\n", youngest+5)
	text.WriteString("rbz_Anwaerter:\n| ID | Geschlecht | Geburtsdatum | Zielrente_Vorjahr | Beitrag |\n")
	for age := youngest; age <= 66; age++ {
		fmt.Fprintf(&text, "| m%[1]d | m | %[2]d-01-01 | %[3]d | 1000 |\n| w%[1]d | w | %[2]d-01-01 | %[3]d | 1000 |\n", age, 2026-age, 50*(age-19))
	}
	return text.String() + `
		rbz_Vermoegen_Anwaerter = 1_600_000
		rbz_Vermoegen_Rentner = 130_000
		rbz_Rentner:
		| ID | Geschlecht | Geburtsdatum | Status        | Rente |
		| R1 | m          | 1956-01-01   | rentner       | 3000  |
		| R2 | w          | 1971-01-01   | invalide      | 2000  |
		| R3 | w          | 1950-01-01   | hinterblieben | 2000  |
	`
}

func TestEarningTheValuationRateChangesNothing(t *testing.T) {
	years := effort(100, 10)
	r := calctest.Run(t, module, everyAge()+path(steady(years, 0.035)...)+`
		rbz_Zinsdifferenz = 0
		rbz_Vermoegen_Anwaerter = 600_000
		rbz_Vermoegen_Rentner = 50_000`)
	require.Less(t, max(r.Float("rbz_Faktor_Anwaerter"), r.Float("rbz_Faktor_Rentner")), 1.0, "both start at 100 %")
	for _, column := range []string{"KDG_A", "KDG_R", "Niveau_A", "Niveau_R"} {
		assert.InDeltaSlice(t, steady(years+1, 1), r.Floats("rbz_Verlauf."+column), 1e-8, column)
	}
	assert.InDeltaSlice(t, steady(years+1, r.Float("rbz_Muster_Zielrente")), r.Floats("rbz_Verlauf.Muster"), 1e-6)
}

// With certain lives, a year of the projection is a year's end with the members of the year before.
// That holds the Go code to the formulas, and shows that a result opens the next year.
func TestTheProjectionAgreesWithYearAfterYear(t *testing.T) {
	const members = `
		rbz_Kostensatz = 2%
		rbz_Schwelle = 105%
		rbz_Ziel_Kuerzung = 103%
		rbz_Ziel_Erhoehung = 115%
		rbz_Sicherungsbeitragssatz = 5%
		rbz_Sicherung_Einsatz = 70%
		rbz_Zinsanteil = 0
		rbz_Grenze_Abweichung = 100%
		rbz_Vermoegen_Anwaerter = 150_000
		rbz_Vermoegen_Rentner = 50_000
		rbz_Sicherung = 6000
		rbz_Rentner:
		| ID | Geschlecht | Geburtsdatum | Status  | Rente |
		| R  | m          | 1960-01-01   | rentner | 3000  |
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Beitraege_Vorjahr | Zielrente_Vorjahr | Beitrag |
		| 1  | m          | 1962-01-01   | 0                 | 1500              | 1000    |
		| 2  | w          | 1963-01-01   | 0                 | 1500              | 1000    |
		| 3  | m          | 1964-01-01   | 0                 | 1500              | 1000    |
		| 4  | w          | 1965-01-01   | 0                 | 1500              | 1000    |
		| 9  | w          | 1991-01-01   | 0                 | 8000              | 1000    |
	`
	returns := []float64{-0.17, -0.1, 0.29, 0.28}
	plans := []string{
		"", "rbz_Mitgabe = a", "rbz_Mitgabe = c\nrbz_Mitgabequote = 50%", "rbz_Methode = b\nrbz_Zinsdifferenz_Rente = 2%\nrbz_Mitgabe = b",
		"rbz_Methode = c\nrbz_Pufferanteil = 8%\nrbz_Spanne = ja", "rbz_Methode = d", "rbz_Anlage = gemeinsam\nrbz_Zufuehrung_ab = 7%\nrbz_Zufuehrung_bis = 10%",
		"rbz_KDG_Pufferung = 135%",
	}
	for _, rules := range plans[:effort(len(plans), 1)] {
		t.Run(rules, func(t *testing.T) {
			first := calctest.Run(t, module, certain+members+path(returns...)+rules)
			year := first
			for n, r := range returns {
				year = nextYear(t, year, n+1, r)
				for column, name := range map[string]string{
					"Vermoegen_A": "rbz_Vermoegen_Anwaerter_Ende", "KDG_A": "rbz_KDG_Anwaerter_Ende", "Vermoegen_R": "rbz_Vermoegen_Rentner_Ende",
					"Barwert_R": "rbz_Barwert_Rentner_Ende", "Faktor_R": "rbz_Faktor_Rentner", "Sicherung": "rbz_Sicherung_Ende",
				} {
					assert.InDelta(t, year.Float(name), first.Floats("rbz_Verlauf." + column)[n+1], 1e-6, "%s in year %d", name, n+1)
				}
			}
			assert.InDelta(t, 5000, year.Float("rbz_Mitteilung.Beitraege"), exact)
		})
	}
}

// The last saver retires after two years, with a buffer that rule a does not hand over.
func TestTheProjectionOfARunOffAgreesWithYearAfterYear(t *testing.T) {
	const members = `
		rbz_Zinsanteil = 0
		rbz_Grenze_Abweichung = 100%
		rbz_Vermoegen_Anwaerter = 53_000
		rbz_Vermoegen_Rentner = 43_000
		rbz_Sicherung = 0
		rbz_Sicherungsbeitragssatz = 5%
		rbz_Kostensatz = 2%
		rbz_Musteralter = 64
		rbz_Rentner:
		| ID | Geschlecht | Geburtsdatum | Status  | Rente |
		| R  | m          | 1960-01-01   | rentner | 3000  |
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Beitraege_Vorjahr | Zielrente_Vorjahr | Beitrag |
		| 1  | m          | 1962-01-01   | 0                 | 1500              | 1000    |
		| 2  | w          | 1963-01-01   | 0                 | 1500              | 1000    |
	`
	for _, rules := range []string{"rbz_Mitgabe = a", "rbz_Mitgabequote = 40%\nrbz_Spanne = ja\nrbz_Schwelle = 105%"} {
		first := calctest.Run(t, module, certain+members+path(0.035, -0.01)+rules)
		last := nextYear(t, nextYear(t, first, 1, 0.035), 2, -0.01)
		assert.Zero(t, first.Floats("rbz_Verlauf.Vermoegen_A")[2], rules)
		assert.GreaterOrEqual(t, first.Floats("rbz_Verlauf.Faktor_R")[2], 1.0, "the savers' buffer spares the pensioner a cut")
		for column, name := range map[string]string{
			"Vermoegen_R": "rbz_Vermoegen_Rentner_Ende", "Barwert_R": "rbz_Barwert_Rentner_Ende", "Faktor_A": "rbz_Faktor_Anwaerter", "Faktor_R": "rbz_Faktor_Rentner",
		} {
			assert.InDelta(t, last.Float(name), first.Floats("rbz_Verlauf." + column)[2], 1e-6, "%s: %s", rules, name)
		}
	}
}

func TestAProjectedCutFallsOnThoseWhoStay(t *testing.T) {
	stay := 500 * deferred(63, 0.035, 0.035)
	early := 0.8*500*annuity(22, 0.035) + 0.2*stay
	r := calctest.Run(t, module, plan+halfAt62+path(-0.1)+fmt.Sprintf(`
		rbz_Musteralter = 62
		rbz_Vermoegen_Anwaerter = %.9f
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Zielrente | Beitrag |
		| A  | w          | 1964-01-01   | 1000      | 0       |`, stay+early))
	assert.InDelta(t, (0.9*(stay+early)-early)/stay, r.Floats("rbz_Verlauf.Faktor_A")[1], exact)
	assert.InDelta(t, early, r.Floats("rbz_Verlauf.Vermoegen_R")[1], 1e-6)
	assert.InDelta(t, 1, r.Floats("rbz_Verlauf.KDG_A")[1], exact)
}

// nextYear adds to what a result carries over: pensions paid in advance, contributions at the year's end, and one retirement.
func nextYear(t *testing.T, last calctest.Result, n int, r float64) calctest.Result {
	t.Helper()
	inputs := last.NextYear()
	savers := inputs.Tables["rbz_Anwaerter"]
	savers.Columns["Beitrag"] = calc.InputColumn{Values: make([]calc.Value, savers.Length)}
	for row := range savers.Length {
		savers.Columns["Beitrag"].Values[row] = calc.IntValue(1000)
	}
	paid, contributed := sum(last.Floats("rbz_Rentner_Ende.Rente")), 1000*float64(savers.Length)
	pensioners := last.Float("rbz_Vermoegen_Rentner_Ende") - paid
	invested := last.Float("rbz_Vermoegen_Anwaerter_Ende") + pensioners + last.Float("rbz_Sicherung_Ende")
	news, err := last.Model.ParseInputs(fmt.Sprintf(`
		kasse_Stichtag = %d-12-31
		rbz_Vermoegen_Rentner_Vorjahr = %.9f
		rbz_Renten_gezahlt = 0
		rbz_Vermoegen = %.9f
		rbz_Sicherungsbeitraege = %v
		rbz_Uebergang:
		| ID |
		| %d |`, 2025+n, pensioners, invested*(1+r)+contributed*(0.98+0.05), contributed*0.05, n))
	require.NoError(t, err)
	maps.Copy(inputs.Values, news.Values)
	maps.Copy(inputs.Tables, news.Tables)
	last.Result = last.Model.Run(inputs, calc.Options{})
	require.Empty(t, last.Findings)
	return last
}

const market = "rbz_Rendite_erwartet = 4%\nrbz_Volatilitaet = 8%\nrbz_Pfade = 300\nrbz_Jahre = 25\n"

func TestWithoutVolatilityEveryPathIsTheTypedOne(t *testing.T) {
	r := calctest.Run(t, module, everyAge()+market+path(steady(25, 0.01)...)+"rbz_Volatilitaet = 0\nrbz_Rendite_erwartet = 1%\nrbz_Pfade = 3")
	for fan, column := range map[string]string{"Anwaerter": "Niveau_A", "Rentner": "Niveau_R", "Muster": "Muster"} {
		assert.InDeltaSlice(t, r.Floats("rbz_Verlauf."+column), r.Floats("rbz_Faecher_"+fan+".P05"), exact, fan)
	}
	cuts, depth := 0.0, 0.0
	for _, factor := range r.Floats("rbz_Verlauf.Faktor_R") {
		if factor < 1 {
			cuts, depth = cuts+1, depth+1-factor
		}
	}
	assert.InDelta(t, 1, r.Float("rbz_Risiko_Rentner"), exact)
	assert.InDelta(t, cuts/25, r.Float("rbz_Haeufigkeit_Rentner"), exact)
	assert.InDelta(t, depth/cuts, r.Float("rbz_Tiefe_Rentner"), exact)
	assert.InDelta(t, 1-r.Floats("rbz_Verlauf.Niveau_R")[25], r.Float("rbz_Rueckgang_Rentner"), exact)
	assert.InDelta(t, r.Floats("rbz_Verlauf.Muster")[20], r.Float("rbz_Muster_P50"), exact)
}

func TestTheFirstYearIsLognormal(t *testing.T) {
	r := calctest.Run(t, module, certain+saverOf45+market+fmt.Sprintf(`
		rbz_Jahre = 1
		rbz_Pfade = 40_000
		rbz_Vermoegen_Anwaerter = %v
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Zielrente | Beitrag |
		| A  | w          | 1981-01-01   | 100       | 0       |`, 1.05*100*deferred(45, 0.035, 0.035)))
	variance := math.Log(1 + 0.08*0.08/(1.04*1.04))
	drift, deviation := math.Log(1.04)-variance/2, math.Sqrt(variance)
	chance := math.Erfc(-(math.Log(1.035/1.05)-drift)/deviation/math.Sqrt2) / 2
	assert.InDelta(t, chance, r.Float("rbz_Risiko_Anwaerter"), 0.007, "three standard errors")
	assert.InDelta(t, 1.05/1.035*math.Exp(drift-1.644854*deviation), r.Floats("rbz_Faecher_Anwaerter.P05")[1], 0.003)
}

// briefMarket is market, with fewer years and paths under -short.
func briefMarket() string {
	return market + fmt.Sprintf("rbz_Jahre = %d\nrbz_Pfade = %d\n", effort(25, 8), effort(300, 100))
}

func TestTheSeedAloneDecidesThePaths(t *testing.T) {
	on := func(cores int, seed string) []float64 {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		r := calctest.Run(t, module, everyAge()+briefMarket()+"rbz_Startwert = "+seed)
		return slices.Concat(r.Floats("rbz_Faecher_Muster.P25"), r.Floats("rbz_Faecher_Rentner.Tiefe"), r.Floats("rbz_Rueckgang_Anwaerter"))
	}
	one := on(1, "7")
	assert.Equal(t, one, on(7, "7"))
	assert.NotEqual(t, one, on(1, "8"))
}

func TestAWiderGapTradesHeightForStability(t *testing.T) {
	narrow := calctest.Run(t, module, everyAge()+briefMarket()+"rbz_Zinsdifferenz = 0")
	wide := calctest.Run(t, module, everyAge()+briefMarket()+"rbz_Zinsdifferenz = 1.5%")
	assert.Greater(t, narrow.Float("rbz_Muster_Zielrente"), wide.Float("rbz_Muster_Zielrente"))
	assert.Greater(t, narrow.Float("rbz_Haeufigkeit_Anwaerter"), wide.Float("rbz_Haeufigkeit_Anwaerter"))
}

func TestEveryPathKeepsTheLaw(t *testing.T) {
	random := rand.New(rand.NewPCG(38, 1))
	for range effort(4, 1) {
		returns := make([]float64, effort(60, 20))
		for year := range returns {
			returns[year] = math.Round(between(random, -0.25, 0.35)*1e4) / 1e4
		}
		r := calctest.Run(t, module, everyAge()+path(returns...)+"rbz_Ziel_Erhoehung = 110%\nrbz_Sicherungsbeitragssatz = 4%\nrbz_Pufferanteil = 10%"+
			"\nrbz_Mitgabe = "+pick(random, "a", "b", "c", "Beispiel")+"\nrbz_Methode = "+pick(random, "a", "c", "d"))
		assert.InDeltaSlice(t, steady(len(returns)+1, 1.125), r.Floats("rbz_Verlauf.KDG_R"), 0.125+exact)
		assert.GreaterOrEqual(t, slices.Min(r.Floats("rbz_Verlauf.KDG_A")), 1-exact)
		assert.GreaterOrEqual(t, slices.Min(r.Floats("rbz_Verlauf.Sicherung")), 0.0)
	}
}

// The only saver retires after 20 years, and then draws 20 pensions.
func TestAClosedCollectiveIsJudgedOnlyWhileItExists(t *testing.T) {
	closed := certain + saverOf45 + market + `
		rbz_Jahre = 50
		rbz_Pfade = 2
		rbz_Volatilitaet = 0
		rbz_Rendite_erwartet = 0
		rbz_Zinsdifferenz = 0
		rbz_Anwaerter:
		| ID | Geschlecht | Geburtsdatum | Zielrente | Beitrag |
		| A  | w          | 1981-01-01   | 300       | 0       |
	`
	r := calctest.Run(t, module, closed)
	savers, pensioners := r.Floats("rbz_Faecher_Anwaerter.Jahr"), r.Floats("rbz_Faecher_Rentner.Jahr")
	assert.Equal(t, []float64{2025, 2045, 2045, 2064}, []float64{savers[0], slices.Max(savers), pensioners[0], slices.Max(pensioners)})
	assert.InDelta(t, 1, r.Float("rbz_Haeufigkeit_Anwaerter"), exact, "with no return there is a cut each year")
	assert.InDelta(t, 1, r.Float("rbz_Haeufigkeit_Rentner"), exact)
	assert.InDelta(t, r.Float("rbz_Muster_Zielrente")*math.Pow(1.035, -20), r.Float("rbz_Muster_P50"), 1e-6)

	young := calctest.Run(t, module, closed+"rbz_Musteralter = 44")
	assert.Contains(t, young.Warnings(), "an age of at least 45")
	assert.Len(t, young.Floats("rbz_Faecher_Muster.P50"), 21)
}

func TestAProjectionNeedsNoSavers(t *testing.T) {
	const steadily = "rbz_Volatilitaet = 0\nrbz_Rendite_erwartet = 3.5%\nrbz_Pfade = 1\n"
	founded := calctest.Run(t, module, certain+market+steadily+path(0.035, 0.035)+"rbz_Methode = d\nrbz_Neuzugang = 1000\nrbz_Eintrittsalter = 30")
	assert.InDeltaSlice(t, []float64{0, 1000, 1035 + 2000}, founded.Floats("rbz_Verlauf.Vermoegen_A"), exact)
	assert.InDelta(t, 1000/deferred(45, 0.035, 0.035), founded.Float("rbz_Muster_P50"), 1e-6)
	assert.Contains(t, calctest.Refuse(t, module, certain+market), "nobody to project")
}

func TestARunOffEndsWithTheLastLifeAtAnySize(t *testing.T) {
	runOff := func(pension float64) calctest.Result {
		return calctest.Run(t, module, mortal+market+path(steady(100, 0.05)...)+fmt.Sprintf(`
			rbz_Jahre = 100
			rbz_Vermoegen_Rentner = %.0f
			rbz_Rentner:
			| ID | Geschlecht | Geburtsdatum | Status  | Rente |
			| R  | m          | 1950-01-01   | rentner | %.0f  |`, 15*pension, pension))
	}
	small, large := runOff(1e3), runOff(1e10)
	assert.InDelta(t, small.Float("rbz_Haeufigkeit_Rentner"), large.Float("rbz_Haeufigkeit_Rentner"), exact)
	assert.Zero(t, slices.Max(large.Floats("rbz_Verlauf.Barwert_R")[110-76+1:]), "the table ends at 110")
}

func TestProjectionsThatCannotBe(t *testing.T) {
	base := certain + saverOf45
	for inputs, want := range map[string]string{
		base + "rbz_Pfad:\n| Jahr | Rendite |\n| 2026 | 0 |\n| 2028 | 0 |": "found 2028, expected 2027",
		base + path(steady(101, 0)...):                                     "at most 100 years",
		base + "rbz_Volatilitaet = 5%":                                     "rbz_Rendite_erwartet",
		base + market + "rbz_Neuzugang = 10":                               "rbz_Eintrittsalter",
		base + market + "rbz_Neuzugang = 10\nrbz_Eintrittsalter = 10":      "rbz_Eintrittsalter: the age 10",
		base + market + "rbz_Musteralter = 65":                             "must be below rbz_Rentenalter",
	} {
		assert.Contains(t, calctest.Refuse(t, module, inputs), want)
	}
	ownFactor := "rbz_Anwaerter:\n| ID | Geschlecht | Geburtsdatum | Zielrente | Beitrag | BWF_Bewertung |\n| A | w | 1981-01-01 | 200 | 0 | 8 |\n"
	assert.Contains(t, calctest.Run(t, module, base+ownFactor+path(0)).Warnings(), "not 1,600.00")
}

func BenchmarkTenThousandPathsOverFiftyYears(b *testing.B) {
	inputs := everyAge() + market + "rbz_Pfade = 10_000\nrbz_Jahre = 50"
	for b.Loop() {
		calctest.Run(b, module, inputs)
	}
}

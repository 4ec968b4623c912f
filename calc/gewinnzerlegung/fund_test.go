package gewinnzerlegung_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// module brings the lump sums, which abgleich feeds.
var module = abgleich.Module

const (
	rate    = 0.03
	qOld    = 0.05
	lastAge = 110
	cent    = 0.005
)

func list(name, heading string, rows ...string) string {
	text := name + ":\n| " + heading + " |\n"
	for _, row := range rows {
		text += "| " + row + strings.Repeat(" | ", strings.Count(heading, "|")-strings.Count(row, "|")) + " |\n"
	}
	return text
}

// table has the same rates at every age, and nobody leaves a spouse.
func table(name string, qActive, disablement, qRetired float64) string {
	var rows []string
	for _, sex := range []string{"m", "w"} {
		for age := 15; age <= lastAge; age++ {
			rows = append(rows, fmt.Sprintf("%s | %d | %v | %v | 0 | %v | 0 | %d | 0 | 0", sex, age, qActive, disablement, qRetired, age))
		}
	}
	return list(name, "Geschlecht | Alter | q_aa | i | q_i | q_r | h | y | q_w | Trend", rows...)
}

const (
	date    = "kasse_Stichtag = 2025-12-31\n"
	year    = date + "bestand_Basisjahr = 2026\n"
	heading = "ID | Geschlecht | Alter | Status | Rente | Hinterbliebenenquote | Rentenalter | Invalidenquote | Beitrag | Steigerung"
)

var yearlyBasis = year + "bestand_Zins = 3%\nbestand_Zahlweise = 1\n" + table("bestand_Tafel", 0, 0, qOld)

func members(before, now []string, leavers ...string) string {
	text := list("bestand_Vorjahr", heading, before...) + list("bestand_Personen", heading, now...)
	if leavers != nil {
		text += list("bewegung_Abgaenge", "ID | Grund", leavers...)
	}
	return text
}

func pensioner(id string, age int, pension float64) string {
	return fmt.Sprintf("%s | m | %d | rentner | %v | 0", id, age, pension)
}

// due is the value of one euro a year in advance, as a geometric sum.
func due(age int, q, rate float64) float64 {
	x := (1 - q) / (1 + rate)
	return (1 - math.Pow(x, float64(lastAge-age+1))) / (1 - x)
}

// books is a Pensionskasse's P&L.
type books struct{ contributions, fromRfB, investments, benefits, surrenders, costs, reserve float64 }

func (b books) String() string {
	return amounts(map[string]float64{
		"f200_ze0020_sp0030": b.contributions, "f200_ze0080_sp0040": b.fromRfB, "f200_ze0120_sp0040": b.investments, "f200_ze0170_sp0010": b.benefits,
		"f200_ze0350_sp0010": b.surrenders, "f200_ze0590_sp0020": b.costs, "f200_ze0500_sp0030": max(0, b.reserve), "f200_ze0100_sp0030": max(0, -b.reserve),
	})
}

func amounts(byName map[string]float64) string {
	text := ""
	for name, amount := range byName {
		text += fmt.Sprintf("%s = %.6f\n", name, amount)
	}
	return text
}

var sourceKeys = []string{"Risiko", "Kapitalanlagen", "Kosten", "Eintritt", "Rest", "Rueck"}

type wanted map[string]float64

// assertSources holds each source and the unexplained rest to its amount, which is nil where none is wanted.
func assertSources(t *testing.T, inputs string, want wanted) calctest.Result {
	t.Helper()
	r := calctest.Run(t, module, inputs)
	total := 0.0
	for _, key := range sourceKeys {
		assert.InDelta(t, want[key], r.Float("gewinn_"+key), cent, key)
		total += want[key]
	}
	assert.InDelta(t, want["Ungeklaert"], r.Float("gewinn_Ungeklaert"), cent)
	assert.InDelta(t, total, r.Float("gewinn_Rohueberschuss"), cent)
	return r
}

func failed(r calctest.Result) []string {
	var names []string
	for _, outcome := range r.Checks {
		if !outcome.Passed() && strings.HasPrefix(outcome.Name, "gewinn_") {
			names = append(names, outcome.Name)
		}
	}
	return names
}

// Two men of 70 draw 1000 a year in advance. In the plain year B dies, and the books have what the members give.
var (
	a70, a71  = due(70, qOld, rate), due(71, qOld, rate)
	two       = []string{pensioner("A", 70, 1000), pensioner("B", 70, 1000)}
	interest  = rate * (2000*a70 - 2000)
	deathGain = 900 * a71
	plainYear = yearlyBasis + members(two, []string{pensioner("A", 71, 1000)}, "B | Tod")
	plain     = books{investments: 1000, benefits: 2000, reserve: 1000*a71 - 2000*a70}
)

package gewinnzerlegung_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

// A and B are the Altbestand, and B dies. N is the Neubestand at 1 %, and buys 100 more for 1500 at the end of the year.
var (
	n70, n71  = due(70, qOld, 0.01), due(71, qOld, 0.01)
	bothKinds = yearlyBasis + "gewinn_Zinsdauer = 0\n" +
		list("bestand_Teilbestaende", "Teilbestand | Zins | Bestandsart", "a | 3% | Altbestand", "n | 1% | Neubestand") +
		list("bestand_Vorjahr", tariffed, two[0]+" | a", two[1]+" | a", pensioner("N", 70, 500)+" | n") +
		list("bestand_Personen", tariffed, pensioner("A", 71, 1000)+" | a", pensioner("N", 71, 600)+" | n") +
		list("bewegung_Abgaenge", "ID | Grund", "B | Tod") +
		books{contributions: 1500, investments: 1400, benefits: 2500, costs: 100, reserve: plain.reserve + 600*n71 - 500*n70}.String()
	shareOfNew = (500*n70 + 600*n71) / (500*n70 + 600*n71 + 2000*a70 + 1000*a71)
)

const tariffed = "ID | Geschlecht | Alter | Status | Rente | Hinterbliebenenquote | Teilbestand"

func TestEachBestandHasItsOwnEventsAndItsShareOfTheRest(t *testing.T) {
	r := calctest.Run(t, module, bothKinds)
	for row, want := range map[string][2]float64{
		"0010": {-25 * n71, deathGain},
		"0060": {1400*shareOfNew - 0.01*500*(n70-1), 1400*(1-shareOfNew) - interest},
		"0090": {-100 * shareOfNew, -100 * (1 - shareOfNew)},
		"0120": {1500 - 100*n71, 0},
		"0130": {0, 0},
	} {
		assert.InDelta(t, want[0], r.Float("f271_ze"+row+"_sp0020"), cent, row)
		assert.InDelta(t, want[1], r.Float("f271_ze"+row+"_sp0030"), cent, row)
		assert.InDelta(t, want[0]+want[1], r.Float("f271_ze"+row+"_sp0010"), cent, row)
	}
}

func TestTheFormsAndTheUserOverruleTheKeys(t *testing.T) {
	r := calctest.Run(t, module, bothKinds+`f222_ze0350_sp0010 = 1200
		f222_ze0610_sp0010 = 300
		gewinn_Kosten_Ist_Neu = 90`)
	assert.InDelta(t, 300, r.Float("gewinn_Eintritt_Alt"), cent)
	assert.InDelta(t, -10, r.Float("gewinn_Kosten_Alt"), cent)

	r = calctest.Run(t, module, bothKinds+"bwr_DRst_pauschal = 800\nabgleich_DR_pauschal_Vorjahr = 300\n"+
		amounts(wanted{"f222_ze0450_sp0010": 600 * n71, "f222_ze0710_sp0010": 1000*a71 + 800}))
	old := 2000*a70 + 300 + 1000*a71 + 800
	assert.InDelta(t, 1400*old/(old+500*n70+600*n71)-interest-500, r.Float("gewinn_Kapitalanlagen_Alt"), cent, "the books have the whole ZZR in the Altbestand, where it earns its share")
}

func TestAFundWithOneBestandSeesNoSplit(t *testing.T) {
	for kind, column := range map[string]string{"": "sp0030", "bestand_Bestandsart = Neubestand": "sp0020"} {
		r := calctest.Run(t, module, plainYear+plain.String()+"gewinn_reguliert = ja\n"+kind)
		assert.InDelta(t, deathGain, r.Float("f271_ze0010_"+column), cent)
		assert.InDelta(t, deathGain, r.Float("f271_ze0010_sp0010"), cent)
		for _, name := range []string{"gewinn_Anteil_Neu", "gewinn_Risiko_Alt", "gewinn_Mindestzufuehrung", "gewinn_Passiva"} {
			assert.Nil(t, r.Item(name), name)
		}
		for _, skipped := range r.Skipped {
			assert.NotEqual(t, "gewinnzerlegung", skipped.Module.Name, skipped.Part.Title)
		}
	}
}

func TestAPastedFormIsCompared(t *testing.T) {
	pasted := func(column string, risk, investments float64) calctest.Result {
		return calctest.Run(t, module, plainYear+plain.String()+fmt.Sprintf("f271_ze0010_%s = %.0f\nf271_ze0060_%[1]s = %.0[3]f", column, risk, investments))
	}
	for _, column := range []string{"sp0010", "sp0030"} {
		assert.NotContains(t, pasted(column, deathGain, 1000-interest).Warnings(), "271")
		assert.Equal(t, []string{"gewinn_Pruefung_F271_Quellen"}, failed(pasted(column, deathGain-200, 1200-interest)))
		assert.Contains(t, failed(pasted(column, deathGain, 0)), "gewinn_Pruefung_F271")
	}
	assert.InDelta(t, 5, calctest.Run(t, module, plainYear+plain.String()+"f271_ze0090_sp0030 = 5").Float("f271_ze0190_sp0010"), cent, "its empty cells are nil")

	swapped := wanted{}
	r := calctest.Run(t, module, bothKinds)
	for _, row := range []string{"0010", "0060", "0090", "0120"} {
		swapped["f271_ze"+row+"_sp0020"], swapped["f271_ze"+row+"_sp0030"] = r.Float("f271_ze"+row+"_sp0030"), r.Float("f271_ze"+row+"_sp0020")
	}
	assert.Equal(t, []string{"gewinn_Pruefung_F271_Neu"}, failed(calctest.Run(t, module, bothKinds+amounts(swapped))))
}

// randomYear has deaths, leavers, entrants, increases, changes of tariff, floors and a new basis. FIRST and SECOND stand for the tariffs' kinds.
func randomYear(random *rand.Rand) string {
	const columns = heading + " | Teilbestand"
	var before, now, leavers []string
	for n := range 24 {
		age, pension, tariff := 25+random.IntN(60), 100*random.IntN(40), "xy"[n%2:n%2+1]
		row := func(age, pension int, tariff string) string {
			if age >= 67 {
				return fmt.Sprintf("P%d | m | %d | rentner | %d | 0 | | | | | %s", n, age, pension, tariff)
			}
			return fmt.Sprintf("P%d | w | %d | aktiv | %d | 0 | 67 | 1 | 1500 | 40 | %s", n, age, pension, tariff)
		}
		event := random.IntN(8)
		if event != 0 {
			before = append(before, row(age, pension, tariff))
		}
		switch event {
		case 1, 2:
			leavers = append(leavers, fmt.Sprintf("P%d | %s", n, []string{"Tod", "Rückkauf", "Altersgrenze"}[random.IntN(3)]))
		case 3:
			now = append(now, row(age+1, pension+40, "x"))
		default:
			now = append(now, row(age+1, pension+40+random.IntN(50), tariff))
		}
	}
	terms := func() string {
		return fmt.Sprintf("%.3f | %.3f | %.2f | %.3f", 0.01+0.03*random.Float64(), 0.05*random.Float64(), 0.8+0.3*random.Float64(), 0.01*random.Float64())
	}
	const basis = "Teilbestand | Zins | Kosten_Beitrag | Faktor_Sterblichkeit | Dynamik"
	return year + "bestand_Zahlweise = 12\n" + table("bestand_Tafel", 0.01, 0.02, qOld) +
		list("bestand_Teilbestaende", basis+" | Bestandsart", "x | "+terms()+" | FIRST", "y | "+terms()+" | SECOND") +
		list("bewegung_Teilbestaende_Vorjahr", basis, "x | "+terms(), "y | "+terms()) +
		list("bestand_Vorjahr", columns, before...) + list("bestand_Personen", columns, now...) + list("bewegung_Abgaenge", "ID | Grund", append(leavers, "Z | Tod")...) +
		amounts(wanted{
			"bwr_DRst_pauschal": 9000 * random.Float64(), "abgleich_DR_pauschal_Vorjahr": 9000 * random.Float64(), "gewinn_Pauschal_Biometrie": 500,
			"gewinn_Pauschal_Zins": 700, "gewinn_Zins_Pensionen": 90, "gewinn_Kapitalertrag_fremd": 300,
		})
}

// randomBooks fills every cell of a form that is no sum.
func randomBooks(model *calc.Model, random *rand.Rand, prefix string) wanted {
	cells := wanted{}
	for _, name := range model.Lookup(prefix + "_ze0020_sp0030").Form().Names() {
		if model.Lookup(name).Default == "" {
			cells[name] = float64(random.IntN(1000))
		}
	}
	for _, large := range []string{"f200_ze0170_sp0010", "f300_ze0140_sp0020", "f810_ze0130_sp0010"} {
		if strings.HasPrefix(large, prefix) {
			cells[large] += 20000
		}
	}
	return cells
}

func TestTheSourcesAddUpWhateverHappens(t *testing.T) {
	model, err := calc.NewModel(module)
	require.NoError(t, err)
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 271))
		form := []string{"f200", "f200", "f300", "f810"}[seed%4]
		inputs := randomYear(random) + amounts(randomBooks(model, random, form))
		r := calctest.Run(t, module, strings.NewReplacer("FIRST", "Altbestand", "SECOND", "Neubestand").Replace(inputs))
		total := 0.0
		for _, key := range sourceKeys {
			total += r.Float("gewinn_" + key)
		}
		assert.InDelta(t, r.Float("gewinn_Rohueberschuss"), total, cent, "seed %d", seed)
		if form == "f810" {
			continue
		}
		// The Altbestand is a remainder. It must be what it would be as the Neubestand, which is worked out.
		swapped := calctest.Run(t, module, strings.NewReplacer("FIRST", "Neubestand", "SECOND", "Altbestand").Replace(inputs))
		for _, key := range sourceKeys {
			assert.InDelta(t, r.Float("gewinn_"+key+"_Alt"), swapped.Float("gewinn_"+key+"_Neu"), cent, "seed %d, %s", seed, key)
		}
	}
}

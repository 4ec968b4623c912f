package gewinnzerlegung_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

// Of 20 pensioners one dies, and of 50 actives one dies and one becomes disabled, just as the table has it. One more retires.
func TestAYearThatFollowsTheBasisGivesNoGainButFromInvestments(t *testing.T) {
	const k = 11.0 / 24
	basis := year + `bestand_Zins = 3%
		bestand_Zahlweise = 12
		bestand_Dynamik = 1%
		bestand_Kosten_Beitrag = 4%
		bestand_Kosten_Rente = 2%
		bestand_Stueckkosten_Rente = 10
		` + table("bestand_Tafel", 0.02, 0.02, qOld)
	var before, now []string
	for n := range 20 {
		if before = append(before, pensioner(fmt.Sprint("R", n), 70, 1000)); n > 0 {
			now = append(now, pensioner(fmt.Sprint("R", n), 71, 1010))
		}
	}
	for _, cohort := range []struct {
		age   int
		later string
	}{{50, "aktiv | 3100 | 0 | 65 | 1 | 900 | 100"}, {64, "rentner | 3100 | 0"}} {
		for n := range 50 {
			id := fmt.Sprintf("A%d-%d | w | ", cohort.age, n)
			before = append(before, fmt.Sprintf("%s%d | aktiv | 3000 | 0 | 65 | 1 | 900 | 100", id, cohort.age))
			if n == 1 {
				now = append(now, fmt.Sprintf("%s%d | invalide | 3030 | 0 | 65 | 1", id, cohort.age+1))
			} else if n > 1 {
				now = append(now, fmt.Sprintf("%s%d | %s", id, cohort.age+1, cohort.later))
			}
		}
	}
	value := func(rows []string) float64 {
		return calctest.Run(t, module, basis+list("bestand_Personen", heading, rows...), "bestand_DR").Float("bestand_DR")
	}
	b := books{contributions: 900 * ((1-k)*100 + k*96), benefits: 1000*((1-k)*20+k*19) + k*2*3000, reserve: value(now) - value(before)}
	b.costs = 0.04*b.contributions + 0.02*b.benefits + 10*20
	paidAtOnce := (1-k)*(1.02*20*1000-0.96*100*900) + 10*20
	b.investments = rate*(value(before)-paidAtOnce) + 777

	r := assertSources(t, basis+members(before, now, "R0 | Tod", "A50-0 | Tod", "A64-0 | Tod")+b.String(), wanted{"Kapitalanlagen": 777})
	assert.Empty(t, failed(r))
}

func TestALumpSumThatFallsDueIsNoGain(t *testing.T) {
	const columns = heading + " | Kapitalzusage"
	r := assertSources(t, yearlyBasis+
		list("bestand_Vorjahr", columns, "K | m | 64 | beitragsfrei | 10300 | 0 | 65 | 0 | | | ja", "L | m | 63 | beitragsfrei | 0 | 0 | 65 | 0")+
		list("bestand_Personen", columns, "L | m | 64 | beitragsfrei | 0 | 0 | 65 | 0")+
		books{investments: 300, benefits: 10300, reserve: -10000}.String(), wanted{})
	assert.InDelta(t, 0, r.Float("gewinn_Storno"), cent)
}

func TestEachEventOfAYearLandsInItsSource(t *testing.T) {
	investments := 1000 - interest
	survivor := []string{pensioner("A", 71, 1000)}
	with := func(change func(*books)) string {
		b := plain
		change(&b)
		return b.String()
	}
	cut, longer := 1000*(due(71, qOld, 0.02)-a71), 1000*(due(71, 0.04, rate)-a71)
	for name, c := range map[string]struct {
		inputs string
		want   wanted
	}{
		"a death": {plainYear + plain.String(), wanted{"Risiko": deathGain, "Kapitalanlagen": investments}},
		"a surrender": {
			yearlyBasis + members(two, survivor, "B | Abfindung") + with(func(b *books) { b.surrenders = 11000 }),
			wanted{"Risiko": deathGain - 11000, "Kapitalanlagen": investments},
		},
		"the costs of paying benefits": {
			plainYear + with(func(b *books) { b.costs = 70 }) + "f200_ze0180_sp0010 = 30\nf200_ze0360_sp0010 = 5\nf200_ze0320_sp0010 = 2",
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments, "Kosten": -103},
		},
		"an increase from the RfB and by Direktgutschrift": {
			yearlyBasis + members(two, []string{pensioner("A", 71, 1100)}, "B | Tod") +
				with(func(b *books) { b.fromRfB, b.reserve = 60*a71, b.reserve+100*a71 }) + amounts(wanted{"f200_ze0510_sp0030": 40 * a71}),
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments},
		},
		"a single premium at mid-year, with its loading": {
			yearlyBasis + "bestand_Kosten_Beitrag = 2%\n" + members(two, []string{survivor[0], pensioner("C", 71, 500)}, "B | Tod") +
				with(func(b *books) { b.contributions, b.reserve = 6000, b.reserve+500*a71 }),
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments - 90, "Kosten": 120, "Eintritt": 6000 + 90 - 120 - 500*a71},
		},
		"an entrant whose value is negative": {
			yearlyBasis + members(two, []string{survivor[0], "C | m | 30 | aktiv | 0 | 0 | 65 | 0 | 1000 | 20"}, "B | Tod") + plain.String(),
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments},
		},
		"a rate cut": {
			plainYear + "bestand_Zins = 2%\nbewegung_Zins_Vorjahr = 3%\n" + with(func(b *books) { b.reserve += cut }),
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments - cut},
		},
		"a new table": {
			plainYear + table("bestand_Tafel", 0, 0, 0.04) + table("bewegung_Tafel_Vorjahr", 0, 0, qOld) + with(func(b *books) { b.reserve += longer }),
			wanted{"Risiko": deathGain - longer, "Kapitalanlagen": investments},
		},
		"a new reserve for costs": {
			plainYear + "bestand_Kosten_Rente = 1%\nbewegung_Kosten_Rente_Vorjahr = 0\n" + with(func(b *books) { b.reserve += 10 * a71 }),
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments, "Rest": -10 * a71},
		},
		"lump sums for interest and for longevity": {
			plainYear + "bwr_DRst_pauschal = 900\nabgleich_DR_pauschal_Vorjahr = 400\ngewinn_Pauschal_Biometrie = 200\n" + with(func(b *books) { b.reserve += 500 }),
			wanted{"Risiko": deathGain - 200, "Kapitalanlagen": investments - 300},
		},
		"accumulated bonuses, reinsurance and tax": {
			plainYear + plain.String() + "f200_ze0620_sp0030 = 50\nf200_ze0630_sp0030 = 20\nf200_ze1060_sp0020 = 80\nf200_ze0820_sp0010 = 15\nf200_ze1610_sp0030 = 9\nf200_ze0680_sp0040 = 400",
			wanted{"Risiko": deathGain, "Kapitalanlagen": investments - 30, "Rueck": -65, "Rest": -9},
		},
	} {
		t.Run(name, func(t *testing.T) { assert.Empty(t, failed(assertSources(t, c.inputs, c.want))) })
	}
}

// The member's value is far below nil, so the books hold nothing. The lapse gains only what the year has added to that value.
func TestALeaverWithoutAReserveIsNoLoss(t *testing.T) {
	r := calctest.Run(t, module, yearlyBasis+
		members([]string{two[0], "C | m | 30 | aktiv | 0 | 0 | 65 | 0 | 1000 | 20"}, []string{pensioner("A", 71, 1000)}, "C | Verfall")+
		books{contributions: 1000, benefits: 1000, reserve: 1000 * (a71 - a70)}.String())
	value := 20*35*due(65, qOld, rate)/math.Pow(1+rate, 35) - 1000*(1-math.Pow(1+rate, -35))*(1+rate)/rate
	assert.InDelta(t, (value+1000)*(1+rate)-value, r.Float("gewinn_Storno"), cent)
	assert.InDelta(t, 0, r.Float("gewinn_Rest"), cent)
}

func TestALostRowIsAGainThatTheRestTakesBack(t *testing.T) {
	booked := books{investments: 1000, benefits: 2000, reserve: 2000 * (a71 - a70)}
	r := assertSources(t, yearlyBasis+members(two, []string{pensioner("A", 71, 1000)})+booked.String(),
		wanted{"Risiko": deathGain, "Kapitalanlagen": 1000 - interest, "Rest": -1000 * a71, "Ungeklaert": -1000 * a71})
	assert.Equal(t, []string{"gewinn_Pruefung_Ungeklaert"}, failed(r))
}

func TestBooksInThousandsAreNoticedWhereTheReserveStandsStill(t *testing.T) {
	same := math.Round(2000 * a70 / a71)
	r := calctest.Run(t, module, yearlyBasis+members(two, []string{pensioner("A", 71, same)}, "B | Tod")+books{investments: 1, benefits: 2, fromRfB: 12}.String())
	assert.Equal(t, []string{"gewinn_Pruefung_Leistungen"}, failed(r))
}

func TestASourceThatIsGivenMustBeTakenFromAnother(t *testing.T) {
	assert.Equal(t, []string{"gewinn_Pruefung_Summe"}, failed(calctest.Run(t, module, plainYear+plain.String()+"gewinn_Kosten = 500")))
}

func TestExtraContributionsEarnTheRateOfTheTariffThatTheyGoTo(t *testing.T) {
	const columns = "ID | Geschlecht | Alter | Status | Rente | Hinterbliebenenquote | Teilbestand"
	r := calctest.Run(t, module, yearlyBasis+list("bestand_Teilbestaende", "Teilbestand | Zins | Kosten_Beitrag", "zu | 3.5% | 1%", "offen | 1% | 4%")+
		list("bestand_Vorjahr", columns, pensioner("A", 70, 1000)+" | zu")+
		list("bestand_Personen", columns, pensioner("A", 71, 1100)+" | zu", pensioner("C", 71, 100)+" | offen")+
		books{contributions: 2000, fromRfB: 100 * due(71, qOld, 0.035), benefits: 1000}.String())
	assert.InDelta(t, 10, r.Float("gewinn_Mehrbeitraege_Zins"), cent)
	assert.InDelta(t, 80, r.Float("gewinn_Kosten_Soll"), cent)
}

func TestEveryWayToGiveTheBooksGivesTheSameSources(t *testing.T) {
	want := wanted{"Risiko": deathGain - 7, "Kapitalanlagen": 1000 - interest, "Kosten": -70, "Rueck": -80, "Rest": -9}
	for name, cells := range map[string][8]string{
		"F.300": {"f300_ze0090_sp0040", "f300_ze0140_sp0020", "f300_ze0210_sp0040", "f300_ze0270_sp0040", "f300_ze0070_sp0030", "f300_ze0590_sp0020", "f300_ze0930_sp0030", "f300_ze0340_sp0040"},
		"F.810": {"f810_ze0090_sp0040", "f810_ze0130_sp0010", "f810_ze0320_sp0010", "f810_ze0550_sp0020", "f810_ze0070_sp0030", "f810_ze1060_sp0020", "f810_ze1460_sp0030", "f810_ze0630_sp0040"},
		"F.200": {"f200_ze0120_sp0040", "f200_ze0330_sp0040", "f200_ze0450_sp0040", "f200_ze0590_sp0040", "f200_ze0100_sp0030", "f200_ze1140_sp0040", "f200_ze1620_sp0040", "f200_ze0680_sp0040"},
	} {
		t.Run(name, func(t *testing.T) {
			typed := wanted{}
			for at, amount := range []float64{1000, 2000, 7, 70, -plain.reserve, 80, 9, 400} {
				typed[cells[at]] = amount
			}
			r := assertSources(t, plainYear+amounts(typed), want)
			assert.Equal(t, name == "F.200", r.Item("f271_ze0190_sp0010") != nil, "only a fund with F.200 files F.271")
		})
	}
	typed := plainYear + amounts(wanted{
		"gewinn_Beitraege": 0, "gewinn_Kapitalertrag": 1000, "gewinn_Leistungen": 2000, "gewinn_Rueckkaeufe": 7, "gewinn_Betrieb": 70, "gewinn_DR": plain.reserve,
		"gewinn_Rueck": -80, "gewinn_Zufuehrung_RfB": 400, "gewinn_Jahresergebnis": -1566 - plain.reserve,
	})
	assert.Empty(t, failed(assertSources(t, typed, want)))
	assert.Equal(t, []string{"gewinn_Pruefung_GuV"}, failed(calctest.Run(t, module, typed+"gewinn_Kapitalertrag = 1")))
}

// A's reserve is the fund's own. B's is for the employer's account, and follows assets that earn 5000 with unrealised gains.
func TestAPensionsfondsOwnsNothingOfWhatItEarnsForOthers(t *testing.T) {
	own, assets := 1000*a71, 20000.0+5000-1000
	inputs := yearlyBasis + members(two, []string{pensioner("A", 71, 1000), pensioner("B", 71, 1000)}) + amounts(wanted{
		"f800_ze0090_sp0030": assets, "f800_ze0910_sp0030": assets, "f800_ze0820_sp0030": own, "f800_ze0070_sp0040": own,
		"bwr_DRst_pauschal": assets - own, "abgleich_DR_pauschal_Vorjahr": 20000 - 1000*a70,
		"f810_ze0090_sp0040": 5600, "f810_ze0130_sp0010": 2000, "f810_ze0450_sp0030": 4000 + 1000*(a71-a70),
	})
	assert.Nil(t, calctest.Run(t, module, inputs).Item("gewinn_Kapitalanlagen"), "the employer's part is not guessed")

	// That B has survived is a loss of the members, which the employer's assets bear.
	r := assertSources(t, inputs+"gewinn_Kapitalertrag_fremd = 5000\n"+amounts(wanted{"gewinn_Passiva_zinstragend_Vorjahr": own, "gewinn_Passiva_Vorjahr": own}),
		wanted{"Risiko": -100 * a71, "Kapitalanlagen": 600 - interest/2, "Rest": 50 * a71})
	assert.InDelta(t, 0.9*600-interest/2, r.Float("gewinn_Mindestzufuehrung"), cent)
	assert.InDelta(t, 0, r.Float("gewinn_UE"), cent)
}

func TestWithoutLastYearsListTheSurplusAndItsUseAreFound(t *testing.T) {
	for form, cells := range map[string][6]string{
		"F.200": {"f200_ze0120_sp0040", "f200_ze0500_sp0030", "f200_ze0510_sp0030", "f200_ze0680_sp0040", "f200_ze1680_sp0030", "f200_ze1760_sp0030"},
		"F.300": {"f300_ze0090_sp0040", "f300_ze0240_sp0030", "f300_ze0250_sp0030", "f300_ze0340_sp0040", "f300_ze1000_sp0030", "f300_ze1060_sp0030"},
		"F.810": {"f810_ze0090_sp0040", "f810_ze0450_sp0030", "f810_ze0460_sp0030", "f810_ze0630_sp0040", "f810_ze1580_sp0030", "f810_ze1660_sp0030"},
	} {
		r := calctest.Run(t, module, date+amounts(wanted{cells[0]: 1000, cells[1]: 600, cells[2]: 50, cells[3]: 300, cells[4]: 8, cells[5]: 70}))
		assert.InDelta(t, 1000-600+50+8, r.Float("gewinn_Rohueberschuss"), cent, form)
		assert.Equal(t, []float64{70, 300, 50, 38}, r.Floats("gewinn_Verwendung.Betrag"), form)
		assert.Nil(t, r.Item("gewinn_Risiko"), form)
		assert.Empty(t, r.Warnings(), form)
	}
	assert.Equal(t, "Rohfehlbetrag", calctest.Run(t, module, date+books{benefits: 1}.String()).Text("gewinn_Urteil"))
}

func TestAFundWithoutBooksSeesNothing(t *testing.T) {
	r := calctest.Run(t, module, plainYear+"bwr_DRst_pauschal = 900\nabgleich_DR_pauschal_Vorjahr = 400")
	for _, name := range []string{"gewinn_GuV", "gewinn_Zins", "gewinn_Pauschal", "bilanz_Zinsaufwand", "f271_ze0190_sp0010"} {
		assert.Nil(t, r.Item(name), name)
	}
	for _, skipped := range r.Skipped {
		assert.NotEqual(t, "gewinnzerlegung", skipped.Module.Name)
	}
}

func TestARateCutIsFedTheSurplusWithoutWhatHappensOnce(t *testing.T) {
	b := plain
	b.reserve += 1000*(due(71, qOld, 0.02)-a71) + 500 - 11
	inputs := plainYear + b.String() + `bestand_Zins = 2%
		bewegung_Zins_Vorjahr = 3%
		bwr_DRst_pauschal = 500
		abgleich_DR_pauschal_Vorjahr = 0
		f200_ze1520_sp0030 = 3000
		f201_ze0130_sp0010 = 800
		f201_ze0130_sp0020 = 250
		f201_ze0130_sp0040 = 50
		`
	fed := func(more, name string) float64 { return calctest.Run(t, module, inputs+more, name).Float(name) }
	assert.InDelta(t, deathGain+800-interest, fed("", "zins_Rohueberschuss"), cent)
	assert.InDelta(t, deathGain+800-interest-(100-11), fed("f200_ze0500_sp0030 = 100", "zins_Rohueberschuss"), cent, "an unexplained loss stays")
	assert.InDelta(t, interest, fed("", "bilanz_Zinsaufwand"), cent)
	assert.InDelta(t, 5, fed("zins_Rohueberschuss = 5", "zins_Rohueberschuss"), cent)
	assert.Contains(t, calctest.Refuse(t, module, plainYear+plain.String(), "zins_Rohueberschuss"), "zins_Rohueberschuss", "realised gains are not taken for nil")
	byTariff := bothKinds + "gewinn_Einmalig_Kapital = 0\n" + list("zins_Teilbestaende", "Teilbestand | Rohueberschuss", "a | 5", "n | 7")
	assert.InDelta(t, 12, calctest.Run(t, module, byTariff, "zins_Rohueberschuss").Float("zins_Rohueberschuss"), cent)
}

func TestTheManualsWorkedCase(t *testing.T) {
	r := calctest.Run(t, module, yearlyBasis+members(two, []string{pensioner("A", 71, 1100)}, "B | Tod")+
		books{investments: 1000, fromRfB: 1300, benefits: 2000, costs: 70, reserve: -9700}.String()+"f200_ze1610_sp0030 = 9\nbestand_Zins = 2%\nbewegung_Zins_Vorjahr = 3%")
	for key, want := range (wanted{"Risiko": 11131, "Kapitalanlagen": -1175.56, "Kosten": -70, "Eintritt": 63.22, "Rest": -27.66, "Rohueberschuss": 9921}) {
		assert.InDelta(t, want, r.Float("gewinn_"+key), 0.01, key)
	}
}

package bestand

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

const v = 1 / 1.03

// series is 1 + x + … with n terms.
func series(x float64, n int) float64 { return (1 - math.Pow(x, float64(n))) / (1 - x) }

func half(q float64) float64 { return (1 - q) / (1 - q/2) }

// fromSixtyFive is the annuity-due at 65 where everyone lives to the table's end.
var fromSixtyFive = series(v, lastAge-64)

func TestClosedForms(t *testing.T) {
	const pensioner, active = "m | 70 | rentner | 1000 | | | 0 | |", "w | 55 | aktiv | 1000 | 65 | 0 | 0 | 300 | 20"
	const paidUp = "w | 55 | aktiv | 1000 | 65 | 0 | 0 | |"
	vestingOn := func(day string) string {
		return strings.Replace(people(active+" | "+day), "Steigerung |", "Steigerung | Unverfallbar_ab |", 1) + "bestand_Storno = 10%\nbestand_Rueckkauf = 0"
	}
	immortal, mortal := flat(0, 0, 0, 0, 0, 0), flat(0.01, 0, 0.08, 0.05, 0, 0.04)
	annuity, deferred := series(0.95*v, 41), math.Pow(v, 10)*fromSixtyFive
	usual := 1200*deferred - 300*series(v, 10)
	for name, c := range map[string]struct {
		inputs string
		want   float64
	}{
		"pensioner":        {mortal + people(pensioner), 1000 * annuity},
		"disabled":         {mortal + people("m | 70 | invalide | 1000 | | 50% | 0 | |"), 1000 * series(0.92*v, 41)},
		"survivor":         {mortal + people("w | 70 | hinterblieben | 1000 | | | | |"), 1000 * series(0.96*v, 41)},
		"at the last age":  {mortal + people("m | 110 | rentner | 1000 | | | 0 | |"), 1000},
		"monthly":          {mortal + people(pensioner) + "bestand_Zahlweise = 12", 1000 * (annuity - 11.0/24)},
		"k given":          {mortal + people(pensioner) + "bestand_k = 0.47", 1000 * (annuity - 0.47)},
		"escalation":       {mortal + people(pensioner) + "bestand_Dynamik = 2%", 1000 * series(0.95*1.02*v, 41)},
		"mortality factor": {mortal + people(pensioner) + "bestand_Faktor_Sterblichkeit = 0.8", 1000 * series(0.96*v, 41)},
		"mortality capped": {flat(0, 0, 0, 0.5, 0, 0) + people(pensioner) + "bestand_Faktor_Sterblichkeit = 3", 1000},
		"trend": {
			table(func(string, int) string { return "0 | 0 | 0 | 0.5 | 0 | | 0 | 0.02" }) + people("m | 108 | rentner | 1 | | | 0 | |") + "bestand_Basisjahr = 2016",
			1 + v*(1-0.5*math.Exp(-0.2))*(1+v*(1-0.5*math.Exp(-0.22))),
		},
		"past the retirement age": {mortal + people("m | 70 | aktiv | 1000 | 65 | 1 | 0 | 300 | 20"), 1000 * annuity},
		"active":                  {mortal + people(active), 1200*math.Pow(0.99*v, 10)*series(0.95*v, 46) - 300*series(0.99*v, 10)},
		"monthly active": {
			immortal + people(active) + "bestand_Zahlweise = 12",
			1200*math.Pow(v, 10)*(fromSixtyFive-11.0/24) - 300*(series(v, 10)-11.0/24*(1-math.Pow(v, 10))),
		},
		"type 1":             {immortal + people(active) + "bestand_Typ = 1", 1000 * deferred},
		"type 1 with notice": {immortal + people(active) + "bestand_Typ = 1\nbestand_Frist = 3", 1060*deferred - 300*series(v, 3)},
		"disablement in the last active year": {
			flat(0.01, 0.08, 0.2, 0.05, 0, 0) + people("m | 64 | aktiv | 1000 | 65 | 50% | 0 | 0 | 100") + "bestand_Faktor_Invaliditaet = 1.25",
			v * (0.89*1100*series(0.95*v, 46) + 0.1*half(0.2)*1000*series(0.8*v, 46)),
		},
		"disablement forfeits the old-age pension": {
			flat(0.01, 0.1, 0.2, 0.05, 0, 0) + people("m | 64 | aktiv | 1000 | 65 | 50% | 0 | 0 | 100") + "bestand_Invalide_Altersrente = nein",
			v * (0.89*1100*series(0.95*v, 46) + 0.1*half(0.2)*500*series(0.8*v, 46)),
		},
		"a disability pension above the old-age pension leaves no rest": {
			flat(0.01, 0.1, 0.2, 0.05, 0, 0) + people("m | 64 | aktiv | 1000 | 65 | 120% | 0 | |"),
			v * (0.89*1000*series(0.95*v, 46) + 0.1*half(0.2)*1200*series(0.8*v, 46)),
		},
		"without deaths, disablement does not touch a mere old-age pension": {
			flat(0, 0.1, 0, 0, 0, 0) + people("w | 55 | aktiv | 1000 | 65 | 0 | 0 | |") + "bestand_Dynamik = 2%\nbestand_Zahlweise = 12\nbestand_Kosten_Rente = 1%",
			1010 * math.Pow(v, 10) * (13.0/24*series(1.02*v, 46) + 11.0/24*v*series(1.02*v, 45)),
		},
		"the rest is of what was earned at disablement, and rises only once it is paid": {
			flat(0, 1, 0.2, 0.05, 0, 0) + people("m | 62 | aktiv | 1000 | 65 | 30% | 0 | 0 | 100") + "bestand_Dynamik = 2%",
			half(0.2) * v * (300*1.02*series(0.8*1.02*v, 48) + 700*0.64*v*v*series(0.8*1.02*v, 46)),
		},
		"widow after a certain death": {
			table(func(sex string, _ int) string {
				return "0 | 0 | 0 | 1 | 0.7 | 60 | " + map[string]string{"m": "0.5", "w": "0.04"}[sex] + " | 0"
			}) + people("m | 70 | rentner | 1000 | | | 60% | |") + "bestand_Dynamik = 1%",
			1000 + 600*0.7*half(0.04)*1.01*v*series(0.96*1.01*v, 50),
		},
		"all become paid-up after a year": {immortal + people(active) + "bestand_Beitragsfreistellung = 100%", 1020*deferred - 300},
		"a leaver who is paid nothing keeps what was earned": {
			immortal + people(active) + "bestand_Storno = 5%\nbestand_Faktor_Storno = 2\nbestand_Rueckkauf = 0",
			(1000+20*series(0.9, 10))*deferred - 300*series(0.9*v, 10),
		},
		"a claim that never vests is forfeited": {immortal + vestingOn("2040-01-01"), 1200*math.Pow(0.9, 9)*deferred - 300*series(0.9*v, 10)},
		"a claim that vests on the second anniversary": {
			immortal + vestingOn("2027-12-31"), 0.9*(1020+20*series(0.9, 9))*deferred - 300*series(0.9*v, 10),
		},
		"a claim that vests a day later": {
			immortal + vestingOn("2028-01-01"), 0.81*(1040+20*series(0.9, 8))*deferred - 300*series(0.9*v, 10),
		},
		"the paid-up forfeit nothing": {immortal + people(paidUp) + "bestand_Storno = 10%\nbestand_Rueckkauf = 0", 1000 * deferred},
		"only those who still pay bear a deduction": {
			immortal + people(active, paidUp) + "bestand_Storno = 100%\nbestand_Rueckkauf = 60%", (0.6*1020+1000)*deferred - 300,
		},
		"a deduction ends once a member is paid-up": {
			immortal + people(active) + "bestand_Storno = 10%\nbestand_Rueckkauf = 60%\nbestand_Beitragsfreistellung = 100%", 0.96*1020*deferred - 300,
		},
		"all surrender after a year": {immortal + people(active) + "bestand_Storno = 100%\nbestand_Rueckkauf = 90%", 0.9*1020*deferred - 300},
		"lump sum by factor": {
			immortal + people(active) + "bestand_Kapitalwahl = 25%\nbestand_Kapitalfaktor = 12", usual + 0.25*1200*(12*math.Pow(v, 10)-deferred),
		},
		"costs while paying": {
			immortal + people(active) + "bestand_Kosten_Beitrag = 2%\nbestand_Stueckkosten_Beitrag = 10\nbestand_Kosteninflation = 2%\nbestand_Faktor_Kosten = 1.1",
			usual + 1.1*(6*series(v, 10)+10*series(1.02*v, 10)),
		},
		"costs while paid-up": {
			immortal + "bestand_Personen:\n| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitragssumme |\n" +
				"| 1 | m | 55 | aktiv | 1000 | 65 | 0 | 0 | 20000 |\nbestand_Kosten_Anwartschaft = 1%\nbestand_Kosten_Beitragssumme = 0.1%\n" +
				"bestand_Stueckkosten_beitragsfrei = 5\nbestand_Kosten_DR_beitragsfrei = 0.2%\nbestand_Stueckkosten_Beitrag = 999",
			1000*deferred*(1+10*0.002) + (10+20+5)*series(v, 10),
		},
		"costs in payment": {
			mortal + people(pensioner) + "bestand_Kosten_Rente = 1%\nbestand_Stueckkosten_Rente = 30\nbestand_Kostentrend = 1%",
			1030*annuity + 10*series(0.95*1.01*v, 41),
		},
		"costs of investing": {
			mortal + people("m | 109 | rentner | 1000 | | | 0 | |") + "bestand_Kosten_Kapitalanlage = 1%", 1000*(1+0.95*v) + 10*(1+2*0.95*v),
		},
	} {
		t.Run(name, func(t *testing.T) { assert.InEpsilon(t, c.want, value(t, c.inputs), 1e-12) })
	}
}

func TestAgeIsThatOfTheNearestBirthday(t *testing.T) {
	result := calctest.Run(t, Module, `
		kasse_Stichtag = 2025-12-31
		bestand_Personen:
		| ID | Geburtsdatum |
		| 1  | 1960-07-01   |
		| 2  | 1960-07-02   |
		| 3  | 1961-01-01   |
		| 4  | 1960-02-29   |
		| 5  | 2025-12-31   |`, "bestand_Personen.Alter")
	assert.Equal(t, []float64{66, 65, 65, 66, 0}, result.Floats("bestand_Personen.Alter"))
}

func TestPastedCashFlowIsDiscounted(t *testing.T) {
	result := calctest.Run(t, Module, "bestand_Zins = 3%\nbestand_Cashflow:\n| t | Leistungen | Beitraege |\n| 0 | 100 | 40 |\n| 10 | 200 | 0 |",
		"bestand_Barwert", "bestand_Duration_mod", "kasse_D")
	late := 200 * math.Pow(v, 10)
	assert.InEpsilon(t, 60+late, result.Float("bestand_Barwert"), 1e-12)
	assert.InEpsilon(t, 10*late/(100+late), result.Float("kasse_D"), 1e-12)
	assert.InEpsilon(t, 10*v*late/(100+late), result.Float("bestand_Duration_mod"), 1e-12)
}

func TestSubPortfoliosHaveTheirOwnRate(t *testing.T) {
	result := calctest.Run(t, Module, basis+flat(0, 0, 0, 0, 0, 0)+`
		bestand_Teilbestaende:
		| Teilbestand | Zins |
		| <2005       | 5%   |
		| neu         |      |
		bestand_Personen:
		| ID | Geschlecht | Alter | Status        | Rente | Teilbestand |
		| 1  | m          | 109   | hinterblieben | 100   | neu         |
		| 2  | m          | 109   | hinterblieben | 100   | <2005       |`)
	assert.InDeltaSlice(t, []float64{100 + 100/1.05, 100 + 100*v}, result.Floats("bestand_Teilbestaende.Barwert"), 1e-9)
	assert.InDelta(t, (1/1.05+v)/(2+1/1.05+v), result.Float("bestand_Duration"), 1e-12)
	assert.Equal(t, []float64{0, 0, 0, 2}, result.Floats("bestand_Status.Anzahl"))
	assert.Empty(t, result.Warnings())
}

func TestTheManualsCase(t *testing.T) {
	inputs := basis + flat(0, 0, 0, 0.5, 0, 0) + people("w | 108 | rentner | 1000 | | | 0 | |")
	result := calctest.Run(t, Module, inputs)
	assert.Equal(t, []float64{1000, 500, 250}, result.Floats("bestand_Cashflow.Leistungen"))
	assert.InDelta(t, 1721.09, result.Float("bestand_Barwert"), 0.005)
	assert.InDelta(t, 0.556, result.Float("bestand_Duration"), 0.0005)
	assert.InDelta(t, 1262.75, value(t, inputs+"bestand_Zahlweise = 12"), 0.005)
}

// A type of cost that bestand_mit_Kosten did not list would be dropped whenever it is the only one.
func TestEachCostCountsByItself(t *testing.T) {
	inputs := basis + flat(0, 0, 0, 0.5, 0, 0) + `bestand_Personen:
		| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Beitragssumme |
		| 1  | m          | 60    | aktiv  | 1000  | 65          | 0              | 0                    | 10      | 5000          |
		| 2  | m          | 60    | aktiv  | 1000  | 65          | 0              | 0                    |         | 5000          |
	`
	without := value(t, inputs)
	for _, cost := range costs.Figures {
		if cost.Unit == calc.Share || cost.Unit == calc.Euro {
			assert.Greater(t, value(t, inputs+cost.Name+" = 0.01"), without, cost.Name)
		}
	}
}

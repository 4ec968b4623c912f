package bestand

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"bavcalc/calc/calctest"
)

const basis = `
kasse_Stichtag = 2025-12-31
bestand_Basisjahr = 2026
bestand_Zins = 3%
bestand_Zahlweise = 1
`

const lastAge = 110

// table writes a life table from age 20 on. rates returns "q_aa | i | q_i | q_r | h | y | q_w | Trend".
func table(rates func(sex string, age int) string) string {
	text := "bestand_Tafel:\n| Geschlecht | Alter | q_aa | i | q_i | q_r | h | y | q_w | Trend |\n"
	for _, sex := range []string{"m", "w"} {
		for age := 20; age <= lastAge; age++ {
			text += fmt.Sprintf("| %s | %d | %s |\n", sex, age, rates(sex, age))
		}
	}
	return text
}

// flat has the same rates at every age, and spouses of the same age.
func flat(qaa, i, qi, qr, h, qw float64) string {
	return table(func(_ string, age int) string {
		return fmt.Sprintf("%v | %v | %v | %v | %v | %d | %v | 0", qaa, i, qi, qr, h, age, qw)
	})
}

// people writes members as "Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Steigerung".
func people(lines ...string) string {
	text := "bestand_Personen:\n| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Steigerung |\n"
	for i, line := range lines {
		text += fmt.Sprintf("| P%d | %s |\n", i+1, line)
	}
	return text
}

func value(t *testing.T, inputs string) float64 {
	t.Helper()
	return calctest.Run(t, Module, basis+inputs, "bestand_Barwert").Float("bestand_Barwert")
}

// randomFund has a rough table with spouses of changing age, sub-portfolios, and each cost and option with even odds.
func randomFund(seed uint64, count int) string {
	r := rand.New(rand.NewPCG(seed, 1))
	var text strings.Builder
	text.WriteString(basis + table(func(sex string, age int) string {
		q := func() float64 { return float64(age*age) * (1 + r.Float64()) / 1e5 }
		y := max(20, min(lastAge, age+map[string]int{"m": -age / 25, "w": 2}[sex]+r.IntN(2)))
		return fmt.Sprintf("%.5f | %.5f | %.5f | %.5f | %.2f | %d | %.5f | %.4f", q(), q(), 2*q(), q(), r.Float64()*float64(r.IntN(4))/3, y, q(), r.Float64()/50)
	}))
	fmt.Fprintf(&text, "bestand_Basisjahr = 2018\nbestand_Zahlweise = %d\n", 1+r.IntN(12))
	for _, setting := range strings.Fields(`Dynamik=1.5% Faktor_Sterblichkeit=0.8 Faktor_Invaliditaet=1.25 Faktor_Kosten=1.1 Faktor_Storno=1.5
		Kosten_Beitrag=3% Stueckkosten_Beitrag=40 Kosten_Anwartschaft=0.5% Kosten_Beitragssumme=0.1% Kosten_DR_beitragsfrei=0.2%
		Stueckkosten_beitragsfrei=15 Kosten_Rente=1% Stueckkosten_Rente=30 Kosten_Kapitalanlage=0.15% Kosteninflation=2% Kostentrend=0.5%
		Storno=2% Rueckkauf=90% Beitragsfreistellung=4% Kapitalwahl=30% Kapitalfaktor=17`) {
		if r.IntN(2) == 0 {
			text.WriteString("bestand_" + setting + "\n")
		}
	}
	text.WriteString("bestand_Teilbestaende:\n| Teilbestand | Zins | Dynamik | Typ | Frist |\n| alt | 4% | 1% | 1 | 3 |\n| neu | | | | |\n| zu | 0.5% | | 1 | |\n")
	text.WriteString("bestand_Personen:\n| ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Steigerung | Beitragssumme | Teilbestand | Unverfallbar_ab |\n")
	proved := "bestand_Nachweis:\n| ID |\n"
	for i := range count {
		status, age, pays := "aktiv", 40+r.IntN(28), r.IntN(4)
		if i%2 == 1 {
			status, age, pays = []string{"invalide", "rentner", "hinterblieben"}[i/2%3], 60+r.IntN(lastAge-59), 0
		}
		fmt.Fprintf(&text, "| P%d | %c | %d | %s | %d | %d | %d%% | %d%% | %d | %d | %d | %s | %s |\n", i, "mw"[r.IntN(2)], age, status, 1000+r.IntN(20000),
			63+r.IntN(5), 50*r.IntN(3), 30*r.IntN(3), 700*pays, 60*pays, r.IntN(50000), []string{"alt", "neu", "NEU", "zu"}[r.IntN(4)],
			[]string{"", "2027-12-31", "2029-03-01"}[i%3])
		proved += fmt.Sprintf("| P%d |\n", i)
	}
	return text.String() + proved
}

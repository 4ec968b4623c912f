package prognose_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
)

// fund is a made-up case, which can be written as inputs and projected without the module.
type fund struct {
	horizon, term                     int
	tariffs                           []tariff
	lumpSum, assets, hidden           float64
	bonds                             []lot
	equityShare                       float64
	costs, costTrend, result, bonus   float64
	core, hybrid, countedHidden, more float64
	riskSCR, restSCR, floor           float64
	plan                              map[int]planned
	years                             []year // the scenario, from year 1
}

// tariff earns early up to and in the year step, and late after it.
type tariff struct {
	early, late float64
	step        int
	payments    []float64
}

// lot is a holding of bonds, due in a year after the Stichtag.
type lot struct {
	due         int
	book, yield float64
}

type planned struct{ allocation, result, paidIn, repaid float64 }

type year struct{ reinvestment, running, equities, others, defaults, topUp float64 }

type balance struct{ reserve, assets, surplus, ownFunds, scr, mcr, forMCR, free float64 }

const stichtag, reserveRate = 2025, 0.04

func (t tariff) rate(year int) float64 {
	if year <= t.step {
		return t.early
	}
	return t.late
}

// value is that of the payments from this time on, rolled back year by year.
func (f fund) value(at int) (total float64) {
	for _, t := range f.tariffs {
		value := 0.0
		for s := len(t.payments) - 1; s >= at; s-- {
			value = t.payments[s] + value/(1+t.rate(s+1))
		}
		total += value
	}
	return total
}

func (f fund) payment(at int) (total float64) {
	for _, t := range f.tariffs {
		if at < len(t.payments) {
			total += t.payments[at]
		}
	}
	return total
}

func (f fund) left(at int) float64 {
	highest := 0.0
	for t := at; t <= f.horizon; t++ {
		highest = max(highest, f.value(t))
	}
	return min(1, highest/f.value(0))
}

func (f fund) reserve() float64 { return f.value(0) + f.lumpSum }

func (f fund) scr() float64 { return reserveRate*f.reserve() + f.riskSCR + f.restSCR }

func (f fund) bondsAfter(year int) (book float64) {
	for _, bond := range f.bonds {
		if bond.due > year {
			book += bond.book
		}
	}
	return book
}

func (f fund) inputs() string {
	var b strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&b, format+"\n", args...) }
	line("kasse_Stichtag = %d-12-31", stichtag)
	for name, value := range map[string]float64{
		"kasse_DRst": f.reserve(), "kasse_BW_KA": f.assets, "prognose_Horizont": float64(f.horizon), "prognose_Laufzeit": float64(f.term),
		"prognose_Reserven": f.hidden, "prognose_Aktienanteil": f.equityShare, "prognose_Kosten": f.costs, "prognose_Kostentrend": f.costTrend,
		"prognose_Ergebnis": f.result, "prognose_Beteiligung": f.bonus,
		"solva_SCR": f.scr(), "solva_SCR_Reserve": reserveRate * f.reserve(), "solva_SCR_Risiko": f.riskSCR, "solva_Mindestbetrag": f.floor,
		"solva_Eigenmittel_A": f.core + f.hybrid, "solva_Hybrid": f.hybrid, "solva_Eigenmittel_B": f.countedHidden + f.more, "solva_Stille_Reserven": f.countedHidden,
	} {
		line("%s = %.10f", name, value)
	}
	line("bestand_Teilbestaende:\n| Teilbestand | Zins |")
	for i, t := range f.tariffs {
		if t.early == t.late {
			line("| T%d | %.10f |", i, t.early)
		} else {
			line("| T%d | |", i)
		}
	}
	head := "bestand_Staffel:\n| Teilbestand | ab_Jahr | Zins |\n"
	for i, t := range f.tariffs {
		if t.early != t.late {
			line("%s| T%[2]d | %d | %.10f |\n| T%[2]d | 1 | %.10[5]f |", head, i, t.step+1, t.late, t.early)
			head = ""
		}
	}
	line("bestand_Teilcashflow:\n| Teilbestand | t | Leistungen | Beitraege |")
	for i, t := range f.tariffs {
		for at, payment := range t.payments {
			line("| T%d | %d | %.10f | %.10f |", i, at, max(0, payment), max(0, -payment))
		}
	}
	if f.bonds != nil {
		line("prognose_Renten:\n| Jahr | Buchwert | Rendite |")
	}
	for _, bond := range f.bonds {
		line("| %d | %.10f | %.10f |", stichtag+bond.due, bond.book, bond.yield)
	}
	if f.plan != nil {
		line("prognose_Plan:\n| Jahr | Zufuehrung | Ergebnis | Einschuss | Tilgung |")
	}
	for at, p := range f.plan {
		line("| %d | %.10f | %.10f | %.10f | %.10f |", stichtag+at, p.allocation, p.result, p.paidIn, p.repaid)
	}
	line("prognose_Szenarien:\n| Szenario | Jahr | Wiederanlage | Rendite | Aktien | Andere | Ausfall | Aufstockung |")
	return b.String() + rowsOf("Plan", f.years)
}

func rowsOf(scenario string, years []year) string {
	var b strings.Builder
	for i, y := range years {
		fmt.Fprintf(&b, "| %s | %d | %.10f | %.10f | %.10f | %.10f | %.10f | %.10f |\n", scenario, i+1, y.reinvestment, y.running, y.equities, y.others, y.defaults, y.topUp)
	}
	return b.String()
}

// portfolio holds each purchase as a lot of its own.
type portfolio struct {
	bought        []lot
	other, hidden float64
}

// earn returns the net income of year t on this capital, and what was free to be invested.
func (p *portfolio) earn(f fund, t int, capital float64) (income, free float64) {
	y, held, coupons := f.years[t-1], 0.0, 0.0
	hold := func(bond lot, part float64) { held, coupons = held+part*bond.book, coupons+part*bond.book*bond.yield }
	for _, bond := range f.bonds {
		if bond.due > t {
			hold(bond, 1)
		} else if bond.due == t {
			hold(bond, 0.5)
		}
	}
	for _, bond := range p.bought {
		if bond.due >= t {
			hold(bond, 1)
		}
	}
	free = capital - held - p.other
	kept := 1.0
	switch {
	case free >= 0:
		p.bought = append(p.bought, lot{t + f.term - 1, free, y.reinvestment})
		hold(lot{book: free, yield: y.reinvestment}, 1)
	case capital > 0:
		kept = capital / (held + p.other)
	default:
		kept, income = 0, capital*y.reinvestment
	}
	lossOnSale := (1 - kept) * max(0, y.reinvestment*held-coupons)
	market := p.other + p.hidden
	fall := market * (f.equityShare*y.equities + (1-f.equityShare)*y.others)
	absorbed := min(fall, max(0, p.hidden))
	income += kept*(coupons-y.defaults*held+y.running*market-(fall-absorbed)) - lossOnSale
	p.other, p.hidden = p.other-(fall-absorbed), p.hidden-absorbed

	stays := f.left(t) / f.left(t-1)
	income += (1 - stays) * p.hidden
	p.other, p.hidden = stays*p.other, stays*p.hidden
	return income, free
}

// project follows docs/prognose.md. It takes the surplus from the change in net assets. With a netReturn, all capital earns that.
func (f fund) project(years int, netReturn *float64) []balance {
	own := f.core + f.hybrid + f.countedHidden + f.more
	hybridCap := min(0.5, max(0.25, f.hybrid/min(own, f.scr())))
	path := []balance{{reserve: f.reserve(), assets: f.assets, ownFunds: own, forMCR: own - f.more, scr: f.scr(), mcr: max(f.scr()/3, f.floor)}}
	holdings := portfolio{other: f.assets - f.bondsAfter(0), hidden: f.hidden}
	core, hybrid, scale, extra := f.core, f.hybrid, 1.0, 0.0
	for t := 1; t <= years; t++ {
		before, plan := path[t-1], f.plan[t]
		capital := before.assets - scale*f.payment(t-1)
		income, free := holdings.earn(f, t, capital)
		if netReturn != nil {
			income = *netReturn * max(0, capital)
		}
		scale, extra = scale*(1+f.years[t-1].topUp), extra*f.left(t)/f.left(t-1)+plan.allocation
		now := balance{free: free, reserve: scale*(f.value(t)+f.lumpSum*f.left(t)) + extra}
		now.assets = capital + income + f.result*f.left(t-1) - f.costs*math.Pow(1+f.costTrend, float64(t-1)) + plan.result
		now.surplus = now.assets - now.reserve - (before.assets - before.reserve)
		bonus := f.bonus * max(0, now.surplus)
		now.assets += plan.paidIn - plan.repaid - bonus
		core, hybrid = core+now.surplus-bonus+plan.paidIn, hybrid-plan.repaid

		now.scr = reserveRate*now.reserve + f.riskSCR*f.left(t) + f.restSCR
		now.mcr = max(now.scr/3, f.floor)
		inBonds := max(0, f.countedHidden-max(0, f.hidden)) * f.bondsAfter(t) / max(1, f.bondsAfter(0))
		plain := core + min(f.countedHidden, max(0, holdings.hidden)+inBonds) + f.more*f.left(t)
		now.ownFunds = plain + max(0, min(hybrid, hybridCap*now.scr, plain*hybridCap/(1-hybridCap)))
		now.forMCR = now.ownFunds - f.more*f.left(t)
		path = append(path, now)
	}
	return path
}

// randomFund is young or old, rich or poor, with or without bonds, and has a shock now and then.
func randomFund(random *rand.Rand) fund {
	between := func(low, high float64) float64 { return math.Round(1e6*(low+(high-low)*random.Float64())) / 1e6 }
	sometimes := func(oneIn int, amount float64) float64 {
		if random.IntN(oneIn) > 0 {
			return 0
		}
		return amount
	}
	f := fund{horizon: 5 + random.IntN(20), term: 1 + random.IntN(12), equityShare: between(0, 1), costTrend: between(0, 0.03), bonus: sometimes(2, between(0, 0.9))}
	for range 1 + random.IntN(3) {
		t := tariff{early: between(0, 0.04), step: 1 + random.IntN(12)}
		t.late = t.early - sometimes(2, 0.01)
		saving, length := random.IntN(2)*random.IntN(8), 30+random.IntN(10)
		for at := range length {
			if at < saving {
				t.payments = append(t.payments, -between(1e4, 2e4))
			} else {
				t.payments = append(t.payments, between(9e4, 1e5)*float64(length-at)/float64(length))
			}
		}
		f.tariffs = append(f.tariffs, t)
	}
	size := f.value(0)
	f.lumpSum, f.core = size*between(-0.01, 0.05), size*between(0.03, 0.12)
	f.hybrid, f.countedHidden, f.more = sometimes(2, size*between(0, 0.018)), sometimes(2, size*between(0, 0.02)), sometimes(3, size*between(0, 0.01))
	f.riskSCR, f.restSCR, f.floor = size*between(0, 0.003), sometimes(3, size*0.001), sometimes(2, size*between(0.02, 0.06))
	f.costs, f.result = sometimes(2, size*between(0, 0.004))+sometimes(8, size*0.08), sometimes(2, size*between(-0.002, 0.004))
	f.assets = f.reserve() + f.core + f.hybrid
	for range random.IntN(7) {
		f.bonds = append(f.bonds, lot{1 + random.IntN(30), f.assets * between(0.05, 0.16), between(0.005, 0.05)})
	}
	f.hidden = (f.assets - f.bondsAfter(0)) * between(-0.05, 0.2)
	if random.IntN(2) == 0 {
		f.plan = map[int]planned{2: {allocation: size * 0.01, repaid: f.hybrid / 2}, 4: {result: size * -0.003, paidIn: size * 0.005}}
	}
	for range f.horizon {
		f.years = append(f.years, year{
			between(-0.005, 0.05), between(0.01, 0.05),
			sometimes(12, between(0, 0.4)), sometimes(12, between(0, 0.2)), sometimes(12, between(0, 0.03)), sometimes(12, between(0, 0.05)),
		})
	}
	return f
}

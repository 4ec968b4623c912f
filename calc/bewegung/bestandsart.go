package bewegung

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
	"bavcalc/calc/internal/pension/projection"
)

// The two kinds of business that BaFin's forms tell apart.
const (
	oldBusiness = "Altbestand"
	newBusiness = "Neubestand"
)

const (
	fundsBusiness = "bestand_Bestandsart"
	tariffs       = "bestand_Teilbestaende"
	lastTariffs   = "bewegung_Teilbestaende_Vorjahr"
)

// businessNeeds are what a table of tariffs says of their Bestandsart.
func businessNeeds(table string) []string {
	return append(declare.OnlyIf("GIVEN("+table+".Bestandsart)", table+".Teilbestand", table+".Bestandsart"), declare.IfGiven(fundsBusiness)...)
}

// namesBusiness reports whether the fund has said what is Altbestand and what is Neubestand.
func namesBusiness(w *calc.Work) bool { return w.Has(fundsBusiness) || w.Has(tariffs+".Bestandsart") }

// businessByTariff returns what gives the Bestandsart of a tariff in a table. One that has none there has the fund's.
func businessByTariff(w *calc.Work, table string) func(tariff calc.Value) string {
	ofFund, own := oldBusiness, map[calc.Value]string{}
	if w.Has(fundsBusiness) {
		ofFund = w.Value(fundsBusiness).String()
	}
	if w.Has(table + ".Bestandsart") {
		names := w.Column(table + ".Teilbestand")
		for row, kind := range w.Column(table + ".Bestandsart") {
			if !kind.IsBlank() {
				own[declare.Key(names[row])] = kind.String()
			}
		}
	}
	return func(tariff calc.Value) string {
		if kind, found := own[declare.Key(tariff)]; found {
			return kind
		}
		return ofFund
	}
}

// businessOfTariffs takes last year's word for the tariffs that are gone.
func businessOfTariffs(w *calc.Work, current, gone []calc.Value) []calc.Value {
	now, last := businessByTariff(w, tariffs), businessByTariff(w, lastTariffs)
	var kinds []string
	for _, name := range current {
		kinds = append(kinds, now(name))
	}
	for _, name := range gone {
		kinds = append(kinds, last(name))
	}
	return declare.Texts(kinds...)
}

func memberBusinessNeeds() []string {
	return append(businessNeeds(tariffs), declare.When("AND(GIVEN("+tariffs+".Bestandsart), GIVEN(@))", thisYear+".Teilbestand"))
}

// readBusiness returns the line of the count for each row of this year's list, or nil where the fund names no Bestandsart.
func readBusiness(w *calc.Work) []event {
	if !namesBusiness(w) {
		return nil
	}
	kindOf := businessByTariff(w, tariffs)
	lineOf := func(tariff calc.Value) event {
		if kindOf(tariff) == newBusiness {
			return ofWhichNew
		}
		return ofWhichOld
	}
	business := slices.Repeat([]event{lineOf(calc.Value{})}, len(w.Column(thisYear+".ID")))
	if names := readColumn(w, tariffs, "Teilbestand"); names != nil {
		ofTariffs := make([]event, len(names))
		for at, name := range names {
			ofTariffs[at] = lineOf(name)
		}
		for row, at := range projection.TariffRows(w, thisYear, tariffs, len(business)) {
			business[row] = ofTariffs[at]
		}
	}
	return business
}

package bewegung

import (
	"cmp"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/declare"
)

const byTariff = "bewegung_Teilbestaende"

var tariffTable = calc.Table{
	Name: byTariff, Label: "Fortschreibung je Teilbestand", Key: []string{"Teilbestand"}, Sheet: "Bewegung Teilbestände", Kernel: rollForward, MayBeEmpty: true, NotesBelow: true,
	Hint: "Wer den Teilbestand wechselt, zählt das ganze Jahr zum alten und wird mit dem Endwert umgebucht.",
	Columns: slices.Concat([]calc.Figure{
		{Name: "Teilbestand", Label: "Teilbestand", Unit: calc.Text},
		{Name: "Bestandsart", Label: "Bestandsart", Unit: calc.Text, Choices: []string{oldBusiness, newBusiness}, Hint: "Nur wenn die Kasse eine nennt."},
		{Name: "Zeile", Label: "Zeile", Unit: calc.Count},
	}, tariffSums(), []calc.Figure{
		declare.Total("Umbuchung", "Wechsel des Teilbestands", `WHEN(KNOWN(bewegung_Personen.Zeile_Ende), SUMIFS(bewegung_Personen.Ende, bewegung_Personen.Zeile_Ende, [Zeile])
			- SUMIFS(bewegung_Personen.Ende, bewegung_Personen.Zeile, [Zeile]), NONE())`),
		declare.Total("Ende", "Barwert am Ende", `WHEN(KNOWN(bewegung_Personen.Ende), SUMIFS(bewegung_Personen.Ende, bewegung_Personen.Zeile, [Zeile]), 0)
			+ WHEN(KNOWN([Umbuchung]), [Umbuchung], 0)`),
		tariffSum(floorAtOpening),
		declare.Total("Anhebung_Ende", "Anhebung am Ende", `WHEN(NOT(KNOWN(bewegung_Personen.Anhebung_Ende)), NONE(),
			KNOWN(bewegung_Personen.Zeile_Ende), SUMIFS(bewegung_Personen.Anhebung_Ende, bewegung_Personen.Zeile_Ende, [Zeile]),
			SUMIFS(bewegung_Personen.Anhebung_Ende, bewegung_Personen.Zeile, [Zeile]))`),
	}),
}

func tariffSums() []calc.Figure {
	var columns []calc.Figure
	for l := range closingValue {
		columns = append(columns, tariffSum(l))
	}
	return columns
}

func tariffSum(l line) calc.Figure {
	return declare.For(lineNames[l].key,
		declare.Total("@", lineNames[l].label, "WHEN(KNOWN(bewegung_Personen.@), SUMIFS(bewegung_Personen.@, bewegung_Personen.Zeile, [Zeile]), NONE())"))
}

// listTariffs lays out this year's tariffs and then those that are gone, and points each member to a row.
func (y *years) listTariffs(w *calc.Work) {
	if y.terms[0].Name == "" && y.lastTerms[0].Name == "" {
		return
	}
	var names []calc.Value
	rowOf := func(name string) calc.Value {
		listed := calc.TextValue(cmp.Or(name, "ohne Teilbestand"))
		at := slices.IndexFunc(names, func(other calc.Value) bool { return declare.Key(other) == declare.Key(listed) })
		if at < 0 {
			at, names = len(names), append(names, listed)
		}
		return calc.IntValue(at + 1)
	}
	now, last := make([]calc.Value, len(y.terms)), make([]calc.Value, len(y.lastTerms))
	for at := range now {
		now[at] = rowOf(y.terms[at].Name)
	}
	for at := range last {
		last[at] = rowOf(y.lastTerms[at].Name)
	}
	from, to := make([]calc.Value, len(y.pairs)), make([]calc.Value, len(y.pairs))
	anyMoved := false
	for at, p := range y.pairs {
		if p.now != absent {
			from[at], to[at] = now[y.tariffs[at]], now[y.tariffs[at]]
		}
		if p.before != absent {
			from[at] = last[y.opening.group(at).Kind.Portfolio]
		}
		anyMoved = anyMoved || p.now != absent && from[at] != to[at]
	}
	w.Set(byTariff+".Teilbestand", names...)
	if namesBusiness(w) || w.Has(lastTariffs+".Bestandsart") {
		w.Set(byTariff+".Bestandsart", businessOfTariffs(w, names[:len(now)], names[len(now):])...)
	}
	w.Set(byTariff+".Zeile", declare.Numbers(1, len(names))...)
	w.Set(byMember+".Zeile", from...)
	if anyMoved {
		w.Set(byMember+".Zeile_Ende", to...)
	}
}

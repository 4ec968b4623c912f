package bewegung

import (
	"math"
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/internal/pension/projection"
)

// line is one of the kernel's amounts for each member.
type line int

const (
	openingValue line = iota
	interest
	contributions
	benefits
	costs
	entries
	increases
	exits
	mortalityGain
	disablementGain
	survivorsGain
	otherGain
	rateChange
	tableChange
	costChange
	termsChange
	closingValue
	floorAtOpening
	floorAtClosing
	lineCount
)

var lineNames = [lineCount]struct{ key, label string }{
	openingValue: {"Anfang", "Barwert am Anfang"}, interest: {"Zins", "Rechnungsmäßiger Zins"}, contributions: {"Beitraege", "Erwartete Beiträge"},
	benefits: {"Leistungen", "Erwartete Leistungen"}, costs: {"Kosten", "Erwartete Kosten"}, entries: {"Zugang", "Zugang"},
	increases: {"Erhoehung", "Erhöhungen"}, exits: {"Abgang", "Abgang"},
	mortalityGain: {"Risiko_Tod", "Ergebnis aus Sterblichkeit"}, disablementGain: {"Risiko_Invaliditaet", "Ergebnis aus Invalidität"},
	survivorsGain: {"Risiko_Hinterbliebene", "Ergebnis aus Hinterbliebenen"}, otherGain: {"Risiko_Rentenbeginn", "Ergebnis aus Rentenbeginn und Optionen"},
	rateChange: {"Grundlagen_Zins", "Änderung des Zinses"}, tableChange: {"Grundlagen_Tafel", "Änderung der Tafel"},
	costChange: {"Grundlagen_Kosten", "Änderung der Kosten"}, termsChange: {"Grundlagen_Tarif", "Änderung der übrigen Grundlagen"},
	closingValue:   {"Ende", "Barwert am Ende"},
	floorAtOpening: {"Anhebung_Anfang", "Anhebung am Anfang"}, floorAtClosing: {"Anhebung_Ende", "Anhebung am Ende"},
}

const byMember = "bewegung_Personen"

var memberTable = calc.Table{
	Name: byMember, Label: "Fortschreibung je Person", Key: []string{"ID", "Vertrag"}, Repeats: true, Sheet: "Bewegung Einzelwerte", Kernel: rollForward,
	Hint: "Erst die Zeilen des Vorjahres, dann die neuen. Leere Zellen sind 0. Ein Ergebnis über 0 ist ein Gewinn der Kasse.",
	Columns: slices.Concat([]calc.Figure{
		{Name: "ID", Label: "Kennung", Unit: calc.Text},
		{Name: "Vertrag", Label: "Vertrag", Unit: calc.Text, Optional: true},
		{Name: "Ereignis", Label: "Grund des Abgangs oder neuer Status", Unit: calc.Text, Optional: true},
		{Name: "Zeile", Label: "Zeile der Teilbestände", Unit: calc.Count, Optional: true},
		{Name: "Zeile_Ende", Label: "Zeile der Teilbestände am Ende", Unit: calc.Count, Optional: true},
	}, lineColumns()),
}

func lineColumns() []calc.Figure {
	var columns []calc.Figure
	for _, name := range lineNames {
		columns = append(columns, calc.Figure{Name: name.key, Label: name.label, Unit: calc.Euro, Optional: true, Total: true})
	}
	return columns
}

var rollForward = &calc.Kernel{
	Method: "Jede Person wird mit dem Modell des Bestands bewertet: am Anfang, für jeden möglichen Verlauf des Jahres, und am Ende mit den alten " +
		"und Schritt für Schritt mit den neuen Grundlagen. Das Risikoergebnis ist der erwartete abzüglich des tatsächlichen Endwerts.",
	Needs: slices.Concat(pairNeeds(), basisNeeds(), projection.ListNeeds(lastYear), projection.ListNeeds(thisYear), businessNeeds(tariffs), businessNeeds(lastTariffs),
		[]string{"bewegung_Ungeklaert"}), // so that whoever is missing is named in any run
	Vet: func(w *calc.Work) {
		statutory := func(names projection.Names) bool {
			return w.Entered(names.Of("Regelaltersgrenze")) != nil || w.Entered(names.Of("Teilbestaende")+".Regelaltersgrenze") != nil
		}
		projection.VetRows(w, lastYear, statutory(lastBasis) || statutory(projection.ThisYear))
	},
	Run: func(w *calc.Work) {
		m := readMovement(w)
		y := readYears(w, m)
		if y == nil {
			return
		}
		closing := y.changeBasis()
		if w.Refused() {
			return
		}
		var columns [lineCount][]float64
		for l := range columns {
			columns[l] = make([]float64, len(m.pairs))
		}
		total := 0.0
		for at := range m.pairs {
			for l, amount := range y.roll(at, &closing) {
				columns[l][at] = amount
			}
			total += y.carried[at]
		}
		for l, amounts := range columns {
			setSparse(w, byMember+"."+lineNames[l].key, amounts)
		}
		w.SetFloats("bewegung_Ende_alt", total)
		m.identify(w)
		y.listTariffs(w)
		y.countExperience(w)
	},
}

// roll returns one pair's lines.
func (y *years) roll(at int, closing *[len(changes)][]float64) (lines [lineCount]float64) {
	p, actual := y.pairs[at], y.carried[at]
	if p.now != absent {
		value := actual
		for step, values := range closing {
			lines[rateChange+line(step)], value = values[at]-value, values[at]
		}
		lines[closingValue], lines[floorAtClosing] = value, max(0, y.list.Minimum(int(p.now))-value)
	}
	switch {
	case p.before != absent:
		y.expect(at, &lines)
		y.observe(at, &lines)
	case y.list.Status(int(p.now)).IsBereaved():
		lines[survivorsGain] = -actual
	default:
		lines[entries] = actual
	}
	return lines
}

// expect books the year as the basis has it: what each event is expected to cost beyond the value of staying.
func (y *years) expect(at int, lines *[lineCount]float64) {
	amounts, year, staying := &y.opening.amounts[at], y.firstYears[y.opening.groups[at]], y.expected[at]
	rate := y.lastTerms[y.opening.group(at).Kind.Portfolio].Interest.In(1)
	lines[openingValue] = amounts.Worth(&year.Value)
	lines[floorAtOpening] = max(0, y.lastList.Minimum(at)-lines[openingValue])
	lines[interest] = rate * (lines[openingValue] - amounts.Worth(&year.AtStart))
	lines[contributions], lines[benefits], lines[costs] = amounts.Worth(&year.Contributions), amounts.Worth(&year.Benefits), amounts.Worth(&year.Costs)

	stays := 1 - year.Dies - year.Disables
	lostWithPartner := stays * year.PartnerDies * y.partnerClaims[at]
	lines[mortalityGain] = -year.Dies * staying
	lines[disablementGain] = amounts.Worth(&year.Disabled) - year.Disables*staying
	lines[survivorsGain] = amounts.Worth(&year.Survivors) - lostWithPartner
	lines[otherGain] = amounts.Worth(&year.Staying) + lostWithPartner - stays*staying
}

// observe books what did happen.
func (y *years) observe(at int, lines *[lineCount]float64) {
	p, kind, released := y.pairs[at], &y.opening.group(at).Kind, y.expected[at]-y.carried[at]
	if p.now == absent {
		switch {
		case p.reason == death:
			lines[mortalityGain] += released
		case p.reason != expiry || kind.LumpSum:
			lines[exits] = released
		case kind.Status.IsBereaved():
			lines[survivorsGain] += released
		default:
			lines[otherGain] += released
		}
		return
	}
	status := y.list.Status(int(p.now))
	// The partner's death was expected only of a member who does not become disabled.
	if kind.Partner.Named && (status != projection.Disabled || kind.Status == status) && y.hasLostPartner(p) {
		lines[survivorsGain] += y.partnerClaims[at]
		released -= y.partnerClaims[at]
	}
	switch {
	case y.before.statuses[p.before] == y.now.statuses[p.now]:
		lines[increases] = -released
	case status == projection.Disabled || kind.Status == projection.Disabled:
		lines[disablementGain] += released
	case status.IsBereaved() || kind.Status.IsBereaved():
		lines[survivorsGain] += released
	default:
		lines[otherGain] += released
	}
}

// setSparse leaves empty what is nil but for the rounding of float64, which keeps a long list's file small.
func setSparse(w *calc.Work, name string, amounts []float64) {
	const noise = 1e-8
	var cells []calc.Value
	for row, amount := range amounts {
		if math.Abs(amount) < noise {
			continue
		}
		if cells == nil {
			cells = make([]calc.Value, len(amounts))
		}
		cells[row] = calc.FloatValue(amount)
	}
	w.Set(name, cells...)
}

// identify says whose each row is, and what happened to them.
func (m *movement) identify(w *calc.Work) {
	ids, contracts, events := make([]calc.Value, len(m.pairs)), make([]calc.Value, len(m.pairs)), make([]calc.Value, len(m.pairs))
	for at, p := range m.pairs {
		list, row := m.latest(p)
		ids[at], contracts[at] = list.ids[row], list.contracts.at(row)
		if p.now == absent {
			events[at] = calc.TextValue(p.reason.String())
		} else if p.before == absent || m.before.statuses[p.before] != list.statuses[row] {
			events[at] = list.statuses[row]
		}
	}
	w.Set(byMember+".ID", ids...)
	w.Set(byMember+".Vertrag", contracts...)
	w.Set(byMember+".Ereignis", events...)
}

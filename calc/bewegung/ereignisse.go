package bewegung

// group is who is counted together. A person counts once in each, whatever the number of contracts.
type group uint8

const (
	awaiting group = iota
	pensioners
	widows
	orphans
	groups
)

// statuses are in the order of the count. A person with two statuses of one group has the earlier.
var statuses = [...]status{active, paidUp, retired, disabled, widowed, orphaned}

func (s status) group() group {
	switch s {
	case active, paidUp:
		return awaiting
	case retired, disabled:
		return pensioners
	case widowed:
		return widows
	}
	return orphans
}

// event is a line of the count.
type event uint8

const (
	opening event = iota
	entered
	pensionBegun
	reactivated
	otherEntry
	raised
	movedIn
	gone // and after it one for each reason
)

const (
	lowered = gone + event(unexplained) + 1 + iota
	movedOut
	closing
	ofWhichPaidUp
	ofWhichBothRisks
	ofWhichDisability
	ofWhichSurvivors
	ofWhichOldAgeOnly
	ofWhichPension
	ofWhichLumpSum
	ofWhichWithSpouse
	ofWhichNew
	ofWhichOld
	events
)

func goneBy(r reason) event { return gone + event(r) }

// formRows is where an event stands in a form's tables of Anwärter, Rentner and Hinterbliebene.
type formRows [3]string

// lines places each event in F.220.01 and F.830.01. A change of status within a table does not show there.
var lines = [events]struct {
	label      string
	f220, f830 formRows
}{
	opening:      {"Bestand am Anfang", formRows{"ZE0030", "ZE0290", "ZE0550"}, formRows{"ZE0020", "ZE0290", "ZE0550"}},
	entered:      {"Zugang: neu", formRows{"ZE0040", "ZE0310", "ZE0570"}, formRows{"ZE0040", "ZE0310", "ZE0570"}},
	pensionBegun: {"Zugang: Rentenbeginn eines Anwärters", formRows{"", "ZE0310", ""}, formRows{"", "ZE0310", ""}},
	reactivated:  {"Zugang: Reaktivierung", formRows{"ZE0050", "", ""}, formRows{"ZE0050", "", ""}},
	otherEntry:   {"Zugang: sonstiger", formRows{"ZE0050", "ZE0320", "ZE0580"}, formRows{"ZE0050", "ZE0320", "ZE0580"}},
	raised:       {"Zugang: Erhöhung der Rente", formRows{"", "ZE0320", "ZE0580"}, formRows{"", "ZE0320", "ZE0580"}},
	movedIn:      {"Zugang: Wechsel des Status", formRows{}, formRows{}},

	gone + event(death):        {"Abgang: Tod", formRows{"ZE0070", "ZE0350", "ZE0610"}, formRows{"ZE0080", "ZE0350", "ZE0610"}},
	gone + event(expiry):       {"Abgang: Ablauf", formRows{"ZE0080", "ZE0380", "ZE0620"}, formRows{"ZE0110", "ZE0380", "ZE0620"}},
	gone + event(retirement):   {"Abgang: Altersgrenze", formRows{"ZE0080", "ZE0380", "ZE0620"}, formRows{"ZE0090", "ZE0380", "ZE0620"}},
	gone + event(disablement):  {"Abgang: Invalidität", formRows{"ZE0090", "ZE0380", "ZE0640"}, formRows{"ZE0100", "ZE0380", "ZE0640"}},
	gone + event(paidOut):      {"Abgang: Ausscheiden mit Zahlung", formRows{"ZE0100", "ZE0370", "ZE0630"}, formRows{"ZE0120", "ZE0370", "ZE0630"}},
	gone + event(forfeited):    {"Abgang: Ausscheiden ohne Zahlung", formRows{"ZE0110", "ZE0380", "ZE0640"}, formRows{"ZE0130", "ZE0380", "ZE0640"}},
	gone + event(withdrawal):   {"Abgang: Austritt, Zahlung offen", formRows{"ZE0120", "ZE0380", "ZE0640"}, formRows{"ZE0140", "ZE0380", "ZE0640"}},
	gone + event(reactivation): {"Abgang: Reaktivierung", formRows{"ZE0120", "ZE0360", "ZE0640"}, formRows{"ZE0110", "ZE0360", "ZE0640"}},
	gone + event(remarriage):   {"Abgang: Wiederheirat", formRows{"ZE0120", "ZE0380", "ZE0620"}, formRows{"ZE0110", "ZE0380", "ZE0620"}},
	gone + event(otherReason):  {"Abgang: sonstiger", formRows{"ZE0120", "ZE0380", "ZE0640"}, formRows{"ZE0140", "ZE0380", "ZE0640"}},
	gone + event(unexplained):  {"Abgang: fehlt ohne Grund", formRows{"ZE0120", "ZE0380", "ZE0640"}, formRows{"ZE0140", "ZE0380", "ZE0640"}},
	lowered:                    {"Abgang: Minderung der Rente", formRows{"", "ZE0380", "ZE0640"}, formRows{"", "ZE0380", "ZE0640"}},
	movedOut:                   {"Abgang: Wechsel des Status", formRows{}, formRows{}},

	closing:           {"Bestand am Ende, aus der Liste", formRows{"ZE0140", "ZE0410", "ZE0670"}, formRows{"ZE0160", "ZE0400", "ZE0660"}},
	ofWhichPaidUp:     {"davon beitragsfrei", formRows{"ZE0160", "", ""}, formRows{"ZE0200", "", ""}},
	ofWhichBothRisks:  {"davon mit Invaliden- und Hinterbliebenenrente", formRows{"ZE0180", "", ""}, formRows{"ZE0190", "", ""}},
	ofWhichDisability: {"davon nur mit Invalidenrente", formRows{"ZE0190", "", ""}, formRows{"ZE0170", "", ""}},
	ofWhichSurvivors:  {"davon nur mit Hinterbliebenenrente", formRows{"ZE0200", "", ""}, formRows{"ZE0180", "", ""}},
	ofWhichOldAgeOnly: {"davon ohne beide", formRows{"ZE0210", "", ""}, formRows{}},
	ofWhichPension:    {"davon Rentenleistung", formRows{"ZE0230", "", ""}, formRows{}},
	ofWhichLumpSum:    {"davon Kapitalleistung", formRows{"ZE0240", "", ""}, formRows{}},
	ofWhichWithSpouse: {"davon mit Hinterbliebenenrente", formRows{"", "ZE0440", ""}, formRows{"", "ZE0420", ""}},
	ofWhichNew:        {"davon Neubestand", formRows{"ZE0250", "ZE0450", "ZE0700"}, formRows{}},
	ofWhichOld:        {"davon Altbestand", formRows{"ZE0260", "ZE0460", "ZE0710"}, formRows{}},
}

func (r formRows) of(g group) string { return r[min(g, widows)] }

// crossing returns why a contract that goes on leaves its group, and as what it enters the next.
func crossing(from, to status) (reason, event) {
	switch {
	case from.awaits() && to == retired:
		return retirement, pensionBegun
	case from.awaits() && to == disabled:
		return disablement, pensionBegun
	case from == disabled && to.awaits():
		return reactivation, reactivated
	}
	return otherReason, otherEntry
}

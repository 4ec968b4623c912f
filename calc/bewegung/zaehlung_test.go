package bewegung

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
)

const stichtag = "kasse_Stichtag = 2025-12-31\n"

// counted runs the head count alone, which needs no basis.
func counted(t *testing.T, inputs string) calctest.Result {
	t.Helper()
	return countedFor(t, f220, inputs)
}

func countedFor(t *testing.T, form calc.Part, inputs string) calctest.Result {
	t.Helper()
	only := []string{"bewegung_Befunde", "bewegung_Fehlende", "bewegung_Veraendert"}
	for _, figure := range slices.Concat(headTotals, form.Figures) {
		named := strings.Contains(inputs, "Bestandsart") && strings.Contains(figure.Default, "bewegung_Bestandsarten")
		if named || strings.HasSuffix(figure.Default, "MISSING())") || !strings.Contains(figure.Default, "NONE()") && !figure.Optional || figure.Wanted {
			only = append(only, figure.Name)
		}
	}
	return calctest.Run(t, Module, stichtag+inputs, only...)
}

// formOf writes each row of the forms that is not nil as its code and its cells.
func formOf(r calctest.Result) []string {
	var filled []string
	for _, table := range slices.Concat(f220.Form.Tables, f830.Form.Tables) {
		for _, row := range table.Rows {
			line, isFilled := strings.ToLower(row.Code), false
			for _, name := range row.Cells {
				if cell := r.Item(name); cell != nil {
					line, isFilled = line+fmt.Sprintf(" %v", cell.Value().Float()), isFilled || cell.Value().Float() != 0
				}
			}
			if isFilled {
				filled = append(filled, line)
			}
		}
	}
	return filled
}

func assertCloses(t *testing.T, r calctest.Result) {
	t.Helper()
	passed := 0
	for _, check := range r.Checks {
		if check.Passed() && strings.HasPrefix(check.Label, "Formular") {
			passed++
		}
	}
	assert.Equal(t, len(closingChecks), passed, r.Warnings())
}

const member = "ID | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag | Endalter | Kapitalzusage"

var everyEvent = list(lastYear, member,
	"stays | m | 40 | aktiv | 1000 | 67 | 1 | 0.6 | 500 | | ",
	"pauses | w | 40 | aktiv | 1000 | 67 | 1 | 0 | 500 | | ",
	"dies | m | 50 | aktiv | 1000 | 67 | 1 | 0.6 | 500 | | ",
	"retires | w | 66 | aktiv | 2000 | 67 | 1 | 0.6 | 500 | | ",
	"matures | m | 64 | beitragsfrei | 30000 | 65 | 0 | 0 | | | ja",
	"sickens | m | 55 | aktiv | 3000 | 67 | 1 | 0 | 500 | | ",
	"cashes | w | 30 | aktiv | 100 | 67 | 1 | 0 | 500 | | ",
	"forfeits | m | 22 | aktiv | 50 | 67 | 1 | 0 | 500 | | ",
	"vanishes | w | 45 | beitragsfrei | 700 | 67 | 1 | 0 | | | ",
	"recovers | w | 45 | invalide | 4000 | | | 0.6 | | | ",
	"ages | m | 66 | invalide | 5000 | | | 0.6 | | | ",
	"raised | m | 70 | rentner | 6000 | | | 0 | | | ",
	"cut | w | 70 | rentner | 7000 | | | 0 | | | ",
	"late | m | 90 | rentner | 8000 | | | 0.6 | | | ",
	"settled | w | 68 | rentner | 90 | | | 0 | | | ",
	"widow | w | 80 | hinterblieben | 1100 | | | | | | ",
	"weds | w | 50 | hinterblieben | 1200 | | | | | | ",
	"widower | m | 95 | hinterblieben | 1300 | | | | | | ",
	"grown | m | 17 | waise | 140 | | | | | 18 | ",
	"child | w | 10 | waise | 150 | | | | | 18 | ",
) + list(thisYear, member,
	"stays | m | 41 | aktiv | 1050 | 67 | 1 | 0.6 | 500 | | ",
	"pauses | w | 41 | beitragsfrei | 1000 | 67 | 1 | 0 | | | ",
	"retires | w | 67 | rentner | 2040 | | | 0.6 | | | ",
	"sickens | m | 56 | invalide | 3010 | | | 0 | | | ",
	"recovers | w | 46 | aktiv | 4000 | 67 | 0 | 0.6 | 500 | | ",
	"ages | m | 67 | rentner | 5000 | | | 0.6 | | | ",
	"raised | m | 71 | rentner | 6060.1 | | | 0 | | | ",
	"cut | w | 71 | rentner | 6900 | | | 0 | | | ",
	"widow | w | 81 | hinterblieben | 1111 | | | | | | ",
	"child | w | 11 | waise | 150 | | | | | 18 | ",
	"joins | m | 25 | aktiv | 900 | 65 | 0 | 0 | 900 | | ja",
	"bereft | w | 85 | hinterblieben | 4800 | | | | | | ",
	"bereft too | m | 12 | waise | 160 | | | | | 18 | ",
) + list(leavers, "ID | Grund",
	"dies | Tod", "cashes | Rückkauf", "forfeits | Verfall", "late | Tod", "settled | Abfindung", "weds | Wiederheirat", "widower | Tod")

func TestEveryRowOfTheForm(t *testing.T) {
	r := counted(t, everyEvent)
	assert.Equal(t, []string{
		"ze0030 9 5 4", "ze0040 1 1 0", "ze0050 1 0 1", "ze0060 2 1 1",
		"ze0070 1 1 0", "ze0080 2 1 1", "ze0090 1 1 0", "ze0100 1 0 1", "ze0110 1 1 0", "ze0120 1 0 1", "ze0130 7 4 3", "ze0140 4 2 2",
		"ze0160 1 0 1", "ze0180 1 1 0", "ze0190 1 0 1", "ze0200 1 0 1", "ze0210 1 1 0", "ze0230 3 1 2", "ze0240 1 1 0",

		"ze0290 3 3 30090", "ze0310 1 1 5050", "ze0320 0 0 60.1", "ze0330 1 1 5110.1",
		"ze0350 1 0 8000", "ze0360 0 1 4000", "ze0370 0 1 90", "ze0380 0 0 100", "ze0390 1 2 12190", "ze0410 3 2 23010.1", "ze0440 1 1 7040",

		"ze0550 2 1 2 3890", "ze0570 1 0 1 4960", "ze0580 0 0 0 11", "ze0590 1 0 1 4971",
		"ze0610 0 1 0 1300", "ze0620 1 0 1 1340", "ze0650 1 1 1 2640", "ze0670 2 0 2 6221",
	}, formOf(r))
	assertCloses(t, r)
	assert.Equal(t, "vanishes", r.Text("bewegung_Fehlende.ID"))
	assert.Empty(t, odditiesOf(r))
}

func TestAPensionsfondsHasTheSameCountsInTheRowsOfF830(t *testing.T) {
	r := countedFor(t, f830, "kasse_Art = Pensionsfonds\n"+everyEvent)
	assert.Equal(t, []string{
		"ze0020 9 5 4", "ze0040 1 1 0", "ze0050 1 0 1", "ze0060 2 1 1",
		"ze0080 1 1 0", "ze0090 1 0 1", "ze0100 1 1 0", "ze0110 1 1 0", "ze0120 1 0 1", "ze0130 1 1 0", "ze0140 1 0 1", "ze0150 7 4 3", "ze0160 4 2 2",
		"ze0170 1 0 1", "ze0180 1 0 1", "ze0190 1 1 0", "ze0200 1 0 1",

		"ze0290 3 3 30090", "ze0310 1 1 5050", "ze0320 0 0 60.1", "ze0330 1 1 5110.1",
		"ze0350 1 0 8000", "ze0360 0 1 4000", "ze0370 0 1 90", "ze0380 0 0 100", "ze0390 1 2 12190", "ze0400 3 2 23010.1", "ze0420 1 1 7040",

		"ze0550 2 1 2 3890", "ze0570 1 0 1 4960", "ze0580 0 0 0 11", "ze0590 1 0 1 4971",
		"ze0610 0 1 0 1300", "ze0620 1 0 1 1340", "ze0650 1 1 1 2640", "ze0660 2 0 2 6221",
	}, formOf(r))
	assertCloses(t, r)

	// Both forms have a ZE0120, but only in F.830.01 is it for those who were paid out.
	assert.Contains(t, calctest.Refuse(t, Module, stichtag+"kasse_Art = Pensionsfonds\n"+everyEvent, "f220_ze0120_sp0010"), "f220_ze0120_sp0010")
}

const contract = "ID | Vertrag | Geschlecht | Alter | Status | Rente | Rentenalter | Invalidenquote | Hinterbliebenenquote | Beitrag"

func TestAPersonCountsOnceInEachTable(t *testing.T) {
	r := counted(t, list(lastYear, contract,
		"A | 1 | m | 64 | aktiv | 100 | 65 | 0 | 0 | 50", "A | 2 | m | 64 | aktiv | 200 | 67 | 0 | 0 | ", // draws the first
		"B | 1 | w | 80 | rentner | 300 | | | 0 | ", "B | 2 | w | 80 | rentner | 400 | | | 0 | ", "B | W | w | 80 | hinterblieben | 50 | | | | ", // dies
		"C | 1 | w | 66 | rentner | 500 | | | 0 | ", "C | 2 | w | 66 | aktiv | 600 | 67 | 0 | 0 | ", // draws the second too
		"D | 1 | m | 70 | rentner | 700 | | | 0.6 | ", "D | 2 | m | 70 | rentner | 8 | | | 0 | ", // has the small one paid out
		"E | 1 | w | 30 | aktiv | 10 | 67 | 1 | 0 | ", // takes another
	)+list(thisYear, contract,
		"E | 2 | w | 31 | aktiv | 20 | 67 | 0 | 0.6 | 50", "D | 1 | m | 71 | rentner | 700 | | | 0.6 | ",
		"C | 2 | w | 67 | rentner | 600 | | | 0 | ", "a | 2 | m | 65 | aktiv | 200 | 67 | 0 | 0 | ", "A | 1 | m | 65 | rentner | 100 | | | 0 | ",
		"C | 1 | w | 67 | rentner | 500 | | | 0 | ", "E | 1 | w | 31 | aktiv | 10 | 67 | 1 | 0 | ",
	)+list(leavers, "ID | Vertrag | Grund", "B | 1 | Tod", "D | | Abfindung"))
	assert.Equal(t, []string{
		"ze0030 3 1 2", "ze0080 1 0 1", "ze0130 1 0 1", "ze0140 2 1 1", "ze0160 1 1 0", "ze0180 1 0 1", "ze0210 1 1 0", "ze0230 2 1 1",
		"ze0290 1 2 1908", "ze0310 1 0 100", "ze0320 0 0 600", "ze0330 1 0 700",
		"ze0350 0 1 700", "ze0370 0 0 8", "ze0390 0 1 708", "ze0410 2 1 1900", "ze0440 1 0 700",
		"ze0550 1 0 0 50", "ze0610 1 0 0 50", "ze0650 1 0 0 50",
	}, formOf(r))
	assertCloses(t, r)
	assert.Zero(t, r.Float("bewegung_Ungeklaert"))
	assert.Empty(t, odditiesOf(r))
}

const brief = "ID | Geschlecht | Alter | Status | Rente"

func TestWhatHappensBetweenTheTwoDatesCountsIfTheLeaversSayIt(t *testing.T) {
	both := list(lastYear, brief, "A | m | 66 | aktiv | 1000", "S | w | 70 | rentner | 10") + list(thisYear, brief, "S | w | 71 | rentner | 10")
	r := counted(t, both+list(leavers, "ID | Grund | Status_zuletzt | Geschlecht_zuletzt | Rente_zuletzt",
		"A | Tod | rentner | | 1020", "B | Verfall | aktiv | w | "))
	assert.Equal(t, []string{
		"ze0030 1 1 0", "ze0040 1 0 1", "ze0060 1 0 1", "ze0080 1 1 0", "ze0110 1 0 1", "ze0130 2 1 1",
		"ze0290 0 1 10", "ze0310 1 0 1020", "ze0330 1 0 1020", "ze0350 1 0 1020", "ze0390 1 0 1020", "ze0410 0 1 10",
	}, formOf(r))
	assert.Empty(t, odditiesOf(r))
	assert.Contains(t, calctest.Refuse(t, Module, stichtag+both+list(leavers, "ID | Grund | Status_zuletzt", "B | Tod | aktiv"), "f220_ze0040_sp0010"),
		"needs the column Geschlecht_zuletzt")
}

func TestAGivenCellThatMissesTheListFailsItsCheck(t *testing.T) {
	lists := list(lastYear, brief, "A | m | 70 | rentner | 10") + list(thisYear, brief, "A | m | 71 | rentner | 10")
	for cell, check := range map[string]string{
		"f220_ze0040_sp0010": "Anwaerter", "f220_ze0350_sp0010": "Rentner", "f220_ze0570_sp0030": "Hinterbliebene", "f220_ze0320_sp0030": "Jahresrenten",
	} {
		assert.Contains(t, counted(t, cell+" = 6\n"+lists).Warnings(), "bewegung_Pruefung_"+check+": the form's")
	}
}

// randomList is one year's members, with its stocks counted apart from the kernel.
type randomList struct {
	rows    []string
	persons map[string]bool
	stocks  map[stockCell]float64
}

type stockCell struct {
	table  int
	column string
}

func (l *randomList) add(id, contract, sex int, s status, pension float64) {
	l.rows = append(l.rows, fmt.Sprintf("P%d | %d | %c | 50 | %s | %.2f", id, contract, "mw"[sex], s, pension))
	cell := map[status][2]stockCell{
		active: {{0, "sp0020"}, {0, "sp0030"}}, paidUp: {{0, "sp0020"}, {0, "sp0030"}},
		retired: {{1, "sp0010"}, {1, "sp0020"}}, disabled: {{1, "sp0010"}, {1, "sp0020"}},
		widowed: {{2, "sp0020"}, {2, "sp0010"}}, orphaned: {{2, "sp0030"}, {2, "sp0030"}},
	}[s][sex]
	if person := fmt.Sprint(id, cell); !l.persons[person] {
		l.persons[person] = true
		l.stocks[cell]++
	}
	if cell.table > 0 {
		l.stocks[stockCell{cell.table, []string{1: "sp0030", 2: "sp0040"}[cell.table]}] += pension
	}
}

// randomYear lets contracts come, go and change, also in ways that cannot be.
func randomYear(seed uint64) (years [2]randomList, gone []string) {
	r := rand.New(rand.NewPCG(seed, 220))
	for year := range years {
		years[year] = randomList{[]string{"ID | Vertrag | Geschlecht | Alter | Status | Rente"}, map[string]bool{}, map[stockCell]float64{}}
	}
	gone = []string{"ID | Vertrag | Grund"}
	for id := range 80 {
		sexes := [2]int{id % 2, (id + r.IntN(20)/19) % 2}
		for contract := range 1 + r.IntN(3) {
			s := statuses[r.IntN(len(statuses))]
			for year := range years {
				if r.IntN(5) > 0 {
					years[year].add(id, contract, sexes[year], s, float64(r.IntN(1_000_000))/100)
				}
				if r.IntN(3) == 0 {
					s = statuses[r.IntN(len(statuses))]
				}
			}
			if r.IntN(4) == 0 {
				gone = append(gone, fmt.Sprintf("P%d | %d | %s", id, contract, death+reason(r.IntN(int(otherReason)))))
			}
		}
	}
	return years, gone
}

func TestOpeningAndMovementsGiveTheClosingStock(t *testing.T) {
	for seed := range uint64(12) {
		years, gone := randomYear(seed)
		result := counted(t, list(lastYear, years[0].rows...)+list(thisYear, years[1].rows...)+list(leavers, gone...))
		assertCloses(t, result)
		for year, rows := range [2][3]string{{"ze0030", "ze0290", "ze0550"}, {"ze0140", "ze0410", "ze0670"}} {
			require.Len(t, years[year].stocks, 9)
			for cell, want := range years[year].stocks {
				assert.InDelta(t, want, result.Float("f220_"+rows[cell.table]+"_"+cell.column), 1e-6, "seed %d, year %d, %v", seed, year, cell)
			}
		}
	}
}

package abgleich_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/abgleich"
	"bavcalc/calc/calctest"
)

// At the table's last age a pension paid yearly is its own reserve.
const threeWidows = `
	kasse_Stichtag = 2025-12-31
	kasse_RfB_frei = 0
	bwr_vBRBest_mod = 60
	bwr_Q = 1
	bestand_Zins = 2%
	bestand_Zahlweise = 1
	bestand_Personen:
	| ID | Geschlecht | Alter | Status        | Rente |
	| A  | w          | 120   | hinterblieben | 100   |
	| B  | w          | 120   | hinterblieben | 470   |
	| C  | w          | 120   | hinterblieben | 30    |
`

func TestTheTwoListsOfMembersAreCompared(t *testing.T) {
	warnings := func(contracts string) string {
		return calctest.Run(t, abgleich.Module, threeWidows+"bwr_Vertraege:\n|ID|VGh|\n"+contracts, "bwr_B").Warnings()
	}
	assert.NotContains(t, warnings("|c|30|\n|B|480|\n|A|100|"), "abgleich_")
	assert.NotContains(t, warnings("|V1|100|\n|V2|500|"), "abgleich_", "another numbering")
	assert.NotContains(t, warnings("|A|100|\n|B|470|\nabgleich_Kennungen = keine"), "abgleich_", "a difference that is meant")
	assert.Contains(t, warnings("|A|100|\n|B|470|"), "(C against keine)")
	assert.Contains(t, warnings("|A|100|\n|B|470|\n|D|30|"), "(D, C against keine)")
	assert.Contains(t, warnings("|V1|100|"), "abgleich_Pruefung_Guthaben")
	assert.Contains(t, warnings("|A|0.1|\n|B|0.47|\n|C|0.03|"), "abgleich_Pruefung_Guthaben")
}

func TestMembersLendTheirReserveWithItsMinimum(t *testing.T) {
	r := calctest.Run(t, abgleich.Module, threeWidows+`
		kasse_RfB = 50
		bestand_Personen:
		| ID | Geschlecht | Alter | Status        | Rente | Mindestreserve |
		| A  | w          | 120   | hinterblieben | 100   | 200            |
		| B  | w          | 120   | hinterblieben | 400   |                |`, "bwr_B")
	assert.Equal(t, []float64{20, 40}, r.Floats("bwr_Vertraege.B"))
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Guthaben_Bestand", "the fixed RfB is in nobody's credit")
}

func TestReservesAreComparedWithRechnungszinsWhereTheFormsAreEmpty(t *testing.T) {
	const fund = `
		kasse_Stichtag = 2025-12-31
		kasse_BW_KA = 10_000
		rz_MW_A = 3000
		rz_BW_A = 2000
		rz_MW_I = 1500
		rz_BW_I = 1000
		bwr_BR = 2000
		bwr_BRv = 400
		bwr_Stress = 0
		bwr_SRSol = 0
		bwr_NRB = 0
		bwr_Klassen:
		| Klasse     | Marktwert | maxStress |
		| Aktien     | 3000      | 35%       |
		| Immobilien | 1500      | 10%       |
	`
	warnings := func(changes string) string {
		return calctest.Run(t, abgleich.Module, fund+changes, "bwr_vBRBest").Warnings()
	}
	assert.NotContains(t, warnings(""), "abgleich_")
	assert.NotContains(t, warnings("bwr_BR = -300\nbwr_BRv = 0"), "abgleich_", "the bonds' net burden is typed as 0")
	assert.Contains(t, warnings("bwr_BR = 2"), "abgleich_Pruefung_BR")
	assert.Contains(t, warnings("bwr_Klassen:\n|Klasse|Marktwert|maxStress|\n|Aktien|3000|35%|"), "abgleich_Pruefung_Klassen")
}

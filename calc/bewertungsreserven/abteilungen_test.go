package bewertungsreserven_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

const departments = `
	bwr_Abteilungen:
	| Abteilung | Anteil | BR   | BRv | NRB |
	| X         | 50%    | 2500 | 400 |     |
	| Y         | 50%    | 500  | 0   | 0   |
	bwr_Historie:
	| Jahr | vBRBest_mod | Abteilung |
	| 2022 | 100         | X         |
	| 2022 | 100         | Y         |
	bwr_Vertraege:
	| ID | VGh  | Abteilung |
	| A  | 2750 | X         |
	| B  | 5750 | Y         |
`

func TestAbteilungenDoNotOffsetEachOther(t *testing.T) {
	r := calctest.Run(t, module, fund+departments+"bwr_SRKap = 500")
	assert.NotContains(t, r.Warnings(), "Spielraum:")
	assert.Equal(t, []float64{1250, 0}, r.Floats("bwr_Abteilungen.vBR"), "X is capped at half; Y's 500 fall short of its 750")
	assert.InDelta(t, 1250-70-400, r.Float("bwr_vBRBest_mod"), 1e-9)
	assert.Equal(t, []float64{0.9 * 780 * 2750 / 3000, 0}, r.Floats("bwr_Vertraege.B"))
	assert.Equal(t, []float64{780, 0}, r.Floats("bwr_Fortschreibung.vBRBest_mod"))
	assert.InDelta(t, 0, r.Float("bwr_B_Rundung"), 1e-9)
}

// The paper's formulas are written twice, for the fund and for an Abteilung.
func TestASingleAbteilungIsTheWholeFund(t *testing.T) {
	const single = `
		bwr_Abteilungen:
		| Abteilung | Anteil | BR | BRv |
		| X         | 100%%  | %d | %d  |
		bwr_Historie:
		| Jahr | vBRBest_mod | Abteilung |
		| 2022 | 100         | X         |
		bwr_Vertraege:
		| ID | VGh  | Rente | Abteilung |
		| A  | 3000 | 240   | X         |
		| B  | 5500 | 264   | X         |`
	for _, c := range [][2]int{{3000, 400}, {9000, -300}, {1850, 10}, {3000, 1500}, {-500, 0}} {
		inputs := fund + fmt.Sprintf("bwr_gleichmaessig = ja\nbwr_BR = %d\nbwr_BRv = %d", c[0], c[1])
		whole, part := calctest.Run(t, module, inputs), calctest.Run(t, module, inputs+fmt.Sprintf(single, c[0], c[1]))
		for _, name := range []string{
			"bwr_vBR", "bwr_vBRBest", "bwr_vBR_mod", "bwr_vBRBest_mod", "bwr_B_RfB", "bwr_B_Kasse",
			"bwr_Vertraege.B", "bwr_Vertraege.B_zusatz", "bwr_Ueberleitung.Rest", "bwr_Vertraege.Mehrrente", "bwr_Fortschreibung.vBRBest_mod",
		} {
			assert.InDeltaSlice(t, whole.Floats(name), part.Floats(name), 1e-9, "%s with %v", name, c)
		}
	}
}

func TestAbteilungenLeaveWhatTheWholeFundNeeds(t *testing.T) {
	const three = `
		bwr_Historie:
		bwr_Vertraege:
		bwr_BRv = 0
		bwr_Abteilungen:
		| Abteilung | Anteil | BR   | BRv |
		| X         | 25%    | 2000 | 0   |
		| Y         | 25%    | 1000 | 0   |
		| Z         | 50%    | 0    | 0   |
	`
	// The fund needs 1800 of its 3000. Alone, X would give 1000 and Y 500.
	r := calctest.Run(t, module, fund+three)
	assert.InDeltaSlice(t, []float64{800, 400, 0}, r.Floats("bwr_Abteilungen.vBR"), 1e-9)
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Abteilungen_Spielraum:")
	assert.InDeltaSlice(t, []float64{3000, 2100, 1500, 1400, 1200, 1200, 1200, 1200, 1200, 1200, 1200}, r.Floats("bwr_Ueberleitung.Rest"), 1e-9)

	for need, amount := range map[string]int{"Stress": 900, "SRKap": 600, "SRSol": 100, "NRB": 200} {
		r := calctest.Run(t, module, fund+three+fmt.Sprintf("bwr_%s = %d", need, amount+1200))
		assert.InDelta(t, 0, r.Float("bwr_vBR"), 1e-9, need)
	}
	assert.InDelta(t, 1500, calctest.Run(t, module, fund+three+"bwr_Quote = 100%").Float("bwr_vBR"), 1e-9, "the cut can be lifted")

	r = calctest.Run(t, module, `
		bwr_Abteilungen:
		| Abteilung | BR   | Stress | SRKap | SRSol | NRB |
		| X         | 2000 | 0      | 0     | 0     | 0   |
		| Y         | -500 | 700    | 0     | 0     | 0   |`, "bwr_vBR")
	assert.InDelta(t, 2000-500-700, r.Float("bwr_vBR"), 1e-9, "without figures for the fund, its need is the sum")
}

func TestLeaversLeaveTheWholeFundsSicherungsbedarf(t *testing.T) {
	// Only X has bonds' reserves, of 400, and half of the open need of 350 - 50 is Y's.
	inputs := fund + departments + "bwr_SBedarf = 350\n"
	r := calctest.Run(t, module, inputs)
	assert.InDeltaSlice(t, []float64{400 - 300, 0}, r.Floats("bwr_Abteilungen.vBR_zusatz"), 1e-9)
	assert.Equal(t, []float64{82.5, 0}, r.Floats("bwr_Vertraege.B_zusatz"), "90 % of 2750 / 3000 of it")
	assert.Contains(t, r.Warnings(), "bwr_Pruefung_Abteilungen_Spielraum_zusatz")
	assert.InDelta(t, 100, calctest.Run(t, module, inputs+"bwr_Vertraege:", "bwr_vBR_zusatz").Float("bwr_vBR_zusatz"), 1e-9)
}

func TestTheAbteilungenNeedNoContracts(t *testing.T) {
	r := calctest.Run(t, module, fund+departments+"bwr_Vertraege:\nbwr_RefZ =", "bwr_Abteilungen")
	assert.InDeltaSlice(t, []float64{1200 - 70 - 400, 0}, r.Floats("bwr_Abteilungen.vBRBest_mod"), 1e-9)
}

func TestAbteilungenNeverShareWhatTheFundLacks(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 60 {
		x, y, share := random.IntN(5000)-1000, random.IntN(3000)-1000, random.IntN(101)
		r := calctest.Run(t, module, fund+departments+fmt.Sprintf(
			"bwr_BR = %d\nbwr_Abteilungen:\n|Abteilung|Anteil|BR|BRv|\n|X|%d%%|%d|400|\n|Y|%d%%|%d|0|", x+y, share, x, 100-share, y))
		spare := float64(max(0, x+y-1800))
		assert.LessOrEqual(t, r.Float("bwr_vBR"), spare+1e-9)
		if extra := r.Floats("bwr_Abteilungen.vBR_zusatz"); extra[0] > 1e-9 {
			assert.LessOrEqual(t, r.Float("bwr_vBRBest_mod")+extra[0]+extra[1], spare-(120-50)+1e-9)
		}
	}
}

func TestAFigureGivenForTheFundIsNotDroppedInSilence(t *testing.T) {
	plain := calctest.Run(t, module, fund+departments).Warnings()
	for _, name := range []string{"vBR", "vBRBest", "Anrechnung", "vBR_mod", "vBRBest_mod", "vBR_zusatz", "Bezugsgroesse", "VGh"} {
		check := "bwr_Pruefung_Abteilungen_" + name + ":"
		assert.NotContains(t, plain, check)
		assert.Contains(t, calctest.Run(t, module, fund+departments+"bwr_"+name+" = 5").Warnings(), check)
	}
}

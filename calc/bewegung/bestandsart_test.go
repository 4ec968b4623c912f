package bewegung

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
)

func TestATariffThatIsGoneKeepsLastYearsBestandsart(t *testing.T) {
	members := flatBasis + contracts(lastYear, "1 | m | 70 | rentner | 1000 | 0 | | | | | B", "2 | m | 70 | rentner | 1000 | 0 | | | | | C") +
		contracts(thisYear, "1 | m | 71 | rentner | 1020 | 0 | | | | | B", "2 | m | 71 | rentner | 1020 | 0 | | | | | B")
	plain, plainLast := list(tariffs, "Teilbestand", "A", "B"), list(lastTariffs, "Teilbestand", "C", "B", "A")
	named, namedLast := list(tariffs, "Teilbestand | Bestandsart", "A | ", "B | neu"), list(lastTariffs, "Teilbestand | Bestandsart", "c | neu", "B | alt", "A | ")
	for inputs, want := range map[string][]string{
		named + namedLast: {oldBusiness, newBusiness, newBusiness},
		named + plainLast: {oldBusiness, newBusiness, oldBusiness},
		"bestand_Bestandsart = Neubestand\n" + plain + plainLast: {newBusiness, newBusiness, newBusiness},
	} {
		var kinds []string
		for _, kind := range calctest.Run(t, Module, members+inputs).Values(byTariff + ".Bestandsart") {
			kinds = append(kinds, kind.String())
		}
		assert.Equal(t, want, kinds, inputs)
	}

	unused := calctest.Run(t, Module, members+plain+plainLast)
	for _, name := range []string{fundsBusiness, tariffs + ".Bestandsart", byTariff + ".Bestandsart"} {
		assert.Nil(t, unused.Item(name), name)
	}
}

package bestand

import (
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"bavcalc/calc/calctest"
	"bavcalc/calc/internal/pension/projection"
)

// ownFigures has, for each figure of the basis, a value and the general figures with which it counts.
var ownFigures = map[string][2]string{
	"Zins": {"1.5%"}, "Dynamik": {"1%"}, "Zahlweise": {"4"}, "k": {"0.44"}, "Abzug": {"zinsabhängig"}, "Invalide_Altersrente": {"nein"},
	"Typ": {"1"}, "Frist": {"3", "Typ=1"},
	"Basisjahr": {"2010"}, "Faktor_Sterblichkeit": {"0.8"}, "Faktor_Invaliditaet": {"1.3"}, "Altersverschiebung": {"-2"}, "T1": {"2"}, "T2": {"12"},
	"Kosten_Beitrag": {"3%"}, "Stueckkosten_Beitrag": {"40"}, "Kosten_Anwartschaft": {"0.5%"}, "Kosten_Beitragssumme": {"0.1%"},
	"Kosten_DR_beitragsfrei": {"0.2%"}, "Stueckkosten_beitragsfrei": {"15"}, "Kosten_Rente": {"1%"}, "Stueckkosten_Rente": {"30"}, "Kosten_Kapitalanlage": {"0.1%"},
	"Kosteninflation": {"2%", "Stueckkosten_Rente=30"}, "Kostentrend": {"1%", "Kosten_Rente=1%"}, "Faktor_Kosten": {"1.5", "Kosten_Rente=1%"},
	"Storno": {"2%", "Rueckkauf=90%"}, "Rueckkauf": {"0", "Storno=2%"}, "Beitragsfreistellung": {"4%"}, "Faktor_Storno": {"2", "Beitragsfreistellung=4%"},
	"Kapitalwahl": {"30%", "Kapitalfaktor=9"}, "Kapitalfaktor": {"9", "Kapitalwahl=30%"},
	"Regelaltersgrenze": {"ja", "Regelaltersgrenze=nein"}, "Abschlag": {"3.6%"}, "Zurechnungsalter": {"60"}, "Waisenzuschlag": {"5%"}, "Zillmersatz": {"2.5%"},
}

func TestEachFigureOfTheBasisIsAColumn(t *testing.T) {
	var typed []string
	for _, column := range portfolios.Columns {
		if column.Keep && !slices.Contains([]string{"Teilbestand", "Tafel", "Bestandsart"}, column.Name) {
			typed = append(typed, column.Name)
		}
	}
	assert.ElementsMatch(t, projection.BasisKeys(), typed)
	assert.ElementsMatch(t, projection.BasisKeys(), slices.Collect(maps.Keys(ownFigures)))
}

func TestATariffsFigureCountsAsTheFundsWould(t *testing.T) {
	const claims = "Invalidenquote=50% Hinterbliebenenquote=60% Beitragssumme=9000 Zillmerung_ab=2010-01-01 Unverfallbar_ab=2029-01-01 Geburtsdatum=1971-01-01 "
	lifeTable := withColumns(strings.ReplaceAll(disabling, "| 0 |\n", "| 0.02 |\n"), "Zieltrend", "0.01")
	common := basis + lifeTable + monthly + "bestand_T1 = 5\nbestand_T2 = 20\n" + tableOf("Alterswerte", "Alter=63 Vorruhestand=20%")
	for key, figure := range ownFigures {
		t.Run(key, func(t *testing.T) {
			t.Parallel()
			common := common
			if figure[1] != "" {
				common += "bestand_" + figure[1] + "\n"
			}
			values := func(terms string, tariffs ...string) []float64 {
				var lines []string
				for at, tariff := range tariffs {
					age := ""
					if key == "Regelaltersgrenze" && at == 0 && strings.Contains(terms, "ja") {
						age = " Rentenalter=" // only the tariff that has the statutory age may leave it out
					}
					lines = append(lines, payer+claims+tariff+age, vested+claims+tariff, retiree+"Geburtsdatum=1956-01-01 "+tariff)
				}
				result := calctest.Run(t, Module, common+listOf(lines...)+terms, "bestand_Barwert", "bestand_Barwert_Cashflow")
				assert.InDelta(t, result.Float("bestand_Barwert"), result.Float("bestand_Barwert_Cashflow"), 1e-7)
				return result.Floats("bestand_Personen.Barwert")
			}
			usual, changed := values("", ""), values("bestand_"+key+" = "+figure[0], "")
			assert.Greater(t, math.Abs(changed[0]+changed[1]+changed[2]-usual[0]-usual[1]-usual[2]), 0.1, "it moves the value")
			own := values(tableOf("Teilbestaende", "Teilbestand=A "+key+"="+figure[0], "Teilbestand=B"), "Teilbestand=A", "Teilbestand=B")
			assert.InDeltaSlice(t, append(changed, usual...), own, 1e-7)
		})
	}
}

var twoRetirees = listOf(retiree+"Teilbestand=A", retiree+"Teilbestand=B")

func tariffsWith(a, b string) string {
	return tableOf("Teilbestaende", "Teilbestand=A "+a, "Teilbestand=B "+b)
}

func TestOwnTablesAndWaysOfPayment(t *testing.T) {
	_, annuitants, _ := strings.Cut(withColumns(flat(0, 0, 0, 0.02, 0, 0), "Tafel", "Renten"), "Tafel |\n")
	both, usual := withColumns(singles, "Tafel", "")+annuitants, 1000*forLife(pr, 70)
	closedForms{
		"own table":                      {both + twoRetirees + tariffsWith("Tafel=renten", ""), 1000*forLife(0.98*v, 70) + usual},
		"the only table":                 {withColumns(singles, "Tafel", "Haus") + twoRetirees + tariffsWith("", ""), 2 * usual},
		"a name as a remark":             {twoRetirees + tariffsWith("Tafel=Haus", "Tafel=Haus"), 2 * usual},
		"no general Zahlweise":           {twoRetirees + tariffsWith("Zahlweise=12", "Zahlweise=4") + "bestand_Zahlweise =", 2*usual - 1000*(kMonthly+0.375)},
		"Zahlweise or k":                 {twoRetirees + tariffsWith("Zahlweise=12", "k=0.3") + "bestand_Zahlweise =", 2*usual - 1000*(kMonthly+0.3)},
		"Zahlweise before the general k": {twoRetirees + tariffsWith("Zahlweise=4", "") + "bestand_Zahlweise =\nbestand_k = 0.47", 2*usual - 1000*(0.375+0.47)},
		"a cost set to 0":                {twoRetirees + tariffsWith("Kosten_Rente=0", "") + "bestand_Kosten_Rente = 2%", 2.02 * usual},

		"k_m replaced":     {twoRetirees + tariffsWith("Zahlweise=4 k_m=0.2", ""), 2*usual - 200},
		"Zins_k replaced":  {listOf(retiree) + monthly + "bestand_Abzug = zinsabhängig\nbestand_Zins_k = 0", usual - 1000*kMonthly},
		"costs turned off": {listOf(retiree) + "bestand_Kosten_Rente = 2%\nbestand_mit_Kosten = nein", usual},
	}.hold(t)
}

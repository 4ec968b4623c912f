package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/templates"
)

// exampleAndItsLastYear returns the results of the example's two years.
func exampleAndItsLastYear(t *testing.T) (last, now string) {
	template, err := templates.New([]string{"gutachten"}, true)
	require.NoError(t, err)
	before := template.Values.Clone()
	for _, d := range template.Model.Definitions() {
		switch original := template.Model.Original(d); {
		case d.Form() != nil:
		case d.Module.Name != "bewegung" || !template.Values.Has(d):
			continue
		case original != nil:
			before.Tables[original.Name] = before.Tables[d.Name]
		case d.From != "" && template.Model.Lookup(d.From).IsInput():
			before.Values[d.From] = before.Values[d.Name]
		}
		delete(before.Tables, d.Name)
		delete(before.Values, d.Name)
	}
	for name, amount := range map[string]int{"kasse_DRst": 18_080_000, "kasse_RfB_frei": 520_000, "zins_Rohueberschuss": 170_000, "zins_Verlustruecklage": 891_000} {
		before.Values[name] = calc.Input{Value: calc.IntValue(amount)}
	}
	for _, name := range []string{"sens_Szenarien", "zins_Swapjahre", "bestand_Nachweis"} {
		delete(before.Tables, name)
	}
	delete(template.Values.Tables, "sens_Szenarien")
	return resultOfYear(t, "zinssenkung", before), resultOfYear(t, "gutachten", template.Values)
}

func TestTheReserveMovesByTheLinesOfTheNewResult(t *testing.T) {
	slow(t)
	t.Parallel()
	last, now := exampleAndItsLastYear(t)
	parsed, result := parseDiff(t, last, now), calculate(t, now)
	assert.NotRegexp(t, "bewegung_|bestand_|abgleich_", strings.Join(openingsOf(parsed), " "))
	lines := map[string]float64{}
	for _, m := range parsed.Attribution {
		for _, part := range m.Parts {
			if m.Name == "bestand_DR" {
				require.Equal(t, "line", part.Cause)
				lines[part.Names[0]] = part.Amount
			} else if part.Cause != "line" {
				assert.NotRegexp(t, "bewegung_|bestand_Vorjahr", strings.Join(part.Names, " "), m.Name)
			}
		}
	}
	signs := map[string]float64{
		"Zins": 1, "Beitraege": 1, "Leistungen": -1, "Kosten": -1, "Zugang": 1, "Erhoehung": 1, "Abgang": -1, "Anhebung": 1,
		"Risiko_Tod": -1, "Risiko_Invaliditaet": -1, "Risiko_Hinterbliebene": -1, "Grundlagen_Zins": 1, "Grundlagen_Kosten": 1,
	}
	assert.Len(t, lines, len(signs))
	for key, sign := range signs {
		assert.InDelta(t, sign*result.Item("bewegung_"+key).Value().Float(), lines["bewegung_"+key], 1e-6, key)
	}
	assert.Contains(t, partsOf(parsed, "zins_DR_alt"), "line", "it is the same reserve")
}

func TestAPensionerWhoseDeathIsEnteredIsNotNotedAsLost(t *testing.T) {
	slow(t)
	t.Parallel()
	last, next := ordinaryYearOfTheScheme(t)
	pensioners := next.Tables["rbz_Rentner"]
	first := pensioners.Columns["ID"].Values[0].String()
	next = withRows(next, "rbz_Rentner", upTo(pensioners.Length)[2:], nil)
	leavers, err := templates.Model().ParseInputs("bewegung_Abgaenge:\n| ID | Grund |\n| " + first + " | Tod |\n" + onePensioner("bestand_Vorjahr", first) + onePensioner("bestand_Personen", "X"))
	require.NoError(t, err)
	for name, table := range leavers.Tables {
		next.Tables[name] = table
	}
	next.Values["bestand_Zins"], next.Values["bestand_Zahlweise"] = calc.Input{Value: calc.FloatValue(0.02)}, calc.Input{Value: calc.IntValue(12)}
	compared := bavcalc("diff", last, resultOfYear(t, "beitragszusage bestand bewegung", next), "--no-attribution").stdout
	assert.Contains(t, compared, "1 ("+pensioners.Columns["ID"].Values[1].String()+") left since last year's close")
}

func onePensioner(table, id string) string {
	return table + ":\n| ID | Geschlecht | Alter | Status | Rente | Hinterbliebenenquote |\n| " + id + " | w | 80 | rentner | 1_000 | 0 |\n"
}

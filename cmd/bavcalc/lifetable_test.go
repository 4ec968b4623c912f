package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc/calctest"
	"bavcalc/workbook/workbooktest"
)

func TestPublishedLifeTablesBringTheirBaseYear(t *testing.T) {
	published := func(name string) string { return calctest.Shared(t, "data/mortality/"+name+".csv") }
	destatis, rates, trends := published("Sterbetafel2022-2024"), published("Germany_Annuities_DAV2004R"), published("Germany_Annuities_DAV2004R_Trends")
	t.Chdir(t.TempDir())
	writeInput(t, "in.xlsx", "bestand example", "bestand_Basisjahr = 2018")
	with := func(files string) outcome {
		return bavcalc("run", "in.xlsx", "-o", "out.xlsx", "--only", "bestand_Barwert", "--table", "bestand_Tafel="+files)
	}
	for files, year := range map[string]string{destatis: "2023", rates + "+" + trends + "#Aggregat-1": "1999"} {
		ran := with(files)
		require.Zero(t, ran.exit, ran.stderr)
		assert.Contains(t, ran.stdout, "the table's "+year+" is used in place of the workbook's 2018")
		assert.NotContains(t, ran.stdout, "unfit for a Gutachten")
		assert.Equal(t, year, workbooktest.Value(t, "out.xlsx", "bestand_Basisjahr").String())
	}
	assert.Contains(t, with(rates).stderr, "choose from Aggregat-1")
}

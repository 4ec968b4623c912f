package templates

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/calc/calctest"
	"bavcalc/workbook/intake"
	"bavcalc/workbook/workbooktest"
)

const exportMapping = `
bestand_Personen:
bestand_Nachweis:

bavcalc_Quellen:
| Tabelle          | Datei             |
| bestand_Personen | bestandsabzug.csv |

bavcalc_Zuordnung:
| Ziel                                  | Quelle            | Faktor | Vorgabe |
| bestand_Personen.ID                   | Mitgl.-Nr.        |        |         |
| bestand_Personen.Geschlecht           | Geschl.           |        |         |
| bestand_Personen.Geburtsdatum         | Geb.-Datum        |        |         |
| bestand_Personen.Status               | Leistungsart      |        |         |
| bestand_Personen.Rente                | Monatsrente       | 12     |         |
| bestand_Personen.Rentenalter          | Endalter          |        |         |
| bestand_Personen.Beitrag              | Monatsbeitrag     | 12     |         |
| bestand_Personen.Steigerung           | Baustein mtl.     | 12     |         |
| bestand_Personen.Invalidenquote       |                   |        | 100 %   |
| bestand_Personen.Hinterbliebenenquote |                   |        | 60 %    |
| bestand_Personen.Firma                | Arbeitgeber       |        |         |

bavcalc_Codes:
| Ziel                        | Code | Wert          |
| bestand_Personen.Geschlecht | 1    | m             |
| bestand_Personen.Geschlecht | 2    | w             |
| bestand_Personen.Status     | ANW  | aktiv         |
| bestand_Personen.Status     | EMR  | invalide      |
| bestand_Personen.Status     | AR   | rentner       |
| bestand_Personen.Status     | WR   | hinterblieben |
| bestand_Personen.Status     | TOT  | auslassen     |
`

// exportOf writes the example's members as an administration system would, with two who have died.
func exportOf(members calc.InputTable) string {
	codes := map[string]string{"m": "1", "w": "2", "aktiv": "ANW", "invalide": "EMR", "rentner": "AR", "hinterblieben": "WR"}
	var export strings.Builder
	export.WriteString("\ufeffBestandsabzug zum 31.12.2025 (Beispiel: Alle Personen und Zahlen sind erfunden)\n\n")
	export.WriteString("Mitgl.-Nr.;Arbeitgeber;Geschl.;Geb.-Datum;Leistungsart;Endalter;Monatsrente;Monatsbeitrag;Baustein mtl.\n")
	for row := range members.Length {
		cell := func(key string) calc.Value { return members.Columns[key].Values[row] }
		monthly := func(key string) string {
			return calc.Euro.FormatPlaces(calc.FloatValue(cell(key).Float()/12), calc.German, 2)
		}
		fmt.Fprintf(&export, "%06d;Werk %c;%s;%s;%s;%s;%s;%s;%s\n", 1001+row, 'A'+row%3, codes[cell("Geschlecht").String()],
			calc.Date.Format(cell("Geburtsdatum"), calc.German), codes[cell("Status").String()], cell("Rentenalter"),
			monthly("Rente"), monthly("Beitrag"), monthly("Steigerung"))
	}
	export.WriteString("000871;Werk A;1;04.03.1936;TOT;;1.210,00;0,00;0,00\n000902;Werk C;2;17.09.1939;TOT;;845,50;0,00;0,00\n")
	fmt.Fprintf(&export, "Anzahl Datensätze: %d\n", members.Length+2)
	return strings.ReplaceAll(export.String(), " €", "")
}

func TestTheExampleExportIsCurrentAndGivesTheExamplesValue(t *testing.T) {
	template, err := New([]string{"bestand"}, true)
	require.NoError(t, err)
	typed := Model().Run(template.Values.Clone(), calc.Options{})
	export := exportOf(template.Values.Tables["bestand_Personen"])
	mapped, err := Model().ParseInputs(exportMapping)
	require.NoError(t, err)
	maps.Copy(template.Values.Tables, mapped.Tables)
	var book bytes.Buffer
	require.NoError(t, template.Write(&book))

	list, input := filepath.Join("export", "bestandsabzug.csv"), filepath.Join("export", "kasse.xlsx")
	if calctest.Updating() {
		require.NoError(t, os.WriteFile(list, []byte(export), 0o644))
		require.NoError(t, os.WriteFile(input, book.Bytes(), 0o644))
	}
	committed := func(path string) []byte {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		return data
	}
	const update = "UPDATE=1 go test ./templates"
	assert.Equal(t, export, string(committed(list)), update)
	assert.True(t, maps.Equal(workbooktest.Parts(t, book.Bytes()), workbooktest.Parts(t, committed(input))), update)

	gathered, err := intake.Gather(Model(), input, intake.Extras{})
	require.NoError(t, err)
	result := Model().Run(gathered.Inputs, calc.Options{})
	require.False(t, result.Failed(), result.Findings)
	assert.InEpsilon(t, typed.Item("bestand_Barwert").Value().Float(), result.Item("bestand_Barwert").Value().Float(), 1e-12)
}

package main

import (
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/workbook/workbooktest"
)

const coverXML = "xl/worksheets/sheet1.xml"

// A free RfB of one euro fails a vital check, and the stress is a replaced step.
const doubtfulFund = "kasse_RfB_frei = 1\nbwr_Stress = 1000\n"

func withCover(t *testing.T, result, pattern, replacement string) string {
	parts, found := partsOfFile(t, result), regexp.MustCompile(pattern)
	require.Regexp(t, found, parts[coverXML])
	parts[coverXML] = found.ReplaceAllString(parts[coverXML], replacement)
	return packed(t, parts)
}

func TestAChangedCoverIsADifference(t *testing.T) {
	slow(t)
	t.Parallel()
	_, result := fund{"alt", "bewertungsreserven example", doubtfulFund}.run(t)
	_, other := fund{"neu", "bewertungsreserven example", doubtfulFund + "bwr_NRB = 300_000"}.run(t)
	require.Empty(t, parseDiff(t, other, result, "--no-attribution").Changes["cover"])
	for _, edit := range []struct {
		pattern, replacement, section, name string
		onlyInTwins                         bool
	}{
		{`>Den Verträgen zugeteilt<`, `>Zuteilbar<`, "cover", "bwr_B", false},
		{`>Den Verträgen zugeteilt<`, `><`, "cover", "bwr_B", false},
		{`t="str"><f>bwr_Urteil_Abgang</f><v>[^<]*</v>`, `t="inlineStr"><is><t>entbehrlich</t></is>`, "typed_over", "", false},
		{`<f>bwr_B</f><v>[^<]*</v>`, ``, "cover", "bwr_B", false},
		{`>Warnungen<`, `>Anmerkungen<`, "cover", "", true},
		{`<f>bwr_B</f><v>`, `<f>bwr_B</f><v>1`, "cover", "bwr_B", false},
		{`<v>unter Vorbehalt</v>`, `<v>Urteil</v>`, "cover", "bwr_Urteil_Verbleib", false},
		{`>Nicht erfüllt: [^<]*<`, `><`, "cover", "bwr_Pruefung_Guthaben", false},
		{`>Nicht erfüllt: [^<]*<`, `>Keine.<`, "cover", "bwr_Pruefung_Guthaben", false},
		{`passt nicht`, `passt`, "cover", "bwr_Pruefung_Guthaben", false},
		{`>Sicherheitsreserve Stresstest<|>bwr_Stress = [^<]*<`, `><`, "cover", "bwr_Stress", false},
		{`t="str"><f>IF\(SUM[^<]*</f><v>aktuell</v>`, `t="inlineStr"><is><t>aktuell</t></is>`, "cover", "bavcalc_Status", false},
		{`Beispiel-Pensionskasse`, `Andere Kasse`, "cover", "'Deckblatt'!A2", false},
		{`>Nicht erfüllte Prüfungen<`, `>Hinweise<`, "cover", "'Deckblatt'!A6", false},
		{`Übersprungen; es fehlt`, `Berechnet ohne`, "cover", "", true},
	} {
		edited := withCover(t, result, edit.pattern, edit.replacement)
		for _, pair := range [][2]string{{result, edited}, {edited, result}, {other, edited}} {
			if pair[0] == other && edit.onlyInTwins {
				continue
			}
			changes := parseDiff(t, pair[0], pair[1], "--no-attribution").Changes[edit.section]
			if assert.NotEmpty(t, changes, edit.pattern) && edit.name != "" {
				assert.Equal(t, edit.name, changes[0].Name, edit.pattern)
			}
		}
	}
}

func TestACoverSurvivesSavingAndOtherFileNames(t *testing.T) {
	slow(t)
	t.Parallel()
	_, result := fund{"alt", "gutachten example", doubtfulFund}.run(t)
	renamed, again := filepath.Join(t.TempDir(), "Kasse (neu), final.xlsx"), filepath.Join(t.TempDir(), "neu.xlsx")
	writeInput(t, renamed, "gutachten example", doubtfulFund)
	for _, source := range []string{renamed, result} {
		mustRun(t, "run", source, "-o", again)
		mustRun(t, "diff", result, again)
	}
	assert.NotContains(t, mustRun(t, "diff", result, workbooktest.Recalculate(t, result)[0]).stdout, "note:")
}

func TestAReservationThatComesIsADifference(t *testing.T) {
	t.Parallel()
	_, sound := fund{"alt", "bewertungsreserven example", ""}.run(t)
	_, doubtful := fund{"neu", "bewertungsreserven example", "kasse_RfB_frei = 1"}.run(t)
	assert.Regexp(t, `bwr_Urteil_Abgang +"erforderlich" +-> +"erforderlich \(unter Vorbehalt\)"`, bavcalc("diff", sound, doubtful, "--no-attribution").stdout)
	assert.Regexp(t, `"name": "bwr_Urteil_Abgang",\s+"old": "erforderlich",\s+"new": "erforderlich",[^}]*"new_reserved": true`,
		bavcalc("diff", sound, doubtful, "--no-attribution", "--json").stdout)
}

func TestAReadersMarksAreNoDifference(t *testing.T) {
	t.Parallel()
	_, result := fund{"alt", "bewertungsreserven example", ""}.run(t)
	marked := withCover(t, result, `(<row r="9".*?)</row>`, `$1<c r="E9" t="inlineStr"><is><t>✓</t></is></c><c r="F9"><v>3800000</v></c></row>`)
	marked = withCover(t, marked, `(<row r="7"[^>]*>)`, `$1<c r="A7" t="inlineStr"><is><t>geprüft: MM</t></is></c>`)
	assert.Contains(t, mustRun(t, "diff", result, marked).stdout, "has additions, which are not compared: 'Deckblatt'!E9")
	mustRun(t, "diff", marked, result)
}

func TestAResultWithoutStoredValuesGetsOneLine(t *testing.T) {
	t.Parallel()
	_, result := fund{"alt", "rechnungszins example", ""}.run(t)
	parts := partsOfFile(t, result)
	for _, sheet := range sheetParts(parts) {
		parts[sheet] = regexp.MustCompile(`</f><v>[^<]*</v>`).ReplaceAllString(parts[sheet], "</f>")
	}
	bare := packed(t, parts)
	for _, pair := range [][2]string{{result, bare}, {bare, result}} {
		assert.Regexp(t, `^old: .*\nnew: .*\nnote: .* was saved without the values of its formulas.*\n\nThe workbooks differ.\n$`, bavcalc("diff", pair[0], pair[1]).stdout)
	}
}

func TestAnotherVersionIsNeitherStaleNorAChangedCover(t *testing.T) {
	slow(t)
	t.Parallel()
	old, fresh := filepath.Join(frozenFolder, "0.1.0", "gutachten"+frozenResultSuffix), filepath.Join(t.TempDir(), "neu.xlsx")
	mustRun(t, "run", old, "-o", fresh)
	assert.Empty(t, parseDiff(t, fresh, old, "--no-attribution").Changes["cover"])
	assert.NotRegexp(t, "stale|\nCover\n", bavcalc("diff", old, fresh, "--no-attribution").stdout)
	edited := packed(t, partsOfFile(t, old))
	workbooktest.Type(t, edited, "bwr_NRB", "300000")
	assert.Contains(t, bavcalc("diff", edited, fresh, "--no-attribution").stdout, "is stale")
	relabelled := withCover(t, old, `>Den Verträgen zugeteilt<`, `>Zuteilbar<`)
	assert.Len(t, parseDiff(t, relabelled, fresh, "--no-attribution").Changes["cover"], 1)
}

package spelling_test

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
)

var numbers = map[string]string{
	"0": "0", "007": "7", "-12": "-12", "+12": "12", ",5": "0.5", "-.5": "-0.5", "0,125": "0.125", "0.125": "0.125", "1234,567": "1234.567",
	"1.234,56": "1234.56", "1,234.56": "1234.56", "1.234.567": "1234567", "1,234,567": "1234567", "1’234.5": "1234.5",
	"1 234,5": "1234.5", "1  000": "1000", "1\u00a0234\u202f567": "1234567", "1\u2009234": "1234", "\u200b12\ufeff": "12",
	"−5": "-5", "– 5": "-5", "‑5": "-5", "5-": "-5", "1.234,50 - €": "-1234.5", "(1.234,50)": "-1234.5", "(12 TEUR)": "-12000",
	"1.234,-": "1234", "1.234,– €": "1234", "12,-- EUR": "12", "€ 12": "12", "-€12": "-12", "€-12": "-12", "€,50": "0.5", "12 Euro": "12",
	"TEUR 12": "12000", "12T€": "12000", "12 Tsd. €": "12000", "1,5 Mio.": "1500000", "EUR 1,5 Mio": "1500000", "Mio. € 2": "2000000",
	"2 Mrd. Euro": "2000000000", "1,5E+03": "1500", "1.5e-3": "0.0015", "12eur": "12",
	"3,5 %": "0.035", "3.5% p.a.": "0.035", "3,5 v. H.": "0.035", "4 ‰": "0.004", "35 bp": "0.0035", "1 Jahr": "1", "67 Jahre": "67",
}

var noNumbers = []string{
	"", "-", "€", ".", "1.", "1..2", "1,2,3", "12.34.567", "1.234.5", "1.234,567.8", "0.123,4", "1 2", "12 34,5", "1.234 567", "31.12.2025",
	"--5", "-5-", "(-5)", "(5", "5)", "5+", "1e", "1e999", "0x10", "NaN", "Inf", "1/2", "1-2", "12 $", "12 DM", "€ 5 €", "% 5", "5 Mio. %",
	"5 Mio. TEUR", "Tsd.5", "ca. 5", "<5", "5 bis 6", "1,5,-", "٣",
}

func TestNumbers(t *testing.T) {
	for text, want := range numbers {
		if n, ok := spelling.ParseNumber(text); assert.True(t, ok, text) {
			assert.False(t, n.Ambiguous(), text)
			assert.Equal(t, [2]string{want, want}, [2]string{n.Value(spelling.German).String(), n.Value(spelling.English).String()}, text)
		}
	}
	for _, text := range noNumbers {
		_, ok := spelling.ParseNumber(text)
		assert.False(t, ok, text)
	}
	for text, want := range map[string][2]string{"12.500": {"12500", "12.5"}, "-1,000 €": {"-1", "-1000"}} {
		n, _ := spelling.ParseNumber(text)
		assert.True(t, n.Ambiguous(), text)
		assert.Equal(t, want, [2]string{n.Value(spelling.German).String(), n.Value(spelling.English).String()})
	}
}

var grammars = []struct {
	style  spelling.Style
	digits *regexp.Regexp
	plain  *strings.Replacer
}{
	{spelling.German, regexp.MustCompile(`^-?((\d+|[1-9]\d{0,2}((\.\d{3})+|('\d{3})+))(,\d+)?|,\d+)$`), strings.NewReplacer(".", "", "'", "", ",", ".")},
	{spelling.English, regexp.MustCompile(`^-?((\d+|[1-9]\d{0,2}((,\d{3})+|('\d{3})+))(\.\d+)?|\.\d+)$`), strings.NewReplacer(",", "", "'", "")},
}

// Bare digits are held to a grammar and to shopspring/decimal.
func FuzzParseNumber(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	for _, text := range noNumbers {
		f.Add(text)
	}
	bare := regexp.MustCompile(`^-?[\d.,']{1,15}$`)
	f.Fuzz(func(t *testing.T, text string) {
		spelling.CutUnit(text)
		n, ok := spelling.ParseNumber(text)
		require.Equal(t, ok, n.Value(spelling.German).IsNumber() && n.Styles != 0)
		spaced, _ := spelling.ParseNumber("\u00a0" + text + " ")
		require.True(t, spaced.Styles == n.Styles && spaced.Value(spelling.German).Equal(n.Value(spelling.German)), "spaces change %q", text)
		if !bare.MatchString(text) {
			return
		}
		for _, g := range grammars {
			if require.Equal(t, g.digits.MatchString(text), n.Styles&g.style != 0, text); n.Styles&g.style != 0 {
				require.True(t, decimal.RequireFromString(g.plain.Replace(text)).Equal(n.Value(g.style).Decimal()), text)
			}
		}
	})
}

func TestAmountsAreReadAsTheyAreShown(t *testing.T) {
	for cents := -1; cents > -1e14 && cents < 1e14; cents = cents*-7 + 3 {
		want := calc.Shifted(calc.IntValue(cents), -2)
		for _, language := range []calc.Language{calc.German, calc.English} {
			n, _ := spelling.ParseNumber(calc.Euro.Format(want, language))
			assert.True(t, !n.Ambiguous() && n.Value(spelling.German).Equal(want), want)
		}
	}
}

func TestHeadings(t *testing.T) {
	for heading, power := range map[string]int{"Wert in TEUR": 3, "Wert (in Mio. €)": 6, "Wert [%]": -2, "Wert/Tsd. EUR": 3, "Wert, in 1000 €": 3, "Wert €": 0} {
		subject, unit := spelling.CutUnit(heading)
		assert.Equal(t, "Wert", subject, heading)
		assert.Equal(t, power, unit.Power, heading)
	}
	for _, heading := range []string{"Amateur", "Vorjahr", "Wert in USD", ""} {
		subject, unit := spelling.CutUnit(heading)
		assert.Equal(t, heading, subject)
		assert.Zero(t, unit)
	}
}

var dateTexts = []string{
	"31.03.2025", "31.3.2025", "31. 3. 2025", "31-03-2025", "2025-03-31", "2025/3/31", "31/03/2025", "3/31/2025", "20250331", "31032025",
	"31. März 2025", "31. Mrz. 2025", "31-MAR-2025", "March 31, 2025", "31st March 2025", "2025-03-31T00:00:00Z", "31.03.2025 23:59",
	"31.03.2025, 12:00 Uhr", "3/31/2025 12:00:00 AM", "2025–03–31",
}

var noDates = map[string]string{
	"31.03.25": "century", "31-Mar-25": "century", "3/31/25": "century", "01/02/2025": "either way", "29.02.2025": "expected", "00.00.0000": "expected",
	"13/13/2025": "expected", "03.2025": "expected", "2025": "expected", "310325": "century", "45747": "expected", "+1.+3.2025": "expected",
	"1. Ju 2025": "expected", "2025-03-31T23:00:00-02:00": "expected", "": "expected",
}

func TestDates(t *testing.T) {
	for _, text := range dateTexts {
		day, err := spelling.ParseDate(text)
		assert.NoError(t, err, text)
		assert.Equal(t, "2025-03-31", day.Format(time.DateOnly), text)
	}
	for text, want := range noDates {
		_, err := spelling.ParseDate(text)
		assert.ErrorContains(t, err, want, text)
	}
}

// Plain dates are held to package time, and any date must survive being written again.
func FuzzParseDate(f *testing.F) {
	for _, text := range dateTexts {
		f.Add(text)
	}
	for text := range noDates {
		f.Add(text)
	}
	layouts := []string{"02.01.2006", "2.1.2006", time.DateOnly, "2 January 2006"}
	f.Fuzz(func(t *testing.T, text string) {
		day, err := spelling.ParseDate(text)
		for _, layout := range layouts {
			if want, notSo := time.Parse(layout, text); notSo == nil {
				require.True(t, err == nil && want.Equal(day), text)
			}
			if err == nil {
				again, err := spelling.ParseDate(day.Format(layout))
				require.True(t, err == nil && again.Equal(day), text)
			}
		}
	})
}

package spelling

import (
	"regexp"
	"strings"
)

// Unit is a unit as it is typed with a number or in a heading.
type Unit struct {
	Power   int // of ten, which turns the number into euros, a fraction or years
	Measure Measure
}

var units = func() map[string]Unit {
	units := map[string]Unit{
		"": {}, "t€": {3, Money}, "teur": {3, Money}, "teuro": {3, Money}, "k€": {3, Money}, "keur": {3, Money}, "meur": {6, Money},
		"%": {-2, Percent}, "%pa": {-2, Percent}, "prozent": {-2, Percent}, "percent": {-2, Percent}, "vh": {-2, Percent},
		"‰": {-3, Percent}, "promille": {-3, Percent}, "bp": {-4, Percent}, "bps": {-4, Percent}, "basispunkte": {-4, Percent},
		"jahr": {0, Years}, "jahre": {0, Years}, "jahren": {0, Years}, "year": {0, Years}, "years": {0, Years},
	}
	multiples := map[string]int{"": 0, "tsd": 3, "tausend": 3, "mio": 6, "mill": 6, "million": 6, "millionen": 6, "mrd": 9, "milliarden": 9}
	for multiple, power := range multiples {
		for _, currency := range []string{"", "€", "eur", "euro"} {
			if multiple+currency != "" {
				units[multiple+currency] = Unit{power, Money}
			}
		}
	}
	return units
}()

var unitFiller = strings.NewReplacer(" ", "", ".", "")

// ParseUnit reads a text such as "TEUR", "Mio. €" or "% p. a.". The empty text is the Plain unit.
func ParseUnit(text string) (Unit, bool) {
	if unit, known := units[text]; known {
		return unit, true
	}
	unit, known := units[unitFiller.Replace(normalise(text))]
	return unit, known
}

var thousands = regexp.MustCompile(`^1[. ,]?000 ?(€|eur|euro)$`)

// CutUnit parts a heading such as "Rente in TEUR", "Zins [%]" or "TEUR" into its subject and its unit.
// Without a unit the subject is the whole heading.
func CutUnit(heading string) (subject string, unit Unit) {
	const marks, longest = " ([/,_", 24
	heading = Words(heading)
	text := strings.TrimRight(heading, ")]: ")
	for at := max(0, len(text)-longest); at < len(text); at++ {
		if at > 0 && strings.IndexByte(marks, text[at-1]) < 0 {
			continue
		}
		spelled := strings.TrimPrefix(normalise(text[at:]), "in ")
		unit, _ := ParseUnit(spelled)
		if thousands.MatchString(spelled) {
			unit = Unit{3, Money}
		}
		if unit.Measure != Plain {
			return strings.TrimRight(text[:at], marks), unit
		}
	}
	return heading, Unit{}
}

var (
	monthly = regexp.MustCompile(`(?i)(?:\b(?:pro|je|im|per|a) |/ ?)(?:monat|month|mon\b|mt\b|mo\b|m\b)|\bmonat(?:l\b|lich)|\bmtl\b|\bmonthly|\bp\. ?m\b|` +
		`\bmonats-?(?:betr|beitr|rente|wert|bez|leist|pr[aä]|zahl|pension|anw)|(?:rente|beitrag|betrag|€|eur)[ (]*monat\b`)
	otherPeriod = regexp.MustCompile(`(?i)(?:\b(?:pro|je|im|per) |/ ?)(?:quartal|quarter|halbjahr|woche|week)|(?:viertel|halb)j(?:ä|ae)hrlich|` +
		`wöchentlich|\bquarterly|\b(?:quartals|halbjahres|vierteljahres)-?(?:betr|beitr|rente|wert)`)
	otherCurrency = regexp.MustCompile(`\b(?:T?DM|DEM|D-Mark|T?CHF|S?[Ff]r\.|T?USD|GBP|JPY|SEK|DKK|NOK|PLN|CZK|HUF|ATS|CAD|AUD|Franken|Dollar|Pfund|Cent)(?:\PL|$)|[£¥$]`)
)

// Monthly reports whether a heading, a title or a number format says that amounts are those of a month.
func Monthly(text string) bool { return monthly.MatchString(strings.ReplaceAll(Words(text), "_", " ")) }

// Misfit reports whether such a text says that amounts are not euros, or, where they should be yearly, not those of a year.
func Misfit(text string, yearly bool) bool {
	text = strings.ReplaceAll(Words(text), "_", " ")
	return otherCurrency.MatchString(text) || yearly && (Monthly(text) || otherPeriod.MatchString(text))
}

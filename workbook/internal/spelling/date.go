package spelling

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"bavcalc/calc"
)

const timeOfDay = `(?:(?:t|,? )\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?:z| ?[ap]m| uhr)?)?$`

var (
	yearFirst   = regexp.MustCompile(`^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})` + timeOfDay)
	dayFirst    = regexp.MustCompile(`^(\d{1,2})(?:st|nd|rd|th)?(?:\. ?|-| )(\d{1,2}|\pL+)(?:\. ?|-| )(\d{2}|\d{4})` + timeOfDay)
	runTogether = regexp.MustCompile(`^(\d{1,2})(\pL{3})(\d{2}|\d{4})(?::\d\d:\d\d:\d\d(?:\.\d+)?)?$`) // as SAS writes it
	monthFirst  = regexp.MustCompile(`^(\pL+)\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$`)
	compact     = regexp.MustCompile(`^(?:((?:19|20|21)\d\d)([01]\d)(\d\d)|(\d?\d)(\d\d)((?:19|20|21)\d\d))$`)
	slashed     = regexp.MustCompile(`^(\d{1,2})/(\d{1,2})/(\d{2}|\d{4})` + timeOfDay)
)

var monthNames = [...]string{
	"januar jänner january", "februar february", "märz maerz mrz march", "april", "mai may", "juni june", "juli july",
	"august", "september", "oktober october", "november", "dezember december",
}

var (
	errNoDate    = calc.Errorf("expected a date like 31.12.2025")
	errNoCentury = calc.Errorf("the century is missing; type it like 31.12.2025")
	errEitherWay = calc.Errorf("day and month could be either way round; type it like 31.12.2025")
)

// Order is a set of ways to read a date with slashes.
type Order uint8

// The orders.
const (
	DayFirst   Order = 1 << iota // 31/12/2025
	MonthFirst                   // 12/31/2025
	EitherWay  = DayFirst | MonthFirst
)

// ParseDate reads a text such as "31.12.2025", "2025-12-31" or "31. Dezember 2025".
// The error says what to type instead.
func ParseDate(text string) (time.Time, error) {
	day, _, err := ParseDateIn(text, 0)
	return day, err
}

// ParseDateIn is ParseDate where other dates may have shown the order of day and month. It also
// returns the order that this text shows: none, one, or EitherWay where it is refused for want of one.
func ParseDateIn(text string, known Order) (time.Time, Order, error) {
	if day, ok := plainDate(text); ok {
		return day, 0, nil
	}
	text = normalise(text)
	if m := slashed.FindStringSubmatch(text); m != nil {
		return slashedDate(m[1], m[2], m[3], known)
	}
	day, err := spelledDate(text)
	return day, 0, err
}

// plainDate is the short way for 31.12.2025 and 2025-12-31.
func plainDate(text string) (time.Time, bool) {
	var year, month, day string
	switch {
	case len(text) != len(time.DateOnly):
		return time.Time{}, false
	case text[2] == '.' && text[5] == '.':
		year, month, day = text[6:], text[3:5], text[:2]
	case text[4] == '-' && text[7] == '-':
		year, month, day = text[:4], text[5:7], text[8:]
	}
	digits := 0
	for at := range len(text) {
		if isDigit(text[at]) {
			digits++
		}
	}
	t, err := date(year, month, day)
	return t, err == nil && digits == len(text)-2
}

func spelledDate(text string) (time.Time, error) {
	if m := yearFirst.FindStringSubmatch(text); m != nil {
		return date(m[1], m[2], m[3])
	}
	if m := dayFirst.FindStringSubmatch(text); m != nil {
		return date(m[3], m[2], m[1])
	}
	if m := runTogether.FindStringSubmatch(text); m != nil {
		return date(m[3], m[2], m[1])
	}
	if m := monthFirst.FindStringSubmatch(text); m != nil {
		return date(m[3], m[1], m[2])
	}
	// 20251231 and 31122025 cannot be confused, since no month is 19, 20 or 21.
	if m := compact.FindStringSubmatch(text); m != nil {
		return date(m[1]+m[6], m[2]+m[5], m[3]+m[4])
	}
	if len(text) < len("1011900") && MayLackCentury(text) {
		return time.Time{}, errNoCentury
	}
	return time.Time{}, errNoDate
}

// MayLackCentury reports whether digits can be a date without dots and century, as 10250 for 1.2.50.
func MayLackCentury(digits string) bool {
	_, err := time.Parse("020106", strings.Repeat("0", max(0, len("020106")-len(digits)))+digits)
	return err == nil
}

func slashedDate(first, second, year string, known Order) (time.Time, Order, error) {
	british, britishErr := date(year, second, first)
	american, americanErr := date(year, first, second)
	switch {
	case britishErr != nil && americanErr != nil:
		return time.Time{}, 0, britishErr
	case british.Equal(american):
		return british, 0, nil
	case americanErr != nil || britishErr == nil && known == DayFirst:
		return british, DayFirst, nil
	case britishErr != nil || known == MonthFirst:
		return american, MonthFirst, nil
	}
	return time.Time{}, EitherWay, errEitherWay
}

func date(year, month, day string) (time.Time, error) {
	if len(year) < 4 {
		return time.Time{}, errNoCentury
	}
	y, _ := strconv.Atoi(year) // the patterns admit only digits here
	d, _ := strconv.Atoi(day)
	m := monthNumber(month)
	t := time.Date(y, time.Month(m), d, 0, 0, 0, 0, time.UTC)
	if t.Day() != d || int(t.Month()) != m {
		return time.Time{}, errNoDate
	}
	return t, nil
}

func monthNumber(month string) int {
	if number, err := strconv.Atoi(month); err == nil {
		return number
	}
	for i, names := range monthNames {
		if len(month) >= 3 && strings.Contains(" "+names, " "+month) {
			return i + 1
		}
	}
	return 0
}

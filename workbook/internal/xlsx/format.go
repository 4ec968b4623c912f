package xlsx

import (
	"regexp"
	"strings"
)

// Format is what a number format tells about the meaning of a number.
type Format struct {
	Date      bool
	Time      bool   // a time or a duration, without a date
	Percent   bool   // the number is shown times 100
	Thousands int    // how many times the number is divided by 1000 to be shown
	Label     string // the fixed text that is shown with it, such as "TEUR"
	mask      string // where it has only fixed digits and fixed text: that text, with a digitMark for each digit
}

const digitMark = "\x00"

var (
	formatTokens   = regexp.MustCompile(`(?s)"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general|standard)|.`)
	trailingCommas = regexp.MustCompile(`[0#?](,+)(?:$|[^0#?,])`)
)

// builtInFormat describes the formats that a workbook names by number, since they follow the reader's locale.
func builtInFormat(id int) Format {
	return Format{
		Date:    id >= 14 && id <= 17 || id == 22,
		Time:    id >= 18 && id <= 21 || id >= 45 && id <= 47,
		Percent: id == 9 || id == 10,
	}
}

// ParseFormat reads the part of a format code that applies to positive numbers.
func ParseFormat(code string) Format {
	var symbols, label, mask strings.Builder
	for _, token := range formatTokens.FindAllString(code, -1) {
		if token == ";" {
			break
		}
		if text, isFixed := fixedText(token); isFixed {
			label.WriteString(text)
			mask.WriteString(text)
		} else if len(token) == 1 {
			symbols.WriteString(strings.ToLower(token))
			mask.WriteString(digitMark)
		}
	}
	s := symbols.String()
	f := Format{Label: strings.TrimSpace(label.String()), Percent: strings.Contains(s, "%")}
	if !strings.ContainsAny(s, "#?") && !strings.HasPrefix(s, "0") {
		f.Time = strings.ContainsAny(s, "hs:") && !strings.ContainsAny(s, "dy")
		f.Date = strings.ContainsAny(s, "dmy") && !f.Time
	}
	if commas := trailingCommas.FindStringSubmatch(s); commas != nil {
		f.Thousands = len(commas[1])
	}
	if s != "" && strings.Trim(s, "0") == "" {
		f.mask = mask.String()
	}
	return f
}

// fixedText returns what a token shows whatever the number is.
func fixedText(token string) (string, bool) {
	switch {
	case len(token) > 1 && token[0] == '"':
		return token[1 : len(token)-1], true
	case len(token) > 1 && token[0] == '\\':
		return token[1:], true
	case strings.HasPrefix(token, "[$"):
		currency, _, _ := strings.Cut(token[2:len(token)-1], "-")
		return currency, true
	}
	return token, token[0] >= 0x80 || token == " " || token == "-" || token == "$"
}

// Pad returns the digits of a whole number as a format like 00000 or "V"000-00 shows them.
// Any other format leaves them as they are.
func (f Format) Pad(digits string) string {
	if f.mask == "" || strings.Trim(digits, "0123456789") != "" {
		return digits
	}
	fixed := strings.Split(f.mask, digitMark)
	places := len(fixed) - 1
	digits = strings.Repeat("0", max(0, places-len(digits))) + digits
	shown := fixed[0] + digits[:len(digits)-places]
	for i, text := range fixed[1:] {
		shown += string(digits[len(digits)-places+i]) + text
	}
	return strings.TrimSpace(shown)
}

package main

import (
	"cmp"
	"os"
	"strings"

	"bavcalc/calc"
)

// takeLanguage sets the console's language, and returns the arguments without --lang, which every command takes.
func (c *console) takeLanguage(args []string) ([]string, error) {
	if isGerman(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"), displayLanguage())) {
		c.language = calc.German
	}
	var rest []string
	for i := 0; i < len(args); i++ {
		if args[i] == "--" {
			return append(rest, args[i:]...), nil
		}
		flag, word, joined := strings.Cut(args[i], "=")
		if flag != "--lang" {
			rest = append(rest, args[i])
			continue
		}
		if !joined && i+1 < len(args) {
			i++
			word = args[i]
		}
		language, known := map[string]calc.Language{"de": calc.German, "en": calc.English}[strings.ToLower(word)]
		if !known {
			return nil, calc.Errorf("--lang: found %q, expected de or en", word)
		}
		c.language = language
	}
	return rest, nil
}

// isGerman takes a locale such as de_DE.UTF-8 or de-AT.
func isGerman(locale string) bool {
	tag, _, _ := strings.Cut(strings.NewReplacer("_", "-", ".", "-", "@", "-").Replace(strings.ToLower(locale)), "-")
	return tag == "de" || tag == "german"
}

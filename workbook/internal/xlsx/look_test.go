package xlsx

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSectionsTellWhatAFormatShows(t *testing.T) {
	type shows struct {
		digits, text bool
		places       int
		label        string
	}
	for code, want := range map[string][]shows{
		"":                     {{true, true, -1, ""}},
		`#,##0.00\ "€";\-0.0`:  {{true, false, 2, "€"}, {true, false, 1, "-"}},
		";;;":                  {{}, {}, {}, {}},
		`"a;b"0`:               {{true, false, 0, "a;b"}},
		`0.00E+00;;;"nicht "@`: {{true, false, -1, ""}, {}, {}, {false, true, -1, "nicht"}},
	} {
		var found []shows
		for _, s := range Sections(code) {
			found = append(found, shows{s.Digits, s.Text, s.Places, s.Label})
		}
		assert.Equal(t, want, found, code)
	}
}

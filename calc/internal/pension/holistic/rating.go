package holistic

import (
	"strconv"
	"strings"

	"bavcalc/calc"
)

// Grade is a credit quality step. Its position in Grades is its number.
type Grade struct {
	Rating string
	PD     string
	others string // the agencies' other names for it, but for plus and minus
}

// Grades is the scale of the paper's section 4.2.
var Grades = []Grade{
	{"AAA", "0.002%", ""},
	{"AA", "0.01%", "Aa1 Aa2 Aa3"},
	{"A", "0.05%", "A1 A2 A3"},
	{"BBB", "0.24%", "Baa Baa1 Baa2 Baa3"},
	{"BB", "1.2%", "Ba Ba1 Ba2 Ba3"},
	{"B", "4.175%", "B1 B2 B3"},
	{"CCC", "4.175%", "CC C D Caa Caa1 Caa2 Caa3 Ca"},
}

// Unrated is the choice for an exposure without a rating.
const Unrated = "ohne"

// Spellings returns the rating and the agencies' other names for it.
func (g Grade) Spellings() []string {
	spellings := append([]string{g.Rating}, strings.Fields(g.others)...)
	if g.Rating != "AAA" {
		spellings = append(spellings, g.Rating+"+", g.Rating+"-", g.Rating+"−", g.Rating+"–")
	}
	return spellings
}

// Ratings returns the Choices of a rating, which may also be typed as its step.
func Ratings() []string {
	choices := make([]string, len(Grades))
	for step, grade := range Grades {
		choices[step] = strings.Join(append(grade.Spellings(), strconv.Itoa(step)), "|")
	}
	return choices
}

// RatingsOrNone is Ratings with Unrated.
func RatingsOrNone() []string {
	return append(Ratings(), Unrated+"|NR|unrated|ohne Rating|kein|keines")
}

// DefaultProbability returns the column PD, which also takes a rating, with its Default.
func DefaultProbability(otherwise string) calc.Figure {
	named := map[string]string{}
	for _, grade := range Grades {
		for _, spelling := range grade.Spellings() {
			named[spelling] = grade.PD
		}
	}
	return calc.Figure{
		Name: "PD", Label: "Ausfallwahrscheinlichkeit im Jahr", Unit: calc.Rate, Range: calc.Between(0, 0.5), Named: named, Default: otherwise,
	}
}

// Package projection turns members and a life table into expected payments. It is the kernel of the module
// bestand, and serves the kernels of other modules that need the same model. docs/bestand.md states the model.
//
// For one person, list Tafel.Needs() and call ReadBasis, Basis.Admits and Basis.Benefits.
// For the whole fund, list FundNeeds() and call ReadFund, then Fund.Project as often as needed.
package projection

import (
	"slices"
	"strings"
	"time"

	"bavcalc/calc"
)

// Sex selects one half of a life table.
type Sex uint8

// The sexes of a life table.
const (
	Male Sex = iota
	Female
)

// Status says what a member receives.
type Status uint8

// The statuses.
const (
	Active Status = iota
	Disabled
	Retired
	Survivor
)

var (
	sexChoices    = []string{"m|männlich|Mann|male|Herr|männl.|männl|man", "w|weiblich|Frau|f|female|weibl.|weibl|woman"}
	statusChoices = []string{
		"aktiv|Aktiver|Anwärter|Anwärterin|active|Aktive|Anwartschaft|Anw.",
		"invalide|invalid|Invalider|Invalidenrentner|disabled|Invalidin|Invalidenrentnerin|Invalidenrente|BU-Rentner|EM-Rentner|berufsunfähig|erwerbsgemindert",
		"rentner|Rentnerin|Altersrentner|retired|Altersrentnerin|Altersrente|Pensionär|Pensionärin|pensioner|retiree",
		"hinterblieben|Hinterbliebene|Hinterbliebener|Witwe|Witwer|survivor|Hinterbliebenenrente|Witwenrente|Witwerrente|Witwe/r|widow|widower",
	}
	sexWords, statusWords = firstSpellings(sexChoices), firstSpellings(statusChoices)
)

func firstSpellings(choices []string) []string {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i], _, _ = strings.Cut(choice, "|")
	}
	return words
}

// SexColumn declares the column Geschlecht, whose cells SexOf reads.
func SexColumn() calc.Figure {
	return calc.Figure{Name: "Geschlecht", Label: "Geschlecht", Unit: calc.Text, Choices: sexChoices}
}

// StatusColumn declares the column Status, whose cells StatusOf reads.
func StatusColumn() calc.Figure {
	return calc.Figure{Name: "Status", Label: "Status", Unit: calc.Text, Choices: statusChoices}
}

// SexOf reads a filled cell of a SexColumn.
func SexOf(v calc.Value) Sex { return Sex(slices.Index(sexWords, v.String())) }

// StatusOf reads a filled cell of a StatusColumn.
func StatusOf(v calc.Value) Status { return Status(slices.Index(statusWords, v.String())) }

func (s Sex) String() string    { return sexWords[s] }
func (s Status) String() string { return statusWords[s] }

// Other returns the sex of a spouse.
func (s Sex) Other() Sex { return 1 - s }

// Start returns time 0, the day after the Stichtag.
func Start(stichtag calc.Value) time.Time { return stichtag.Time().AddDate(0, 0, 1) }

// AgeAt returns the age at the birthday nearest to day.
func AgeAt(birth, day time.Time) int {
	bornYear, bornMonth, bornDay := birth.Date()
	year, month, dayOfMonth := day.Date()
	months := 12*(year-bornYear) + int(month-bornMonth)
	if dayOfMonth < bornDay {
		months--
	}
	return (months + 6) / 12
}

// Person is someone with a yearly pension of one euro, earned or in payment.
type Person struct {
	Sex             Sex
	Age             int // at time 0
	Status          Status
	RetirementAge   int     // counts for an active only
	DisabilityShare float64 // Invalidenquote
	SurvivorShare   float64 // Hinterbliebenenquote
}

// Kind is what members must share to be projected together. Their amounts may differ, as values are linear in them.
type Kind struct {
	Portfolio     int // a position in Fund.Portfolios
	Status        Status
	Sex           Sex
	Age           int
	RetirementAge int  // of an active, and not below Age; otherwise 0
	LeavesSpouse  bool // a death can start a survivor's pension
	PaidUp        bool // an active who neither pays nor accrues
	Unvested      int  // the last time at which an active who leaves forfeits the claim
}

// Kind returns the kind that p is of.
func (p Person) Kind() Kind {
	kind := Kind{Status: p.Status, Sex: p.Sex, Age: p.Age, LeavesSpouse: p.SurvivorShare > 0 && p.Status != Survivor}
	if p.Status == Active {
		kind.RetirementAge = max(p.RetirementAge, p.Age)
	}
	return kind
}

// Claims returns what goes with p's one euro.
func (p Person) Claims() Claims {
	return Claims{Own: 1, Disability: p.DisabilityShare, Survivor: p.SurvivorShare, Rest: max(0, 1-p.DisabilityShare)}
}

// activeYears returns the time at which an active retires, and 0 for anyone else.
func (k Kind) activeYears() int { return max(0, k.RetirementAge-k.Age) }

// SurvivorSex returns the sex of whoever draws the survivor's pension.
func (k Kind) SurvivorSex() Sex {
	if k.Status == Survivor {
		return k.Sex
	}
	return k.Sex.Other()
}

// Claims are the yearly pensions that a member has earned, or figures that go with each of them.
type Claims struct {
	Own        float64 // an active's old-age pension, or the pension in payment
	Disability float64
	Survivor   float64
	Rest       float64 // the part of Own that disability does not start, and that a disabled active draws from the retirement age
}

func (c Claims) plus(other Claims) Claims {
	return Claims{c.Own + other.Own, c.Disability + other.Disability, c.Survivor + other.Survivor, c.Rest + other.Rest}
}

func (c Claims) times(factor float64) Claims {
	return Claims{c.Own * factor, c.Disability * factor, c.Survivor * factor, c.Rest * factor}
}

// worth returns the value of the claims, given that of one euro of each.
func (c Claims) worth(unit Claims) float64 {
	return c.Own*unit.Own + c.Disability*unit.Disability + c.Survivor*unit.Survivor + c.Rest*unit.Rest
}

// Amounts is everything in which a projection is linear: of one member, or summed over members of one Kind.
type Amounts struct {
	Heads        float64
	Earned       Claims
	Accrual      Claims // what each further year as an active adds
	Contribution float64
	PaidIn       float64 // the contributions paid before time 0
}

func (a Amounts) plus(other Amounts) Amounts {
	return Amounts{
		a.Heads + other.Heads, a.Earned.plus(other.Earned), a.Accrual.plus(other.Accrual),
		a.Contribution + other.Contribution, a.PaidIn + other.PaidIn,
	}
}

package lifetable

import (
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"bavcalc/calc"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

const (
	topRows   = 30
	anyState  = "q" // a mortality that is not that of one state
	eitherSex = -1
)

var (
	sexWords    = [2]string{"m", "w"}
	ageHeadings = []string{"alter", "x", "y", "xy", "age", "vollendetesalter", "alterx", "altery"}
	sexNames    = [2][]string{{"maenner", "maennlich", "mann", "male", "males", "men", "m"}, {"frauen", "weiblich", "frau", "female", "females", "women", "w", "f"}}
	spelledAge  = regexp.MustCompile(`^(\d{1,3})(?: Jahre?| years?)?(?: und mehr| und älter|\+)?$`)
)

func ageIn(text string) (int, bool) {
	match := spelledAge.FindStringSubmatch(text)
	if match == nil {
		return 0, false
	}
	age, _ := strconv.Atoi(match[1]) // the pattern admits only digits
	return age, true
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(calc.Fold(spelling.Words(text)), func(r rune) bool { return !unicode.IsLetter(r) })
}

// sexIn finds the one sex that a text names, perhaps by its first letter.
func sexIn(text string, orLetter bool) (sex int, named bool) {
	var has [2]bool
	for _, word := range wordsOf(text) {
		for sex, names := range sexNames {
			has[sex] = has[sex] || slices.Contains(names, word) && (orLetter || len(word) > 1)
		}
	}
	return slices.Index(has[:], true), has[0] != has[1]
}

// wideColumn is a column of rates in a table that has no column for the sex.
type wideColumn struct {
	column, power int
	key           string // ours, or anyState
	letter, sex   int    // the sex that its x or y stands for, and the one that words give it
}

// readHeading understands headings such as qx, "q(y) in ‰", qxaa and "q Frauen".
func readHeading(table *calc.Definition, heading string, byState bool) (c wideColumn, known bool) {
	subject, unit := spelling.CutUnit(heading)
	c = wideColumn{power: unit.Power, letter: eitherSex, sex: eitherSex}
	words := wordsOf(subject)
	if sex, named := sexIn(subject, !byState && len(words) > 1); named {
		c.sex, words = sex, slices.DeleteFunc(words, func(word string) bool { return slices.Contains(sexNames[sex], word) })
	}
	symbol := strings.Join(words, "")
	for _, d := range table.Columns {
		same := func(name string) bool { return spelling.Letters(name) == symbol }
		if !d.IsKey() && (same(d.Name) || same(d.Label) || slices.ContainsFunc(d.Headings, same)) {
			c.key = d.Name
		}
	}
	if slices.Contains([]string{"q", "qx", "qy", "sterbewahrscheinlichkeit"}, symbol) || symbol == "" && c.sex != eitherSex {
		c.key = anyState
	}
	if at := strings.LastIndexAny(symbol, "xy"); at >= 0 && len(symbol) > 1 && len(symbol) <= len("qxaa") {
		c.letter = int(symbol[at] - 'x')
	}
	return c, c.key != ""
}

// wideHead is the row of headings of such a table.
type wideHead struct {
	row, age int
	columns  []wideColumn
	unread   []string
}

func (s sheet) wideHead(table *calc.Definition) (head wideHead, found bool) {
	for i, row := range s.Rows[:min(len(s.Rows), topRows)] {
		has := func(headings ...string) int {
			return slices.IndexFunc(row.Cells, func(cell xlsx.Cell) bool { return slices.Contains(headings, spelling.Letters(cell.Value.String())) })
		}
		if has("geschlecht") >= 0 {
			return head, false
		}
		age := has(ageHeadings...)
		if age < 0 {
			continue
		}
		head = wideHead{row: i, age: int(row.Cells[age].Column)}
		for _, cell := range row.Cells[age+1:] {
			heading := text(row, int(cell.Column))
			if c, known := readHeading(table, heading, has("qaa", "qxaa", "qyaa", "qaax", "qaay") >= 0); known && !s.repeatsAge(head, int(cell.Column)) {
				c.column = int(cell.Column)
				head.columns = append(head.columns, c)
			} else if heading != "" && !slices.Contains(ageHeadings, spelling.Letters(heading)) {
				head.unread = append(head.unread, heading)
			}
		}
		if head.columns != nil {
			return head, true
		}
	}
	return head, false
}

// repeatsAge tells the age y that heads the women's block from the spouse's age.
func (s sheet) repeatsAge(head wideHead, column int) bool {
	return spelling.Letters(text(s.Rows[head.row], column)) == "y" && !slices.ContainsFunc(s.Rows[head.row+1:], func(row xlsx.Row) bool {
		_, isAge := ageIn(text(row, head.age))
		return isAge && text(row, column) != text(row, head.age)
	})
}

// settleSexes gives each column its sex. Words count before x and y, unless a sheet has both letters:
// the Richttafeln print the widows' q(y) beside the men's rates.
func (s sheet) settleSexes(head wideHead) {
	var letters [2]int
	for _, c := range head.columns {
		if c.letter != eitherSex {
			letters[c.letter]++
		}
	}
	for i, c := range head.columns {
		named, isNamed := s.sexAbove(head.row, c.column)
		switch {
		case c.sex != eitherSex:
		case c.letter != eitherSex && (!isNamed || letters[0] > 0 && letters[1] > 0):
			head.columns[i].sex = c.letter
		case isNamed:
			head.columns[i].sex = named
		case letters[0] > 2*letters[1]:
			head.columns[i].sex = 0
		case letters[1] > 2*letters[0]:
			head.columns[i].sex = 1
		}
	}
}

// sexAbove looks for a sex above a column or to the left of that, then in the names of sheet and file.
func (s sheet) sexAbove(head, column int) (sex int, named bool) {
	for _, row := range slices.Backward(s.Rows[:head]) {
		for _, cell := range slices.Backward(row.Cells) {
			if sex, named = sexIn(cell.Value.String(), false); named && int(cell.Column) <= column {
				return sex, true
			}
		}
	}
	if sex, named = sexIn(s.Name, true); named {
		return sex, true
	}
	return sexIn(path.Base(s.name), true)
}

// wideTable gathers the rates of all sheets, by sex and age.
type wideTable struct {
	rates  [2]map[int]*rate
	filled [2][]string // the keys
	unread []string
}

func readWide(table *calc.Definition, sheets []sheet, choice string) (published, error) {
	all := wideTable{rates: [2]map[int]*rate{{}, {}}}
	for _, s := range sheets {
		head, found := s.wideHead(table)
		if !found || choice != "" && !strings.EqualFold(s.Name, choice) {
			continue
		}
		s.settleSexes(head)
		if !slices.ContainsFunc(head.columns, func(c wideColumn) bool { return c.sex != eitherSex }) {
			continue
		}
		if err := all.add(s, head); err != nil {
			return published{}, err
		}
	}
	if len(all.rates[0])+len(all.rates[1]) == 0 {
		return published{}, calc.Errorf("%s: %s", sheets[0].name, ErrOtherFile)
	}
	return all.published(sheets[0].name), nil
}

func (t *wideTable) add(s sheet, head wideHead) error {
	t.unread = append(t.unread, head.unread...)
	for _, c := range head.columns {
		for sex := range sexWords {
			if c.sex != sex && c.sex != eitherSex {
				continue
			}
			if slices.Contains(t.filled[sex], c.key) {
				return calc.Errorf("%s: this is a second column of %s for %s; keep one, or say in the headings which sex each is for",
					s.place(s.Rows[head.row], c.column), c.key, sexWords[sex])
			}
			t.filled[sex] = append(t.filled[sex], c.key)
			if err := t.addColumn(s, head, c, sex); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *wideTable) addColumn(s sheet, head wideHead, c wideColumn, sex int) error {
	for _, row := range s.Rows[head.row+1:] {
		age, isAge := ageIn(text(row, head.age))
		if dash, _ := spelling.Dash(text(row, c.column)); !isAge || text(row, c.column) == "" || dash {
			continue
		}
		v, err := s.number(row, c.column)
		if t.rates[sex][age] == nil {
			t.rates[sex][age] = &rate{age: age, line: int(row.Number), more: map[string]calc.Value{}}
		}
		if _, twice := t.rates[sex][age].more[c.key]; twice {
			err = calc.Errorf("%s: the age %d is there twice; give a file with one table", s.place(row, head.age), age)
		}
		if err != nil {
			return err
		}
		t.rates[sex][age].more[c.key] = calc.Shifted(v, c.power)
	}
	return nil
}

func (t *wideTable) published(file string) published {
	p := published{file: file, severity: calc.Note}
	var read []string
	lacksTrend := false
	for sex, word := range sexWords {
		if t.filled[sex] != nil {
			read, lacksTrend = append(read, word+": "+strings.Join(t.filled[sex], ", ")), lacksTrend || !slices.Contains(t.filled[sex], "Trend")
		}
		for _, age := range slices.Sorted(maps.Keys(t.rates[sex])) {
			r := *t.rates[sex][age]
			r.q, r.trend = r.more[anyState], calc.IntValue(0)
			for _, key := range t.filled[sex] {
				if _, filled := r.more[key]; !filled {
					r.more[key] = calc.Value{} // an empty cell of a column that is there is no zero
				}
			}
			delete(r.more, anyState)
			p.ages[sex] = append(p.ages[sex], r)
		}
	}
	p.how = calc.Say("is read with columns for each sex (%s)", strings.Join(read, "; "))
	if slices.Contains(slices.Concat(t.filled[:]...), anyState) {
		p.how = calc.Say("%s; q is taken for each state that has no column of its own", p.how)
	}
	if lacksTrend {
		p.severity, p.how = calc.Warning, calc.Say("%s; it has no trend, so mortality stays as it is and pensions may be undervalued", p.how)
	}
	if t.unread != nil {
		p.severity, p.how = calc.Warning, calc.Say("%s; not read: %s", p.how, strings.Join(t.unread, ", "))
	}
	return p
}

package read

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

// takeAsOwn reports whether a column is one of the user's own that is carried into the result.
func (l *list) takeAsOwn(words vocabulary, column int) bool {
	heading, key := l.heading(column), ""
	for _, rule := range words.rules {
		if rule.Own != "" && mapping.Key(rule.From) == mapping.Key(heading) {
			key = rule.Own
		}
	}
	if l.record != nil && column <= l.area.Right && !l.isKnown(column) && l.record[l.name+"."+heading].Role == "" {
		key = heading
	}
	if key == "" || slices.ContainsFunc(l.own, func(h header) bool { return calc.Fold(h.def.Name) == calc.Fold(key) }) {
		return false
	}
	l.own = append(l.own, header{def: &calc.Definition{Figure: calc.Figure{Name: key, Label: key}}, column: column, heading: heading})
	return true
}

// carryOwn takes a column as dates or numbers if all of it is plainly that, and otherwise as text.
func (l *list) carryOwn(table *calc.InputTable) {
	for _, h := range l.own {
		cells := l.cellsIn(h.column)
		var values []calc.Value
		for _, unit := range []calc.Unit{l.profileOf(cells).ownUnit(l.file.CSV != nil), calc.Text} {
			h.def.Unit, values = unit, make([]calc.Value, len(cells))
			reader := &cellReader{def: h.def, styles: l.styles, date1904: l.file.Book.Date1904, verbatim: true}
			for row, cell := range cells {
				reader.read(&values[row], cell)
			}
			if settle([]*cellReader{reader}); !slices.ContainsFunc(values, calc.Value.IsFault) {
				break
			}
		}
		for row, v := range values {
			if v.IsFault() {
				values[row] = calc.TextValue(textOf(cells[row]))
			}
		}
		table.Own, table.Columns[h.def.Name] = append(table.Own, h.def.Figure), calc.InputColumn{Values: values, Letter: xlsx.Letters(h.column)}
		l.recordColumn(mapping.ColumnRead, h.column, "mitgeführt als "+h.def.Name, l.profileOf(cells).Filled, calc.Value{}, calc.Value{})
	}
}

func asTexts(values []calc.Value, unit calc.Unit) {
	for row, v := range values {
		if v.IsNumber() {
			values[row] = calc.TextValue(unit.Format(v, calc.German))
		}
	}
}

// Profile is what a column's cells look like.
type Profile struct {
	Filled, Numbers, Dates int
	Fractions, Padded      int // numbers with decimals, and those that begin with a 0 as codes do
	Money, Percents        int // numbers that show such a unit
	texts                  int // cells stored as text
	Least, Most, Sum       float64
}

// ProfileOf looks at the cells of a file's column.
func ProfileOf(file *File, cells []xlsx.Cell) Profile {
	return (&reader{styles: cellStyles(file.Book)}).profileOf(cells)
}

func (r *reader) profileOf(cells []xlsx.Cell) Profile {
	var p Profile
	var styles spelling.Style
	var english float64
	for _, cell := range cells {
		text, style := textOf(cell), styleOf(r.styles, cell)
		if dash, _ := spelling.Dash(text); text == "" || dash || spelling.IsMissing(text) {
			continue
		}
		p.Filled++
		if cell.Kind == xlsx.Text {
			p.texts++
		}
		if cell.Kind == xlsx.Number && style.Date || cell.Kind != xlsx.Number && looksLikeDate(text) {
			p.Dates++
		} else if cell.Kind == xlsx.Number {
			measure := style.unit.Measure
			if style.Percent {
				measure = spelling.Percent
			}
			p.add(cell.Value.Float(), measure, style.Pad("1") != "1", false)
			english += cell.Value.Float()
		} else if number, ok := spelling.ParseNumber(text); ok {
			p.add(number.Value(spelling.German).Float(), number.Measure, len(text) > 1 && text[0] == '0' && text[1]-'0' <= 9, strings.ContainsAny(text, ".,"))
			if english += number.Value(spelling.English).Float(); number.Styles != spelling.Either {
				styles |= number.Styles
			}
		}
	}
	if styles == spelling.English {
		p.Sum = english
	}
	return p
}

func looksLikeDate(text string) bool {
	if len(text) < len("1.1.1900") || strings.Trim(text, "0123456789") == "" || !strings.Contains(text, "19") && !strings.Contains(text, "20") {
		return false
	}
	_, order, err := spelling.ParseDateIn(text, 0)
	return err == nil || order == spelling.EitherWay
}

func (p *Profile) add(x float64, measure spelling.Measure, padded, marked bool) {
	if p.Numbers++; p.Numbers == 1 {
		p.Least, p.Most = x, x
	}
	p.Least, p.Most, p.Sum = min(p.Least, x), max(p.Most, x), p.Sum+x
	count := func(counter *int, holds bool) {
		if holds {
			*counter++
		}
	}
	count(&p.Fractions, marked || x != float64(int64(x)))
	count(&p.Padded, padded)
	count(&p.Money, measure == spelling.Money)
	count(&p.Percents, measure == spelling.Percent)
}

// IsNumeric allows for a few words among the numbers.
func (p Profile) IsNumeric() bool { return p.Numbers > 0 && 5*p.Numbers >= 4*p.Filled && p.Padded == 0 }

func (p Profile) ownUnit(allText bool) calc.Unit {
	switch {
	case p.texts > 0 && !allText:
	case p.Dates == p.Filled:
		return calc.Date
	case p.Numbers == p.Filled && p.Padded == 0 && (p.texts == 0 || p.Fractions > 0):
		return calc.Number
	}
	return calc.Text
}

var (
	amountWord = regexp.MustCompile(`beitr|rente|praemie|betrag|kapital|guthaben|rueckst|reserve|steigerung|zuwachs|baustein|zahlung|zuschuss|` +
		`leistung|kosten|wert\b|eur\b|€|amount|premium|contribution|pension\b|value`)
	noAmountWord = regexp.MustCompile(`nr\b|nummer|\bno\b|\bid\b|plz|postleit|jahr(?:gang)?\b|alter\b|\bage\b|datum|beginn|code|kennz|\bkz\b|schluessel|tel|fax|iban|konto|blz`)
	wordBreaks   = strings.NewReplacer("_", " ")
)

// HoldsAmounts reports whether a column under this heading looks like one of euros.
func (p Profile) HoldsAmounts(heading string) bool {
	const oldest = 130
	words := wordBreaks.Replace(mapping.Key(heading))
	switch {
	case !p.IsNumeric() || p.Percents > 0 || p.Least == 0 && p.Most == 0:
		return false
	case p.Money > 0 || p.Fractions > 0 && p.Most > 3:
		return true
	case amountWord.MatchString(words):
		return !noAmountWord.MatchString(words) || p.Most > oldest && !p.holdsYears() && strings.Contains(words, "jahr")
	}
	return !noAmountWord.MatchString(words) && p.Most > oldest && p.Most < 1e7 && !p.holdsYears()
}

func (p Profile) holdsYears() bool { return p.Least >= 1900 && p.Most <= 2200 && p.Fractions == 0 }

func (p Profile) holdsRates(heading string) bool {
	_, unit := spelling.CutUnit(heading)
	return p.IsNumeric() && p.Most > 0 && (p.Percents > 0 || unit.Measure == spelling.Percent || p.Fractions > 0 && p.Most < 0.2 ||
		p.Most < 20 && p.Fractions > 0 && strings.Contains(mapping.Key(heading), "zins"))
}

// warnOfUnread records the columns that are not read, and warns where one may be a column that the table lacks.
func (l *list) warnOfUnread(table calc.InputTable) {
	var missing []*calc.Definition
	for _, d := range l.table.Columns {
		if !d.IsStep() && !d.Unlisted && !isFilled(table.Columns[d.Name].Values) {
			missing = append(missing, d)
		}
	}
	var amounts, rates []int
	for _, column := range l.unread {
		heading, profile := l.heading(column), l.profileOf(l.cellsIn(column))
		if heading == "" && profile.Filled == 0 {
			continue
		}
		why, total := "keine Spalte dieser Tabelle", calc.Value{}
		if profile.HoldsAmounts(heading) {
			total = mapping.Total(profile.Sum)
		}
		switch meant := meantColumn(heading, missing); {
		case l.mapping.Ignores(heading):
			why = "laut Zuordnung ausgelassen"
		case slices.ContainsFunc(l.vocabulary(l.table).headersFor(heading), func(h header) bool { return h.claim == withUnit }):
			why = "wiederholt eine gelesene Spalte in anderer Einheit"
		case l.feedsFormulas(column):
			why = "geht über Formeln in gelesene Spalten ein"
		case meant != nil && profile.Filled > 0:
			l.report(calc.Warning, l.name, l.cellPlace(l.sheet, l.area.Top, column),
				calc.Say("the column %s is not read; did you mean %s? Enter it on the sheet Zuordnung, under that name or under auslassen", quoted(heading), meant.Name))
		case profile.holdsRates(heading):
			rates = append(rates, column)
		case profile.HoldsAmounts(heading):
			amounts = append(amounts, column)
		}
		l.recordColumn(mapping.ColumnUnused, column, why, profile.Filled, total, calc.Value{})
	}
	l.warnOfUnreadFigures(amounts, missing, func(d *calc.Definition) bool { return d.Unit == calc.Euro })
	l.warnOfUnreadFigures(rates, missing, func(d *calc.Definition) bool { return d.Unit.IsPercent() })
}

func (l *list) warnOfUnreadFigures(columns []int, missing []*calc.Definition, suits func(*calc.Definition) bool) {
	var headings, keys []string
	for _, column := range columns {
		headings = append(headings, quoted(l.heading(column)))
	}
	for _, d := range missing {
		if suits(d) {
			keys = append(keys, d.Name)
		}
	}
	if headings != nil && keys != nil {
		l.report(calc.Warning, l.name, l.cellPlace(l.sheet, l.area.Top, columns[0]), calc.Say(
			"the figures under %s are not read, while the list has no %s; enter each heading on the sheet Zuordnung, under its column or under auslassen",
			strings.Join(headings, ", "), strings.Join(keys, ", ")))
	}
}

// feedsFormulas recognises a helper column, such as a monthly amount from which a known column works out the yearly one.
func (l *list) feedsFormulas(column int) bool {
	reference := regexp.MustCompile(`(?:^|[^\pL\d!_.])\$?` + xlsx.Letters(column) + `\$?\d|\[@?\[?` + regexp.QuoteMeta(l.heading(column)) + `\]`)
	return slices.ContainsFunc(l.headers, func(h header) bool {
		formula := l.rows[0].At(h.column).Formula
		return formula != nil && reference.MatchString(formula.Text)
	})
}

// meantColumn returns the column that a heading misses by a slip, or by further words as in "Beitrag mtl." and "Monatsbeitrag".
func meantColumn(heading string, missing []*calc.Definition) *calc.Definition {
	folded := calc.Fold(heading)
	words := strings.FieldsFunc(folded, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' })
	for _, d := range missing {
		key := calc.Fold(d.Name)
		named := func(word string) bool {
			return len(word) > 2 && word == key || len(key) > 4 && strings.HasSuffix(word, key)
		}
		if slices.ContainsFunc(words, named) || d.Parent.NearestColumn(heading) == d.Name || len(key) > 4 && d.Parent.NearestColumn(strings.ReplaceAll(folded, "ae", "a")) == d.Name {
			return d
		}
	}
	return nil
}

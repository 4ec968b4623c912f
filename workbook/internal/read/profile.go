package read

import (
	"regexp"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/mapping"
	"bavcalc/workbook/internal/spelling"
	"bavcalc/workbook/internal/xlsx"
)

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

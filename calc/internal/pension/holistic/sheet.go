package holistic

import (
	"regexp"

	"bavcalc/calc"
)

// Sheet is where a holistic balance sheet stands: in the single figures of a baseline, or in each
// row of a table of stresses, which has the key Bilanz.
//
// The caller declares Mittel, BE_fest, BE_variabel, RM and Verb. The Sheet adds the rest, with @ for
// the level of the baseline that it rests on.
type Sheet struct {
	Table   string // empty for a baseline
	Support string // the table that values the support of each sponsor
}

var item = regexp.MustCompile(`\{(\w+)\}`)

// own spells each {item} of a formula that stands in the sheet itself.
func (s Sheet) own(formula string) string {
	if s.Table == "" {
		return item.ReplaceAllString(formula, "hbs_${1}@")
	}
	return item.ReplaceAllString(formula, "[${1}]")
}

// Total returns the formula that adds a column of Support up for one sheet and grosses it up to all sponsors.
func (s Sheet) Total(column string) string {
	if s.Table == "" {
		return "hbs_Hochrechnung * SUM(" + s.Support + "." + column + ")"
	}
	return "hbs_Hochrechnung * SUMIFS(" + s.Support + "." + column + ", " + s.Support + ".Bilanz, [Bilanz])"
}

// Items returns the rest of the balance sheet: the gap, what closes it, and what remains.
func (s Sheet) Items() []calc.Figure {
	const open = "MAX(0, {Bedarf} - {Sponsor})"
	items := []calc.Figure{
		{Name: "TP", Label: "Technische Rückstellungen vor Kürzung", Formula: "{BE_fest} + {BE_variabel} + {RM}", Source: Paper.Section("1.3")},
		{Name: "Luecke", Label: "Lücke vor Sicherungsmechanismen", Formula: "{TP} + {Verb} - {Mittel}", Source: Paper.Section("4.2")},
		{
			Name: "Bedarf", Label: "Von den Trägern zu schließen", Source: Paper.Section("2.10"),
			Formula: `hbs_Sponsor_Anteil * CASE(hbs_Reihenfolge, "Träger zuerst", {Luecke}, ({Luecke} - hbs_Anteil_kuerzbar@ * {TP}))`,
		},
		{Name: "Sponsor", Label: "Arbeitgeberunterstützung", Formula: s.sponsor(), Source: Paper.Section("4.4")},
		{
			Name: "PSV", Label: "Pensions-Sicherungs-Verein", Source: Paper.Section("5"),
			Formula: s.unlessGiven("PSV", `IF(hbs_PSV_Schutz = "ja", CASE(hbs_PSV_Ansatz, "Ausgleich", `+open+", MIN("+open+", "+s.Total("Schutz")+")), 0)"),
		},
		{
			Name: "Kuerzung", Label: "Leistungskürzung", Source: Paper.Section("2.10"),
			Formula: s.unlessGiven("Kuerzung", "MAX(0, MIN({Luecke} - {Sponsor} - {PSV}, hbs_Anteil_kuerzbar@ * {TP}))"),
		},
		{Name: "NAV", Label: "Verfügbare Mittel (NAV)", Formula: "{Sponsor} + {PSV} + {Kuerzung} - {Luecke}", Source: Paper.Section("1.4")},
	}
	for i := range items {
		items[i].Unit, items[i].Formula = calc.Euro, s.own(items[i].Formula)
		if s.Table == "" {
			items[i].Name = "hbs_" + items[i].Name + "@"
		}
	}
	return items
}

// SponsorsValued is the condition under which the baseline's support is calculated from the list of sponsors.
const SponsorsValued = "AND(GIVEN(hbs_Traeger), NOT(GIVEN(hbs_Sponsor@)))"

func (s Sheet) sponsor() string {
	if s.Table == "" {
		return s.Total("Wert")
	}
	return "WHEN(" + SponsorsValued + ", " + s.Total("Wert") + ", hbs_Sponsor@)"
}

// unlessGiven holds an amount that was typed for the baseline, since nothing says how it would react.
func (s Sheet) unlessGiven(name, formula string) string {
	if s.Table == "" {
		return formula
	}
	return "WHEN(GIVEN(hbs_" + name + "@), hbs_" + name + "@, " + formula + ")"
}

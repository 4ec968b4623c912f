package layout

import (
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/sheet"
	"bavcalc/workbook/internal/xlsx"
)

// validation keeps Excel from taking a value that a run would refuse.
func validation(d *calc.Definition, area xlsx.Area) sheet.Validation {
	v := sheet.Validation{Area: area, Title: d.FullName, Prompt: strings.TrimSpace(d.Label + ". " + hintFor(d))}
	const endless = 1e13
	low, high := d.Possible().Limits()
	lowest, highest := calc.FloatValue(max(low, -endless)), calc.FloatValue(min(high, endless))
	spell := func(v calc.Value) string { return d.Unit.FormatPlaces(v, calc.German, -1) }
	switch {
	case d.Choices != nil:
		v.Words, v.Refusal = d.Words(), "Erlaubt: "+strings.Join(d.Words(), ", ")
		return v
	case d.Unit.IsText() || d.Named != nil:
		return v
	case high < endless:
		v.Refusal = "Erlaubt: " + spell(lowest) + " bis " + spell(highest)
	case low > -endless:
		v.Refusal = "Erlaubt: eine Zahl ab " + spell(lowest)
	default:
		v.Refusal = "Erlaubt: eine Zahl"
	}
	v.Low, v.High, v.Whole = lowest.String(), highest.String(), d.Unit.IsWhole()
	return v
}

// hintFor says what to type, and what an empty field means.
func hintFor(d *calc.Definition) string {
	parts := []string{d.Hint}
	if d.Choices != nil && d.Hint == "" {
		parts = append(parts, strings.Join(d.Words(), ", ")+".")
	}
	const shortFormula = 60
	formula, hasFormula := d.Declared()
	switch {
	case strings.Contains(d.Hint, "Leer:"):
	case d.Optional:
		parts = append(parts, "Darf leer bleiben.")
	case hasFormula && formula.MayBeRequired():
	case hasFormula && !formula.HasSwitch() && len(formula.Readable(calc.German)) <= shortFormula:
		parts = append(parts, "Leer: "+formula.Readable(calc.German)+".")
	case hasFormula || d.Kernel != nil:
		parts = append(parts, "Leer: wird berechnet.")
	}
	return strings.TrimSpace(strings.Join(parts, " "))
}

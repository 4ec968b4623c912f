// Package reference describes the declared names, for the terminal and for the manual.
package reference

import (
	"fmt"
	"strings"

	"bavcalc/calc"
)

// List returns a line for each name of a module, under the titles of its parts.
func List(model *calc.Model, module *calc.Module, language calc.Language) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %s\n", module.Name, calc.Say(module.Summary).In(language))
	walk(model, module, func(part *calc.Part) {
		if fmt.Fprintf(&text, "\n  %s\n", part.Title); part.Form != nil {
			fmt.Fprintf(&text, "    %s\n", summary(model, part.Form).In(language))
		}
	}, func(d *calc.Definition) { text.WriteString(line(d.FullName, d, language)) })
	return text.String()
}

// Describe returns all that is declared of one name.
func Describe(d *calc.Definition, language calc.Language) string {
	lines := []string{d.FullName + ": " + d.Label}
	add := func(key calc.Message, value string) {
		if value != "" {
			lines = append(lines, fmt.Sprintf("  %-8s %s", key.In(language), value))
		}
	}
	add(calc.Say("also"), d.Alias)
	add(calc.Say("kind"), kind(d).In(language))
	if !d.IsTable() {
		add(calc.Say("takes"), d.Takes().In(language))
	}
	add(calc.Say("value"), derivation(d, language))
	add(calc.Say("hint"), d.Hint)
	add(calc.Say("source"), d.Source.String())
	for _, column := range d.Columns {
		add(calc.Say("column"), column.Name+" ("+kind(column).In(language)+"): "+column.Label)
	}
	return strings.Join(lines, "\n")
}

// Markdown returns a module's page of the manual's reference.
func Markdown(model *calc.Model, module *calc.Module) string {
	var text strings.Builder
	fmt.Fprintf(&text, "# Names of `%s`\n\n%s.\n\nGenerated from the declarations. "+
		"[Inputs](../inputs.md) explains the kinds, and [Writing a module](../modules.md) the formulas.\n", module.Name, module.Summary)
	escape := strings.NewReplacer("|", `\|`).Replace
	heads := "" // written before a part's first row, since a form may have none
	walk(model, module, func(part *calc.Part) {
		fmt.Fprintf(&text, "\n## %s\n\n", part.Title)
		if part.Form != nil {
			fmt.Fprintf(&text, "%s.\n\n", summary(model, part.Form).English)
		}
		for _, check := range part.Checks {
			kind := "Check"
			if check.Vital {
				kind = "Vital check"
			}
			fmt.Fprintf(&text, "%s `%s`: %s.\n\n", kind, check.Name, check.Label)
		}
		heads = "| Name | Label | Kind | Unit | Value | Source |\n|---|---|---|---|---|---|\n"
	}, func(d *calc.Definition) {
		text.WriteString(heads)
		heads = ""
		value := derivation(d, calc.English)
		if _, isFormula := d.Declared(); isFormula {
			value = "`" + value + "`"
		}
		unit := d.Unit.Symbol()
		if d.Choices != nil {
			unit = strings.Join(d.Words(), ", ")
		}
		fmt.Fprintf(&text, "| `%s` | %s | %s | %s | %s | %s |\n", d.FullName, escape(d.Label), kind(d).English, unit, escape(value), d.Source)
	})
	return strings.TrimRight(strings.ReplaceAll(text.String(), "\n\n\n", "\n\n"), "\n") + "\n"
}

// walk visits a module's names, and of a form only the cells whose formulas reach outside it.
func walk(model *calc.Model, module *calc.Module, enter func(*calc.Part), visit func(*calc.Definition)) {
	var part *calc.Part
	for _, d := range model.Definitions() {
		if d.Module != module {
			continue
		}
		if d.Part != part {
			part = d.Part
			enter(part)
		}
		if !staysInForm(model, d) {
			visit(d)
		}
		for _, column := range d.Columns {
			visit(column)
		}
	}
}

func kind(d *calc.Definition) calc.Message {
	switch {
	case d.IsTable():
		return calc.Say("table")
	case d.Formula != "":
		return calc.Say("formula")
	case d.Parameter != nil || d.Table != nil && d.Table.Rows != nil:
		return calc.Say("parameter")
	case d.Optional || d.Default != "":
		return calc.Say("optional")
	case d.IsInput():
		return calc.Say("input")
	}
	return calc.Say("kernel")
}

func derivation(d *calc.Definition, language calc.Language) string {
	formula, isFormula := d.Declared()
	switch {
	case isFormula:
		return formula.Readable(language)
	case d.Parameter != nil:
		return strings.Join(d.History(language), "; ")
	case d.Kernel != nil:
		return d.Kernel.Method
	case !d.IsTable():
	case d.Table.Kernel != nil:
		return d.Table.Kernel.Method
	case d.Table.Rows != nil:
		return calc.Say("%d built-in rows", len(d.Table.Rows)).In(language)
	}
	return ""
}

package main

import (
	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/reference"
	"bavcalc/templates"
)

var namesCommand = command{
	name:      "names",
	arguments: "[MODULE|FORM|NAME]",
	summary:   calc.Say("List the names of all modules or of one, or describe one name"),
	help: func(c *console) string {
		return c.text("Any of them can be given in the input, which then replaces the step that would calculate it.")
	},
	define: func(*pflag.FlagSet) func(*console, []string) error { return names },
}

func names(c *console, args []string) error {
	model := templates.Model()
	switch {
	case len(args) > 1:
		return misuse("name one module or one figure")
	case len(args) == 0:
		for _, module := range model.Modules() {
			c.say(reference.List(model, module, c.language))
		}
	case model.Module(args[0]) != nil:
		c.say(reference.List(model, model.Module(args[0]), c.language))
	case model.Lookup(args[0]) != nil:
		c.say(reference.Describe(model.Lookup(args[0]), c.language))
	case reference.FormCalled(model, args[0]) != nil:
		c.say(reference.ListForm(model, reference.FormCalled(model, args[0]), c.language))
	default:
		return calc.Errorf("no module or figure is called %q%s", args[0], model.Suggest(args[0]))
	}
	return nil
}

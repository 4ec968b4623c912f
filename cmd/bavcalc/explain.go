package main

import (
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/explain"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
)

var explainCommand = command{
	name:      "explain",
	arguments: "RESULT NAME|CELL [flags]",
	summary:   calc.Say("Show the working behind a figure, down to the input cells"),
	help: func(c *console) string {
		return c.text(`It recalculates from the inputs inside the result, and says where the workbook stores another value.

Examples:
  bavcalc explain kasse-ergebnis.xlsx rz_hRz_A --depth 2
  bavcalc explain kasse-ergebnis.xlsx Zuteilung!E20
  bavcalc explain kasse-ergebnis.xlsx bwr_Vertraege.B --row V007
  bavcalc explain kasse-ergebnis.xlsx kasse_DRst --dependents`)
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var options explain.Options
		flags.StringVar(&options.Row, "row", "", "explain the row with this `KEY`, such as a member's ID; #3 is the third row")
		flags.IntVar(&options.Depth, "depth", 0, "follow only `N` steps (default all)")
		flags.BoolVar(&options.Dependents, "dependents", false, "go the other way: show what depends on the figure")
		return func(c *console, args []string) error {
			if options.Language = c.language; !flags.Changed("depth") {
				options.Depth = -1
			} else if options.Depth < 0 {
				return misuse("--depth takes a number of at least 0")
			}
			return explainFigure(c, args, options)
		}
	},
}

func explainFigure(c *console, args []string, options explain.Options) error {
	if len(args) != 2 {
		return misuse("name a result workbook, and a figure or a cell in it")
	}
	file, err := workbook.Open(args[0])
	if err != nil {
		return err
	}
	if !file.IsResult() {
		return calc.Errorf("%s is not a result; make one with: bavcalc run %[1]s", args[0])
	}
	model, target := templates.Model(), audit.Meaning{Names: args[1:], Row: calc.WholeColumn}
	if strings.Contains(args[1], "!") {
		if target, err = audit.MeaningOf(file, model, args[1]); err != nil {
			return err
		}
	}
	result := model.Run(file.Inputs(model), calc.Options{Only: file.Only(), Progress: c.progress})
	if result.Failed() {
		c.printFindings(c.complain, result.Findings)
		return exitError(exitBadInput)
	}
	text, err := explain.Figure(result, file.Stored(model), target, options)
	if err == nil {
		c.say(text)
	}
	return err
}

package main

import (
	"github.com/spf13/pflag"

	"bavcalc/calc"
)

const version = "0.2.0"

var versionCommand = command{
	name:    "version",
	summary: calc.Say("Print the program's version"),
	define: func(*pflag.FlagSet) func(*console, []string) error {
		return func(c *console, args []string) error {
			if len(args) > 0 {
				return misuse("version takes no arguments")
			}
			c.say("bavcalc " + version)
			return nil
		}
	},
}

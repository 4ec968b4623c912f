package main

import (
	"encoding/json"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
)

// exitFound ends diff and verify when they have found something.
const exitFound = 1

var dumpCommand = command{
	name:      "dump",
	arguments: "FILE",
	summary:   calc.Say("Print a workbook as stable text, for git diff"),
	help: func(c *console) string {
		return c.text(`To make git diff use it:
  echo '*.xlsx diff=bavcalc' >> .gitattributes
  git config diff.bavcalc.textconv 'bavcalc dump'`)
	},
	define: func(*pflag.FlagSet) func(*console, []string) error { return dump },
}

func dump(c *console, args []string) error {
	if len(args) != 1 {
		return misuse("name one workbook")
	}
	file, err := workbook.Open(args[0])
	if err != nil {
		return err
	}
	lines, err := audit.Dump(file, templates.Model())
	if err == nil {
		c.say(strings.Join(lines, "\n"))
	}
	return err
}

func sayJSON[Document diffDocument | verifyDocument](c *console, document Document) error {
	text, err := json.MarshalIndent(document, "", "  ")
	if err == nil {
		c.sayEncoded(text)
	}
	return err
}

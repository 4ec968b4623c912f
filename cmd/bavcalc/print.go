package main

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/templates"
)

func printResult(c *console, result *calc.Result, t *task) {
	heading := oneLine(job.FundName(result))
	if date := result.Date(); date.IsNumber() {
		heading = strings.TrimPrefix(heading+", "+calc.Date.Format(date, c.language), ", ")
	}
	if heading != "" {
		c.say(heading + "\n")
	}
	printSummary(c, result)
	for _, it := range result.Replaced() {
		if place := result.Inputs.Place(it.Definition, calc.WholeColumn); place != (calc.Place{}) {
			c.sayf("replaced: %s, from %s", it.FullName, place)
		} else {
			c.sayf("replaced: %s", it.FullName)
		}
	}
	for _, skipped := range result.Skipped {
		c.sayf("skipped: %s: %s (needs %s)", skipped.Module.Title, skipped.Part.Title, calc.Abridge(skipped.Lacks))
	}
	if unused := namesOf(result.Unused); len(unused) > 0 && len(result.Only) == 0 {
		c.say(c.text("not needed: %s", strings.Join(unused, ", ")))
	}
	c.printFindings(c.say, result.Findings)
	for _, table := range job.Report(result, version).ExternalTables() {
		c.sayf("Wrote %s, since %s is longer than a sheet.", job.ExternalPath(t.output, table), table)
	}
	if c.sayf("Wrote %s.", t.output); t.filled != "" {
		c.sayf("Wrote %s.", t.filled)
	}
}

func printSummary(c *console, result *calc.Result) {
	items, labelWidth, valueWidth := result.Summary(), 0, 0
	for _, it := range items {
		labelWidth = max(labelWidth, utf8.RuneCountInString(it.Label))
		valueWidth = max(valueWidth, utf8.RuneCountInString(c.shown(result.Shown(it, 0), it.Unit)))
	}
	for i, it := range items {
		if i == 0 || it.Module != items[i-1].Module {
			c.say(it.Module.Title)
		}
		c.say(fmt.Sprintf("  %-*s  %*s  %s", labelWidth, it.Label, valueWidth, c.shown(result.Shown(it, 0), it.Unit), it.Name))
		if i == len(items)-1 || it.Module != items[i+1].Module {
			c.say("")
		}
	}
}

func (c *console) shown(v calc.Value, unit calc.Unit) string {
	if unit == calc.Euro {
		return unit.Format(v, c.language) + " €"
	}
	return oneLine(unit.Format(v, c.language))
}

func namesOf(definitions []*calc.Definition) []string {
	names := []string{}
	for _, d := range definitions {
		names = append(names, d.FullName)
	}
	return names
}

// printFailure lists the warnings too: a misspelled name often explains an error.
func printFailure(c *console, result *calc.Result, input string) {
	c.printFindings(c.complain, result.Findings)
	c.complainf("No result was written for %s.", input)
}

func (c *console) printFindings(say func(string), findings []calc.Finding) {
	var lines []string
	for _, finding := range findings {
		lines = append(lines, c.text("%s: %s", severityWords[finding.Severity], templates.Model().Describe(finding, c.language)))
	}
	c.printAbridged(say, lines, calc.Say("; 'bavcalc run --findings FILE' lists them"))
}

var severityWords = [...]calc.Message{calc.Error: calc.Say("error"), calc.Warning: calc.Say("warning"), calc.Note: calc.Say("note")}

// mostLines keeps the first faults from scrolling out of reach.
const mostLines = 100

func (c *console) printAbridged(say func(string), lines []string, remedy calc.Message) {
	for _, line := range lines[:min(len(lines), mostLines)] {
		say(oneLine(line))
	}
	if len(lines) > mostLines {
		say(c.text("and %d more lines%s", len(lines)-mostLines, remedy))
	}
}

// counted returns "1 row" or "3 rows".
func counted(n int, one, several calc.Message) calc.Message {
	if n == 1 {
		return calc.Say("1 %s", one)
	}
	return calc.Say("%d %s", n, several)
}

func rowsCounted(n int) calc.Message { return counted(n, calc.Say("row"), calc.Say("rows")) }

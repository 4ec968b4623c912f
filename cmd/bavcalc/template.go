package main

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
)

var templateCommand = command{
	name:      "template",
	arguments: "MODULE... [flags]",
	summary:   calc.Say("Write an input workbook: blank, for your own files, with an example, or for next year"),
	help: func(c *console) string {
		var lines []string
		for _, choice := range templates.Choices() {
			lines = append(lines, fmt.Sprintf("  %-19s %s", choice.Name, c.text(choice.Summary)))
		}
		return c.text(`Modules:
%s

With --map, the sheet Zuordnung is proposed from the headings and values of your own files, and each guess is marked.
With --from, settings, histories, opening values and that sheet carry over, and the year's own figures are blank.
The modules are those of the files or of RESULT unless you name some.

Examples:
  bavcalc template rechnungszins bewertungsreserven -o kasse-2025.xlsx
  bavcalc template gutachten --map bestandsabzug.csv tafel.xlsx -o kasse-2025.xlsx
  bavcalc template --from kasse-2025-ergebnis.xlsx`, strings.Join(lines, "\n"))
	},
	define: func(flags *pflag.FlagSet) func(*console, []string) error {
		var job templateJob
		flags.StringVarP(&job.output, "output", "o", "", "write to `FILE` (default: named after the modules, or after RESULT)")
		flags.BoolVar(&job.example, "example", false, "fill it with a made-up fund")
		flags.StringArrayVar(&job.mapped, "map", nil, "propose the mapping for your own `FILE`; further files may follow")
		flags.StringVar(&job.from, "from", "", "start the year after the result workbook `RESULT`")
		flags.BoolVar(&job.force, "force", false, "write even over a workbook that has entries")
		return job.run
	},
}

type templateJob struct {
	output, from   string
	mapped         []string
	example, force bool
}

func (j *templateJob) run(c *console, names []string) error {
	template, err := j.template(c, names)
	if err != nil {
		return err
	}
	var content bytes.Buffer
	if err := errors.Join(checkExtension(j.output), template.Write(&content)); err != nil {
		return err
	}
	written, err := workbook.Load(content.Bytes(), workbook.Identify(j.output, content.Bytes()))
	if err != nil {
		return err
	}
	if existing, err := workbook.Open(j.output); err == nil && !j.force && existing.Source != written.Source && hasEntries(existing) {
		return calc.Errorf("%s already has entries; choose another name with -o, or add --force", j.output)
	}
	if err := workbook.Save(j.output, writing(content.Bytes())); err != nil {
		return err
	}
	if j.from != "" {
		printCarried(c, written)
	}
	next, file := calc.Say("Fill it in, then"), j.output
	if j.example {
		next = calc.Say("Next")
	} else if j.mapped != nil {
		next = calc.Say("Confirm the sheet Zuordnung and fill in the rest, then")
	}
	if strings.Contains(file, " ") {
		file = `"` + file + `"`
	}
	c.sayf("Wrote %s. %s: bavcalc run %s", j.output, next, file)
	return nil
}

// template also settles the name of the output.
func (j *templateJob) template(c *console, names []string) (workbook.Template, error) {
	switch {
	case j.from != "" && j.example:
		return workbook.Template{}, misuse("choose either --example or --from")
	case j.mapped != nil && (j.from != "" || j.example):
		return workbook.Template{}, misuse("--map goes with neither --example nor --from")
	case j.mapped != nil:
		return j.proposed(c, names)
	case j.from != "":
		return j.nextYear(c, names)
	case len(names) == 0:
		return workbook.Template{}, misuse("name a module, such as gutachten")
	case j.output == "" && j.example:
		j.output = strings.Join(names, "-") + "-beispiel.xlsx"
	case j.output == "":
		j.output = strings.Join(names, "-") + ".xlsx"
	}
	return templates.New(names, j.example)
}

func hasEntries(file *workbook.File) bool {
	model := templates.Model()
	return slices.ContainsFunc(model.Definitions(), file.Inputs(model).Has)
}

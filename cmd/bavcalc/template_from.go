package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"bavcalc/calc"
	"bavcalc/cmd/bavcalc/internal/job"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
	"bavcalc/workbook/intake"
)

// nextYear returns the template that follows a workbook. The declarations say what carries over.
func (r *templateRequest) nextYear(c *console, names []string) (workbook.Template, error) {
	last, err := job.LoadWhole(r.from)
	if err != nil {
		return workbook.Template{}, err
	}
	result := templates.Model().Run(last.Inputs, calc.Options{Only: last.Only, Progress: c.progress})
	if result.Failed() {
		c.printFindings(c.complain, result.Findings)
		return workbook.Template{}, calc.Errorf("%s gives no result, so nothing can be carried over", r.from)
	}
	chosen := len(names) > 0
	if !chosen {
		if names = modulesOf(result); len(names) == 0 {
			return workbook.Template{}, misuse("name a module, such as gutachten")
		}
	}
	template, err := templates.New(names, false)
	if err != nil {
		return template, err
	}
	keepForms(&template, result, chosen)
	template.Values = intake.NextYear(result)
	if !template.Values.Has(lastYearsList()) {
		forgetModule(template.Values, lastYearsList().Module)
	}
	template.Notice = "Vorbelegt aus " + filepath.Base(r.from) + ". Bitte prüfen Sie die übernommenen Werte."
	if r.output == "" {
		r.output = nextYearsName(r.from, yearsOf(result))
	}
	if len(result.Only) > 0 {
		c.complainf("warning: %s", calc.Say("%s was limited to %s, so histories may lack its year", r.from, strings.Join(result.Only, ", ")))
	}
	if err := job.RefuseToReplace(r.output, last.Paths); err != nil {
		return template, err
	}
	if err := warnOfDropped(c, r.from, result, template.Values); err != nil {
		return template, err
	}
	if slices.Contains(template.Modules, lastYearsList().Module) {
		r.beside = job.MoveLongCopies(result, template.Values, r.output)
	}
	return template, nil
}

// keepForms offers the official forms that last year's workbook has. Unless modules were chosen, these replace the usual ones:
// a Pensionsfonds uses the same modules as a Pensionskasse, but files other forms.
func keepForms(template *workbook.Template, last *calc.Result, chosen bool) {
	kept, filed := map[*calc.Form]bool{}, false
	for _, d := range last.Model.Definitions() {
		if _, named := last.Inputs.Values[d.Name]; d.Form() == nil || !named && last.Item(d.Name) == nil {
			continue
		}
		if kept[d.Form()] = true; d.Form().OnRequest {
			template.Always, filed = append(template.Always, d.Name), true
		}
	}
	if filed && !chosen {
		template.Forms = slices.DeleteFunc(template.Forms, func(form workbook.Form) bool { return form.Official != nil && !kept[form.Official] })
	}
}

func lastYearsList() *calc.Definition { return templates.Model().Lookup("bestand_Vorjahr") }

// forgetModule keeps last year's basis from starting a movement for which there is no list.
func forgetModule(next *calc.Inputs, module *calc.Module) {
	for _, d := range templates.Model().Definitions() {
		if d.Module == module {
			delete(next.Values, d.Name)
			delete(next.Tables, d.Name)
		}
	}
}

func warnOfDropped(c *console, path string, result *calc.Result, next *calc.Inputs) error {
	file, err := workbook.Open(path)
	if err != nil {
		return err
	}
	dropped, err := audit.Dropped(file, result, next)
	c.printFindings(c.complain, dropped)
	return err
}

// modulesOf names the templates of the modules that a run drew on, and the movement if it valued a list of members.
func modulesOf(result *calc.Result) []string {
	var names []string
	for _, choice := range templates.Choices() {
		if choice.Name == lastYearsList().Module.Name && result.Needed(result.Model.Original(lastYearsList())) ||
			slices.ContainsFunc(result.Items(), func(it *calc.Item) bool { return it.Module.Name == choice.Name && result.Needed(it.Definition) }) {
			names = append(names, choice.Name)
		}
	}
	return names
}

// yearsOf returns the years after which a result may be named, the likelier first.
// A recalculation in spring belongs to the balance sheet before it.
func yearsOf(result *calc.Result) []int {
	var years []int
	if it := result.Item("bwr_Jahr"); it != nil && it.Value().IsNumber() {
		years = append(years, it.Value().Int())
	}
	if date := result.Date(); date.IsNumber() {
		years = append(years, date.Time().Year())
	}
	return years
}

// nextYearsName turns kasse-2025-ergebnis.xlsx, and kasse-ergebnis.xlsx of 2025, into kasse-2026.xlsx.
func nextYearsName(last string, years []int) string {
	folder, name := filepath.Split(strings.TrimSuffix(job.Stem(last), job.ResultSuffix))
	if len(years) == 0 {
		return folder + name + "-folgejahr.xlsx"
	}
	for _, year := range years {
		if at := strings.LastIndex(name, strconv.Itoa(year)); at >= 0 {
			return folder + name[:at] + strconv.Itoa(year+1) + name[at+len(strconv.Itoa(year)):] + ".xlsx"
		}
	}
	return folder + name + "-" + strconv.Itoa(years[0]+1) + ".xlsx"
}

// printCarried names what the written workbook holds, which may be less than last year's if modules were named.
func printCarried(c *console, file *workbook.File) {
	model := templates.Model()
	inputs := file.Inputs(model)
	c.sayf("Carried over:")
	var form *calc.Form
	for _, d := range model.Definitions() {
		switch {
		case !inputs.Has(d) || d.Form() != nil && d.Form() == form:
		case d.Form() != nil:
			form = d.Form()
			filled := slices.DeleteFunc(form.Names(), func(name string) bool { return !inputs.Has(model.Lookup(name)) })
			c.say(fmt.Sprintf("  %-33s %s (%s)", form.Code, form.Title, counted(len(filled), calc.Say("cell"), calc.Say("cells")).In(c.language)))
		case d.IsTable():
			c.say(fmt.Sprintf("  %-33s %s (%s)", d.Name, d.Label, rowsCounted(inputs.Tables[d.Name].Length).In(c.language)))
		default:
			c.say(fmt.Sprintf("  %-33s %s", d.Name, d.Label))
		}
	}
}

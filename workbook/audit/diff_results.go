package audit

import (
	"errors"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/calc/parallel"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
)

// compareResults compares two results as they are stored. It recalculates each once, to tell whether it is stale.
func (c *Comparison) compareResults() error {
	var was, is examination
	var running parallel.Group
	running.Go(func() { was = examine(c.oldFile, c.model, c.old) })
	is = examine(c.newFile, c.model, c.new)
	if running.Wait(); was.err != nil || is.err != nil {
		return errors.Join(was.err, is.err)
	}
	c.oldRun, c.newRun = was.run, is.run
	c.noteFreshness(&c.Old, was)
	c.noteFreshness(&c.New, is)
	c.compareByName()
	c.compareCovers()
	if !c.Old.valueless {
		c.compareOpenings()
	}
	c.noteMarks(was.marks, is.marks)
	c.noteMarks(is.marks, was.marks)
	return nil
}

// examination is what a result shows by itself.
type examination struct {
	run *calc.Result
	freshness
	marks *verifier // has looked only for additions, and for what a sheet hides or misstates
	err   error
}

func examine(file *workbook.File, model *calc.Model, book *content.Book) examination {
	e := examination{marks: newVerifier(file, model, book)}
	var inputs *calc.Inputs
	if e.marks.flat { // a constant over a default is then no entry
		inputs = originalInputs(file, model, book)
	} else {
		inputs = file.Inputs(model)
	}
	if e.run = model.Run(inputs, calc.Options{Only: file.Only()}); e.marks.unvalued {
		restoreKeys(book, e.run)
	} else {
		e.freshness, e.err = freshnessOf(file, book, e.run)
	}
	e.marks.findPlainAdditions()
	if err := errors.Join(e.err, e.marks.sortAdditions(), e.marks.noteLooks()); err != nil {
		e.err = calc.Errorf("%s: %s", file.Name, err)
	}
	return e
}

func (c *Comparison) noteFreshness(side *Side, e examination) {
	if side.valueless = e.marks.unvalued; side.valueless {
		c.note(calc.Say("%s was saved without the values of its formulas, so these are not compared; open and save it in Excel", side.Name))
	}
	if side.flat = e.marks.flat; side.flat {
		c.note(calc.Say("%s was saved with values in place of all formulas, so only its values are compared", side.Name))
	}
	side.Stale, c.Notes, c.departed = e.stale != nil, slices.Concat(c.Notes, e.stale, e.corrected), append(c.departed, e.departed...)
}

// restoreKeys lets rows be matched whose keys are formulas.
func restoreKeys(book *content.Book, run *calc.Result) {
	for _, table := range book.Tables {
		for _, key := range table.Keys() {
			if it := run.Item(key.Name); it != nil && it.Length == table.Length && key.Formulas() != nil {
				key.Values = it.Values
			}
		}
	}
}

// noteMarks names the ticks, notes and sheets that only one of the results has, and what only it hides or misstates.
func (c *Comparison) noteMarks(own, other *verifier) {
	shared := map[Addition]bool{}
	for _, addition := range other.Additions {
		shared[addition] = true
	}
	var places []string
	for _, addition := range own.Additions {
		if !shared[addition] {
			places = append(places, addition.Place.String())
		}
	}
	if places != nil {
		c.note(calc.Say("%s has additions, which are not compared: %s", own.file.Name, calc.Abridge(places)))
	}
	for _, finding := range own.Findings {
		if !slices.Contains(other.Findings, finding) {
			c.note(calc.Say("%s: %s", strings.TrimSuffix(own.file.Name+": "+finding.Place.String()+": "+finding.Name, ": "), finding.Text))
		}
	}
	for _, remark := range own.Remarks {
		if !slices.Contains(other.Remarks, remark) {
			c.note(calc.Say("%s: %s", own.file.Name, remark))
		}
	}
}

// nameCorrections gives each change of method the corrections that move its result, and says once what each was.
// In a stale result an edit may be the cause as well, so none is named.
func (c *Comparison) nameCorrections() {
	if c.Old.Stale || c.New.Stale {
		return
	}
	var said []*calc.Correction
	for _, m := range c.Attributions {
		at := slices.IndexFunc(m.Parts, func(part Part) bool { return part.Cause == Method })
		if at < 0 {
			continue
		}
		var reaching []*calc.Correction
		for _, d := range c.departed {
			if d.Name == m.Name {
				reaching = append(reaching, d.corrections...)
			}
		}
		m.Parts[at].Corrections = namesOfCorrections(reaching)
		for _, correction := range reaching {
			if !slices.Contains(said, correction) {
				said = append(said, correction)
				c.note(calc.Say("correction %s in %s: %s", correction.Name, correction.Version, correction.Text))
			}
		}
	}
}

package audit

import (
	"slices"

	"bavcalc/calc"
	"bavcalc/calc/parallel"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/content"
)

// compareResults compares two results as they are stored. It recalculates each once, to tell whether it is stale.
func (c *Comparison) compareResults() error {
	run := func(file *workbook.File) *calc.Result {
		return c.model.Run(file.Inputs(c.model), calc.Options{Only: file.Only()})
	}
	var running parallel.Group
	running.Go(func() { c.oldRun = run(c.oldFile) })
	c.newRun = run(c.newFile)
	running.Wait()
	c.examine(&c.Old, c.old, c.oldRun)
	c.examine(&c.New, c.new, c.newRun)
	c.compareByName()
	c.compareCovers()
	if !c.Old.valueless {
		c.compareOpenings()
	}
	return c.noteAdditions()
}

func (c *Comparison) examine(side *Side, book *content.Book, run *calc.Result) {
	if side.valueless = book.LacksValues(); side.valueless {
		c.note(calc.Say("%s was saved without the values of its formulas, so these are not compared; open and save it in Excel", side.Name))
		restoreKeys(book, run)
		return
	}
	departed := departures(book, run)
	c.departed = append(c.departed, departed...)
	stale, corrected := staleness(side.Name, book, run, departed)
	side.Stale, c.Notes = stale != nil, slices.Concat(c.Notes, stale, corrected)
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

// noteAdditions names the tick marks, notes and sheets that only one of the results has.
func (c *Comparison) noteAdditions() error {
	var found [2][]Addition
	files := [...]*workbook.File{c.oldFile, c.newFile}
	for i, book := range []*content.Book{c.old, c.new} {
		var err error
		if found[i], err = additions(files[i].Book(), book); err != nil {
			return calc.Errorf("%s: %s", files[i].Name, err)
		}
	}
	for i, own := range found {
		shared := map[Addition]bool{}
		for _, addition := range found[1-i] {
			shared[addition] = true
		}
		var places []string
		for _, addition := range own {
			if !shared[addition] {
				places = append(places, addition.Place.String())
			}
		}
		if places != nil {
			c.note(calc.Say("%s has additions, which are not compared: %s", files[i].Name, calc.Abridge(places)))
		}
	}
	return nil
}

// nameCorrections gives each change of method the corrections that can reach its result, and says once what each was.
func (c *Comparison) nameCorrections() {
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

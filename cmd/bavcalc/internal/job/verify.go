package job

import (
	"os"
	"slices"

	"bavcalc/calc"
	"bavcalc/templates"
	"bavcalc/workbook"
	"bavcalc/workbook/audit"
	"bavcalc/workbook/eiopa"
	"bavcalc/workbook/intake"
	"bavcalc/workbook/lifetable"
)

// Verify repeats the run behind a result, and compares the two. It returns those of the
// original files, if any are given, whose hashes the result names.
func Verify(result *workbook.File, originalPaths []string, version string) (*audit.Verification, []workbook.Source, error) {
	originals, err := readOriginals(originalPaths)
	if err != nil {
		return nil, nil, err
	}
	v, err := audit.Verify(result, templates.Model(), func(again *calc.Result) workbook.Report { return Report(again, version) })
	if err != nil || originals == nil {
		return v, nil, err
	}
	return v, v.CheckOriginals(withReplay(result, v.Sources, originals)), nil
}

// readOriginals reads each file in every way in which a run could have taken it.
func readOriginals(paths []string) ([]audit.Original, error) {
	var originals []audit.Original
	model := templates.Model()
	for _, path := range paths {
		download, notEIOPA := eiopa.Read([]string{path})
		if notEIOPA == nil {
			inputs := calc.NewInputs()
			download.Supply(model, inputs)
			for _, source := range download.Sources {
				originals = append(originals, audit.Original{Source: source, Inputs: inputs})
			}
			continue
		}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return nil, notEIOPA
		}
		data, source, err := workbook.ReadSource(path)
		if err != nil {
			return nil, err
		}
		originals = append(originals, audit.Original{Source: source, Data: data})
	}
	return originals, nil
}

// withReplay adds what the originals give through the result's mapping. They count under the names that the result knows.
func withReplay(result *workbook.File, sources []workbook.Source, originals []audit.Original) []audit.Original {
	var files []lifetable.File
	for _, source := range sources {
		if at := slices.IndexFunc(originals, func(o audit.Original) bool { return o.SHA256 == source.SHA256 }); at >= 0 {
			files = append(files, lifetable.File{Source: source, Data: originals[at].Data})
		}
	}
	replayed := intake.Replay(templates.Model(), result, files)
	for i := range originals {
		originals[i].Replayed = replayed
	}
	return originals
}

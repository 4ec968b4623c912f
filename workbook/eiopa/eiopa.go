// Package eiopa reads EIOPA's monthly workbooks of risk-free rates into the names of module eiopa.
// It tells the files apart by content and finds figures by their labels, since both vary over the years.
package eiopa

import (
	"archive/zip"
	"bytes"
	"errors"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook"
	"bavcalc/workbook/internal/read"
	"bavcalc/workbook/internal/xlsx"
)

const (
	dateName    = "eiopa_Stichtag"
	maxUnpacked = 200 << 20 // of EIOPA's zip, which holds a few MB
)

var errOtherFile = calc.Errorf("it is neither EIOPA's Term_Structures (sheet RFR_spot_no_VA) nor its PD_Cod (sheet LTAS_Corps)")

// Download is the content of one month's files.
type Download struct {
	Sources []workbook.Source
	Paths   []string // of the files that were read
	inputs  *calc.Inputs
	from    map[string]workbook.Source // by kind of file
}

// Read reads workbooks, EIOPA's zip, or folders of either.
func Read(paths []string) (*Download, error) {
	d := &Download{inputs: calc.NewInputs(), from: map[string]workbook.Source{}}
	var faults []error
	for _, name := range paths {
		faults = append(faults, d.readPath(name))
	}
	return d, errors.Join(faults...)
}

// Supply puts the figures into inputs, in place of all EIOPA figures that the workbook had:
// a curve of one month must not meet the spreads of another.
func (d *Download) Supply(model *calc.Model, inputs *calc.Inputs) {
	var replaced []string
	for _, def := range model.Definitions() {
		if def.Module.Name == "eiopa" && inputs.Has(def) {
			replaced = append(replaced, def.Name)
			delete(inputs.Values, def.Name)
			delete(inputs.Tables, def.Name)
		}
	}
	maps.Copy(inputs.Values, d.inputs.Values)
	maps.Copy(inputs.Tables, d.inputs.Tables)
	inputs.Findings = append(inputs.Findings, d.inputs.Findings...)
	if replaced != nil {
		inputs.Findings = append(inputs.Findings, calc.Finding{Severity: calc.Note, Message: calc.Say("EIOPA's files are used in place of the workbook's %s", strings.Join(replaced, ", "))})
	}
}

func (d *Download) readPath(name string) error {
	entries, notFolder := os.ReadDir(name)
	if notFolder != nil {
		return d.readFile(name)
	}
	var names []string
	for _, entry := range entries {
		names = append(names, filepath.Join(name, entry.Name()))
	}
	return readSome(name, names, d.readFile)
}

// readSome reads the members of a folder or a zip, passing over the files that are not the two wanted.
func readSome(container string, names []string, readOne func(name string) error) error {
	found := false
	for _, name := range names {
		extension := strings.ToLower(path.Ext(name))
		if extension != ".xlsx" && extension != ".zip" || strings.IndexAny(filepath.Base(name), "~.") == 0 {
			continue
		}
		if err := readOne(name); err == nil {
			found = true
		} else if !errors.Is(err, errOtherFile) {
			return err
		}
	}
	if !found {
		return calc.Errorf("%s has no usable file: of each, %s", container, errOtherFile)
	}
	return nil
}

func (d *Download) readFile(name string) error {
	data, source, err := workbook.ReadSource(name)
	if err != nil {
		return err
	}
	known := len(d.from)
	archive, notZip := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if notZip == nil && !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "[Content_Types].xml" }) {
		err = d.readArchive(archive, source)
	} else {
		err = d.readWorkbook(data, source)
	}
	if d.Paths = append(d.Paths, name); len(d.from) > known {
		d.Sources = append(d.Sources, source)
	}
	return err
}

func (d *Download) readArchive(archive *zip.Reader, source workbook.Source) error {
	if err := checkSize(archive); err != nil {
		return calc.Errorf("%s: %s", source.Name, err)
	}
	var names []string
	members := map[string]*zip.File{}
	for _, member := range archive.File {
		if name := strings.ReplaceAll(member.Name, `\`, "/"); strings.EqualFold(path.Ext(name), ".xlsx") {
			names, members[name] = append(names, name), member
		}
	}
	return readSome(source.Name, names, func(name string) error {
		data, err := read.Unzip(members[name])
		if err != nil {
			return calc.Errorf("%s is damaged (%s); download it again", source.Name, err)
		}
		return d.readWorkbook(data, workbook.Identify(name, data))
	})
}

func checkSize(archive *zip.Reader) error {
	left := uint64(maxUnpacked)
	for _, member := range archive.File {
		if member.UncompressedSize64 > left {
			return xlsx.PastLimit(calc.Say("it unpacks to more than %d MB; unpack it and give the two workbooks", maxUnpacked>>20))
		}
		left -= member.UncompressedSize64
	}
	return xlsx.CheckSize(archive)
}

func (d *Download) readWorkbook(data []byte, source workbook.Source) error {
	book, err := xlsx.Open(data)
	if err != nil {
		return calc.Errorf("%s: %s", source.Name, err)
	}
	f := file{book: book, name: source.Name, inputs: d.inputs}
	kind, readAll := "Term_Structures", f.readCurves
	switch {
	case book.Has(corporateSheet):
		kind, readAll = "PD_Cod", f.readSpreads
	case !book.Has(curveSheet):
		return calc.Errorf("%s: %s", source.Name, errOtherFile)
	}
	if earlier, twice := d.from[kind]; twice && earlier.SHA256 == source.SHA256 {
		return nil
	} else if twice {
		return calc.Errorf("%s and %s are both EIOPA's %s; give the files of one month", earlier.Name, source.Name, kind)
	}
	d.from[kind] = source
	if err := f.readDate(); err != nil {
		return calc.Errorf("%s: %s", source.Name, err)
	}
	if err := readAll(); err != nil {
		return calc.Errorf("%s: %s", source.Name, err)
	}
	return nil
}

package read

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/csvfile"
	"bavcalc/workbook/internal/manifest"
	"bavcalc/workbook/internal/xlsx"
)

// File is a workbook, or a CSV file as a workbook of one sheet without a name.
type File struct {
	Name string
	Book *xlsx.Book
	CSV  *csvfile.File
}

// Workbook opens a workbook, and refuses one of bavcalc's that this version cannot read.
func Workbook(name string, data []byte) (*File, error) {
	book, err := xlsx.Open(data)
	if err != nil {
		return nil, calc.Errorf("%s: %s", name, err)
	}
	f := &File{Name: name, Book: book}
	if format := f.Own(manifest.FormatName); format.Int() > manifest.Format {
		return nil, calc.Errorf("%s has workbook format %s, and this bavcalc reads up to %d; use a newer bavcalc", name, format, manifest.Format)
	}
	if err := f.checkRecord(); err != nil {
		return nil, calc.Errorf("%s: %s", name, err)
	}
	return f, nil
}

// Open opens a workbook or a CSV file, or each of these in a zip archive. isHeading helps to find a CSV file's delimiter.
func Open(name string, data []byte, isHeading func(string) bool) ([]*File, error) {
	f, err := openOne(name, data, isHeading)
	if errors.Is(err, xlsx.ErrArchive) {
		return unpack(name, data, isHeading)
	} else if err != nil {
		return nil, err
	}
	return []*File{f}, nil
}

func openOne(name string, data []byte, isHeading func(string) bool) (*File, error) {
	if xlsx.IsPacked(data) {
		return Workbook(name, data)
	}
	csv, err := csvfile.Read(data, isHeading)
	if err != nil {
		return nil, calc.Errorf("%s: %s", name, err)
	}
	return &File{Name: name, Book: &xlsx.Book{SheetNames: []string{""}}, CSV: &csv}, nil
}

// unpack names each member after its archive, as in tafel.zip/tafel.csv.
func unpack(name string, data []byte, isHeading func(string) bool) ([]*File, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, calc.Errorf("%s: %s", name, err)
	}
	var files []*File
	left := uint64(xlsx.MaxFileSize)
	for _, member := range archive.File {
		inner := strings.ReplaceAll(member.Name, `\`, "/")
		if !slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".xlsm"}, strings.ToLower(path.Ext(inner))) || strings.IndexAny(path.Base(inner), "~.") == 0 {
			continue
		}
		if member.UncompressedSize64 > left {
			return nil, calc.Errorf("%s: %s", name, xlsx.PastLimit(calc.Say("it unpacks to more than %d GB", xlsx.MaxFileSize>>30)))
		}
		left -= member.UncompressedSize64
		content, err := Unzip(member)
		if err != nil {
			return nil, calc.Errorf("%s is damaged (%s); download it again", name, err)
		}
		f, err := openOne(name+"/"+inner, content, isHeading)
		if err != nil {
			return nil, err
		}
		files = append(files, f)
	}
	if files == nil {
		return nil, calc.Errorf("%s: the archive holds no CSV file and no workbook", name)
	}
	return files, nil
}

// Unzip returns the content of an archive's member.
func Unzip(member *zip.File) ([]byte, error) {
	reader, err := member.Open()
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(reader)
	return data, errors.Join(err, reader.Close())
}

// Sheets reads all sheets.
func (f *File) Sheets() ([]*xlsx.Sheet, error) {
	if f.CSV != nil {
		return []*xlsx.Sheet{f.CSV.Sheet}, nil
	}
	sheets := make([]*xlsx.Sheet, len(f.Book.SheetNames))
	for i, name := range f.Book.SheetNames {
		var err error
		if sheets[i], err = f.Book.Sheet(name); err != nil {
			return nil, calc.Errorf("%s: %s", f.Name, err)
		}
	}
	return sheets, nil
}

// checkRecord refuses a result whose record is lost: all its stored figures would pass for inputs.
func (f *File) checkRecord() error {
	if area, found := f.AreaOf(manifest.EntriesName); found {
		_, err := f.Book.Sheet(area.Sheet)
		return err
	}
	if slices.ContainsFunc(f.Book.Names, func(n xlsx.Name) bool { return strings.EqualFold(n.Name, manifest.EntriesName) }) {
		return calc.Errorf("it is a result whose hidden sheet Stand was deleted, so its inputs cannot be told from its figures; run the input workbook again")
	}
	return nil
}

// Own returns the value of one of the program's own names, or an empty one.
func (f *File) Own(name string) calc.Value {
	if sheet, area, found := f.ownArea(name); found {
		return sheet.At(area.Top, area.Left).Value
	}
	return calc.Value{}
}

// Holds reports whether one of the program's own names stands on a sheet that can be read.
func (f *File) Holds(name string) bool {
	_, _, found := f.ownArea(name)
	return found
}

// AreaOf returns the cells of a defined name. The workbook's own name comes before a copied sheet's.
func (f *File) AreaOf(name string) (area xlsx.Area, found bool) {
	for _, defined := range f.Book.Names {
		if !strings.EqualFold(defined.Name, name) || found && defined.Scope != "" {
			continue
		}
		if cells, ok := xlsx.ParseArea(defined.RefersTo); ok && f.Book.Has(cells.Sheet) {
			area, found = cells, true
		}
	}
	return area, found
}

func (f *File) ownArea(name string) (*xlsx.Sheet, xlsx.Area, bool) {
	area, found := f.AreaOf(name)
	if !found {
		return nil, area, false
	}
	sheet, err := f.Book.Sheet(area.Sheet)
	return sheet, area, err == nil
}

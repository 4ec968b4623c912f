package xlsx

import (
	"bytes"
	"strings"

	"bavcalc/calc"
)

var saveAs = calc.Say(`save it as "Excel-Arbeitsmappe (*.xlsx)"`)

// ErrNotWorkbook says that the data is no .xlsx file at all.
var ErrNotWorkbook = calc.Errorf("not an .xlsx workbook")

// ErrArchive says that the data is a zip archive of other files.
var ErrArchive = notWorkbook(calc.Say("it is a zip archive; unpack it and give the workbook inside"))

func notWorkbook(advice calc.Message) error { return calc.Errorf("%s: %s", ErrNotWorkbook, advice) }

// IsPacked reports whether the data begins as a zip archive does, and so as a workbook.
func IsPacked(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("PK\x05\x06"))
}

// Foreign says what to do with an empty file or one of a known other format. For any other it returns nil.
func Foreign(data []byte) error {
	const compoundFile = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"
	head := strings.ToLower(strings.TrimLeft(string(data[:min(len(data), 512)]), "\uFEFF \t\r\n"))
	switch isCompound := bytes.HasPrefix(data, []byte(compoundFile)); {
	case len(data) == 0:
		return calc.Errorf("the file is empty; save, copy or download it again")
	case isCompound && bytes.Contains(data, []byte(strings.Join(strings.Split("EncryptedPackage", ""), "\x00"))):
		return notWorkbook(calc.Say("it is encrypted; open it in Excel and save a copy without the password or the sensitivity label"))
	case isCompound:
		return notWorkbook(calc.Say("it has the old Office format, as .xls files do; open it in Excel and %s", saveAs))
	case strings.HasPrefix(head, "%pdf-"):
		return notWorkbook(calc.Say("it is a PDF; give the workbook that it was printed from"))
	case strings.HasPrefix(head, "<?xml") || strings.HasPrefix(head, "<html") || strings.HasPrefix(head, "<!doctype") || strings.HasPrefix(head, "<table"):
		return notWorkbook(calc.Say("it is a web page or XML; if it holds the table, open it in Excel and %s", saveAs))
	}
	return nil
}

// unpackable explains data that cannot be opened as a zip archive.
func unpackable(data []byte) error {
	if err := Foreign(data); err != nil {
		return err
	}
	if IsPacked(data) {
		return calc.Errorf("the file is cut off or damaged; save, copy or download it again")
	}
	return notWorkbook(calc.Say("give an Excel workbook here; a CSV file can supply one table with --table NAME=FILE, and `bavcalc template --map FILE` writes a workbook for it"))
}

// otherArchive explains a zip archive that has no workbook in XML.
func (b *Book) otherArchive() error {
	switch {
	case b.parts["xl/workbook.bin"] != nil:
		return notWorkbook(calc.Say("it is a binary workbook (.xlsb); open it in Excel and %s", saveAs))
	case b.parts["mimetype"] != nil && b.parts["meta-inf/manifest.xml"] != nil:
		return notWorkbook(calc.Say("it is an OpenDocument file (.ods); open it in Excel or LibreOffice and %s", saveAs))
	case b.parts["[content_types].xml"] != nil:
		return notWorkbook(calc.Say("it is another kind of Office document"))
	}
	return ErrArchive
}

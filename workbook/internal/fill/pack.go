package fill

import (
	"archive/zip"
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"

	"bavcalc/calc"
	"bavcalc/workbook/internal/xlsx"
)

var (
	encoding      = regexp.MustCompile(`^(<\?xml[^>]*encoding=["'])[^"']*`)
	calculation   = regexp.MustCompile(`<((?:\w+:)?calcPr)\b`)
	onLoad        = regexp.MustCompile(` fullCalcOnLoad="[^"]*"`)
	namesOrSheets = regexp.MustCompile(`</((?:\w+:)?)(?:sheets|functionGroups|externalReferences|definedNames)>`)
	chainEntry    = regexp.MustCompile(`(?i)<(?:\w+:)?(?:Override|Relationship) [^>]*calcChain[^>]*?(?:/>|></[^>]*>)`)
)

// pack copies every part as it is packed, but for those that change.
func (f *filler) pack(data []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	changed, err := f.changedParts(archive)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	out := zip.NewWriter(&packed)
	for _, part := range archive.File {
		key := xlsx.PartKey(part.Name)
		switch markup, isChanged := changed[key]; {
		case isChanged:
			var w io.Writer
			if w, err = out.CreateHeader(&zip.FileHeader{Name: part.Name, Method: zip.Deflate, Modified: part.Modified}); err == nil {
				_, err = io.WriteString(w, encoding.ReplaceAllString(markup, "${1}UTF-8"))
			}
		case f.replaced == nil || !strings.HasSuffix(key, "/calcchain.xml"):
			err = out.Copy(part)
		}
		if err != nil {
			return nil, err
		}
	}
	f.reportLosses(archive)
	err = out.Close()
	return packed.Bytes(), err
}

func (f *filler) changedParts(archive *zip.Reader) (map[string]string, error) {
	changed := map[string]string{}
	for _, name := range f.Book.SheetNames {
		sheet, err := f.Book.Sheet(name)
		if err != nil || f.changes[sheet] == nil {
			continue // a sheet that cannot be read is copied all the same
		}
		_, part := f.Book.Parts(name)
		markup, err := f.Book.Markup(part)
		if err == nil {
			changed[part], err = f.patch(sheet, markup)
		}
		if err != nil {
			return nil, err
		}
	}
	workbook, _ := f.Book.Parts("")
	for _, part := range archive.File {
		key := xlsx.PartKey(part.Name)
		// Excel repairs a workbook whose list of formulas names a cell that has none, and rebuilds a missing list in silence.
		listsChain := f.replaced != nil && (key == "[content_types].xml" || strings.HasSuffix(key, "workbook.xml.rels"))
		if !listsChain && (key != workbook || !f.keepsFormulas()) {
			continue
		}
		markup, err := f.Book.Markup(key)
		if err != nil {
			return nil, err
		}
		if changed[key] = chainEntry.ReplaceAllString(markup, ""); key == workbook {
			changed[key] = recalculatedOnOpening(markup)
		}
	}
	return changed, nil
}

func recalculatedOnOpening(workbook string) string {
	if calculation.MatchString(workbook) {
		return calculation.ReplaceAllString(onLoad.ReplaceAllString(workbook, ""), `<$1 fullCalcOnLoad="1"`)
	}
	ends := namesOrSheets.FindAllStringSubmatchIndex(workbook, -1)
	last := ends[len(ends)-1] // a workbook with a named cell has its sheets listed
	return workbook[:last[1]] + "<" + workbook[last[2]:last[3]] + `calcPr fullCalcOnLoad="1"/>` + workbook[last[1]:]
}

func (f *filler) keepsFormulas() bool {
	count := 0
	for _, name := range f.Book.SheetNames {
		if sheet, err := f.Book.Sheet(name); err == nil {
			for _, row := range sheet.Rows {
				for _, cell := range row.Cells {
					if cell.Formula != nil {
						count++
					}
				}
			}
		}
	}
	return count > len(f.replaced)
}

// reportLosses says what the copy cannot preserve.
func (f *filler) reportLosses(archive *zip.Reader) {
	has := func(folder string) bool {
		return slices.ContainsFunc(archive.File, func(part *zip.File) bool { return strings.Contains(strings.ToLower(part.Name), folder) })
	}
	if f.replaced != nil {
		f.report(calc.Warning, "", xlsx.Area{}, calc.Say("in the copy, results replace the formulas in %s (cells: %d)", calc.Abridge(f.replaced), len(f.replaced)))
	}
	if has("_xmlsignatures/") {
		f.report(calc.Warning, "", xlsx.Area{}, calc.Say("its digital signature does not hold for the copy; sign that again"))
	}
	if f.keepsFormulas() || has("/charts/") {
		f.report(calc.Note, "", xlsx.Area{}, calc.Say("the copy's own formulas and charts store their old values until it is opened and saved in Excel"))
	}
	if has("/pivotcache") {
		f.report(calc.Note, "", xlsx.Area{}, calc.Say("the copy's pivot tables keep their old values until they are refreshed"))
	}
}
